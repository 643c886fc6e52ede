"""Why a figure differs between two banks: a tree of contributions, all in the figure's own unit."""

import graphlib
import heapq
import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, partial
from itertools import count

from adambank.databank.bank import Bank
from adambank.databank.lineage.figures import Figure, described, locate, observe
from adambank.databank.lineage.tree import MAX_DEPTH
from adambank.databank.periods import Period
from adambank.databank.provenance import Method, Origin, Status
from adambank.databank.revisions.balancing import Balancings, Tables
from adambank.databank.revisions.splitting import Kind, Part, Split, differs, remainder, split

_SIZE, _WHOLE_SIZE = 30, 5000  # causes in a folded tree, and in one that is not
_WIDE, _SHOWN = 8, 5  # a figure with more parts than the first shows only as many as the second
_MINOR = 0.01  # of the revision: a smaller part is not followed in a folded tree
SLIGHT = 1e-3  # of the largest part: smaller ones are folded
_EQUATION_DEPTH = 2


@dataclass(frozen=True, slots=True)
class Cause:
    """`parts` add up to `contribution`. Only a figure has a name, a period and values. One that is `folded`
    has parts that are not shown.

    At the top, `sources` adds the contributions up by where they start, however deep that is. It is empty for a
    simulated figure, whose causes go round in circles.
    """

    kind: Kind
    label: str
    contribution: float
    note: str = ""
    name: str | None = None
    period: Period | None = None
    description: str = ""
    old: float = math.nan
    new: float = math.nan
    origin: Origin | None = None
    folded: bool = False
    parts: tuple["Cause", ...] = ()
    sources: tuple["Cause", ...] = ()


@dataclass
class _Branch:
    part: Part  # with its amount in the unit of the figure at the top
    above: tuple[Figure, ...]
    branches: list["_Branch"] = field(default_factory=list)


def explain(
    old: Bank,
    new: Bank,
    name: str,
    period: str | int | Period,
    depth: int | None = None,
    fold: bool = True,
    same_rules: bool = False,
    tables: Tables = tuple,
) -> Cause:
    """The largest contributions are followed first. With `fold` the tree is about a screenful, or `depth` deep.

    With `same_rules`, the two banks are known to differ in their sources alone. `tables` gives the new bank's
    balanced tables, without which their cells are followed only if they have one cause.
    """
    span = old.span.union(new.span)
    figure = locate((new if name in new or name not in old else old).select([name]).over(span), name, period)
    splitting = partial(split, old, new, balancings=Balancings(old, new, tables), same_rules=same_rules)
    return _Explanation(old, new, figure, cache(splitting)).tree(depth, fold)


class _Explanation:
    def __init__(self, old: Bank, new: Bank, figure: Figure, splitting: Callable[[Figure], Split]) -> None:
        self._old, self._new, self._figure, self._split = old, new, figure, splitting
        self._simulated = Status.SIMULATED in (observe(bank, figure).status for bank in (old, new))

    def tree(self, depth: int | None, fold: bool) -> Cause:
        top = Part(Kind.FIGURE, str(self._figure), self._change(self._figure), self._figure)
        before, after = (observe(bank, self._figure).value for bank in (self._old, self._new))
        if math.isnan(before) and math.isnan(after):
            return replace(self._cause(top), note="missing in both")
        if not math.isnan(top.amount) and not differs(before, after):
            return replace(self._cause(replace(top, amount=0.0)), note="unchanged", folded=False)
        room, least = (_SIZE, _MINOR * abs(top.amount)) if fold and depth is None else (_WHOLE_SIZE, 0.0)
        if depth is None:
            depth = _EQUATION_DEPTH if self._simulated and fold else MAX_DEPTH
        root, order = _Branch(top, ()), count()
        waiting = [(0.0, next(order), root)]
        while waiting and room > 0:
            branch = heapq.heappop(waiting)[2]
            # A level may have terms, which makes it two.
            if branch.part.figure in branch.above or len(branch.above) >= min(depth, MAX_DEPTH // 2):
                continue
            for below in self._open(branch, fold):
                room -= 1
                if below.part.figure is not None and abs(below.part.amount) >= least:
                    heapq.heappush(waiting, (-abs(below.part.amount), next(order), below))
        return replace(self._finished(root), sources=() if self._simulated else self._sources(top))

    def _change(self, figure: Figure) -> float:
        return observe(self._new, figure).value - observe(self._old, figure).value

    def _open(self, branch: _Branch, fold: bool) -> list[_Branch]:
        """Give a figure its branches. The result has those of its terms too."""
        figure = branch.part.figure
        assert figure is not None
        weight, above = branch.part.amount / self._change(figure), (*branch.above, figure)
        opened = []

        def grown(parts: Sequence[Part]) -> list[_Branch]:
            branches = []
            for part in _folded(parts) if fold else _ordered(parts):
                scaled = replace(part, amount=part.amount * weight)
                branches.append(_Branch(scaled, above, grown(part.parts)))
            opened.extend(branches)
            return branches

        branch.branches = grown(self._past_chain(figure) if fold else self._split(figure).parts)
        return opened

    def _past_chain(self, figure: Figure) -> tuple[Part, ...]:
        """The parts, with the periods skipped in which the series only hands a revision on to itself.

        What one changed rule has added in each of those periods is added up.
        """
        parts = self._split(figure).parts
        onward = [part for part in parts if part.figure is not None and part.figure.name == figure.name]
        if len(onward) != 1:
            return parts
        link: Part | None = onward[0]
        others, passed = [part for part in parts if part is not link], []
        while link is not None and link.figure is not None and link.figure not in passed:
            below, weight = self._split(link.figure).parts, link.amount / self._change(link.figure)
            own = [part for part in below if part.figure is not None and part.figure.name == figure.name]
            rules = {part.note: part.amount * weight for part in below if part.kind == Kind.STEP}
            known = rules.keys() <= {part.note for part in others if part.kind == Kind.STEP}
            if not below or len(own) > 1 or len(own) + len(rules) < len(below) or not known:
                break
            passed.append(link.figure)
            others = [replace(part, amount=part.amount + rules.get(part.note, 0.0)) for part in others]
            link = replace(own[0], amount=own[0].amount * weight) if own else None
        if len(passed) < 2:
            return parts
        first, *_, last = sorted(step.period for step in passed)
        return (*others, *([] if link is None else [replace(link, label=f"{link.figure} (through {first}-{last})")]))

    def _finished(self, branch: _Branch) -> Cause:
        cause = self._cause(branch.part)
        if branch.part.figure in branch.above:
            return replace(cause, note="feeds back: it is split above", folded=False)
        parts = tuple([self._finished(below) for below in branch.branches])
        return replace(cause, parts=parts, folded=cause.folded and not parts)

    def _cause(self, part: Part) -> Cause:
        cause = Cause(part.kind, part.label, part.amount, part.note)
        if part.figure is None:
            return cause
        before, after, own = observe(self._old, part.figure), observe(self._new, part.figure), self._split(part.figure)
        return replace(
            cause,
            note=own.note,
            name=part.figure.name,
            period=part.figure.period,
            description=described(self._new, part.figure.name),
            old=before.value,
            new=after.value,
            origin=after.origin,
            folded=bool(own.parts),
        )

    def _sources(self, top: Part) -> tuple[Cause, ...]:
        """Hand the contributions down through every revised figure, each after all that read it."""
        reads: dict[Figure, list[Figure]] = {}
        waiting = [self._figure]
        while waiting:
            figure = waiting.pop()
            if figure not in reads:
                step = observe(self._new, figure).step
                if step is not None and step.method == Method.EQUATION:
                    return ()
                reads[figure] = [part.figure for part in self._split(figure).parts if part.figure is not None]
                waiting += reads[figure]
        try:
            order = list(graphlib.TopologicalSorter(reads).static_order())
        except graphlib.CycleError:  # a figure that a later step has overwritten
            return ()
        amounts: dict[Figure, float] = defaultdict(float, {self._figure: top.amount})
        starts: list[Part] = []
        others: dict[tuple[Kind, str, str], float] = defaultdict(float)
        for figure in reversed(order):
            parts = self._split(figure).parts
            if not parts:
                starts.append(Part(Kind.FIGURE, str(figure), amounts[figure], figure))
            for part in parts:
                amount = part.amount * amounts[figure] / self._change(figure)
                if part.figure is not None:
                    amounts[part.figure] += amount
                elif part.kind != Kind.REMAINDER:
                    others[part.kind, part.label, part.note] += amount
        starts += [Part(kind, label, amount, note=note) for (kind, label, note), amount in others.items()]
        rest = top.amount - math.fsum(part.amount for part in starts)
        scale = abs(observe(self._new, self._figure).value)
        return () if math.isnan(rest) else tuple(map(self._cause, _ordered([*starts, *remainder(rest, scale)])))


def _ordered(parts: Sequence[Part]) -> list[Part]:
    return sorted(parts, key=lambda part: (part.kind == Kind.REMAINDER, -abs(part.amount)))


def _folded(parts: Sequence[Part]) -> list[Part]:
    """The largest parts, the others as one, and the remainder."""
    ordered = _ordered(parts)
    causes = [part for part in ordered if part.kind != Kind.REMAINDER]
    shown = sum(abs(part.amount) >= SLIGHT * abs(causes[0].amount) for part in causes)
    shown = min(shown, _SHOWN) if len(ordered) > _WIDE else shown
    if len(small := causes[shown:]) < 2:
        return ordered
    others = Part(Kind.OTHERS, f"{len(small)} smaller parts", math.fsum(part.amount for part in small))
    return [*causes[:shown], others, *ordered[len(causes) :]]
