"""Write a file so that a kill, a power cut or a full disk leaves either all of it or none of it."""

import contextlib
import os
import secrets
import sys
import time
from collections.abc import Iterator
from pathlib import Path

_PATIENCE = 5.0  # seconds


@contextlib.contextmanager
def written_aside(target: Path) -> Iterator[Path]:
    """Gives a path to write, which then takes the target's place. The caller holds a lock on the target."""
    target.parent.mkdir(parents=True, exist_ok=True)
    aside = target.with_name(f".{target.name}.{secrets.token_hex(4)}.tmp")
    try:
        yield aside
        _flush(aside, os.O_RDWR)
        _replace(aside, target)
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


def _replace(aside: Path, target: Path) -> None:
    """Windows refuses while a reader or a virus scanner has either file open, which lasts a moment."""
    deadline = time.monotonic() + _PATIENCE
    while True:
        try:
            aside.replace(target)
        except PermissionError:
            if time.monotonic() > deadline:
                raise
            time.sleep(0.02)
        else:
            return


def _clear_leftovers(target: Path) -> None:
    """Those of this write, and of any earlier one that was killed."""
    with contextlib.suppress(OSError):
        for path in target.parent.iterdir():
            if path.name.startswith(f".{target.name}."):
                path.unlink()
