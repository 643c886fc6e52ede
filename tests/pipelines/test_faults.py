"""Kills, full disks and updates at once. Each victim is forked from this process, which has done the imports."""

import gc
import os
import random
import shutil
import signal
import sys
import time

import pytest

from adambank.cli import main
from adambank.databank.store.store import Store
from adambank.updating import update
from tests.pipelines.tiny import accounts, income, jobs, serials, write

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs fork")
FILE_EVENTS = ("open", "os.rename", "os.remove", "os.mkdir", "sqlite3.connect")


def start(root, prepare=lambda: None):
    """Runs `adambank update` in a child, after `prepare`. Gives a function that waits for its status and its output."""
    reading, writing = os.pipe()
    pid = os.fork()
    if pid == 0:
        status = 70
        try:
            gc.freeze()  # the garbage of earlier tests may wait for threads that a child does not have
            sys.dont_write_bytecode = True  # on a full disk, Python leaves a cut .pyc file that breaks later imports
            signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell's background job has it ignored
            signal.alarm(300)
            os.dup2(writing, 2)
            sys.stdout = sys.stderr = os.fdopen(writing, "w", buffering=1)
            prepare()
            main(["update", "-w", str(root)])
        except SystemExit as stop:
            status = stop.code or 0
        except BaseException:
            sys.__excepthook__(*sys.exc_info())
        finally:
            os._exit(status)
    os.close(writing)

    def finish():
        with os.fdopen(reading) as pipe:
            output = pipe.read()
        return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]), output

    return finish


def at_each_write(root, act):
    """Calls act(1), act(2) ... before each operation that changes something under bank/."""
    count = 0

    def hook(event, arguments):
        nonlocal count
        reads = event == "open" and not arguments[2] & (os.O_WRONLY | os.O_RDWR)
        if event in FILE_EVENTS and not reads and str(root / "bank") in str(arguments[0]):
            count += 1
            act(count)

    return lambda: sys.addaudithook(hook)


def kill_at_write(root, point):
    return at_each_write(root, lambda count: count == point and os.kill(os.getpid(), signal.SIGKILL))


def kill_after(seconds):
    """By CPU time, so also inside DuckDB and SQLite. Like SIGKILL, the signal lets the process do nothing more."""
    return lambda: signal.setitimer(signal.ITIMER_PROF, seconds)


def fill_disk_at_write(root, point, room):
    """From then on no file can grow beyond `room` bytes, whichever library writes it."""
    import resource

    return at_each_write(root, lambda count: count == point and resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))


def hold_lock_until_another_waits(sign):
    """Under load, one update could else be over before the other has begun."""

    def hook(event, arguments):
        if event == "open" and str(arguments[0]).endswith("update.holder") and not arguments[2] & os.O_WRONLY:
            sign.touch()
        while event == "sqlite3.connect" and not sign.exists():
            time.sleep(0.05)

    return lambda: sys.addaudithook(hook)


def revised(first_update, folder):
    return write(shutil.copytree(first_update, folder), {"sources/accounts.csv": accounts(15)})


@pytest.fixture(scope="module")
def length(first_update, tmp_path_factory):
    """How many writes and CPU seconds an update takes."""
    update(revised(first_update, tmp_path_factory.mktemp("warm") / "ws"))
    root = revised(first_update, tmp_path_factory.mktemp("count") / "ws")
    status, output = start(root, at_each_write(root, lambda count: print("write", count, time.process_time())))()
    assert status == 0, output
    _, writes, seconds = [line for line in output.splitlines() if line.startswith("write ")][-1].split()
    return int(writes), float(seconds)


def assert_whole_and_recovers(root):
    """The old vintage or the new is current, every file opens, and the next update finishes the work."""
    store = Store(root)
    assert [vintage.problem for vintage in store.vintages()] in ([None], [None, None])
    assert income(root, year=2002) == {1: 24, 2: 30}[store.current().id]
    assert not any(run.problem for run in store.runs())
    outcome = update(root)
    assert (outcome.current, store.numbers()) == (2, [1, 2])
    assert serials(root) == {"baseline": 1, "less": 1, "more": 1}
    assert income(root, "more") == pytest.approx(32)
    assert outcome.report.is_file()


@pytest.mark.parametrize("seed", range(50))
def test_a_killed_update_leaves_a_whole_vintage_and_needs_no_repair(first_update, length, tmp_path, seed):
    """Every other kill comes at a write, and the rest at a time. Each has its own 25th of the update."""
    (writes, seconds), share = length, (seed // 2 + random.Random(seed).random()) / 25
    for attempt in range(20):  # an update that is over before its time has come is tried again with less
        root = revised(first_update, tmp_path / str(attempt))
        kill = kill_at_write(root, 1 + int(share * writes)) if seed % 2 else kill_after(share * seconds)
        status, output = start(root, kill)()
        if status != 0:
            break
        share *= 0.9
    assert status in (-signal.SIGKILL, -signal.SIGPROF), output
    assert_whole_and_recovers(root)


def test_a_first_update_that_is_killed_while_dagsters_history_is_made_needs_no_repair(new):
    def kill(event, arguments):
        if event == "sqlite3.connect" and "schedules" in str(arguments[0]):
            os.kill(os.getpid(), signal.SIGKILL)

    assert start(new, lambda: sys.addaudithook(kill))()[0] == -signal.SIGKILL
    assert update(new).runs == ("baseline", "less", "more")


def test_a_killed_run_is_marked_as_failed_by_the_next(first_update, length, tmp_path):
    root = revised(first_update, tmp_path / "ws")
    start(root, kill_at_write(root, length[0] // 2))()
    assert jobs(root)[2] == ("update", "STARTED")
    update(root)
    assert jobs(root)[2] == ("update", "FAILURE")


@pytest.mark.parametrize("seed", range(8))
def test_a_full_disk_gives_one_message_and_leaves_a_whole_vintage(first_update, length, tmp_path, seed):
    root, chance = revised(first_update, tmp_path / "ws"), random.Random(seed)
    point = 1 + int((seed + chance.random()) / 8 * 0.95 * length[0])
    status, output = start(root, fill_disk_at_write(root, point, chance.choice([0, 20_000])))()
    assert status == 2, output
    assert output.splitlines()[-1].startswith("error: ")
    assert "Traceback" not in output and "Exception" not in output
    assert_whole_and_recovers(root)


def test_of_two_updates_at_once_one_waits_and_then_has_nothing_to_do(ws, length, tmp_path):
    write(ws, {"sources/accounts.csv": accounts(15)})
    both = [start(ws, hold_lock_until_another_waits(tmp_path / "waiting")) for _ in range(2)]
    (first_status, first), (second_status, second) = sorted((finish() for finish in both), key=lambda r: "Wait" in r[1])
    assert (first_status, second_status) == (0, 0)
    assert "Published vintage 2." in first
    assert "its lock is held by" in second and "No new vintage" in second
    assert serials(ws) == {"baseline": 1, "less": 1, "more": 1}


def test_ctrl_c_ends_an_update_quietly(first_update, length, tmp_path):
    root = revised(first_update, tmp_path / "ws")
    interrupt = at_each_write(root, lambda count: count == length[0] // 2 and os.kill(os.getpid(), signal.SIGINT))
    status, output = start(root, interrupt)()
    assert status == 130 and "Traceback" not in output, output
    assert_whole_and_recovers(root)
