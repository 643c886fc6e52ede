"""Order things by what they read. The things are numbers here, and `reads[i]` those that i reads."""

from collections.abc import Collection, Mapping

Reads = Mapping[int, Collection[int]]


def readers_of(reads: Reads) -> dict[int, set[int]]:
    users: dict[int, set[int]] = {number: set() for number in reads}
    for number, own in reads.items():
        for read in own:
            users[read].add(number)
    return users


def in_turn(reads: Reads) -> list[int]:
    """Take, again and again, those that read none of those that remain. Loops and their users are left."""
    users, waiting = readers_of(reads), {number: len(own) for number, own in reads.items()}
    order = [number for number, count in waiting.items() if not count]
    for number in order:
        for user in users[number]:
            waiting[user] -= 1
            if not waiting[user]:
                order.append(user)
    return order


def loops_in_turn(reads: Reads) -> list[list[int]]:
    """The groups that read one another, each after all that it reads. What is in no loop is a group of one."""
    groups = _loops(reads)
    group_of = {number: label for label, members in groups.items() for number in members}
    between = {
        label: {group_of[read] for number in members for read in reads[number]} - {label}
        for label, members in groups.items()
    }
    return [groups[label] for label in in_turn(between)]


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
    users, groups = readers_of(reads), {}
    for root in reversed(finished):
        if root in seen:
            seen.remove(root)
            groups[root] = members = [root]
            for member in members:
                reached = users[member] & seen
                seen -= reached
                members += reached
    return groups
