"""Which row of a source is which basis series."""

import difflib
import math
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from adambank.databank.errors import InputError, Place, listing
from adambank.databank.formats.agencies.ameco import CODE
from adambank.databank.formats.block import NAME, Block
from adambank.databank.formats.records import Record, read_records
from adambank.databank.settings.sources import SourceSettings
from adambank.databank.workspace import Workspace

Row = tuple[Block, int]
_OPTIONAL = ("scale", "aggregate", "description", "unit")
_LOST = "\ufffd"  # stands for a letter that was lost when the file was saved


@dataclass(frozen=True)
class Line:
    """One line of a mapping. The lines of one series are summed."""

    series: str
    row: str
    scale: float
    aggregate: str | None
    description: str
    unit: str
    place: Place


def read_mapping(workspace: Workspace, settings: SourceSettings, setting: Sequence[str | int]) -> list[Line]:
    lines = [
        Line(
            name,
            one.row,
            settings.scale if one.scale is None else one.scale,
            one.aggregate or settings.aggregate,
            one.description,
            one.unit,
            workspace.place(*setting, "series", name),
        )
        for name, one in settings.series.items()
    ]
    if settings.mapping:
        wanted = settings.mapping.replace("\\", "/").lower().removeprefix("./").removeprefix("mappings/")
        paths = [path for path in workspace.files("mappings") if workspace.name(path).lower() == f"mappings/{wanted}"]
        if not paths:
            raise InputError(f"there is no file {settings.mapping} in mappings/", workspace.place(*setting, "mapping"))
        file = workspace.name(paths[0])
        if not (records := read_records(workspace.read_text(paths[0]), file, ("series", "row"), _OPTIONAL)):
            raise InputError("the mapping has no lines", file)
        lines += [_line(record, settings) for record in records]
    for line in lines:
        if not NAME.fullmatch(line.series):
            raise InputError(f"{line.series!r} is not a series name: use letters, digits and _", line.place)
        if not line.row.replace("|", "").strip():
            raise InputError(f"{line.series} has no row", line.place)
    return lines


def _line(record: Record, settings: SourceSettings) -> Line:
    aggregate, scale = record["aggregate"].lower() or settings.aggregate, record.number("scale")
    if aggregate not in (None, "sum", "average", "last"):
        raise InputError(f"aggregate is {aggregate!r}; write sum, average or last", record.place)
    if math.isnan(scale) and record["scale"]:
        raise InputError(f"scale: {record['scale']!r} is not a number", record.place)
    scale = settings.scale if math.isnan(scale) else scale
    return Line(record["series"], record["row"], scale, aggregate, record["description"], record["unit"], record.place)


def _folded(text: str) -> str:
    return " ".join(text.lower().split())


class Rows:
    """A file's rows, to be found by their labels, their codes or their sheet, and failing that by their aliases."""

    def __init__(self, blocks: Sequence[Block], stem: str, by_aliases: bool = False) -> None:
        self._rows = [(block, row) for block in blocks for row in range(len(block.headings))]
        self._with: dict[str, set[int]] = defaultdict(set)
        self._blocks, self._stem, self._by_aliases = blocks, stem, by_aliases
        for number, (block, row) in enumerate(self._rows):
            heading = block.headings[row]
            texts = [
                *(heading.labels or [stem]),
                *heading.codes,
                heading.name(stem),
                ".".join(heading.codes),
                block.sheet,
                block.member,
            ]
            if by_aliases:
                texts += [*heading.aliases, heading.former_name(), heading.description]
            for text in filter(None, texts):
                self._with[_folded(text)].add(number)

    @cached_property
    def _with_aliases(self) -> "Rows | None":
        has_aliases = not self._by_aliases and any(one.aliases for block in self._blocks for one in block.headings)
        return Rows(self._blocks, self._stem, by_aliases=True) if has_aliases else None

    def find(self, wanted: str) -> list[Row]:
        """The rows that have each of the labels between the bars. Rows with no other labels come before the rest."""
        parts = [part for part in map(_folded, wanted.split("|")) if part]
        numbers = set.intersection(*(self._having(part) for part in parts))
        if not numbers and self._with_aliases:
            return self._with_aliases.find(wanted)
        rows = [self._rows[number] for number in sorted(numbers)]
        in_order = [row for row in rows if parts in self._spellings(row)]
        return in_order or [row for row in rows if sorted(parts) in map(sorted, self._spellings(row))] or rows

    @staticmethod
    def _spellings(row: Row) -> list[list[str]]:
        heading = row[0].headings[row[1]]
        spellings = heading.labels, heading.codes, heading.codes[1:], heading.aliases
        return [list(map(_folded, texts)) for texts in spellings]

    def _having(self, part: str) -> set[int]:
        """A whole label comes before a label's leading code, and that before a pattern."""
        if part in self._with:
            return self._with[part]
        is_code = " " not in part and re.search(r"\d", part)
        texts = [text for text in self._with if text.startswith(f"{part} ")] if is_code else []
        if not texts and ("*" in part or not part.isascii()):
            texts = [text for text in self._with if _fits(part, text)]
        return set().union(*(self._with[text] for text in texts))

    def hint(self, wanted: str) -> str:
        """Why nothing was found."""
        for part in filter(None, map(_folded, wanted.split("|"))):
            if not self._having(part):
                own = {_folded(text): text for block, row in self._rows for text in block.headings[row].labels}
                if found := CODE.fullmatch(part):  # another country or variable is no help
                    own = {text: own[text] for text in own if _fits(f"{found[1]}.*.{found[2]}", text)}
                close = [text for text in own if text.startswith(part)] or difflib.get_close_matches(part, own, n=1)
                if close:
                    return f" (did you mean {own[close[0]]!r}?)"
        if any(block.release for block, _ in self._rows) or not self._rows:
            return ""  # only a part of the file may have been read
        return f"; it has {listing([repr(str(block.headings[row]) or self._stem) for block, row in self._rows], 3)}"


def _fits(pattern: str, text: str) -> bool:
    """`*` stands for any text, and a lost letter for any letter outside ASCII."""
    if _LOST in text or _LOST in pattern:
        pattern, text = (re.sub(r"[^\x00-\x7f]", _LOST, one) for one in (pattern, text))
    first, *rest = pattern.split("*")
    if not rest:
        return pattern == text
    at = len(first)
    for piece in rest[:-1]:
        if (at := text.find(piece, at)) < 0:
            return False
        at += len(piece)
    return text.startswith(first) and text[at:].endswith(rest[-1])
