"""The small economy, whose consumption is 10 + half of last year's income + a known residual."""

import numpy as np
import pytest

import adambank
from tests.adambank.toyland import publish
from tests.model.estimation.economy import FILES, RESIDUALS, C, G, Y


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    return publish(tmp_path_factory.mktemp("economy"), FILES | {"judgement/a.upd": "g 2012 2014 + 5"})


def fitted(rows):
    """The coefficients and the sum of squares, by NumPy."""
    design = np.column_stack([np.ones(11), Y[:-1]])[rows]
    coefficients, [squares], *_ = np.linalg.lstsq(design, C[1:][rows])
    return coefficients, squares


def test_a_back_test_misses_by_the_residual_in_its_first_year(root):
    table = adambank.Workspace(root).backtest("c", 2009, 2011)
    first = table[(table["forecaster"] == table["forecaster"][0]) & (table["start"] == table["period"])]
    assert list(first["per_cent_error"]) == pytest.approx(-100 * RESIDUALS[9:] / C[9:])


def test_draws_lie_around_the_judged_baseline(root):
    workspace = adambank.Workspace(root)
    table = workspace.stochastic("y", draws=200, seed=1)
    first = table.iloc[0]
    assert first["baseline"] == pytest.approx(10 + Y[-1] / 2 + G[-1] + 5)
    assert first["baseline"] - 4.01 < first.iloc[3] < first["baseline"] < first.iloc[-1] < first["baseline"] + 4.01
    assert table.equals(workspace.stochastic("y", draws=200, seed=1))


def test_chow_s_test_is_that_of_two_fits_by_hand(root, cli):
    whole, before, after = (fitted(rows)[1] for rows in (slice(None), slice(5), slice(5, None)))
    f = (whole - before - after) / 2 / ((before + after) / 7)
    table = adambank.Workspace(root).stability(start=2006)
    assert table["F"][0] == pytest.approx(f)
    header, row = cli("model", "stability", "--break", 2006, "--format", "csv", "-w", root).out.splitlines()
    assert float(row.split(",")[header.split(",").index("F")]) == pytest.approx(f)
    assert cli("model", "stability", "--break", 2020, "-w", root).status == 2


def test_recursive_estimates_are_those_of_the_shorter_samples(root):
    table = adambank.Workspace(root).stability(recursive=True)
    assert list(table[table["period"].astype(str) == "2006"]["estimate"]) == pytest.approx(fitted(slice(6))[0])


def test_strict_residuals_fail_only_where_an_equation_misses(root, cli):
    files = "--model", root / "model" / "plain.txt", "--bank", root / "sources" / "data.csv"
    files[1].write_text("FRML _I c = 10 + 0.5*y[-1]; FRML _I y = c + g;")
    assert cli("model", "residuals", "--strict", "-w", root).status == 0
    missed = cli("model", "residuals", "--strict", *files)
    assert (missed.status, missed.err.splitlines()[-1].endswith("2000-2011: c")) == (1, True)
    assert cli("model", "residuals", "y", "--strict", *files).status == 0
    assert cli("model", "residuals", "c", "--strict", "--to", 2000, *files).status == 1  # it cannot be tested
