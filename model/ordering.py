"""Order equations by what they read within the period. Equations are numbers here, and `reads[i]` those i reads."""

import heapq
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from model.definition import Model

Reads = Mapping[int, Collection[int]]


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
    count = len(model.relations)
    return {
        number: {
            column for column, shift in zip(flat.columns, flat.shifts, strict=True) if not shift and column < count
        }
        for number, flat in enumerate(model.flats[:count])
    }


def structure_of(reads: Reads) -> Structure:
    prologue = _in_turn(reads)
    rest = _without(reads, set(prologue))
    epilogue = _in_turn(_reversed(rest))[::-1]
    return Structure(prologue, sorted(rest.keys() - set(epilogue)), epilogue)


def blocks_of(reads: Reads) -> list[Block]:
    """Each loop of equations as a block, after all that it reads. An equation that reads itself is a feedback."""
    groups = _loops(reads)
    group_of = {number: label for label, members in groups.items() for number in members}
    between = {
        label: {group_of[read] for number in members for read in reads[number]} - {label}
        for label, members in groups.items()
    }
    blocks: list[Block] = []
    for label in _in_turn(between):
        members = groups[label]
        if len(members) > 1 or members[0] in reads[members[0]]:
            inner = {number: {read for read in reads[number] if group_of[read] == label} for number in members}
            feedback = _feedback_set(inner)
            blocks.append(Block(_in_turn(_without(inner, set(feedback))), feedback))
        elif blocks and not blocks[-1].feedback:
            blocks[-1].recursive.extend(members)
        else:
            blocks.append(Block(members, []))
    return blocks


def _loops(reads: Reads) -> dict[int, list[int]]:
    """The strongly connected components, by Kosaraju's two searches. Importing SciPy's would take longer."""
    finished: list[int] = []
    seen: set[int] = set()
    path = [(-1, iter(reads))]
    while path:
        for read in path[-1][1]:
            if read not in seen:
                seen.add(read)
                path.append((read, iter(reads[read])))
                break
        else:
            finished.append(path.pop()[0])
    users, groups = _reversed(reads), {}
    for root in reversed(finished):
        if root in seen:
            seen.remove(root)
            groups[root] = members = [root]
            for member in members:
                reached = users[member] & seen
                seen -= reached
                members += reached
    return groups


def _without(reads: Reads, dropped: set[int]) -> dict[int, set[int]]:
    return {number: set(own) - dropped for number, own in reads.items() if number not in dropped}


def _reversed(reads: Reads) -> dict[int, set[int]]:
    users: dict[int, set[int]] = {number: set() for number in reads}
    for number, own in reads.items():
        for read in own:
            users[read].add(number)
    return users


def _in_turn(reads: Reads) -> list[int]:
    """Take, again and again, the equations that read none of those that remain. Loops and their users are left."""
    users, waiting = _reversed(reads), {number: len(own) for number, own in reads.items()}
    order = [number for number, count in waiting.items() if not count]
    for number in order:
        for user in users[number]:
            waiting[user] -= 1
            if not waiting[user]:
                order.append(user)
    return order


def _feedback_set(loop: Reads) -> list[int]:
    """A small set that cuts every cycle: contract the graph, and when that is stuck take the busiest equation."""
    reads, users = _without(loop, set()), _reversed(loop)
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
