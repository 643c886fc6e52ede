"""Keep a tree of causes to a screenful: order the parts, gather the small ones, and skip a series' own lags."""

import math
from collections.abc import Sequence
from dataclasses import replace

from adambank.databank.lineage.figures import Figure
from adambank.databank.revisions.parts import Kind, Part, Revision

_WIDE, _SHOWN = 8, 5  # a figure with more parts than the first shows only as many as the second
SLIGHT = 1e-3  # of the largest part: smaller ones are folded


def ordered(parts: Sequence[Part]) -> list[Part]:
    return sorted(parts, key=lambda part: (part.kind == Kind.REMAINDER, -abs(part.amount)))


def folded(parts: Sequence[Part]) -> list[Part]:
    """The largest parts, the others as one, and the remainder."""
    by_size = ordered(parts)
    causes = [part for part in by_size if part.kind != Kind.REMAINDER]
    shown = sum(abs(part.amount) >= SLIGHT * abs(causes[0].amount) for part in causes)
    shown = min(shown, _SHOWN) if len(by_size) > _WIDE else shown
    if len(small := causes[shown:]) < 2:
        return by_size
    others = Part(Kind.OTHERS, f"{len(small)} smaller parts", math.fsum(part.amount for part in small))
    return [*causes[:shown], others, *by_size[len(causes) :]]


def past_own_lags(revision: Revision, figure: Figure) -> tuple[Part, ...]:
    """The parts, with the periods skipped in which the series only hands a revision on to itself.

    What one changed rule has added in each of those periods is added up.
    """
    parts = revision.split(figure).parts
    onward = [part for part in parts if part.figure is not None and part.figure.name == figure.name]
    if len(onward) != 1 or onward[0].slope is not None:
        return parts
    link: Part | None = onward[0]
    others, passed = [part for part in parts if part is not link], []
    while link is not None and link.figure is not None and link.figure not in passed:
        below, weight = revision.split(link.figure).parts, link.amount / revision.change(link.figure)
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
