"""Account for every cell that looks like a number: it is a figure or a period, or else the user is told of it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from adambank.databank.errors import listing
from adambank.databank.formats.block import Block
from adambank.databank.formats.cells.labels import is_total_word, label
from adambank.databank.formats.grids.flagged import looks_like_figure
from adambank.databank.formats.grids.sheet import Sheet, is_note, shortened

_SHOWN = 3
_CODED = re.compile(r"\d[\d.]* [A-ZÆØÅ][a-zæøå].*")  # a code and a name, as in 01 Food


@dataclass(frozen=True)
class Table:
    """What a reader made of a part of a sheet, and which cells it used.

    In `rows`, the columns `read` gave figures, periods and flags, and `labels` gave names and texts. In `headings`,
    the columns `read` gave periods or names. `reasons` say why some of the other columns were left out.
    """

    blocks: list[Block]
    periods: str
    rows: Sequence[int]
    headings: Sequence[int]
    read: Sequence[int]
    labels: Sequence[int]
    titles: Sequence[object]
    reasons: Mapping[int, str] = field(default_factory=dict)
    notes: Sequence[str] = ()


def account(sheet: Sheet, tables: Sequence[Table]) -> tuple[list[str], list[str]]:
    """Notes on the numbers that are no figures, and the facts that only `inspect` shows."""
    notes, facts = [], []
    for table in tables:
        facts.append(f"periods: {table.periods}")
        if table.labels:
            facts.append(f"names: {_columns(sheet, table, table.labels)}")
        notes += [*table.notes, *_numbers_as_labels(sheet, table)]
        for reason, columns in _unused_columns(sheet, table).items():
            told = reason or any(looks_like_figure(sheet.rows[n][c]) for c in columns for n in table.rows)
            names = _columns(sheet, table, columns)
            if told:
                notes.append(f"left out {names}, {reason or 'with numbers that belong to no series'}")
            else:
                facts.append(f"skipped: {names}, with remarks")
    used = {row for table in tables for row in (*table.rows, *table.headings)}
    start = min(used, default=0)
    with_numbers = []
    for row in (row for row in range(len(sheet.rows)) if row not in used):
        text = f"{sheet.row_name(row)} ({sheet.quoted(row)})"
        if any(map(looks_like_figure, sheet.rows[row])):
            with_numbers.append(f"{text} as {_kind(sheet, row, start)}")
        facts.append(f"skipped: {text}, {_kind(sheet, row, start)}")
    if with_numbers:
        notes.append(f"left out the numbers in {listing(with_numbers, _SHOWN)}")
    return list(dict.fromkeys(notes)), list(dict.fromkeys(facts))


def _kind(sheet: Sheet, row: int, start: int) -> str:
    cells = sheet.rows[row]
    if is_note(cells):
        return "a footnote or comment"
    if row < start:
        return "a title"
    return "a total" if any(map(is_total_word, cells)) else "a heading or remark"


def _unused_columns(sheet: Sheet, table: Table) -> dict[str, list[int]]:
    columns = defaultdict(list)
    for column in sorted(set(range(sheet.width)) - {*table.read, *table.labels}):
        if any(sheet.rows[row][column] != "" for row in table.rows):
            columns[table.reasons.get(column, "")].append(column)
    return columns


def _numbers_as_labels(sheet: Sheet, table: Table) -> Iterable[str]:
    """`01 Food` could be a figure with a unit, but not in a column that also has `00 All items`."""
    for column in (column for column in table.labels if column not in sheet.given):
        cells = dict.fromkeys(sheet.rows[row][column] for row in table.rows)
        coded = {cell for cell in cells if isinstance(cell, str) and _CODED.fullmatch(cell)}
        names = set() if all(map(looks_like_figure, coded)) else coded
        if numbers := [label(cell) for cell in cells if cell not in names and looks_like_figure(cell)]:
            yield f"took {listing(numbers, _SHOWN)} in {_columns(sheet, table, [column])} for labels, not for figures"


def _columns(sheet: Sheet, table: Table, columns: Sequence[int]) -> str:
    titles = {column: shortened(label(table.titles[column])) for column in columns}
    names = [f"{sheet.letter(column)} ({title})" if title else sheet.letter(column) for column, title in titles.items()]
    return f"{'column' if len(names) == 1 else 'columns'} {listing(names)}"
