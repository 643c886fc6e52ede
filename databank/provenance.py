"""What each observation records about itself: its status, the step that made it and the cells it was read from."""

from dataclasses import dataclass
from enum import IntEnum, StrEnum
from typing import NamedTuple

from adambank.databank.errors import Place


class Status(IntEnum):
    """From the firmest to the least firm. A formula's result is no firmer than what it reads."""

    MISSING = 0
    FINAL = 1
    DERIVED = 2
    PRELIMINARY = 3
    BALANCED = 4
    ASSUMED = 5
    PROJECTED = 6
    SIMULATED = 7

    def __str__(self) -> str:
        return self.name.lower()


class Method(StrEnum):
    SOURCE = "source"
    AGGREGATION = "aggregation"
    ASSUMPTION = "assumption"
    FORMULA = "formula"
    BALANCING = "balancing"
    TAX_CORRECTION = "tax correction"
    SPLIT = "split"
    CALIBRATION = "calibration"
    PROJECTION = "projection"
    UPDATE = "update"
    EQUATION = "equation"


class Input(NamedTuple):
    """A series that a step reads, `shift` periods from the one it writes: -1 is last period."""

    name: str
    shift: int = 0


@dataclass(frozen=True, slots=True)
class Step:
    """One way of making observations. Many periods and series may share a step.

    `text` is for people: the formula as written, or the method in words. `expression` is the same in the
    formula language, where that is possible, such that evaluating it on the bank gives the observation.
    `inputs` must hold everything that can move the result.
    """

    method: Method
    text: str
    place: Place | None = None
    inputs: tuple[Input, ...] = ()
    expression: str | None = None


class Origin(NamedTuple):
    """Where a figure stands in a source file: `cells` is "C5:D9,F5" in a sheet, or "line 12" in a text file."""

    file: str
    sheet: str
    cells: str


@dataclass(frozen=True, slots=True)
class SeriesInfo:
    name: str
    description: str = ""
    unit: str = ""
    source: str = ""
