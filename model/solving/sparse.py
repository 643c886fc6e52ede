"""Solve a large sparse linear system. SciPy is slow to import, so only large blocks import this module."""

from collections.abc import Callable
from functools import cached_property

import numpy as np
from scipy.sparse import csc_array, tril
from scipy.sparse.linalg import LinearOperator, gmres, splu

from adambank.databank.bank import Floats
from adambank.model.solving.machine_code.native import Integers


class SparseSolver:
    """GMRES, preconditioned by a Gauss-Seidel sweep, while that works; then LU, which can fill up a large block."""

    def __init__(self, entries: Floats, rows: Integers, columns: Integers, size: int) -> None:
        self._matrix = csc_array((entries, (rows, columns)), shape=(size, size))

    @cached_property
    def _sweep(self) -> "LinearOperator[np.float64] | None":
        try:
            factors = splu(csc_array(tril(self._matrix)), permc_spec="NATURAL", diag_pivot_thresh=0)
        except RuntimeError:
            return None
        return LinearOperator(self._matrix.shape, factors.solve, dtype=np.float64)

    @cached_property
    def _direct(self) -> Callable[[Floats], Floats]:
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
