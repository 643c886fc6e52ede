"""Series in rows: the periods run across."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from adambank.databank.errors import InputError, listing
from adambank.databank.formats import limits
from adambank.databank.formats.block import NAME, Heading, Observations, gather
from adambank.databank.formats.cells.dates import is_period, period_of, plain_number
from adambank.databank.formats.cells.figures import is_figure, is_missing
from adambank.databank.formats.cells.labels import PARTS_OF_YEAR, ROLES, Cells, Outline, column_labels, label, word
from adambank.databank.formats.grids.flagged import flag_of, is_flag_word, looks_like_figure, period_flags, split_flag
from adambank.databank.formats.grids.layouts.account import Table
from adambank.databank.formats.grids.layouts.axis import Axis, is_header
from adambank.databank.formats.grids.layouts.periods import (
    century_notes,
    follow_one_another,
    is_named_part,
    is_numbered_part,
    letter_of,
    times_of,
    with_letter,
    with_years,
)
from adambank.databank.formats.grids.sheet import (
    NOT_NAMED,
    ROW_NUMBERS,
    Flagging,
    Sheet,
    has_values,
    is_index,
    is_listed,
    is_note,
    is_value,
)

_YEARS_APART = 50  # past this, a row under a table holds figures that only look like years
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")


def read_across(sheet: Sheet, axis: Axis) -> Iterator[Table]:
    """Tables may stand below one another, each with its own row of periods."""
    left = axis.column
    while left > 1 and left - 1 not in sheet.holding("name") and _has_lost_its_period(sheet, axis.row, left - 1):
        left -= 1
    left = min(sheet.holding("value"), default=left)
    tops = [axis.row]
    for row in range(axis.row + 1, len(sheet.rows)):
        if _starts_a_table(sheet, row, tops[-1], left):
            tops.append(row)
    for top, end in zip(tops, [*tops[1:], len(sheet.rows)], strict=True):
        yield _table(sheet, top, end, left)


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


def _has_parts(sheet: Sheet, top: int, left: int) -> bool:
    """Whether the next row has quarters or months under the years. Bare numbers may also be figures."""
    if top + 2 >= len(sheet.rows):
        return False
    header, cells = sheet.rows[top : top + 2]
    if any(cell != "" and word(cell) not in PARTS_OF_YEAR for cell in cells[:left]) or cells[left] == "":
        return False
    years, parts = zip(
        *((y, label(p)) for y, p in zip(header[left:], cells[left:], strict=True) if p != ""), strict=True
    )
    if not all(year == "" or plain_number(year) for year in years):
        return False
    are_shared = "" in years or len(set(years)) < len(years) or set(parts) in ({"1", "4"}, {"1", "12"})
    return all(map(is_named_part, parts)) or (all(map(is_numbered_part, parts)) and (are_shared or any(cells[:left])))


def _dated(sheet: Sheet, top: int, columns: Sequence[int]) -> list[str]:
    """The periods that a row of years and the row of their parts give."""
    years, parts = ([label(cells[c]) for c in columns] for cells in sheet.rows[top : top + 2])
    titles = (PARTS_OF_YEAR.get(word(cell)) for cell in sheet.rows[top + 1][: columns[0]])
    stated = next(filter(None, titles), "")
    letter = stated or letter_of(parts)
    if not letter and any(map(str.isdecimal, parts)):
        message = "these can be quarters or months; write Q1 or M01, or head the row with quarter or month"
        raise InputError(message, sheet.place(top + 1, columns[0]))
    periods = with_years(
        years, with_letter(parts, letter), [0] * len(columns), lambda at: sheet.place(top + 1, columns[at])
    )
    if not stated and "" in years and all(map(str.isdecimal, parts)) and not follow_one_another(periods):
        message = "these can be figures or parts of a year; name the row, or head it with quarter or month"
        raise InputError(message, sheet.place(top + 1, columns[0]))
    return periods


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


def _table(sheet: Sheet, top: int, end: int, left: int) -> Table:
    has_parts = _has_parts(sheet, top, left)
    header, start = sheet.rows[top], top + 1 + has_parts
    while start < end and _is_subheading(sheet.rows[start], left):
        start += 1
    described = [c for c in range(left, len(header)) if word(header[c]) in ROLES]
    index = is_index(header, sheet.rows[start:end]) and 0 not in sheet.given
    stubs = [*range(index, left), *described]
    reasons = {0: ROW_NUMBERS} if index else {}
    names, values = sheet.holding("name"), sheet.holding("value")
    if names or values:
        reasons |= dict.fromkeys(range(len(header)) if values else stubs, NOT_NAMED)
        texts = [c for c in stubs if c not in names and ROLES.get(word(header[c]), "name") != "name"]
        stubs = [*names, *texts] if names else [c for c in stubs if c in texts or not _holds_figures(sheet, start, c)]
    below = sheet.rows[top + 1 : start]
    periods = _periods(header, below, left)
    if has_parts:
        periods = {c: header[c] for c in range(left, len(header)) if below[0][c] != ""}
    periods = {c: periods.get(c, header[c]) for c in values or periods if c not in names}
    columns = list(periods)
    if columns and (has_parts := has_parts or (len(below) == 1 and _are_parts(below[0], periods))):
        periods = dict(zip(columns, _dated(sheet, top, columns), strict=True))
    repeats = len(set(periods.values())) < len(periods)  # so other rows of headings must tell the columns apart
    over = column_labels([*sheet.rows_over(top, left), *below] if repeats else [], columns)
    groups = {labels: number for number, labels in enumerate(dict.fromkeys(over))}
    kept, headings = _series(sheet, range(start, end), Outline(sheet.titles(header, stubs)), stubs, columns)
    limits.check_series(len(headings) * len(groups), sheet.file)
    others = [c for c in range(left, len(header)) if c not in periods and c not in stubs and c not in reasons]
    sheet.refuse_figures(kept, (c for c in others if header[c] == ""), "period")
    _refuse_second_stub(sheet, kept, [c for c in others if c < max(columns, default=0)])
    times = times_of(list(periods.values()), "", lambda index: sheet.place(top, columns[index]))
    flags = sheet.flags_beside(kept, columns, {*columns, *stubs}, header)
    figures = sheet.figures(kept, columns, Flagging(flags, {}, _column_flags(periods, [] if repeats else below)))
    found = Observations(
        figures.values,
        np.arange(len(kept))[:, None] * len(groups) + np.array([groups[labels] for labels in over], np.int64),
        np.arange(len(columns)),
        sheet.lines(kept),
        sheet.columns(columns),
        figures.status,
    )
    headings = [Heading(one.labels + labels, *one[1:]) for one in headings for labels in groups]
    reasons |= {c: "under no period" for c in others if any(looks_like_figure(sheet.rows[n][c]) for n in kept)}
    notes = [*figures.notes, *century_notes(list(periods.values()))]
    if nameless := [
        n for n, one in zip(kept, headings[:: len(groups) or 1], strict=False) if not one.labels and len(kept) > 1
    ]:
        notes.append(f"{sheet.row_name(nameless[0])} has figures but no name, so it is named after the file")
    if numbers := [text for labels in groups for text in labels if looks_like_figure(text)]:
        notes.append(f"took {listing(numbers, 3)} over the periods for headings, not for figures")
    return Table(
        gather(headings, times, found, sheet.file, sheet.name),
        f"across {sheet.row_name(top)}, from column {sheet.letter(min(columns, default=left))}",
        kept,
        range(top - (len(sheet.rows_over(top, left)) if repeats else 0), start if repeats or has_parts else top + 1),
        [*columns, *flags.values()],
        stubs,
        header,
        reasons,
        notes,
    )


def _column_flags(periods: dict[int, object], below: Sequence[Cells]) -> dict[int, str]:
    """From a period such as 2021E, or from a word such as Forecast under it."""
    words = {c: flag for cells in below for c in periods if is_flag_word(cells[c]) and (flag := flag_of(cells[c]))}
    return words | period_flags(periods.items())


def _holds_figures(sheet: Sheet, start: int, column: int) -> bool:
    return all(is_value(cells[column]) for cells in sheet.rows[start:] if cells[column] != "")


def _refuse_second_stub(sheet: Sheet, rows: Sequence[int], columns: Sequence[int]) -> None:
    """Labels between the periods belong to another table, whose figures must not go to the first one's series."""
    for row, column in ((row, column) for column in columns for row in rows):
        cell = sheet.rows[row][column]
        if (
            flag_of(cell) is None
            and not re.fullmatch("[A-Z]", label(cell))
            and not is_value(cell)
            and cell not in sheet.rows[row][:column]
        ):
            message = f"{label(cell)!r} stands between the periods; read tables side by side with a `range` each"
            raise InputError(
                f'{message}, or set columns = {{ skip = "{sheet.letter(column)}" }}', sheet.place(row, column)
            )


def _is_subheading(cells: Cells, left: int) -> bool:
    return not any(cells[:left]) and not any(is_figure(cell) or split_flag(cell) for cell in cells)


def _periods(header: Cells, below: Sequence[Cells], left: int) -> dict[int, object]:
    """What heads each column of figures. Words after the last period, such as Total, head none."""
    last = max((c for c, cell in enumerate(header) if is_period(cell) or label(cell)[:1].isdigit()), default=0)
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
    body = [n for n in rows if not is_note(sheet.rows[n]) or is_listed(sheet.rows[n], columns)]
    while body and not has_values(sheet.rows[body[-1]], columns) and not _is_bare_series(sheet, body[-1], stubs):
        body.pop()
    kept, headings, sections = [], [], [""]
    for n in body:
        cells = sheet.rows[n]
        labels = outline.follow([label(cells[c]) for c in stubs])
        if any(cells[c] != "" for c in columns) or outline.names_a_series(labels):
            kept.append(n)
            headings.append(outline.heading(labels))
        if len(stubs) == 1 and not any(cells[c] != "" for c in columns):
            sections[-1] = labels[0]
        sections += sections[-1:] * (kept[-1:] == [n])
    return _in_sections(sheet, kept, headings, sections, columns) if all(sections) else (kept, headings)


def _in_sections(
    sheet: Sheet, rows: list[int], headings: list[Heading], sections: list[str], columns: Sequence[int]
) -> tuple[list[int], list[Heading]]:
    """Where rows of one label have different figures, as Total may, the headings over the rows tell them apart."""
    cells = {(one.labels, c, sheet.rows[n][c]) for n, one in zip(rows, headings, strict=True) for c in columns}
    places = [(labels, column) for labels, column, cell in cells if is_figure(cell)]
    if len(set(places)) == len(places):
        return rows, headings
    filled = [at for at, n in enumerate(rows) if any(sheet.rows[n][c] != "" for c in columns)]
    labels = (tuple(filter(None, (sections[at], *headings[at].labels))) for at in filled)
    return [rows[at] for at in filled], [
        headings[at]._replace(labels=own) for at, own in zip(filled, labels, strict=True)
    ]


def _is_bare_series(sheet: Sheet, row: int, stubs: Sequence[int]) -> bool:
    """A name with no figures at the table's foot is a series, unless an empty row sets it apart."""
    name = next((text for c in stubs if (text := label(sheet.rows[row][c]))), "")
    return bool(NAME.fullmatch(name)) and name.lower() not in ROLES and sheet.numbers[row] == sheet.numbers[row - 1] + 1
