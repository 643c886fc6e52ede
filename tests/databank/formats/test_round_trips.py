import math
import subprocess
import sys

import numpy as np
import openpyxl
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.formats.files import read_bank, read_blocks, write_bank, write_banks
from adambank.databank.formats.naming import bank_of
from adambank.databank.periods import Span
from adambank.databank.provenance import SeriesInfo
from tests.databank.formats.reading import bank_from, figures_of

# Names that are also headings or marks for missing, and figures that are also years or thousands.
NAMES = ["fY", "M", "NA", "tid", "year", "quarter", "value", "unit", "name", "total", "note", "a_rather_long_name_x"]
FIGURES = st.one_of(
    st.sampled_from([math.nan, 0.0, 1.234, 2.019, 2.021, 2019.0, 2020.0, 2021.0, 202001.0]),
    st.floats(1e-30, 1e14).flatmap(lambda size: st.sampled_from([size, -size])),
)
TEXTS = SeriesInfo("fY", '=SUM(A1), "kædede"; <b>', "+mia. kr.", "http://dst.dk")


@st.composite
def banks(draw):
    first, length = draw(st.sampled_from(["2019", "2019Q4", "2019M11"])), draw(st.integers(1, 7))
    names = draw(st.lists(st.sampled_from(NAMES), min_size=1, max_size=4, unique=True))
    rows = {name: draw(st.lists(FIGURES, min_size=length, max_size=length)) for name in names}
    return Bank.from_dict(first, {**rows, "last": [0.1 + 0.2] * length})


@pytest.mark.parametrize("name", ["b.csv", "gekko.csv", "b.xlsx", "b.prn", "b.gbk", "b.tsd", "b.parquet"])
@settings(max_examples=40)
@given(bank=banks())
def test_a_bank_comes_back_as_it_was_written(tmp_path_factory, name, bank):
    path = tmp_path_factory.getbasetemp() / name
    write_banks([bank], path, gekko=name == "gekko.csv")
    for back in (read_bank(path), bank_from(path.read_bytes(), name)):
        assert (back.names, back.span) == (bank.names, bank.span)
        np.testing.assert_allclose(back.values, bank.values, rtol=5e-9 if name == "b.tsd" else 0)


@pytest.mark.parametrize(
    ("name", "kept"),
    [
        ("b.xlsx", TEXTS),
        ("b.gbk", TEXTS),
        ("b.parquet", TEXTS),
        ("b.tsd", SeriesInfo("fY", TEXTS.description, "", TEXTS.source)),
    ],
)
def test_descriptions_are_kept_as_far_as_the_format_can(tmp_path, name, kept):
    write_bank(Bank.of(Span.parse(2019, 2020), [TEXTS], [1, 2]), tmp_path / name)
    assert read_bank(tmp_path / name).series == (kept,)


def test_a_description_that_looks_like_a_formula_is_text_in_a_workbook(tmp_path):
    write_bank(Bank.of(Span.parse(2019, 2020), [TEXTS], [1, math.nan]), tmp_path / "b.xlsx")
    book = openpyxl.load_workbook(tmp_path / "b.xlsx")
    assert list(book["Data"].values) == [(None, 2019, 2020), ("fY", 1, None)]
    assert [(cell.data_type, cell.hyperlink) for cell in book["Series"][2]] == [("s", None)] * 4
    assert book["Series"]["B2"].value == TEXTS.description


def test_csv_has_a_column_of_periods_and_empty_cells_for_missing(tmp_path):
    write_bank(Bank.from_dict("2020Q4", {"inf": [0.1, math.nan], "nan": [math.inf, -2e-20]}), tmp_path / "b.csv")
    assert (tmp_path / "b.csv").read_text(encoding="utf-8") == "period,inf,nan\n2020Q4,0.1,\n2021Q1,,-2e-20\n"


def test_parquet_is_exchanged_with_pandas(tmp_path):
    write_bank(Bank.from_dict(2019, {"x": [1.5, 2]}), tmp_path / "b.parquet")
    assert pd.read_parquet(tmp_path / "b.parquet").to_dict("list") == {"period": ["2019", "2020"], "x": [1.5, 2]}
    expected = {"x": {"2020Q1": 1, "2020Q2": 2}}
    for frame in (
        pd.DataFrame({"x": [1, 2]}, pd.date_range("2020-01-01", periods=2, freq="QS")),
        pd.DataFrame({"x": [1, 2]}, pd.period_range("2020Q1", periods=2, freq="Q")),
        pd.DataFrame({"series": ["x", "x"], "period": ["2020Q1", "2020Q2"], "value": [1, 2]}),
    ):
        assert figures_of(bank_from(frame.to_parquet(), "b.parquet")) == expected


def test_reading_and_writing_csv_and_excel_import_nothing_heavy(tmp_path):
    code = (
        "import sys; from adambank.databank.bank import Bank\n"
        "from adambank.databank.formats.files import read_bank, write_bank\n"
        "for name in ('b.csv', 'b.xlsx'): write_bank(Bank.from_dict(2020, {'x': [1]}), name); read_bank(name)\n"
        "print(*{'pandas', 'pyarrow', 'pydantic', 'httpx'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, encoding="utf-8").strip() == ""


@pytest.mark.parametrize("name", ["b.csv", "b.xlsx", "b.prn", "b.gbk", "b.tsd", "b.parquet"])
def test_a_damaged_file_is_read_or_refused_but_never_crashes(tmp_path, name):
    write_bank(Bank.of(Span.parse("2019Q1", "2020Q4"), [TEXTS, SeriesInfo("b")], np.arange(16) / 3), tmp_path / name)
    whole, random, refused = (tmp_path / name).read_bytes(), np.random.default_rng(1), 0
    for at in random.integers(len(whole), size=60):
        for content in (whole[:at], whole[:at] + random.bytes(2) + whole[at + 2 :]):
            try:
                bank_of(read_blocks(content, name), name)
            except InputError as error:
                assert str(error).startswith(name)
                refused += 1
    assert refused > 30
