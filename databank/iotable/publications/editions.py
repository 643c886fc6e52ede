"""Read the sources that hold tables: one table a sheet and year, with no gap in the years."""

from collections.abc import Callable, Generator
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from adambank.databank.errors import InputError, did_you_mean, listing
from adambank.databank.iotable.publications.files import read_tables
from adambank.databank.iotable.publications.published import PublishedTable, pack, unpack
from adambank.databank.processes import in_processes
from adambank.databank.settings.sources import SourceSettings
from adambank.databank.sources.cache import Arrays, cached, if_cached
from adambank.databank.sources.replies import replies_in_use
from adambank.databank.workspace import Workspace

_READER_VERSION = 3  # raise it when a reader's result changes, or the cache will serve the old one
Progress = Callable[[str], None]


@dataclass(frozen=True, eq=False)
class Edition:
    """A year's tables, by the lower-case name of their sheet."""

    year: int
    file: str
    sheets: dict[str, PublishedTable]


def table_sources(workspace: Workspace) -> list[str]:
    return [name for name, source in workspace.settings.sources.items() if source.holds_tables]


def read_editions(workspace: Workspace, source: str, progress: Progress = lambda _: None) -> list[Edition]:
    """In order of year. `progress` is given each file's name before it is read."""
    if source not in table_sources(workspace):
        hint = did_you_mean(source, table_sources(workspace))
        raise InputError(f"no source of tables is called {source}{hint}", workspace.place("tables"))
    return workspace.remember(("editions", source), lambda: _read_source(workspace, source, progress))


def table_paths(workspace: Workspace, source: str) -> list[Path]:
    """The files that a source of tables reads."""
    settings = workspace.settings.sources[source]
    others = [other for other in workspace.settings.sources.values() if not other.holds_tables]
    taken = {path for other in others if other.files for path in workspace.source_files(other.files)}
    paths = [path for path in workspace.source_files(settings.files) if path not in taken] if settings.files else []
    return paths + replies_in_use(workspace, settings, ("sources", source))


def _read_source(workspace: Workspace, source: str, progress: Progress) -> list[Edition]:
    settings, place = workspace.settings.sources[source], workspace.place("sources", source, "files")
    paths = table_paths(workspace, source)
    where = f"sources/{settings.files}" if settings.files else workspace.name(paths[0])
    editions: dict[int, Edition] = {}
    with closing(_read_files(workspace, paths, settings)) as files:
        for name in map(workspace.name, paths):
            progress(name)
            for table in unpack(next(files)):
                edition = editions.setdefault(table.year, Edition(table.year, name, {}))
                if edition.file != name:
                    raise InputError(f"this file and {edition.file} both hold the tables for {table.year}", name)
                edition.sheets[table.sheet.lower()] = table
    if not editions:
        raise InputError(f"found no tables in {where}; put the files there", place)
    if gaps := [year for year in range(min(editions), max(editions)) if year not in editions]:
        message = f"{where} runs from {min(editions)} to {max(editions)}, but lacks {listing(gaps)}"
        raise InputError(message, place)
    return [editions[year] for year in sorted(editions)]


def _read_files(workspace: Workspace, paths: list[Path], settings: SourceSettings) -> Generator[Arrays, None, None]:
    """In order. Those that are not in the cache are parsed side by side."""
    known = {path: if_cached(workspace, path, _reader(settings, path)) for path in paths}
    new = [path for path, arrays in known.items() if arrays is None]
    read = partial(_read_file, workspace.root, settings)
    with closing(in_processes(read, new)) as parsed:
        for arrays in known.values():
            yield next(parsed) if arrays is None else arrays


def _read_file(root: Path, settings: SourceSettings, path: Path) -> Arrays:
    workspace = Workspace(root)
    name = workspace.name(path)
    return cached(workspace, path, _reader(settings, path), lambda content: pack(read_tables(content, name, settings)))


def _reader(settings: SourceSettings, path: Path) -> str:
    """A matrix may have its year in the file's name."""
    reading = settings.model_dump_json(include={"format", "year", "sheet", "decimal", "cells", "filter", "tables"})
    return f"{reading} {path.name if settings.format == 'matrix' else ''} {_READER_VERSION}"
