from adambank.model.evidence.evidence_file import read_evidence
from adambank.updating import update
from tests.model.estimation.economy import FILES, SETTINGS, G
from tests.pipelines.tiny import write

ASKING = {"adambank.toml": SETTINGS + '[estimation]\nindicators = { Spending = "2*g" }\n'}
SPENDING = [["Spending", 2 * G.min(), 2 * G.max(), 2 * G[-1], 2 * G[-1], 2 * G[-1]]]


def test_an_update_stores_the_evidence(tmp_path):
    update(write(tmp_path, FILES | ASKING))
    assert read_evidence(tmp_path, "1").tables[0].rows == SPENDING


def test_an_update_tells_why_it_has_no_evidence(tmp_path):
    outcome = update(write(tmp_path, FILES | {"adambank.toml": ASKING["adambank.toml"].replace("2*g", "2*h")}))
    assert [warning for warning in outcome.warnings if "no evidence" in warning and "h is not defined" in warning]
