"""PC-Axis files, .px, in their main language."""

import codecs
import re
from collections.abc import Sequence

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError, Place
from adambank.databank.formats.agencies.cube import Dimension, count_cells, read_cube
from adambank.databank.formats.block import Block, Heading, Reading
from adambank.databank.formats.figures import Notation, read_figures
from adambank.databank.formats.grids.delimited import check_words
from adambank.databank.formats.text import decode

_STATEMENT = re.compile(r'\s*+([\w-]++)(\[[\w-]++\])?\s*+(?:\(((?:"[^"]*+"|[^")])*+)\))?\s*+=((?:"[^"]*+"|[^";])*+);')
_DATA = re.compile(r"\s*DATA\s*=", re.IGNORECASE)
_DELIMITERS = str.maketrans('";,', "   ")
_LARGEST_HEAD = 20_000_000
# A keyword in capitals, then the variables or values that it is about.
_Keywords = dict[tuple[str, ...], str]


def read_pcaxis(content: bytes, file: str, reading: Reading) -> list[Block]:
    check_words(content, file)
    text = decode(content, file, reading.encoding or _code_page(content))
    keywords, end = _keywords(text, file)
    if any(keyword[0] == "KEYS" for keyword in keywords):
        raise InputError("PC-Axis files with KEYS cannot be read; download the table without them", file)

    def first(*keyword: str) -> str:
        return next(iter(_texts(keywords.get(keyword, ""))), "")

    names = _texts(keywords.get(("STUB",), "")) + _texts(keywords.get(("HEADING",), ""))
    dimensions = [_dimension(keywords, name, name == first("CONTVARIABLE"), file) for name in names]
    count_cells(dimensions, file)
    table = Heading((first("CONTENTS"),), tuple(filter(None, [first("MATRIX")])), "", first("UNITS"), first("SOURCE"))
    return read_cube(dimensions, _figures(text[end:], text.count("\n", 0, end) + 1, file), table, file)


def _code_page(content: bytes) -> str | None:
    """What the file declares, unless an editor has since saved it as UTF-8."""
    found = re.search(rb'(?i)CODEPAGE\s*=\s*"([\w-]+)"', content[:2000])
    try:
        content.decode()
    except UnicodeDecodeError:
        try:
            name = codecs.lookup(found[1].decode()).name if found else None
        except LookupError:
            return None
        return None if name in ("utf-8", "cp1252", "iso8859-1") else name
    return None


def _keywords(text: str, file: str) -> tuple[_Keywords, int]:
    """The keywords of the main language, and where the figures start."""
    keywords, at = {}, 0
    while not (data := _DATA.match(text, at)):
        if not (found := _STATEMENT.match(text, at)) or at > _LARGEST_HEAD:
            line = text.count("\n", 0, len(text) - len(text[at:].lstrip())) + 1
            raise InputError("expected KEYWORD=...; or DATA= here; is this a whole PC-Axis file?", Place(file, line))
        if not found[2]:
            keywords[(found[1].upper(), *_texts(found[3] or ""))] = found[4]
        at = found.end()
    return keywords, data.end()


def _texts(value: str) -> list[str]:
    """Quoted texts with no comma between them are one text, broken over lines."""
    return ["".join(re.findall('"([^"]*)"', item)).strip() for item in re.findall(r'(?:"[^"]*"\s*)+', value)]


def _dimension(keywords: _Keywords, name: str, holds_contents: bool, file: str) -> Dimension:
    labels, codes = (_texts(keywords.get((keyword, name), "")) for keyword in ("VALUES", "CODES"))
    if not labels:
        raise InputError(f"the variable {name} has no VALUES", file)
    if scale := re.match(r"\s*TLIST\(([AHQM])1", keywords.get(("TIMEVAL", name), ""), re.IGNORECASE):
        codes = _periods(scale[1].upper(), _texts(keywords["TIMEVAL", name]), len(labels)) or codes
    units = [next(iter(_texts(keywords.get(("UNITS", label), ""))), "") for label in labels] if holds_contents else []
    return Dimension(name, labels, codes if len(codes) == len(labels) else (), units, bool(scale), holds_contents)


def _periods(letter: str, listed: Sequence[str], count: int) -> list[str]:
    """TIMEVAL lists each period, as 20201 for 2020Q1. Where it gives only a range, the values must spell them."""
    if len(listed) != count or not all(re.fullmatch(r"\d{4}[A-Za-z]?\d{0,2}", text) for text in listed):
        return []
    return [text[:4] if letter == "A" else text[:4] + letter + text[4:].lstrip("HKMQhkmq") for text in listed]


def _figures(data: str, line: int, file: str) -> Floats:
    """In PC-Axis, dots mean missing, and a dash means nil."""
    if not data.rstrip().endswith(";"):
        raise InputError("the figures do not end in a semicolon; the file may be cut short", file)
    rows = [row.split() for row in data.translate(_DELIMITERS).split("\n")]
    cells = ["0" if cell == "-" else cell for row in rows for cell in row]

    def place(index: int) -> Place:
        return Place(file, line + int(np.searchsorted(np.cumsum([len(row) for row in rows]), index, side="right")))

    return read_figures(cells, Notation("."), place)
