"""`checkout` and `prune`."""

import shutil
from pathlib import Path

import pytest

import adambank
from adambank.databank.store.keeping.checkout import check_out
from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.pipelines.routine.stages import build_bank
from adambank.pruning import prune
from tests.databank.store.economy import ECONOMY, FIGURES, MODELLED, publish, revised


@pytest.fixture
def store(make_workspace):
    publish(make_workspace(ECONOMY))
    return publish(make_workspace(revised(76)))


def contents(store):
    return {path: path.read_bytes() for path in store.folder.rglob("*") if path.is_file() and path.suffix != ".lock"}


def test_a_checkout_builds_the_vintage_again_bit_for_bit(store, make_workspace, tmp_path_factory, cli):
    publish(make_workspace({"formulas/income.frm": "FRML _I Y = C/3;"}))
    assert len(list(store.folder.glob("sources/[!.]*"))) == 2
    folder = tmp_path_factory.mktemp("checkout")
    assert cli("checkout", 1, folder, "-w", store.root).status == 0
    assert (folder / "sources/accounts.csv").read_text() == FIGURES
    assert take_snapshot(Workspace(folder)).fingerprint == store.vintage(1).fingerprint
    assert build_bank(Workspace(folder)).values.tobytes() == store.load(1).values.tobytes()
    assert "new or empty folder" in cli("checkout", 1, folder, "-w", store.root).err


def test_a_checkout_has_the_scenarios_that_the_runs_were_made_from(store, tmp_path_factory):
    texts = {"scenarios/more.upd": "G + 1\n", "../outside.upd": "G + 2\n"}
    store.add_run(1, "more", store.load(1), settings={"texts": texts})
    folder = check_out(store, 1, tmp_path_factory.mktemp("checkout") / "inner").folder
    assert {path.name: path.read_text() for path in folder.parent.rglob("*.upd")} == {"more.upd": "G + 1\n"}


def test_a_checkout_of_the_first_release_names_the_sources_that_were_not_kept(tmp_path, cli):
    shutil.unpack_archive(Path(__file__).parent / "format1.zip", tmp_path / "old")
    refused = cli("checkout", 1, tmp_path / "new", "-w", tmp_path / "old")
    assert (refused.status, "sources/accounts.csv: it was not kept" in refused.err) == (1, True)
    assert (tmp_path / "new/formulas/income.frm").is_file()


def test_a_damaged_copy_of_a_source_is_never_written_out_and_an_update_mends_it(store, make_workspace):
    for path in store.folder.glob("sources/[!.]*"):
        path.write_bytes(path.read_bytes().replace(b"2018,60", b"2018,61"))
    publish(make_workspace({}))
    make_workspace(revised(77))
    assert "damaged" in check_out(store, 1, store.root / "one").missing["sources/accounts.csv"]
    assert check_out(store, 2, store.root / "two").missing == {}


def test_prune_only_lists_until_it_is_told_to_remove(store, cli):
    for name in ("report-1/index.html", "report/data/run-0123456789abcdef.js", "vintages/.3.duckdb.0badf00d.tmp"):
        (store.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (store.folder / name).write_text("old")
    (store.folder / "report/index.html").write_text('"contents-0000000000000000.js"')
    (store.folder / "report/data/contents-0000000000000000.js").write_text('"run-1111111111111111.js"')
    (store.folder / "report/data/run-1111111111111111.js").write_text("loaded")
    before = contents(store)
    assert "Nothing was removed" in cli("prune", "-w", store.root).out
    assert contents(store) == before
    kinds = [item.kind for item in prune(store.root, remove=True)]
    assert kinds == ["cache entry", "report data", "report data", "leftover"]
    assert len(contents(store)) == len(before) - 4
    assert "nothing to remove" in cli("prune", "-w", store.root).out


def test_prune_removes_a_vintage_only_when_named_and_never_the_current(store, make_workspace, cli):
    assert "vintage 2 is current" in cli("prune", "--vintage", 1, "--vintage", 2, "--yes", "-w", store.root).err
    assert store.numbers() == [1, 2]
    store.rollback()
    assert cli("prune", "--vintage", 2, "--yes", "-w", store.root).status == 0
    assert (store.numbers(), store.previous()) == ([1], None)
    assert [path.read_text() for path in store.folder.glob("sources/[!.]*")] == [FIGURES]
    assert "has been removed" in cli("show", "C", "--vintage", 2, "-w", store.root).err
    assert [(v.id, v.state) for v in publish(make_workspace({})).vintages()] == [(1, "current"), (3, "candidate")]


def test_prune_keeps_the_newest_run_and_each_forecast(make_workspace):
    store = publish(make_workspace(MODELLED))
    for name, judgement in (("spending", "a"), ("baseline", "a"), ("baseline", "a")):
        store.add_run(1, name, store.load(), scenario_hash=judgement)
    prune(store.root, remove=True)
    assert {name: sorted(paths) for name, paths in store.run_paths(1).items()} == {"baseline": [1, 3], "spending": [2]}


def test_prune_leaves_what_it_cannot_judge(store, make_workspace):
    make_workspace({"formulas/income.frm": "FRML"})
    Store(store.root).vintage(1).path.unlink()
    notes = []
    assert prune(store.root, remove=True, note=notes.append) == []
    assert [note.split(",")[0] for note in notes] == ["All parsed files stay in the cache", "All kept sources stay"]


def test_the_api_checks_out_and_prunes(store, tmp_path_factory):
    workspace = adambank.Workspace(store.root)
    assert workspace.checkout("previous", tmp_path_factory.mktemp("checkout")).root.joinpath("pinned.txt").is_file()
    assert "bank/vintages/1.duckdb" in workspace.prune(1, remove=True)["name"].tolist()
    assert workspace.vintages().index.tolist() == [2]


def test_a_checkout_leaves_out_judgement_that_only_an_outdated_run_keeps(store, tmp_path_factory):
    old = {"judgement/dropped.upd": "G + 5\n", "scenarios/more.upd": "G + 1\n"}
    for name, texts in {"more": old, "baseline": {}, "other/baseline": {"judgement/other/a.upd": "G + 2\n"}}.items():
        store.add_run(1, name, store.load(1), settings={"texts": texts})
    folder = check_out(store, 1, tmp_path_factory.mktemp("checkout")).folder
    assert sorted(path.name for path in folder.rglob("*.upd")) == ["a.upd", "more.upd"]
