"""Which vintage is current, and the log of how it came to be. Events are only added.

Every decision on release is made here, and keeps to these rules:

1. A vintage becomes current for the first time only with all its approvals. A rollback goes only to one that has.
2. A held vintage needs a person's approval, and so does any later vintage of the same inputs.
3. A rollback withdraws inputs, not a file. They are held until other inputs are published or a person decides.
4. After the log has been rebuilt, every vintage that it found counts as withdrawn, since any of them may have been.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from typing import NamedTuple

from adambank.databank.errors import InputError
from adambank.databank.store.records import Action, Event, State, account, now

_SWITCHES = (Action.PUBLISHED, Action.RESTORED)
_UPDATES = (Action.PROPOSED, Action.PUBLISHED)


class Making(NamedTuple):
    """Two hashes of a vintage's files: the `fingerprint` covers the version of adambank too, and `inputs` does not."""

    fingerprint: str
    inputs: str


@dataclass(frozen=True)
class Ledger:
    """`hashes` has the SHA-256 of each vintage's file. `holds` has the reasons that nobody has overruled."""

    log: tuple[Event, ...] = ()
    hashes: dict[int, str] = field(default_factory=dict)
    makings: dict[int, Making] = field(default_factory=dict)
    holds: dict[int, tuple[str, ...]] = field(default_factory=dict)

    @property
    def current(self) -> int | None:
        return next((event.vintage for event in reversed(self.log) if event.action in _SWITCHES), None)

    @property
    def previous(self) -> int | None:
        earlier = (event.vintage for event in reversed(self.log) if event.action in _SWITCHES)
        passed = {self.current, *self.removed}
        return next((vintage for vintage in earlier if vintage not in passed), None)

    @property
    def candidate(self) -> int | None:
        """The vintage last proposed, until it is published."""
        last = next((event for event in reversed(self.log) if event.action in _UPDATES), None)
        if last and last.action == Action.PROPOSED and last.vintage not in (self.current, *self.removed):
            return last.vintage
        return None

    @property
    def latest(self) -> int | None:
        """The vintage that the last update gave, whatever has happened to it since."""
        return next((event.vintage for event in reversed(self.log) if event.action in _UPDATES), None)

    @cached_property
    def removed(self) -> set[int]:
        return {event.vintage for event in self.log if event.action == Action.REMOVED}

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
        return [vintage for vintage in line[-2::-1] if vintage not in self.removed]

    def state(self, vintage: int) -> State:
        if vintage == self.current:
            return State.CURRENT
        if vintage == self.candidate:
            return State.CANDIDATE
        return State.EARLIER if self.was_current(vintage) else State.UNRELEASED

    def was_current(self, vintage: int) -> bool:
        own = (event for event in self.log if event.vintage == vintage)
        return any(e.action in _SWITCHES or (e.action == Action.RECOVERED and not e.approvals) for e in own)

    def approvals(self, vintage: int) -> tuple[tuple[str, ...], int]:
        """Who has approved the vintage since it last became the candidate, and how many must."""
        people: tuple[str, ...] = ()
        needed, proposed = 0, None
        for event in self.log:
            if event.action in _UPDATES:
                if event.vintage == vintage and proposed != vintage:
                    people, needed = (), 0
                if event.vintage == vintage and event.action == Action.PROPOSED:
                    needed = event.approvals
                proposed = event.vintage
            elif event.action == Action.APPROVED and event.vintage == vintage:
                people += (event.who,)
        return people, needed

    def release(self, vintage: int, approvals: int, holds: Sequence[str] = ()) -> "Ledger":
        """What an update does. If it gives the same vintage as the last one did, a rollback stands."""
        if vintage == self.latest and vintage != self.candidate:
            return self
        if vintage == self.current:
            return self._published(vintage)
        reasons = tuple(dict.fromkeys([*self._withdrawals(vintage), *(holds or self._standing_holds(vintage))]))
        needed = max(approvals, 1) if reasons else approvals
        held = replace(self, holds=self.holds | {vintage: reasons}) if reasons else self
        if vintage == self.candidate and needed == self.approvals(vintage)[1]:
            return held
        if vintage != self.candidate and needed == 0:
            return self._published(vintage)
        return held._with(Action.PROPOSED, vintage, approvals=needed)._published_if_approved(vintage)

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
            how = f"approve it with `adambank approve {vintage}`"
            if vintage != self.candidate:
                how = "an update with its files proposes it again"
            raise InputError(f"vintage {vintage} has never been current, so a rollback cannot make it so; {how}")
        return self._with(Action.RESTORED, vintage, who)

    def remove(self, vintage: int, who: str | None = None) -> "Ledger":
        """Its making stays, and with it any hold or withdrawal of its inputs."""
        if vintage == self.current:
            raise InputError(f"vintage {vintage} is current, so it cannot be removed")
        return self._with(Action.REMOVED, vintage, who)

    def recover(self, vintage: int, approvals_lacking: int) -> "Ledger":
        return self._with(Action.RECOVERED, vintage, approvals=approvals_lacking)

    def _withdrawals(self, vintage: int) -> list[str]:
        """The reason to hold a vintage whose inputs are withdrawn, if they are."""
        withdrawn: dict[int, str] = {}
        current = published = latest = None
        for event in self.log:
            number = event.vintage
            if event.action == Action.RECOVERED:
                withdrawn[number] = "the log was lost, so it is not known whether these files were withdrawn or held"
            elif event.action == Action.RESTORED:
                if current is not None and current in (published, latest):
                    withdrawn[current] = f"a rollback withdrew vintage {current}, and the files have not changed since"
                withdrawn.pop(number, None)
            elif event.action == Action.PUBLISHED:
                # An earlier version of adambank can give the current vintage from the withdrawn inputs.
                if number != current or not any(self._may_share_inputs(number, other) for other in withdrawn):
                    withdrawn.clear()
                published = number
            current = number if event.action in _SWITCHES else current
            latest = number if event.action in _UPDATES else latest
        return [reason for other, reason in withdrawn.items() if self._may_share_inputs(vintage, other)][:1]

    def _standing_holds(self, vintage: int) -> tuple[str, ...]:
        alike = (other for other in (vintage, *reversed(self.holds)) if self._may_share_inputs(vintage, other))
        return next((self.holds[other] for other in alike if other in self.holds), ())

    def _may_share_inputs(self, one: int, other: int) -> bool:
        """Inputs that are not known may be any."""
        if one not in self.makings or other not in self.makings:
            return True
        return self.makings[one].inputs == self.makings[other].inputs

    def _published_if_approved(self, vintage: int, who: str | None = None) -> "Ledger":
        people, needed = self.approvals(vintage)
        return self._published(vintage, who) if len(people) >= needed else self

    def _published(self, vintage: int, who: str | None = None) -> "Ledger":
        holds = {other: why for other, why in self.holds.items() if not self._may_share_inputs(vintage, other)}
        return replace(self, holds=holds)._with(Action.PUBLISHED, vintage, who)

    def _with(self, action: Action, vintage: int, who: str | None = None, approvals: int = 0) -> "Ledger":
        name = account() if who is None else " ".join(who.split())
        if not name:
            raise InputError("a name is needed for the log")
        return replace(self, log=(*self.log, Event(now(), action, vintage, name, account(), approvals)))
