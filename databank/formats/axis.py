"""Find where the periods of a table stand: across a row, or down a column."""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

from databank.errors import InputError
from databank.formats.dates import is_period, plain_number
from databank.formats.figures import is_figure, is_missing

Cells = Sequence[object]

TIME_WORDS = frozenset(
    {"period", "periods", "date", "time", "year", "years", "quarter", "month", "time_period", "time period"}
    | {"periode", "dato", "tid", "år", "aar", "årstal", "kvartal", "måned"}
)
_ROWS_SEARCHED = 200
_CELLS_JUDGED = 60


class Axis(NamedTuple):
    """The first period's cell, and whether the others follow to its right."""

    row: int
    column: int
    across: bool


def at(cells: Cells, column: int) -> object:
    return cells[column] if column < len(cells) else ""


def word(cell: object) -> str:
    return cell.lower().removesuffix(":") if isinstance(cell, str) else ""


def find_axis(rows: Sequence[Cells], layout: str | None, where: str) -> Axis | None:
    """Figures can look like years, so a heading such as `period`, or else even steps, decides."""
    lone = None
    for top, cells in enumerate(rows[:_ROWS_SEARCHED]):
        columns = [column for column, cell in enumerate(cells[:_CELLS_JUDGED]) if is_period(cell)]
        above = rows[max(top - 5, 0) : top]
        headed = [column for row in above for column, cell in enumerate(row) if word(cell) in TIME_WORDS]
        headed = [column for column in headed if is_period(at(cells, column))]
        if not columns and not headed:
            continue
        across = _likelihood(cells[columns[0] :][:_CELLS_JUDGED]) if columns and layout != "columns" else 0
        downs = {column: _down(rows[top:], column) for column in columns[:5] if layout != "rows"}
        down = max(downs.values(), default=0)
        if headed and layout != "rows" and (down or across < 2 or headed[0] == 0):
            return Axis(top, max(headed, key=lambda column: plain_number(cells[column]) is None), False)
        if across and across == down:
            named = bool(above) and all(word(at(above[-1], column)) for column in columns[1:])
            if not named and columns[0] == 0:
                message = 'the periods can be read across or down; set layout = "rows" or "columns"'
                raise InputError(f"{message}, for where the series stand (--layout in convert)", where)
            across, down = (0, down) if named else (across, 0)
        if across > down:
            return Axis(top, columns[0], True)
        if down:
            return Axis(top, max(downs, key=lambda column: downs[column]), False)
        lone = lone or _lone_period(rows, top, columns, layout)
    return lone


def _down(rows: Sequence[Cells], column: int) -> int:
    near = rows[:_ROWS_SEARCHED]
    if not any(_is_value(cell) for cells in near[:_CELLS_JUDGED] for cell in cells[column + 1 :]):
        return 0
    cells = [at(cells, column) for cells in near]
    filled = [cell for cell in cells if cell != ""]
    if len(filled) < 2 or not is_period(filled[1]):
        return 0
    return _likelihood(cells)


def _likelihood(cells: Cells) -> int:
    """0 if the cells are not periods, 1 if they may be, and 2 if they are spelled or stepped as only periods are."""
    periods = [cell for cell in cells if is_period(cell)]
    if len(periods) < 2 or len(periods) <= sum(map(is_figure, cells)) / 2:
        return 0
    numbers = [plain_number(cell) for cell in periods]
    if None in numbers:
        return 2
    steps = [later - earlier for earlier, later in itertools.pairwise(sorted({n for n in numbers if n is not None}))]
    return 2 if 2 * steps.count(1) > len(steps) else 1


def _is_value(cell: object) -> bool:
    return is_figure(cell) or (isinstance(cell, str) and cell != "" and is_missing(cell))


def _lone_period(rows: Sequence[Cells], top: int, columns: Sequence[int], layout: str | None) -> Axis | None:
    """A table of a single period has its figures beside the period, or below it."""
    if not columns:
        return None
    if layout != "rows" and any(map(_is_value, rows[top][columns[0] + 1 :])):
        return Axis(top, columns[0], False)
    if layout != "columns" and any(_is_value(at(cells, columns[0])) for cells in rows[top + 1 : top + 10]):
        return Axis(top, columns[0], True)
    return None


def is_header(cells: Cells, columns: Sequence[int]) -> bool:
    """Whether a row holds periods where another holds figures."""
    own = [cell for column in columns[:_CELLS_JUDGED] if (cell := at(cells, column)) != ""]
    return all(map(is_period, own)) and _likelihood(own) == 2
