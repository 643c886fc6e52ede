"""Read the tables of sql/schema.sql."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import repeat
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import Bank
from adambank.databank.errors import Place
from adambank.databank.findings import CheckResult, Finding
from adambank.databank.garbage import collection_paused
from adambank.databank.periods import Frequency, Period, Span
from adambank.databank.provenance import Input, Method, Origin, SeriesInfo, Status, Step
from adambank.databank.store.snapshot import File
from adambank.sql import statement

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection as Connection


def read_about(connection: "Connection", alias: str = "stored") -> dict[str, Any]:
    (row,) = connection.execute(f"FROM {alias}.about").fetchall()
    return {column[0]: value for column, value in zip(connection.description, row, strict=True)}


def read_series(connection: "Connection") -> tuple[SeriesInfo, ...]:
    rows = connection.execute("SELECT name, description, unit, source FROM series ORDER BY series").fetchall()
    return tuple(SeriesInfo(*row) for row in rows)


def read_step_texts(connection: "Connection") -> list[str]:
    return [text for (text,) in connection.execute("SELECT text FROM steps ORDER BY step").fetchall()]


def read_checks(connection: "Connection") -> tuple[CheckResult, ...]:
    def finding(message: str, series: str | None, period: str | None, miss: float | None) -> Finding:
        return Finding(message, series, None if period is None else Period.parse(period), miss)

    rows = connection.execute(statement("read/checks")).fetchall()
    return tuple(
        CheckResult(name, description, blocking, tested, tuple(finding(*found) for found in findings or ()))
        for name, description, blocking, tested, findings in rows
    )


def read_files(connection: "Connection") -> tuple[File, ...]:
    return tuple(File(*row) for row in connection.execute("SELECT name, sha256, size, content FROM files").fetchall())


def blank_bank(connection: "Connection", series: Sequence[SeriesInfo]) -> Bank:
    """A bank with the file's periods and notes, for `read_figures` to fill."""
    about = read_about(connection)
    first, last, last_final, last_data = (
        Period(Frequency(about["frequency"]), about[key])
        for key in ("first_period", "last_period", "last_final", "last_data")
    )
    blank = Bank.blank(Span(first, last), series)
    return replace(blank, last_final=last_final, last_data=last_data, notes=tuple(about["notes"]))


def widened(connection: "Connection", vintage: Bank) -> Bank:
    """A copy of a vintage with the periods, the series and the notes of a run, for `read_figures` to lay it over."""
    bank = blank_bank(connection, vintage.series + read_series(connection))
    at = slice(len(vintage)), bank.span.positions(vintage.span.first, vintage.span.last)
    for target, source in zip(bank.arrays, vintage.arrays, strict=True):
        target[at] = source
    return replace(bank, steps=vintage.steps)


def copied(bank: Bank) -> Bank:
    values, status, made_by, origins = (array.copy() for array in bank.arrays)
    return replace(bank, values=values, status=status, made_by=made_by, origins=origins)


@collection_paused()
def read_figures(connection: "Connection", bank: Bank, numbers: Sequence[int] | None, lineage: bool) -> Bank:
    """Write the file's figures into the bank's arrays. `numbers` are those of its series, if it has only some."""
    found = connection.execute(statement("read/observations"), {"series": numbers}).fetchnumpy()
    rows: NDArray[Any] = np.asarray(found["series"])
    if numbers is not None:
        order = np.argsort(numbers)
        rows = order[np.searchsorted(numbers, rows, sorter=order)]
    at = rows, np.asarray(found["period"]) - bank.span.first.ordinal
    statuses = connection.execute("SELECT name FROM statuses ORDER BY status").fetchall()
    bank.values[at] = found["value"]
    bank.status[at] = np.array([Status[name.upper()] for (name,) in statuses], np.uint8)[found["status"]]
    if not lineage:
        return bank
    bank.made_by[at] = found["step"]
    bank.origins[at] = _origins(connection, np.asarray(found["origin_file"]), np.asarray(found["origin_cells"]))
    return replace(bank, steps=bank.steps + _steps(connection))


def _tuples(kind: type[Origin | Input], rows: Iterable[Iterable[Any]]) -> NDArray[np.object_]:
    """Named tuples, made without a call in Python for each."""
    return np.fromiter(map(tuple.__new__, repeat(kind), rows), object)


def _origins(connection: "Connection", file: NDArray[Any], cells: NDArray[Any]) -> NDArray[np.object_]:
    files = connection.execute("SELECT file FROM origin_files ORDER BY origin_file").fetchnumpy()
    ranges = connection.execute("SELECT sheet, cells FROM origin_cells ORDER BY origin_cells").fetchnumpy()
    read = file >= 0
    fields = zip(files["file"][file[read]], ranges["sheet"][cells[read]], ranges["cells"][cells[read]], strict=True)
    origins = np.full(len(file), None, object)
    origins[read] = _tuples(Origin, fields)
    return origins


def _steps(connection: "Connection") -> tuple[Step, ...]:
    rows = connection.execute("SELECT name, shift FROM inputs ORDER BY input").fetchall()
    inputs = _tuples(Input, rows)
    listed = connection.execute("SELECT input_list, input FROM input_lists ORDER BY input_list, position").fetchnumpy()
    reads = inputs[listed["input"]].tolist()
    numbers, starts, lengths = (part.tolist() for part in np.unique(listed["input_list"], True, return_counts=True))
    lists = {n: tuple(reads[start : start + length]) for n, start, length in zip(numbers, starts, lengths, strict=True)}
    methods = {str(method): method for method in Method}
    rows = connection.execute("SELECT * EXCLUDE step FROM steps ORDER BY step").fetchall()
    return tuple(
        Step(methods[method], text, None if file is None else Place(file, line), lists.get(input_list, ()), expression)
        for method, text, file, line, expression, input_list in rows
    )
