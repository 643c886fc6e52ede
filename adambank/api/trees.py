"""The trees that `lineage` and `why` give. They print as the commands do."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from adambank.databank.lineage import rendering as lineage_rendering
from adambank.databank.lineage.links import Dependent
from adambank.databank.lineage.tree import Node
from adambank.databank.revisions import rendering as cause_rendering
from adambank.databank.revisions.causes import Cause

_BRANCHES = ("inputs", "dependents", "parts")
_RECORDS = {"step": ("method", "text", "file", "line"), "origin": ("file", "sheet", "cells", "sha256")}


class Lineage:
    """Where a figure comes from, or what depends on it."""

    def __init__(self, tree: Node | Dependent, whole: bool) -> None:
        self._tree, self._whole = tree, whole

    def __repr__(self) -> str:
        return lineage_rendering.as_text(self._tree, self._whole)

    def to_dict(self) -> dict[str, Any]:
        """Nested, with the keys of `adambank lineage --format json`."""
        return lineage_rendering.as_data(self._tree)

    def to_frame(self) -> pd.DataFrame:
        """One row a node, each before those below it, with its `depth`."""
        return _flat(self.to_dict())

    def to_mermaid(self) -> str:
        return lineage_rendering.as_mermaid(self._tree)


class Causes:
    """A revision or a multiplier, split into contributions that add up to it."""

    def __init__(self, cause: Cause, whole: bool) -> None:
        self._cause, self._whole = cause, whole

    def __repr__(self) -> str:
        return cause_rendering.as_text(self._cause, self._whole)

    def to_dict(self) -> dict[str, Any]:
        """Nested, with the keys of `adambank why --format json`."""
        return cause_rendering.as_data(self._cause)

    def to_frame(self) -> pd.DataFrame:
        """One row a part, each before its own parts, with its `depth`."""
        return _flat({key: value for key, value in self.to_dict().items() if key != "sources"})


def _flat(tree: dict[str, Any]) -> pd.DataFrame:
    return pd.DataFrame(list(_rows(tree, 0)))


def _rows(node: dict[str, Any], depth: int) -> Iterator[dict[str, Any]]:
    """A step's and an origin's fields become columns such as `step_text` and `origin_file`."""
    row: dict[str, Any] = {"depth": depth}
    for key, value in node.items():
        if key in _RECORDS:
            row |= {f"{key}_{field}": (value or {}).get(field) for field in _RECORDS[key]}
        elif key not in _BRANCHES:
            row[key] = value
    yield row
    for key in _BRANCHES:
        for branch in node.get(key, ()):
            yield from _rows(branch, depth + 1)
