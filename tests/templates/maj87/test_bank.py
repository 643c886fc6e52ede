from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from adambank.databank.periods import Period, Span
from adambank.databank.provenance import Method, Status
from adambank.model.solving.simulation import simulate

CARRIED = [*range(1975, 1980), *range(1981, 1987)]


def growth(bank, name, year):
    return bank.value(name, year) / bank.value(name, 1980)


def test_gdp_in_1980_is_that_of_the_printed_table(bank):
    assert [bank.value(name, 1980) for name in ("Y", "fY")] == [373786, 373786]
    assert bank.value("Yw", 1980) + bank.value("Yr", 1980) + bank.value("Si", 1980) == 373786
    assert bank.status_of("Y", 1980) == Status.DERIVED


def test_the_eight_open_cells_are_assumed_and_the_rest_of_1980_is_final(bank):
    cells = [name for name in bank.names if name[0] == "f" and name.count("_") == 1 and not name.startswith("fuel")]
    not_final = {name: bank.status_of(name, 1980) for name in cells if bank.status_of(name, 1980) != Status.FINAL}
    expected = "fXo_Xqt fXo_Xqf fM7q_Xe fM7q_Xqt fM7q_Xov fMs_Xe fMs_Xqf fMs_Xov"
    assert not_final == dict.fromkeys(expected.split(), Status.ASSUMED)


def test_all_prices_are_1_in_1980(workspace, bank):
    groups = {"px": "sectors", "pc": "purposes", "pi": "investments", "pe": "exports", "pm": "imports"}
    prices = [f"{prefix}{element}" for prefix, name in groups.items() for element in workspace.sets[name]]
    assert [bank.value(price, 1980) for price in prices] == pytest.approx([1] * len(prices), abs=1e-12)


def test_the_net_prices_of_1980_are_the_constants_of_equation_632(bank):
    constants = {"b": 0.467752, "e": 0.715931, "f": 0.833212, "g": 0.470535, "h": 0.998333}
    constants |= {"i": 0.835350, "k": 0.922677, "n": 0.372328, "s": 0.871860, "v": 0.821248}
    assert {c: bank.value(f"pnc{c}", 1980) for c in constants} == pytest.approx(constants, abs=1e-4)


@pytest.mark.parametrize("year", CARRIED)
def test_the_other_years_are_carried_balanced_and_corrected(bank, year):
    pairs = {"fCo": "public_consumption_volume", "Im": "machinery_value", "fMv": "goods_imports_volume"}
    for name, indicator in (pairs | {"Yw": "compensation", "Si": "net_indirect_taxes"}).items():
        assert growth(bank, name, year) == pytest.approx(growth(bank, indicator, year))
    assert bank.step_of("fXa_Xnf", year).method == Method.BALANCING
    assert {bank.step_of(rate, year).method for rate in ("tpn", "btgf", "trb")} == {Method.TAX_CORRECTION}
    assert min(bank.status_of(name, year) for name in ("fY", "fXa", "aanf", "tpn")) >= Status.PRELIMINARY


def test_each_column_s_coefficients_add_up_to_1(workspace, bank):
    for use in workspace.sets["purchasers"]:
        names = [f"a{supplier}{use}" for supplier in (*workspace.sets["suppliers"], "yf")]
        sums = sum(bank[name][:12] for name in names if name in bank)
        volume = bank.value(f"fX{use}" if use in workspace.sets["buyers"] else f"f{use}", 1980)
        assert abs((sums[5] - 1) * volume) < 4.001, use
        assert np.delete(sums, 5) == pytest.approx(1, abs=1e-8), use


def test_the_first_guesses_are_the_leontief_contents_of_the_table(bank, printed):
    cells = printed.drop(index="total", columns="total").fillna(0)
    industries = [row for row in cells.index if row[0] == "x"]
    coefficients = cells[industries] / printed.loc["total", industries]
    groups = {"c": "cf cn ci ce cg cv ch ck cs xqi", "ev": "e0 e1 e2 e3 e5 e6 e7y e7q e8"}
    groups |= {use: use for use in ("cb", "co", "im", "ib", "es")}
    final = sum(cells[uses.split()].sum(axis=1) * bank.value(f"demand_{name}", 1986) for name, uses in groups.items())
    output = np.linalg.solve(np.eye(len(industries)) - coefficients.loc[industries], final[industries])
    needs = {row: need for row, need in (coefficients @ output + final).items() if f"need_{row}" in bank}
    assert len(needs) == 19 + 13
    assert {row: bank.value(f"need_{row}", 1986) for row in needs} == pytest.approx(needs, abs=6)


def test_the_price_correction_factors_are_1_in_1980_but_for_customs_duty(workspace, bank):
    """The table has duty by use, the model by good. No use bears more than 1 per cent of it."""
    factors = [f"kpx{j}" for j in workspace.sets["industries"]] + [f"kpnc{c}" for c in workspace.sets["taxed_purposes"]]
    assert [bank.value(name, 1980) for name in factors] == pytest.approx([1] * len(factors), abs=0.01)


@pytest.mark.parametrize("year", CARRIED)
def test_balances_and_totals_follow_their_sources(bank, year):
    assert bank.value("Enl", year) == pytest.approx(1000 * bank.value("current_account", year))
    parts = sum(bank.value(name, year) for name in ("Envt", "Tenf", "Tien", "Tenu"))
    assert parts == pytest.approx(bank.value("Enl", year))
    assert growth(bank, "Ev", year) == pytest.approx(growth(bank, "goods_exports_value", year))
    assert growth(bank, "Mv", year) == pytest.approx(growth(bank, "goods_imports_value", year))
    assert growth(bank, "pm3r", year) == pytest.approx(
        growth(bank, "oil_price", year) * growth(bank, "dollar_rate", year)
    )


def test_the_levels_of_1982_are_near_the_report_s_baseline(bank):
    printed = pd.read_csv(Path(__file__).with_name("baseline.csv")).query("year == 1982").set_index("variable")["value"]
    misses = {name for name, level in printed.items() if abs(bank.value(name, 1982) / level - 1) > 0.035}
    assert (len(printed), misses) == (20, {"Enl", "fIh", "fIl", "fIpm"})


def test_taxes_and_transfers_are_near_smec_iii_s(bank):
    printed = {("Tyd", 1978): 10500, ("Ty", 1978): 47200, ("Ssy", 1978): 67300, ("Ys", 1976): 164180}
    assert {key: bank.value(*key) for key in printed} == pytest.approx(printed, rel=0.01)


def test_the_wage_levels_are_those_of_the_price_equations(bank):
    printed = {"klnn": 1.3013, "klnm": 0.9284, "klqf": 0.8961, "klqq": 0.6546}
    assert {name: bank.value(name, 1982) for name in printed} == pytest.approx(printed, rel=0.01)


def test_fuel_prices_without_a_source_are_assumed_outside_1980(bank):
    for name in ("pm3k", "pm3q", "pxe", "pxng"):
        assert [bank.status_of(name, year) == Status.ASSUMED for year in (1979, 1980, 1981)] == [True, False, True]


def test_guesses_are_marked_as_assumed(bank):
    for name in ("Kh", "Qnma", "bys20", "Wzbg", "lna", "Ys", "Yd7", "Wpbnz", "Tfon", "Ul"):
        assert {bank.status_of(name, year) for year in range(1980, 1987)} == {Status.ASSUMED}, name


def test_every_variable_has_a_description_and_a_unit(bank, adam):
    assert [name for name in adam.names if not (bank.info(name).description and bank.info(name).unit)] == []


def test_no_figure_in_history_is_a_projection(bank):
    assert not (bank.status[:, :12] == Status.PROJECTED).any()


def test_simulating_1981_86_with_all_equations_reproduces_the_bank(workspace, bank, adam):
    assert not workspace.settings.model.exogenise
    run = simulate(adam, bank, Span(Period.of(1981), Period.of(1986)))
    for name in adam.endogenous:
        assert run.status_of(name, 1986) == Status.SIMULATED
        assert run[name][6:12] == pytest.approx(bank[name][6:12], rel=1e-8, abs=1e-7), name
