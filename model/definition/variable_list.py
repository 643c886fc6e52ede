"""Gekko's variable lists: a name, a description, a unit and source lines, closed by a line of dashes."""

import math
import re
from collections.abc import Iterator
from itertools import product

from adambank.databank.errors import InputError, Place
from adambank.databank.provenance import SeriesInfo

MAX_FOLDED = 100_000  # names that one entry may stand for
_INDEX = re.compile(r"([A-Za-z])\s*=\s*([^;]+)")


def parse_variable_list(text: str, file: str) -> list[SeriesInfo]:
    series: list[SeriesInfo] = []
    entry: list[str] = []
    for number, line in enumerate([*map(str.strip, text.split("\n")), "---"], 1):
        if line.startswith("---"):
            series += _unfolded(entry, Place(file, number - len(entry))) if entry else []
            entry = []
        elif (entry or line) and not line.startswith(("()", "//")):
            entry.append(line)
    return series


def _unfolded(entry: list[str], place: Place) -> Iterator[SeriesInfo]:
    """`q{i}{j} i=a,b;j=1,2` stands for four names."""
    heading, description, unit, *sources = [*entry, "", ""]
    name, *rest = heading.split(maxsplit=1)
    unit = unit[1:-1] if unit.startswith("(") and unit.endswith(")") else unit
    source = " ".join(line.removeprefix("Kilde: ") for line in sources if line)
    indices = {letter: values.replace(",", " ").split() for letter, values in _INDEX.findall("".join(rest))}
    if math.prod(map(len, indices.values())) > MAX_FOLDED:
        raise InputError(f"{name} stands for more than {MAX_FOLDED:,} names, which is the limit", place)
    for values in product(*indices.values()):
        texts = [name, description, unit, source]
        for letter, value in zip(indices, values, strict=True):
            texts = [text.replace(f"{{{letter}}}", value) for text in texts]
        yield SeriesInfo(*texts)
