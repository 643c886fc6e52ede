"""The parts that the change in one figure is split into."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache

from adambank.databank.bank import Bank
from adambank.databank.formula.nodes import Expression
from adambank.databank.formula.parser import parse_expression
from adambank.databank.lineage.figures import Figure, observe

ROUNDING = 1e-13  # of a figure


class Kind(StrEnum):
    FIGURE = "figure"
    TERM = "term"  # of an equation
    STEP = "step"  # the formula or rule itself has changed
    REMAINDER = "remainder"
    OTHERS = "others"  # small parts, folded into one


@dataclass(frozen=True, slots=True)
class Part:
    """`amount` is in the unit of the figure that is split, as are the amounts of a term's own `parts`.

    `slope` is how far that figure moves with this one. It is given only for an input that has not moved itself.
    """

    kind: Kind
    label: str
    amount: float
    figure: Figure | None = None
    note: str = ""
    parts: tuple["Part", ...] = ()
    slope: float | None = None


@dataclass(frozen=True, slots=True)
class Split:
    """Without `parts` the change starts here, or cannot be followed further. `note` says which."""

    note: str
    parts: tuple[Part, ...] = ()
    is_by_formula: bool = False


@dataclass(frozen=True)
class Revision:
    """Two banks, and how the change in any of their figures is split."""

    old: Bank
    new: Bank
    split: Callable[[Figure], Split]

    def change(self, figure: Figure) -> float:
        return observe(self.new, figure).value - observe(self.old, figure).value

    def slope(self, part: Part) -> float:
        """How far the figure that is split moves with the part's own."""
        if part.slope is not None or part.figure is None:
            return part.slope or 0.0
        return part.amount / self.change(part.figure)


def remainder(amount: float, scale: float) -> tuple[Part, ...]:
    """Nothing, if it is no more than the rounding of a figure of this size."""
    return () if abs(amount) <= ROUNDING * scale else (Part(Kind.REMAINDER, "non-linear remainder", amount),)


def differs(old: float, new: float) -> bool:
    """By more than the last digits, which the order of a sum can change."""
    return abs(new - old) > ROUNDING / 10 * abs(old)


@lru_cache(maxsize=4096)
def parsed(text: str) -> Expression:
    """A step's expression."""
    return parse_expression(text)
