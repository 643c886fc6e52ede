import sys

import pytest

from adambank.databank.errors import InputError
from adambank.databank.periods import Period
from adambank.databank.workspace import Workspace


def test_a_folder_with_no_settings_is_no_workspace(tmp_path):
    with pytest.raises(InputError, match=r"is not a workspace: it has no adambank\.toml"):
        Workspace(tmp_path)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_settings_read_the_same_however_notepad_saves_them(make_workspace, encoding):
    settings = make_workspace({"adambank.toml": 'Title = "Ærø"\r\nHORIZON = 2040\r\n'.encode(encoding)}).settings
    assert (settings.title, settings.horizon) == ("Ærø", Period.of(2040))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("# horizn = 1\nhorizn = 2040", r":2: horizn: there is no such setting \(did you mean horizon\?\)"),
        ("[checks]\n\ntolerence = 1", r":3: checks.tolerence: there is no such setting \(did you mean tolerance"),
        ("[chekcs]", r":1: chekcs: there is no such setting \(did you mean checks"),
        ('\nhorizon = "soon"', ":2: horizon: 'soon' is not a period"),
        ('[tables.a]\nrows = "[x]"', ":1: tables.a.columns: this setting is required"),
        ("[checks]\ntolerance = -1", ":2: checks.tolerance: the value should be greater than or equal to 0"),
        ("[checks]\ntolerance = 0,1\n", ":2: .*write numbers with a decimal point"),
        ("title = \u201cBank\u201d\n", ":1: .*use straight quotes"),
    ],
)
def test_a_wrong_setting_is_named_with_its_line(make_workspace, text, message):
    with pytest.raises(InputError, match=f"^adambank.toml{message}"):
        _ = make_workspace({"adambank.toml": text}).settings


def test_sets_are_lists_labels_or_expressions(make_workspace):
    text = """[sets]\ng = { a = "farms" }\nh = ["b"]\nall = 'X{g} "output of {}" + h'"""
    assert make_workspace({"adambank.toml": text}).sets["all"] == {"Xa": "output of farms", "b": "b"}


def test_source_patterns_ignore_case_subfolders_and_files_that_are_not_the_users(make_workspace):
    names = ["a.XLSX", "~$a.xlsx", ".b.xlsx", "c.xlsx.part", "controls/d.xlsx", "e [1].xlsx"]
    workspace = make_workspace({f"sources/{name}": "" for name in names})
    assert [path.name for path in workspace.source_files("*.xlsx")] == ["a.XLSX", "e [1].xlsx"]
    assert [path.name for path in workspace.source_files("e [1].xlsx")] == ["e [1].xlsx"]
    assert [path.name for path in workspace.source_files("controls/*")] == ["d.xlsx"]


@pytest.mark.skipif(sys.platform == "win32", reason="links need a privilege there")
def test_a_linked_folder_is_followed_and_a_broken_or_circular_link_is_an_error(make_workspace, tmp_path):
    workspace = make_workspace({"checks/a.frm": "", "sources/a.csv": "", "model/a.frm": ""})
    (tmp_path / "common").mkdir()
    (tmp_path / "common" / "b.frm").touch()
    (workspace.root / "checks" / "common").symlink_to(tmp_path / "common")
    (workspace.root / "sources" / "b.csv").symlink_to(tmp_path / "unmounted")
    (workspace.root / "model" / "again").symlink_to(workspace.root / "model")
    assert [workspace.name(path) for path in workspace.files("checks")] == ["checks/a.frm", "checks/common/b.frm"]
    with pytest.raises(InputError, match=r"^sources/b\.csv: this link points to .*unmounted, which is not there"):
        workspace.files("sources")
    with pytest.raises(InputError, match=r"^model/again: this link leads back"):
        workspace.files("model")
