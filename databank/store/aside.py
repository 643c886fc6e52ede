"""Write a file so that a kill, a power cut or a full disk leaves either all of it or none of it."""

import contextlib
import os
import secrets
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeVar

_PATIENCE = 5.0 if sys.platform == "win32" else 0.0  # seconds
Result = TypeVar("Result")


@contextlib.contextmanager
def written_aside(target: Path) -> Iterator[Path]:
    """Gives a path to write, which then takes the target's place. The caller holds a lock on the target."""
    target.parent.mkdir(parents=True, exist_ok=True)
    aside = target.with_name(f".{target.name}.{secrets.token_hex(4)}.tmp")
    try:
        yield aside
        _flush(aside, os.O_RDWR)
        patiently(lambda: aside.replace(target))
        if sys.platform != "win32":  # which cannot open a folder
            with contextlib.suppress(OSError):  # nor can some network drives flush one; the switch is made
                _flush(target.parent, os.O_RDONLY)
    except OSError as error:
        raise OSError(error.errno, f"cannot be written: {error.strerror or error}", str(target)) from None
    finally:
        _clear_leftovers(target)


def _flush(path: Path, mode: int) -> None:
    descriptor = os.open(path, mode)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def patiently(action: Callable[[], Result]) -> Result:
    """Windows refuses to replace a file that someone reads, and to read one being replaced. That lasts a moment."""
    deadline = time.monotonic() + _PATIENCE
    while True:
        try:
            return action()
        except PermissionError:
            if time.monotonic() >= deadline:
                raise
            time.sleep(0.02)


def _clear_leftovers(target: Path) -> None:
    """Those of this write, and of any earlier one that was killed."""
    with contextlib.suppress(OSError):
        for path in target.parent.iterdir():
            if path.name.startswith(f".{target.name}."):
                path.unlink()
