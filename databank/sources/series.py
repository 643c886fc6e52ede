"""Read the sources that hold series."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce
from pathlib import Path, PurePosixPath

import numpy as np

from adambank.databank.bank import Bank, Draft
from adambank.databank.errors import InputError
from adambank.databank.formats import limits
from adambank.databank.formats.block import Block
from adambank.databank.formats.files import READERS
from adambank.databank.formats.frequencies import lowest
from adambank.databank.formats.naming import with_last_data
from adambank.databank.periods import Frequency, Span
from adambank.databank.provenance import SeriesInfo
from adambank.databank.settings.sources import SourceSettings
from adambank.databank.sources.joining import in_first_units, under_former_names
from adambank.databank.sources.mapping import Line, read_mapping
from adambank.databank.sources.parsed import read_files
from adambank.databank.sources.partial_year import with_partial_year
from adambank.databank.sources.pieces import Piece, mapped_pieces, own_pieces
from adambank.databank.sources.releases import newest_first
from adambank.databank.sources.replies import replies_in_use
from adambank.databank.workspace import Workspace


@dataclass(frozen=True)
class _Source:
    """`setting` is the path of its table in the settings. A source that the settings do not name has none."""

    settings: SourceSettings
    setting: tuple[str | int, ...]
    files: dict[str, list[Block]]
    mapping: list[Line]
    notes: list[str]


def read_series(workspace: Workspace) -> Bank | None:
    """All series of all such sources under their mapped names, with steps and origins. None if there are none."""
    if workspace.settings.sources:
        named = workspace.settings.sources.items()
        sources = [
            _open(workspace, settings, ("sources", name)) for name, settings in named if not settings.holds_tables
        ]
        return _bank(workspace, [source for source in sources if source.files])
    paths = _readable(workspace)
    settings = SourceSettings(files="*")
    files, notes = read_files(workspace, paths, settings)
    return _bank(workspace, [_Source(settings, (), files, [], notes)] if files else [])


def read_source(workspace: Workspace, settings: SourceSettings, *setting: str | int) -> Bank:
    """One source by itself. `setting` is the path of its table in the settings, for errors."""
    source = _open(workspace, settings, setting)
    if not source.files or (bank := _bank(workspace, [source])) is None:
        raise InputError(f"found no series in sources/{settings.files}", workspace.place(*setting, "files"))
    return bank


def _open(workspace: Workspace, settings: SourceSettings, setting: tuple[str | int, ...]) -> _Source:
    paths, mapping = source_paths(workspace, settings, setting), read_mapping(workspace, settings, setting)
    files, notes = read_files(workspace, paths, settings, [line.row for line in mapping])
    return _Source(settings, setting, files, mapping, notes)


def source_paths(workspace: Workspace, settings: SourceSettings, setting: tuple[str | int, ...]) -> list[Path]:
    paths = named_files(workspace, settings.files) + replies_in_use(workspace, settings, setting)
    if not paths and not settings.optional:
        raise InputError(f"found no file sources/{settings.files}; put it there", workspace.place(*setting, "files"))
    return [path for path in paths if path.suffix.lower() in READERS] or paths


def named_files(workspace: Workspace, files: str) -> list[Path]:
    """The files that fit a pattern, or else the files of series in the folder of that name and below it."""
    if not files:
        return []
    start = str(PurePosixPath("sources", files.replace("\\", "/"))).lower() + "/"
    return workspace.source_files(files) or [
        path for path in _readable(workspace) if workspace.name(path).lower().startswith(start)
    ]


def _readable(workspace: Workspace) -> list[Path]:
    return [path for path in workspace.files("sources", *READERS) if not path.stem.lower().startswith("readme")]


def _frequency(workspace: Workspace, sources: Sequence[_Source]) -> Frequency:
    """The setting; or annual, where there are tables or something is aggregated; or the lowest in the files."""
    if workspace.settings.frequency:
        return Frequency[workspace.settings.frequency.upper()]
    aggregates = any(one.settings.aggregate or any(line.aggregate for line in one.mapping) for one in sources)
    if aggregates or any(source.holds_tables for source in workspace.settings.sources.values()):
        return Frequency.ANNUAL
    return lowest([block for source in sources for blocks in source.files.values() for block in blocks])


def _pieces(
    workspace: Workspace, source: _Source, frequency: Frequency, units: dict[str, str]
) -> tuple[list[Piece], list[str]]:
    settings = source.settings

    def read(files: dict[str, list[Block]]) -> tuple[list[Piece], list[str]]:
        if source.mapping:
            return mapped_pieces(files, source.mapping, frequency, settings.optional)
        pieces, notes, place = [], [], workspace.place(*source.setting) if source.setting else None
        for file, blocks in files.items():
            own, left_out = own_pieces(blocks, file, frequency, settings.scale, settings.aggregate, place)
            pieces += own
            notes += left_out
        return pieces + under_former_names(workspace, pieces), notes

    estimates = settings.estimate_partial_year
    pieces, notes = with_partial_year(source.files, frequency, read) if estimates else read(source.files)
    pieces, conversions = in_first_units(pieces, units)
    pieces, splices = newest_first(pieces)
    return pieces, source.notes + notes + conversions + splices


def _bank(workspace: Workspace, sources: Sequence[_Source]) -> Bank | None:
    if not sources:
        return None
    frequency = _frequency(workspace, sources)
    pieces, notes, units = [], [], dict[str, str]()
    for source in sources:
        own, told = _pieces(workspace, source, frequency, units)
        pieces += [(piece, source) for piece in own]
        notes += told
    if not pieces:
        raise InputError(f"this source gives no series: {notes[-1]}", workspace.place(*sources[0].setting))
    span = _span([piece for piece, _ in pieces])
    draft = replace(Bank.blank(span), notes=tuple(notes)).edit()
    placed: dict[str, list[Piece]] = {}
    for piece, source in pieces:
        earlier = placed.setdefault(piece.info.name.lower(), [])
        _refuse_overlap(
            piece, [one for one in earlier if one.file == piece.file or not source.settings.overrides], source
        )
        earlier.append(piece)
        _put(draft, piece, source.settings)
    return with_last_data(draft.freeze())


def _span(pieces: Sequence[Piece]) -> Span:
    """From the first figure to the last, so that a year that has only begun is not the last year with data."""
    present = [(piece.span, at) for piece in pieces if len(at := np.flatnonzero(~np.isnan(piece.values)))]
    if not present:
        raise InputError("the series have no figures, or none that cover a whole year", pieces[0].file)
    span = reduce(Span.union, {Span(own.first + at[0], own.first + at[-1]) for own, at in present})
    limits.check_cells(len(span) * len({piece.info.name.lower() for piece in pieces}), "sources")
    return span


def _refuse_overlap(piece: Piece, earlier: Sequence[Piece], source: _Source) -> None:
    for other in earlier:
        own = piece.values[piece.span.positions(other.span.first, other.span.last)]
        others = other.values[other.span.positions(piece.span.first, piece.span.last)]
        same_file = other.file == piece.file and other.step.place == piece.step.place
        if (both := ~np.isnan(own) & ~np.isnan(others) & ((own != others) | (not same_file))).any():
            period = max(piece.span.first, other.span.first) + int(both.argmax())
            if other.file == piece.file:
                remedy = "keep one of them, or choose a `sheet`"
            elif source.setting:
                remedy = (
                    f"remove one, or set overrides = true in [{'.'.join(map(str, source.setting))}] to let this win"
                )
            else:
                remedy = "remove one, or name both under [sources] and set overrides = true on the last"
            raise InputError(f"{piece.info.name} in {period} is also given by {other.place}; {remedy}", piece.place)


def _put(draft: Draft, piece: Piece, settings: SourceSettings) -> None:
    info = piece.info
    if settings.table:
        credit = settings.credit or f"Statistics Denmark, StatBank table {settings.table.upper()}"
    else:
        credit = info.source or settings.credit
    name = draft.info(info.name).name if info.name in draft else info.name
    draft.declare(SeriesInfo(name, info.description, info.unit, credit))
    present = np.flatnonzero(~np.isnan(piece.values))
    at = present + piece.span.first.ordinal - draft.span.first.ordinal
    draft.put(name, at, piece.values[present], piece.status[present], piece.step, piece.origins[present])
