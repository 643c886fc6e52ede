"""The guides, followed step by step as a reader would. The figures that are asserted here are worked out by hand."""

import shutil

import pytest

import adambank
from tests.manual.reader import DOCS, fits, follow, follow_in_python, requoted


@pytest.fixture
def read(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def guide(name):
        misquoted = follow(DOCS / "guides" / f"{name}.md")
        assert not misquoted, "\n".join(misquoted)

    return guide


def figures(bank, name, first, last):
    return bank.series(name, first, last).iloc[:, 0].tolist()


def test_an_unattended_bank_never_releases_a_wrong_delivery(read):
    read("unattended")
    workspace = adambank.Workspace()
    assert figures(workspace.bank(), "Y", 2023, 2024) == [153 + 51, 156 + 52]
    assert workspace.bank("previous").series("Y").iloc[-1, 0] == 153 + 51


def test_an_added_source_of_quarters_deflates_the_years(read):
    read("add-a-source")
    assert figures(adambank.Workspace().bank(), "fC", 2023, 2024) == pytest.approx([150 / 1.0, 156 / 1.04])


def test_a_revision_is_explained(read):
    read("explain-a-revision")
    workspace = adambank.Workspace()
    causes = workspace.bank().why("fY", 2024, workspace.bank("previous"), depth=1).to_frame()
    parts = causes.set_index("name")["contribution"]
    assert [parts["fY"], parts["Y"], parts["p"]] == pytest.approx(
        [262.6 / 1.04 - 260 / 1.05, 2.6 / 1.05, 250 - 260 / 1.05]
    )


def test_tables_are_published(read, updated, tmp_path):
    shutil.copytree(updated("maj87"), tmp_path / "outlook")  # spares the first build
    read("publish-tables")
    assert (tmp_path / "outlook" / "outlook.pdf").read_bytes().startswith(b"%PDF")


def test_a_model_of_your_own_runs_in_a_workspace(read):
    read("own-model")
    workspace = adambank.Workspace()
    assert figures(workspace.bank(run="baseline"), "Y", 2025, 2025) == pytest.approx([2 * (90 * 1.02 + 0.2 * 150)])
    assert list(workspace.simulation("spending").multipliers("Y")["Y"]) == pytest.approx([20, 24, 25.6])


def test_a_gekko_model_and_bank_run_as_they_are(read):
    read("from-gekko")
    assert figures(adambank.read_bank("run.gbk"), "Y", 2025, 2027) == pytest.approx([260, 264, 265.6])


def test_a_modelflow_model_runs_as_it_is(read):
    read("from-modelflow")
    assert follow_in_python(DOCS / "guides" / "from-modelflow.md") > 5


@pytest.mark.parametrize(
    ("shown", "new"),
    [
        ("Y 2024 = 3\n", "start\nY 2024 = 4 [final]\nend\n"),
        ("...\nY 2024 = 3 [final]\n...\n", "...\nY 2024 = 4 [final]\n...\n"),
        ("...\nY 2024 = 4\n...\n", "...\nY 2024 = 4 [final]\n...\n"),
        ("start\nY 2024 = 3 ...\nend\n", "start\nY 2024 = 4 ...\nend\n"),
    ],
)
def test_an_outdated_quote_is_noticed_and_can_be_rewritten(shown, new):
    printed = "start\nY 2024 = 4 [final]\nend\n"
    assert not fits(shown, printed)
    assert requoted(shown, printed) == new
    assert fits(new, printed)
