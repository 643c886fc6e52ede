"""Files past the limits, most of them small on disk. The tests and benchmarks/limits.py share them."""

import json
import zipfile

import pyarrow as pa
import pyarrow.parquet as pq
import xlsxwriter

from adambank.databank.formats import limits


def _workbook(path, rows, shared_text="x", sheets=1):
    """`rows` replaces the content of each sheet."""
    with xlsxwriter.Workbook(path) as book:
        for _ in range(sheets):
            book.add_worksheet().write_string(0, 0, shared_text)
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in members.items():
            if name.startswith("xl/worksheets/"):
                content = content.replace(b"</sheetData>", rows + b"</sheetData>")
            archive.writestr(name, content)


def _zeros(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr(members[0], "<a/>")
        with archive.open(members[1], "w") as member:
            for _ in range(limits.UNPACKED_BYTES // 10**6 + 1):
                member.write(bytes(10**6))


def _large(path):
    with path.open("wb") as file:
        file.truncate(limits.FILE_BYTES + 1)


def _cube(path):
    codes = [str(number) for number in range(1000, 3000)]
    if path.suffix == ".px":
        values = "".join(f'VALUES("{name}")={json.dumps(codes)[1:-1]};' for name in ("a", "b", "tid"))
        path.write_text(f'STUB="a","b";HEADING="tid";{values}DATA=1;')
    else:
        dimensions = {name: {"category": {"index": codes}} for name in ("a", "b", "tid")}
        path.write_text(json.dumps({"id": [*dimensions], "size": [2000] * 3, "dimension": dimensions, "value": {}}))


def _far_apart(path):
    two = {"x": "10000101", "y": "29991201"}.items()
    path.write_text("".join(f"{name}{n}\n{'':44}{date}{date}M\n{1:15.8E}\n" for name, date in two for n in range(300)))


_FAR_CELL = b'<row r="%d"><c r="%b%d"><v>1</v></c></row>'
_CELLS = b'<c t="s"><v>0</v></c>'
# A file's name, how to make it, and words of its refusal.
CASES = {
    "large.csv": (_large, "200 MB"),
    "large.xlsx": (_large, "200 MB"),
    "cells.csv": (lambda path: path.write_text("period,a\n" + "2020,1\n" * (limits.CELLS // 2)), "cells"),
    "cells.prn": (lambda path: path.write_text("date a b c\n" + "2020 1 2 3\n" * (limits.CELLS // 4)), "cells"),
    "ragged.csv": (lambda path: path.write_text("year" + ",a" * 10**4 + "\n" + "2020,1\n" * 10**4), "cells"),
    "span.csv": (
        lambda path: path.write_text(",1000M01,2999M12\n" + "".join(f"x{n},1,2\n" for n in range(999))),
        "cells",
    ),
    "span.tsd": (_far_apart, "cells"),
    "stray-cell.xlsx": (lambda path: _workbook(path, _FAR_CELL % (1048576, b"XFD", 1048576)), "cells"),
    "sheets.xlsx": (lambda path: _workbook(path, _FAR_CELL % (9000, b"ZZ", 9000), sheets=30), "cells"),
    "no-addresses.xlsx": (
        lambda path: _workbook(path, b"<row/>" * 10**5 + b"<row>" + _CELLS * 999 + b"</row>"),
        "cells",
    ),
    "long-text.xlsx": (lambda path: _workbook(path, (b"<row>" + _CELLS * 99 + b"</row>") * 999, "x" * 32000), "400 MB"),
    "unpacked.xlsx": (lambda path: _zeros(path, ("xl/workbook.xml", "xl/worksheets/sheet1.xml")), "400 MB"),
    "unpacked.gbk": (lambda path: _zeros(path, ("DatabankInfo.xml", "databank.data")), "400 MB"),
    "cells.parquet": (
        lambda path: pq.write_table(pa.table({"x": pa.nulls(limits.CELLS + 1, pa.int8())}), path),
        "cells",
    ),
    "cube.px": (_cube, "cells"),
    "cube.json": (_cube, "cells"),
}
