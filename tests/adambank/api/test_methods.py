import numpy as np
import pandas as pd
import pytest

import adambank

ONES = pd.DataFrame(1.0, ["a", "b"], ["x", "y"])


def test_gras_matches_totals_by_label():
    balanced = adambank.gras(ONES, {"b": 6, "a": 4}, pd.Series({"y": 7, "x": 3}))
    np.testing.assert_allclose(balanced.loc[["a", "b"], ["x", "y"]], [[1.2, 2.8], [1.8, 4.2]])  # row * column / 10


def test_gras_holds_fixed_cells_and_lets_inventories_change_sign():
    balanced = adambank.gras(ONES, {"a": 0.5, "b": 6}, {"x": 3, "y": 3.5}, fixed=[("a", "x")], inventories="y")
    np.testing.assert_allclose(balanced, [[1, -0.5], [2, 4]])


def test_gras_names_what_is_wrong():
    with pytest.raises(adambank.InputError, match="row_totals has c"):
        adambank.gras(ONES, {"c": 1}, {})
    with pytest.raises(adambank.FailureError, match="row a"):
        adambank.gras(ONES, {"a": -1}, {})


def test_the_parts_of_a_split_row_add_up_both_ways():
    parts = adambank.split_row(ONES, {"x": 3, "y": 7}, {"a": 2, "b": 3})
    np.testing.assert_allclose(parts, [[1.2, 2.8], [1.8, 4.2]])


def test_tax_rates_are_scaled_to_the_total():
    corrected = adambank.correct_rates({"beer": 0.12, "fuel": 0.2}, {"fuel": 300, "beer": 100}, 79.2)
    assert corrected["rate"].to_dict() == pytest.approx({"beer": 0.132, "fuel": 0.22})  # the guess gives 72
    with pytest.raises(adambank.InputError, match="bases has no figure for fuel"):
        adambank.correct_rates({"beer": 0.12, "fuel": 0.2}, {"beer": 100}, 79.2)
