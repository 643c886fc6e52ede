"""Dagster's instance in folders with awkward names."""

import sys

import pytest

from adambank.pipelines.hosting.instance import opened_instance
from adambank.updating import update
from tests.pipelines.tiny import FILES, income, jobs, write

NAMES = ["bank [2026]", "my%20bank #1 {æ} 100% $x 'o'", *([] if sys.platform == "win32" else ["what?a=b*"])]


@pytest.mark.parametrize("name", NAMES)
def test_any_folder_name_gives_a_bank_and_a_history_with_telemetry_off(tmp_path, monkeypatch, cli, name):
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    monkeypatch.setenv("DAGSTER_DISABLE_TELEMETRY", "1")  # should the test fail, nothing is sent
    root = write(tmp_path / "banks" / name, FILES)
    update(root)
    assert income(root, "more") == pytest.approx(26)
    assert cli("sql", "SELECT count(*) FROM observations", "-w", root).status == 0
    assert jobs(root) == [("update", "SUCCESS"), ("write_report", "SUCCESS")]
    with opened_instance(root) as instance:
        assert instance.get_settings("telemetry") == {"enabled": False}
    assert [path.name for path in root.parent.iterdir()] == [name]
