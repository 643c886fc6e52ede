import math
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from adambank.databank.bank import Bank
from adambank.databank.errors import FailureError, InputError
from adambank.databank.periods import Period, Span
from adambank.model.definition.loading import parse_model
from adambank.model.solving.solver import Solver
from tests.model.small import KEYNES, KEYNES_BANK, M, solve


@pytest.mark.parametrize(
    ("text", "root"),
    [
        ("FRML _I x = 3*x - 10;", 5),
        ("FRML _I x = x - (exp(x) - 1e6);", math.log(1e6)),
        ("FRML _I x = x - (x - 40)/(1 + (x - 40)**2)**0.5;", 40),
        ("FRML _I x = x + log(1e-9/x);", 1e-9),
        ("FRML _I x = 0.8*x + 1e14;", 5e14),
        ("FRML _I x = 0.99999*x + 1;", 1e5),
        ("FRML _I x = 110 + (x - 100)**0.5 - 10**0.5;", 110),
        ("FRML _I x = 1e9*p; FRML _I p = 2 - (x/1e9)**3;", 1e9),
        ("FRML _I x = max(0, 2*y - 3); FRML _I y = 6 - x;", 3),
        ("FRML _I x = -((-x)**0.5) - 6;", -9),
        ("FRML _I x = 2e7 + log((x - 1e7)/1e7);", 2e7),
    ],
)
def test_newton_needs_no_start_and_no_tuning(text, root):
    assert solve(text, {"x": [M, M]}).value("x", 2001) == pytest.approx(root, rel=1e-6, abs=0)


@pytest.mark.parametrize("start", [0.5, 1, M])
def test_a_log_linear_equation_does_not_collapse_to_0(start):
    run = solve("FRML _I log(x) = 1.3*log(x) - 2.1;", {"x": [start, M]})
    assert run.value("x", 2001) == pytest.approx(math.exp(7))


def test_a_ratio_of_vanishing_variables_is_no_solution():
    text = "FRML _I x = 100*y**0.3; FRML _I y = 0.2*x/r; FRML _I r = 0.3*x/y + log(1 - u); FRML _I u = 0.5 - x/2000;"
    run = solve(text, {"x": [M, M]})
    x, y, r = (run.value(name, 2001) for name in "xyr")
    assert y * r / x == pytest.approx(0.2)


@pytest.mark.parametrize("right", ["0.5*x", "max(0, 0.5*x - 1)", "max(0, 0.5*x - 1)**0.5"])
def test_a_solution_may_be_0(right):
    assert solve(f"FRML _I x = {right};", {"x": [5, M]}).value("x", 2001) == pytest.approx(0, abs=1e-12)


def test_a_failure_shows_figures_near_the_bank_s():
    with pytest.raises(FailureError, match="in 2001 is 100, but gives 120"):
        solve("FRML _I c = y; FRML _I y = c + g;", {"c": [100, M], "y": [100, M], "g": [20, 20]})


def test_a_missing_input_points_to_its_unsolved_equation():
    with pytest.raises(InputError, match=r"its equation at m\.frm:2 is not solved, since the code price begins with P"):
        solve("FRML _I y = p;\nFRML price p = 2;", {"y": [1, M]})


def test_a_model_with_leads_does_not_read_stale_lags_of_a_t_equation():
    with pytest.raises(InputError, match="cannot read a lag of t"):
        solve("FRML _I y = 0.5*y[+1] + t[-1]; FRML T t = 0.25*y + 1;", {"t": [0, 0, 0]})


def test_a_balance_of_huge_flows_converges_as_far_as_rounding_allows():
    run = solve("FRML _I b = g - s; FRML _I s = g + 0.3*b - 1;", {"g": [1e9 / 3] * 2})
    assert run.value("b", 2001) == pytest.approx(1 / 1.3, abs=1e-6)


@pytest.mark.parametrize(
    "right", ["x + 1", "x**2 + 1", "exp(x)", "recode(x > 0, -1, 1)", "x + 1/x", "x + exp(-x)", "x - 1/x**2"]
)
def test_an_equation_with_no_solution_fails(right):
    with pytest.raises(FailureError, match=r"(?s)did not converge in 2001.*m.frm:1: x in 2001.*with x ="):
        solve(f"FRML _I x = {right};", {"x": [1, M]})


def test_a_bad_log_names_its_equation_and_inputs():
    with pytest.raises(
        FailureError, match=r"(?s)in 2002.*m.frm:2: a in 2002 gives nan: .* negative figure.*with g = -1"
    ):
        solve("FRML _I b = a;\nFRML _I a = log(g);", {"g": [1, 1, -1]})


def test_all_missing_inputs_are_named_before_the_solve():
    with pytest.raises(InputError) as error:
        solve("FRML _GJ y = y[-1] + gov + taxes;", {"y": [M] * 4, "gov": [1, 1, M, 1], "taxs": [1] * 4})
    assert str(error.value).splitlines()[1:] == [
        "  y in 2000, read at m.frm:1",
        "  gov in 2002, read at m.frm:1",
        "  taxes in 2001-2003, read at m.frm:1; the bank has no such series (did you mean taxs?)",
    ]


def test_gauss_seidel_needs_damping_where_it_overshoots():
    text, rows = "FRML _I x = 10 - y; FRML _I y = 1.5*x;", {"x": [1, M], "y": [1, M]}
    assert solve(text, rows, method="gauss-seidel").value("x", 2001) == pytest.approx(4)
    with pytest.raises(FailureError, match="more damping"):
        solve(text, rows, method="gauss-seidel", damping=0, max_iterations=50)


@pytest.mark.parametrize("weight", [0.3, 0.5, -3])
def test_a_block_with_hundreds_of_feedback_variables_is_solved(weight):
    size = 1000
    equations = [f"FRML _I x{n} = {weight}*(x{n - 1} + x{n + 1}) + 1;" for n in range(1, size + 1)]
    run = solve("".join(equations), {"x0": [0, 0], f"x{size + 1}": [0, 0]})
    expected = np.linalg.solve(np.eye(size) - weight * (np.eye(size, k=1) + np.eye(size, k=-1)), np.ones(size))
    assert [run.value(f"x{n}", 2001) for n in range(1, size + 1)] == pytest.approx(expected, rel=1e-6)


def test_leads_are_solved_backwards_from_the_terminal_condition():
    text, rows = "FRML _I p = 0.5*p[+1] + d;", {"p": [M, M, M, M, 10], "d": [0, 1, 1, 3, 0]}
    window = Span.parse(2001, 2003)
    assert solve(text, rows, window=window)["p"][1:4] == pytest.approx([3, 4, 6])
    assert solve(text, rows, window=window, terminal="bank")["p"][1:4] == pytest.approx([3.5, 5, 8])
    with pytest.raises(InputError, match="p in 2005"):
        solve(text, rows, terminal="bank")


def test_a_long_model_with_leads_and_lags_finds_the_stable_path():
    text = "FRML _I x = 0.4*x[-1] + 0.4*e; FRML _I e = exp(log(x[+1] + 5)) - 5; FRML T t = 2*x;"
    run = solve(text, {"x": [1] + [M] * 200})
    assert run["x"][1:11] == pytest.approx(0.5 ** np.arange(1, 11), abs=1e-9)  # 0.5 solves r = 0.4 + 0.4 r^2
    assert run.value("t", 2001) == pytest.approx(1)


def test_a_goal_can_be_met_in_a_model_with_leads():
    run = solve(
        "FRML _I p = 0.5*p[+1] + d;", {"p": [M, 7, M, M], "d": [1] * 4}, "goal p first first\nmeans d first first"
    )
    assert run["d"][1:] == pytest.approx([6, 1, 1])


def test_a_solver_can_start_later_in_its_window():
    solver = Solver(
        parse_model("FRML _I y = 2*y[-1];"), Bank.from_dict(2000, {"y": [1, 10, 100]}), Span.parse(2001, 2002)
    )
    assert list(solver.solve(first=Period.of(2002))[:, 0]) == [10, 20]


def test_a_solver_takes_other_paths_and_forgets_them():
    model, bank = parse_model(KEYNES), Bank.from_dict(2000, KEYNES_BANK)

    def output(shock):
        solver = Solver(model, bank, Span.parse(2001, 2002))
        first, shocked = solver.solve(), solver.solve({"Jc": solver.given("Jc") + shock})
        assert (solver.solve() == first).all()
        return shocked[0, model.column("y")]

    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(output, range(8))) == pytest.approx([100 + 2.5 * shock for shock in range(8)])


def test_a_heavy_weight_on_a_lead_that_is_held_constant_is_warned_of():
    text, rows = "FRML _I z = 0.99*z[+1] + 0.01*x;", {"z": [1] * 4, "x": [1, 1, 5, 1]}
    constant, bank = (solve(text, rows, window=Span.parse(2001, 2002), terminal=end) for end in ("constant", "bank"))
    assert (constant.value("z", 2002), bank.value("z", 2002)) == pytest.approx((5, 1.04))
    assert "weight of 0.990 on its own lead" in constant.notes[0]
    assert not bank.notes
    with pytest.raises(FailureError, match="use --terminal bank"):
        solve("FRML _I z = z[+1] + x;", rows, window=Span.parse(2001, 2002))


def test_a_long_solve_says_that_it_goes_on(monkeypatch, caplog):
    monkeypatch.setattr("adambank.model.solving.progress._SECONDS", 0)
    with caplog.at_level("INFO", "adambank.progress"):
        solve(KEYNES, KEYNES_BANK | {"g": [30] * 3})
    assert caplog.messages[0].startswith("Still solving 2001, after 0 s")


def test_a_run_without_lineage_has_the_same_figures():
    plain, full = solve(KEYNES, KEYNES_BANK, lineage=False), solve(KEYNES, KEYNES_BANK)
    np.testing.assert_array_equal(plain.values, full.values)
    assert plain.step_of("y", 2001) is None
