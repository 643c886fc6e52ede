import math

import pytest
from hypothesis import given, settings

from adambank.databank.errors import InputError
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.lowering import lower
from adambank.databank.formula.parser import parse, parse_expression
from adambank.databank.formula.printer import format_expression
from adambank.databank.periods import Frequency
from tests.databank.formula.trees import TREES

X = {1: 16, 0: 10, -1: 8, -2: 5, -3: 4, -4: 2}


def value(text, frequency=Frequency.ANNUAL):
    return float(evaluate(lower(parse_expression(text), {"n": 2}, frequency), lambda name, shift: X[shift]))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-3**2", 9),
        ("1 - 3**2", -8),
        ("2**3^2", 64),
        ("2**-1 + 2*-3 - -1", -4.5),
        ("2*+3", 6),
        ("-7 % 4 * 2", -6),
        ("12/3/2", 2),
        ("12. + .5 + 1E3 + 1.5e-1", 1012.65),
        ("x(-1) + x[-2] + x(+1)", 29),
        ("x[-0.25]", 9.5),
        ("dif(x) + DIFF(x[-1])", 5),
        ("dlog(2*x)", math.log(1.25)),
        ("pch(x)", 25),
        ("dif(dif(x))", -1),
        ("lag(x + x[-1], %n)", 9),
        ("movsum(x, 3)", 23),
        ("movavg(x, 2)", 9),
        ("exp(-1)", 1 / math.e),
        ("pow(2, 3) + min(x, 1) + max(x, 1) + abs(1 - x)", 28),
        ("RECODE((x) > (9), 1, 2) + recode(x = 9, 10, 20)", 21),
        ("sum(i IN [1, 2, 3], x)", 30),
        ("1 /* a /* nested */ comment */ + 2 () rest", 3),
    ],
)
def test_an_expression_means_what_it_does_in_gekko(text, expected):
    assert value(text) == pytest.approx(expected)


def test_yearly_differences_look_back_a_year():
    assert value("dify(x)", Frequency.QUARTERLY) == 8
    assert value("pchy(x)", Frequency.QUARTERLY) == 400
    assert value("dify(x)") == 2


@pytest.mark.parametrize("text", ["log(-1)", "(-8)**0.5", "max(log(-1), 1)", "recode(log(-1) > 0, 1, 2)"])
def test_bad_arithmetic_gives_nan(text):
    assert math.isnan(value(text))


@settings(max_examples=200)
@given(TREES)
def test_printing_and_parsing_gives_the_tree_back(tree):
    program = parse(f"FRML _I y = {format_expression(tree)};")
    assert program.equations[0].right == tree
    assert not program.warnings


@pytest.mark.parametrize(
    ("text", "warning"),
    [("-x**2", "(-x)**2"), ("3*-x^2", "(-x)**2"), ("a**b**c", "(a**b)**c"), ("1 - x**2", None), ("a**-b", None)],
)
def test_a_surprising_reading_is_warned_of(text, warning):
    warnings = parse(f"\nFRML _I y = {text};", "m.frm").warnings
    assert [w.startswith("m.frm:2: ") and warning in w for w in warnings] == ([True] if warning else [])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x(1)", "a lag needs its sign"),
        ("x[1]", "the sign of the lag"),
        ("CES_UC(a, b)", "CES function CES_UC is not supported"),
        ("dlgo(x)", "did you mean dlog"),
        ("pow(1, 2, 3)", "takes 2"),
        ("lag(x, 100)", "from 1 to 99"),
        ("%m", "%m is not defined"),
        ("1e999", "too large"),
        ("x[-1201]", "limit"),
        ("lag(x[-1200], 1)", "limit"),
        ("(x >= 1)*2", "write recode.a >= b, 1, 0"),
        pytest.param("(" * 5000 + "1" + ")" * 5000, "nested more than 100", id="brackets"),
        pytest.param("log(" * 5000 + "1" + ")" * 5000, "nested more than 100", id="calls"),
        pytest.param("-" * 5000 + "1", "nested more than 100", id="signs"),
        pytest.param("(" * 50 + "x" + ("*x" * 45 + ")") * 50, "nested more than", id="products in products"),
        pytest.param("movsum(" * 4 + "x" + ", 99)" * 4, "200,000 parts", id="moving sums"),
    ],
)
def test_a_wrong_expression_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        value(text)


@pytest.mark.parametrize(
    ("text", "expected"), [("-3**2", -9), ("2**3**2", 512), ("2**-1**2*4", 2), ("(-3)**2", 9), ("-2*-3", 6)]
)
def test_modelflow_s_equations_read_powers_as_python_does(text, expected):
    program = parse(f"! a comment; \nFRML <> y = {text} $\n  ! another\nFRML _I z = -3**2;")
    assert [evaluate(equation.right, None) for equation in program.equations] == [expected, 9]
    assert [warning[:8] for warning in program.warnings] == ["<text>:4"]


def test_a_long_sum_is_not_nested():
    assert value(" + ".join(["-x**2"] * 3000)) == 300_000
