"""Which series read which: the links up and down from a whole series, and all that depends on one."""

from collections import Counter, defaultdict, deque
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

import numpy as np

from adambank.databank.bank import NO_STEP, Bank
from adambank.databank.errors import InputError, did_you_mean
from adambank.databank.lineage.figures import locate
from adambank.databank.lineage.tree import MAX_DEPTH
from adambank.databank.periods import Period
from adambank.databank.provenance import Input, Method, SeriesInfo, Step

_SIZE = 40  # lines of a folded tree, and the most that the first level shows
_SHOWN = 5  # at the levels below
_ALIKE = 3  # of those that one line has made, where there is no room for all
# A series by its name in lower case, or one figure of it.
_Key = tuple[str, Period | None]


@dataclass(frozen=True, slots=True)
class Dependent:
    """`steps` are those of this series that read the one above it. `folded` counts the dependents left out.

    Each series, or each figure if there is a `period`, stands once, as near the top as it can.
    `total` counts all below this one, shown or not.
    """

    name: str
    period: Period | None
    description: str
    steps: tuple[Step, ...]
    dependents: tuple["Dependent", ...]
    folded: int
    total: int


class Links:
    """The links of a bank and of any runs on it. `equations` are steps that hold in every period, by series."""

    def __init__(self, bank: Bank, *runs: Bank, equations: Mapping[str, Step] | None = None) -> None:
        self._banks = (bank, *runs)
        self._equations = {name.lower(): step for name, step in (equations or {}).items()}
        self._info = {info.name.lower(): info for each in reversed(self._banks) for info in each.series}
        for name, step in (equations or {}).items():
            for used in (name, *(read.name for read in step.inputs)):
                self._info.setdefault(used.lower(), SeriesInfo(used))

    def steps(self, name: str) -> list[Step]:
        """The steps that made the series, in the order of its periods."""
        return list({(step.text, step.place): step for step in self._steps.get(self._key(name), ())}.values())

    def inputs(self, name: str) -> list[str]:
        """The other series that it is made from."""
        key = self._key(name)
        lists = {id(step.inputs): step.inputs for step in self._steps.get(key, ())}
        names = dict.fromkeys(read.name.lower() for reads in lists.values() for read in reads)
        return [self._info[read].name for read in names if read != key and read in self._info]

    def dependents(self, name: str) -> list[str]:
        """The other series that are made directly from it."""
        key = self._key(name)
        readers = dict.fromkeys(reader for (reader, _), _ in self._reading((key, None), set()))
        return [self._info[reader].name for reader in readers if reader != key]

    def down(
        self, name: str, depth: int | None = None, period: str | int | Period | None = None, fold: bool = True
    ) -> Dependent:
        """All that depends on a series or, with a period, on one figure."""
        key = self._key(name)
        widest = self._banks[-1]
        root: _Key = (key, None if period is None else locate(widest, name, period).period)
        below: dict[_Key, list[_Key]] = {root: []}
        steps: dict[_Key, tuple[Step, ...]] = {root: ()}
        waiting, visited = deque([root]), set[object]()
        while waiting:
            above = waiting.popleft()
            found: dict[_Key, dict[object, Step]] = defaultdict(dict)
            for reader, step in self._reading(above, visited):
                if reader not in below:
                    found[reader][step.method, step.place] = step
            for reader in sorted(found, key=lambda reader: min(map(_remoteness, found[reader].values()))):
                below[above].append(reader)
                below[reader], steps[reader] = [], tuple(found[reader].values())
                waiting.append(reader)
        shown = _shown(root, below, steps, depth, fold)
        totals: dict[_Key, int] = {}
        made: dict[_Key, Dependent] = {}
        for at in reversed(below):
            totals[at] = sum(totals[reader] + 1 for reader in below[at])
            if at in shown:
                info, kept = self._info[at[0]], tuple(made[reader] for reader in below[at] if reader in shown)
                folded = len(below[at]) - len(kept)
                made[at] = Dependent(info.name, at[1], info.description, steps[at], kept, folded, totals[at])
        return made[root]

    def _key(self, name: str) -> str:
        if name.lower() not in self._info:
            raise InputError(f"{name} is not defined{did_you_mean(name, (i.name for i in self._info.values()))}")
        return name.lower()

    @cached_property
    def _steps(self) -> dict[str, list[Step]]:
        steps: dict[str, list[Step]] = defaultdict(list)
        for bank in self._banks:
            starts = (np.diff(bank.made_by, prepend=NO_STEP) != 0) & (bank.made_by != NO_STEP)
            for row, number in zip(np.nonzero(starts)[0].tolist(), bank.made_by[starts].tolist(), strict=True):
                steps[bank.names[row].lower()].append(bank.steps[number])
        for key, step in self._equations.items():
            steps[key].append(step)
        return steps

    @cached_property
    def _readers(self) -> dict[str, list[tuple[int, list[tuple[str, Step]]]]]:
        """For each series: the shifts that it is read with, and by whom. Steps that share inputs share a list."""
        groups: dict[int, tuple[tuple[Input, ...], list[tuple[str, Step]]]] = {}
        for key, steps in self._steps.items():
            for step in steps:
                groups.setdefault(id(step.inputs), (step.inputs, []))[1].append((key, step))
        readers = defaultdict(list)
        for inputs, group in groups.values():
            for name, shift in inputs:
                readers[name.lower()].append((shift, group))
        return readers

    def _reading(self, read: _Key, visited: set[object]) -> Iterator[tuple[_Key, Step]]:
        """Those that read a series or a figure, but for the groups of them that were visited before."""
        key, period = read
        for shift, group in self._readers.get(key, ()):
            when = None if period is None else period - shift
            if (id(group), when) not in visited:
                visited.add((id(group), when))
                yield from (((name, when), step) for name, step in group if self._holds(name, when, step))

    def _holds(self, key: str, period: Period | None, step: Step) -> bool:
        if period is None:
            return True
        for bank in self._banks:
            position = period.ordinal - bank.span.first.ordinal
            if 0 <= position < bank.made_by.shape[1]:
                if self._equations.get(key) is step:
                    return period > bank.last_data
                number = bank.made_by[bank.row(key), position] if key in bank else NO_STEP
                if number != NO_STEP and bank.steps[number] is step:
                    return True
        return False


def _remoteness(step: Step) -> tuple[bool, int]:
    """Equations and formulas come before methods that read a whole table."""
    return step.method not in (Method.EQUATION, Method.FORMULA), len(step.inputs)


def _varied(readers: list[_Key], steps: Mapping[_Key, tuple[Step, ...]]) -> Iterator[_Key]:
    """Only the first few that one line has made, so that a loop over a set does not crowd out the others."""
    made: Counter[object] = Counter()
    for reader in readers:
        line = steps[reader][0].place or reader
        made[line] += 1
        if made[line] <= _ALIKE:
            yield reader


def _shown(
    root: _Key, below: Mapping[_Key, list[_Key]], steps: Mapping[_Key, tuple[Step, ...]], depth: int | None, fold: bool
) -> set[_Key]:
    levels = {root: 0}
    for key, readers in below.items():
        if key not in levels or levels[key] >= min(MAX_DEPTH, MAX_DEPTH if depth is None else depth):
            continue
        if fold and depth is None and len(levels) >= _SIZE:
            break
        most = None if not fold else _SIZE if key == root else _SHOWN
        crowded = most is not None and len(readers) > most
        levels |= dict.fromkeys(islice(_varied(readers, steps), most) if crowded else readers, levels[key] + 1)
    return set(levels)
