"""The in-memory bank: one row a series, one column a period. `Bank` is frozen; a `Draft` makes the next one."""

import fnmatch
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import Origin, SeriesInfo, Status, Step

Floats = NDArray[np.float64]
NO_STEP = -1
# What each of a bank's four arrays holds where there is no observation.
_BLANKS: tuple[tuple[Any, type], ...] = (
    (np.nan, np.float64),
    (0, np.uint8),
    (NO_STEP, np.int32),
    (None, object),
)


def _blank(*shape: int) -> list[NDArray[Any]]:
    return [np.full(shape, blank, dtype) for blank, dtype in _BLANKS]


def shifted(row: NDArray[Any], shift: int, blank: float = np.nan) -> NDArray[Any]:
    """`row` as a formula sees it with a shift: -1 puts each period's predecessor in its place."""
    if shift == 0:
        return row
    moved = np.full_like(row, blank)
    if shift < 0:
        moved[-shift:] = row[:shift]
    else:
        moved[:-shift] = row[shift:]
    return moved


@dataclass(frozen=True, eq=False)
class Bank:
    """Names ignore case and keep their spelling. A missing observation is NaN.

    `status`, `made_by` (an index into `steps`) and `origins` (an `Origin` or None) have the shape of `values`.
    Figures up to `last_final` are final, those up to `last_data` preliminary, and the rest projected.
    `notes` is what the steps have to tell the bank's keeper.
    """

    span: Span
    series: tuple[SeriesInfo, ...]
    values: Floats
    status: NDArray[np.uint8]
    made_by: NDArray[np.int32]
    origins: NDArray[np.object_]
    steps: tuple[Step, ...]
    last_final: Period
    last_data: Period
    notes: tuple[str, ...] = ()

    @classmethod
    def blank(cls, span: Span, series: Sequence[SeriesInfo] = ()) -> Self:
        values, status, made_by, origins = _blank(len(series), len(span))
        return cls(span, tuple(series), values, status, made_by, origins, (), span.last, span.last)

    @classmethod
    def of(cls, span: Span, series: Sequence[SeriesInfo], values: ArrayLike) -> Self:
        """A bank of plain figures with no lineage, as read from a file."""
        figures = np.array(values, dtype=np.float64).reshape(len(series), len(span))
        status = np.where(np.isnan(figures), Status.MISSING, Status.FINAL).astype(np.uint8)
        return replace(cls.blank(span, series), values=figures, status=status)

    @classmethod
    def from_dict(cls, first: str | int | Period, rows: Mapping[str, Sequence[float]]) -> Self:
        """A bank of equally long series that start in `first`."""
        start = Period.parse(first)
        span = Span(start, start + len(next(iter(rows.values()))) - 1)
        return cls.of(span, [SeriesInfo(name) for name in rows], list(rows.values()))

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(info.name for info in self.series)

    @cached_property
    def _rows(self) -> dict[str, int]:
        return {name.lower(): row for row, name in enumerate(self.names)}

    @property
    def arrays(self) -> tuple[NDArray[Any], ...]:
        return self.values, self.status, self.made_by, self.origins

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._rows

    def __len__(self) -> int:
        return len(self.series)

    def row(self, name: str, place: Place | str | None = None) -> int:
        """The series' row in the arrays. `place` is where the name was written, for the error."""
        try:
            return self._rows[name.lower()]
        except KeyError:
            raise InputError(f"{name} is not defined{did_you_mean(name, self.names)}", place) from None

    def __getitem__(self, name: str) -> Floats:
        values: Floats = self.values[self.row(name)]
        return values

    def read(self, name: str, shift: int = 0) -> Floats:
        """A series as a formula reads it. This is the `read` that `evaluate` takes."""
        return shifted(self[name], shift)

    def value(self, name: str, period: str | int | Period) -> float:
        return float(self[name][self.span.position(Period.parse(period))])

    def status_of(self, name: str, period: str | int | Period) -> Status:
        return Status(self.status[self.row(name), self.span.position(Period.parse(period))])

    def step_of(self, name: str, period: str | int | Period) -> Step | None:
        index = int(self.made_by[self.row(name), self.span.position(Period.parse(period))])
        return None if index == NO_STEP else self.steps[index]

    def info(self, name: str) -> SeriesInfo:
        return self.series[self.row(name)]

    def select(self, names: Iterable[str]) -> "Bank":
        """Only these series, in this order."""
        rows = [self.row(name) for name in names]
        return replace(
            self,
            series=tuple(self.series[row] for row in rows),
            values=self.values[rows],
            status=self.status[rows],
            made_by=self.made_by[rows],
            origins=self.origins[rows],
        )

    def over(self, span: Span) -> "Bank":
        """The same series over another span: cut, or padded with missing observations."""
        if span == self.span:
            return self
        self.span.union(span)  # refuses another frequency
        old, new = self.span.positions(span.first, span.last), span.positions(self.span.first, self.span.last)
        values, status, made_by, origins = arrays = _blank(len(self), len(span))
        for target, source in zip(arrays, self.arrays, strict=True):
            target[:, new] = source[:, old]
        return replace(self, span=span, values=values, status=status, made_by=made_by, origins=origins)

    def without_lineage(self) -> "Bank":
        """The figures and their statuses alone, which are much quicker to send to another process."""
        _, _, made_by, origins = _blank(len(self), len(self.span))
        return replace(self, made_by=made_by, origins=origins, steps=())

    def edit(self) -> "Draft":
        return Draft(self)


def matching(pattern: str, names: Iterable[str]) -> list[str]:
    """The names that fit a pattern with `*` and `?`, in any case."""
    fits = re.compile(fnmatch.translate(pattern), re.IGNORECASE).match
    return [name for name in names if fits(name)]


class Draft:
    """A bank being changed. Every figure goes in through `put`, with the step that made it."""

    def __init__(self, bank: Bank) -> None:
        self.span = bank.span
        self._base = bank
        self._info = dict(zip(bank._rows, bank.series, strict=True))
        self._copies = [array.copy() for array in bank.arrays]
        self._rows: dict[str, Sequence[NDArray[Any]]] = {}  # those that have been used, and the new ones
        self._steps = list(bank.steps)
        self._step_numbers = {id(step): number for number, step in enumerate(bank.steps)}
        self._notes = dict.fromkeys(bank.notes)

    @property
    def names(self) -> list[str]:
        return [info.name for info in self._info.values()]

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._info

    def _arrays(self, name: str) -> Sequence[NDArray[Any]]:
        key = name.lower()
        if key not in self._rows:
            if key not in self._info:
                raise InputError(f"{name} is not defined{did_you_mean(name, self.names)}")
            row = self._base.row(key)
            self._rows[key] = [array[row] for array in self._copies]
        return self._rows[key]

    def __getitem__(self, name: str) -> Floats:
        return self._arrays(name)[0]

    def read(self, name: str, shift: int = 0) -> Floats:
        return shifted(self[name], shift)

    def statuses(self, name: str) -> NDArray[np.uint8]:
        return self._arrays(name)[1]

    def info(self, name: str) -> SeriesInfo:
        self._arrays(name)  # refuses an unknown name
        return self._info[name.lower()]

    def declare(self, info: SeriesInfo) -> None:
        """Add a series with no figures, or give an existing one this spelling and the texts that `info` has."""
        key = info.name.lower()
        old = self._info.get(key)
        if old is None:
            self._rows[key] = _blank(len(self.span))
        else:
            info = SeriesInfo(
                info.name,
                info.description or old.description,
                info.unit or old.unit,
                info.source or old.source,
            )
        self._info[key] = info

    def put(
        self,
        name: str,
        at: int | slice | NDArray[Any],
        values: ArrayLike,
        status: Status | NDArray[np.uint8],
        step: Step,
        origin: Origin | NDArray[np.object_] | None = None,
    ) -> None:
        """Set `series[at] = values`, as NumPy would, adding the series if it is new."""
        if name not in self:
            self.declare(SeriesInfo(name))
        if id(step) not in self._step_numbers:
            self._step_numbers[id(step)] = len(self._steps)
            self._steps.append(step)
        if isinstance(origin, Origin) and not isinstance(at, int | np.integer):
            origin = np.fromiter([origin], object)  # or NumPy would spread the tuple over the periods
        figures, statuses, made_by, origins = self._arrays(name)
        figures[at], statuses[at], made_by[at], origins[at] = (
            values,
            status,
            self._step_numbers[id(step)],
            origin,
        )

    def note(self, text: str) -> None:
        self._notes[text] = None

    def freeze(self) -> Bank:
        new = [self._rows[key] for key in islice(self._info, len(self._base), None)]
        added = [np.array(rows) for rows in zip(*new, strict=True)] or _blank(0, len(self.span))
        values, status, made_by, origins = map(np.concatenate, zip(self._copies, added, strict=True))
        missing = np.isnan(values)
        status[missing], made_by[missing], origins[missing] = Status.MISSING, NO_STEP, None
        return replace(
            self._base,
            series=tuple(self._info.values()),
            values=values,
            status=status,
            made_by=made_by,
            origins=origins,
            steps=tuple(self._steps),
            notes=tuple(self._notes),
        )
