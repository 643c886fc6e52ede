"""`adambank approve`."""

from typing import Annotated

import typer

from adambank.cli.options import HERE, ByOption, WorkspaceOption
from adambank.cli.output import progress

app = typer.Typer()


@app.command()
def approve(
    vintage: Annotated[str, typer.Argument(metavar="V", help="The number of the vintage that waits.")],
    by: ByOption = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Approve a vintage that waits for release. It becomes current once enough people have approved it.

    Example: adambank approve 3
    """
    from adambank.databank.store.records import State
    from adambank.databank.store.store import Store

    approved = Store(workspace).approve(vintage, by)
    count = f"{len(approved.approved_by)} of {approved.approvals_needed} approvals ({', '.join(approved.approved_by)})"
    if approved.state == State.CURRENT:
        print(f"Vintage {approved.id} has {count}, and is now current.")
        progress("`adambank update` makes its runs and its report, unless `adambank ui` is running.")
    else:
        print(f"Vintage {approved.id} has {count}, and is still a candidate.")
