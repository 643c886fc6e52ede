"""The runs of one vintage: which are planned, which are due, and how one is made. It does not import Dagster."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path

from adambank.databank.bank import Bank
from adambank.databank.errors import AdambankError, FailureError
from adambank.databank.store.aside import written_aside
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.model.definition.named import MAIN, of_model
from adambank.model.scenarios.folders import text_of
from adambank.model.scenarios.planned import PlannedRun, is_judged
from adambank.model.scenarios.several import all_runs, own_name, solve_run
from adambank.pipelines.routine.standing import (
    digest,
    failure_path,
    file_hashes,
    files_of_run,
    hash_of_run,
    read_failure,
)
from adambank.validation.runs import checked_run

__all__ = ["Runs", "digest", "runs_of"]


class Runs:
    """`workspace` has the vintage's own model and settings. `bank` is the vintage, if the caller has it at hand."""

    def __init__(self, store: Store, vintage: int, workspace: Workspace, bank: Bank | None = None) -> None:
        self.store, self.vintage, self.workspace = store, vintage, workspace
        self._bank = bank
        self._solved: dict[str, Bank] = {}
        # Hashed before they are read, so a scenario that is edited in between is still due afterwards.
        self._hashes = file_hashes(workspace)
        periods = store.load(vintage, names=[], lineage=False) if bank is None else bank
        self.planned: dict[str, PlannedRun] = all_runs(workspace, periods)
        self._files: dict[str, list[str]] = {}
        for name, run in self.planned.items():
            view, judged = of_model(workspace, run.model), is_judged(own_name(name), run.window, periods)
            self._files[name] = self._files[run.reads] if run.reads else files_of_run(view, run.path, judged)

    @property
    def bank(self) -> Bank:
        if self._bank is None:
            self._bank = self.store.load(self.vintage)
        return self._bank

    @property
    def baselines(self) -> list[str]:
        return [name for name, run in self.planned.items() if run.path is None]

    @property
    def scenarios(self) -> list[str]:
        return [name for name, run in self.planned.items() if run.path is not None]

    def baselines_of(self, model: str = MAIN) -> list[str]:
        return [name for name in self.baselines if self.planned[name].model.lower() == model.lower()]

    def fresh(self) -> list[str]:
        """The runs that are stored, whole, and made from the judgement and the scenarios as they are today."""
        stored = {run.name.lower(): run.scenario_hash for run in self.store.runs(self.vintage) if not run.problem}
        return [name for name in self.planned if stored.get(name.lower()) == self._scenario_hash(name)]

    def due(self) -> list[str]:
        fresh = self.fresh()
        return [name for name in self.planned if name not in fresh]

    def untried(self) -> list[str]:
        """The runs that are due, and have not failed as they now stand."""
        return [name for name in self.due() if not self._failure(name)]

    def failures(self) -> dict[str, str]:
        """Why the last try failed, for each run that is due and has been tried as it now stands."""
        return {name: message for name in self.planned if (message := self._failure(name))}

    def simulate(self, name: str) -> Bank | None:
        """Solve a run and store it. If it cannot be solved, store the reason instead."""
        baseline = self.planned[name].baseline
        try:
            if baseline is not None and (message := self._failure(baseline)):
                raise FailureError(message)
            run = solve_run(self.workspace, self._read_by(name), self.planned[name])
            run = checked_run(self.workspace, run, self.planned[name].window, f"the run {name}")
        except AdambankError as error:
            self.record_failure(name, str(error))
            return None
        self.forget_failure(name)
        hashes = self.model_hash(name), self._scenario_hash(name)
        self.store.add_run(self.vintage, name, run, *hashes, self.settings(name), base=self.bank)
        self._solved = {key: self._solved[key] for key in self.baselines if key in self._solved} | {name: run}
        return run

    def _read_by(self, name: str) -> Bank:
        """The vintage, or the run that an after-model reads. That run is made first if it is due."""
        read = self.planned[name].reads
        if read is None:
            return self.bank
        if not self._failure(read) and not self._is_fresh(read):
            self.simulate(read)
        if message := self._failure(read):
            raise FailureError(message)
        return self.store.load(self.vintage, read)

    def _is_fresh(self, name: str) -> bool:
        if name.lower() not in self.store.run_paths(self.vintage):
            return False
        stored = self.store.run(self.vintage, name)
        return not stored.problem and stored.scenario_hash == self._scenario_hash(name)

    def solved(self, name: str) -> Bank:
        """A stored run. The baselines and the latest scenario are kept in memory."""
        if name in self._solved:
            return self._solved[name]
        run = self.store.load(self.vintage, name, lineage=False)
        if name in self.baselines:
            self._solved[name] = run
        return run

    def record_failure(self, name: str, message: str) -> None:
        with written_aside(self._failure_path(name)) as aside:
            aside.write_text(json.dumps({"run": name, "message": message}), encoding="utf-8")

    def forget_failure(self, name: str) -> None:
        self._failure_path(name).unlink(missing_ok=True)

    def model_hash(self, name: str) -> str:
        """Of the files of the model that makes this run."""
        view = of_model(self.workspace, self.planned[name].model)
        own = view.remember("model files", lambda: {view.name(path) for path in view.files("model")})
        return digest([(file, sha256) for file, sha256 in self._kept if file in own])

    @cached_property
    def _kept(self) -> list[tuple[str, str]]:
        return [(file.name, file.sha256) for file in self.store.files(self.vintage)]

    def _scenario_hash(self, name: str) -> str:
        return hash_of_run(self._files[name], self._hashes)

    def settings(self, name: str) -> dict[str, object]:
        run = self.planned[name]
        return {
            "title": run.title,
            "first": str(run.window.first),
            "last": str(run.window.last),
            "baseline": run.baseline,
            "model": of_model(self.workspace, run.model).settings.model.model_dump(mode="json"),
            **({"reads": run.reads} if run.reads else {}),
            "texts": {file: text_of(self.workspace, self.workspace.root / file) for file in self._files[name]},
        }

    def _failure(self, name: str) -> str | None:
        return read_failure(self._failure_path(name))

    def _failure_path(self, name: str) -> Path:
        return failure_path(self.store, self.vintage, name, self._scenario_hash(name))


@contextmanager
def runs_of(store: Store, vintage: int) -> Iterator[Runs]:
    """With the model that the vintage was built for, which may no longer be the one in the workspace."""
    with store.workspace_of(vintage) as workspace:
        yield Runs(store, vintage, workspace)
