"""Small CSV files with named columns that users edit: keys, mappings and lists of changes."""

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass

from databank.errors import InputError, Place


@dataclass(frozen=True, slots=True)
class Record:
    place: Place
    fields: dict[str, str]

    def __getitem__(self, column: str) -> str:
        """The trimmed text, or "" where the file has no such column."""
        return self.fields.get(column, "")

    def number(self, column: str) -> float:
        """NaN where the field is empty."""
        try:
            return float(self[column] or "nan")
        except ValueError:
            raise InputError(f"{column} is {self[column]!r}, which is not a number", self.place) from None


def read_records(text: str, file: str, required: Sequence[str]) -> list[Record]:
    """The rows below the header, which is the first row that has the `required` columns, in lower case."""
    reader = csv.reader(io.StringIO(text))
    header: list[str] = []
    records = []
    for row in reader:
        cells = [cell.strip() for cell in row]
        if header and any(cells):
            records.append(Record(Place(file, reader.line_num), dict(zip(header, cells, strict=False))))
        elif not header and set(required) <= {cell.lower() for cell in cells}:
            header = [cell.lower() for cell in cells]
    if not header:
        raise InputError(f"no row names the columns {', '.join(required)}", file)
    return records
