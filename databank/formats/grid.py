"""Read series from a grid of cells: in rows, in columns or in long form, under titles and above footnotes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from databank.bank import Floats
from databank.errors import InputError, Place
from databank.formats import limits
from databank.formats.axis import TIME_WORDS, Axis, Cells, at, find_axis, is_header, word
from databank.formats.block import NAME, Block, Observations, cell_place, gather
from databank.formats.dates import is_period, read_times
from databank.formats.figures import GEKKO_MISSING, Notation, is_figure, is_missing, read_figures
from databank.formats.labels import IGNORED_WORDS, ROLES, VALUE_WORDS, Outline, column_labels, heading, label
from databank.formats.records import FOOTNOTE


@dataclass(frozen=True)
class Sheet:
    """The rows that hold something, and the number of each. A text file's sheet has no name."""

    file: str
    name: str
    rows: Sequence[Cells]
    numbers: Sequence[int]
    notation: Notation

    def place(self, row: int, column: int) -> Place:
        return cell_place(self.file, self.name, self.numbers[row], column + 1)


def read_sheet(sheet: Sheet, layout: str | None = None) -> list[Block]:
    """Nothing if the sheet has no periods."""
    axis = find_axis(sheet.rows, layout, f"{sheet.file}, sheet {sheet.name}" if sheet.name else sheet.file)
    if axis is None:
        return []
    width = max(map(len, sheet.rows))
    limits.check_cells(len(sheet.rows) * width, sheet.file)
    sheet = replace(sheet, rows=[[*row, *[""] * (width - len(row))] if len(row) < width else row for row in sheet.rows])
    blocks = list(_across(sheet, axis)) if axis.across else _down(sheet, axis)
    titles = (re.fullmatch(r"(?is)(?:units?|enhed): *(\w.*)", str(row[0])) for row in sheet.rows[: axis.row])
    if unit := next((found[1] for found in titles if found), ""):
        return [replace(b, headings=[h._replace(unit=h.unit or unit) for h in b.headings]) for b in blocks]
    return blocks


def _across(sheet: Sheet, axis: Axis) -> Iterator[Block]:
    """Tables may stand below one another, each with its own row of periods."""
    rows, left = sheet.rows, axis.column
    columns = range(left, len(rows[axis.row]))
    corners = (list(rows[axis.row][:left]), [""] * left)
    tops = [axis.row]
    tops += [
        n for n in range(axis.row + 1, len(rows)) if list(rows[n][:left]) in corners and is_header(rows[n], columns)
    ]
    for top, end in zip(tops, [*tops[1:], len(rows)], strict=True):
        yield from _table_across(sheet, top, end, left)


def _table_across(sheet: Sheet, top: int, end: int, left: int) -> list[Block]:
    rows, header = sheet.rows, sheet.rows[top]
    last = max(c for c, cell in enumerate(header) if is_period(cell) or label(cell)[:1].isdigit())
    described = [c for c in range(left, len(header)) if word(header[c]) in ROLES]
    columns = [c for c in range(left, last + 1) if header[c] != "" and c not in described]
    stubs = [c for c in (*range(left), *described) if not _counts_rows(rows[top:end], c)]
    outline = Outline([word(header[c]) for c in stubs])
    body = [n for n in range(top + 1, end) if not _is_note(rows[n])]
    while body and not _has_values(rows[body[-1]], columns) and not _is_bare_series(sheet, body[-1], stubs):
        body.pop()
    kept, headings = [], []
    for n in body:
        labels = outline.follow([label(rows[n][c]) for c in stubs])
        if any(rows[n][c] != "" for c in columns) or outline.names_a_series(labels):
            kept.append(n)
            headings.append(outline.heading(labels))
    upper = _upper_rows(rows, top, left)
    nested = bool(upper) and any(rows[upper[0]][c] == "" for c in columns[1:])
    if not nested and upper and len({header[c] for c in columns}) == len(columns):
        upper = []  # remarks over single years, such as "forecast"
    over = column_labels([rows[n] for n in upper], columns)
    if len({(labels, header[c]) for labels, c in zip(over, columns, strict=True)}) == len({header[c] for c in columns}):
        over = over if len(set(over)) == 1 else [()] * len(columns)
    groups = {labels: number for number, labels in enumerate(dict.fromkeys(over))}
    limits.check_series(len(headings) * len(groups), sheet.file)
    _refuse_unheaded(sheet, kept, [c for c in range(left, len(header)) if header[c] == ""], "period")
    found = Observations(
        _figures(sheet, kept, columns),
        np.arange(len(kept))[:, None] * len(groups) + np.array([groups[labels] for labels in over]),
        np.arange(len(columns)),
        np.array([sheet.numbers[n] for n in kept], np.int64)[:, None],
        np.array(columns) + 1,
    )
    times = read_times([header[c] for c in columns], lambda index: sheet.place(top, columns[index]))
    headings = [one._replace(labels=one.labels + labels) for one in headings for labels in groups]
    return gather(headings, times, found, sheet.file, sheet.name)


def _down(sheet: Sheet, axis: Axis) -> list[Block]:
    rows, time = sheet.rows, axis.column
    names_row = _names_row(rows, axis)
    header = [""] * len(rows[0]) if names_row is None else rows[names_row]
    start = 0 if names_row is None else names_row + 1
    described = {ROLES[word(rows[n][time])]: n for n in range(axis.row) if word(rows[n][time]) in ROLES}
    described = {role: n for role, n in described.items() if role != "name" and n >= start - 4 and any(rows[n][1:])}
    body = [n for n in range(start, len(rows)) if not _is_note(rows[n]) and rows[n] != header]
    body = [n for n in body if n >= axis.row or (time > 0 and not any(rows[n][time:]))]
    stubs, columns = _stubs_and_values([rows[n] for n in body], header, time, names_row is not None)
    while body and not is_period(rows[body[-1]][time]) and not _has_values(rows[body[-1]], columns):
        body.pop()
    body = [n for n in body if word(rows[n][time]) not in ("total", "sum", "i alt", "average", "gennemsnit")]
    outline = Outline([word(header[c]) for c in stubs])
    keys: dict[tuple[str, ...], int] = {}
    kept, series, periods, stub_headings = [], [], [], []
    period: object = ""
    for n in body:
        cells = rows[n]
        own = [label(cells[c]) for c in stubs]
        labels, filled = outline.follow(own), any(cells[c] != "" for c in columns)
        inherits = cells[time] == "" and any(text for c, text in zip(stubs, own, strict=True) if c > time)
        period = period if inherits else cells[time]
        if filled or (is_period(period) and (not stubs or own[-1])):
            if (key := outline.key(labels)) not in keys:
                keys[key] = len(keys)
                stub_headings.append(outline.heading(labels))
            kept.append(n)
            series.append(keys[key])
            periods.append(period)
    if names_row is not None:
        used = {*stubs, *columns}
        _refuse_unheaded(
            sheet, kept, [c for c in range(time + 1, len(header)) if c not in used and header[c] == ""], "name"
        )
    levels = [] if names_row is None else [*_upper_rows(rows, names_row, max(time, 0) + 1), names_row]
    is_long = bool(stubs) and len(columns) == 1 and word(header[columns[0]]) in VALUE_WORDS
    over = column_labels([] if is_long else [rows[n] for n in levels], columns)
    limits.check_series(len(keys) * len(columns), sheet.file)
    texts = [{role: label(rows[n][c]) for role, n in described.items()} for c in columns]
    headings = [heading(stub, labels, own) for stub in stub_headings for labels, own in zip(over, texts, strict=True)]
    found = Observations(
        _figures(sheet, kept, columns),
        np.array(series, np.int64)[:, None] * len(columns) + np.arange(len(columns)),
        np.arange(len(kept))[:, None],
        np.array([sheet.numbers[n] for n in kept], np.int64)[:, None],
        np.array(columns, np.int64) + 1,
    )
    times = read_times(periods, lambda index: sheet.place(kept[index], time))
    return gather(headings, times, found, sheet.file, sheet.name)


def _names_row(rows: Sequence[Cells], axis: Axis) -> int | None:
    """The row that heads the columns, if there is one."""
    above = [n for n in reversed(range(axis.row)) if any(cell != "" for cell in rows[n][axis.column + 1 :])]
    if worded := [n for n in reversed(range(axis.row)) if word(rows[n][axis.column]) in TIME_WORDS]:
        first = worded[0]
        for n in range(first + 1, axis.row):
            if label(rows[n][axis.column])[:1].isdigit():  # a misspelt first period must not pass for a title
                return n
        return first
    return next((n for n in above if ROLES.get(word(rows[n][axis.column]), "name") == "name"), None)


def _stubs_and_values(body: Sequence[Cells], header: Cells, time: int, headed: bool) -> tuple[list[int], list[int]]:
    """Which columns hold labels, and which hold figures."""
    others = [c for c in range(len(header)) if c != time and word(header[c]) not in IGNORED_WORDS | TIME_WORDS]
    others = [c for c in others if c > time or not _counts_rows([header, *body], c)]
    if len(named := [c for c in others if word(header[c]) in VALUE_WORDS]) == 1:
        stubs = [c for c in others if c not in named and (header[c] != "" or c < time)]
        periods = [cells[time] for cells in body]
        if len(set(periods)) < len(periods) or all(c < time or _holds_text(body, c) for c in stubs):
            return stubs, named
    stubs = [c for c in others if c < time and (word(header[c]) in ROLES or not _is_series(body, header, c, time))]
    for c in (c for c in others if c > time):
        if not _holds_text(body, c):
            break
        stubs.append(c)
    stubs += [c for c in others if c not in stubs and word(header[c]) in ROLES and _holds_text(body, c)]
    columns = [c for c in others if c not in stubs]
    if headed:
        return stubs, [c for c in columns if header[c] != ""]
    return stubs, [c for c in columns if _has_values([cells[c] for cells in body], range(len(body)))]


def _is_series(body: Sequence[Cells], header: Cells, column: int, time: int) -> bool:
    """Left of the periods, named figures are a series, unless the periods repeat, which makes them codes."""
    periods = [cells[time] for cells in body]
    return header[column] != "" and len(set(periods)) == len(periods) > 1 and not _holds_text(body, column)


def _holds_text(body: Sequence[Cells], column: int) -> bool:
    """A column of figures with a typing error in it must not pass for labels."""
    cells = [cell for row in body[:500] if not is_missing(str(cell := row[column]))]
    return 2 * sum(map(is_figure, cells)) < len(cells) and any(re.search(r"[^\W\d]", str(cell)) for cell in cells)


def _counts_rows(rows: Sequence[Cells], column: int) -> bool:
    """The index that pandas or R writes: no heading, and whole numbers, beside other labels."""
    texts = [label(cells[column]) for cells in rows[1:50] if any(cell != "" for cell in cells[1:])]
    unnamed = column == 0 and word(rows[0][0]) in ("", "unnamed: 0", "index") and word(at(rows[0], 1)) != ""
    return unnamed and not is_period(rows[0][1]) and all(text.isdecimal() for text in texts)


def _upper_rows(rows: Sequence[Cells], below: int, left: int) -> list[int]:
    """The rows of headings over a header. Unlike titles, they leave the stub empty."""
    top = below
    while top > 0 and left > 0 and not any(rows[top - 1][:left]):
        top -= 1
    return list(range(top, below))


def _is_note(cells: Cells) -> bool:
    return isinstance(cells[0], str) and bool(FOOTNOTE.match(cells[0])) and sum(map(is_figure, cells)) < 2


def _has_values(cells: Cells, columns: Sequence[int]) -> bool:
    return any(is_figure(cells[c]) or (cells[c] != "" and is_missing(str(cells[c]))) for c in columns)


def _is_bare_series(sheet: Sheet, row: int, stubs: Sequence[int]) -> bool:
    """A name with no figures at the table's foot is a series, unless an empty row sets it apart."""
    name = next((text for c in stubs if (text := label(sheet.rows[row][c]))), "")
    return bool(NAME.fullmatch(name)) and name.lower() not in ROLES and sheet.numbers[row] == sheet.numbers[row - 1] + 1


def _refuse_unheaded(sheet: Sheet, rows: Sequence[int], columns: Sequence[int], lacking: str) -> None:
    for column in columns:
        for row in rows:
            if is_figure(cell := sheet.rows[row][column]):
                hint = "" if sheet.name else "; does a figure or a label hold the separator?"
                raise InputError(f"{label(cell)} stands in a column with no {lacking}{hint}", sheet.place(row, column))


def _figures(sheet: Sheet, rows: Sequence[int], columns: Sequence[int]) -> Floats:
    def place(index: int) -> Place | str:
        row, column = rows[index // len(columns)], columns[index % len(columns)]
        return sheet.place(row, column) if sheet.name else f"{sheet.place(row, column)}, column {column + 1}"

    cells = [cells[column] for cells in map(sheet.rows.__getitem__, rows) for column in columns]
    figures = read_figures(cells, sheet.notation, place).reshape(len(rows), len(columns))
    figures[figures == GEKKO_MISSING] = np.nan
    return figures
