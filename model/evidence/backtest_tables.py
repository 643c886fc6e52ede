"""Lay a back-test out as tables: the triangles, and the model's errors beside the naive forecast's."""

import math

from adambank.databank.periods import Period
from adambank.model.evidence.backtest import MODEL, NAIVE, Backtest, early_model
from adambank.model.evidence.evidence_file import Cell, Table

HORIZONS = (1, 3, 5)
_METHOD = (
    "Root mean square of the per cent errors, by the number of periods ahead. "
    "The model knows the true exogenous series, and "
    "has no calibrated residuals. The naive forecast goes on at the mean growth up to its start."
)


def triangles(test: Backtest) -> list[Table]:
    return [
        Table(
            f"{name}: {forecaster}",
            "Per cent error, by start and period. The diagonal holds the errors one period ahead.",
            ["start", *map(str, test.window)],
            [[str(start), *map(cell, row)] for start, row in zip(test.window, errors[number], strict=True)],
            decimals=1,
        )
        for number, name in enumerate(test.names)
        for forecaster, errors in test.errors.items()
    ]


def summaries(test: Backtest) -> list[Table]:
    withheld = [f"The model is not told the outcome of {', '.join(test.withheld)}."] if test.withheld else []
    note = " ".join([_METHOD, *withheld, *test.notes])
    tables = [_summary(test, MODEL, None, f"Back-test, {test.window}", note)]
    if test.estimated_to is not None and test.estimated_to < test.window.last:
        title = f"Back-test out of sample: coefficients estimated to {test.estimated_to}"
        note = f"As above, for the starts after {test.estimated_to}."
        tables.append(_summary(test, early_model(test.estimated_to), test.estimated_to, title, note))
    return tables


def _summary(test: Backtest, forecaster: str, after: Period | None, title: str, note: str) -> Table:
    rows: list[list[Cell]] = []
    won: list[bool] = []
    for name in test.names:
        pairs = {
            ahead: [test.root_mean_square(one, name, ahead, after) for one in (forecaster, NAIVE)] for ahead in HORIZONS
        }
        lost = ", ".join(str(ahead) for ahead, (ours, naive) in pairs.items() if naive < ours)
        won += [ours < naive for ours, naive in pairs.values() if math.isfinite(ours + naive)]
        rows.append([name, *(cell(error) for pair in pairs.values() for error in pair), lost and f"{lost} ahead"])
    header = ["series", *(f"{one} {ahead}" for ahead in HORIZONS for one in (MODEL, NAIVE)), "naive is better"]
    score = f" The model beats the naive forecast in {sum(won)} of the {len(won)} cases." if len(won) > 1 else ""
    return Table(title, note + score, header, rows)


def cell(figure: float) -> float | None:
    return float(figure) if math.isfinite(figure) else None
