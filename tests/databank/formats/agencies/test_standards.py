import gzip
import io
import zipfile

import pytest

from adambank.databank.errors import InputError
from adambank.databank.formats.containers.archives import unpack
from adambank.databank.formats.files import read_bank, read_blocks
from adambank.databank.formats.naming import bank_of
from adambank.databank.formats.recognition import recognise
from adambank.databank.periods import Frequency
from tests.databank.formats.reading import bank_from, figures, figures_of, workbook

SDMX_1 = """DATAFLOW,LAST UPDATE,freq,unit,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG,CONF_STATUS
ESTAT:X(1.0),23/10/23 11:00:00,A,CP_MEUR,DK,2020,1.5,b,
ESTAT:X(1.0),23/10/23 11:00:00,A,CP_MEUR,DK,2021,2.5,ep,
ESTAT:X(1.0),23/10/23 11:00:00,A,CP_MEUR,DK,2022,3.5,f,
"""
SDMX_2 = """STRUCTURE,STRUCTURE_ID,STRUCTURE_NAME,ACTION,REF_AREA,Area,TIME_PERIOD,Time,OBS_VALUE,Value,\
OBS_STATUS,Status,UNIT_MEASURE,Unit,UNIT_MULT,Multiplier
DATAFLOW,X:Y(1.0),Accounts,I,DNK,Denmark,2020,,1.5,,B,Break,EUR,Euro,6,Millions
DATAFLOW,X:Y(1.0),Accounts,I,DNK,Denmark,2021,,2.5,,P,Provisional,EUR,Euro,6,Millions
DATAFLOW,X:Y(1.0),Accounts,I,DNK,Denmark,2022,,3.5,,F,Forecast,EUR,Euro,6,Millions
"""
JOINED = """STRUCTURE[|];STRUCTURE_ID;ACTION;FREQ: Frequency;GEO: Area;TIME_PERIOD: Time;OBS_VALUE;OBS_STATUS: Status
dataflow;X:Y(1.0): Accounts;I;A: Annual;DK: Denmark;2020-12-31;1,5;B: Break
dataflow;X:Y(1.0): Accounts;I;A: Annual;DK: Denmark;2021-12-31;2,5;E: Estimated
dataflow;X:Y(1.0): Accounts;I;A: Annual;DK: Denmark;2022-12-31;3,5;F: Forecast
"""
OECD_STAT = """"LOCATION","Country","TIME","Year","Unit Code","Unit","PowerCode Code","PowerCode","Value",\
"Flag Codes","Flags"
"DNK","Denmark","2020","2020","DKK","Krone","6","Millions",1.5,"B","Break"
"DNK","Denmark","2021","2021","DKK","Krone","6","Millions",2.5,"E","Estimated value"
"DNK","Denmark","2022","2022","DKK","Krone","6","Millions",3.5,"F","Forecast"
"""
TSV = "freq,unit,geo\\TIME_PERIOD\t2022 \t2021 \t2020 \t2019 \nA,PC,DK\t3.5 f\t2.5 p\t1.5 bu\t: @C\n"
JSON_STAT = """{"version": "2.0", "class": "collection", "link": {"item": [{"class": "dataset", "label": "T",
"id": ["geo", "time"], "size": [1, 4], "value": [0, 1.5, 2.5, 3.5], "status": ["..", "b", "p|C", "f"], "dimension":
{"geo": {"category": {"index": ["DK"]}}, "time": {"category": {"index": ["2019", "2020", "2021", "2022"]}}}}]}}"""
EUROSTAT_SHEET = [
    ["Data extracted on 30/12/2024 10:00:00 from [ESTAT]"],
    [],
    ["Unit of measure [UNIT]", None, "Million euro [MEUR]"],
    [],
    ["TIME", None, "2020", None, "2021", None, "2022", None],
    ["GEO (Codes)", "GEO (Labels)"],
    ["DK", "Denmark", 1.5, "b", 2.5, "p", 3.5, "f"],
    [],
    ["Observation flags:"],
    ["p", "provisional"],
]
WEO = """ISO\tWEO Subject Code\tCountry\tSubject Descriptor\tUnits\tScale\t2019\t2020\t2021\tEstimates Start After
DNK\tNGDP\tDenmark\tOutput\tNational currency\tBillions\tn/a\t2,326.592\t2,400.000\t2020

International Monetary Fund, World Economic Outlook Database, April 2021
"""
WORLD_BANK = """"Data Source","World Development Indicators",

"Last Updated Date","2024-12-16",

"Country Name","Country Code","Indicator Name","Indicator Code","2020","2021",
"Denmark","DNK","GDP (current US$)","NY.GDP","1.5","",
"""
PX = 'MATRIX="T";STUB="a";HEADING="time";VALUES("a")="x","y";{};DATA=\n{};'


def zipped(**files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in files.items():
            archive.writestr(f"{name}.csv", text)
    return content.getvalue()


@pytest.mark.parametrize(
    ("content", "file", "kind", "name", "unit"),
    [
        (SDMX_1, "f.csv", "SDMX-CSV 1", "A_CP_MEUR_DK", "million CP_MEUR"),
        (
            "Saved in 2024\n\n" + SDMX_1.replace("OBS_", "obs_"),
            "f.csv",
            "SDMX-CSV 1",
            "A_CP_MEUR_DK",
            "million CP_MEUR",
        ),
        (SDMX_2, "f.txt", "SDMX-CSV 2", "DNK", "million Euro"),
        (JOINED, "f.csv", "SDMX-CSV 2", "A_DK", ""),
        (OECD_STAT, "f.csv", "OECD list", "DNK", "million Krone"),
        (gzip.compress(TSV.encode()), "f.gz", "Eurostat TSV", "A_PC_DK", "PC"),
        (JSON_STAT, "reply", "JSON-stat", "T_DK", ""),
        (
            workbook(Structure=[["Time", "2020"]], One=EUROSTAT_SHEET),
            "f.xlsx",
            "Eurostat workbook",
            "MEUR_DK",
            "Million euro",
        ),
    ],
    ids=["sdmx1", "titled", "sdmx2", "joined", "oecd", "tsv", "json", "xlsx"],
)
def test_dimensions_name_a_series_and_flags_give_its_status(content, file, kind, name, unit):
    content = content.encode() if isinstance(content, str) else content
    assert recognise(unpack(content, file)[0]).name == kind
    bank, notes = bank_of(read_blocks(content, file), file)
    assert figures_of(bank) == {name: {"2020": 1.5, "2021": 2.5, "2022": 3.5}}
    assert [str(bank.status_of(name, year)) for year in (2020, 2021, 2022)] == ["final", "preliminary", "projected"]
    assert (str(bank.last_data), bank.info(name).unit) == ("2021", unit)
    assert f"{file} flags a break in {name} (2020)" in notes


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (zipped(API_NY=WORLD_BANK, Metadata_Country='"Country Code"\n"DNK"\n'), {"NY_GDP_DNK": {"2020": 1.5}}),
        (
            "Country Code,Series Code,2020 [YR2020]\nDNK,NY.GDP,1.5\n,,\nLast Updated: 1/2/2022,,\n",
            {"NY_GDP_DNK": {"2020": 1.5}},
        ),
        ("Time,Time Code,Country Code,GDP [NY.GDP]\n2020,YR2020,DNK,1.5\n", {"NY_GDP_DNK": {"2020": 1.5}}),
        ('"DATE","TIME PERIOD","Output (X.Q.U2)"\n"2020-03-31","2020Q1","1.5"\n', {"X_Q_U2": {"2020Q1": 1.5}}),
        (
            '"Title","Output"\n"CDID","ABCD"\n"Next release","14 March 2025"\n"2020 JAN","1.5"\n',
            {"ABCD": {"2020M01": 1.5}},
        ),
        ('"Title"\n\n"a";"2020 Men";"2021 Men"\n"x";1.500;"-"\n', {"x_Men": {"2020": 1.5, "2021": 0}}),
        (
            PX.format('VALUES("time")="2020";CODES("a")="-1","1";NOTE="In";\n"parts"', "1 2"),
            {"T_minus_1": {"2020": 1}, "T_1": {"2020": 2}},
        ),
        (PX.format('VALUES("time")="2020TIV";KEYS("a")=VALUES', '"y",2'), {"T_x": {}, "T_y": {"2020Q4": 2}}),
        (
            PX.format('VALUES("time")="Jan 2020","Jan 2021";CODES("time")="202001","202101"', '1 2 ".." 4'),
            {"T_x": {"2020M01": 1, "2021M01": 2}, "T_y": {"2021M01": 4}},
        ),
        (
            PX.format('VALUES("time")="a","b";TIMEVAL("time")=TLIST(M1,"202012"-"202101")', '1 2 ".." 4'),
            {"T_x": {"2020M12": 1, "2021M01": 2}, "T_y": {"2021M01": 4}},
        ),
    ],
    ids=range(10),
)
def test_a_standard_is_known_by_its_content(text, expected):
    assert figures(text) == expected


def test_the_outlook_is_text_in_spite_of_its_name_and_says_where_its_data_end():
    bank = bank_from(WEO.encode("utf-16-le"), "WEO.xls")
    assert figures_of(bank) == {"DNK_NGDP": {"2020": 2326.592, "2021": 2400}}
    assert (str(bank.last_data), bank.series[0].unit) == ("2020", "billion National currency")


def test_a_quarterly_series_in_a_monthly_file_from_fred_keeps_its_frequency():
    text = "observation_date,GDP,U\n" + "".join(f"2020-0{n}-01,{n if n % 3 == 1 else ''},{n}\n" for n in range(1, 7))
    assert figures(text, frequency=Frequency.QUARTERLY, aggregate="average") == {
        "GDP": {"2020Q1": 1, "2020Q2": 4},
        "U": {"2020Q1": 2, "2020Q2": 5},
    }
    assert bank_from(text).names == ("U",)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (SDMX_1[:-8], "f.csv:4: this line has 6 cells"),
        (SDMX_1.replace("2.5", "2.x"), "f.csv:3: '2.x' is not a number"),
        (SDMX_1.replace("2021", "2020"), "two figures for 2020"),
        (SDMX_1.replace("2021", "2021-T2"), "f.csv:3: '2021-T2' is not a year"),
        (SDMX_2.replace(",I,", ",D,"), "f.csv:2: this line deletes"),
        (SDMX_2.replace("6,Millions", "3,Thousands", 1), "million Euro here, but thousand Euro above"),
        (gzip.compress(TSV.encode())[:-5], "not a whole .gz file"),
        (zipped(), "holds no file that can be read"),
    ],
    ids=range(8),
)
def test_a_damaged_or_doubtful_file_is_refused(content, message):
    with pytest.raises(InputError, match=message):
        figures(content, "f.zip" if content[:2] == b"PK" else "f.csv")


def test_a_gz_file_is_unpacked_only_up_to_the_limit(monkeypatch):
    monkeypatch.setattr("adambank.databank.formats.limits.UNPACKED_BYTES", 1000)
    with pytest.raises(InputError, match="unpacks to more than the limit"):
        figures(gzip.compress(b" " * 1001), "f.csv.gz")


@pytest.mark.realdata
@pytest.mark.parametrize(
    ("file", "ending", "period", "figure"),
    [  # The figures are those of the agency that the file is named after.
        ("agencies/eurostat_nama_10_gdp_flags.csv", "France_Current_prices_million_euro", "2017", 2291705),
        ("agencies/eurostat_sdg_08_10.tsv", "CLV10_EUR_HAB_B1GQ_AL", "2008", 2850),
        ("agencies/eurostat_gov_10dd_sdmx.csv", "EA19", "2014", -2.5),
        ("agencies/eurostat_une_rt_a.xlsx", "Hungary", "2009", 9.7),
        ("agencies/eurostat_une_rt_a_time_down.xlsx", "Denmark", "2023", 5.1),
        ("agencies/ecb_portal_monthly.csv", "ILM_M", "1999M03", 430515),
        ("agencies/imf_weo.xls", "Output_gap", "1981", -4.276),
        ("agencies/worldbank_databank.csv", "AFG", "1960", 537777811.111111),
        ("agencies/ons_abmi.csv", "ABMI", "2023", 2536090),
        ("agencies/oecd_debt_sdmx.csv", "LVA_GGD", "2007", 14.003),
        ("agencies/ine_epa.px", "Ambos_sexos_Total_Activos", "2005Q2", 20839.6),
        ("agencies/pxr_example5.px", "SE_Y30_ED3_4", "2010", 50.46),
    ],
)
def test_real_downloads_read_to_their_figures(shared, file, ending, period, figure):
    bank = read_bank(shared / "data" / file)
    assert [bank.value(name, period) for name in bank.names if ending in name] == [figure]


@pytest.mark.realdata
@pytest.mark.parametrize(
    ("number", "names"), [(1, {"x__a_b__c", "x__a__b_c"}), (2, {"q__a", "q_a"}), (3, {"q__a", "q_a"})]
)
def test_an_element_of_gekko_s_array_is_not_the_series_with_a_like_name(shared, number, names):
    assert names <= set(read_bank(shared / "data" / "formats" / f"gekko_arrays_{number}.gbk").names)
