"""Random banks in random layouts: each comes back exactly or is refused, and never differs."""

import csv
import io
import random

import pytest

from adambank.databank.errors import InputError
from adambank.databank.provenance import Status
from tests.databank.formats.reading import bank_from, figures_of, workbook

MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"]
SPELLINGS = {
    1: ["{y}", "{y}*", "{y}-12-31", "01.01.{y}"],
    4: [
        "{y}Q{p}",
        "{y}K{p}",
        "Q{p} {y}",
        "{y}-Q{p}",
        "{y} Q{p}",
        "{p}. kvartal {y}",
        "{y}0{p}",
        "{y}-{p}",
        "{y}-{m:02}-01",
    ],
    12: ["{y}M{p:02}", "{y}-{p:02}", "{name} {y}", "{y} {name}", "{y}{p:02}", "{p}/{y}", "28/{p}/{y}", "{name} 1, {y}"],
}
PARTS = {4: ["{p}", "Q{p}", "{p}. kvt."], 12: ["{p}", "{name}", "M{p:02}"]}
LAYOUTS = ("rows", "columns", "long", "rows, year apart", "columns, year apart", "long, year apart")
TABLES = 500


def spelled(form, per_year, ordinal):
    year, part = divmod(ordinal, per_year)
    return form.format(y=year, p=part + 1, m=part * 12 // per_year + 1, name=MONTHS[part])


class Table:
    """A random bank, and a way to write it. Where a figure has three decimals, the file's mark is stated."""

    def __init__(self, seed):
        self.random = pick = random.Random(seed)
        self.layout = pick.choice(LAYOUTS)
        self.per_year = pick.choice([4, 12] if "apart" in self.layout else [1, 4, 12])
        first = pick.randrange(1990 * self.per_year, 2024 * self.per_year)
        self.periods = list(range(first, first + pick.randint(2, 9)))[:: pick.choice([1, 1, -1])]
        self.names = pick.sample(["fY", "Cp", "rente", "U", "pcp", "x_1", "Total", "M1"], pick.randint(1, 3))
        self.separator = pick.choice([",", ";", "\t", "|", " ", "xlsx"] if seed % 10 == 0 else ",;\t| ")
        self.decimal, self.thousands = pick.choice([(".", ""), (",", ""), (".", ","), (",", "."), (",", " ")])
        self.digits, self.missing = pick.choice([0, 1, 2, 3]), pick.choice(["", "", "..", "NA", ":"])
        self.flagging = pick.choice(["", "", "{} p", "{}*", "{} (e)", "column"])
        low, high = pick.choice([(0, 30), (-50, 50), (1, 3e6), (1985, 2030)])
        cells = [(name, period) for name in self.names for period in self.periods]
        self.bank = {cell: round(pick.uniform(low, high), self.digits) + 0.0 for cell in cells if pick.random() < 0.9}
        self.bank |= {(name, self.periods[0]): float(high) for name in self.names}
        share = pick.choice([0.2, 1]) if self.flagging and (self.flagging != "column" or "long" in self.layout) else 0
        self.flagged = {cell for cell in self.bank if pick.random() < share and cell[1] != self.periods[0]}

    def figure(self, name, period):
        if (name, period) not in self.bank:
            return self.missing
        marks = str.maketrans({",": self.thousands, ".": self.decimal})
        text = f"{self.bank[name, period]:,.{self.digits}f}".translate(marks)
        return self.flagging.format(text) if (name, period) in self.flagged and self.flagging != "column" else text

    def times(self):
        """The headings of the one or two cells that give a period, and those cells for each period."""
        pick, per_year = self.random, self.per_year
        if "apart" not in self.layout:
            form = pick.choice(SPELLINGS[per_year])
            return [pick.choice(["period", "", "Dato", "When"])], [[spelled(form, per_year, p)] for p in self.periods]
        form, years = pick.choice(PARTS[per_year]), [period // per_year for period in self.periods]
        beside = pick.choice([[None] * len(years), [None, *years], [*years[1:], None]])  # on all, the first or the last
        shown = ["" if year == other else str(year) for year, other in zip(years, beside, strict=False)]
        titles = pick.choice([["År", "Kvartal" if per_year == 4 else "Måned"], ["Year", "Period"]])
        return titles, [[year, spelled(form, per_year, p)] for year, p in zip(shown, self.periods, strict=True)]

    def rows(self):
        pick, (titles, times) = self.random, self.times()
        pairs = list(zip(self.periods, times, strict=True))
        if self.layout.startswith("rows"):
            rows = [
                [pick.choice(["", "series"]) * (at == 0), *cells] for at, cells in enumerate(zip(*times, strict=True))
            ]
            rows += [[name, *(self.figure(name, period) for period in self.periods)] for name in self.names]
        elif self.layout.startswith("columns"):
            rows = [[*titles, *self.names]]
            rows += [[*time, *(self.figure(name, period) for name in self.names)] for period, time in pairs]
        else:
            flags = (
                [pick.choice(["flag", "Status", "Mark"][: 2 + bool(self.flagged)])] if self.flagging == "column" else []
            )
            rows = [[pick.choice(["series", "Konto"]), *titles, "value", *flags]]
            rows += [
                [name, *time, self.figure(name, period), *["p" * ((name, period) in self.flagged)] * len(flags)]
                for name in self.names
                for period, time in pairs
            ]
        above = pick.choice([[], [], [["Accounts, 2020 prices"], []], [["Table 3"]]])
        return above + rows + pick.choice([[], [], [[], ["Source: DST, 2024"]], [["* preliminary"]]])

    def read(self):
        rows = self.rows()
        is_in_doubt = self.digits == 3 or (self.digits == 0 and self.thousands)
        reading = {"decimal": self.decimal} if is_in_doubt else {}
        if self.separator == "xlsx":
            self.text = str(rows)
            return bank_from(workbook(Ark1=[[cell or None for cell in row] for row in rows]), "f.xlsx", **reading)
        text = io.StringIO()
        if self.separator == " ":  # an empty cell is left empty, as in a printed table
            for row in rows:
                print(*((f'"{cell}"' if " " in cell else cell).rjust(18) for cell in row), file=text)
        else:
            csv.writer(text, delimiter=self.separator).writerows(rows)
        self.text = text.getvalue()
        return bank_from(self.text, **reading)

    def expected(self, cells):
        form = {1: "{y}", 4: "{y}Q{p}", 12: "{y}M{p:02}"}[self.per_year]
        return {(name, spelled(form, self.per_year, period)): self.bank[name, period] for name, period in cells}


def comes_back(table):
    try:
        bank = table.read()
    except InputError:
        return False
    found = {(name, period): figure for name, own in figures_of(bank).items() for period, figure in own.items()}
    assert found == table.expected(table.bank), table.text
    rows, columns = (bank.status == Status.PRELIMINARY).nonzero()
    flagged = {(bank.names[row], str(bank.span[int(column)])) for row, column in zip(rows, columns, strict=True)}
    assert flagged == set(table.expected(table.flagged)), table.text
    return True


@pytest.mark.parametrize("first_seed", range(0, 4 * TABLES, TABLES))
def test_a_random_table_comes_back_exactly_or_is_refused(first_seed):
    read = [comes_back(Table(seed)) for seed in range(first_seed, first_seed + TABLES)]
    assert sum(read) > TABLES / 2  # refusing everything would be no reader
