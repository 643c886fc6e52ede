import math

import pytest

from adambank.databank.errors import InputError
from adambank.databank.formats.records import read_records
from adambank.databank.formats.text import decode, write_bytes


def key(text):
    return [(one["code"], one["group"], one.number("share")) for one in read_records(text, "k.csv", ("code", "group"))]


@pytest.mark.parametrize(
    "text",
    [
        "code,group,share\n01,a,0.25\n02,b,1\n",
        "sep=;\nCODE;Group;share;;\n01;a;0,25;;\n;;;;\n02;b;1;;\n",
        'My key, 2020\n\n"code", "group", "share"\n# land\n01, a, "0,25"\n02, b, 1\n\nMade in May\nSource: DST\n',
        "share\tgroup\tcode\tlabel\n(%)\t\t\t\n25%\ta\t01\tfarms, woods; fish\nshare\tgroup\tcode\tlabel\n100 %\tb\t02",
    ],
)
def test_a_key_as_people_save_it_reads_as_the_clean_one(text):
    assert key(text) == [("01", "a", 0.25), ("02", "b", 1)]


def test_a_record_knows_its_line_and_an_empty_figure_is_missing():
    (record,) = read_records("title\n\ncode,group,share\n\n01,a,\n", "k.csv", ("code",))
    assert str(record.place) == "k.csv:5"
    assert math.isnan(record.number("share"))


def test_a_last_line_that_lacks_its_group_is_kept_for_its_reader_to_refuse():
    assert key("code,group,share\n01,a,1\nnew industry\n")[-1][:2] == ("new industry", "")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("code;share\n01;1\n", "k.csv: no row names the columns code, group"),
        ("code,group,share\n01,a,0,25\n", "k.csv:2: the line has more cells than the header"),
        ("code;group;share\n01;a;1.250\n", "k.csv:2: share: 1.250 can mean 1.25 or 1250"),
        ("code,group,share\n01,a,inf\n", "k.csv:2: share: 'inf' is not a number"),
        ("code,group,Group\n01,a,b\n", "k.csv:1: two columns are called group"),
        ('code,group\n01,"a\n02,b\n', "k.csv:2: a quote"),
    ],
)
def test_a_wrong_key_is_refused_with_its_line(text, message):
    with pytest.raises(InputError, match=message):
        key(text)


def test_a_misspelt_optional_column_is_refused_and_other_columns_are_not():
    with pytest.raises(InputError, match=r"m.csv:1: no column is called skala \(did you mean scale"):
        read_records("series;note;skala\nx;a;1000\n", "m.csv", ("series",), ("scale", "unit"))


def test_text_is_decoded_with_plain_line_ends_and_no_marks():
    assert decode("\ufeffa\r\n\ufeffa\u030a\r\x1a".encode(), "f") == "a\nå\n"
    assert decode("på\n".encode() + "ø".encode("cp1252"), "f") == "på\nø"
    assert decode("café\n".encode() + "ø".encode("cp1252"), "f") == "café\nø"
    assert decode("\u2018Denmark\u2019s\u2019 café".encode("cp1252"), "f") == "\u2018Denmark\u2019s\u2019 café"


@pytest.mark.parametrize(("content", "message"), [(b"PK\x03\x04..", "workbook"), (b"abc\0\0\0def", "not a text file")])
def test_what_is_not_text_is_named_as_such(content, message):
    with pytest.raises(InputError, match=message):
        decode(content, "f")


def test_a_write_that_fails_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    (tmp_path / "f").write_text("old")
    monkeypatch.setattr("os.fsync", full_disk)
    with pytest.raises(InputError, match="cannot be written: No space left"):
        write_bytes(tmp_path / "f", b"new")
    assert [path.read_text(encoding="utf-8") for path in tmp_path.iterdir()] == ["old"]
