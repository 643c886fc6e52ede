"""Locks between processes. The operating system frees a lock when its holder dies, so none goes stale."""

import contextlib
import os
import platform
from collections.abc import Callable, Iterator
from pathlib import Path

from adambank.databank.errors import FailureError
from adambank.databank.store.records import account, local_time, now


@contextlib.contextmanager
def locked(path: Path) -> Iterator[None]:
    """For the moment that one write takes."""
    from filelock import FileLock

    path.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(path):
        yield


@contextlib.contextmanager
def update_lock(folder: Path, timeout: float | None, waiting: Callable[[str], None] | None) -> Iterator[None]:
    """For a whole update. The holder signs a second file, since Windows lets nobody read a locked one."""
    from filelock import FileLock, Timeout

    folder.mkdir(parents=True, exist_ok=True)
    lock, signature = FileLock(folder / "update.lock"), folder / "update.holder"
    try:
        try:
            lock.acquire(timeout=0.2)  # time for a holder that has just come to sign
        except Timeout:
            if waiting is not None and timeout != 0:
                waiting(f"Waiting: {_holder(signature)}")
            lock.acquire(timeout=-1 if timeout is None else timeout)
    except Timeout:
        raise FailureError(f"{_holder(signature)}; try again when it has finished") from None
    try:
        holder = f"{account()} (process {os.getpid()} on {platform.node()}) since {local_time(now())}"
        with contextlib.suppress(OSError):
            signature.write_text(holder, encoding="utf-8")
        yield
    finally:
        with contextlib.suppress(OSError):
            signature.unlink()
        lock.release()


def _holder(signature: Path) -> str:
    holder = ""
    with contextlib.suppress(OSError):
        holder = signature.read_text(encoding="utf-8", errors="replace")
    return f"another update is running, and its lock is held by {holder or 'an unknown process'}"
