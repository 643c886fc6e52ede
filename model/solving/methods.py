"""Newton's method and Gauss-Seidel on one system. Each leaves its last point in the table."""

import math
from collections.abc import Iterator

import numpy as np

from databank.bank import Floats
from model.options import Options
from model.solving.native import ROW, Recursion
from model.solving.system import System

_SMALLEST_SIZES = (1.0, 1e-6, 1e5)  # for the differences of variables near 0, whose unit is unknown; tried in turn
_SHORTEST_STEP = 1e-9
_BELOW_TOLERANCE = 1e-4
_ROUNDING = 1e-14
_WARM_UP_SWEEPS = 30
_FAR = 10.0  # times the start
_ARBITRARY_START = 0.12345  # neither 0 nor 1, where logs and ratios break down


def solve_system(system: System, options: Options, before: Floats) -> bool:
    """Start from the table, and if need be from `before`, which is laid out as the table from the system's origin.

    A failure leaves the best point that was reached.
    """
    converge = newton if options.method == "newton" or system.has_goals else gauss_seidel
    given = system.table[system.origin :][system.unknowns]
    if not math.isfinite(given.dot(given)):
        given = fill_start(given, before[system.unknowns])
    system.x[:] = given
    if converge(system, options) and not _has_run_away(system, given, options.tolerance):
        return True
    least, best = system.evaluate(), system.x.copy()
    for _ in _other_starts(system, given, before[system.unknowns]) if converge is newton else ():
        system.forget_jacobian()
        if newton(system, options) and not _has_run_away(system, given, options.tolerance):
            return True
        if (error := system.evaluate()) < least or (math.isnan(least) and not math.isnan(error)):
            least, best = error, system.x.copy()
    system.x[:] = best
    return False


def _has_run_away(system: System, start: Floats, tolerance: float) -> bool:
    """Far enough out, x = x + 1/x holds to any tolerance. That is no solution, as it holds twice as far out too."""
    far = np.abs(system.x) > _FAR * (1 + np.abs(start))
    if not far.any():
        return False
    reached = system.x.copy()
    system.x[far] *= 2
    holds = system.evaluate() <= tolerance
    system.x[:] = reached
    system.evaluate()
    return holds


def fill_start(start: Floats, before: Floats) -> Floats:
    """Starting values: the bank's own, or else those of the period before."""
    return np.where(np.isfinite(start), start, np.where(np.isfinite(before), before, _ARBITRARY_START))


def _other_starts(system: System, given: Floats, before: Floats) -> Iterator[None]:
    ordinary = system.lefts == system.unknowns
    constants = (np.where(ordinary, value, given) for value in (_ARBITRARY_START, 2.0, 1e3, 1e6))
    for start in (given, fill_start(before, given), *constants):
        system.x[:] = start
        yield
        system.x[:] = start
        for _ in range(_WARM_UP_SWEEPS):  # damped sweeps find the right orders of magnitude
            system.evaluate()
            system.x += np.where(ordinary & np.isfinite(system.residuals), 0.5 * system.residuals, 0)
        yield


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
        system.x[:] = start - share * step
        if math.isfinite(system.evaluate()) and system.step()[1] < (1 - share / 4) * length:
            return True
        share /= 2
    system.x[:] = start
    system.evaluate()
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
