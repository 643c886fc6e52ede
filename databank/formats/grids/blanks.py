"""Text with blanks between its cells, where only the way the columns line up can show an empty cell."""

import itertools
import re

from adambank.databank.errors import InputError, Place
from adambank.databank.formats.cells.labels import TIME_WORDS, word
from adambank.databank.formats.grids.delimited import Row
from adambank.databank.formats.grids.layouts.axis import is_header
from adambank.databank.formats.grids.sheet import is_note, is_value

Span = tuple[int, int]  # where a cell starts and ends in its line


def with_empty_heading(text: str, rows: list[Row]) -> str | None:
    """The text with `""` over a column that has no heading, such as the first one as pandas prints a table."""
    lines = text.split("\n")
    for (number, cells), below in itertools.pairwise(rows):
        if sum(map(is_value, cells)) > 1 and not is_header(cells):
            return None
        is_heading = len(cells) > 1 and (is_header(cells) or not any(map(is_value, cells)))
        if is_heading and any(map(is_value, below.cells[1:])):
            line = lines[number - 1]
            own, under = _spans(line), _spans(lines[below.number - 1])
            for at, (start, end) in enumerate(under[: min(len(own), len(under) - 1)]):
                is_bare = end - start > 1 and not line[max(start - 1, 0) : end + 1].strip()
                if is_bare and all(map(_line_up, own, [*under[:at], *under[at + 1 :]])):
                    lines[number - 1] = line[:start] + '""' + line[start + 2 :]
                    return "\n".join(lines)
    return None


def refuse_gaps(text: str, rows: list[Row], read: set[int], file: str) -> None:
    """Blanks cannot show an empty cell, so the cells after one would move to the wrong column."""
    lines = text.split("\n")
    spans = {row.number: _spans(lines[row.number - 1]) for row in rows}
    heading = max((number for number in spans if number < min(read, default=0)), default=0)
    titled = [row.number for row in rows if sum(word(c) in TIME_WORDS for c in row.cells) > 1]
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
