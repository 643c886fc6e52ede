"""Statistics Denmark's workbooks as the tables of StatBank's API, and the template pointed at a loopback server."""

import csv
import re
from dataclasses import replace

import numpy as np

from adambank.databank.iotable.publications.published import Heading, PublishedTable
from adambank.databank.workspace import Workspace
from adambank.workspaces import TEMPLATES, create_workspace
from tests.databank.fetching.server import Table


def _codes(key):
    with (TEMPLATES / key).open(encoding="utf-8") as file:
        return [line["code"] for line in csv.DictReader(file)]


def _pairs(text):
    return dict(pair.split("=") for pair in text.split())


AMECO = "/economy_finance/db_indicators/ameco/documents/ameco0.zip"
INDUSTRIES = _codes("denmark/mappings/industries.csv")
# The old edition's purposes, each under a new code of the same group. The three codes that are left stay 0.
PURPOSES = _pairs("""011=0113 012=0120 021=0212 029=0290 031=0310 032=0320 041=0410 042=0420 043=0430 044=0440 045=0450
051=0510 052=0520 053=0530 054=0540 055=0550 056=0560 061=0610 062=0620 063=0634 071=0710 072=0720 073=0730 081=0740
082=0810 083=0830 091=0820 092=0910 093=0920 094=0940 095=0970 096=0980 100=1000 111=1110 112=1120 121=1310 123=1320
124=1330 125=1210 126=1220 127=1390 998=998 999=999""")
FINAL_USES = _pairs("""3110=ACPT 3130=ANPISH 3141=ACOMI 3142=ACONMI 3200=ACOKOL 5110=ABI5110 5121=ABI5121 5122=ABI5122
5131=ABI5131 513x=ABI5134 5150=ABI5150 517x=ABI5170 5200=AL5200 5300=AV5300 6000=AE6000""")
USES = [
    *("AA00000", "AI00000", "ACA", "ACO", "ACPA"),
    *(f"A{code}" for code in INDUSTRIES),
    *(f"ACP{code}" for code in (*PURPOSES.values(), "0930", "0950", "0960")),
    *FINAL_USES.values(),
]
ROWS = {
    "NAIO2F": _pairs("-=UNSPI oil=1UNSPI tourism=2UNSPI ships=3UNSPI unspecified=4UNSPI public=5UNSPI"),
    "NAIO3F": _pairs("product_taxes=D214X31 vat=D211 production_taxes=D29X39 wages=D1 surplus=B2A3G -=PRIMINP"),
    "NAIO4F": _pairs("-=TP1_BP --=TP7AD2121 ---=TD211A214X31 purchases=TP2 value_added=B1G output=P1"),
}
SOCIO = {
    (section, worker): f"{who}{what}_DC"
    for section, what in _pairs("hours=H persons=M persons_at_work=EM").items()
    for worker, who in _pairs("all=EMP employees=SAL self_employed=SELF").items()
}
_PRICES = _pairs("IO=V CP=V DIO=Y DCP=Y")


def _use(column):
    return {
        "industries": lambda: f"A{column.code}",
        "purposes": lambda: f"ACP{PURPOSES[column.code]}",
        "final_uses": lambda: FINAL_USES[column.code],
        "": lambda: {"industries": "AI00000", "total": "AA00000"}[column.code],
    }[column.section]()


def _empty(unit, **variables):
    return Table({name: {code: code for code in codes} for name, codes in variables.items()}, None, unit)


def naio_tables(sheets, rounded=False):
    """`sheets` are in 1000 DKK. StatBank has three decimals of a million, whole persons and 1000 hours."""
    years = sorted({str(sheet.year) for sheet in sheets})
    supplies = ["T", "TCA", *(f"T{code}" for code in INDUSTRIES)]
    rest = {"ANVENDELSE": USES, "PRISENHED": "VY", "Tid": years}
    tables = {"NAIO1F": _empty("m DKK", TILGANG1=["P1_BP", "P7AD2121", "D2121"], TILGANG2=supplies, **rest)}
    tables |= {name: _empty("m DKK", TILGANG1=rows.values(), **rest) for name, rows in ROWS.items()}
    branches = [f"V{code[1:]}" for code in supplies]
    tables["NAIO5F"] = _empty("-", SOCIO=SOCIO.values(), BRANCHE=branches, Tid=years)
    for table in tables.values():
        table.values = np.zeros([len(codes) for codes in table.variables.values()])
    for sheet in sheets:
        year = years.index(str(sheet.year))
        if sheet.sheet == "Employment":
            down = [branches.index(f"V{row.code}" if row.section else "V") for row in sheet.rows]
            for column, values in zip(sheet.columns, sheet.values.T, strict=True):
                kind = list(SOCIO).index((column.section, column.code))
                tables["NAIO5F"].values[kind, down, year] = values / (1000 if column.section == "hours" else 1)
            continue
        at = [USES.index(_use(column)) for column in sheet.columns], "VY".index(_PRICES[sheet.sheet]), year
        for row, values in zip(sheet.rows, np.nan_to_num(sheet.values) / 1000, strict=True):
            if row.section in ("domestic", "imports"):
                tables["NAIO1F"].values[int(row.section == "imports"), supplies.index(f"T{row.code}"), *at] = values
            else:
                (name,) = (name for name, rows in ROWS.items() if row.code in rows)
                tables[name].values[list(ROWS[name]).index(row.code), *at] = values
    tables["NAIO4F"].values[4, :, 0] = tables["NAIO3F"].values[2:5, :, 0].sum(axis=0)
    tables["NAIO3F"].values[2:5, :, 1] = np.nan
    for name, table in tables.items() if rounded else ():
        table.values = table.values.round(0 if name == "NAIO5F" else 3)
    return tables


def made_up_sheets(year):
    """Each delivery and each tax is 1000 + the year's last digit, in 1000 DKK. All the sums hold."""
    industries = [Heading("industries", code, "") for code in INDUSTRIES]
    rows = [one._replace(section=section) for section in ("domestic", "imports") for one in industries]
    rows += [Heading("other_imports", code, "") for code in list(ROWS["NAIO2F"])[1:]]
    rows += [Heading("primary", code, "") for code in ("product_taxes", "vat")]
    finals = [Heading("final_uses", code, "") for code in list(FINAL_USES)[1:]]
    columns = [*industries, *(Heading("purposes", code, "") for code in PURPOSES), *finals]
    cells = np.full((len(rows), len(columns)), 1000.0 + year % 10)
    purchases, output = cells.sum(axis=0), cells[0].sum() * (np.arange(len(columns)) < len(industries))
    added = (output - purchases) * (output > 0)
    for sheet, income in (("IO", "surplus"), ("DIO", "value_added")):
        values = np.vstack([cells, purchases, added, output])
        values = np.column_stack([values, values[:, : len(industries)].sum(axis=1), values.sum(axis=1)])
        below = [Heading("", "purchases", ""), Heading("primary", income, ""), Heading("", "output", "")]
        totals = [Heading("", "industries", ""), Heading("", "total", "")]
        yield PublishedTable(sheet, year, (*rows, *below), (*columns, *totals), values)
    persons = np.tile([500e3, 400e3, 100e3, *[500, 400, 100] * 2], (len(industries), 1))
    workers = tuple(Heading(*kind, "") for kind in SOCIO)
    values = np.vstack([persons, persons.sum(axis=0)])
    yield PublishedTable("Employment", year, (*industries, Heading("", "total", "")), workers, values)


def lengthened(sheets, first, last):
    """With made-up years at both ends, where every figure grows 1.5 per cent a year and every price 2 per cent."""
    years = sorted({sheet.year for sheet in sheets})
    for year in range(first, last + 1):
        known = min(max(year, years[0]), years[-1])
        own = {sheet.sheet: sheet for sheet in sheets if sheet.year == known}
        if year != known:
            growth = (1.015 * 1.02) ** (year - known)
            own = {name: replace(own[name], year=year, values=own[name].values * growth) for name in ("IO", "CP")} | {
                "Employment": replace(own["Employment"], year=year)
            }
            own |= {f"D{name}": _deflated(own[name], 1.02) for name in ("IO", "CP")}
        yield from (sheet for name, sheet in own.items() if year > first or _PRICES.get(name) != "Y")


def _deflated(sheet, price):
    incomes = [row.code in ("production_taxes", "wages", "surplus") for row in sheet.rows]
    rows = [row for row, is_income in zip(sheet.rows, incomes, strict=True) if not is_income]
    values = np.vstack([sheet.values[np.logical_not(incomes)], sheet.values[incomes].sum(axis=0)]) / price
    return replace(sheet, sheet=f"D{sheet.sheet}", rows=(*rows, Heading("primary", "value_added", "")), values=values)


def control_tables(bank):
    """NAN1 and OFF3 with the figures of a bank."""
    accounts = _pairs("B1GQK=Y P31S1MD=Cp P3S13D=Co P51GD=If P6D=E P7K=M")
    years = [str(year) for year in range(bank.span.first.year, bank.last_data.year + 1)]
    nan1 = _empty("-", TRANSAKT=accounts, PRISENHED=["V_M"], Tid=years)
    nan1.values = np.array([[bank[name][: len(years)] / 1000] for name in accounts.values()]).round(1)
    off3 = _empty("m DKK", UI=["1.17", "2.17"], SEKTOR=["TOTAL"], Tid=years)
    off3.values = np.array([[bank[name][: len(years)]] for name in ("Tfou", "Tfoi")]).round()
    return {"NAN1": nan1, "OFF3": off3}


def on_loopback(folder, server):
    """A new workspace of the template, in which every address is the server's."""
    create_workspace(folder, "denmark-statbank")
    path = folder / "adambank.toml"
    text = re.sub(r"https://[^/\s\"]+", server.url, path.read_text(encoding="utf-8"))
    path.write_text(text, encoding="utf-8")
    settings = Workspace(folder).settings
    sources = [*settings.sources.values(), *(control.source for control in settings.checks.controls.values())]
    assert all((source.url or "").startswith(server.url) for source in sources if source.is_fetched)
    return Workspace(folder)
