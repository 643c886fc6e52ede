"""Series in columns, or in long form: the periods run down."""

import itertools
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from adambank.databank.errors import InputError, listing
from adambank.databank.formats import limits
from adambank.databank.formats.block import Heading, Observations, gather
from adambank.databank.formats.cells.dates import is_period, period_of, plain_number
from adambank.databank.formats.cells.figures import is_figure
from adambank.databank.formats.cells.labels import (
    ABOUT_WORDS,
    PARTS_OF_YEAR,
    ROLES,
    TIME_WORDS,
    TOTAL_WORDS,
    YEAR_WORDS,
    Cells,
    Outline,
    is_total_word,
    label,
    word,
)
from adambank.databank.formats.grids.flagged import looks_like_figure, period_flags
from adambank.databank.formats.grids.layouts.account import Table
from adambank.databank.formats.grids.layouts.axis import Axis
from adambank.databank.formats.grids.layouts.header import former_header, header_row, headings_of, labels_over
from adambank.databank.formats.grids.layouts.periods import (
    century_notes,
    is_named_part,
    letter_of,
    times_of,
    with_letter,
    with_years,
)
from adambank.databank.formats.grids.layouts.roles import Roles, roles_of
from adambank.databank.formats.grids.sheet import Flagging, Sheet, has_values, is_listed, is_note, is_value


def read_down(sheet: Sheet, axis: Axis) -> Table:
    rows, time = sheet.rows, axis.column
    top = header_row(rows, axis)
    header = [""] * len(rows[0]) if top is None else rows[top]
    near = range(0 if top is None else max(top - 3, 0), axis.row)
    described = {role: n for n in near if (role := ROLES.get(word(rows[n][time]), "name")) != "name"}
    described = {role: n for role, n in described.items() if not is_note(rows[n])}
    body = [n for n in _body(sheet, axis, top) if n not in described.values() and rows[n] != header]
    columns = roles_of(sheet, header, [rows[n] for n in body], time)
    twins = [c for c in columns.figures if c not in sheet.given and _repeats_time(sheet, header, body, time, c)]
    columns = replace(columns, figures=[c for c in columns.figures if c not in twins])
    while body and not is_period(rows[body[-1]][time]) and not has_values(rows[body[-1]], columns.figures):
        body.pop()
    kept, series, periods, stubs = _follow(sheet, header, body, columns)
    read = [c for c in (time, columns.part, *twins, *columns.figures) if c is not None]
    if top is not None:
        _refuse_lost_rows(sheet, top, columns)
        used = {*read, *columns.stubs, *columns.reasons}
        sheet.refuse_figures(kept, (c for c in range(time, len(header)) if header[c] == "" and c not in used), "name")
    limits.check_series(len(stubs) * len(columns.figures), sheet.file)
    parts = _parts_of_year(header, columns) or _years_over_parts(sheet, header, columns, periods)
    over = [()] if parts else labels_over(sheet, top, columns)
    headings = headings_of(sheet, stubs, over, described, columns, former_header(sheet, axis, top, columns))
    if parts:
        beside = with_letter(list(map(label, periods)), _letter(sheet, header, time))
        periods = [f"{one} {other}" for one in beside for other in parts]
    in_a_row = len(parts) or 1
    remedy = f', or set columns = {{ quarter = "{sheet.letter(time)}" }} or the same with month'
    times = times_of(periods, _letter(sheet, header, time), lambda at: sheet.place(kept[at // in_a_row], time), remedy)
    flags = sheet.flags_beside(kept, columns.figures, {*read, *columns.stubs}, header)
    flags |= {} if columns.flags is None else dict.fromkeys(columns.figures, columns.flags)
    figures = sheet.figures(kept, columns.figures, Flagging(flags, period_flags((n, rows[n][time]) for n in kept), {}))
    found = Observations(
        figures.values,
        np.array(series, np.int64)[:, None] * len(over) + np.arange(len(over)),
        np.arange(len(times)).reshape(-1, in_a_row),
        sheet.lines(kept),
        sheet.columns(columns.figures),
        figures.status,
    )
    notes = [*columns.notes, *figures.notes, *century_notes(periods), *_notes_on_sections(sheet, header, kept)]
    if numbers := [text for labels in over for text in labels if looks_like_figure(text)]:
        notes.append(f"took {listing(numbers, 3)} in {sheet.row_name(top or 0)} for headings, not for figures")
    where = " and column ".join(sheet.letter(c) for c in (time, columns.part) if c is not None)
    return Table(
        gather(headings, times, found, sheet.file, sheet.name),
        f"down column {where}, from {sheet.row_name(axis.row)}" + (", and across the heading" * bool(parts)),
        kept,
        [*described.values(), *(n for n, cells in enumerate(rows) if cells == header)],
        [*read, *flags.values()],
        columns.stubs,
        header,
        columns.reasons,
        notes,
    )


def _body(sheet: Sheet, axis: Axis, top: int | None) -> list[int]:
    """Above the first period stand headings of the stub, and rows whose period is misspelt or left out."""
    rows, time = sheet.rows, axis.column
    early = range(0 if top is None else top + 1, axis.row)
    body = [n for n in early if _has_figures(rows[n], time) or (time and not any(rows[n][time:]))]
    body = [n for n in body if top is not None or not any(rows[n][time:]) or _may_be_data(rows[n], time)]
    return [
        n
        for n in (*body, *range(axis.row, len(rows)))
        if not _is_total(rows[n], rows[top or 0], time) and (not is_note(rows[n]) or _is_listed(rows[n], time))
    ]


def _has_figures(cells: Cells, time: int) -> bool:
    """A row of units may have a number among its words, such as 1000."""
    filled = [cell for cell in cells[time + 1 :] if cell != ""]
    is_about = word(cells[time]) in ABOUT_WORDS or (cells[time] == "" and 2 * sum(map(is_value, filled)) < len(filled))
    return any(map(is_figure, filled)) and not is_about


def _may_be_data(cells: Cells, time: int) -> bool:
    return cells[time] == "" or label(cells[time])[:1].isdigit()


def _is_listed(cells: Cells, time: int) -> bool:
    return is_period(cells[time]) and is_listed(cells, [c for c in range(len(cells)) if c != time])


def _refuse_lost_rows(sheet: Sheet, top: int, columns: Roles) -> None:
    """A row of figures with a misspelt period must not pass for the heading, nor the rows over it for titles."""
    corner = label(sheet.rows[top][columns.time])
    if word(corner) in TIME_WORDS or not all(is_figure(sheet.rows[top][c]) for c in columns.figures):
        return
    if any(map(str.isdigit, corner)) or any(is_period(cells[columns.time]) for cells in sheet.rows[:top]):
        message = f"{corner!r} is not a period (write 2020, 2020Q1 or 2020M01), or set `range` to leave the row out"
        raise InputError(message, sheet.place(top, columns.time))


def _letter(sheet: Sheet, header: Cells, column: int) -> str:
    """Q, M or H, if the column is said to hold such periods."""
    return PARTS_OF_YEAR.get(sheet.given.get(column, "")) or PARTS_OF_YEAR.get(word(header[column]), "")


def _repeats_time(sheet: Sheet, header: Cells, body: Sequence[int], time: int, column: int) -> bool:
    """Tables may stand side by side, each with its column of periods, but only if they have the same periods."""
    is_twin = word(header[column]) == word(header[time]) and word(header[time]) in TIME_WORDS
    stands_apart = column > time + 1 and header[column - 1] == ""
    if not is_twin and not stands_apart and word(header[column]) not in TIME_WORDS:
        return False
    filled = [n for n in body if sheet.rows[n][column] != ""]
    if not filled or not all(is_period(sheet.rows[n][column]) for n in filled):
        return False
    if not is_twin:  # it is a series, unless it counts other years and has figures beside it
        years = [plain_number(sheet.rows[n][column]) or 0 for n in filled]
        counts = {later - earlier for earlier, later in itertools.pairwise(years)} in ({1}, {-1})
        if not counts or column + 1 == sheet.width or not plain_number(sheet.rows[filled[0]][time]):
            return False
    if others := [n for n in filled if sheet.rows[n][column] != sheet.rows[n][time]]:
        message = "the row has two different periods; read tables that stand side by side with a `range` each"
        raise InputError(message, sheet.place(others[0], column))
    return is_twin


def _is_total(cells: Cells, header: Cells, time: int) -> bool:
    """A series may be called Total too. Under a year that is written once, it has a quarter or a month."""
    if time + 1 < len(cells) and word(header[time + 1]) in PARTS_OF_YEAR and word(cells[time + 1]) in TOTAL_WORDS:
        return True
    if cells[time] != "" or time == 0 or word(cells[0]) not in TOTAL_WORDS:
        return is_total_word(cells[time])
    beside = [c for c in (time - 1, time + 1) if 0 < c < len(cells) and cells[c] != ""]
    has_part = any(word(header[c]) in TIME_WORDS or is_named_part(label(cells[c])) for c in beside)
    return not has_part and any(map(is_figure, cells))


def _parts_of_year(header: Cells, columns: Roles) -> list[str]:
    """The headings of a table with a row a year and a column for every quarter or month. Otherwise nothing."""
    if word(header[columns.time]) not in YEAR_WORDS or len(columns.figures) not in (4, 12):
        return []
    parts = [label(header[c]) for c in columns.figures]
    periods = {period_of(f"2000 {part}") for part in parts}
    return parts if len(periods) == len(parts) and all(one and one.frequency == len(parts) for one in periods) else []


def _years_over_parts(sheet: Sheet, header: Cells, columns: Roles, periods: Sequence[object]) -> list[str]:
    """The headings of a table with a column a year, whose rows the user says are quarters or months."""
    if columns.time not in sheet.holding("quarter", "month") or any(map(is_period, periods)):
        return []
    return [label(header[c]) for c in columns.figures]


def _notes_on_sections(sheet: Sheet, header: Cells, kept: Sequence[int]) -> list[str]:
    """A heading that comes again under a title may start another table."""
    titles = (n - 1 for n in range(kept[0] + 2, kept[-1]) if sheet.rows[n] == header) if kept else ()
    return [
        f"read the figures under {sheet.row_name(n)} ({sheet.quoted(n)}) into the series above it; "
        "if they are other series, read the tables with a `range` each"
        for n in titles
        if not any(map(is_figure, sheet.rows[n])) and not is_note(sheet.rows[n])
    ]


def _follow(
    sheet: Sheet, header: Cells, body: Sequence[int], columns: Roles
) -> tuple[list[int], list[int], list[object], list[Heading]]:
    """The rows of figures; for each, the number of its stub's heading and its period; and those headings."""
    outline, time, part = Outline(sheet.titles(header, columns.stubs)), columns.time, columns.part
    numbers: dict[tuple[str, ...], int] = {}
    kept, series, headings = [], [], []
    periods: list[object] = []
    period: object = ""
    for n in body:
        cells = sheet.rows[n]
        own = [label(cells[c]) for c in columns.stubs]
        labels = outline.follow(own)
        inner = part is not None or any(text for c, text in zip(columns.stubs, own, strict=True) if c > time)
        period = period if cells[time] == "" and inner else cells[time]
        if any(cells[c] != "" for c in columns.figures) or (is_period(period) and (not own or own[-1])):
            if (key := outline.key(labels)) not in numbers:
                numbers[key] = len(numbers)
                headings.append(outline.heading(labels))
            elif (unit := outline.unit(labels)) and (first := headings[numbers[key]]).unit not in ("", unit):
                raise InputError(f"{first} has the unit {unit} here, but {first.unit} above", sheet.place(n, time))
            kept.append(n)
            series.append(numbers[key])
            periods.append(period)
    if part is not None and kept:
        parts = [label(sheet.rows[n][part]) for n in kept]
        letter = _letter(sheet, header, part) or letter_of(parts)
        if not letter and any(map(str.isdecimal, parts)):
            message = f"column {sheet.letter(part)} can hold quarters or months; call it quarter or month in `columns`"
            raise InputError(message, sheet.where)
        parts = with_letter(parts, letter)
        years = [label(sheet.rows[n][time]) for n in kept]
        for at, (before, row) in enumerate(itertools.pairwise([-1, *kept])):  # a year may have a row to itself
            if not years[at] and row - before > 1 and is_period(periods[at]):
                years[at] = label(periods[at])
        periods = [*with_years(years, parts, series, lambda at: sheet.place(kept[at], time))]
    return kept, series, periods, headings
