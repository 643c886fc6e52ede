"""Simultaneous equations as a function of their unknowns: residuals, and the linear map that Newton steps with."""

from collections.abc import Callable
from functools import cached_property

import numpy as np
from scipy.sparse import coo_array, csc_array, tril
from scipy.sparse.linalg import LinearOperator, gmres, splu

from databank.bank import Floats
from model.solving.native import LEFT, ROW, UNKNOWN, Integers, kernels
from model.solving.plan import Part

Inverse = Callable[[Floats], Floats]  # from residuals to the change in the unknowns that would cause them

MOST_DENSE = 150  # with more unknowns, a pass through the block for each costs more than a sparse Jacobian
_RELATIVE_STEP = 1e-7


class System:
    """Works on the flat `table`, in the row that `move_to` chose. `inverse` is kept from one period to the next."""

    def __init__(self, part: Part, table: Floats) -> None:
        self.part, self.table = part, table
        self.size, computed = part.unknowns, len(part.tasks) - part.unknowns
        self.unknowns, self.lefts = part.tasks[computed:, UNKNOWN], part.tasks[computed:, LEFT]
        self.x, self.residuals = np.zeros(self.size), np.zeros(self.size)
        self.inverse: Inverse | None = None
        fields = [part.tasks.ctypes.data, computed, self.size, self.x.ctypes.data, self.residuals.ctypes.data]
        self._fields = np.array(fields, np.int64)
        self._address, self._table_address = self._fields.ctypes.data, table.ctypes.data
        self._kernels = kernels()
        self.move_to(0)

    def move_to(self, origin: int) -> None:
        self.origin, self.now = origin, self._table_address + 8 * origin

    def evaluate(self) -> float:
        """Put `x` into the table and renew `residuals`. Gives the largest relative residual, or NaN."""
        return self._kernels.residuals(self._address, self.now)

    def linearise(self, smallest: float) -> Inverse | None:
        """At the point last evaluated, by forward differences. A variable is taken to be no smaller than `smallest`."""
        return self._dense(smallest) if self.size <= MOST_DENSE else self._sparse(smallest)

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
        scaled: Floats = steps[:, None] * inverse / scales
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
        at = np.concatenate([readers, own]), np.concatenate([read, own])
        solve = _SparseSolver(csc_array(coo_array((slopes, at), shape=(len(tasks), len(tasks)))))

        def inverse(residuals: Floats) -> Floats:
            scaled = np.concatenate([np.zeros(len(tasks) - size), residuals / left_scales[-size:]])
            return solve(scaled)[-size:] * scales[-size:]

        return inverse


class _SparseSolver:
    """GMRES, preconditioned by a Gauss-Seidel sweep, while that works; then LU, which can fill up a large block."""

    def __init__(self, matrix: "csc_array[np.float64]") -> None:
        self._matrix = matrix

    @cached_property
    def _sweep(self) -> "LinearOperator[np.float64] | None":
        try:
            factors = splu(csc_array(tril(self._matrix)), permc_spec="NATURAL", diag_pivot_thresh=0)
        except RuntimeError:
            return None
        return LinearOperator(self._matrix.shape, factors.solve, dtype=np.float64)

    @cached_property
    def _direct(self) -> Inverse:
        try:
            return splu(self._matrix).solve
        except RuntimeError:  # singular
            return lambda right: np.full_like(right, np.nan)

    def __call__(self, right: Floats) -> Floats:
        if self._sweep is not None:
            solution, failed = gmres(self._matrix, right, rtol=1e-7, restart=40, maxiter=2, M=self._sweep)
            if not failed:
                return np.asarray(solution, np.float64)
            self._sweep = None
        return self._direct(right)
