"""Figures that move together by a factor which only a change of unit explains. A finding holds the release."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import Bank, Floats
from adambank.databank.errors import listing
from adambank.databank.findings import Finding
from adambank.databank.periods import Period
from adambank.databank.units import conversion
from adambank.validation.subject import Subject, Tally, figure

# How far a series' own factor may be from the common one: growth blurs a jump more than a revision.
_JUMP_BLUR, _REVISION_BLUR = 1.5, 1.15
# Three series or more make a crowd. Its smallest suspect factor lies below that between kroner and euros or dollars.
_CROWD, _SMALLEST = 3, 5.0
# One or two series can do nearly anything by themselves, so only these factors are suspect.
_ROUND = (1e2, 1e3, 1e6, 1e9)
# Tables may come only every fifth year. Over a longer gap, growth alone can give a suspect factor.
_REACH = 5


@dataclass(frozen=True)
class _Move:
    """The series in `rows` have moved by `factor` in the period at `at`."""

    at: int
    factor: float
    rows: NDArray[np.intp]
    of: int


def unit_changes(subject: Subject) -> Tally:
    """The figures that were read from one file or sheet are set beside the period before, and the last vintage."""
    bank, tally = subject.bank, Tally()
    old = _earlier_values(bank, subject.previous)
    (now_before, before), (old_before, _) = _figures_before(bank.values), _figures_before(old)
    jump, old_jump, revision = _ratio(bank.values, now_before), _ratio(old, old_before), _ratio(bank.values, old)
    jump[np.abs(jump - old_jump) < math.log(_JUMP_BLUR)] = 0.0  # the current vintage has it already
    parts = _parts(bank)
    tally.tested = sum(len(rows) for periods in parts.values() for rows in periods.values())
    revised = {part: list(_moves(periods, revision, _REVISION_BLUR)) for part, periods in parts.items()}
    jumped = [(part, move) for part, periods in parts.items() for move in _moves(periods, jump, _JUMP_BLUR)]
    jumped = [(part, move) for part, move in jumped if not _is_swing(bank.values, move)]
    # The jump out of a period in another unit, back to the usual one, is no fault of its own.
    odd = {(int(row), move.at) for moves in revised.values() for move in moves for row in move.rows}
    for part, moves in revised.items():
        tally.findings += _findings(bank, part, moves, old, "the last vintage")
    for part, move in sorted(jumped, key=lambda pair: pair[1].at):
        if not any((int(row), at) in odd for row in move.rows for at in (int(before[row, move.at]), move.at)):
            at = int(before[move.rows[0], move.at])
            earlier = bank.origins[move.rows[0], at]
            period = "the period before" if at == move.at - 1 else bank.span[at]
            other_file = f", from {earlier.file}" if earlier and not part.startswith(earlier.file) else ""
            tally.findings += _findings(bank, part, [move], now_before, f"{period}{other_file}")
            odd |= {(int(row), move.at) for row in move.rows}
    if not tally.findings and subject.previous is not None:
        tally.findings += _restated(bank, subject.previous, revision)
    return tally


def _parts(bank: Bank) -> dict[str, dict[int, list[int]]]:
    """For each file, or sheet of a file, the rows that it gives in each period."""
    parts: dict[str, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
    rows, positions = np.nonzero(bank.origins.astype(bool))
    for row, at, origin in zip(rows.tolist(), positions.tolist(), bank.origins[rows, positions], strict=True):
        parts[f"{origin.file}, sheet {origin.sheet}" if origin.sheet else origin.file][at].append(row)
    return parts


def _earlier_values(bank: Bank, previous: Bank | None) -> Floats:
    values = np.full_like(bank.values, np.nan)
    if previous is not None and previous.span.frequency == bank.span.frequency:
        names = [name for name in bank.names if name in previous]
        values[[bank.row(name) for name in names]] = previous.select(names).over(bank.span).values
    return values


def _figures_before(values: Floats) -> tuple[Floats, NDArray[np.intp]]:
    """For each period, the series' nearest earlier figure within reach, and its position."""
    figures, positions = np.full_like(values, np.nan), np.full(values.shape, -1, np.intp)
    for back in range(_REACH, 0, -1):
        rows, given = np.nonzero(~np.isnan(values[:, :-back]))
        figures[rows, given + back], positions[rows, given + back] = values[rows, given], given
    return figures, positions


def _ratio(new: Floats, old: Floats) -> Floats:
    """Its logarithm: NaN where a figure is missing or zero, and 0 where the sign changes, as no unit does that."""
    with np.errstate(all="ignore"):
        ratio = new / old
        return np.where(np.isfinite(ratio) & (ratio != 0), np.where(ratio > 0, np.log(ratio), 0.0), np.nan)


def _moves(periods: dict[int, list[int]], ratios: Floats, blur: float) -> Iterator[_Move]:
    for at, given in sorted(periods.items()):
        rows = np.array(given)[~np.isnan(ratios[given, at])]
        if not len(rows):
            continue
        common = float(np.median(ratios[rows, at]))
        together = rows[np.abs(ratios[rows, at] - common) < math.log(blur)]
        is_round = any(abs(abs(common) - math.log(factor)) < math.log(blur) for factor in _ROUND)
        is_large = abs(common) > math.log(_SMALLEST) and len(together) >= _CROWD
        if 2 * len(together) > len(rows) and (is_round or is_large):
            yield _Move(at, math.exp(common), together, len(rows))


def _is_swing(values: Floats, move: _Move) -> bool:
    """A balance that changes its sign comes close to zero at times, and may then move by any factor."""
    series = values[move.rows]
    if len(series) >= _CROWD or not ((series > 0).any(axis=1) & (series < 0).any(axis=1)).all():
        return False
    return not (np.abs(series[:, move.at]) > _SMALLEST * np.nanmax(np.abs(series[:, : move.at]), axis=1)).all()


def _findings(bank: Bank, part: str, moves: list[_Move], before: Floats, reference: str) -> Iterator[Finding]:
    if not moves:
        return
    move = moves[0]
    row = int(move.rows[np.argmax(np.abs(bank.values[move.rows, move.at]))])
    name, periods = bank.names[row], [bank.span[one.at] for one in moves]
    size = f"about {_likely(move.factor)} times {'larger' if move.factor > 1 else 'smaller'} than in {reference}"
    example = f"{name} is {figure(bank.values[row, move.at])} against {figure(before[row, move.at])}"
    message = f"{part}: in {_periods(periods)}, {len(move.rows)} of {move.of} series are {size} ({example})"
    yield Finding(f"{message}. This looks like a change of unit", name, periods[0], move.factor)


def _likely(factor: float) -> str:
    """The power of ten, if the factor is close to one."""
    size = max(factor, 1 / factor)
    power = 10 ** round(math.log10(size))
    return str(power) if 1 / 1.25 < size / power < 1.25 else f"{size:.4g}"


def _periods(periods: list[Period]) -> str:
    is_run = len(periods) > 2 and periods[-1] == periods[0] + (len(periods) - 1)
    return f"{periods[0]}-{periods[-1]}" if is_run else listing(periods, 4)


def _restated(bank: Bank, previous: Bank, revision: Floats) -> Iterator[Finding]:
    """Single series whose file states another unit than before, and whose figures have followed it."""
    for row, info in enumerate(bank.series):
        was = previous.info(info.name).unit if info.name in previous else ""
        factor = conversion(was, info.unit) if was and was != info.unit else None
        if factor is None or factor == 1:
            continue
        followed = np.abs(revision[row] - math.log(factor)) < math.log(_REVISION_BLUR)
        if origin := next(filter(None, bank.origins[row, followed]), None):
            message = f"{origin.file}: {info.name} is in {info.unit}, but was in {was} in the last vintage"
            yield Finding(f"{message}: a factor of {_likely(factor)}", info.name, None, factor)
