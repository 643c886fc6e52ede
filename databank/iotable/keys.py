"""Keys say which row or column of the bank's table each published row or column belongs to."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.formats.records import read_records
from adambank.databank.formula.statements import Elements
from adambank.databank.iotable.publications.published import Heading, same_code
from adambank.databank.workspace import Workspace


def read_key(text: str, file: str) -> dict[str, tuple[str, Place]]:
    """Each code's group, and its line. An empty group leaves the code out."""
    key: dict[str, tuple[str, Place]] = {}
    for record in read_records(text, file, ("code", "group")):
        code = same_code(record["code"])
        if code in key:
            raise InputError(f"the code {record['code']} is also on line {key[code][1].line}", record.place)
        key[code] = record["group"], record.place
    return key


@dataclass(frozen=True)
class Keys:
    """One side of a table. A key file must have every code of its section; a key in the settings picks some."""

    groups: Mapping[tuple[str, str], str]
    files: Mapping[str, str]
    place: Place

    def group_of(self, heading: Heading, where: str) -> str:
        """The element that the heading goes to, or "" if it is left out."""
        group = self.groups.get((heading.section, same_code(heading.code)))
        if group is None and heading.section in self.files:
            message = f"the code {heading.code} ({heading.label}) of {where} is lacking"
            raise InputError(message, self.files[heading.section])
        return group or ""


def keys_of(workspace: Workspace, table: str, side: str, elements: Elements) -> Keys:
    """`side` is "row" or "column". With no keys in the settings, the codes are the elements themselves."""
    settings, place = workspace.settings.tables[table], workspace.place("tables", table, f"{side}_keys")
    sections = settings.row_keys if side == "row" else settings.column_keys
    if not sections:
        place = workspace.place("tables", table, f"{side}s")
        return Keys({("", same_code(element)): element for element in elements}, {"": str(place)}, place)
    spelling = {element.lower(): element for element in elements} | {"": ""}
    groups, files = {}, {}
    for section, given in sections.items():
        if isinstance(given, str):
            files[section], key = _named_key(workspace, given, place)
        else:
            key = {same_code(code): (group, place) for code, group in given.items()}
        for code, (group, line) in key.items():
            if group.lower() not in spelling:
                hint = did_you_mean(group, elements)
                raise InputError(f"{group} is not among the {side}s of the table {table}{hint}", line)
            groups[section, code] = spelling[group.lower()]
    return Keys(groups, files, place)


def _named_key(workspace: Workspace, pattern: str, place: Place) -> tuple[str, dict[str, tuple[str, Place]]]:
    """`X{industries}` is the key mappings/industries.csv, with an X before each group."""
    parts = re.fullmatch(r"(\w*)\{([\w-]+)\}(\w*)", pattern)
    if parts is None:
        raise InputError(f"{pattern!r} names no key; X{{industries}} would name mappings/industries.csv", place)
    file = f"mappings/{parts[2]}.csv"
    key = read_key(workspace.read_text(workspace.root / file), file)
    return file, {code: (group and parts[1] + group + parts[3], line) for code, (group, line) in key.items()}
