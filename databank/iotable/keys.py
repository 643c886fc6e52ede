"""Keys say which row or column of the bank's table each published row or column belongs to."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from adambank.databank.errors import InputError, Place, did_you_mean, listing
from adambank.databank.formats.records import read_records
from adambank.databank.formula.statements import Elements
from adambank.databank.iotable.publications.published import Heading, same_code
from adambank.databank.workspace import Workspace


class KeyLine(NamedTuple):
    """An empty group leaves the code out. `code` is spelt as the key spells it."""

    group: str
    place: Place
    code: str


def read_key(text: str, file: str) -> dict[str, KeyLine]:
    key: dict[str, KeyLine] = {}
    for record in read_records(text, file, ("code", "group")):
        code = same_code(record["code"])
        if code in key:
            raise InputError(f"the code {record['code']} is also on line {key[code].place.line}", record.place)
        key[code] = KeyLine(record["group"], record.place, record["code"])
    return key


@dataclass(frozen=True)
class Keys:
    """One side of a table. A key file must have every code of its section; a key in the settings picks some."""

    lines: Mapping[tuple[str, str], KeyLine]
    files: Mapping[str, str]
    place: Place

    def group_of(self, heading: Heading, where: str) -> str:
        """The element that the heading goes to, or "" if it is left out."""
        line = self.lines.get((heading.section, same_code(heading.code)))
        if line is None and heading.section in self.files:
            message = f"the code {heading.code} ({heading.label}) of {where} is lacking"
            raise InputError(message, self.files[heading.section])
        return line.group if line else ""

    def refuse_absent(self, headings: Iterable[Heading], fault: str, also_in_files: bool) -> None:
        """Each code that a key in the settings gives a group must be among the headings."""
        present = {(heading.section, same_code(heading.code)) for heading in headings}
        named = {code: line for code, line in self.lines.items() if also_in_files or code[0] not in self.files}
        if absent := [line for code, line in named.items() if line.group and code not in present]:
            codes = list(dict.fromkeys(line.code for line in absent))
            raise InputError(f"the code {listing(codes)} {fault}", absent[0].place)


def keys_of(workspace: Workspace, table: str, side: str, elements: Elements) -> Keys:
    """`side` is "row" or "column". With no keys in the settings, the codes are the elements themselves."""
    settings, place = workspace.settings.tables[table], workspace.place("tables", table, f"{side}_keys")
    sections = settings.row_keys if side == "row" else settings.column_keys
    if not sections:
        place = workspace.place("tables", table, f"{side}s")
        own = {("", same_code(element)): KeyLine(element, place, element) for element in elements}
        return Keys(own, {"": str(place)}, place)
    spelling = {element.lower(): element for element in elements} | {"": ""}
    lines, files = {}, {}
    for section, given in sections.items():
        if isinstance(given, str):
            files[section.lower()], key = _named_key(workspace, given, place)
        else:
            key = {same_code(code): KeyLine(group, place, code) for code, group in given.items()}
        for code, line in key.items():
            if line.group.lower() not in spelling:
                hint = did_you_mean(line.group, elements)
                raise InputError(f"{line.group} is not among the {side}s of the table {table}{hint}", line.place)
            lines[section.lower(), code] = line._replace(group=spelling[line.group.lower()])
    return Keys(lines, files, place)


def _named_key(workspace: Workspace, pattern: str, place: Place) -> tuple[str, dict[str, KeyLine]]:
    """`X{industries}` is the key mappings/industries.csv, with an X before each group."""
    parts = re.fullmatch(r"(\w*)\{([\w-]+)\}(\w*)", pattern)
    if parts is None:
        raise InputError(f"{pattern!r} names no key; X{{industries}} would name mappings/industries.csv", place)
    file = f"mappings/{parts[2]}.csv"
    key = read_key(workspace.read_text(workspace.root / file), file)
    return file, {
        code: line._replace(group=line.group and parts[1] + line.group + parts[3]) for code, line in key.items()
    }
