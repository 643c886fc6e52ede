import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from adambank.databank.errors import FailureError, InputError
from adambank.databank.iotable.balancing.gras import balance_to_margins, sums
from adambank.databank.iotable.balancing.small_cells import small_cells, without_cells

NAMES = {"rows": ["farms", "mills"], "columns": ["food", "stocks"]}


def alternating_gras(start, rows, columns):
    """The textbook iteration, which scales the rows and the columns in turn."""
    positive, negative = np.maximum(start, 0), np.maximum(-start, 0)
    r = np.ones(len(rows))
    for _ in range(2000):
        p, n = r @ positive, (1 / r) @ negative
        s = (columns + np.sqrt(columns**2 + 4 * p * n)) / (2 * p)
        p, n = positive @ s, negative @ (1 / s)
        r = (rows + np.sqrt(rows**2 + 4 * p * n)) / (2 * p)
    return positive * np.outer(r, s) - negative / np.outer(r, s)


def test_an_even_table_becomes_the_product_of_its_margins():
    assert_allclose(balance_to_margins(np.ones((2, 2)), [30, 70], [40, 60]), [[12, 18], [28, 42]], rtol=1e-14)


def test_negative_cells_move_as_in_the_alternating_method():
    start = np.array([[7.0, 3, 5, -3], [2, 9, 8, 1], [-2, 0, 2, 1]])
    rows, columns = np.array([15.0, 26, -1]), np.array([9.0, 16, 17, -2])
    assert_allclose(balance_to_margins(start, rows, columns), alternating_gras(start, rows, columns), rtol=1e-11)


def test_a_fixed_cell_settles_a_table_of_four():
    result = balance_to_margins([[5, 1], [1, 1]], [30, 70], [40, 60], fixed=[[True, False], [False, False]])
    assert_allclose(result, [[5, 25], [35, 35]], rtol=1e-14)


def test_inventories_change_sign_only_when_they_may():
    start, rows, columns = [[10, 1], [20, 2]], [8, 19], [33, -6]
    result = balance_to_margins(start, rows, columns, signless=[False, True])
    assert (result[:, 1] < 0).all()
    assert_allclose([result.sum(axis=1), result.sum(axis=0)], [rows, columns], atol=1e-12)
    with pytest.raises(FailureError, match="column stocks must add up to -6, but its cells are positive"):
        balance_to_margins(start, rows, columns, **NAMES)


def test_a_free_total_takes_what_is_left():
    assert_allclose(balance_to_margins(np.ones((2, 2)), [30, np.nan], [40, 60]), [[12, 18], [28, 42]], rtol=1e-14)


def test_a_total_of_zero_empties_its_row():
    assert balance_to_margins([[1, 2], [3, 4]], [0, 10], [4, 6]).tolist() == [[0, 0], pytest.approx([4, 6])]


def test_a_cell_that_the_margins_leave_no_room_for_goes_to_zero():
    assert_allclose(balance_to_margins([[1, 1], [0, 1]], [5, 7], [5, 7]), [[5, 0], [0, 7]], atol=1e-10)


def test_a_heavier_cell_takes_more_of_the_change():
    plain = balance_to_margins(np.ones((2, 3)), [4, 3], [2, 2, np.nan])
    heavy = balance_to_margins(np.ones((2, 3)), [4, 3], [2, 2, np.nan], weights=[[1, 1, 5], [1, 1, 1]])
    assert heavy[0, 2] > plain[0, 2]


@pytest.mark.parametrize(
    ("start", "rows", "columns", "fixed", "message"),
    [
        ([[0, 0], [1, 1]], [1, 1], [1, 1], False, "row farms must add up to 1, but its cells are zero"),
        ([[9, 1], [1, 1]], [5, 9], [10, 4], [[1, 0], [0, 0]], "row farms .* fixed cells give 9 and the others are pos"),
        ([[9, 1], [1, 1]], [5, 9], [10, 4], [[1, 1], [0, 0]], "row farms .* all fixed or zero, and give 10"),
        ([[1, 1], [1, 1]], [1, 1], [1, 2], False, "row totals add up to 2, but the column totals to 3"),
    ],
)
def test_an_impossible_line_is_named(start, rows, columns, fixed, message):
    with pytest.raises(FailureError, match=message):
        balance_to_margins(start, rows, columns, fixed=fixed, **NAMES)


def test_a_row_that_is_larger_than_its_only_column_is_named_with_it():
    start = [[1, 0, 0], [1, 1, 1], [1, 1, 1]]
    with pytest.raises(FailureError, match=r"totals of row 1, column 1 cannot be met .* missed by 4 in all"):
        balance_to_margins(start, [5, 3, 3], [3, 4, 4])


def test_a_missing_cell_is_refused():
    with pytest.raises(InputError, match="finite"):
        balance_to_margins([[1, np.nan]], [1], [1, 0])


@settings(max_examples=150)
@given(st.integers(0, 2**32))
def test_margins_that_some_table_has_are_always_met(seed):
    random = np.random.default_rng(seed)
    shape = random.integers(1, 12, 2)
    signs = random.choice([-1, 0, 1], shape, p=[0.1, 0.4, 0.5])
    start = signs * random.lognormal(4, 2.5, shape)
    fixed, signless = random.random(shape) < 0.1, random.random(shape[1]) < 0.15
    flips = np.where(signless, random.choice([-1, 1], shape), 1)
    truth = np.where(fixed, start, start * flips * random.lognormal(0, 1, shape))
    rows, columns = truth.sum(axis=1), truth.sum(axis=0)
    weights = random.uniform(0.5, 5.5, shape)
    result = balance_to_margins(start, rows, columns, fixed=fixed, signless=signless, weights=weights)
    assert_allclose(result.sum(axis=1), rows, rtol=1e-11, atol=1e-9)
    assert_allclose(result.sum(axis=0), columns, rtol=1e-11, atol=1e-9)
    assert (result == start)[fixed | (start == 0)].all()
    assert (result * start >= 0)[:, ~signless].all()


@pytest.mark.parametrize("seed", [307, 317, 334, 417, 606, 908, 966, 1087, 1205, 1236, 1307, 2159])
def test_margins_are_met_where_cells_must_pass_through_almost_nothing(seed):
    random = np.random.default_rng(seed)
    shape = random.integers(1, 14, 2)
    start = random.choice([-1, 0, 1], shape, p=[0.1, 0.5, 0.4]) * random.lognormal(4, 4, shape)
    fixed, signless = random.random(shape) < 0.1, random.random(shape[1]) < 0.15
    flips = np.where(signless, random.choice([-1, 1], shape), 1)
    growth = random.lognormal(0, 4, shape) * (random.random(shape) > 0.1 * (seed % 2))
    truth, weights = np.where(fixed, start, start * flips * growth), random.uniform(0.5, 5.5, shape)
    rows, columns = truth.sum(axis=1), truth.sum(axis=0)
    result = balance_to_margins(start, rows, columns, fixed=fixed, signless=signless, weights=weights)
    assert (np.abs(sums(result) - sums(truth)) <= 1e-9 * np.maximum(sums(np.abs(truth)), 1)).all()


def test_small_cells_go_and_the_margins_stay():
    table = np.array([[50, 1], [30, 20.0]])
    assert_allclose(without_cells(table, small_cells(table, 2)), [[51, 0], [29, 21]], rtol=1e-14)


def test_a_row_of_small_cells_keeps_its_largest():
    assert small_cells(np.array([[0.5, 1], [30, 20.0]]), 2).tolist() == [[True, False], [False, False]]
