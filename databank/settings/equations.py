"""The [estimation.equations] settings: how one equation is estimated, where plain least squares will not do."""

from typing import Literal, Self

from pydantic import Field, model_validator

from adambank.databank.settings.base import Section


class PolynomialSettings(Section):
    """`coefficients` are those of a distributed lag, from the nearest lag to the farthest."""

    coefficients: list[str] = Field(min_length=2)
    degree: int = Field(ge=0)
    zero_at: Literal["near", "far", "both"] | None = None

    @model_validator(mode="after")
    def _restricts(self) -> Self:
        ends = {None: 0, "both": 2}.get(self.zero_at, 1)
        if self.degree >= len(self.coefficients):
            raise ValueError(
                f"{len(self.coefficients)} coefficients need a polynomial of a degree below {len(self.coefficients)}"
            )
        if self.degree < ends:
            raise ValueError(f"a polynomial of degree {self.degree} with this `zero_at` is zero everywhere")
        return self


class EquationSettings(Section):
    instruments: list[str] = Field(default_factory=list)
    autocorrelation: int = Field(default=0, ge=0, le=12)  # the order of the errors' autoregression
    polynomials: list[PolynomialSettings] = Field(default_factory=list)
