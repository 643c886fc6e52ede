"""Compare stored vintages and runs, as the user names them."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from adambank.databank.errors import InputError
from adambank.databank.periods import Period
from adambank.databank.revisions.causes import Cause, explain
from adambank.databank.revisions.changes import FileChange, changed_files
from adambank.databank.revisions.comparison import TOLERANCE, Comparison, compare
from adambank.databank.revisions.settings import changed_settings
from adambank.databank.store.archive import Archive, Reference
from adambank.databank.store.records import BASELINE, Address
from adambank.databank.store.selecting import named
from adambank.databank.store.snapshot import File
from adambank.databank.store.store import Store

if TYPE_CHECKING:
    from adambank.databank.iotable.balancing.balanced import BalancedTable


@dataclass(frozen=True, slots=True)
class Difference:
    """`notes` name what else differs: the program's version, or a run's scenario or settings."""

    old: Address
    new: Address
    comparison: Comparison
    files: tuple[FileChange, ...]
    notes: tuple[str, ...]


def addressed(archive: Archive, reference: int | str, run: str | None = None) -> Address:
    """`run` stands in where the reference names only a vintage."""
    found = archive.address(reference)
    return found if found.run or run is None else archive.address(f"{found.vintage}:{run}")


def pair(archive: Archive, a: Reference = None, b: Reference = None, run: str | None = None) -> tuple[Address, Address]:
    """The old and the new of a comparison. `run` stands in where `a` or `b` names only a vintage.

    With neither: the current vintage and the candidate, or else the previous and the current. A vintage alone
    is compared with the current one, a scenario with its baseline, and a baseline with the previous vintage's or,
    if there is none, with the one that it replaced. A replaced run, such as `baseline#1`, is compared with the newest.
    """
    if a is not None and b is not None:
        return addressed(archive, a, run), addressed(archive, b, run)
    given = a if b is None else b
    if given is None:
        given = "candidate" if run is None and archive.candidate() and archive.current() else "current"
    one = addressed(archive, given, run)
    if one.run is not None:
        baseline = archive.run(one.vintage, one.run).settings.get("baseline", BASELINE)
        if baseline and baseline.lower() != one.run.lower().partition("#")[0]:
            return Address(one.vintage, baseline), one
    current = archive.number()
    if one.run is not None and one.run.lower() not in archive.run_paths(one.vintage):
        return one, archive.address(f"{current}:{one.run.rpartition('#')[0]}")
    if one.vintage == current:
        previous = archive.previous()
        if previous is None and one.run is not None and (earlier := replaced_runs(archive, one)):
            return earlier[-1], one
        if previous is None:
            raise InputError(f"vintage {current} is the only one that has been current, so name two to compare")
        return Address(previous.id, one.run), one
    other = Address(current, one.run)
    return (one, other) if (one.vintage < current and given != "candidate") or given == "previous" else (other, one)


def replaced_runs(archive: Archive, run: Address) -> list[Address]:
    """The earlier runs of this name on this vintage that other judgement or scenarios made, the oldest first."""
    newest = archive.run(run.vintage, run.run or BASELINE)
    serials = sorted(archive.run_paths(run.vintage)[newest.name.lower()])
    runs = (archive.run(run.vintage, f"{newest.name}#{serial}") for serial in serials if serial < newest.serial)
    others = (one for one in runs if not one.problem and one.scenario_hash != newest.scenario_hash)
    return [Address(run.vintage, f"{one.name}#{one.serial}") for one in others]


def diff(
    archive: Archive,
    a: Reference = None,
    b: Reference = None,
    absolute: float = TOLERANCE,
    relative: float = TOLERANCE,
    series: Sequence[str] = (),
    by_size: bool = True,
    run: str | None = None,
) -> Difference:
    """With `series`, which may have wildcards, only those are compared."""
    addresses = pair(archive, a, b, run)
    old, new = (archive.load(*address, lineage=False) for address in addresses)
    if series:
        wanted = {name.lower() for name in named(series, (*old.series, *new.series))}
        old, new = (bank.select(name for name in bank.names if name.lower() in wanted) for bank in (old, new))
    files = changed_inputs(archive, *addresses)
    return Difference(*addresses, compare(old, new, absolute, relative, by_size), files, _notes(archive, *addresses))


def changed_inputs(archive: Archive, old: Address, new: Address) -> tuple[FileChange, ...]:
    """Among the files that the two vintages were built from, and the judgement that their runs have."""
    return changed_files(*((*archive.files(one.vintage), *_judgement(archive, one)) for one in (old, new)))


def why(
    archive: Store,
    name: str,
    period: str | int | Period,
    a: Reference = None,
    b: Reference = None,
    depth: int | None = None,
    fold: bool = True,
    run: str | None = None,
) -> Cause:
    addresses = pair(archive, a, b, run)
    files = [archive.files(address.vintage) for address in addresses]
    changes = changed_files(*files)
    same_rules = all(change.kind == "source" for change in changes) and not _notes(archive, *addresses)
    old, new = (archive.load(*address) for address in addresses)
    cause = explain(old, new, name, period, depth, fold, same_rules, lambda: tables_of(archive, addresses[1].vintage))
    return replace(cause, settings=changed_settings(*files) if cause.contribution else ())


def tables_of(store: Store, vintage: int) -> list["BalancedTable"]:
    """The balanced tables, by the settings that the vintage was built with."""
    from adambank.databank.iotable.balancing.balanced import all_balanced_tables  # pydantic is slow to import

    with store.workspace_of(vintage) as workspace:
        return all_balanced_tables(workspace)


def _texts(archive: Archive, address: Address) -> dict[str, str]:
    """Of the judgement and the scenarios that made a run."""
    return {} if address.run is None else archive.run(address.vintage, address.run).settings.get("texts", {})


def _judgement(archive: Archive, address: Address) -> list[File]:
    contents = {name: text.encode() for name, text in _texts(archive, address).items() if name.startswith("judgement/")}
    return [File(name, hashlib.sha256(text).hexdigest(), len(text), text) for name, text in contents.items()]


def _notes(archive: Archive, old: Address, new: Address) -> tuple[str, ...]:
    notes = []
    before, after = (archive.vintage(address.vintage).program for address in (old, new))
    if before != after:
        notes.append(f"adambank went from version {before} to {after}.")
    if old.run is not None and new.run is not None:
        first, second = archive.run(old.vintage, old.run), archive.run(new.vintage, new.run)
        is_judged_alike = _judgement(archive, old) == _judgement(archive, new)
        if not is_judged_alike and not (first.settings.get("baseline") or second.settings.get("baseline")):
            notes.append("The judgement differs.")
        elif first.name.lower() == second.name.lower() and first.scenario_hash != second.scenario_hash:
            what = "file of" if is_judged_alike else "judgement below"
            notes.append(f"The {what} the scenario {second.name} has changed.")
    return tuple(notes)
