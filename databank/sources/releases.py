"""One series from several releases of a database. The newest wins, and older ones only lengthen it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.periods import Span
from adambank.databank.provenance import Status
from adambank.databank.sources.pieces import Piece


def newest_first(pieces: Sequence[Piece]) -> tuple[list[Piece], list[str]]:
    """The pieces, with those of older releases cut to the periods that they add, and notes on the splices."""
    by_series = defaultdict(list)
    for piece in pieces:
        if piece.release:
            by_series[piece.info.name.lower()].append(piece)
    kept = [piece for piece in pieces if not piece.release]
    notes: list[str] = []
    for own in by_series.values():
        newest, *older = sorted(own, key=lambda piece: (_has_figures(piece), piece.release), reverse=True)
        span = Span(min(piece.span.first for piece in own), max(piece.span.last for piece in own))
        known = _over(newest, span)
        kept.append(newest)
        for piece in older:
            if piece.release == newest.release:
                if not np.array_equal(_over(piece, span), _over(newest, span), equal_nan=True):
                    kept.append(piece)  # neither is the newer, so the overlap is refused
                continue
            for part in _lengthening(piece, known[span.positions(piece.span.first, piece.span.last)], newest, notes):
                known = np.where(np.isnan(known), _over(part, span), known)
                kept.append(part)
    return kept, notes


def _has_figures(piece: Piece) -> bool:
    return not np.isnan(piece.values).all()


def _over(piece: Piece, span: Span) -> Floats:
    values = np.full(len(span), np.nan)
    values[span.positions(piece.span.first, piece.span.last)] = piece.values
    return values


def _lengthening(old: Piece, known: Floats, newest: Piece, notes: list[str]) -> list[Piece]:
    """The old release's data before and after what is known, each at the level of the nearest common period."""
    data = ~np.isnan(old.values) & (old.status != Status.PROJECTED)
    common, at = np.flatnonzero(data & ~np.isnan(known)), np.arange(len(known))
    adds = data & np.isnan(known)
    if not len(common):
        if adds.any():
            notes.append(f"{old.file}: left out {old.info.name}, which has no data in common with {newest.file}")
        return []
    parts = []
    for link, side in ((int(common[0]), adds & (at < common[0])), (int(common[-1]), adds & (at > common[-1]))):
        if not side.any():
            continue
        values, how = _levelled(old, link, float(known[link]))
        text = f"{old.step.text}, spliced to the newer release in {old.span[link]} ({how})" if how else old.step.text
        status = np.maximum(old.status, np.uint8(Status.DERIVED)) if how else old.status
        step = replace(old.step, text=text)
        parts.append(replace(old, info=newest.info, values=np.where(side, values, np.nan), status=status, step=step))
        if how:
            first, last = np.flatnonzero(side)[[0, -1]].tolist()
            periods = Span(old.span[first], old.span[last])
            notes.append(f"{old.file}: {old.info.name} in {periods} is spliced to the newer release ({how})")
    return parts


def _levelled(old: Piece, link: int, level: float) -> tuple[Floats, str]:
    """A ratio keeps growth rates. It has no meaning for a balance or a percentage, which get a difference."""
    own = float(old.values[link])
    if own == level:
        return old.values, ""
    figures = np.append(old.values[~np.isnan(old.values)], level)
    if ((figures > 0).all() or (figures < 0).all()) and not old.info.unit.lower().startswith(("%", "percent")):
        return old.values * (level / own), f"times {level / own:.6g}"
    return old.values + (level - own), f"{'plus' if level > own else 'minus'} {abs(level - own):.6g}"
