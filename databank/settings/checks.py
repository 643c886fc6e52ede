"""The [checks] settings."""

from typing import Literal

from pydantic import Field, NonNegativeFloat

from adambank.databank.settings.base import Section
from adambank.databank.settings.sources import SourceSettings


class ControlSettings(Section):
    """Figures from outside that the bank's series of the same names are compared with."""

    source: SourceSettings
    compare: Literal["level", "growth"] = "level"
    within: NonNegativeFloat = 0.1  # per cent of the level, or percentage points of growth


class CheckSettings(Section):
    tolerance: NonNegativeFloat = 1e-6
    described: bool = False
    in_runs: list[str] = Field(default_factory=list)  # titles of conditions
    jumps: dict[str, NonNegativeFloat] | None = None  # per cent, by name or pattern
    revisions: dict[str, NonNegativeFloat] | None = None
    controls: dict[str, ControlSettings] = Field(default_factory=dict)
