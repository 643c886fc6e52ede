"""A table that the [balancing] settings name, as the balancing steps see it in a bank."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from adambank.databank.bank import Bank, Draft, Floats
from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.iotable.balancing.estimate import Estimator
from adambank.databank.iotable.balancing.gras import Flags
from adambank.databank.iotable.layout import Layout, layout_of
from adambank.databank.provenance import Input
from adambank.databank.settings.methods import BalancingSettings
from adambank.databank.workspace import Workspace


@dataclass(frozen=True, eq=False)
class BalancedTable:
    """`section` is its key under [balancing]. That is not its own name if it is in the previous year's prices."""

    layout: Layout
    section: str
    settings: BalancingSettings
    place: Place
    estimator: Estimator

    @property
    def name(self) -> str:
        return self.layout.name

    @cached_property
    def cell_names(self) -> list[str]:
        return list(self.layout.cells.values())

    @cached_property
    def margin_names(self) -> list[str]:
        """The rows' totals, then the columns'."""
        return [*self.layout.row_totals.values(), *self.layout.column_totals.values()]

    @cached_property
    def shared_margins(self) -> Flags:
        """The totals that are both a row's and a column's, such as an industry's output."""
        names = [name.lower() for name in self.margin_names]
        return np.array([names.count(name) > 1 for name in names])

    def margins(self, bank: Bank | Draft) -> Floats:
        """An array of periods and margins."""
        return figures(bank, self.margin_names)

    def series(self, bank: Bank | Draft) -> list[str]:
        return [name for name in (*self.margin_names, *self.cell_names) if name in bank]

    def cell_inputs(self, bank: Bank | Draft, shift: int, chosen: Flags | None = None) -> list[Input]:
        names = self.cell_names if chosen is None else [self.cell_names[at] for at in np.flatnonzero(chosen)]
        return [Input(name, shift) for name in names if name in bank]


def figures(bank: Bank | Draft, names: Iterable[str]) -> Floats:
    """An array of periods and series. A series that the bank lacks is missing throughout."""
    return np.array([bank[name] if name in bank else np.full(len(bank.span), np.nan) for name in names]).T


def complete_periods(values: Floats) -> Flags:
    """The periods, along the first axis, in which nothing is missing."""
    return np.array([not np.isnan(period).any() for period in values], bool)


def balanced_tables(workspace: Workspace, section: str) -> list[BalancedTable]:
    """The table of a [balancing] section, and then its twin in the previous year's prices, if it has one."""
    sections = workspace.settings.balancing
    if section not in sections:
        message = f"there is no [balancing.{section}]{did_you_mean(section, sections)}"
        raise InputError(message, workspace.place("balancing"))
    settings, place = sections[section], workspace.place("balancing", section)
    layouts = [table_named(workspace, section, place)]
    if settings.previous_prices is not None:
        twin = workspace.place("balancing", section, "previous_prices")
        layouts.append(table_named(workspace, settings.previous_prices, twin))
        if settings.previous_prices in sections:
            raise InputError(f"{settings.previous_prices} has a [balancing] section of its own", twin)
        if len({(tuple(layout.rows), tuple(layout.columns)) for layout in layouts}) > 1:
            raise InputError(f"{settings.previous_prices} must have the rows and columns of {section}", twin)
    for layout in layouts:
        if not layout.row_totals or not layout.column_totals:
            raise InputError(f"the table {layout.name} needs a row_total and a column_total to be balanced", place)
    rows, columns = tuple(layouts[0].rows), tuple(layouts[0].columns)
    inventories = chosen_lines(workspace, section, "inventories", settings.inventories, columns)
    estimator = Estimator(rows, columns, inventories, settings.empty == "spread")
    return [BalancedTable(layout, section, settings, place, estimator) for layout in layouts]


def all_balanced_tables(workspace: Workspace) -> list[BalancedTable]:
    return [table for section in workspace.settings.balancing for table in balanced_tables(workspace, section)]


def table_named(workspace: Workspace, name: str, place: Place) -> Layout:
    if name not in workspace.settings.tables:
        raise InputError(f"there is no table {name}{did_you_mean(name, workspace.settings.tables)}", place)
    return layout_of(workspace, name)


def chosen_lines(workspace: Workspace, section: str, key: str, text: str, lines: tuple[str, ...]) -> Flags:
    """Which of the rows or columns the set in a setting holds."""
    elements, known = workspace.elements(text, "balancing", section, key), [line.lower() for line in lines]
    for element in elements:
        if element.lower() not in known:
            message = f"{key}: {element} is not in the table {section}{did_you_mean(element, lines)}"
            raise InputError(message, workspace.place("balancing", section, key))
    return np.isin(known, [element.lower() for element in elements])
