"""A model, and what simulating it gives."""

import warnings
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import pandas as pd

from adambank.api.banks import Bank
from adambank.api.frames import Names, When, frame_of, listed, spelled, table_of
from adambank.databank import bank as core
from adambank.databank.errors import InputError
from adambank.databank.formula.printer import format_equation
from adambank.databank.periods import Span
from adambank.databank.workspace import Workspace
from adambank.model.definition import loading
from adambank.model.definition import model as definition
from adambank.model.scenarios import linearity as testing
from adambank.model.scenarios.cases import Case
from adambank.model.scenarios.multipliers import multipliers
from adambank.model.scenarios.scenario_file import Scenario, parse_scenario
from adambank.model.solving.options import Options

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class Simulation:
    """`run` has every series. So has `baseline`, which is None if the model does not solve without the updates."""

    def __init__(self, run: Bank, baseline: Bank | None, window: Span) -> None:
        self.run, self.baseline, self._window = run, baseline, window

    def __repr__(self) -> str:
        return f"<Simulation: {self._window}>"

    def multipliers(self, names: Names, *, per_cent: bool = False) -> pd.DataFrame:
        """The run's difference from the baseline, over the simulated periods."""
        return frame_of(self._multipliers(names, per_cent))

    def plot(self, names: Names, *, per_cent: bool = False, ax: "Axes | None" = None) -> "Axes":
        """Draw the multipliers with Matplotlib."""
        from adambank.api.plots import plot_series  # Matplotlib is slow to import

        unit = f"{'per cent' if per_cent else 'difference'} from the baseline"
        axes = plot_series(self._multipliers(names, per_cent), ax, unit)
        axes.axhline(0, color="grey", linewidth=0.8)
        return axes

    def _multipliers(self, names: Names, per_cent: bool) -> core.Bank:
        if self.baseline is None:
            raise InputError("there are no multipliers, since there is no baseline; the run's notes say why")
        texts = listed(names)
        run, baseline = (bank._ask(texts, self.baseline) for bank in (self.run, self.baseline))
        return multipliers(run, baseline, run.names, self._window, per_cent)


class Model:
    """A model's equations. One from a workspace also has that workspace's [model] settings and scenarios."""

    def __init__(self, model: definition.Model, workspace: Workspace | None = None) -> None:
        self._model, self._workspace = model, workspace

    def __repr__(self) -> str:
        return f"<Model: {len(self.endogenous):,} equations, {len(self.exogenous):,} exogenous>"

    @property
    def endogenous(self) -> list[str]:
        return list(self._model.endogenous)

    @property
    def exogenous(self) -> list[str]:
        return list(self._model.exogenous)

    def equation(self, name: str) -> str:
        """The equation of an endogenous series, in the formula language."""
        return format_equation(self._model.relation(name).equation)

    def simulate(
        self,
        bank: Bank,
        first: When | None = None,
        last: When | None = None,
        *,
        updates: Names = (),
        scenario: str | Path | Sequence[str | Path] | None = None,
        static: bool = False,
        method: Literal["newton", "gauss-seidel"] | None = None,
        damping: float | None = None,
        tolerance: float | None = None,
        max_iterations: int | None = None,
        terminal: Literal["constant", "bank"] | None = None,
    ) -> Simulation:
        """Solve the model on a bank, with and without the changes. Nothing is stored.

        `scenario` is a file or the name of one in the workspace, or several to apply in turn. `updates` are further
        lines of the last. A workspace's model gives the baseline its judgement, unless the bank is itself a run.
        """
        given: dict[str, Any] = {"static": static, "method": method, "damping": damping, "tolerance": tolerance}
        given |= {"max_iterations": max_iterations, "terminal": terminal}
        case, changes = self._case(bank, given, scenario, updates)
        run, baseline, window = case.experiment(changes, spelled(first), spelled(last))
        if self._workspace is not None:
            from adambank.validation.runs import checked_run

            run = checked_run(self._workspace, run, window)
        before = None if baseline is None else Bank(baseline, None, bank._files)
        return Simulation(Bank(run, None, bank._files, before), before, window)

    def linearity(
        self,
        bank: Bank,
        names: Names = (),
        first: When | None = None,
        last: When | None = None,
        *,
        updates: Names = (),
        scenario: str | Path | Sequence[str | Path] | None = None,
        sizes: Sequence[float] = testing.SIZES,
    ) -> pd.DataFrame:
        """The effects of a shock at several sizes and with both signs: a row for each series, period and size."""
        case, shock = self._case(bank, {"lineage": False}, scenario, updates)
        test = testing.linearity(case, shock, listed(names), sizes, spelled(first), spelled(last))
        for note in test.notes:
            warnings.warn(note, stacklevel=2)
        return table_of(testing.COLUMNS, test.rows())

    def _case(
        self, bank: Bank, given: dict[str, Any], scenario: str | Path | Sequence[str | Path] | None, updates: Names
    ) -> tuple[Case, list[Scenario]]:
        usual = Options() if self._workspace is None else loading.solve_options(self._workspace)
        options = replace(usual, **{key: value for key, value in given.items() if value is not None})
        case = Case(self._model, bank._bank, options, self._workspace)
        files = [scenario] if isinstance(scenario, str | Path) else scenario or ()
        return case, case.scenarios(files, parse_scenario("\n".join(listed(updates)), "updates"))


def read_model(path: str | Path) -> Model:
    """A model in a .frm file."""
    return Model(loading.read_model(Path(path)))
