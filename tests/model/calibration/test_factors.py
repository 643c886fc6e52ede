import math
from dataclasses import replace

import numpy as np
import pytest

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.parser import parse_expression
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import Method, Status
from adambank.model.calibration.factors import calibrate, calibrate_terms
from adambank.model.definition.loading import parse_model
from adambank.model.solving.simulation import simulate
from tests.model.small import M


def calibrated(text, rows, terms, completed=()):
    return calibrate_terms(parse_model(text, "m.frm"), Bank.from_dict(2000, rows), terms, completed)


@pytest.mark.parametrize(
    ("equation", "term", "expected"),
    [
        ("_GJ_D y = 2*x", "Jy", 4),
        ("_GJRD y = 2*x", "JRy", 0.5),
        ("_I y = (x + 2)*kpy", "kpy", 2),
        ("_I dlog(y) = dlog(x) + Jy", "Jy", math.log(0.6)),
        ("_I y = 20 - 32/(x*k)**0.5", "k", 4),
        ("_I y = x**k - 4", "k", 2),
        ("_I y = k**3 + k*x/2", "k", 2),
        ("_I y = max(k*x, 1)", "k", 3),
    ],
)
def test_the_term_makes_its_equation_hold(equation, term, expected):
    bank = calibrated(f"FRML {equation};", {"y": [10, 12], "x": [2, 4]}, [term])
    step = bank.step_of(term, 2001)
    assert bank.value(term, 2001) == pytest.approx(expected, rel=1e-10)
    assert (step.method, bank.status_of(term, 2001)) == (Method.CALIBRATION, Status.DERIVED)
    assert {"x", "y"} <= {read.name for read in step.inputs}
    assert step.expression is None or evaluate(parse_expression(step.expression), bank.read)[1] == bank[term][1]


def test_a_given_term_is_kept_and_one_without_lags_stays_missing():
    bank = calibrated("FRML _GJ y = y[-1];", {"y": [1, 2, 4], "Jy": [M, 9, M]}, ["Jy"])
    assert list(bank["Jy"]) == pytest.approx([M, 9, 2], nan_ok=True)


def test_the_first_term_takes_up_the_miss_and_the_next_only_where_the_first_is_given():
    bank = calibrated("FRML _I p = kp*c + Jp;", {"p": [6, 6], "c": [2, 2], "kp": [M, 1]}, ["kp", "Jp"])
    assert (list(bank["kp"]), list(bank["Jp"])) == ([3, 1], [0, 4])


def test_a_term_that_others_read_is_fixed_by_its_own_equation():
    text = "FRML _GJ u = Jc + Jd; FRML _I c = 1 + Jc; FRML _I d = 1 + Jd;"
    bank = calibrated(text, {"u": [10], "c": [3], "d": [4]}, ["Ju", "Jc", "Jd"])
    assert [bank.value(name, 2000) for name in ("Jc", "Jd", "Ju")] == [2, 3, 5]


def test_a_factor_that_is_read_lagged_starts_from_an_assumed_one():
    bank = calibrated("FRML _I p = p[-1]*k/k[-1];", {"p": [2, 4, 12]}, ["k"])
    assert (list(bank["k"]), bank.status_of("k", 2000)) == ([1, 2, 6], Status.ASSUMED)


def test_a_term_with_no_effect_is_neutral_or_else_noted():
    bank = calibrated("FRML _GJR y = x;", {"y": [0, 5], "x": [0, 0]}, ["JRy"])
    assert list(bank["JRy"]) == pytest.approx([0, M], nan_ok=True)
    assert bank.notes == ("m.frm:1: no value of JRy makes the equation for y hold in 2001",)


def test_a_table_variable_is_completed_from_its_t_equation():
    bank = calibrated("FRML _I y = 2*x; FRML T share = x/y;", {"x": [1, 3], "y": [4, M]}, [], ["y", "share"])
    assert bank["share"] == pytest.approx([0.25, 0.5])


def test_history_is_completed_year_by_year_and_then_reproduced():
    text = "FRML _SJR c = 0.5*w[-1]; FRML _GJ_D w = w[-1] + s; FRML _I s = 0.1*w[-1] + g - c;"
    bank = calibrated(text, {"c": [M, 40, 60, 70], "w": [100, M, M, M], "g": [50] * 4}, ["JRc", "Jw"], ["w", "s"])
    assert bank["w"] == pytest.approx([100, 120, 122, 114.2])
    assert evaluate(parse_expression(bank.step_of("w", 2002).expression), bank.read)[2] == pytest.approx(122)
    wiped = bank.values.copy()
    wiped[[bank.row(name) for name in "cws"], 1:] = M
    run = simulate(parse_model(text), replace(bank, values=wiped), Span.parse(2001, 2003))
    np.testing.assert_allclose(run["c"][1:], [40, 60, 70], rtol=1e-10)


def test_a_workspace_calibrates_its_years_with_data_and_describes_its_series(make_workspace):
    files = {"model/m.frm": 'FRML _GJ y = x; SERIES y "output" "DKK";', "model/varlist.dat": "x\nDemand\n---"}
    workspace = make_workspace({"adambank.toml": "[model]\ncalibrate = ['J*']", **files})
    bank = replace(Bank.from_dict(2000, {"y": [3, 4, 5], "x": [1, 1, 1]}), last_data=Period.of(2001))
    bank.status[1, 1] = Status.BALANCED
    bank = calibrate(workspace, bank)
    assert list(bank.status[bank.row("Jy")]) == [Status.DERIVED, Status.PRELIMINARY, Status.MISSING]
    assert [info.description for info in bank.series] == ["Output", "Demand", "Add-factor of y"]


def test_a_pattern_that_fits_nothing_is_refused(make_workspace):
    workspace = make_workspace({"adambank.toml": "[model]\ncalibrate = ['kp*']", "model/m.frm": "FRML _I y = x;"})
    with pytest.raises(InputError, match=r"adambank.toml:2: no exogenous variable fits kp"):
        calibrate(workspace, Bank.from_dict(2000, {"y": [1]}))


def test_a_term_whose_equation_lacks_data_is_told_of():
    model, rows = "FRML _I t = 0.5*y; FRML _SJ_ c = y - t;", {"y": [10, 12], "c": [6, 8]}
    [note] = calibrated(model, rows, ["Jc"]).notes
    assert note.startswith("Jc cannot be calibrated, since the years with data lack figures for t.")
    completed = calibrated(model, rows, ["Jc"], ["t"])
    assert (list(completed["Jc"]), completed.notes) == ([1, 2], ())
