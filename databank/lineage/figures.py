"""Look up one figure of a bank. One that the bank does not have is missing, not an error."""

import math
import re
from typing import NamedTuple

import numpy as np

from adambank.databank.bank import NO_STEP, Bank
from adambank.databank.errors import InputError
from adambank.databank.periods import Period
from adambank.databank.provenance import Origin, Status, Step


class Figure(NamedTuple):
    name: str
    period: Period

    def __str__(self) -> str:
        return f"{self.name} {self.period}"


class Observation(NamedTuple):
    value: float = math.nan
    status: Status = Status.MISSING
    step: Step | None = None
    origin: Origin | None = None


def observe(bank: Bank, figure: Figure) -> Observation:
    position = figure.period.ordinal - bank.span.first.ordinal
    if figure.name not in bank or not 0 <= position < bank.values.shape[1]:
        return Observation()
    at = bank.row(figure.name), position
    step = None if bank.made_by[at] == NO_STEP else bank.steps[bank.made_by[at]]
    return Observation(float(bank.values[at]), Status(bank.status[at]), step, bank.origins[at])


def spelled(bank: Bank, name: str) -> str:
    return bank.info(name).name if name in bank else name


def described(bank: Bank, name: str) -> str:
    return bank.info(name).description if name in bank else ""


def inputs_of(bank: Bank, figure: Figure, step: Step) -> list[Figure]:
    """What a step read to make a figure, each once and in the bank's spelling."""
    periods = {shift: figure.period + shift for shift in {shift for _, shift in step.inputs}}
    return list(dict.fromkeys(Figure(spelled(bank, name), periods[shift]) for name, shift in step.inputs))


def row_of(bank: Bank, name: str) -> int:
    if name not in bank and re.search(r"[-+/(\[@]|\w\s*\*\s*\w", name):
        raise InputError(f"{name} is an expression, but this takes the name of one series; name a series that it reads")
    return bank.row(name)


def locate(bank: Bank, name: str, period: str | int | Period | None) -> Figure:
    """The figure that a user names. With no period: the last simulated one, or else the last with data."""
    row = row_of(bank, name)
    if period is None:
        filled = np.flatnonzero(bank.status[row] != Status.MISSING)
        simulated = np.flatnonzero(bank.status[row] == Status.SIMULATED)
        with_data = filled[filled < bank.span.positions(last=bank.last_data).stop]
        found = next((positions for positions in (simulated, with_data, filled) if len(positions)), None)
        return Figure(bank.names[row], bank.last_data if found is None else bank.span[int(found[-1])])
    period = Period.parse(period)
    if period.frequency != bank.span.frequency:
        raise InputError(f"{period} is {period.frequency}, but the bank is {bank.span.frequency} ({bank.span})")
    bank.span.position(period)  # refuses one outside the bank
    return Figure(bank.names[row], period)
