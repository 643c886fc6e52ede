"""`adambank rollback`."""

from typing import Annotated

import typer

from adambank.cli.options import HERE, ByOption, WorkspaceOption

app = typer.Typer()


@app.command()
def rollback(
    vintage: Annotated[
        str | None, typer.Argument(metavar="[V]", help="By default the one before the current vintage.")
    ] = None,
    by: ByOption = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Make an earlier vintage current. It stays current until the workspace's files change.

    Example: adambank rollback 2
    """
    from adambank.databank.store.store import Store

    print(f"Vintage {Store(workspace).rollback(vintage, by).id} is now current.")
