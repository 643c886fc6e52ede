"""JSON-stat, versions 1 and 2, as StatBank and other statistical offices serve it."""

import json
from collections.abc import Sequence
from typing import Any

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError, Place
from adambank.databank.formats import limits
from adambank.databank.formats.agencies.cube import Dimension, count_cells, read_cube
from adambank.databank.formats.block import Block, Heading, Reading
from adambank.databank.formats.figures import Notation, read_figures
from adambank.databank.formats.text import decode


def read_json(content: bytes, file: str, encoding: str | None = None) -> Any:
    limits.check_cells(content.count(b",") + content.count(b"[") + content.count(b"{"), file)
    try:
        return json.loads(decode(content, file, encoding), parse_int=float)
    except json.JSONDecodeError as error:
        message = f"this is not whole JSON at column {error.colno}; it may be cut short"
        raise InputError(message, Place(file, error.lineno)) from None
    except RecursionError:
        raise InputError("the brackets are nested too deep", file) from None


def read_jsonstat(content: bytes, file: str, reading: Reading) -> list[Block]:
    document = read_json(content, file, reading.encoding)
    if isinstance(document, dict) and "errorTypeCode" in document:
        raise InputError(f"this is an error reply from StatBank: {document.get('message')}", file)
    if isinstance(document, dict) and "variables" in document:
        raise InputError("this is StatBank's description of a table (tableinfo), which holds no figures", file)
    replies = [one for one in (document if isinstance(document, list) else [document]) if isinstance(one, dict)]
    candidates = [one for reply in replies for one in (reply, *reply.values())]
    datasets = [one for one in candidates if isinstance(one, dict) and {"dimension", "value"} <= one.keys()]
    if not datasets:
        raise InputError("this is not JSON-stat: it has no dataset with `dimension` and `value`", file)
    try:
        return [block for dataset in datasets for block in _dataset(dataset, file)]
    except (KeyError, IndexError, TypeError, AttributeError, ValueError, OverflowError):
        raise InputError("the JSON-stat dataset is malformed: its dimensions and values do not fit", file) from None


def _dataset(dataset: dict[str, Any], file: str) -> list[Block]:
    frame = dataset if "id" in dataset else dataset["dimension"]  # version 2, or version 1
    roles = frame.get("role") or {}
    dimensions = [_dimension(name, dataset["dimension"][name]["category"], roles) for name in frame["id"]]
    if [len(dimension.labels) for dimension in dimensions] != frame["size"]:
        raise ValueError
    code = ((dataset.get("extension") or {}).get("px") or {}).get("tableid")
    table = Heading(
        (str(dataset.get("label") or ""),), (str(code),) if code else (), source=str(dataset.get("source") or "")
    )
    return read_cube(dimensions, _values(dataset["value"], dimensions, file), table, file)


def _dimension(name: str, category: dict[str, Any], roles: dict[str, Any]) -> Dimension:
    labels, units = category.get("label") or {}, category.get("unit") or {}
    index = category.get("index", list(labels))
    codes = sorted(index, key=index.get) if isinstance(index, dict) else index  # type: ignore[arg-type]
    return Dimension(
        name,
        [str(labels.get(code, code)).strip() for code in codes],
        [str(code) for code in codes],
        [str(units.get(code, {}).get("label") or units.get(code, {}).get("base") or "") for code in codes],
        name in roles.get("time", ()),
        name in roles.get("metric", ()),
    )


def _values(given: Any, dimensions: Sequence[Dimension], file: str) -> Floats:
    """A list of all cells, or an object of those that have a figure."""
    count = count_cells(dimensions, file)
    cells = ["" if cell is None else cell for cell in (given.values() if isinstance(given, dict) else given)]
    figures = read_figures(
        [cell if isinstance(cell, float) else str(cell) for cell in cells], Notation("."), lambda _: file
    )
    if not isinstance(given, dict):
        return figures
    values = np.full(count, np.nan)
    values[np.array([int(index) for index in given], np.uint64)] = figures
    return values
