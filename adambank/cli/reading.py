"""Commands that read the bank: show, find and sql."""

from typing import Annotated

import typer

from adambank.cli.options import (
    HERE,
    Format,
    FormatOption,
    FromOption,
    RunOption,
    ToOption,
    VintageOption,
    WorkspaceOption,
)
from adambank.cli.output import print_series, print_table, progress
from databank.errors import InputError
from databank.lineage.drawing import printable

app = typer.Typer()


@app.command()
def show(
    names: Annotated[list[str], typer.Argument(metavar="NAME...", help="Series. * and ? are wildcards.")],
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
    status: Annotated[bool, typer.Option("--status", help="One row a figure, with its status.")] = False,
    form: FormatOption = Format.TABLE,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Print series."""
    from databank.store.selecting import across, named, within
    from databank.store.store import Store

    store = Store(workspace)
    if vintage is not None and vintage.lower() == "all":
        if len(names) > 1:
            raise InputError("--vintage all shows one series at a time")
        bank = across(store, names[0], run)
        for note in bank.notes:
            progress(note)
    else:
        number = store.number(vintage)
        bank = store.load(number, run, named(names, store.series(number, run)), lineage=False)
    bank = within(bank, first, last)
    if status:
        figures = [(n, p, bank.value(n, p), bank.status_of(n, p)) for n in bank.names for p in bank.span]
        print_table(("name", "period", "value", "status"), figures, form)
        return
    if form == Format.TABLE and len(bank) <= 12:
        for info in bank.series:
            if about := ", ".join(filter(None, (info.description, info.unit))):
                print(printable(f"{info.name}: {about}"))
    print_series(bank, form)


@app.command()
def find(
    words: Annotated[list[str], typer.Argument(metavar="TEXT...", help="Words that must all be there, in any case.")],
    vintage: VintageOption = None,
    run: RunOption = None,
    form: FormatOption = Format.TABLE,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Search the names and descriptions of the series."""
    from databank.store.selecting import search
    from databank.store.store import Store

    found = search(" ".join(words), Store(workspace).series(vintage, run))
    if not found:
        progress(f"No series has {' '.join(words)!r} in its name or description.")
    if found or form != Format.TABLE:
        print_table(("name", "description", "unit"), [(i.name, i.description, i.unit) for i in found], form)


@app.command()
def sql(
    text: Annotated[str, typer.Argument(metavar="QUERY", help="A query. SHOW TABLES lists the views.")],
    vintage: Annotated[str | None, typer.Option(metavar="V", help="See only this vintage and its runs.")] = None,
    form: FormatOption = Format.TABLE,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Query all vintages and runs in SQL, read-only."""
    from databank.store.querying import query
    from databank.store.store import Store

    print_table(*query(Store(workspace), text, progress, vintage), form)
