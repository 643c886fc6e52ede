"""`adambank tables`."""

from pathlib import Path
from typing import Annotated

import typer

from adambank.cli.options import (
    HERE,
    Format,
    FormatOption,
    WorkspaceOption,
)
from adambank.cli.output import print_table, progress

app = typer.Typer(
    name="tables",
    help="Test how well input-output tables are balanced and aggregated.\n\nExample: adambank tables backtest",
    no_args_is_help=True,
)

TableOption = Annotated[str | None, typer.Option(metavar="NAME", help="A table other than the first in the settings.")]
MISS_MEASURE = "Errors in per cent: 100 * sum|estimate - truth| / sum|truth|."


@app.command("backtest")
def tables_backtest(
    table: TableOption = None, workspace: WorkspaceOption = HERE, form: FormatOption = Format.TABLE
) -> None:
    """Estimate each final table from those one to three years earlier, and compare three methods' errors.

    Example: adambank tables backtest
    """
    from adambank.databank.iotable.balancing.backtest import TableScore, backtest_balancing
    from adambank.databank.workspace import Workspace
    from adambank.pipelines.routine.stages import build_bank

    opened = Workspace(workspace)
    scores = backtest_balancing(opened, build_bank(opened, until="tax_rates"), table)
    progress(MISS_MEASURE)
    print_table(TableScore._fields, scores, form)


@app.command()
def loss(
    keys: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[KEY.csv]...", help="Files with the columns code and group. By default the table's own keys."
        ),
    ] = None,
    table: TableOption = None,
    year: Annotated[int | None, typer.Option(metavar="Y", help="A year other than the last final one.")] = None,
    workspace: WorkspaceOption = HERE,
    form: FormatOption = Format.TABLE,
) -> None:
    """Rank aggregation keys by how much information each one loses, by Theil's measure.

    Example: adambank tables loss --year 2019
    """
    from adambank.databank.iotable.ranking import RankedKey, rank_keys
    from adambank.databank.workspace import Workspace

    ranked = rank_keys(Workspace(workspace), table, keys or (), year)
    progress(
        f"Left out: {ranked[0].left_out} negative or missing cells, {ranked[0].per_cent_left_out:.2f}% of the table."
    )
    shown = RankedKey._fields.index("left_out") if form == Format.TABLE else None
    print_table(RankedKey._fields[:shown], [row[:shown] for row in ranked], form)
