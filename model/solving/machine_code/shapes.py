"""Split an expression into its shape and its operands.

`a*b + 2` and `c[-1]*d + 3` have one shape. Only shapes are compiled, and a large model has few of them.
"""

import sys
from typing import NamedTuple

from adambank.databank.formula.nodes import Binary, Call, Expression, Negate, Number, Series, Sum

SERIES, NUMBER, NEGATE = "x", "c", "negate"


class Columns(dict[str, int]):
    """Numbers the variables as they are met. It is keyed by lower case, and by each spelling seen."""

    def __init__(self) -> None:
        super().__init__()
        self.names: list[str] = []

    def __missing__(self, name: str) -> int:
        column = self[name] = self.setdefault(name if name.islower() else name.lower(), len(self.names))
        if column == len(self.names):
            self.names.append(name)
        return column


class Flat(NamedTuple):
    """`shape` is in postfix notation. Its series are `columns` with `shifts`, and its numbers `numbers`, in turn."""

    shape: str
    columns: tuple[int, ...]
    shifts: tuple[int, ...]
    numbers: tuple[float, ...]

    def offsets(self, width: int) -> list[int]:
        """Its cells in a table with `width` columns, counted from the start of its own row."""
        return [shift * width + column for column, shift in zip(self.columns, self.shifts, strict=True)]


def flatten(expression: Expression, numbering: Columns) -> Flat:
    words: list[str] = []
    series: list[Series] = []
    numbers: list[float] = []
    _visit(expression, words, series, numbers)
    columns, shifts = tuple([numbering[node.name] for node in series]), tuple([node.shift for node in series])
    return Flat(sys.intern(" ".join(words)), columns, shifts, tuple(numbers))


def _visit(node: Expression, words: list[str], series: list[Series], numbers: list[float]) -> None:
    if type(node) is Series:
        words.append(SERIES)
        series.append(node)
    elif type(node) is Binary:
        _visit(node.left, words, series, numbers)
        _visit(node.right, words, series, numbers)
        words.append(node.operator)
    elif isinstance(node, Number):
        words.append(NUMBER)
        numbers.append(node.value)
    elif type(node) is Sum:
        _visit(node.terms[0], words, series, numbers)
        for term in node.terms[1:]:
            _visit(term.operand if type(term) is Negate else term, words, series, numbers)
            words.append("-" if type(term) is Negate else "+")
    elif type(node) is Negate and type(node.operand) is Number:
        words.append(NUMBER)
        numbers.append(-node.operand.value)
    elif type(node) is Negate:
        _visit(node.operand, words, series, numbers)
        words.append(NEGATE)
    elif type(node) is Call:
        for argument in node.arguments:
            _visit(argument, words, series, numbers)
        words.append(node.function)
    else:
        raise TypeError(f"{node} must be lowered before it is compiled")
