import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from adambank.databank.bank import Bank
from adambank.databank.formula.derive import derive
from adambank.databank.formula.parser import parse
from adambank.databank.periods import Span
from adambank.databank.provenance import Input, Method, Status, Step
from adambank.databank.revisions.causes import explain
from adambank.databank.revisions.rendering import as_text
from adambank.model.definition.loading import parse_model
from adambank.model.solving.simulation import simulate


def derived(formulas, **rows):
    return derive(parse(formulas, "f.frm"), Bank.from_dict(2000, rows))


def amounts(causes):
    return pytest.approx({cause.label: cause.contribution for cause in causes})


def assert_adds_up(cause):
    for parts in filter(None, (cause.parts, cause.sources)):
        assert math.fsum(part.contribution for part in parts) == pytest.approx(cause.contribution, abs=1e-9)
    for part in cause.parts:
        assert_adds_up(part)


def test_a_product_splits_into_its_factors_and_a_remainder_level_by_level():
    formulas = "FRML _I q = a + b; FRML _I v = p*q;"
    cause = explain(derived(formulas, p=[2], a=[4], b=[6]), derived(formulas, p=[3], a=[7], b=[5]), "v", 2000)
    assert cause.contribution == 36 - 20
    assert amounts(cause.parts) == {"p 2000": 1 * 10, "q 2000": 2 * 2, "non-linear remainder": 1 * 2}
    assert amounts(cause.parts[1].parts) == {"a 2000": 2 * 3, "b 2000": 2 * -1}
    assert amounts(cause.sources) == {"p 2000": 10, "a 2000": 6, "b 2000": -2, "non-linear remainder": 2}


def test_a_source_that_comes_by_two_ways_is_added_up():
    formulas = "FRML _I b = 2*a; FRML _I c = 5*a - b;"
    assert amounts(explain(derived(formulas, a=[1]), derived(formulas, a=[2]), "c", 2000).sources) == {"a 2000": 3}


def test_a_changed_formula_has_its_own_part():
    cause = explain(derived("FRML _I y = 2*a;", a=[10]), derived("FRML _I y = 3*a;", a=[11]), "y", 2000)
    assert amounts(cause.parts) == {"changed formula": 30 - 20, "a 2000": 33 - 30}
    assert "now from y = 3*a" in as_text(cause)


def test_a_formula_that_reads_a_new_series_is_split_by_the_old_one():
    cause = explain(derived("FRML _I y = a;", a=[10]), derived("FRML _I y = a + b;", a=[11], b=[5]), "y", 2000)
    assert amounts(cause.parts) == {"changed formula": 5, "a 2000": 1}


def test_an_input_that_alone_gives_no_number_is_left_to_the_remainder():
    formulas = "FRML _I y = 1/(a - b);"
    cause = explain(derived(formulas, a=[2], b=[1]), derived(formulas, a=[4], b=[2]), "y", 2000)
    assert amounts(cause.parts) == {"a 2000": 1 / 3 - 1, "non-linear remainder": 1 / 2 - 1 / 3}


@pytest.mark.parametrize(("b", "parts"), [(1, {"a 2000": 7}), (2, {})])
def test_a_method_with_no_formula_is_followed_only_if_all_that_moved_has_one_cause(b, parts):
    def balanced(value, **rows):
        draft = derived("FRML _I total = a + b;", **rows).edit()
        draft.put("x", 0, value, Status.BALANCED, Step(Method.BALANCING, "RAS", inputs=(Input("a"), Input("total"))))
        return draft.freeze()

    cause = explain(balanced(1, a=[1], b=[1]), balanced(8, a=[4], b=[b]), "x", 2000)
    assert amounts(cause.parts) == parts
    assert parts or cause.note.endswith("goes back to a 2000, b 2000")


def test_a_change_in_the_last_digit_is_no_revision():
    formulas = "FRML _I y = a + b;"
    cause = explain(derived(formulas, a=[0.1], b=[0.2]), derived(formulas, a=[0.3], b=[0]), "y", 2000)
    assert (cause.note, cause.parts) == ("unchanged", ())


def test_a_figure_that_is_new_unchanged_or_gone_is_called_so():
    old, new = derived("FRML _I y = a;", a=[1], b=[1]), derived("FRML _I y = a;", a=[1, 2])
    assert explain(old, new, "y", 2000).note == "unchanged"
    assert explain(old, new, "y", 2001).note == "it is new, from y = a  (f.frm:1)"
    assert explain(old, new, "b", 2000).note.startswith("it is gone")


def test_a_revision_handed_along_a_chain_skips_to_its_start():
    formulas = "PERIOD 2000; FRML _I k = a; END; PERIOD 2001 TO *; FRML _I k = 2*k[-1]; END;"
    cause = explain(derived(formulas, a=[1] * 6), derived(formulas, a=[2] * 6), "k", 2005)
    assert amounts(cause.parts) == {"k 2000 (through 2001-2004)": 32}


@pytest.mark.parametrize(("a", "start"), [(1, {}), (2, {"k 2000 (through 2001-2003)": 3**4})])
def test_a_rule_that_has_changed_in_every_period_of_a_chain_gets_one_part(a, start):
    formulas = "PERIOD 2000; FRML _I k = a; END; PERIOD 2001 TO *; FRML _I k = {}*k[-1]; END;"
    cause = explain(derived(formulas.format(2), a=[1] * 5), derived(formulas.format(3), a=[a] * 5), "k", 2004)
    assert amounts(cause.parts) == {"changed formula": 3**4 - 2**4, **start}


def test_parts_that_are_slight_beside_the_largest_are_folded():
    formulas = "FRML _I y = a + b + c;"
    cause = explain(derived(formulas, a=[0], b=[0], c=[0]), derived(formulas, a=[9000], b=[1], c=[2]), "y", 2000)
    assert amounts(cause.parts) == {"a 2000": 9000, "2 smaller parts": 3}
    assert "b 2000" not in as_text(cause)


def test_a_multiplier_splits_by_the_terms_of_its_equation():
    model = parse_model("FRML _GJRD dlog(c) = 0.5*dlog(y) + 0.25*log(w/p);")
    rows = {"c": [100, 0], "y": [1, 1], "w": [1, 1], "p": [1, 1]}
    window = Span.parse(2001, 2001)
    baseline = simulate(model, Bank.from_dict(2000, rows), window)
    scenario = simulate(model, Bank.from_dict(2000, rows | {"y": [1, 4], "w": [1, 81]}), window)
    cause = explain(baseline, scenario, "c", 2001)
    assert amounts(cause.parts) == {
        "0.25*log(w/p)": 100 * (3 - 1),
        "0.5*(log(y) - log(y[-1]))": 100 * (2 - 1),
        "non-linear remainder": 100 * (6 - 1) - 300,
    }
    assert amounts(cause.parts[0].parts) == {"w 2001": 200}


@settings(max_examples=25)
@given(st.lists(st.floats(1, 9), min_size=24, max_size=24), st.booleans())
def test_the_parts_add_up_at_every_level_whatever_is_folded(values, fold):
    names = [f"x{n}" for n in range(12)]
    formulas = f"FRML _I s = {' + '.join(names)}; FRML _I r = x0*x1/s; FRML _I y = log(s)*r**2 + max(x2, x3);"
    old, new = (derived(formulas, **{n: [v] for n, v in zip(names, values[i::2], strict=True)}) for i in (0, 1))
    cause = explain(old, new, "y", 2000, fold=fold)
    assert cause.contribution == new.value("y", 2000) - old.value("y", 2000)
    assert_adds_up(cause)
