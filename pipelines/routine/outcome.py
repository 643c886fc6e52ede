"""What an update has done."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from adambank.databank.errors import FailureError


@dataclass(frozen=True)
class Outcome:
    """`vintage` is what the workspace's files give. It is not `current` while it awaits approval, or after a rollback.

    `runs` were simulated in this update, and `failures` has the message of each run that could not be.
    `holds` are the reasons why the vintage waits for approval. `replaced` is the vintage that this update has replaced.
    `notes` and `warnings` leave out what that one had already.
    """

    vintage: int
    is_new: bool
    current: int | None
    approvals_wanted: int = 0
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    runs: tuple[str, ...] = ()
    failures: Mapping[str, str] = field(default_factory=dict)
    report: Path | None = None
    holds: tuple[str, ...] = ()
    replaced: int | None = None


class RunsFailedError(FailureError):
    """The update went through, but for some of its runs."""

    def __init__(self, outcome: Outcome) -> None:
        super().__init__(runs_failed(outcome.failures))
        self.outcome = outcome


def runs_failed(failures: Mapping[str, str]) -> str:
    """A baseline that fails takes its scenarios with it, so runs with the same message share a line."""
    names: dict[str, list[str]] = {}
    for name, message in failures.items():
        names.setdefault(message, []).append(name)
    return "\n".join(f"could not simulate {', '.join(runs)}: {message}" for message, runs in names.items())
