"""JSON-stat, versions 1 and 2, as StatBank and other statistical offices serve it."""

import json
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError, Place, listing
from adambank.databank.formats import limits
from adambank.databank.formats.agencies.cube import Dimension, count_cells, read_cube
from adambank.databank.formats.agencies.statbank import PRICE_BASE, without_empty_periods
from adambank.databank.formats.block import Block, Heading, Reading, with_note
from adambank.databank.formats.cells.figures import Notation, read_figures
from adambank.databank.formats.text import decode

_STATBANK = ("Statistics Denmark", "Danmarks Statistik")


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
    datasets, links = _datasets(document)
    in_collection = isinstance(document, dict) and document.get("class") == "collection"
    if links and not datasets:
        raise InputError(f"this collection only links to its datasets; download {listing(links, 3)}", file)
    if not datasets:
        raise InputError("this is not JSON-stat: it has no dataset with `dimension` and `value`", file)
    try:
        blocks = [block for dataset in datasets for block in _dataset(dataset, file, in_collection)]
    except (KeyError, IndexError, TypeError, AttributeError, ValueError, OverflowError):
        raise InputError("the JSON-stat dataset is malformed: its dimensions and values do not fit", file) from None
    if all(dataset.get("source") in _STATBANK for dataset in datasets):
        blocks = without_empty_periods(blocks, _price_bases(datasets))
    return with_note(blocks, f"did not fetch {listing(links, 3)}, which it links to") if links else blocks


def _datasets(document: Any) -> tuple[list[dict[str, Any]], list[str]]:
    """Those of a dataset, a list, a bundle (version 1) or a collection (version 2), and the addresses of any others."""
    datasets, links, waiting = [], [], [document]
    while waiting:
        one = waiting.pop()
        if isinstance(one, dict) and {"dimension", "value"} <= one.keys():
            datasets.append(one)
        elif isinstance(one, dict) and one.get("class") == "dataset" and "href" in one:
            links.append(str(one["href"]))
        elif isinstance(one, dict | list):
            waiting += reversed(list(one.values()) if isinstance(one, dict) else one)
    return datasets, links


def _price_bases(datasets: Sequence[dict[str, Any]]) -> set[str]:
    named = [one for dataset in datasets for name, one in dataset["dimension"].items() if name.lower() == PRICE_BASE]
    return {label for one in named for label in _dimension(PRICE_BASE, one["category"], {}).labels}


def _dataset(dataset: dict[str, Any], file: str, in_collection: bool) -> list[Block]:
    frame = dataset if "id" in dataset else dataset["dimension"]  # version 2, or version 1
    roles = frame.get("role") or {}
    dimensions = [_dimension(name, dataset["dimension"][name]["category"], roles) for name in frame["id"]]
    if [len(dimension.labels) for dimension in dimensions] != frame["size"]:
        raise ValueError
    code = ((dataset.get("extension") or {}).get("px") or {}).get("tableid")
    if in_collection and not code:  # two datasets may use the same codes
        code = dataset.get("label")
    table = Heading(
        (str(dataset.get("label") or ""),), (str(code),) if code else (), source=str(dataset.get("source") or "")
    )
    values = _values(dataset["value"], dimensions, file)
    flags = _flags(dataset.get("status") or {}, len(values))
    values[[index for index, flag in flags.items() if re.fullmatch(r"\.+|:", flag)]] = np.nan
    return read_cube(dimensions, values, table, file, flags)


def _flags(status: Any, count: int) -> dict[int, str]:
    """`status` is one text for all cells, a list of one or of all, or an object of those that have one."""
    if isinstance(status, dict):
        flags = {int(index): flag for index, flag in status.items()}
    else:
        listed = [status] if isinstance(status, str) else status
        flags = dict(zip(range(count), listed * count if len(listed) == 1 else listed, strict=True))
    if not all(0 <= index < count for index in flags):
        raise IndexError
    return {index: str(flag) for index, flag in flags.items() if flag}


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
