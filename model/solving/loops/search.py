"""Search for a system's solution with one method and start after another."""

import math
from collections.abc import Callable, Iterator
from functools import partial

from adambank.databank.bank import Floats
from adambank.model.solving.loops.jacobian import MOST_DENSE
from adambank.model.solving.loops.methods import gauss_seidel, newton, plain_sweeps
from adambank.model.solving.loops.singular import Verdict, judge
from adambank.model.solving.loops.spurious import is_spurious
from adambank.model.solving.loops.starts import other_starts
from adambank.model.solving.loops.system import System
from adambank.model.solving.options import Options

Method = Callable[[System], bool]


def search(system: System, options: Options, given: Floats, before: Floats) -> tuple[bool, Verdict]:
    """Whether a solution was found, and the verdict on it. `before` has the unknowns' figures in the period before.

    A failure leaves the end of the first attempt that shows a miss, or else the start.
    """
    telling = None
    for method, start in _attempts(system, options, given, before):
        system.x[:] = start
        if method(system) and not is_spurious(system, given):
            verdict = judge(system)
            return not verdict.is_contradictory, verdict
        if telling is None and method is not plain_sweeps and options.tolerance < system.evaluate() < math.inf:
            telling = system.x.copy()
        system.forget_jacobian()
    system.evaluate_at(given if telling is None else telling)
    return False, Verdict()


def _attempts(system: System, options: Options, given: Floats, before: Floats) -> Iterator[tuple[Method, Floats]]:
    sweeps = partial(gauss_seidel, iterations=options.sweeps, damping=options.damping)
    steps = partial(newton, iterations=options.steps)
    if options.method == "gauss-seidel" and system.is_normalised:
        yield sweeps, given
        return
    if system.size > MOST_DENSE and system.is_normalised:
        yield plain_sweeps, given
    yield steps, given
    if system.is_normalised:  # Gauss-Seidel passes flat stretches and kinks, where Newton has nothing to go by
        yield lambda _: sweeps(system) and _polished(system, options), given
    for start in other_starts(system, given, before):
        yield steps, start


def _polished(system: System, options: Options) -> bool:
    """Slow sweeps stop further from the solution than their residuals suggest."""
    reached = system.x.copy()
    if not newton(system, options.steps):
        system.evaluate_at(reached)
    return True
