"""`adambank init`."""

from pathlib import Path
from typing import Annotated

import typer

from adambank.workspaces import create_workspace

app = typer.Typer()


@app.command()
def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
    template: Annotated[str, typer.Option(metavar="T", help="maj87, denmark or empty.")] = "maj87",
    sources: Annotated[Path | None, typer.Option(metavar="PATH", help="Files to copy into sources/.")] = None,
) -> None:
    """Make a new workspace."""
    from adambank.cli.tour import quoted

    create_workspace(folder, template, sources)
    first = "" if any((folder / "sources").iterdir()) else f"put your files in {folder / 'sources'}, then "
    print(f"Made the workspace {folder}. Next: {first}adambank update -w {quoted(folder)}")
