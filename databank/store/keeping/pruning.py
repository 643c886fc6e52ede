"""Find the files in bank/ that nothing needs. Nothing is removed here."""

from collections.abc import Collection, Iterator
from pathlib import Path

from adambank.databank.store.archive import Archive
from adambank.databank.store.database import UnreadableError
from adambank.databank.store.keeping import sources
from adambank.databank.store.records import BASELINE
from adambank.databank.store.shelf import hash_path


def files_of(archive: Archive, vintage: int) -> list[Path]:
    """The vintage's file, its runs, the evidence on its model and its report, as far as they exist."""
    names = (f"vintages/{vintage}.duckdb", f"runs/{vintage}", f"evidence/{vintage}.json", f"report-{vintage}")
    return [archive.folder / name for name in names if (archive.folder / name).exists()]


def replaced_runs(archive: Archive, vintage: int) -> Iterator[Path]:
    """Those with a later, whole run of their name. A baseline with its own judgement is a forecast, and stays."""
    for name, paths in archive.run_paths(vintage).items():
        if len(paths) == 1:
            continue
        later: set[str] = set()
        for serial in sorted(paths, reverse=True):
            run = archive.run(vintage, f"{name}#{serial}")
            is_forecast = name.rpartition("/")[2] == BASELINE and not run.problem and run.scenario_hash not in later
            if later and not is_forecast and run.problem in (None, "damaged"):
                yield from (path for path in (run.path, hash_path(run.path)) if path.exists())
            if not run.problem:
                later.add(run.scenario_hash)


def unused_sources(archive: Archive, staying: Collection[int]) -> list[Path] | None:
    """None if a vintage that stays cannot be read, since any source may be one of its own."""
    try:
        used = {file.sha256 for number in staying for file in archive.files(number)}
    except UnreadableError:
        return None
    return [path for path in (archive.root / sources.FOLDER).glob("[!.]*") if path.name not in used]


def leftovers(archive: Archive) -> list[Path]:
    """What killed writes have left. Only the holder of the update's lock writes these files."""
    patterns = ("vintages/.*.duckdb.*.tmp*", "runs/*/.*.tmp*", "sources/.*.tmp", "evidence/.*.tmp")
    return [path for pattern in patterns for path in archive.folder.glob(pattern)]
