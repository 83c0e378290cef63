"""Numeric formats of a result show the correctly rounded digits of the true value, or are refused."""

import itertools
import math
import random
from decimal import Decimal
from fractions import Fraction

import mpmath
import pytest
from flint import arb

from tailproof import InputError, NotCertified, reference
from tailproof.reference._formats import read_format

FLOATS = [0.0, 0.125, 0.375, -2.5, 0.5, 1.0, 9.9995, -0.00004, 1e-4, 1e-5, 99999.5, 123456.0, -1234567.891]
FLOATS += [999999.5, 1e16, 1e22, 5e-324, 1.5e-300, 1.7e308, 2.0**-30, math.inf, -math.inf]


def exactly(number):
    """The median of a normal law is its loc."""
    return reference.norm.ppf(0.5, loc=number, digits=3)


def test_an_exact_ball_is_formatted_as_python_formats_that_float():
    draw = random.Random(0)
    choices = [
        ["", "", "<", "*>", "0=", "=", "0^", "\n<"],
        ["", "+", " ", "-"],
        ["", "z"],
        ["", "#"],
        ["", "0"],
        ["", "1", "8", "12", "13", "14", "15"],
        ["", ",", "_"],
        ["", ".0", ".1", ".2", ".4", ".6", ".20", ".60"],
        [*"eEfFgG", ""],
    ]
    compared = 0
    for number, _ in itertools.product(FLOATS, range(300)):
        specification = "".join(map(draw.choice, choices))
        form = read_format(specification)
        if form and not form.keeps_digits:
            assert form.render(arb(number)) == format(number, specification), (number, specification)
            compared += 1
    assert compared > 6000


@pytest.mark.parametrize("specification", [".0%", ".1%", "+12.3%", ",.2%", "*^14.0%"])
def test_a_percentage_is_not_rounded_twice(specification):
    for number in (0.125, 0.005, 0.015, -12345.678, 1e-9):
        assert format(exactly(number), specification) == format(Decimal(number), specification)


def test_digits_beyond_those_asked_for_are_proven():
    with mpmath.workdps(400):
        truth = Decimal(mpmath.nstr(mpmath.ncdf(-1), 350))
    for specification in (".4f", ".300f", ".120e", ".76g", ".50%"):
        shown = format(reference.norm.cdf(-1, digits=2), specification)
        assert shown.replace("e-01", "e-1") == format(truth, specification)


def test_values_far_outside_the_doubles():
    tiny = reference.chi2.sf("2e30", 2, digits=1)  # exp(−1e30)
    with mpmath.workdps(80):
        assert f"{tiny:.10e}" == f"{tiny:.11g}" == mpmath.nstr(mpmath.exp(-(mpmath.mpf(10) ** 30)), 11)
        assert f"{reference.t.isf('1e-400', 1):.0f}"[:60] == mpmath.nstr(1 / mpmath.pi, 70)[2:62]
    assert (f"{tiny:.3f}", f"{reference.norm.logcdf(100):.1f}") == ("0.000", "-0.0")
    assert f"{reference.norm.cdf(1e6):.5f}" == "1.00000"


def test_an_exact_tie_goes_to_even_and_a_near_one_to_its_side():
    assert f"{reference.beta.cdf(0.5, 3, 1):.2f}" == "0.12"
    for side, shown in ((1, "0.13"), (-1, "0.12")):
        assert f"{reference.beta.cdf(Fraction(1, 8) + Fraction(side, 10**200), 1, 1):.2f}" == shown


@pytest.mark.parametrize("specification", [".2f", ".1e", ".2g", ".0%"])
def test_a_tie_inside_the_ball_is_refused(specification):
    with pytest.raises(NotCertified, match="midway"):
        format(reference.beta.cdf(0.5, 3, 1, route="series"), specification)


def test_a_wide_input_is_blamed():
    result = reference.norm.cdf(arb(1, 1e-9), digits=3)
    assert f"{result:.5f}" == "0.84134"
    with pytest.raises(NotCertified, match="input x is too wide for the format"):
        f"{result:.15f}"


@pytest.mark.parametrize("specification", ["", "20", "*^20", ">9.3s", "s"])
def test_formats_for_text_keep_their_meaning(specification):
    assert format(reference.norm.cdf(1, digits=8), specification) == format("0.84134475", specification)


def test_zeros_and_a_precision_leave_the_exponent_alone():
    tail = reference.norm.sf(10, digits=3)  # 7.6198530e-24
    assert (f"{tail:010}", f"{tail:.6}") == ("007.62e-24", "7.61985e-24")


def test_a_sign_or_grouping_alone_keeps_the_digits():
    assert f"{reference.norm.ppf('0.9', scale=10**4, digits=7):+12,}" == "  +12,815.52"


@pytest.mark.parametrize(
    "specification", [".10001e", ".20000f", "2000000", ".1" + "0" * 5000 + "f", "d", "n"]
)
def test_absurd_and_unknown_formats_are_refused(specification):
    with pytest.raises(InputError, match=r"limit of 10,000|at most 1,000,000|has no format"):
        format(reference.norm.cdf(1), specification)


def test_a_vast_value_has_no_fixed_point_form():
    with pytest.raises(InputError, match="limit of 10,000"):
        f"{reference.t.isf('1e-50000', 1):.0f}"
