"""The real workbooks, served in the API's codes by a loopback server that has StatBank's limit."""

import re
import subprocess
import sys

import numpy as np
import pytest

from adambank.databank.fetching.refresh import refresh
from adambank.databank.iotable.publications.editions import read_editions
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.model.estimation.coefficients import accept, accepted_coefficients
from adambank.model.estimation.proposing import propose_when_due
from adambank.pipelines.routine.stages import build_bank
from adambank.pipelines.routine.state import Update
from adambank.validation.subject import Subject
from adambank.validation.surprises import outside_controls
from tests.pipelines.hosting.test_serving import until
from tests.templates.denmark_statbank.replay import AMECO, control_tables, lengthened, naio_tables, on_loopback

pytestmark = pytest.mark.realdata


@pytest.fixture
def sheets(built):
    editions = read_editions(built("denmark")[0], "workbooks")
    return [sheet for edition in editions for sheet in edition.sheets.values()]


def test_the_replayed_workbooks_give_the_workbooks_bank_and_a_proposal(server, sheets, built, tmp_path):
    expected = built("denmark")[1]
    server.tables = naio_tables(sheets) | control_tables(expected)
    refresh(on_loopback(tmp_path / "dk", server))
    assert set(server.statuses) == {200, 404}  # AMECO is not served, as the workbooks' bank is built without it
    workspace = Workspace(tmp_path / "dk")
    bank = build_bank(workspace)
    assert (bank.names, bank.span, bank.last_final) == (expected.names, expected.span, expected.last_final)
    np.testing.assert_array_equal(bank.status, expected.status)
    np.testing.assert_allclose(bank.values, expected.values, rtol=1e-8, atol=1e-6)
    controls = outside_controls(Subject(workspace, bank))
    assert (controls.tested, controls.findings) == (6 * 36 + 2 * 27, [])

    before = accepted_coefficients(workspace)
    (warning,) = propose_when_due(workspace, bank)
    assert "were estimated on other data" in warning and "proposed in proposed_coefficients.frm" in warning
    assert accepted_coefficients(workspace) == before
    accept(workspace)
    assert propose_when_due(workspace, bank) == []


@pytest.mark.skipif(sys.platform == "win32", reason="stops it by a signal")
def test_a_new_stamp_ends_in_a_vintage_its_runs_and_a_report(server, sheets, shared, tmp_path):
    """The cells are rounded as StatBank's are, and the first year has no previous year's prices."""
    server.tables = naio_tables(list(lengthened(sheets, 1986, 2021)), rounded=True)
    server.files[AMECO] = (shared / "data/ameco/2023-spring/ameco0.zip").read_bytes()
    root = on_loopback(tmp_path / "dk", server).root
    with (root / "adambank.toml").open("a", encoding="utf-8") as settings:
        settings.write('\n[schedule]\nstatbank_seconds = 10\nsettle_seconds = 1\ncron = "0 3 29 2 *"\n')
    adambank, store = [sys.executable, "-m", "adambank"], Store(root)
    first = subprocess.run([*adambank, "update"], cwd=root, capture_output=True, encoding="utf-8", check=False)
    assert first.returncode == 0, first.stderr
    assert re.search(
        r"(?s)Fetching NAIO1F from StatBank \(1 of 9\).*New ones are proposed", first.stderr + first.stdout
    )
    server.tables["NAIO5F"].values[..., -1] *= 1.001
    server.tables["NAIO5F"].updated = "2025-06-30T08:00:00"
    server.requests.clear()
    with subprocess.Popen([*adambank, "ui", "--port", "0"], cwd=root, stdout=subprocess.DEVNULL) as daemon:
        try:
            until(lambda: store.current().id == 2 and len(store.runs(2)) == len(store.runs(1)), 600)
            until(lambda: not Update(root, print).report_is_due())
        finally:
            daemon.terminate()
    old, new = (store.load(vintage, lineage=False).value("Q", 2021) for vintage in (1, 2))
    assert new / old == pytest.approx(1.001)
    assert {request["table"] for request in server.data_requests} == {"NAIO5F"}
