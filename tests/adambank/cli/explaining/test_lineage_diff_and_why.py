import hashlib
import json

import pytest

from tests.databank.store.economy import MODELLED, publish, revised


@pytest.fixture
def root(make_workspace):
    publish(make_workspace(MODELLED))
    return publish(make_workspace(revised(71))).root


def test_lineage_goes_down_to_the_file_its_hash_and_its_line(cli, root):
    digest = hashlib.sha256((root / "sources/accounts.csv").read_bytes()).hexdigest()
    lines = cli("lineage", "y", 2019, "-w", root).out.splitlines()
    assert lines[:3] == [
        "Y 2019 = 101  [derived]  National income",
        "│ Y = C + G  (formulas/income.frm:2)",
        "├─ C 2019 = 71  [final]",
    ]
    assert "sources/accounts.csv, line 3" in lines[3] and digest[:12] in lines[3]
    tree = json.loads(cli("lineage", "y", 2019, "--format", "json", "-w", root).out)
    assert tree["inputs"][0]["origin"]["sha256"] == digest
    assert cli("lineage", "G", "--down", "--format", "mermaid", "-w", root).out.startswith("flowchart LR")


def test_lineage_of_a_year_that_only_a_run_has_points_to_the_run(cli, root):
    outcome = cli("lineage", "Y", 2022, "-w", root)
    assert "Y 2022 is missing" in outcome.out
    assert "--run baseline" in outcome.err


def test_diff_leads_with_a_revised_source_figure_that_its_list_leaves_out(cli, root):
    assert "Revised in the sources:\n  C in 2019: from 70 to 71\n" in cli("diff", "--top", 1, "-w", root).out
    assert "Revised in the sources" not in cli("diff", "-w", root).out


def test_diff_names_the_source_and_the_revisions(cli, root):
    assert cli("diff", "-w", root).out.splitlines()[:3] == [
        "From vintage 1 to vintage 2:",
        "  source changed: sources/accounts.csv",
        "3 figures revised, in 3 series.",
    ]
    found = json.loads(cli("diff", 2, 1, "--top", 1, "--format", "json", "-w", root).out)
    assert [(row["name"], row["old"], row["new"]) for row in found["revisions"]] == [("N", 202, 200)]
    assert cli("diff", "--absolute", 1.5, "--format", "csv", "-w", root).out.splitlines()[1].startswith("N,2019,200.0")
    assert cli("diff", "--sort", "relative", "--format", "csv", "-w", root).out.splitlines()[1].startswith("C,2019")
    assert "No figure is revised" in cli("diff", "--relative", 0.1, "-w", root).out


def test_why_follows_a_revision_to_its_source(cli, root):
    out = cli("why", "N", 2019, "-w", root).out
    assert "+2  N 2019: 200 -> 202" in out
    assert "Where it starts:\n  +2  C 2019  revised in sources/accounts.csv, line 3" in out


def test_why_splits_a_scenarios_multiplier(cli, root):
    cause = json.loads(cli("why", "Y", 2021, "--run", "spending", "--format", "json", "-w", root).out)
    assert (cause["from"]["run"], cause["contribution"]) == ("baseline", pytest.approx(20))
    assert {part["name"]: part["contribution"] for part in cause["parts"]} == pytest.approx({"C": 10, "G": 10})
