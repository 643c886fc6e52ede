"""The solver gives the right answer, or says that it has none, whatever the variables' units."""

import random

import numpy as np
import pytest

from adambank.databank.errors import FailureError
from tests.model.small import M, solve

SCALES = [1e-12, 1e-3, 1, 1e12]
METHODS = ["newton", "gauss-seidel"]
# Each is 1 where a and b are, and no steeper than they are, in levels or in logs.
TERMS = ["{a}", "{a}**0.5*{b}**0.3", "exp(0.7*log({a}))", "2*{a}/(1 + {a})", "max({a}, 0.9)", "min({a}, 0.5*{b} + 0.6)"]


def planted(seed):
    """A contraction in u = x/solution, so u = 1 is its one positive solution. Gives the text, a start and that."""
    draw = random.Random(seed)
    size = draw.randint(1, 7)
    solution = [10 ** draw.uniform(-12, 12) for _ in range(size)]
    equations = []
    for number, own in enumerate(solution):
        weights = [draw.uniform(0.05, 0.3) for _ in range(3)]
        units = ([f"(x{n}/{solution[n]!r})" for n in draw.choices(range(size), k=2)] for _ in weights)
        terms = [f"{w!r}*{draw.choice(TERMS).format(a=a, b=b)}" for w, (a, b) in zip(weights, units, strict=True)]
        right = f"{' + '.join(terms)} + {1 - sum(weights)!r}"
        forms = [f"x{number} = {own!r}*({right})", f"x{number}___RES = x{number}/{own!r} - ({right})"]
        equations.append(f"FRML _I {forms[draw.random() < 0.1]};")
    starts = [lambda own: own * draw.uniform(0.5, 2), lambda own: M, lambda own: 10 ** draw.uniform(-12, 12)]
    return "\n".join(equations), {f"x{n}": [starts[seed % 3](own), M] for n, own in enumerate(solution)}, solution


def test_a_planted_solution_is_found_at_any_scale_or_the_solve_fails():
    failed = []
    for seed in range(90):
        text, rows, solution = planted(seed)
        try:
            run = solve(text, rows)
        except FailureError:
            failed.append(seed)
            continue
        found = [run.value(name, 2001) for name in rows]
        assert min(found) < 0 or found == pytest.approx(solution, rel=1e-8, abs=0), seed
        assert not run.notes, seed
    assert all(seed % 3 for seed in failed)  # none that starts near its solution
    assert len(failed) <= 9  # or a solver that always fails would pass


@pytest.mark.parametrize("method", METHODS)
def test_a_tiny_level_is_solved_relative_to_its_own_size(method):
    text = "FRML _I log(y) = 0.5*log(y) + log(g); FRML _I v = 1/y;"
    run = solve(text, {"g": [1e-6, 2e-6, 3e-6], "y": [1e-12, M, M]}, method=method)
    assert run["v"][1:] == pytest.approx([1 / 4e-12, 1 / 9e-12], rel=1e-9)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("gap", [1e-12, 1])
@pytest.mark.parametrize("level", SCALES)
def test_a_loop_with_no_solution_fails_at_any_scale(level, gap, method):
    with pytest.raises(FailureError, match=r"m\.frm:[12]"):
        solve("FRML _I y = c + g;\nFRML _I c = y;", {"g": [gap] * 2, "y": [level, M], "c": [level, M]}, method=method)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("scale", SCALES)
@pytest.mark.parametrize("loop", ["y = c + g;\nFRML _I c = y - g", "y = c**2/g;\nFRML _I c = (g*y)**0.5"])
def test_a_loop_that_does_not_determine_its_variables_is_named(loop, scale, method):
    text = f"FRML _I {loop};\nFRML _I k = 0.5*k + y;"
    rows = {"g": [scale, 2 * scale, 3 * scale], "y": [5 * scale, M, M], "c": [4 * scale, M, M]}
    (note,) = solve(text, rows, method=method).notes
    assert note.startswith("the model does not determine y, c, first in 2001")
    assert [line[:9] for line in note.splitlines()[1:]] == ["  m.frm:1", "  m.frm:2"]


def test_an_undetermined_loop_inside_a_larger_one_is_named_alone():
    text = "FRML _I a = b + t; FRML _I b = a - t; FRML _I t = 0.2*y; FRML _I y = 0.5*y + g + 1e-9*a;"
    run = solve(text, {"g": [1, 2, 3], "a": [1, M, M], "b": [0.6, M, M], "y": [2, M, M]})
    assert run["y"][1:] == pytest.approx([4, 6])
    assert run.notes[0].startswith("the model does not determine a, b,")


def test_a_small_undetermined_balance_of_large_flows_is_named():
    run = solve("FRML _I b = y - g; FRML _I y = b + g;", {"g": [1e6 / 3] * 2, "b": [0.7] * 2, "y": [1e6 / 3 + 0.7] * 2})
    assert run.notes[0].startswith("the model does not determine b, y,")


def test_a_switch_that_undoes_a_loop_in_a_later_period_is_noticed():
    text, rows = "FRML _I y = d*y + (1 - d)*g;", {"y": [1, M, M, M, M], "g": [1, 2, 2, 2, 2], "d": [0, 0, 0, 1, 0]}
    assert solve(text, rows).notes[0].startswith("the model does not determine y, first in 2003")


def test_a_loop_that_loses_its_grip_in_a_later_period_is_noticed():
    text, rows = "FRML _I y = y + k*(g - y);", {"y": [1, M, M, M], "g": [1, 2, 3, 4], "k": [0.5, 0.5, 0.5, 0]}
    assert solve(text, rows).notes[0].startswith("the model does not determine y, first in 2003")


@pytest.mark.parametrize(("gap", "is_solved"), [(0, True), (1e-12, False)])
def test_a_large_loop_is_judged_too(gap, is_solved):
    size = 420
    text = "".join(f"FRML _I x{n} = 0.2*x{n} + 0.4*(x{(n - 1) % size} + x{(n + 1) % size}) + g;" for n in range(size))
    rows = {f"x{n}": [1, M] for n in range(size)} | {"g": [gap] * 2}
    if is_solved:
        assert solve(text, rows).notes[0].startswith("the model does not determine x0, x1")
    else:
        with pytest.raises(FailureError):
            solve(text, rows)


@pytest.mark.parametrize(
    ("right", "root"),
    [
        ("0.999999*x + 1e-6", 1),
        ("x - (x - 1)**2", 1),
        ("(1 + g)*(1 + 0.3*x) - 1", 1e-9 / (1 - 0.3 * (1 + 1e-9))),
        ("0.9*x", 0),
    ],
)
def test_a_loop_that_is_only_hard_gets_no_warning(right, root):
    run = solve(f"FRML _I x = {right};", {"x": [2, M], "g": [1e-9] * 2})
    assert run.value("x", 2001) == pytest.approx(root, rel=1e-4, abs=1e-30)
    assert not run.notes


def test_gauss_seidel_reaches_0():
    assert solve("FRML _I x = 0.9*x;", {"x": [2, M]}, method="gauss-seidel").value("x", 2001) == 0


@pytest.mark.parametrize("goal", [50, -700])
def test_the_default_passes_the_flat_stretches_that_gauss_seidel_does(goal):
    run = solve("FRML _I y = y + max(-1, min(1, g - y));", {"y": [1, M], "g": [1, goal]})
    np.testing.assert_allclose(run.value("y", 2001), goal)
