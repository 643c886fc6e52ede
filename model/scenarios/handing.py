"""Share out the lines of a scenario between an after-model and the models before it."""

from collections.abc import Sequence
from dataclasses import replace

from adambank.databank.workspace import Workspace
from adambank.model.definition.loading import require_model
from adambank.model.definition.model import Model
from adambank.model.definition.named import model_before
from adambank.model.scenarios.bounds import chosen
from adambank.model.scenarios.scenario_file import Scenario


def shared_out(scenarios: Sequence[Scenario], model: Model, before: Workspace) -> tuple[list[Scenario], list[Scenario]]:
    """The lines that name a series of an earlier model, which `model` does not solve for, and then the rest."""
    earlier = [name for name in _series_up_to(before) if not model.solves(name)]
    known = {name.lower() for name in earlier}

    def is_earlier(pattern: str) -> bool:
        return any(name.lower() in known for name in chosen(pattern, earlier, model.program.sets, None))

    def part(scenario: Scenario, wanted: bool) -> Scenario:
        updates = tuple(line for line in scenario.updates if is_earlier(line.name) == wanted)
        directives = tuple(line for line in scenario.directives if is_earlier(line.name) == wanted)
        return replace(scenario, updates=updates, directives=directives)

    return [part(scenario, True) for scenario in scenarios], [part(scenario, False) for scenario in scenarios]


def _series_up_to(workspace: Workspace | None) -> list[str]:
    return [] if workspace is None else [*require_model(workspace).names, *_series_up_to(model_before(workspace))]
