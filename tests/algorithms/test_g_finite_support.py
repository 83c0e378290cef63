"""The G-transform on a finite support: the beta laws, and a user's density on an interval."""

import math
from fractions import Fraction

import mpmath
import pytest

from tailproof import InputError, reference
from tailproof.algorithms.g_transform import Equation, condition_number, logsf, sf

LAWS = pytest.mark.parametrize(
    ("family", "shapes"), [("beta", {"a": 2.5, "b": 30.25}), ("ncbeta", {"a": 2.5, "b": 30.25, "nc": 12})]
)


def arcsine(x):
    return 1 / (mpmath.pi * mpmath.sqrt(1 - x * x))


@LAWS
@pytest.mark.parametrize("digits", [None, 30])
@pytest.mark.parametrize(
    ("x", "place"),
    [
        (0.625, {}),
        (1 - 2**-53, {}),
        (3 - 2**-50, {"scale": 3}),  # x / scale is rounded
        (0.7999999999999, {"loc": 0.1, "scale": 0.7}),  # and here x − loc and loc + scale are too
        (-1e-200, {"loc": -1}),  # x − loc rounds to the upper end
    ],
)
def test_the_distance_from_the_upper_end_is_not_lost(family, shapes, x, place, digits):
    found = logsf(family, x, shapes | place, digits=digits)
    assert found.status == "ok"
    assert abs(found.value - float(reference.evaluate(family, "logsf", x, shapes | place))) < 1e-10


@LAWS
def test_an_exact_x_may_be_nearer_to_one_than_the_working_precision(family, shapes):
    x = 1 - Fraction(1, 10**100)
    found = sf(family, x, shapes, digits=30)
    assert found.status == "ok"
    with mpmath.workdps(40):
        assert abs(found.value / mpmath.mpf(str(reference.evaluate(family, "sf", x, shapes))) - 1) < 1e-25


@LAWS
def test_the_ends_and_the_statuses(family, shapes):
    ends, values = [-math.inf, -1, 0, 1, 2, math.inf], [1, 1, 1, 0, 0, 0]
    found = sf(family, [*ends, math.nan, 1e-5, 1 - 2**-53], shapes)
    assert found.value[:6].tolist() == values
    assert found.status.tolist() == ["ok"] * 6 + ["undefined", "undefined", "underflow"]
    assert [sf(family, x, shapes, digits=20)[::2] for x in ends] == [(value, "ok") for value in values]
    assert logsf(family, -1e-320, shapes | {"loc": -1}).status == "undefined"  # the odds overflow


def test_the_condition_number_is_that_of_the_f_law():
    expected = condition_number("f", 6, {"dfn": 5, "dfd": 10}, n=3)
    assert condition_number("beta", 0.75, {"a": 2.5, "b": 5}, n=3) == pytest.approx(expected, rel=1e-12)
    with pytest.raises(InputError, match="inside the support"):
        condition_number("beta", 1, {"a": 2.5, "b": 5}, n=3)


def test_a_users_density_on_an_interval():
    before = mpmath.mp.prec
    found = sf(arcsine, [0.9, 1 - Fraction(1, 10**200)], support=(-1, 1))
    assert found.status.tolist() == ["ok", "ok"]
    tails = [math.acos(0.9) / math.pi, math.sqrt(2e-200) / math.pi]
    assert found.value.tolist() == pytest.approx(tails, rel=1e-9, abs=0)
    assert mpmath.mp.prec == before


def test_an_interval_that_is_narrow_beside_its_ends():
    start = 10**60
    found = logsf(
        lambda x: 3 * (x - start) ** 2, start + Fraction(9, 10), support=(start, start + 1), digits=30
    )
    assert found.status == "ok"
    assert float(found.value) == pytest.approx(math.log(1 - 0.9**3), rel=1e-9)


@pytest.mark.parametrize(
    ("density", "x", "support", "message"),
    [
        (arcsine, 1, (-1, 1), "strictly between -1 and 1, not 1"),
        (arcsine, -math.inf, (-1, 1), "strictly between -1 and 1, not -inf"),
        *[(arcsine, 0, ends, "two finite numbers") for ends in (1, "01", (), (1, -1), (-1, math.inf))],
        (arcsine, 0, (-1, "one"), "an end of the support must be a number"),
        (lambda x: 0.5, 0.25, (-1, 1), "positive mpmath number at x = 0.25, not 0.5"),
        ("norm", 1, (0, 2), "only a function takes a support"),
        (Equation([[0, 1], [1]], mpmath.npdf), 1, (0, 2), "only a function takes a support"),
    ],
)
def test_bad_input_is_named(density, x, support, message):
    with pytest.raises(InputError, match=message):
        sf(density, x, support=support)
