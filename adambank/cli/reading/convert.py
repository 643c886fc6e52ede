"""`adambank convert`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from adambank.cli.file_options import (
    ColumnsOption,
    DecimalOption,
    EncodingOption,
    LayoutOption,
    RangeOption,
    SeparatorOption,
    SheetOption,
)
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
    sheet: SheetOption = None,
    layout: LayoutOption = None,
    decimal: DecimalOption = None,
    encoding: EncodingOption = None,
    separator: SeparatorOption = None,
    cells: RangeOption = None,
    columns: ColumnsOption = None,
    gekko: GekkoOption = False,
) -> None:
    """Write a file's series in another format. OUT's extension names the format.

    Example: adambank convert bank.gbk bank.xlsx
    """
    from adambank.databank.formats.files import MIXED_FREQUENCIES, check_writable, read_blocks
    from adambank.databank.formats.frequencies import natural
    from adambank.databank.formats.grids.choices import checked_reading, columns_in_words
    from adambank.databank.formats.naming import bank_of
    from adambank.databank.formats.text import read_bytes

    reading = checked_reading(sheet, layout, decimal, encoding, separator, cells, columns_in_words(columns or []))
    check_writable(target)
    content = read_bytes(source)
    if target.exists() and target.samefile(source):
        raise InputError("the file would be written over itself; give OUT another name", str(target))
    blocks = read_blocks(content, str(source), reading)
    groups = [blocks]
    if target.suffix.lower() in MIXED_FREQUENCIES and not frequency and not aggregate:
        groups = [own for one in Frequency if (own := [block for block in blocks if natural(block.first) == one])]
    wanted = Frequency[frequency.name] if frequency else None
    banks, notes = zip(*(bank_of(group, str(source), wanted, aggregate) for group in groups), strict=True)
    for note in (note for own in notes for note in own):
        progress(f"note: {note}")
    write_series(list(banks), target, gekko)
