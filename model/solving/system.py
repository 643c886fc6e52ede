"""Simultaneous equations as a function of their unknowns: residuals, and the linear map that Newton steps with."""

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np

from adambank.databank.bank import Floats
from adambank.model.solving.machine_code.native import LEFT, ROW, UNKNOWN, Integers, kernels
from adambank.model.solving.plan import Part

Inverse = Callable[[Floats], Floats]  # from residuals to the change in the unknowns that would cause them

MOST_DENSE = 400  # with more unknowns, a pass through the block for each costs more than a sparse Jacobian
_RELATIVE_STEP = 1e-7


class System:
    """Works on the flat `table`, in the row that `move_to` chose. Its Jacobian serves for later periods too."""

    def __init__(self, part: Part, table: Floats) -> None:
        self.part, self.table = part, table
        self.size, computed = part.unknowns, len(part.tasks) - part.unknowns
        self.unknowns, self.lefts = part.tasks[computed:, UNKNOWN].copy(), part.tasks[computed:, LEFT].copy()
        self.ordinary = self.unknowns == self.lefts  # and not a means, whose equation is a goal's
        self.has_goals = not self.ordinary.all()
        self.x, self.residuals, self._weights, _, _ = vectors = np.zeros((5, self.size))
        x, residuals, weights, step, saved = range(
            vectors.ctypes.data, vectors.ctypes.data + vectors.nbytes, 8 * self.size
        )
        self._inverse: Inverse | None = None
        self._fields = np.array([part.tasks.ctypes.data, computed, self.size, x, residuals], np.int64)
        self._chord = np.array([0, weights, step, saved], np.int64)
        self._address, self._chord_address = self._fields.ctypes.data, self._chord.ctypes.data
        self._table_address = table.ctypes.data
        self._progress = 0.2 if self.size < 20 else 0.5  # a new Jacobian costs a pass for each unknown
        self._kernels = kernels()
        self.move_to(0)

    def move_to(self, origin: int) -> None:
        self.origin, self.now = origin, self._table_address + 8 * origin

    def evaluate(self) -> float:
        """Put `x` into the table and renew `residuals`. Gives the largest relative residual, or NaN."""
        return self._kernels.residuals(self._address, self.now)

    def evaluate_at(self, point: Floats) -> float:
        self.x[:] = point
        return self.evaluate()

    def chord(self, tolerance: float, aim: float) -> bool:
        """Step with the last dense Jacobian while that goes fast. True at a solution, as chord.ll defines it."""
        return bool(self._kernels.chord(self._address, self._chord_address, self.now, tolerance, aim, self._progress))

    def forget_jacobian(self) -> None:
        self._inverse, self._chord[0] = None, 0

    def linearise(self, smallest: float) -> None:
        """Renew the Jacobian at the point last evaluated. A variable is taken to be no smaller than `smallest`."""
        self.forget_jacobian()
        self._inverse = self._dense(smallest) if self.size <= MOST_DENSE else self._sparse(smallest)
        self._weights[:] = 1 / np.maximum(np.abs(self.x), smallest)

    def step(self) -> tuple[Floats, float]:
        """What Newton subtracts from the point last evaluated, and its length relative to the unknowns."""
        if self._inverse is None:
            return self.residuals, math.nan
        step = self._inverse(self.residuals)
        relative = step * self._weights
        return step, math.sqrt(relative.dot(relative))

    def _dense(self, smallest: float) -> Inverse | None:
        steps, moved = _RELATIVE_STEP * np.maximum(np.abs(self.x), smallest), np.empty((self.size, self.size))
        self._kernels.probe(self._address, self.now, steps.ctypes.data, moved.ctypes.data)
        scales = np.maximum(np.abs(self.table[self.origin + self.lefts]), smallest)
        jacobian = ((moved - self.residuals) / scales).T
        if not np.isfinite(jacobian).all():
            return None
        try:
            inverse = np.linalg.inv(jacobian)
        except np.linalg.LinAlgError:
            inverse = np.linalg.pinv(jacobian)
        scaled: Floats = np.ascontiguousarray(steps[:, None] * inverse / scales)
        self._chord[0] = scaled.ctypes.data  # valid for as long as the result is kept
        return scaled.dot

    @cached_property
    def _entries(self) -> tuple[Integers, Integers]:
        """Where the whole block's Jacobian can differ from 0: the task that reads, and the task whose cell it reads."""
        tasks = self.part.tasks
        position = {cell: number for number, cell in enumerate(tasks[:, UNKNOWN].tolist())}
        pairs = [
            (number, position[row + read])
            for number, (row, reads) in enumerate(zip(tasks[:, ROW].tolist(), self.part.reads, strict=True))
            for read in set(reads)
            if row + read in position
        ]
        readers, read = np.array(pairs, np.int64).reshape(-1, 2).T
        return readers, read

    def _sparse(self, smallest: float) -> Inverse | None:
        """Every variable of the block is an unknown of the linear system, but only the feedback has a residual."""
        from adambank.model.solving.sparse import SparseSolver

        tasks, (readers, read), size = self.part.tasks, self._entries, self.size
        scales = np.maximum(np.abs(self.table[self.origin + tasks[:, UNKNOWN]]), smallest)
        left_scales = np.maximum(np.abs(self.table[self.origin + tasks[:, LEFT]]), smallest)
        probes, changes = tasks[readers], _RELATIVE_STEP * scales[read]
        probes[:, UNKNOWN] = tasks[read, UNKNOWN]
        self._kernels.changes(probes.ctypes.data, len(probes), self.now, changes.ctypes.data)
        if not np.isfinite(changes).all():
            return None
        own = np.flatnonzero(tasks[:, LEFT] == tasks[:, UNKNOWN])
        slopes = np.concatenate([changes / _RELATIVE_STEP / left_scales[readers], np.full(len(own), -1.0)])
        solve = SparseSolver(slopes, np.concatenate([readers, own]), np.concatenate([read, own]), len(tasks))

        def inverse(residuals: Floats) -> Floats:
            scaled = np.concatenate([np.zeros(len(tasks) - size), residuals / left_scales[-size:]])
            return solve(scaled)[-size:] * scales[-size:]

        return inverse
