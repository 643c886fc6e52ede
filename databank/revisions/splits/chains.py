"""Split a chained volume by its components' contributions to growth.

Input by input, a revised price would give two large parts that cancel: one through last year's value, and one through
this year's value at last year's prices. A contribution to growth takes the two together.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from adambank.databank.bank import Bank
from adambank.databank.formula.nodes import Binary, Expression, Negate, Series, Sum
from adambank.databank.lineage.figures import Figure, described, observe, spelled
from adambank.databank.periods import Frequency, Period, Span
from adambank.databank.provenance import Method
from adambank.databank.revisions.parts import Kind, Part, differs, parsed, remainder
from adambank.databank.revisions.splits.wording import is_read, made_by

Terms = tuple[tuple[int, str], ...]  # the sign and the name of each series in a sum
_Factor = tuple[int, Period, Terms]  # 1 in the numerator, and -1 in the denominator


class _NoChainError(Exception):
    pass


@dataclass(frozen=True)
class _Component:
    sign: int
    value: str
    at_previous_prices: str

    def figures(self, year: Period) -> tuple[Figure, Figure]:
        return Figure(self.value, year + -1), Figure(self.at_previous_prices, year)


@dataclass(frozen=True)
class Chain:
    """The volume equals `value` in the base year, and grows by `at_previous_prices` over last year's `value`."""

    figure: Figure
    base: Period
    value: Terms
    at_previous_prices: Terms

    def revision(self, old: Bank, new: Bank) -> tuple[Part, ...]:
        """Each component's revised contributions since the base year, and the base year's revised level."""
        level, parts = observe(old, self.figure).value, []
        direction = 1 if self.figure.period > self.base else -1
        by_component: dict[str, list[Part]] = defaultdict(list)
        for year in self._years():
            for component in self._components(new, year):
                change = self._contribution(new, component, year) - self._contribution(old, component, year)
                moved = [f for f in component.figures(year) if differs(observe(old, f).value, observe(new, f).value)]
                files = dict.fromkeys(made_by(seen) for f in moved if is_read(seen := observe(new, f)))
                growth = " -> ".join(_growth(bank, component, year) for bank in (old, new))
                note = f"revised in {' and '.join(files)}" if files else "" if moved else "only its weight has changed"
                amount = direction * level * change / self._link(old, year)
                if differs(level, level + amount):
                    by_component[component.value].append(Part(Kind.TERM, f"{year}: {growth}", amount, note=note))
        for sign, name in self.value:
            base = Figure(name, self.base)
            change = observe(new, base).value - observe(old, base).value
            if differs(level, level + (amount := sign * change * level / _total(old, self.value, self.base))):
                parts.append(Part(Kind.FIGURE, f"{base} (the base year)", amount, base))
        return self._with_rest([*parts, *_grouped(new, by_component)], observe(new, self.figure).value - level, level)

    def growth(self, bank: Bank, since: Period) -> tuple[Part, ...]:
        """Each component's contributions to the change since an earlier year."""
        by_component: dict[str, list[Part]] = defaultdict(list)
        for year in Span(since + 1, self.figure.period):
            level = observe(bank, Figure(self.figure.name, year + -1)).value
            for component in self._components(bank, year):
                amount = level * self._contribution(bank, component, year)
                by_component[component.value].append(
                    Part(Kind.TERM, f"{year}: {_growth(bank, component, year)}", amount)
                )
        start, end = (observe(bank, Figure(self.figure.name, year)).value for year in (since, self.figure.period))
        return self._with_rest(list(_grouped(bank, by_component)), end - start, end)

    def holds(self, bank: Bank) -> bool:
        """Whether the bank's figure is what this chain gives."""
        links = math.prod(self._link(bank, year) for year in self._years())
        level = _total(bank, self.value, self.base) * (links if self.figure.period > self.base else 1 / links)
        return math.isclose(level, observe(bank, self.figure).value, rel_tol=1e-9)

    def _years(self) -> Span:
        first, last = sorted((self.base, self.figure.period))
        return Span(first + 1, last)

    def _link(self, bank: Bank, year: Period) -> float:
        return _total(bank, self.at_previous_prices, year) / _total(bank, self.value, year + -1)

    def _contribution(self, bank: Bank, component: _Component, year: Period) -> float:
        before, after = (observe(bank, figure).value for figure in component.figures(year))
        return component.sign * (after - before) / _total(bank, self.value, year + -1)

    def _components(self, bank: Bank, year: Period) -> list[_Component]:
        """The terms of the two sums, paired by name where that works, and else by their order."""
        values, volumes = _opened(bank, self.value, year + -1), _opened(bank, self.at_previous_prices, year)
        if sorted(sign for sign, _ in values) != sorted(sign for sign, _ in volumes):
            values, volumes = self.value, self.at_previous_prices
        named = [max(values, key=lambda term: len(term[1]) * (term[1].lower() in own.lower())) for _, own in volumes]
        pairs = zip(named if len(set(named)) == len(values) else values, volumes, strict=True)
        return [_Component(sign, spelled(bank, value), volume) for (sign, value), (_, volume) in pairs]

    @staticmethod
    def _with_rest(parts: list[Part], change: float, level: float) -> tuple[Part, ...]:
        rest = change - math.fsum(part.amount for part in parts)
        return () if math.isnan(rest) else (*parts, *remainder(rest, 1e2 * abs(level)))


def chain_of(figure: Figure, *banks: Bank) -> Chain | None:
    """The chain that the last bank's formulas or equations make the figure by, if it holds in all the banks."""
    if figure.period.frequency != Frequency.ANNUAL:
        return None
    try:
        factors = list(_factors_of(banks[-1], figure, set()))
        last = max(period for _, period, _ in factors)
        sums = dict.fromkeys(terms for _, _, terms in factors)
        [own] = {terms for side, period, terms in factors if side > 0 and period == figure.period}
        [other] = [terms for terms in sums if terms != own]
        if last > figure.period:  # it is chained backwards from the base year
            chain = Chain(figure, last, own, other)
        else:
            chain = Chain(figure, min(period for _, period, terms in factors if terms == own) + -1, other, own)
        return chain if len(own) == len(other) and all(chain.holds(bank) for bank in banks) else None
    except (_NoChainError, ValueError, ZeroDivisionError):
        return None


def _formula(bank: Bank, figure: Figure) -> Expression:
    step = observe(bank, figure).step
    if step is None or step.expression is None or step.method not in (Method.FORMULA, Method.EQUATION):
        raise _NoChainError
    return parsed(step.expression)


def _factors_of(bank: Bank, figure: Figure, seen: set[Period]) -> Iterator[_Factor]:
    """The figure as a product of sums of other series, with its own other years written out."""
    if figure.period in seen:
        raise _NoChainError
    waiting = [(1, _formula(bank, figure))]
    for side, node in waiting:
        if isinstance(node, Binary) and node.operator in ("*", "/"):
            waiting += [(side, node.left), (side if node.operator == "*" else -side, node.right)]
        elif isinstance(node, Series) and node.name.lower() == figure.name.lower() and side > 0:
            yield from _factors_of(bank, Figure(figure.name, figure.period + node.shift), seen | {figure.period})
        else:
            terms = list(_terms(node, 1))
            [shift] = {series.shift for _, series in terms}
            yield side, figure.period + shift, tuple((sign, spelled(bank, series.name)) for sign, series in terms)


def _terms(node: Expression, sign: int) -> Iterator[tuple[int, Series]]:
    if isinstance(node, Series):
        yield sign, node
    elif isinstance(node, Negate):
        yield from _terms(node.operand, -sign)
    elif isinstance(node, Sum):
        for term in node.terms:
            yield from _terms(term, sign)
    else:
        raise _NoChainError


def _opened(bank: Bank, terms: Terms, year: Period) -> Terms:
    """A lone series that is itself a sum gives way to its terms."""
    if len(terms) > 1:
        return terms
    try:
        inner = list(_terms(_formula(bank, Figure(terms[0][1], year)), terms[0][0]))
    except _NoChainError:
        return terms
    return terms if any(series.shift for _, series in inner) else tuple((sign, one.name) for sign, one in inner)


def _total(bank: Bank, terms: Terms, year: Period) -> float:
    return math.fsum(sign * observe(bank, Figure(name, year)).value for sign, name in terms)


def _growth(bank: Bank, component: _Component, year: Period) -> str:
    before, after = (observe(bank, figure).value for figure in component.figures(year))
    return f"{100 * (after / before - 1):+.2f}%" if before > 0 and after > 0 else f"{after - before:+.6g}"


def _grouped(bank: Bank, by_component: dict[str, list[Part]]) -> Iterator[Part]:
    for name, years in by_component.items():
        label = f"volume growth of {name}  {described(bank, name)}".rstrip()
        yield Part(Kind.TERM, label, math.fsum(part.amount for part in years), parts=tuple(years))
