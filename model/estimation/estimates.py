"""What an estimation gives."""

from dataclasses import dataclass, field

from adambank.databank.bank import Floats
from adambank.databank.errors import Place
from adambank.databank.periods import Span


@dataclass(frozen=True)
class Coefficient:
    """The standard error is None where restrictions settle the value. `bound` says which bound holds it, and why."""

    name: str
    value: float
    standard_error: float | None
    bound: str = ""

    @property
    def t_value(self) -> float | None:
        return self.value / self.standard_error if self.standard_error else None

    @property
    def remark(self) -> str:
        if self.bound:
            return f"bound: {self.bound}"
        return "fixed" if self.standard_error is None else ""


@dataclass(frozen=True)
class Fit:
    """One equation. `s` and `r2` refer to its left side as written, and `r2` is measured about the mean.

    With autocorrelated errors, `rho` has their coefficients, and the statistics and `residuals` are of what those
    leave. `design` has the terms, with a column for each free direction in which the coefficients can move.
    """

    name: str
    text: str
    place: Place
    sample: Span
    coefficients: tuple[Coefficient, ...]
    s: float
    r2: float
    durbin_watson: float
    method: str
    rho: tuple[float, ...]
    residuals: Floats = field(compare=False, repr=False)
    design: Floats = field(compare=False, repr=False)
    directions: Floats = field(compare=False, repr=False)


@dataclass(frozen=True)
class Estimates:
    fits: tuple[Fit, ...]

    @property
    def coefficients(self) -> dict[str, float]:
        return {coefficient.name: coefficient.value for fit in self.fits for coefficient in fit.coefficients}
