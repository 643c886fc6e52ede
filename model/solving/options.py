"""How a simulation is to be solved."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from adambank.databank.errors import InputError, Place
from adambank.databank.periods import Span


class Held(NamedTuple):
    """A series or a pattern that is exogenised, a goal or a means: in `span`, or else in the whole window."""

    name: str
    span: Span | None = None
    place: Place | str | None = None


@dataclass(frozen=True, slots=True)
class Options:
    """`damping` is Gauss-Seidel's weight on the old value. `terminal` says what leads read beyond the window.

    Without `lineage`, a run does not record the equation behind each figure, which saves time and memory.
    """

    static: bool = False
    method: Literal["newton", "gauss-seidel"] = "newton"
    damping: float = 0.5
    tolerance: float = 1e-10
    max_iterations: int | None = None
    terminal: Literal["constant", "bank"] = "constant"
    exogenised: tuple[Held, ...] = ()
    endogenised: tuple[Held, ...] = ()  # exceptions to `exogenised`
    goals: tuple[Held, ...] = ()
    means: tuple[Held, ...] = ()
    lineage: bool = True

    def __post_init__(self) -> None:
        if self.method not in ("newton", "gauss-seidel"):
            raise InputError(f"the method must be newton or gauss-seidel, not {self.method}")
        if self.terminal not in ("constant", "bank"):
            raise InputError(f"the terminal condition must be constant or bank, not {self.terminal}")
        if not 0 <= self.damping < 1:
            raise InputError(f"the damping must be at least 0 and below 1, not {self.damping}")
        if not 0 < self.tolerance < 1:
            raise InputError(f"the tolerance must lie between 0 and 1, not {self.tolerance}")

    @property
    def steps(self) -> int:
        """The most that Newton's method takes from one start."""
        return self.max_iterations or 100

    @property
    def sweeps(self) -> int:
        """The most that Gauss-Seidel takes."""
        return self.max_iterations or 5000
