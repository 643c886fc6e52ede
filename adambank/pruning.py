"""Remove from bank/ what nothing needs, for the command line and the API."""

import re
import shutil
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path

from adambank.databank.errors import AdambankError, InputError
from adambank.databank.sources.cache import entries_used
from adambank.databank.store.archive import Reference
from adambank.databank.store.keeping import pruning
from adambank.databank.store.locking import locked
from adambank.databank.store.records import Action, now
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace

_DATA_FILE = re.compile(rb"[a-z]+-[0-9a-f]{16}\.[a-z]+")


@dataclass(frozen=True)
class Pruned:
    """`name` is a path in the workspace, or the number of Dagster's runs. `size` is in bytes."""

    kind: str
    name: str
    size: int


def prune(
    root: str | Path,
    vintages: Reference | Iterable[Reference] = (),
    days: int = 30,
    remove: bool = False,
    note: Callable[[str], None] = lambda _: None,
) -> list[Pruned]:
    """What can go. It goes only with `remove`. `note` is told what had to be left, and why."""
    workspace, store = Workspace(root), Store(root)
    if not 0 <= days <= 36_500:
        raise InputError(f"the days of history to keep must be from 0 to 36500, not {days}")
    with store.lock(waiting=note), locked(store.folder / "report.lock"):
        named = sorted(
            {store.number(one) for one in ([vintages] if isinstance(vintages, int | str) else vintages or ())}
        )
        if (current := store.current()) and current.id in named:
            raise InputError(f"vintage {current.id} is current, so it cannot be removed")
        found = {path: kind for kind, paths in _unneeded(workspace, store, named, note) for path in paths}
        paths = [path for path in found if not any(parent in found for parent in path.parents)]
        pruned = [Pruned(found[path], workspace.name(path), _size(path)) for path in paths]
        pruned += [Pruned("vintage", f"vintage {n}", 0) for n in named if not pruning.files_of(store, n)]
        if remove:
            store.remove(named)  # first, so that the next prune finishes one that is killed
            for path in paths:
                shutil.rmtree(path) if path.is_dir() else path.unlink(missing_ok=True)
        return pruned + _prune_history(workspace.root, days, remove, note)


def _unneeded(
    workspace: Workspace, store: Store, named: Sequence[int], note: Callable[[str], None]
) -> Iterator[tuple[str, Iterable[Path]]]:
    staying = [number for number in store.numbers() if number not in named]
    yield "cache entry", _unused_cache(workspace, store, note)
    for number in staying:
        yield "replaced run", pruning.replaced_runs(store, number)
    yield "report data", _old_reports(store)
    yield "leftover", pruning.leftovers(store)
    for number in (*named, *(event.vintage for event in store.log() if event.action == Action.REMOVED)):
        yield "vintage", pruning.files_of(store, number)
    sources = pruning.unused_sources(store, staying)
    if sources is None:
        note("All kept sources stay, since a vintage that may need them cannot be read; see `adambank vintages`.")
    yield "kept source", sources or ()


def _unused_cache(workspace: Workspace, store: Store, note: Callable[[str], None]) -> list[Path]:
    """A parsed file is in use if a build reads it. Evidence is, if it was used since the current vintage was built."""
    from adambank.pipelines.routine.stages import build_bank

    folder, current = store.folder / "cache", store.current()
    since = 0 if current is None or current.problem else current.created.timestamp()
    unused = [path for path in folder.glob("*.json") if path.stat().st_mtime < since]
    if any(folder.glob("*.npz")):
        try:
            build_bank(workspace)
        except AdambankError as error:
            note(f"All parsed files stay in the cache, since today's files give no bank: {error}")
        else:
            unused += [path for path in folder.glob("*.npz") if path not in entries_used(workspace)]
    return unused


def _old_reports(store: Store) -> list[Path]:
    """The reports in folders of their own, but for the candidate's, and the data that the main one does not load."""
    candidate, page = store.candidate(), store.folder / "report" / "index.html"
    old = [
        path
        for path in store.folder.glob("report-*")
        if re.fullmatch(r"report-[0-9]+", path.name) and not (candidate and path.name == f"report-{candidate.id}")
    ]
    unused = {path.name.encode(): path for path in page.parent.glob("data/*")}
    loaded = [page] if page.is_file() else []
    while loaded:
        loaded += [unused.pop(name) for name in set(_DATA_FILE.findall(loaded.pop().read_bytes())) & unused.keys()]
    return [*old, *unused.values()]


def _prune_history(root: Path, days: int, remove: bool, note: Callable[[str], None]) -> list[Pruned]:
    home = root / "bank" / "dagster"
    if not home.is_dir():
        return []
    from adambank.pipelines.hosting.history import old_runs, remove_history  # Dagster is slow to import

    before = now() - timedelta(days=days)
    runs = old_runs(root, before)
    if runs is None:
        note("Dagster's history stays, since dagster.yaml keeps it in a database that others may share.")
        return []
    size = sum(_size(path) for run in runs for path in home.glob(f"history/runs/{run}.db*"))
    if remove:
        remove_history(root, runs, before)
    return [Pruned("Dagster history", f"{len(runs)} run{'s' * (len(runs) > 1)} of its jobs", size)] if runs else []


def _size(path: Path) -> int:
    return sum(part.stat().st_size for part in (path.rglob("*") if path.is_dir() else [path]) if part.is_file())
