"""Gekko's formats, against files put together by hand from their description."""

import io
import math
import struct
import zipfile

import pytest

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.formats.files import read_bank, read_blocks, write_bank
from adambank.databank.formats.gekko.wire import Message, encode, fields
from adambank.databank.periods import Frequency, Span
from adambank.databank.provenance import SeriesInfo
from tests.databank.formats.reading import bank_from, figures, figures_of

TSD = (
    "fY              Gross domestic product\r\n"
    "                DST             01/01/0000002019030120210101Q  0\r\n"
    " 1.50000000E+00-2.00000000E+03-3.00000000E-40 1.00000000E+15            NaN\r\n"
    "\r\n"
    " 6.00000000E+00 7.00000000E+00\r\n"
)


def gbk(version, data, member="databank.data"):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("DatabankInfo.xml", f'<DatabankInfo databankVersion="{version}"/>' if version else "<a/>")
        archive.writestr(member, data)
    return content.getvalue()


def doubles(*values):
    return struct.pack(f"<{len(values)}d", *values)


def series(name, values, index=0, frequency=0, more=()):
    data = encode((1, doubles(*values)), (2, encode((1, 2020), (2, 1))), (3, index))
    return encode((1, encode((2, frequency), (3, name), (5, data), *more)))


def entries(**variables):
    return encode(*((1, encode((1, key), (2, variable))) for key, variable in variables.items()))


def test_tsd_figures_are_cut_by_position():
    bank = bank_from(TSD.replace("fY  ", "fY\0\0"), "f.tsd")
    assert bank.series == (SeriesInfo("fY", "Gross domestic product", "", "DST"),)
    assert figures_of(bank) == {"fY": {"2019Q3": 1.5, "2019Q4": -2000, "2020Q1": 0, "2020Q4": 6, "2021Q1": 7}}
    assert read_blocks(TSD.encode(), "f.tsd")[0].lines.tolist() == [[3, 3, 3, 3, 3, 5, 5]]


def test_tsd_is_written_in_its_columns(tmp_path):
    write_bank(Bank.from_dict("2019M12", {"x": [-1.5, math.nan, 1e-100, 1e99]}), tmp_path / "f.tsd")
    name, dates, data = (tmp_path / "f.tsd").read_text(encoding="utf-8").splitlines()
    assert (name, dates[32:40], dates[44:52], dates[52:60], dates[60]) == ("x", "01/01/00", "20191201", "20200301", "M")
    assert data == "-1.50000000E+00 1.00000000E+15 0.00000000E+00 1.00000000E+15"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TSD[:-17], "f.tsd:2: fY runs over 2019Q3-2021Q1, but has 6"),
        (TSD[:-5], "f.tsd:5: .* cut"),
        ("a\nb\n", "not a .tsd"),
    ],
)
def test_a_cut_tsd_file_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        figures(text, "f.tsd")


def test_the_anchor_of_a_gbk_series_may_lie_anywhere():
    data = entries(a=series("a!a", [math.nan, 1, 2], index=2), b=series("b!a", [3], index=-2))
    assert figures(gbk("1.2", data), "f.gbk") == {"a": {"2019": 1, "2020": 2}, "b": {"2022": 3}}


def test_gbk_arrays_become_series_and_scalars_are_named_as_left_out(tmp_path):
    element = encode((1, encode((1, encode((1, "nz"), (1, "dk"))), (2, series("", [5])))))
    array = series("x!a", [], more=[(1, encode((1, "output"))), (8, element), (10, 3)])
    data = entries(**{"x!a": array, "%v": encode((2, b"")), "d!d": series("d!d", [1], frequency=5)})
    (tmp_path / "f.gbk").write_bytes(gbk("1.2", data))
    bank = read_bank(tmp_path / "f.gbk")
    assert (figures_of(bank), bank.series[0].description) == ({"x_nz_dk": {"2020": 5}}, "output")
    assert "left out %v, d" in bank.notes[0]


def test_older_gbk_versions_are_read_and_a_newer_one_is_refused():
    old = encode((1, "q"), (3, "x___a"), (4, doubles(1, 2)), (5, 2020), (6, 2), (7, 1), (8, "label"))
    assert figures(gbk("1.1", entries(x=old), "databank.bin"), "f.gbk") == {"x_a": {"2020Q1": 1, "2020Q2": 2}}
    wide = f"x\n{'':32}01/01/0000002020010120210101A  0\n 1.23456789012345E+00-2.00000000000000E+00\n"
    assert figures(gbk(None, wide, "databank.tsd"), "f.gbk") == {"x": {"2020": 1.23456789012345, "2021": -2}}
    with pytest.raises(InputError, match=r"has version 1\.3"):
        figures(gbk("1.3", b""), "f.gbk")


def test_a_cut_gbk_member_is_refused():
    with pytest.raises(InputError, match="not a whole Gekko databank"):
        figures(gbk("1.2", entries(a=series("a!a", [1, 2]))[:-3]), "f.gbk")


@pytest.mark.realdata
def test_demo_gbk_reads_to_its_known_values(shared):
    for frequency, first, start in zip(Frequency, ("2020", "2020Q1", "2020M01"), (11, 111, 211), strict=True):
        bank = read_bank(shared / "data/formats/demo.gbk", frequency=frequency)
        expected = [*range(start, start + 12), *range(start + 20, start + 32)]
        assert (str(bank.span.first), bank["x1"].tolist()) == (first, expected)
        assert (bank["x2"] - 40).tolist() == expected


@pytest.mark.realdata
def test_a_written_gbk_series_has_the_fields_that_gekko_wrote(shared, tmp_path):
    def first_series(path):
        data = memoryview(zipfile.ZipFile(path).read("databank.data"))
        entry = next(entry for n, value in fields(data) if n == 1 and (entry := Message(value)).text(1) == "x1!q")
        series = entry.message(2).message(1)
        integers = {n: value for n, value in fields(entry.message(2).data(1)) if isinstance(value, int)}
        meta = {n: value for n, value in fields(series.data(1)) if isinstance(value, int)}
        return integers, meta, bytes(series.data(3)), bytes(series.data(5))

    write_bank(read_bank(shared / "data/formats/demo.gbk", frequency=Frequency.QUARTERLY), tmp_path / "f.gbk")
    assert first_series(tmp_path / "f.gbk") == first_series(shared / "data/formats/demo.gbk")


def test_a_tsd_file_counts_its_fields_in_utf_16_units(tmp_path):
    info = SeriesInfo("x", source="\U0001f600" + "a" * 13 + "\U0001f600")
    write_bank(Bank.of(Span.parse(2020, 2020), [info], [1.5]), tmp_path / "f.tsd")
    line = (tmp_path / "f.tsd").read_text(encoding="utf-8").splitlines()[1]
    assert line.encode("utf-16-le")[2 * 44 : 2 * 48].decode("utf-16-le") == "2020"
    bank = read_bank(tmp_path / "f.tsd")
    assert (bank.value("x", 2020), bank.info("x").source) == (1.5, info.source[:-1])
