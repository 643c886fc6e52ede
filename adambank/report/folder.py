"""The report's data folder. A file is named after what it is made from, so it is written once and never changes."""

import contextlib
import hashlib
import json
from collections.abc import Callable, Sequence
from pathlib import Path

from adambank.databank.store.aside import written_aside


class DataFolder:
    """`edition` stands for the code that writes and reads the files: a new edition reuses none of them."""

    def __init__(self, path: Path, edition: str) -> None:
        self._path = path
        self._edition = _digest(edition)
        self._used: set[str] = set()

    def add_text(self, stem: str, suffix: str, text: str) -> str:
        """Each `add` gives the name by which the page loads the file."""
        return self._add(f"{stem}-{_digest(text)}{suffix}", lambda: text)

    def add(self, stem: str, data: object) -> str:
        return self.add_text(stem, ".js", _script(data))

    def add_once(self, stem: str, stored: Sequence[Path], make: Callable[[], object]) -> str:
        """Data that depend only on the store's immutable files. If an earlier report has them, nothing is read."""
        stamps = [(path.parent.name, path.name, path.stat().st_size, path.stat().st_mtime_ns) for path in stored]
        return self._add(f"{stem}-{_digest(f'{self._edition}{stamps}')}.js", lambda: _script(make()))

    def remove_unused(self) -> None:
        for path in self._path.iterdir():
            if path.name not in self._used:
                with contextlib.suppress(OSError):  # on Windows a browser may hold it; the next report tries again
                    path.unlink()

    def _add(self, name: str, text: Callable[[], str]) -> str:
        if not (self._path / name).is_file():
            write_whole(self._path / name, text())
        self._used.add(name)
        return name


def write_whole(path: Path, text: str) -> None:
    with written_aside(path) as aside:
        aside.write_text(text, encoding="utf-8", newline="\n")


def _script(data: object) -> str:
    """JSON in ASCII is a JavaScript expression, and so are its NaN and Infinity."""
    return f"receive({json.dumps(data, separators=(',', ':'))});\n"


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]
