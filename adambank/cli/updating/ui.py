"""`adambank ui`."""

from typing import TYPE_CHECKING, Annotated

import typer

from adambank.cli.options import (
    HERE,
    WorkspaceOption,
)

if TYPE_CHECKING:
    pass

app = typer.Typer()


@app.command()
def ui(
    workspace: WorkspaceOption = HERE,
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="0 takes any free port.")] = 3000,
) -> None:
    """Serve Dagster's UI on this machine, and keep the bank up to date, until Ctrl+C."""
    from adambank.pipelines.hosting.serving import serve

    serve(workspace, port, lambda line: print(line, flush=True))
