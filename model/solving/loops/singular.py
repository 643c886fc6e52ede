"""Find out whether a loop determines its variables, at a point where its equations hold.

If it does not, it has either many solutions or, where a contradiction hides in the rounding of large figures, none.
"""

from typing import NamedTuple

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.graphs import loops_in_turn
from adambank.model.solving.loops.jacobian import MOST_DENSE, linearise
from adambank.model.solving.loops.methods import natural_floor, newton, plain_sweeps
from adambank.model.solving.loops.rounding import allowances, holds, magnitudes
from adambank.model.solving.loops.system import System
from adambank.model.solving.machine_code.native import UNKNOWN

_AWAY = 1e-2  # a relative move
_SHRINKING, _SHRINKINGS = 1e-4, 8
_ITERATIONS = 8
_MOST_DIRECTIONS = 10


class Verdict(NamedTuple):
    """`free` has the tasks of each loop that does not determine its variables."""

    free: tuple[list[int], ...] = ()
    is_contradictory: bool = False


def judge(system: System) -> Verdict:
    """Judge the point last evaluated, and return to it."""
    solution = system.x.copy()
    if system.size > MOST_DENSE and _draws_back(system, solution):
        system.evaluate_at(solution)
        return Verdict()
    free, is_contradictory = [], False
    for direction in _flat_directions(system, solution)[:_MOST_DIRECTIONS]:
        if tasks := _free_tasks(system, solution, direction):
            free.append(tasks)
            is_contradictory |= _hides_a_miss(system, solution, direction)
    if free:
        _flat_directions(system, solution)  # so that the next period gets this point's Jacobian
    system.evaluate_at(solution)
    return Verdict(tuple(free), is_contradictory)


def _uneven(size: int) -> Floats:
    """Factors between 1 and 2 that follow no pattern which a model might share."""
    return 1 + np.arange(1, size + 1) * 5**0.5 % 1


def _draws_back(system: System, solution: Floats) -> bool:
    """If sweeps lead back to the solution from a point beside it, there is no other one near."""
    system.x[:] = solution * (1 + _AWAY * _uneven(system.size))
    is_back = system.is_normalised and plain_sweeps(system) and np.allclose(system.x, solution, rtol=1e-8, atol=0)
    system.evaluate_at(solution)
    return bool(is_back and solution.all())


def _flat_directions(system: System, solution: Floats) -> tuple[Floats, ...]:
    if system.size > MOST_DENSE:
        return _amplified_direction(system, solution)
    if system.is_normalised and not linearise(system).is_doubtful:
        return ()
    system.evaluate_at(solution)
    return linearise(system, natural_floor(system)).directions


def _amplified_direction(system: System, solution: Floats) -> tuple[Floats, ...]:
    """A sparse Jacobian that is singular turns nearly any residuals into a huge step along its flat direction."""
    system.evaluate_at(solution)
    linearise(system, floor := natural_floor(system))
    system.residuals[:] = _uneven(system.size) * np.maximum(np.abs(system.x) * system.ordinary, floor[-system.size :])
    step, length = system.step()
    return (step / length,) if 1e6 * system.size**0.5 < length < np.inf else ()


def _free_tasks(system: System, solution: Floats, direction: Floats) -> list[int]:
    """The tasks of the loop that moves, if there is another solution some way along the direction."""
    cells = system.origin + system.part.tasks[:, UNKNOWN]
    system.evaluate_at(solution)
    figures, sizes = system.table[cells], natural_floor(system)
    for sign in (1, -1):
        system.x[:] = solution + sign * _AWAY * direction
        aimed = system.x - solution
        if _corrected(system) and (system.x - solution).dot(aimed) > aimed.dot(aimed) / 2:
            moves = np.abs(system.table[cells] - figures) > 1e-7 * np.maximum(np.abs(figures), sizes)
            moves[-system.size :] |= np.abs(aimed) == np.abs(aimed).max()
            return _in_loops(system, set(np.flatnonzero(moves).tolist()))
    return []


def _corrected(system: System) -> bool:
    """Step back to where the equations hold. These steps have no part along a flat direction."""
    for _ in range(2 * _ITERATIONS):
        if system.evaluate() <= system.aim:
            return True
        system.x -= system.step()[0]
    return holds(system)


def _in_loops(system: System, moving: set[int]) -> list[int]:
    """Leave out what only follows the loop."""
    reads: dict[int, set[int]] = {task: set() for task in moving}
    for reader, read in zip(*(tasks.tolist() for tasks in system.part.links), strict=True):
        if reader in moving and read in moving:
            reads[reader].add(read)
    computed = len(system.part.tasks) - system.size
    loops = [loop for loop in loops_in_turn(reads) if max(loop) >= computed]
    return sorted(loops[0])


def _hides_a_miss(system: System, solution: Floats, direction: Floats) -> bool:
    """y = y + 1 holds to any tolerance if y is large enough. So go along the direction until the figures are small."""
    system.evaluate_at(solution)
    hidden, point = allowances(system), solution
    lead = np.nan_to_num(np.abs(direction / solution), posinf=0).argmax()
    for _ in range(_SHRINKINGS):
        shrunk = point - (1 - _SHRINKING) * point[lead] / direction[lead] * direction
        system.x[:] = shrunk
        is_solved = newton(system, _ITERATIONS)
        has_returned = abs(system.x[lead]) > 100 * abs(shrunk[lead])
        if has_returned or not is_solved:
            system.evaluate_at(shrunk if has_returned else system.x)
            misses, sizes = np.abs(system.residuals), magnitudes(system)[-system.size :]
            is_small = (misses <= 100 * hidden).all()  # or else the flat stretch has merely ended
            return bool(is_small and (misses > system.tolerance * sizes).any())
        point = system.x.copy()
    return False
