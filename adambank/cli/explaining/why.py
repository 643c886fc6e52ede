"""`adambank why`."""

import math
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from adambank.cli.options import (
    HERE,
    AllOption,
    DepthOption,
    NameArgument,
    NewArgument,
    OldArgument,
    RunOption,
    WorkspaceOption,
)
from adambank.cli.output import point_to_baseline, print_json

if TYPE_CHECKING:
    pass

app = typer.Typer()


class WhyFormat(StrEnum):
    TEXT = "text"
    JSON = "json"


@app.command()
def why(
    name: NameArgument,
    period: Annotated[str, typer.Argument(metavar="PERIOD")],
    a: OldArgument = None,
    b: NewArgument = None,
    depth: DepthOption = None,
    whole: AllOption = False,
    run: RunOption = None,
    form: Annotated[WhyFormat, typer.Option("--format", case_sensitive=False)] = WhyFormat.TEXT,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Split a revision, or with --run a scenario's multiplier, into its causes."""
    from adambank.databank.revisions import history, rendering
    from adambank.databank.store.store import Store

    store = Store(workspace)
    old, new = history.pair(store, a, b, run)
    cause = history.why(store, name, period, old.reference, new.reference, depth, not whole and form == WhyFormat.TEXT)
    if form == WhyFormat.JSON:
        print_json({"from": old._asdict(), "to": new._asdict(), **rendering.as_data(cause)})
    else:
        print(f"From {old} to {new}:\n\n{rendering.as_text(cause, whole)}")
    if math.isnan(cause.old) and math.isnan(cause.new) and new.run is None:
        point_to_baseline(store, new.vintage)
