"""Tables as offices really keep them: each number is a figure, or a note tells of it, or the file is refused."""

import pytest

from adambank.databank.errors import InputError
from adambank.databank.formats.files import read_blocks
from adambank.databank.formats.grids.choices import checked_reading
from adambank.databank.formats.naming import bank_of
from tests.databank.formats.reading import bank_from, figures_of, workbook

YEARS = {"x": {"2019": 1, "2020": 2}}
QUARTERS = {"x": {"2019Q3": 1, "2019Q4": 2, "2020Q1": 3}}
MONTHS = {"x": {"2020M01": 1.5, "2020M02": 2.5}}


def read(content, file="x.csv", **settings):
    content = content.encode() if isinstance(content, str) else content
    bank, notes = bank_of(read_blocks(content, file, checked_reading(**settings)), file)
    return figures_of(bank), "\n".join(notes)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Måned;x\nJan 2020;1,5\nFeb 2020;2,5\n", MONTHS),
        ("År;Måned;x\n2020;jan;1,5\n;feb;2,5\n", MONTHS),
        (",2020,\n,Jan,Feb\nx,1.5,2.5\n", MONTHS),
        (";;2019;2020\n;Q3;Q4;Q1\nx;1;2;3\n", QUARTERS),
        ("År;Kvartal;x\n2020;1;3\n;4;2\n2019;3;1\n", QUARTERS),
        ("År;Kvartal;x\n2019;III;1\n;IV;2\n2020;I;3\n", QUARTERS),
        ("      x  y\n2019  1  3\n2020  2  4\n", {**YEARS, "y": {"2019": 3, "2020": 4}}),
        ("name        value\n   x  2019      1\n   x  2020      2\n", YEARS),
        ("Frequency,Name,2019,2020\nA,x,1,2\n", {"A_x": YEARS["x"]}),
        (
            ";2019;2020\nInd\nLøn;1\nI alt;1\nUd\nI alt;2\n",
            {"Ind_Loen": {"2019": 1}, "Ind_I_alt": {"2019": 1}, "Ud_I_alt": {"2019": 2}},
        ),
    ],
)
def test_a_clear_table_is_read_with_no_note(text, expected):
    assert read(text) == (expected, "")


def test_a_code_with_a_short_name_is_a_label_among_others_of_its_kind():
    assert read(";2019;2020\n00 All items;1;2\n01 Food;3;4\n")[1] == ""
    assert "took 12 Mio in column B" in read("Navn;Vægt;2019;2020\nx;12 Mio;1;2\n")[1]


@pytest.mark.parametrize(
    ("text", "expected", "note"),
    [
        ("Fra;1990\n\nÅr;x\n2019;1\n2020;2\n", YEARS, "line 1 (Fra 1990) as a title"),
        ("År;x\n2019;1\n2020;2\nGns. 2019-20;1,5\n", YEARS, "line 4 (Gns. 2019-20 1,5) as a total"),
        ("Tid;x\n2019K3;1\n2019K4;2\n2019 i alt;3\n2020K1;3\n", QUARTERS, "line 4 (2019 i alt 3) as a total"),
        ("År;Kvartal;x\n2019;3;1\n;4;2\n;I alt;3\n2020;1;3\n", QUARTERS, "line 4 (I alt 3) as a total"),
        ("Name,x\nBase year,2010\n2019,1\n2020,2\n", YEARS, "line 2 (Base year 2010)"),
        ("År;x\n2019;1\n// 2020;9\n2020;2 1)\n", YEARS, "line 3 as a comment"),
        ("År;x\n2019;1\n\nFaste priser\nÅr;x\n2020;2\n", YEARS, "under line 4 (Faste priser) into the series above"),
        ("Måned;x\njan-20;1,5\nfeb-20;2,5\n", MONTHS, "as in jan-20, to lie between 1950 and 2049"),
        ("Navn;Vægt;2019;2020\nx;0,5;1;2\n", {"x_0_5": YEARS["x"]}, "took 0,5 in column B (Vægt) for labels"),
        (",2019\nx,1\nx.,2\n", {"x": {"2019": 1}, "x_2": {"2019": 2}}, "a number tells apart x_2 (x.)"),
        (",2019\nQ1,1\nQ2,2\nQ3,3\nQ4,4\n", {f"Q{n}": {"2019": n} for n in (1, 2, 3, 4)}, "as annual series"),
    ],
)
def test_a_note_tells_of_each_number_that_is_no_figure_and_of_each_guess(text, expected, note):
    found, notes = read(text)
    assert (found, note in notes) == (expected, True), notes


@pytest.mark.parametrize(
    "text",
    [
        ",2019,2020E,2021F\nx,1,2,3\ny,4,5,6\n",
        ",2019,2020,2021\n,Actual,Estimate,Forecast\nx,1,2,3\ny,4,5,6\n",
        "År;x;y\n2019;1;4\n2020 (foreløbig);2;5\n2021 prognose;3;6\n",
        "year,x,y,status\n2019,1,4,actual\n2020,2,5,provisional\n2021,3,6,forecast\n",
        "year,x,x_flag,y,y_flag\n2019,1,,4,\n2020,2,p,5,e\n2021,3,f,6,f\n",
        "year,x,y\n2019,1,4\n2020,2*,5 p\n2021,3 (f),6 f\n",
    ],
)
def test_flags_give_the_status_wherever_they_stand(text):
    bank = bank_from(text)
    assert bank.values.tolist() == [[1, 2, 3], [4, 5, 6]]
    for name in ("x", "y"):
        assert [str(bank.status_of(name, year)) for year in (2019, 2020, 2021)] == ["final", "preliminary", "projected"]


@pytest.mark.parametrize(
    ("text", "message", "settings", "expected"),
    [
        ("t;x\n2019:3;1\n2019:4;2\n2020:1;3\n", "quarters or months", {"columns": {"quarter": "t"}}, QUARTERS),
        ("År;x\n2019;1\n2020;2\n\nÅr;y\n2019;3\n", "'År' is not a period", {"cells": "1:3"}, YEARS),
        ("År;x\n2019;1\n2020;2\nVækst;100\n", "'Vækst' is not a period", {"cells": "A1:B3"}, YEARS),
        ("År:x\n2019:1\n2020:2\n", "found no figures", {"separator": ":"}, YEARS),
        (
            "a,2010,2015\n2019,1,\n2020,2,\n",
            "across or down",
            {"columns": {"period": "A", "value": 2}},
            {"_2010": YEARS["x"]},
        ),
    ],
)
def test_a_setting_makes_a_refused_table_readable(text, message, settings, expected):
    with pytest.raises(InputError, match=message):
        read(text)
    assert read(text, **settings)[0] == expected


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        ("Kvartal;2019;2020\nK1;;3\nK3;1\nK4;2\n", {"quarter": "A"}),
        ("År;K1;K2;K3;K4;Året\n2019;;;1;2;3\n2020;3\n", {"skip": "Året"}),
        (
            "q;made;y;what;n\n3;2024;2019;x;1\n4;2024;2019;x;2\n1;2023;2020;x;3\n",
            {"period": "y", "quarter": "q", "name": "what", "value": "n"},
        ),
    ],
)
def test_columns_say_what_each_column_holds(text, columns):
    assert read(text, columns=columns)[0] == QUARTERS


def test_blanks_cannot_show_an_empty_cell():
    with pytest.raises(InputError, match="csv:3: this line has an empty cell"):
        read("year   x   y\n2019   1   3\n2020       4\n")


def test_a_sheet_with_numbers_and_no_periods_is_named():
    found, notes = read(workbook(Vægte=[["x", 0.5]], Tal=[[None, 2019, 2020], ["x", 1, 2]]), "x.xlsx")
    assert (found, "left out the numbers in the sheet Vægte" in notes) == (YEARS, True)


def test_a_row_about_the_series_does_not_name_it_but_a_mapping_may_still_use_its_text():
    (block,) = read_blocks(b"Name,x\nFrequency,Annual\n2019,1\n2020,2\n", "f.csv")
    assert [(heading.labels, heading.aliases) for heading in block.headings] == [(("x",), ("Annual",))]
