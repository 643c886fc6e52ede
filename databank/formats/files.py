"""Read a bank in the format that the file has, and write one in the format that the extension names."""

import re
from collections.abc import Sequence
from dataclasses import fields, replace
from importlib import import_module
from pathlib import Path, PurePath
from typing import Any

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError, listing
from adambank.databank.formats.block import Block, Reading, with_note
from adambank.databank.formats.containers.archives import ARCHIVES, Member, unpack
from adambank.databank.formats.grids.plain import read_plain_csv
from adambank.databank.formats.naming import bank_of
from adambank.databank.formats.recognition import AMECO, BY_SUFFIX, OVERRULING, Format, format_for, heeded, recognise
from adambank.databank.formats.text import marked_encoding, read_bytes, write_bytes
from adambank.databank.periods import Frequency

READERS = (*BY_SUFFIX, *ARCHIVES)
_WRITERS = {
    ".csv": "writing.write_csv",
    ".xlsx": "writing.write_excel",
    ".prn": "writing.write_prn",
    ".gbk": "gekko.gbk.write_gbk",
    ".tsd": "gekko.tsd.write_tsd",
    ".parquet": "frames.parquet.write_parquet",
}
MIXED_FREQUENCIES = (".gbk", ".tsd")
_AS_IT_IS = Reading()
_ABOUT_THE_DATA = re.compile(r"readme|metadata", re.IGNORECASE)  # in a zip from FRED or the World Bank


def _writer(table: dict[str, str], file: str) -> Any:
    suffix = PurePath(file).suffix.lower()
    if suffix not in table:
        raise InputError(f"cannot write this kind of file; its name must end in one of {', '.join(table)}", file)
    module, name = table[suffix].rsplit(".", 1)
    return getattr(import_module(f"adambank.databank.formats.{module}"), name)


def read_blocks(content: bytes, file: str, reading: Reading = _AS_IT_IS) -> list[Block]:
    """At least one block. `file` is what messages call the file."""
    if not content:
        raise InputError("the file is empty", file)
    members = [(member, format_for(member, reading)) for member in unpack(content, file)]
    read = [(member, found) for member, found in members if found and not _ABOUT_THE_DATA.search(member.name)]
    if not read:
        is_zip = not members or members[0][0].name
        what = "the zip holds no file that can be read; a" if is_zip else "cannot read this kind of file; its"
        raise InputError(f"{what} name must end in one of {', '.join(READERS)}", file)
    chapters = [member for member, found in read if found == AMECO]  # one chapter tells of another's forecasts
    blocks: list[Block] = AMECO.load()(chapters, file, reading) if chapters else []
    for member, found in read:
        if found != AMECO:
            own = found.load()(member.content, member.called(file), reading)
            blocks += [replace(block, member=member.name) for block in own]
    if not blocks:
        raise InputError("the file holds no annual, quarterly or monthly series", file)
    if unread := [one.name for one, found in members if not found or _ABOUT_THE_DATA.search(one.name)]:
        blocks = with_note(blocks, f"did not read {listing(unread)}")
    first = replace(blocks[0], notes=(*_notes_on_settings(read, reading), *blocks[0].notes))
    return _with_note_if_cut([first, *blocks[1:]], content)


def _notes_on_settings(read: Sequence[tuple[Member, Format]], reading: Reading) -> list[str]:
    """Tell of a setting that has no effect, and of one that sets a standard aside."""
    given = [one.name for one in fields(reading) if one.name != "codes" and getattr(reading, one.name)]
    used = {name for member, found in read for name in heeded(member, found)}
    formats = listing(list(dict.fromkeys(found.name for _, found in read)))
    notes = [
        f"`{name}` has no effect on this file ({formats}"
        + (", with a byte-order mark)" if name == "encoding" and marked_encoding(read[0][0].content) else ")")
        for name in given
        if name not in used
    ]
    if overruling := [name for name in given if name in OVERRULING]:
        standards = {own.name for member, found in read if (own := recognise(member)) and own != found}
        notes += [
            f"`{overruling[0]}` is set, so the file is read as a plain table and not as {name}, "
            "whose rules for names, units and forecasts do not apply"
            for name in sorted(standards)
        ]
    return notes


def _with_note_if_cut(blocks: list[Block], content: bytes) -> list[Block]:
    """A download that stops inside its last figure leaves a table that looks whole."""
    end = content[-100:].replace(b"\0", b"").decode("latin-1")
    if re.search(r"(\d[.,]?|-)\Z", end):
        line = max(content.count(b"\n"), content.count(b"\r")) + 1
        if any(not block.sheet and not block.member and (block.lines == line).any() for block in blocks):
            return with_note(blocks, f"line {line} stops in a figure, with no line end; the file may be cut short")
    return blocks


def read_bank(path: str | Path, *, frequency: Frequency | None = None, reading: Reading = _AS_IT_IS) -> Bank:
    """The series of one frequency, by default the file's lowest. The bank's notes name those left out."""
    content = read_bytes(Path(path))
    may_be_plain = Path(path).suffix.lower() == ".csv" and content.endswith(b"\n") and reading == _AS_IT_IS
    bank = read_plain_csv(content) if may_be_plain else None
    if bank is not None and frequency in (None, bank.span.frequency):
        return bank
    bank, notes = bank_of(read_blocks(content, str(path), reading), str(path), frequency)
    return replace(bank, notes=tuple(notes))


def check_writable(path: str | Path) -> None:
    """Refuse a file that cannot be written, before the work that is to fill it."""
    _writer(_WRITERS, str(path))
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
    write_bytes(path, _writer(writers, str(path))(*banks))
