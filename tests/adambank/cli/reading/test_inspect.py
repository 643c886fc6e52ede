"""`inspect` shows how a file is read, and its section makes a workspace read the file in the same way."""

import pytest

from tests.databank.formats.reading import workbook

REPORT = """Priser og lønninger
År;Vægt;Indeks;Bemærkning
2019;0,5;1.001,5;
2020;0,6;1.002,5*;ny metode
I alt;1,1;2.004,0;
Kilde: Eget skøn
"""


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "sources").mkdir()
    (tmp_path / "sources/priser [1].csv").write_bytes(REPORT.encode("cp1252"))


def lines_of(text):
    return [" ".join(line.split()) for line in text.splitlines()]


def test_it_shows_the_format_the_series_and_what_is_skipped(cli):
    assert {
        "encoding cp1252",
        "separator semicolon",
        "periods down column A, from line 3",
        "skipped line 1 (Priser og lønninger), a title",
        "skipped line 6 (Kilde: Eget skøn), a footnote or comment",
        "Indeks 2019 1001.5 2020 1002.5 2 1 preliminary",
        "note: left out the numbers in line 5 (I alt 1,1 2.004,0) as a total",
    } <= set(lines_of(cli("inspect", "sources/priser [1].csv").out))


def test_the_section_that_it_prints_builds_the_same_figures(cli, tmp_path):
    out = cli("inspect", "sources/priser [1].csv", "--range", "A2:D4", "--columns", "period=År,value=C").out
    assert "name your other sources too" in out
    (tmp_path / "adambank.toml").write_text(out[out.index("# Paste") :], encoding="utf-8")
    assert cli("update").status == 0
    assert cli("show", "*", "--format", "csv").out == "period,Indeks\n2019,1001.5\n2020,1002.5\n"


def test_a_refused_file_is_shown_with_the_letters_of_its_columns(cli, tmp_path):
    (tmp_path / "f.xlsx").write_bytes(
        workbook(Ark1=[["År", "x", None, "År", "y"], [2019, 1, None, 2017, 5], [2020, 2]])
    )
    outcome = cli("inspect", "f.xlsx")
    assert (outcome.status, "read tables that stand side by side with a `range` each" in outcome.err) == (2, True)
    assert {"A B C D E", "2 2019 1 2017 5"} <= set(lines_of(outcome.out))
    assert "y 2017 5 2017 5 1" in lines_of(cli("inspect", "f.xlsx", "--range", "D1:E2").out)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--range B5", "'B5' is not a range of cells"),
        ("--separator ab", "the separator is one mark"),
        ("--columns value=Index", "no such column (did you mean Indeks?)"),
        ("--columns valu=B", "did you mean value?"),
        ("--columns value=B,skip=B", "column B holds both value and skip"),
        ("--columns period=B", "found no periods such as 2020, 2020Q1 or 2020M01 in column B"),
        ("--year 2020", "--year is for input-output tables"),
    ],
)
def test_a_setting_that_does_not_fit_is_refused(cli, options, message):
    outcome = cli("inspect", "sources/priser [1].csv", *options.split())
    assert (outcome.status, message in outcome.err) == (2, True), outcome.err
