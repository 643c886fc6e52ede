import math

import numpy as np
import pytest

from adambank.databank.bank import Bank
from adambank.databank.errors import FailureError, InputError
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.parser import parse_expression
from adambank.databank.periods import Span
from adambank.databank.provenance import Method, Status
from adambank.model.calibration.residuals import largest_misses
from adambank.model.definition.loading import parse_model
from adambank.model.scenarios.multipliers import multipliers
from adambank.model.scenarios.updates import apply_updates, parse_update
from adambank.model.solving.options import Held
from adambank.model.solving.simulation import simulate
from tests.model.small import KEYNES, KEYNES_BANK, M, experiment, solve


@pytest.mark.parametrize(
    ("left", "expected"),
    [("y", 2), ("log(y)", math.exp(2)), ("dlog(y)", 50 * math.exp(2)), ("dif(y)", 52), ("pch(y)", 51)],
)
def test_the_j_term_acts_on_the_level_whatever_the_left_side(left, expected):
    run = solve(f"FRML _GJR {left} = 2;", {"y": [50, M], "JRy": [0, 0.1]})
    assert run.value("y", 2001) == pytest.approx(1.1 * expected)


@pytest.mark.parametrize(("first", "periods"), [("2000Q1", 4), ("2000M01", 12)])
def test_a_yearly_difference_follows_the_bank_s_frequency(first, periods):
    bank = Bank.from_dict(first, {"y": [*range(periods), M, M]})
    run = simulate(parse_model("FRML _I dify(y) = 10;"), bank, Span(bank.span.last - 1, bank.span.last))
    assert list(run["y"][-2:]) == [10, 11]


def test_multipliers_are_differences_and_per_cent():
    run, baseline, window = experiment(KEYNES, KEYNES_BANK, "g * * + 1")
    assert multipliers(run, baseline, ["y"], window)["y"] == pytest.approx([2.5, 2.5 + 0.25 * 1.5 / 0.4])
    assert multipliers(run, baseline, ["c"], window, per_cent=True)["c"][0] == pytest.approx(100 * 1.5 / 80)


def test_a_static_simulation_reads_its_lags_from_the_bank():
    rows = {"y": [1, 10, 100]}
    assert list(solve("FRML _I y = 2*y[-1];", rows, static=True)["y"]) == [1, 2, 20]
    assert list(solve("FRML _I y = 2*y[-1];", rows)["y"]) == [1, 2, 4]


@pytest.mark.parametrize(("code", "term", "reset"), [("_GJ_D", "Jc", 90 - 86), ("_GJRD", "JRc", 90 / 86 - 1)])
def test_after_a_solve_with_d_the_path_holds_without_it(code, term, reset):
    text = KEYNES.replace("_GJ_D", code)
    held = solve(text, KEYNES_BANK, "Dc * * = 1\nZc * * = 90")
    assert (held.value("y", 2001), held.value(term, 2001)) == pytest.approx((110, reset))
    window = Span.parse(2001, 2002)
    freed = simulate(parse_model(text), apply_updates(held, [parse_update("Dc * * = 0")], window), window)
    assert freed["c"] == pytest.approx([80, 90, 90])


def test_d_blends_and_z_follows_the_solution():
    run = solve("FRML _GJ_D y = 10;", {"Dy": [0, 0.5, 0], "Zy": [0, 20, 20]})
    assert [list(run[name][1:]) for name in ("y", "Zy", "Jy", "Dy")] == [[15, 10], [15, 10], [5, 0], [0.5, 0]]


def test_a_j_term_is_reset_after_a_y_equation_has_moved_an_input():
    run = solve("FRML _GJ_ y = k*x; FRML Y k = y/x;", {"k": [1, 1], "x": [2, 2], "Jy": [1, 1]})
    assert [run.value(name, 2001) for name in ("y", "k", "Jy")] == [3, 1.5, 0]


@pytest.mark.parametrize("given", [{"Zy": [20, 20]}, {"Jy": [1, 1]}, {}])
def test_a_scenario_that_changes_nothing_gives_the_baseline_whatever_terms_the_bank_lacks(given):
    run, baseline, _ = experiment("FRML _GJ_D y = g;", {"g": [10, 10], "Dy": [0.5, 0.5], **given}, "g * * + 0")
    expected = 0.5 * (10 + given.get("Jy", [0])[0]) + 0.5 * given.get("Zy", [0])[0]
    assert run.value("y", 2001) == baseline.value("y", 2001) == expected


@pytest.mark.parametrize(("line", "expected"), [("Jy 2000 2003 + 1", [11, 11]), ("Jy * * ^ 1", [11, 12])])
def test_an_update_counts_an_absent_term_as_0_outside_the_window_too(line, expected):
    run = solve("FRML _GJ y = g;", {"g": [10] * 4}, line, Span.parse(2001, 2002))
    assert list(run["y"][1:3]) == expected


def test_an_update_can_give_lags_and_leads_that_lie_outside_the_bank():
    run = solve("FRML _I y = g[-2] + g[+1];", {"g": [0, 0]}, "g 1999 2002 = 1 2 3 4")
    assert run.value("y", 2001) == 5


def test_a_t_variable_that_the_model_reads_unlagged_is_warned_of():
    run = solve("FRML tax1 tax = 5; FRML _I y = tax;", {"tax": [1, 1]})
    assert (run.value("y", 2001), run.value("tax", 2001)) == (1, 5)
    assert "m.frm:1: the model reads the bank's tax" in run.notes[0]


def test_an_equation_that_gives_no_number_on_the_bank_does_not_hold():
    bank = Bank.from_dict(2000, {"y": [0, 0, 0], "g": [1, M, -1]})
    (miss,) = largest_misses(parse_model("FRML _I y = log(g);"), bank, bank.span)
    assert (str(miss.period), miss.error) == ("2002", math.inf)


def test_t_runs_before_y_and_neither_is_solved():
    text = "FRML Y k = t + 1; FRML T t = 10*x; FRML _I x = k[-1]; FRML T bad = log(-x);"
    run = solve(text, {"k": [1, M, M]})
    assert [list(run[name][1:]) for name in ("x", "t", "k")] == [[1, 11], [10, 110], [11, 111]]
    assert run.status_of("bad", 2001) == Status.MISSING
    assert "no number for bad" in run.notes[0]


def test_an_exogenised_series_keeps_the_baseline_s_path_where_the_bank_has_none():
    run = solve(KEYNES, KEYNES_BANK, "g * * + 1\nexogenise c 2001 2001")
    assert run["y"][1:] == pytest.approx([101, 102.5])
    assert run["Jc"][1:] == pytest.approx([-0.6, 0])


def test_an_endogenised_equation_alone_leaves_the_baseline_as_it_is():
    rows, held = KEYNES_BANK | {"c": [80, 90, 90], "Jc": [0, 0, 0]}, (Held("c"),)
    assert solve(KEYNES, rows, "endogenise c", exogenised=held)["y"][1:] == pytest.approx([110, 110])
    assert solve(KEYNES, rows, "endogenise c\ng * * + 1", exogenised=held).value("y", 2001) == pytest.approx(112.5)


def test_the_means_are_solved_for_so_that_the_goal_is_met():
    run = solve(KEYNES, KEYNES_BANK, "y * * * 1.1\ngoal y\nmeans g")
    assert run["g"][1:] == pytest.approx([110 - 86, 110 - 87.5])
    assert run.status_of("g", 2001) == Status.SIMULATED


def test_goals_need_not_be_listed_in_the_order_of_their_means():
    run = solve("FRML _I a = 2*v; FRML _I b = 3*u + a;", {"a": [0, 4], "b": [0, 13]}, "goal a b\nmeans u v")
    assert (run.value("u", 2001), run.value("v", 2001)) == pytest.approx((3, 2))
    assert "there is no baseline" in run.notes[0]


def test_a_means_that_cannot_move_the_goal_fails():
    with pytest.raises(FailureError, match=r"Check that each instrument .* can move its target"):
        solve("FRML _I a = u; FRML _I b = v;", {"a": [0, 4], "u": [1, 1], "v": [1, 1]}, "goal a\nmeans v")


@pytest.mark.parametrize(
    ("scenario", "message"),
    [
        ("goal y", "s.upd:1: there must be as many instruments"),
        ("goal g\nmeans Jc", "s.upd:1: g must be endogenous"),
        ("goal y\nmeans c", "s.upd:2: c must be exogenous"),
        ("exogenise q*", "no endogenous variable fits"),
        ("exogenise c 1990 1991", "outside the simulated periods"),
        ("Jcc * * + 1", "s.upd:1: Jcc is not defined .did you mean Jc"),
    ],
)
def test_a_wrong_scenario_is_refused_with_its_line(scenario, message):
    with pytest.raises(InputError, match=message):
        solve(KEYNES, KEYNES_BANK, scenario)


def test_an_update_that_the_solve_overwrites_is_warned_of():
    assert "y is solved for" in solve(KEYNES, KEYNES_BANK, "y * * + 1").notes[0]


def test_a_run_explains_each_solved_figure_and_leaves_the_bank_alone():
    rows = KEYNES_BANK | {"other": [1, 2, 3]}
    run = solve(KEYNES, rows, "g 2002 2002 + 1")
    for name in ("c", "y", "Zc"):
        step = run.step_of(name, 2002)
        assert (step.method, run.status_of(name, 2002)) == (Method.EQUATION, Status.SIMULATED)
        assert evaluate(parse_expression(step.expression), run.read)[2] == pytest.approx(run.value(name, 2002))
    assert {read.name for read in run.step_of("c", 2002).inputs} == {"y", "c", "Jc", "Dc", "Zc"}
    assert (run.step_of("g", 2002).method, run.step_of("g", 2001)) == (Method.UPDATE, None)
    assert (list(run["other"]), run.status_of("y", 2000)) == ([1, 2, 3], Status.FINAL)


def test_simulating_does_not_change_the_bank():
    bank = Bank.from_dict(2000, KEYNES_BANK | dict.fromkeys(("Jc", "Dc", "Zc"), (M, M, M)))
    before = bank.values.copy()
    simulate(parse_model(KEYNES), bank, Span.parse(2001, 2002))
    np.testing.assert_array_equal(bank.values, before)


def test_the_residual_check_tests_each_equation_by_itself():
    bank = Bank.from_dict(2000, {"c": [80, 84, 81], "y": [100, 104, 101], "g": [20, 20, 20]})
    worst, other = largest_misses(parse_model(KEYNES), bank, bank.span)
    assert (worst.relation.name, str(worst.period), worst.residual) == ("c", "2001", pytest.approx(84 - 82.4))
    assert other.error == 0
