import pytest
from numpy.testing import assert_allclose

from adambank.databank.errors import FailureError, InputError
from adambank.databank.provenance import Input, Method, Status
from adambank.databank.taxes.backtest import backtest_taxes
from adambank.databank.taxes.correction import Bases, correct_rates
from adambank.pipelines.routine.stages import build_bank

SOURCE = 'horizon = 2004\n[sources.series]\nfiles = "series.csv"\n'
EXCISE = """[taxes.excise]
total = "Sip"
components = [{ uses = "[a, b]", rate = "tp{use}", revenue = "Sip{use}", base = "f{use}" }]
"""
EXAMPLE = "period,fa,fb,Sipa,Sipb,Sip\n2000,100,300,10,60,70\n2001,100,300,,,79.2\n"


@pytest.fixture
def workspace(make_workspace):
    def make(series=EXAMPLE, settings=EXCISE, changes="", rules="", top=""):
        projections = {"projections/tax_changes.csv": "series,period,change\n" + changes, "projections/my.rules": rules}
        return make_workspace({"adambank.toml": top + SOURCE + settings, "sources/series.csv": series, **projections})

    return make


def test_the_worked_example_as_a_function():
    result = correct_rates([0.10 + 0.02, 0.20], Bases([100, 300]), 79.2)
    assert (result.factor, *result.rates) == pytest.approx((1.1, 0.132, 0.22))


def test_legislated_changes_are_laid_on_the_revised_level(workspace):
    bank = build_bank(workspace(changes="tpa,2001,0.02\nTPA,2002,0.01\n"))
    assert_allclose(bank["tpa"], [0.10, 0.132, 0.142, 0.142, 0.142])
    assert_allclose(bank["tpb"], [0.20, 0.22, 0.22, 0.22, 0.22])
    assert [str(bank.status_of("tpa", year)) for year in (2000, 2001, 2002)] == ["derived", "preliminary", "projected"]
    assert str(bank.step_of("tpa", 2002).place) == "projections/tax_changes.csv:3"
    assert bank.step_of("tpa", 2003).place.file == "adambank.toml"
    step = bank.step_of("Sipb", 2001)
    assert step.method == Method.TAX_CORRECTION
    assert set(step.inputs) == {Input("Sip"), Input("fa"), Input("fb"), Input("tpa", -1), Input("tpb", -1)}


def test_a_users_rule_overrides_the_flat_rate(workspace):
    bank = build_bank(
        workspace(
            EXAMPLE.replace("79.2", "77"), EXCISE, "tpa,2003,0.01\ntpb,2003,0.01", "tpa growth 100\ntpb constant 0.5"
        )
    )
    assert_allclose([bank["tpa"][2:], bank["tpb"][2:]], [[0.22, 0.45, 0.9], [0.5] * 3])


def test_years_before_the_components_undo_the_legislated_changes(workspace):
    series = "period,fa,fb,Sipa,Sipb,Sip\n2000,100,300,,,79.2\n2001,100,300,14,60,74\n"
    bank = build_bank(workspace(series, changes="tpa,2001,0.02"))
    assert (bank.value("tpa", 2000), bank.value("tpb", 2000)) == pytest.approx((0.132, 0.22))


def test_a_published_component_and_a_part_with_its_own_source_are_not_scaled(workspace):
    series = "period,fa,fb,Sipa,Sipb,Sipe,Sip\n2000,100,300,10,60,-5,65\n2001,100,300,15,,-8,97\n"
    bank = build_bank(workspace(series, EXCISE + 'other = "Sipe"'))
    assert (bank.value("tpa", 2001), bank.value("tpb", 2001)) == pytest.approx((0.15, 0.3))


def test_with_no_total_the_guess_stands_and_is_called_assumed(workspace):
    bank = build_bank(workspace(EXAMPLE.replace("100,300,,,79.2", "200,300,,,")))
    assert bank.value("Sip", 2001) == pytest.approx(80)
    assert bank.status_of("Sip", 2001) == Status.ASSUMED
    assert any("no published total in 2001" in note for note in bank.notes)


def test_vat_is_levied_before_registration_duty(workspace):
    # A car: net 100, VAT 20 and duty 60. Food: net 200 at half the standard rate.
    series = "period,Cb,Cf,tg,Sirb,Sigb,Sigf,Sir,Sig\n2000,180,220,0.2,60,20,20,60,40\n2001,250,450,0.25,,,,125,90\n"
    settings = """[taxes.registration]
total = "Sir"
inclusive = true
components = [{ rate = "trb", revenue = "Sirb", base = "Cb" }]
[taxes.vat]
total = "Sig"
inclusive = true
standard_rate = "tg"
components = [{ rate = "btgb", revenue = "Sigb", base = "Cb - Sirb" }, { rate = "btgf", revenue = "Sigf", base = "Cf" }]
"""
    bank = build_bank(workspace(series, settings))
    assert [bank.value(name, 2000) for name in ("trb", "btgb", "btgf")] == pytest.approx([0.5, 1, 0.5])
    # The guess is 25 + 50, so the factor is 1.2.
    expected = {"trb": 1, "Sigb": 30, "Sigf": 60, "btgb": 30 / 95 / 0.25, "btgf": 60 / 390 / 0.25}
    assert {name: bank.value(name, 2001) for name in expected} == pytest.approx(expected)
    assert bank.value("tg", 2004) == 0.25


def test_a_rate_outlives_a_year_with_no_base():
    assert correct_rates([0.1, 0.2], Bases([0, 300]), 66).rates == pytest.approx([0.1, 0.22])


def test_a_total_of_the_other_sign_fails(workspace):
    with pytest.raises(
        FailureError, match=r"excise cannot be corrected in 2001: the carried rates give a revenue of 70, which"
    ):
        build_bank(workspace(EXAMPLE.replace("79.2", "-5")))


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"changes": "tpc,2001,1"}, r"tax_changes.csv:2: tpc is not defined \(did you mean"),
        ({"changes": "tpa,next,1"}, "tax_changes.csv:2: 'next' is not a period"),
        ({"changes": "tpa,2001,"}, "tax_changes.csv:2: the change in tpa in 2001 is not given"),
        ({"series": EXAMPLE.replace("2001,100", "2001,")}, "cannot be corrected in 2001: fa is missing"),
        ({"series": EXAMPLE.replace("10,60", "10,")}, "2000 lacks one of them for Sipb"),
        ({"settings": EXCISE.replace("tp{use}", "tp")}, "uses the name tp twice"),
    ],
)
def test_bad_input_is_named(workspace, given, message):
    with pytest.raises(InputError, match=message):
        build_bank(workspace(**given))


def test_the_back_test_scores_the_revenue_by_component(workspace):
    opened = workspace(EXAMPLE.replace("100,300,,,79.2", "200,300,30,70,100"))
    (score,) = backtest_taxes(opened, build_bank(opened))
    # Fixed rates give 20 and 60, fixed shares 100/7 and 600/7, and the correction 25 and 75.
    assert (score.fixed_rates, score.fixed_shares, score.update) == pytest.approx((20, 2 * (30 - 100 / 7), 10))


def test_a_change_to_a_series_that_has_its_figure_is_reported(workspace):
    bank = build_bank(workspace(settings="", changes="fa,2001,1", top="last_final_year = 2000\n"))
    assert bank.notes == ("projections/tax_changes.csv:2: the change has no effect, as fa has a figure for 2001",)
