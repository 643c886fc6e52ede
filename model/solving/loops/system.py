"""Simultaneous equations as a function of their unknowns: residuals, and the linear map that Newton steps with."""

import math
from collections.abc import Callable
from functools import partial
from typing import Protocol

import numpy as np

from adambank.databank.bank import Floats
from adambank.model.solving.machine_code.native import kernels
from adambank.model.solving.plan import Part

_BELOW_TOLERANCE = 1e-3  # a small balance inherits the error of large flows, so Newton goes on while that is cheap
_STEPPED, _GIVEN = 1, 2  # how chord.ll has found a solution
_INVERSE = 5  # its place among the fields


class Inverse(Protocol):
    """Takes residuals to the change in the unknowns that would cause them. A matrix will do."""

    def dot(self, residuals: Floats, /) -> Floats: ...


class System:
    """Works on the flat `table`, in the row that `move_to` chose. Its Jacobian serves for later periods too."""

    def __init__(self, part: Part, table: Floats, tolerance: float) -> None:
        self.part, self.table, self.tolerance, self.aim = part, table, tolerance, tolerance * _BELOW_TOLERANCE
        self.size, computed = part.unknowns, len(part.tasks) - part.unknowns
        self.unknowns, self.lefts, self.ordinary, self.is_normalised = part.feedback
        vectors = np.zeros((5, self.size))
        self.x, self.residuals, self._weights = vectors[0], vectors[1], vectors[2]
        x, residuals, weights, step, saved = range(at := vectors.ctypes.data, at + vectors.nbytes, 8 * self.size)
        # The two structures that kernels.ll and chord.ll describe.
        self._fields = np.array([part.recursion.address, computed, self.size, x, residuals, 0, weights, step, saved])
        self._address, self._table_address = self._fields.ctypes.data, table.ctypes.data
        self._kernels = kernels()
        self._chord = partial(self._kernels.chord, self._address, self._address + 8 * _INVERSE)
        self._progress = 0.2 if self.size < 20 else 0.5  # a new Jacobian costs a pass for each unknown
        self._inverse: Inverse | None = None
        self.needs_steps = True  # when it was last followed
        self.report: Callable[[], None] = lambda: None  # called at each iteration, to show that the work goes on
        self.move_to(0)

    def move_to(self, origin: int) -> None:
        self.origin, self.now = origin, self._table_address + 8 * origin

    def evaluate(self) -> float:
        """Put `x` into the table and renew `residuals`. Gives the largest relative to its left side, or NaN."""
        return self._kernels.residuals(self._address, self.now)

    def evaluate_at(self, point: Floats) -> float:
        self.x[:] = point
        return self.evaluate()

    def probe(self, steps: Floats) -> Floats:
        """A row of residuals for each unknown, when it alone is moved by its step. The table is left spoilt."""
        moved = np.empty((self.size, self.size))
        self._kernels.probe(self._address, self.now, steps.ctypes.data, moved.ctypes.data)
        return moved

    def chord(self) -> int:
        """Step with the last dense Jacobian while that goes fast. Gives 0 unless it reaches a solution."""
        return self._chord(self.now, self.tolerance, self.aim, self._progress)

    def follow(self, start: Floats, now: int) -> bool:
        """`chord` from `start`, in the row at the address `now`. This is all that most periods need.

        If the start has needed steps and suddenly needs none, it may be that any start would do, so that gives False.
        """
        self.x[:] = start
        outcome = self._chord(now, self.tolerance, self.aim, self._progress)
        needed_steps, self.needs_steps = self.needs_steps, outcome != _GIVEN
        return outcome == _STEPPED or (outcome == _GIVEN and not needed_steps)

    def forget_jacobian(self) -> None:
        self._inverse, self._fields[_INVERSE] = None, 0

    def use_jacobian(self, inverse: Inverse, sizes: Floats) -> None:
        """A step is measured against the `sizes` of the unknowns."""
        self._inverse, self._fields[_INVERSE] = inverse, inverse.ctypes.data if isinstance(inverse, np.ndarray) else 0
        np.reciprocal(sizes, out=self._weights)

    def step(self) -> tuple[Floats, float]:
        """What Newton subtracts from the point last evaluated, and its length relative to the unknowns."""
        if self._inverse is None:
            return self.residuals, math.nan
        step = self._inverse.dot(self.residuals)
        relative = step * self._weights
        return step, math.sqrt(relative.dot(relative))
