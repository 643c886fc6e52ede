"""A kind of tax, as the [taxes] settings define it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from adambank.databank.bank import Bank, Draft
from adambank.databank.errors import InputError, Place
from adambank.databank.formula.syntax.scope import fill_in
from adambank.databank.formula.syntax.tokens import is_name
from adambank.databank.taxes.correction import Bases
from adambank.databank.terms import Term, read_term
from adambank.databank.workspace import Workspace


class Component(NamedTuple):
    """The names of the series for one use. With no `rate`, none is kept in the bank."""

    label: str
    revenue: str
    rate: str | None
    base: Term


@dataclass(frozen=True, eq=False)
class Tax:
    """`other` is the part of the total that has a source of its own."""

    name: str
    place: Place
    total: str | None
    other: Term
    inclusive: bool
    standard_rate: Term
    components: tuple[Component, ...]

    def bases(self, bank: Bank | Draft) -> list[Bases]:
        """One for each period."""
        values = np.array([component.base.values(bank) for component in self.components]).T
        standard = self.standard_rate.values(bank).tolist()
        return [Bases(own, self.inclusive, rate) for own, rate in zip(values, standard, strict=True)]


def read_taxes(workspace: Workspace, bank: Bank) -> list[Tax]:
    return workspace.remember(
        ("taxes", *workspace.constants(bank).items()),
        lambda: [_tax(workspace, bank, name) for name in workspace.settings.taxes],
    )


def rate_names(taxes: list[Tax]) -> list[str]:
    return [component.rate for tax in taxes for component in tax.components if component.rate]


def _tax(workspace: Workspace, bank: Bank, name: str) -> Tax:
    settings, place = workspace.settings.taxes[name], workspace.place("taxes", name)
    other = read_term(workspace, bank, settings.other, workspace.place("taxes", name, "other"))
    standard = read_term(workspace, bank, settings.standard_rate, workspace.place("taxes", name, "standard_rate"))
    components = tuple(_components(workspace, bank, name))
    seen: set[str] = set()
    for series in filter(None, [settings.total, *(own for part in components for own in (part.revenue, part.rate))]):
        if not is_name(series) or "{" in series:
            raise InputError(f"{series!r} is not the name of a series; a pattern takes {{use}} from `uses`", place)
        if series.lower() in seen:
            raise InputError(f"the tax {name} uses the name {series} twice", place)
        seen.add(series.lower())
    if not components:
        raise InputError(f"the tax {name} has no components", place)
    return Tax(name, place, settings.total, other, settings.inclusive, standard, components)


def _components(workspace: Workspace, bank: Bank, name: str) -> Iterator[Component]:
    setting = ("taxes", name, "components")
    for group in workspace.settings.taxes[name].components:
        uses = {} if group.uses is None else workspace.elements(group.uses, *setting)
        for bound in [{}] if group.uses is None else [{"use": use} for use in uses.items()]:
            revenue = fill_in(group.revenue, bound)
            base = read_term(workspace, bank, fill_in(group.base, bound), workspace.place(*setting))
            label = bound["use"][1] if bound else revenue
            yield Component(label, revenue, group.rate and fill_in(group.rate, bound), base)
