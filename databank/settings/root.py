"""The settings in adambank.toml. docs/reference/settings.md is the reference."""

from typing import Literal, Self

from pydantic import Field, model_validator

from adambank.databank.settings.base import PeriodSetting, Section
from adambank.databank.settings.checks import CheckSettings
from adambank.databank.settings.estimation import EstimationSettings
from adambank.databank.settings.methods import BalancingSettings, SplitSettings, TaxSettings
from adambank.databank.settings.model import ModelSettings, NamedModelSettings
from adambank.databank.settings.operation import ExecutionSettings, NotifySettings, ReleaseSettings, ScheduleSettings
from adambank.databank.settings.report import ReportSettings
from adambank.databank.settings.sources import SourceSettings
from adambank.databank.settings.tables import TableSettings

_MOVING_YEARS = {"last_final_year": "preliminary_years", "horizon": "horizon_years", "base_year": "base_year_every"}


class Settings(Section):
    title: str = "Databank"
    notice: str = ""
    frequency: Literal["annual", "quarterly", "monthly"] | None = None
    first_year: PeriodSetting | None = None
    start_with_tables: bool = False
    last_final_year: PeriodSetting | None = None
    last_data_year: PeriodSetting | None = None
    horizon: PeriodSetting | None = None
    base_year: int | None = None
    preliminary_years: int | None = Field(default=None, ge=0)
    horizon_years: int | None = Field(default=None, ge=0)
    base_year_every: int | None = Field(default=None, ge=1)
    constants: dict[str, float] = Field(default_factory=dict)
    sets: dict[str, str | list[str] | dict[str, str]] = Field(default_factory=dict)
    sources: dict[str, SourceSettings] = Field(default_factory=dict)
    tables: dict[str, TableSettings] = Field(default_factory=dict)
    taxes: dict[str, TaxSettings] = Field(default_factory=dict)
    balancing: dict[str, BalancingSettings] = Field(default_factory=dict)
    splits: dict[str, SplitSettings] = Field(default_factory=dict)
    model: ModelSettings = Field(default_factory=ModelSettings)
    models: dict[str, NamedModelSettings] = Field(default_factory=dict)
    estimation: EstimationSettings = Field(default_factory=EstimationSettings)
    checks: CheckSettings = Field(default_factory=CheckSettings)
    report: ReportSettings = Field(default_factory=ReportSettings)
    schedule: ScheduleSettings = Field(default_factory=ScheduleSettings)
    release: ReleaseSettings = Field(default_factory=ReleaseSettings)
    notify: NotifySettings = Field(default_factory=NotifySettings)
    execution: ExecutionSettings = Field(default_factory=ExecutionSettings)

    @model_validator(mode="after")
    def _each_year_given_once(self) -> Self:
        for fixed, moving in _MOVING_YEARS.items():
            if getattr(self, fixed) is not None and getattr(self, moving) is not None:
                raise ValueError(f"give either `{fixed}` or `{moving}`, which lets it follow the data")
        return self
