"""`adambank show`."""

from typing import TYPE_CHECKING, Annotated

import typer

from adambank.cli.asking import SERIES_HELP, ReferenceOption, asked, explain_blanks
from adambank.cli.options import (
    HERE,
    Format,
    FormatOption,
    FromOption,
    RunOption,
    ToOption,
    WorkspaceOption,
)
from adambank.cli.output import print_labels, print_series, print_table, progress
from adambank.databank.errors import InputError

if TYPE_CHECKING:
    from adambank.databank.bank import Bank

app = typer.Typer()


@app.command()
def show(
    names: Annotated[list[str], typer.Argument(metavar="NAME...", help=SERIES_HELP)],
    first: FromOption = None,
    last: ToOption = None,
    vintage: Annotated[
        str | None,
        typer.Option(
            metavar="V",
            help="A number, previous, candidate, a date (the bank as it stood then), or all (one series across them).",
        ),
    ] = None,
    run: RunOption = None,
    reference: ReferenceOption = None,
    status: Annotated[
        bool, typer.Option("--status", help="Print each figure on a row of its own, with its status.")
    ] = False,
    form: FormatOption = Format.TABLE,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Print series, or expressions of them.

    Example: adambank show fY "pch(fY)" "Cp/Y"
    """
    from adambank.databank.store.records import Address
    from adambank.databank.store.selecting import across, within
    from adambank.databank.store.store import Store

    store = Store(workspace)
    if vintage is not None and vintage.lower() == "all":

        def one_series(number: int) -> "Bank":
            own = asked(store, Address(number, run), names, reference, watch=False)
            if len(own) > 1:
                raise InputError("--vintage all shows one series at a time")
            return own

        bank = across(store, one_series)
        for note in bank.notes:
            progress(note)
        bank = within(bank, first, last)
    else:
        address = Address(store.number(vintage), run)
        bank = within(asked(store, address, names, reference), first, last)
        explain_blanks(store, address, bank)
    if status:
        figures = [(n, p, bank.value(n, p), bank.status_of(n, p)) for n in bank.names for p in bank.span]
        print_table(("name", "period", "value", "status"), figures, form)
        return
    if form == Format.TABLE and len(bank) <= 12:
        print_labels(bank)
    print_series(bank, form)
