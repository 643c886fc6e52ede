"""A table or chart with its figures, ready for any writer."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import Bank, Floats
from adambank.databank.lineage.drawing import printable
from adambank.databank.periods import Period
from adambank.databank.provenance import Status


@dataclass(frozen=True, eq=False)
class Line:
    label: str
    values: Floats
    status: NDArray[np.uint8]
    decimals: int = 1
    bold: bool = False

    @property
    def texts(self) -> list[str]:
        """A missing figure is two dots, as in official statistics."""
        return [f"{value:z,.{self.decimals}f}" if math.isfinite(value) else ".." for value in self.values.tolist()]


def lines_of(bank: Bank) -> tuple[Line, ...]:
    labels = (printable(": ".join(filter(None, (info.name, info.description)))) for info in bank.series)
    return tuple(map(Line, labels, bank.values, bank.status))


@dataclass(frozen=True, eq=False)
class Block:
    """A section of a table, or a panel of a chart."""

    title: str
    lines: tuple[Line, ...]


@dataclass(frozen=True, eq=False)
class Exhibit:
    """`chart` is None for a table. `origin` names the vintage and the runs, and `warnings` are for the user alone."""

    name: str
    title: str
    periods: tuple[Period, ...]
    blocks: tuple[Block, ...]
    chart: str | None = None
    note: str = ""
    origin: str = ""
    warnings: tuple[str, ...] = ()

    @property
    def lines(self) -> Iterator[Line]:
        return (line for block in self.blocks for line in block.lines)

    def figures(self) -> Iterator[tuple[str, str, str, Period, float, Status]]:
        """Each with the exhibit's name, its section and its label."""
        for block in self.blocks:
            for line in block.lines:
                for period, value, status in zip(self.periods, line.values.tolist(), line.status, strict=True):
                    yield self.name, block.title, line.label, period, value, Status(status)

    @cached_property
    def _kinds(self) -> set[bool]:
        return {status >= Status.ASSUMED for line in self.lines for status in line.status.tolist() if status}

    def marks(self, line: Line) -> list[bool]:
        """The figures to set apart as no data. None is, where there are no data to set them apart from."""
        return [len(self._kinds) > 1 and status >= Status.ASSUMED for status in line.status.tolist()]

    def footnotes(self, marked: str = "Figures in italics are") -> list[str]:
        """`marked` tells how the writer has set figures apart."""
        who = marked if len(self._kinds) > 1 else "All figures are"
        key = f"{who} assumed, projected or simulated." if True in self._kinds else ""
        return [text for text in (self.note, key, self.origin) if text]
