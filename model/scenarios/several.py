"""The runs of all the models in a workspace. Those of a named model are called NAME/baseline, NAME/vat and so on."""

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.workspace import Workspace
from adambank.model.definition.loading import require_model, simulation_window, solve_options
from adambank.model.definition.named import MAIN, every_model, model_before, name_of, of_model
from adambank.model.scenarios.planned import BASELINE, PlannedRun, planned_runs, run_scenario


def run_name(model: str, name: str) -> str:
    return name if model == MAIN else f"{model}/{name}"


def own_name(run: str) -> str:
    """Without the model's."""
    return run.rpartition("/")[2]


def all_runs(workspace: Workspace, bank: Bank) -> dict[str, PlannedRun]:
    """Model by model, so that each run comes behind the one that it reads."""
    runs: dict[str, PlannedRun] = {}
    for view in every_model(workspace):
        model, own = name_of(view), planned_runs(view, bank)
        if (before := model_before(view)) is not None:
            read = [run for run in runs.values() if run.model == name_of(before)]
            own = _with_inherited(own, read)
        for run in own.values():
            name, baseline = run_name(model, run.name), run.baseline and run_name(model, run.baseline)
            runs[name] = run._replace(name=name, baseline=baseline, model=model)
    return runs


def _with_inherited(own: dict[str, PlannedRun], read: list[PlannedRun]) -> dict[str, PlannedRun]:
    """An after-model has a run for each of the model before it, and then those of its own scenarios."""
    usual = next((run.window for run in read if own_name(run.name) == BASELINE), None)
    runs: dict[str, PlannedRun] = {}
    for run in read:
        name, baseline = own_name(run.name), run.baseline and own_name(run.baseline)
        window = own[BASELINE].window if run.window == usual and BASELINE in own else run.window
        runs[name.lower()] = run._replace(name=name, baseline=baseline, window=window, reads=run.name)
    for name, run in own.items():
        if run.path is not None or name.lower() not in runs:  # a scenario of its own takes the place of a namesake
            runs[name.lower()] = run
    return {run.name: run for run in runs.values()}


def solve_run(workspace: Workspace, bank: Bank, run: PlannedRun) -> Bank:
    """`bank` is the run that this one reads, or else the vintage."""
    from adambank.model.scenarios.cases import Case  # LLVM is slow to import
    from adambank.model.scenarios.judgement import Baselines

    view = of_model(workspace, run.model)
    if model_before(view) is None:
        return run_scenario(view, bank, own_name(run.name))
    model, options = require_model(view), solve_options(view)
    if run.reads is not None:
        return Baselines(model, bank, options, simulation_window(view, bank)).run(run.window)
    case = Case(model, bank, options, view)
    if run.path is None:
        return case.experiment([], run.window.first, run.window.last).run
    experiment = case.experiment(case.scenarios([run.path]))
    if experiment.baseline is None:
        raise InputError(experiment.run.notes[-1], workspace.name(run.path))
    return experiment.run
