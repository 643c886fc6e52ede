from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.formula.derive import derive
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.parser import parse, parse_expression
from adambank.databank.formula.queries import Subject, ask
from adambank.databank.periods import Period
from adambank.databank.provenance import Input, Method, Status, Step
from adambank.model.definition.loading import parse_model
from adambank.pipelines.routine.stages import build_bank
from adambank.pipelines.routine.trial import subject_of
from adambank.validation.conditions import conditions

NAN = np.nan
BANK = Bank.from_dict(
    2000,
    {
        "v": [100, 132, 150, 160],
        "pyp": [NAN, 110, 145.2, 180],
        "p": [1, 2, 4, 5],
        "new": [NAN, 30, 33, NAN],
        "holed": [1, NAN, NAN, 7],
    },
)


def asked(text, bank=BANK):
    return ask([text], Subject.of(bank)).values[0]


def derived(text, bank=BANK):
    return derive(parse(text, "f.frm"), bank)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("p/p[2001]", [0.5, 1, 2, 2.5]),
        ("at(v + p, 2000 + 2)", [154] * 4),
        ("rebase(p, 2002)", [25, 50, 100, 125]),
        ("atprices(v, p, 2001)", [200, 264, 300, 320]),
        ("trend(2001)", [-1, 0, 1, 2]),
        ("sqrt(p*p)", [1, 2, 4, 5]),
        ("chain(v, pyp, 2001)", [120, 132, 145.2, 174.24]),
        ("pch(chain(v, pyp, 2003))", [NAN, 10, 10, 20]),
        ("contribution(v, pyp, 2*v)", [NAN, 5, 5, 10]),
        ("splice(new, p)", [15, 30, 33, 41.25]),
        ("splicelevel(new, p)", [29, 30, 33, 34]),
        ("splice(holed, p)", [1, 2, 4, 7]),
        ("interpolate(holed)", [1, 3, 5, 7]),
        ("interpolate(new)", [NAN, 30, 33, NAN]),
        ("hp(interpolate(holed), 100)", [1, 3, 5, 7]),  # a line is its own trend
        ("rebase(lag(splice(new, p), 1), 2002)", [NAN, 50, 100, 110]),
        ("dif(p/p[2001])", [NAN, 0.5, 1, 0.5]),
    ],
)
def test_a_tool_gives_the_same_figures_when_asked_in_a_formula_and_from_its_lineage(text, expected):
    assert_allclose(asked(text), expected)
    bank = derived(f"FRML _I y = {text};")
    assert_allclose(bank["y"], expected)
    for at in np.flatnonzero(~np.isnan(expected)):
        step = bank.step_of("y", bank.span[at])
        given = {read: bank.read(*read)[at] for read in step.inputs}
        value = evaluate(parse_expression(step.expression), lambda *read, given=given: given[read])
        assert value == pytest.approx(expected[at])


def test_a_fixed_period_is_that_figure_in_the_lineage_and_may_be_part_of_a_recursion():
    bank = derived(
        "PERIOD 2000; FRML _I a = 3; END; PERIOD 2001 TO *; FRML _I a = b[-1] + a[2000]; END; FRML _I b = 2*a;"
    )
    assert bank["a"].tolist() == [3, 9, 21, 45]
    assert bank.step_of("a", 2003).inputs == (Input("b", -1), Input("a", -3))
    assert bank.step_of("a", 2003).text == "a = b[-1] + a[2000]"


def test_a_series_fills_its_own_holes_and_those_figures_are_assumed():
    bank = derived("FRML _I holed = interpolate(holed); FRML _I new = splice(new, p);")
    assert bank["holed"].tolist() == [1, 3, 5, 7]
    assert bank.status[bank.row("holed")].tolist() == [Status.FINAL, Status.ASSUMED, Status.ASSUMED, Status.FINAL]
    assert bank["new"].tolist() == [15, 30, 33, 41.25]
    assert ask(["2*interpolate(holed)"], Subject.of(BANK)).status[0, 1] == Status.ASSUMED


@pytest.mark.parametrize("smoothness", [6.25, 1600, 129_600])
def test_the_hp_trend_is_that_of_statsmodels(smoothness):
    from statsmodels.tsa.filters.hp_filter import hpfilter

    series = 100 + np.random.default_rng(1).normal(size=60).cumsum()
    bank = Bank.from_dict("2000Q1", {"x": [NAN, *series]})
    assert_allclose(asked(f"hp(x, {smoothness})", bank)[1:], hpfilter(series, smoothness)[1], rtol=1e-9)


def test_a_trend_is_made_again_when_a_later_step_lengthens_its_sample():
    text = "FRML _I t = hp(x, 10); FRML _I gap = x - t;"
    draft = derived(text, Bank.from_dict(2000, {"x": [1, 5, 2, NAN]})).edit()
    draft.put("x", 3, 9, Status.BALANCED, Step(Method.BALANCING, "balanced"))
    whole = derived(text, Bank.from_dict(2000, {"x": [1, 5, 2, 9]}))
    assert_allclose(derived(text, draft.freeze())["gap"], whole["gap"])


def test_projections_are_no_part_of_a_formulas_sample():
    bank = replace(Bank.from_dict(2000, {"x": [1, 2, 3, 100]}), last_data=Period.of(2002))
    assert_allclose(derived("FRML _I t = hp(x, 10);", bank)["t"], [1, 2, 3, NAN])


def test_quarters_are_chained_by_annual_overlap_and_a_year_is_their_mean():
    # Prices double each year, and the volume is 1, 2, ... 12.
    volume, price = np.arange(1.0, 13), np.repeat([1, 2, 4], 4)
    bank = Bank.from_dict("2000Q1", {"v": volume * price, "pyp": volume * price / 2})
    assert_allclose(asked("chain(v, pyp, 2001)", bank), 2 * volume)
    assert asked("v[2000] + v[2001Q1] + trend(2000Q3)", bank)[0] == 2.5 + 10 - 2


@pytest.mark.realdata
def test_the_chain_of_the_published_components_is_the_published_gdp(shared):
    table = pd.read_excel(shared / "data/statbank/NAN1_vintage2019.xlsx", header=2, na_values="..", engine="calamine")
    table = table.set_axis(["item", "year", "value", "volume", "growth", *table.columns[5:]], axis=1)
    codes = {"Y": "B.1*g", "C": "P.31 Privatforbrug", "G": "P.3 Off", "I": "P.5g", "E": "P.6 ", "M": "P.7 "}
    parts = {name: table[table.item.str.startswith(code, na=False)] for name, code in codes.items()}
    rows = {name: part.value for name, part in parts.items()} | {
        f"f{name}": part.volume for name, part in parts.items()
    }
    bank = Bank.from_dict(1966, rows)
    pyp = {name: f"f{name}*{name}[-1]/f{name}[-1]" for name in codes}
    chained = asked(
        f"chain(C + G + I + E - M, {pyp['C']} + {pyp['G']} + {pyp['I']} + {pyp['E']} - {pyp['M']}, 2010)", bank
    )
    # The table has one decimal, so each of five components is off by up to 0.05 billion in each year since 1990.
    assert_allclose(chained[24:], bank["fY"][24:], atol=0.5)
    published = parts["E"].filter(like="Bidrag").iloc[24:, 0]
    assert_allclose(asked(f"contribution(E, {pyp['E']}, Y)", bank)[24:], published, atol=0.07)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("p[1990]", "1990 is outside the bank, which covers 2000-2003"),
        ("p[2001Q1]", "2001Q1 is quarterly, but the bank is annual"),
        ("rebase(p, v)", "a number, a period or a constant is needed in the place of v"),
        ("rebase(p, 15)", "15 is not a period"),
        ("hp(p, -1)", "the smoothing of hp"),
        ("@p", "@ refers to a second bank"),
        ("splice(new, z); FRML _I z = y[-1]", "cannot be made from each other"),
    ],
)
def test_a_wrong_use_of_a_tool_names_its_line(text, message):
    with pytest.raises(InputError, match=f"f.frm:1: .*{message}"):
        derived(f"FRML _I y = {text};")


def test_a_model_is_told_to_take_a_tools_result_from_the_formulas():
    with pytest.raises(InputError, match=r"p\[2001\] cannot be used here. Give it a name in formulas/"):
        parse_model("FRML _I y = p[2001];").relation("y")


def test_an_open_period_that_starts_after_the_data_reaches_the_horizon():
    bank = replace(Bank.from_dict("2021Q1", {"q": [1, 0, 0, 0, *[NAN] * 4]}), last_data=Period.parse("2021Q4"))
    assert derived("PERIOD 2022Q1 TO *; FRML _I q = q[-4]; END;", bank)["q"][4:].tolist() == [1, 0, 0, 0]


def test_a_formula_for_the_preliminary_years_stays_out_of_the_forecast_when_there_are_none():
    text = "VAL %last_final_year = 2001; PERIOD %last_final_year + 1 TO *; FRML _I y = p; END;"
    bank = derived(text, replace(BANK, last_data=Period.of(2001)))
    assert np.isnan(bank["y"]).all()
    assert bank.notes == ()


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("FRML _I p = v;", "the series has its figures already"),
        ("PERIOD 1950 TO 1960; FRML _I y = v; END;", "its PERIOD holds no period of the bank's 2000-2003"),
        ("PERIOD 2000; FRML _I y = v + new; END;", "new has no figure where y needs one"),
        ("FRML _I y = splice(new, holed);", "new and holed have no period in common"),
        ("FRML _I y = hp(p + lag(p, 3), 10);", "hp needs three figures"),
        ("FOR i IN [p, v]; FRML _I {i} = 1; END;", "the series has its figures already"),
    ],
)
def test_a_formula_that_fills_nothing_gets_one_note(text, reason):
    (note,) = derived(text, derived(text)).notes
    assert note.startswith("f.frm:1: the formula for")
    assert f"fills nothing, as {reason}" in note


def test_assumptions_that_are_not_needed_share_one_note():
    text = 'ASSUME p = 1 "flat";\nPERIOD 1990; ASSUME v = 1 "old"; END;'
    (note,) = derived(text, derived(text)).notes
    assert note.endswith("They are for p, v")


def test_the_note_goes_when_a_later_step_gives_the_formula_its_inputs():
    text = "PERIOD 2000; FRML _I y = new; END;"
    draft = derived(text).edit()
    draft.put("new", 0, 9, Status.BALANCED, Step(Method.BALANCING, "balanced"))
    assert derived(text, draft.freeze()).notes == ()


@pytest.mark.parametrize("line", ["SET s{n} = a{{s{m}}} + b{{s{m}}};", 'SET s{n} = s{m} "{{}}{{}}{{}}{{}}";'])
def test_sets_that_grow_without_end_are_refused(line):
    with pytest.raises(InputError, match=r"f.frm:\d+: .*which is the limit"):
        parse("\n".join(["SET s0 = [a, b];", *(line.format(n=m + 1, m=m) for m in range(40))]), "f.frm")


def test_a_check_can_use_the_tools(make_workspace):
    checks = 'CHECK "chained" f = chain(v, pyp, 2001);\nPERIOD 2003 TO *; CHECK "later" f > 0; END;'
    figures = "period,v,pyp,f\n2000,100,,120\n2001,132,110,132\n2002,150,145.2,146\n"
    workspace = make_workspace({"adambank.toml": "horizon = 2004", "sources/a.csv": figures, "checks/c.frm": checks})
    (finding,) = conditions(subject_of(workspace, build_bank(workspace)), blocking=True).findings
    assert (finding.period.year, finding.miss) == (2002, pytest.approx(0.8))
