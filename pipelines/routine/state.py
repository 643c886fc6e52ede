"""The state that the steps of one update share. It does not import Dagster."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack, suppress
from functools import cached_property
from pathlib import Path
from typing import Self

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError, listing
from adambank.databank.fetching.refresh import refresh
from adambank.databank.findings import CheckResult
from adambank.databank.store.aside import written_aside
from adambank.databank.store.database import UnreadableError
from adambank.databank.store.records import Vintage
from adambank.databank.store.snapshot import File, Snapshot, take_snapshot
from adambank.databank.store.store import Store
from adambank.databank.workspace import SETTINGS_FILE, Workspace
from adambank.model.estimation.proposing import propose_when_due
from adambank.model.evidence.evidence_file import evidence_path
from adambank.pipelines.routine.arrivals import file_stamps
from adambank.pipelines.routine.runs import Runs, digest, runs_of
from adambank.pipelines.routine.trial import bank_to_compare
from adambank.validation.controls import warning_lines
from adambank.validation.news import holding, news

Progress = Callable[[str], None]
ReportWriter = Callable[[Path], Path]
REPORT = "bank/report/index.html"
_NOT_COMPARED = "no earlier vintage can be read, so a revision or a change of unit may have gone unnoticed"


class Update:
    """Make it while the store's lock is held, and use it in a `with` block.

    The steps leave what they have done in `checks`, `built`, `simulated` and `warnings`. `unfetched` has
    the problem of each source that could not be fetched, and is None until that has been tried.
    """

    def __init__(self, root: Path, progress: Progress) -> None:
        self.workspace, self.store, self.progress = Workspace(root), Store(root), progress
        self.checks: dict[str, CheckResult] = {}
        self.built: tuple[int, Bank] | None = None
        self.simulated: list[str] = []
        self.warnings: list[str] = []
        self.unfetched: list[str] | None = None
        self._runs: dict[int, Runs] = {}
        self._stack = ExitStack()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._stack.close()

    @cached_property
    def snapshot(self) -> Snapshot:
        """The files as they are after the sources have been fetched, and before anything else reads them."""
        fetches = refresh(Workspace(self.workspace.root), self.progress)
        self.unfetched = [str(fetch) for fetch in fetches if fetch.problem]
        self.warnings += self.unfetched
        for fetch in fetches:
            if fetch.fetched:
                self.progress(str(fetch))
        return take_snapshot(self.workspace)

    def begin_build(self) -> Workspace:
        _ = self.snapshot
        return self.workspace

    def new_sources(self) -> list[File]:
        """Those that the current vintage was not built from."""
        current = self.store.current()
        old = set() if current is None or current.problem else set(self.store.files(current.id))
        return [file for file in self.snapshot.files if file.name.startswith("sources/") and file not in old]

    @cached_property
    def previous(self) -> Bank | None:
        """The vintage that was current when the build began, or the nearest whole one."""
        return bank_to_compare(self.store)

    @cached_property
    def _known_findings(self) -> tuple[CheckResult, ...]:
        """Those of `previous`."""
        with suppress(UnreadableError):
            if self.previous is not None and (whole := self.store.last_whole()):
                return self.store.checks(whole.id)
        return ()

    def new_findings(self) -> list[CheckResult]:
        return news(list(self.checks.values()), self._known_findings) if self.checks else []

    def new_notes(self) -> tuple[str, ...]:
        """What the build has to tell, and the vintage before it did not."""
        if self.built is None:
            return ()
        known = () if self.previous is None else self.previous.notes
        return tuple(note for note in self.built[1].notes if note not in known)

    def publish(self, bank: Bank, checks: list[CheckResult]) -> Vintage:
        now = take_snapshot(Workspace(self.workspace.root))
        if now.fingerprint != self.snapshot.fingerprint:
            changed = sorted({file.name for file in set(now.files) ^ set(self.snapshot.files)})
            raise InputError("changed while the update ran, so nothing was published; run it again", listing(changed))
        holds = self._holds()
        vintage = self.store.add_vintage(bank, checks, self.snapshot)
        self.built = vintage.id, bank
        self.warnings += propose_when_due(self.workspace, bank)
        return self.release(vintage, holds)

    def _holds(self) -> list[str]:
        new, named = self.new_findings(), self.workspace.settings.release.hold
        if self.store.replaces_damaged(self.snapshot):  # what these files give has been released once
            return []
        if self.previous is not None:
            return warning_lines(holding(new, named))
        # The first vintage has nothing to be news against, so only a change of unit holds it.
        holds = warning_lines(holding(new, ()))
        if self.store.has_released():
            (holds if named else self.warnings).append(_NOT_COMPARED)
        return holds

    def release(self, vintage: Vintage, holds: Sequence[str] = ()) -> Vintage:
        return self.store.release(vintage.id, self.workspace.settings.release.approvals, holds)

    def current_runs(self) -> Runs | None:
        """The runs of the current vintage, if one is current."""
        current = self.store.current()
        if current is None:
            return None
        if current.id not in self._runs:
            if self.built is not None and self.built[0] == current.id:
                self._runs[current.id] = Runs(self.store, current.id, self.workspace, self.built[1])
            else:
                self._runs[current.id] = self._stack.enter_context(runs_of(self.store, current.id))
        return self._runs[current.id]

    def all_warnings(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys([*warning_lines(self.new_findings()), *self.warnings]))

    def results_stamp(self) -> str:
        """Changes with anything that can make a run or the report due: a release, a run, a scenario, a setting."""
        current = self.store.current()
        stored: list[Path] = []
        if current is not None:
            runs = self.store.folder / "runs" / str(current.id)
            stored = [*sorted(runs.glob("[!.]*")), evidence_path(self.workspace.root, str(current.id))]
        edited = [self.workspace.root / SETTINGS_FILE]
        edited += [path for folder in ("judgement", "scenarios", "exhibits") for path in self.workspace.files(folder)]
        return digest([self.store.log(), file_stamps(stored), file_stamps(edited)])

    @property
    def report(self) -> Path:
        return self.workspace.root / REPORT

    def report_is_due(self) -> bool:
        if self.store.current() is None:
            return False
        with suppress(OSError):
            return not self.report.is_file() or self._report_stamp.read_bytes() != self.results_stamp().encode()
        return True

    def write_report(self, write: ReportWriter) -> Path:
        stamp = self.results_stamp()
        path = write(self.workspace.root)
        with written_aside(self._report_stamp) as aside:
            aside.write_bytes(stamp.encode())
        return path

    @property
    def _report_stamp(self) -> Path:
        return self.report.with_name("stamp")
