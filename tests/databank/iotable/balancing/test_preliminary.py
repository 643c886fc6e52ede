import numpy as np
import pytest
from numpy.testing import assert_allclose

from adambank.databank.errors import FailureError, InputError
from adambank.databank.iotable.balancing.margins import carry_by_indicator
from adambank.databank.iotable.balancing.preliminary import runs_to_fill
from adambank.databank.provenance import Input, Method, Status
from adambank.pipelines.routine.stages import build_bank
from tests.databank.iotable.small_economy import CELLS, economy

BALANCING = "[balancing.io]\n"
# The table of 2001 is the product of its margins, and GRAS keeps it so.
MARGINS = {"X": [30, 60, 70, 90], "M": [20, 30, 30, 30], "C": [40, 60, 60, 80], "I": [10, 30, 40, 40]}


@pytest.fixture
def build(make_workspace):
    return lambda settings=BALANCING, **given: build_bank(make_workspace(economy(settings, **MARGINS | given)))


def test_cells_are_balanced_forwards_and_backwards(build):
    bank = build()
    assert_allclose(bank["X_C"], [24, 40, 42, 60], rtol=1e-13)
    assert [str(bank.status_of("X_C", year)) for year in (2000, 2001, 2003)] == ["balanced", "final", "balanced"]


def test_lineage_holds_the_margins_and_the_neighbouring_table(build):
    bank = build()
    assert bank.step_of("X_C", 2003).method == Method.BALANCING
    assert {Input("I"), Input("M_I", -1)} <= set(bank.step_of("X_C", 2003).inputs)
    assert Input("M_I", 1) in bank.step_of("X_C", 2000).inputs


def test_a_cell_that_a_formula_gives_is_held(build):
    bank = build(files={"formulas/fixed.frm": 'PERIOD 2002; ASSUME M_I = 5 "a survey"; END;'})
    assert [bank.value(cell, 2002) for cell in ("X_C", "X_I", "M_C", "M_I")] == pytest.approx([35, 35, 25, 5])
    assert bank.status_of("M_I", 2002) == Status.ASSUMED


def test_an_impossible_year_names_the_table_the_year_and_the_column(build):
    with pytest.raises(FailureError, match=r"adambank.toml:\d+: the table io of 2002 .* column I must add up to -5"):
        build(C=[40, 60, 105, 80], I=[10, 30, -5, 40])


def test_inventories_may_turn_negative(build):
    bank = build(BALANCING + 'inventories = "[I]"', C=[40, 60, 105, 80], I=[10, 30, -5, 40])
    assert_allclose(bank["X_I"] + bank["M_I"], [10, 30, -5, 40], atol=1e-12)


def test_an_empty_row_fails_unless_it_may_be_spread(build):
    cells = "row,column,value\nX,C,60\nX,I,30\nM,C,0\nM,I,0\n"
    given = {"cells": cells, "X": [30, 90, 70, 90], "M": [20, 0, 30, 30]}
    with pytest.raises(FailureError, match="row M must add up to 30, but its cells are zero"):
        build(**given)
    bank = build(BALANCING + 'empty = "spread"', **given)
    assert bank.value("M_C", 2002) + bank.value("M_I", 2002) == pytest.approx(30)
    assert any("M is 30 in 2002, but has no cells" in note for note in bank.notes)


def test_an_indicator_carries_a_level_both_ways():
    assert_allclose(carry_by_indicator([np.nan, 10, np.nan, 30, np.nan], [1, 2, 3, 4, 8]), [5, 10, 15, 30, 60])


def test_a_name_beats_a_pattern_among_the_indicators(build):
    settings = BALANCING + 'indicators = { I = "1", "?" = "gdp" }\nmax_gap = 0.5\nadjust = "[M]"'
    bank = build(settings, gdp=[9, 10, 11, 12], **{name: [None] * 4 for name in MARGINS})
    assert_allclose([bank["C"], bank["I"], bank["X"], bank["M"]], [[54, 60, 66, 72], [30] * 4] * 2)
    assert bank.status_of("C", 2002) == Status.PRELIMINARY
    assert bank.status_of("I", 2002) == Status.ASSUMED
    assert Input("gdp", -1) in bank.step_of("M", 2002).inputs


@pytest.mark.parametrize(
    ("gdp", "message"),
    [([9, 10, None, 12], "gdp is missing in 2002"), ([9, 10, -1, 12], "gdp is zero or changes sign")],
)
def test_an_unusable_indicator_is_named(build, gdp, message):
    with pytest.raises(InputError, match=f"C cannot be carried to 2002: {message}"):
        build(BALANCING + 'indicators = { C = "gdp" }', gdp=gdp, C=[None] * 4)


def test_a_margin_with_no_figure_is_the_sum_of_its_cells(build):
    bank = build(M=[None] * 4)
    assert_allclose(bank["M"], [20, 30, 30, 30], rtol=1e-13)
    assert any("sums of their cells: M" in note for note in bank.notes)


def test_disagreeing_rows_are_scaled_and_what_was_derived_from_them_follows(build):
    bank = build(X=[30, 60, 70.35, 90], M=[20, 30, 30.15, 30], files={"formulas/a.frm": "FRML _I Y = C + I - M;"})
    assert [bank.value(name, 2002) for name in "XMY"] == pytest.approx([70, 30, 70])
    assert bank.status_of("X", 2002) == Status.BALANCED
    assert any("in 2002" in note and "+0.5 (0.499%)" in note for note in bank.notes)


def test_a_large_disagreement_stops_the_update(build):
    with pytest.raises(FailureError, match=r"in 2002 the row totals .* by \+10 .* max_gap allows 1.000%"):
        build(X=[30, 60, 80, 90])


def test_zeroed_cells_move_no_margin_and_renew_the_coefficients(build):
    files = {"formulas/a.frm": "FRML _I aXI = X_I/I;"}
    bank = build(BALANCING + "zero_below = 15", files=files, X=[30, 60, 70, 90], cells=CELLS)
    assert [bank.value(cell, 2001) for cell in ("X_C", "X_I", "M_C", "M_I")] == pytest.approx([30, 30, 30, 0])
    assert_allclose(bank["aXI"], 1)
    assert bank.status_of("X_C", 2001) == Status.BALANCED


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("[balancing.oi]", "there is no table oi"),
        (BALANCING + 'inventories = "[Il]"', r"inventories: Il is not in the table io \(did you mean I\?\)"),
        (BALANCING + 'indicators = { "fC*" = "1" }', r"fC\* is not a row or column total of the table io"),
        (BALANCING + 'indicators = { C = "gpd" }', "gpd is not defined"),
    ],
)
def test_a_wrong_setting_is_named_with_its_line(build, settings, message):
    with pytest.raises(InputError, match=rf"adambank.toml:1\d: {message}"):
        build(settings)


def test_gaps_are_filled_forwards_and_the_start_backwards():
    runs = list(runs_to_fill([False, False, True, True, False, True, False]))
    assert runs == [([2, 3], [4]), ([5], [6]), ([3, 2], [1, 0])]
