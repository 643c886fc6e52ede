"""What a source must deliver: the `expect` table of a section in [sources]."""

from typing import Literal, Self

from pydantic import Field, model_validator

from adambank.databank.settings.base import PeriodSetting, Section


class Limits(Section):
    """`unit` is the one that the file states. `minimum` and `maximum` are in the bank's unit."""

    unit: str | None = None
    sign: Literal["positive", "non-negative", "negative", "non-positive"] | None = None
    minimum: float | None = None
    maximum: float | None = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.minimum is not None and self.maximum is not None and self.minimum > self.maximum:
            raise ValueError("`minimum` is above `maximum`")
        return self


class Expectations(Limits):
    """The limits hold for all series of the source. `limits` gives others for some of them, by name or pattern."""

    series: list[str] = Field(default_factory=list)
    first_year: PeriodSetting | None = None
    last_year: PeriodSetting | None = None
    limits: dict[str, Limits] = Field(default_factory=dict)
