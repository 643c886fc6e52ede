"""What the store tells about its vintages, its runs and their releases."""

import getpass
from dataclasses import dataclass, field
from datetime import UTC, datetime
from enum import StrEnum
from pathlib import Path
from typing import Any, NamedTuple

BASELINE = "baseline"


class StoreWarning(UserWarning):
    """What was asked for is given, but the reader should know something about it."""


class State(StrEnum):
    CURRENT = "current"
    CANDIDATE = "candidate"  # waits for approval
    EARLIER = "earlier"  # has been current
    UNRELEASED = "unreleased"  # was overtaken before it became current


class Action(StrEnum):
    PROPOSED = "proposed"
    APPROVED = "approved"
    PUBLISHED = "published"
    RESTORED = "restored"  # by a rollback
    REMOVED = "removed"  # by `prune`
    RECOVERED = "recovered"  # found when a lost log was rebuilt


@dataclass(frozen=True, slots=True)
class Event:
    """`who` is the name given and `account` the login used. A proposal has the `approvals` that it needs."""

    when: datetime
    action: Action
    vintage: int
    who: str
    account: str
    approvals: int = 0


@dataclass(frozen=True, slots=True)
class Vintage:
    """One that is damaged or of a newer format has a `problem`, and its file's time as `created`.

    `holds` are the reasons why a candidate waits for a person, besides the approvals that the settings ask for.
    """

    id: int
    path: Path
    state: State
    approved_by: tuple[str, ...]
    approvals_needed: int
    created: datetime
    author: str = ""
    program: str = ""
    fingerprint: str = ""
    problem: str | None = None
    holds: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Run:
    """`serial` counts the runs of this name on this vintage."""

    vintage: int
    name: str
    serial: int
    path: Path
    created: datetime
    author: str = ""
    model_hash: str = ""
    scenario_hash: str = ""
    settings: dict[str, Any] = field(default_factory=dict)
    problem: str | None = None


class Address(NamedTuple):
    """A vintage, or a run on it."""

    vintage: int
    run: str | None = None

    @property
    def reference(self) -> str:
        """As a user writes it."""
        return str(self.vintage) if self.run is None else f"{self.vintage}:{self.run}"

    def __str__(self) -> str:
        return f"vintage {self.vintage}" if self.run is None else f"run {self.run} of vintage {self.vintage}"


def now() -> datetime:
    return datetime.now(UTC).replace(microsecond=0)


def local_time(moment: datetime) -> str:
    return moment.astimezone().strftime("%Y-%m-%d %H:%M:%S")


def account() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):  # a container's user may have no name
        return "unknown"
