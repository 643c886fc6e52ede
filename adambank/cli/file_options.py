"""The options that say how a file is to be read, which `inspect` and `convert` share."""

from enum import StrEnum
from typing import Annotated

import typer


class Layout(StrEnum):
    ROWS = "rows"
    COLUMNS = "columns"


SheetOption = Annotated[str | None, typer.Option("--sheet", metavar="NAME", help="The sheet to read.")]
LayoutOption = Annotated[Layout | None, typer.Option("--layout", case_sensitive=False, help="Where the series stand.")]
DecimalOption = Annotated[str | None, typer.Option("--decimal", metavar="MARK", help="The decimal mark: . or ,")]
EncodingOption = Annotated[str | None, typer.Option("--encoding", metavar="NAME", help="The file's text encoding.")]
SeparatorOption = Annotated[
    str | None,
    typer.Option(
        "--separator", metavar="MARK", help="What separates the cells: comma, semicolon, tab, space or a mark."
    ),
]
RangeOption = Annotated[
    str | None, typer.Option("--range", metavar="CELLS", help="The cells to read, with their headings, such as B5:H40.")
]
ColumnsOption = Annotated[
    list[str] | None,
    typer.Option(
        "--columns",
        metavar="WHAT=COLUMN",
        help="What columns hold: period, quarter, month, value, name or skip, as in period=A,value=C:F,skip=Weight.",
    ),
]
