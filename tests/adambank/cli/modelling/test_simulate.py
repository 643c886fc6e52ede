import json
import re
import shlex

import pytest

from adambank.databank.formats.files import read_bank
from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from adambank.pipelines.routine.stages import build_bank
from tests.model.small import KEYNES

BANK = "period,c,y,g\n2000,80,100,20\n2001,84,104,20\n2002,,,20\n2003,,,20\n"


@pytest.fixture
def files(tmp_path):
    (tmp_path / "m.frm").write_text(KEYNES)
    (tmp_path / "b.csv").write_text(BANK)
    return "--model", tmp_path / "m.frm", "--bank", tmp_path / "b.csv"


@pytest.fixture
def root(make_workspace):
    settings = "last_data_year = 2001\n[report]\nkey_series = ['y']\n[model]\ncalibrate = ['J*']"
    files = {"sources/b.csv": BANK, "model/m.frm": KEYNES, "scenarios/more.upd": "g * * + 1"}
    workspace = make_workspace({"adambank.toml": settings, **files})
    store = Store(workspace.root)
    store.release(store.add_vintage(build_bank(workspace), [], take_snapshot(workspace)).id)
    return workspace.root


def test_the_result_file_holds_every_series_over_the_window(cli, files, tmp_path):
    result = cli(
        "simulate", *files, "--from", 2001, "--to", 2002, "--update", "g 2001 2002 + 1", "--out", tmp_path / "o.csv"
    )
    run = read_bank(tmp_path / "o.csv")
    assert (result.status, result.out, str(run.span)) == (0, "", "2001-2002")
    assert (run.names, run.value("y", 2001)) == (("c", "y", "g", "Jc", "Dc", "Zc"), pytest.approx(102.5))


def test_without_a_result_file_the_multipliers_are_printed(cli, files):
    lines = cli("simulate", *files, "--from", 2001, "--to", 2001, "--update", "g * * + 2").out.splitlines()
    assert [" ".join(line.split()) for line in lines] == [
        *("Difference from the baseline, in each series' own unit", "period c y", "2001 3.000 5.000", ""),
        *("Per cent from the baseline", "period c y", "2001 3.75 5.00"),
    ]


def test_a_workspace_gives_the_bank_the_model_the_window_and_the_key_series(cli, root):
    rows = json.loads(cli("simulate", "-w", root, "--scenario", "more", "--format", "json").out)
    assert [(row["series"], row["period"]) for row in rows] == [("y", "2002"), ("y", "2003")]
    assert (rows[0]["baseline"], rows[0]["difference"]) == pytest.approx((102.5, 2.5))


def test_goals_and_means_are_flags_too(cli, root):
    flags = ("--update", "y * * + 5", "--goal", "y", "--means", "g", "--show", "g", "--format", "json")
    assert json.loads(cli("simulate", "-w", root, *flags).out)[0]["difference"] == pytest.approx(2)


def test_a_failure_exits_with_1_and_writes_nothing(cli, files, tmp_path):
    (tmp_path / "m.frm").write_text("FRML _I y = y**2 + g;")
    result = cli("simulate", *files, "--from", 2001, "--to", 2002, "--out", tmp_path / "o.csv")
    assert (result.status, (tmp_path / "o.csv").exists()) == (1, False)
    assert "did not converge in 2001" in result.err
    assert "g = 20" in result.err


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ((), "--from and --to"),
        (("--from", 2001, "--to", 2004), "g in 2004"),
        (("--from", "2001Q1"), "the bank is annual"),
        (("--from", 2001, "--scenario", "none.upd"), "none.upd: there is no such scenario"),
        (("--from", 2001, "--show", "yy"), "yy is not defined"),
        (("--from", 2001, "--damping", 1), "below 1"),
        (("--from", 2001, "--update", "g + 1"), "the shock 'g + 1'"),
    ],
)
def test_bad_input_exits_with_2(cli, files, flags, message):
    result = cli("simulate", *files, *flags)
    assert (result.status, message in result.err) == (2, True)


def test_the_result_never_replaces_the_bank(cli, files):
    assert cli("simulate", *files, "--from", 2001, "--out", files[3]).status == 2
    assert files[3].read_text(encoding="utf-8") == BANK


def test_model_info_counts_the_parts(cli, root):
    counts = json.loads(cli("model", "info", "-w", root, "--format", "json").out)
    assert [counts[key] for key in ("equations", "exogenous", "prologue", "simultaneous", "epilogue")] == [
        2,
        4,
        0,
        2,
        0,
    ]


def test_residuals_are_listed_until_calibration_removes_them(cli, files, root):
    worst = json.loads(cli("model", "residuals", *files, "--format", "json").out)[0]
    assert (worst["equation"], worst["period"], worst["residual"]) == ("c", "2001", pytest.approx(1.6))
    assert "2001,1.59999" in cli("model", "residuals", "c", *files, "--format", "csv").out
    assert "2 equations hold" in cli("model", "residuals", "-w", root).err


@pytest.mark.parametrize(("name", "flags"), [("c", ["--exogenise"]), ("y", ["--goal", "--means"])])
@pytest.mark.parametrize("last", [2002, 2003])
def test_the_advice_on_a_shock_without_effect_works_when_followed(cli, files, name, flags, last):
    command = "simulate", *files, "--from", 2002, "--to", last, "--update", f"{name} 2002 2002 + 7", "--show", name
    advised = shlex.split(" ".join(re.findall("`(.*?)`", cli(*command).err)).replace("NAME", "g"))
    result = cli(*command, *advised)
    assert (advised[::2], result.err) == (flags, "")
    assert result.out.splitlines()[2].split() == ["2002", "7.000"]


def test_a_keyword_among_the_shocks_is_pointed_to_its_option(cli, files):
    assert "write `--exogenise c`" in cli("simulate", *files, "--update", "exogenise c").err


def test_the_fall_of_a_loss_is_no_warning(cli, files, tmp_path):
    (tmp_path / "s.upd").write_text("simulate 2001 2001\ninstrument g\nminimise (y - 110)**2")
    printed = cli("simulate", *files, "--scenario", tmp_path / "s.upd").err
    assert re.match("note: .* the loss falls from 100 to", printed)
    assert "warning" not in printed


def test_a_period_that_cannot_be_tested_is_named(cli, files):
    printed = cli("model", "residuals", *files, "--from", 2000, "--to", 2001).err
    assert "1 equation holds to within 1e-06, 1 does not" in printed
    assert "untested: c in 2000." in printed
