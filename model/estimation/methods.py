"""What an equation's settings add to least squares: instruments, autocorrelated errors and polynomial lags."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.formula.nodes import Expression
from adambank.databank.formula.parser import parse_expression
from adambank.databank.settings.equations import PolynomialSettings
from adambank.databank.workspace import Workspace
from adambank.model.estimation.restrictions import LinearRestriction


@dataclass(frozen=True)
class EstimationMethod:
    place: Place | None = None
    instruments: tuple[Expression, ...] = ()
    autocorrelation: int = 0
    polynomials: tuple[PolynomialSettings, ...] = ()

    def __str__(self) -> str:
        name = "two-stage least squares" if self.instruments else "least squares"
        return f"{name} with AR({self.autocorrelation}) errors" if self.autocorrelation else name

    def restrictions(self, names: Mapping[str, str]) -> Iterator[LinearRestriction]:
        """Weights lie on a polynomial of degree d when their differences of order d + 1 are zero.

        `zero_at` adds a weight of zero just beyond that end. `names` are the equation's coefficients.
        """
        for polynomial in self.polynomials:
            keys = [name.removeprefix("%").lower() for name in polynomial.coefficients]
            for key in keys:
                if key not in names or keys.count(key) > 1:
                    fault = f"is not estimated in this equation{did_you_mean(key, names.values())}"
                    raise InputError(f"%{key} {'is listed twice' if key in names else fault}", self.place)
            near, far = (int(polynomial.zero_at in (end, "both")) for end in ("near", "far"))
            differences = np.diff(np.eye(near + len(keys) + far), polynomial.degree + 1, axis=0)
            for row in differences[:, near : near + len(keys)]:
                text = f"a polynomial of degree {polynomial.degree}"
                yield LinearRestriction(text, "", self.place, dict(zip(keys, row.tolist(), strict=True)), 0.0, False)


def methods_of(workspace: Workspace) -> dict[str, EstimationMethod]:
    """By the equation's name in lower case."""
    methods = {}
    for name, given in workspace.settings.estimation.equations.items():
        place = workspace.place("estimation", "equations", name)
        instruments = tuple(parse_expression(text, str(place), workspace.sets) for text in given.instruments)
        methods[name.lower()] = EstimationMethod(place, instruments, given.autocorrelation, tuple(given.polynomials))
    return methods
