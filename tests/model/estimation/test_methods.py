"""Instruments, autocorrelated errors, polynomial lags and stability, beside the textbook and statsmodels."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from scipy.stats import f as f_distribution
from statsmodels.sandbox.regression.gmm import IV2SLS

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.periods import Period
from adambank.model.estimation.coefficients import estimate
from adambank.model.estimation.stability import chow, recursive

RANDOM = np.random.default_rng(3)
Z, V, W, SHOCK, NOISE = RANDOM.normal(size=(5, 40))
X = Z + 0.5 * V + SHOCK
Y = 1 + 0.6 * X - 0.3 * W + SHOCK + 0.1 * NOISE
SLOW = 1 + 0.6 * X - 0.3 * W + np.convolve(NOISE, 0.7 ** np.arange(40))[:40]
BANK = Bank.from_dict(1980, {"x": X, "z": Z, "v": V, "w": W, "y": Y, "slow": SLOW})
LINEAR = "FRML _S {} = %a + %b*x + %c*w;"
TERMS = sm.add_constant(np.column_stack([X, W]))


@pytest.fixture
def fit(make_workspace):
    def fitted(model, settings="", name="y", bank=BANK):
        files = {"model/m.frm": model, "adambank.toml": f"[estimation.equations.{name}]\n{settings}"}
        return estimate(make_workspace(files), bank).fits[0]

    return fitted


def values(fit):
    return [coefficient.value for coefficient in fit.coefficients]


def assert_agrees(fit, peer):
    assert values(fit) == pytest.approx(peer.params, rel=1e-7)
    assert [coefficient.standard_error for coefficient in fit.coefficients] == pytest.approx(peer.bse, rel=1e-7)


@pytest.mark.realdata
def test_kleins_consumption_function_has_the_textbooks_coefficients(fit, shared):
    data = pd.read_csv(shared / "data/models/klein/klein.csv").drop(columns="year").rename(columns={"time": "years"})
    bank = Bank.from_dict(1920, data.to_dict("list"))
    model = "FRML _S cn = %a + %b*p + %c*p[-1] + %d*(w1 + w2);"
    assert values(fit(model, "", "cn", bank)) == pytest.approx([16.2366, 0.19293, 0.08988, 0.79622], abs=5e-6)
    instruments = 'instruments = ["g", "t", "w2", "years", "p[-1]", "k[-1]", "y[-1] + t[-1] - w2[-1]"]'
    two_stage = values(fit(model, instruments, "cn", bank))
    assert two_stage[0] == pytest.approx(16.55476, abs=5e-6)
    assert two_stage[1:] == pytest.approx([0.017302, 0.216234, 0.810183], abs=5e-7)


@pytest.mark.parametrize("instruments", [{"z": Z, "w": W}, {"z": Z, "w": W, "v": V}])
def test_two_stage_least_squares_agrees_with_statsmodels(fit, instruments):
    peer = IV2SLS(Y, TERMS, sm.add_constant(np.column_stack(list(instruments.values())))).fit()
    assert_agrees(fit(LINEAR.format("y"), f"instruments = {list(instruments)}"), peer)


@pytest.mark.parametrize("order", [1, 2])
def test_cochrane_orcutt_ends_where_each_of_its_two_regressions_gives_the_other(fit, order):
    ours = fit(LINEAR.format("slow"), f"autocorrelation = {order}", "slow")
    peer = sm.GLSAR(SLOW, TERMS, rho=np.array(ours.rho)).fit()
    assert_agrees(ours, peer)
    assert ours.rho == pytest.approx(sm.tsa.AutoReg(SLOW - TERMS @ peer.params, order, trend="n").fit().params)
    assert ours.sample.first.year == 1980 + order


@pytest.mark.parametrize(
    ("shape", "basis"),
    [
        ("degree = 2", np.vander(np.arange(5), 3)),
        ('degree = 1, zero_at = "far"', (5 - np.arange(5))[:, None]),
        ('degree = 2, zero_at = "both"', ((np.arange(5) + 1) * (5 - np.arange(5)))[:, None]),
    ],
)
def test_a_polynomial_lag_equals_almons_regression_on_weighted_sums(fit, shape, basis):
    model = "FRML _S y = %a + %b0*x + %b1*x[-1] + %b2*x[-2] + %b3*x[-3] + %b4*x[-4];"
    ours = fit(model, f'polynomials = [{{coefficients = ["b0", "b1", "b2", "b3", "%b4"], {shape}}}]')
    lags = np.column_stack([X[4 - lag : 40 - lag] for lag in range(5)])
    peer = sm.OLS(Y[4:], sm.add_constant(lags @ basis)).fit()
    assert values(ours)[1:] == pytest.approx(basis @ peer.params[1:])
    errors = np.sqrt(np.diag(basis @ peer.cov_params()[1:, 1:] @ basis.T))
    assert [coefficient.standard_error for coefficient in ours.coefficients[1:]] == pytest.approx(errors)


def test_chows_test_is_the_f_test_of_a_second_set_of_coefficients(fit):
    ours, whole = fit(LINEAR.format("y")), sm.OLS(Y, TERMS).fit()
    later = TERMS * (np.arange(40) >= 25)[:, None]
    f, p, _ = sm.OLS(Y, np.hstack([TERMS, later])).fit().compare_f_test(whole)
    assert chow(ours, Period.of(2005))[1:] == pytest.approx((f, 3, 34, p, False))
    early = sm.OLS(Y[:38], TERMS[:38]).fit()
    f = (whole.ssr - early.ssr) / 2 / early.scale
    assert chow(ours, Period.of(2018))[1:] == pytest.approx((f, 2, 35, f_distribution.sf(f, 2, 35), True))


def test_recursive_estimates_and_their_cusum_agree_with_statsmodels(fit):
    steps, peer = recursive(fit(LINEAR.format("y"))), sm.RecursiveLS(Y, TERMS).fit()
    assert [step.residual for step in steps] == pytest.approx(peer.resid_recursive[3:], abs=1e-6)
    assert [step.cusum for step in steps] == pytest.approx(peer.cusum, abs=1e-6)
    assert steps[10].coefficients == pytest.approx(sm.OLS(Y[:14], TERMS[:14]).fit().params)


@pytest.mark.parametrize(
    ("settings", "name", "message"),
    [
        ('instruments = ["z"]', "y", "too few instruments"),
        ('instruments = ["zz", "w"]', "y", "adambank.toml:1: zz is not defined"),
        ('instruments = ["log(z)", "w"]', "y", r"the instrument log\(z\) is not a number in"),
        ("autocorrelation = 1", "yy", "adambank.toml:1: yy has no equation with coefficients"),
        ('polynomials = [{coefficients = ["b", "d"], degree = 0}]', "y", "%d is not estimated in this equation"),
    ],
)
def test_a_method_that_cannot_take_effect_is_refused(fit, settings, name, message):
    with pytest.raises(InputError, match=message):
        fit(LINEAR.format("y"), settings, name)


def test_residuals_are_printed_as_the_left_side_is_written_and_can_fail_the_command(cli, tmp_path):
    (tmp_path / "m.frm").write_text("FRML _SJRD dlog(c) = 0.5*dlog(y);")
    (tmp_path / "b.csv").write_text("period,c,y\n2018,100,200\n2019,103,204\n2020,95,200\n")
    command = "model", "residuals", "c", "--model", tmp_path / "m.frm", "--bank", tmp_path / "b.csv", "--from", 2019
    result = cli(*command, "--as-written", "--format", "csv")
    printed = [float(line.split(",")[1]) for line in result.out.splitlines()[1:]]
    assert (result.status, printed) == (0, pytest.approx([0.0196575, -0.0709508], abs=5e-8))
    assert cli(*command, "--strict").status == 1
