import numpy as np
import pytest

from adambank.databank.bank import Bank
from adambank.databank.errors import FailureError, InputError
from adambank.databank.periods import Span
from adambank.model.definition.loading import parse_model
from adambank.model.scenarios.experiments import run_experiment
from adambank.model.scenarios.scenario_file import parse_scenario
from adambank.model.solving.options import Options

# Y = 0.5*Y[-1] + 2*G, which rests at 400.
MODEL = "FRML _I Y = C + G; FRML _GJ_ C = 0.5*Y + 0.25*Y[-1]; FRML _I T = t0*Y**1.1;"
BANK = Bank.from_dict(2000, {"Y": [400] * 5, "C": [300] * 5, "G": [100] * 5, "t0": [0.1] * 5, "T": [70] * 5})
EFFECTS = np.tril(2 * 0.5 ** np.subtract.outer(np.arange(4), np.arange(4)))


def run(text):
    scenario = parse_scenario(text, "s.upd")
    return run_experiment(parse_model(MODEL), BANK, Span.parse(2001, 2004), Options(), scenario).run


@pytest.mark.parametrize("loss", ["(Y - 440)**2 + 3*(G - @G)**2", "Y*Y - 880*Y + 3*(G - @G)*(G - @G)"])
def test_a_linear_quadratic_problem_has_its_closed_form(loss):
    best = np.linalg.solve(EFFECTS.T @ EFFECTS + 3 * np.eye(4), EFFECTS.T @ np.full(4, 40))
    assert run(f"instrument G\nminimise {loss}")["G"][1:] - 100 == pytest.approx(best, rel=1e-5)


def test_with_as_many_instruments_as_targets_it_equals_goals_and_means():
    exact = run("Y * * = 440\nT * * = 90\ngoal Y T\nmeans G t0")
    best = run("instrument G\ninstrument t0\nminimise (Y - 440)**2\nminimise 1000 * (T - 90)**2")
    for name in ("G", "t0", "Y", "T"):
        assert best[name] == pytest.approx(exact[name], rel=1e-8)


@pytest.mark.parametrize("loss", ["(Y - 440)**2", "abs(Y - 440)**1.5"])
def test_a_limit_holds_and_is_named(loss):
    best = run(f"instrument G 2001 2002 >= 90 <= 115\nminimise {loss} in 2001 2002")
    assert best["G"] == pytest.approx([100, 115, 112.5, 100, 100], rel=1e-5)  # Y is 430, and then 215 + 2*112.5
    assert "s.upd:2: a limit holds G in 2001" in best.notes


def test_an_instrument_that_the_loss_does_not_feel_is_named_and_left_alone():
    best = run("instrument JC\nminimise (Y - 440)**2 in 2001 2003")
    assert best["JC"][1:] == pytest.approx([20, 10, 10, 0])
    assert "s.upd:2: the loss does not depend on JC in 2004" in best.notes


def test_a_loss_with_no_minimum_fails():
    with pytest.raises(FailureError, match="no minimum"):
        run("instrument G\nminimise -Y")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("instrument G", "s.upd:1: optimal control needs both"),
        ("instrument Y\nminimise Y", "s.upd:1: the model solves for Y"),
        ("instrument G\nminimise Yy**2", "s.upd:2: Yy is not defined"),
        ("instrument G >= 5 <= 1\nminimise Y", "s.upd:1: the instrument's lower limit"),
        ("instrument G > x\nminimise Y", "s.upd:1"),
        ("instrument G 2001 2009\nminimise Y**2", "s.upd:1: 2009 lies after"),
    ],
)
def test_a_faulty_line_is_named(text, message):
    with pytest.raises(InputError, match=message):
        run(text)
