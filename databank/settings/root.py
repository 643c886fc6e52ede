"""The settings in adambank.toml. docs/settings.md is the reference."""

from typing import Literal

from pydantic import Field

from adambank.databank.settings.base import PeriodSetting, Section
from adambank.databank.settings.checks import CheckSettings
from adambank.databank.settings.estimation import EstimationSettings
from adambank.databank.settings.methods import BalancingSettings, SplitSettings, TaxSettings
from adambank.databank.settings.model import ModelSettings
from adambank.databank.settings.operation import ExecutionSettings, NotifySettings, ReleaseSettings, ScheduleSettings
from adambank.databank.settings.report import ReportSettings
from adambank.databank.settings.sources import SourceSettings
from adambank.databank.settings.tables import TableSettings


class Settings(Section):
    title: str = "Databank"
    notice: str = ""
    frequency: Literal["annual", "quarterly", "monthly"] | None = None
    first_year: PeriodSetting | None = None
    last_final_year: PeriodSetting | None = None
    last_data_year: PeriodSetting | None = None
    horizon: PeriodSetting | None = None
    base_year: int | None = None
    constants: dict[str, float] = Field(default_factory=dict)
    sets: dict[str, str | list[str] | dict[str, str]] = Field(default_factory=dict)
    sources: dict[str, SourceSettings] = Field(default_factory=dict)
    tables: dict[str, TableSettings] = Field(default_factory=dict)
    taxes: dict[str, TaxSettings] = Field(default_factory=dict)
    balancing: dict[str, BalancingSettings] = Field(default_factory=dict)
    splits: dict[str, SplitSettings] = Field(default_factory=dict)
    model: ModelSettings = Field(default_factory=ModelSettings)
    estimation: EstimationSettings = Field(default_factory=EstimationSettings)
    checks: CheckSettings = Field(default_factory=CheckSettings)
    report: ReportSettings = Field(default_factory=ReportSettings)
    schedule: ScheduleSettings = Field(default_factory=ScheduleSettings)
    release: ReleaseSettings = Field(default_factory=ReleaseSettings)
    notify: NotifySettings = Field(default_factory=NotifySettings)
    execution: ExecutionSettings = Field(default_factory=ExecutionSettings)
