"""Draw trees as text, and put figures and steps in words."""

import math
import re
from collections.abc import Callable, Sequence
from typing import TypeVar

from adambank.databank.provenance import Method, Origin, Step

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_LONGEST = 160  # characters of a formula or a list of cells, in a folded tree
Item = TypeVar("Item")


def printable(text: str) -> str:
    """Users' text must not drive the terminal."""
    return _CONTROL.sub(" ", text)


def draw(root: Item, describe: Callable[[Item], tuple[Sequence[str], Sequence[Item | str]]]) -> list[str]:
    """`describe` gives an item's lines and its branches. A branch that is a text is drawn as it is."""
    drawn: list[str] = []
    waiting: list[tuple[Item | str, str, str]] = [(root, "", "")]
    while waiting:
        item, first, rest = waiting.pop()
        (head, *lines), branches = ((item,), ()) if isinstance(item, str) else describe(item)
        drawn += [first + head, *(rest + ("│ " if branches else "  ") + line for line in lines)]
        for number, branch in enumerate(reversed(branches)):
            waiting.append((branch, rest + "├─ ", rest + "│  ") if number else (branch, rest + "└─ ", rest + "   "))
    return [printable(line) for line in drawn]


def number(value: float, sign: str = "") -> str:
    """Seven digits, and all those before the point."""
    if math.isnan(value):
        return "missing"
    return format(value + 0.0, f"{sign}.0f" if 1e7 <= abs(value) < 1e15 else f"{sign}.7g")


def count(amount: int, noun: str) -> str:
    return f"{amount:,} {noun}{'' if amount == 1 or noun.endswith('s') else 's'}"


def step_words(step: Step, whole: bool = False) -> str:
    text = step.text if whole else _cut(step.text)
    kind = "" if step.method == Method.FORMULA else f"{step.method}: "
    return f"{kind}{text}" + ("" if step.place is None else f"  ({step.place})")


def origin_words(origin: Origin, whole: bool = False) -> str:
    cells = origin.cells if whole else _cut(origin.cells)
    return ", ".join(filter(None, (origin.file, origin.sheet and f"sheet {origin.sheet}", cells)))


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST else f"{text[: _LONGEST - 4]} ..."
