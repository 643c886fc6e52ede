import contextlib
import errno
import json
import os
import shutil
import subprocess
import sys
import threading
from pathlib import Path

import duckdb
import pytest

from adambank.databank.errors import FailureError
from adambank.databank.provenance import Method, Origin, Status
from adambank.databank.store.database import UnreadableError
from adambank.databank.store.querying import query
from adambank.databank.store.shelf import hash_path
from adambank.databank.store.store import Store
from tests.databank.store.economy import ECONOMY, MODELLED, publish, revised

FORMAT_1 = Path(__file__).parent / "format1.zip"


@pytest.fixture
def store(make_workspace):
    publish(make_workspace(ECONOMY))
    return publish(make_workspace(revised(71)))


@contextlib.contextmanager
def other_process(code, *arguments):
    """Runs until it prints a line, then waits for one."""
    command = [sys.executable, "-c", f"import sys\n{code}", *map(str, arguments)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8") as process:
        try:
            assert process.stdout.readline()
            yield process
        finally:
            process.kill()


def overwritten(content):
    return content[:12288] + bytes(len(content) - 12288)


def one_bit_flipped(content):
    return content[:-5000] + bytes([content[-5000] ^ 1]) + content[-4999:]


@pytest.mark.parametrize("damage", [lambda c: b"", lambda c: b"period,Y\n" * 999, lambda c: c[:20000], overwritten])
def test_a_damaged_vintage_is_named_and_the_others_open(store, damage):
    path = store.vintage(1).path
    path.write_bytes(damage(path.read_bytes()))
    with pytest.raises(UnreadableError, match=r"vintage 1 \(bank/vintages/1.duckdb\) is damaged"):
        store.load(1)
    with pytest.raises(UnreadableError, match="damaged"):
        store.rollback()
    assert [vintage.problem for vintage in store.vintages()] == ["damaged", None]
    assert store.load().value("C", 2019) == 71
    warnings = []
    assert query(store, "SELECT DISTINCT vintage FROM observations", warnings.append)[1] == [(2,)]
    assert warnings == ["Left out: vintage 1 is damaged."]


@pytest.mark.parametrize("lost", [False, True])
def test_the_next_update_replaces_a_current_vintage_that_is_damaged_or_lost(store, make_workspace, lost):
    path = store.vintage().path
    path.write_bytes(one_bit_flipped(path.read_bytes()))
    if lost:
        path.unlink()
    assert store.vintages()[1].problem == ("missing" if lost else "damaged")
    assert publish(make_workspace({})).current().id == 3
    assert store.load().value("C", 2019) == 71


def test_a_damaged_run_is_named_and_spoils_nothing_else(make_workspace):
    store = publish(make_workspace(MODELLED))
    store.run(1, "spending").path.write_bytes(b"cut")
    assert [(run.name, run.problem) for run in store.runs()] == [("baseline", None), ("spending", "damaged")]
    with pytest.raises(UnreadableError, match=r"run spending of vintage 1 .* is damaged"):
        store.load(run="spending")
    assert query(store, "SELECT run FROM runs")[1] == [("baseline",)]


def test_a_vintage_of_a_newer_format_is_named_and_the_others_open(store):
    with duckdb.connect(store.vintage(1).path) as connection:
        connection.execute("UPDATE format SET version = 2; DROP TABLE about")
    with pytest.raises(UnreadableError, match=r"vintage 1 .* is of a newer format \(2;.*Upgrade"):
        store.load(1)
    assert "newer format" in store.vintages()[0].problem
    assert store.load(2).value("C", 2019) == 71


def test_damage_deep_in_a_run_is_named_with_the_file_to_delete(make_workspace, cli):
    store = publish(make_workspace(MODELLED))
    path = store.run(1, "spending").path
    hash_path(path).unlink()  # the first release noted no hash
    with duckdb.connect(path, read_only=True) as connection:
        (block,) = connection.execute("SELECT max(block_id) FROM pragma_storage_info('observations')").fetchone()
    with path.open("r+b") as file:
        file.seek(3 * 4096 + block * 16384 + 100)
        file.write(b"damaged")
    listed = cli("vintages", "--runs", "-w", store.root)
    assert [line.split()[1] for line in listed.out.splitlines() if "damaged" in line] == ["spending"]
    assert "bank/runs/1/spending.1.duckdb is damaged" in listed.err
    with pytest.raises(UnreadableError, match=r"spending\.1\.duckdb\) is damaged"):
        query(store, "SELECT sum(value) FROM run_observations")


def test_with_a_damaged_pointer_vintages_open_by_number_and_a_rollback_mends_it(store):
    (store.folder / "current.json").write_text('{"format": 1, "cur')
    (store.folder / "vintages/log.json").unlink()
    with pytest.raises(UnreadableError, match=r"bank/current\.json, which names the current vintage, is damaged"):
        store.load()
    assert store.load(1).value("C", 2019) == 70
    with pytest.warns(UserWarning, match="the log is rebuilt"):
        assert store.rollback(2).id == store.current().id == 2
    assert [path.read_text(encoding="utf-8") for path in store.folder.glob("current.damaged-*")] == [
        '{"format": 1, "cur'
    ]


def test_a_pointer_of_a_newer_format_is_not_written_over(store):
    (store.folder / "current.json").write_text(json.dumps({"format": 2}))
    with pytest.raises(UnreadableError, match="newer format"):
        store.rollback(1)


@pytest.mark.parametrize("failing", ["vintages", "current.json"])
def test_a_failed_write_leaves_the_old_vintage_and_no_litter(store, make_workspace, monkeypatch, failing):
    replace = os.replace

    def full(source, target):
        if failing in Path(target).parts:
            raise OSError(errno.ENOSPC, "No space left on device")
        replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", full)
        with pytest.raises(OSError, match="cannot be written: No space left"):
            publish(make_workspace(revised(72)))
    assert store.current().id == 2
    assert not list(store.folder.rglob("*.tmp*"))
    assert publish(make_workspace({})).current().id == 3


@pytest.mark.skipif(sys.platform == "win32", reason="it limits the size of files")
@pytest.mark.parametrize("room", [0, 5000, 13_000, 30_000, 60_000])
def test_a_disk_that_fills_inside_duckdb_publishes_nothing(store, make_workspace, room):
    import resource

    workspace, limits = make_workspace(revised(72)), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (room, limits[1]))
    try:
        with pytest.raises(OSError, match="cannot be written"):
            publish(workspace)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert store.numbers() == [1, 2]
    assert publish(workspace).load().value("C", 2019) == 72


def test_a_switch_that_windows_refuses_for_a_moment_is_tried_again(store, monkeypatch):
    replace, refusals = os.replace, [PermissionError(), PermissionError()]

    def busy(source, target):
        if refusals:
            raise refusals.pop()
        replace(source, target)

    monkeypatch.setattr("adambank.databank.store.aside._PATIENCE", 60)
    monkeypatch.setattr(os, "replace", busy)
    assert store.rollback().id == store.current().id == 1


def test_what_a_killed_write_left_is_cleared_by_the_next(store, make_workspace):
    leftover = store.folder / "vintages" / ".3.duckdb.0badf00d.tmp"
    leftover.write_bytes(b"half")
    assert publish(make_workspace(revised(72))).numbers() == [1, 2, 3]
    assert not leftover.exists()


def test_a_second_update_is_told_who_holds_the_lock_and_gets_it_when_the_holder_is_killed(store):
    code = "from adambank.databank.store.store import Store\nwith Store(sys.argv[1]).lock(): print(flush=True); input()"
    with other_process(code, store.root) as holder:
        with pytest.raises(FailureError, match=r"held by .*\(process \d+ on .*\) since 20"), store.lock(timeout=0):
            pass
        assert store.rollback().id == store.current().id == 1
        told = []
        with store.lock(waiting=lambda text: (told.append(text), threading.Timer(0.1, holder.kill).start())):
            assert "another update is running" in told[0]


def test_a_reader_with_a_vintage_open_neither_blocks_nor_breaks(store, make_workspace):
    code = (
        "import duckdb\nc = duckdb.connect(sys.argv[1], read_only=True); print(flush=True); input()\n"
        "print(c.execute('SELECT value FROM observations JOIN series USING (series) "
        "WHERE name = ? AND period = 2019', ['C']).fetchone()[0])"
    )
    with other_process(code, store.vintage().path) as reader:
        assert publish(make_workspace(revised(72))).load().value("C", 2019) == 72
        assert store.rollback().id == 2
        assert reader.communicate("\n")[0].strip() == "71.0"


def test_the_committed_bank_of_format_1_opens(tmp_path):
    """Never write these files anew: they stand for the banks that users already have."""
    shutil.unpack_archive(FORMAT_1, tmp_path)
    store = Store(tmp_path)
    assert [(v.id, v.state, v.problem) for v in store.vintages()] == [(1, "earlier", None), (2, "current", None)]
    assert store.vintage(2).approved_by == ("keeper",)
    assert store.load(1)["Y"][:3].tolist() == [80, 100, 120]
    bank = store.load()
    assert (bank.value("N", 2019), bank.status_of("C", 2020)) == (202, Status.PRELIMINARY)
    assert bank.info("y").description == "National income"
    assert bank.step_of("Y", 2019).inputs == (("C", 0), ("G", 0))
    assert bank.origins[bank.row("C"), 1] == Origin("sources/accounts.csv", "", "line 3")
    assert all(check.passed for check in store.checks() if check.blocking) and store.checks()
    assert {file.name: file.content for file in store.files()}["model/cross.frm"].decode() == MODELLED[
        "model/cross.frm"
    ]
    run = store.load(run="spending")
    assert (run.value("Y", 2022), run.step_of("Y", 2022).method) == (pytest.approx(140), Method.EQUATION)
    text = "SELECT value FROM run_observations WHERE vintage = 2 AND run = 'spending' AND name = 'g' AND year = 2022"
    assert query(store, text)[1] == [(50,)]
