"""Ends of the support, exact values, loc and scale, and the kinds of input."""

import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from mpmath import mp, mpf
from oracles import DIGITS, assert_agrees

from tailproof import InputError, reference

INF = math.inf
LAWS = {
    "nct": ((3, -1), -INF, INF),
    "ncx2": ((3, 1), 0, INF),
    "ncf": ((3, 4, 1), 0, INF),
    "ncbeta": ((3, 4, 1), 0, 1),
    "r2": ((12, 4, 0.5), 0, 1),
    "norm": ((), -INF, INF),
    "t": ((3,), -INF, INF),
    "chi2": ((3,), 0, INF),
    "gamma": ((3,), 0, INF),
    "beta": ((3, 4), 0, 1),
    "f": ((3, 4), 0, INF),
    "invgauss": ((2,), 0, INF),
    "pearson4": ((3, 1), -INF, INF),
}


@pytest.mark.parametrize("family", LAWS)
def test_at_and_beyond_the_ends_of_the_support(family):
    parameters, low, high = LAWS[family]

    def values(x, *functions):
        return [str(getattr(getattr(reference, family), name)(x, *parameters)) for name in functions]

    functions = ("pdf", "logpdf", "cdf", "sf", "logcdf", "logsf")
    for x in (-INF, low - 1, low):
        assert values(x, *functions) == ["0", "-inf", "0", "1", "-inf", "0"]
    for x in (high, high + 1, INF):
        assert values(x, *functions) == ["0", "-inf", "1", "0", "0", "-inf"]
    ends = [str(low), str(high)]
    assert values(0, "ppf", "isf") == values(-INF, "ilogcdf", "ilogsf") == ends
    assert values(1, "ppf", "isf") == values(0, "ilogcdf", "ilogsf") == ends[::-1]


@pytest.mark.parametrize("family", LAWS)
def test_loc_and_scale(family):
    law, parameters = getattr(reference, family), LAWS[family][0]
    x, placed = Fraction(3, 8), {"loc": -7, "scale": 4}
    assert str(law.sf(4 * x - 7, *parameters, **placed)) == str(law.sf(x, *parameters))
    assert float(law.pdf(4 * x - 7, *parameters, -7, 4)) == float(law.pdf(x, *parameters)) / 4
    probability = str(law.cdf(x, *parameters, digits=40))
    assert float(law.ppf(probability, *parameters, **placed)) == -5.5
    assert float(law.ilogsf(str(law.logsf(x, *parameters)), *parameters, **placed)) == -5.5


@pytest.mark.parametrize(
    ("family", "x", "parameters"),
    [("ncx2", 0, (2, 3)), ("gamma", 0, (1,)), ("ncf", 0, (2, 5, 3)), ("ncbeta", 0, (1, 2.5, 3)),
     ("ncbeta", 1, (2.5, 1, 3)), ("r2", 0, (10, 3, 0.25)), ("r2", 1, (10, 8, 0.25)), ("nct", 0, (2.5, -3))],
)  # fmt: skip
def test_a_density_at_a_special_point_is_its_limit(family, x, parameters):
    law, near = getattr(reference, family), abs(x - Fraction(1, 10**60))
    assert_agrees(law.pdf(x, *parameters), str(law.pdf(near, *parameters, digits=50)), expected_digits=45)


def test_infinite_densities():
    for result in (
        reference.ncx2.pdf(0, 1, 3),
        reference.beta.logpdf(1, 2, 0.5),
        reference.f.pdf(0, 1, 1, scale=2),
    ):
        assert float(result) == INF


def test_nct_at_zero():
    with mp.workdps(DIGITS):
        assert_agrees(reference.nct.cdf(0, 0.5, 40), mp.ncdf(-40))
        assert_agrees(reference.nct.sf(0, 7, -1e5), mp.ncdf(-1e5))


def test_exact_values_are_exact():
    assert str(reference.nct.cdf(0, 3, 0)) == str(reference.beta.sf(0.5, 1e9, 1e9)) == "0.5"
    assert str(reference.t.ppf(0.5, 3)) == str(reference.pearson4.isf(0.5, 2, 0)) == "0"
    assert str(reference.beta.logpdf(0.3, 1, 1)) == str(reference.gamma.logpdf(0, 1)) == "0"


def test_quantiles_next_to_zero_keep_their_digits():
    with mp.workdps(DIGITS):
        offset = Fraction(1, 2) + Fraction(1, 10**80)
        assert_agrees(reference.norm.ppf(offset), mp.sqrt(2 * mp.pi) * mpf(10) ** -80)
        assert_agrees(reference.t.isf(offset, 1), -mp.pi * mpf(10) ** -80)


def test_the_farthest_quantiles():
    with mp.workdps(2 * DIGITS):
        least = mpf(10) ** -100000
        assert_agrees(reference.chi2.isf("1e-100000", 2), -2 * mp.log(least))
        assert_agrees(reference.t.ppf("1e-100000", 1), -1 / (mp.pi * least))
        assert_agrees(reference.beta.ppf("1e-100000", "1e-12", 1), least ** (10**12))
        assert_agrees(reference.chi2.ilogcdf("-1e-50", 2), -2 * mp.log(-mp.expm1(-(mpf(10) ** -50))))


def test_every_kind_of_number_means_its_exact_value():
    def cdf(x):
        return str(reference.ncx2.cdf(x, np.int32(3), np.float32(2)))

    assert cdf("0.1") == cdf(Fraction(1, 10)) == cdf(Decimal("0.1"))
    assert cdf(0.1) == cdf(np.float64(0.1)) == cdf(mpf(0.1)) == cdf(Fraction(0.1)) != cdf("0.1")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: reference.nct.cdf(1, df=0, nc=1), "df must be positive"),
        (lambda: reference.ncx2.cdf(1, df=1, nc=-1), "nc must be zero or positive"),
        (lambda: reference.r2.cdf(0.5, n=10, p=3, rho2=1), "rho2 must be"),
        (lambda: reference.nct.cdf(math.nan, 1, 1), "x must be a number"),
        (lambda: reference.nct.cdf(1, 1), "needs the parameter nc"),
        (lambda: reference.t.cdf(1, 1, df=2), "df is given twice"),
        (lambda: reference.norm.cdf(1, 0, 1, 2), "takes only"),
        (lambda: reference.norm.ppf(1.5), "probability must be between 0 and 1"),
        (lambda: reference.norm.ilogsf(0.5), "log probability must be between"),
        (lambda: reference.norm.cdf(1, digits=0), "digits must be"),
        (lambda: reference.norm.cdf(1, digits=2.5), "digits must be"),
        (lambda: reference.norm.cdf(1, digits=reference.MAX_DIGITS + 1), "digits must be"),
        (lambda: reference.norm.cdf(1, time_budget=0), "time budget must be"),
        (lambda: reference.t.cdf(1, 1, route="guess"), "route must be 'series' or 'integral'"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
