"""Series in rows: the periods run across."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from adambank.databank.errors import listing
from adambank.databank.formats import limits
from adambank.databank.formats.block import NAME, Block, Heading, Observations, gather, with_note
from adambank.databank.formats.dates import is_period, period_of, plain_number, read_times
from adambank.databank.formats.figures import is_figure, is_missing
from adambank.databank.formats.grids.axis import Axis, is_header
from adambank.databank.formats.grids.sheet import Sheet, has_values, is_index, is_note, is_value
from adambank.databank.formats.labels import ROLES, Cells, Outline, column_labels, label, word

_YEARS_APART = 50  # past this, a row under a table holds figures that only look like years
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")


def read_across(sheet: Sheet, axis: Axis) -> Iterator[Block]:
    """Tables may stand below one another, each with its own row of periods."""
    left = axis.column
    while left > 1 and _has_lost_its_period(sheet, axis.row, left - 1):
        left -= 1
    tops = [axis.row]
    for row in range(axis.row + 1, len(sheet.rows)):
        if _starts_a_table(sheet, row, tops[-1], left):
            tops.append(row)
    for top, end in zip(tops, [*tops[1:], len(sheet.rows)], strict=True):
        yield from _table(sheet, top, end, left)


def _has_lost_its_period(sheet: Sheet, top: int, column: int) -> bool:
    """Figures under a misspelt or empty first period must not pass for labels."""
    title = label(sheet.rows[top][column])
    if re.fullmatch(r"[12]\S*\d", title):
        return True
    body = [cells for cells in sheet.rows[top + 1 :] if cells[column] != ""]
    if not body or not all(is_value(cells[column]) and not re.match(r"0\d", str(cells[column])) for cells in body):
        return False
    if not is_missing(title) and not title.startswith("#"):
        return bool(_YEAR.search(title))
    # Codes need no heading, where the labels before them are not enough to tell the rows apart.
    stubs = {tuple(cells[:column]) for cells in body if cells[column - 1] != ""}
    return len(stubs) == len(body)


def _starts_a_table(sheet: Sheet, row: int, top: int, left: int) -> bool:
    """A row of periods with the corner of the table above, with none, or with another after an empty row."""
    cells, header = sheet.rows[row], sheet.rows[top]
    if cells[:left] == header[:left] or not any(cells[:left]):
        return is_header(cells[left:])
    if cells[left:] == header[left:] and NAME.fullmatch(label(cells[left - 1])):
        return False  # a series that counts the years, as ADAM's tid does
    has_title = row - 1 > top and all(cell == "" for cell in sheet.rows[row - 1][left:])
    above = row - 2 if has_title else row - 1
    stands_apart = sheet.numbers[row] - sheet.numbers[above] > row - above
    own, known = plain_number(cells[left]), plain_number(header[left])
    is_near = own is None or known is None or abs(own - known) <= _YEARS_APART
    return stands_apart and is_near and is_header(cells[left:])


def _table(sheet: Sheet, top: int, end: int, left: int) -> list[Block]:
    header, start = sheet.rows[top], top + 1
    while start < end and _is_subheading(sheet.rows[start], left):
        start += 1
    described = [c for c in range(left, len(header)) if word(header[c]) in ROLES]
    stubs = [*range(is_index(header, sheet.rows[start:end]), left), *described]
    below = sheet.rows[top + 1 : start]
    periods = _periods(header, below, left)
    columns = list(periods)
    if len(below) == 1 and _are_parts(below[0], periods):
        periods = {c: f"{label(year)} {below[0][c]}" for c, year in periods.items()}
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
    others = [c for c in range(left, len(header)) if c not in periods and c not in described]
    left_out = [label(header[c]) for c in others if any(is_figure(sheet.rows[n][c]) for n in kept)]
    blocks = gather(headings, times, found, sheet.file, sheet.name)
    return with_note(blocks, f"left out {listing(left_out)}, under no period") if left_out else blocks


def _is_subheading(cells: Cells, left: int) -> bool:
    return not any(cells[:left]) and not any(map(is_figure, cells))


def _periods(header: Cells, below: Sequence[Cells], left: int) -> dict[int, object]:
    """What heads each column of figures. Words after the last period, such as Total, head none."""
    last = max(c for c, cell in enumerate(header) if is_period(cell) or label(cell)[:1].isdigit())
    known = set(_YEAR.findall(" ".join(map(label, header[: last + 1]))))
    # But `Estimate 2021` is a misspelt period, unless 2021 has a column, as it has beside `Growth 2021`.
    last = max([last, *(c for c in range(last, len(header)) if set(_YEAR.findall(label(header[c]))) - known)])
    periods: dict[int, object] = {}
    for column in range(left, len(header)):
        if header[column] == "":
            if column - 1 in periods and any(cells[column] != "" for cells in below):
                periods[column] = periods[column - 1]
        elif column <= last and word(header[column]) not in ROLES:
            periods[column] = header[column]
    return periods


def _are_parts(cells: Cells, years: dict[int, object]) -> bool:
    """Whether a row has quarters or months under the years."""
    return all(cells[c] != "" and period_of(f"{label(year)} {cells[c]}") for c, year in years.items())


def _series(
    sheet: Sheet, rows: range, outline: Outline, stubs: Sequence[int], columns: Sequence[int]
) -> tuple[list[int], list[Heading]]:
    """The rows that are series, as against headings and footnotes."""
    body = [n for n in rows if not is_note(sheet.rows[n]) or _is_listed(sheet.rows[n], columns)]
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


def _is_listed(cells: Cells, columns: Sequence[int]) -> bool:
    """A label may start as a footnote does, with `1)` or `*`, but then it has a figure under a period."""
    starts_a_list = re.match(r"\*|\d\)", label(next(filter(None, cells))))
    return bool(starts_a_list) and any(is_figure(cells[c]) and not is_period(cells[c]) for c in columns)


def _is_bare_series(sheet: Sheet, row: int, stubs: Sequence[int]) -> bool:
    """A name with no figures at the table's foot is a series, unless an empty row sets it apart."""
    name = next((text for c in stubs if (text := label(sheet.rows[row][c]))), "")
    return bool(NAME.fullmatch(name)) and name.lower() not in ROLES and sheet.numbers[row] == sheet.numbers[row - 1] + 1
