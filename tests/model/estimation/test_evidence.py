from unittest.mock import Mock

import pytest

from adambank.databank.errors import InputError
from adambank.model.evidence import gathering
from adambank.model.evidence.caching import history_of
from adambank.model.evidence.evidence_file import evidence_path, read_evidence
from adambank.model.evidence.gathering import write_evidence
from adambank.model.scenarios.planned import run_scenario
from tests.model.estimation.economy import FILES, SETTINGS, G, Y

ASKING = """
[estimation]
backtest.series = ["y"]
stochastic = { series = ["y"], draws = 20 }
indicators = { Spending = "2*g" }
comparisons.more = { source = "a textbook", periods = [1, -1, 9], per_cent = { y = [0.7, 1.2, 1.3] } }
"""
SLOW_PARTS = ["backtest", "simulate_draws", "run_scenario"]


def evidence_of(economy, settings, files=None):
    workspace, bank = economy({"adambank.toml": settings} | (files or {}))
    write_evidence(workspace.root, workspace, "1", bank, run_scenario(workspace, bank))
    return read_evidence(workspace.root, "1")


def test_nothing_is_written_unless_the_settings_ask(economy):
    assert evidence_of(economy, SETTINGS) is None


def test_the_evidence_holds_what_the_settings_ask_for(economy):
    evidence = evidence_of(economy, SETTINGS + ASKING)
    history, test, indicators, comparison = evidence.tables
    assert float(history.rows[0][2]) < 1e-12
    assert (test.title, len(evidence.triangles)) == ("Back-test, 2001-2011", 2)
    assert indicators.rows == [["Spending", 2 * G.min(), 2 * G.max(), 2 * G[-1], 2 * G[-1], 2 * G[-1]]]
    assert comparison.header[2:] == ["2012 (period 1)", "2014 (period 3)"]
    assert comparison.rows[0][2] == pytest.approx(100 / (10 + 0.5 * Y[-1] + G[-1]))
    assert comparison.rows[1] == ["y", "a textbook", 0.7, 1.2]
    assert [fan.name for fan in evidence.fans] == ["y"]
    assert evidence.fan_note.startswith("20 draws from the residuals of 1 estimated equation in 2001-2011")


def test_history_is_not_said_to_be_reproduced_when_it_is_not(economy):
    evidence = evidence_of(economy, SETTINGS.replace('["J*"]', "[]") + ASKING)
    assert float(evidence.tables[0].rows[0][2]) > 0.01


def test_the_comparison_follows_an_edited_scenario(economy):
    before = evidence_of(economy, SETTINGS + ASKING).tables[-1].rows[0][2]
    after = evidence_of(economy, SETTINGS + ASKING, {"scenarios/more.upd": "g * * + 2"}).tables[-1].rows[0][2]
    assert after == pytest.approx(2 * before)


def test_a_comparison_may_be_in_differences_and_for_a_shock_of_another_size(economy):
    asked = (
        'comparisons.half = { source = "x", scenario = "more", scale = 0.5, periods = [1, 2], differences.y = [1, 2] }'
    )
    table = evidence_of(economy, SETTINGS + ASKING + asked).tables[-1]
    assert table.rows[0][2:] == pytest.approx([0.5 * 1, 0.5 * 1.5])
    assert table.rows[1] == ["y (difference)", "x", 1, 2]
    assert "multiplied by 0.5" in table.note


def test_a_deleted_scenario_does_not_hide_the_rest(economy):
    evidence = evidence_of(economy, SETTINGS + ASKING, {"scenarios/more.upd": None})
    assert "there is no run more" in evidence.tables[-1].note
    assert evidence.fans


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('backtest.series = ["y"]', 'backtest.series = ["q"]', "adambank.toml:10: q is not in the model"),
        ('"2*g"', '"2*q"', "adambank.toml:12: q is not defined"),
        ("y = [0.7, 1.2, 1.3]", "y = [0.7]", "adambank.toml:13: .*y has 1 figure"),
        ("[1, -1, 9]", "[0, 1, 2]", "adambank.toml:13: .*counted from 1"),
    ],
)
def test_a_wrong_setting_is_named_with_its_line(economy, old, new, message):
    with pytest.raises(InputError, match=message):
        evidence_of(economy, SETTINGS + ASKING.replace(old, new))


@pytest.mark.parametrize(("text", "message"), [("{", "damaged"), ("[]", "damaged"), ('{"format": 2}', "newer version")])
def test_an_unreadable_file_is_named(tmp_path, text, message):
    evidence_path(tmp_path, "1").parent.mkdir(parents=True)
    evidence_path(tmp_path, "1").write_text(text)
    with pytest.raises(InputError, match=f"bank/evidence/1.json: .*{message}"):
        read_evidence(tmp_path, "1")


@pytest.mark.parametrize(
    ("change", "made"),
    [
        ({"scenarios/other.upd": "g * * + 2"}, []),
        ({"scenarios/more.upd": "g * * + 2"}, ["run_scenario"]),
        ({"projections/rules.rules": "g growth 5\n"}, ["simulate_draws", "run_scenario"]),
        ({"model/coefficients.frm": "VAL %a = 11;\nVAL %b = 0.5;\n"}, SLOW_PARTS),
        ({"sources/data.csv": FILES["sources/data.csv"].replace("60.0", "61.0", 1)}, SLOW_PARTS),
        ({"adambank.toml": SETTINGS + ASKING + "backtest.first_year = 2005"}, SLOW_PARTS),
    ],
)
def test_only_what_a_change_reaches_is_made_again(economy, tmp_path, monkeypatch, change, made):
    def gathered(files, root):
        workspace, bank = economy({"adambank.toml": SETTINGS + ASKING} | files)
        return gathering.gather_evidence(workspace, bank, run_scenario(workspace, bank), root)

    gathered({}, tmp_path)
    anew = gathered(change, None)
    spies = {name: Mock(wraps=getattr(gathering, name)) for name in SLOW_PARTS}
    for name, spy in spies.items():
        monkeypatch.setattr(gathering, name, spy)
    assert gathered(change, tmp_path) == anew
    assert [name for name, spy in spies.items() if spy.called] == made


def test_the_history_of_a_model_with_leads_reaches_into_the_projection(economy):
    assert str(history_of(*economy()).span) == "2000-2011"
    leading = {"model/model.frm": FILES["model/model.frm"].replace("c + g;", "c + g + 0*g[+1];")}
    workspace, bank = economy(leading | {"adambank.toml": SETTINGS + "simulate_to = 2013"})
    assert str(history_of(workspace, bank).span) == "2000-2012"
