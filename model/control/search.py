"""Minimise a function within bounds with SciPy, and make sure that the answer is a minimum."""

from collections.abc import Callable

import numpy as np
from scipy.optimize import least_squares, minimize

from adambank.databank.bank import Floats

Function = Callable[[Floats], Floats]  # NaN where the model cannot be solved
_NUDGE = 1e-5  # of an instrument's size
_LEFT = 1e-8  # the gain that one more step may promise, as a share of the gain so far


class NoMinimumError(Exception):
    pass


class Search:
    """`function` gives the terms of the loss or, with `squared`, numbers whose squares they are."""

    def __init__(self, function: Function, start: Floats, least: Floats, most: Floats, squared: bool) -> None:
        self._function, self._least, self._most, self._squared = function, least, most, squared
        self.start: Floats = np.clip(start, least, most)
        self._sizes = np.where(self.start != 0, np.abs(self.start), 1.0)

    def loss(self, point: Floats) -> float:
        terms = self._function(point)
        return float(terms @ terms if self._squared else terms.sum())

    def slopes(self, point: Floats) -> Floats:
        """A column for each instrument, by central differences that keep within the bounds."""
        columns = []
        for number, step in enumerate(np.diag(_NUDGE * np.maximum(self._sizes, np.abs(point)))):
            above, below = (np.clip(point + side * step, self._least, self._most) for side in (1, -1))
            columns.append((self._function(above) - self._function(below)) / (above - below)[number])
        if not np.isfinite(columns).all():
            raise NoMinimumError
        return np.column_stack(columns)

    def minimum(self) -> Floats:
        return self._by_least_squares() if self._squared else self._by_quasi_newton()

    def _by_least_squares(self) -> Floats:
        """Each instrument is counted from its start, in units that move the loss alike."""
        norms = np.linalg.norm(self.slopes(self.start), axis=0)
        free, size = norms > 0, np.sqrt(self.loss(self.start))
        if not (size and free.any()):
            return self.start
        units = size / norms[free]

        def point(moves: Floats) -> Floats:
            moved = self.start.copy()
            moved[free] += moves * units
            return np.clip(moved, self._least, self._most)

        def misses(moves: Floats) -> Floats:
            return np.asarray(self._function(point(moves)) / size)

        def slopes(moves: Floats) -> Floats:
            return np.asarray(self.slopes(point(moves))[:, free] * units / size)

        result = least_squares(
            misses,
            np.zeros(len(units)),
            slopes,
            ((self._least - self.start)[free] / units, (self._most - self.start)[free] / units),
            method="dogbox",
            ftol=1e-14,
            xtol=1e-12,
            gtol=1e-12,
        )
        if not result.success:
            raise NoMinimumError
        return point(result.x)

    def _by_quasi_newton(self) -> Floats:
        at_start = self.loss(self.start)
        gradient = self.slopes(self.start).sum(axis=0)
        size = float(np.abs(gradient * self._sizes).max())
        if not size:
            return self.start

        def point(moves: Floats) -> Floats:
            return np.clip(self.start + moves * self._sizes, self._least, self._most)

        def slope(moves: Floats) -> Floats:
            scaled: Floats = self.slopes(point(moves)).sum(axis=0) * self._sizes / size
            return scaled

        def gain(moves: Floats) -> float:
            return float(np.nan_to_num((self.loss(point(moves)) - at_start) / size, nan=1e10))

        lower, upper = ((limit - self.start) / self._sizes for limit in (self._least, self._most))
        limits = list(zip(lower.tolist(), upper.tolist(), strict=True))
        moves = minimize(
            gain, np.zeros(len(lower)), jac=slope, bounds=limits, method="SLSQP", tol=1e-15, options={"maxiter": 1000}
        ).x
        # The optimiser's own verdict is not taken on trust: a last step along the slope must gain next to nothing.
        downhill = np.clip(moves - slope(moves), lower, upper) - moves
        best = min(gain(moves + share * downhill) for share in 10.0 ** np.arange(-6, 1))
        if (
            not np.isfinite(moves).all()
            or np.abs(moves).max() > 1e9
            or gain(moves) - best > _LEFT * -gain(moves) + 1e-14
        ):
            raise NoMinimumError
        return point(moves)
