"""The syntax tree of an expression."""

from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass

from adambank.databank.periods import Period
from adambank.databank.provenance import Input


@dataclass(frozen=True, slots=True)
class Number:
    value: float


@dataclass(frozen=True, slots=True)
class Date(Number):
    """A quarter or a month, as in `cpi[2015Q1]`. As a number it is the time in years."""

    period: Period


@dataclass(frozen=True, slots=True)
class Constant:
    """`%name`: a VAL, or a coefficient to estimate."""

    name: str


@dataclass(frozen=True, slots=True)
class Series:
    """`x[-1]` has shift -1."""

    name: str
    shift: int = 0


@dataclass(frozen=True, slots=True)
class Negate:
    operand: "Expression"


@dataclass(frozen=True, slots=True)
class Sum:
    """Terms added from the left; `a - b` is `Sum((a, Negate(b)))`. Flat, so that a long sum is no deep tree."""

    terms: tuple["Expression", ...]


@dataclass(frozen=True, slots=True)
class Binary:
    """`*`, `/`, `%`, `**`, or one of `COMPARISONS`."""

    operator: str
    left: "Expression"
    right: "Expression"


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    arguments: tuple["Expression", ...]


Expression = Number | Constant | Series | Negate | Sum | Binary | Call

COMPARISONS = ("<", "<=", ">", ">=", "==", "<>")
# Functions by their number of arguments. Lowering leaves only the primitive ones.
PRIMITIVES = {"log": 1, "exp": 1, "abs": 1, "min": 2, "max": 2, "recode": 3, "normcdf": 1, "norminv": 1}
DIFFERENCES = ("dif", "diff", "dlog", "pch", "dify", "diffy", "dlogy", "pchy")
# The keeper's tools read other periods in each period, so they are computed apart, in tools/.
ANCHORED = {"at": 2, "rebase": 2, "atprices": 3, "chain": 3, "trend": 1}  # the last argument is a period
SAMPLED = {"splice": 2, "splicelevel": 2, "interpolate": 1, "hp": 2}  # these depend on where there are figures
TOOLS = ANCHORED | SAMPLED
FUNCTIONS = (
    PRIMITIVES
    | TOOLS
    | dict.fromkeys(DIFFERENCES, 1)
    | {"sqrt": 1, "pow": 2, "lag": 2, "movsum": 2, "movavg": 2, "contribution": 3}
)
REFERENCE = "@"  # before a series' name: the same series in the bank that is compared with


def children(node: Expression) -> tuple[Expression, ...]:
    if isinstance(node, Binary):
        return node.left, node.right
    if isinstance(node, Sum):
        return node.terms
    if isinstance(node, Call):
        return node.arguments
    return (node.operand,) if isinstance(node, Negate) else ()


def map_children(node: Expression, change: Callable[[Expression], Expression]) -> Expression:
    """The same node with `change` applied to each child."""
    if isinstance(node, Binary):
        return Binary(node.operator, change(node.left), change(node.right))
    if isinstance(node, Sum):
        return Sum(tuple(map(change, node.terms)))
    if isinstance(node, Call):
        return Call(node.function, tuple(map(change, node.arguments)))
    return Negate(change(node.operand)) if isinstance(node, Negate) else node


def paired(nodes: Sequence[Expression], join: Callable[[Expression, Expression], Expression]) -> Expression:
    """Join nodes two by two, so that many of them make no deep tree."""
    half = len(nodes) // 2
    return join(paired(nodes[:half], join), paired(nodes[half:], join)) if half else nodes[0]


def uses_tools(node: Expression, tools: Container[str] = TOOLS) -> bool:
    return any(isinstance(part, Call) and part.function in tools for part in walk(node))


def walk(node: Expression) -> Iterator[Expression]:
    """Every node, parents first and from left to right."""
    waiting = [node]
    while waiting:
        node = waiting.pop()
        yield node
        waiting.extend(children(node)[::-1])


def inputs(node: Expression) -> tuple[Input, ...]:
    """The series that a lowered expression reads, each once, in the order written."""
    found: dict[tuple[str, int], Input] = {}
    _collect(node, found)
    return tuple(found.values())


def _collect(node: Expression, found: dict[tuple[str, int], Input]) -> None:
    if isinstance(node, Series):
        if (key := (node.name.lower(), node.shift)) not in found:
            found[key] = Input(node.name, node.shift)
    elif isinstance(node, Binary):
        _collect(node.left, found)
        _collect(node.right, found)
    else:
        for child in children(node):
            _collect(child, found)
