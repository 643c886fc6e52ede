"""A blind test of the balancing: each departure from plain GRAS, scored on years that it was not chosen on.

The tables are those of 1966-85 in an extract of StatBank's NAIO1F, grouped by the `denmark` template's industries.
A departure stays in the default only if leaving it out raises the mean miss over one, two and three years.
Run it with `python -m benchmarks.balancing`.
"""

import csv
import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from adambank.databank.bank import Floats
from adambank.databank.iotable.balancing.backtest import backtest_tables
from adambank.databank.iotable.balancing.balanced import balanced_tables
from adambank.databank.iotable.balancing.estimate import MEMORY, Estimator, ratio
from adambank.databank.iotable.balancing.gras import sums
from adambank.databank.periods import Span
from adambank.databank.workspace import Workspace
from adambank.pipelines.routine.stages import build_bank
from adambank.workspaces import create_workspace
from benchmarks.measure import SHARED

EXTRACT = SHARED / "data/statbank-2026/extracts/NAIO1F_partial_current_prices_1966-2024.csv.gz"
KEY = Path(__file__).parents[1] / "adambank/templates/denmark/mappings/industries.csv"
YEARS = Span.parse(1966, 1985)
SUMS = ("AA00000", "AIAE")  # columns of the extract that are neither an industry nor one of its four final uses


@dataclass(frozen=True, eq=False)
class Variant(Estimator):
    """The update's estimator without some departure, or with a share of something new in its start.

    `trend` adds each cell's yearly drift from GRAS. `volume` takes back the part of the latest year's change that
    came from the cell's own price, and needs the tables in the previous year's prices.
    """

    without: str = ""
    trend: float = 0.0
    volume: float = 0.0
    previous_prices: Floats | None = None

    def first_start(self, history: Floats) -> Floats:
        start: Floats = history[-1] if self.without == "start" else super().first_start(history)
        if self.trend and (years := min(MEMORY, len(history) - 1)) > 1:
            start = start * self._surprise(history[-1 - years], history[-1]) ** (self.trend / years)
        if self.volume and self.previous_prices is not None and len(history) > 1:
            start = start / self._surprise(self.previous_prices[len(history) - 1], history[-1]) ** self.volume
        return start

    def _surprise(self, earlier: Floats, table: Floats) -> Floats:
        """Each cell over what GRAS from the earlier table gives, kept between a half and two."""
        expected = self.gras(earlier, sums(table), np.full(table.shape, np.nan))
        return np.where((table * expected > 0) & ~self.inventories, np.clip(ratio(table, expected, 1.0), 0.5, 2), 1.0)

    def with_columns(self, start: Floats, totals: Floats) -> Floats:
        return start if self.without == "columns" else super().with_columns(start, totals)

    def weights(self, history: Floats) -> Floats:
        return np.ones(history.shape[1:]) if self.without == "weights" else super().weights(history)


def blind_tables() -> tuple[Floats, tuple[str, ...], tuple[str, ...]]:
    """The tables, and the names of their rows and columns."""
    cells = pd.read_csv(EXTRACT, sep=";")
    cells = cells[(cells["TID"] <= YEARS.last.year) & ~cells["ANVENDELSE"].isin(SUMS)]
    with KEY.open(encoding="utf-8") as file:
        groups = {row["code"]: row["group"] for row in csv.DictReader(file)}
    rows = cells["TILGANG1"] + " " + cells["TILGANG2"].map(lambda code: groups[code[1:]])
    columns = cells["ANVENDELSE"].map(lambda code: groups.get(code[1:], code))
    table = pd.crosstab([cells["TID"], rows], columns, cells["INDHOLD"], aggfunc="sum", dropna=False).fillna(0)
    names = tuple(table.index.levels[1])
    return table.to_numpy().reshape(len(YEARS), len(names), -1), names, tuple(table.columns)


def choose_on_workbooks() -> None:
    """A new idea is taken up only if it gains here."""
    with tempfile.TemporaryDirectory() as folder:
        create_workspace(Path(folder), "denmark", SHARED / "data/dst-io-69")
        bank = build_bank(workspace := Workspace(folder), until="derived_series")
        current, previous = balanced_tables(workspace, "current")
    span, own = Span(bank.span.first, bank.last_final), current.estimator
    tables, volumes = (table.layout.values(bank)[: len(span)] for table in (current, previous))
    print(f"The workbooks of {span}")
    ideas = [{idea: share} for idea in ("trend", "volume") for share in (0.25, 0.5, 1.0)]
    for options in ({}, *ideas):
        variant = Variant(own.rows, own.columns, own.inventories, True, previous_prices=volumes, **options)
        show(str(options or "the update"), [score.update for score in backtest_tables(tables, span, variant)])


def main() -> None:
    print("The miss in per cent, one / two / three years ahead")
    choose_on_workbooks()
    tables, rows, columns = blind_tables()
    print(f"The blind years {YEARS}, {len(rows)} x {len(columns)} cells")
    variants = {"the update": {}, **{f"without {name}": {"without": name} for name in ("start", "columns", "weights")}}
    for title, options in (variants | {"with a quarter of the trend": {"trend": 0.25}}).items():
        scores = backtest_tables(tables, YEARS, Variant(rows, columns, np.zeros(len(columns), bool), True, **options))
        if not options:
            show("plain GRAS", [score.plain_gras for score in scores])
        show(title, [score.update for score in scores])


def show(title: str, misses: list[float]) -> None:
    print(f"{title}: {' / '.join(f'{miss:.3f}' for miss in misses)}, mean {np.mean(misses):.3f}")


if __name__ == "__main__":
    main()
