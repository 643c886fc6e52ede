"""Series in a text file: find its separator, and read its lines as a sheet."""

import contextlib
import itertools
import re

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError, Place, listing
from adambank.databank.formats import limits
from adambank.databank.formats.block import Block, Reading, with_facts, with_note
from adambank.databank.formats.dates import is_period
from adambank.databank.formats.figures import Notation, is_figure
from adambank.databank.formats.grids.axis import is_header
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
from adambank.databank.formats.grids.sheet import Sheet, is_note, is_value
from adambank.databank.formats.labels import TIME_WORDS, word
from adambank.databank.formats.records import FOOTNOTE
from adambank.databank.formats.text import decode

_LINES_JUDGED = 100
Span = tuple[int, int]  # where a cell starts and ends in its line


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
    if separator == " " and (lacking := _line_with_no_corner(text, rows)):
        lines = text.split("\n")
        lines[lacking - 1] = '""' + lines[lacking - 1][2:]
        return _read("\n".join(lines), separator, file, reading)
    if not text.endswith("\n"):
        _refuse_cut(rows, file)
    notation = Notation(reading.decimal, IMPLIED_DECIMAL.get(separator))
    blocks = read_sheet(Sheet(file, "", [row.cells for row in rows], [row.number for row in rows], notation), reading)
    if not blocks:
        raise InputError(NO_PERIODS + (f" in the range {reading.range}" if reading.range else ""), file)
    if separator == " ":
        _refuse_gaps(text, rows, {line for block in blocks for line in np.unique(block.lines).tolist() if line}, file)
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


def _refuse_gaps(text: str, rows: list[Row], read: set[int], file: str) -> None:
    """Blanks cannot show an empty cell, so the cells after one would move to the wrong column."""
    lines = text.split("\n")
    spans = {row.number: _spans(lines[row.number - 1]) for row in rows}
    heading = max((number for number in spans if number < min(read, default=0)), default=0)
    titled = [row.number for row in rows[:_LINES_JUDGED] if sum(word(c) in TIME_WORDS for c in row.cells) > 1]
    full = max((spans[number] for number in (*sorted(read), heading, *titled) if number in spans), key=len, default=[])
    is_aligned = any(start - end > 1 for (_, end), (start, _) in itertools.pairwise(full))
    for number, cells in rows:
        own, has_figures = spans[number], any(map(is_value, cells)) and not is_note(cells)
        if not re.search(r"\s\s\S", lines[number - 1]):
            continue
        in_table = number in read or (has_figures and any(_line_up(own[-1], cell) for cell in full[1:]))
        in_table = in_table or (number > heading and all(map(is_value, cells)))
        is_shifted = len(own) < len(full) and not (is_aligned and all(map(_line_up, own, full)))
        if (in_table and is_shifted) or ((in_table or number == heading) and _skips(own, full)):
            message = "this line has an empty cell, which blanks cannot show; write NA or a heading in its place"
            raise InputError(message, Place(file, number))


def _line_with_no_corner(text: str, rows: list[Row]) -> int | None:
    """A heading that lines up with all but the first column, as pandas and R print it."""
    lines = text.split("\n")
    for (number, cells), below in itertools.pairwise(rows[:_LINES_JUDGED]):
        if any(map(is_value, below.cells[1:])) and len(below.cells) == len(cells) + 1 > 2:
            own, under = _spans(lines[number - 1]), _spans(lines[below.number - 1])
            is_heading = is_header(cells) or not any(map(is_value, cells))
            if is_heading and lines[number - 1].startswith("   ") and all(map(_line_up, own, under[1:])):
                return number
        if sum(map(is_value, cells)) > 1:
            break
    return None


def _spans(line: str) -> list[Span]:
    return [cell.span() for cell in re.finditer(r'"[^"]*"|\S+', line)]


def _line_up(one: Span, other: Span) -> bool:
    return one[0] == other[0] or one[1] == other[1]


def _skips(own: list[Span], full: list[Span]) -> bool:
    """Whether a cell stands squarely in the next column, with only blanks in its own."""
    ends = [0, *(end for _, end in own)]
    return any(
        end < place[0] and place[1] < cell[0] and _line_up(cell, following)
        for end, cell, place, following in zip(ends, own, full, full[1:], strict=False)
    )
