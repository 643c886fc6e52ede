"""Ways to move a system from its `x` towards a solution. Each tells whether the equations hold where it stops."""

import math
from collections.abc import Iterator

import numpy as np

from adambank.databank.bank import Floats
from adambank.model.solving.loops.jacobian import linearise
from adambank.model.solving.loops.rounding import holds, magnitudes
from adambank.model.solving.loops.system import System

_SHORTEST_STEP = 1e-9
_ROUNDING = 1e-14
_NEAR = 1e-3  # a relative step
_SWEEPS_TO_HALVE = 5


def newton(system: System, iterations: int) -> bool:
    """Both the residuals and the next step must be small, or a variable that runs away could pass for a solution."""
    for _ in range(iterations):
        if system.chord():
            return True
        if not math.isfinite(system.evaluate()):
            return False
        if system.step()[1] <= system.tolerance and holds(system):
            return True
        system.report()
        for floor in _floors(system):
            if _fresh_step(system, floor):
                break
            if not system.step()[1] > _NEAR and holds(system):  # no step helps, and none is called for
                return True
        else:
            return False
    return bool(system.chord()) or (not system.step()[1] > _NEAR and holds(system))


def natural_floor(system: System) -> Floats:
    """Sizes at which a difference is not lost in rounding, even for a balance that is near 0."""
    return 1e-3 * magnitudes(system)


def _floors(system: System) -> Iterator[Floats | float]:
    """A variable's figure may say little of how far it must move, so other sizes are tried in turn."""
    floor = np.zeros(len(system.part.tasks))
    np.abs(system.residuals, out=floor[-system.size :])
    yield floor
    yield 0.0
    yield natural_floor(system)
    yield from (1.0, 1e-6, 1e5)


def _fresh_step(system: System, floor: Floats | float) -> bool:
    """A step with a new Jacobian, halved until the next step would be shorter (Deuflhard's monotonicity test).

    The test is in relative changes of the unknowns, so the units of the equations do not matter.
    """
    linearise(system, floor)
    start, (step, length), share = system.x.copy(), system.step(), 1.0
    while share > _SHORTEST_STEP and _ROUNDING < share * length < math.inf:
        if math.isfinite(system.evaluate_at(start - share * step)) and system.step()[1] < (1 - share / 4) * length:
            return True
        share /= 2
    system.evaluate_at(start)
    return False


def gauss_seidel(system: System, iterations: int, damping: float) -> bool:
    """Sweep the block with each result used at once, and then damp the feedback variables."""
    sweep, cells, start = system.part.recursion, system.origin + system.unknowns, system.x.copy()
    for count in range(1, iterations + 1):
        error = system.evaluate()
        if not error > system.tolerance:
            return error <= system.tolerance
        if count >= 64 and count.bit_count() == 1 and _has_settled(system, start):  # a costly test, so it is rare
            return True
        system.report()
        if not sweep.run(system.now):
            return False
        system.x[:] = damping * system.x + (1 - damping) * system.table[cells]
    return _has_settled(system, start)


def _has_settled(system: System, start: Floats) -> bool:
    """A variable on its way to 0 never gets near it, relative to its own size, so 0 itself is tried."""
    reached = system.x.copy()
    for point in (reached, np.where(np.abs(reached) < system.tolerance * np.abs(start), 0, reached)):
        system.x[:] = point
        if holds(system):
            return True
    system.evaluate_at(reached)
    return False


def plain_sweeps(system: System) -> bool:
    """Set each unknown to its right side for as long as that gains fast. In a large loop, a Jacobian costs more."""
    errors = [math.inf] * _SWEEPS_TO_HALVE
    while system.aim < (error := system.evaluate()) < errors[-_SWEEPS_TO_HALVE] / 2:
        errors.append(error)
        system.x += system.residuals
    return error <= system.tolerance
