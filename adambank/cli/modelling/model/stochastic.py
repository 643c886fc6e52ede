"""`adambank model stochastic`."""

import os
from itertools import chain
from typing import Annotated

import typer

from adambank.cli.modelling.model.chosen import SeriesArgument
from adambank.cli.options import (
    HERE,
    Format,
    FormatOption,
    VintageOption,
    WorkspaceOption,
)
from adambank.cli.output import print_table, progress

app = typer.Typer()


@app.command()
def stochastic(
    names: SeriesArgument = None,
    draws: Annotated[int, typer.Option(min=2, max=100_000, help="How many times to solve the model.")] = 1000,
    seed: Annotated[
        int | None, typer.Option(min=0, help="The seed of the random draws. By default the one in the settings.")
    ] = None,
    vintage: VintageOption = None,
    workspace: WorkspaceOption = HERE,
    form: FormatOption = Format.TABLE,
) -> None:
    """Solve the baseline with residuals drawn from history, and print percentiles.

    Example: adambank model stochastic fY --draws 500
    """
    from adambank.databank.workspace import Workspace
    from adambank.trials import FAN_COLUMNS, draws_of, fan_rows

    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    result = draws_of(Workspace(workspace), names or (), draws, seed, vintage, cores)
    progress(result.describe())
    tables = [fan_rows(fan) for fan in result.fans()]
    if form != Format.TABLE:
        print_table(FAN_COLUMNS, chain(*tables), form)
        return
    for rows in tables:  # one a series, since their figures differ in size
        print_table(FAN_COLUMNS, rows)
        print()
