"""Tell the keeper of the formulas that fill nothing."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import NO_STEP, Bank
from adambank.databank.errors import Place, listing
from adambank.databank.formula.ordering import Formula

_IDLE = " fills nothing, as "
_UNNEEDED = (
    "Some assumptions are not used, as the bank has figures in their place or lacks their periods. They are for "
)


def with_idle_noted(bank: Bank, formulas: Sequence[Formula], obstacles: Mapping[Formula, str]) -> Bank:
    """A line is idle if all its formulas are, for every element of its loops. The notes replace an earlier pass's."""
    by_line: dict[Place, list[Formula]] = defaultdict(list)
    for formula in formulas:
        by_line[formula.equation.place].append(formula)
    notes = [note for note in bank.notes if _IDLE not in note and not note.startswith(_UNNEEDED)]
    unneeded: dict[str, None] = {}
    for place, own in by_line.items():
        if any(filled_by(bank, formula) or _waits_for_data(bank, formula) for formula in own):
            continue
        first = own[0]
        if first.equation.reason is not None and not len(_holes(bank, first)):
            unneeded[first.name] = None  # giving way to data is what an assumption is for, so they share a note
        else:
            reason = obstacles.get(first) or _reason(bank, first)
            notes.append(f"{place}: the formula for {first.name}{_IDLE}{reason}")
    if unneeded:
        notes.append(_UNNEEDED + listing(list(unneeded), 12))
    return replace(bank, notes=tuple(notes))


def filled_by(bank: Bank, formula: Formula) -> list[int]:
    """The positions of the figures that a formula has made."""
    if formula.name not in bank:
        return []
    made_by, own = bank.made_by[bank.row(formula.name)].tolist(), (formula.step.place, formula.step.text)
    steps = ((at, bank.steps[made_by[at]]) for at in formula.window if made_by[at] != NO_STEP)
    return [at for at, step in steps if (step.place, step.text) == own]


def _waits_for_data(bank: Bank, formula: Formula) -> bool:
    """Periods such as the preliminary years, or those before the base year, may rightly be none."""
    window = formula.equation.window
    before_base = window.first is None and window.last is not None and window.last.year == bank.span.first.year - 1
    return not formula.window and (bool(window.constant) or before_base)


def _holes(bank: Bank, formula: Formula) -> NDArray[np.intp]:
    at = np.array(formula.window, np.intp)
    return at[np.isnan(bank[formula.name][at])]


def _reason(bank: Bank, formula: Formula) -> str:
    if not formula.window:
        return f"its PERIOD holds no period of the bank's {bank.span}"
    holes = _holes(bank, formula)
    if not len(holes):
        return "the series has its figures already, and a formula replaces none"
    for name, shift in formula.step.inputs:
        if np.isnan(bank.read(name, shift)[holes]).all() and name.lower() != formula.name.lower():
            return f"{name} has no figure where {formula.name} needs one"
    return f"one of its inputs is missing in every period where {formula.name} lacks a figure"
