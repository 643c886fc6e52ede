"""The vintage's baselines and scenarios. The page takes the multipliers from a run and its baseline."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from adambank.databank.bank import NO_STEP, Bank
from adambank.databank.errors import InputError
from adambank.databank.provenance import SeriesInfo
from adambank.databank.store.database import UnreadableError
from adambank.databank.store.records import BASELINE, Address, State
from adambank.model.definition.loading import require_model
from adambank.model.definition.named import MAIN, model_before, model_names, name_of, of_model
from adambank.model.scenarios.planned import PlannedRun
from adambank.model.scenarios.several import run_name
from adambank.pipelines.routine.runs import Runs
from adambank.pipelines.routine.standing import run_warnings
from adambank.report.figures import Data, figures_of, lineage_of, only
from adambank.report.folder import DataFolder

_SERIES_SHOWN = 8
_NOT_RUN = {
    State.CURRENT: "it has not been run yet; run `adambank update`",
    State.CANDIDATE: "the model is run on this vintage by the first update after it has been approved",
}


def _faults_of(runs: Runs, state: State) -> dict[str, str]:
    """Why a run cannot be shown. An earlier vintage keeps its baselines, whatever today's judgement."""
    store, failures = runs.store, runs.failures()
    unplanned = store.run_paths(runs.vintage).keys() - map(str.lower, runs.planned)
    faults = dict.fromkeys(unplanned, "the file that made this run has been removed")
    for name in runs.due():
        address, is_stored = Address(runs.vintage, name), name.lower() in store.run_paths(runs.vintage)
        if is_stored and (problem := store.run(runs.vintage, name).problem):
            faults[name] = str(UnreadableError(store.subject(address), problem, store.advice(address)))
        elif is_stored and state != State.CURRENT and name in runs.baselines:
            continue
        elif name in failures:
            faults[name] = f"the run failed: {failures[name]}"
        elif is_stored:
            faults[name] = next(iter(run_warnings(store, runs.vintage, name)), "the run is out of date")
        else:
            faults[name] = _NOT_RUN.get(state, "it was not run on this vintage")
    return faults


class ShownRuns:
    """A run that has failed, has been altered or is out of date is shown with one of the `faults`, and no figures."""

    def __init__(self, runs: Runs, state: State, bank: Bank, folder: DataFolder) -> None:
        self._runs, self._bank, self._folder = runs, bank, folder
        self.faults = _faults_of(runs, state)
        self.baseline: Bank | None = None
        if BASELINE in runs.planned and BASELINE not in self.faults:
            try:
                self.baseline = runs.store.load(runs.vintage, BASELINE, lineage=False)
            except InputError as error:
                self.faults[BASELINE] = str(error)

    def other_faults(self) -> list[str]:
        """Those of the further baselines, such as a named model's. The page has the main one's on every tab."""
        names = (name for name in self._runs.baselines if name in self.faults and name != BASELINE)
        return [f"The run {name} is left out: {self.faults[name]}" for name in names]

    def baseline_files(self) -> Data | None:
        if self.baseline is None:
            return None
        lineage = self._folder.add_once("lineage", self._paths(BASELINE), lambda: lineage_of(self._own_steps()))
        return {"figures": self._baseline_file(BASELINE), "lineage": lineage}

    def scenarios(self) -> list[Data]:
        return [self._scenario(self._runs.planned[name]) for name in self._runs.scenarios]

    def models(self) -> list[Data]:
        return [self._model(name) for name in model_names(self._runs.workspace)]

    def added_series(self, known: Bank) -> list[SeriesInfo]:
        """Those that only the named models have."""
        workspace = self._runs.workspace
        models = [require_model(of_model(workspace, name)) for name in model_names(workspace)]
        added = (model.describe(SeriesInfo(name)) for model in models for name in model.names if name not in known)
        return list({info.name.lower(): info for info in added}.values())

    def _model(self, name: str) -> Data:
        view = of_model(self._runs.workspace, name)
        model, before, baseline = require_model(view), model_before(view), run_name(name, BASELINE)
        spellings = {own.lower(): own for own in (*model.names, *self._bank.names)}
        chosen = view.settings.report.key_series
        about: Data = {
            "name": name,
            "title": view.settings.models[name].title or name,
            "equations": len(model.relations),
            "after": before and name_of(before),
            "keySeries": [spellings[key.lower()] for key in chosen if key.lower() in spellings]
            or model.endogenous[:_SERIES_SHOWN],
            "unknown": [key for key in chosen if key.lower() not in spellings],
        }
        if baseline not in self._runs.planned:
            return about
        try:
            if fault := self.faults.get(baseline):
                return about | {"fault": fault}
            return about | self._window(self._runs.planned[baseline]) | {"baseline": self._baseline_file(baseline)}
        except InputError as error:
            return about | {"fault": str(error)}

    def _window(self, run: PlannedRun) -> Data:
        return {"first": self._bank.span.position(run.window.first), "last": self._bank.span.position(run.window.last)}

    def _scenario(self, run: PlannedRun) -> Data:
        about: Data = {"name": run.name, "title": run.title}
        if run.model != MAIN:
            about |= {"model": run.model, "title": f"{run.title} ({run.model})"}
        baseline = run.baseline or BASELINE
        try:
            about["text"] = run.path and self._runs.workspace.read_text(run.path).strip()
            if fault := self.faults.get(run.name) or self.faults.get(baseline):
                return about | {"fault": fault}
            moved = self._folder.add_once(
                "run", self._paths(run.name, baseline), lambda: self._moved(run.name, baseline)
            )
            return about | self._window(run) | {"figures": moved, "baseline": self._baseline_file(baseline)}
        except InputError as error:
            return about | {"fault": str(error)}

    def _paths(self, *names: str) -> list[Path]:
        return [self._runs.store.path(Address(self._runs.vintage, name)) for name in names]

    def _figures(self, name: str) -> Bank:
        run = self._runs.store.load(self._runs.vintage, name, lineage=False)
        return run.over(self._runs.planned[name].window)

    def _baseline_file(self, name: str) -> str:
        return self._folder.add_once("run", self._paths(name), lambda: figures_of(self._figures(name)))

    def _moved(self, name: str, baseline_name: str) -> Data:
        """Only the series that differ from the baseline by more than the solver's last digits."""
        baseline, run = self._figures(baseline_name), self._figures(name)
        if run.names != baseline.names:  # an update has made a series
            shared = [name for name in baseline.names if name in run]
            run, baseline = run.select(shared), baseline.select(shared)
        moved = ~np.isclose(run.values, baseline.values, rtol=1e-9, atol=1e-12, equal_nan=True)
        if (planned := self._runs.planned[name]).reads:  # the rest is shown with the run that it reads
            model = require_model(of_model(self._runs.workspace, planned.model))
            moved &= np.array([model.solves(series) for series in run.names])[:, None]
        own_notes = [note for note in run.notes if note not in baseline.notes]
        return figures_of(only(run, moved)) | {"notes": own_notes}

    def _own_steps(self) -> Bank:
        """The baseline's steps are numbered on from its vintage's."""
        store, vintage = self._runs.store, self._runs.vintage
        run = store.load(vintage, BASELINE)
        own = run.made_by >= len(store.load(vintage).steps)
        return only(replace(run, made_by=np.where(own, run.made_by, NO_STEP), origins=np.full(own.shape, None)), own)
