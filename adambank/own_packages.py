"""Keep a user's `model.py` or `sql.py` in the working directory from standing in for our packages."""

import sys
from collections.abc import Sequence
from importlib.abc import MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path
from types import ModuleType

_PACKAGES = ("databank", "model", "pipelines", "sql", "validation")


class _OwnPackages(MetaPathFinder):
    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        return PathFinder.find_spec(fullname, [str(Path(__file__).parents[1])]) if fullname in _PACKAGES else None


def prefer() -> None:
    sys.meta_path.insert(0, _OwnPackages())
