"""Several models on one bank. With c = 0.6*y + 20 and y = c + g, a unit of g adds 2.5 to y."""

import pytest

import adambank
from adambank.databank.errors import InputError
from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.model.scenarios.several import all_runs
from adambank.pipelines.routine.runs import runs_of
from adambank.pipelines.routine.stages import build_bank
from adambank.pipelines.routine.standing import run_warnings
from tests.model.scenarios.three_models import FILES, SETTINGS


def published(workspace):
    store = Store(workspace.root)
    store.release(store.add_vintage(build_bank(workspace), [], take_snapshot(workspace)).id)
    return store


def simulate_due(store):
    with runs_of(store, store.number()) as runs:
        due = runs.due()
        for name in due:
            runs.simulate(name)
        return due, runs.failures()


@pytest.fixture
def store(make_workspace):
    store = published(make_workspace(FILES))
    assert simulate_due(store)[1] == {}
    return store


def figure(store, run, name):
    return pytest.approx(store.load(None, run).value(name, 2003))


def test_each_model_has_its_runs(store):
    assert (figure(store, "baseline", "y"), figure(store, "more", "y")) == (100, 102.5)
    assert (figure(store, "keen/baseline", "y"), figure(store, "keen/more", "y")) == (100, 105)  # c = 0.8*y
    assert (figure(store, "jobs/baseline", "q"), figure(store, "jobs/more", "q")) == (50, 51.25)  # q = y/2
    assert figure(store, "jobs/both", "q") == 105 / 4
    assert len(store.runs()) == 7
    assert store.run(None, "jobs/more").settings["baseline"] == "jobs/baseline"


def test_an_after_model_follows_an_edited_scenario_and_judgement(store):
    assert run_warnings(store, 1, "jobs/more") == run_warnings(store, 1, "jobs/both") == []
    (store.root / "scenarios/more.upd").write_text("g * * + 4")
    assert "made before scenarios/more.upd changed" in run_warnings(store, 1, "jobs/more")[0]
    assert sorted(simulate_due(store)[0]) == ["jobs/more", "keen/more", "more"]
    assert figure(store, "jobs/more", "q") == 55
    (store.root / "judgement").mkdir()
    (store.root / "judgement/g.upd").write_text("g * * + 2")
    assert run_warnings(store, 1, "jobs/both") != []
    assert simulate_due(store)[1] == {}
    assert [figure(store, f"jobs/{run}", "q") for run in ("mechanical", "baseline", "both")] == [50, 52.5, 110 / 4]
    assert [warning for run in store.runs() for warning in run_warnings(store, 1, run.name)] == []


def test_a_run_that_an_after_model_reads_is_made_first(store):
    (store.root / "scenarios/more.upd").write_text("g * * + 4")
    with runs_of(store, 1) as runs:
        assert runs.simulate("jobs/more").value("q", 2003) == pytest.approx(55)


def test_a_run_that_fails_takes_only_its_readers_with_it(store):
    (store.root / "scenarios/more.upd").write_text("nonsense * * + 4")
    _, failures = simulate_due(store)
    assert sorted(failures) == ["jobs/more", "keen/more", "more"]
    assert failures["jobs/more"] == failures["more"]


def test_the_commands_take_a_models_name(store, cli):
    def last_figure(*arguments):
        outcome = cli(*arguments, "--format", "csv", "-w", store.root)
        assert (outcome.status, "warning" in outcome.err) == (0, False), outcome.err
        return outcome.out.splitlines()[-1].split(",")

    assert float(last_figure("show", "q", "--run", "jobs/more")[-1]) == pytest.approx(51.25)
    for changes in (("--scenario", "more"), ("--update", "g * * + 1")):
        assert last_figure("simulate", "--model", "JOBS", *changes)[0] == "q"
        assert float(last_figure("simulate", "--model", "jobs", *changes)[4]) == pytest.approx(1.25)
    assert float(last_figure("simulate", "--model", "keen", "--scenario", "more", "--show", "y")[4]) == pytest.approx(5)
    assert '"equations": 1,' in cli("model", "info", "jobs", "--format", "json", "-w", store.root).out
    assert "no model job (did you mean jobs?)" in cli("simulate", "--model", "job", "-w", store.root).err


def test_the_api_takes_a_models_name(store):
    workspace = adambank.Workspace(store.root)
    assert sorted(workspace.models()) == ["jobs", "keen"]
    assert workspace.simulation("jobs/more").multipliers("q").iloc[-1, 0] == pytest.approx(1.25)
    jobs = workspace.model("jobs")
    assert jobs.simulate(workspace.bank(), updates="g * * + 2").multipliers("q").iloc[-1, 0] == pytest.approx(2.5)
    assert jobs.simulate(workspace.bank(run="more")).run.series("q").iloc[-1, 0] == pytest.approx(51.25)


def test_each_model_is_calibrated_and_has_its_inputs_projected(make_workspace):
    bank = build_bank(make_workspace(FILES))
    assert (bank.value("output", 2001), bank.value("output", 2003)) == (2, 2)
    assert str(bank.status_of("y", 2003)) == "missing"  # jobs reads it, but from the main model's run


def test_folders_that_no_setting_names_are_as_in_a_workspace_with_one_model(make_workspace):
    workspace = make_workspace(FILES | {"adambank.toml": "horizon = 2003"})
    bank = build_bank(workspace)
    assert list(all_runs(workspace, bank)) == ["baseline", "both", "more"]
    assert any("nothing reads models/jobs/jobs.frm" in note for note in bank.notes)


def test_an_after_model_can_read_another(make_workspace):
    files = {"adambank.toml": f'{SETTINGS}[models.pay]\nafter = "jobs"', "models/pay/pay.frm": "FRML _I w = 3*q;"}
    store = published(make_workspace(FILES | files))
    assert simulate_due(store)[1] == {}
    assert (figure(store, "pay/more", "w"), figure(store, "pay/both", "w")) == (153.75, 78.75)
    pay = adambank.Workspace(store.root).model("pay")
    run = pay.simulate(adambank.Workspace(store.root).bank(), updates=["g * * + 2", "output * * = 4"]).run
    assert run.series("w").iloc[-1, 0] == pytest.approx(78.75)


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("[models.other]", r"adambank.toml:8: the model other has no equations; put its .frm file in models/other/"),
        ("[models.main]", r"adambank.toml:8: a model needs a name of its own"),
        ("[models.Jobs]", r"a model needs a name of its own"),
        ('[models."a/b"]', r"a model needs a name of its own"),
        ('[models.pay]\nafter = "job"', r"adambank.toml:9: there is no model job \(did you mean jobs\?\)"),
        ('[models.a]\nafter = "b"\n[models.b]\nbased_on = "a"', r"models cannot build on each other in a circle"),
        (
            '[models.late]\nbased_on = "main"\nsimulate_to = 2009',
            r"adambank.toml:10: cannot simulate from 2002 to 2009",
        ),
    ],
)
def test_a_faulty_setting_is_named(make_workspace, more, message):
    root = make_workspace(FILES | {"adambank.toml": SETTINGS + more}).root
    with pytest.raises(InputError, match=message):
        build_bank(Workspace(root))
