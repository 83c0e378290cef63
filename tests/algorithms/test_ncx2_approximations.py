"""The older approximations: their limits, their series, and the same values in both arithmetics."""

import math

import mpmath
import numpy as np
import pytest
from scipy import stats

from tailproof.algorithms import Status, registered
from tailproof.algorithms._framework.precise import precise
from tailproof.algorithms._framework.special import gamma_tail, normal_isf

NAMES = ("patnaik", "abdel_aty", "sankaran_z1", "sankaran_z2", "dinges", "ashour_abdel_samad")
ROUTINES = [(name, function) for name in NAMES for _, function in registered()[name].routines]
AR = precise(40)


@pytest.mark.parametrize(("name", "function"), ROUTINES)
def test_double_and_mpmath_agree_and_the_ends_are_exact(name, function):
    algorithm, given = registered()[name], {"df": 5.5, "nc": 7}
    x, ends = (0.01, [0, 1]) if function == "isf" else (20, [0, math.inf])
    precise_value = float(algorithm.run_precise("ncx2", function, x, given).value)
    assert algorithm.run("ncx2", function, x, given).values == pytest.approx(precise_value, rel=1e-12)
    expected = getattr(stats.ncx2, function)([*ends, math.nan], 5.5, 7)
    np.testing.assert_array_equal(algorithm.run("ncx2", function, [*ends, math.nan], given).values, expected)


def test_patnaik_is_exact_without_noncentrality():
    p, df = np.array([1e-200, 0.3, 0.999]), np.array([[0.5], [3], [4000]])
    values = registered()["patnaik"].run("ncx2", "isf", p, {"df": df, "nc": 0}).values
    np.testing.assert_allclose(values, stats.chi2.isf(p, df), rtol=1e-10)


def test_dinges_passes_through_the_mean_and_keeps_its_sign_below_it():
    x = np.array([1.5, 2.6, 3 - 1e-4, 3, 3 + 1e-4])
    values = registered()["dinges"].run("ncx2", "sf", x, {"df": 2, "nc": 1}).values
    np.testing.assert_allclose(values, stats.ncx2.sf(x, 2, 1), atol=0.012)
    assert values[3] == pytest.approx((values[2] + values[4]) / 2, abs=1e-6)


def test_ashour_and_abdel_samad_report_a_series_that_stops_while_it_rises():
    results = registered()["ashour_abdel_samad"].run("ncx2", "cdf", 60, {"df": 4, "nc": [20, 40]})
    assert results.statuses.tolist() == [Status.OK, Status.ITERATION_LIMIT]
    assert results.values[1] < 1e-7 < 0.8 < stats.ncx2.cdf(60, 4, 40)


def test_abdel_atys_cumulants_are_right_to_the_fourth_order():
    """The same Edgeworth series with exact cumulants differs by r⁻⁵ in the fourth one, which is r⁻³ here."""

    def gap(r):
        df, nc = r / 4, 3 * r / 4
        with mpmath.workdps(50):
            m1, m2, m3, m4 = (
                (2 / mpmath.mpf(r)) ** s * mpmath.rf(df / 2, s) * mpmath.hyp1f1(-s, df / 2, -nc / 2)
                for s in (mpmath.mpf(power) / 3 for power in range(1, 5))
            )
            variance = m2 - m1**2
            skew = (m3 - 3 * m2 * m1 + 2 * m1**3) / variance**1.5
            kurtosis = (m4 - 4 * m3 * m1 + 6 * m2 * m1**2 - 3 * m1**4) / variance**2 - 3
            z = mpmath.mpf(2) / 3
            series = skew * (z**2 - 1) / 6 + kurtosis * (z**3 - 3 * z) / 24
            series += skew**2 * (z**5 - 10 * z**3 + 15 * z) / 72
            x, given = r * (m1 + z * mpmath.sqrt(variance)) ** 3, {"df": df, "nc": nc}
            ours = registered()["abdel_aty"].run_precise("ncx2", "cdf", x, given, digits=40).value
            return float(mpmath.ncdf(z) - mpmath.npdf(z) * series - ours)

    assert gap(2**14) / gap(2**15) == pytest.approx(8, rel=0.05)


@pytest.mark.parametrize(("x", "a"), [(0.5, 3), (4.5, 3), (900, 0.01), (130, 100.5)])
def test_upper_incomplete_gamma(x, a):
    with mpmath.workdps(60):
        expected = mpmath.gammainc(a, x, regularized=True)
    assert abs(gamma_tail(AR, AR.number(float(x)), AR.number(float(a)), True) / expected - 1) < 1e-34


@pytest.mark.parametrize("p", [1e-300, 0.025, 0.5, 0.9])
def test_normal_deviate(p):
    with mpmath.workdps(60):
        assert abs(mpmath.ncdf(-normal_isf(AR, AR.number(p))) / p - 1) < 1e-34
