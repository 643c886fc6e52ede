import math

import pytest

from adambank.databank.errors import InputError
from adambank.databank.provenance import Method, Origin, SeriesInfo, Status
from adambank.databank.settings.sources import SourceSettings
from adambank.databank.sources.series import read_series, read_source
from tests.databank.formats.reading import figures_of, workbook

ACCOUNTS = """"Accounts by price unit, transaction and time"

" "," ","2019","2020"
"Løbende priser"
" ","B.1*g GDP",10,11
" ","P.7 Imports",4,..
" ","P.71 Imports of goods",3,3.5
"Kædede værdier"
" ","B.1*g GDP",9,9.5
"""
QUARTERS = "period,x\n2019Q4,9\n2020Q1,1\n2020Q2,2\n2020Q3,3\n2020Q4,6\n2021Q1,5\n"


@pytest.fixture
def read(make_workspace):
    def read(settings, **files):
        folders = {name: "mappings" if name.startswith("map") else "sources" for name in files}
        named = {f"{folders[name]}/{'.'.join(name.rsplit('_', 1))}": content for name, content in files.items()}
        return read_series(make_workspace({"adambank.toml": settings, **named}))

    return read


def origin(bank, name, period):
    return bank.origins[bank.row(name), [str(one) for one in bank.span].index(str(period))]


def test_with_no_settings_the_files_are_read_as_banks(read):
    bank = read("", a_csv="period,fY\n2019,1\n", b_xlsx=workbook(S=[[None, 2019, 2020], ["U", 2, 3]]), README_txt="Hi")
    assert figures_of(bank) == {"fY": {"2019": 1}, "U": {"2019": 2, "2020": 3}}
    assert (bank.status_of("U", 2020), bank.step_of("U", 2020).method) == (Status.FINAL, Method.SOURCE)
    assert origin(bank, "fY", 2019) == Origin("sources/a.csv", "", "line 2")
    assert origin(bank, "U", 2020) == Origin("sources/b.xlsx", "S", "C2")


def test_a_workspace_with_no_series_gives_none(read):
    assert read("") is None


def test_a_source_credits_the_series_that_name_no_source(read):
    text = "series,description,unit,source,2019\na,First,bn,AMECO,1\nb,,,,2\n"
    bank = read('[sources.s]\nfiles = "*.csv"\ncredit = "DST"', a_csv=text)
    assert bank.series == (SeriesInfo("a", "First", "bn", "AMECO"), SeriesInfo("b", "", "", "DST"))


@pytest.mark.parametrize("row", ["B.1*g GDP | Kædede værdier", "KÆDEDE  værdier|b.1*g", "*gdp | kæd*"])
@pytest.mark.parametrize("text", [ACCOUNTS, ACCOUNTS.replace("æ", "\ufffd")])
def test_a_row_is_found_by_label_code_or_pattern_even_with_lost_letters(read, row, text):
    bank = read(f'[sources.s]\nfiles = "a.csv"\nseries = {{ fY = "{row}" }}', a_csv=text)
    assert figures_of(bank) == {"fY": {"2019": 9, "2020": 9.5}}


def test_a_mapping_scales_and_sums_rows_and_a_missing_term_leaves_the_sum_missing(read):
    mapping = "Series;Row;Scale;Unit\nY;B.1*g | løbende*;;m DKK\nMs;P.7;;\nMs;P.71;-1000;\n"
    bank = read(
        '[sources.s]\nfiles = "a.csv"\nscale = 1000\nmapping = "mappings/map.csv"', a_csv=ACCOUNTS, map_csv=mapping
    )
    assert figures_of(bank) == {"Y": {"2019": 10000, "2020": 11000}, "Ms": {"2019": 1000}}
    assert (bank.info("Y").unit, str(bank.step_of("Ms", 2019).place)) == ("m DKK", "mappings/map.csv:3")
    assert origin(bank, "Ms", 2019).cells == "lines 6-7"


def test_a_mark_for_missing_is_no_scale(read):
    with pytest.raises(InputError, match=r"map.csv:2: scale: '-' is not a number"):
        read('[sources.s]\nfiles = "a.csv"\nmapping = "map.csv"', a_csv=ACCOUNTS, map_csv="series;row;scale\nM;P.7;-")


def test_brackets_in_a_pattern_are_part_of_the_name(make_workspace):
    workspace = make_workspace({"adambank.toml": "", "sources/På år [2].csv": "", "sources/på år 2.csv": ""})
    assert [path.name for path in workspace.source_files("på år [2].*")] == ["På år [2].csv"]


def test_a_mapped_figure_names_its_cell(read):
    rows = [["Title"], [None, "Year", "P.7 Imports"], [None, 2019, 1], [None, 2020, 2]]
    bank = read('[sources.s]\nfiles = "a.xlsx"\nseries = { M = "P.7" }', a_xlsx=workbook(S=rows))
    assert origin(bank, "M", 2020) == Origin("sources/a.xlsx", "S", "C4")


def test_a_scaled_series_does_not_keep_the_files_unit(read):
    bank = read('[sources.s]\nfiles = "a.csv"\nscale = 1000', a_csv="series,unit,2019\nY,bn DKK,1.5\n")
    assert (bank.value("Y", 2019), bank.info("Y").unit) == (1500, "bn DKK x 0.001")


@pytest.mark.parametrize(
    ("mapping", "message"),
    [
        ("Y,B.1*g", r"map.csv:2: 'B.1\*g' fits 2 rows"),
        ("Y,P.7 Import", r"map.csv:2: sources/a.csv has no row 'P.7 Import' for Y \(did you mean 'P.7 Imports'"),
        ("Y,P.7\nY,P.9", "map.csv:3: sources/a.csv has no row 'P.9'"),
        ("Y,P.7\nY,p.7 imports", "map.csv:3: Y would count this row twice"),
        ("f Y,P.7", "map.csv:2: 'f Y' is not a series name"),
        ("Y,", "map.csv:2: Y has no row"),
        ("Y,P.7,median", "map.csv:2: aggregate is 'median'"),
    ],
)
def test_a_wrong_mapping_is_refused_with_its_line(read, mapping, message):
    with pytest.raises(InputError, match=message):
        read(
            '[sources.s]\nfiles = "a.csv"\nmapping = "map.csv"',
            a_csv=ACCOUNTS,
            map_csv=f"series,row,aggregate\n{mapping}",
        )


def test_only_whole_years_are_aggregated_and_they_name_all_their_cells(read):
    rows = [[None, "2020K1", "2020K2", "2020K3", "2020K4"], ["y", 1, 1, 1, 1]]
    bank = read('[sources.s]\nfiles = "*"\naggregate = "Sum"', a_csv=QUARTERS, b_xlsx=workbook(S=rows))
    assert (str(bank.span), figures_of(bank)) == ("2020", {"x": {"2020": 12}, "y": {"2020": 4}})
    assert (origin(bank, "x", 2020).cells, origin(bank, "y", 2020).cells) == ("lines 3-6", "B2:E2")
    assert "the sum of its quarterly figures" in bank.step_of("x", 2020).text


def test_the_frequency_is_the_files_own_unless_the_setting_says_otherwise(read):
    assert str(read("", a_csv=QUARTERS).span) == "2019Q4-2021Q1"
    with pytest.raises(InputError, match=r"a\.csv: the series are quarterly, but the bank is annual; set aggregate"):
        read('frequency = "annual"')
    with pytest.raises(InputError, match=r"quarterly, but the bank is monthly$"):
        read('frequency = "monthly"')


def test_series_of_another_frequency_in_the_same_file_are_noted(read):
    bank = read('frequency = "quarterly"', a_csv="series,period,value\nx,2020,1\nx,2020Q1,2\ny,2020,3\n")
    assert figures_of(bank) == {"x": {"2020Q1": 2}}
    assert bank.notes == ("sources/a.csv: left out the annual series x, y",)


def test_two_sources_for_one_figure_are_an_error_unless_the_later_overrides(read):
    settings = '[sources.old]\nfiles = "a.csv"\n[sources.new]\nfiles = "b.csv"\n'
    files = {"a_csv": "period,x\n2018,1\n2019,2\n2020,3\n", "b_csv": "period,X\n2019,20\n2020,\n2021,40\n"}
    with pytest.raises(InputError, match=r"b.csv:2: X in 2019 is also given by sources/a.csv:2; .* \[sources.new\]"):
        read(settings, **files)
    bank = read(settings + "overrides = true")
    assert figures_of(bank) == {"x": {"2018": 1, "2019": 20, "2020": 3, "2021": 40}}
    assert [origin(bank, "x", year).file for year in (2019, 2020)] == ["sources/b.csv", "sources/a.csv"]


def test_the_files_of_a_source_may_each_hold_some_years_or_series(read):
    settings = '[sources.s]\nfiles = "*.csv"\nseries = { Y = "gdp", M = "imports" }'
    bank = read(settings, a_csv=",2019\ngdp,1\n", b_csv=",2020\ngdp,2\nimports,3\n")
    assert (bank["Y"].tolist(), math.isnan(bank.value("M", 2019))) == ([1, 2], True)


def test_a_file_is_parsed_once_for_each_content_and_setting(read, monkeypatch):
    settings = '[sources.s]\nfiles = "a.csv"\ndecimal = "{}"'
    assert read(settings.format("."), a_csv="year;x\n2019;1.234\n").value("x", 2019) == 1.234
    assert read(settings.format(",")).value("x", 2019) == 1234
    assert read(settings.format(","), a_csv="year;x\n2019;1.235\n").value("x", 2019) == 1235
    monkeypatch.setattr("adambank.databank.sources.parsed.read_blocks", None)
    assert read(settings.format(",")).value("x", 2019) == 1235


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ('files = "none.csv"', "adambank.toml:2: found no file sources/none.csv"),
        ('files = "a.csv"\nmapping = "none.csv"', "adambank.toml:3: there is no file none.csv in mappings/"),
        ('credit = "DST"', "give either `files`"),
        ('table = "NAN1"', "needs `series` or `mapping`"),
        ('files = "a.csv"\nretries = 1', "`retries` does not apply to a file of series"),
        ('files = "a.csv"\nencoding = "klingon"', "no encoding called klingon"),
    ],
)
def test_a_wrong_source_is_refused(read, settings, message):
    with pytest.raises(InputError, match=message):
        read(f"[sources.s]\n{settings}", a_csv=QUARTERS)


@pytest.mark.realdata
@pytest.mark.parametrize(
    "file", ["NAN1_vintage2019.xlsx", "NAN1_vintage2024apr_chained.csv", "statbank_web_comma_NAN1_damaged_encoding.csv"]
)
def test_one_mapping_finds_gdp_in_each_download_of_the_national_accounts(make_workspace, shared, file):
    workspace = make_workspace({f"sources/{file}": (shared / "data/statbank" / file).read_bytes()})
    settings = SourceSettings(files=file, series={"fY": "B.1*g | 2010-priser, kædede værdier, (mia. kr.)"})
    assert read_source(workspace, settings).value("fY", 2010) == 1810.9  # Statistics Denmark, NAN1
