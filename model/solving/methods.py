"""Newton's method and Gauss-Seidel on one system. Each leaves its last point in the table."""

import math
from collections.abc import Iterator

import numpy as np

from databank.bank import Floats
from model.options import Options
from model.solving.native import ROW, Recursion
from model.solving.system import System

_GOOD_PROGRESS = 0.1  # an old Jacobian serves while each step leaves less than this share of the error
_SMALLEST_SIZES = (1.0, 1e-6, 1e5)  # for the differences of variables near 0, whose unit is unknown; tried in turn
_SHORTEST_STEP = 1e-9
_WARM_UP_SWEEPS = 30
_ARBITRARY_START = 0.12345  # neither 0 nor 1, where logs and ratios break down


def solve_system(system: System, options: Options, before: Floats) -> bool:
    """Start from `system.x`, and if need be from `before`. A failure leaves the best point that was reached."""
    converge = newton if options.method == "newton" or (system.lefts != system.unknowns).any() else gauss_seidel
    given = system.x.copy()
    if converge(system, options):
        return True
    least, best = system.evaluate(), system.x.copy()
    for _ in _other_starts(system, given, before) if converge is newton else ():
        system.inverse = None
        if newton(system, options):
            return True
        if (error := system.evaluate()) < least or (math.isnan(least) and not math.isnan(error)):
            least, best = error, system.x.copy()
    system.x[:] = best
    return False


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
    error, x = system.evaluate(), system.x
    for _ in range(options.iterations):
        if error <= options.tolerance or not math.isfinite(error):
            break
        if system.inverse is not None:
            step, start = system.inverse(system.residuals), x.copy()
            x -= step
            error, previous = system.evaluate(), error
            if error < _GOOD_PROGRESS * previous or error <= options.tolerance:
                continue
            if not error < previous:
                x[:] = start
                error = system.evaluate()
        if not any(_fresh_step(system, smallest) for smallest in _SMALLEST_SIZES):
            system.inverse = None
            return _only_rounding_is_left(system)
        error = system.evaluate()
    return error <= options.tolerance


def _fresh_step(system: System, smallest: float) -> bool:
    """A step with a new Jacobian, halved until the next step would be shorter (Deuflhard's monotonicity test).

    The test is in relative changes of the unknowns, so the units of the equations do not matter.
    """
    system.inverse = inverse = system.linearise(smallest)
    start = system.x.copy()
    if inverse is not None:
        step, scales = inverse(system.residuals), np.maximum(np.abs(start), smallest)
        length, share = np.abs(step / scales).max(), 1.0
        while share > _SHORTEST_STEP and 0 < length < math.inf:
            system.x[:] = start - share * step
            finite = math.isfinite(system.evaluate())
            if finite and np.abs(inverse(system.residuals) / scales).max() < (1 - share / 4) * length:
                return True
            share /= 2
    system.x[:] = start
    system.evaluate()
    return False


def _only_rounding_is_left(system: System) -> bool:
    """A balance of large flows cannot be computed more closely than the flows are rounded."""
    if not system.evaluate() < 1e-6:
        return False
    rows = system.part.tasks[:, ROW] + system.origin
    cells = [row + read for row, reads in zip(rows.tolist(), system.part.reads, strict=True) for read in reads]
    return bool(np.abs(system.residuals).max() <= 1e-14 * np.abs(system.table[cells]).max(initial=1))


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
