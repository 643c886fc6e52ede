"""Add a revision up by the figures and rules that it starts in, however deep they lie."""

import graphlib
import math
from collections import defaultdict

from adambank.databank.lineage.figures import Figure, observe
from adambank.databank.provenance import Method
from adambank.databank.revisions.parts import Kind, Part, Revision, remainder


def starting_parts(revision: Revision, top: Figure) -> list[Part]:
    """Hand the contributions down through every revised figure, each after all that read it."""
    reads: dict[Figure, list[Figure]] = {}
    waiting = [top]
    while waiting:
        figure = waiting.pop()
        if figure not in reads:
            step = observe(revision.new, figure).step
            if step is not None and step.method == Method.EQUATION:
                return []
            reads[figure] = [part.figure for part in revision.split(figure).parts if part.figure is not None]
            waiting += reads[figure]
    try:
        order = list(graphlib.TopologicalSorter(reads).static_order())
    except graphlib.CycleError:  # a figure that a later step has overwritten
        return []
    slopes: dict[Figure, float] = defaultdict(float, {top: 1.0})
    starts: list[Part] = []
    others: dict[tuple[Kind, str, str], float] = defaultdict(float)
    for figure in reversed(order):
        parts = revision.split(figure).parts
        if not parts and (amount := slopes[figure] * revision.change(figure)):
            starts.append(Part(Kind.FIGURE, str(figure), amount, figure))
        for part in parts:
            if part.figure is not None:
                slopes[part.figure] += slopes[figure] * revision.slope(part)
            elif part.kind != Kind.REMAINDER:
                others[part.kind, part.label, part.note] += slopes[figure] * part.amount
    starts += [Part(kind, label, amount, note=note) for (kind, label, note), amount in others.items()]
    rest = revision.change(top) - math.fsum(part.amount for part in starts)
    scale = abs(observe(revision.new, top).value)
    return [] if math.isnan(rest) else [*starts, *remainder(rest, scale)]
