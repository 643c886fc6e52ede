"""A grid of cells from a text file or a workbook, and what both layouts need to know of its rows."""

import itertools
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError, Place, listing
from adambank.databank.formats.agencies.flags import read_flag
from adambank.databank.formats.block import Integers, Statuses, cell_place
from adambank.databank.formats.cells.dates import is_period
from adambank.databank.formats.cells.figures import GEKKO_MISSING, Notation, is_figure, is_missing, read_figures
from adambank.databank.formats.cells.labels import Cells, label, word
from adambank.databank.formats.excel.workbook import column_letters
from adambank.databank.formats.grids.flagged import flag_of, looks_like_figure, split_flag
from adambank.databank.formats.records import FOOTNOTE
from adambank.databank.provenance import Status

ROW_NUMBERS = "with the numbers of the rows"
NOT_NAMED = "which `columns` does not name"
_QUOTED = 40


class Flagging(NamedTuple):
    """`beside` has the column of flags for a column of figures. The others have the flag of a whole row or column."""

    beside: Mapping[int, int]
    rows: Mapping[int, str]
    columns: Mapping[int, str]


class Figures(NamedTuple):
    values: Floats
    status: Statuses | None
    notes: list[str]


@dataclass(frozen=True)
class Sheet:
    """The rows that hold something, and the number of each. A text file's sheet has no name.

    A sheet that has lost some columns keeps the `column_numbers` of the rest. `given` is what the user says they hold.
    """

    file: str
    name: str
    rows: Sequence[Cells]
    numbers: Sequence[int]
    notation: Notation
    column_numbers: Sequence[int] = ()
    given: Mapping[int, str] = field(default_factory=dict)

    @property
    def width(self) -> int:
        return len(self.rows[0]) if self.rows else 0

    @property
    def where(self) -> str:
        return f"{self.file}, sheet {self.name}" if self.name else self.file

    def column_number(self, column: int) -> int:
        return self.column_numbers[column] if self.column_numbers else column + 1

    def letter(self, column: int) -> str:
        return column_letters(self.column_number(column))

    def row_name(self, row: int) -> str:
        return f"{'row' if self.name else 'line'} {self.numbers[row]}"

    def quoted(self, row: int) -> str:
        return shortened(" ".join(label(cell) for cell in self.rows[row][:_QUOTED] if cell != ""))

    def place(self, row: int, column: int) -> Place:
        return cell_place(self.file, self.name, self.numbers[row], self.column_number(column))

    def lines(self, rows: Sequence[int]) -> Integers:
        return np.array([self.numbers[row] for row in rows], np.int64)[:, None]

    def columns(self, columns: Sequence[int]) -> Integers:
        return np.array([self.column_number(column) for column in columns], np.int64)

    def holding(self, *kinds: str) -> list[int]:
        """The columns that the user says hold one of these."""
        return sorted(column for column, kind in self.given.items() if kind in kinds)

    def titles(self, header: Cells, columns: Iterable[int]) -> list[str]:
        return ["name" if self.given.get(column) == "name" else word(header[column]) for column in columns]

    def flags_beside(
        self, rows: Sequence[int], columns: Iterable[int], used: Collection[int], header: Cells
    ) -> dict[int, int]:
        """For each column of figures that has one, the column of flags to its right."""
        spare = [c + 1 for c in columns if c + 1 < self.width and c + 1 not in used]
        spare = [c for c in spare if re.fullmatch(r"|(.*[ _])?(status|flags?)|flag and footnotes", word(header[c]))]
        return {c - 1: c for c in spare if all(flag_of(self.rows[row][c]) is not None for row in rows)}

    def figures(self, rows: Sequence[int], columns: Sequence[int], flagging: Flagging) -> Figures:
        def place(index: int) -> Place | str:
            row, column = rows[index // len(columns)], columns[index % len(columns)]
            at = self.place(row, column)
            return at if self.name else f"{at}, column {self.column_number(column)}"

        cells = [cells[column] for cells in map(self.rows.__getitem__, rows) for column in columns]
        flags: dict[int, str] = {}
        if split := {cell: parts for cell in set(cells) if (parts := split_flag(cell))}:
            flags = {index: split[cell][1] for index, cell in enumerate(cells) if cell in split}
            cells = [split[cell][0] if cell in split else cell for cell in cells]
        if any(flagging):
            for index, (row, column) in enumerate(itertools.product(rows, columns)):
                beside = self.rows[row][flagging.beside[column]] if column in flagging.beside else ""
                flag = label(beside) if (letters := flag_of(beside)) is None else letters
                more = flagging.rows.get(row, "") + flagging.columns.get(column, "")
                flags[index] = flags.get(index, "") + flag + more
        values = read_figures(cells, self.notation, place)
        values[values == GEKKO_MISSING] = np.nan
        status, notes = _statuses(
            {at: flag for at, flag in flags.items() if flag and values[at] == values[at]}, len(cells)
        )
        shape = len(rows), len(columns)
        notes += self.notation.doubts(cells)
        return Figures(values.reshape(shape), None if status is None else status.reshape(shape), notes)

    def refuse_figures(self, rows: Sequence[int], columns: Iterable[int], lacking: str) -> None:
        """A figure under no heading means that a row has slipped, so its other figures cannot be trusted."""
        for column in columns:
            for row in rows:
                if is_figure(cell := self.rows[row][column]) or split_flag(cell):
                    hint = "" if self.name else "; does a figure or a label hold the separator?"
                    message = f"{label(cell)} stands in a column with no {lacking}{hint}"
                    message += f' (to leave the column out, set columns = {{ skip = "{self.letter(column)}" }})'
                    raise InputError(message, self.place(row, column))

    def rows_over(self, header: int, stub_width: int) -> list[Cells]:
        """The rows of headings over a header. Unlike titles, they leave the stub empty."""
        top = header
        while top > 0 and stub_width > 0 and not any(self.rows[top - 1][:stub_width]):
            top -= 1
        return list(self.rows[top:header])


def _statuses(flags: Mapping[int, str], count: int) -> tuple[Statuses | None, list[str]]:
    """The status of each figure, and a note on what the flags were taken to mean."""
    if not flags:
        return None, []
    status = np.full(count, Status.FINAL, np.uint8)
    status[list(flags)] = [read_flag(flag).status for flag in flags.values()]
    meanings = [
        f"{flag} as {read_flag(flag).status.name.lower()}{' with a break' * read_flag(flag).is_break}"
        for flag in sorted(set(flags.values()))
    ]
    return status, [f"read the figures that are flagged {listing(meanings)}"]


def shortened(text: str) -> str:
    text = " ".join("".join(letter if letter.isprintable() else " " for letter in text[: 5 * _QUOTED]).split())
    return text if len(text) <= _QUOTED else f"{text[: _QUOTED - 3]}..."


def is_listed(cells: Cells, columns: Iterable[int]) -> bool:
    """A label may start as a footnote does, with `1)` or `*`, but then it has a figure that is no year."""
    starts_a_list = re.match(r"\*|\d\)", label(next(filter(None, cells))))
    return bool(starts_a_list) and any(
        (is_figure(cells[c]) and not is_period(cells[c])) or split_flag(cells[c]) for c in columns
    )


def is_note(cells: Cells) -> bool:
    first = next((cell for cell in cells if cell != ""), "")
    return isinstance(first, str) and bool(FOOTNOTE.match(first)) and sum(map(is_figure, cells)) < 2


def is_value(cell: object) -> bool:
    """A figure, or a mark that there is none."""
    return is_figure(cell) or (isinstance(cell, str) and cell != "" and (is_missing(cell) or bool(split_flag(cell))))


def has_values(cells: Cells, columns: Iterable[int]) -> bool:
    return any(is_value(cells[column]) or looks_like_figure(cells[column]) for column in columns)


def is_index(header: Cells, body: Sequence[Cells]) -> bool:
    """Whether the first column is the row numbers that pandas and R write beside other labels."""
    if len(header) < 2 or word(header[0]) not in ("", "unnamed: 0", "index"):
        return False
    numbers = [label(cells[0]) for cells in body[:50] if any(cell != "" for cell in cells[1:])]
    return word(header[1]) != "" and not is_period(header[1]) and all(text.isdecimal() for text in numbers)
