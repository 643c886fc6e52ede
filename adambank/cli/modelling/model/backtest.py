"""`adambank model backtest`."""

from typing import TYPE_CHECKING, Annotated

import typer

from adambank.cli.modelling.model.chosen import SeriesArgument
from adambank.cli.options import (
    HERE,
    Format,
    FormatOption,
    FromOption,
    ToOption,
    VintageOption,
    WorkspaceOption,
    period_of,
)
from adambank.cli.output import print_table, progress

if TYPE_CHECKING:
    from adambank.model.evidence.evidence_file import Table

app = typer.Typer()


@app.command()
def backtest(
    names: SeriesArgument = None,
    first: FromOption = None,
    last: ToOption = None,
    estimate_to: Annotated[
        str | None, typer.Option(metavar="PERIOD", help="Also test coefficients estimated only up to this period.")
    ] = None,
    vintage: VintageOption = None,
    workspace: WorkspaceOption = HERE,
    form: FormatOption = Format.TABLE,
) -> None:
    """Forecast past periods without add-factors, and print the errors beside those of a naive forecast.

    Example: adambank model backtest fY --estimate-to 2010
    """
    from adambank.databank.workspace import Workspace
    from adambank.model.evidence.backtest_tables import summaries, triangles
    from adambank.trials import BACKTEST_COLUMNS, backtest_of, backtest_rows

    test = backtest_of(
        Workspace(workspace), names or (), period_of(first), period_of(last), period_of(estimate_to), vintage
    )
    if form == Format.TABLE:
        for table in triangles(test) + summaries(test):
            _print_rounded(table)
        return
    for note in test.notes:
        progress(f"warning: {note}")
    print_table(BACKTEST_COLUMNS, backtest_rows(test), form)


def _print_rounded(table: "Table") -> None:
    def rounded(cell: object, width: int) -> object:
        return f"{cell:z{width}.{table.decimals}f}" if isinstance(cell, float) else cell

    widths = [max(len(title), table.decimals + 4) for title in table.header]
    header = [table.header[0], *(title.rjust(width) for title, width in zip(table.header[1:], widths[1:], strict=True))]
    print(f"{table.title}\n{table.note}")
    print_table(header, [list(map(rounded, row, widths)) for row in table.rows])
    print()
