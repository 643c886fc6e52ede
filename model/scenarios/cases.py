"""A model with a bank to solve it on, from a workspace or from two files. The commands start from here."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.periods import Period, Span
from adambank.databank.workspace import Workspace
from adambank.model.definition.loading import read_model, require_model, simulation_window, solve_options
from adambank.model.definition.model import Model
from adambank.model.scenarios.bounds import chosen
from adambank.model.scenarios.experiments import Experiment, run_experiment
from adambank.model.scenarios.planned import scenario_files
from adambank.model.scenarios.scenario_file import Scenario, read_scenario
from adambank.model.scenarios.updates import parse_update
from adambank.model.solving.options import Options

When = str | int | Period | None
_SERIES_SHOWN = 8


@dataclass(frozen=True)
class Case:
    model: Model
    bank: Bank
    options: Options
    workspace: Workspace | None = None

    @classmethod
    def open(
        cls, root: Path, model_file: Path | None = None, bank_file: Path | None = None, vintage: str | None = None
    ) -> "Case":
        """The workspace gives what no file is named for. With both files, no workspace is read."""
        if bank_file and vintage:
            raise InputError("name a bank file or a vintage, not both")
        if model_file and bank_file:
            return cls(read_model(model_file), _read_bank(bank_file), Options())
        workspace = Workspace(root)
        model = read_model(model_file) if model_file else require_model(workspace)
        if bank_file:
            return cls(model, _read_bank(bank_file), solve_options(workspace), workspace)
        from adambank.databank.store.store import Store

        options = Options() if model_file else solve_options(workspace)
        return cls(model, Store(workspace.root).load(vintage, lineage=False), options, workspace)

    def scenario(self, file: str | Path | None = None, updates: Sequence[str] = ()) -> Scenario:
        """A file, or one of the workspace's scenarios by name, and then further update lines."""
        scenario = Scenario()
        if file is not None:
            known = scenario_files(self.workspace) if self.workspace else {}
            paths = {name.lower(): path for name, path in known.items()}
            path = Path(file) if Path(file).is_file() else paths.get(str(file).lower().removesuffix(".upd"))
            if path is None:
                raise InputError(f"there is no such scenario{did_you_mean(Path(file).stem, known)}", Place(str(file)))
            scenario = read_scenario(path)
        return replace(scenario, updates=scenario.updates + tuple(map(parse_update, updates)))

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

    def experiment(self, scenario: Scenario, first: When = None, last: When = None) -> Experiment:
        """`first` and `last` win over the scenario's periods, and those over the workspace's."""
        usual = None
        if first is None or last is None:
            usual = simulation_window(self.workspace, self.bank) if self.workspace else None
            usual = scenario.window(usual or self.bank.span) if scenario.periods else usual
        window = self.span(first, last, usual or (self.bank.span if first is not None else None))
        return run_experiment(self.model, self.bank, window, self.options, replace(scenario, periods=None))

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
