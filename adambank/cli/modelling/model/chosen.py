"""The series that `model backtest` and `model stochastic` show."""

from typing import Annotated

import typer

SeriesArgument = Annotated[
    list[str] | None, typer.Argument(metavar="[NAME]...", help="Series other than those in the settings.")
]
