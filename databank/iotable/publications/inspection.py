"""How a file of input-output tables is read, for `adambank inspect`."""

from pathlib import PurePath

import numpy as np

from adambank.databank.errors import InputError
from adambank.databank.formats.block import Reading
from adambank.databank.iotable.publications.dst_workbook import read_dst_workbook
from adambank.databank.iotable.publications.files import read_tables
from adambank.databank.settings.sources import SourceSettings
from adambank.databank.sources.inspection import Inspection, settings_of

_NAMES = {"dst-io": "Statistics Denmark's workbook", "cells": "a list of cells", "matrix": "a matrix"}
_HEADER = ("year", "sheet", "rows", "first", "last", "columns", "first", "last", "figures", "unit")


def is_dst_workbook(content: bytes, file: str, reading: Reading) -> bool:
    """With a setting for series, the user asks for series."""
    if PurePath(file).suffix.lower() not in (".xlsx", ".xlsm", ".xls") or reading != Reading():
        return False
    try:
        return bool(read_dst_workbook(content, file))
    except InputError:
        return False


def inspect_tables(content: bytes, file: str, reading: Reading, kind: str, year: int | None) -> Inspection:
    given = settings_of(reading)
    if stray := [name for name in given if kind != "matrix" or name not in ("sheet", "decimal")]:
        raise InputError(f"--{stray[0]} does not apply to input-output tables of the format {kind}")
    own = {"format": str(kind), **({"year": year} if year else {})}
    tables = read_tables(content, file, SourceSettings.model_validate({"files": file, **own, **given}))
    rows: list[list[object]] = [
        [
            table.year,
            table.sheet,
            *(cell for side in (table.rows, table.columns) for cell in (len(side), side[0].code, side[-1].code)),
            int(np.count_nonzero(~np.isnan(table.values))),
            table.unit,
        ]
        for table in tables
        if table.rows and table.columns
    ]
    return Inspection([f"format: input-output tables, as {_NAMES[kind]}"], _HEADER, rows, [], own)
