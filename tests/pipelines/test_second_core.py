import os

import pytest

from adambank.updating import update
from databank.workspace import Workspace
from model.estimation.evidence_file import read_evidence
from pipelines.routine import build_bank
from pipelines.second_core import second_core
from tests.model.estimation.economy import FILES, SETTINGS, G
from tests.pipelines.tiny import write

ASKING = {"adambank.toml": SETTINGS + '[estimation]\nindicators = { Spending = "2*g" }\n'}
SPENDING = [["Spending", 2 * G.min(), 2 * G.max(), 2 * G[-1], 2 * G[-1], 2 * G[-1]]]


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(os, "cpu_count", lambda: 2)


def test_the_second_core_gathers_the_evidence_on_the_bank_that_it_is_sent(tmp_path):
    workspace = Workspace(write(tmp_path, FILES | ASKING))
    with second_core(workspace, 0) as core:
        core.start_on_evidence(build_bank(workspace))
        assert core.evidence().tables[0].rows == SPENDING


def test_a_second_core_that_fails_or_is_sent_nothing_gives_no_evidence(tmp_path):
    workspace = Workspace(write(tmp_path, FILES | ASKING))
    bank = build_bank(workspace)
    with second_core(workspace, 0) as core:
        assert core.evidence() is None
    write(tmp_path, {"model/model.frm": "FRML _I y = ;"})
    with second_core(workspace, 0) as core:
        core.start_on_evidence(bank)
        assert core.evidence() is None


def test_no_process_is_started_for_little_work(tmp_path):
    with second_core(Workspace(write(tmp_path, FILES)), 1000) as core:
        assert core is None


@pytest.mark.parametrize("cores", [1, 2])
def test_an_update_stores_the_evidence_on_any_number_of_cores(tmp_path, monkeypatch, cores):
    monkeypatch.setattr(os, "cpu_count", lambda: cores)
    update(write(tmp_path, FILES | ASKING))
    assert read_evidence(tmp_path, "1").tables[0].rows == SPENDING


def test_a_fault_that_the_second_core_meets_is_told_by_the_update(tmp_path):
    outcome = update(write(tmp_path, FILES | {"adambank.toml": ASKING["adambank.toml"].replace("2*g", "2*h")}))
    assert [warning for warning in outcome.warnings if "no evidence" in warning and "h is not defined" in warning]
