"""Estimate a last year from the quarters or months that it has so far."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from adambank.databank.errors import listing
from adambank.databank.formats.block import Block
from adambank.databank.periods import Frequency
from adambank.databank.provenance import Status
from adambank.databank.sources.pieces import Piece

Files = dict[str, list[Block]]
_METHOD = "its missing part is that of the year before, with the growth of the year so far"


def with_partial_year(
    files: Files, frequency: Frequency, read: Callable[[Files], tuple[list[Piece], list[str]]]
) -> tuple[list[Piece], list[str]]:
    """The pieces and notes that `read` makes of a source's files, and a piece for each estimate."""
    pieces, notes = read(files)
    if frequency != Frequency.ANNUAL or all(block.first.per_year == 1 for own in files.values() for block in own):
        reason = "it applies when quarters or months are aggregated to years, and this source has none"
        return pieces, [*notes, f"{listing(list(files))}: estimate_partial_year has no effect, as {reason}"]
    whole, notes = read({file: list(map(_completed, blocks)) for file, blocks in files.items()})
    estimates, told = _estimates(pieces, whole)
    return pieces + estimates, notes + told


def _completed(block: Block) -> Block:
    """Each series' last year with its missing end filled in, if the year before is whole.

    Where a figure is not positive, as in a balance, the mean change takes the place of the growth.
    """
    parts, start = block.first.per_year, block.first.ordinal
    padding = [(0, 0), (0, -(start + block.values.shape[1]) % parts)]
    values = np.pad(block.values, padding, constant_values=np.nan)
    for row in values:
        end = int(np.flatnonzero(~np.isnan(row)).max(initial=-1)) + 1
        known = (start + end) % parts
        if known and end >= known + parts:
            before, so_far = row[end - known - parts : end - known], row[end - known : end]
            if (before > 0).all() and (so_far > 0).all():
                rest = before[known:] * so_far.sum() / before[:known].sum()
            else:
                rest = before[known:] + (so_far - before[:known]).mean()
            row[end : end + len(rest)] = rest
    return replace(
        block,
        values=values,
        lines=np.pad(block.lines, padding),
        columns=np.pad(block.columns, padding),
        status=None if block.status is None else np.pad(block.status, padding, constant_values=Status.FINAL),
    )


def _estimates(pieces: Sequence[Piece], whole: Sequence[Piece]) -> tuple[list[Piece], list[str]]:
    """`whole` has the same series as `pieces`, from completed blocks. What it adds becomes a piece of its own."""
    estimates, names = [], dict[tuple[str, str], list[str]]()
    for piece, own in zip(pieces, whole, strict=True):
        new = np.isnan(piece.values) & ~np.isnan(own.values)
        if new.any():
            step = replace(own.step, text=f"{own.step.text}; the year is estimated: {_METHOD}")
            status = np.maximum(own.status, np.uint8(Status.PRELIMINARY))
            estimates.append(replace(own, values=np.where(new, own.values, np.nan), step=step, status=status))
            names.setdefault((own.file, str(own.span[int(new.argmax())])), []).append(own.info.name)
    notes = [f"{file}: estimated {year} from a part of it, for {listing(own)}" for (file, year), own in names.items()]
    return estimates, notes
