"""The revision from one baseline to another, split into its causes by solving with one group changed at a time."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from adambank.databank.bank import Bank
from adambank.databank.errors import AdambankError, InputError
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import Status
from adambank.databank.store.records import Address
from adambank.databank.store.store import Store
from adambank.model.scenarios.folders import BASELINE, MECHANICAL

GROUPS = {
    "data": "new and revised data",
    "assumptions": "exogenous assumptions",
    "judgement": "judgement",
    "model": "model changes",
}
_NOISE = 1e-9  # the solver's last digits, as a share of a series' level


class Row(NamedTuple):
    """The parts, from `data` to `remainder`, add up to `change`. Growth is in per cent on the year before.

    Where the old forecast has become data, `error` is the outcome less that forecast. What is not known is NaN.
    """

    name: str
    period: Period
    old: float
    new: float
    change: float
    old_growth: float
    new_growth: float
    error: float
    growth_error: float
    data: float
    assumptions: float
    judgement: float
    model: float
    remainder: float


@dataclass(frozen=True)
class ForecastRevision:
    """`steps` has the solutions before and after each group that could be solved, or None if it is unchanged."""

    old: Address
    new: Address
    old_run: Bank
    new_run: Bank
    steps: Mapping[str, tuple[Bank, Bank] | None]
    notes: tuple[str, ...]

    @property
    def span(self) -> Span:
        """From the last period that both have data for, to the later horizon."""
        first = min(self.old_run.last_data, self.new_run.last_data)
        return Span(first, max(self.old_run.span.last, self.new_run.span.last))

    @property
    def outcomes(self) -> Span | None:
        """The periods that were forecast, and have become data."""
        first, last = self.old_run.last_data + 1, self.new_run.last_data
        return Span(first, last) if first <= last else None

    def periods(self, first: str | None = None, last: str | None = None) -> Span:
        """An end that is not given is that of `span`. A year stands for all its quarters or months."""
        frequency = self.span.frequency
        start = self.span.first if first is None else Period.parse(first).start(frequency)
        return Span(start, self.span.last if last is None else Period.parse(last).end(frequency))

    def rows(self, names: Iterable[str], span: Span | None = None) -> list[Row]:
        return [self.row(name, period) for name in names for period in span or self.span]

    def row(self, name: str, period: Period) -> Row:
        name = (self.old_run if name in self.old_run and name not in self.new_run else self.new_run).info(name).name
        old, new = (_figure(run, name, period) for run in (self.old_run, self.new_run))
        growth = _growth(self.old_run, name, period), _growth(self.new_run, name, period)
        is_outcome = self.outcomes is not None and period in self.outcomes
        errors = (new - old, growth[1] - growth[0]) if is_outcome else (math.nan, math.nan)
        parts = [self._part(group, name, period) if math.isfinite(new - old) else math.nan for group in GROUPS]
        remainder = new - old - sum(filter(math.isfinite, parts))
        data, assumptions, judgement, model = parts
        return Row(name, period, old, new, new - old, *growth, *errors, data, assumptions, judgement, model, remainder)

    def is_assumed(self, row: Row) -> bool:
        """Whether the row has an outcome, which rests on an assumption and was not published."""
        return math.isfinite(row.error) and self.new_run.status_of(row.name, row.period) >= Status.ASSUMED

    def _part(self, group: str, name: str, period: Period) -> float:
        if group not in self.steps:
            return math.nan
        if (step := self.steps[group]) is None:
            return 0.0
        before, after = (_figure(run, name, period) for run in step)
        return 0.0 if abs(after - before) <= _NOISE * abs(before) else after - before


def are_forecasts(store: Store, old: Address, new: Address) -> bool:
    """Whether both are baselines or mechanical runs, of one frequency."""
    if old.run is None or new.run is None:
        return False
    runs = [store.run(old.vintage, old.run), store.run(new.vintage, new.run)]
    if not all(run.name in (BASELINE, MECHANICAL) for run in runs) or any(run.settings.get("baseline") for run in runs):
        return False
    return len({store.load(run.vintage, None, [], lineage=False).span.frequency for run in runs}) == 1


def compare_forecasts(store: Store, old: Address, new: Address) -> ForecastRevision:
    """Each is solved again by the model, the rules and the judgement that it was made with. Nothing is stored.

    The data are changed first, since they decide the window and which lines of judgement lapse. Each other group is
    then changed alone. The remainder is what these do only together.
    """
    from adambank.model.forecasts.rounds import forecast_of, opened_round  # LLVM is slow to import

    if not are_forecasts(store, old, new):
        raise InputError(f"{old} and {new} are not two baselines of one frequency")
    old_run, new_run = (store.load(*address, lineage=False) for address in (old, new))
    steps: dict[str, tuple[Bank, Bank] | None] = {}
    notes: list[str] = []
    with opened_round(store, old) as before, opened_round(store, new) as after:
        is_same = {
            "assumptions": before.has_assumptions_of(after),
            "judgement": list(before.judgement.values()) == list(after.judgement.values()),
            "model": before.has_model_of(after),
        }
        try:
            on_new_data = forecast_of(after, before, before, before)
            steps["data"] = None if old.vintage == new.vintage else (forecast_of(*[before] * 4), on_new_data)
        except AdambankError as error:
            note = f"The revision cannot be split, since the earlier forecast does not solve on the new data: {error}"
            return ForecastRevision(old, new, old_run, new_run, {}, (note,))
        for group, same in is_same.items():
            mix = (after if other == group else before for other in is_same)
            try:
                steps[group] = None if same else (on_new_data, forecast_of(after, *mix))
            except AdambankError as error:
                notes.append(f"The part of {GROUPS[group]} is in the remainder, as it cannot be solved alone: {error}")
    return ForecastRevision(old, new, old_run, new_run, steps, tuple(notes))


def _figure(run: Bank, name: str, period: Period) -> float:
    return run.value(name, period) if name in run and period in run.span else math.nan


def _growth(run: Bank, name: str, period: Period) -> float:
    """A balance has no rate of growth from, or to, a deficit."""
    before, now = _figure(run, name, period - period.frequency), _figure(run, name, period)
    return 100 * (now / before - 1) if before > 0 and now >= 0 else math.nan
