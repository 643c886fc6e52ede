"""adambank's public Python API. docs/reference/python.md is the guide.

Each name is imported when it is first used, so that `import adambank` and the command line stay quick.
"""

from importlib import import_module
from pkgutil import extend_path
from typing import TYPE_CHECKING

# Python that is started in a clone finds this folder first, and the sub-packages only where they are installed.
__path__ = extend_path(__path__, __name__)

if TYPE_CHECKING:
    from adambank.api.banks import Bank, Difference, read_bank
    from adambank.api.methods import correct_rates, gras, split_row
    from adambank.api.models import Model, Simulation, read_model
    from adambank.api.trees import Causes, Lineage
    from adambank.api.workspaces import Workspace, create_workspace
    from adambank.databank.errors import AdambankError, FailureError, InputError
    from adambank.pipelines.routine.outcome import Outcome
else:  # hidden from type checkers, which would take any misspelt name for one of these

    def __getattr__(name):
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(module), name)
        raise AttributeError(f"module 'adambank' has no attribute {name!r}")


_HOMES = {
    "adambank.api.banks": ("Bank", "Difference", "read_bank"),
    "adambank.api.methods": ("correct_rates", "gras", "split_row"),
    "adambank.api.models": ("Model", "Simulation", "read_model"),
    "adambank.api.trees": ("Causes", "Lineage"),
    "adambank.api.workspaces": ("Workspace", "create_workspace"),
    "adambank.databank.errors": ("AdambankError", "FailureError", "InputError"),
    "adambank.pipelines.routine.outcome": ("Outcome",),
}
__all__ = [
    "AdambankError",
    "Bank",
    "Causes",
    "Difference",
    "FailureError",
    "InputError",
    "Lineage",
    "Model",
    "Outcome",
    "Simulation",
    "Workspace",
    "correct_rates",
    "create_workspace",
    "gras",
    "read_bank",
    "read_model",
    "split_row",
]


def __dir__() -> list[str]:
    return __all__
