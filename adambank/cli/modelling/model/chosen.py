"""The series that `model backtest` and `model stochastic` show."""

from typing import Annotated

import typer

SeriesArgument = Annotated[
    list[str] | None, typer.Argument(metavar="[NAME]...", help="The series to show. By default those in the settings.")
]
