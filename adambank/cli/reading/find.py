"""`adambank find`."""

from typing import Annotated

import typer

from adambank.cli.options import (
    HERE,
    Format,
    FormatOption,
    RunOption,
    VintageOption,
    WorkspaceOption,
)
from adambank.cli.output import print_table, progress

app = typer.Typer()


@app.command()
def find(
    words: Annotated[
        list[str],
        typer.Argument(metavar="TEXT...", help="A series must match every word. Upper and lower case are alike."),
    ],
    vintage: VintageOption = None,
    run: RunOption = None,
    form: FormatOption = Format.TABLE,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Search the names and descriptions of the series.

    Example: adambank find private consumption
    """
    from adambank.databank.store.selecting import search
    from adambank.databank.store.store import Store

    found = search(" ".join(words), Store(workspace).series(vintage, run))
    if not found:
        progress(f"No series has {' '.join(words)!r} in its name or description.")
    if found or form != Format.TABLE:
        print_table(("name", "description", "unit"), [(i.name, i.description, i.unit) for i in found], form)
