"""Series in rows: the periods run across."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from databank.formats import limits
from databank.formats.axis import Axis, is_header
from databank.formats.block import NAME, Block, Heading, Observations, gather
from databank.formats.dates import is_period, read_times
from databank.formats.figures import is_figure
from databank.formats.labels import ROLES, Cells, Outline, column_labels, label, word
from databank.formats.sheet import Sheet, has_values, is_index, is_note


def read_across(sheet: Sheet, axis: Axis) -> Iterator[Block]:
    """Tables may stand below one another, each with its own row of periods."""
    rows, left = sheet.rows, axis.column
    while left > 1 and re.fullmatch(r"[12]\S*\d", label(rows[axis.row][left - 1])):
        left -= 1  # a misspelt first period must not pass for the heading of a stub
    corners = (list(rows[axis.row][:left]), [""] * left)
    later = range(axis.row + 1, len(rows))
    tops = [axis.row, *(n for n in later if list(rows[n][:left]) in corners and is_header(rows[n][left:]))]
    for top, end in zip(tops, [*tops[1:], len(rows)], strict=True):
        yield from _table(sheet, top, end, left)


def _table(sheet: Sheet, top: int, end: int, left: int) -> list[Block]:
    header, start = sheet.rows[top], top + 1
    while start < end and _is_subheading(sheet.rows[start], left):
        start += 1
    described = [c for c in range(left, len(header)) if word(header[c]) in ROLES]
    stubs = [*range(is_index(header, sheet.rows[start:end]), left), *described]
    below = sheet.rows[top + 1 : start]
    periods = _periods(header, below, left)
    columns = list(periods)
    repeats = len(set(periods.values())) < len(periods)  # so other rows of headings must tell the columns apart
    over = column_labels([*sheet.rows_over(top, left), *below] if repeats else [], columns)
    groups = {labels: number for number, labels in enumerate(dict.fromkeys(over))}
    kept, headings = _series(sheet, range(start, end), Outline([word(header[c]) for c in stubs]), stubs, columns)
    limits.check_series(len(headings) * len(groups), sheet.file)
    sheet.refuse_figures(kept, (c for c in range(left, len(header)) if header[c] == "" and c not in periods), "period")
    times = read_times(list(periods.values()), lambda index: sheet.place(top, columns[index]))
    found = Observations(
        sheet.figures(kept, columns),
        np.arange(len(kept))[:, None] * len(groups) + np.array([groups[labels] for labels in over]),
        np.arange(len(columns)),
        sheet.lines(kept),
        np.array(columns) + 1,
    )
    headings = [Heading(one.labels + labels, *one[1:]) for one in headings for labels in groups]
    return gather(headings, times, found, sheet.file, sheet.name)


def _is_subheading(cells: Cells, left: int) -> bool:
    return not any(cells[:left]) and not any(map(is_figure, cells))


def _periods(header: Cells, below: Sequence[Cells], left: int) -> dict[int, object]:
    """What heads each column of figures. Words after the last period, such as Total, head none."""
    last = max(c for c, cell in enumerate(header) if is_period(cell) or label(cell)[:1].isdigit())
    periods: dict[int, object] = {}
    for column in range(left, len(header)):
        if header[column] == "":
            if column - 1 in periods and any(cells[column] != "" for cells in below):
                periods[column] = periods[column - 1]
        elif column <= last and word(header[column]) not in ROLES:
            periods[column] = header[column]
    return periods


def _series(
    sheet: Sheet, rows: range, outline: Outline, stubs: Sequence[int], columns: Sequence[int]
) -> tuple[list[int], list[Heading]]:
    """The rows that are series, as against headings and footnotes."""
    body = [n for n in rows if not is_note(sheet.rows[n])]
    while body and not has_values(sheet.rows[body[-1]], columns) and not _is_bare_series(sheet, body[-1], stubs):
        body.pop()
    kept, headings = [], []
    for n in body:
        cells = sheet.rows[n]
        labels = outline.follow([label(cells[c]) for c in stubs])
        if any(cells[c] != "" for c in columns) or outline.names_a_series(labels):
            kept.append(n)
            headings.append(outline.heading(labels))
    return kept, headings


def _is_bare_series(sheet: Sheet, row: int, stubs: Sequence[int]) -> bool:
    """A name with no figures at the table's foot is a series, unless an empty row sets it apart."""
    name = next((text for c in stubs if (text := label(sheet.rows[row][c]))), "")
    return bool(NAME.fullmatch(name)) and name.lower() not in ROLES and sheet.numbers[row] == sheet.numbers[row - 1] + 1
