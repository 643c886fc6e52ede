"""Toyland's tables and charts in the report, and the files that a reader saves from it."""

import io
from xml.etree import ElementTree

import openpyxl
import pytest

from adambank.report import exhibits
from adambank.report.writing import write_report
from tests.adambank.toyland import FILES, publish, write

NOTICE = "Every figure here is made up."
EXHIBITS = {
    "exhibits/demand.toml": 'title = "Demand"\nperiods = "2020 to 2021"\nrows = [["=GDP <b>", "Y"]]',
    "exhibits/effect.toml": 'run = "spending"\nshow = "difference"\nrows = [["GDP", "Y"]]',
    "exhibits/parts.toml": 'title = "Parts & whole"\nchart = "stacked"\nperiods = "2016 to 2021"\n'
    'rows = ["C", "G", "Il", ["Imports", "-M"], { series = "Y", bold = true }]',
    "exhibits/wrong.toml": 'rows = ["Yx"]',
}


@pytest.fixture(scope="session")
def report(once):
    return (
        once("toyland-exhibits", lambda root: write_report(publish(root, FILES | EXHIBITS))) / "bank/report/index.html"
    )


def saved(reader, button):
    with reader.page.expect_download() as download:
        reader.page.get_by_role("button", name=button).click()
    return download.value.suggested_filename, download.value.path().read_bytes()


def test_every_exhibit_is_shown_and_a_faulty_one_names_its_line(reader, report):
    assert reader.open(report).click("Exhibits").texts("h2") == ["Demand", "effect", "Parts & whole", "wrong"]
    assert reader.rows() == {"": ["2020", "2021"], "=GDP <b>": ["108.0", "110.0"]}
    assert reader.texts(".fault")[0].startswith("exhibits/wrong.toml:1: Yx is not defined")
    assert reader.open(report, "exhibits/effect").rows()["GDP"] == ["22.0"] * 3


def test_stacked_bars_have_the_heights_of_their_figures(reader, report):
    reader.open(report, "exhibits/parts")
    c, g, il, m = (reader.page.locator(f"rect.colour-{row}").first.bounding_box() for row in range(4))
    assert [62 * box["height"] / c["height"] for box in (g, il, m)] == pytest.approx([46, 2, 10], abs=0.1)
    assert [g["y"] + g["height"], il["y"], m["y"]] == pytest.approx(
        [c["y"], c["y"] + c["height"], il["y"] + il["height"]], abs=0.1
    )
    assert reader.page.locator("rect.pale").count() == 4  # 2021 is no data


def test_each_download_has_the_figures_and_the_notice(reader, report):
    name, content = saved(reader.open(report, "exhibits/demand"), "Excel")
    rows = list(openpyxl.load_workbook(io.BytesIO(content)).active.values)
    assert (name, rows[3], rows[4][0]) == ("demand.xlsx", ("=GDP <b>", 108, pytest.approx(110)), NOTICE)
    assert all(NOTICE in saved(reader, form)[1].decode() for form in ("HTML", "LaTeX"))
    picture = ElementTree.fromstring(saved(reader.open(report, "exhibits/parts"), "SVG")[1])
    assert {"Parts & whole", "Imports", NOTICE} <= set(picture.itertext())
    assert saved(reader, "PNG")[1].startswith(b"\x89PNG")


def test_only_an_edited_exhibit_is_computed_and_none_shows_an_outdated_run(reader, tmp_path, monkeypatch):
    write_report(publish(tmp_path, FILES | EXHIBITS))
    computed, compute = [], exhibits.compute_exhibit
    monkeypatch.setattr(exhibits, "compute_exhibit", lambda *given: computed.append(given[2].stem) or compute(*given))
    write(tmp_path, {"exhibits/wrong.toml": 'rows = ["Y"]', "scenarios/spending.upd": "G * * + 1"})
    (fault,) = reader.open(write_report(tmp_path), "exhibits").texts(".fault")
    assert "was made before scenarios/spending.upd changed" in fault
    assert computed == ["wrong"]
    (tmp_path / "scenarios" / "spending.upd").unlink()
    assert "has been removed" in reader.open(write_report(tmp_path), "exhibits/effect").texts(".fault")[0]
