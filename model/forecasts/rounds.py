"""A stored baseline with all that made it, and the forecast that a mix of two such rounds gives."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import NO_STEP, Bank
from adambank.databank.errors import InputError
from adambank.databank.formula.derive import derive_series
from adambank.databank.periods import Span
from adambank.databank.projections.plan import UnprojectedError
from adambank.databank.projections.projection import project
from adambank.databank.provenance import Method, Status
from adambank.databank.store.records import Address
from adambank.databank.store.store import Store
from adambank.databank.workspace import SETTINGS_FILE, Workspace
from adambank.model.calibration.factors import calibrate
from adambank.model.definition.loading import needed_periods, require_model, simulation_window, solve_options
from adambank.model.scenarios.folders import parse_judgement
from adambank.model.scenarios.judgement import Baselines


@dataclass(frozen=True, eq=False)
class Round:
    """`workspace` and `files` are the vintage's own, and `judgement` has the texts that the run has kept."""

    bank: Bank
    workspace: Workspace
    files: Mapping[str, str]
    judgement: Mapping[str, str]

    @property
    def window(self) -> Span:
        window = simulation_window(self.workspace, self.bank)
        if window is None:
            raise InputError("the bank ends with its data")
        return window

    def has_model_of(self, other: "Round") -> bool:
        return self._has_files_of(other, "model/", SETTINGS_FILE)

    def has_assumptions_of(self, other: "Round") -> bool:
        """They stand in rules, formulas and settings, or as a source's figures for the periods after the data."""
        if not self._has_files_of(other, "projections/", "formulas/", SETTINGS_FILE):
            return False
        last_data = max(self.bank.last_data, other.bank.last_data)

        def given(bank: Bank) -> dict[tuple[str, int], float]:
            start = bank.span.positions(last_data + 1).start
            cells = np.argwhere(_made_by(bank, Method.SOURCE, Method.AGGREGATION)[:, start:]).tolist()
            return {(bank.names[row].lower(), ahead): bank.values[row, start + ahead] for row, ahead in cells}

        return given(self.bank) == given(other.bank)

    def _has_files_of(self, other: "Round", *starts: str) -> bool:
        return not any(name.startswith(starts) for name, _ in self.files.items() ^ other.files.items())


@contextmanager
def opened_round(store: Store, run: Address) -> Iterator[Round]:
    files = {file.name: file.sha256 for file in store.files(run.vintage)}
    texts = store.run(run.vintage, run.run or "").settings.get("texts", {})
    with store.workspace_of(run.vintage) as workspace:
        yield Round(store.load(run.vintage), workspace, files, texts)


def forecast_of(data: Round, assumptions: Round, judgement: Round, model: Round) -> Bank:
    """The baseline over the window of `data`, with each group taken from the round that is given for it."""
    bank = data.bank
    if not (assumptions.has_assumptions_of(data) and model.has_model_of(data)):
        bank = _projected_anew(data, assumptions, model)
    files = [parse_judgement(text, name) for name, text in judgement.judgement.items()]
    solver = require_model(model.workspace), bank, solve_options(model.workspace)
    return Baselines(*solver, data.window, files).run(data.window)


def _projected_anew(data: Round, assumptions: Round, model: Round) -> Bank:
    """The last steps of an update, done again: one round's data, calibrated and projected as other rounds would.

    A rule such as `growth 2` thus starts from the new data, so that a new starting level is no new assumption.
    """
    bank = data.bank
    ahead = np.array([period > bank.last_data for period in bank.span])
    is_other_model = not model.has_model_of(data)
    calibrated = _made_by(bank, Method.CALIBRATION) & is_other_model
    bank = _without(bank, ahead | (bank.status == Status.PROJECTED) | calibrated)
    for other in (assumptions, model):  # they may read series that the data's round has dropped
        absent = [name for name in other.bank.names if name not in bank]
        history = other.bank.select(absent).over(bank.span)
        bank = _filled(bank, _without(history, ahead | (history.status == Status.PROJECTED)))
    given = assumptions.bank.over(bank.span)
    is_ahead = ahead & np.array([period > given.last_data for period in bank.span])
    bank = _filled(bank, _without(given, ~(is_ahead & _made_by(given, Method.SOURCE, Method.AGGREGATION))))
    bank = derive_series(assumptions.workspace, calibrate(model.workspace, bank) if is_other_model else bank)
    bank = _projected(bank, assumptions, model)
    bank = derive_series(assumptions.workspace, bank)
    for other in (data, model):  # where these assumptions are silent, as on a new series or a later horizon
        bank = _filled(bank, other.bank.over(bank.span))
    return bank


def _projected(bank: Bank, assumptions: Round, model: Round) -> Bank:
    """One round's rules need not cover a series that only the other round's model reads. It comes with that model."""
    needed = needed_periods(model.workspace, bank)
    try:
        return project(assumptions.workspace, bank, needed)
    except UnprojectedError as error:
        foreign = {name.lower() for name in error.names if name not in require_model(assumptions.workspace)}
        rest = {name: span for name, span in needed.items() if name.lower() not in foreign}
        return project(assumptions.workspace, bank, rest)


def _made_by(bank: Bank, *methods: Method) -> NDArray[np.bool_]:
    return np.array([*(step.method in methods for step in bank.steps), False])[bank.made_by]  # NO_STEP is the last


def _without(bank: Bank, cells: NDArray[np.bool_]) -> Bank:
    status = np.where(cells, Status.MISSING, bank.status).astype(np.uint8)
    made_by = np.where(cells, NO_STEP, bank.made_by).astype(np.int32)
    return replace(bank, values=np.where(cells, np.nan, bank.values), status=status, made_by=made_by)


def _filled(bank: Bank, other: Bank) -> Bank:
    """With the series and the figures that only `other` has, which covers the same periods. They get no lineage."""
    added = Bank.blank(bank.span, [info for info in other.series if info.name not in bank])
    values, status, made_by, origins = map(np.concatenate, zip(bank.arrays, added.arrays, strict=True))
    whole = replace(
        bank, series=bank.series + added.series, values=values, status=status, made_by=made_by, origins=origins
    )
    rows = np.array([whole.row(name) for name in other.names], np.intp)
    gaps = np.isnan(values[rows])
    values[rows], status[rows] = np.where(gaps, other.values, values[rows]), np.where(gaps, other.status, status[rows])
    return whole
