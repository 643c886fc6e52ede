"""Series in columns, or in long form: the periods run down."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from adambank.databank.errors import InputError, listing
from adambank.databank.formats import limits
from adambank.databank.formats.block import Block, Heading, Observations, gather, with_note
from adambank.databank.formats.dates import is_period, period_of, read_times
from adambank.databank.formats.figures import is_figure, is_missing
from adambank.databank.formats.grids.axis import Axis
from adambank.databank.formats.grids.sheet import Sheet, has_values, is_index, is_note
from adambank.databank.formats.labels import (
    IGNORED_WORDS,
    PARTS_OF_YEAR,
    ROLES,
    TEXTS,
    TIME_WORDS,
    TOTAL_WORDS,
    VALUE_WORDS,
    YEAR_WORDS,
    Cells,
    Outline,
    column_labels,
    label,
    word,
)


@dataclass(frozen=True)
class _Columns:
    """What each column holds. `part` is the quarter or month of the year in `time`, and `remarks` are left out."""

    time: int
    part: int | None
    stubs: list[int]
    figures: list[int]
    remarks: list[int] = field(default_factory=list)
    is_long: bool = False


def read_down(sheet: Sheet, axis: Axis) -> list[Block]:
    rows, time = sheet.rows, axis.column
    top = _header_row(rows, axis)
    header = [""] * len(rows[0]) if top is None else rows[top]
    near = range(0 if top is None else max(top - 3, 0), axis.row)
    described = {role: n for n in near if (role := ROLES.get(word(rows[n][time]), "name")) != "name"}
    described = {role: n for role, n in described.items() if not is_note(rows[n])}
    # Above the first period stand headings of the stub, and rows whose period is misspelt.
    early = range(0 if top is None else top + 1, axis.row)
    body = [n for n in early if any(map(is_figure, rows[n][time + 1 :])) or (time and not any(rows[n][time:]))]
    body = [n for n in body if top is not None or not any(rows[n][time:]) or label(rows[n][time])[:1].isdigit()]
    body = [n for n in (*body, *range(axis.row, len(rows))) if n not in described.values()]
    body = [n for n in body if rows[n] != header and not is_note(rows[n]) and not _is_total(rows[n], time)]
    columns = _columns(header, [rows[n] for n in body], time)
    columns = replace(columns, figures=[c for c in columns.figures if not _repeats_time(sheet, header, body, time, c)])
    while body and not is_period(rows[body[-1]][time]) and not has_values(rows[body[-1]], columns.figures):
        body.pop()
    kept, series, periods, stubs = _follow(sheet, header, body, columns)
    if top is not None:
        used = {time, *columns.stubs, *columns.figures}
        sheet.refuse_figures(kept, (c for c in range(time, len(header)) if header[c] == "" and c not in used), "name")
    limits.check_series(len(stubs) * len(columns.figures), sheet.file)
    parts = _parts_of_year(header, columns)
    over = [()] if parts else _labels_over(sheet, top, columns)
    own = columns.figures[: len(over)]
    texts = [[label(rows[described[role]][c]) if role in described else "" for c in own] for role in TEXTS]
    headings = [
        Heading(stub.labels + labels, (), description or stub.description, unit or stub.unit, source or stub.source)
        for stub in stubs
        for labels, description, unit, source in zip(over, *texts, strict=True)
    ]
    periods = [f"{label(year)} {part}" for year in periods for part in parts] or periods
    in_a_row = len(parts) or 1
    times = read_times(periods, lambda index: sheet.place(kept[index // in_a_row], time))
    found = Observations(
        sheet.figures(kept, columns.figures),
        np.array(series, np.int64)[:, None] * len(over) + np.arange(len(over)),
        np.arange(len(times)).reshape(-1, in_a_row),
        sheet.lines(kept),
        np.array(columns.figures, np.int64) + 1,
    )
    blocks = gather(headings, times, found, sheet.file, sheet.name)
    remarks = [label(header[c]) for c in columns.remarks]
    return with_note(blocks, f"left out {listing(remarks)}, with words in place of figures") if remarks else blocks


def _header_row(rows: Sequence[Cells], axis: Axis) -> int | None:
    above = list(reversed(range(axis.row)))
    if worded := [n for n in above if word(rows[n][axis.column]) in TIME_WORDS]:
        return worded[0]
    named = (n for n in above if any(cell != "" for cell in rows[n][axis.column + 1 :]))
    corners = ((n, word(rows[n][axis.column])) for n in named)
    return next((n for n, text in corners if ROLES.get(text, "name") == "name" and not text[:1].isdigit()), None)


def _repeats_time(sheet: Sheet, header: Cells, body: Sequence[int], time: int, column: int) -> bool:
    """Tables may stand side by side, each with its column of periods, but only if they have the same periods."""
    if word(header[column]) != word(header[time]) or word(header[time]) not in TIME_WORDS:
        return False
    filled = [n for n in body if sheet.rows[n][column] != ""]
    if not filled or not all(is_period(sheet.rows[n][column]) for n in filled):
        return False
    if others := [n for n in filled if sheet.rows[n][column] != sheet.rows[n][time]]:
        message = "the row has two different periods; put tables that stand side by side in a sheet or file each"
        raise InputError(message, sheet.place(others[0], column))
    return True


def _is_total(cells: Cells, time: int) -> bool:
    return word(cells[time]) in TOTAL_WORDS or (
        cells[time] == "" and word(cells[0]) in TOTAL_WORDS and time > 0 and any(map(is_figure, cells))
    )


def _columns(header: Cells, body: Sequence[Cells], time: int) -> _Columns:
    titles = list(map(word, header))
    periods = [cells[time] for cells in body if cells[time] != ""]
    repeats = len(set(periods)) < len(periods)
    beside = [c for c in (time + 1, time - 1) if 0 <= c < len(titles) and titles[c] in PARTS_OF_YEAR]
    part = (
        beside[0] if beside and titles[time] not in PARTS_OF_YEAR and _is_part(titles, body, time, beside[0]) else None
    )
    others = [c for c in range(time > 0 and is_index(header, body), len(header)) if c not in (time, part)]
    others = [c for c in others if header[c] != "" or any(cells[c] != "" for cells in body)]
    if len(values := [c for c in others if titles[c] in VALUE_WORDS]) == 1:
        stubs = [c for c in others if c not in values and (header[c] != "" or c < time)]
        if stubs and (
            (repeats and part is None) or all(c < time or titles[c] in ROLES or _holds_text(body, c) for c in stubs)
        ):
            return _Columns(time, part, _identifying(stubs, titles, body, time), values, is_long=True)
    # Left of the periods, named figures are a series, unless the periods repeat, which makes them codes.
    stubs = [c for c in others if c < time and (repeats or titles[c] in ("", *ROLES) or _holds_text(body, c))]
    for c in (c for c in others if c > time):
        if not _holds_text(body, c) or (header[c] != "" and not repeats and titles[c] not in ROLES):
            break
        stubs.append(c)
    unnamed = not any(header[time + 1 :])
    figures = [c for c in others if c not in stubs and (header[c] != "" or unnamed)]
    remarks = [c for c in figures if _holds_only_words(body, c)]
    stubs += [c for c in remarks if titles[c] in ROLES]
    figures = sorted(set(figures) - set(remarks))
    return _Columns(
        time, part, _identifying(stubs, titles, body, time), figures, [c for c in remarks if c not in stubs]
    )


def _parts_of_year(header: Cells, columns: _Columns) -> list[str]:
    """The headings of a table with a row a year and a column for every quarter or month. Otherwise nothing."""
    if word(header[columns.time]) not in YEAR_WORDS or len(columns.figures) not in (4, 12):
        return []
    parts = [label(header[c]) for c in columns.figures]
    periods = {period_of(f"2000 {part}") for part in parts}
    return parts if len(periods) == len(parts) and all(one and one.frequency == len(parts) for one in periods) else []


def _is_part(titles: Sequence[str], body: Sequence[Cells], time: int, column: int) -> bool:
    years = [label(cells[time]) for cells in body if cells[time] != ""]
    parts = {label(cells[column]) for cells in body} - {""}
    if not 0 < len(parts) <= 12 or any(map(is_period, parts)):
        return False
    return titles[time] in YEAR_WORDS or (len(parts) > 1 and len(set(years)) < len(body))


def _identifying(stubs: Sequence[int], titles: Sequence[str], body: Sequence[Cells], time: int) -> list[int]:
    """Flags and remarks are no part of what a series is. Nor is anything else, where the names alone are enough."""
    stubs = [c for c in stubs if titles[c] not in IGNORED_WORDS | TIME_WORDS]
    names = [c for c in stubs if ROLES.get(titles[c]) == "name"]
    if names and len({(cells[names[0]], cells[time]) for cells in body}) == len(body):
        return [c for c in stubs if titles[c] in ROLES or c < names[0]]
    return stubs


def _holds_text(body: Sequence[Cells], column: int) -> bool:
    """A column of figures with a typing error in it must not pass for labels."""
    cells = [cell for row in body[:500] if not is_missing(str(cell := row[column]))]
    return 2 * sum(map(is_figure, cells)) < len(cells) and any(re.search(r"[^\W\d]", str(cell)) for cell in cells)


def _holds_only_words(body: Sequence[Cells], column: int) -> bool:
    found = False
    for cells in body:
        if (cell := cells[column]) != "" and not (isinstance(cell, str) and is_missing(cell)):
            if not isinstance(cell, str) or not cell[0].isalpha() or re.search(r"\d|^inf$", cell):
                return False
            found = found or any(map(is_period, cells[:column]))  # a footnote's words do not count
    return found


def _follow(
    sheet: Sheet, header: Cells, body: Sequence[int], columns: _Columns
) -> tuple[list[int], list[int], list[object], list[Heading]]:
    """The rows of figures; for each, the number of its stub's heading and its period; and those headings."""
    outline, time, part = Outline([word(header[c]) for c in columns.stubs]), columns.time, columns.part
    numbers: dict[tuple[str, ...], int] = {}
    kept, series, periods, headings = [], [], [], []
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
            periods.append(period if part is None else _joined(period, cells[part], word(header[part])))
    return kept, series, periods, headings


def _joined(year: object, part: object, title: str) -> str:
    return f"{label(year)} {PARTS_OF_YEAR[title] if label(part).isdecimal() else ''}{label(part)}"


def _labels_over(sheet: Sheet, top: int | None, columns: _Columns) -> list[tuple[str, ...]]:
    """The header's labels, with those of the rows over it where they are needed to tell the columns apart."""
    if top is None or columns.is_long:
        return [()] * len(columns.figures)
    names = [label(sheet.rows[top][c]) for c in columns.figures]
    if len(set(names)) == len(names):
        return [(name,) if name else () for name in names]
    return column_labels([*sheet.rows_over(top, columns.time + 1), sheet.rows[top]], columns.figures)
