"""The reading side of the store: find vintages and runs, and open them. It takes no lock and writes nothing."""

import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import UTC, datetime, time
from itertools import chain
from pathlib import Path

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError, did_you_mean, listing
from adambank.databank.findings import CheckResult
from adambank.databank.provenance import SeriesInfo
from adambank.databank.store import reading
from adambank.databank.store.database import UnreadableError, read_through
from adambank.databank.store.records import Address, Event, Run, Vintage, local_time
from adambank.databank.store.releases.ledger import Ledger
from adambank.databank.store.shelf import Shelf
from adambank.databank.store.snapshot import File
from adambank.databank.workspace import Workspace

# A vintage's number, "current", "previous", "candidate" or a date. None is the current one.
Reference = int | str | None
_ROLES = ("current", "previous", "candidate")
_DATE = re.compile(r"\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d)?(Z|[+-]\d\d:\d\d)?)?")
_NUMBER = re.compile(r"v?([0-9]{1,9})")


class Archive(Shelf):
    def __init__(self, root: str | Path = ".") -> None:
        super().__init__(root)
        self._kept: dict[bool, tuple[object, Bank]] = {}

    def require_workspace(self) -> None:
        """Refuse a folder that is no workspace. One with vintages can be read even so."""
        Workspace(self.root)

    def log(self) -> list[Event]:
        return list(self._ledger().log)

    def current(self) -> Vintage | None:
        return self._if_any(self._ledger().current)

    def previous(self) -> Vintage | None:
        """The vintage that was current before the current one."""
        return self._if_any(self._ledger().previous)

    def last_whole(self) -> Vintage | None:
        """The current vintage or, if it is damaged or the log is lost, the nearest whole one that has been current."""
        ledger = self._ledger_or_blank()
        released = (number for number in reversed(self.numbers()) if ledger.was_current(number))
        numbers = chain(filter(None, [ledger.current]), ledger.before_current(), released)
        return next((found for number in numbers if not (found := self._described(number, ledger)).problem), None)

    def candidate(self) -> Vintage | None:
        return self._if_any(self._ledger().candidate)

    def vintage(self, vintage: Reference = None) -> Vintage:
        return self._described(self.number(vintage), self._ledger_or_blank())

    def vintages(self) -> list[Vintage]:
        """All of them, the oldest first. Each file is compared with the hash that it had when it was written."""
        ledger = self._ledger_or_blank()
        return [self._described(number, ledger) for number in self.numbers()]

    def number(self, vintage: Reference = None) -> int:
        text = "current" if vintage is None else str(vintage).strip().lower()
        numbers = self._require_vintages()
        if text in _ROLES:
            return self._in_role(text)
        if _DATE.fullmatch(text.upper()):
            text = str(self._on_date(text.upper()))
        if found := _NUMBER.fullmatch(text):
            if int(found[1]) in numbers:
                return int(found[1])
            if int(found[1]) in self._ledger_or_blank().removed:
                raise InputError(f"vintage {found[1]} has been removed by `adambank prune`")
        raise InputError(
            f"there is no vintage {vintage}; give a number ({listing(numbers[::-1])}), "
            f"{', '.join(_ROLES)} or a date such as 2026-05-01"
        )

    def address(self, text: int | str) -> Address:
        """A vintage (`3`), a run on the current one (`baseline`), or a run on another (`3:baseline`)."""
        text = str(text).strip()
        if text.lower() in _ROLES or _DATE.fullmatch(text.upper()) or _NUMBER.fullmatch(text.lower()):
            return Address(self.number(text))
        vintage, _, run = text.rpartition(":")
        number = self.number(vintage or None)
        self.path(Address(number, run))
        return Address(number, run)

    def runs(self, vintage: Reference = None) -> list[Run]:
        """The newest run of each name, the baseline first."""
        number = self.number(vintage)
        return [
            self._run(number, name, max(paths), paths[max(paths)]) for name, paths in self.run_paths(number).items()
        ]

    def verified(self, run: Run) -> Run:
        """With the problem of a file that opens, but is damaged deep inside. It is for a run that has no hash."""
        try:
            read_through(run.path, run.name)
        except UnreadableError as error:
            return replace(run, problem=error.problem)
        return run

    def run(self, vintage: Reference, name: str) -> Run:
        number = self.number(vintage)
        path = self.path(Address(number, name))
        return self._run(number, name, int(path.stem.rpartition(".")[2]), path)

    def load(
        self,
        vintage: Reference = None,
        run: str | None = None,
        names: Iterable[str] | None = None,
        lineage: bool = True,
    ) -> Bank:
        """A vintage or a run, whole or only the named series. Without `lineage` it has no steps and no origins."""
        number = self.number(vintage)
        if names is not None:
            return self._some_series(number, run, list(names), lineage)
        if run is None:
            return reading.copied(self._whole_vintage(number, lineage))
        with self._opened(Address(number, run)) as connection:
            bank = reading.widened(connection, self._whole_vintage(number, lineage))
            return reading.read_figures(connection, bank, None, lineage)

    def series(self, vintage: Reference = None, run: str | None = None) -> tuple[SeriesInfo, ...]:
        series: tuple[SeriesInfo, ...] = ()
        for layer in self._layers(vintage, run):
            with self._opened(layer) as connection:
                series += reading.read_series(connection)
        return series

    def checks(self, vintage: Reference = None) -> tuple[CheckResult, ...]:
        with self._opened(Address(self.number(vintage))) as connection:
            return reading.read_checks(connection)

    def files(self, vintage: Reference = None) -> tuple[File, ...]:
        with self._opened(Address(self.number(vintage))) as connection:
            return reading.read_files(connection)

    def _require_vintages(self) -> list[int]:
        if numbers := self.numbers():
            return numbers
        self.require_workspace()
        raise InputError("there is no vintage yet; build one with `adambank update`")

    def _whole_vintage(self, number: int, lineage: bool) -> Bank:
        """The last one read is kept, for the runs that lie over it. Nobody may write in its arrays."""
        key = (number, _modified(self.path(Address(number))))
        kept = self._kept.get(lineage)
        if kept is None or kept[0] != key:
            if (whole := self._kept.get(True)) and whole[0] == key:
                return whole[1].without_lineage()
            with self._opened(Address(number)) as connection:
                bank = reading.blank_bank(connection, reading.read_series(connection))
                kept = self._kept[lineage] = key, reading.read_figures(connection, bank, None, lineage)
        return kept[1]

    def _some_series(self, number: int, run: str | None, names: Sequence[str], lineage: bool) -> Bank:
        series = self.series(number, run) if names else ()
        numbers = _numbers(series, names)
        with self._opened(Address(number, run)) as connection:
            bank = reading.blank_bank(connection, [series[n] for n in numbers])
        for layer in self._layers(number, run):
            with self._opened(layer) as connection:
                bank = reading.read_figures(connection, bank, numbers, lineage)
        return bank

    def _layers(self, vintage: Reference, run: str | None) -> list[Address]:
        """A run's file lies over its vintage's."""
        number = self.number(vintage)
        return [Address(number)] if run is None else [Address(number), Address(number, run)]

    def _if_any(self, number: int | None) -> Vintage | None:
        return None if number is None else self.vintage(number)

    def _in_role(self, role: str) -> int:
        ledger = self._ledger()
        number = {"current": ledger.current, "previous": ledger.previous, "candidate": ledger.candidate}[role]
        if number is not None:
            return number
        if role != "current":
            raise InputError(f"there is no {role} vintage")
        if ledger.candidate is None and ledger.log:
            raise InputError("no vintage is current; make one so with `adambank rollback V`, or run `adambank update`")
        if ledger.candidate is None:
            raise InputError("no vintage is current yet; run `adambank update`")
        raise InputError(
            f"no vintage is current yet: vintage {ledger.candidate} waits for approval. "
            f"Read it with --vintage {ledger.candidate}, and approve it with `adambank approve {ledger.candidate}`"
        )

    def _on_date(self, text: str) -> int:
        """A day means its end. A time with no zone is local."""
        try:
            moment = datetime.fromisoformat(text)
            moment = (moment if ":" in text else datetime.combine(moment, time.max)).astimezone()
        except (ValueError, OverflowError, OSError):
            raise InputError(f"{text} is not a date") from None
        ledger = self._ledger()
        number = ledger.current_at(moment)
        if number is None:
            first = f"; the log starts on {local_time(ledger.log[0].when)}" if ledger.log else ""
            raise InputError(f"no vintage was current on {text}{first}")
        return number

    def _described(self, number: int, ledger: Ledger) -> Vintage:
        path = self.path(Address(number))
        holds = ledger.holds.get(number, ()) if number == ledger.candidate else ()
        known = (number, path, ledger.state(number), *ledger.approvals(number))
        try:
            about = self._about(Address(number), path)
        except UnreadableError as error:
            return Vintage(*known, _modified(path), problem=error.problem, holds=holds)
        created = datetime.fromisoformat(about["created"])
        return Vintage(*known, created, about["author"], about["program"], about["fingerprint"], holds=holds)

    def _run(self, vintage: int, name: str, serial: int, path: Path) -> Run:
        try:
            about = self._about(Address(vintage, name), path)
        except UnreadableError as error:
            return Run(vintage, name, serial, path, _modified(path), problem=error.problem)
        made = datetime.fromisoformat(about["created"]), about["author"], about["model_hash"], about["scenario_hash"]
        return Run(vintage, about["run"], serial, path, *made, json.loads(about["settings"]))


def _numbers(series: Sequence[SeriesInfo], names: Iterable[str]) -> list[int]:
    numbers = {info.name.lower(): number for number, info in enumerate(series)}
    wanted = {name.lower(): name for name in names}
    for key, name in wanted.items():
        if key not in numbers:
            raise InputError(f"{name} is not defined{did_you_mean(name, (info.name for info in series))}")
    return [numbers[key] for key in wanted]


def _modified(path: Path) -> datetime:
    """For a lost file, the time when its folder last changed."""
    existing = next(part for part in (path, *path.parents) if part.exists())
    return datetime.fromtimestamp(existing.stat().st_mtime, UTC)
