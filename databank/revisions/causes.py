"""Why a figure differs between two banks: a tree of contributions, all in the figure's own unit."""

import heapq
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, partial
from itertools import count

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.lineage.figures import Figure, described, locate, observe, row_of
from adambank.databank.lineage.tree import MAX_DEPTH
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import Origin, Status
from adambank.databank.revisions.folding import folded, ordered, past_own_lags
from adambank.databank.revisions.parts import Kind, Part, Revision, Split, differs
from adambank.databank.revisions.settings import Setting
from adambank.databank.revisions.splits.balancing import Balancings, Tables
from adambank.databank.revisions.splits.chains import chain_of
from adambank.databank.revisions.splits.offsetting import Offsets
from adambank.databank.revisions.splits.splitting import split, split_over_time
from adambank.databank.revisions.starts import starting_parts

_SIZE, _WHOLE_SIZE = 30, 5000  # causes in a folded tree, and in one that is not
_MINOR = 0.01  # of the revision: a smaller part is not followed in a folded tree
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
    bank = new if name in new or name not in old else old
    figure = locate(bank.select([bank.names[row_of(bank, name)]]).over(span), name, period)
    balancings, offsets = Balancings(old, new, tables), Offsets(old, new)

    @cache
    def by_inputs(at: Figure) -> Split:
        found = split(old, new, at, balancings, same_rules)
        return replace(found, parts=(*found.parts, *offsets.parts(at))) if found.is_by_formula else found

    def by_components(at: Figure) -> tuple[Part, ...]:
        return chain.revision(old, new) if (chain := chain_of(at, old, new)) else ()

    explanation = _Explanation(Revision(old, new, by_inputs), figure, cache(by_components))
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
    by_inputs = partial(split_over_time, earlier, bank)

    def by_components(at: Figure) -> tuple[Part, ...]:
        chain = chain_of(at, bank) or chain_of(Figure(at.name, at.period + -distance), bank)
        return replace(chain, figure=at).growth(bank, at.period + -distance) if chain else ()

    explanation = _Explanation(Revision(earlier, bank, cache(by_inputs)), figure, cache(by_components))
    return explanation.tree(_EQUATION_DEPTH if depth is None else depth, fold)


class _Explanation:
    """`components` gives the parts of a chained volume, which the tree shows in place of those by its inputs."""

    def __init__(self, revision: Revision, figure: Figure, components: Callable[[Figure], tuple[Part, ...]]) -> None:
        self._revision, self._figure, self._components = revision, figure, components
        self._old, self._new = revision.old, revision.new
        self._simulated = Status.SIMULATED in (observe(bank, figure).status for bank in (self._old, self._new))

    def with_sources(self, tree: Cause) -> Cause:
        """A chained volume's sources are left out where they are mostly revised prices, which cancel."""
        if self._simulated or math.isnan(tree.contribution):
            return tree
        sources = tuple(map(self._cause, ordered(starting_parts(self._revision, self._figure))))
        gross, net = (sum(abs(cause.contribution) for cause in causes) for causes in (sources, tree.parts))
        is_hidden = not gross or (self._components(self._figure) and gross > 2 * net)
        return tree if is_hidden else replace(tree, sources=sources)

    def tree(self, depth: int | None, fold: bool) -> Cause:
        top = Part(Kind.FIGURE, str(self._figure), self._revision.change(self._figure), self._figure)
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

    def _open(self, branch: _Branch, fold: bool) -> list[_Branch]:
        """Give a figure its branches. The result has those of its terms too."""
        figure = branch.part.figure
        assert figure is not None
        weight, above = branch.slope, (*branch.above, figure)
        opened = []

        def grown(parts: Sequence[Part]) -> list[_Branch]:
            branches = []
            for part in folded(parts) if fold else ordered(parts):
                scaled = replace(part, amount=part.amount * weight)
                branches.append(_Branch(scaled, above, weight * self._revision.slope(part), grown(part.parts)))
            opened.extend(branches)
            return branches

        by_inputs = past_own_lags(self._revision, figure) if fold else self._revision.split(figure).parts
        branch.branches = grown(self._components(figure) or by_inputs)
        return opened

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
        before, after = observe(self._old, part.figure), observe(self._new, part.figure)
        own = self._revision.split(part.figure)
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
