"""Series in a text file: find its separator, and read its lines as a sheet."""

import contextlib
import itertools
import re

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError, Place, listing
from adambank.databank.formats import limits
from adambank.databank.formats.block import Block, Reading, with_facts, with_note
from adambank.databank.formats.cells.dates import is_period
from adambank.databank.formats.cells.figures import Notation, is_figure
from adambank.databank.formats.grids.blanks import refuse_gaps, with_empty_heading
from adambank.databank.formats.grids.choices import area_of, separator_name
from adambank.databank.formats.grids.delimited import (
    IMPLIED_DECIMAL,
    SEPARATORS,
    Row,
    check_size,
    check_words,
    declared_separator,
    split_rows,
)
from adambank.databank.formats.grids.flagged import split_flag
from adambank.databank.formats.grids.grid import NO_PERIODS, read_sheet
from adambank.databank.formats.grids.sheet import Sheet
from adambank.databank.formats.records import FOOTNOTE
from adambank.databank.formats.text import decode

_LINES_JUDGED = 100


def read_csv(content: bytes, file: str, reading: Reading) -> list[Block]:
    check_size(content, file)
    if reading.separator == " " or not any(
        content.count(mark.encode()) > content.count(b"\n") / 2 for mark in SEPARATORS
    ):
        check_words(content, file)  # so blanks must separate the cells
    text = decode(content, file, reading.encoding)
    if not text.strip():
        raise InputError("the file is empty", file)
    known = reading.separator or declared_separator(text)
    if known:
        limits.check_cells(text.count(known) if known != " " else 0, file)
    if reading.range:
        rows = area_of(reading.range).rows
        text = "\n" * min(rows.start - 1, len(text)) + "".join(
            re.findall(r".*\n?", text)[rows.start - 1 : rows.stop - 1]
        )
    separator, *rivals = [known] if known else separators_of(text, file)
    blocks = _read(text, separator, file, reading)
    for rival in rivals:
        try:
            other = _read(text, rival, file, reading)
        except InputError:
            continue
        if not np.array_equal(_figures(blocks), _figures(other)):
            first, second = separator_name(separator), separator_name(rival)
            message = f'the cells can be split in two ways; set separator = "{first}" or "{second}" (--separator)'
            raise InputError(message, file)
    return with_facts(blocks, f"separator: {separator_name(separator)}")


def _read(text: str, separator: str, file: str, reading: Reading) -> list[Block]:
    comments: list[Row] = []
    rows = list(split_rows(text, separator, file, comments))
    if separator == " " and (mended := with_empty_heading(text, rows[:_LINES_JUDGED])):
        return _read(mended, separator, file, reading)
    if not text.endswith("\n"):
        _refuse_cut(rows, file)
    notation = Notation(reading.decimal, IMPLIED_DECIMAL.get(separator))
    blocks = read_sheet(Sheet(file, "", [row.cells for row in rows], [row.number for row in rows], notation), reading)
    if not blocks:
        raise InputError(NO_PERIODS + (f" in the range {reading.range}" if reading.range else ""), file)
    if separator == " ":
        refuse_gaps(text, rows, {line for block in blocks for line in np.unique(block.lines).tolist() if line}, file)
    if numbers := [f"line {row.number}" for row in comments if any(map(is_figure, row.cells))]:
        blocks = with_note(blocks, f"left out the numbers in {listing(numbers, 3)} as a comment")
    return with_facts(blocks, *(f"skipped: line {row.number}, a comment" for row in comments))


def _figures(blocks: list[Block]) -> Floats:
    return np.sort(np.concatenate([block.values[~np.isnan(block.values)] for block in blocks]))


def separators_of(text: str, file: str) -> list[str]:
    """The one that leaves the most periods and figures whole, and then the others that do as well."""
    lines = (found[0] for found in itertools.islice(re.finditer(r"[^\n]+", text), _LINES_JUDGED))
    sample = "\n".join(line[:100_000] if '"' in line else line[:500] for line in lines)

    def score(separator: str) -> int:
        count = 0
        if separator in sample:
            with contextlib.suppress(InputError):  # the sample may end inside quotes
                for _, cells in split_rows(sample, separator, file):
                    whole = (is_figure(cell) or is_period(cell) or bool(split_flag(cell)) for cell in cells[:12])
                    count += sum(whole) if len(cells) > 1 else 0
        return count

    scores = {separator: score(separator) for separator in SEPARATORS}
    if re.search(r"\S  +\d", sample) and not re.search(r"(?<!\d),|\d{4},|,(?!\d{3}\b)", sample):
        scores[","] = 0  # the columns are lined up, and each comma marks thousands
    best, blanks = max(scores, key=lambda separator: scores[separator]), score(" ")
    if best == ",":  # commas also stand inside figures, as in 3,000,000
        table = [line for line in sample.split("\n") if not FOOTNOTE.match(line)]
        spread = {mark: sum(mark in line for line in table) for mark in SEPARATORS if scores[mark]}
        best = max(spread, key=lambda mark: spread[mark], default=best)
    # Blanks also stand after separators and inside labels, so they must win clearly.
    if (best == "," or not scores[best]) and blanks > 2 * scores[best]:
        return [" "]
    rivals = [other for other, own in scores.items() if other != best and own >= scores[best] > 0]
    return [best, *rivals, *([" "] if best == "," and blanks >= scores[best] > 0 else [])]


def _refuse_cut(rows: list[Row], file: str) -> None:
    """A last line with no end, and fewer cells than the lines above it, is a download that stopped."""
    if len(rows) > 1 and any(map(is_figure, rows[-1].cells[1:])):
        widths = {len(row.cells) for row in rows[-6:-1]}
        if len(widths) == 1 and len(rows[-1].cells) < widths.pop() and not rows[-1].cells[0].count(":"):
            raise InputError(
                "the file stops in the middle of this line; it may be cut short", Place(file, rows[-1].number)
            )
