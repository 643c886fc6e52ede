"""The [estimation] settings: the sample, and the evidence that an update gathers for the report."""

from typing import Self

from pydantic import Field, model_validator

from adambank.databank.settings.base import PeriodSetting, Section
from adambank.databank.settings.equations import EquationSettings


class BacktestSettings(Section):
    series: list[str] = Field(default_factory=list)
    first_year: PeriodSetting | None = None
    last_year: PeriodSetting | None = None
    estimate_to: PeriodSetting | None = None
    # Exogenous series whose outcome the model is not told.
    held: list[str] = Field(default_factory=list)  # they stay as they stood before the start
    extrapolated: list[str] = Field(default_factory=list)  # they get the naive forecast


class StochasticSettings(Section):
    series: list[str] = Field(default_factory=list)
    draws: int = Field(default=200, ge=2, le=100_000)
    seed: int = Field(default=0, ge=0)


class ComparisonSettings(Section):
    """What another model or theory gives for a scenario: distances from the baseline, by series, in `periods`."""

    source: str
    scenario: str | None = None  # by default the comparison's own name
    scale: float = 1.0  # the size of their shock over that of the scenario's
    periods: list[int] = Field(min_length=1)  # 1 is the first simulated period, and -1 the last
    per_cent: dict[str, list[float]] = Field(default_factory=dict)
    differences: dict[str, list[float]] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _one_figure_a_period(self) -> Self:
        if 0 in self.periods:
            raise ValueError("periods are counted from 1, or backwards from -1")
        if not self.per_cent and not self.differences:
            raise ValueError("give the figures to compare with, as `per_cent` or `differences`")
        for name, figures in (*self.per_cent.items(), *self.differences.items()):
            if len(figures) != len(self.periods):
                raise ValueError(f"{name} has {len(figures)} figure(s) for {len(self.periods)} period(s)")
        return self


class EstimationSettings(Section):
    source: str | None = None  # an update proposes new coefficients until they are estimated on this source
    first_year: PeriodSetting | None = None
    last_year: PeriodSetting | None = None
    equations: dict[str, EquationSettings] = Field(default_factory=dict)
    backtest: BacktestSettings = Field(default_factory=BacktestSettings)
    stochastic: StochasticSettings = Field(default_factory=StochasticSettings)
    indicators: dict[str, str] = Field(default_factory=dict)
    comparisons: dict[str, ComparisonSettings] = Field(default_factory=dict)

    @property
    def has_evidence(self) -> bool:
        return bool(self.backtest.series or self.stochastic.series or self.indicators or self.comparisons)
