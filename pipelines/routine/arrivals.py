"""Tell when a workspace's files have changed, and when they have stopped changing."""

import signal
import sys
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from adambank.databank.errors import FailureError
from adambank.databank.store.snapshot import input_paths
from adambank.databank.workspace import Workspace
from adambank.pipelines.routine.runs import digest

# A program that has had a file open for this long without writing to it is an editor, not a copy that has stalled.
_STALL_SECONDS = 300
_PATIENCE_SECONDS = 3600


def file_stamps(paths: Iterable[Path]) -> list[tuple[str, int, int]]:
    stamps = []
    for path in paths:
        with suppress(FileNotFoundError):
            status = path.stat()
            stamps.append((path.name, status.st_size, status.st_mtime_ns))
    return stamps


def watched_files(root: Path) -> list[Path]:
    workspace = Workspace(root)
    others = (path for folder in ("judgement", "scenarios", "exhibits") for path in workspace.files(folder))
    return [*input_paths(workspace).values(), *others]


def stamp_of(paths: list[Path]) -> str:
    return digest([paths, file_stamps(paths)])


def unsettled(paths: list[Path], quiet: float, settle: float) -> str | None:
    """Why files that have not changed for `quiet` seconds cannot be read yet, if they cannot."""
    if quiet < settle:
        return f"the files have not yet been unchanged for {settle:g} seconds"
    for path in paths:
        if _is_locked(path) or (quiet < _STALL_SECONDS and _has_writer(path)):
            return f"{path.name} is still being written"
    return None


def wait_until_settled(root: Path, settle: float, progress: Callable[[str], None]) -> None:
    """Only our own clock counts: a copy keeps the times of its original, and a file server has a clock of its own."""
    start = since = time.monotonic()
    stamp, told = None, None
    while True:
        paths, now = watched_files(root), time.monotonic()
        if (latest := stamp_of(paths)) != stamp:
            stamp, since = latest, now
        reason = unsettled(paths, now - since, settle)
        if reason is None:
            return
        if now - start > _PATIENCE_SECONDS:
            raise FailureError(f"gave up after an hour: {reason}")
        if reason != told:
            progress(f"Waiting: {(told := reason)}")
        time.sleep(0.25)


def _is_locked(path: Path) -> bool:
    """Windows gives a copy its full size at once, but lets nobody open it until it is done."""
    if sys.platform == "win32":
        try:
            path.open("rb").close()
        except OSError as error:
            return isinstance(error, PermissionError)
    return False


def _has_writer(path: Path) -> bool:
    """Linux refuses a read lease on a file that some process has open for writing."""
    if sys.platform == "linux":
        import fcntl

        try:
            with path.open("rb") as file:
                fcntl.fcntl(file, fcntl.F_SETSIG, signal.SIGURG)  # a writer that comes now must not end us by SIGIO
                fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_RDLCK)
        except OSError as error:  # other errors say that the file is another user's, or on a network drive
            return isinstance(error, BlockingIOError)
    return False
