import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.formula.derive import derive
from adambank.databank.formula.parser import parse
from adambank.databank.periods import Period, Span
from adambank.databank.revisions.causes import explain, explain_change
from adambank.databank.revisions.rendering import as_text
from adambank.databank.revisions.settings import changed_settings
from adambank.databank.store.snapshot import File
from adambank.model.definition.model import Model
from adambank.model.solving.simulation import simulate
from adambank.pipelines.routine.stages import build_bank


def derived(formulas, **rows):
    return derive(parse(formulas, "f.frm"), Bank.from_dict(2000, rows))


def amounts(causes):
    return {cause.label: cause.contribution for cause in causes}


def test_revisions_that_cancel_in_one_series_still_count_by_another_way():
    formulas = "FRML _I s = a + b; FRML _I z = s + a;"
    cause = explain(derived(formulas, a=[10], b=[10]), derived(formulas, a=[15], b=[5]), "z", 2000)
    assert amounts(cause.sources) == pytest.approx({"a 2000": 10, "b 2000": -5})


small = st.integers(-2, 2)


@settings(max_examples=60)
@given(st.lists(small, min_size=18, max_size=18), st.lists(small, min_size=3, max_size=3))
def test_in_linear_formulas_each_sources_part_is_the_effect_of_revising_it_alone(weights, changes):
    names, weight, formulas = ["a", "b", "c"], iter(weights), ""
    for name in "stuz":
        formulas += f"FRML _I {name} = {' + '.join(f'({next(weight)})*{read}' for read in names)};"
        names.append(name)
    rows = {"a": [10], "b": [20], "c": [30]}
    revised = {name: [rows[name][0] + change] for name, change in zip(rows, changes, strict=True)}
    old = derived(formulas, **rows)
    parts = amounts(explain(old, derived(formulas, **revised), "z", 2000, fold=False).sources)
    for name in rows:
        alone = derived(formulas, **rows | {name: revised[name]}).value("z", 2000) - old.value("z", 2000)
        assert parts.get(f"{name} 2000", 0) == pytest.approx(alone, abs=1e-7)


def test_a_changed_constant_setting_and_key_are_shown_with_both_values():
    formulas = "VAL k = {}; FRML _I y = %k*a;"
    cause = explain(derived(formulas.format(2), a=[10]), derived(formulas.format(3), a=[10]), "y", 2000)
    assert "3*a" in as_text(cause) and "2*a" in as_text(cause)

    def files(k, scale, group):
        texts = {
            "adambank.toml": f"title = '{k}'\n[constants]\nrate = {k}\n[sources.a]\nscale = {scale}\n",
            "mappings/key.csv": f"code;group\n01;a\n02;{group}\n",
            "formulas/f.frm": formulas.format(k),
        }
        return [File(name, text, 0, text.encode()) for name, text in texts.items()]

    assert list(map(str, changed_settings(files(2, 1, "a"), files(3, 0.5, "n")))) == [
        "%rate: 2 -> 3",
        "sources.a.scale: 1 -> 0.5",
        "mappings/key.csv, 02: a -> n",
        "%k: 2 -> 3",
    ]


SUMS = "FRML _I Y = C + G; FRML _I Y_pyp = G_pyp + C_pyp;"
BY_HAND = "PERIOD 2000; FRML _I fY = Y; END; PERIOD 2001 TO *; FRML _I fY = fY[-1]*Y_pyp/Y[-1]; END;"
ROWS = {"C": [60, 60, 66], "C_pyp": [60, 60, 66], "G": [40, 40, 40], "G_pyp": [40, 40, 40]}


@pytest.mark.parametrize("chained", [BY_HAND, "FRML _I fY = chain(Y, Y_pyp, 2000);"])
def test_a_revised_price_gives_no_part_to_a_component_whose_volume_has_not_moved(chained):
    # G is a quarter dearer from 2001, so the 10 per cent growth of C in 2002 weighs 60/110 and not 60/100.
    dearer = ROWS | {"G": [40, 50, 50], "G_pyp": [40, 40, 50]}
    cause = explain(derived(SUMS + chained, **ROWS), derived(SUMS + chained, **dearer), "fY", 2002)
    assert amounts(cause.parts) == pytest.approx({"volume growth of C": 600 / 110 - 6})
    assert cause.sources == ()


def test_a_chain_that_runs_back_from_its_base_year_is_split_too():
    chained = "PERIOD 2002; FRML _I fY = Y; END; PERIOD * TO 2001; FRML _I fY = fY[+1]*Y/Y_pyp[+1]; END;"
    faster = ROWS | {"G_pyp": [40, 41, 40]}
    cause = explain(derived(SUMS + chained, **ROWS), derived(SUMS + chained, **faster), "fY", 2000)
    assert amounts(cause.parts) == pytest.approx({"volume growth of G": -1, "non-linear remainder": 100 / 1.01 - 99})


def test_a_change_over_time_is_split_by_the_inputs_or_by_contributions_to_growth():
    bank = derived(SUMS + BY_HAND, **ROWS | {"G": [40, 44, 44], "G_pyp": [40, 42, 44]})
    assert amounts(explain_change(bank, "Y", 2002, 2000).parts) == {"C 2002": 6, "G 2002": 4}
    growth = {"volume growth of C": 102 * 6 / 104, "volume growth of G": 2}
    assert amounts(explain_change(bank, "fY", 2002, 2000).parts) == pytest.approx(growth)
    with pytest.raises(InputError, match="2002 is not before 2001"):
        explain_change(bank, "Y", 2001, 2002)


def test_a_chain_that_a_model_carries_on_is_split_by_contributions_too():
    def run(rows):
        bank = derived(SUMS + BY_HAND, **rows)
        model = Model(parse(SUMS + "FRML _I fY = fY[-1]*Y_pyp/Y[-1];", "m.frm"))
        return simulate(model, bank, Span(Period.of(2001), Period.of(2002)))

    baseline, dearer = run(ROWS), run(ROWS | {"G": [40, 50, 50], "G_pyp": [40, 40, 50]})
    assert amounts(explain(baseline, dearer, "fY", 2002).parts) == pytest.approx({"volume growth of C": 600 / 110 - 6})
    growth = {"volume growth of C": 600 / 110, "volume growth of G": 0}
    assert amounts(explain_change(dearer, "fY", 2002, 2000).parts) == pytest.approx(growth)


def test_a_change_from_the_data_into_the_forecast_is_split_by_the_equation(make_workspace):
    files = {
        "adambank.toml": "last_data_year = 2000\nhorizon = 2001\n[sources.data]\nfiles = 'data.csv'",
        "sources/data.csv": "period,C,Y\n2000,65,100\n2001,,120\n",
    }
    model, year = Model(parse("FRML _SJRD C = 0.6*Y;", "m.frm")), Period.of(2001)
    run = simulate(model, build_bank(make_workspace(files)), Span(year, year))
    cause = explain_change(run, "C", 2001, 2000)  # from 65, which is 5 above the equation, to 72
    assert sorted(amounts(cause.parts).values()) == pytest.approx([-5, 12])
    assert amounts(cause.parts)["the equation's miss in the data"] == pytest.approx(-5)
