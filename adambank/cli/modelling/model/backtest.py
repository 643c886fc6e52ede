"""`adambank model backtest`."""

from typing import TYPE_CHECKING, Annotated

import typer

from adambank.cli.modelling.model.chosen import SeriesArgument, chosen_series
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
    from adambank.model.estimation.evidence_file import Table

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
    """Simulate history from each start without calibrated residuals, and print the errors beside a naive forecast."""
    from adambank.databank.workspace import Workspace
    from adambank.model.estimation.backtest import backtest as run_backtest
    from adambank.model.estimation.backtest_tables import summaries, triangles

    opened = Workspace(workspace)
    bank, series = chosen_series(opened, vintage, names or (), "backtest")
    usual = opened.settings.estimation.backtest
    periods = period_of(first) or usual.first_year, period_of(last) or usual.last_year
    test = run_backtest(opened, bank, series, *periods, period_of(estimate_to) or usual.estimate_to)
    if form == Format.TABLE:
        for table in triangles(test) + summaries(test):
            _print_rounded(table)
        return
    for note in test.notes:
        progress(f"warning: {note}")
    rows = [
        [name, forecaster, test.window[start], test.window[at], errors[number, start, at]]
        for number, name in enumerate(test.names)
        for forecaster, errors in test.errors.items()
        for start in range(len(test.window))
        for at in range(start, len(test.window))
    ]
    print_table(["series", "forecaster", "start", "period", "per_cent_error"], rows, form)


def _print_rounded(table: "Table") -> None:
    def rounded(cell: object, width: int) -> object:
        return f"{cell:z{width}.{table.decimals}f}" if isinstance(cell, float) else cell

    widths = [max(len(title), table.decimals + 4) for title in table.header]
    header = [table.header[0], *(title.rjust(width) for title, width in zip(table.header[1:], widths[1:], strict=True))]
    print(f"{table.title}\n{table.note}")
    print_table(header, [list(map(rounded, row, widths)) for row in table.rows])
    print()
