import datetime

import pytest

from adambank.databank.errors import InputError
from adambank.databank.periods import Frequency
from adambank.databank.provenance import SeriesInfo
from tests.databank.formats.reading import bank_from, figures, workbook

CLEAN = {"fY": {"2019": 2121.6, "2020": 2070.2}, "M": {"2019": -1.5}}


@pytest.mark.parametrize(
    "text",
    [
        "period,fY,M\n2019,2121.6,-1.5\n2020,2070.2,\n",
        "period,fY,M\n2020,2070.2\n2019,2121.6,-1.5",
        "År;fY;M\r\n2019;2.121,6;-1,5\r\n2020;2.070,2;..\r\n",
        "sep=;\nYEAR;fY;M\n2019;2 121,6;\u22121,5\n2020*;2 070,2;#I/T\n",
        'date\tfY\tM\n2019-12-31\t"2,121.6"\t-1.5\n2020-12-31\t2,070.2\tNA\n',
        "|fY|M\n2019|2121.6|-1.5\n2020|2070.2|m\n",
        "Accounts, annual, 2020 prices\n\nyear, fY, M\n\n2019, 2121.6, -1.5\n,,\n2020, 2070.2,\n\nSource: DST, 2021\n",
        "2020\nUpdated:,2021-03-04\nyear,fY,M,Note\n,bn,bn,\n2019,2121.6,-1.5,\n2020,2070.2,,first guess\nTotal,1,2\n",
        ",year,fY,M\n0,2019.0,2121.6,-1.5\n1,2020.0,2070.2,\n",
        'year,fY,M\n"2,019",2121.6,-1.5\n"2,020",2070.2,\n',
        "fY,M,year\n2121.6,-1.5,2019\n2070.2,,2020\n",
        ";2019;2020\n// a comment\nfY;2121.6;2070.2\nM;-1.5;#N/A\n",
        "Year,2019,2020,Total\nfY,2121.6,2070.2,4191.8\nM,-1.5,1e15,\n\nNotes\nSee the manual, page two\n",
        "Updated:,2021-03-04\n,,Year\n,name,2019,2020\n,,(bn),(bn)\n,fY,2121.6,2070.2\n,M,-1.5,\n",
        ",2018,2019\nfY,,2121.6\nM,,-1.5\n\n,2020,2021\nfY,2070.2\n",
        ";2.019;2.020\n;-;-\nfY;2.121,6;2.070,2\nM;-1,5;\n",
        "name   2019y  2020y\n  fY   2121.6 2070.2\nM  -1.5   1.0e+15\n",
        "date fY M\n2019 2121.6 -1.5\n2020 2070.2 M\n",
        "series,period,value\nfY,2019,2121.6\nM,2019,-1.5\nFY,2020,2070.2\n",
        "VALUE;TID;Navn;Checked\n2121,6;2019;fY;yes\n-1,5;2019;M;no\n2070,2;2020;fY;no\n",
        "KONTO;TID;INDHOLD;OBS_FLAG\nfY;2019;2121,6;\nM;2019;-1,5;\nfY;2020;2070,2;p\nI alt;;4190,3;\n",
        "fY,2019,2121.6\nfY,2020,2070.2\nM,2019,-1.5\n",
        '"fY"\n" ","2019",2121.6\n" ","2020",2070.2\n"M"\n" ","2019",-1.5\n',
    ],
)
def test_a_file_as_people_save_it_reads_as_the_clean_one(text):
    assert figures(text) == CLEAN


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252", "cp850", "mac-roman"]
)
def test_danish_letters_survive_the_encodings_that_excel_and_notepad_save(encoding):
    bank = bank_from("navn;beskrivelse;2019\nU;Ledige på øer, kædede;1\n".encode(encoding))
    assert bank.info("U").description == "Ledige på øer, kædede"


def test_another_code_page_is_a_setting():
    assert bank_from("name;label;2019\nU;Łódź;1\n".encode("cp1250"), encoding="cp1250").series[0].description == "Łódź"


@pytest.mark.parametrize(
    ("spellings", "periods"),
    [
        (
            ["2020Q1 2020q2", "2020K1 2020k2", "2020-Q1 2020-Q2", "Q1_2020 Q2_2020", "1._kvartal_2020 2._kvartal_2020"],
            "2020Q1 2020Q2",
        ),
        (["2020-01-01 2020-04-01", "31-03-2020 30-06-2020", "3/31/2020 6/30/2020"], "2020Q1 2020Q2"),
        (["202004 202101"], "2020Q4 2021Q1"),
        (["2020M01 2020m2", "2020-01 2020-02", "2020_January 2020_februar", "Jan-2020 Feb-2020"], "2020M01 2020M02"),
        (["202012 202101", "2020-12-01T00:00:00 2021-01-01_00:00:00"], "2020M12 2021M01"),
    ],
)
def test_periods_may_be_spelled_in_many_ways(spellings, periods):
    expected = {"x": dict(zip(periods.split(), (1, 2), strict=True))}
    for spelling in spellings:
        first, second = (text.replace("_", " ") for text in spelling.split())
        assert figures(f",x\n{first},1\n{second},2\n") == expected
        assert figures(f",{first},{second}\nx,1,2\n") == expected


def test_a_year_and_a_quarter_may_stand_in_two_columns():
    assert figures("year,quarter,x\n2019,4,1\n2020,1,2\n,2,3\n") == {"x": {"2019Q4": 1, "2020Q1": 2, "2020Q2": 3}}


def test_figures_that_look_like_years_stay_figures():
    assert figures("period,tid,x\n2000,2000,2001\n2001,2001,2002\n")["tid"] == {"2000": 2000, "2001": 2001}
    assert figures(",2000,2001\ntid,2000,2001\nx,2001,2002\n")["x"] == {"2000": 2001, "2001": 2002}
    assert figures(",2020\nfY,2100\nC,1950\n") == {"fY": {"2020": 2100}, "C": {"2020": 1950}}
    assert figures("code,year,value\n2000,2019,5\n2001,2019,6\n") == {"_2000": {"2019": 5}, "_2001": {"2019": 6}}


@pytest.mark.parametrize(
    "text",
    [
        ",Men,,Women,\n,2019,2020,2019,2020\nx,1,2,3,4\n",
        ",2019,,2020,\n,Men,Women,Men,Women\nx,1,3,2,4\n",
        ",x,,y\n,Men,Women,Men\n2019,1,3\n2020,2,4\n",
        "x\n,Men,2019,1\n,,2020,2\n,Women,2019,3\n,,2020,4\n",
    ],
)
def test_labels_at_several_levels_are_joined(text):
    found = figures(text)
    assert (found["x_Men"], found["x_Women"]) == ({"2019": 1, "2020": 2}, {"2019": 3, "2020": 4})


@pytest.mark.parametrize(
    "text",
    [
        "series,description,unit,source,2019\nfY,'=GDP,bn,DST,1\n",
        "series,2019,2020,Unit,Source,Description\nfY,1,2,bn,DST,=GDP\n",
        "period,fY\ndescription,=GDP\nunit,bn\nsource,DST\n2019,1\n",
        "series,period,value,description,unit,source\nfY,2019,1,=GDP,bn,DST\n",
    ],
)
def test_description_unit_and_source_are_read_in_every_layout(text):
    assert bank_from(text).series == (SeriesInfo("fY", "=GDP", "bn", "DST"),)


def test_a_lone_series_with_no_header_is_named_after_its_file():
    assert figures('"1980M01";33.0\n"1980M02";33.3\n', "dir/prices 2.csv") == {
        "prices_2": {"1980M01": 33, "1980M02": 33.3}
    }


def test_a_thousand_or_a_decimal_is_settled_by_the_other_figures_or_by_a_setting():
    with pytest.raises(InputError, match=r'f.csv:2, column 2: 1.234 can mean 1.234 or 1234; .* decimal = "\."'):
        figures("year;x\n2019;1.234\n2020;987\n")
    assert figures("year;x\n2019;1.234\n", decimal=",") == {"x": {"2019": 1234}}
    assert figures("year;x\n2019;1.234\n", decimal=".") == {"x": {"2019": 1.234}}
    assert figures("year;x\n2019;1.234\n2020;0,5\n")["x"]["2019"] == 1234
    assert figures("year;x\n2019;1.234\n2020;0.5\n")["x"]["2019"] == 1.234
    assert figures("year;x\n2019;1,234\n") == figures("year,x\n2019,1.234\n") == {"x": {"2019": 1.234}}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "f.csv: the file is empty"),
        ("a,b\n1,2\n", "found no figures under or beside periods"),
        ("year,x\n2019,1\n2020,l2\n", r"f.csv:3, column 2: 'l2' is not a number"),
        ("year,x\n2019,1_0\n", "'1_0' is not a number"),
        ("year,x\n2019,1e999\n", "'1e999' is not a number"),
        ("year,x\n2019,#DIV/0!\n", "'#DIV/0!' is not a number"),
        ("year,x\n2O18,1\n2019,1\n2020,2\n", "f.csv:2: '2O18' is not a period"),
        (",2O18,2019,2020\nx,1,2,3\n", "f.csv:1: '2O18' is not a period"),
        (",2018,2019,20200\nx,1,2,3\n", "f.csv:1: '20200' is not a period"),
        ("date,x\n43831,1\n43862,2\n", "f.csv:2: '43831' is not a period"),
        ("year,x\n2019,1,5\n2020,2\n", "f.csv:2: 5 stands in a column with no name"),
        (",2019,2020\nx,1,5,2\n", "f.csv:2: 2 stands in a column with no period"),
        ("year,x\n2019,1\n2019,2\n", "x has two figures for 2019"),
        (",2019,2020\nx,1,2\nX,1,3\n", "f.csv:3: x has other figures at f.csv:2, as for 2020"),
        ('year,x\n2019,1\n2020,"2\n2021,3\n', "f.csv:3: a quote"),
        ("year,x,y\n2019,1,2\n2020,1", "f.csv:3: the file stops in the middle"),
        ("year\tx\n2019\t1,234\n", "can mean 1.234 or 1234"),
        ("date,x\n01/02/2020,1\n01/03/2021,2\n", "day first or month first"),
        ("date,x\n2020-01-01,1\n2020-01-02,2\n", "daily or weekly"),
        ("date,x\n202001,1\n202002,2\n", "quarters or months"),
        ("2019,2020\n2020,5\n", 'set layout = "rows" or "columns"'),
    ],
)
def test_a_wrong_or_ambiguous_file_is_refused_with_its_place(text, message):
    with pytest.raises(InputError, match=message):
        figures(text)


def test_an_incomplete_year_stays_missing():
    text = ",2019Q4,2020Q1,2020Q2,2020Q3,2020Q4,2021Q1,2021Q2,2021Q3,2021Q4\nx,9,1,2,3,6,1,,1,7\n"
    assert figures(text, aggregate="sum") == {"x": {"2020": 12}}
    assert figures(text, aggregate="average") == {"x": {"2020": 3}}
    assert figures(text, aggregate="last") == {"x": {"2019": 9, "2020": 6, "2021": 7}}


def test_months_become_quarters_and_half_years_become_years():
    months = ",2020M03,2020M04,2020M05,2020M06\nx,9,1,2,3\n"
    assert figures(months, frequency=Frequency.QUARTERLY, aggregate="sum") == {"x": {"2020Q2": 6}}
    assert figures(",2019H2,2020H1,2020H2\nx,9,1,2\n", aggregate="average") == {"x": {"2020": 1.5}}


def test_a_workbook_may_have_dates_text_figures_a_margin_and_a_sheet_of_notes():
    rows = [[], [None, "Title"], [None, "Date", "fY", "M"]]
    rows += [[None, datetime.date(2019, 1, 1), "2121,6", -1.5], [None, datetime.datetime(2020, 1, 1), 2070.2, "#N/A"]]
    assert figures(workbook(About=[["Made in 2021"], ["by", "us"]], Figures=rows), "f.xlsx") == CLEAN


def test_sheets_that_disagree_need_the_setting_sheet():
    content = workbook(Old=[[None, 2019], ["x", 1]], New=[[None, 2019], ["x", 2]])
    with pytest.raises(InputError, match=r"sheet New, cell B2: x has other figures at .*sheet Old, cell B2.*--sheet"):
        figures(content, "f.xlsx")
    assert figures(content, "f.xlsx", sheet="new") == {"x": {"2019": 2}}
    with pytest.raises(InputError, match=r"no sheet called Nev \(did you mean New"):
        figures(content, "f.xlsx", sheet="Nev")
