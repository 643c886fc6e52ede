"""`estimate`, `model backtest` and `model stochastic`."""

import os
from collections.abc import Sequence
from itertools import chain
from typing import TYPE_CHECKING, Annotated

import typer

from adambank.cli.options import HERE, Format, FormatOption, FromOption, ToOption, VintageOption, WorkspaceOption
from adambank.cli.output import print_table, progress
from adambank.cli.simulating import model_app
from databank.errors import InputError
from databank.periods import Period

if TYPE_CHECKING:
    from databank.bank import Bank
    from databank.workspace import Workspace
    from model.estimation.estimates import Estimates
    from model.estimation.evidence_file import Table

app = typer.Typer()
SeriesArgument = Annotated[
    list[str] | None, typer.Argument(metavar="[NAME]...", help="Series other than those in the settings.")
]


@app.command()
def estimate(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME]...", help="Only these equations; * and ? work.")
    ] = None,
    first: FromOption = None,
    last: ToOption = None,
    vintage: VintageOption = None,
    accept: Annotated[bool, typer.Option("--accept", help="Accept the last proposal, and estimate nothing.")] = False,
    workspace: WorkspaceOption = HERE,
    form: FormatOption = Format.TABLE,
) -> None:
    """Fit the model's coefficients by least squares, and propose a new coefficient file."""
    from adambank.estimating import estimate_and_propose
    from databank.workspace import Workspace
    from model.estimation import coefficients

    opened = Workspace(workspace)
    if accept:
        if names or first or last or vintage:
            raise InputError("--accept takes the last proposal as it is. Estimate first, and accept afterwards")
        changed = coefficients.accept(opened)
        progress(f"Accepted: {len(changed)} coefficient(s) changed in {coefficients.ACCEPTED}. Next: adambank update")
        return
    estimates = estimate_and_propose(opened, names or (), _period(first), _period(last), vintage, progress)
    _print_estimates(estimates, coefficients.accepted_coefficients(opened), form)
    progress(f"Wrote {coefficients.PROPOSED}. The model is unchanged until you run `adambank estimate --accept`.")


def _period(text: str | None) -> Period | None:
    return None if text is None else Period.parse(text)


def _print_estimates(estimates: "Estimates", accepted: dict[str, float], form: Format) -> None:
    from adambank.estimating import COEFFICIENT_COLUMNS, COLUMNS, coefficient_rows, estimate_rows
    from model.estimation.coefficients import statistics

    if form != Format.TABLE:
        print_table(COLUMNS, estimate_rows(estimates, accepted), form)
        return
    for fit in estimates.fits:
        print(f"{fit.place}: {fit.text}\n{statistics(fit)}")
        print_table(COEFFICIENT_COLUMNS, coefficient_rows(fit, accepted))
        print()


def _open(workspace: "Workspace", vintage: str | None, names: Sequence[str], section: str) -> "tuple[Bank, list[str]]":
    """The vintage, and the series named, or else those of the settings, or else the endogenous key series."""
    from databank.store.store import Store
    from model.loading import require_model

    model, settings = require_model(workspace), workspace.settings
    usual = getattr(settings.estimation, section).series or filter(model.solves, settings.report.key_series)
    if not (chosen := list(names or usual)):
        raise InputError(f"name the series to show, here or as `series` under [estimation.{section}]")
    return Store(workspace.root).load(vintage, lineage=False), chosen


@model_app.command()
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
    from databank.workspace import Workspace
    from model.estimation.backtest import backtest as run_backtest
    from model.estimation.backtest_tables import summaries, triangles

    opened = Workspace(workspace)
    bank, series = _open(opened, vintage, names or (), "backtest")
    usual = opened.settings.estimation.backtest
    periods = _period(first) or usual.first_year, _period(last) or usual.last_year
    test = run_backtest(opened, bank, series, *periods, _period(estimate_to) or usual.estimate_to)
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


@model_app.command()
def stochastic(
    names: SeriesArgument = None,
    draws: Annotated[int, typer.Option(min=2, max=100_000, help="How many times to solve the model.")] = 1000,
    seed: Annotated[int | None, typer.Option(min=0, help="By default that of the settings.")] = None,
    vintage: VintageOption = None,
    workspace: WorkspaceOption = HERE,
    form: FormatOption = Format.TABLE,
) -> None:
    """Solve the baseline with residuals drawn from history, and print percentiles."""
    from databank.workspace import Workspace
    from model.estimation.stochastic import PERCENTILES, simulate_draws

    opened = Workspace(workspace)
    bank, series = _open(opened, vintage, names or (), "stochastic")
    seed = opened.settings.estimation.stochastic.seed if seed is None else seed
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    result = simulate_draws(opened, bank, series, draws, seed, cores)
    progress(result.describe())
    header = ["series", "period", "baseline", *(f"p{percentile}" for percentile in PERCENTILES)]
    tables = [
        [[fan.name, *row] for row in zip(fan.periods, fan.baseline, *fan.percentiles.values(), strict=True)]
        for fan in result.fans()
    ]
    if form != Format.TABLE:
        print_table(header, chain(*tables), form)
        return
    for rows in tables:  # one a series, since their figures differ in size
        print_table(header, rows)
        print()
