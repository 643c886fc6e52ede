"""Solve a large sparse linear system. SciPy is slow to import, so only large blocks import this module."""

from collections.abc import Callable
from contextlib import suppress
from functools import cached_property

import numpy as np
from scipy.sparse import csc_array, eye_array, tril
from scipy.sparse.linalg import LinearOperator, gmres, splu

from adambank.databank.bank import Floats
from adambank.model.solving.machine_code.native import Integers

_SHIFT = 1e-9  # on the diagonal of a singular matrix, so that it can be factorised


class SparseInverse:
    """GMRES, preconditioned by a Gauss-Seidel sweep, while that works; then LU, which can fill up a large block.

    The matrix has a row and a column for each task, in units of `sizes`. The last tasks have residuals, in units of
    `left_sizes`.
    """

    def __init__(self, entries: tuple[Floats, tuple[Integers, Integers]], sizes: Floats, left_sizes: Floats) -> None:
        self._matrix = csc_array(entries, shape=(len(sizes), len(sizes)))
        self._sizes, self._left_sizes = sizes, left_sizes

    def dot(self, residuals: Floats) -> Floats:
        right = np.concatenate([np.zeros(len(self._sizes) - len(residuals)), residuals / self._left_sizes])
        return (self._solve(right) * self._sizes)[-len(residuals) :]

    @cached_property
    def _sweep(self) -> "LinearOperator[np.float64] | None":
        try:
            factors = splu(csc_array(tril(self._matrix)), permc_spec="NATURAL", diag_pivot_thresh=0)
        except RuntimeError:
            return None
        return LinearOperator(self._matrix.shape, factors.solve, dtype=np.float64)

    @cached_property
    def _direct(self) -> Callable[[Floats], Floats]:
        for shift in (0, _SHIFT):
            with suppress(RuntimeError):
                return splu(csc_array(self._matrix - shift * eye_array(len(self._sizes)))).solve
        return lambda right: np.full_like(right, np.nan)

    def _solve(self, right: Floats) -> Floats:
        if self._sweep is not None:
            solution, failed = gmres(self._matrix, right, rtol=1e-7, restart=40, maxiter=2, M=self._sweep)
            if not failed:
                return np.asarray(solution, np.float64)
            self._sweep = None
        return self._direct(right)
