"""Split text into rows of cells: CSV with any common separator, and text with blanks between the cells."""

import csv
import io
import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from adambank.databank.errors import InputError, Place
from adambank.databank.formats import limits

SEPARATORS = (",", ";", "\t", "|")
# Where the comma separates, the decimal mark is a point; a semicolon is used because the comma is the decimal mark.
IMPLIED_DECIMAL = {",": ".", " ": ".", ";": ","}
_CHUNK_BYTES = 4_000_000
_END = "\x1a"


class Row(NamedTuple):
    """Trimmed cells, and the line or the sheet's row where they start."""

    number: int
    cells: list[str]


def check_size(content: bytes | str, file: str) -> None:
    """Count the cells without making them."""
    if len(content) <= limits.CELLS:
        return

    def count(*marks: str) -> int:
        if isinstance(content, str):
            return max(content.count(mark) for mark in marks)
        return max(content.count(mark.encode()) for mark in marks)

    limits.check_cells(count(*SEPARATORS) + count("\n", "\r"), file)


def check_words(content: bytes, file: str) -> None:
    """Count cells that have blanks or commas between them, without making them."""
    count = 0
    for at in range(0, len(content) if len(content) > limits.CELLS else 0, _CHUNK_BYTES):
        chunk = np.frombuffer(content[at : at + _CHUNK_BYTES], np.uint8)
        between = (chunk <= ord(" ")) | (chunk == ord(","))
        limits.check_cells(count := count + int(np.count_nonzero(between[1:] & ~between[:-1])), file)


def declared_separator(text: str) -> str | None:
    """Excel's first line `sep=;`."""
    found = re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE)
    return found[1] if found and found[1] != '"' else None


def split_rows(text: str, separator: str, file: str, comments: list[Row] | None = None) -> Iterator[Row]:
    """The rows that hold something and are not `//` comments. Those are added to `comments`."""
    if separator == " ":
        text = re.sub(r"(?m)^ +", "", text.replace("\t", " "))
    # An open quote swallows the rest of the file, and with it the line added here.
    reader = csv.reader(io.StringIO(f"{text}\n{_END}"), delimiter=separator, skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            if cells and cells[-1].endswith(_END):
                if cells == [_END]:
                    return
                raise InputError('a quote (") opens here and is never closed', Place(file, number))
            trimmed = [cell.strip() for cell in cells]
            if any(trimmed) and not trimmed[0].startswith("//"):
                yield Row(number, trimmed)
            elif any(trimmed) and comments is not None:
                comments.append(Row(number, trimmed))
            number = reader.line_num + 1
    except csv.Error:
        raise InputError('a cell is far too long; a quote (") may be left open here', Place(file, number)) from None
