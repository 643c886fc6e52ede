"""The options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from adambank.databank.periods import Period


class Format(StrEnum):
    TABLE = "table"
    CSV = "csv"
    JSON = "json"


def _named_or_enclosing(context: typer.Context, folder: Path) -> Path:
    """A folder that the user names is taken as it is, so that a slip in its name cannot pick another workspace."""
    from adambank.databank.workspace import enclosing_workspace

    source = context.get_parameter_source("workspace")
    is_named = source is not None and source.name == "COMMANDLINE"
    return folder if is_named else enclosing_workspace(folder) or folder


HERE = Path()
WorkspaceOption = Annotated[
    Path,
    typer.Option(
        "--workspace",
        "-w",
        metavar="DIR",
        callback=_named_or_enclosing,
        show_default=False,
        help="The workspace. By default the one that you are in.",
    ),
]
FormatOption = Annotated[Format, typer.Option("--format", case_sensitive=False, help="How to print the result.")]
FromOption = Annotated[str | None, typer.Option("--from", metavar="PERIOD", help="The first period.")]
ToOption = Annotated[str | None, typer.Option("--to", metavar="PERIOD", help="The last period.")]
VintageOption = Annotated[
    str | None, typer.Option("--vintage", metavar="V", help="A vintage other than the current one.")
]
RunOption = Annotated[
    str | None, typer.Option("--run", metavar="R", help="A simulation run: baseline, or a scenario's name.")
]

ByOption = Annotated[
    str | None, typer.Option("--by", metavar="NAME", help="The name to put in the log. By default your login.")
]


OutArgument = Annotated[Path, typer.Argument(metavar="OUT", help="A .csv, .xlsx, .parquet, .gbk, .tsd or .prn file.")]
GekkoOption = Annotated[
    bool, typer.Option("--gekko", help="Write CSV as Gekko does: one row for each series, with semicolons.")
]


NameArgument = Annotated[str, typer.Argument(metavar="NAME", help="A series.")]
DepthOption = Annotated[
    int | None, typer.Option(min=0, metavar="N", help="How many levels to show. By default what fits on a screen.")
]
AllOption = Annotated[bool, typer.Option("--all", help="Show the whole tree, however large it gets.")]
OldArgument = Annotated[
    str | None, typer.Argument(metavar="[A]", help="A vintage (3), a run (baseline) or both (3:baseline).")
]
NewArgument = Annotated[str | None, typer.Argument(metavar="[B]", help="The vintage or run that A is compared with.")]


ModelOption = Annotated[
    Path | None,
    typer.Option("--model", metavar="NAME|F.frm", help="One of the workspace's further models, or a model file."),
]
BankOption = Annotated[Path | None, typer.Option("--bank", metavar="FILE", help="A bank other than the workspace's.")]


def period_of(text: str | None) -> Period | None:
    return None if text is None else Period.parse(text)
