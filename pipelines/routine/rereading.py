"""Figures that changed although their file did not, because a reader has been corrected."""

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.errors import listing
from adambank.databank.store.archive import Archive
from adambank.databank.store.snapshot import inputs_hash


def rereading_notes(archive: Archive, old: int, new: int) -> list[str]:
    """Says why there is a new vintage, where the workspace is as it was or adambank has been upgraded."""
    before, after = archive.vintage(old), archive.vintage(new)
    if before.problem or before.fingerprint == after.fingerprint:
        return []
    old_files, new_files = archive.files(old), archive.files(new)
    is_same = inputs_hash(old_files) == inputs_hash(new_files)
    if before.program == after.program and not is_same:
        return []
    unchanged = {file.name for file in set(old_files) & set(new_files)}
    changed = _changed_series(archive.load(old, lineage=True), archive.load(new, lineage=True), unchanged)
    upgrade = f"vintage {old} was built by adambank {before.program}, and this is {after.program}"
    if not is_same:
        return [
            f"{upgrade}; either the upgrade or your changes altered {listing(names)} from {file}"
            for file, names in changed.items()
        ]
    reread = [
        f"{file} is unchanged, but a corrected reader gives other figures, statuses or names for {listing(names)}"
        for file, names in changed.items()
    ]
    return [f"no file has changed, but {upgrade}", *reread]


def _changed_series(old: Bank, new: Bank, files: set[str]) -> dict[str, list[str]]:
    """By file, the series read from it that differ between the two banks, or that only one of them has."""
    comparable = old.span.frequency == new.span.frequency
    if comparable:
        span = old.span.union(new.span)
        old, new = old.over(span), new.over(span)
    changed: dict[str, dict[str, None]] = {}
    for bank, other in ((new, old), (old, new)):
        for row, name in enumerate(bank.names):
            differs = ~np.isnan(bank.values[row])
            if comparable and name in other:
                differs &= (bank.values[row] != other[name]) | (bank.status[row] != other.status[other.row(name)])
            for file in {origin.file for origin in bank.origins[row, differs] if origin} & files:
                changed.setdefault(file, {})[name] = None
    return {file: list(changed[file]) for file in sorted(changed)}
