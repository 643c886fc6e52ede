import pandas as pd
import pytest
from matplotlib.figure import Figure

import adambank
from tests.adambank.toyland import FILES


def test_the_multiplier_is_two_however_the_scenario_is_given(toyland):
    model, bank = toyland.model(), toyland.bank()
    for simulation in (
        toyland.simulation("spending"),
        model.simulate(bank, scenario="spending"),
        model.simulate(bank, updates="G * * + 11", method="gauss-seidel"),
        model.simulate(bank, 2021, 2023, updates=["G * * + 5", "A * * + 6"]),
    ):
        assert simulation.multipliers("Y")["Y"].tolist() == pytest.approx([22] * 3)
        assert simulation.multipliers("Y", per_cent=True).loc["2023", "Y"] == pytest.approx(20)


def test_updates_may_name_goals_and_means(toyland):
    lines = ["simulate 2021 2022", "Y * * + 10", "goal Y", "means G"]
    simulation = toyland.model().simulate(toyland.bank(), updates=lines)
    assert simulation.multipliers("G")["G"].tolist() == pytest.approx([5, 5])


def test_why_splits_a_multiplier_by_its_equation(toyland):
    simulation = toyland.model().simulate(toyland.bank(), scenario="spending")
    parts = simulation.run.why("Y", 2021, simulation.baseline, depth=1).to_frame().set_index("name")["contribution"]
    assert parts.to_dict() == pytest.approx({"Y": 22, "C": 13.2, "G": 11, "M": -2.2})


def test_a_model_file_solves_on_a_frame_with_no_workspace(tmp_path):
    (tmp_path / "m.frm").write_text(FILES["model/toyland.frm"])
    model = adambank.read_model(tmp_path / "m.frm")
    bank = adambank.Bank.from_frame(pd.DataFrame({"A": [1], "G": [2], "Il": [3]}, [2020]))
    assert (model.endogenous, sorted(model.exogenous)) == (["Y", "C", "M"], ["A", "G", "Il"])
    assert model.equation("m") == "M = 0.1*Y"
    assert model.simulate(bank, 2020, 2020).run.series("Y").iloc[0, 0] == pytest.approx(12)


def test_a_faulty_update_names_its_line(toyland):
    with pytest.raises(adambank.InputError, match=r"updates:2: .*Gx"):
        toyland.model().simulate(toyland.bank(), updates=["G * * + 1", "Gx * * + 1"])


def test_multipliers_can_be_plotted(toyland):
    ax = toyland.simulation("spending").plot("Y", per_cent=True, ax=Figure().subplots())
    assert ax.lines[0].get_ydata() == pytest.approx([20] * 3)
    assert ax.get_ylabel() == "per cent from the baseline"
