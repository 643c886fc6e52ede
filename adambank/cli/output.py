"""Print results to standard output, as a table, CSV or JSON, and progress to standard error."""

import csv
import json
import math
import re
import shutil
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from adambank.cli.options import Format
from adambank.databank.formats.text import spreadsheet_text

if TYPE_CHECKING:
    from adambank.databank.bank import Bank
    from adambank.databank.store.store import Store

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")  # users' text must not drive the terminal


def progress(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def print_table(
    header: Sequence[str], rows: Iterable[Sequence[object]], form: Format = Format.TABLE, decimals: int | None = None
) -> None:
    """CSV and JSON have full precision. None and NaN are missing."""
    cells = [[_plain(cell) for cell in row] for row in rows]
    if form == Format.JSON:
        print(json.dumps([dict(zip(header, row, strict=True)) for row in cells], indent=1, ensure_ascii=False))
    elif form == Format.CSV:
        csv.writer(sys.stdout, lineterminator="\n").writerows(
            [spreadsheet_text(cell) if isinstance(cell, str) else cell for cell in row] for row in (header, *cells)
        )
    else:
        _print_aligned(_aligned(header, cells, [decimals] * len(header)))


def print_labels(bank: "Bank") -> None:
    """A line for each series that has a description or a unit."""
    for info in bank.series:
        if about := ", ".join(filter(None, (info.description, info.unit))):
            print(_CONTROL.sub(" ", f"{info.name}: {about}"))


def print_series(bank: "Bank", form: Format = Format.TABLE, decimals: Sequence[int] | None = None) -> None:
    """One row a period and one column a series. A table too wide for the terminal is cut into several.

    `decimals` has a number for each series. CSV and JSON have full precision all the same.
    """
    header = ["period", *bank.names]
    rows = [[str(period), *figures] for period, figures in zip(bank.span, bank.values.T.tolist(), strict=True)]
    if form != Format.TABLE:
        print_table(header, rows, form)
        return
    places = [None] * len(header) if decimals is None else [None, *decimals]
    periods, *columns = _aligned(header, [[_plain(cell) for cell in row] for row in rows], places)
    page = [periods]
    for column in columns:
        if len(page) > 1 and sum(len(c[0]) + 2 for c in (*page, column)) > shutil.get_terminal_size((120, 0)).columns:
            _print_aligned(page)
            print()
            page = [periods]
        page.append(column)
    _print_aligned(page)


def _plain(cell: object) -> object:
    if isinstance(cell, float):
        return float(cell) if math.isfinite(cell) else None
    return cell if cell is None or type(cell) in (str, int, bool) else str(cell)


def _aligned(header: Sequence[str], rows: Sequence[Sequence[object]], places: Sequence[int | None]) -> list[list[str]]:
    """Columns of equally wide texts. A column of figures shares its decimals: by default, enough for six digits."""
    columns = []
    for index, (title, decimals) in enumerate(zip(header, places, strict=True)):
        cells = [row[index] for row in rows]
        style = _style([cell for cell in cells if isinstance(cell, float)]) if decimals is None else f"z.{decimals}f"
        texts = [
            "" if cell is None else format(cell, style) if isinstance(cell, float) else _CONTROL.sub(" ", str(cell))
            for cell in (title, *cells)
        ]
        width, numeric = max(map(len, texts)), not any(isinstance(cell, str) for cell in cells)
        columns.append([text.rjust(width) if numeric else text.ljust(width) for text in texts])
    return columns


def _style(figures: Sequence[float]) -> str:
    largest = max(map(abs, figures), default=0)
    if 0 < largest < 1e-5 or largest > 1e15:
        return ".3g"
    return f"z.{min(8, max(1, 5 - math.floor(math.log10(largest or 1e5))))}f"


def _print_aligned(columns: Sequence[Sequence[str]]) -> None:
    print("\n".join("  ".join(row).rstrip() for row in zip(*columns, strict=True)))


def write_series(banks: "list[Bank]", target: Path, gekko: bool) -> None:
    from adambank.databank.formats.files import write_banks

    write_banks(banks, target, gekko=gekko)
    print(f"wrote {', '.join(f'{len(bank)} series for {bank.span}' for bank in banks)} to {target}")


def point_to_baseline(store: "Store", vintage: int) -> None:
    from adambank.databank.store.records import BASELINE

    if baselines := [name for name in store.run_paths(vintage) if name.rpartition("/")[2] == BASELINE]:
        progress(f"A vintage holds no simulated figures. To see the forecast, add --run {' or '.join(baselines)}.")


def print_json(data: object) -> None:
    """A large tree is not indented, which would make it several times as large."""
    text = json.dumps(data, ensure_ascii=False)
    print(text if len(text) > 200_000 else json.dumps(data, indent=1, ensure_ascii=False))
