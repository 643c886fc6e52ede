"""`adambank convert`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from adambank.cli.options import (
    GekkoOption,
    OutArgument,
)
from adambank.cli.output import progress, write_series
from adambank.databank.errors import InputError
from adambank.databank.periods import Frequency

app = typer.Typer()


class FrequencyName(StrEnum):
    ANNUAL = "annual"
    QUARTERLY = "quarterly"
    MONTHLY = "monthly"


class Aggregate(StrEnum):
    SUM = "sum"
    AVERAGE = "average"
    LAST = "last"


class Layout(StrEnum):
    ROWS = "rows"
    COLUMNS = "columns"


@app.command()
def convert(
    source: Annotated[
        Path, typer.Argument(metavar="IN", help="A file like OUT, or an agency's download, zipped or not.")
    ],
    target: OutArgument,
    frequency: Annotated[
        FrequencyName | None, typer.Option(case_sensitive=False, help="The frequency to take, or to aggregate to.")
    ] = None,
    aggregate: Annotated[
        Aggregate | None, typer.Option(case_sensitive=False, help="How quarters or months become years.")
    ] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="The sheet of IN to read.")] = None,
    layout: Annotated[Layout | None, typer.Option(case_sensitive=False, help="Where the series stand in IN.")] = None,
    decimal: Annotated[str | None, typer.Option(metavar="MARK", help="The decimal mark of IN: . or ,")] = None,
    encoding: Annotated[str | None, typer.Option(metavar="NAME", help="The text encoding of IN.")] = None,
    gekko: GekkoOption = False,
) -> None:
    """Write a file's series in another format. OUT's extension names the format."""
    from adambank.databank.formats.block import Reading
    from adambank.databank.formats.files import MIXED_FREQUENCIES, check_writable, read_blocks
    from adambank.databank.formats.frequencies import natural
    from adambank.databank.formats.naming import bank_of
    from adambank.databank.formats.text import read_bytes

    if decimal not in (None, ".", ","):
        raise InputError(f"--decimal is . or , but not {decimal}")
    check_writable(target)
    content = read_bytes(source)
    if target.exists() and target.samefile(source):
        raise InputError("the file would be written over itself; give OUT another name", str(target))
    blocks = read_blocks(content, str(source), Reading(sheet, layout, decimal, encoding))
    groups = [blocks]
    if target.suffix.lower() in MIXED_FREQUENCIES and not frequency and not aggregate:
        groups = [own for one in Frequency if (own := [block for block in blocks if natural(block.first) == one])]
    wanted = Frequency[frequency.name] if frequency else None
    banks, notes = zip(*(bank_of(group, str(source), wanted, aggregate) for group in groups), strict=True)
    for note in (note for own in notes for note in own):
        progress(f"note: {note}")
    write_series(list(banks), target, gekko)
