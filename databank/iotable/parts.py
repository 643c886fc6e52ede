"""Share a row of a table out among its parts, as EMMA does with ADAM's transport industry."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from adambank.databank.bank import Floats
from adambank.databank.errors import FailureError
from adambank.databank.iotable.balancing.estimate import ratio
from adambank.databank.iotable.balancing.gras import balance_to_margins


def split_row(
    start: ArrayLike,
    parent: ArrayLike,
    outputs: ArrayLike,
    *,
    signless: ArrayLike = False,
    parts: Sequence[str] = (),
    columns: Sequence[str] = (),
) -> Floats:
    """Balance the parts' rows, `start`, so that each use adds up to the `parent`'s cell and each row to its output.

    Only the `outputs`' proportions count: they are scaled to the parent's sum. A delivery that the parent has and
    `start` lacks is first shared out in those proportions.
    """
    cells, row, sizes = (np.asarray(given, np.float64) for given in (start, parent, outputs))
    if not sizes.sum():
        if row.any():
            raise FailureError("the parts have no output to share the parent's deliveries by")
        return np.zeros(cells.shape)
    shares, net, either = sizes / sizes.sum(), cells.sum(axis=0), np.asarray(signless, bool)
    growth = ratio(row, net, 0.0)
    scalable = (growth > 0) & ~either & (np.abs(net) > np.abs(cells).sum(axis=0) / 4)
    within = np.where(cells.any(axis=0), ratio(np.abs(cells), np.abs(cells).sum(axis=0), 0.0), shares[:, None])
    moved = np.where(scalable, cells * growth, cells + within * (row - net))
    moved[:, (row == 0) & (net != 0)] = 0.0
    return balance_to_margins(moved, shares * row.sum(), row, signless=either, rows=parts, columns=columns)
