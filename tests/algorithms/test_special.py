"""The central distributions against mpmath's own, which share no code with them."""

import mpmath
from hypothesis import given, settings
from hypothesis import strategies as st

from tailproof.algorithms._framework.precise import precise
from tailproof.algorithms._framework.special import beta_cdf, gamma_series

AR = precise(40)
SHAPES = st.floats(0.01, 300)


@settings(max_examples=60)
@given(st.floats(1e-6, 1 - 1e-6), SHAPES, SHAPES)
def test_incomplete_beta(x, a, b):
    with mpmath.workdps(60):
        expected = mpmath.betainc(a, b, 0, x, regularized=True)
    assert abs(beta_cdf(AR, *map(AR.number, (x, a, b))) / expected - 1) < 1e-34


@settings(max_examples=40)
@given(st.floats(1e-6, 400), SHAPES)
def test_incomplete_gamma(x, a):
    with mpmath.workdps(60):
        expected = mpmath.gammainc(a, 0, x, regularized=True)
    assert abs(gamma_series(AR, AR.number(x), AR.number(a)) / expected - 1) < 1e-34


def test_mpmath_gives_nan_and_no_complex_number_outside_a_domain():
    assert all(mpmath.isnan(function(AR.number(-2.0))) for function in (AR.log, AR.log1p, AR.sqrt))
