"""A mapping's scales against the units that the file states."""

import math
from collections.abc import Sequence

from adambank.databank.errors import InputError
from adambank.databank.sources.mapping import Line
from adambank.databank.units import conversion

_FURTHEST = 100  # a scale may also hold an exchange rate or a share, but neither is this far from 1


def scaled_unit(unit: str, scale: float) -> str:
    """The file's unit is no longer true of scaled figures."""
    return f"{unit} x {1 / abs(scale):g}" if unit and abs(scale) not in (0, 1) else unit


def unit_factor(stated: str, wanted: str) -> float:
    """The power of 1000 that brings figures from one unit to another. It is 1 where they differ in any other way."""
    factor = conversion(stated, wanted) or 1.0
    return factor if math.isclose(factor, 1000.0 ** round(math.log(factor, 1000))) else 1.0


def refuse_wrong_scales(terms: Sequence[tuple[Line, str]], file: str) -> None:
    """The terms of one series, each with its unit in the file, must all come out in the series' unit."""
    given = next((line.unit for line, _ in terms if line.unit), "")
    wanted = given or scaled_unit(terms[0][1], terms[0][0].scale)
    for line, stated in terms:
        factor = conversion(stated, wanted)
        if factor and line.scale and not 1 / _FURTHEST <= factor / abs(line.scale) <= _FURTHEST:
            raise InputError(
                f"{file} gives {line.row!r} in {stated}, but {line.series} is in {wanted}; "
                f"the scale is {line.scale:g}, and {math.copysign(factor, line.scale):g} would fit",
                line.place,
            )
