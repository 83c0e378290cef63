"""A result compares with numbers by proof, and stays usable as an object."""

import math
import operator
import pickle
from decimal import Decimal
from fractions import Fraction

import mpmath
import numpy as np
import pandas as pd
import pytest
from flint import arb

from tailproof import NotCertified
from tailproof.reference import beta, chi2, nct, norm, t

RELATIONS = (operator.lt, operator.le, operator.gt, operator.ge, operator.eq, operator.ne)


def assert_order(left, right, sign):
    for relation in RELATIONS:
        assert bool(relation(left, right)) is relation(sign, 0), relation
        assert bool(relation(right, left)) is relation(0, sign), relation


@pytest.mark.parametrize(
    "kind", [float, Fraction, Decimal, np.float16, np.float32, np.float64, np.longdouble, mpmath.mpf]
)
def test_each_kind_of_number(kind):
    for number, sign in ((0.25, 1), (0.5, 0), (0.75, -1)):
        assert_order(norm.cdf(0), kind(number), sign)
    assert_order(norm.cdf(1), kind(0.75), 1)


def test_integers_infinities_and_nan():
    big = norm.ppf(0.5, loc=2**63 + 1)
    for number, sign in ((2**63, 1), (np.uint64(2**63 + 1), 0), (10**5000, -1), (math.inf, -1), (True, 1)):
        assert_order(big, number, sign)
    for infinity in (math.inf, Decimal("inf"), np.float32("inf"), t.ppf(1, 3)):
        assert_order(norm.ppf(1), infinity, 0)
    assert_order(norm.ppf(0), Fraction(1, 3), -1)
    for nan in (math.nan, Decimal("nan"), np.float32("nan")):
        assert [relation(big, nan) for relation in RELATIONS] == [False] * 5 + [True]


def test_a_number_is_not_rounded_and_the_result_is_refined():
    with mpmath.workdps(1000):
        truth = Fraction(mpmath.nstr(mpmath.ncdf(-1), 900))
    for step in (Fraction(1, 10**20), Fraction(1, 10**100), Fraction(1, 10**800)):
        assert_order(norm.cdf(-1, digits=1), truth + step, -1)
        assert_order(norm.cdf(-1, digits=1), truth - step, 1)
    assert_order(norm.cdf(-1), float(truth), 1 if truth > float(truth) else -1)
    assert_order(beta.cdf("0.1", 1, 1), 0.1, -1)
    assert_order(norm.cdf(1e-300), 0.5, 1)
    assert_order(norm.ppf(0.5, loc=2.0**-200), Decimal(2.0**-200), 0)


def test_far_outside_the_doubles():
    tiny = chi2.sf("2e9", 2)  # exp(−1e9) is 1.249…e-434294482
    for number, sign in (
        (0, 1),
        (5e-324, -1),
        (Decimal("1.24e-434294482"), 1),
        (Decimal("1.25e-434294482"), -1),
    ):
        assert_order(tiny, number, sign)


def test_tails_nearer_to_one_than_any_precision():
    assert_order(norm.cdf(1e4), 1, -1)
    assert_order(norm.cdf(1e4), Decimal("1.00"), -1)
    assert_order(norm.cdf(1e4), norm.cdf(math.inf), -1)
    assert_order(norm.cdf(1e4), norm.sf(-2e4), -1)
    assert_order(norm.cdf(t.isf("1e-6", 1)), 1, -1)
    assert_order(norm.cdf(100), 1 - Fraction(1, 10**2173), 1)  # Φ(−100) is 1.3e-2174
    assert_order(norm.cdf(100), 1 - Fraction(1, 10**2174), -1)


def test_results_with_each_other():
    assert_order(norm.cdf(1, digits=2), norm.cdf(1 + Fraction(1, 10**50), digits=2), -1)
    assert_order(nct.cdf(1, 3, 2), nct.cdf("1.0", nc=2, df=3, digits=5), 0)
    chained = nct.sf(t.isf("0.025", 30), 30, 2)
    assert_order(chained, pickle.loads(pickle.dumps(chained)), 0)
    assert_order(chained, nct.sf(t.isf("0.025", 30), 30, 2 + Fraction(1, 10**60)), -1)
    assert_order(chained, nct.sf(t.isf(Fraction(1, 40) + Fraction(1, 10**60), 30), 30, 2), -1)


@pytest.mark.parametrize("relation", RELATIONS)
def test_what_no_ball_decides_is_refused(relation):
    for left, right in ((norm.cdf(1), norm.sf(-1)), (beta.cdf("0.1", 1, 1), Decimal("0.1"))):
        with pytest.raises(NotCertified, match="comparison is not certified"):
            relation(left, right)


def test_results_of_balls_compare_for_every_point():
    first, second = (norm.cdf(arb(1, 1e-9), digits=3) for _ in range(2))
    assert_order(first, 0.8413, 1)
    assert_order(first, first, 0)
    for other in (second, float(norm.cdf(1))):
        with pytest.raises(NotCertified, match="input x is too wide to decide the comparison"):
            operator.eq(first, other)


def test_other_objects_are_unequal_and_unordered():
    half = norm.cdf(0)
    for other in (None, "0.5", (0.5,), object()):
        assert (half == other, half != other) == (False, True)
        with pytest.raises(TypeError):
            operator.lt(half, other)
    assert bool(norm.cdf(-math.inf))


def test_containers_tell_results_apart_by_identity():
    results = [norm.cdf(0), t.cdf(0, 3), norm.cdf(1), norm.cdf(1), norm.sf(-1)]
    positions = {result: position for position, result in enumerate(results)}
    assert [positions[result] for result in results] == [0, 1, 2, 3, 4]
    assert len(set(results)) == 5
    assert results[2] in [None, "text", 0.3, results[0], results[2]]
    assert norm.cdf(2) not in results


def test_sorting_arrays_and_frames():
    results = norm.cdf([1e3, -2, 50, 0, -2])
    assert sorted(range(5), key=results.__getitem__) == [1, 4, 3, 2, 0]
    assert max(results) is results.max() is results[0]
    assert (results < 0.05).tolist() == [False, True, False, False, True]
    assert results.astype(float)[2:4].tolist() == [1, 0.5]
    frame = pd.DataFrame({"p": results})
    assert frame[frame.p < 0.05].index.tolist() == [1, 4]
    assert frame.sort_values("p", kind="stable").index.tolist() == [1, 4, 3, 2, 0]
    assert frame.equals(frame.copy())
    assert not frame.p.isna().any()
