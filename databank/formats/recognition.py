"""Which format a file has. A standard is known by its content, and the rest by the file's extension."""

import contextlib
import re
from importlib import import_module
from typing import Any, NamedTuple

from adambank.databank.errors import InputError
from adambank.databank.formats.block import Reading
from adambank.databank.formats.cells.dates import is_period, labelled_periods
from adambank.databank.formats.containers.archives import Member
from adambank.databank.formats.containers.zipped import open_archive
from adambank.databank.formats.excel.workbook import OLD_EXCEL
from adambank.databank.formats.text import marked_encoding, opening


class Format(NamedTuple):
    """`name` and `periods`, which says where they are, are for people.

    A format that is not `standard` is read by guessing its layout. `settings` are those that its reader heeds.
    """

    name: str
    reader: str
    periods: str = ""
    settings: tuple[str, ...] = ("decimal", "encoding", "separator", "sheet")
    standard: bool = True

    def load(self) -> Any:
        """A reader is imported only when its format is used, so that a command starts quickly."""
        module, function = self.reader.rsplit(".", 1)
        return getattr(import_module(f"adambank.databank.formats.{module}"), function)


OVERRULING = ("layout", "range", "columns")
_OF_TEXT = ("decimal", "encoding")
_ACROSS, _DOWN, _STORED = "across the heading", "down the first column", "stored with each series"
_LISTED = "in the column of time, with one figure a line"
AMECO = Format("AMECO", "agencies.ameco.read_ameco", _ACROSS, _OF_TEXT)
TEXT = Format("table in a text file", "grids.lines.read_csv", "", (*_OF_TEXT, "separator", *OVERRULING), False)
WORKBOOK = Format("Excel workbook", "grids.tabular.read_excel", "", ("decimal", "sheet", *OVERRULING), False)
BY_SUFFIX = {
    **dict.fromkeys((".csv", ".tsv", ".txt", ".prn"), TEXT),
    **dict.fromkeys((".xlsx", ".xlsm", ".xls"), WORKBOOK),
    ".gbk": Format("Gekko databank", "gekko.gbk.read_gbk", _STORED, ()),
    ".tsd": Format("TSD", "gekko.tsd.read_tsd", _STORED, ("encoding",)),
    ".parquet": Format("Parquet", "frames.parquet.read_parquet", "", ("decimal", *OVERRULING)),
    ".pcim": Format("ModelFlow model", "frames.pcim.read_pcim", "stored with the last solution", ()),
    ".px": Format("PC-Axis", "agencies.pcaxis.read_pcaxis", "in the variable of time", ("encoding",)),
    ".json": Format("JSON-stat", "agencies.jsonstat.read_jsonstat", "in the dimension of time", ("encoding",)),
}
_SDMX = "agencies.sdmx.read_sdmx"
_IMF = Format("IMF data", "agencies.in_rows.read_imf", _ACROSS)
_WORLD_BANK = Format("World Bank data", "agencies.in_rows.read_world_bank", "across the heading, or in the column Time")
_PXWEB = Format("PxWeb CSV", "agencies.in_rows.read_pxweb", _ACROSS)
_STATBANK = Format("StatBank CSV or BULK", "agencies.statbank.read_statbank_csv", _LISTED, _OF_TEXT)
_EUROSTAT_WORKBOOK = Format(
    "Eurostat workbook", "agencies.eurostat_workbook.read_eurostat_workbook", "beside or under the heading TIME"
)
# How each standard's text begins, once its quotes are taken out and its separators are commas.
# Some allow a title above the heading, as a file that is not recognised would have its forecasts taken for data.
_OPENINGS = {
    AMECO: r"(?i)(.*\n)*(SERIES,.*,)?CODE,COUNTRY,SUB.CHAPTER,TITLE,UNIT,",
    Format("SDMX-CSV 2", _SDMX, _LISTED): r"(?i)(.*\n)*STRUCTURE(\[.\])?,STRUCTURE_ID,",
    Format("SDMX-CSV 1", _SDMX, _LISTED): r"(?i)(.*\n)*(DATAFLOW|KEY,FREQ|FREQ(?=.*TIME_PERIOD))[,:].*\bOBS_VALUE",
    Format("Eurostat list", _SDMX, _LISTED): r"(?=(.*,)?TIME,).*,Value,Flag and Footnotes\n",
    Format(
        "OECD list", _SDMX, _LISTED
    ): r"(?=.*,TIME,).*,(PowerCode Code,.*,Value,Flag Codes,Flags|TIME,Value,Flag Codes)\n",
    Format("Eurostat TSV", "agencies.in_rows.read_eurostat_tsv", _ACROSS): r"(?i)(?=.{0,300}\btime)\w+,[\w,]+\\+\w+,",
    Format(
        "ECB Data Portal CSV", "agencies.in_columns.read_ecb_portal", _DOWN
    ): r"DATE,TIME PERIOD,.*\(\w+(\.\w+)+\)\n",
    Format("FRED CSV", "agencies.in_columns.read_fred", _DOWN): r"(observation_date|DATE)(,[A-Z]\w*)+\n\d{4}-\d\d-01\b",
    Format("ONS CSV", "agencies.in_columns.read_ons", _DOWN): r"Title,.*\nCDID,\w",
    _IMF: r"DATASET,SERIES_CODE,(?!.*TIME_PERIOD)|(?=.*Subject Descriptor,).*(,Estimates Start After|,Scale,)",
    _WORLD_BANK: r"Data Source,.*\n+Last Updated Date,|Country Name,Country Code,Indicator Name,Indicator Code,\d"
    r"|.*,\d{4}\w* \[YR\d{4}|(?=.*Time,Time Code,).*\]\n",
    BY_SUFFIX[".px"]: r"(CHARSET|AXIS-VERSION|CODEPAGE|LANGUAGE|MATRIX|DECIMALS|SUBJECT-AREA|CREATION-DATE) ?=",
    BY_SUFFIX[".json"]: r"(?s)[\[{].*\b(dimension|class) ?:",
}
# Texts that only an agency's workbook has.
_IN_WORKBOOKS = {
    _EUROSTAT_WORKBOOK: rb"Data extracted on \d\d/|\[ESTAT\]",
    _WORLD_BANK: rb">\d{4}\w* \[YR\d{4}",
    _IMF: rb">(SERIES_CODE|Estimates Start After)<",
}
_LINES_SEARCHED, _BYTES_SEARCHED = 8, 500_000


def recognise(member: Member) -> Format | None:
    """The format of one of the files that `unpack` gives, or None if it has none that can be read."""
    by_suffix = BY_SUFFIX.get(member.suffix)
    if by_suffix == WORKBOOK and member.content.startswith(b"PK"):
        texts = _texts_of_workbook(member.content)
        return next((one for one, mark in _IN_WORKBOOKS.items() if re.search(mark, texts)), WORKBOOK)
    if member.suffix in (".gbk", ".tsd", ".parquet", ".pcim"):
        return by_suffix
    start = re.sub(r'(?i)^"?sep=."?\n', "", opening(member.content)).lstrip()
    if re.match(r'(?i)([^;,\n]+;)*"?TID"?;"?INDHOLD"?\r?\n', start):
        return _STATBANK
    lines = start.split("\n", _LINES_SEARCHED)[:_LINES_SEARCHED]
    rows = (re.split("[,;\t]", line.replace('"', "")) for line in lines)
    text = "".join(",".join(map(str.strip, cells)).rstrip(",") + "\n" for cells in rows)
    if found := next((one for one, pattern in _OPENINGS.items() if re.match(pattern, text)), None):
        return found
    if _is_pxweb([line for line in lines if line.strip()]):
        return _PXWEB
    is_text = "\0" not in start and "\t" in lines[0]
    return TEXT if by_suffix == WORKBOOK and is_text else by_suffix  # the IMF names its text files .xls


def format_for(member: Member, reading: Reading) -> Format | None:
    """A setting that says where the cells are overrules an agency's standard for a table."""
    found = recognise(member)
    is_table = found is not None and found.standard and "decimal" in found.settings and found != BY_SUFFIX[".parquet"]
    if is_table and any(getattr(reading, name) for name in OVERRULING):
        return WORKBOOK if _is_workbook(member) else TEXT
    return found


def heeded(member: Member, found: Format) -> set[str]:
    """The settings that have an effect on this file."""
    if _is_workbook(member):
        return set(found.settings) - {"encoding", "separator"}
    return set(found.settings) - {"sheet", *(["encoding"] if marked_encoding(member.content) else [])}


def _is_workbook(member: Member) -> bool:
    return member.content.startswith((b"PK\x03\x04", OLD_EXCEL))


def _is_pxweb(lines: list[str]) -> bool:
    """A heading in quotes, perhaps under a title, with a label and a period over each column of figures."""
    quoted = [re.findall(r'"([^"]*)"', line) for line in lines[:3]]
    top = 1 if quoted and len(quoted[0]) == 1 else 0
    if len(lines) < top + 2 or re.sub(r'"[^"]*"|[,;\s]', "", lines[top]):
        return False
    stubs = len(quoted[top]) - len(labelled_periods(quoted[top]))
    return 0 < stubs < len(quoted[top]) and not any(map(is_period, quoted[top + 1][:stubs]))


def _texts_of_workbook(content: bytes) -> bytes:
    """The start of the parts that hold a workbook's first texts. Its reader will say if it is damaged."""
    texts = b""
    with contextlib.suppress(InputError), open_archive(content, "", "") as archive:
        for name in archive.namelist():
            if re.fullmatch(r"xl/(sharedStrings|worksheets/sheet[1-3])\.xml", name):
                with archive.open(name) as part:
                    texts += part.read(_BYTES_SEARCHED)
    return texts
