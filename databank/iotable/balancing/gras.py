"""Generalised RAS: the table that meets given margins and is closest, in information, to a starting table.

The solution is `x = a * exp(sign(a) * w * (l_i + m_j))`. With all weights `w` at 1 that is GRAS, `r_i * a * s_j` for
a positive cell and `a / (r_i * s_j)` for a negative one. Newton's method on the multipliers reaches machine
precision in a few steps, where scaling rows and columns in turn can take thousands.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from adambank.databank.bank import Floats
from adambank.databank.errors import FailureError, InputError, listing

Flags = NDArray[np.bool_]
TOLERANCE = 1e-10  # of the sum of a row's or column's absolute values
_PRECISION = 4 * np.finfo(float).eps
_RIDGE = 1e-13  # beside a unit diagonal
_MAX_STEPS = 500
_MAX_FALL = 8.0  # no cell that still counts falls by a larger power of e in one step
_SIGNLESS_SHARE = 0.01  # a cell that may change sign moves as if it held this much more of its row


def sums(cells: Floats) -> Floats:
    """The row sums, then the column sums."""
    return np.concatenate([cells.sum(axis=1), cells.sum(axis=0)])


def touched(chosen: Flags) -> Flags:
    """The rows, and then the columns, that hold a chosen cell."""
    return sums(chosen.astype(np.float64)) > 0


def cell_sizes(cells: Floats, signless: Flags) -> Floats:
    """How far each cell moves, relative to the others. Inventories near zero can still take a large change."""
    sizes = np.abs(cells)
    room: Floats = _SIGNLESS_SHARE * sizes.sum(axis=-1, keepdims=True) * (signless & (cells != 0))
    return sizes + room


def _scaled_hessian(slopes: Floats, bound: Flags) -> tuple[Floats, Floats, Flags]:
    """How the sums move with the multipliers, scaled to a unit diagonal; the scale; and the lines that it has."""
    rows, diagonal = len(slopes), sums(slopes)
    hessian = np.diag(diagonal)
    hessian[:rows, rows:], hessian[rows:, :rows] = slopes, slopes.T
    active = bound & (diagonal > 0)
    scale = 1 / np.sqrt(diagonal[active])
    return hessian[np.ix_(active, active)] * scale * scale[:, None], scale, active


def multiplier_response(slopes: Floats, bound: Flags) -> Floats:
    """How each line's multiplier moves with each `bound` total, where a cell moves by its slope times its two.

    One total alone opens a gap between the rows and the columns, which all the totals close in proportion.
    """
    hessian, scale, active = _scaled_hessian(slopes, bound)
    response = np.zeros((len(bound), len(bound)))
    response[np.ix_(active, active)] = np.linalg.pinv(hessian, _RIDGE, hermitian=True) * scale * scale[:, None]
    return response


def balance_to_margins(
    start: ArrayLike,
    row_totals: ArrayLike,
    column_totals: ArrayLike,
    *,
    fixed: ArrayLike = False,
    signless: ArrayLike = False,
    weights: ArrayLike = 1.0,
    rows: Sequence[str] = (),
    columns: Sequence[str] = (),
) -> Floats:
    """Balance `start` to the totals. A total that is NaN is free.

    Zeros and `fixed` cells do not move. The others keep their sign, but for the `signless`, which move by addition.
    A cell with a larger weight takes more of the change. `rows` and `columns` are the names for an error to use:
    where no such table exists, a FailureError says which rows or columns stand in the way.
    """
    cells = np.array(start, dtype=np.float64)
    margins = [np.asarray(totals, dtype=np.float64) for totals in (row_totals, column_totals)]
    if cells.ndim != 2 or [side.shape for side in margins] != [cells.shape[:1], cells.shape[1:]]:
        raise InputError("balancing needs a table, one total for each row and one for each column")
    totals, ease = np.concatenate(margins), np.broadcast_to(np.asarray(weights, np.float64), cells.shape)
    if not np.isfinite(cells).all() or np.isinf(totals).any() or not (ease > 0).all():
        raise InputError("balancing needs finite cells and totals, and positive weights")
    lines = [f"row {name}" for name in rows or range(1, len(cells) + 1)]
    lines += [f"column {name}" for name in columns or range(1, cells.shape[1] + 1)]
    held, either = (np.broadcast_to(np.asarray(flags, bool), cells.shape) for flags in (fixed, signless))
    size = np.maximum(sums(np.abs(cells)), np.abs(np.nan_to_num(totals)))
    problem = _Problem(totals, np.where(size > 0, size, 1.0), ~held & (cells != 0), either, lines)
    problem.check_grand_total(len(cells))
    problem.settle_single_lines(cells)
    balanced = problem.solve(cells, ease)
    if not (problem.relative_misses(balanced) <= TOLERANCE).all():
        raise problem.obstacle(cells, balanced)
    return balanced


@dataclass(frozen=True)
class _Problem:
    """Rows and columns are both lines. `totals`, `size` and `names` have the rows first."""

    totals: Floats
    size: Floats
    movable: Flags
    signless: Flags
    names: Sequence[str]

    def misses(self, cells: Floats) -> Floats:
        return np.where(np.isnan(self.totals), 0.0, sums(cells) - self.totals)

    def check_grand_total(self, rows: int) -> None:
        by_row, by_column = self.totals[:rows].sum(), self.totals[rows:].sum()
        if abs(by_row - by_column) > TOLERANCE * self.size.sum():
            raise FailureError(f"the row totals add up to {by_row:.12g}, but the column totals to {by_column:.12g}")

    def settle_single_lines(self, cells: Floats) -> None:
        """Refuse a line that cannot reach its total, and zero the cells of one that has nothing left to share."""
        while True:
            left = self.totals - sums(cells * ~self.movable)
            rises, falls = (touched(self.movable & (self.signless | (sign * cells > 0))) for sign in (1, -1))
            slack = TOLERANCE * self.size
            if stuck := np.flatnonzero(((left > slack) & ~rises) | ((left < -slack) & ~falls)).tolist():
                reasons = [self._reason(line, left[line], rises[line] or falls[line]) for line in stuck]
                raise FailureError("; ".join(reasons[:8]) + (f"; and {len(stuck) - 8} more" if stuck[8:] else ""))
            noise = _PRECISION * self.size
            spent = (rises & ~falls & (left <= noise)) | (falls & ~rises & (left >= -noise))
            if not spent.any():
                return
            emptied = self.movable & (spent[: len(cells), None] | spent[len(cells) :])
            cells[emptied], self.movable[emptied] = 0.0, False

    def _reason(self, line: int, left: float, has_cells: bool) -> str:
        held = self.totals[line] - left
        wanted = f"{self.names[line]} must add up to {self.totals[line]:.10g}, but "
        if not has_cells:
            return wanted + (f"its cells are all fixed or zero, and give {held:.10g}" if held else "its cells are zero")
        signs = "negative" if left > 0 else "positive"
        if held:
            return f"{wanted}its fixed cells give {held:.10g} and the others are {signs}"
        return f"{wanted}its cells are {signs}"

    def relative_misses(self, cells: Floats) -> Floats:
        """Against the size that each line has now, unless it has all but vanished."""
        reached = np.maximum(sums(np.abs(cells)), np.abs(np.nan_to_num(self.totals)))
        relative: Floats = np.abs(self.misses(cells)) / np.maximum(reached, 1e-3 * self.size)
        return relative

    def solve(self, start: Floats, weights: Floats) -> Floats:
        """Each cell's power of e is kept, so one that has fallen to nothing on the way can come back."""
        rates = weights * np.sign(start) * (self.movable & ~self.signless)
        slopes = weights * cell_sizes(start, self.signless) * (self.movable & self.signless)
        negligible = _PRECISION * np.minimum(self.size[: len(start), None], self.size[len(start) :])
        floors = np.log(negligible) - np.log(np.where(start != 0, np.abs(start), 1.0))
        best, cells, powers = np.inf, start, np.zeros(start.shape)
        for _ in range(_MAX_STEPS):
            worst = self.relative_misses(cells).max(initial=0.0)
            if worst == 0 or best / 2 <= worst < TOLERANCE / 100:  # only rounding is left
                break
            best, shift = worst, self._newton_step(rates * cells + slopes, self.misses(cells))
            # A cell's curvature grows by the same factor as the cell. So if none that counts grows by more than a
            # factor e, the dual function falls, and no search along the step is needed.
            rises, room = rates * shift, 1 + np.maximum(floors - powers, 0)
            length = 1 / max((rises / room).max(initial=1.0), -rises[powers > floors].min(initial=0.0) / _MAX_FALL)
            powers, start = powers + length * rises, start + length * slopes * shift
            cells = start * np.exp(powers)
        return cells

    def _newton_step(self, slopes: Floats, misses: Floats) -> Floats:
        """Each cell's row multiplier plus its column's. Only such sums are determined, hence the ridge."""
        hessian, scale, active = _scaled_hessian(slopes, ~np.isnan(self.totals))
        step = np.zeros(len(misses))
        step[active] = -scale * np.linalg.solve(hessian + _RIDGE * np.eye(len(scale)), scale * misses[active])
        return step[: len(slopes), None] + step[len(slopes) :]

    def obstacle(self, start: Floats, reached: Floats) -> FailureError:
        """The lines whose totals contradict each other: the smallest cut in the dual of a linear programme."""
        from scipy.optimize import linprog  # slow to import, and only a failure needs it

        bound = ~np.isnan(self.totals) & touched(self.movable)
        row, column = np.nonzero(self.movable)
        incidence = np.zeros((len(self.totals), len(row)))
        incidence[row, np.arange(len(row))] = incidence[len(start) + column, np.arange(len(row))] = 1
        slack = np.eye(bound.sum())
        limits = [
            (None, None) if either else (0, None) if cell > 0 else (None, 0)
            for cell, either in zip(start[self.movable], self.signless[self.movable], strict=True)
        ]
        least = linprog(
            np.concatenate([np.zeros(len(row)), np.ones(2 * len(slack))]),
            A_eq=np.hstack([incidence[bound], slack, -slack]),
            b_eq=(self.totals - sums(start * ~self.movable))[bound],
            bounds=[*limits, *[(0, None)] * (2 * len(slack))],
        )
        if not least.success or not least.fun:
            worst = int(np.argmax(self.relative_misses(reached)))
            return FailureError(f"{self.names[worst]} misses its total by {self.misses(reached)[worst]:.6g}")
        lines = np.flatnonzero(bound)
        sides = np.round(least.eqlin.marginals) * np.where(lines < len(start), 1, -1)
        cut = min((lines[sides == side] for side in (1, -1) if (sides == side).any()), key=len)
        return FailureError(
            f"the totals of {listing([self.names[line] for line in cut])} cannot be met by the cells that link them, "
            f"which keep their signs; at best the totals are missed by {least.fun:.6g} in all"
        )
