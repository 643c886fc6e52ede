"""Which format a file has. A standard is known by its content, and the rest by the file's extension."""

import re
from importlib import import_module
from typing import Any, NamedTuple

from adambank.databank.formats.archives import Member
from adambank.databank.formats.text import opening


class Format(NamedTuple):
    """`name` is for people. A format that is not `standard` is read by guessing its layout."""

    name: str
    reader: str
    standard: bool = True

    def load(self) -> Any:
        """A reader is imported only when its format is used, so that a command starts quickly."""
        module, function = self.reader.rsplit(".", 1)
        return getattr(import_module(f"adambank.databank.formats.{module}"), function)


AMECO = Format("AMECO", "agencies.ameco.read_ameco")
TEXT = Format("table in a text file", "grids.tabular.read_csv", standard=False)
WORKBOOK = Format("Excel workbook", "grids.tabular.read_excel", standard=False)
BY_SUFFIX = {
    **dict.fromkeys((".csv", ".tsv", ".txt", ".prn"), TEXT),
    **dict.fromkeys((".xlsx", ".xlsm", ".xls"), WORKBOOK),
    ".gbk": Format("Gekko databank", "gekko.gbk.read_gbk"),
    ".tsd": Format("TSD", "gekko.tsd.read_tsd"),
    ".parquet": Format("Parquet", "parquet.read_parquet"),
    ".pcim": Format("ModelFlow model", "pcim.read_pcim"),
    ".px": Format("PC-Axis", "agencies.pcaxis.read_pcaxis"),
    ".json": Format("JSON-stat", "agencies.jsonstat.read_jsonstat"),
}
# How each standard's text begins, once its quotes are taken out and its separators are commas.
_OPENINGS = {AMECO: r"(SERIES,.*,)?CODE,COUNTRY,SUB-CHAPTER,TITLE,UNIT,"}


def recognise(member: Member) -> Format | None:
    """The format of one of the files that `unpack` gives, or None if it has none that can be read."""
    text = re.sub(r" *[,;\t] *", ",", opening(member.content).replace('"', "")).lstrip()
    return next((one for one, start in _OPENINGS.items() if re.match(start, text)), BY_SUFFIX.get(member.suffix))
