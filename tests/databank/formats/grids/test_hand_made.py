"""Tables as keepers make them by hand, which could be misread without a word."""

import datetime

import pytest

from adambank.databank.errors import InputError
from adambank.databank.formats.block import Reading
from adambank.databank.formats.files import read_blocks
from tests.databank.formats.reading import figures, workbook

QUARTERS = {"2019Q3": 1, "2019Q4": 2, "2020Q1": 3}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("År;x\n2019 1);1\n2020 (foreløbig);2\n", {"x": {"2019": 1, "2020": 2}}),
        ("År;Kvt;x\n2019;4;1\n2020;1;2\n", {"x": {"2019Q4": 1, "2020Q1": 2}}),
        ("År;K1;K2;K3;K4\n2019;;;1;2\n2020;3\n", {"f": QUARTERS}),
        (";2019;;2020\n;3. kvt.;4. kvt.;1. kvt.\nx;1;2;3\n", {"x": QUARTERS}),
        ("År;M1;M2;M3;M4\n2019;1;2;3;4\n", {f"M{n}": {"2019": n} for n in (1, 2, 3, 4)}),
        ("Navn;2020\n1) a;1\n* b;2\n1) Se også;2019\n", {"_1_a": {"2020": 1}, "b": {"2020": 2}}),
        ("År;x;;År;y\n2019;1;;2019;5\n2020;2\n", {"x": {"2019": 1, "2020": 2}, "y": {"2019": 5}}),
        ("A;2019;2020\nx;1\n\nB;2021;2022\ny;3\n", {"x": {"2019": 1}, "y": {"2021": 3}}),
        ("A;2019;2020\nx;1\n\nTabel 2\nB;2021;2022\nx;3\n", {"x": {"2019": 1, "2021": 3}}),
        ("A;2019;2020\nx;1\n\ntid;2019;2020\n", {"x": {"2019": 1}, "tid": {"2019": 2019, "2020": 2020}}),
        ("A;2019;2020\nx;1\n\nY;2200;2201\n", {"x": {"2019": 1}, "Y": {"2019": 2200, "2020": 2201}}),
        (";;2019;2020\nx;10;1\nx;20;2\n", {"x_10": {"2019": 1}, "x_20": {"2019": 2}}),
    ],
)
def test_each_figure_gets_its_series_and_period(text, expected):
    assert figures(text) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (";;2019;2020\nx;1;2;3\ny;4;5;6\n", "f.csv:2: 1 stands in a column with no period"),
        ("Navn;2019;2020;\n;5;6;7\nx;5;6;\n", "f.csv:2: these can be figures or parts of a year"),
        ("Måned;x\ndec-49;1\njan-50;2\n", "f.csv:2: the years 49 and 50 do not show their century"),
        (";#REF!;2019;2020\nx;1;2;3\n", "f.csv:1: '#REF!' is not a period"),
        (";R2018;2019;2020\nx;1;2;3\n", "f.csv:1: 'R2018' is not a period"),
        (";2018;2019;Skøn 2020\nx;1;2;3\n", "f.csv:1: 'Skøn 2020' is not a period"),
        ("År;x;y\n;1950;2010\n2019;1;2\n2020;2;3\n", "f.csv:2: '' is not a period"),
        ("År;x\n2009-10;1\n2010-11;2\n", "f.csv:2: 2009-10 can be a month or span two years"),
        ("År;x;;År;y\n2019;1;;2018;5\n2020;2;;2019;6\n", "f.csv:2: the row has two different periods"),
        ("Serie;Enhed;Tid;Værdi\nx;kr;2019;1\nx;pct;2020;2\n", "f.csv:3: x has the unit pct here, but kr above"),
        ("År;x;y\n2019;1.234;5.5\n2020;2,5;6\n", "1.234 can mean 1.234 or 1234"),
    ],
)
def test_a_figure_whose_period_or_size_is_in_doubt_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        figures(text)


def test_a_column_after_the_periods_is_left_out_with_a_note():
    (block,) = read_blocks(b",2019,2020,Growth 2020\nx,1,2,100\n", "f.csv", Reading())
    assert (block.values.tolist(), block.notes) == ([[1, 2]], ("left out column D (Growth 2020), under no period",))


def test_dates_six_months_apart_are_half_years():
    assert figures("dato;x\n2020-06-30;1\n2020-12-31;2\n2021-06-30;9\n", aggregate="sum") == {"x": {"2020": 3}}


def test_a_date_over_the_table_is_a_title():
    rows = [["Opdateret", datetime.date(2024, 3, 1)], [], [None, 2019, 2020], ["x", 1, 2]]
    assert figures(workbook(Ark1=rows), "f.xlsx") == {"x": {"2019": 1, "2020": 2}}


def test_a_formula_with_no_saved_result_is_not_taken_for_a_missing_figure():
    with pytest.raises(InputError, match="sheet Ark1, cell C2: this is a formula with no saved result"):
        figures(workbook(Ark1=[[None, 2019, 2020], ["x", 1, "=B2*2"]]), "f.xlsx")
    assert figures(workbook(Ark1=[[None, 2019, 2020], ["x", 1, "=NA()"]]), "f.xlsx") == {"x": {"2019": 1}}
