"""The [balancing], [taxes] and [splits] settings."""

from typing import Literal

from pydantic import Field

from adambank.databank.settings.base import Section


class BalancingSettings(Section):
    previous_prices: str | None = None
    inventories: str = "[]"
    indicators: dict[str, str] = Field(default_factory=dict)
    adjust: str | None = None
    max_gap: float = Field(default=0.01, ge=0, lt=1)
    empty: Literal["fail", "spread"] = "fail"
    zero_below: float = Field(default=0.0, ge=0)
    backtest_groups: dict[str, str] = Field(default_factory=dict)


class TaxComponents(Section):
    uses: str | None = None
    revenue: str
    rate: str | None = None
    base: str = "1"


class TaxSettings(Section):
    total: str | None = None
    other: str = "0"
    inclusive: bool = False
    standard_rate: str = "1"
    components: tuple[TaxComponents, ...] = Field(min_length=1)


class SplitSettings(Section):
    table: str
    parent: str
    parts: str
    key: dict[str, str]
    rest: str | None = None
