"""Pandera schemas made from what a source's `expect` settings say that it must deliver."""

import re
from collections.abc import Callable
from typing import Any

import numpy as np
import pandera.pandas as pa

from adambank.databank.bank import Bank, Floats, matching
from adambank.databank.errors import InputError, did_you_mean, listing
from adambank.databank.findings import Finding
from adambank.databank.iotable.publications.editions import read_editions
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import Status
from adambank.databank.settings.expectations import Expectations, Limits
from adambank.databank.sources.series import read_source, source_paths
from adambank.databank.workspace import Workspace
from adambank.validation.schemas import validate
from adambank.validation.subject import Tally, figure

_SIGNS = {
    "positive": pa.Check.gt(0, error="must be positive"),
    "non-negative": pa.Check.ge(0, error="must not be negative"),
    "negative": pa.Check.lt(0, error="must be negative"),
    "non-positive": pa.Check.le(0, error="must not be positive"),
}


def delivery(workspace: Workspace, source: str) -> Tally:
    settings = workspace.settings.sources[source]
    if settings.expect is None:
        return Tally()
    if settings.holds_tables:
        parts = _of_tables(workspace, source, settings.expect)
    elif source_paths(workspace, settings, ("sources", source)):
        parts = _of_series(read_source(workspace, settings, "sources", source), source, settings.expect)
    else:  # an optional source with no file
        parts = []
    return sum(parts, Tally(titles=[source]))


def _value_schema(limits: Limits) -> pa.DataFrameSchema:
    checks = [] if limits.sign is None else [_SIGNS[limits.sign]]
    if limits.minimum is not None:
        checks.append(pa.Check.ge(limits.minimum, error=f"must be at least {figure(limits.minimum)}"))
    if limits.maximum is not None:
        checks.append(pa.Check.le(limits.maximum, error=f"must be at most {figure(limits.maximum)}"))
    return pa.DataFrameSchema({"value": pa.Column(float, checks, nullable=True)})


def _present(missing: list[bool], finding: Callable[[int], Finding]) -> Tally:
    schema = pa.DataFrameSchema({"missing": pa.Column(bool, pa.Check.eq(False))})
    return validate(schema, {"missing": missing}, lambda row, _: finding(row))


def _unit(wanted: str | None, stated: str, subject: str, name: str | None = None) -> Tally:
    """The wanted unit must stand as whole words in the stated one, in any letter case."""
    if wanted is None:
        return Tally()
    pattern = rf"(?i)(?<!\w){re.escape(wanted)}(?!\w)"
    schema = pa.DataFrameSchema({"unit": pa.Column(str, pa.Check.str_contains(pattern))})
    states = f"is in {stated}" if stated else "states no unit"
    return validate(
        schema, {"unit": [stated]}, lambda *_: Finding(f"{subject} {states}, but must be in {wanted}", name)
    )


def _periods(expect: Expectations, like: Span) -> list[Period]:
    """With only one end given, that one period is required."""
    first, last = expect.first_year or expect.last_year, expect.last_year or expect.first_year
    if first is None or last is None:
        return []
    return list(Span(first.start(like.frequency), last.end(like.frequency)))


def _of_series(bank: Bank, source: str, expect: Expectations) -> list[Tally]:
    wanted = [*expect.series, *expect.limits]
    found = {pattern: matching(pattern, bank.names) for pattern in wanted}

    def absent(row: int) -> Finding:
        hint = did_you_mean(wanted[row], bank.names)
        return Finding(f"the source {source} must deliver {wanted[row]}, but has no such series{hint}", wanted[row])

    tallies = [_present([not found[pattern] for pattern in wanted], absent)]
    named = list(dict.fromkeys(name for pattern in expect.series for name in found[pattern]))
    if periods := _periods(expect, bank.span):
        tallies.append(_years(bank.select(named if expect.series else bank.names), source, periods))
    groups: dict[Limits, list[str]] = {}
    for name in bank.names:
        given: dict[str, Any] = {key: getattr(expect, key) for key in Limits.model_fields}
        for pattern, limits in expect.limits.items():
            given |= limits.model_dump(exclude_unset=True) if name in found[pattern] else {}
        groups.setdefault(Limits.model_construct(**given), []).append(name)
    for limits, names in groups.items():
        tallies += [_unit(limits.unit, bank.info(name).unit, f"the source {source}: {name}", name) for name in names]
        tallies.append(_values(bank.select(names), limits))
    return tallies


def _years(bank: Bank, source: str, periods: list[Period]) -> Tally:
    """A publisher's own forecast does not count as a figure."""
    status = bank.over(Span(periods[0], periods[-1])).status
    missing = (status == Status.MISSING) | (status >= Status.PROJECTED)

    def finding(row: int) -> Finding:
        lacking = [periods[at] for at in np.flatnonzero(missing[row]).tolist()]
        message = f"the source {source} must deliver {bank.names[row]} in {listing(lacking)}, but has no figure there"
        return Finding(message, bank.names[row], lacking[0])

    return _present(missing.any(axis=1).tolist(), finding)


def _values(bank: Bank, limits: Limits) -> Tally:
    rows, positions = np.nonzero(~np.isnan(bank.values))

    def finding(index: int, fault: str) -> Finding:
        row, at = int(rows[index]), int(positions[index])
        name, origin = bank.names[row], " ".join(filter(None, bank.origins[row, at] or ()))
        message = f"{origin}: {name} in {bank.span[at]} is {figure(bank.values[row, at])}, but {fault}"
        return Finding(message, name, bank.span[at])

    return validate(_value_schema(limits), {"value": bank.values[rows, positions]}, finding)


def _of_tables(workspace: Workspace, source: str, expect: Expectations) -> list[Tally]:
    if expect.series or expect.limits:
        message = "a source of tables has no series, so `series` and `limits` do not apply; its keys name its codes"
        raise InputError(message, workspace.place("sources", source, "expect"))
    editions = read_editions(workspace, source)
    years = {edition.year for edition in editions}
    wanted = _periods(expect, Span(Period.of(min(years)), Period.of(max(years))))

    def absent(row: int) -> Finding:
        return Finding(f"the source {source} must deliver {wanted[row]}, but has no table for it", None, wanted[row])

    tallies = [_present([period.year not in years for period in wanted], absent)]
    for edition in editions:
        for table in edition.sheets.values():
            where = f"{edition.file}, sheet {table.sheet}" if table.sheet else edition.file
            tallies += [_extremes(table.values, expect, where, table.year)]
        first = next(iter(edition.sheets.values()))
        tallies.append(_unit(expect.unit, first.unit, edition.file))
    return tallies


def _extremes(values: Floats, limits: Limits, where: str, year: int) -> Tally:
    """A table keeps within its limits if its smallest and its largest cell do."""
    ends = [float(np.nanmin(values)), float(np.nanmax(values))] if not np.isnan(values).all() else []

    def finding(row: int, fault: str) -> Finding:
        return Finding(f"{where}: a cell of {year} is {figure(ends[row])}, but {fault}", None, Period.of(year))

    return validate(_value_schema(limits), {"value": ends}, finding)
