import numpy as np
import pytest

from adambank.databank.basis import basis_series
from adambank.databank.errors import InputError
from adambank.databank.iotable.aggregation import aggregate_tables
from adambank.databank.iotable.publications import files as readers
from adambank.databank.provenance import Origin, SeriesInfo, Status
from tests.databank.iotable.workbooks import FILES, files, workbook


@pytest.fixture
def aggregate(make_workspace):
    def run(files):
        workspace = make_workspace(files)
        return aggregate_tables(workspace, basis_series(workspace))

    return run


def test_a_cell_is_the_scaled_sum_of_its_rows_and_columns(aggregate):
    bank = aggregate(files(2000, 2001))
    assert bank["Xa_Va"].tolist() == [(10 + 11 + 20 + 21) / 2, (11 + 12 + 21 + 22) / 2]
    assert bank.value("Xn_C", 2000) == (33 + 34) / 2
    assert bank.value("Xn", 2000) == (30 + 31 + 32 + 33 + 34 + 35) / 2
    assert bank.value("E", 2000) == (15 + 25 + 35 + 45 + 55 + 65 + 75) / 2


def test_a_cell_knows_its_texts_and_where_it_was_read(aggregate):
    bank = aggregate(files(2000, 2001))
    assert bank.info("xa_va") == SeriesInfo("Xa_Va", "Output of farming to inputs to farming", "kroner", "Made up")
    assert bank.origins[bank.row("Xa_Va"), 1] == Origin("sources/io2001.xlsx", "IO", "C5:D6")
    assert bank.origins[bank.row("Xn_C"), 0] == Origin("sources/io2000.xlsx", "CP", "C7:D7")


def test_a_preliminary_year_gives_only_its_margins(aggregate):
    def without_cells(book):
        book["IO"]["C5"] = None

    bank = aggregate(files(2001) | {"sources/io2002.xlsx": workbook(2002, without_cells)})
    assert np.isnan(bank.value("Xn_E", 2002))
    assert bank.value("Xn", 2002) == (32 + 33 + 34 + 35 + 36 + 37) / 2
    assert [bank.status_of("Xn", year) for year in (2001, 2002)] == [Status.FINAL, Status.PRELIMINARY]


def test_rows_and_columns_are_found_by_code_wherever_they_stand(aggregate):
    def rearrange(book):
        sheet = book["IO"]
        sheet.move_range("A5:I5", rows=20)
        sheet.move_range("A7:I7", rows=-2)
        sheet.move_range("A25:I25", rows=-18)
        sheet["A7"] = 1000  # as Excel stores 01000 once it is edited
        sheet.insert_rows(1, 2)
        sheet.insert_cols(1)

    plain = aggregate(files(2000))
    moved = aggregate({"sources/io2000.xlsx": workbook(2000, rearrange)})
    assert (moved.names, moved.values.tolist()) == (plain.names, plain.values.tolist())
    assert moved.origins[moved.row("Xn_Vn"), 0].cells == "F7"


def test_a_workbook_that_was_edited_and_saved_without_excel_reads_the_same(aggregate):
    def edit(book):
        sheet = book["IO"]
        sheet["F2"], sheet["C5"], book["CP"]["B2"] = "Total\u00a0\nInput", "10,0", "=IO!B2"
        sheet["I5"], sheet["C14"], sheet["I14"] = "=SUM(F5:H5)", "=SUM(C5:C13)", "=SUM(I5:I13)"
        sheet.insert_cols(3)
        sheet.move_range("I1:I14", cols=-6)  # exports, to before the industries
        sheet.insert_rows(3)

    plain = aggregate(files(2000))
    edited = aggregate({"sources/io2000.xlsx": workbook(2000, edit)})
    assert (edited.names, edited.values.tolist()) == (plain.names, plain.values.tolist())


def test_a_file_is_parsed_once_for_each_content(aggregate, monkeypatch):
    parsed, read = [], readers.read_dst_workbook
    monkeypatch.setattr(readers, "read_dst_workbook", lambda content, name: parsed.append(name) or read(content, name))
    aggregate(files(2000))
    bank = aggregate({"sources/io2001.xlsx": workbook(2001)})
    assert parsed == ["sources/io2000.xlsx", "sources/io2001.xlsx"]
    assert bank["Xn_E"].tolist() == [17.5, 18]


def test_a_damaged_cache_is_made_again(aggregate, tmp_path):
    aggregate(files(2000))
    (entry,) = (tmp_path / "ws" / "bank" / "cache").glob("*.npz")
    entry.write_bytes(entry.read_bytes()[:200])
    assert aggregate({}).value("Xn_E", 2000) == 17.5


def setting(sheet, cell, value):
    return lambda book: book[sheet].__setitem__(cell, value)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda book: book.remove(book["DCP"]), "io2001.xlsx: this is not an input-output workbook: it lacks .* DCP"),
        (setting("CP", "B2", 1999), "io2001.xlsx: sheet IO is for 2001, but sheet CP is for 1999"),
        (setting("IO", "D6", "n.a."), "io2001.xlsx, sheet IO: the cell D6 is empty or not a number"),
        (setting("IO", "D6", "=C6+1"), "io2001.xlsx, sheet IO: the cell D6 is empty or not a number"),
        (setting("IO", "I6", None), "io2001.xlsx, sheet IO: the cell I6 is empty or not a number"),
        (setting("IO", "A6", "01000"), "io2001.xlsx, sheet IO: rows 5 and 6 both have the code 01000"),
        (setting("IO", "A6", "03000"), r"mappings/industries.csv: the code 03000 .* of sources/io2001.xlsx is lacking"),
        (setting("IO", "A3", None), "io2001.xlsx, sheet IO: this is not the expected table"),
        (lambda book: book["CP"].delete_rows(5), "io2001.xlsx, sheet CP: the row 01000 is lacking"),
    ],
)
def test_a_wrong_workbook_is_refused_with_its_place(aggregate, change, message):
    with pytest.raises(InputError, match=message):
        aggregate(files(2000) | {"sources/io2001.xlsx": workbook(2001, change)})


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ({"sources/io2003.xlsx": workbook(2003)}, "runs from 2000 to 2003, but lacks 2001, 2002"),
        ({"sources/copy.xlsx": workbook(2000)}, "this file and sources/copy.xlsx both hold the tables for 2000"),
        ({"sources/io2001.xlsx": workbook(2001)[:3000]}, "^sources/io2001.xlsx: "),
        ({"sources/io2001.xlsx": b""}, "^sources/io2001.xlsx: "),
        ({"mappings/industries.csv": "code,group\n01000,a\n1000,n\n"}, "csv:3: the code 1000 is also on line 2"),
        ({"mappings/industries.csv": "code,group\n01000,b\n"}, "csv:2: Xb is not among the rows of the table io"),
    ],
    ids=["gap", "twice", "cut short", "empty", "code twice", "unknown group"],
)
def test_wrong_files_are_refused_with_their_place(aggregate, more, message):
    with pytest.raises(InputError, match=message):
        aggregate(files(2000) | more)


def test_a_workspace_with_no_workbooks_says_where_they_go(aggregate):
    with pytest.raises(InputError, match=r"adambank.toml:8: found no tables in sources/\*.xlsx"):
        aggregate(FILES)


CELL_LIST = {
    "adambank.toml": """
[sources.cells]
files = "cells.csv"
format = "cells"
year = 1980

[tables.io]
source = "cells"
rows = "[xa, m]"
columns = "[xa, c]"
row_total = "{row}"
""",
    "sources/cells.csv": "row,column,value\nxa,c,7\nm,xa,2\nm,c,\nxa,total,7\n",
}


def test_a_listed_cell_with_no_value_is_missing_and_an_unlisted_one_does_not_exist(aggregate):
    bank = aggregate(CELL_LIST)
    assert set(bank.names) == {"xa", "xa_c", "m_xa", "m_c"}
    assert np.isnan(bank.value("m_c", 1980))
    assert bank.origins[bank.row("m_xa"), 0] == Origin("sources/cells.csv", "", "line 3")


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("xa,c,7\nXA,c,8", "cells.csv:3: the cell xa, c is also on line 2"),
        ("01,c,7\n1,c,8,1980.0", "cells.csv:3: the cell 1, c is also on line 2"),
        ("xa,c,7,1980Q1", "cells.csv:2: '1980Q1' is not a year"),
        (",c,7", "cells.csv:2: the cell needs both a row and a column"),
    ],
)
def test_a_wrong_list_of_cells_is_refused_with_its_line(aggregate, lines, message):
    with pytest.raises(InputError, match=message):
        aggregate(CELL_LIST | {"sources/cells.csv": f"row,column,value,year\n{lines}\n"})
