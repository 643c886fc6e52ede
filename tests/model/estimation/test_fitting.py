import numpy as np
import pytest
import statsmodels.api as sm
from scipy.optimize import curve_fit, lsq_linear
from statsmodels.stats.stattools import durbin_watson

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.periods import Span
from adambank.model.definition.loading import parse_model
from adambank.model.estimation.fitting import fit_model

RANDOM = np.random.default_rng(8)
X, Z = RANDOM.normal(size=(2, 30))
Y = 1 + 0.6 * X - 0.3 * Z + RANDOM.normal(scale=0.2, size=30)
W = 2 + 0.6 * Z + RANDOM.normal(scale=0.2, size=30)
C, INCOME = np.exp(np.cumsum(RANDOM.normal(0.02, 0.03, size=(2, 30)), axis=1))
BANK = Bank.from_dict(1990, {"x": X, "z": Z, "y": Y, "w": W, "c": C, "income": INCOME})
LINEAR = "FRML _S y = %a + %b*x + %c*z;"


def fits(text, bank=BANK, sample=None, **options):
    return fit_model(parse_model(text, "m.frm"), bank, sample or bank.span, **options).fits


def values(fit):
    return [coefficient.value for coefficient in fit.coefficients]


def errors(fit):
    return [coefficient.standard_error for coefficient in fit.coefficients]


def ols(left, *right):
    return sm.OLS(left, sm.add_constant(np.column_stack(right))).fit()


def assert_agrees(fit, peer):
    assert values(fit) == pytest.approx(peer.params, rel=1e-8)
    assert errors(fit) == pytest.approx(peer.bse, rel=1e-8)
    assert [coefficient.t_value for coefficient in fit.coefficients] == pytest.approx(peer.tvalues, rel=1e-8)
    statistics = np.sqrt(peer.scale), peer.rsquared, durbin_watson(peer.resid)
    assert (fit.s, fit.r2, fit.durbin_watson) == pytest.approx(statistics, rel=1e-8)


def test_least_squares_agrees_with_statsmodels():
    assert_agrees(*fits(LINEAR), ols(Y, X, Z))


def test_an_error_correction_equation_loses_its_first_period_to_the_lag():
    (fit,) = fits("FRML _S dlog(c) = %a + %b*dlog(income) + %g*log(c[-1]/income[-1]);")
    assert str(fit.sample) == "1991-2019"
    assert_agrees(fit, ols(np.diff(np.log(C)), np.diff(np.log(INCOME)), np.log(C / INCOME)[:-1]))


def test_only_the_sample_is_used():
    assert_agrees(*fits(LINEAR, sample=Span.parse(1995, 2009)), ols(Y[5:20], X[5:20], Z[5:20]))


def test_the_units_of_the_series_do_not_matter():
    bank = Bank.from_dict(1990, {"y": 1e6 * Y, "x": 1e9 * X, "z": 1e-3 * Z})
    assert_agrees(*fits(LINEAR, bank), ols(1e6 * Y, 1e9 * X, 1e-3 * Z))


def test_a_linear_restriction_agrees_with_statsmodels():
    peer = sm.GLM(Y, sm.add_constant(np.column_stack([X, Z]))).fit_constrained("x1 - 2*x2 = 1")
    (fit,) = fits(LINEAR + 'RESTRICT "why" (%b - 1)/2 = %c;')
    assert values(fit) == pytest.approx(peer.params)
    assert errors(fit) == pytest.approx(peer.bse)
    assert fit.s == pytest.approx(np.sqrt(peer.scale))


@pytest.mark.parametrize("fixing", ["VAL %c = -0.5;", 'RESTRICT "why" %c = -0.5;'])
def test_a_fixed_coefficient_moves_its_term_to_the_left(fixing):
    (fit,), peer = fits(LINEAR + fixing), ols(Y + 0.5 * Z, X)
    assert values(fit)[:2] == pytest.approx(peer.params)
    assert errors(fit)[:2] == pytest.approx(peer.bse)
    assert [(c.value, c.remark) for c in fit.coefficients[2:]] == ([] if "VAL" in fixing else [(-0.5, "fixed")])


def test_a_value_from_the_coefficient_file_is_estimated_again():
    assert_agrees(*fits(LINEAR + "VAL %c = 7;", free=["c"]), ols(Y, X, Z))


def test_a_wrong_sign_is_bound_and_said_to_be():
    (fit,) = fits(LINEAR + 'RESTRICT "z raises y" %c >= 0;')
    assert values(fit) == pytest.approx([*ols(Y, X).params, 0])
    assert (
        fit.coefficients[2].remark == f"bound: %c >= 0 (z raises y); the free estimate is {ols(Y, X, Z).params[2]:.3g}"
    )


def test_a_bound_that_holds_changes_nothing():
    (fit,) = fits(LINEAR + 'RESTRICT "z lowers y" %c <= 0;')
    assert_agrees(fit, ols(Y, X, Z))
    assert not fit.coefficients[2].remark


@pytest.mark.parametrize("seed", range(25))
def test_bounds_on_correlated_terms_give_the_constrained_minimum(seed):
    random = np.random.default_rng(seed)
    terms, left = random.normal(size=(4, 20)) + 2 * random.normal(size=20), random.normal(size=20)
    bank = Bank.from_dict(2000, {"y": left} | {f"x{number}": term for number, term in enumerate(terms)})
    text = 'SET s = [0, 1, 2, 3]; FRML _S y = sum(i IN s, %b{i}*x{i}); FOR i IN s; RESTRICT "why" %b{i} >= 0; END;'
    assert values(*fits(text, bank)) == pytest.approx(lsq_linear(terms.T, left, (0, np.inf), "bvls").x, abs=1e-8)


def test_equations_that_share_a_coefficient_are_stacked():
    first, second = fits("FRML _S y = %a + %b*x; FRML _S w = %d + %b*z;")
    design = np.column_stack([np.repeat([1, 0], 30), np.concatenate([X, Z]), np.repeat([0, 1], 30)])
    peer = sm.OLS(np.concatenate([Y, W]), design).fit()
    assert values(first) + values(second) == pytest.approx(peer.params[[0, 1, 2, 1]])
    assert errors(first) + errors(second) == pytest.approx(peer.bse[[0, 1, 2, 1]])


def test_an_equation_that_is_not_linear_in_its_coefficients_agrees_with_scipy():
    (fit,) = fits("FRML _S y = %a*exp(%b*x) + %c*z;")
    peer, covariance = curve_fit(lambda _, a, b, c: a * np.exp(b * X) + c * Z, X, Y, xtol=1e-14, ftol=1e-14)
    assert values(fit) == pytest.approx(peer, rel=1e-6)
    assert errors(fit) == pytest.approx(np.sqrt(np.diag(covariance)), rel=1e-5)


def test_an_exact_relation_is_found():
    bank = Bank.from_dict(1990, {"y": 1 + 2 * X + 3 * Z, "x": X, "z": Z})
    (fit,) = fits(LINEAR, bank)
    assert (*values(fit), fit.s, fit.r2) == pytest.approx((1, 2, 3, 0, 1), abs=1e-9)


def test_equations_are_picked_by_pattern():
    assert [fit.name for fit in fits(LINEAR + "FRML _S w = %d*z;", only=["W*"])] == ["w"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("FRML _I y = x;", "no coefficient to estimate"),
        ("FRML _S y = %a*incom;", r"m.frm:1: incom is not defined \(did you mean income"),
        ("FRML _S y = %a*x + %b*2*x + %c*z;", "m.frm:1: the sample cannot determine %a, %b:"),
        ("FRML _S y = %a*x + %b*(z - z);", "cannot determine %b:"),
        ("FRML _S y = %a*log(x);", r"m.frm:1: the equation for y is not a number in \d{4}"),
        ("FRML _S y = %a*x[-40];", r"x\[-40\] lacks figures"),
        ("FRML _S y = %a + %b*x[-28];", "2 free coefficients, but 2018-2019 gives only 2"),
        (LINEAR + '\nRESTRICT "why" %b*%c = 1;', "m.frm:2: a restriction must be linear"),
        (LINEAR + '\nRESTRICT "why" %b = x;', "m.frm:2: a restriction must be linear"),
        (LINEAR + '\nRESTRICT "why" %b > 1;', "m.frm:2: a restriction takes =, <= or >="),
        (LINEAR + '\nRESTRICT "why" %e = 1;', "m.frm:2: %e is not used in any equation"),
        (LINEAR + '\nRESTRICT "why" %b = 1; RESTRICT "why" %b <= 0;', "m.frm:2: the restrictions contradict"),
    ],
)
def test_a_fault_is_named_with_its_place(text, message):
    with pytest.raises(InputError, match=message):
        fits(text)


def test_a_hole_in_the_sample_is_not_skipped():
    bank = Bank.from_dict(1990, {"y": Y, "x": np.where(np.arange(30) == 10, np.nan, X)})
    with pytest.raises(InputError, match="x is missing in 2000"):
        fits("FRML _S y = %a*x[-1];", bank)
