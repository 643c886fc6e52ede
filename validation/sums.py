"""Rows and columns must add up, in the published files and in the bank. A wrong cell is where two misses cross."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.findings import Finding
from adambank.databank.iotable.detail import TOTAL, DetailedTable, detailed_tables
from adambank.databank.iotable.layout import Layout, layouts
from adambank.databank.iotable.publications.dst_workbook import own_sums
from adambank.databank.iotable.publications.editions import read_editions
from adambank.databank.iotable.publications.published import PublishedTable
from adambank.databank.periods import Period
from adambank.validation.subject import Subject, Tally, figure

_MOST_TO_PAIR = 200  # past this, the table is wrong throughout and no one cell is to blame


@dataclass(frozen=True)
class _Miss:
    """A sum that misses its total. `cells` maps each of its cells, and the total, to the series that it goes to."""

    total: str
    cells: dict[str, str | None]
    parts: float
    published: float

    @property
    def size(self) -> float:
        return self.parts - self.published

    def is_like(self, other: "_Miss") -> bool:
        return math.isclose(abs(self.size), abs(other.size), rel_tol=0.25)


def _findings(misses: Sequence[_Miss], where: str, year: Period) -> Iterator[Finding]:
    """One finding for each cell that explains a row's and a column's miss, and one for each miss that is left."""
    left = dict(enumerate(misses))
    for (one, first), (other, second) in combinations(enumerate(misses[:_MOST_TO_PAIR]), 2):
        shared = (first.cells.keys() & second.cells.keys()) - ({first.total} & {second.total})
        if one in left and other in left and len(shared) == 1 and first.is_like(second):
            (cell,) = shared
            explained = [key for key, miss in left.items() if cell in miss.cells and first.is_like(miss)]
            series = next(filter(None, [left.pop(key).cells[cell] for key in explained]), None)
            size = -first.size if cell == first.total else first.size
            named = cell if series in (None, cell) else f"{cell}, which goes to {series},"
            fault = f"is {abs(size):.6g} too {'large' if size > 0 else 'small'}, by both its row and its column"
            if first.total == second.total:  # an industry's delivery to itself
                fault += f", unless it is their total, {first.total}, that is wrong"
            yield Finding(f"{where}: {named} in {year} {fault}", series, year, size)
    for miss in {(miss.total, f"{miss.size:.3g}"): miss for miss in reversed(left.values())}.values():
        series = miss.cells[miss.total]
        named = f"{miss.total} in {year}" if series in (None, miss.total) else f"for {series} in {year} ({miss.total})"
        sums = f"is {figure(miss.published)}, but its cells add up to {figure(miss.parts)}: a miss of {miss.size:.6g}"
        yield Finding(f"{where}: the total {named} {sums}", series, year, miss.size)


def _missed(subject: Subject, parts: Floats, totals: Floats, tolerance: float | None) -> list[int]:
    """The rows of `parts` that do not add up to their totals. Those that lack a figure cannot be tested."""
    missed = np.abs(parts.sum(axis=-1) - totals) > subject.allowed(np.abs(parts).sum(axis=-1), tolerance)
    return np.flatnonzero(missed).tolist()


def table_sums(subject: Subject) -> Tally:
    bank, tally = subject.bank, Tally()
    for layout in layouts(subject.workspace):
        values = layout.values(bank)
        for at, year in enumerate(bank.span):
            misses = []
            for side, totals, cells in ((0, layout.row_totals, values[at]), (1, layout.column_totals, values[at].T)):
                if not totals or np.isnan(cells).all():
                    continue
                published = np.array([bank[name][at] if name in bank else np.nan for name in totals.values()])
                tally.tested += int(np.isfinite(published + cells.sum(axis=1)).sum())
                for index in _missed(subject, cells, published, layout.settings.tolerance):
                    element, total = list(totals.items())[index]
                    names = [total, *(name for pair, name in layout.cells.items() if pair[side] == element)]
                    misses.append(_Miss(total, {name: name for name in names}, cells[index].sum(), published[index]))
            tally.findings += _findings(misses, f"table {layout.name}", year)
    return tally


def published_sums(subject: Subject) -> Tally:
    """Each table as the settings cut it out of the files, and then all the sums that a sheet has of its own."""
    workspace, tally = subject.workspace, Tally()
    misses: dict[tuple[str, int], list[_Miss]] = {}
    sheets: dict[PublishedTable, tuple[str, Layout]] = {}
    for layout in layouts(workspace):
        for table in detailed_tables(workspace, layout.name):
            tally.tested += table.cells.size
            misses.setdefault((table.file, table.year), []).extend(_detail_misses(subject, layout, table))
        for edition in read_editions(workspace, layout.settings.source) if layout.settings.source else ():
            for sheet in filter(edition.sheets.__contains__, map(str.lower, layout.settings.sheets)):
                sheets.setdefault(edition.sheets[sheet], (edition.file, layout))
    for published, (file, layout) in sheets.items():
        misses[file, published.year] += _sheet_misses(subject, layout, published)
    for (file, year), own in misses.items():
        tally.findings += _findings(own, file, Period.of(year))
    return tally


def _detail_misses(subject: Subject, layout: Layout, table: DetailedTable) -> Iterator[_Miss]:
    def cell(row: int, column: int) -> tuple[str, str | None]:
        _, sheet, cells = table.origin([row], [column])
        if table.cited_by == "line" and table.numbers[row, column] <= 0:  # cells that are left out must not look alike
            supply = table.totals[0] if row == TOTAL else table.rows[row].code
            cells = f"the unlisted cell {supply},{table.totals[1] if column == TOTAL else table.columns[column].code}"
        groups = (
            None if row == TOTAL else table.rows[row].group,
            None if column == TOTAL else table.columns[column].group,
        )
        return f"{sheet}!{cells}" if sheet else cells, layout.info(*groups).name

    for totals, values, locate in (
        (layout.row_totals, table.values, cell),
        (layout.column_totals, table.values.T, lambda column, row: cell(row, column)),
    ):
        parts, published = values[:TOTAL, :TOTAL], values[:TOTAL, TOTAL]
        for index in _missed(subject, parts, published, layout.settings.tolerance) if totals else ():
            cells = dict(map(partial(locate, index), [*range(parts.shape[1]), TOTAL]))
            yield _Miss(locate(index, TOTAL)[0], cells, parts[index].sum(), published[index])


def _sheet_misses(subject: Subject, layout: Layout, table: PublishedTable) -> Iterator[_Miss]:
    def cell(row: int, column: int) -> str:
        return f"{table.sheet}!{table.cell(row, column)}"

    for across, parts, total in own_sums(table):
        values = (table.values if across else table.values.T) * layout.settings.scale
        for index in _missed(subject, values[:, parts], values[:, total], layout.settings.tolerance):
            cells = [cell(index, other) if across else cell(other, index) for other in (*parts, total)]
            yield _Miss(cells[-1], dict.fromkeys(cells), values[index, parts].sum(), values[index, total])
