import numpy as np
import pytest

from adambank.databank.iotable.balancing.backtest import backtest_tables, estimates
from adambank.databank.iotable.balancing.estimate import Estimator
from adambank.databank.periods import Span

ESTIMATOR = Estimator(("a", "b"), ("x", "y"), np.zeros(2, bool))


def test_the_miss_is_the_sum_of_absolute_errors_over_the_truth():
    tables = np.array([[[1, 1], [1, 1]], [[20, 10], [20, 50.0]]])
    (score,) = backtest_tables(tables, Span.parse(2000, 2001), ESTIMATOR)
    # Fixed coefficients give [[20, 30], [20, 30]], and GRAS [[12, 18], [28, 42]].
    assert (score.fixed_coefficients, score.plain_gras, score.update) == pytest.approx((40, 32, 32))


def test_an_estimate_sees_nothing_of_later_tables_but_their_margins():
    tables = np.random.default_rng(1).uniform(10, 20, (7, 2, 2))
    changed = tables.copy()
    changed[4:] += [[3, -3], [-3, 3]]
    before, after = (list(estimates(own, Span.parse(2000, 2006), ESTIMATOR)) for own in (tables, changed))
    for (ahead, at, first), (_, _, second) in zip(before, after, strict=True):
        assert np.allclose(first, second, rtol=1e-12) == (at - ahead < 4)


def test_a_restless_cell_gets_the_larger_weight():
    history = np.array([[[10, 10], [10, 10]], [[10, 15], [10, 5]], [[10, 10], [10, 10.0]]])
    weights = ESTIMATOR.weights(history)
    assert weights[:, 0] == pytest.approx(5 / 7)  # no unrest in two changes, beside a prior worth five
    assert (weights[:, 1] > 1).all()
