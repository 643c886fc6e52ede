"""The report tells what does not stand: a held candidate, a failed or outdated baseline, an altered file."""

import os

import pytest

from adambank.databank.errors import InputError
from adambank.databank.store.records import Address
from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.pipelines.routine.stages import build_bank
from adambank.report.writing import write_report
from tests.adambank.toyland import FILES, REVISION, publish, revised_toyland, write


def alter(path):
    """Changes the last byte, and keeps the file's size and time."""
    stat, content = path.stat(), path.read_bytes()
    path.chmod(0o644)
    path.write_bytes(content[:-1] + bytes([content[-1] ^ 1]))
    os.utime(path, ns=(stat.st_atime_ns, stat.st_mtime_ns))


def test_a_held_candidate_is_shown_with_its_reasons_in_both_reports(reader, tmp_path):
    write(publish(tmp_path, FILES), REVISION)
    store, workspace = Store(tmp_path), Workspace(tmp_path)
    store.release(store.add_vintage(build_bank(workspace), [], take_snapshot(workspace)).id, 0, ["<b>G</b> jumps"])
    assert reader.open(write_report(tmp_path), "series/Y").texts(".held b") == ["The newer vintage 2 is held."]
    assert reader.texts(".held li") == ["<b>G</b> jumps"]
    assert reader.open(write_report(tmp_path, "candidate")).texts(".held li") == ["<b>G</b> jumps"]
    assert "after it has been approved" in reader.texts("header .fault")[0]


def test_an_outdated_or_failed_baseline_is_named_on_every_tab(reader, tmp_path):
    write(publish(tmp_path, FILES), {"judgement/g.upd": "G * * + 1"})
    (fault,) = reader.open(write_report(tmp_path), "series/Y").texts(".fault")
    assert "before judgement/g.upd changed" in fault
    assert "2021" not in reader.rows("table.figures")
    publish(tmp_path, REVISION | {"judgement/g.upd": "Gx * * + 1"})
    assert "the run failed: judgement/g.upd:1" in reader.open(write_report(tmp_path), "checks").texts(".fault")[0]
    assert reader.open(write_report(tmp_path, 1), "series/Y").rows("table.figures")["2021"][0] == "110.000"


def test_nothing_is_served_from_a_file_that_has_been_altered_since_the_last_report(reader, tmp_path):
    store = Store(revised_toyland(tmp_path))
    write_report(tmp_path)
    alter(store.path(Address(1, "baseline")))
    alter(store.path(Address(2, "spending")))
    assert "run baseline of vintage 1" in reader.open(write_report(tmp_path)).texts(".fault")[0]
    assert "Forecast" not in reader.texts("nav a")
    assert "damaged" in reader.click("Scenarios").texts(".fault")[0]
    alter(store.path(Address(1)))
    assert reader.open(write_report(tmp_path), "changes").texts("h1") == ["Changes"]
    alter(store.path(Address(2)))
    with pytest.raises(InputError, match=r"vintage 2 .* damaged"):
        write_report(tmp_path)
