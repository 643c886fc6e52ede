"""The series that `model backtest` and `model stochastic` show."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from adambank.databank.errors import InputError

if TYPE_CHECKING:
    from adambank.databank.bank import Bank
    from adambank.databank.workspace import Workspace

SeriesArgument = Annotated[
    list[str] | None, typer.Argument(metavar="[NAME]...", help="Series other than those in the settings.")
]


def chosen_series(
    workspace: "Workspace", vintage: str | None, names: Sequence[str], section: str
) -> "tuple[Bank, list[str]]":
    """The vintage, and the series named, or else those of the settings, or else the endogenous key series."""
    from adambank.databank.store.store import Store
    from adambank.model.definition.loading import require_model

    model, settings = require_model(workspace), workspace.settings
    usual = getattr(settings.estimation, section).series or filter(model.solves, settings.report.key_series)
    if not (chosen := list(names or usual)):
        raise InputError(f"name the series to show, here or as `series` under [estimation.{section}]")
    return Store(workspace.root).load(vintage, lineage=False), chosen
