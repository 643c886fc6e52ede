"""Tables as other publishers lay them out. The figures are made up, but for those marked realdata."""

import gzip
import io

import numpy as np
import openpyxl
import pytest

from adambank.databank.basis import basis_series
from adambank.databank.errors import InputError
from adambank.databank.fetching.refresh import refresh
from adambank.databank.iotable.aggregation import aggregate_tables
from adambank.databank.provenance import Origin
from tests.databank.fetching.server import Table, server  # noqa: F401
from tests.databank.formats.reading import figures_of
from tests.databank.iotable.workbooks import FILES, files, workbook

TABLE = '[tables.t]\nsource = "io"\nrows = "[A01, A02]"\ncolumns = "[A01, A02]"\n'
EUROSTAT = "DATAFLOW,unit,stk_flow,prd_use,prd_ava,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\n" + "".join(
    f"ESTAT:X(1.0),MIO_NAC,{flow}:Flow,A0{column}:Product,A0{row}:Product,DK,2020,{size * (10 * row + column)},p\n"
    for flow, size in (("DOM", 1), ("IMP", 2))
    for row in (1, 2)
    for column in (1, 2)
)
CELLS = {"A01_A01": {"2020": 11}, "A01_A02": {"2020": 12}, "A02_A01": {"2020": 21}, "A02_A02": {"2020": 22}}


@pytest.fixture
def aggregate(make_workspace):
    def run(given):
        workspace = make_workspace(given)
        refresh(workspace)
        return aggregate_tables(workspace, basis_series(workspace))

    return run


def source(name, content, form, more="", table=TABLE):
    settings = f'[sources.io]\nfiles = "{name}"\nformat = "{form}"\n{more}\n{table}'
    return {"adambank.toml": settings, f"sources/{name}": content}


def sheet(title, rows):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.title = title
    for row in rows:
        book.active.append(row)
    book.save(content)
    return content.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "cell"),
    [
        ("io2020.csv", '"","A01","A02"\n"A01",11,12\n"A02",21,22\n', "C3"),
        (
            "io2020.csv",
            "A table\n\n;;A01;A02\n;;Farms;Woods\nA01;Farms;11,0;12,0\nA02;Woods;21,0;22,0\nSource: us\n",
            "D6",
        ),
        ("io2020.csv.gz", gzip.compress(b"from/to\tA02\tA01\nA02\t22\t21\nA01\t12\t11\n"), "B2"),
        ("io.xlsx", sheet("2020", [[None, None, "A01", "A02"], [None, "A01", 11, 12], [None, "A02", 21, 22]]), "D3"),
    ],
    ids=["plain", "labelled", "packed", "workbook"],
)
def test_a_matrix_is_read_by_its_codes(aggregate, name, content, cell):
    bank = aggregate(source(name, content, "matrix"))
    assert (figures_of(bank), bank.origins[bank.row("A02_A02"), 0]) == (CELLS, Origin(f"sources/{name}", "", cell))


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("io.csv", ",A01,A02\nA01,11,12\nA02,21,22\n", "the matrix has no year"),
        ("2020.csv", ",A01,A02\nA01,11,12\nA02,21\n", "the cell C3 is empty or not a number"),
        ("2020.csv", ",A01,A02\nA01,11,12\nA02,21,x\n", "cell C3: 'x' is not a number"),
        ("2020.csv", ",A01,A02\nA01,11,12\n,21,22\n", "the cell A3 is empty, so some figures have no code"),
        ("2020.csv", "A01,A02\nA01,11,12\nA02,21,22\n", "the cell C1 is empty, so some figures have no code"),
        ("2020.csv", ",A01,A02\nA01,11,12\nA01,21,22\n", "rows 2 and 3 both have the code A01"),
        ("2020.csv", ",A01,A02\nA01,11,12\n", "no row goes to A02"),
    ],
)
def test_a_wrong_matrix_is_refused_with_its_place(aggregate, name, content, message):
    with pytest.raises(InputError, match=message):
        aggregate(source(name, content, "matrix"))


def test_a_code_that_a_key_picks_must_be_in_the_matrix(aggregate):
    table = TABLE + 'row_keys = { A01 = "A01", A02 = "A02", A3 = "A02" }'
    with pytest.raises(InputError, match=r"adambank\.toml:9: the code A3 is not in sources/2020\.csv"):
        aggregate(source("2020.csv", ",A01,A02\nA01,11,12\nA02,21,22\n", "matrix", "", table))


def test_eurostats_list_may_have_lines_above_its_header(aggregate):
    text = "sep=,\nSymmetric input-output table\n" + EUROSTAT
    assert figures_of(aggregate(source("naio.csv", text, "cells", 'filter.stk_flow = "DOM"'))) == CELLS


def test_eurostats_list_is_read_through_a_filter(aggregate):
    bank = aggregate(source("naio.csv", EUROSTAT, "cells", 'filter = { stk_flow = "DOM" }'))
    assert (figures_of(bank), bank.origins[bank.row("A02_A01"), 0].cells) == (CELLS, "line 4")


def test_a_list_has_the_columns_that_the_settings_name(aggregate):
    text = "aar;til;fra;kr\n2020;A01;A01;11,0\n2020;A02;A01;12,0\n2020;A01;A02;21,0\n2020;A02;A02;22,0\n"
    names = 'cells = { row = "fra", column = "til", value = "kr", year = "aar" }'
    assert figures_of(aggregate(source("io.csv", text, "cells", names))) == CELLS


def test_sections_keep_a_lists_flows_apart(aggregate):
    table = """[tables.t]\nsource = "io"\nrows = "[X, M]"\ncolumns = "[V]"\ncolumn_keys = { A01 = "V", A02 = "V" }
row_keys = { DOM = { A01 = "X", A02 = "X" }, IMP = { A01 = "M" } }"""
    bank = aggregate(source("naio.csv", EUROSTAT, "cells", 'cells.section = "stk_flow"', table))
    assert figures_of(bank) == {"X_V": {"2020": 66}, "M_V": {"2020": 46}}


@pytest.mark.parametrize(
    ("text", "more", "message"),
    [
        (EUROSTAT, "", "mixes cells of stk_flow DOM, IMP; choose one with filter.stk_flow"),
        (EUROSTAT.replace("stk_flow", "flow"), "", "csv:6: the cell A01, A01 is also on line 2, with another flow"),
        (EUROSTAT, 'filter.stk_flow = "TOTAL"', "asks for stk_flow TOTAL, but it has DOM, IMP"),
        (EUROSTAT, 'filter.stk_flo = "DOM"', r"no column stk_flo \(did you mean stk_flow"),
        (EUROSTAT.replace("prd_ava", "fra"), "", "holds the rows, with cells.row"),
        (EUROSTAT[:-5], 'filter.stk_flow = "DOM"', "csv:9: the line has 8 cells, and the header 9"),
    ],
    ids=["mixture", "repeat", "no such code", "no such column", "no rows", "cut short"],
)
def test_a_list_that_does_not_give_one_table_is_refused(aggregate, text, more, message):
    with pytest.raises(InputError, match=message):
        aggregate(source("naio.csv", text, "cells", more))


def test_a_statbank_table_gives_one_bank_by_bulk_and_by_the_api(aggregate, server):  # noqa: F811
    """BULK leaves out the cell A02, A01 and the first year's previous prices, and JSON-stat has zeros there."""
    codes = {"A01": "Farms", "A02": "Woods"}
    variables = {"TILGANG2": codes, "ANVENDELSE": codes, "PRISENHED": {"V": "V", "Y": "Y"}}
    values = np.array([[11.0, 12], [0, 22]])[:, :, None, None] * np.array([[1, 2], [0, 3]])
    server.tables["NAIO"] = Table(variables | {"Tid": {"2019": "2019", "2020": "2020"}}, values)
    bulk = "TILGANG2;ANVENDELSE;PRISENHED;TID;INDHOLD\n" + "".join(
        f"A0{row + 1};A0{column + 1};{'VY'[price]};{2019 + year};{values[row, column, price, year]}\n"
        for row, column, price, year in np.argwhere(values).tolist()
    )
    table = f'cells.sheet = "PRISENHED"\n{TABLE}sheets = ["Y"]'
    by_bulk = aggregate(source("naio.csv", bulk, "cells", "", table))
    by_api = aggregate(
        {"adambank.toml": f'[sources.io]\ntable = "NAIO"\nurl = "{server.api}"\nformat = "cells"\n{table}'}
    )
    expected = {"A01_A01": {"2020": 33}, "A01_A02": {"2020": 36}, "A02_A01": {"2020": 0}, "A02_A02": {"2020": 66}}
    assert figures_of(by_bulk) == figures_of(by_api) == expected
    assert by_api.origins[by_api.row("A01_A02"), 1][1:] == ("Y", "A01 to A02")


def _renamed(names):
    def rename(book):
        for cell in (cell for own in book for row in own.iter_rows() for cell in row):
            cell.value = names.get(cell.value, cell.value)

    return rename


def test_a_workbook_may_have_danish_headings(aggregate):
    danish = {"From/To": "Fra/Til", "Danish production": "Dansk produktion", "Imports": "Import", "VAT": "Moms"}
    danish |= {"Primary Factors": "Primære inputs", "Industries": "Brancher", "Total": "I alt"}
    danish |= {"Input, purchasers prices": "Input/ endelig anvendelse i køberpriser", "Total Input": "Input i alt"}

    def translate(book):
        _renamed(danish)(book)
        book["Employment"].title = "Besk_timer"

    assert figures_of(aggregate(FILES | {"sources/io2000.xlsx": workbook(2000, translate)})) == figures_of(
        aggregate(files(2000))
    )


def test_a_workbook_may_have_codes_of_six_digits(aggregate):
    longer = {"01000": "010000", "02000": "020000", "10120": "100010"}
    given = dict(FILES)
    for old, new in longer.items():
        given = {
            name: text.replace(f"{old},", f"{new},").replace(f"{old} =", f"{new} =") for name, text in given.items()
        }
    bank = aggregate(given | {"sources/io2000.xlsx": workbook(2000, _renamed(longer))})
    assert figures_of(bank) == figures_of(aggregate(files(2000)))


def test_the_unit_in_a_workbooks_title_is_converted_or_refused(aggregate):
    def titled(title):
        return aggregate(FILES | {"sources/io2000.xlsx": workbook(2000, _renamed({"A table": title}))})

    titles = ("Table, 1000 DKK. Current prices", "Table, Mill. DKK. Current prices", "Tabel, mio. kr., løbende priser")
    assert [titled(title).value("Xn_E", 2000) for title in titles] == [17.5, 17_500, 17_500]
    with pytest.raises(InputError, match=r"sheet IO: the title 'Table, 1000 EUR' states another currency"):
        titled("Table, 1000 EUR")


@pytest.mark.realdata
def test_the_oecds_table_for_belgium_is_read(aggregate, shared):
    content = (shared / "data/agencies/oecd_io_belgium_2020.csv").read_bytes()
    table = """[tables.t]\nsource = "io"\nrows = "[a]"\ncolumns = "[a, f]"
row_keys = { TTL_01 = "a" }\ncolumn_keys = { D01 = "a", D02 = "f" }"""
    bank = aggregate(source("belgium_2020.csv", content, "matrix", "", table))
    assert figures_of(bank) == {"a_a": {"2020": 914.2}, "a_f": {"2020": 38.6}}  # OECD, input-output tables


@pytest.mark.realdata
def test_statbanks_extract_with_labels_is_read(aggregate, shared):
    content = (shared / "data/statbank-2026/extracts/NAIO1_3industries_1966-2022.csv").read_bytes()
    more = 'filter = { TILGANG1 = "Import inkl. told", PRISENHED = "Foregående års priser" }'
    table = """[tables.t]\nsource = "io"\nrows = "[a]"\ncolumns = "[a]"
row_keys = { 01000 = "a" }\ncolumn_keys = { 01000 = "a" }"""
    bank = aggregate(source("naio1.csv", content, "cells", more, table))
    assert (bank.span.first.year, bank.value("a_a", 1987)) == (1967, 570.071)  # Statistics Denmark, NAIO1
