"""The rounding of balls, against the same done in Fractions. The balls crowd around ties and powers."""

import math
import random
from fractions import Fraction

import pytest
from flint import arb

from tailproof import reference
from tailproof.reference._rounding import decimal_text, distance_text, nearest_double

HALF = Fraction(1, 2)


def ball_near(rng, centre, reach):
    """Return a ball within a few `reach` of the centre, whose radius is of that size or 0, and its ends."""
    middle = centre + reach * rng.choice((0, 0, 1, -1, Fraction(rng.uniform(-3, 3))))
    radius = reach * rng.choice((0, 1, Fraction(rng.random())))
    with reference.working_precision(400):
        ball = arb(
            (arb(middle.numerator) / middle.denominator).mid(), arb(radius.numerator) / radius.denominator
        )
    middle, radius = (int(m) * Fraction(2) ** int(e) for m, e in (ball.mid().man_exp(), ball.rad().man_exp()))
    return ball, middle - radius, middle + radius


def to_digits(value, digits, tie_up):
    place = len(str(value.numerator)) - len(str(value.denominator))
    unit = Fraction(10) ** (place - (value < Fraction(10) ** place) - digits + 1)
    return unit * (math.floor(value / unit + HALF) if tie_up else math.ceil(value / unit - HALF))


@pytest.mark.parametrize("seed", range(4))
def test_digits_are_those_of_both_ends_and_the_radius_reaches_both(seed):
    rng, decided = random.Random(seed), 0
    for _ in range(1500):
        digits, sign = rng.choice((1, 2, 5, 30)), rng.choice((1, -1))
        figures = rng.choice(
            (10**digits - 1, 10 ** (digits - 1), rng.randrange(10 ** (digits - 1), 10**digits))
        )
        unit = Fraction(10) ** rng.choice((0, 1, -1, rng.randint(-60, 60)))
        centre = (figures + rng.choice((0, HALF, Fraction(rng.random())))) * unit
        ball, *ends = ball_near(rng, sign * centre, unit / rng.choice((5, 64, 10**4, 2**80)))
        low, high = sorted(map(abs, ends))
        if (text := decimal_text(ball, digits)) is None:
            # The conversion to decimals may widen a ball by a little.
            slack = 0 if low == high == centre else low / 10 ** (digits + 8)
            assert to_digits(low - slack, digits, False) != to_digits(high + slack, digits, True)
            continue
        decided += 1
        assert Fraction(text) == sign * to_digits(low, digits, False) == sign * to_digits(high, digits, True)
        distance = max(abs(Fraction(text) - end) for end in ends)
        bound = Fraction(distance_text(ball, text))
        assert distance <= bound <= distance * Fraction(11, 10) + low / 10 ** (digits + 7)
    assert 500 < decided < 1400


def test_an_end_beyond_a_power_of_ten_has_the_coarser_unit():
    assert decimal_text(arb(100.125, 0.25), 2) == "1.0e+2"
    assert decimal_text(arb(102.25, 2.5), 2) == "1.0e+2"
    assert decimal_text(arb(102.5, 2.75), 2) is None
    assert decimal_text(arb(1, 2), 2) is None


@pytest.mark.parametrize("seed", range(4))
def test_the_nearest_double_is_that_of_both_ends(seed):
    def nearest(value):
        return float(value) if abs(value) < 2**1024 - 2**970 else math.inf if value > 0 else -math.inf

    rng, undecided = random.Random(seed), 0
    for _ in range(1500):
        exponent = rng.choice((-1074, -1074, 971, 0, rng.randint(-1074, 971)))
        figures = rng.choice((1, 2**52, 2**53 - 1, rng.getrandbits(53)))
        unit, sign = Fraction(2) ** exponent, rng.choice((1, -1))
        centre = sign * (figures + rng.choice((0, HALF, -HALF, -HALF / 2))) * unit
        ball, low, high = ball_near(rng, centre, unit / rng.choice((16, 2**20, 2**200)))
        expected = nearest(low) if nearest(low) == nearest(high) else None
        undecided += expected is None
        assert nearest_double(ball) == expected
    assert 50 < undecided < 750


def test_the_text_of_a_result_follows_its_digits():
    value = reference.norm.cdf(1, digits=10)  # Abramowitz and Stegun, table 26.1: 0.84134 47460 68543
    assert str(value) == "0.8413447461"
    for value.digits, text in ((5, "0.84134"), (15, "0.841344746068543")):
        assert str(value) == text
