"""The residuals that a stochastic simulation draws from, each as a figure of its equation's add-factor."""

from dataclasses import dataclass
from itertools import compress
from typing import NamedTuple

import numpy as np

from adambank.databank.bank import Bank, Floats
from adambank.databank.errors import InputError, listing
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.nodes import Expression, Series, inputs
from adambank.databank.periods import Span
from adambank.databank.provenance import Status
from adambank.databank.workspace import Workspace
from adambank.model.calibration.inversion import isolate
from adambank.model.definition.loading import require_model, uncarried_errors
from adambank.model.definition.model import Model
from adambank.model.definition.relations import Relation
from adambank.model.estimation.coefficients import accepted_coefficients, estimation_sample
from adambank.model.estimation.fitting import estimated_equations

_PREFIXES = ("j", "jd", "jr", "jl")  # before the variable's name, in an add-factor that is written by hand


@dataclass(frozen=True)
class Residuals:
    """A row for each J-term and a column for each period. They have mean 0; a relative term's are logarithms.

    `notes` say where the draws may show too little of the uncertainty.
    """

    terms: tuple[str, ...]
    relative: tuple[bool, ...]
    values: Floats
    sample: Span
    notes: tuple[str, ...] = ()


class _Carrier(NamedTuple):
    """An equation's add-factor, and the figure of it that makes the equation hold."""

    term: str
    relative: bool
    reversal: Expression


def estimated_residuals(workspace: Workspace, bank: Bank) -> Residuals:
    """Of the equations that have an add-factor, and either the class S or a coefficient in the coefficient file."""
    model, sample = require_model(workspace).at(bank.span.frequency), estimation_sample(workspace, bank)
    estimated = {equation.name for equation, _ in estimated_equations(model, accepted_coefficients(workspace))}
    found = {r.name: _carrier(model, r) for r in model.relations if r.kind == "S" or r.name in estimated}
    carriers = {name: carrier for name, carrier in found.items() if carrier}
    if not carriers:
        raise InputError(
            "no estimated equation has an add-factor (J-term) to carry a residual. Give each a code such as _SJRD"
        )
    rows = bank.span.positions(sample.first, sample.last)
    terms, relative, reversals = zip(*carriers.values(), strict=True)
    values = np.array([evaluate(reversal, bank.read)[rows] for reversal in reversals])
    with np.errstate(all="ignore"):
        values[list(relative)] = np.log1p(values[list(relative)])
    complete = np.flatnonzero(np.isfinite(values).all(axis=0))
    if len(complete) < 2:
        counts = dict(zip(carriers, np.isfinite(values).sum(axis=1), strict=True))
        shortest = [name for name, count in counts.items() if count == min(counts.values())]
        raise InputError(
            f"there is too little history to draw residuals from: fewer than two periods of {sample} have one for "
            f"every estimated equation. Data or lags are missing for {listing(shortest)}. "
            "Choose the periods with first_year and last_year under [estimation]"
        )
    values, covered = values[:, complete], Span(sample[complete[0]], sample[complete[-1]])
    is_assumed = (bank.select(list(carriers)).over(covered).status == Status.ASSUMED).any(axis=1)
    notes = [f"{note}." for note in uncarried_errors(workspace)]
    if bare := [name for name in found if name not in carriers]:
        notes.append(f"No residuals are drawn for {listing(bare)}, for want of an add-factor (J-term) to carry them.")
    if assumed := list(compress(carriers, is_assumed)):
        notes.append(f"The history of {listing(assumed)} is assumed in part or whole, so those residuals are not data.")
    return Residuals(terms, relative, values - values.mean(axis=1, keepdims=True), covered, tuple(notes))


def _carrier(model: Model, relation: Relation) -> _Carrier | None:
    """The J-term of the equation's code, or else one that stands in its right side, such as JfCf for fCf."""
    if relation.j:
        return _Carrier(relation.j, relation.relative, relation.reversal)
    own = {prefix + relation.name.lower() for prefix in _PREFIXES}
    for name, shift in inputs(relation.fitted):
        is_own = name.lower() in own and not shift and not model.solves(name)
        if is_own and (reversal := isolate(relation.fitted, name, Series(relation.name))):
            return _Carrier(name, False, reversal)
    return None
