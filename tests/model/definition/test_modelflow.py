"""ModelFlow's dialect. The expected figures are hand calculations, or come from Python's and SciPy's functions."""

import gzip
import json
import math

import pytest
from scipy import stats

from adambank.databank.errors import InputError
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.parser import parse_expression
from adambank.model.definition.loading import load_model, parse_model, read_model
from tests.model.small import M, solve

KEYNES = """FRML <IDENT> Y = C + G $
FRML <DAMP,STOC> C = (0.6*Y + C_A)*(1-C_D) + C_X*C_D $
"""
ADD_FACTOR = "FRML <CALC_ADD_FACTOR> C_A = C - 0.6*Y $"
BANK = {"Y": [250] * 3, "C": [150] * 3, "G": [100] * 3}


@pytest.mark.parametrize(
    ("right", "expected"),
    [
        ("ABS(-0.5)", 0.5),
        ("-X**2 + 2**-1 + 2**3**2", -9 + 0.5 + 512),
        ("SQRT(X) + LOG(8, 2)", math.sqrt(3) + 3),
        ("(X>3) + 2*(X>=3) + 4*(X!=3) + 8*(X==3)", 10),
        ("FLOAT(1<=X<=3) + 2*FLOAT(1<=X<3)", 1),
        ("RECODE(X, 1, 2) + RECODE((X>1)*(X>5), 10, 20) + RECODE(X<2, 100, 200)", 221),
        ("MAX(X, 7, 5) + MIN(4, 5, X, 9) + SUM_EXCEL(X, 1, 2)", 16),
        ("LOGIT(0.75) + LOGIT_INVERSE(-1) + LOGIT_INVERSE(-1000)", math.log(3) + 1 / (1 + math.e)),
        ("TANH(X) + ERF(0.5) + ISCLOSE(X, 3.0000000001)", math.tanh(3) + math.erf(0.5) + 1),
        ("NORMCDF(-X) + NORM.CDF(X, 1, 4)", stats.norm.cdf(-3) + stats.norm.cdf(3, 1, 4)),
        ("NORM.PPF(0.1) + NORM.PPF(0.9, 1, X)", stats.norm.ppf(0.1) + stats.norm.ppf(0.9, 1, 3)),
        ("CLOGNORM(X, 0.5, 1.5) + CLOGNORM(1, 0.5, X)", stats.lognorm.cdf(3, 0.5, 1.5)),
        ("CDF_LOGNORM_ECON(X, 2, 0.5)", stats.lognorm.cdf(3, 0.5, scale=2 * math.exp(-0.125))),
        ("PART_EXP_LOGNORM(X, 2, 0.5)", 2 * math.erf((math.log(1.5) - 0.125) / 0.5)),
        ("D(X) + DIFF(X) + PCT_GROWTH(X) + MOVAVG(X, 2) + X(-0) + D(-1)", 1 + 1 + 50 + 2.5 + 3 + 7),
    ],
)
def test_a_function_means_what_it_does_in_modelflow(right, expected):
    run = solve(f"FRML <> Y = {right} $", {"X": [2, 3], "D": [7, 0]})
    assert run.value("Y", 2001) == pytest.approx(expected, rel=1e-12)
    in_our_language = parse_expression(run.step_of("Y", 2001).expression)
    assert evaluate(in_our_language, lambda name, shift: run.read(name, shift)[1]) == pytest.approx(expected)


def test_an_add_factor_s_equation_is_not_solved_with_the_rest():
    run = solve(KEYNES + ADD_FACTOR, BANK, "G first last + 10")
    assert [run.value(name, 2002) for name in ("Y", "C", "C_A")] == pytest.approx([275, 165, 0])


@pytest.mark.parametrize(("text", "add_factor"), [(KEYNES + ADD_FACTOR, 20), (KEYNES, 4)])
def test_an_add_factor_with_an_equation_is_reset_where_the_switch_is_on(text, add_factor):
    run = solve(text, BANK | {"C_A": [4] * 3, "C_D": [0, 1, 0], "C_X": [0, 200, 7]})
    assert run["Y"][1:] == pytest.approx([300, 260])
    assert run["C_A"][1:] == pytest.approx([add_factor, 4])
    assert list(run["C_X"]) == [0, 200, 7]


def test_add_factors_are_reset_only_when_all_periods_are_solved():
    run = solve(KEYNES + ADD_FACTOR + "FRML <> V = C_A(-1) $", BANK | {"C_D": [0, 1, 0], "C_X": [0, 200, 0]})
    assert (run.value("C_A", 2001), run.value("V", 2002)) == pytest.approx((20, 0))


def test_a_series_that_only_ends_in_a_is_no_add_factor():
    with pytest.raises(InputError, match="Y_A in 2001"):
        solve("FRML <IDENT> Y = Y_A + Y_B $", {"Y_B": [1, 1]})


def test_tags_add_the_terms_that_are_not_written_out():
    rows = {"Y_A": [0, math.log(2), 0], "Y_JR": [0, 0.5, 0], "Y_J": [0, 1, 0], "Y_D": [0, 0, 1], "Y_X": [0, 0, 9]}
    assert solve("FRML <ADD,JR,J,EXO> LOG(Y) = 0 $", rows)["Y"][1:] == pytest.approx([4, 9])


@pytest.mark.parametrize("method", ["newton", "gauss-seidel"])
@pytest.mark.parametrize(
    "equation", ["<ENDO=P> P___RES = D - S", "_I P___res = D - S", "<ENDO=P> S___RES = D - S", "<ENDO=P> D/S = 1"]
)
def test_an_implicit_equation_is_solved_for_its_variable(equation, method):
    text = f"FRML <> D = G/P $ FRML <> S = 4*P $ FRML {equation} $"
    run = solve(text, {"G": [4, 16, 36], "P": [1, M, M], "P___RES": [5, 5, 5]}, method=method)
    assert run["P"][1:] == pytest.approx([2, 3])


def test_any_left_side_is_solved_for_its_first_variable():
    assert solve("FRML <> C/Y(-1) = 0.5 $", {"C": [1, M], "Y": [8, 9]}).value("C", 2001) == pytest.approx(4)


def test_a_plain_list_of_equations_is_read():
    assert solve("£ demand\ny = c + g\n\n<Z> c = 0.6*y\n", BANK).value("y", 2001) == pytest.approx(250)
    model = parse_model("y = c\n + g;\nc = 0.6*y;", "m.txt")
    assert [relation.equation.place.line for relation in model.relations] == [1, 3]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("FRML YIELD C = 2*G $ FRML INCOME Y = C + G $", "the label YIELD begins with Y"),
        ("FRML <TRADE> Y = 1 $ FRML <TRADE> X = 1 $", "the tag <TRADE> is only a label"),
        (KEYNES + "FRML <CALC_ADD_FACTOR> K = 1 $", "K is no equation's add-factor"),
    ],
)
def test_what_has_no_effect_is_warned_of(text, warning):
    (found,) = parse_model(text).warnings
    assert warning in found


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("FRML <MATRIX> Y = X $", "m:1: ModelFlow's tag <MATRIX> is not supported"),
        ("FRML <> Y = QGAMMA(X, 1, 2) $", "function QGAMMA is not supported"),
        ("FRML <> Y = GAMMA.PDF(X) $", "function GAMMA.PDF is not supported"),
        ("FRML <> Y = " + "LOGIT(" * 30 + "X" + ")" * 30 + "$", "which is the limit"),
        ("FRML _I 0 = qd - qs;", "must name the variable that the equation determines"),
        ("FRML _I y = 1; FRML _I y___RES = y - 1;", "y already has an equation"),
        ("@IDENTITY y = c + g\nc = 0.6*y(-1)\n@ADD c c_a", "an EViews model"),
        ("MODEL\nIDENTITY> y\nEQ> y = c + g\nEND", "m:2: this looks like a bimets model"),
        ("var y c; varexo g;\nmodel; y = c + g; c = 0.6*y(-1); end;", "a Dynare model"),
        ("USEMOD m;\nADDEQ BOTTOM, y: y = c + g;", "a Troll input file"),
        ("model m; read b; sim;", "a Gekko command file"),
        ("time 2020 2025;\ny = 1;\nsim;", "a Gekko command file"),
        ("LIST S = S : A B $\nDO S $\nFRML <> Y_{S} = 1 $\nENDDO $", "a ModelFlow template"),
    ],
)
def test_what_cannot_be_read_is_named(text, message):
    with pytest.raises(InputError, match=message):
        parse_model(text, "m")


def test_a_pcim_file_is_a_model_with_descriptions(tmp_path, make_workspace):
    text = "LIST S = S : A B $\nFRML YIELD C = -G**2 $\nFRML <IDENT>\n Y = G $ FRML <> Y = C + G $"
    content = gzip.compress(json.dumps({"frml": text, "lastdf": None, "var_description": {"Y": "GDP"}}).encode())
    workspace = make_workspace({"adambank.toml": "", "model/a.frm": "FRML _I Z = Y;"})
    (workspace.root / "model" / "m.pcim").write_bytes(content)
    model = read_model(workspace.root / "model" / "m.pcim")
    assert [(r.name, r.equation.place.line) for r in model.relations] == [("C", 2), ("Y", 4)]
    assert "m.pcim:3: this equation is not used" in model.warnings[0]
    assert model.descriptions["y"].description == "GDP"
    assert load_model(workspace).endogenous == ("Z", "C", "Y")
