import pytest


def test_init_copies_the_template_and_the_users_sources(cli, tmp_path):
    (tmp_path / "downloads" / "old").mkdir(parents=True)
    (tmp_path / "downloads" / "old" / "a.csv").write_text("period,x\n2000,1\n")
    assert cli("init", tmp_path / "ws", "--template", "empty", "--sources", tmp_path / "downloads").status == 0
    assert (tmp_path / "ws" / "sources" / "old" / "a.csv").read_text(encoding="utf-8") == "period,x\n2000,1\n"
    assert cli("check", "-w", tmp_path / "ws").status == 0


@pytest.mark.parametrize("command", ["init", "demo"])
def test_a_folder_with_files_in_it_is_left_alone(cli, tmp_path, command):
    (tmp_path / "notes.txt").write_text("mine")
    outcome = cli(command, tmp_path)
    assert (outcome.status, [path.name for path in tmp_path.iterdir()]) == (2, ["notes.txt"])
    assert "needs a new or empty folder" in outcome.err


@pytest.mark.parametrize("command", ["init", "demo"])
def test_no_workspace_is_made_among_the_files_that_another_reads(cli, make_workspace, command):
    root = make_workspace({}).root
    outcome = cli(command, root / "formulas" / "trial")
    assert (outcome.status, (root / "formulas").exists()) == (2, False)
    assert f"the workspace {root} reads the files here" in outcome.err


@pytest.mark.parametrize(
    ("options", "message"),
    [(("--template", "danmark"), "did you mean denmark?"), (("--sources", "nowhere"), "nowhere: there is no such")],
)
def test_a_wrong_option_makes_no_folder(cli, tmp_path, options, message):
    outcome = cli("init", tmp_path / "ws", *options)
    assert (outcome.status, (tmp_path / "ws").exists()) == (2, False)
    assert message in outcome.err
