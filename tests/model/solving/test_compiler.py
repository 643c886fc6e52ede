import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.lowering import lower
from adambank.databank.formula.parser import parse_expression
from adambank.databank.periods import Frequency
from adambank.model.solving.machine_code.native import Code, Recursion
from adambank.model.solving.machine_code.shapes import Columns, flatten
from tests.databank.formula.trees import NAMES, TREES

NOW = 100


def both_ways(tree, table):
    columns, expression = Columns(), lower(tree, {"c": -1.5}, Frequency.ANNUAL)
    left = [columns[name] for name in (*NAMES, "y")][-1]
    code = Code([flatten(expression, columns)], [left], table.shape[1])
    finite = Recursion(code.tasks).run(table[NOW:].ctypes.data)
    assert finite == np.isfinite(table[NOW, left])
    return table[NOW, left], evaluate(expression, lambda name, shift: table[NOW + shift, columns[name]])


@settings(max_examples=150)
@given(TREES, st.integers(0, 1000))
def test_compiled_equations_agree_with_the_array_evaluator(tree, seed):
    table = np.random.default_rng(seed).choice([0.3, 0.7, 1, 1.9, 2.3, 4.1, -1.7, 0, np.nan], (NOW + 2, 4))
    np.testing.assert_allclose(*both_ways(tree, table), rtol=1e-9, atol=1e-12)


def test_a_very_long_equation_compiles():
    tree = parse_expression(" + ".join(f"{n}*a" for n in range(2001)))
    assert both_ways(tree, np.ones((NOW + 2, 4)))[0] == 2000 * 2001 / 2


def test_equations_that_differ_only_in_their_operands_share_their_code():
    columns = Columns()
    code = Code([flatten(parse_expression(text), columns) for text in ("a*b + 2", "c[-1]*a + 3")], [0, 1], 3)
    assert code.tasks[0, 0] == code.tasks[1, 0]
