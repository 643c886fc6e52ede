"""The main model and its calibrated bank, against the report.

With -s, the tests print the tables of docs/templates/smec3.md.
"""

import shutil
from collections import defaultdict

import numpy as np
import pytest

from adambank.databank.periods import Span
from adambank.databank.provenance import Status
from adambank.databank.workspace import Workspace
from adambank.model.definition.loading import require_model
from adambank.model.definition.ordering import structure_of, unlagged_reads
from adambank.model.scenarios.planned import run_scenario, scenario_files

WINDOW = Span.parse("1978", "1982")
# The two recursive blocks, as Bilag 5 lists them.
FIRST = """WB FG NQO FXH WBA FMV WBXH PMKT PRO WM QCA QRO PCOV QIO PIO QCOV NIH QIH QIBB QIM DPIL TIH NG TG DPRM PIL
DPRL DPRB PRBA PRL PRBB PRBM NB NCB TRBW KON PIH"""
LAST = "TBL FK DQB UB NEI FV NIB NIM W2 PIV DYSW W1 TKSW W3 W4 W5 FYD TRW TRFW TRPW FYDW FYDR"
# The components that the instruments move, with their prices.
HOME = {"FCA": "PCA", "FCOV": "PCOV", "FIO": "PIO", "FCOT": "PCOT", "FIBM": "PIM", "FIBB": "PIBB", "FJB": "PJB"}


def test_the_151_equations_fall_into_the_printed_blocks(workspace):
    model = require_model(workspace)
    structure = structure_of(unlagged_reads(model))
    assert (len(structure.prologue), len(structure.simultaneous), len(structure.epilogue)) == (37, 92, 22)
    assert {model.names[number] for number in structure.prologue} == set(FIRST.split())
    assert {model.names[number] for number in structure.epilogue} == set(LAST.split())


def test_the_equations_give_the_bank_that_the_data_formulas_made(workspace, bank, solve):
    baseline, _ = solve("main")
    for name in require_model(workspace).endogenous:
        assert baseline[name] == pytest.approx(bank.over(WINDOW)[name], rel=1e-8, abs=1e-7), name


@pytest.mark.parametrize(
    ("names", "rates"),
    [
        ("FCP", (3.6, 4.4)),
        ("FIH", (2.6, -2.4)),
        ("FIBM FIBB FIBA FIL", (7.3, 7.2)),
        ("FG FCOT FCOQ", (2.2, 2.0)),
        ("FEI FEL FEA FESF FET", (5.5, 7.9)),
        ("FM", (6.0, 6.1)),
        ("FX", (3.6, 4.2)),
        ("QB NQO NQR", (1.1, 2.2)),
    ],
)
def test_the_baseline_grows_as_in_table_vii_4(workspace, bank, names, rates):
    path = sum(run_scenario(workspace, bank)[name] for name in names.split())[-6:]
    assert 100 * (path[1:] / path[:-1] - 1) == pytest.approx([rates[0]] * 4 + [rates[1]])


def test_the_baseline_has_the_levels_of_may_1978(solve):
    baseline, _ = solve("main")
    levels = {"X": 325196, "FX": 75131, "FXB": 47621, "YD": 173419, "TTO": 46352, "E": 98911, "M": 101559, "QB": 1142}
    assert {name: baseline[name][0] for name in levels} == pytest.approx(levels, abs=0.5)


def test_figures_that_the_calibration_does_not_use_come_out_near_the_printed_ones(bank):
    assert bank.value("VRES", 1978) == pytest.approx(11000, rel=0.05)  # table III.1
    assert bank.value("YD", 1976) == pytest.approx(138130, rel=0.01)  # table IV.2


def test_no_calibrated_figure_is_shown_as_data(workspace, bank):
    assert "calibration" in workspace.settings.title
    for name in ("FX", "X", "FCA", "YD", "PCP", "FM", "CUK"):
        assert {bank.status_of(name, year) for year in range(1972, 1983)} <= {Status.ASSUMED, Status.PROJECTED}, name


def test_public_purchases_move_gdp_as_in_table_v_7(solve, printed):
    run, baseline = solve("main", "FCOV 1978 1982 + 100")
    table = printed["V.7"]["8"]
    for name, figures in table.items():
        effect = (run[name.lstrip("-")] - baseline[name.lstrip("-")]) * (-1 if name[0] == "-" else 1)
        print(f"| `{name}` |", *(f"{own:.1f} ({theirs:.1f}) |" for own, theirs in zip(effect, figures, strict=True)))
    effect = run["FX"] - baseline["FX"]
    assert effect[0] == pytest.approx(table["FX"][0], rel=0.10)
    assert effect[1:] == pytest.approx(table["FX"][1:], rel=0.25)


def effects(run, baseline):
    """As in tables V.1 and V.2: volumes in 1978 prices, and employment in persons."""

    def valued(volume, price):
        return (run[volume] - baseline[volume]) * baseline[price][0]

    demand = sum(valued(volume, price) for volume, price in HOME.items())
    balance = valued("FEI", "PEI") - valued("FMK", "PMK") - valued("FMIK", "PMIK")
    employment = 1000 * sum(run[name] - baseline[name] for name in ("QB", "NQO"))
    return {"demand": demand, "balance": balance, "GDP": demand + balance, "employment": employment}


def test_the_13_instruments_come_as_near_to_tables_v_1_and_v_2_as_the_manual_says(workspace, bank, printed):
    baseline, ratios = run_scenario(workspace, bank).over(WINDOW), defaultdict(list)
    for number, name in enumerate(scenario_files(workspace), 1):
        table = printed["V.1"][str(number)] | printed["V.2"][str(number)]
        moved = effects(run_scenario(workspace, bank, name).over(WINDOW), baseline)
        own = {variable: effect / abs(table["cost"][0]) for variable, effect in moved.items()}
        shown = (
            (own[variable][year], table[variable][year]) for variable in ("GDP", "employment") for year in (0, 1, 4)
        )
        print(f"| `{name}` |", *(f"{mine:.2f} ({theirs:.2f}) |" for mine, theirs in shown))
        for variable, multipliers in own.items():
            ratios[variable].append(multipliers / table[variable])
    assert np.shape(list(ratios.values())) == (4, 13, 5)
    assert np.min(list(ratios.values())) > 0  # every sign is right
    limits = [0.10, 0.25, 0.25, 0.25, 0.25]
    near = {variable: (np.abs(np.array(rows) - 1) <= limits).sum() for variable, rows in ratios.items()}
    assert near == {"demand": 58, "balance": 61, "GDP": 55, "employment": 41}


def test_the_switch_makes_wages_follow_prices_and_leaves_the_baseline(workspace, bank, tmp_path):
    root = shutil.copytree(workspace.root, tmp_path / "wages")
    settings = root / "adambank.toml"
    text = settings.read_text(encoding="utf-8")
    settings.write_text(text.replace("wage_equation = []", 'wage_equation = ["on"]'), encoding="utf-8")
    switched = Workspace(root)
    baseline, run = (run_scenario(switched, bank, name) for name in ("baseline", "02_vat"))
    assert baseline.over(WINDOW)["WB"] == pytest.approx(bank.over(WINDOW)["WB"])
    # Bilag 1, in the first year: three quarters of the rise in prices, and a quarter of that in unemployment.
    prices, unemployment = (run.value(name, 1978) - baseline.value(name, 1978) for name in ("PCP", "UB"))
    before = 0.75 * bank.value("PCP", 1977) + 0.25 * bank.value("PCP", 1976)
    rise = run.value("DWB", 1978) - baseline.value("DWB", 1978)
    assert rise == pytest.approx(0.75 * prices / before - 0.2193 * 0.25 * unemployment)
    assert rise > 0.005
