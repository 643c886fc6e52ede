"""The equations against the 1980 table, which was read from other pages of the report.

All prices are 1 in 1980, so a coefficient that is paired with the wrong price or use would not show in the
table as printed. The tests therefore also give each supplier a random price and each use a random size.
"""

import numpy as np
import pytest

from adambank.databank.formula.evaluator import evaluate

INDUSTRIES = "a e ng ne nf nn nb nm nt nk nq b qh qs qt qf qq h".split()  # noqa: SIM905
GOODS = "0 1 2 3k 3r 3q 5 6m 6q 7b 7y 7q 8".split()  # noqa: SIM905
NET_PRICES = {f"c{purpose}": f"pnc{purpose}" for purpose in "fniegbvhks"} | {
    **{f"e{kind}": f"pe{kind}" for kind in ("1", "2", "3", "5", "6", "7q", "8")},
    **{"e0": "pne0", "e7y": "pne7y", "im": "pnim", "ib": "pnib", "it": "pit", "xov": "pnxov"},
}
ROUNDING = 4


class SteadyState:
    """The model's variables as a table gives them, with no J-terms, no factors and every lag as this year."""

    def __init__(self, adam, table, prices):
        self.adam, self.prices = adam, prices
        self.cells = table.drop(index="total", columns="total").fillna(0)
        totals = table.loc["total"]
        self.values = {f"f{use}": total for use, total in totals.items()}
        self.values |= {f"p{supplier}": price for supplier, price in prices.items()}
        for (row, column), cell in table.drop(index="total", columns="total").stack().dropna().items():
            supplier, use = row.removeprefix("x"), column.removeprefix("x")
            self.values[f"a{supplier}{use}"] = cell / totals[column]
            self.values[{"il": f"fil{supplier}", "e": f"f{supplier}e"}.get(use, "")] = cell
        for column, cells in self.cells.items():
            self.values[f"asv{column.removeprefix('x')}"] = cells[["sim", "sip", "sig"]].sum() / totals[column]
            self.values |= {f"sip{column}": cells["sip"], f"sig{column}": cells["sig"]}
        self.values |= {"fyfqi": -self.cells.loc["xqf", "xqi"], "kfm3qx": 1, "fcd": 0}

    def read(self, name, _shift):
        name = name.lower()
        if name in self.values:
            return self.values[name]
        if name.startswith(("j", "tm", "dxm")):
            return 0
        return 1 if name.startswith("kp") else self.equation(name)

    def equation(self, name):
        return evaluate(self.adam.relation(name).fitted, self.read)

    def cost(self, column):
        return (self.cells.loc[list(self.prices), column] * list(self.prices.values())).sum()


def steady_state(adam, table, draw):
    suppliers = [row for row in table.index if row[0] in "xm"]
    return SteadyState(adam, table, dict(zip(suppliers, draw(len(suppliers)), strict=True)))


@pytest.fixture(scope="module")
def as_printed(adam, printed):
    return steady_state(adam, printed, np.ones)


@pytest.fixture(scope="module")
def shuffled(adam, printed):
    random = np.random.default_rng(1987)
    sizes = random.uniform(0.5, 2, printed.shape[1])
    return steady_state(adam, printed * sizes, lambda count: random.uniform(0.5, 2, count))


def imports_of(state, group):
    competing = group not in ("3k", "3r", "7b", "7y", "s", "t")
    return state.equation(f"fMl{group}") + state.equation(f"fMu{group}") if competing else state.equation(f"fM{group}")


@pytest.mark.parametrize("industry", [industry for industry in INDUSTRIES if industry != "e"])
def test_production_is_the_sum_of_the_table_s_row(as_printed, shuffled, printed, industry):
    row = f"x{industry}"
    assert as_printed.equation(f"f{row}") == pytest.approx(printed.loc[row, "total"], abs=ROUNDING)
    assert shuffled.equation(f"f{row}") == pytest.approx(shuffled.cells.loc[row].sum())


@pytest.mark.parametrize("group", [*GOODS, "s", "t"])
def test_imports_are_the_sum_of_the_table_s_row(as_printed, shuffled, printed, group):
    row = f"m{group}"
    assert imports_of(as_printed, group) == pytest.approx(printed.loc[row, "total"], abs=ROUNDING)
    assert imports_of(shuffled, group) == pytest.approx(shuffled.cells.loc[row].drop(["et", "eet"]).sum())


def test_public_consumption_is_the_output_that_is_not_sold(as_printed, printed):
    assert as_printed.equation("fCo") == pytest.approx(printed.loc["total", "co"], abs=ROUNDING)


@pytest.mark.parametrize("industry", INDUSTRIES)
def test_inputs_are_what_output_leaves_after_incomes(as_printed, printed, industry):
    column = printed[f"x{industry}"].fillna(0)
    inputs = column["total"] - column[["siq", "yw", "yr"]].sum()
    assert as_printed.equation(f"fXmx{industry}") == pytest.approx(inputs, abs=ROUNDING)
    assert as_printed.equation(f"Xmx{industry}") + column["sim"] == pytest.approx(inputs, abs=ROUNDING)


@pytest.mark.parametrize("industry", INDUSTRIES)
def test_each_input_is_costed_at_its_supplier_s_price(shuffled, industry):
    column = f"x{industry}"
    taxes = shuffled.cells.loc[["sip", "sig"], column].sum()
    assert shuffled.equation(f"Xmx{industry}") == pytest.approx(shuffled.cost(column) + taxes)


@pytest.mark.parametrize(("use", "price"), NET_PRICES.items())
def test_a_net_price_weighs_its_suppliers_prices(shuffled, use, price):
    assert shuffled.equation(price) * shuffled.values[f"f{use}"] == pytest.approx(shuffled.cost(use))
