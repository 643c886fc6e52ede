"""`adambank model stochastic`."""

import os
from itertools import chain
from typing import TYPE_CHECKING, Annotated

import typer

from adambank.cli.modelling.model.chosen import SeriesArgument, chosen_series
from adambank.cli.options import (
    HERE,
    Format,
    FormatOption,
    VintageOption,
    WorkspaceOption,
)
from adambank.cli.output import print_table, progress

if TYPE_CHECKING:
    pass

app = typer.Typer()


@app.command()
def stochastic(
    names: SeriesArgument = None,
    draws: Annotated[int, typer.Option(min=2, max=100_000, help="How many times to solve the model.")] = 1000,
    seed: Annotated[int | None, typer.Option(min=0, help="By default that of the settings.")] = None,
    vintage: VintageOption = None,
    workspace: WorkspaceOption = HERE,
    form: FormatOption = Format.TABLE,
) -> None:
    """Solve the baseline with residuals drawn from history, and print percentiles."""
    from adambank.databank.workspace import Workspace
    from adambank.model.estimation.stochastic import PERCENTILES, simulate_draws

    opened = Workspace(workspace)
    bank, series = chosen_series(opened, vintage, names or (), "stochastic")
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
