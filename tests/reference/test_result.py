"""What a result shows: the nearest double, certain digits, and a radius."""

import math
import pickle
from decimal import Context, Decimal
from fractions import Fraction

import pytest
from flint import arb
from hypothesis import given, settings
from hypothesis import strategies as st

from tailproof import NotCertified, reference
from tailproof.reference._rounding import decimal_text, nearest_double


@settings(max_examples=200, derandomize=True, deadline=None, database=None)
@given(
    st.floats(5e-324, 1, exclude_max=True),
    st.integers(1, 3),
    st.integers(1, 40),
    st.sampled_from([None, "series"]),
)
def test_powers_round_as_exact_arithmetic_does(x, power, digits, route):
    result, truth = reference.beta.cdf(x, power, 1, digits=digits, route=route), Fraction(x) ** power
    shown = Decimal(str(result))
    length = max(len(shown.as_tuple().digits), digits)
    assert length <= digits + 1
    assert shown == Context(prec=length).divide(truth.numerator, truth.denominator)
    assert abs(Fraction(shown) - truth) <= Fraction(result.radius_text) <= truth * Fraction(6, 10**digits)
    if route is None:
        assert float(result) == float(truth)


def test_a_tie_between_doubles_goes_to_even():
    for successes in range(20, 36):
        truth = Fraction(sum(math.comb(54, k) for k in range(successes, 55)), 2**54)
        assert float(reference.beta.cdf(0.5, successes, 55 - successes)) == float(truth)


def test_a_tie_that_cannot_be_proven_is_refused():
    x = Fraction(2**27 - 1, 2**27)  # x² has 54 bits
    with pytest.raises(NotCertified, match="midway"):
        float(reference.beta.cdf(x, 2, 1, route="series"))


def test_subnormals_just_off_a_tie():
    # 1 − exp(−y) is just below y, which here is an odd multiple of half the least double.
    assert float(reference.chi2.cdf(3 * 5e-324, 2)) == 5e-324
    assert float(reference.chi2.cdf(5e-324, 2)) == 0


def test_underflow_and_overflow():
    assert float(reference.ncx2.cdf(1e4, 1, 1e9)) == 0
    assert math.copysign(1, float(reference.norm.logcdf(1e5))) == -1
    assert float(reference.t.isf("1e-400", 1)) == math.inf


def test_few_digits_still_give_the_nearest_double():
    assert float(reference.chi2.isf(0.5, 2, digits=1)) == 2 * math.log(2)


def test_a_decimal_tie_shows_one_more_digit():
    assert str(reference.beta.cdf(0.5, 3, 1, digits=2, route="series")) == "0.125"


@pytest.mark.parametrize(
    ("ball", "digits", "text"),
    [
        (arb(0.99996, 1e-9), 4, "1.000"),
        (arb(-1234.6, 1e-9), 4, "-1235"),
        (arb(12346, 1e-9), 4, "1.235e+4"),
        (arb(1.5e-5, 1e-15), 3, "0.0000150"),
        (arb(1.5e-6, 1e-15), 3, "1.50e-6"),
        (arb(1200), 30, "1200"),
        (arb(0.12349, 2e-5), 3, None),
    ],
)
def test_decimal_text(ball, digits, text):
    assert decimal_text(ball, digits) == text


def test_an_undecided_double_is_not_guessed():
    assert nearest_double(arb(1, 1e-16)) is None
    assert nearest_double(arb(1, 1e-17)) == 1


@pytest.mark.parametrize("x", [1e4, -1, 1e9])
def test_pickling_keeps_everything(x):
    result = reference.ncx2.logcdf(x, 1, 1e9, digits=5)
    copy = pickle.loads(pickle.dumps(result))
    assert copy.ball.contains(result.ball)
    assert (str(copy), float(copy), copy.route) == (str(result), float(result), result.route)


def test_a_result_says_how_it_was_made():
    assert reference.ncx2.cdf(3, 2, 1).route == "series"
    assert reference.ncx2.cdf(1e10, 2, 1e10).route == "integral"
    assert reference.ncx2.cdf(3, 2, 1, verify=True).route == "series and integral"
    assert reference.ncx2.cdf(3, 2, 1, digits=100).precision > 332
    assert f"{reference.norm.cdf(0):>5}" == "  0.5"
