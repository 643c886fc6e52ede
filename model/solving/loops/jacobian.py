"""Linearise a system by finite differences, with each variable in units of its own size."""

from typing import NamedTuple

import numpy as np

from adambank.databank.bank import Floats
from adambank.model.solving.loops.system import System
from adambank.model.solving.machine_code.native import LEFT, UNKNOWN, kernels

MOST_DENSE = 400  # with more unknowns, a pass through the block for each costs more than a sparse Jacobian
_STEP, _WIDE_STEP = 1e-7, 3e-5
_NOUGHT = 1e-100
_DOUBTFUL = 1e3  # a multiplier of a variable on itself that calls for a closer look
_HUGE = 1e7  # the same, from one variable to another
_IDLE = 1e-5  # a relative slope that may be mostly rounding
_FLAT = 2e-8  # a relative slope that cannot be told from 0


class Slack(NamedTuple):
    """The `directions` in which the equations do not react. There may be some unseen if `is_doubtful`."""

    is_doubtful: bool = False
    directions: tuple[Floats, ...] = ()


def linearise(system: System, floor: Floats | float = 0.0) -> Slack:
    """Renew the Jacobian at the point last evaluated, and leave the table spoilt.

    A variable is taken to be no smaller than `floor`, which is one number or one for each task.
    """
    system.forget_jacobian()
    return _dense(system, floor) if system.size <= MOST_DENSE else _sparse(system, floor)


def _sizes(figures: Floats, floor: Floats | float, residuals: Floats | float = 0.0) -> Floats:
    """A figure of 0 says nothing of its unit, but its equation's residual may."""
    sizes = np.maximum(np.abs(figures), floor)
    if min(sizes.tolist()) > _NOUGHT:
        return sizes
    return np.where(sizes > _NOUGHT, sizes, np.where(np.abs(residuals) > _NOUGHT, np.abs(residuals), 1.0))


def _dense(system: System, floor: Floats | float) -> Slack:
    own = floor if isinstance(floor, float) else floor[-system.size :]
    if system.is_normalised:
        sizes = left_sizes = _sizes(system.x, own, system.residuals)
    else:
        sizes = _sizes(system.x, own if isinstance(own, float) else own * system.ordinary)
        left_sizes = _sizes(system.table[system.origin + system.lefts], own, system.residuals)
    jacobian = _differences(system, sizes, left_sizes)
    if not system.is_normalised:
        jacobian, sizes = _with_longer_steps(system, jacobian, sizes, left_sizes)
    try:
        inverse = np.linalg.inv(jacobian) if system.size > 1 else 1 / jacobian
    except np.linalg.LinAlgError:
        inverse = np.full_like(jacobian, np.inf)
    slack, largest = Slack(), np.abs(inverse).max()
    if not 0 < largest < _DOUBTFUL:
        if not np.isfinite(jacobian).all():
            return slack
        if not (largest < _HUGE and np.abs(inverse.diagonal()).max() < _DOUBTFUL):
            inverse, slack = _without_flat_directions(system, jacobian, sizes, left_sizes)
    system.use_jacobian(np.multiply(sizes[:, None], inverse / left_sizes, order="C"), sizes)
    return slack


def _differences(system: System, sizes: Floats, left_sizes: Floats) -> Floats:
    changes: Floats = (system.probe(_STEP * sizes) - system.residuals) / (_STEP * left_sizes)
    return changes.T


def _with_longer_steps(system: System, jacobian: Floats, sizes: Floats, left_sizes: Floats) -> tuple[Floats, Floats]:
    """No equation gives the unit of a means or an implicit variable, so its step grows until it has an effect."""
    factor = 1.0
    while factor < 1e24 and (idle := ~system.ordinary & (np.abs(jacobian).max(axis=0) < _IDLE)).any():
        factor *= 1e4
        tried = _differences(system, longer := np.where(idle, factor * sizes, sizes), left_sizes)
        helps = idle & np.isfinite(tried).all(axis=0) & (np.abs(tried).max(axis=0) >= _IDLE)
        jacobian, sizes = np.where(helps, tried, jacobian), np.where(helps, longer, sizes)
    return jacobian, sizes


def _without_flat_directions(
    system: System, jacobian: Floats, sizes: Floats, left_sizes: Floats
) -> tuple[Floats, Slack]:
    """The pseudo-inverse. Rounding blurs a small singular value, so it is measured again with a wider step."""
    point, (lefts, slopes, rights) = system.x.copy(), np.linalg.svd(jacobian)
    for number in np.flatnonzero(slopes < 1 / _DOUBTFUL):
        system.evaluate_at(point + _WIDE_STEP * sizes * rights[number])
        above = system.residuals.copy()
        system.evaluate_at(point - _WIDE_STEP * sizes * rights[number])
        slope = lefts[:, number].dot((above - system.residuals) / left_sizes) / (2 * _WIDE_STEP)
        if abs(slope) < _FLAT:
            slopes[number] = 0
    system.evaluate_at(point)
    kept = slopes > 0
    return (rights[kept].T / slopes[kept]) @ lefts[:, kept].T, Slack(True, tuple(rights[~kept] * sizes))


def _sparse(system: System, floor: Floats | float) -> Slack:
    """Every variable of the block is an unknown of the linear system, but only the feedback has a residual."""
    from adambank.model.solving.loops.sparse import SparseInverse

    tasks, (readers, read), size = system.part.tasks, system.part.links, system.size
    ordinary = tasks[:, LEFT] == tasks[:, UNKNOWN]
    sizes = _sizes(
        system.table[system.origin + tasks[:, UNKNOWN]], floor if isinstance(floor, float) else floor * ordinary
    )
    left_sizes = _sizes(system.table[system.origin + tasks[:, LEFT]], floor)
    probes, changes = tasks[readers], _STEP * sizes[read]
    probes[:, UNKNOWN] = tasks[read, UNKNOWN]
    kernels().changes(probes.ctypes.data, len(probes), system.now, changes.ctypes.data)
    if not np.isfinite(changes).all():
        return Slack()
    own = np.flatnonzero(ordinary)
    slopes = np.concatenate([changes / _STEP / left_sizes[readers], np.full(len(own), -1.0)])
    entries = slopes, (np.concatenate([readers, own]), np.concatenate([read, own]))
    system.use_jacobian(SparseInverse(entries, sizes, left_sizes[-size:]), sizes[-size:])
    return Slack()
