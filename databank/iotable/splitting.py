"""Split industries: give each part its row of the table and its output, in all the years with data."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from adambank.databank.bank import Bank, Draft, Floats
from adambank.databank.errors import InputError, Place, did_you_mean, listing
from adambank.databank.iotable.aggregation import members
from adambank.databank.iotable.balancing.balanced import balanced_tables, complete_periods, figures, table_named
from adambank.databank.iotable.balancing.gras import Flags
from adambank.databank.iotable.balancing.preliminary import naming, runs_to_fill
from adambank.databank.iotable.detail import TOTAL, DetailedTable, detailed_tables
from adambank.databank.iotable.layout import Layout
from adambank.databank.iotable.parts import split_row
from adambank.databank.iotable.publications.published import same_code
from adambank.databank.periods import Period
from adambank.databank.provenance import Input, Method, Origin, Status, Step
from adambank.databank.workspace import Workspace


@dataclass(frozen=True, eq=False)
class _Split:
    """One table's split. `parts` is laid out as the `whole` table, with the parts as its rows."""

    whole: Layout
    parts: Layout
    parent: str
    key: dict[str, str]
    rest: str | None
    inventories: Flags
    place: Place

    @property
    def parent_cells(self) -> list[str]:
        return [self.whole.cells[self.parent, column] for column in self.whole.columns]

    @property
    def parent_total(self) -> str:
        return self.whole.row_totals[self.parent]


def split_industries(workspace: Workspace, bank: Bank) -> Bank:
    """Years that are published in detail are read. In the others, the parts' outputs grow as the parent's does."""
    if not workspace.settings.splits:
        return bank
    draft, data = bank.edit(), bank.span.positions(last=bank.last_data)
    for name in workspace.settings.splits:
        current, *twins = _splits(workspace, bank, name)
        for split in (current, *twins):
            _declare(bank, draft, split)
            _read_detail(bank, draft, split, detailed_tables(workspace, split.whole.name))
        complete = _has_figures(draft, current)[data]
        if not complete.any():
            raise InputError(
                f"no year of the table {current.whole.name} has the detail of {current.parent}", current.place
            )
        for history, run in runs_to_fill(complete.tolist()):
            for neighbour, at in zip([history[-1], *run], run, strict=False):
                _estimate(draft, current, at, current, neighbour)
        for twin in twins:
            for at in np.flatnonzero(~_has_figures(draft, twin)[data]).tolist():
                _estimate(draft, twin, at, current, at)
    return draft.freeze()


def _splits(workspace: Workspace, bank: Bank, name: str) -> Iterator[_Split]:
    """For the table, and then for its twin in the previous year's prices."""
    settings, place = workspace.settings.splits[name], workspace.place("splits", name)
    tables = [table_named(workspace, settings.table, workspace.place("splits", name, "table"))]
    inventories = np.zeros(len(tables[0].columns), bool)
    if settings.table in workspace.settings.balancing:
        balanced = balanced_tables(workspace, settings.table)
        tables, inventories = [table.layout for table in balanced], balanced[0].estimator.inventories
    parts = workspace.elements(settings.parts, "splits", name, "parts")

    def spelt(given: str, among: list[str], what: str, setting: str) -> str:
        for known in among:
            if known.lower() == given.lower():
                return known
        message = f"{given} is not among {what}{did_you_mean(given, among)}"
        raise InputError(message, workspace.place("splits", name, setting))

    parent = spelt(settings.parent, list(tables[0].rows), f"the rows of the table {settings.table}", "parent")
    key = {same_code(code): spelt(part, list(parts), "the parts", "key") for code, part in settings.key.items()}
    rest = settings.rest and spelt(settings.rest, list(parts), "the parts", "rest")
    if unused := [part for part in parts if part != rest and part not in key.values()]:
        raise InputError(f"no code goes to the part {listing(unused)}", workspace.place("splits", name, "key"))
    if taken := [part for part in parts if part.lower() in map(str.lower, tables[0].rows)]:
        raise InputError(f"the part {listing(taken)} has the name of a row of the table", place)
    for table in tables:
        if table.row_totals.get(parent, "") not in bank:
            raise InputError(f"the table {table.name} needs a row_total, for the output of {parent}", place)
        yield _Split(table, replace(table, rows=parts), parent, key, rest, inventories, place)


def _declare(bank: Bank, draft: Draft, split: _Split) -> None:
    """A part has the cells that its parent has."""
    columns = [column for column in split.whole.columns if split.whole.cells[split.parent, column] in bank]
    for part in split.parts.rows:
        for column in (None, *columns):
            info = split.parts.info(part, column)
            if info.name in bank and not np.isnan(bank[info.name]).all():
                raise InputError(f"{info.name} has figures already, so a part cannot take that name", split.place)
            draft.declare(info)


def _has_figures(draft: Draft, split: _Split) -> Flags:
    return complete_periods(figures(draft, split.parts.row_totals.values()))


def _parent(draft: Draft, split: _Split, at: int) -> tuple[Floats, float]:
    return np.array([draft[name][at] if name in draft else 0.0 for name in split.parent_cells]), draft[
        split.parent_total
    ][at]


def _part_rows(split: _Split, table: DetailedTable) -> dict[str, list[int]]:
    """The published rows that go to each part."""
    own = {at: same_code(table.rows[at].code) for at in members(table.rows).get(split.parent, [])}
    if foreign := [code for code in split.key if code not in own.values()]:
        raise InputError(f"the code {listing(foreign)} is not a row of {split.parent} in {table.file}", split.place)
    if split.rest is None and (lacking := [table.rows[at].code for at, code in own.items() if code not in split.key]):
        raise InputError(f"the key gives no part to {listing(lacking)}; add them, or name a `rest`", split.place)
    return {
        part: [at for at, code in own.items() if split.key.get(code, split.rest) == part] for part in split.parts.rows
    }


def _read_detail(bank: Bank, draft: Draft, split: _Split, tables: list[DetailedTable]) -> None:
    """Where the parent's row is as published, so are the parts'. Otherwise they are balanced to it."""

    @cache
    def step(codes: tuple[str, ...], column: str | None) -> Step:
        where = f"the columns of {column}" if column else "the column of totals"
        return Step(Method.SPLIT, f"sum of the rows {listing(codes, 4)} in {where}", split.place)

    origins: dict[object, dict[tuple[str, str | None], Origin]] = {}
    for table in tables:
        period, final = Period.of(table.year), table.year <= bank.last_final.year
        if period not in bank.span or period > bank.last_data:
            continue
        at, rows, columns = bank.span.position(period), _part_rows(split, table), members(table.columns)
        parent, output = _parent(draft, split, at)
        if not (final or split.whole.settings.preliminary == "cells") or np.isnan([*parent, output]).any():
            continue
        by_part = np.array([np.nan_to_num(table.values[own]).sum(axis=0) for own in rows.values()])
        cells = np.array([by_part[:, columns.get(column, [])].sum(axis=1) for column in split.whole.columns]).T
        has_totals = not any(np.isnan(table.values[own, TOTAL]).any() for own in rows.values())
        outputs = by_part[:, TOTAL] if has_totals else cells.sum(axis=1)
        layout = table.rows, table.columns, table.numbers.tobytes(), table.sheets, table.letters
        if layout not in origins:
            origins[layout] = _origins(table, rows, columns)
        cited = {cell: Origin(table.file, *origin[1:]) for cell, origin in origins[layout].items()}
        if not np.allclose([*cells.sum(axis=0), outputs.sum()], [*parent, output], rtol=1e-12, atol=1e-9):
            text = f"its published row, balanced to the row {split.parent} by GRAS"
            _balance(draft, split, at, cells, outputs, text, [], cited)
            continue
        status = Status.FINAL if final else Status.PRELIMINARY
        for (part, own), row, total in zip(rows.items(), cells.tolist(), outputs.tolist(), strict=True):
            codes = tuple(table.rows[line].code for line in own)
            for column, value in ((None, total), *zip(split.whole.columns, row, strict=True)):
                name = split.parts.cells[part, column] if column else split.parts.row_totals[part]
                if name in draft:
                    draft.put(name, at, value, status, step(codes, column), cited.get((part, column)))


def _origins(
    table: DetailedTable, rows: dict[str, list[int]], columns: dict[str, list[int]]
) -> dict[tuple[str, str | None], Origin]:
    groups: dict[str | None, list[int]] = {None: [TOTAL]}
    groups.update(columns.items())
    return {
        (part, column): table.origin(own, across)
        for part, own in rows.items()
        for column, across in groups.items()
        if table.numbers[np.ix_(own, across)].any()
    }


def _estimate(draft: Draft, split: _Split, at: int, model: _Split, known: int) -> None:
    """From the parts' rows in the table `model` at the position `known`."""
    start, names = model.parts.values(draft)[known], list(model.parts.row_totals.values())
    parent, output = _parent(draft, split, at)
    if not np.isnan([*parent, output, start.sum()]).any():
        reads = [Input(name, known - at) for name in (*names, *model.parts.cells.values()) if name in draft]
        text = f"the parts' rows in the table {model.whole.name} of {draft.span[known]}, "
        text += f"balanced to the row {split.parent} by GRAS"
        _balance(draft, split, at, start, figures(draft, names)[known], text, reads, {})


def _balance(
    draft: Draft,
    split: _Split,
    at: int,
    start: Floats,
    outputs: Floats,
    text: str,
    reads: list[Input],
    origins: dict[tuple[str, str | None], Origin],
) -> None:
    parent, output = _parent(draft, split, at)
    parts, columns = list(split.parts.rows), list(split.whole.columns)
    with naming(f"the parts of {split.parent} in the table {split.whole.name} of {draft.span[at]}", split.place):
        cells = split_row(start, parent, outputs, signless=split.inventories, parts=parts, columns=columns)
    step = Step(
        Method.SPLIT, text, split.place, (*(Input(name) for name in split.parent_cells if name in draft), *reads)
    )
    for (part, column), value in zip(split.parts.cells, cells.flat, strict=True):
        if split.parts.cells[part, column] in draft:
            draft.put(split.parts.cells[part, column], at, value, Status.BALANCED, step, origins.get((part, column)))
    own = (Input(split.parent_total), *reads[: len(parts)])
    step = Step(Method.SPLIT, f"{split.parent_total}, shared out as the parts' known outputs are", split.place, own)
    for part, share in zip(parts, outputs / (outputs.sum() or 1), strict=True):
        draft.put(split.parts.row_totals[part], at, share * output, Status.BALANCED, step, origins.get((part, None)))
