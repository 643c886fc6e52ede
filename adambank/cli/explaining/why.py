"""`adambank why`."""

import math
from enum import StrEnum
from typing import Annotated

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
from adambank.databank.errors import InputError
from adambank.databank.periods import Period

app = typer.Typer()


class WhyFormat(StrEnum):
    TEXT = "text"
    JSON = "json"


@app.command()
def why(
    name: NameArgument,
    period: Annotated[str, typer.Argument(metavar="PERIOD", help="The period of the figure.")],
    a: OldArgument = None,
    b: NewArgument = None,
    depth: DepthOption = None,
    whole: AllOption = False,
    run: RunOption = None,
    since: Annotated[
        str | None, typer.Option(metavar="PERIOD", help="Explain the change from this period, in one vintage or run.")
    ] = None,
    form: Annotated[
        WhyFormat, typer.Option("--format", case_sensitive=False, help="How to print the result.")
    ] = WhyFormat.TEXT,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Split a revision, or with --run a scenario's multiplier, into its causes.

    A forecast's revision is first split into data, assumptions, judgement and model.

    Example: adambank why fY 2023 --run baseline
    """
    from adambank.cli import forecasts
    from adambank.databank.revisions import history, rendering
    from adambank.databank.revisions.causes import explain_change
    from adambank.databank.store.store import Store
    from adambank.pipelines.routine.standing import warn_if_outdated

    store = Store(workspace)
    fold = not whole and form == WhyFormat.TEXT
    if since is not None:
        if b is not None:
            raise InputError("--since explains a change within one vintage or run, so name only one")
        one = history.addressed(store, a or "current", run)
        warn_if_outdated(store, *one)
        cause = explain_change(store.load(*one), name, period, since, depth, fold)
        if form == WhyFormat.JSON:
            print_json({"in": one._asdict(), "since": since, **rendering.as_data(cause)})
        else:
            print(f"From {since} to {cause.period}, in {one}:\n\n{rendering.as_text(cause, whole)}")
        if math.isnan(cause.new) and one.run is None:
            point_to_baseline(store, one.vintage)
        return
    old, new = history.pair(store, a, b, run)
    if new.run is not None:
        warn_if_outdated(store, *new)
    cause = history.why(store, name, period, old.reference, new.reference, depth, fold)
    split = forecasts.split_of(store, old, new, name, Period.parse(period))
    if form == WhyFormat.JSON:
        more = {} if split is None else {"forecast": forecasts.as_data(split[1]) | {"notes": split[0].notes}}
        print_json({"from": old._asdict(), "to": new._asdict(), **rendering.as_data(cause), **more})
        return
    is_missing = math.isnan(cause.old) and math.isnan(cause.new)
    if split is not None:
        forecasts.print_split(*split)
    # After the data, the vintages lack a figure that the model solves for, or hold an old forecast of it.
    is_beside_forecast = split is not None and (is_missing or (new.run is None and cause.new != split[1].new))
    if not is_beside_forecast:
        heading = "\nThrough the equations:" if split and new.run else "\n" * bool(split) + f"From {old} to {new}:"
        print(f"{heading}\n\n{rendering.as_text(cause, whole)}")
    if is_missing and new.run is None and split is None:
        point_to_baseline(store, new.vintage)
