"""A workspace's model, and what its [model] settings ask of it."""

from pathlib import Path

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.formula.statements import Program
from adambank.databank.periods import Span
from adambank.databank.workspace import SETTINGS_FILE, Workspace
from adambank.model.definition.model import Model
from adambank.model.definition.model_files import MODEL_SUFFIXES, VARIABLE_LISTS, parse_model, read_files, read_model
from adambank.model.definition.named import MAIN, every_model, model_before, name_of, of_model
from adambank.model.solving.options import Held, Options
from adambank.model.solving.schedule import schedule_of

__all__ = ["load_model", "needed_periods", "parse_model", "read_model", "simulation_window", "solve_options"]


def load_model(workspace: Workspace) -> Model | None:
    """The .frm and .pcim files in model/, with the workspace's sets and constants. None if there are none."""

    def read() -> Model | None:
        files = workspace.files("model", *MODEL_SUFFIXES)
        lists = [path for path in workspace.files("model") if path.name.lower() in VARIABLE_LISTS]
        program = Program(dict(workspace.sets), workspace.constants())
        name = name_of(workspace)
        if name != MAIN and not files:
            raise InputError(
                f"the model {name} has no equations; put its .frm file in models/{name}/", workspace.place("model")
            )
        if name == MAIN:
            program.warnings += uncarried_errors(workspace)
        folder = "model/" if name == MAIN else f"models/{name}/"
        return read_files(program, files + lists, workspace.name, folder) if files else None

    return workspace.remember("model", read)


def uncarried_errors(workspace: Workspace) -> list[str]:
    """A note for each equation that is estimated with autocorrelated errors, which the solver knows nothing of."""
    return [
        f"{workspace.place('estimation', 'equations', name)}: {name} is estimated with autocorrelated errors, but a "
        "simulation does not carry them forward. If it should, write the lagged error into the equation instead"
        for name, method in workspace.settings.estimation.equations.items()
        if method.autocorrelation
    ]


def require_model(workspace: Workspace) -> Model:
    model = load_model(workspace)
    if model is None:
        raise InputError("the workspace has no model; put its .frm or .pcim file in model/")
    return model


def named_model(root: Path, given: Path | None) -> Workspace | None:
    """The model that `--model` names in the workspace at `root`. None if a file is meant."""
    if (
        given is None
        or given.is_file()
        or given.suffix
        or len(given.parts) != 1
        or not (root / SETTINGS_FILE).is_file()
    ):
        return None
    return of_model(Workspace(root), given.name)


def simulation_window(workspace: Workspace, bank: Bank) -> Span | None:
    """The baseline's periods. None if the bank ends with its data, and the settings name no others."""
    settings, frequency = workspace.settings.model, bank.span.frequency
    first = (settings.simulate_from or bank.last_data + 1).start(frequency)
    last = (settings.simulate_to or bank.span.last).end(frequency)
    if first > last and settings.simulate_from is None and settings.simulate_to is None:
        return None
    if not bank.span.first <= first <= last <= bank.span.last:
        place = workspace.place("model", "simulate_to" if settings.simulate_to else "simulate_from")
        raise InputError(f"cannot simulate from {first} to {last}: the bank covers {bank.span}", place)
    return Span(first, last)


def solve_options(workspace: Workspace) -> Options:
    settings, place = workspace.settings.model, workspace.place("model", "exogenise")
    return Options(
        method=settings.method,
        damping=settings.damping,
        tolerance=settings.tolerance,
        max_iterations=settings.max_iterations,
        terminal=settings.terminal,
        exogenised=tuple(Held(name, None, place) for name in settings.exogenise),
    )


def needed_periods(workspace: Workspace, bank: Bank) -> dict[str, Span]:
    """What the baselines read from the bank: for each series but the J, D and Z terms, the periods."""
    needed: dict[str, tuple[str, Span]] = {}
    for view in every_model(workspace):
        given = {name.lower() for name in _solved_before(view)}
        for name, span in _read_by(view, bank).items():
            if name.lower() not in given:
                spelling, known = needed.get(name.lower(), (name, span))
                needed[name.lower()] = spelling, known.union(span)
    return dict(needed.values())


def solved_names(workspace: Workspace) -> list[str]:
    """The series that any of the models solves for."""
    return [name for view in every_model(workspace) if (model := load_model(view)) for name in model.endogenous]


def _solved_before(workspace: Workspace) -> list[str]:
    """What an after-model gets from the run that it reads."""
    before = model_before(workspace)
    if before is None:
        return []
    if (model := load_model(before)) is None:
        raise InputError(
            f"there is no model in model/ for {name_of(workspace)} to read", workspace.place("model", "after")
        )
    return [*model.endogenous, *_solved_before(before)]


def _read_by(workspace: Workspace, bank: Bank) -> dict[str, Span]:
    model, window = load_model(workspace), simulation_window(workspace, bank)
    if model is None or window is None:
        return {}
    schedule = schedule_of(model.at(window.frequency), window, solve_options(workspace))
    rows = schedule.span.positions(bank.span.first, bank.span.last)
    needed, start = schedule.needed[rows], schedule.span[rows.start]
    firsts, lasts = needed.argmax(axis=0), len(needed) - 1 - needed[::-1].argmax(axis=0)
    return {
        schedule.model.names[column]: Span(start + firsts[column], start + lasts[column])
        for column in np.flatnonzero(needed.any(axis=0))
    }
