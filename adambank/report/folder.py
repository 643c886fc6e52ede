"""The report's data folder. A file is named after what it is made from, so it is written once and never changes."""

import contextlib
import hashlib
import json
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from adambank.databank.store.aside import written_aside
from adambank.databank.store.snapshot import file_hash

_START, _END = "receive(", ");\n"


class DataFolder:
    """`edition` stands for the code that writes and reads the files: a new edition reuses none of them."""

    def __init__(self, path: Path, edition: str) -> None:
        self._path = path
        self._edition = _digest(edition)
        self._used: set[str] = set()
        self._hash = cache(file_hash)

    def add_text(self, stem: str, suffix: str, text: str) -> str:
        """Each `add` gives the name by which the page loads the file."""
        return self._add(f"{stem}-{_digest(text)}{suffix}", lambda: text)

    def add(self, stem: str, data: object) -> str:
        return self.add_text(stem, ".js", _script(data))

    def add_once(self, stem: str, stored: Sequence[Path], make: Callable[[], object], state: object = None) -> str:
        """Data that depend only on the `stored` files and on `state`. If an earlier report has them, they are kept.

        A file counts by its content, so one that has been altered is opened again, and the store then refuses it.
        """
        files = [(path.parent.name, path.name, self._hash(path)) for path in stored]
        return self._add(f"{stem}-{_digest(f'{self._edition}{files}{state}')}.js", lambda: _script(make()))

    def read(self, name: str) -> Any:
        """The data in a file that has been added."""
        return json.loads((self._path / name).read_text(encoding="utf-8").removeprefix(_START).removesuffix(_END))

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
    return _START + json.dumps(data, separators=(",", ":")) + _END


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]
