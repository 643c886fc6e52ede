import json
import subprocess
import sys

import pytest

from tests.databank.store.economy import ECONOMY, MODELLED, publish, revised


@pytest.fixture
def root(make_workspace):
    publish(make_workspace(MODELLED))
    return publish(make_workspace(revised(71))).root


def test_show_takes_wildcards_periods_vintages_and_runs(cli, root):
    def shown(*arguments):
        return cli("show", *arguments, "--format", "csv", "-w", root).out.split()

    assert shown("y", "c*", "--from", 2019) == ["period,Y,C", "2019,101.0,71.0", "2020,120.0,80.0"]
    assert shown("C", "--vintage", "previous", "--from", 2019, "--to", 2019) == ["period,C", "2019,70.0"]
    assert shown("G", "--run", "spending", "--from", 2022) == ["period,G", "2022,50.0"]
    assert shown("C", "--vintage", "all", "--to", 2019) == ["period,v1,v2", "2018,60.0,60.0", "2019,70.0,71.0"]
    assert shown("G", "--status", "--from", 2020, "--to", 2021)[1:] == [
        "G,2020,40.0,preliminary",
        "G,2021,40.0,projected",
    ]


def test_bad_arguments_get_one_clear_error(cli, root):
    for arguments, message in (
        (["Z*"], "no series matches Z*"),
        (["Y", "--vintage", "7"], "there is no vintage 7; give a number (2, 1)"),
        (["Y", "--run", "spendng"], "has no run spendng (did you mean spending?)"),
        (["Y", "--from", "2020", "--to", "2019"], "the first period, 2020, comes after the last"),
        (["Y", "--from", "2050"], "the bank covers 2018-2022"),
        (["Y", "C", "--vintage", "all"], "one series at a time"),
    ):
        outcome = cli("show", *arguments, "-w", root)
        assert (outcome.status, outcome.out) == (2, "")
        assert message in outcome.err


def test_reading_before_the_first_update_says_what_to_do_and_writes_nothing(cli, make_workspace, tmp_path):
    root = make_workspace(ECONOMY).root
    for command in (["show", "Y"], ["sql", "SELECT 1"], ["diff"], ["rollback"], ["approve", "1"]):
        assert "build one with `adambank update`" in cli(*command, "-w", root).err
    assert not (root / "bank").exists()
    assert "is not a workspace" in cli("show", "Y", "-w", tmp_path).err


def test_find_searches_descriptions(cli, root):
    found = json.loads(cli("find", "INCOME national", "--format", "json", "-w", root).out)
    assert found == [{"name": "Y", "description": "National income", "unit": "kroner"}]


def test_sql_prints_a_table(cli, root):
    outcome = cli("sql", "SELECT vintage, state, 1.5 AS x FROM vintages", "--format", "json", "-w", root)
    assert json.loads(outcome.out)[1] == {"vintage": 2, "state": "current", "x": 1.5}


def test_reading_imports_nothing_heavy(root):
    code = (
        "import sys; from adambank.cli import build_app\n"
        "for c in ('show Y', 'lineage Y --down', 'why Y 2019'): build_app()(c.split(), standalone_mode=False)\n"
        "sys.exit(' '.join({'pandas', 'pyarrow', 'scipy', 'dagster'} & set(sys.modules)) or None)"
    )
    result = subprocess.run([sys.executable, "-c", code], cwd=root, capture_output=True, check=False)
    assert result.returncode == 0, result.stderr
