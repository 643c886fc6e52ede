from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.parser import parse_expression
from adambank.databank.periods import Period, Span
from adambank.databank.projections.projection import apply_rules, project
from adambank.databank.projections.rules import parse_rules
from adambank.databank.provenance import Input, Method, Status

FUTURE = Span.parse(2003, 2005)
SETS = {"rows": {row: row for row in "abc"}, "columns": {"C": "C"}}
SHARES = {"aa_C": [0.5, 0.5, 0.5], "ab_C": [0.4, 0.2, 0.3], "ac_C": [0.1, 0.3, 0.2]}


def history(**series):
    """Data for 2000-2002, and a horizon of 2005."""
    rows = {name: [*own, *[np.nan] * (6 - len(own))] for name, own in series.items()}
    return replace(Bank.from_dict(2000, rows), last_final=Period.of(2002), last_data=Period.of(2002))


def projected(text, needed=(), **series):
    bank = history(**{"x": [1, 2, 6], "y": [5, 5, 10]} | series)
    return apply_rules(bank, parse_rules(text, "my.rules", SETS), dict.fromkeys(needed, FUTURE))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("x last", [6, 6, 6]),
        ("X Zero  // off", [0, 0, 0]),
        ("x constant -1.5", [-1.5] * 3),
        ("x mean 2", [4, 4, 4]),
        ("x mean 10", [3, 3, 3]),
        ("x growth 50", [9, 13.5, 20.25]),
        ("x follow y\ny growth 100%", [12, 24, 48]),
        ("x 2001 2005 path 0 0 7 8 9", [7, 8, 9]),
        ("x growth 100\nx 2004 2004 path 1", [12, 1, 2]),
        ("y, x last\nx 2005 * zero", [6, 6, 0]),
    ],
)
def test_each_rule_gives_its_figures_and_an_expression_for_them(text, expected):
    bank = projected(text)
    assert_allclose(bank["x"], [1, 2, 6, *expected])
    for at, period in enumerate(FUTURE, 3):
        step = bank.step_of("x", period)
        assert (step.method, step.place.file) == (Method.PROJECTION, "my.rules")
        assert bank.status_of("x", period) == Status.PROJECTED
        assert np.broadcast_to(evaluate(parse_expression(step.expression), bank.read), 6)[at] == bank["x"][at]


def test_a_follower_records_its_leader():
    step = projected("x follow y\ny last").step_of("x", 2004)
    assert set(step.inputs) == {Input("x", -1), Input("y"), Input("y", -1)}


def test_a_pattern_leaves_alone_what_is_needed_only_in_history():
    bank = apply_rules(history(x=[1] * 3, y=[1] * 3), parse_rules("* last"), {"x": FUTURE, "y": Span.parse(2001, 2002)})
    assert bank.value("x", 2005) == 1
    assert np.isnan(bank["y"][3:]).all()


def test_a_pattern_that_starts_with_j_reaches_the_adjustment_terms():
    assert projected("JR* last", JRx=[0, 0, 0.1]).value("JRx", 2005) == 0.1


def test_a_name_beats_a_later_pattern():
    bank = projected("x zero\n* last", needed="xy")
    assert (bank.value("x", 2005), bank.value("y", 2005)) == (0, 10)


def test_one_error_lists_every_series_without_a_rule():
    needed = ["x", "y", *(f"n{number:02}" for number in range(20))]
    with pytest.raises(InputError, match=r"22 series that no rule covers: n00, .*, n19, x \(2005\), y\. Give each"):
        projected("x 2003 2004 last", needed)


def test_a_series_that_ends_early_is_projected_from_its_end_with_a_note():
    bank = projected("x growth 100", x=[1, 2])
    assert_allclose(bank["x"], [1, 2, 4, 8, 16, 32])
    assert bank.status_of("x", 2002) == Status.PROJECTED
    assert "end before 2002" in bank.notes[0]


def test_a_needed_series_that_the_bank_lacks_is_made():
    assert_allclose(projected("d* zero", needed=["d87"])["d87"][3:], 0)


def test_a_rule_with_no_effect_is_reported():
    assert "my.rules:1: the rule for q* has no effect" in projected("q* last").notes[0]


def test_a_users_file_overrides_the_defaults_and_a_sources_own_projection(make_workspace):
    files = {"projections/defaults.rules": "x, y, z, w zero", "projections/a.rules": "x* last\nz constant 4"}
    bank = history(x=[1, 2, 3], y=[1, 1, 1, 7], z=[1, 1, 1, 7], w=[1] * 3)
    bank = project(make_workspace(files), bank, {"x": FUTURE})
    assert [bank[name][3:].tolist() for name in "xyzw"] == [[3] * 3, [7, 0, 0], [4] * 3, [0] * 3]


def test_rules_in_a_file_of_another_kind_are_not_passed_over(make_workspace):
    with pytest.raises(InputError, match=r"projections/my.rules.txt: .* end in .rules"):
        project(make_workspace({"projections/my.rules.txt": "x last"}), history(x=[1] * 3), {})


def test_other_coefficients_give_way_to_an_override():
    text = "a{rows}_{columns} last\na{rows}_{columns} shares rows\naa_C 2004 * constant 0.75\nx follow ab_C"
    bank = projected(text, **SHARES)
    assert_allclose([bank[name][3:] for name in SHARES], [[0.5, 0.75, 0.75], [0.3, 0.15, 0.15], [0.2, 0.1, 0.1]])
    assert_allclose(bank["x"][3:], [6, 3, 3])
    assert Input("aa_C") in bank.step_of("ab_C", 2004).inputs


def test_means_of_unlike_lengths_still_add_up():
    bank = projected("a{rows}_C last\nab_C mean 2\na{rows}_C shares rows", **SHARES)
    assert_allclose([bank.value(name, 2005) for name in SHARES], np.array([0.5, 0.25, 0.2]) / 0.95)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x grwth 2", r"'grwth' is not a rule \(did you mean growth\?\)"),
        ("x", "x has no rule"),
        ("x growth", "write the rule as: x growth 1.5"),
        ("x growth 1,5", "write 1,5 with a decimal point"),
        ("x constant nan", "'nan' is not a number"),
        ("x mean 0", "a mean is taken over a whole number"),
        ("x path 1 2 3", "write the rule as: x FIRST LAST path"),
        ("x 2003 2005 path 1 2", "2003-2005 needs 3 values, but the path has 2"),
        ("x 2005 2003 last", "2005 to 2003 is not a span"),
        ("x 2005 last", "'2005 last' is not a first and a last period"),
        ("x = 2", "'=' is not a rule"),
        ("xx last", r"xx is not defined \(did you mean x\?\)"),
        ("a{row}_C last", r"there is no set row \(did you mean rows\?\)"),
        ("x follow y", "x cannot follow y, which has no figure in 2003"),
        ("x follow y\ny zero", "x cannot follow y, which is 0 in 2003"),
        ("x follow x", "these series follow each other in a circle: x -> x"),
        ("x growth 1e200", "x becomes too large to compute in 2004"),
        ("a{rows}_C shares rows\na{rows}_C last\naa_C constant 2", "in 2003 the rules for aa_C take their column to 2"),
    ],
)
def test_a_wrong_rule_is_named_with_its_line(text, message):
    with pytest.raises(InputError, match=f"my.rules:1: {message}"):
        projected(text, **SHARES)


def test_a_season_is_repeated():
    bank = replace(Bank.from_dict("2000Q1", {"q": [9, 1, 2, 3, 4, *[np.nan] * 6]}), last_data=Period.parse("2001Q1"))
    result = apply_rules(bank, parse_rules("q season"))
    assert result["q"][5:].tolist() == [1, 2, 3, 4, 1, 2]
    assert result.step_of("q", "2002Q1").inputs == (Input("q", -4),)


def test_a_rule_for_a_series_that_the_model_solves_for_gets_a_note():
    bank, rules = history(x=[1, 2, 6], y=[5, 5, 10]), parse_rules("x last\ny growth 2", "my.rules")
    (note,) = apply_rules(bank, rules, {"x": FUTURE}, solved=["X", "Y"]).notes  # x is exogenised
    assert note.startswith("my.rules:2: the model solves for y, so this rule does not hold in a run")
