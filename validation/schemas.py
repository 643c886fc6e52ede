"""Pandera schemas of the sources, the tables and the series."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd
import pandera.pandas as pa

from adambank.databank.findings import Finding
from adambank.databank.iotable.layout import layouts
from adambank.databank.iotable.publications.editions import read_editions, table_sources
from adambank.databank.periods import Period
from adambank.databank.provenance import Status
from adambank.validation.subject import Subject, Tally

_NAME = r"^[A-Za-z_][A-Za-z0-9_]*$"
_FINITE = pa.Check(lambda values: ~np.isinf(values), error="is infinite")

PUBLISHED_SHEETS = pa.DataFrameSchema(
    {
        "year": pa.Column(int, pa.Check.in_range(1000, 2999, error="is not a year")),
        "figures": pa.Column(int, pa.Check.gt(0, error="holds no figures")),
        "largest": pa.Column(float, _FINITE),
    }
)
FIGURES = pa.DataFrameSchema(
    {"value": pa.Column(float, _FINITE, nullable=True), "status": pa.Column(np.uint8, pa.Check.le(max(Status)))},
    checks=pa.Check(
        lambda frame: frame["value"].isna() == (frame["status"] == Status.MISSING),
        ignore_na=False,
        error="has a status that does not fit its value",
    ),
)
CELLS = pa.DataFrameSchema(
    {"value": pa.Column(float, pa.Check(np.isfinite, ignore_na=False, error="is missing"), nullable=True)}
)


def _series_schema(described: bool) -> pa.DataFrameSchema:
    texts = ("description", "unit", "source") if described else ()
    return pa.DataFrameSchema(
        {"name": pa.Column(str, pa.Check.str_matches(_NAME, error="is not a name that a formula can use"))}
        | {text: pa.Column(str, pa.Check.ne("", error=f"has no {text}")) for text in texts}
    )


def validate(schema: pa.DataFrameSchema, columns: dict[str, Any], finding: Callable[[int, str], Finding]) -> Tally:
    """`finding` words a failure, given the frame's row and what is wrong with it."""
    frame = pd.DataFrame(columns)
    try:
        if len(frame):
            schema.validate(frame, lazy=True, inplace=True)
    except pa.errors.SchemaErrors as errors:
        failures = errors.failure_cases[["index", "check"]].drop_duplicates().fillna(0)
        return Tally(len(frame), [finding(int(row), check) for row, check in failures.to_numpy()])
    return Tally(len(frame))


def source_schema(subject: Subject) -> Tally:
    """The published sheets, and every figure that was read from a file."""
    workspace, bank = subject.workspace, subject.bank
    editions = [edition for source in table_sources(workspace) for edition in read_editions(workspace, source)]
    sheets = [(edition.file, table) for edition in editions for table in edition.sheets.values()]
    columns = {
        "year": [table.year for _, table in sheets],
        "figures": [int((~np.isnan(table.values)).sum()) for _, table in sheets],
        "largest": [np.nanmax(np.abs(table.values), initial=0.0) for _, table in sheets],
    }
    tables = validate(
        PUBLISHED_SHEETS, columns, lambda row, fault: Finding(f"{sheets[row][0]} {sheets[row][1].sheet}: {fault}")
    )
    rows, positions = np.nonzero(bank.origins.astype(bool))

    def finding(index: int, fault: str) -> Finding:
        name, period = bank.names[rows[index]], bank.span[positions[index]]
        origin = " ".join(filter(None, bank.origins[rows[index], positions[index]]))
        return Finding(f"{origin}: {name} in {period} {fault}", name, period)

    read = validate(FIGURES, {"value": bank.values[rows, positions], "status": bank.status[rows, positions]}, finding)
    return Tally(sum(columns["figures"]) + read.tested, tables.findings + read.findings)


def table_schema(subject: Subject) -> Tally:
    """A table must be whole in each year with data in which it has any cell."""
    bank = subject.bank
    cells: list[tuple[str, str, int]] = []
    values: list[float] = []
    for layout in layouts(subject.workspace):
        names = [name for name in layout.cells.values() if name in bank]
        figures = bank.values[[bank.row(name) for name in names], bank.span.positions(last=bank.last_data)]
        years = np.flatnonzero(~np.isnan(figures).all(axis=0)).tolist()
        cells += [(layout.name, name, at) for name in names for at in years]
        values += figures[:, years].ravel().tolist()

    def finding(index: int, fault: str) -> Finding:
        table, name, at = cells[index]
        return Finding(f"table {table}: {name} in {bank.span[at]} {fault}", name, bank.span[at])

    return validate(CELLS, {"value": values}, finding)


def series_schema(subject: Subject) -> Tally:
    bank = subject.bank
    texts = {key: [getattr(info, key) for info in bank.series] for key in ("name", "description", "unit", "source")}
    schema = _series_schema(subject.workspace.settings.checks.described)
    series = validate(schema, texts, lambda row, fault: Finding(f"{bank.names[row]} {fault}", bank.names[row]))

    def finding(index: int, fault: str) -> Finding:
        row, at = divmod(index, len(bank.span))
        period: Period = bank.span[at]
        return Finding(f"{bank.names[row]} in {period} {fault}", bank.names[row], period)

    figures = validate(FIGURES, {"value": bank.values.ravel(), "status": bank.status.ravel()}, finding)
    return Tally(figures.tested, series.findings + figures.findings)
