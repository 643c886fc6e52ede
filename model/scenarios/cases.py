"""A model with a bank to solve it on, from a workspace or from two files. The commands start from here."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import Status
from adambank.databank.workspace import Workspace
from adambank.model.definition.loading import named_model, read_model, require_model, simulation_window, solve_options
from adambank.model.definition.model import Model
from adambank.model.definition.named import model_before, name_of
from adambank.model.scenarios.bounds import chosen
from adambank.model.scenarios.experiments import Experiment, experiment_on
from adambank.model.scenarios.folders import (
    common_window,
    find_scenario,
    in_turn,
    judgement_files,
    read_judgement,
    unread_judgement,
)
from adambank.model.scenarios.handing import shared_out
from adambank.model.scenarios.judgement import Baselines
from adambank.model.scenarios.scenario_file import Scenario
from adambank.model.solving.options import Options

When = str | int | Period | None
_SERIES_SHOWN = 8


@dataclass(frozen=True)
class Case:
    model: Model
    bank: Bank
    options: Options
    workspace: Workspace | None = None
    is_own: bool = True  # the model and the bank are the workspace's, so its judgement is meant for them

    @classmethod
    def open(
        cls, root: Path, model_file: Path | None = None, bank_file: Path | None = None, vintage: str | None = None
    ) -> "Case":
        """The workspace gives what no file is named for. With both files, no workspace is read.

        `model_file` may also be the name of one of the workspace's models.
        """
        if bank_file and vintage:
            raise InputError("name a bank file or a vintage, not both")
        view = named_model(root, model_file)
        model_file = None if view else model_file
        if model_file and bank_file:
            return cls(read_model(model_file), _read_bank(bank_file), Options())
        workspace = view or Workspace(root)
        model = read_model(model_file) if model_file else require_model(workspace)
        if bank_file:
            return cls(model, _read_bank(bank_file), solve_options(workspace), workspace, False)
        from adambank.databank.store.store import Store

        options = Options() if model_file else solve_options(workspace)
        return cls(model, Store(workspace.root).load(vintage, lineage=False), options, workspace, not model_file)

    def scenarios(self, files: Sequence[str | Path] = (), more: Scenario | None = None) -> list[Scenario]:
        """Files, or the workspace's scenarios by name, and those that they build on. `more` ends the last of them."""
        more = more or Scenario()
        paths = [find_scenario(self.workspace, file) for file in (*(name for name, _ in more.after), *files)]
        found = [scenario for _, scenario in in_turn(self.workspace, paths)]
        return [*found[:-1], found[-1].extended(more)] if files else [*found, more]

    def scenario(self, file: str | Path) -> Scenario:
        """A scenario by itself, without those that it builds on."""
        return self.scenarios([file])[-1]

    def span(self, first: When, last: When, default: Span | None) -> Span:
        """A year stands for all its quarters or months."""
        frequency, ends = self.bank.span.frequency, []
        for given, usual in zip((first, last), (default.first, default.last) if default else (None, None), strict=True):
            period = usual if given is None else Period.parse(given)
            if period is None:
                raise InputError(f"name the periods with --from and --to; the bank covers {self.bank.span}")
            if period.frequency > frequency:
                raise InputError(f"{period} is {period.frequency}, but the bank is {frequency}")
            ends.append(period)
        start, end = ends[0].start(frequency), ends[1].end(frequency)
        if start > end and (first is None or last is None):
            raise InputError(f"{start} comes after {end}; name both --from and --to. The bank covers {self.bank.span}")
        return Span(start, end)

    def experiment(self, scenarios: Scenario | Sequence[Scenario], first: When = None, last: When = None) -> Experiment:
        """`first` and `last` win over the scenarios' periods, and those over the workspace's."""
        scenarios = [scenarios] if isinstance(scenarios, Scenario) else scenarios
        usual = default = self._usual_window(is_needed=first is None or last is None)
        if any(scenario.periods for scenario in scenarios) and (first is None or last is None):
            pinned, default = common_window(scenarios, usual or self.bank.span)
            scenarios = pinned if first is None and last is None else scenarios
        window = self.span(first, last, default or (self.bank.span if first is not None else None))
        return self._over(scenarios, window, usual)

    def _over(self, scenarios: Sequence[Scenario], window: Span, usual: Span | None) -> Experiment:
        before = model_before(self.workspace)
        if before is not None and self.is_own and not self._is_run:
            return self._after(before, scenarios, window, usual)
        judgement, notes = self._judgement(usual, window)
        bank = replace(self.bank, notes=(*self.bank.notes, *notes)) if notes else self.bank
        return experiment_on(Baselines(self.model, bank, self.options, usual, judgement), scenarios, window)

    def _after(self, before: Workspace, scenarios: Sequence[Scenario], window: Span, usual: Span | None) -> Experiment:
        """Solve the model before this one, with the lines that are its own, and then this one on its runs."""
        first = Case(
            require_model(before),
            self.bank,
            replace(solve_options(before), static=self.options.static, lineage=self.options.lineage),
            before,
        )
        its_usual = first._usual_window(is_needed=False)
        its_window = its_usual if its_usual and window == usual else window
        its_lines, own_lines = shared_out(scenarios, self.model, before)
        try:
            read = first._over(its_lines, its_window, its_usual)
        except InputError:
            if window.last > self.bank.last_data or not all(lines.is_empty for lines in its_lines):
                raise
            note = f"the model {name_of(before)} lacks inputs for {window}, so its series are taken from the bank"
            bank = replace(self.bank, notes=(*self.bank.notes, note))
            read = Experiment(bank, bank, window)
        own = experiment_on(Baselines(self.model, read.run, self.options, usual), own_lines, window)
        if read.baseline is read.run:
            return own
        baseline = (
            None if read.baseline is None else Baselines(self.model, read.baseline, self.options, usual).run(window)
        )
        return own._replace(baseline=baseline)

    @property
    def _is_run(self) -> bool:
        return bool((self.bank.status == Status.SIMULATED).any())

    def _usual_window(self, is_needed: bool) -> Span | None:
        """The workspace's settings need not fit another bank, if the periods are named."""
        try:
            return simulation_window(self.workspace, self.bank) if self.workspace else None
        except InputError:
            if is_needed:
                raise
            return None

    def _judgement(self, usual: Span | None, window: Span) -> tuple[list[Scenario], list[str]]:
        """The workspace's judgement as it stands, and notes on what is not applied."""
        if self.workspace is None or self._is_run:  # a run has had its judgement
            return [], []
        if not self.is_own or usual is None:
            reason = "the bank ends with its data" if self.is_own else "it is for the workspace's own model and bank"
            return [], [f"judgement/ is not applied, since {reason}"] if judgement_files(self.workspace) else []
        judgement = read_judgement(self.workspace) if window.last > self.bank.last_data else []
        return judgement, unread_judgement(self.workspace)

    def names(self, patterns: Sequence[str], bank: Bank) -> list[str]:
        sets = self.model.program.sets
        names = (name for pattern in patterns for name in chosen(pattern, bank.names, sets, None) or [pattern])
        return list(dict.fromkeys(bank.info(name).name for name in names))

    def key_series(self, run: Bank) -> list[str]:
        """The workspace's key series, or else the endogenous variables that most equations read."""
        named = [name for name in (self.workspace.settings.report.key_series if self.workspace else ()) if name in run]
        model = self.model.at(run.span.frequency)
        readers = Counter(column for flat in model.flats for column in set(flat.columns))
        central = sorted(range(len(model.relations)), key=lambda column: -readers[column])[:_SERIES_SHOWN]
        return [run.info(name).name for name in named or [model.names[column] for column in sorted(central)]]


def _read_bank(path: Path) -> Bank:
    from adambank.databank.formats.files import read_bank

    return read_bank(path)
