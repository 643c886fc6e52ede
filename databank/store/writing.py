"""Fill the tables of sql/schema.sql."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from adambank.databank.bank import NO_STEP, Bank
from adambank.databank.findings import CheckResult
from adambank.databank.provenance import Status, Step
from adambank.databank.store.snapshot import File

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection as Connection

Item = TypeVar("Item", bound=Hashable)


def write_vintage(
    connection: "Connection",
    about: Mapping[str, object],
    bank: Bank,
    checks: Sequence[CheckResult],
    files: Sequence[File],
) -> None:
    _write_about(connection, about, bank)
    _write_series(connection, bank, range(len(bank)), range(len(bank)))
    _write_observations(connection, bank, ~np.isnan(bank.values), np.arange(len(bank)), bank.made_by)
    _write_steps(connection, bank.steps, 0)
    _insert_rows(connection, "checks", [(n, c.name, c.description, c.blocking, c.tested) for n, c in enumerate(checks)])
    findings = [
        (number, position, finding.message, finding.series, finding.period and str(finding.period), finding.miss)
        for number, check in enumerate(checks)
        for position, finding in enumerate(check.findings)
    ]
    _insert_rows(connection, "findings", findings)
    _insert_rows(connection, "files", [(file.name, file.sha256, file.size, file.content) for file in files])


def write_run(
    connection: "Connection", about: Mapping[str, object], bank: Bank, vintage: Bank, step_texts: Sequence[str]
) -> None:
    """Write what `bank` has that its vintage has not. `step_texts` are those of the vintage's steps."""
    bank = bank.over(bank.span.union(vintage.span))
    vintage = vintage.over(bank.span)
    numbers = np.array([vintage.row(name) if name in vintage else -1 for name in bank.names], np.int32)
    old = numbers >= 0
    numbers[~old] = len(vintage) + np.arange((~old).sum())
    # A bank made from the vintage's keeps its steps in place. NO_STEP, the last, stands for no new step.
    inherited = np.zeros(len(bank.steps) + 1, bool)
    alike = [step.text == text for step, text in zip(bank.steps, step_texts, strict=False)]
    inherited[: len(alike)], inherited[NO_STEP] = alike, True

    changed = ~np.isnan(bank.values)
    values, before = bank.values[old], vintage.values[numbers[old]]
    same = (values == before) & (bank.status[old] == vintage.status[numbers[old]]) & inherited[bank.made_by[old]]
    changed[old] = ~(same | np.isnan(values) & np.isnan(before))
    used = np.setdiff1d(bank.made_by[changed], [NO_STEP])
    step_numbers = np.full(len(bank.steps) + 1, NO_STEP, np.int32)
    step_numbers[used] = len(step_texts) + np.arange(len(used))

    _write_about(connection, about, bank)
    _write_series(connection, bank, np.flatnonzero(~old).tolist(), numbers[~old].tolist())
    _write_observations(connection, bank, changed, numbers, step_numbers[bank.made_by])
    _write_steps(connection, [bank.steps[number] for number in used], len(step_texts))


def _write_about(connection: "Connection", about: Mapping[str, object], bank: Bank) -> None:
    row = {
        **about,
        "frequency": int(bank.span.frequency),
        "first_period": bank.span.first.ordinal,
        "last_period": bank.span.last.ordinal,
        "last_final": bank.last_final.ordinal,
        "last_data": bank.last_data.ordinal,
        "notes": list(bank.notes),
    }
    connection.execute(f"INSERT INTO about ({', '.join(row)}) VALUES ({', '.join('?' * len(row))})", [*row.values()])
    _insert_rows(connection, "statuses", [(int(status), str(status)) for status in Status])


def _write_series(connection: "Connection", bank: Bank, rows: Iterable[int], numbers: Iterable[int]) -> None:
    infos = zip(numbers, (bank.series[row] for row in rows), strict=True)
    _insert_rows(connection, "series", [(n, info.name, info.description, info.unit, info.source) for n, info in infos])


def _write_observations(
    connection: "Connection", bank: Bank, chosen: NDArray[np.bool_], numbers: NDArray[Any], steps: NDArray[np.int32]
) -> None:
    rows, positions = np.nonzero(chosen)
    origins = bank.origins[chosen]
    read = origins.astype(bool)
    origin_file, origin_cells = np.full((2, len(rows)), -1, np.int32)
    origin_file[read], files = _numbered(origin[0] for origin in origins[read])
    origin_cells[read], cells = _numbered(origin[1:] for origin in origins[read])
    values = bank.values[chosen]
    columns = [numbers[rows], positions + bank.span.first.ordinal, pa.array(values, mask=np.isnan(values))]
    links = [pa.array(column, mask=column < 0) for column in (steps[chosen], origin_file, origin_cells)]
    _insert(connection, "observations", [*columns, bank.status[chosen], *links])
    _insert_rows(connection, "origin_files", list(enumerate(files)))
    _insert_rows(connection, "origin_cells", [(number, *where) for number, where in enumerate(cells)])


def _write_steps(connection: "Connection", steps: Sequence[Step], first_number: int) -> None:
    list_numbers, lists = _numbered(step.inputs for step in steps)
    rows = [
        (number, str(step.method), step.text, *(step.place or (None, None)), step.expression, input_list)
        for number, (step, input_list) in enumerate(zip(steps, list_numbers, strict=True), first_number)
    ]
    _insert_rows(connection, "steps", rows)
    input_numbers, inputs = _numbered(read for reads in lists for read in reads)
    if inputs:
        lengths = np.array([len(reads) for reads in lists])
        positions = np.arange(lengths.sum()) - np.repeat(lengths.cumsum() - lengths, lengths)
        _insert(connection, "input_lists", [np.repeat(np.arange(len(lists)), lengths), positions, input_numbers])
        _insert_rows(connection, "inputs", [(number, *read) for number, read in enumerate(inputs)])


def _numbered(items: Iterable[Item]) -> tuple[list[int], list[Item]]:
    """A number for each item, the same for equal ones, and the distinct items in the order of their numbers."""
    distinct: dict[Item, int] = {}
    return [distinct.setdefault(item, len(distinct)) for item in items], list(distinct)


def _insert_rows(connection: "Connection", table: str, rows: Sequence[Sequence[object]]) -> None:
    if rows:
        _insert(connection, table, list(zip(*rows, strict=True)))


def _insert(connection: "Connection", table: str, columns: Sequence[Any]) -> None:
    connection.from_arrow(pa.table({f"c{n}": column for n, column in enumerate(columns)})).insert_into(table)
