"""Margins of the years that have no cells: carry those that are not published, and make the two sides agree."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from adambank.databank.bank import Bank, Draft, Floats, matching
from adambank.databank.errors import FailureError, InputError, did_you_mean, listing
from adambank.databank.iotable.balancing.balanced import (
    BalancedTable,
    all_balanced_tables,
    balanced_tables,
    chosen_lines,
)
from adambank.databank.iotable.balancing.gras import TOLERANCE, touched
from adambank.databank.provenance import Input, Method, Status, Step
from adambank.databank.stale import forget_derived
from adambank.databank.terms import Term, lagged, read_term
from adambank.databank.workspace import Workspace


def carry_by_indicator(levels: ArrayLike, indicator: ArrayLike) -> Floats:
    """Fill the NaNs with the indicator's growth: forwards from each figure, and backwards from the first."""
    carried, guide = np.array(levels, np.float64), np.asarray(indicator, np.float64)
    for at, neighbour in _outwards(carried):
        if guide[neighbour] * guide[at] > 0:
            carried[at] = carried[neighbour] * guide[at] / guide[neighbour]
    return carried


def _outwards(levels: Floats) -> Iterator[tuple[int, int]]:
    missing = np.isnan(levels)
    first = int(np.argmin(missing))
    if not missing.all():
        yield from ((at, at - 1) for at in range(first + 1, len(levels)) if missing[at])
        yield from ((at, at + 1) for at in reversed(range(first)))


def prepare_margins(workspace: Workspace, bank: Bank) -> Bank:
    """Comes before the tax correction, whose bases and totals the margins are."""
    if not workspace.settings.balancing:
        return bank
    draft, data = bank.edit(), bank.span.positions(last=bank.last_data)
    carried = [
        _carry(draft, name, indicator, data)
        for section in workspace.settings.balancing
        for name, indicator in _indicators(workspace, bank, section).items()
    ]
    bank, tables = draft.freeze() if any(carried) else bank, all_balanced_tables(workspace)
    scaled = [name for table in tables for name in reconcile(workspace, bank, draft, table)]
    if not scaled:
        return bank
    return forget_derived(draft.freeze(), scaled, [name for table in tables for name in table.series(draft)])


def _indicators(workspace: Workspace, bank: Bank, section: str) -> dict[str, Term]:
    """Each carried series' indicator. A name beats a pattern, and a later pattern an earlier one."""
    margins = [name for table in balanced_tables(workspace, section) for name in table.margin_names if name in bank]
    given = workspace.settings.balancing[section].indicators
    chosen: dict[str, Term] = {}
    for pattern in sorted(given, key=lambda pattern: pattern in bank):
        place = workspace.place("balancing", section, "indicators", pattern)
        names = [pattern] if pattern in bank else matching(pattern, margins)
        if not names:
            raise InputError(
                f"{pattern} is not a row or column total of the table {section}{did_you_mean(pattern, margins)}", place
            )
        indicator = read_term(workspace, bank, given[pattern], place)
        chosen |= {bank.info(name).name: indicator for name in names}
    return chosen


def _carry(draft: Draft, name: str, indicator: Term, data: slice) -> bool:
    guide, levels = indicator.values(draft), draft[name][data].copy()
    if np.isnan(levels).all():
        raise InputError(f"{name} has no figure to carry", indicator.place)
    carried = carry_by_indicator(levels, guide[data])
    steps = {}
    for shift in (-1, 1):
        reads = (Input(name, shift), *indicator.inputs, *lagged(indicator.inputs, shift))
        text = f"{name}[{shift:+}] carried with the growth of {indicator}"
        expression = f"{name}[{shift:+}]*({indicator})/({indicator.shifted(shift)})"
        steps[shift] = Step(Method.BALANCING, text, indicator.place, reads, expression)
    for at, neighbour in _outwards(levels):
        if np.isnan(carried[at]):
            missing = [draft.span[own] for own in (neighbour, at) if np.isnan(guide[own])]
            fault = f"is missing in {listing(missing)}" if missing else "is zero or changes sign"
            raise InputError(f"{name} cannot be carried to {draft.span[at]}: {indicator} {fault}", indicator.place)
        step = steps[neighbour - at]
        assumed = not indicator.inputs or any(
            draft.statuses(read)[at + by] == Status.ASSUMED for read, by in step.inputs
        )
        draft.put(name, at, carried[at], Status.ASSUMED if assumed else Status.PRELIMINARY, step)
    return bool(np.isnan(levels).any())


def reconcile(workspace: Workspace, bank: Bank, draft: Draft, table: BalancedTable) -> set[str]:
    """Scale some totals until the rows' and the columns' agree, in each year to be balanced. Gives their names."""
    rows, lines = table.estimator.rows, (*table.estimator.rows, *table.estimator.columns)
    side = np.where(np.arange(len(lines)) < len(rows), 1.0, -1.0)
    if table.settings.adjust is None:
        taxes = [(tax.total or "").lower() for tax in workspace.settings.taxes.values()]
        adjustable = (side > 0) & ~np.isin([name.lower() for name in table.margin_names], taxes)
    else:
        adjustable = chosen_lines(workspace, table.section, "adjust", table.settings.adjust, lines)
    missing, margins = np.isnan(table.layout.values(draft)), table.margins(draft)
    scaled: set[str] = set()
    notes: list[tuple[float, str]] = []
    for at in np.flatnonzero(missing[bank.span.positions(last=bank.last_data)].any(axis=(1, 2))).tolist():
        totals = margins[at]
        gap, whole = side @ totals, np.abs(totals).sum() / 2
        if not abs(gap) > whole * TOLERANCE / 10:  # NaN too: a free margin takes up the gap
            continue
        sizes = np.abs(totals) * (adjustable & ~table.shared_margins & touched(missing[at]))
        found = f"in {bank.span[at]} the row totals of the table {table.name} differ from the column totals by "
        found += f"{gap:+.6g} ({abs(gap) / whole:.3%})"
        if abs(gap) > table.settings.max_gap * whole:
            raise FailureError(f"{found}, and max_gap allows {table.settings.max_gap:.3%}", table.place)
        if sizes.sum() <= abs(gap):
            raise FailureError(f"{found}, which is more than the totals that may be adjusted can take", table.place)
        names = [table.margin_names[line] for line in np.flatnonzero(sizes)]
        share = -gap / sizes.sum()
        notes.append((abs(gap) / whole, f"{found}, so {listing(names, 4)} moved by {abs(share):.3%}"))
        for name, total in zip(names, (totals + side * sizes * share)[sizes > 0], strict=True):
            _replace(bank, draft, table, name, at, total)
        scaled.update(names)
    if notes:
        lead = (
            f"The row and column totals were scaled to agree in {len(notes)} years. The largest gap"
            if notes[1:]
            else "The row and column totals were scaled to agree"
        )
        draft.note(f"{lead}: {max(notes)[1]}")
    return scaled


def _replace(bank: Bank, draft: Draft, table: BalancedTable, name: str, at: int, total: float) -> None:
    """The scaled total keeps what the unscaled one was read or made from."""
    before, origin = bank.step_of(name, bank.span[at]), bank.origins[bank.row(name), at]
    text = f"{draft[name][at]:.10g}{f' ({before.text})' if before else ''}, scaled so that the table's margins agree"
    others = [Input(margin) for margin in table.margin_names if margin != name]
    reads = dict.fromkeys([*(before.inputs if before else ()), *others])
    draft.put(name, at, total, Status.BALANCED, Step(Method.BALANCING, text, table.place, tuple(reads)), origin)
