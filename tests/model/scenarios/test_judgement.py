"""With C = 0.6*Y and Y = C + G, the model alone gives Y = 2.5*G. The data end in 2020."""

from dataclasses import replace

import pytest

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.periods import Period
from adambank.databank.provenance import Method, Status, Step
from adambank.model.definition.loading import require_model, solve_options
from adambank.model.scenarios.cases import Case
from adambank.model.scenarios.planned import planned_runs, run_scenario
from adambank.model.scenarios.scenario_file import parse_scenario
from tests.model.small import M

MODEL = "FRML _SJRD C = 0.6*Y; FRML _I Y = C + G; FRML _I W = W[-1] + Y - C;"
ROWS = {"C": [150, 160, M, M, M], "Y": [250, 260, M, M, M], "G": [100] * 5, "W": [0, 100, M, M, M]}
GOAL = "Y 2021 2023 = 300\ngoal Y\nmeans JRC"
SWITCH = "DC * * = 1\nZC * * = 200"


def bank_of(**rows):
    return replace(Bank.from_dict(2019, ROWS | rows), last_data=Period.of(2020))


@pytest.fixture
def run(make_workspace):
    def solve(name, judgement=None, bank=None, model=MODEL, settings="", **scenarios):
        judgement = {"a": judgement} if isinstance(judgement, str) else judgement or {}
        files = {f"judgement/{own}.upd": text for own, text in judgement.items()}
        files |= {f"scenarios/{own}.upd": text for own, text in scenarios.items()}
        workspace = make_workspace({"model/m.frm": model, "adambank.toml": settings, **files})
        return run_scenario(workspace, bank or bank_of(), name)

    return solve


@pytest.fixture
def case(make_workspace):
    def make(files, bank=None):
        workspace = make_workspace({"model/m.frm": MODEL, **files})
        return Case(require_model(workspace), bank or bank_of(), solve_options(workspace), workspace)

    return make


def ahead(run, name="Y"):
    return pytest.approx(list(run[name][2:]))


@pytest.mark.parametrize("judgement", [GOAL, SWITCH, "C * * = 200\nexogenise C", "JRC * * = 0.111111111111"])
def test_the_baseline_has_the_judgement_and_a_scenario_moves_freely_on_top(run, judgement):
    assert ahead(run("mechanical", judgement)) == [250] * 3
    assert ahead(run("baseline")) == [300] * 3
    assert ahead(run("more", more="G * * + 10")) == [330] * 3
    assert ahead(run("none", none="G * * + 0")) == [300] * 3


def test_a_workspace_without_judgement_has_no_mechanical_run(make_workspace):
    assert list(planned_runs(make_workspace({"model/m.frm": MODEL}), bank_of())) == ["baseline"]


def test_files_are_applied_in_order_of_name_and_a_moved_goal_is_noted(run):
    baseline = run("baseline", {"B": "G * * + 10", "a": GOAL, "c": "G 2023 2023 * 2"})
    assert ahead(baseline) == [330, 330, 660]
    assert baseline.notes[0].startswith("judgement/a.upd:2: a later file of judgement moves Y")


@pytest.mark.parametrize("model", ["FRML _I C = 0.6*Y;", "FRML _SJRD C = 0*Y;"])
def test_a_path_that_no_term_can_carry_stays_exogenised(run, model):
    more = run("more", "C * * = 200\nexogenise C", model=f"{model} FRML _I Y = C + G;", more="G * * + 10")
    assert ahead(more) == [310] * 3
    assert "stays exogenised" in more.notes[-1]


def test_a_switch_that_judgement_sets_is_off_in_the_baseline_and_a_scenario_can_set_it_again(run):
    assert ahead(run("baseline", SWITCH), "DC") == [0] * 3
    assert ahead(run("held", held="DC * * = 1\nG * * + 10")) == [310] * 3


def test_a_later_file_moves_a_switched_path_and_its_z(run):
    held = run("held", {"a": SWITCH, "b": "G * * + 10"}, held="DC * * = 1")
    assert ahead(held) == [330] * 3
    assert held.notes[0].startswith("judgement/a.upd: a later file of judgement moves C")
    assert len(held.notes) == 1


@pytest.mark.parametrize("model", ["FRML _S__D C = 0.6*Y;", "FRML _SJRD C = 0*Y;"])
def test_a_switch_stays_on_if_no_term_can_carry_its_path(run, model):
    more = run("more", SWITCH, model=f"{model} FRML _I Y = C + G;", more="G * * + 10")
    assert ahead(more) == [310] * 3
    assert "stays exogenised" in more.notes[-1]


def test_a_switch_that_the_bank_has_on_stays_on(run):
    bank = bank_of(DC=[0, 0, 1, 1, 1], ZC=[0, 0, 190, 190, 190])
    assert ahead(run("more", "ZC * * = 200", bank, more="G * * + 10")) == [310] * 3


@pytest.mark.parametrize(
    ("lines", "note"),
    [
        ("ZC * * = 1\nDC 2021 2021 = 1", "no effect in 2022-2023, since DC is 0"),
        ("JRC * * = 1\nDC 2021 2021 = 1", "no effect in 2021, since DC is 1"),
        ("JRC * * = 1\nexogenise C 2023 2023", "no effect in 2023, since C is exogenised"),
    ],
)
def test_an_update_of_a_term_that_is_not_in_force_gets_a_note(run, lines, note):
    assert run("s", s=lines).notes == (f"scenarios/s.upd:1: this shock has {note}",)


def test_a_loss_reads_the_baseline_and_not_the_scenario_that_it_builds_on(run):
    """Y = 3*G on the judgement, so equal weights on Y and G take back nine tenths of the shock."""
    loss = "after more\ninstrument G\nminimise (Y - @Y)**2 + (G - 110)**2"
    assert ahead(run("best", GOAL, more="G * * + 10", best=loss), "G") == [101] * 3


def test_judgement_may_minimise_a_loss_but_not_in_the_data(run):
    judgement, settings = "instrument G\nminimise (Y - 300)**2", "[model]\nsimulate_from = 2020"
    baseline = run("baseline", judgement, settings=settings)
    assert list(baseline["G"]) == pytest.approx([100, 100, 120, 120, 120])
    assert "judgement/a.upd:1: this line lapses in 2020, which has data: G is 100 in 2020" in baseline.notes
    assert ahead(run("more", more="G 2021 2023 + 10", settings=settings)) == [325] * 3


def test_an_equation_that_judgement_brings_back_can_be_dropped_again(run):
    given = {"bank": bank_of(C=[150, 160, 200, 200, 200]), "settings": "[model]\nexogenise = ['C']"}
    assert ahead(run("more", "endogenise C", more="G * * + 10", **given)) == [330] * 3
    assert ahead(run("held", held="G * * + 10\nexogenise C", **given)) == [310] * 3


@pytest.mark.parametrize("name", ["baseline", "s"])
def test_the_part_of_a_line_in_the_data_lapses_and_the_rest_stays(run, name):
    text = "Y 2020 2022 % 3 10 0\ngoal Y 2020 2022\nmeans JRC 2020 2022\nG first 2020 = 7"
    result = run(name, text) if name == "baseline" else run(name, s=text)
    assert list(result["Y"]) == pytest.approx([250, 260, 286, 286, 250])
    assert result.notes[0].endswith(
        ":1: this line lapses in 2020, which has data: Y was to grow by 3 per cent in 2020, and grew by 4.00"
    )
    assert result.notes[1].endswith("G was to be 7 in 2020, and is 100")
    assert len(result.notes) == 2  # the goal and the means lapse with their path


def test_an_assumed_outcome_is_not_passed_off_as_published(run):
    draft = bank_of().edit()
    draft.put("G", 1, 110.0, Status.ASSUMED, Step(Method.ASSUMPTION, "a guess"))
    [note] = run("baseline", "G 2020 2021 % 3", bank=draft.freeze()).notes
    assert note.endswith("and grew by 10.00 (assumed, not published)")


def test_a_goal_without_a_path_is_told_to_lapse_once(run):
    [note] = run("baseline", "goal Y 2020 2020\nmeans G 2020 2020").notes
    assert note.endswith(":1: this line lapses in 2020, which has data: Y is 260 in 2020")


def test_a_counterfactual_has_its_own_window_and_joins_the_judgement_after_the_data(run):
    result = run("s", GOAL, s="simulate 2020 2021\nG 2020 2021 + 10")
    assert list(result["Y"][1:3]) == pytest.approx([275, 330])
    assert "counterfactual in 2020" in result.notes[-1]


def test_a_line_may_give_a_lag_that_the_bank_lacks(run):
    baseline = run("baseline", "W 2020 2020 = 5", bank_of(W=[M] * 5))
    assert ahead(baseline, "W") == [105, 205, 305]


@pytest.mark.parametrize(
    ("scenario", "expected"),
    [("Y * * * 1.01\ngoal Y\nmeans G", 252.5), ("exogenise C\nG * * + 1", 251), ("DC * * = 1\nG * * + 1", 251)],
)
def test_a_scenario_starts_from_the_baseline_and_not_from_an_old_forecast(run, scenario, expected):
    old = bank_of(Y=[250, 260, 270, 280, 290], C=[150, 160, 170, 180, 190], ZC=[150, 160, 170, 180, 190])
    assert ahead(run("s", bank=old, s=scenario)) == [expected] * 3


def test_a_bank_file_s_old_forecast_is_pointed_out(case):
    old = Bank.from_dict(2019, ROWS | {"Y": [250, 260, 270, 280, 290]})
    run = case({}, old).experiment(parse_scenario("Y * * * 1.01\ngoal Y\nmeans G"), 2021, 2023).run
    assert "starts from the bank's Y, which differs" in run.notes[0]
    run = case({}, old).experiment(parse_scenario("goal Y\nmeans G"), 2021, 2023).run
    assert "Y is held at the bank's figures, which differ" in run.notes[0]


@pytest.mark.parametrize(("files", "income"), [({}, 250), ({"judgement/a.upd": GOAL}, 300)])
@pytest.mark.parametrize("wealth", [M, 7])
def test_a_later_window_takes_its_lags_from_the_baseline(case, files, income, wealth):
    run = case(files, bank_of(W=[0, 100, wealth, wealth, wealth])).experiment(parse_scenario(""), 2023).run
    assert (run.value("W", 2023), run.value("Y", 2023)) == pytest.approx((400, income))


def test_a_shorter_window_has_the_judgement_and_a_run_does_not_get_it_twice(case):
    first = case({"judgement/a.upd": "G 2021 2023 + 10"})
    run = first.experiment(parse_scenario(""), last=2021).run
    again = replace(first, bank=run).experiment(parse_scenario("")).run
    assert (run.value("Y", 2021), again.value("Y", 2021)) == pytest.approx((275, 275))


def test_a_scenario_builds_on_another_which_is_applied_once(run):
    scenarios = {"a": GOAL, "b": "after a\nG * * + 10", "c": "after A.upd\nafter b\nG * * * 2"}
    assert ahead(run("b", **scenarios)) == [330] * 3
    assert ahead(run("c")) == [660] * 3


def test_scenarios_in_turn_share_the_window_that_covers_their_own(run):
    result = run("b", a="simulate 2020 2021\nG * * + 10", b="after a\nsimulate 2021 2022\nY * * + 5\ngoal Y\nmeans G")
    assert list(result["Y"][1:4]) == pytest.approx([275, 280, 255])


@pytest.mark.parametrize(("names", "expected"), [("a b", 550), ("b a", 525), ("a a", 300), ("a c", 550), ("c", 550)])
def test_repeated_scenarios_are_applied_in_turn(case, names, expected):
    files = {"scenarios/a.upd": "G * * + 10", "scenarios/b.upd": "G * * * 2", "scenarios/c.upd": "after a\nG * * * 2"}
    opened = case(files)
    assert opened.experiment(opened.scenarios(names.split())).run.value("Y", 2021) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"s": "after t", "t": "after s"}, "scenarios/t.upd:1: .* in a circle: s after t after s"),
        ({"s": "after vta", "vat": ""}, r"scenarios/s.upd:1: there is no scenario vta \(did you mean vat"),
        ({"s": "", "judgement": "simulate 2021 2022"}, "judgement/a.upd:1: a file of judgement cannot choose"),
        ({"s": "", "judgement": "after s"}, "judgement/a.upd:1: the files of judgement are applied in the order"),
        ({"s": "", "judgement": "GG 2020 2020 = 1"}, "judgement/a.upd:1: GG is not defined"),
    ],
)
def test_a_wrong_line_is_refused(run, files, message):
    with pytest.raises(InputError, match=message):
        run("s", **files)


@pytest.mark.parametrize(
    ("line", "note"),
    [
        ("G 2023 2023 + 1", "the simulation of 2020-2022 does not read 2023"),
        ("G 2019 2019 + 1", "the simulation of 2020-2022 does not read 2019"),
        ("G 2019 2030 + 1", "no effect in 2019 and 2023-2030, outside the simulated periods, 2020-2022"),
        ("W 2019 2019 + 1", "acts only as a lag"),
        ("exogenise C 2022 2023", "no effect in 2023, outside the simulated periods"),
        ("C * * = 1\nexogenise C 2020 2021", "no effect in 2022, since C is solved for"),
    ],
)
def test_a_shock_outside_the_window_gets_a_note(run, line, note):
    assert note in run("s", s=f"simulate 2020 2022\n{line}").notes[0]


def test_an_exogenised_identity_that_no_longer_holds_is_named(run):
    [note] = run("s", s="Y 2022 2022 = 300\nexogenise Y 2022 2022").notes
    assert "scenarios/s.upd:2: Y is exogenised" in note and "in 2022 Y is 300, but the identity gives 280" in note
    assert run("s", s="exogenise Y").notes == ()
    assert run("s", s="C * * = 200\nexogenise C").notes == ()


@pytest.mark.parametrize(("method", "count"), [("newton", 0), ("gauss-seidel", 1)])
def test_gauss_seidel_says_that_it_does_not_go_by_the_marks_for_damping(run, method, count):
    baseline = run("baseline", model=MODEL.replace("_SJRD", "_SJRD_Z"), settings=f"[model]\nmethod = '{method}'")
    assert ahead(baseline) == [250] * 3
    assert sum("(Z or DAMP) in the code of C has no effect" in note for note in baseline.notes) == count


def test_a_file_is_advised_in_lines(run):
    [note] = run("s", s="C 2021 2022 + 1").notes
    assert note.endswith("add the line `exogenise C 2021 2022`, or shock its add-factor JRC instead")
