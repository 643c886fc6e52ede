"""`adambank ui`."""

from typing import Annotated

import typer

from adambank.cli.options import (
    HERE,
    WorkspaceOption,
)

app = typer.Typer()


@app.command()
def ui(
    workspace: WorkspaceOption = HERE,
    port: Annotated[
        int, typer.Option(metavar="N", min=0, max=65535, help="The port to serve on. With 0, any free port is taken.")
    ] = 3000,
) -> None:
    """Serve Dagster's web interface on this machine, and keep the bank up to date until you press Ctrl+C.

    Example: adambank ui --port 3001
    """
    from adambank.pipelines.hosting.serving import serve

    serve(workspace, port, lambda line: print(line, flush=True))
