import json

import numpy as np
import pytest

from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.model.estimation.coefficients import ACCEPTED, PROPOSED, accepted_coefficients
from adambank.pipelines.routine.stages import build_bank
from tests.model.estimation.economy import FILES, RESIDUALS, C, Y


def publish(workspace):
    store = Store(workspace.root)
    store.release(store.add_vintage(build_bank(workspace), (), take_snapshot(workspace)).id)
    return workspace.root


@pytest.fixture
def root(make_workspace):
    return publish(make_workspace(FILES))


def estimated(cli, *arguments):
    rows = json.loads(cli("estimate", *arguments, "--format", "json").out)
    return [row["estimate"] for row in rows]


def test_an_estimate_changes_nothing_until_it_is_accepted(cli, root):
    before = take_snapshot(Workspace(root)).fingerprint
    result = cli("estimate", "-w", root)
    assert result.status == 0
    assert all(word in result.out for word in ("c = %a + %b*y[-1]", "2001-2011", "standard_error", "s =", "R2", "DW"))
    assert "A made-up economy; vintage 1" in (root / PROPOSED).read_text(encoding="utf-8")
    assert accepted_coefficients(Workspace(root)) == {"a": 10, "b": 0.5}
    assert take_snapshot(Workspace(root)).fingerprint == before

    assert "2 coefficient(s) changed" in cli("estimate", "--accept", "-w", root).err
    slope, constant = np.polyfit(Y[:-1], C[1:], 1)
    assert accepted_coefficients(Workspace(root)) == pytest.approx({"a": constant, "b": slope})
    assert not (root / PROPOSED).exists()


def test_the_sample_and_the_vintage_can_be_chosen(cli, root, make_workspace):
    publish(make_workspace({"sources/data.csv": FILES["sources/data.csv"].replace(f"2004,{C[4]}", "2004,99")}))
    sample, expected = ("--from", 2003, "--to", 2009, "-w", root), np.polyfit(Y[2:9], C[3:10], 1)[::-1]
    assert estimated(cli, *sample, "--vintage", 1) == pytest.approx(expected)
    assert estimated(cli, *sample) != pytest.approx(expected)


def test_a_new_model_can_be_estimated_before_its_first_update(cli, make_workspace):
    workspace = make_workspace({name: text for name, text in FILES.items() if name != ACCEPTED})
    assert estimated(cli, "-w", workspace.root) == pytest.approx(np.polyfit(Y[:-1], C[1:], 1)[::-1])


def test_estimating_one_equation_keeps_the_other_coefficients(cli, root, make_workspace):
    make_workspace({"model/more.frm": "FRML _S dlog(g) = %growth;"})
    cli("estimate", "g", "-w", root)
    cli("estimate", "--accept", "-w", root)
    assert accepted_coefficients(Workspace(root)) == pytest.approx({"a": 10, "b": 0.5, "growth": np.log(64 / 40) / 11})


def test_a_coefficient_file_with_an_equation_is_not_overwritten(cli, root, make_workspace):
    make_workspace({ACCEPTED: FILES[ACCEPTED] + "FRML _I z = c;"})
    result = cli("estimate", "-w", root)
    assert (result.status, "only VAL statements" in result.err) == (2, True)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["estimate", "--accept"], "Run `adambank estimate` first"),
        (["estimate", "--accept", "--to", "2009"], "takes the last proposal as it is"),
        (["estimate", "y"], "y has no equation with coefficients"),
        (["estimate", "--from", "2020"], "the data cover 2000-2011"),
        (["estimate", "--from", "soon"], "not a period"),
        (["model", "backtest"], "name the series"),
        (["model", "stochastic", "q"], "q is not in the model"),
    ],
)
def test_bad_usage_exits_with_2(cli, root, arguments, message):
    result = cli(*arguments, "-w", root)
    assert (result.status, result.out) == (2, "")
    assert message in result.err


def test_the_backtest_prints_triangles_beside_the_naive_forecast(cli, root):
    out = cli("model", "backtest", "y", "--from", 2010, "--estimate-to", 2009, "-w", root).out
    assert all(title in out for title in ("y: model\n", "y: model estimated to 2009", "y: naive", "out of sample"))
    rows = json.loads(cli("model", "backtest", "y", "--from", 2011, "--format", "json", "-w", root).out)
    assert [row["forecaster"] for row in rows] == ["model", "naive"]
    assert rows[0]["per_cent_error"] == pytest.approx(-100 * RESIDUALS[-1] / Y[-1])


def test_the_stochastic_simulation_prints_percentiles(cli, root):
    rows = json.loads(cli("model", "stochastic", "c", "--draws", 300, "--format", "json", "-w", root).out)
    assert [row["period"] for row in rows] == ["2012", "2013", "2014"]
    assert (rows[0]["p5"], rows[0]["p95"]) == pytest.approx((6 + 0.5 * Y[-1], 14 + 0.5 * Y[-1]))
