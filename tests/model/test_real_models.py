"""Other people's models, from their own files. The expected paths are ModelFlow's and the Bank of Japan's."""

import gzip
import json
import re
import shutil
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

from adambank.databank.formats.files import read_bank
from adambank.databank.periods import Span
from adambank.databank.provenance import Status
from adambank.databank.store.store import Store
from adambank.model.calibration.factors import calibrate_terms
from adambank.model.calibration.residuals import largest_misses
from adambank.model.scenarios.cases import Case
from adambank.model.scenarios.multipliers import multipliers
from adambank.model.scenarios.scenario_file import parse_scenario
from adambank.model.solving.options import Options
from adambank.model.solving.simulation import simulate

pytestmark = pytest.mark.realdata
WINDOW = Span.parse(2020, 2025)


def error(run, expected):
    found = run.select(expected.names).over(expected.span).values
    return np.max(np.abs(found - expected.values) / np.maximum(1, np.abs(expected.values)))


def wiped(bank, names):
    values = bank.values.copy()
    values[[bank.row(name) for name in names], bank.span.positions(WINDOW.first)] = np.nan
    return replace(bank, values=values)


@pytest.fixture(scope="module")
def models(shared):
    return shared / "data" / "models"


@pytest.fixture(scope="module")
def smec(models):
    return Case.open(models, models / "smec-f19" / "SMEC_F19.frm", models / "smec-f19" / "SMEC_e19.xlsx")


def case_of(folder):
    return Case.open(folder, folder / "model.frm", folder / "bank.csv")


@pytest.mark.parametrize("method", ["newton", "gauss-seidel"])
@pytest.mark.parametrize("wipe", [False, True])
def test_smec_reproduces_its_bank_and_its_vat_multipliers(smec, wipe, method):
    case = replace(smec, bank=wiped(smec.bank, smec.model.endogenous if wipe else ()), options=Options(method=method))
    run, baseline, _ = case.experiment(parse_scenario("TG 2020 2025 + 0.01"), 2020, 2025)
    assert error(baseline, smec.bank.select(["FY"]).over(WINDOW)) < 1e-5
    moved = multipliers(run, baseline, ["FY", "PCP"], WINDOW, per_cent=True).values[:, [0, 2, 5]]
    np.testing.assert_allclose(moved, [[-0.1054, -0.1934, -0.1568], [0.5667, 0.4530, 0.1571]], atol=0.002)


def test_smec_s_codes_make_the_names_of_its_bank_and_its_equations_hold(smec):
    assert {name.lower() for name in smec.model.names} == {name.lower() for name in smec.bank.names}
    assert largest_misses(smec.model, smec.bank, WINDOW)[0].error < 1e-5


def test_calibration_finds_the_j_terms_that_gekko_left_in_smec_s_bank(smec):
    terms = [relation.j for relation in smec.model.relations if relation.j]
    bank = calibrate_terms(smec.model, wiped(smec.bank, terms), terms)
    assert error(bank, smec.bank.select(terms).over(WINDOW)) < 1e-8


@pytest.mark.parametrize(
    ("name", "shock", "first", "last"), [("qjem", "yen_depreciation", 2005, 2009), ("frbus", "policy_rate", 2020, 2025)]
)
def test_the_central_banks_models_match_modelflow(models, name, shock, first, last):
    case = case_of(models / name)
    run, baseline, _ = case.experiment(case.scenario(models / name / f"{shock}.upd"), first, last)
    assert error(baseline, read_bank(models / name / "expected_baseline.csv")) < 1e-7
    assert error(run, read_bank(models / name / f"expected_{shock}.csv")) < 1e-7


def test_goals_and_means_find_the_yen_depreciation_that_eviews_solved(models):
    case = case_of(models / "qjem")
    given = case.experiment(case.scenario(models / "qjem" / "yen_depreciation.upd"), 2005, 2009).run
    found, _, window = case.experiment(parse_scenario("FXYEN * * * 1.1\ngoal FXYEN\nmeans V_FXYEN"), 2005, 2009)
    eviews = read_bank(models / "qjem" / "eviews_yen_depreciation.csv")
    assert error(found, given.select(["V_FXYEN"]).over(window)) < 1e-7
    assert max(error(given, eviews), error(found, eviews), error(simulate(case.model, found, window), eviews)) < 1e-6


@pytest.mark.parametrize(
    ("country", "shock"),
    [
        ("pak", "PAKGGREVCO2?ER 2025 2100 = 30"),
        ("bol", "BOLNECONPRVTKN_A first first + 0.01"),
        ("irq", "IRQNECONPRVTKN_A first first + 0.01"),
        ("hrv", "HRVNECONPRVTKN_A first first + 0.01"),
    ],
)
def test_the_world_bank_s_models_match_modelflow_as_they_are_shipped(models, tmp_path, country, shock):
    file, folder = models / "mfmod" / f"{country}.pcim", models / "mfmod"
    (tmp_path / "expected.csv").write_bytes(gzip.decompress((folder / f"expected_{country}.csv.gz").read_bytes()))
    expected = read_bank(tmp_path / "expected.csv")
    run = Case.open(folder, file, file).experiment(parse_scenario(shock), expected.span.first, expected.span.last).run
    undetermined = re.compile(r"HRVGG(REV(PROD|OPRD|CRNT|TOTL)|BAL(CRNT|OVRL))CN_NS")  # a loop, and what reads it
    assert error(run, expected.select(name for name in expected.names if not undetermined.match(name))) < 1e-6
    loops = ["the model does not determine HRVGGREVPRODCN_NS, HRVGGREVOPRDCN_NS"] if country == "hrv" else []
    assert [note.split(", first in")[0] for note in run.notes] == loops


def test_frbus_with_leads_is_warned_of_the_constant_terminal_condition(models):
    case = Case.open(models, models / "frbus-mce" / "model.txt", models / "frbus-mce" / "bank.csv")
    window = Span.parse("2020Q1", "2021Q4")
    constant, bank = (simulate(case.model, case.bank, window, Options(terminal=end)) for end in ("constant", "bank"))
    assert (constant.value("rff", "2021Q4"), bank.value("rff", "2021Q4")) == pytest.approx((16.8, 3.7), abs=0.05)
    assert ("use --terminal bank" in constant.notes[0], bank.notes) == (True, ())


def test_adam_is_ordered_as_gekko_orders_it(models, cli):
    counts = json.loads(cli("model", "info", models / "adam-jul17x" / "jul17x.txt", "--format", "json").out)
    keys = ("equations", "exogenous", "prologue", "simultaneous", "epilogue")
    assert [counts[key] for key in keys] == [4124, 4624, 850, 1716, 1558]


def test_smec_runs_as_an_empty_workspace(models, smec, cli, tmp_path):
    """The steps of docs/guides/own-model.md, on a real model."""
    root = tmp_path / "smec"
    assert cli("init", root, "--template", "empty").status == 0
    for name, folder in (("SMEC_e19.xlsx", "sources"), ("SMEC_F19.frm", "model"), ("varlist.dat", "model")):
        shutil.copy(models / "smec-f19" / name, root / folder)
    (root / "adambank.toml").write_text("last_data_year = 2019")
    (root / "scenarios" / "vat.upd").write_text("TG first last + 0.01")
    subprocess.run([sys.executable, "-m", "adambank", "update", "-w", root], check=True, capture_output=True)
    baseline, vat = (Store(root).load(run=name) for name in ("baseline", "vat"))
    assert error(baseline, smec.bank.select(["FY"]).over(WINDOW)) < 1e-5
    assert baseline.status_of("FY", 2020) == Status.SIMULATED
    assert baseline.info("FY").description.startswith("BNP")
    assert multipliers(vat, baseline, ["FY"], WINDOW, per_cent=True)["FY"][0] == pytest.approx(-0.1054, abs=0.002)
