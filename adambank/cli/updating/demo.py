"""`adambank demo`."""

import textwrap
from pathlib import Path
from typing import Annotated

import typer

from adambank.workspaces import create_workspace

app = typer.Typer()


@app.command()
def demo(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new folder, or an earlier demo.")] = Path("demo"),
) -> None:
    """Build the databank of ADAM, May 1987, run the model on it, and show the results.

    Example: adambank demo my-demo
    """
    from adambank import updating
    from adambank.cli.bar import shown_progress
    from adambank.cli.summary import print_outcome
    from adambank.cli.tour import print_tour
    from adambank.databank.workspace import SETTINGS_FILE, Workspace

    if not (folder / SETTINGS_FILE).exists():
        create_workspace(folder)
    with shown_progress() as progress:
        outcome = updating.update(folder, progress)
    workspace = Workspace(folder)
    print(f"\n{workspace.settings.title}\n{textwrap.fill(workspace.settings.notice, 100)}\n")
    print_outcome(outcome, folder)
    if outcome.current is not None:
        print_tour(workspace, folder)
