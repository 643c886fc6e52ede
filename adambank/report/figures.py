"""A bank's figures and lineage, in the form that page/data/figures.js and page/series/lineage.js read."""

from binascii import b2a_base64
from typing import Any

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import NO_STEP, Bank

Data = dict[str, object]


def figures_of(bank: Bank) -> Data:
    return _frame(bank) | {"values": _rows(bank.values, "<f8"), "status": _rows(bank.status, "u1")}


def lineage_of(bank: Bank) -> Data:
    """Only the steps that are in use. The cells of a balanced table share one list of inputs."""
    used = np.unique(bank.made_by[bank.made_by != NO_STEP])
    made_by = np.where(bank.made_by == NO_STEP, NO_STEP, np.searchsorted(used, bank.made_by))
    steps = [bank.steps[index] for index in used.tolist()]
    lists = {id(step.inputs): step.inputs for step in steps}
    numbers = {key: number for number, key in enumerate(lists)}
    return _frame(bank) | {
        "steps": [(step.method, step.text, str(step.place or ""), numbers[id(step.inputs)]) for step in steps],
        "inputs": list(lists.values()),
        "madeBy": _rows(made_by, "<i4"),
        "uses": [list(set(row) - {NO_STEP}) for row in made_by.tolist()],
        **_origins(bank),
    }


def only(bank: Bank, figures: NDArray[np.bool_]) -> Bank:
    """The series that have one of these figures."""
    return bank.select(bank.names[row] for row in np.flatnonzero(figures.any(axis=1)).tolist())


def _frame(bank: Bank) -> Data:
    return {"names": bank.names, "first": bank.span.first.ordinal, "perYear": int(bank.span.frequency)}


def _rows(array: NDArray[Any], dtype: str) -> list[str]:
    """One text a series, so that the browser decodes only the series that it shows."""
    return [b2a_base64(row.data, newline=False).decode() for row in np.ascontiguousarray(array, dtype)]


def _origins(bank: Bank) -> Data:
    """For each series and period, a number in `sheets` and one in `cells`. A table has the same cells each year."""
    sheets: dict[tuple[str, str], int] = {}
    cells: dict[str, int] = {}
    origins = [
        {
            at: (sheets.setdefault(origin[:2], len(sheets)), cells.setdefault(origin.cells, len(cells)))
            for at, origin in enumerate(row)
            if origin
        }
        for row in bank.origins.tolist()
    ]
    return {"origins": origins, "sheets": list(sheets), "cells": list(cells)}
