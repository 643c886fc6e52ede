"""A grid of cells from a text file or a workbook, and what both layouts need to know of its rows."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError, Place
from adambank.databank.formats.block import Integers, cell_place
from adambank.databank.formats.dates import is_period
from adambank.databank.formats.figures import GEKKO_MISSING, Notation, is_figure, is_missing, read_figures
from adambank.databank.formats.labels import Cells, label, word
from adambank.databank.formats.records import FOOTNOTE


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

    def lines(self, rows: Sequence[int]) -> Integers:
        return np.array([self.numbers[row] for row in rows], np.int64)[:, None]

    def figures(self, rows: Sequence[int], columns: Sequence[int]) -> Floats:
        def place(index: int) -> Place | str:
            row, column = rows[index // len(columns)], columns[index % len(columns)]
            return self.place(row, column) if self.name else f"{self.place(row, column)}, column {column + 1}"

        cells = [cells[column] for cells in map(self.rows.__getitem__, rows) for column in columns]
        figures = read_figures(cells, self.notation, place).reshape(len(rows), len(columns))
        figures[figures == GEKKO_MISSING] = np.nan
        return figures

    def refuse_figures(self, rows: Sequence[int], columns: Iterable[int], lacking: str) -> None:
        """A figure under no heading means that a row has slipped, so its other figures cannot be trusted."""
        for column in columns:
            for row in rows:
                if is_figure(cell := self.rows[row][column]):
                    hint = "" if self.name else "; does a figure or a label hold the separator?"
                    message = f"{label(cell)} stands in a column with no {lacking}{hint}"
                    raise InputError(message, self.place(row, column))

    def rows_over(self, header: int, stub_width: int) -> list[Cells]:
        """The rows of headings over a header. Unlike titles, they leave the stub empty."""
        top = header
        while top > 0 and stub_width > 0 and not any(self.rows[top - 1][:stub_width]):
            top -= 1
        return list(self.rows[top:header])


def is_note(cells: Cells) -> bool:
    first = next((cell for cell in cells if cell != ""), "")
    return isinstance(first, str) and bool(FOOTNOTE.match(first)) and sum(map(is_figure, cells)) < 2


def is_value(cell: object) -> bool:
    """A figure, or a mark that there is none."""
    return is_figure(cell) or (isinstance(cell, str) and cell != "" and is_missing(cell))


def has_values(cells: Cells, columns: Iterable[int]) -> bool:
    return any(is_value(cells[column]) for column in columns)


def is_index(header: Cells, body: Sequence[Cells]) -> bool:
    """Whether the first column is the row numbers that pandas and R write beside other labels."""
    if len(header) < 2 or word(header[0]) not in ("", "unnamed: 0", "index"):
        return False
    numbers = [label(cells[0]) for cells in body[:50] if any(cell != "" for cell in cells[1:])]
    return word(header[1]) != "" and not is_period(header[1]) and all(text.isdecimal() for text in numbers)
