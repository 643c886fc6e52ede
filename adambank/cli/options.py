"""The options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer


class Format(StrEnum):
    TABLE = "table"
    CSV = "csv"
    JSON = "json"


HERE = Path()
WorkspaceOption = Annotated[Path, typer.Option("--workspace", "-w", metavar="DIR", help="The workspace.")]
FormatOption = Annotated[Format, typer.Option("--format", case_sensitive=False, help="How to print the result.")]
FromOption = Annotated[str | None, typer.Option("--from", metavar="PERIOD", help="The first period.")]
ToOption = Annotated[str | None, typer.Option("--to", metavar="PERIOD", help="The last period.")]
VintageOption = Annotated[
    str | None, typer.Option("--vintage", metavar="V", help="A vintage other than the current one.")
]
RunOption = Annotated[
    str | None, typer.Option("--run", metavar="R", help="A simulation run: baseline, or a scenario's name.")
]
