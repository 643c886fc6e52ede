from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError, Place
from adambank.databank.findings import CheckResult, Finding
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import Input, Method, Origin, SeriesInfo, Status, Step
from adambank.databank.store.records import Address
from adambank.databank.store.snapshot import Snapshot, input_paths, take_snapshot
from adambank.databank.store.store import Store
from tests.databank.store.economy import ECONOMY, MODELLED, publish, revised

AWKWARD = 'Løn\'; DROP TABLE series; -- "=1" \0'


def sample(first="2019Q4"):
    start = Period.parse(first)
    draft = Bank.blank(Span(start, start + 2), [SeriesInfo("Empty")]).edit()
    draft.declare(SeriesInfo("fCø", AWKWARD, "kr.", "a book"))
    read = Step(Method.SOURCE, AWKWARD, Place("adambank.toml"))
    draft.put("fCø", slice(0, 2), [0.1 + 0.2, -1e-300], Status.FINAL, read, Origin("sources/a.xlsx", "Ark1", "C5:D9"))
    formula = Step(Method.FORMULA, "y = x", Place("f.frm", 3), (Input("fCø", -1), Input("y", 1)), "fCø[-1]")
    draft.put("y", slice(1, 3), [0.0, 2.0], Status.DERIVED, formula)
    draft.note(AWKWARD)
    return replace(draft.freeze(), last_final=start, last_data=start + 1)


def contents(bank):
    figures = [
        (repr(bank.value(name, at)), bank.status_of(name, at), bank.step_of(name, at))
        for name in bank.names
        for at in bank.span
    ]
    return bank.span, bank.series, bank.last_final, bank.last_data, bank.notes, bank.origins.tolist(), figures


@pytest.fixture
def store(tmp_path):
    store = Store(tmp_path / "it's a følder")
    store.release(store.add_vintage(sample(), (), Snapshot("a", ())).id)
    return store


@pytest.mark.parametrize("first", ["2019", "2019Q4", "2019M12"])
def test_a_vintage_gives_back_all_that_was_put_in(tmp_path, first):
    findings = (Finding(AWKWARD, "y", Period.parse(first), 0.5), Finding("bare"))
    checks = (CheckResult("sums", "Sums hold", True, 7), CheckResult("jumps", "", False, 2, findings))
    Store(tmp_path).add_vintage(sample(first), checks, Snapshot("a", ()))
    assert contents(Store(tmp_path).load(1)) == contents(sample(first))
    assert Store(tmp_path).checks(1) == checks


def test_named_series_come_in_the_order_asked_for(store):
    assert contents(store.load(names=["Y", "FCØ"])) == contents(sample().select(["y", "fCø"]))
    with pytest.raises(InputError, match=r"fCx is not defined \(did you mean fCø"):
        store.load(names=["fCx"])


def test_writing_in_a_loaded_bank_does_not_change_the_next_one(store):
    store.load().values[:] = 9
    assert contents(store.load()) == contents(sample())


def test_a_run_opens_whole_with_changed_added_and_removed_figures(store):
    bank = store.load()
    draft = bank.over(Span(bank.span.first - 1, bank.span.last + 1)).edit()
    solved = Step(Method.EQUATION, "y = 2*z", None, (Input("z"),), "2*z")
    draft.put("y", slice(2, 5), [0.0, np.nan, 4.0], Status.SIMULATED, solved)
    draft.put("z", 4, 2.0, Status.ASSUMED, Step(Method.UPDATE, "z = 2"))
    run = draft.freeze()
    store.add_run(1, "Moms/Up 1.5%", run, "m", "s", {"window": "2020"})
    assert contents(store.load(run="moms/up 1.5%")) == contents(run)
    assert contents(store.load(run="moms/up 1.5%", names=["z", "fCø"])) == contents(run.select(["z", "fCø"]))
    assert contents(store.load()) == contents(sample())
    (found,) = store.runs()
    assert (found.name, found.model_hash, found.scenario_hash) == ("Moms/Up 1.5%", "m", "s")
    assert found.settings == {"window": "2020"}


def test_a_rerun_is_a_new_file_and_the_old_one_still_opens(store):
    for value in (5.0, 6.0):
        draft = store.load().edit()
        draft.put("y", 2, value, Status.ASSUMED, Step(Method.UPDATE, "y"))
        store.add_run(1, "vat", draft.freeze())
    assert [run.serial for run in store.runs()] == [2]
    assert (store.load(run="vat")["y"][2], store.load(run="vat#1")["y"][2]) == (6, 5)
    assert store.address("1:vat") == store.address("vat") == Address(1, "vat")


def test_workers_add_runs_side_by_side(store):
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda name: Store(store.root).add_run(1, name, sample()), ["b", "a", "baseline", "a"]))
    assert [(run.name, run.serial) for run in store.runs()] == [("baseline", 1), ("a", 2), ("b", 1)]


def test_the_same_files_give_the_same_vintage(make_workspace):
    publish(make_workspace(ECONOMY))
    store = publish(make_workspace({}))
    assert store.numbers() == [1]
    assert len(store.log()) == 1


@pytest.mark.parametrize(
    ("edit", "counts"),
    [
        (revised(71), True),
        ({"formulas/more.frm": ""}, True),
        ({"model/cross.frm": ""}, True),
        ({"adambank.toml": ECONOMY["adambank.toml"].replace("2019", "2018")}, True),
        ({"adambank.toml": f"# ours\n{ECONOMY['adambank.toml']}[release]\napprovals = 2\n"}, False),
        ({"scenarios/vat.upd": "G 2020 2020 + 1"}, False),
        ({"README.md": "notes", "sources/~$accounts.xlsx": "", "bank/cache/x": ""}, False),
    ],
)
def test_only_what_can_change_the_bank_changes_the_fingerprint(make_workspace, edit, counts):
    before = take_snapshot(make_workspace(ECONOMY)).fingerprint
    assert (take_snapshot(make_workspace(edit)).fingerprint != before) is counts


def test_another_version_of_the_program_changes_the_fingerprint(make_workspace, monkeypatch):
    before = take_snapshot(make_workspace(ECONOMY)).fingerprint
    monkeypatch.setattr("adambank.databank.store.snapshot.program_version", lambda: "99")
    assert take_snapshot(make_workspace({})).fingerprint != before


def test_a_file_that_a_setting_names_counts_wherever_it_lies(make_workspace):
    workspace = make_workspace({"adambank.toml": 'a = {key = "keys/k.csv"}', "keys/k.csv": "", "keys/other.csv": ""})
    assert list(input_paths(workspace)) == ["adambank.toml", "keys/k.csv"]


def test_a_vintage_keeps_its_own_model_and_takes_todays_scenarios(make_workspace):
    store = publish(make_workspace(MODELLED))
    make_workspace({"model/cross.frm": "FRML _I Y = G;", "scenarios/spending.upd": "G 2021 2021 + 1"})
    with store.workspace_of(1) as workspace:
        assert (workspace.root / "model/cross.frm").read_text(encoding="utf-8") == MODELLED["model/cross.frm"]
        assert (workspace.root / "scenarios/spending.upd").read_text(encoding="utf-8") == "G 2021 2021 + 1"
