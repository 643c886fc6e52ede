"""Find where the periods of a table stand: across a row, or down a column."""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

from adambank.databank.errors import InputError
from adambank.databank.formats.cells.dates import is_period, plain_number, time_of
from adambank.databank.formats.cells.figures import is_figure
from adambank.databank.formats.cells.labels import (
    ABOUT_WORDS,
    PARTS_OF_YEAR,
    TIME_WORDS,
    YEAR_WORDS,
    Cells,
    label,
    word,
)
from adambank.databank.formats.grids.layouts.periods import is_named_part, is_numbered_part
from adambank.databank.formats.grids.sheet import Sheet, is_note, is_value

_ROWS_SEARCHED = 200
_CELLS_JUDGED = 60
# How sure it is that some cells are periods. Only periods are spelled as 2020Q1, or rise in steps of one.
_NO, _PERHAPS, _SURELY = 0, 1, 2
_TWO_WAYS = (
    'the periods can be read across or down; set layout = "rows" or "columns", for where the series stand (--layout)'
)


class Axis(NamedTuple):
    """The first period's cell, and whether the others follow to its right."""

    row: int
    column: int
    across: bool


def given_axis(sheet: Sheet, layout: str | None) -> Axis | None:
    """The column that the user says holds the periods. Of two, it is the one with the years."""
    columns = sheet.holding("period", "quarter", "month")
    if not columns:
        return None
    if layout == "rows" or len(columns) > 2:
        message = "with `columns`, the periods run down one column, or down two with a year and its quarter or month"
        raise InputError(message + (', so layout cannot be "rows"' if layout == "rows" else ""), sheet.where)
    for row, cells in enumerate(sheet.rows):
        found = [column for column in columns if is_period(cells[column])]
        if found and not is_note(cells) and sum(cell != "" for cell in cells) > 1:
            return Axis(row, found[0], False)
    if columns == sheet.holding("quarter", "month"):  # the years may stand across the heading
        for row, (above, cells) in enumerate(itertools.pairwise(sheet.rows), 1):
            part = label(cells[columns[0]])
            if any(map(is_period, above)) and (is_numbered_part(part) or time_of(f"2000 {part}")):
                return Axis(row, columns[0], False)
    message = f"found no periods such as 2020, 2020Q1 or 2020M01 in column {sheet.letter(columns[0])}"
    raise InputError(message, sheet.where)


def find_axis(rows: Sequence[Cells], layout: str | None, where: str) -> Axis | None:
    """Figures can look like years, so a heading such as `period`, or else even steps, decides."""
    lone = None
    for top, cells in enumerate(rows[:_ROWS_SEARCHED]):
        columns = [column for column, cell in enumerate(cells[:_CELLS_JUDGED]) if is_period(cell)]
        above, below = rows[max(top - 5, 0) : top], rows[top + 1 : top + 6]
        if (
            not columns
            or is_note(cells)
            or (word(cells[0]) in ABOUT_WORDS and _run_down(below))
            or _lacks_its_year(rows[:top], cells)
        ):
            continue
        if layout != "columns" and below and (first := _first_part(cells, below[0])) is not None:
            return Axis(top, first, True)
        if _is_title(cells, below) or _lacks_its_period(above, cells, below):
            continue
        across = _NO if layout == "columns" else _sureness(cells[columns[0] :][:_CELLS_JUDGED])
        downs = {} if layout == "rows" else {column: _down(rows[top:], column) for column in columns[:5]}
        down = max(downs.values(), default=_NO)
        headed = [column for column in downs if any(word(row[column]) in TIME_WORDS for row in above)]
        if headed and (down or across < _SURELY or headed[0] == 0):
            return Axis(top, max(headed, key=lambda column: plain_number(cells[column]) is None), False)
        if across == _PERHAPS and layout is None and columns[0] == 1 and _run_down(below):
            raise InputError(_TWO_WAYS, where)
        if across and across == down:
            named = bool(above) and all(word(above[-1][column]) for column in columns[1:])
            if not named and columns[0] == 0:
                raise InputError(_TWO_WAYS, where)
            across, down = (_NO, down) if named else (across, _NO)
        if across > down:
            return Axis(top, columns[0], True)
        if down:
            return Axis(top, max(downs, key=lambda column: downs[column]), False)
        lone = lone or _lone_period(rows, top, columns[0], layout)
    return lone or (None if layout == "rows" else _under_heading(rows))


def _run_down(rows: Sequence[Cells]) -> bool:
    return _sureness([cells[0] for cells in rows]) == _SURELY


def _first_part(years: Cells, under: Cells) -> int | None:
    """Where the quarters or months start, in a row under years that are each written once for several of them."""
    filled = [column for column, cell in enumerate(under) if cell != "" and word(cell) not in PARTS_OF_YEAR]
    parts = [label(under[column]) for column in filled]
    if not filled or not filled[0] or not (all(map(is_named_part, parts)) or all(map(is_numbered_part, parts))):
        return None
    over = [column for column in range(filled[0], len(years)) if years[column] != ""]
    are_years = all(column in filled and is_period(years[column]) and plain_number(years[column]) for column in over)
    return (
        filled[0] if are_years and 0 < len(over) < len(filled) and not any(map(is_period, years[: filled[0]])) else None
    )


def _is_title(cells: Cells, below: Sequence[Cells]) -> bool:
    """A word and a date, such as `Updated, 2024-03-01`, over a row of periods."""
    filled = [cell for cell in cells if cell != ""]
    if len(filled) != 2 or is_period(filled[0]):
        return False
    return any(is_header(row[cells.index(filled[1]) :]) for row in below)


def _lacks_its_period(above: Sequence[Cells], cells: Cells, below: Sequence[Cells]) -> bool:
    """Whether the row has no period between the heading `period` and a period. Its figures only look like years."""
    if not above or not below:
        return False
    columns = zip(above[-1][:_CELLS_JUDGED], cells, below[0], strict=False)
    own, under = next(((own, under) for title, own, under in columns if word(title) in TIME_WORDS), ("", ""))
    return not is_period(own) and is_period(under)


def _lacks_its_year(above: Sequence[Cells], cells: Cells) -> bool:
    """Whether the row has only a quarter or month under two headings such as `year` and `month`."""
    return any(
        cells[column] == "" and cells[column + 1] != "" and word(year) in YEAR_WORDS and word(part) in TIME_WORDS
        for header in above
        for column, (year, part) in enumerate(itertools.pairwise(header[:_CELLS_JUDGED]))
    )


def _down(rows: Sequence[Cells], column: int) -> int:
    near = rows[:_ROWS_SEARCHED]
    filled = [cells[column] for cells in near if cells[column] != ""]
    if len(filled) < 2 or not is_period(filled[1]):
        return _NO
    return _sureness(filled) if any(is_value(cell) for cells in near for cell in cells[column + 1 :]) else _NO


def _sureness(cells: Cells) -> int:
    periods = [cell for cell in cells if is_period(cell)]
    if len(periods) < 2 or len(periods) <= sum(map(is_figure, cells)) / 2:
        return _NO
    numbers = {plain_number(cell) for cell in periods}
    if None in numbers:
        return _SURELY
    steps = [later - earlier for earlier, later in itertools.pairwise(sorted(filter(None, numbers)))]
    return _SURELY if 2 * steps.count(1) > len(steps) else _PERHAPS


def _lone_period(rows: Sequence[Cells], top: int, column: int, layout: str | None) -> Axis | None:
    """A table of a single period has its figures beside the period, or below it."""
    if layout != "rows" and any(map(is_value, rows[top][column + 1 :])):
        return Axis(top, column, False)
    if layout != "columns" and any(is_value(cells[column]) for cells in rows[top + 1 :]):
        return Axis(top, column, True)
    return None


def _under_heading(rows: Sequence[Cells]) -> Axis | None:
    """A column headed `period` whose cells are no periods, so that the error can name the first of them."""
    for top, (header, cells) in enumerate(itertools.pairwise(rows[:_ROWS_SEARCHED]), 1):
        for column, title in enumerate(header[:_CELLS_JUDGED]):
            if word(title) in TIME_WORDS and not any(map(is_figure, header)) and not any(map(is_period, header)):
                return Axis(top, column, False) if cells[column] != "" and any(map(is_value, cells)) else None
    return None


def is_header(cells: Cells) -> bool:
    """Whether a row holds periods where others hold figures."""
    filled = [cell for cell in cells[:_CELLS_JUDGED] if cell != ""]
    return all(map(is_period, filled)) and _sureness(filled) == _SURELY
