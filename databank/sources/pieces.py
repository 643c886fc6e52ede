"""A source's series at the bank's frequency, each with its step and the origin of every figure."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, reduce

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError, Place, listing
from adambank.databank.formats.block import Block, Statuses
from adambank.databank.formats.containers.archives import stem_of
from adambank.databank.formats.excel.workbook import column_letters
from adambank.databank.formats.frequencies import WORDS, converted, converted_status, fits, parts_of
from adambank.databank.formats.naming import describe, file_notes, mismatch, own_series, place_of, series_notes
from adambank.databank.periods import Frequency, Span
from adambank.databank.provenance import Method, Origin, SeriesInfo, Step
from adambank.databank.sources.mapping import Line, Row, Rows
from adambank.databank.sources.scales import refuse_wrong_scales, scaled_unit

_letters = cache(column_letters)


@dataclass(frozen=True, eq=False)
class Piece:
    """What one file gives of one series."""

    info: SeriesInfo
    span: Span
    values: Floats
    origins: NDArray[np.object_]
    step: Step
    file: str
    place: Place
    status: Statuses
    release: str
    former_name: str = ""


def own_pieces(
    blocks: Sequence[Block], file: str, frequency: Frequency, scale: float, aggregate: str | None, place: Place | None
) -> tuple[list[Piece], list[str]]:
    """All of a file's series under their own names, and notes on those left out."""
    named, notes = own_series(blocks, file, frequency, aggregate)
    steps = {
        block: Step(Method.SOURCE, f"read from {file}{_treatment(block, frequency, scale, aggregate)}", place)
        for block in blocks
    }
    direct = {
        block: _origins_of_cells(block, file)
        for block in blocks
        if block.first.per_year == frequency and block.lines.any()
    }
    pieces = []
    for info, block, row in named:
        span, values = converted(block.first, block.values[row], frequency, aggregate)
        origins = direct[block][row] if block in direct else _origins([(block, row)], file, span, values)
        unit = scaled_unit(info.unit, scale)
        status = converted_status(block.first, block.statuses(row), frequency, aggregate)
        info, at = replace(info, unit=unit), place_of(block, row, file)
        former = block.headings[row].former_name()
        pieces.append(Piece(info, span, values * scale, origins, steps[block], file, at, status, block.release, former))
    return pieces, notes


def mapped_pieces(
    files: dict[str, list[Block]], lines: Sequence[Line], frequency: Frequency, optional: bool = False
) -> tuple[list[Piece], list[str]]:
    """A file gives a series if it has all the series' rows. Some file must, unless the source is optional."""
    by_series = defaultdict(list)
    for line in lines:
        by_series[line.series.lower()].append(line)
    indices = {file: Rows(blocks, stem_of(file)) for file, blocks in files.items()}
    pieces, notes, lacking = [], [], {}
    for file, index in indices.items():
        used = []
        for name, own in by_series.items():
            found = [_chosen(index.find(line.row), line, file, frequency) for line in own]
            if not all(found):
                lacking[name] = own[[bool(rows) for rows in found].index(False)], file
                if any(found) and not files[file][0].release:
                    raise _not_found(*lacking[name], index)
                if any(found):
                    notes.append(f"{file}: not used for {own[0].series}, as it has no row {lacking[name][0].row!r}")
                continue
            if len(own) == 1:
                pieces += [_summed(own, [row], file, frequency) for row in found[0]]
            else:
                _refuse_repeats(own, found, file)
                pieces.append(_summed(own, [rows[0] for rows in found], file, frequency))
            used += [(one.series, *row, one.aggregate) for one, rows in zip(own, found, strict=True) for row in rows]
        notes += file_notes(files[file], file)
        notes += series_notes(used, file, frequency)
    given = {piece.info.name.lower() for piece in pieces}
    absent = [(line, file) for name, (line, file) in lacking.items() if name not in given]
    if absent and not optional:
        raise _not_found(*absent[0], indices[absent[0][1]])
    if absent:
        rows = listing([f"{line.series} ({line.row})" for line, _ in absent], 20)
        notes.append(f"{listing(list(files))}: found no row for {rows}")
    return pieces, notes


def _not_found(line: Line, file: str, index: Rows) -> InputError:
    return InputError(f"{file} has no row {line.row!r} for {line.series}{index.hint(line.row)}", line.place)


def _chosen(rows: list[Row], line: Line, file: str, frequency: Frequency) -> list[Row]:
    """One row, or the parts of it that stand in several tables."""
    usable = [(block, row) for block, row in rows if fits(block.first, frequency, line.aggregate)]
    if rows and not usable:
        raise InputError(f"the row for {line.series} in {file} is {mismatch(rows[0][0], frequency)}", line.place)
    nearest = min((block.first.per_year for block, _ in usable), default=0)
    usable = [(block, row) for block, row in usable if block.first.per_year == nearest]
    labels = dict.fromkeys(repr(str(block.headings[row])) for block, row in usable)
    if len(labels) > 1:
        message = f"{line.row!r} fits {len(labels)} rows of {file}: {listing(list(labels), 3)}"
        raise InputError(f"{message}; add a label after a | to choose one", line.place)
    return usable


def _refuse_repeats(lines: Sequence[Line], found: Sequence[list[Row]], file: str) -> None:
    seen: dict[Row, Line] = {}
    for line, rows in zip(lines, found, strict=True):
        if len(rows) > 1:
            places = listing([place_of(block, row, file) for block, row in rows], 3)
            raise InputError(f"the row {line.row!r} stands more than once, at {places}", line.place)
        if (first := seen.setdefault(rows[0], line)) is not line:
            raise InputError(f"{line.series} would count this row twice; it is also at {first.place}", line.place)


def _summed(lines: Sequence[Line], rows: Sequence[Row], file: str, frequency: Frequency) -> Piece:
    terms = list(zip(lines, rows, strict=True))
    refuse_wrong_scales([(line, block.headings[row].unit) for line, (block, row) in terms], file)
    parts = [converted(block.first, block.values[row], frequency, line.aggregate) for line, (block, row) in terms]
    span = reduce(Span.union, (own for own, _ in parts))
    table = np.full((len(parts), len(span)), np.nan)
    for target, line, (own, figures) in zip(table, lines, parts, strict=True):
        target[span.positions(own.first, own.last)] = figures * line.scale
    values, status = table.sum(axis=0), np.zeros(len(span), np.uint8)
    for (line, (block, row)), (own, _) in zip(terms, parts, strict=True):
        at = span.positions(own.first, own.last)
        status[at] = np.maximum(
            status[at], converted_status(block.first, block.statuses(row), frequency, line.aggregate)
        )
    texts = [
        repr(str(block.headings[row]) or line.row) + _treatment(block, frequency, line.scale, line.aggregate)
        for line, (block, row) in terms
    ]
    step = Step(Method.SOURCE, f"read from {file}: {' + '.join(texts)}", lines[0].place)
    first, (block, row) = terms[0]
    own_info = describe(block.headings[row], first.series)
    info = SeriesInfo(
        first.series,
        next((line.description for line in lines if line.description), own_info.description if len(lines) == 1 else ""),
        next((line.unit for line in lines if line.unit), scaled_unit(own_info.unit, abs(first.scale))),
        own_info.source,
    )
    origins = _origins(rows, file, span, values)
    return Piece(info, span, values, origins, step, file, place_of(block, row, file), status, block.release)


def _treatment(block: Block, frequency: Frequency, scale: float, aggregate: str | None) -> str:
    text = f", the {aggregate} of its {WORDS[block.first.per_year]} figures" if block.first.per_year > frequency else ""
    return text + ("" if scale == 1 else f", times {scale:g}")


def _origins(rows: Sequence[Row], file: str, span: Span, values: Floats) -> NDArray[np.object_]:
    origins = np.full(len(span), None, object)
    present = np.flatnonzero(~np.isnan(values)).tolist()
    block, row = rows[0]
    if not block.lines[row].any():  # the format has no lines, so the labels say where
        origins[present] = np.fromiter([Origin(file, "", "; ".join(str(b.headings[r]) for b, r in rows))], object)
        return origins
    places = [(b, list(zip(b.lines[r].tolist(), b.columns[r].tolist(), strict=True))) for b, r in rows]
    known: dict[object, Origin] = {}  # where a series is one line, all its figures have one origin
    for position in present:
        members = defaultdict(list)
        for b, cells in places:
            members[b.member].append((b.sheet, [cell for cell in cells[parts_of(b.first, span[position])] if cell[0]]))
        text = "; ".join(_cells(own, block.sheet) + _inside(member) for member, own in members.items())
        origins[position] = known.setdefault(text, Origin(file, block.sheet, text))
    return origins


def _origins_of_cells(block: Block, file: str) -> NDArray[np.object_]:
    """Where each figure is one cell. In a text file, a line's figures share their origin."""
    lines, columns, sheet, inside = block.lines, block.columns, block.sheet, _inside(block.member)
    if sheet:
        cells = zip(columns.ravel().tolist(), lines.ravel().tolist(), strict=True)
        each = (Origin(file, sheet, f"{_letters(column)}{line}{inside}") if line else None for column, line in cells)
        return np.fromiter(each, object).reshape(lines.shape)
    numbers, indices = np.unique(lines, return_inverse=True)
    return np.fromiter((Origin(file, "", f"line {number}{inside}") for number in numbers.tolist()), object)[indices]


def _inside(member: str) -> str:
    return f" of {member}" if member else ""


def _cells(parts: Sequence[tuple[str, list[tuple[int, int]]]], sheet: str) -> str:
    """Such as "C5:F5,C9:F9" in a sheet, or "lines 12-15, 20" in a text file."""
    if not sheet:
        lines = sorted({line for _, cells in parts for line, _ in cells})
        starts = [line for line in lines if line - 1 not in lines]
        ends = [line for line in lines if line + 1 not in lines]
        runs = (str(start) if start == end else f"{start}-{end}" for start, end in zip(starts, ends, strict=True))
        return f"{'line' if len(lines) == 1 else 'lines'} {', '.join(runs)}"
    texts = []
    for own_sheet, cells in parts:
        names = [f"{_letters(column)}{line}" for line, column in sorted(cells)]
        (top, left), (bottom, right) = min(cells), max(cells)
        adjacent = len(cells) > 1 and (bottom - top + 1) * (right - left + 1) == len(cells)
        prefix = "" if own_sheet == sheet else f"{own_sheet}!"
        texts += [prefix + name for name in ([f"{names[0]}:{names[-1]}"] if adjacent else names)]
    return ",".join(texts)
