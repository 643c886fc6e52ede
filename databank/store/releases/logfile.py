"""The log on disk: bank/current.json, and a copy beside the vintages. Either alone is enough."""

import hashlib
import json
from dataclasses import asdict
from datetime import datetime
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from adambank.databank.store.aside import patiently, written_aside
from adambank.databank.store.database import FORMAT, UnreadableError, newer_format
from adambank.databank.store.records import Action, Event
from adambank.databank.store.releases.ledger import Ledger, Making

LOG, COPY = "current.json", "vintages/log.json"


class DamagedLedgerError(UnreadableError):
    """Neither the log nor its copy can be read. The vintages still open by their numbers."""


class StoredLog(NamedTuple):
    """`faults` tells, for each of the two files that does not hold the ledger, what is wrong with it."""

    ledger: Ledger
    faults: dict[str, str]


def read_log(folder: Path) -> StoredLog:
    """Events are only added, so of two whole files the longer is the later."""
    read = {name: _read(folder / name) for name in (COPY, LOG)}
    whole = [found for found in read.values() if isinstance(found, Ledger)]
    if whole:
        ledger = max(whole, key=lambda found: len(found.log))
        faults = {name: found for name, found in read.items() if found is not ledger and found != ledger}
        return StoredLog(ledger, {name: f if isinstance(f, str) else "out of date" for name, f in faults.items()})
    if set(read.values()) == {"missing"} and not any(folder.glob("vintages/*.duckdb")):
        return StoredLog(Ledger(), {})
    advice = "Restore it from a backup, or let `adambank update` rebuild it; vintages open by number"
    raise DamagedLedgerError(f"bank/{LOG}, which names the current vintage,", str(read[LOG]), advice)


def write_log(folder: Path, ledger: Ledger) -> None:
    stored = {
        "format": FORMAT,
        "current": ledger.current,
        "log": [asdict(event) | {"when": event.when.isoformat()} for event in ledger.log],
        "hashes": ledger.hashes,
        "makings": ledger.makings,
        "holds": ledger.holds,
    }
    text = json.dumps(stored | {"checksum": _checksum(stored)}, indent=1) + "\n"
    for name in (LOG, COPY):
        with written_aside(folder / name) as aside:
            aside.write_text(text, encoding="utf-8")


def _read(path: Path) -> Ledger | str:
    try:
        return _parsed(patiently(path.read_bytes))
    except FileNotFoundError:
        return "missing"
    except (ValueError, KeyError, TypeError, AttributeError):
        return "damaged"


@lru_cache(maxsize=4)  # a command asks for the log many times
def _parsed(content: bytes) -> Ledger:
    """The first release wrote no makings, no holds and no checksum."""
    stored = json.loads(content)
    if ("checksum" in stored or "makings" in stored) and stored.pop("checksum") != _checksum(stored):
        raise ValueError("the checksum differs")
    if stored["format"] > FORMAT:
        raise newer_format(f"bank/{LOG}", stored["format"])
    log = (
        Event(**event | {"when": datetime.fromisoformat(event["when"]), "action": Action(event["action"])})
        for event in stored["log"]
    )
    return Ledger(
        tuple(log),
        {int(vintage): digest for vintage, digest in stored["hashes"].items()},
        {int(vintage): Making(*making) for vintage, making in stored.get("makings", {}).items()},
        {int(vintage): tuple(reasons) for vintage, reasons in stored.get("holds", {}).items()},
    )


def _checksum(stored: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps(stored).encode()).hexdigest()
