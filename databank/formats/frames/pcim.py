"""ModelFlow's .pcim: JSON, often gzipped, with a model's text, its last solution and descriptions. Nothing is run."""

import gzip
import io
import json
import re
import zlib
from collections.abc import Mapping
from datetime import datetime, timedelta
from types import NoneType
from typing import Any, NamedTuple

import numpy as np

from adambank.databank.errors import InputError
from adambank.databank.formats import limits
from adambank.databank.formats.block import Block, Heading, Observations, Reading, gather, with_note
from adambank.databank.formats.cells.dates import read_times

_SAVE_AGAIN = "save it again in ModelFlow, with modeldump"


class Dump(NamedTuple):
    """`figures` is a data frame as JSON, or None if the model was saved with no data."""

    equations: str
    figures: str | None
    descriptions: Mapping[str, str]
    has_other_solutions: bool


def read_dump(content: bytes, file: str) -> Dump:
    if content.startswith(b"PK"):
        raise InputError(f"ModelFlow's format for large models cannot be read; {_SAVE_AGAIN} and large=False", file)
    if content.startswith(b"\x1f\x8b"):
        try:
            content = gzip.GzipFile(fileobj=io.BytesIO(content)).read(limits.UNPACKED_BYTES + 1)
        except (OSError, EOFError, zlib.error):
            raise InputError(f"the file is cut short or damaged; {_SAVE_AGAIN}", file) from None
        limits.check_unpacked_size(len(content), file)
    parts = _object(content, file)
    equations, figures, texts = parts.get("frml"), parts.get("lastdf"), parts.get("var_description") or {}
    if not (isinstance(equations, str) and isinstance(figures, str | None) and isinstance(texts, dict)):
        raise _not_a_dump(file)
    descriptions = {name: _printable(text) for name, text in texts.items() if isinstance(text, str)}
    return Dump(equations, figures, descriptions, bool(parts.get("keep_solutions")))


def read_pcim(content: bytes, file: str, reading: Reading) -> list[Block]:
    """The series of the last solution."""
    dump = read_dump(content, file)
    if dump.figures is None:
        raise InputError(f"the file holds a model, but no data; solve the model and {_SAVE_AGAIN}", file)
    columns = _object(dump.figures, file)
    if not all(isinstance(column, dict) for column in columns.values()):
        raise _not_a_dump(file)
    keys = list(dict.fromkeys(key for column in columns.values() for key in column))
    if not keys:
        return []
    limits.check_cells(len(columns) * len(keys), file)
    times = read_times(_periods(keys), lambda _: file)
    values = np.array([_figures(name, column, keys, file) for name, column in columns.items()], np.float64)
    described = {name.lower(): text for name, text in dump.descriptions.items()}
    headings = [Heading((_printable(name),), (), described.get(name.lower(), "")) for name in columns]
    values[np.isinf(values)] = np.nan
    blocks = gather(headings, times, Observations(values, np.arange(len(columns))[:, None], np.arange(len(keys))), file)
    note = "only the last solution was read, not the others that the file keeps"
    return with_note(blocks, note) if dump.has_other_solutions else blocks


def _not_a_dump(file: str) -> InputError:
    return InputError(f"this is not a model file as ModelFlow writes them, or it is damaged; {_SAVE_AGAIN}", file)


def _object(text: str | bytes, file: str) -> dict[str, Any]:
    try:
        parsed = json.loads(text, parse_int=float)
    except (ValueError, RecursionError):
        raise _not_a_dump(file) from None
    if not isinstance(parsed, dict):
        raise _not_a_dump(file)
    return parsed


def _printable(text: str) -> str:
    """One line. JSON can also hold half of a character, which no file can."""
    return " ".join(text.encode(errors="replace").decode().split())


def _periods(keys: list[str]) -> list[object]:
    """pandas writes a date as the milliseconds since 1970."""
    if all(re.fullmatch(r"0|-?[0-9]{8,13}", key) for key in keys) and max(map(len, keys)) > 8:
        return [datetime(1970, 1, 1) + timedelta(milliseconds=int(key)) for key in keys]
    return list(keys)


def _figures(name: str, column: dict[str, Any], keys: list[str], file: str) -> list[float | None]:
    figures = list(map(column.get, keys))
    if not set(map(type, figures)) <= {float, bool, NoneType}:
        key = next(key for key in keys if not isinstance(column.get(key), float | bool | None))
        raise InputError(f"{_printable(name)} in {key} is {str(column[key])[:40]!r}, which is not a number", file)
    return figures
