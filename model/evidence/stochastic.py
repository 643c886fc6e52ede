"""Stochastic simulation: solve the model many times, with residuals drawn from the estimation sample."""

import pickle
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, replace
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import Bank, Floats
from adambank.databank.errors import FailureError, InputError
from adambank.databank.periods import Span
from adambank.databank.workspace import Workspace
from adambank.model.definition.loading import require_model, simulation_window
from adambank.model.definition.model import Model
from adambank.model.evidence.evidence_file import Fan
from adambank.model.evidence.past_residuals import Residuals, estimated_residuals
from adambank.model.scenarios.planned import baselines_of
from adambank.model.solving.options import Options
from adambank.model.solving.solver import Solver

PERCENTILES = (5, 25, 50, 75, 95)
MOST_FAILED = 0.05  # share of the draws; beyond it, those that solve are no fair sample
_BATCH = 10  # draws that a process takes at a time
_LEAST_FOR_A_PROCESS = 200  # fewer draws do not repay its start


@dataclass(frozen=True)
class Draws:
    """`paths` is indexed by draw, series and period, and holds the draws that solved."""

    window: Span
    names: tuple[str, ...]
    baseline: Floats
    paths: Floats
    failed: int
    residuals: Residuals

    def fans(self) -> list[Fan]:
        bands, periods = np.percentile(self.paths, PERCENTILES, axis=0), [str(period) for period in self.window]
        return [
            Fan(
                name,
                periods,
                self.baseline[row].tolist(),
                dict(zip(map(str, PERCENTILES), bands[:, row].tolist(), strict=True)),
            )
            for row, name in enumerate(self.names)
        ]

    def describe(self) -> str:
        left_out = f" {self.failed} more did not solve, and are left out." if self.failed else ""
        count = len(self.residuals.terms)
        drawn = (
            f"{len(self.paths):,} draws from the residuals of {count} estimated equation{'s' * (count > 1)} in "
            f"{self.residuals.sample}.{left_out} Coefficients and exogenous series are taken as certain."
        )
        return " ".join([drawn, *self.residuals.notes])


def simulate_draws(
    workspace: Workspace, bank: Bank, names: Sequence[str], draws: int, seed: int, processes: int = 1
) -> Draws:
    """Each simulated period gets all the residuals of one past period, so they keep their correlation.

    The result depends on the seed, and not on the number of processes.
    """
    model, window = require_model(workspace).at(bank.span.frequency), simulation_window(workspace, bank)
    if window is None:
        raise InputError("the bank ends with its data, so there is nothing to simulate. Set a horizon")
    names, residuals = tuple(model.relation(name).name for name in names), estimated_residuals(workspace, bank)
    picks = np.random.default_rng(seed).integers(residuals.values.shape[1], size=(draws, len(window)))
    forecast = baselines_of(workspace, bank).unsolved(window)  # with the terms and instruments of the judgement
    job = _Job(model, forecast.inputs, window, forecast.options, names, residuals)
    workers = min(processes, draws // _LEAST_FOR_A_PROCESS) - 1
    drawer = _Drawer(job)
    paths = _in_parallel(drawer, picks, workers) if workers > 0 else drawer.solve(picks)
    solved = np.isfinite(paths).all(axis=(1, 2))
    if (failed := int((~solved).sum())) > MOST_FAILED * draws:
        raise FailureError(f"{failed} of the {draws} draws do not solve")
    return Draws(window, names, drawer.baseline, paths[solved], failed, residuals)


@dataclass(frozen=True)
class _Job:
    model: Model
    bank: Bank
    window: Span
    options: Options
    names: tuple[str, ...]
    residuals: Residuals


class _Drawer:
    def __init__(self, job: _Job) -> None:
        self.job = job
        self._solver = Solver(job.model, job.bank, job.window, job.options)
        self._columns = [job.model.column(name) for name in job.names]
        self._given = np.array([self._solver.given(term) for term in job.residuals.terms])
        self.baseline = self._solver.solve()[:, self._columns].T

    def solve(self, picks: NDArray[np.int64]) -> Floats:
        """A draw that does not solve is NaN."""
        residuals, paths = self.job.residuals, np.full((len(picks), *self.baseline.shape), np.nan)
        relative = list(residuals.relative)
        for path, periods in zip(paths, picks, strict=True):
            shocks = residuals.values[:, periods]
            shocks[relative] = (1 + self._given[relative]) * np.expm1(shocks[relative])
            with suppress(FailureError):
                terms = dict(zip(residuals.terms, self._given + shocks, strict=True))
                path[:] = self._solver.solve(terms)[:, self._columns].T
        return paths


_drawer: _Drawer  # in a worker process


def _start_worker(job: Path) -> None:
    global _drawer
    _drawer = _Drawer(pickle.loads(job.read_bytes()))


def _work(picks: NDArray[np.int64]) -> Floats:
    return _drawer.solve(picks)


def _in_parallel(drawer: _Drawer, picks: NDArray[np.int64], workers: int) -> Floats:
    """The workers take batches from the front, while this process takes those they have not reached from the back."""
    batches = [picks[start : start + _BATCH] for start in range(0, len(picks), _BATCH)]
    job = replace(drawer.job, bank=drawer.job.bank.without_lineage())
    with TemporaryDirectory() as folder:
        path = Path(folder, "job")  # through a pipe, it would hold this process up until a worker had started
        path.write_bytes(pickle.dumps(job))
        pool = ProcessPoolExecutor(workers, get_context("spawn"), _start_worker, (path,))
        try:
            futures, own = [pool.submit(_work, batch) for batch in batches], []
            while futures and futures[-1].cancel():
                futures.pop()
                own.append(drawer.solve(batches.pop()))
            return np.concatenate([future.result() for future in futures] + own[::-1])
        finally:
            pool.shutdown(cancel_futures=True)
