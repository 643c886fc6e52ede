"""What a formula file holds once it is parsed and its loops are unrolled."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from adambank.databank.errors import Place
from adambank.databank.formula.nodes import Expression
from adambank.databank.periods import Frequency, Period
from adambank.databank.provenance import SeriesInfo

# A set maps its elements, in order, to their labels. Sets are found by their name in lower case.
Elements = Mapping[str, str]
Sets = Mapping[str, Elements]


class Window(NamedTuple):
    """The periods that a statement holds for. None is an open end. `constant` is the one that `first` is written by."""

    first: Period | None = None
    last: Period | None = None
    constant: str = ""

    def end(self, last_data: Period, horizon: Period) -> Period:
        """An open end is the end of the data, or the horizon if the window opens after the data.

        `%last_final_year + 1 TO *` means the preliminary years, so it stays empty in a bank that has none.
        """
        if self.last is not None:
            return self.last
        ahead = self.first is not None and self.first.start(last_data.frequency) > last_data
        return horizon if ahead and self.constant not in ("first_year", "base_year", "last_final_year") else last_data


@dataclass(frozen=True, slots=True)
class Equation:
    """`FRML code function(name) = right;`, or `ASSUME name = right "reason";`, which has no code."""

    code: str
    name: str
    function: str | None
    right: Expression
    place: Place
    window: Window = field(default_factory=Window)
    reason: str | None = None


@dataclass(frozen=True, slots=True)
class Condition:
    """`CHECK "title" left operator right WITHIN tolerance;`. WARN is the same, but does not block."""

    title: str
    left: Expression
    operator: str
    right: Expression
    tolerance: float | None
    blocking: bool
    place: Place
    window: Window


@dataclass
class Program:
    """The statements of one or more files. Files are parsed into it in turn, and share its sets and constants."""

    sets: dict[str, Elements] = field(default_factory=dict)
    constants: dict[str, float] = field(default_factory=dict)  # by lower-case name, without the %
    equations: list[Equation] = field(default_factory=list)
    conditions: list[Condition] = field(default_factory=list)
    restrictions: list[Condition] = field(default_factory=list)  # on the coefficients that are estimated
    series: list[SeriesInfo] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    frequencies: dict[Frequency, Place] = field(default_factory=dict)  # that model files declare in their headers
