"""`adambank export`."""

from typing import TYPE_CHECKING, Annotated

import typer

from adambank.cli.options import (
    HERE,
    FromOption,
    GekkoOption,
    OutArgument,
    RunOption,
    ToOption,
    VintageOption,
    WorkspaceOption,
)
from adambank.cli.output import write_series
from adambank.databank.errors import InputError, did_you_mean
from adambank.databank.periods import Period, Span

if TYPE_CHECKING:
    pass

app = typer.Typer()


@app.command()
def export(
    target: OutArgument,
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME]...", help="Only these series; * and ? are wildcards.")
    ] = None,
    workspace: WorkspaceOption = HERE,
    first: FromOption = None,
    last: ToOption = None,
    vintage: VintageOption = None,
    run: RunOption = None,
    gekko: GekkoOption = False,
) -> None:
    """Write the current vintage, another one or a simulation run to a file. The extension names the format."""
    from adambank.databank.bank import matching
    from adambank.databank.formats.files import check_writable
    from adambank.databank.store.store import Store
    from adambank.databank.workspace import Workspace

    check_writable(target)
    bank = Store(Workspace(workspace).root).load(vintage, run, lineage=False)
    if names:
        found = {pattern: matching(pattern, bank.names) for pattern in names}
        if unknown := [pattern for pattern, own in found.items() if not own]:
            raise InputError(f"no series is called {unknown[0]}{did_you_mean(unknown[0], bank.names)}")
        bank = bank.select(dict.fromkeys(name for own in found.values() for name in own))
    window = bank.span.positions(*(None if given is None else Period.parse(given) for given in (first, last)))
    if window.start == window.stop:
        raise InputError(f"--from and --to leave no period of the bank's {bank.span}")
    write_series([bank.over(Span(bank.span[window.start], bank.span[window.stop - 1]))], target, gekko)
