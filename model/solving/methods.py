"""Newton's method and Gauss-Seidel on one system. Each leaves its last point in the table."""

import math
from itertools import chain

import numpy as np

from adambank.databank.bank import Floats
from adambank.model.solving.machine_code.native import ROW, Recursion
from adambank.model.solving.options import Options
from adambank.model.solving.spurious import is_spurious
from adambank.model.solving.starts import fill_start, other_starts
from adambank.model.solving.system import System

_SMALLEST_SIZES = (1.0, 1e-6, 1e5)  # for the differences of variables near 0, whose unit is unknown; tried in turn
_SHORTEST_STEP = 1e-9
_BELOW_TOLERANCE = 1e-4
_ROUNDING = 1e-14


def solve_system(system: System, options: Options, before: Floats) -> bool:
    """Start from the table, and if need be from `before`, which is laid out as the table from the system's origin.

    A failure leaves the end of the first attempt that shows a miss, or else the start.
    """
    converge = newton if options.method == "newton" or system.has_goals else gauss_seidel
    given = system.table[system.origin :][system.unknowns]
    if not math.isfinite(given.dot(given)):
        given = fill_start(given, before[system.unknowns])
    system.x[:] = given
    telling = None
    for start in chain([given], other_starts(system, given, before) if converge is newton else ()):
        if start is not given:
            system.x[:] = start
            system.forget_jacobian()
        if converge(system, options) and not is_spurious(system, given, options.tolerance):
            return True
        if telling is None and options.tolerance < system.evaluate() < math.inf:
            telling = system.x.copy()
    system.x[:] = given if telling is None else telling
    return False


def newton(system: System, options: Options) -> bool:
    """Both the residuals and the next step must be small, or a variable that runs away could pass for a solution.

    It goes on below the tolerance while that is cheap, since a small balance inherits the error of large flows.
    """
    tolerance = options.tolerance
    for _ in range(options.iterations):
        if system.chord(tolerance, tolerance * _BELOW_TOLERANCE):
            return True
        if not math.isfinite(error := system.evaluate()):
            return False
        if error <= tolerance and system.step()[1] <= tolerance:
            return True
        for smallest in _SMALLEST_SIZES:
            if _fresh_step(system, smallest):
                break
            if _is_as_close_as_can_be(system, tolerance):
                return True
        else:
            return False
    return system.chord(tolerance, tolerance) or _is_as_close_as_can_be(system, tolerance)


def _fresh_step(system: System, smallest: float) -> bool:
    """A step with a new Jacobian, halved until the next step would be shorter (Deuflhard's monotonicity test).

    The test is in relative changes of the unknowns, so the units of the equations do not matter.
    """
    system.linearise(smallest)
    start, (step, length), share = system.x.copy(), system.step(), 1.0
    while share > _SHORTEST_STEP and _ROUNDING < share * length < math.inf:
        if math.isfinite(system.evaluate_at(start - share * step)) and system.step()[1] < (1 - share / 4) * length:
            return True
        share /= 2
    system.evaluate_at(start)
    return False


def _is_as_close_as_can_be(system: System, tolerance: float) -> bool:
    """When no step helps. A balance of large flows cannot be computed more closely than the flows are rounded."""
    error = system.evaluate()
    if not error <= max(tolerance, 1e-6) or system.step()[1] > 1e-3:
        return False
    if error <= tolerance:
        return True
    rows = system.part.tasks[:, ROW] + system.origin
    cells = [row + read for row, reads in zip(rows.tolist(), system.part.reads, strict=True) for read in reads]
    return bool(np.abs(system.residuals).max() <= _ROUNDING * np.abs(system.table[cells]).max(initial=1))


def gauss_seidel(system: System, options: Options) -> bool:
    """Sweep the block with each result used at once, and then damp the feedback variables."""
    sweep, cells = Recursion(system.part.tasks), system.origin + system.unknowns
    for _ in range(options.iterations):
        error = system.evaluate()
        if not error > options.tolerance:
            return error <= options.tolerance
        if not sweep.run(system.now):
            return False
        system.x[:] = options.damping * system.x + (1 - options.damping) * system.table[cells]
    return system.evaluate() <= options.tolerance
