"""A reply from StatBank as an array with its codes, to be verified or to be laid out as tables."""

from typing import Any, NamedTuple

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError
from adambank.databank.formats.agencies.jsonstat import read_json


class Cube(NamedTuple):
    """`variables` has each variable's labels by code, and `values` has an axis for each variable."""

    variables: dict[str, dict[str, str]]
    values: Floats
    unit: str


def read_reply(content: bytes, file: str) -> Cube:
    """A reply in JSON-stat as it stands, without making series of it."""
    if not content:
        raise InputError("the file is empty", file)
    document = read_json(content, file)
    try:
        dataset = document.get("dataset", document)
        frame = dataset if "id" in dataset else dataset["dimension"]  # version 2, or version 1
        categories = {name: dataset["dimension"][name]["category"] for name in frame["id"]}
        variables = {name: _labels(category) for name, category in categories.items()}
        values = np.array(dataset["value"], float).reshape([len(labels) for labels in variables.values()])
        units = [str(unit.get("base", "")) for one in categories.values() for unit in one.get("unit", {}).values()]
    except (KeyError, TypeError, AttributeError, ValueError):
        raise InputError("this is not a JSON-stat dataset with a figure for each cell", file) from None
    return Cube(variables, values, units[0] if units and units[0] != "-" else "")


def _labels(category: dict[str, Any]) -> dict[str, str]:
    labels = category.get("label") or {}
    index = category.get("index", list(labels))
    codes = sorted(index, key=index.__getitem__) if isinstance(index, dict) else index
    return {str(code): str(labels.get(code, code)).strip() for code in codes}
