"""The writing side of the store: add vintages and runs, and decide which vintage is current."""

import contextlib
import json
import shutil
import tempfile
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from urllib.parse import quote

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError, listing
from adambank.databank.findings import CheckResult
from adambank.databank.store import reading
from adambank.databank.store.archive import Archive, Reference
from adambank.databank.store.database import UnreadableError, created
from adambank.databank.store.keeping.sources import keep_sources
from adambank.databank.store.locking import locked, update_lock
from adambank.databank.store.records import Address, Run, StoreWarning, Vintage, account, now
from adambank.databank.store.releases import recovery
from adambank.databank.store.releases.ledger import Ledger
from adambank.databank.store.releases.logfile import COPY, LOG, DamagedLedgerError, read_log, write_log
from adambank.databank.store.shelf import hash_path
from adambank.databank.store.snapshot import RUN_FOLDERS, Snapshot, program_version
from adambank.databank.workspace import Workspace


class Store(Archive):
    """The vintages and runs in a workspace's bank/ folder."""

    def lock(
        self, timeout: float | None = None, waiting: Callable[[str], None] | None = None
    ) -> AbstractContextManager[None]:
        """Keeps other updates out. `waiting` is told who holds the lock; after `timeout` seconds it is an error."""
        return update_lock(self.folder, timeout, waiting)

    def find(self, snapshot: Snapshot) -> Vintage | None:
        """The whole vintage that was built from exactly these files, if there is one."""
        ledger = self._ledger_or_blank()
        for number in reversed(self.numbers()):
            if number not in ledger.makings or ledger.makings[number].fingerprint == snapshot.fingerprint:
                vintage = self._described(number, ledger)
                if vintage.fingerprint == snapshot.fingerprint and not vintage.problem:
                    return vintage
        return None

    def settled(self, snapshot: Snapshot) -> Vintage | None:
        """The files' vintage, if the last update gave it too. Any other must pass the checks before its release."""
        known = self.find(snapshot)
        return known if known and known.id == self._ledger_or_blank().latest else None

    def has_released(self) -> bool:
        ledger = self._ledger_or_blank()
        return any(ledger.was_current(event.vintage) for event in reversed(ledger.log))

    def replaces_damaged(self, snapshot: Snapshot) -> bool:
        """Whether the current vintage is damaged, and was built from exactly these files."""
        ledger = self._ledger_or_blank()
        making = ledger.makings.get(ledger.current or 0)
        return making is not None and making.fingerprint == snapshot.fingerprint and bool(self.vintage().problem)

    def mend(self) -> list[str]:
        """Write the log again if it is lost or damaged, and say so."""
        with self._deciding():
            return self._mended()[1]

    def add_vintage(self, bank: Bank, checks: Sequence[CheckResult], snapshot: Snapshot) -> Vintage:
        """Write a vintage, unless these files have given one already. It is not current until it is released."""
        from adambank.databank.store.writing import write_vintage  # pyarrow is slow to import

        with locked(self.folder / "vintages" / ".lock"):
            with self._deciding():
                ledger = self._mended_aloud()
                if not ledger.log:  # so a vintage without a log always means that the log is lost
                    write_log(self.folder, ledger)
            if changed := keep_sources(self.root, snapshot.files):
                raise InputError(
                    "changed while the update ran, so nothing was published; run it again", listing(changed)
                )
            if known := self.find(snapshot):
                return known
            # Runs that have outlived their vintage must not be taken for the new one's.
            with_runs = [int(path.name) for path in self.folder.glob("runs/*") if path.name.isdecimal()]
            number = max([0, *self.numbers(), *ledger.removed, *with_runs]) + 1
            with created(self.path(Address(number))) as connection:
                write_vintage(connection, _about(number, snapshot.fingerprint), bank, checks, snapshot.files)
        return self.vintage(number)

    def release(self, vintage: Reference, approvals: int = 0, holds: Sequence[str] = ()) -> Vintage:
        """Make the vintage that an update gave current or, if it needs approvals, the candidate.

        `holds` are reasons why a person must approve it, even where `approvals` is 0. They stay with its inputs.
        """
        with self._deciding():
            ledger, number = self._mended_aloud(), self.number(vintage)
            released = recovery.noted(self, ledger, number).release(number, approvals, holds)
            if released != ledger:
                return self._record(released, number)
        with contextlib.suppress(OSError, UnreadableError):  # its sources may be lost, or from before any were kept
            keep_sources(self.root, self.files(number))
        return self.vintage(number)

    def approve(self, vintage: Reference, who: str | None = None) -> Vintage:
        """The candidate becomes current when enough different people have approved it. That overrules its holds."""
        self._require_vintages()
        with self._deciding():
            ledger, number = self._mended_aloud(), self.number(vintage)
            return self._record(ledger.approve(number, who), number)

    def rollback(self, vintage: Reference = None, who: str | None = None) -> Vintage:
        """Make an earlier vintage current: by default the one before the current."""
        self._require_vintages()
        with self._deciding():
            ledger, number = self._mended_aloud(), self.number(vintage)
            if vintage is None:
                if not ledger.before_current():
                    raise InputError(f"there is no vintage before vintage {number} to roll back to")
                number = ledger.before_current()[0]
            return self._record(ledger.roll_back(number, who), number)

    def remove(self, numbers: Sequence[int], who: str | None = None) -> None:
        """Strike vintages from the store, all or none. Their files can then be deleted."""
        with self._deciding():
            ledger = self._mended_aloud()
            for number in numbers:
                ledger = ledger.remove(number, who)
            if numbers:
                write_log(self.folder, ledger)

    def add_run(
        self,
        vintage: Reference,
        name: str,
        bank: Bank,
        model_hash: str = "",
        scenario_hash: str = "",
        settings: Mapping[str, object] | None = None,
        base: Bank | None = None,
    ) -> Run:
        """Keep a simulation of the vintage. Runs of different names share no file and no lock.

        `base` is the vintage with its lineage. If the caller has it at hand, it is not read again.
        """
        from adambank.databank.store.writing import write_run

        number = self.number(vintage)
        with self._opened(Address(number)) as connection:
            fingerprint = reading.read_about(connection)["fingerprint"]
            step_texts = reading.read_step_texts(connection) if base is None else [step.text for step in base.steps]
        if base is None:
            base = self._whole_vintage(number, lineage=False)
        about = _about(number, fingerprint) | {
            "run": name,
            "model_hash": model_hash,
            "scenario_hash": scenario_hash,
            "settings": json.dumps(dict(settings or {}), default=str),
        }
        folder, stem = self.folder / "runs" / str(number), quote(name.lower(), safe="")
        with locked(folder / f".{stem}.lock"):
            serial = max(self.run_paths(number).get(name.lower(), ()), default=0) + 1
            path = folder / f"{stem}.{serial}.duckdb"
            with created(path, hash_path(path)) as connection:
                write_run(connection, about, bank, base, step_texts)
        return self._run(number, name, serial, path)

    @contextlib.contextmanager
    def workspace_of(self, vintage: Reference = None) -> Iterator[Workspace]:
        """A temporary workspace with the vintage's own settings, formulas and model, and today's scenarios."""
        with tempfile.TemporaryDirectory(prefix="adambank-") as folder:
            root = Path(folder).resolve()
            for file in self.files(vintage):
                path = (root / file.name).resolve()
                if file.content is not None and path.is_relative_to(root):
                    path.parent.mkdir(parents=True, exist_ok=True)
                    path.write_bytes(file.content)
            today = Workspace(self.root)
            for path in (path for folder in RUN_FOLDERS for path in today.files(folder)):
                (root / today.name(path)).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, root / today.name(path))
            yield Workspace(root)

    def _deciding(self) -> AbstractContextManager[None]:
        return locked(self.folder / "current.lock")

    def _mended(self) -> tuple[Ledger, list[str]]:
        """The ledger, with both of its files whole, and what had to be done for that. The caller is deciding."""
        try:
            stored, faults = read_log(self.folder)
        except DamagedLedgerError as error:
            self._set_aside(LOG)
            ledger = recovery.rebuilt(self)
            write_log(self.folder, ledger)
            return ledger, [
                f"bank/{LOG} was {error.problem} and had no whole copy, so the log is rebuilt from the vintages. "
                "None is current until a person chooses one with `adambank rollback V` or `adambank approve V`"
            ]
        ledger = stored
        for number in stored.hashes.keys() - stored.makings.keys() - stored.removed:
            ledger = recovery.noted(self, ledger, number)
        if faults.get(LOG) in ("damaged", "out of date"):
            self._set_aside(LOG)
        if faults or ledger != stored:
            write_log(self.folder, ledger)
        return ledger, [f"bank/{LOG} was {faults[LOG]}, and is restored from bank/{COPY}"] if LOG in faults else []

    def _mended_aloud(self) -> Ledger:
        ledger, done = self._mended()
        for message in done:
            warnings.warn(message, StoreWarning, stacklevel=1)
        return ledger

    def _set_aside(self, name: str) -> None:
        """Someone may still want to read a damaged log."""
        with contextlib.suppress(FileNotFoundError):
            shutil.copyfile(self.folder / name, self.folder / f"current.damaged-{now():%Y%m%dT%H%M%S}.json")

    def _record(self, ledger: Ledger, number: int) -> Vintage:
        """Switch the pointer and the log, if the vintage that they are about is whole."""
        vintage = self._described(number, ledger)
        if vintage.problem:
            advice = f"Nothing was changed. {self.advice(Address(number))}"
            raise UnreadableError(self.subject(Address(number)), vintage.problem, advice)
        write_log(self.folder, ledger)
        return vintage


def _about(vintage: int, fingerprint: str) -> dict[str, object]:
    made = {"created": now().isoformat(), "author": account(), "program": program_version()}
    return {"vintage": vintage, "fingerprint": fingerprint, **made}
