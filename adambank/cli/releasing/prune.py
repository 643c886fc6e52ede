"""`adambank prune`."""

from typing import Annotated

import typer

from adambank.cli.options import HERE, Format, FormatOption, WorkspaceOption
from adambank.cli.output import print_table, progress

app = typer.Typer()


@app.command()
def prune(
    vintages: Annotated[
        list[str] | None,
        typer.Option("--vintage", metavar="V", help="Remove this vintage too, with its runs. It may be repeated."),
    ] = None,
    days: Annotated[int, typer.Option(metavar="N", help="Keep Dagster's history of the last N days.")] = 30,
    yes: Annotated[bool, typer.Option("--yes", help="Remove the files. Without it, they are only listed.")] = False,
    form: FormatOption = Format.TABLE,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Remove unused cache entries, replaced runs, old Dagster history and old reports.

    Example: adambank prune --vintage 3 --yes
    """
    from adambank import pruning

    pruned = pruning.prune(workspace, vintages or (), days, yes, progress)
    if pruned or form != Format.TABLE:
        print_table(("kind", "name", "bytes"), [(item.kind, item.name, item.size) for item in pruned], form)
    size = f"{sum(item.size for item in pruned) / 1e6:.1f} MB"
    done = f"Removed {size}." if yes else f"Nothing was removed. Add --yes to remove these {size}."
    (print if form == Format.TABLE else progress)(done if pruned else "There is nothing to remove.")
