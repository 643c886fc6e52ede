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
from adambank.databank.errors import InputError
from adambank.databank.lineage.figures import Figure, described, locate, observe
from adambank.databank.lineage.tree import MAX_DEPTH
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import Method, Origin, Status
from adambank.databank.revisions.balancing import Balancings, Tables
from adambank.databank.revisions.chains import chain_of
from adambank.databank.revisions.offsetting import Offsets
from adambank.databank.revisions.parts import Kind, Part, Split, differs, remainder
from adambank.databank.revisions.settings import Setting
from adambank.databank.revisions.splitting import split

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
    simulated figure, whose causes go round in circles. `settings` are those that differ between the two banks.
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
    settings: tuple[Setting, ...] = ()


@dataclass
class _Branch:
    part: Part  # with its amount in the unit of the figure at the top
    above: tuple[Figure, ...]
    slope: float = 1.0  # how far the figure at the top moves with this one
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
    balancings, offsets = Balancings(old, new, tables), Offsets(old, new)

    @cache
    def by_inputs(at: Figure) -> Split:
        found = split(old, new, at, balancings, same_rules)
        return replace(found, parts=(*found.parts, *offsets.parts(at))) if found.is_by_formula else found

    def by_components(at: Figure) -> tuple[Part, ...]:
        return chain.revision(old, new) if (chain := chain_of(at, old, new)) else ()

    explanation = _Explanation(old, new, figure, by_inputs, cache(by_components))
    return explanation.with_sources(explanation.tree(depth, fold))


def explain_change(
    bank: Bank,
    name: str,
    period: str | int | Period,
    since: str | int | Period,
    depth: int | None = None,
    fold: bool = True,
) -> Cause:
    """Why a figure differs from that of an earlier period. The bank is set beside itself, moved on by the distance."""
    figure, start = locate(bank, name, period), locate(bank, name, since).period
    distance = figure.period.ordinal - start.ordinal
    if distance <= 0:
        raise InputError(f"a change is counted from an earlier period, and {start} is not before {figure.period}")
    earlier = replace(bank, span=Span(bank.span.first + distance, bank.span.last + distance))
    by_inputs = partial(split, earlier, bank, balancings=Balancings(earlier, bank, tuple), same_rules=False)

    def by_components(at: Figure) -> tuple[Part, ...]:
        chain = chain_of(at, bank) or chain_of(Figure(at.name, at.period + -distance), bank)
        return replace(chain, figure=at).growth(bank, at.period + -distance) if chain else ()

    explanation = _Explanation(earlier, bank, figure, cache(by_inputs), cache(by_components))
    return explanation.tree(_EQUATION_DEPTH if depth is None else depth, fold)


class _Explanation:
    """`components` gives the parts of a chained volume, which the tree shows in place of those by its inputs."""

    def __init__(
        self,
        old: Bank,
        new: Bank,
        figure: Figure,
        splitting: Callable[[Figure], Split],
        components: Callable[[Figure], tuple[Part, ...]],
    ) -> None:
        self._old, self._new, self._figure, self._split, self._components = old, new, figure, splitting, components
        self._simulated = Status.SIMULATED in (observe(bank, figure).status for bank in (old, new))

    def with_sources(self, tree: Cause) -> Cause:
        """A chained volume's sources are left out where they are mostly revised prices, which cancel."""
        if self._simulated or math.isnan(tree.contribution):
            return tree
        sources = self._sources(Part(Kind.FIGURE, str(self._figure), tree.contribution, self._figure))
        gross, net = (sum(abs(cause.contribution) for cause in causes) for causes in (sources, tree.parts))
        is_hidden = not gross or (self._components(self._figure) and gross > 2 * net)
        return tree if is_hidden else replace(tree, sources=sources)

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
        return self._finished(root)

    def _slope(self, part: Part) -> float:
        if part.slope is not None or part.figure is None:
            return part.slope or 0.0
        return part.amount / self._change(part.figure)

    def _change(self, figure: Figure) -> float:
        return observe(self._new, figure).value - observe(self._old, figure).value

    def _open(self, branch: _Branch, fold: bool) -> list[_Branch]:
        """Give a figure its branches. The result has those of its terms too."""
        figure = branch.part.figure
        assert figure is not None
        weight, above = branch.slope, (*branch.above, figure)
        opened = []

        def grown(parts: Sequence[Part]) -> list[_Branch]:
            branches = []
            for part in _folded(parts) if fold else _ordered(parts):
                scaled = replace(part, amount=part.amount * weight)
                branches.append(_Branch(scaled, above, weight * self._slope(part), grown(part.parts)))
            opened.extend(branches)
            return branches

        by_inputs = self._past_chain(figure) if fold else self._split(figure).parts
        branch.branches = grown(self._components(figure) or by_inputs)
        return opened

    def _past_chain(self, figure: Figure) -> tuple[Part, ...]:
        """The parts, with the periods skipped in which the series only hands a revision on to itself.

        What one changed rule has added in each of those periods is added up.
        """
        parts = self._split(figure).parts
        onward = [part for part in parts if part.figure is not None and part.figure.name == figure.name]
        if len(onward) != 1 or onward[0].slope is not None:
            return parts
        link: Part | None = onward[0]
        others, passed = [part for part in parts if part is not link], []
        while link is not None and link.figure is not None and link.figure not in passed:
            below, weight = self._split(link.figure).parts, link.amount / self._change(link.figure)
            own = [part for part in below if part.figure is not None and part.figure.name == figure.name]
            rules = {part.note: part.amount * weight for part in below if part.kind == Kind.STEP}
            known = rules.keys() <= {part.note for part in others if part.kind == Kind.STEP}
            is_plain = below and len(own) <= 1 and all(part.slope is None for part in own)
            if not is_plain or len(own) + len(rules) < len(below) or not known:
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
        slopes: dict[Figure, float] = defaultdict(float, {self._figure: 1.0})
        starts: list[Part] = []
        others: dict[tuple[Kind, str, str], float] = defaultdict(float)
        for figure in reversed(order):
            parts = self._split(figure).parts
            if not parts and (amount := slopes[figure] * self._change(figure)):
                starts.append(Part(Kind.FIGURE, str(figure), amount, figure))
            for part in parts:
                if part.figure is not None:
                    slopes[part.figure] += slopes[figure] * self._slope(part)
                elif part.kind != Kind.REMAINDER:
                    others[part.kind, part.label, part.note] += slopes[figure] * part.amount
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
