"""Downloads with a series in each row: Eurostat's TSV, the IMF's, the World Bank's and PxWeb's."""

import re
from collections.abc import Sequence

from adambank.databank.errors import InputError, Place
from adambank.databank.formats.agencies.collector import Collector, table_rows, text_rows, titles_of, whole
from adambank.databank.formats.agencies.flags import stated_unit
from adambank.databank.formats.block import Block, Heading, Reading, with_note
from adambank.databank.formats.cells.dates import labelled_periods, time_of
from adambank.databank.formats.cells.figures import is_figure

_FLAGGED = re.compile(r"(.*?[\d:]|)\s*([A-Za-z@|\s]*)", re.DOTALL)
_BRACKETED = re.compile(r"(.*) \[(\S+)\]")
_IMF_NAMING = (
    ("ISO", "WEO Country Group Code", "Country", "Country Group Name"),
    ("WEO Subject Code", "Subject Descriptor"),
)


def read_eurostat_tsv(content: bytes, file: str, reading: Reading) -> list[Block]:
    """The first cell has the row's codes, and a flag follows its figure after a blank. Time may be any dimension."""
    header, *rows = text_rows(content, file, reading)
    titles, collector = titles_of(header), Collector(file, reading)
    down, _, across = titles[0].lower().partition("\\")
    names = [*down.split(","), across.lstrip("\\")]
    time = next((at for at, name in enumerate(names) if name in ("time", "time_period")), None)
    if time is None:
        raise InputError("the heading names no dimension TIME_PERIOD", Place(file, header.number))
    for row in rows:
        cells, numbers = whole(row, len(titles), file), dict[tuple[str, ...], int]()
        if len(own := [code.strip() for code in cells[0].split(",")]) != len(names) - 1:
            raise InputError(f"expected a code for each of {down}", Place(file, row.number))
        for column in range(1, len(titles)):
            key = [*own, titles[column]]
            period, codes = key[time], (*key[:time], *key[time + 1 :])
            if codes not in numbers:
                unit = stated_unit(key[names.index("unit")]) if "unit" in names else ""
                numbers[codes] = collector.series(Heading(codes, codes, "", unit, "Eurostat", (cells[0],)))
            found = _FLAGGED.fullmatch(cells[column])
            figure, flag = found.groups() if found and found[1] else (cells[column], "")
            collector.add(numbers[codes], period, figure, (row.number, column), flag)
    return collector.blocks()


def read_imf(content: bytes, file: str, reading: Reading) -> list[Block]:
    """The World Economic Outlook, and the data portal's files. Each row says in which year its data end."""
    rows, sheet = table_rows(content, file, reading, ("SERIES_CODE", "Estimates Start After", "Subject Descriptor"))
    titles, collector = titles_of(rows[0]), Collector(file, reading, sheet=sheet)
    periods = {column: time for column, title in enumerate(titles) if (time := time_of(title))}
    footer = " ".join(row.cells[0] for row in rows[-3:])
    edition = re.search(r"World Economic Outlook Database, \w+ (\d{4})", footer)
    unmarked = 0
    for row in rows[1:]:
        if "International Monetary Fund" in row.cells[0] and not any(map(is_figure, row.cells)):
            continue
        cells = whole(row, len(titles), file)
        about = {title: cells[column] for column, title in enumerate(titles) if column not in periods}
        stated = about.get("Estimates Start After") or about.get("LATEST_ACTUAL_ANNUAL_DATA", "")
        found = re.search(r"\d{4}", stated)
        last = int(found[0]) if found else int(edition[1]) - 1 if edition else None
        is_outlook = "SERIES_CODE" not in about or ":WEO" in about.get("DATASET", "")
        unmarked += is_outlook and last is None
        number = collector.series(_imf_heading(about, is_outlook), row.number)
        for column, period in periods.items():
            flag = "f" if last and period.ordinal // period.per_year > last else ""
            cell = "" if cells[column] == "--" else cells[column]
            collector.add(number, period, cell, (row.number, column), flag)
    note = f"{unmarked} series do not say where their forecasts start; set last_data_year if you use them"
    return with_note(collector.blocks(), note) if unmarked else collector.blocks()


def _imf_heading(about: dict[str, str], is_outlook: bool) -> Heading:
    def given(*titles: str) -> tuple[str, ...]:
        return tuple(about[title] for title in titles if about.get(title))

    labels = given("Country", "Country Group Name", "Subject Descriptor", "Units", "COUNTRY", "INDICATOR")
    if "SERIES_CODE" in about:
        measure = [text for text in given("OBS_MEASURE") if text not in ("OBS_VALUE", "Observation value")]
        codes = (*about["SERIES_CODE"].split("."), *measure)
    else:
        codes = tuple(code for titles in _IMF_NAMING for code in given(*titles)[:1])
        codes += () if "WEO Subject Code" in about else given("Units")
    # Outside the Outlook, SCALE tells how the portal shows the figures, and not how the file holds them.
    unit = stated_unit("".join(given("Units", "UNIT")), "".join(given("Scale", "SCALE")) if is_outlook else "")
    aliases = tuple(text for title, text in about.items() if text and title != "Estimates Start After")
    return Heading(labels or codes, codes, "", unit, "International Monetary Fund", aliases)


def read_world_bank(content: bytes, file: str, reading: Reading) -> list[Block]:
    """An indicator's download, or DataBank's, whose columns may be periods, series or countries."""
    rows, sheet = table_rows(content, file, reading, ("Country Code", "Series Code", "Time Code"))
    top = next((at for at, row in enumerate(rows) if row.cells[0] not in ("Data Source", "Last Updated Date")), 0)
    titles, collector = titles_of(rows[top]), Collector(file, reading, sheet=sheet)
    across = {column: found.groups() for column, title in enumerate(titles) if (found := _BRACKETED.fullmatch(title))}
    across = across or {column: (title, title) for column, title in enumerate(titles) if time_of(title)}
    stubs = [column for column in range(len(titles)) if column not in across and not titles[column].startswith("Time")]
    time = titles.index("Time") if "Time" in titles else None
    for row in rows[top + 1 :]:
        if row.cells[0].startswith(("Data from database", "Last Updated")):
            break  # the metadata follow
        cells = whole(row, len(titles), file)
        own = _dimensions([(titles[column], cells[column]) for column in stubs])
        aliases = tuple(cells[column] for column in stubs if cells[column])
        number = collector.series(_world_bank_heading(own, aliases)) if time is None else 0
        for column, (label, code) in across.items():
            if time is not None:
                kind = "Country" if "Series" in own else "Series"
                number = collector.series(_world_bank_heading(own | {kind: (label, code)}, (*aliases, titles[column])))
            collector.add(number, label if time is None else cells[time], cells[column], (row.number, column))
    return collector.blocks()


def _dimensions(stub: Sequence[tuple[str, str]]) -> dict[str, tuple[str, str]]:
    """The label and the code of each, from the columns `Country Name` and `Country Code` and their like."""
    texts: dict[str, dict[bool, str]] = {}
    for title, cell in stub:
        name = re.sub(r" (Name|Code)$", "", title).replace("Indicator", "Series")
        texts.setdefault(name, {})[title.endswith(" Code")] = cell
    return {
        name: (own.get(False) or own.get(True, ""), own.get(True) or own.get(False, "")) for name, own in texts.items()
    }


def _world_bank_heading(dimensions: dict[str, tuple[str, str]], aliases: tuple[str, ...]) -> Heading:
    ordered = [dimensions[name] for name in sorted(dimensions, key=lambda name: (name != "Series", name))]
    unit = re.search(r"\(([^()]*)\)$", dimensions.get("Series", ("",))[0])
    labels, codes = (tuple(filter(None, (pair[part] for pair in ordered))) for part in (0, 1))
    return Heading(labels, codes, "", unit[1] if unit else "", "World Bank", aliases)


def read_pxweb(content: bytes, file: str, reading: Reading) -> list[Block]:
    """A column's heading has its labels and its period in one text. As in PC-Axis, a dash means nil."""
    rows = text_rows(content, file, reading)
    header, *body = rows[1:] if len(titles_of(rows[0])) == 1 else rows
    titles, collector = titles_of(header), Collector(file, reading)
    across = labelled_periods(titles)
    for row in body:
        cells = whole(row, len(titles), file)
        stub = cells[: len(titles) - len(across)]
        for column, (label, period) in enumerate(across, len(stub)):
            number = collector.series(Heading((*stub, label)))
            collector.add(number, period, "0" if cells[column] == "-" else cells[column], (row.number, column))
    return collector.blocks()
