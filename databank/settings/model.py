"""The [model] settings, and those of each [models.NAME]."""

from typing import Literal

from pydantic import Field

from adambank.databank.settings.base import PeriodSetting, Section


class ModelSettings(Section):
    simulate_from: PeriodSetting | None = None
    simulate_to: PeriodSetting | None = None
    exogenise: list[str] = Field(default_factory=list)
    calibrate: list[str] = Field(default_factory=list)
    complete: list[str] = Field(default_factory=list)
    method: Literal["newton", "gauss-seidel"] = "newton"
    damping: float = Field(default=0.5, ge=0, lt=1)
    tolerance: float = Field(default=1e-10, gt=0, lt=1)
    max_iterations: int | None = Field(default=None, ge=1)
    terminal: Literal["constant", "bank"] = "constant"


class NamedModelSettings(ModelSettings):
    """A further model, in models/NAME/. `after` names the model whose runs it reads.

    `based_on` names the model that it is a version of.
    """

    title: str = ""
    after: str | None = None
    based_on: str | None = None
    key_series: list[str] = Field(default_factory=list)
