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
        column = self[name] = self.setdefault(name.lower(), len(self.names))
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
    columns: list[int] = []
    shifts: list[int] = []
    numbers: list[float] = []

    def visit(node: Expression) -> None:
        if type(node) is Series:
            words.append(SERIES)
            columns.append(numbering[node.name])
            shifts.append(node.shift)
        elif type(node) is Binary:
            visit(node.left)
            visit(node.right)
            words.append(node.operator)
        elif type(node) is Number:
            words.append(NUMBER)
            numbers.append(node.value)
        elif type(node) is Sum:
            visit(node.terms[0])
            for term in node.terms[1:]:
                visit(term.operand if type(term) is Negate else term)
                words.append("-" if type(term) is Negate else "+")
        elif type(node) is Negate and type(node.operand) is Number:
            visit(Number(-node.operand.value))
        elif type(node) is Negate:
            visit(node.operand)
            words.append(NEGATE)
        elif type(node) is Call:
            for argument in node.arguments:
                visit(argument)
            words.append(node.function)
        else:
            raise TypeError(f"{node} must be lowered before it is compiled")

    visit(expression)
    return Flat(sys.intern(" ".join(words)), tuple(columns), tuple(shifts), tuple(numbers))
