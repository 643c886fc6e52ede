import numpy as np
import pytest

from adambank.databank.iotable.balancing.derivatives import Linearised
from adambank.databank.iotable.balancing.estimate import Estimator
from adambank.databank.iotable.balancing.gras import sums


@pytest.mark.parametrize("weighted", [True, False])
@pytest.mark.parametrize("free", [[], [1]])
@pytest.mark.parametrize("seed", range(3))
def test_the_derivatives_agree_with_balancing_again_after_a_small_change(seed, free, weighted):
    random, shape = np.random.default_rng(seed), (4, 5)
    estimator = Estimator(tuple("abcd"), tuple("vwxyz"), np.arange(5) == 4)
    fixed, signs = np.zeros(shape, bool), np.ones(shape)
    fixed[0, 1], signs[2, 3], signs[3, 0] = True, -0.2, 0
    start = signs * random.uniform(5, 50, shape)
    truth, weights = start * random.uniform(0.9, 1.3, shape), random.uniform(0.5, 3, shape)

    def balance(start, truth, weights):
        totals, known = sums(truth), np.where(fixed, truth, np.nan)
        totals[free] = np.nan
        method = (estimator.next_table, weights) if weighted else (estimator.deflated,)
        return totals, method[0](start, totals, known, *method[1:])

    given = start, truth, weights
    changes = [1e-6 * figures * random.normal(size=shape) for figures in given]
    totals, cells = balance(*given)
    moved = balance(*(figures + change for figures, change in zip(given, changes, strict=True)))[1] - cells
    table = Linearised(estimator, start, totals, fixed, weights if weighted else None, cells)
    inputs = sums(changes[1]), changes[1], changes[0], changes[2] * weighted
    found = [sum(map(np.vdot, table.of(*cell), inputs)) for cell in np.ndindex(shape) if not fixed[cell]]
    # That inventories have more room in a larger row is left out.
    assert found == pytest.approx(moved[~fixed], abs=2e-3 * np.abs(moved).max())
