"""`tables backtest`, `tables loss` and `taxes backtest`. They read the workspace's files, and need no vintage."""

from pathlib import Path
from typing import Annotated

import typer

from adambank.cli.options import HERE, Format, FormatOption, WorkspaceOption
from adambank.cli.output import print_table, progress

app = typer.Typer()
tables_app = typer.Typer(help="Judge the balancing and the aggregation of input-output tables.", no_args_is_help=True)
taxes_app = typer.Typer(help="Judge the correction of tax rates.", no_args_is_help=True)
app.add_typer(tables_app, name="tables")
app.add_typer(taxes_app, name="taxes")

TableOption = Annotated[str | None, typer.Option(metavar="NAME", help="A table other than the first in the settings.")]
_MEASURE = "Misses in per cent: 100 * sum|estimate - truth| / sum|truth|."


@tables_app.command("backtest")
def tables_backtest(
    table: TableOption = None, workspace: WorkspaceOption = HERE, form: FormatOption = Format.TABLE
) -> None:
    """Estimate each final table from those one to three years earlier, by three methods."""
    from databank.iotable.backtest import TableScore, backtest_balancing
    from databank.workspace import Workspace
    from pipelines.routine import build_bank

    opened = Workspace(workspace)
    scores = backtest_balancing(opened, build_bank(opened, until="tax_rates"), table)
    progress(_MEASURE)
    print_table(TableScore._fields, scores, form)


@taxes_app.command("backtest")
def taxes_backtest(workspace: WorkspaceOption = HERE, form: FormatOption = Format.TABLE) -> None:
    """Estimate each final year's revenue by component from the rates one to three years earlier."""
    from databank.taxes.backtest import TaxScore, backtest_taxes
    from databank.workspace import Workspace
    from pipelines.routine import build_bank

    opened = Workspace(workspace)
    scores = backtest_taxes(opened, build_bank(opened, until="tax_rates"))
    progress(_MEASURE)
    print_table(TaxScore._fields, scores, form)


@tables_app.command()
def loss(
    keys: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[KEY.csv]...", help="Files with the columns code and group. Default: the table's own."),
    ] = None,
    table: TableOption = None,
    year: Annotated[int | None, typer.Option(metavar="Y", help="A year other than the last final one.")] = None,
    workspace: WorkspaceOption = HERE,
    form: FormatOption = Format.TABLE,
) -> None:
    """Rank aggregation keys by Theil's loss of information, with its three parts."""
    from databank.iotable.ranking import RankedKey, rank_keys
    from databank.workspace import Workspace

    ranked = rank_keys(Workspace(workspace), table, keys or (), year)
    progress(
        f"Left out: {ranked[0].left_out} negative or missing cells, {ranked[0].per_cent_left_out:.2f}% of the table."
    )
    shown = RankedKey._fields.index("left_out") if form == Format.TABLE else None
    print_table(RankedKey._fields[:shown], [row[:shown] for row in ranked], form)
