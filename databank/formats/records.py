"""Small CSV files with named columns that users edit: keys, mappings and lists of changes."""

import contextlib
import itertools
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.formats.cells.dates import period_of
from adambank.databank.formats.cells.figures import Notation
from adambank.databank.formats.grids.delimited import IMPLIED_DECIMAL, SEPARATORS, Row, check_size, split_rows
from adambank.databank.formats.text import plain_text
from adambank.databank.periods import Period

_HEADER_ROWS = 200  # how far down the header is looked for
FOOTNOTE = re.compile(
    r"#(?!n/a|i/t|div/0|ref!|name\?|navn\?|value!)|```|\*+\s|\d\)\s"
    r"|(sources?|kilder?|notes?|noter|anm|nb|obs|(last )?updated|opdateret)\.?\s?:",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Record:
    place: Place
    fields: dict[str, str]
    _figure: Callable[[str, str], float]

    def __getitem__(self, column: str) -> str:
        """The trimmed text, or "" where the file has no such column."""
        return self.fields.get(column, "")

    def period(self, column: str) -> Period | None:
        return period_of(self[column])

    def number(self, column: str) -> float:
        """NaN where the field is empty. The column's other figures show which mark is the decimal one."""
        try:
            return self._figure(column, self[column])
        except ValueError as error:
            raise InputError(f"{column}: {error}", self.place) from None


def read_records(text: str, file: str, required: Sequence[str], optional: Sequence[str] = ()) -> list[Record]:
    """The rows below the header, which is the first row that has the `required` columns, in lower case.

    Other columns are for the reader, but one that looks like a misspelt `optional` one is refused.
    """
    check_size(text, file)
    separator, header = _find_header(text, file, required)
    names = [cell.lower() for cell in header.cells]
    if twice := [name for name in set(names) if name and names.count(name) > 1]:
        raise InputError(f"two columns are called {min(twice)}", Place(file, header.number))
    absent = [name for name in optional if name not in names]
    for name in names:
        if name not in (*required, *optional) and (hint := did_you_mean(name, absent)):
            raise InputError(f"no column is called {name}{hint}", Place(file, header.number))
    rows = _without_notes([row for row in split_rows(text, separator, file) if row.number > header.number], header)
    notation = Notation(implied=IMPLIED_DECIMAL.get(separator))

    @cache
    def mark(column: str) -> str | None:
        return notation.settle([record[column] for record in records])

    def figure(column: str, text: str) -> float:
        return notation.figure(text, mark(column), "write it with no thousands mark, or with one more decimal")

    records = []
    width = max(index for index, name in enumerate(names) if name) + 1
    for number, cells in rows:
        if any(cells[width:]):
            message = f"the line has more cells than the header; put quotes round a cell that holds {separator!r}"
            raise InputError(message, Place(file, number))
        records.append(Record(Place(file, number), dict(zip(names, map(plain_text, cells), strict=False)), figure))
    return records


def _find_header(text: str, file: str, required: Sequence[str]) -> tuple[str, Row]:
    found = []
    for separator in SEPARATORS:
        with contextlib.suppress(InputError):  # a wrong separator can leave a quote open
            for row in itertools.islice(split_rows(text, separator, file), _HEADER_ROWS):
                if set(required) <= {cell.lower() for cell in row.cells}:
                    found.append((separator, row))
                    break
    if not found:
        raise InputError(f"no row names the columns {', '.join(required)}", file)
    return max(found, key=lambda candidate: len(candidate[1].cells))


def _without_notes(rows: list[Row], header: Row) -> list[Row]:
    """Drop comments, repeats of the header, and the lone sentences that stand apart below the last record."""
    if rows and all(re.fullmatch(r"\(.*\)|\[.*\]|", cell) for cell in rows[0].cells):
        rows = rows[1:]  # units
    kept = [row for row in rows if row.cells != header.cells and not FOOTNOTE.match(next(filter(None, row.cells)))]
    end = len(kept)
    if sum(map(bool, header.cells)) > 1:
        for index in reversed(range(len(kept))):
            texts = list(filter(None, kept[index].cells))
            if len(texts) > 1 or " " not in texts[0]:
                break
            above = kept[index - 1].number if index else header.number
            end = index if kept[index].number > above + 1 else end
    return kept[:end]
