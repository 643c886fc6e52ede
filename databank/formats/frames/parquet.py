"""Parquet. A bank is written with a column `period`, then a column a series, whose metadata hold its texts."""

import decimal
import math

import pyarrow as pa
import pyarrow.parquet as pq

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.formats import limits
from adambank.databank.formats.block import Block, Reading, with_texts
from adambank.databank.formats.cells.dates import Time
from adambank.databank.formats.cells.figures import Notation
from adambank.databank.formats.cells.labels import TEXTS
from adambank.databank.formats.grids.grid import read_sheet
from adambank.databank.formats.grids.sheet import Sheet

_PANDAS_PERIODS = {"period[Y-DEC]": 1, "period[A-DEC]": 1, "period[Q-DEC]": 4, "period[M]": 12}


def read_parquet(content: bytes, file: str, reading: Reading) -> list[Block]:
    """The table may be in any layout that a sheet can have."""
    try:
        table = _table(content, file)
        pandas = table.schema.pandas_metadata or {}
        indices = {name for name in pandas.get("index_columns", []) if isinstance(name, str)}
        order = sorted(range(table.num_columns), key=lambda column: table.field(column).name not in indices)
        fields = [table.field(column) for column in order]
        kinds = {one["field_name"]: one["numpy_type"] for one in pandas.get("columns", [])}
        columns = [_cells(table.column(column), kinds.get(table.field(column).name, "")) for column in order]
    except (pa.ArrowException, OSError, ValueError, OverflowError, KeyError, TypeError):
        raise InputError("this is not a whole Parquet file; it may be cut short or damaged", file) from None
    header = ["" if field.name.startswith("__index_level_") else field.name for field in fields]
    rows = [header, *map(list, zip(*columns, strict=True))]
    sheet = Sheet(file, "", rows, range(len(rows)), Notation(reading.decimal))
    texts = {
        field.name.lower(): [field.metadata.get(text.encode(), b"").decode(errors="replace") for text in TEXTS]
        for field in fields
        if field.metadata
    }
    return [with_texts(block, texts) for block in read_sheet(sheet, reading)]


def _table(content: bytes, file: str) -> "pa.Table":
    metadata = pq.read_metadata(pa.BufferReader(content))
    groups = [metadata.row_group(index) for index in range(metadata.num_row_groups)]
    parts = [group.column(index) for group in groups for index in range(group.num_columns)]
    limits.check_cells(max(metadata.num_rows * metadata.num_columns, sum(part.num_values for part in parts)), file)
    limits.check_unpacked_size(sum(part.total_uncompressed_size for part in parts), file)
    schema = metadata.schema.to_arrow_schema()
    if nested := [field.name for field in schema if pa.types.is_nested(field.type)]:
        raise InputError(f"the column {nested[0]} holds lists or records, not figures or labels", file)
    # As dictionaries, so that a long text is held once, however many rows repeat it.
    return pq.ParquetFile(pa.BufferReader(content), read_dictionary=schema.names).read(use_threads=False)


def _cells(column: "pa.ChunkedArray", pandas_type: str) -> list[object]:
    if per_year := _PANDAS_PERIODS.get(pandas_type):  # counted from 1970
        numbers = column.cast(pa.int64()).to_pylist()
        return ["" if number is None else str(Time(per_year, 1970 * per_year + number)) for number in numbers]
    cells: list[object] = []
    for chunk in column.chunks:
        if pa.types.is_dictionary(chunk.type):
            known = [_cell(value) for value in chunk.dictionary.to_pylist()]
            cells += ["" if index is None else known[index] for index in chunk.indices.to_pylist()]
        else:
            cells += map(_cell, chunk.to_pylist())
    return cells


def _cell(value: object) -> object:
    if isinstance(value, int | float | decimal.Decimal):
        return "" if math.isnan(value) else float(value)
    return "" if value is None else value.strip() if isinstance(value, str) else value


def write_parquet(bank: Bank) -> bytes:
    fields = [
        pa.field(info.name, pa.float64(), metadata={text: getattr(info, text) for text in TEXTS})
        for info in bank.series
    ]
    columns = [pa.array(values, mask=~(abs(values) < math.inf)) for values in bank.values]
    schema = pa.schema([pa.field("period", pa.string()), *fields])
    content = pa.BufferOutputStream()
    pq.write_table(pa.Table.from_arrays([pa.array(map(str, bank.span)), *columns], schema=schema), content)
    return bytes(content.getvalue())
