"""The evidence on a model, as it is stored beside a vintage for the report."""

import json
from dataclasses import asdict, dataclass
from pathlib import Path

from adambank.databank.errors import InputError
from adambank.databank.store.aside import written_aside

FORMAT_VERSION = 1
Cell = str | float | None


@dataclass(frozen=True)
class Table:
    """The first column holds the rows' labels. None is an empty cell."""

    title: str
    note: str
    header: list[str]
    rows: list[list[Cell]]
    decimals: int = 2


@dataclass(frozen=True)
class Fan:
    """A series' baseline, and its percentiles over the draws of a stochastic simulation."""

    name: str
    periods: list[str]
    baseline: list[float]
    percentiles: dict[str, list[float]]


@dataclass(frozen=True)
class Evidence:
    tables: list[Table]
    triangles: list[Table]
    fans: list[Fan]
    fan_note: str
    scenario_hash: str = ""  # of the scenarios that are compared, which are no part of a vintage


def evidence_path(root: Path, vintage: str) -> Path:
    return root / "bank" / "evidence" / f"{vintage}.json"


def save_evidence(evidence: Evidence, path: Path) -> None:
    with written_aside(path) as aside:
        aside.write_text(json.dumps({"format": FORMAT_VERSION} | asdict(evidence)), encoding="utf-8")


def read_evidence(root: Path, vintage: str) -> Evidence | None:
    """None if the vintage has no evidence."""
    path = evidence_path(root, vintage)
    return read_evidence_file(path, path.relative_to(root).as_posix()) if path.is_file() else None


def read_evidence_file(path: Path, place: str) -> Evidence:
    try:
        stored = json.loads(path.read_text(encoding="utf-8"))
        if stored["format"] > FORMAT_VERSION:
            raise InputError("a newer version of adambank wrote this file", place)
        tables, triangles = ([Table(**table) for table in stored[kind]] for kind in ("tables", "triangles"))
        fans = [Fan(**fan) for fan in stored["fans"]]
        return Evidence(tables, triangles, fans, stored["fan_note"], stored["scenario_hash"])
    except (ValueError, KeyError, TypeError):
        raise InputError("the file is damaged. Run `adambank update`", place) from None
