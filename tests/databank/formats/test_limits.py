import tracemalloc

import openpyxl
import pytest

from adambank.databank.errors import InputError
from adambank.databank.formats.excel.workbook import read_workbook
from adambank.databank.formats.files import read_bank
from tests.databank.formats.oversized import CASES

MEMORY_CAP = 150_000_000


@pytest.mark.parametrize("name", CASES)
def test_a_file_past_a_limit_is_refused_before_its_memory_is_taken(tmp_path, monkeypatch, name):
    make, words = CASES[name]
    make(tmp_path / name)
    monkeypatch.setattr("python_calamine.CalamineWorkbook", None)  # its memory is not traced, so it must not start
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match=f"{name}.*limit of.*{words}"):
            read_bank(tmp_path / name)
        assert tracemalloc.get_traced_memory()[1] < MEMORY_CAP
    finally:
        tracemalloc.stop()


def test_a_far_cell_that_is_only_formatted_does_not_count(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"] = 1
    book.active["XFD100000"].number_format = "0.0"
    book.save(tmp_path / "f.xlsx")
    assert read_workbook((tmp_path / "f.xlsx").read_bytes(), "f.xlsx") == {"Sheet": [[1]]}
