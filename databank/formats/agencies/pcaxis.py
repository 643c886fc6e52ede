"""PC-Axis files, .px, in their main language."""

import codecs
import math
import re
from collections.abc import Sequence

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError, Place
from adambank.databank.formats.agencies.cube import Dimension, count_cells, read_cube
from adambank.databank.formats.block import Block, Heading, Reading, with_note
from adambank.databank.formats.cells.dates import Time, time_of
from adambank.databank.formats.cells.figures import Notation, read_figures
from adambank.databank.formats.grids.delimited import check_words
from adambank.databank.formats.text import decode

_STATEMENT = re.compile(
    r'\s*+([\w-]++)(\[[\w-]++\])?\s*+(?:\(((?:"[^"]*+"|[^")])*+)\))?\s*+=((?:"[^"]*+"|[^";]|;(?=\s*+"))*+);'
)
_DATA = re.compile(r"\s*DATA\s*=", re.IGNORECASE)
_DELIMITERS = str.maketrans('";,', "   ")
_LARGEST_HEAD = 20_000_000
# A keyword in capitals, then the variables or values that it is about.
_Keywords = dict[tuple[str, ...], str]


def read_pcaxis(content: bytes, file: str, reading: Reading) -> list[Block]:
    check_words(content, file)
    text = decode(content, file, reading.encoding or declared_encoding(content))
    keywords, end = _keywords(text, file)

    def first(*keyword: str) -> str:
        return next(iter(_texts(keywords.get(keyword, ""))), "")

    stub = _texts(keywords.get(("STUB",), ""))
    names = stub + _texts(keywords.get(("HEADING",), ""))
    dimensions = [_dimension(keywords, name, name == first("CONTVARIABLE"), file) for name in names]
    count = count_cells(dimensions, file)
    table = Heading((first("CONTENTS"),), tuple(filter(None, [first("MATRIX")])), "", first("UNITS"), first("SOURCE"))
    data, line, absent = text[end:], text.count("\n", 0, end) + 1, 0
    has_keys = any(keyword[0] == "KEYS" for keyword in keywords)
    # Spain's INE leaves out the last semicolon. The count of figures and a line end then show that the file is whole.
    if not data.rstrip().endswith(";") and (has_keys or not data[-1:].isspace()):
        raise InputError("the figures do not end in a semicolon; the file may be cut short", file)
    if has_keys:
        values, absent = _keyed_figures(data, line, [_keys(keywords, name) for name in stub], count, file)
    else:
        values = _figures(data, line, file)
    blocks = read_cube(dimensions, values, table, file)
    return (
        with_note(blocks, f"DATA leaves out {absent} of the rows, so their figures are missing") if absent else blocks
    )


def declared_encoding(content: bytes) -> str | None:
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
    """Quoted texts with no comma between them are one text in parts. Some files end each part with a semicolon."""
    return ["".join(re.findall('"([^"]*)"', item)).strip() for item in re.findall(r'(?:"[^"]*"[\s;]*)+', value)]


def _dimension(keywords: _Keywords, name: str, holds_contents: bool, file: str) -> Dimension:
    labels, codes = (_texts(keywords.get((keyword, name), "")) for keyword in ("VALUES", "CODES"))
    if not labels:
        raise InputError(f"the variable {name} has no VALUES", file)
    if scale := re.match(r"\s*TLIST\(([AHQM])1", keywords.get(("TIMEVAL", name), ""), re.IGNORECASE):
        letter, listed = scale[1].upper(), re.findall(r'"([^"]*)"', keywords["TIMEVAL", name])
        spellings = (_periods(letter, texts, len(labels)) for texts in (listed, codes, labels))
        codes = next(filter(None, spellings), _range(letter, listed, labels) or codes)
    units = [next(iter(_texts(keywords.get(("UNITS", label), ""))), "") for label in labels] if holds_contents else []
    return Dimension(name, labels, codes if len(codes) == len(labels) else (), units, bool(scale), holds_contents)


def _periods(letter: str, listed: Sequence[str], count: int) -> list[str]:
    """With TLIST's frequency, 20201 is 2020Q1. The periods are listed in TIMEVAL, or else in the codes or values."""
    if len(listed) != count or not all(re.fullmatch(r"\d{4}[A-Za-z]?\d{0,2}", text) for text in listed):
        return []
    periods = [text[:4] if letter == "A" else text[:4] + letter + text[4:].lstrip("HKMQhkmq") for text in listed]
    return periods if all(map(time_of, periods)) else []


def _range(letter: str, listed: Sequence[str], labels: Sequence[str]) -> list[str]:
    """TLIST(Q1, "20201"-"20204") names the ends of a run. Labels that spell their periods may run either way."""
    ends = [time_of(text) for text in _periods(letter, "-".join(listed).split("-"), 2)]
    if len(ends) != 2 or not ends[0] or not ends[1] or all(map(time_of, labels)):
        return []
    ordinals = range(ends[0].ordinal, ends[1].ordinal + 1)
    return [str(Time(ends[0].per_year, ordinal)) for ordinal in ordinals] if len(ordinals) == len(labels) else []


def _keys(keywords: _Keywords, name: str) -> dict[str, int]:
    """The position of each of a variable's keys, which are its CODES or its VALUES."""
    kind = "CODES" if "CODES" in keywords.get(("KEYS", name), "").upper() else "VALUES"
    return {text: position for position, text in enumerate(_texts(keywords.get((kind, name), "")))}


def _keyed_figures(data: str, line: int, keys: Sequence[dict[str, int]], count: int, file: str) -> tuple[Floats, int]:
    """With KEYS a row starts with a key for each variable of the stub. Also gives the number of rows left out."""
    shape = [len(own) for own in keys]
    if not math.prod(shape) or count % math.prod(shape):
        raise InputError("KEYS needs CODES or VALUES for each variable of the stub, with no repeats", file)
    table, seen = np.full((*shape, count // math.prod(shape)), np.nan), set()
    lines = enumerate(data.split("\n"), line)
    words = [(number, word) for number, text in lines for word in re.findall(r'"[^"]*"|[^\s,;"]+', text)]
    width = len(keys) + table.shape[-1]
    for start in range(0, len(words), width):
        number, row = words[start][0], [word for _, word in words[start : start + width]]
        at = tuple(own.get(word.strip('"').strip(), -1) for own, word in zip(keys, row, strict=False))
        if len(row) < width or -1 in at or at in seen:
            message = f"expected {len(keys)} keys that no other row has, and {table.shape[-1]} figures"
            raise InputError(message, Place(file, number))
        table[at] = _figures(" ".join(row[len(keys) :]), number, file)
        seen.add(at)
    return table.ravel(), math.prod(shape) - len(seen)


def _figures(data: str, line: int, file: str) -> Floats:
    """In PC-Axis, dots mean missing, and a dash means nil."""
    rows = [row.split() for row in data.translate(_DELIMITERS).split("\n")]
    cells = ["0" if cell == "-" else cell for row in rows for cell in row]

    def place(index: int) -> Place:
        return Place(file, line + int(np.searchsorted(np.cumsum([len(row) for row in rows]), index, side="right")))

    return read_figures(cells, Notation("."), place)
