"""The labels beside and above a table's figures, and what they say of each series."""

import re
from collections.abc import Sequence

from adambank.databank.formats.block import NAME, Heading
from adambank.databank.formats.excel.workbook import cell_text
from adambank.databank.formats.text import plain_text

Cells = Sequence[object]

PARTS_OF_YEAR = {"quarter": "Q", "kvartal": "Q", "kvt": "Q", "kvt.": "Q", "month": "M", "måned": "M", "halvår": "H"}
PARTS_OF_YEAR |= {"qtr": "Q", "maaned": "M", "mnd": "M"}
YEAR_WORDS = frozenset({"year", "years", "år", "aar", "årstal"})
TIME_WORDS = YEAR_WORDS.union(
    PARTS_OF_YEAR, ("period", "periods", "date", "time", "time_period", "time period", "periode", "dato", "tid")
)
TOTAL_WORDS = frozenset({"total", "sum", "i alt", "average", "gennemsnit", "gns."})
# What a row or column with such a heading holds.
ROLES = {
    **dict.fromkeys(("name", "series", "variable", "navn", "serie", "variabel"), "name"),
    **dict.fromkeys(("description", "label", "beskrivelse"), "description"),
    **dict.fromkeys(("unit", "units", "enhed"), "unit"),
    **dict.fromkeys(("source", "kilde"), "source"),
}
# A row with such a label says something about the series, and holds neither their names nor figures.
ABOUT_WORDS = frozenset(
    {"base year", "basisår", "decimals", "decimaler", "frequency", "frekvens", "last update", "unit multiplier"}
)
TEXTS = ("description", "unit", "source")
VALUE_WORDS = frozenset({"value", "values", "obs_value", "indhold", "værdi", "vaerdi"})
FLAG_WORDS = frozenset({"obs_flag", "obs_status", "flag", "flags", "flag and footnotes"})
IGNORED_WORDS = FLAG_WORDS | {"note", "notes", "comment", "footnote", "bemærkning"}


def word(cell: object) -> str:
    """A cell as it is compared with the words above."""
    return cell.lower().removesuffix(":") if isinstance(cell, str) else ""


def is_total_word(cell: object) -> bool:
    """Total, or the total of a year, as in `2020 i alt`."""
    text = word(cell)
    return text in TOTAL_WORDS or (" " in text and re.sub(r"^\d{4},? | \d{4}(-\d+)?$", "", text) in TOTAL_WORDS)


def label(cell: object) -> str:
    return plain_text(cell) if isinstance(cell, str) else cell_text(cell)


class Outline:
    """A table's columns of labels. As in StatBank's tables, empty ones at a row's start repeat the row above."""

    def __init__(self, titles: Sequence[str]) -> None:
        roles = [ROLES.get(title, "") for title in titles]
        # In StatBank the unit is a classification like any other. Beside a column of names, it only describes.
        describing = {"description", "source", "unit"} if "name" in roles else {"description", "source"}
        levels = [level for level, role in enumerate(roles) if role not in describing]
        self._levels = levels or list(range(len(roles)))[:1]
        self._texts = [roles.index(role) if role in roles else None for role in TEXTS]
        self._above = [""] * len(roles)

    def follow(self, own: list[str]) -> list[str]:
        """The next row's labels in full."""
        labels = list(own)
        for level in self._levels:
            if own[level]:
                break
            labels[level] = self._above[level]
        self._above = labels
        return labels

    def key(self, labels: Sequence[str]) -> tuple[str, ...]:
        return tuple(labels[level] for level in self._levels if labels[level])

    def names_a_series(self, labels: Sequence[str]) -> bool:
        """Whether a row with no figures is an empty series, and not a heading."""
        key = self.key(labels)
        return len(key) == 1 and key[0] == labels[self._levels[-1]] and bool(NAME.fullmatch(key[0]))

    def unit(self, labels: Sequence[str]) -> str:
        level = self._texts[TEXTS.index("unit")]
        return "" if level is None else labels[level]

    def heading(self, labels: Sequence[str]) -> Heading:
        description, unit, source = ("" if level is None else labels[level] for level in self._texts)
        return Heading(self.key(labels), (), description, unit, source)


def column_labels(rows: Sequence[Cells], columns: Sequence[int]) -> list[tuple[str, ...]]:
    """Each column's labels, from rows in which a label holds until the next one to its right."""
    outline = Outline([""] * len(rows))
    return [outline.key(outline.follow([label(cells[column]) for cells in rows])) for column in columns]
