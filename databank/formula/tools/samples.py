"""The tools that depend on where a series has figures: splicing, interpolation and the Hodrick-Prescott filter."""

from functools import lru_cache

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError
from adambank.databank.formula.nodes import Binary, Expression, Negate, Number, Sum
from adambank.databank.formula.tools.operands import NoFigureError, Operand


def splice_by_growth(at: int, main: Operand, other: Operand) -> Expression:
    link = _link(at, main, other)
    return main.at(at) if link == at else Binary("/", Binary("*", other.at(at), main.at(link)), other.at(link))


def splice_by_level(at: int, main: Operand, other: Operand) -> Expression:
    link = _link(at, main, other)
    return main.at(at) if link == at else Sum((other.at(at), main.at(link), Negate(other.at(link))))


def _link(at: int, main: Operand, other: Operand) -> int:
    """The last period before this one in which both have a figure, or else the first after it."""
    shared = np.intersect1d(main.known, other.known)
    if not len(shared):
        raise NoFigureError(f"{main} and {other} have no period in common")
    return at if at in main.known else int(shared[max(int(np.searchsorted(shared, at)) - 1, 0)])


def interpolate(at: int, series: Operand) -> Expression:
    """A straight line between the figures on either side of a hole."""
    known = series.known
    if at in known:
        return series.at(at)
    if not (len(known) and known[0] < at < known[-1]):
        raise NoFigureError
    index = np.searchsorted(known, at)
    before, after = int(known[index - 1]), int(known[index])
    ends = Binary("*", Number(after - at), series.at(before)), Binary("*", Number(at - before), series.at(after))
    return Binary("/", Sum(ends), Number(after - before))


def hodrick_prescott(at: int, series: Operand, smoothness: Operand) -> Expression:
    """The trend is a weighted mean of the whole sample."""
    if not 0 <= smoothness.number <= 1e9:
        raise InputError(f"the smoothing of hp must be from 0 to 1e9, not {smoothness}", smoothness.place)
    known = series.known
    if len(known) < 3:
        raise NoFigureError(f"hp needs three figures of {series}")
    if len(holes := known[:-1][np.diff(known) > 1]):
        raise NoFigureError(f"{series} has a missing figure in {series.span[int(holes[0]) + 1]}; interpolate it first")
    if at not in known:
        raise NoFigureError
    weights = _smoother(len(known), smoothness.number)[at - known[0]].tolist()
    return Sum(tuple(Binary("*", Number(w), series.at(own)) for w, own in zip(weights, known.tolist(), strict=True)))


@lru_cache(4)
def _smoother(size: int, smoothness: float) -> Floats:
    """The inverse of I + lambda*D'D, where D takes second differences."""
    differences = np.diff(np.eye(size), 2, axis=0)
    return np.asarray(np.linalg.inv(np.eye(size) + smoothness * differences.T @ differences), np.float64)
