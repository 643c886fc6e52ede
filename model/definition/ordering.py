"""Order equations by what they read within the period. Equations are numbers here, and `reads[i]` those i reads."""

import heapq
from collections.abc import Sequence
from typing import NamedTuple

from adambank.databank.graphs import Reads, in_turn, loops_in_turn, readers_of
from adambank.model.definition.model import Model


class Block(NamedTuple):
    """Given the `feedback` variables, the `recursive` equations can be computed in turn. It may have no feedback."""

    recursive: list[int]
    feedback: list[int]


class Structure(NamedTuple):
    """Gekko's three parts: what can be computed before any loop, what after all loops, and what lies between."""

    prologue: list[int]
    simultaneous: list[int]
    epilogue: list[int]


def unlagged_reads(model: Model) -> dict[int, set[int]]:
    """An implicit equation counts as reading its own variable, since it must be solved for that."""
    count = len(model.relations)
    reads = {
        number: {
            column for column, shift in zip(flat.columns, flat.shifts, strict=True) if not shift and column < count
        }
        for number, flat in enumerate(model.flats[:count])
    }
    for number in model.implicit:
        reads[number].add(number)
    return reads


def structure_of(reads: Reads) -> Structure:
    prologue = in_turn(reads)
    rest = _without(reads, set(prologue))
    epilogue = in_turn(readers_of(rest))[::-1]
    return Structure(prologue, sorted(rest.keys() - set(epilogue)), epilogue)


def blocks_of(reads: Reads) -> list[Block]:
    """Each loop of equations as a block, after all that it reads. An equation that reads itself is a feedback."""
    blocks: list[Block] = []
    for members in loops_in_turn(reads):
        if len(members) > 1 or members[0] in reads[members[0]]:
            within = set(members)
            inner = {number: {read for read in reads[number] if read in within} for number in members}
            feedback = _feedback_set(inner)
            blocks.append(Block(in_turn(_without(inner, set(feedback))), feedback))
        elif blocks and not blocks[-1].feedback:
            blocks[-1].recursive.extend(members)
        else:
            blocks.append(Block(members, []))
    return blocks


def _without(reads: Reads, dropped: set[int]) -> dict[int, set[int]]:
    return {number: set(own) - dropped for number, own in reads.items() if number not in dropped}


def _feedback_set(loop: Reads) -> list[int]:
    """A small set that cuts every cycle: contract the graph, and when that is stuck take the busiest equation."""
    reads, users = _without(loop, set()), readers_of(loop)
    feedback: list[int] = []
    busiest: list[tuple[int, int]] = []
    changed = set(reads)

    def remove(number: int, bypass: bool) -> None:
        own, others = reads.pop(number) - {number}, users.pop(number) - {number}
        for near, far, links in ((own, others, users), (others, own, reads)):
            for neighbour in near:
                links[neighbour].discard(number)
                if bypass:
                    links[neighbour] |= far
        changed.update(own, others)
        if not bypass:
            feedback.append(number)

    while reads:
        if not changed:
            traffic, number = heapq.heappop(busiest)
            if number in reads and -traffic == len(reads[number]) * len(users[number]):
                remove(number, bypass=False)
            continue
        batch: Sequence[int] = sorted(changed)
        changed.clear()
        for number in batch:
            if number not in reads:
                continue
            if number in reads[number] or min(len(reads[number]), len(users[number])) <= 1:
                remove(number, bypass=number not in reads[number])
            else:
                heapq.heappush(busiest, (-len(reads[number]) * len(users[number]), number))
    return sorted(feedback)
