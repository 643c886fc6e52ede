import json

import pytest

from adambank.databank.errors import InputError
from adambank.databank.provenance import SeriesInfo
from tests.databank.formats.reading import bank_from, figures, figures_of

PX = """CHARSET="ANSI"; CODEPAGE="Windows-1252"; MATRIX="T1"; UNITS="persons"; SOURCE="An "
"office";
STUB="tid"; HEADING="køn"; HEADING[en]="sex";
VALUES("tid")="first","second"; TIMEVAL("tid")=TLIST(Q1),"20204","20211";
VALUES("køn")="Mænd; alle","Kvin"
"der"; CODES("køn")="M","K"; VALUES[en]("sex")="Men","Women";
DATA=
1.500 "-"
".." 4;
"""
DIMENSIONS = {
    "time": {"category": {"index": {"2021K1": 1, "2020K4": 0}}},
    "sex": {"category": {"index": ["M", "K"], "label": {"M": "Men", "K": "Women"}}},
}
FRAME = {"id": ["time", "sex"], "size": [2, 2], "role": {"time": ["time"]}}


def test_pc_axis_has_a_series_for_each_code_with_dots_missing_and_a_dash_nil():
    bank = bank_from(PX.encode("cp1252"), "f.px")
    assert figures_of(bank) == {"T1_M": {"2020Q4": 1.5}, "T1_K": {"2020Q4": 0, "2021Q1": 4}}
    assert bank.series[1] == SeriesInfo("T1_K", "Kvinder", "persons", "An office")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (PX[:-3], "cut short"),
        (PX.replace(" 4;", ";"), "4 cells, but 3 figures"),
        (PX.replace(" 4;", " x;"), "f.px:9: 'x' is not a number"),
        (PX[:120], "f.px:3: expected KEYWORD"),
    ],
)
def test_a_damaged_pc_axis_file_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        figures(text, "f.px")


@pytest.mark.parametrize(
    "document",
    [
        {"dataset": {"dimension": DIMENSIONS | FRAME, "value": [1.5, 0, None, 4]}},
        {"version": "2.0", "dimension": DIMENSIONS, **FRAME, "value": {"0": 1.5, "3": 4, "1": 0}},
    ],
)
def test_both_versions_of_json_stat_are_read(document):
    assert figures(json.dumps(document), "f.json") == {"M": {"2020Q4": 1.5}, "K": {"2020Q4": 0, "2021Q1": 4}}


@pytest.mark.parametrize(
    ("document", "message"),
    [
        ({"dimension": DIMENSIONS, **FRAME, "value": [1, 2, 3]}, "4 cells, but 3 figures"),
        ({"dimension": DIMENSIONS, **FRAME, "value": {"-1": 1}}, "malformed"),
        ({"dimension": {}, **FRAME, "value": []}, "malformed"),
        ({"errorTypeCode": "EXTRACT-NOTFOUND", "message": "No table"}, "error reply from StatBank: No table"),
        ([1, 2], "not JSON-stat"),
    ],
)
def test_json_that_is_no_whole_dataset_is_refused(document, message):
    with pytest.raises(InputError, match=message):
        figures(json.dumps(document), "f.json")
