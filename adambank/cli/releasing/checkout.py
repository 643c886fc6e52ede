"""`adambank checkout`."""

from pathlib import Path
from typing import Annotated

import typer

from adambank.cli.options import HERE, WorkspaceOption
from adambank.databank.errors import FailureError

app = typer.Typer()


@app.command()
def checkout(
    vintage: Annotated[str, typer.Argument(metavar="V", help="A number, current, previous, candidate or a date.")],
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
    workspace: WorkspaceOption = HERE,
) -> None:
    """Write the workspace that a vintage was built from. An update there gives the same figures.

    Example: adambank checkout 3 ../as-of-may
    """
    from adambank.databank.store.keeping.checkout import check_out
    from adambank.databank.store.store import Store

    written = check_out(Store(workspace), vintage, folder)
    print(f"Wrote the workspace of vintage {written.vintage} to {folder}.")
    for note in written.notes:
        print(f"note: {note}")
    if written.missing:
        lines = "".join(f"\n  {name}: {reason}" for name, reason in written.missing.items())
        raise FailureError(f"an update there gives the vintage's figures only when you have added these files:{lines}")
