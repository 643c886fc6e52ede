"""The report in the browser, on banks that are not like the templates'."""

import json

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.periods import Span
from adambank.databank.provenance import SeriesInfo
from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.model.evidence.evidence_file import Evidence, Fan, Table, evidence_path, save_evidence
from adambank.model.evidence.gathering import write_evidence
from adambank.report.writing import write_report
from tests.adambank.toyland import FILES, REVISION, publish, write

MARKUP = "</script></title><img src=x onerror=alert(1)> $title &amp; Æø"
VIEWS = ("", "changes", "checks", "series", "series/Y", "tables", "scenarios", "scenarios/spending")


def test_users_text_stays_text(reader, tmp_path):
    files = dict(FILES)
    for text in ("Toyland", "Every figure here is made up.", "Gross domestic product", "farms", "GDP does not fall"):
        files = {name: content.replace(text, MARKUP) for name, content in files.items()}
    label = json.dumps(MARKUP)
    files["exhibits/chart.toml"] = f'title = {label}\nnote = {label}\nchart = "bars"\nrows = [[{label}, "Y"]]'
    files["scenarios/spending.upd"] = f"title {MARKUP}\nG * * + 11"
    publish(tmp_path, FILES)
    report = write_report(publish(tmp_path, files))
    for view in (*VIEWS, "forecast/Y", "exhibits", "series/Y,C"):
        reader.open(report, view)
        assert MARKUP in reader.texts("main")[0], view
        assert reader.page.locator("img").count() == 0
    assert reader.texts(".title") == reader.texts(".notice") == [MARKUP]


def test_a_quarterly_bank_with_no_settings_gets_a_useful_report(reader, tmp_path):
    quarters = [f"{year}Q{quarter}" for year in (2019, 2020) for quarter in (1, 2, 3, 4)]
    rows = "".join(f"{quarter},{100 + 5 * n},{'' if n != 3 else 0}\n" for n, quarter in enumerate(quarters))
    files = {"adambank.toml": '[sources.s]\nfiles = "s.csv"', "sources/s.csv": f"period,x,lone\n{rows}"}
    report = write_report(publish(tmp_path, files))
    assert reader.open(report).texts("figcaption b") == ["x", "lone"]
    assert reader.texts("nav a") == ["Overview", "Changes", "Checks", "Series"]
    assert reader.open(report, "series/x").rows("table.figures")["2020Q1"][:2] == ["120.000", "20.0"]  # on 2019Q1
    assert reader.open(report, "series/lone").page.locator(".chart .dot").count() == 1
    assert "no earlier vintage" in reader.open(report, "changes").texts("main")[0]


def test_the_baseline_is_shown_and_not_an_old_forecast_in_the_bank(reader, tmp_path):
    files = {
        "adambank.toml": "last_data_year = 2020",
        "sources/s.csv": "period,Y,G\n2019,250,100\n2020,250,100\n2021,270,100\n",
        "model/m.frm": "FRML _I Y = 2.5*G;",
        "judgement/g.upd": "G 2021 2021 = 120",
    }
    report = write_report(publish(tmp_path, files))
    assert [reader.open(report, f"series/{name}").rows("table.figures")["2021"][0] for name in "YG"] == [
        "300.000",
        "120.000",
    ]


def test_without_settings_the_balance_is_the_first_table_s_totals(reader, tmp_path):
    settings = FILES["adambank.toml"].partition("[report]")[0]
    reader.open(write_report(publish(tmp_path, FILES | {"adambank.toml": settings})))
    assert list(reader.rows()) == ["", "Supply", "Farms farm", "Mills mill", "Use", "Households home", "Abroad abroad"]
    assert set(reader.texts("figcaption code")[:3]) == {"Y", "C", "M"}  # what the model solves


def test_an_unknown_key_series_is_named_with_its_line(reader, tmp_path):
    settings = FILES["adambank.toml"].replace('["Y", "c"]', '["Y", "famr"]')
    line = settings.split("\n").index('key_series = ["Y", "famr"]') + 1
    write(publish(tmp_path, FILES), {"adambank.toml": settings})
    fault = f"adambank.toml:{line}: report.key_series: famr is not defined (did you mean farm?)"
    assert reader.open(write_report(tmp_path)).texts(".fault") == [fault]


def test_a_failed_or_outdated_scenario_shows_why_and_no_figures(reader, tmp_path):
    publish(tmp_path, FILES | {"scenarios/wrong.upd": "Gx * * + 1"})
    write(tmp_path, {"scenarios/spending.upd": "G * * + 12"})
    report = write_report(tmp_path)
    outdated, failed = reader.open(report, "scenarios").texts(".fault")
    assert "adambank update" in outdated
    assert "scenarios/wrong.upd:1" in failed
    assert reader.open(report, "scenarios/spending").page.locator("main svg, main table").count() == 0


def test_a_scenario_in_history_is_measured_against_its_own_baseline(reader, tmp_path):
    publish(tmp_path, FILES | {"scenarios/past.upd": "simulate 2016 2017\nG 2017 2017 + 1"})
    rows = reader.open(write_report(tmp_path), "scenarios/past").click("Difference").rows("table.multipliers")
    assert (rows[""], rows["Gross domestic product Y difference, coins"]) == (["2016", "2017"], ["0.000", "2.000"])


def test_the_effect_on_a_series_that_is_zero_or_changes_sign_is_a_difference(reader, tmp_path):
    settings = FILES["adambank.toml"].replace('["Y", "c"]', '["Y", "Il"]')
    publish(tmp_path, FILES | {"adambank.toml": settings, "scenarios/spending.upd": "Il * * + 11"})
    rows = reader.open(write_report(tmp_path), "scenarios/spending").rows("table.multipliers")
    assert rows["Gross domestic product Y"] == ["20.00"] * 3  # 22 on 110
    assert rows["Inventories Il difference, coins"] == ["11.00"] * 3


def test_a_damaged_earlier_vintage_is_named_and_left_out(reader, tmp_path):
    publish(publish(tmp_path, FILES), REVISION)
    Store(tmp_path).vintage(1).path.write_bytes(b"not a database")
    (fault,) = reader.open(write_report(tmp_path)).texts(".fault")
    assert "vintage 1" in fault
    assert "damaged" in fault
    (tmp_path / "bank" / "vintages" / "1.duckdb").unlink()
    assert ") is lost." in reader.open(write_report(tmp_path)).texts(".fault")[0]


def test_after_a_rollback_the_changes_are_those_from_the_vintage_that_was_left(reader, tmp_path):
    Store(publish(publish(tmp_path, FILES), REVISION)).rollback()
    reader.open(write_report(tmp_path), "changes")
    assert reader.texts("h1") == ["Changes since vintage 2"]
    assert reader.rows("table.revisions")["Public consumption G"][3] == "-3.0000"


def test_stored_evidence_is_shown_with_its_fans(reader, tmp_path):
    table = Table("Back-test", "Per cent.", ["series", "model", "naive"], [["Y", 1.234, None]], 1)
    percentiles = {"5": [100] * 3, "25": [105] * 3, "50": [110] * 3, "75": [115] * 3, "95": [120] * 3}
    fan = Fan("Y", ["2021", "2022", "2023"], [110] * 3, percentiles)
    save_evidence(Evidence([table], [table], [fan], "200 draws."), evidence_path(publish(tmp_path, FILES), "1"))
    reader.open(write_report(tmp_path)).click("Model")
    assert reader.rows()["Gross domestic product Y"] == ["1.2", ""]
    assert reader.page.locator("polygon.fan").count() == 2
    assert reader.texts("summary") == ["Back-test"]


def test_the_indicators_that_leave_the_range_of_the_data_are_named(reader, tmp_path):
    asked = '[estimation]\nindicators = { GDP = "Y", Imports = "M" }'  # 110 is above 96-108, and 11 is within 10-12
    store = Store(publish(tmp_path, FILES | {"adambank.toml": FILES["adambank.toml"] + asked}))
    write_evidence(tmp_path, Workspace(tmp_path), "1", store.load(1), store.load(1, "baseline"))
    (note,) = reader.open(write_report(tmp_path), "model").texts("main .aside")
    assert note.endswith("The baseline leaves the range of the data in 1 of 2: GDP.")


def test_ten_thousand_series_make_a_few_files_and_a_small_page(reader, make_workspace):
    workspace, span = make_workspace({}), Span.parse(2001, 2020)
    series = [SeriesInfo(f"x{number}", f"Series number {number}") for number in range(10_000)]
    store = Store(workspace.root)
    store.release(store.add_vintage(Bank.of(span, series, np.arange(200_000)), [], take_snapshot(workspace)).id)
    report = write_report(workspace.root)
    assert len(list(report.parent.rglob("*"))) < 12
    assert len(reader.open(report, "series").rows()) == 51
    assert reader.open(report, "search/number 9999").click("x9999").rows("table.figures")["2001"][0] == "199,980"
