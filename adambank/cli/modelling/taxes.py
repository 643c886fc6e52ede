"""`adambank taxes`."""

import typer

from adambank.cli.modelling.tables import MISS_MEASURE
from adambank.cli.options import HERE, Format, FormatOption, WorkspaceOption
from adambank.cli.output import print_table, progress

app = typer.Typer(
    name="taxes",
    help="Test how well tax rates are estimated for the preliminary years.\n\nExample: adambank taxes backtest",
    no_args_is_help=True,
)


@app.command("backtest")
def taxes_backtest(workspace: WorkspaceOption = HERE, form: FormatOption = Format.TABLE) -> None:
    """Estimate each final year's tax revenue from the rates one to three years earlier, and print the errors.

    Example: adambank taxes backtest
    """
    from adambank.databank.taxes.backtest import TaxScore, backtest_taxes
    from adambank.databank.workspace import Workspace
    from adambank.pipelines.routine.stages import build_bank

    opened = Workspace(workspace)
    scores = backtest_taxes(opened, build_bank(opened, until="tax_rates"))
    progress(MISS_MEASURE)
    print_table(TaxScore._fields, scores, form)
