"""Decide which rule holds for each series in each period."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import numpy as np

from adambank.databank.bank import Bank, matching
from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.periods import Span
from adambank.databank.projections.rules import Rule, Rules


class UnprojectedError(InputError):
    """The model needs the series `names` after the data, and no rule can give them figures."""

    def __init__(self, message: str, place: Place | str | None = None, names: Sequence[str] = ()) -> None:
        super().__init__(message, place)
        self.names = names


class Stretch(NamedTuple):
    """A rule, and the positions in the bank's span that it fills."""

    rule: Rule
    positions: range


@dataclass(frozen=True)
class Plan:
    """`stretches` is by the series' name as the bank spells it. `idle` has the users' rules that fill nothing."""

    stretches: dict[str, list[Stretch]]
    idle: list[Rule]


def plan_projection(bank: Bank, rules: Rules, needed: Mapping[str, Span]) -> Plan:
    """A pattern reaches only what is needed after the data, so it leaves the model's endogenous series alone."""
    wanted = {name.lower(): span for name, span in needed.items() if span.last > bank.last_data}
    spelling = {name.lower(): name for name in (*needed, *bank.names)}
    leaders = {rule.leader.lower() for rule in rules.rules}
    covering: dict[str, list[Rule]] = {key: [] for key in wanted}
    for rule in rules.rules:
        for name in _reached(rule, spelling, wanted, leaders):
            covering.setdefault(name.lower(), []).append(rule)
            spelling.setdefault(name.lower(), name)
    stretches, uncovered = {}, {}
    for key, own in covering.items():
        name = spelling[key]
        holding, empty = _holding(bank, name, own, wanted.get(key))
        if key in wanted:
            at = bank.span.positions(max(wanted[key].first, bank.last_data + 1), wanted[key].last)
            if gaps := [position for position in range(at.start, at.stop) if empty[position]]:
                whole = len(gaps) == at.stop - at.start
                uncovered[name] = name if whole else f"{name} ({Span(bank.span[gaps[0]], bank.span[gaps[-1]])})"
        if found := list(_stretches(holding)):
            stretches[name] = found
    if uncovered:
        names = ", ".join(sorted(uncovered.values(), key=str.lower))
        raise UnprojectedError(
            f"after {bank.last_data}, the model needs {len(uncovered)} series that no rule covers: {names}. "
            f"Give each a rule in a .rules file, such as `{min(uncovered, key=str.lower)} last` to keep it constant",
            "projections/",
            list(uncovered),
        )
    used = {stretch.rule for own in stretches.values() for stretch in own}
    return Plan(stretches, [rule for rule in rules.rules if rule not in used and not rule.default])


def _reached(rule: Rule, spelling: Mapping[str, str], wanted: Mapping[str, Span], leaders: set[str]) -> list[str]:
    if rule.is_pattern:
        terms = [key for key in spelling if _is_term(key, spelling)] if rule.written[0] in "jJ" else []
        return list(dict.fromkeys(name for pattern in rule.names for name in matching(pattern, [*wanted, *terms])))
    names = [
        name
        for name in rule.names
        if name.lower() in spelling or name.lower() in leaders or (rule.kind.gives_levels and _is_term(name, spelling))
    ]
    if rule.names and not names:
        raise InputError(f"{rule.written} is not defined{did_you_mean(rule.names[0], spelling.values())}", rule.place)
    return names


def _is_term(name: str, spelling: Mapping[str, str]) -> bool:
    key = name.lower()
    return any(key.startswith(prefix) and key[len(prefix) :] in spelling for prefix in ("j", "jd", "jr", "d", "z"))


def _holding(bank: Bank, name: str, rules: list[Rule], wanted: Span | None) -> tuple[list[Rule | None], list[bool]]:
    """The rule that fills each period, and whether the period is left with no figure."""
    missing = np.isnan(bank[name]) if name in bank else np.ones(len(bank.span), bool)
    after = bank.span.position(bank.last_data) + 1
    if len(known := np.flatnonzero(~missing[:after])):
        start = int(known[-1]) + 1
    else:
        start = min(after, bank.span.positions(wanted.first).start) if wanted else after
    empty = missing.tolist()
    holding: list[Rule | None] = [None] * len(bank.span)
    for rule in rules:
        window = bank.span.positions(rule.window.first, rule.window.last)
        replaces = not (rule.default or rule.is_pattern)
        for at in range(max(start, window.start), window.stop):
            if empty[at] or replaces or holding[at]:
                holding[at] = rule
    return holding, [gap and rule is None for gap, rule in zip(empty, holding, strict=True)]


def _stretches(holding: list[Rule | None]) -> Iterator[Stretch]:
    for rule, group in groupby(range(len(holding)), holding.__getitem__):
        if rule is not None:
            positions = list(group)
            yield Stretch(rule, range(positions[0], positions[-1] + 1))
