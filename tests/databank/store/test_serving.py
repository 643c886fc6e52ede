"""What is served is what was stored, and the advice in an error works."""

import re
import shutil

import duckdb
import pytest

from adambank.databank.store.database import UnreadableError
from adambank.databank.store.querying import query
from adambank.databank.store.shelf import hash_path
from adambank.pipelines.routine.stages import build_bank
from tests.databank.store.economy import ECONOMY, MODELLED, publish, revised


@pytest.fixture
def store(make_workspace):
    publish(make_workspace(ECONOMY))
    return publish(make_workspace(revised(76)))


def alter(path):
    with duckdb.connect(path) as connection:
        connection.execute("UPDATE observations SET value = value + 1")


@pytest.mark.parametrize("spoil", [alter, lambda path: shutil.copyfile(path.with_stem("1"), path)])
def test_an_altered_or_swapped_vintage_is_refused_by_all_that_read_it(store, cli, spoil):
    assert store.load().value("C", 2019) == 76
    spoil(store.vintage(2).path)
    for command in (("show", "C"), ("export", store.root / "out.csv"), ("report",), ("diff",), ("lineage", "C")):
        refused = cli(*command, "-w", store.root)
        assert (refused.status, "vintage 2 (bank/vintages/2.duckdb) is damaged" in refused.err) == (2, True), command
    assert "Left out: vintage 2 is damaged" in cli("show", "C", "--vintage", "all", "-w", store.root).err


def test_a_run_that_is_altered_swapped_or_from_another_vintage_is_refused(make_workspace):
    publish(make_workspace(MODELLED))
    store = publish(make_workspace(revised(76)))
    path = store.run(2, "spending").path
    whole = path.read_bytes()

    def refused():
        with pytest.raises(UnreadableError, match=r"run spending of vintage 2 .* is damaged"):
            store.load(run="spending", names=["Y"])
        left_out = []
        assert query(store, "SELECT run FROM runs WHERE vintage = 2", left_out.append)[1] == [("baseline",)]
        return left_out == ["Left out: run spending of vintage 2 is damaged."] and store.run(2, "spending").problem

    alter(path)
    assert refused()
    hash_path(path).unlink()  # as in a bank of the first release
    for other in (store.run(2, "baseline"), store.run(1, "spending")):
        shutil.copyfile(other.path, path)
        assert refused()
    path.write_bytes(whole)
    assert store.load(run="spending").value("Y", 2022) == pytest.approx(140)


@pytest.mark.parametrize("case", ["rolled back to", "behind a candidate", "earlier"])
def test_the_command_that_an_error_advises_works(store, make_workspace, cli, case):
    if case == "rolled back to":
        store.rollback()
    if case == "behind a candidate":
        publish(make_workspace(revised(77)), approvals=1)
    number = 1 if case == "earlier" else store.number()
    store.vintage(number).path.write_bytes(b"cut")
    (advised,) = re.findall("`adambank (.*?)`", cli("show", "C", "--vintage", number, "-w", store.root).err)
    assert cli(*advised.split(), "-w", store.root).status == 0
    assert store.load().value("C", 2019) == (77 if case == "behind a candidate" else 76)


def test_a_lost_log_is_reported_once_and_its_copy_is_used(store, cli):
    store.rollback()
    (store.folder / "current.json").unlink()
    shown = cli("show", "C", "--format", "csv", "-w", store.root)
    assert "2019,70.0" in shown.out
    assert shown.err.count("warning: bank/current.json is missing") == 1
    assert store.mend() == ["bank/current.json was missing, and is restored from bank/vintages/log.json"]
    assert store.mend() == []


def test_a_cache_entry_with_a_flipped_bit_or_another_files_content_is_parsed_again(make_workspace):
    build_bank(workspace := make_workspace(ECONOMY))
    (entry,) = (workspace.root / "bank/cache").iterdir()
    whole = entry.read_bytes()
    for position in (whole.index(b"PK\1\2") + 10, *range(0, len(whole), len(whole) // 20)):
        entry.write_bytes(whole[:position] + bytes([whole[position] ^ 0x41]) + whole[position + 1 :])
        assert build_bank(make_workspace({})).value("C", 2019) == 70
    build_bank(make_workspace(revised(76)))
    for other in entry.parent.iterdir():
        other.write_bytes(whole)
    assert build_bank(make_workspace({})).value("C", 2019) == 76


def test_an_error_that_ctrl_c_has_caused_gives_no_traceback(store, cli, monkeypatch):
    def interrupted(*_, **__):
        raise RuntimeError("Query interrupted") from KeyboardInterrupt()

    monkeypatch.setattr(type(store), "load", interrupted)
    stopped = cli("show", "C", "-w", store.root)
    assert (stopped.status, stopped.err) == (130, "")


@pytest.mark.parametrize(
    ("text", "seen", "opens_the_first"),
    [
        ("SELECT DISTINCT vintage FROM current_observations", [2], False),
        ("SELECT DISTINCT vintage FROM observations AS o WHERE name = 'C' AND o.vintage IN (2, 9)", [2], False),
        ("SELECT max(vintage) FROM log", [2], False),
        ("SELECT DISTINCT vintage FROM observations WHERE vintage = 2 OR name = 'C'", [2], True),
        ("SELECT DISTINCT vintage FROM series WHERE vintage = 2 AND name IN (SELECT name FROM lineage)", [2], True),
        ("SELECT DISTINCT vintage FROM query_table('series') WHERE vintage = 2", [2], True),
    ],
)
def test_a_query_opens_only_the_vintages_that_it_can_see(store, text, seen, opens_the_first):
    store.vintage(1).path.unlink()
    left_out = []
    assert [number for (number,) in query(store, text, left_out.append)[1]] == seen
    assert bool(left_out) == opens_the_first
