from math import log

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from adambank.databank.iotable.information import aggregation_loss


def parts(result):
    return result.unlike_inputs, result.unlike_outputs, result.cell_effect


@pytest.mark.parametrize(
    ("rows", "columns", "expected"),
    [("ab", "xx", (log(2), 0, 0)), ("aa", "xy", (0, log(2), 0)), ("aa", "xx", (0, 0, log(2))), ("ab", "xy", (0, 0, 0))],
)
def test_a_diagonal_table_loses_its_one_bit_to_one_cause(rows, columns, expected):
    result = aggregation_loss(np.eye(2), rows, columns)
    assert result.information == pytest.approx(log(2))
    assert parts(result) == pytest.approx(expected)


def test_merging_proportional_rows_loses_nothing():
    assert aggregation_loss([[1, 2], [3, 6], [5, 1]], "aab", "xy").loss == pytest.approx(0, abs=1e-15)


def test_negative_cells_are_left_out_and_counted():
    result = aggregation_loss([[4, -2], [0, 4]], "ab", "xy")
    assert (result.information, result.left_out, result.left_out_share) == pytest.approx((log(2), 1, 0.2))


@given(st.integers(0, 2**32))
def test_the_three_parts_are_not_negative_and_add_up_to_the_loss(seed):
    random = np.random.default_rng(seed)
    table = random.lognormal(0, 2, (9, 7)) * random.choice([-1, 0, 1, 1], (9, 7))
    result = aggregation_loss(table, random.integers(0, 4, 9).tolist(), random.integers(0, 3, 7).tolist())
    assert sum(parts(result)) == pytest.approx(result.loss, abs=1e-13)
    assert min(parts(result)) > -1e-14
