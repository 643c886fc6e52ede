"""The files in bank/: where each lies, and opening one only if it is what was stored there."""

import contextlib
import json
import re
import warnings
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import unquote

from adambank.databank.errors import InputError, did_you_mean, listing
from adambank.databank.store.database import UnreadableError, damaged, opened
from adambank.databank.store.reading import read_about
from adambank.databank.store.records import BASELINE, Address, StoreWarning
from adambank.databank.store.releases.ledger import Ledger
from adambank.databank.store.releases.logfile import COPY, LOG, DamagedLedgerError, read_log
from adambank.databank.store.snapshot import file_hash

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection as Connection


class Shelf:
    """`root` is the workspace's folder."""

    def __init__(self, root: str | Path = ".") -> None:
        self.root = Path(root).resolve()
        self.folder = self.root / "bank"

    def numbers(self) -> list[int]:
        """Those of all vintages, also of one whose file is lost."""
        stems = (path.stem for path in (self.folder / "vintages").glob("*.duckdb"))
        on_disk = {int(stem) for stem in stems if re.fullmatch("[1-9][0-9]*", stem)}
        ledger = self._ledger_or_blank()
        return sorted((on_disk | ledger.hashes.keys()) - ledger.removed)

    def run_paths(self, vintage: int) -> dict[str, dict[int, Path]]:
        """The files of a vintage's runs, by name in lower case and by serial number."""
        paths: dict[str, dict[int, Path]] = {}
        for path in (self.folder / "runs" / str(vintage)).glob("*.duckdb"):
            if found := re.fullmatch(r"(.+)\.([0-9]+)", path.stem):
                paths.setdefault(unquote(found[1]), {})[int(found[2])] = path
        return dict(sorted(paths.items(), key=lambda item: (item[0] != BASELINE, item[0])))

    def path(self, address: Address) -> Path:
        """The run `vat` is the newest of that name, and `vat#1` the first."""
        vintage, run = address
        if run is None:
            return self.folder / "vintages" / f"{vintage}.duckdb"
        runs = self.run_paths(vintage)
        if paths := runs.get(run.lower()):
            return paths[max(paths)]
        name, _, serial = run.lower().rpartition("#")
        for number, path in runs.get(name, {}).items():
            if str(number) == serial:
                return path
        if failure := self._last_failure(vintage, run):
            raise InputError(f"vintage {vintage} has no run {run}, because the simulation failed: {failure}")
        known = f"it has {listing(list(runs), 30)}" if runs else "it has no runs"
        if not runs:
            is_current = vintage == self._ledger_or_blank().current
            known += "; `adambank update` makes them" + ("" if is_current else " for the current vintage only")
        raise InputError(f"vintage {vintage} has no run {run}{did_you_mean(run, runs)}; {known}")

    def _last_failure(self, vintage: int, run: str) -> str | None:
        """The reason that an update stored when it last failed to make the run."""
        with contextlib.suppress(OSError, ValueError, KeyError, TypeError):
            paths = (self.folder / "runs" / str(vintage)).glob("*.failed.json")
            for path in sorted(paths, key=lambda path: path.stat().st_mtime_ns, reverse=True):
                failure = json.loads(path.read_bytes())
                if str(failure["run"]).lower() == run.lower():
                    return str(failure["message"])
        return None

    def subject(self, address: Address) -> str:
        """What an error calls a file."""
        return f"{address} ({self.path(address).relative_to(self.root).as_posix()})"

    def verify(self, address: Address, path: Path, about: dict[str, Any]) -> None:
        """Refuse a file that has been altered, or that belongs somewhere else. `about` is what it says of itself."""
        ledger = self._ledger_or_blank()
        if address.run is None:
            name, expected = "", ledger.hashes.get(address.vintage)
        else:
            name, expected = unquote(path.stem.rpartition(".")[0]), _noted_hash(path)
        making = ledger.makings.get(address.vintage)
        if (
            (about["vintage"], (about["run"] or "").lower()) != (address.vintage, name)
            or (making is not None and about["fingerprint"] != making.fingerprint)
            or (expected is not None and _hash_when(path, _stamp(path)) != expected)
        ):
            raise damaged(str(address))

    @contextlib.contextmanager
    def _opened(self, address: Address) -> Iterator["Connection"]:
        path = self.path(address)
        with self._advising(address, path) as subject, opened(path, subject) as connection:
            self.verify(address, path, read_about(connection))
            yield connection

    def _about(self, address: Address, path: Path) -> dict[str, Any]:
        """What a verified file says of itself."""
        with self._advising(address, path) as subject:
            about = _about_when(path, subject, _stamp(path))
            self.verify(address, path, about)
        return about

    @contextlib.contextmanager
    def _advising(self, address: Address, path: Path) -> Iterator[str]:
        """Gives what an error calls the file, and adds advice if it is damaged or missing."""
        subject = f"{address} ({path.relative_to(self.root).as_posix()})"
        try:
            yield subject
        except UnreadableError as error:
            if error.problem not in ("damaged", "missing"):
                raise
            raise UnreadableError(subject, error.problem, self.advice(address)) from None

    def advice(self, address: Address) -> str:
        """What helps when a file is damaged or missing. An update builds only what today's files give."""
        ledger, number = self._ledger_or_blank(), address.vintage
        if address.run is not None:
            remedy = ", or delete it and let `adambank update` make it again" if number == ledger.current else ""
        elif number == ledger.current and ledger.candidate is not None:
            remedy = f", or approve the candidate with `adambank approve {ledger.candidate}`"
        elif number == ledger.latest:
            remedy = ", or let `adambank update` build it again under a new number"
        elif number == ledger.current:
            other = next(iter(ledger.before_current()), ledger.previous)
            remedy = f", or make another vintage current with `adambank rollback {other or 'V'}`"
            if other and not ledger.before_current():
                remedy += ", which undoes the last rollback"
        else:
            remedy = f", or give it up with `adambank prune --vintage {number} --yes`"
        return f"Restore the file from a backup{remedy}. The other files still open"

    def _ledger(self) -> Ledger:
        ledger, faults = read_log(self.folder)
        if LOG in faults:
            message = f"bank/{LOG} is {faults[LOG]}, so its copy bank/{COPY} is used; `adambank update` mends it"
            warnings.warn(message, StoreWarning, stacklevel=1)
        return ledger

    def _ledger_or_blank(self) -> Ledger:
        try:
            return read_log(self.folder).ledger
        except DamagedLedgerError:
            return Ledger()


def hash_path(run: Path) -> Path:
    """Where a run's SHA-256 is noted. Runs are written side by side, so the log cannot hold it."""
    return run.with_name(f".{run.stem}.sha256")


def _noted_hash(run: Path) -> str | None:
    """The first release noted none."""
    try:
        return hash_path(run).read_text(encoding="ascii", errors="replace").strip()
    except FileNotFoundError:
        return None


def _stamp(path: Path) -> tuple[int, ...]:
    """A command asks about a file many times, and reads it again only if it has been written to since."""
    try:
        stat = path.stat()
    except FileNotFoundError:  # opening it gives the better message
        return ()
    return stat.st_ino, stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns


@lru_cache(maxsize=1024)
def _hash_when(path: Path, _when: tuple[int, ...]) -> str:
    return file_hash(path)


@lru_cache(maxsize=1024)
def _about_when(path: Path, subject: str, _when: tuple[int, ...]) -> dict[str, Any]:
    with opened(path, subject) as connection:
        return read_about(connection)
