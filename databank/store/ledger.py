"""Which vintage is current, and the log of how it came to be.

The pointer and the log are one small file, replaced in one step, so they never disagree. Events are only added.
"""

import json
from dataclasses import asdict, dataclass, field, replace
from datetime import datetime
from pathlib import Path

from adambank.databank.errors import InputError
from adambank.databank.store.aside import patiently, written_aside
from adambank.databank.store.database import FORMAT, UnreadableError, newer_format
from adambank.databank.store.records import Action, Event, State, account, now

_SWITCHES = (Action.PUBLISHED, Action.RESTORED)


class DamagedLedgerError(UnreadableError):
    """The vintages still open by their numbers."""


@dataclass(frozen=True)
class Ledger:
    """`hashes` has the SHA-256 of each vintage's file, as it was written."""

    log: tuple[Event, ...] = ()
    hashes: dict[int, str] = field(default_factory=dict)

    @property
    def current(self) -> int | None:
        return next((event.vintage for event in reversed(self.log) if event.action in _SWITCHES), None)

    @property
    def previous(self) -> int | None:
        earlier = (event.vintage for event in reversed(self.log) if event.action in _SWITCHES)
        return next((vintage for vintage in earlier if vintage != self.current), None)

    @property
    def candidate(self) -> int | None:
        """The vintage last proposed, until it is published."""
        last = next((e for e in reversed(self.log) if e.action in (Action.PROPOSED, Action.PUBLISHED)), None)
        return last.vintage if last and last.action == Action.PROPOSED and last.vintage != self.current else None

    @property
    def latest(self) -> int | None:
        """The vintage that the last update gave, whatever has happened to it since."""
        return next((e.vintage for e in reversed(self.log) if e.action in (Action.PROPOSED, Action.PUBLISHED)), None)

    def current_at(self, moment: datetime) -> int | None:
        return Ledger(tuple(event for event in self.log if event.when <= moment)).current

    def before_current(self) -> list[int]:
        """The vintages to go back to, the nearest first. One that was rolled back from is not among them."""
        line: list[int] = []
        for event in self.log:
            if event.action == Action.RESTORED and event.vintage in line:
                del line[line.index(event.vintage) + 1 :]
            elif event.action in _SWITCHES:
                line = [*(vintage for vintage in line if vintage != event.vintage), event.vintage]
        return line[-2::-1]

    def state(self, vintage: int) -> State:
        if vintage == self.current:
            return State.CURRENT
        if vintage == self.candidate:
            return State.CANDIDATE
        return State.EARLIER if self.was_current(vintage) else State.UNRELEASED

    def was_current(self, vintage: int) -> bool:
        return any(event.vintage == vintage and event.action in _SWITCHES for event in self.log)

    def approvals(self, vintage: int) -> tuple[tuple[str, ...], int]:
        """Who has approved the vintage since it last became the candidate, and how many must."""
        people: tuple[str, ...] = ()
        needed, proposed = 0, None
        for event in self.log:
            if event.action in (Action.PROPOSED, Action.PUBLISHED):
                if event.vintage == vintage and proposed != vintage:
                    people, needed = (), 0
                if event.vintage == vintage and event.action == Action.PROPOSED:
                    needed = event.approvals
                proposed = event.vintage
            elif event.action == Action.APPROVED and event.vintage == vintage:
                people += (event.who,)
        return people, needed

    def release(self, vintage: int, approvals: int) -> "Ledger":
        """What an update does. If it gives the same vintage as the last one did, a rollback stands."""
        if vintage == self.candidate:
            if approvals == self.approvals(vintage)[1]:
                return self
        elif vintage == self.latest:
            return self
        elif approvals == 0 or vintage == self.current:
            return self._with(Action.PUBLISHED, vintage)
        return self._with(Action.PROPOSED, vintage, approvals=approvals)._published_if_approved(vintage)

    def approve(self, vintage: int, who: str | None) -> "Ledger":
        if vintage != self.candidate:
            waiting = "none waits for approval" if self.candidate is None else f"vintage {self.candidate} is"
            raise InputError(f"vintage {vintage} is {self.state(vintage)}, not a candidate; {waiting}")
        approved = self._with(Action.APPROVED, vintage, who)
        person = approved.log[-1].who
        if person.casefold() in (other.casefold() for other in self.approvals(vintage)[0]):
            raise InputError(f"{person} has already approved vintage {vintage}; it needs another person")
        return approved._published_if_approved(vintage, who)

    def roll_back(self, vintage: int, who: str | None) -> "Ledger":
        if vintage == self.current:
            raise InputError(f"vintage {vintage} is current already")
        if not self.was_current(vintage):
            how = f"approve it with `adambank approve {vintage}`" if vintage == self.candidate else "it was overtaken"
            raise InputError(f"vintage {vintage} has never been current, so a rollback cannot make it so; {how}")
        return self._with(Action.RESTORED, vintage, who)

    @classmethod
    def started_anew(cls, vintage: int, who: str | None) -> "Ledger":
        """In place of one that is damaged."""
        return cls()._with(Action.RESTORED, vintage, who)

    def _published_if_approved(self, vintage: int, who: str | None = None) -> "Ledger":
        people, needed = self.approvals(vintage)
        return self._with(Action.PUBLISHED, vintage, who) if len(people) >= needed else self

    def _with(self, action: Action, vintage: int, who: str | None = None, approvals: int = 0) -> "Ledger":
        name = account() if who is None else " ".join(who.split())
        if not name:
            raise InputError("a name is needed for the log")
        return replace(self, log=(*self.log, Event(now(), action, vintage, name, account(), approvals)))


def read_ledger(path: Path) -> Ledger:
    try:
        stored = json.loads(patiently(path.read_bytes))
        if stored["format"] > FORMAT:
            raise newer_format(f"bank/{path.name}", stored["format"])
        log = (
            Event(**event | {"when": datetime.fromisoformat(event["when"]), "action": Action(event["action"])})
            for event in stored["log"]
        )
        return Ledger(tuple(log), {int(vintage): digest for vintage, digest in stored["hashes"].items()})
    except FileNotFoundError:
        return Ledger()
    except (ValueError, KeyError, TypeError, AttributeError):
        advice = "Restore it from a backup, or start a new log with `adambank rollback V`; vintages open by number"
        raise DamagedLedgerError(f"bank/{path.name}, which names the current vintage,", "damaged", advice) from None


def write_ledger(path: Path, ledger: Ledger) -> None:
    log = [asdict(event) | {"when": event.when.isoformat()} for event in ledger.log]
    stored = {"format": FORMAT, "current": ledger.current, "log": log, "hashes": ledger.hashes}
    with written_aside(path) as aside:
        aside.write_text(json.dumps(stored, indent=1) + "\n", encoding="utf-8")
