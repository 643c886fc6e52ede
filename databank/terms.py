"""Expressions that stand in the settings, such as a tax base or an indicator."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from adambank.databank.bank import Bank, Draft, Floats
from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.lowering import lower
from adambank.databank.formula.nodes import Expression, Series, inputs, map_children
from adambank.databank.formula.parser import parse_expression
from adambank.databank.formula.printer import format_expression
from adambank.databank.provenance import Input
from adambank.databank.workspace import Workspace


@dataclass(frozen=True)
class Term:
    expression: Expression
    place: Place

    @property
    def inputs(self) -> tuple[Input, ...]:
        return inputs(self.expression)

    def values(self, bank: Bank | Draft) -> Floats:
        """One for each period, and NaN where an input is missing or the result is not a number."""
        for name, _ in self.inputs:
            if name not in bank:
                raise InputError(f"{name} is not defined{did_you_mean(name, bank.names)}", self.place)
        values = np.broadcast_to(evaluate(self.expression, bank.read), len(bank.span))
        return np.where(np.isfinite(values), values, np.nan)

    def shifted(self, shift: int) -> "Term":
        return Term(_shifted(self.expression, shift), self.place)

    def __str__(self) -> str:
        return format_expression(self.expression)


def _shifted(node: Expression, shift: int) -> Expression:
    if isinstance(node, Series):
        return Series(node.name, node.shift + shift)
    return map_children(node, lambda child: _shifted(child, shift))


def read_term(workspace: Workspace, bank: Bank, text: str, place: Place) -> Term:
    expression = parse_expression(text, str(place), workspace.sets)
    return Term(lower(expression, workspace.constants(bank), bank.span.frequency, place), place)


def lagged(reads: Iterable[Input], shift: int) -> list[Input]:
    """The same inputs, as seen from `shift` periods away."""
    return [Input(name, own + shift) for name, own in reads]
