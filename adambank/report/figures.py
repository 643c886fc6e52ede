"""A bank's figures and lineage, in the form that page/data/figures.js and page/series/lineage.js read."""

from binascii import b2a_base64
from operator import attrgetter
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from adambank.databank.bank import NO_STEP, Bank
from adambank.databank.provenance import Origin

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


def _text(numbers: ArrayLike, dtype: str) -> str:
    return _rows(np.array([numbers]), dtype)[0]


def _origins(bank: Bank) -> Data:
    """The figures that stand in a source file, counted row by row, each with a number in three lists of texts."""
    places = np.flatnonzero(bank.origins.astype(bool))
    origins = bank.origins.ravel()[places].tolist()
    parts = {field: _numbered(list(map(attrgetter(field), origins))) for field in Origin._fields}
    return {"width": len(bank.span), "sourced": _text(places, "<i4"), "origins": parts}


def _numbered(texts: list[str]) -> Data:
    """Each text once, since a table has the same cells each year."""
    numbers = {text: number for number, text in enumerate(dict.fromkeys(texts))}
    return {"texts": list(numbers), "numbers": _text([numbers[text] for text in texts], "<i4")}
