"""`init` and `demo`."""

import textwrap
from pathlib import Path
from typing import Annotated

import typer

from adambank.cli.output import progress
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


@app.command()
def demo(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new folder, or an earlier demo.")] = Path("demo"),
) -> None:
    """Build the databank of ADAM, May 1987, run the model on it, and show the results."""
    from adambank import updating
    from adambank.cli.tour import print_tour
    from adambank.cli.updating import print_outcome
    from databank.workspace import SETTINGS_FILE, Workspace

    if not (folder / SETTINGS_FILE).exists():
        create_workspace(folder)
    outcome = updating.update(folder, progress)
    workspace = Workspace(folder)
    print(f"\n{workspace.settings.title}\n{textwrap.fill(workspace.settings.notice, 100)}\n")
    print_outcome(outcome)
    if outcome.current is not None:
        print_tour(workspace, folder)
