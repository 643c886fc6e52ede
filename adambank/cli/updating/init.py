"""`adambank init`."""

from pathlib import Path
from typing import Annotated

import typer

from adambank.databank.workspace import Workspace
from adambank.workspaces import create_workspace

app = typer.Typer()


@app.command()
def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
    template: Annotated[
        str, typer.Option(metavar="T", help="What to start from: maj87, smec3, denmark, denmark-statbank or empty.")
    ] = "maj87",
    sources: Annotated[Path | None, typer.Option(metavar="PATH", help="Files to copy into sources/.")] = None,
) -> None:
    """Make a new workspace: a folder for your sources, formulas, model and scenarios.

    Example: adambank init dk --template denmark-statbank
    """
    from adambank.cli.tour import quoted

    create_workspace(folder, template, sources)
    fetches = any(source.is_fetched for source in Workspace(folder).settings.sources.values())
    first = "" if fetches or any((folder / "sources").iterdir()) else f"put your files in {folder / 'sources'}, then "
    print(f"Made the workspace {folder}. Next: {first}adambank update -w {quoted(folder)}")
