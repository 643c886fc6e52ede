"""What the checks look at, and what each of them gives back."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from adambank.databank.bank import Bank, Floats
from adambank.databank.findings import Finding
from adambank.databank.periods import Span
from adambank.databank.workspace import Workspace


@dataclass(frozen=True)
class Subject:
    """`previous` is the current vintage, and `needed` the periods of each series that the model reads."""

    workspace: Workspace
    bank: Bank
    previous: Bank | None = None
    needed: Mapping[str, Span] = field(default_factory=dict)

    def allowed(self, size: ArrayLike, tolerance: float | None = None) -> Floats:
        """The largest miss that passes: `tolerance`, or else the settings' share of the figures' size."""
        if tolerance is not None:
            return np.full(np.shape(size), tolerance)
        allowed: Floats = self.workspace.settings.checks.tolerance * np.maximum(1.0, np.abs(size))
        return allowed


@dataclass
class Tally:
    """A check's count of the figures that it tested, what it found, and the titles of its parts."""

    tested: int = 0
    findings: list[Finding] = field(default_factory=list)
    titles: list[str] = field(default_factory=list)

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(self.tested + other.tested, self.findings + other.findings, self.titles + other.titles)


def figure(value: float) -> str:
    return f"{value:.10g}"
