"""`adambank sql`."""

from typing import Annotated

import typer

from adambank.cli.options import (
    HERE,
    Format,
    FormatOption,
    WorkspaceOption,
)
from adambank.cli.output import print_table, progress

app = typer.Typer()


@app.command()
def sql(
    text: Annotated[str, typer.Argument(metavar="QUERY", help="A query. SHOW TABLES lists the views.")],
    vintage: Annotated[str | None, typer.Option(metavar="V", help="See only this vintage and its runs.")] = None,
    form: FormatOption = Format.TABLE,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Query all vintages and runs in SQL. A query cannot change them.

    Example: adambank sql "SHOW TABLES"
    """
    from adambank.databank.store.querying import query
    from adambank.databank.store.store import Store
    from adambank.pipelines.routine.standing import warn_if_outdated

    store = Store(workspace)
    print_table(*query(store, text, progress, vintage, lambda run: warn_if_outdated(store, *run)), form)
