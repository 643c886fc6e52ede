"""The lineage of one figure: the step that made it, that step's inputs, and so on down to the sources."""

import math
import re
from collections import deque
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.lineage.figures import Figure, described, inputs_of, locate, observe
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import Method, Origin, Status, Step

MAX_DEPTH = 200  # as deep as JSON readers go
_SIZE = 22  # figures in a folded tree
_WIDE, _SHOWN = 10, 4  # a step with more inputs than the first shows only as many as the second
_TABLE = 80  # more inputs than a formula has
_CHAIN = 3  # periods in the shortest chain that folds


@dataclass(frozen=True, slots=True)
class Node:
    """`folded` counts the inputs that are left out. Those of a `repeated` figure stand elsewhere in the tree.

    A figure with a `chain` was made from its neighbour by the same step in all those periods, and its one
    input is the figure that the chain starts from.
    """

    name: str
    period: Period
    value: float
    status: Status
    description: str
    step: Step | None
    origin: Origin | None
    sha256: str | None
    inputs: tuple["Node", ...] = ()
    folded: int = 0
    repeated: bool = False
    chain: Span | None = None

    def walk(self) -> Iterator["Node"]:
        """This figure and all below it."""
        waiting = [self]
        while waiting:
            node = waiting.pop()
            yield node
            waiting += node.inputs[::-1]


@dataclass
class _Branch:
    figure: Figure
    level: int
    parent_step: Step | None = None  # set if this is the parent's own series, in another period
    branches: list["_Branch"] = field(default_factory=list)
    folded: int = 0
    repeated: bool = False
    chain: Span | None = None


def trace(
    bank: Bank,
    name: str,
    period: str | int | Period | None = None,
    depth: int | None = None,
    hashes: Mapping[str, str] | None = None,
    fold: bool = True,
    size: int | None = None,
) -> Node:
    """`hashes` are those of the source files. With `fold`, large sums and long chains are cut short and, unless
    a `depth` is given, the tree stops at about a screenful. Without, it has every figure that can move this one,
    or about `size` of them, the nearest first.
    """
    root = _Branch(locate(bank, name, period), 0)
    waiting, deepest = deque([root]), MAX_DEPTH if depth is None else min(depth, MAX_DEPTH)
    room = _SIZE if fold and depth is None else math.inf if size is None else size
    opened: set[Hashable] = set()
    while waiting:
        branch = waiting.popleft()
        step = observe(bank, branch.figure).step
        if step is None or not step.inputs:
            continue
        # The cells of a balanced table share their many inputs, which are then listed once.
        key = (id(step.inputs), branch.figure.period) if len(step.inputs) > _TABLE else branch.figure
        if key in opened:
            branch.repeated = True
        elif branch.level >= deepest or room <= 0:
            branch.folded = len(step.inputs)
        else:
            opened.add(key)
            _open(bank, branch, step, fold)
            waiting += branch.branches
            room -= len(branch.branches)
    return _node(bank, root, hashes or {})


def _open(bank: Bank, branch: _Branch, step: Step, fold: bool) -> None:
    inputs = inputs_of(bank, branch.figure, step)
    shown = inputs
    if fold and _alike(step, branch.parent_step) and len(chain := _chain(bank, branch.figure, step)) > _CHAIN:
        periods = [figure.period for figure in chain[:-1]]
        branch.chain, shown = Span(min(periods), max(periods)), chain[-1:]
    elif fold and len(inputs) > _WIDE:
        shown = _foremost(bank, branch.figure, step, inputs)
    branch.folded = len(inputs) - len(shown)
    branch.branches = [
        _Branch(figure, branch.level + 1, step if figure.name == branch.figure.name else None) for figure in shown
    ]


def _foremost(bank: Bank, figure: Figure, step: Step, inputs: list[Figure]) -> list[Figure]:
    """The largest inputs of a sum. Other steps' inputs have no common unit, so there the nearest are taken."""
    if step.expression is None:
        # A cell's name is made of its row's and its column's, and those are its margins.
        words = set(figure.name.split("_"))
        own = [read for read in inputs if read.name == figure.name][:1]
        margins = [read for read in inputs if read.period == figure.period and set(read.name.split("_")) <= words]
        return list(dict.fromkeys([*own, *margins] or inputs))[:_SHOWN]
    if any(operator in step.expression for operator in "*/"):
        written = {word: at for at, word in enumerate(dict.fromkeys(re.findall(r"\w+", step.expression.lower())))}
        first = sorted(inputs, key=lambda read: written.get(read.name.lower(), len(written)))
        return first[: _SHOWN if step.method == Method.TAX_CORRECTION else _WIDE]
    sizes = np.nan_to_num([abs(observe(bank, read).value) for read in inputs])
    return [inputs[index] for index in np.argsort(-sizes, kind="stable")[:_SHOWN]]


def _alike(step: Step | None, other: Step | None) -> bool:
    if step is None or other is None:
        return False
    return (step.method, step.place, step.expression) == (other.method, other.place, other.expression)


def _chain(bank: Bank, figure: Figure, step: Step) -> list[Figure]:
    """The figure and its neighbours that one step made from each other, and last the one they start from."""
    own = [shift for name, shift in step.inputs if shift and name.lower() == figure.name.lower()]
    chain = [figure]
    while own and _alike(step, observe(bank, chain[-1]).step):
        chain.append(Figure(figure.name, chain[-1].period + min(own, key=abs)))
    return chain


def _node(bank: Bank, branch: _Branch, hashes: Mapping[str, str]) -> Node:
    value, status, step, origin = observe(bank, branch.figure)
    inputs = tuple([_node(bank, below, hashes) for below in branch.branches])
    known = (*branch.figure, value, status, described(bank, branch.figure.name), step, origin)
    sha256 = None if origin is None else hashes.get(origin.file)
    return Node(*known, sha256, inputs, branch.folded, branch.repeated, branch.chain)
