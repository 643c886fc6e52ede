"""StatBank's input-output tables NAIO1F to NAIO5F, laid out as the sheets of Statistics Denmark's workbooks."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from adambank.databank.errors import InputError, listing
from adambank.databank.iotable.publications.cell_list import CellList
from adambank.databank.iotable.publications.pivot import pivot
from adambank.databank.iotable.publications.published import Heading, PublishedTable, has_figures
from adambank.databank.settings.sources import CellColumns
from adambank.databank.units import conversion

_Codes = Mapping[str, Sequence[str]]
_UNIT = "million DKK"
_SHEETS = {"V": ("IO", "CP"), "Y": ("DIO", "DCP")}
# For each table, what the codes of its first variable are in a workbook. None marks a code that is not needed.
_KINDS: tuple[Mapping[str, tuple[str, str] | None], ...] = (
    {"P1_BP": ("domestic", ""), "P7AD2121": ("imports", ""), "D2121": None},  # the duty is part of the imports
    {
        "1UNSPI": ("other_imports", "oil"),
        "2UNSPI": ("other_imports", "tourism"),
        "3UNSPI": ("other_imports", "ships"),
        "4UNSPI": ("other_imports", "unspecified"),
        "5UNSPI": ("other_imports", "public"),
        "UNSPI": None,
    },
    {
        "D214X31": ("primary", "product_taxes"),
        "D211": ("primary", "vat"),
        "D29X39": ("primary", "production_taxes"),
        "D1": ("primary", "wages"),
        "B2A3G": ("primary", "surplus"),
        "PRIMINP": None,
    },
    {
        "TP2": ("", "purchases"),
        "B1G": ("primary", "value_added"),
        "P1": ("", "output"),
        **dict.fromkeys(("TP1_BP", "TP7AD2121", "TD211A214X31")),
    },
    {
        f"{worker}{measure}_DC": (section, code)
        for measure, section in (("M", "persons"), ("EM", "persons_at_work"), ("H", "hours"))
        for worker, code in (("SELF", "self_employed"), ("SAL", "employees"), ("EMP", "all"))
    },
)
_FIELDS = (
    CellColumns(section="TILGANG1", row="TILGANG2", column="ANVENDELSE", sheet="PRISENHED"),
    *[CellColumns(row="TILGANG1", column="ANVENDELSE", sheet="PRISENHED")] * 3,
    CellColumns(row="BRANCHE", column="SOCIO"),
)
# The code lists mix sums with their parts. Any code that is not known as a sum is fetched, so a new one is noticed.
_SUM = re.compile(r"[TAV]([A-S][A-M]?|[A-S]_[A-S])|T|AIAE|ACP[A-Z]|ACOI?|ABI")
_TOTALS = {"AI00000": "industries", "AA00000": "total", "V": "total"}
_FINAL_USES = {
    "ANPISH": "3130",
    "ACOMI": "3141",
    "ACONMI": "3142",
    "ACOKOL": "3200",
    "ABI5134": "513x",
    "ABI5170": "517x",
}
_HOUSEHOLDS = Heading("final_uses", "3110", "Households")
# Only the industries have these rows. In the previous year's prices, value added is not split into incomes.
_INCOMES = ("production_taxes", "wages", "surplus")
_OF_INDUSTRIES = (*_INCOMES, "value_added", "output")


def leaf_codes(tables: Mapping[str, _Codes], ignore: Sequence[str]) -> dict[str, dict[str, list[str]]]:
    """What to ask of each of the five tables, given their codes. A ValueError names a code that is new or gone."""
    selections = {name: _leaves(number, name, codes, ignore) for number, (name, codes) in enumerate(tables.items())}
    _refuse_other_uses({name: codes["ANVENDELSE"] for name, codes in selections.items() if "ANVENDELSE" in codes})
    return selections


def _refuse_other_uses(uses: _Codes) -> None:
    (first, expected), *others = uses.items()
    for name, codes in others:
        if differing := sorted(set(codes) ^ set(expected)):
            raise ValueError(f"the code {listing(differing)} is in only one of {first} and {name}")


def _leaves(number: int, table: str, variables: _Codes, ignore: Sequence[str]) -> dict[str, list[str]]:
    kind = "SOCIO" if number == len(_KINDS) - 1 else "TILGANG1"
    fixed: dict[str, Mapping[str, object]] = {kind: _KINDS[number], "PRISENHED": _SHEETS}
    expected = {name for _, name in _FIELDS[number] if name} | {"TID"}
    if changed := sorted(expected ^ {name.upper() for name in variables}):
        raise ValueError(f"the variable {listing(changed)} of {table} is {'gone' if changed[0] in expected else 'new'}")
    selection, ignored = {}, {code.upper() for code in ignore}
    for name, given in variables.items():
        codes = [code for code in given if code.upper() not in ignored]
        if known := fixed.get(name.upper()):
            if gone := [code for code, meaning in known.items() if meaning and code not in codes]:
                raise ValueError(f"the code {listing(gone)} of {name} is gone from {table}")
            if new := [code for code in codes if code not in known]:
                remedy = f'if the tables add up without it, set ignore = ["{new[0]}"]'
                raise ValueError(f"{table} has the new code {listing(new)} in {name}; {remedy}")
            selection[name] = [code for code in codes if known[code]]
        else:
            selection[name] = [code for code in codes if not _SUM.fullmatch(code)]
    return selection


def read_naio(lists: Mapping[str, CellList], file: str) -> list[PublishedTable]:
    """`lists` has the five tables in order. A year whose supply is all zeros in a price base lacks those sheets."""
    if len(lists) != len(_FIELDS):
        raise InputError(f"the file holds the tables {listing(list(lists))}, but five are needed", file)
    *money, employment = (
        {(table.year, table.sheet): table for table in pivot(cells, names, {}, None, f"{file}, table {name}")}
        for (name, cells), names in zip(lists.items(), _FIELDS, strict=True)
    )
    sheets = []
    for year, price in [key for key, supply in money[0].items() if has_figures(supply)]:
        parts = {name: tables.get((year, price)) for name, tables in zip(lists, money, strict=False)}
        if lacking := [name for name, part in parts.items() if part is None]:
            raise InputError(f"{next(iter(lists))} has the year {year}, but {listing(lacking)} has not", file)
        sheets += _money_sheets({name: part for name, part in parts.items() if part}, file)
    years = {sheet.year for sheet in sheets}
    return sheets + [_employment(one) for one in employment.values() if one.year in years and has_figures(one)]


def _heading(heading: Heading, section: str, code: str) -> Heading:
    """The label keeps StatBank's own code, for messages."""
    return Heading(section, code, f"{heading.code}: {heading.label}", heading.number)


def _use(heading: Heading) -> Heading:
    code = heading.code
    if code in _TOTALS:
        return _heading(heading, "", _TOTALS[code])
    if re.fullmatch(r"A\d+", code):
        return _heading(heading, "industries", code[1:])
    if code.startswith("ACP"):
        return heading._replace(section="purposes")
    return _heading(heading, "final_uses", _FINAL_USES.get(code) or re.sub(r"^A(BI|L|V|E)(?=\d{4}$)", "", code))


def _supply(kinds: Mapping[str, tuple[str, str] | None], heading: Heading) -> Heading:
    section, code = kinds.get(heading.section.upper() or heading.code) or ("", heading.code)
    return _heading(heading, section, code or heading.code.removeprefix("T"))


def _money_sheets(parts: Mapping[str, PublishedTable], file: str) -> list[PublishedTable]:
    """The four tables one above the other, as the whole table and as households' consumption by purpose."""
    try:
        _refuse_other_uses({name: [column.code for column in part.columns] for name, part in parts.items()})
    except ValueError as error:
        raise InputError(str(error), file) from None
    first, blocks = next(iter(parts.values())), []
    for part in parts.values():
        own = {column.code: at for at, column in enumerate(part.columns)}
        factor = conversion(part.unit, _UNIT) or 1
        blocks.append(part.values[:, [own[column.code] for column in first.columns]] * factor)
    rows = [_supply(kinds, row) for kinds, part in zip(_KINDS, parts.values(), strict=False) for row in part.rows]
    columns = [*map(_use, first.columns), _HOUSEHOLDS]
    purposes = np.array([column.section == "purposes" for column in columns])
    values = np.vstack(blocks)
    values = np.column_stack([values, values[:, purposes[:-1]].sum(axis=1)])
    final = [column.section != "industries" and column.code != "industries" for column in columns]
    values[np.ix_([row.code in _OF_INDUSTRIES for row in rows], final)] = np.nan
    unused = ("value_added",) if first.sheet == "V" else _INCOMES
    down = [at for at, row in enumerate(rows) if row.code not in unused]
    return [
        replace(
            first,
            sheet=sheet,
            rows=tuple(rows[at]._replace(number=number) for number, at in enumerate(down, 1)),
            columns=tuple(columns[at]._replace(number=at + 1) for at in across.tolist()),
            values=values[down][:, across],
            unit=_UNIT,
        )
        for sheet, across in zip(_SHEETS[first.sheet], map(np.flatnonzero, (~purposes, purposes)), strict=True)
    ]


def _employment(table: PublishedTable) -> PublishedTable:
    rows = [
        _heading(row, *(("", "total") if row.code in _TOTALS else ("industries", row.code[1:]))) for row in table.rows
    ]
    columns = [_supply(_KINDS[-1], column) for column in table.columns]
    return replace(table, sheet="Employment", rows=tuple(rows), columns=tuple(columns), unit="")
