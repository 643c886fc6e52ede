"""`adambank export`."""

from typing import Annotated

import typer

from adambank.cli.asking import SERIES_HELP, ReferenceOption, asked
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
from adambank.databank.errors import InputError
from adambank.databank.periods import Period, Span

app = typer.Typer()


@app.command()
def export(
    target: OutArgument,
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME]...", help=f"{SERIES_HELP} By default all.")
    ] = None,
    workspace: WorkspaceOption = HERE,
    first: FromOption = None,
    last: ToOption = None,
    vintage: VintageOption = None,
    run: RunOption = None,
    reference: ReferenceOption = None,
    gekko: GekkoOption = False,
) -> None:
    """Write the current vintage, another one or a simulation run to a file. The extension names the format.

    Example: adambank export growth.xlsx fY "growth=pch(fY)" --run baseline
    """
    from adambank.databank.formats.files import check_writable
    from adambank.databank.store.records import Address
    from adambank.databank.store.store import Store
    from adambank.databank.workspace import Workspace
    from adambank.pipelines.routine.standing import warn_if_outdated

    check_writable(target)
    store = Store(Workspace(workspace).root)
    address = Address(store.number(vintage), run)
    if names:
        bank = asked(store, address, names, reference)
        if gekko or target.suffix.lower() in (".gbk", ".tsd", ".prn"):
            stored = {info.name for info in store.series(*address)}
            if unnamed := [name for name in bank.names if name not in stored and not name.isidentifier()]:
                raise InputError(f"Gekko's files need a name for each series, as in 'x={unnamed[0]}'")
    elif reference is not None:
        raise InputError("--reference is for expressions that read it with @, as in 'fY - @fY'")
    else:
        bank = store.load(*address, lineage=False)
        warn_if_outdated(store, *address, bank.names)
    window = bank.span.positions(*(None if given is None else Period.parse(given) for given in (first, last)))
    if window.start == window.stop:
        raise InputError(f"--from and --to leave no period of the bank's {bank.span}")
    write_series([bank.over(Span(bank.span[window.start], bank.span[window.stop - 1]))], target, gekko)
