"""The fast way to read CSV as `write_csv` writes it. Any other file is left to the general reader."""

import math
import re

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.formats import limits
from adambank.databank.formats.cells.figures import GEKKO_MISSING
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import SeriesInfo

_HEADER = re.compile(rb"period(?:,[A-Za-z_]\w*+)++\r?\n")


def read_plain_csv(content: bytes) -> Bank | None:
    header = _HEADER.match(content)
    if header is None or content.count(b",") + content.count(b"\n") > limits.CELLS:
        return None
    names = header[0].decode().strip().split(",")[1:]
    body = content[header.end() :]
    if len(names) > limits.SERIES or len({name.lower() for name in names}) < len(names):
        return None
    if body.translate(None, b"0123456789+-.,eEQM\r\n") or not (lines := body.splitlines()):
        return None
    first = Period.match(lines[0].partition(b",")[0].decode())
    if first is None or len(lines) * len(names) > limits.CELLS:
        return None
    span, values = Span(first, first + len(lines) - 1), np.empty((len(lines), len(names)))
    for period, line, figures in zip(span, lines, values, strict=True):
        label, *cells = line.split(b",")
        if label.decode() != str(period) or len(cells) != len(names):
            return None
        try:
            figures[:] = [float(cell) if cell else math.nan for cell in cells]
        except ValueError:
            return None
    values[values == GEKKO_MISSING] = np.nan
    return None if np.isinf(values).any() else Bank.of(span, list(map(SeriesInfo, names)), values.T.copy())
