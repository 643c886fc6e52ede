"""The writing side of the store: add vintages and runs, and decide which vintage is current."""

import contextlib
import json
import shutil
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from pathlib import Path
from urllib.parse import quote

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.findings import CheckResult
from adambank.databank.store import reading
from adambank.databank.store.archive import Archive, Reference
from adambank.databank.store.database import UnreadableError, created
from adambank.databank.store.ledger import DamagedLedgerError, Ledger, write_ledger
from adambank.databank.store.locking import locked, update_lock
from adambank.databank.store.records import Address, Run, Vintage, account, now
from adambank.databank.store.snapshot import Snapshot, file_hash, program_version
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
        ledger = self._ledger()
        for number in reversed(self.numbers()):
            vintage = self._described(number, ledger)
            if vintage.fingerprint == snapshot.fingerprint and not self._verified(vintage, ledger).problem:
                return vintage
        return None

    def add_vintage(self, bank: Bank, checks: Sequence[CheckResult], snapshot: Snapshot) -> Vintage:
        """Write a vintage, unless these files have given one already. It is not current until it is released."""
        from adambank.databank.store.writing import write_vintage  # pyarrow is slow to import

        with locked(self.folder / "vintages" / ".lock"):
            if known := self.find(snapshot):
                return known
            # Runs that have outlived their vintage must not be taken for the new one's.
            with_runs = [int(path.name) for path in self.folder.glob("runs/*") if path.name.isdecimal()]
            number = max([0, *self.numbers(), *with_runs]) + 1
            with created(self.path(Address(number))) as connection:
                write_vintage(connection, _about(number, snapshot.fingerprint), bank, checks, snapshot.files)
        return self.vintage(number)

    def release(self, vintage: Reference, approvals: int = 0) -> Vintage:
        """Make the vintage that an update gave current or, if it needs approvals, the candidate."""
        number = self.number(vintage)
        with self._deciding():
            ledger = self._ledger()
            released = ledger.release(number, approvals)
            return self.vintage(number) if released is ledger else self._record(released, number)

    def approve(self, vintage: Reference, who: str | None = None) -> Vintage:
        """The candidate becomes current when enough different people have approved it."""
        number = self.number(vintage)
        with self._deciding():
            return self._record(self._ledger().approve(number, who), number)

    def rollback(self, vintage: Reference = None, who: str | None = None) -> Vintage:
        """Make an earlier vintage current: by default the one before the current."""
        number = self.number(vintage)
        with self._deciding():
            try:
                ledger = self._ledger()
            except DamagedLedgerError:  # someone may still want to read it
                shutil.copyfile(self._ledger_path, self.folder / f"current.damaged-{now():%Y%m%dT%H%M%S}.json")
                return self._record(Ledger.started_anew(number, who), number)
            if vintage is None:
                if not ledger.before_current():
                    raise InputError(f"there is no vintage before vintage {number} to roll back to")
                number = ledger.before_current()[0]
            return self._record(ledger.roll_back(number, who), number)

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
            with created(path) as connection:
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
            for path in today.files("scenarios"):
                (root / today.name(path)).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, root / today.name(path))
            yield Workspace(root)

    def _deciding(self) -> AbstractContextManager[None]:
        return locked(self.folder / "current.lock")

    def _record(self, ledger: Ledger, number: int) -> Vintage:
        """Switch the pointer and the log, if the vintage that they are about is whole."""
        vintage = self._verified(self._described(number, ledger), ledger)
        if vintage.problem:
            raise UnreadableError(self.subject(Address(number)), vintage.problem, "Nothing was changed")
        if number not in ledger.hashes:
            ledger = replace(ledger, hashes=ledger.hashes | {number: file_hash(vintage.path)})
        write_ledger(self._ledger_path, ledger)
        return vintage


def _about(vintage: int, fingerprint: str) -> dict[str, object]:
    made = {"created": now().isoformat(), "author": account(), "program": program_version()}
    return {"vintage": vintage, "fingerprint": fingerprint, **made}
