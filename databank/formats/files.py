"""Read and write a bank in the format that the file's extension names."""

from collections.abc import Sequence
from dataclasses import replace
from importlib import import_module
from pathlib import Path, PurePath
from typing import Any

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.formats.block import Block, Reading
from adambank.databank.formats.grids.plain import read_plain_csv
from adambank.databank.formats.naming import bank_of
from adambank.databank.formats.text import read_bytes, write_bytes
from adambank.databank.periods import Frequency

# A module is imported only when its format is used, so that a command starts quickly.
READERS = {
    **dict.fromkeys((".csv", ".tsv", ".txt", ".prn"), "grids.tabular.read_csv"),
    **dict.fromkeys((".xlsx", ".xlsm", ".xls"), "grids.tabular.read_excel"),
    ".gbk": "gekko.gbk.read_gbk",
    ".tsd": "gekko.tsd.read_tsd",
    ".parquet": "parquet.read_parquet",
    ".px": "agencies.pcaxis.read_pcaxis",
    ".json": "agencies.jsonstat.read_jsonstat",
}
_WRITERS = {
    ".csv": "writing.write_csv",
    ".xlsx": "writing.write_excel",
    ".prn": "writing.write_prn",
    ".gbk": "gekko.gbk.write_gbk",
    ".tsd": "gekko.tsd.write_tsd",
    ".parquet": "parquet.write_parquet",
}
MIXED_FREQUENCIES = (".gbk", ".tsd")
_AS_IT_IS = Reading()


def _function(table: dict[str, str], file: str, verb: str) -> Any:
    suffix = PurePath(file).suffix.lower()
    if suffix not in table:
        raise InputError(f"cannot {verb} this kind of file; its name must end in one of {', '.join(table)}", file)
    module, name = table[suffix].rsplit(".", 1)
    return getattr(import_module(f"adambank.databank.formats.{module}"), name)


def read_blocks(content: bytes, file: str, reading: Reading = _AS_IT_IS) -> list[Block]:
    """At least one block. `file` is what messages call the file, and its extension names the format."""
    read = _function(READERS, file, "read")
    if not content:
        raise InputError("the file is empty", file)
    blocks: list[Block] = read(content, file, reading)
    if not blocks:
        raise InputError("the file holds no annual, quarterly or monthly series", file)
    return blocks


def read_bank(path: str | Path, *, frequency: Frequency | None = None) -> Bank:
    """The series of one frequency, by default the file's lowest. The bank's notes name those left out."""
    content = read_bytes(Path(path))
    bank = read_plain_csv(content) if Path(path).suffix.lower() == ".csv" else None
    if bank is not None and frequency in (None, bank.span.frequency):
        return bank
    bank, notes = bank_of(read_blocks(content, str(path)), str(path), frequency)
    return replace(bank, notes=tuple(notes))


def check_writable(path: str | Path) -> None:
    """Refuse a file that cannot be written, before the work that is to fill it."""
    _function(_WRITERS, str(path), "write")
    if not Path(path).resolve().parent.is_dir():
        raise InputError(f"cannot be written: there is no folder {Path(path).parent}", str(path))


def write_bank(bank: Bank, path: str | Path) -> None:
    write_banks([bank], Path(path))


def write_banks(banks: Sequence[Bank], path: Path, *, gekko: bool = False) -> None:
    """One bank for each frequency. Only the formats in MIXED_FREQUENCIES take more than one.

    With `gekko`, CSV has Gekko's layout.
    """
    check_writable(path)
    writers = {**_WRITERS, ".csv": "writing.write_gekko_csv"} if gekko else _WRITERS
    write_bytes(path, _function(writers, str(path), "write")(*banks))
