"""The Forecast view on Toyland, whose model gives Y = 2*(A + G + Il). The expected figures are worked out by hand."""

import pytest

from adambank.databank.store.store import Store
from adambank.pipelines.routine.runs import runs_of
from adambank.report import forecast
from adambank.report.writing import write_report
from tests.adambank.toyland import FILES, publish, write

CAUSES = ("New and revised data", "Exogenous assumptions", "Judgement", "Model changes", "Remainder", "Revision")
ADJUSTABLE = FILES | {"model/toyland.frm": FILES["model/toyland.frm"].replace("_S C", "_SJ_D C")}


def causes_in(reader, year):
    rows = reader.rows("table.split")
    return [float(rows[cause][rows[""].index(year)]) for cause in CAUSES]


@pytest.fixture
def nothing_is_solved(monkeypatch):
    monkeypatch.delattr(forecast, "compare_forecasts")


def test_a_new_year_a_rule_and_judgement_each_get_their_part_and_the_error_is_shown(reader, tmp_path):
    new = {
        "adambank.toml": FILES["adambank.toml"].replace("last_data_year = 2020", "last_data_year = 2021"),
        "sources/accounts.csv": FILES["sources/accounts.csv"] + "2021,73,53,0,12\n",  # Y is 114, and G is 3 higher
        "sources/cells.csv": FILES["sources/cells.csv"]
        + "".join(line.replace("2020,", "2021,") + "\n" for line in FILES["sources/cells.csv"].splitlines()[-8:]),
        "projections/defaults.rules": "A, G last\nIl constant 1\n",
        "judgement/more.upd": "G 2023 2023 + 10\n",
    }
    reader.open(write_report(publish(publish(tmp_path, FILES), new))).click("what changed, and why")
    assert reader.texts("h1") == ["The forecast since vintage 1"]
    assert causes_in(reader, "2022") == [6, 2, 0, 0, 0, 8]
    assert causes_in(reader, "2023") == [6, 2, 20, 0, 0, 28]
    # 110 was forecast and 114 came, both after 108
    errors = reader.rows("table.errors")["Gross domestic product Y"]
    assert errors == ["2021", "110.000", "114.000", "4.000", "1.85", "5.56", "3.70"]
    assert "judgement/more.upd" in reader.texts(".step code")
    reader.page.locator(".movers a", has_text="Imports").click()
    assert causes_in(reader.drawn(), "2023") == [0.6, 0.2, 2, 0, 0, 2.8]
    # C, M and Y have only got a new year. G and Il had projections, which are revised.
    revised = reader.click("Changes").texts("table.revisions code")
    assert revised == ["G", "Il"]


@pytest.mark.usefixtures("nothing_is_solved")
def test_an_edited_rule_is_the_whole_revision(reader, tmp_path):
    publish(publish(tmp_path, FILES), {"projections/defaults.rules": "A, G last\nIl constant 1\n"})
    assert causes_in(reader.open(write_report(tmp_path), "forecast"), "2021") == [0, 2, 0, 0, 0, 2]


@pytest.mark.usefixtures("nothing_is_solved")
def test_an_edited_judgement_is_the_whole_revision_and_its_add_factor_is_no_mover(reader, tmp_path):
    files = ADJUSTABLE | {"judgement/c.upd": "JC * * = 1\n", "scenarios/held.upd": "JC * * + 1\n"}
    reader.open(write_report(publish(tmp_path, files))).click("what the judgement does")
    assert causes_in(reader, "2022") == [0, 0, 2, 0, 0, 2]
    assert reader.rows("table.split")["Mechanical forecast"][1] == "1.85"  # the growth from 108 to 110
    write(tmp_path, {"judgement/c.upd": "JC * * = 4\n"})
    with runs_of(Store(tmp_path), 1) as runs:
        for name in runs.due():
            runs.simulate(name)
    report = write_report(tmp_path)
    assert reader.open(report, "forecast").texts("h1") == ["The forecast since the last edit of the judgement"]
    assert causes_in(reader, "2022") == [0, 0, 6, 0, 0, 6]
    assert sorted(reader.texts(".movers code")) == ["C", "M", "Y"]
    assert "All 3 series that move" in reader.open(report, "scenarios/held").texts("h2")
