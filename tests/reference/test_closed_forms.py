"""The elementary families where the catalogue's checks do not reach: exact values, extremes and bounds."""

import math
from fractions import Fraction

import mpmath
import pytest
from flint import arb, fmpq
from mpmath import log, mpf, pi

from tailproof import InputError, reference
from tailproof._exact import exact
from tailproof.reference._law import Argument, Effort
from tailproof.reference._laws import law_of
from tailproof.reference._laws.arctangents import _atan_of_exp
from tailproof.reference._numerics.balls import ball


@pytest.fixture(autouse=True)
def precision():
    with mpmath.workdps(120), reference.working_precision(400):
        yield


def is_near(found, expected, digits=28):
    return abs(mpf(tuple(map(int, found.ball.mid().man_exp()))) / expected - 1) < mpf(10) ** -digits


@pytest.mark.parametrize(
    ("family", "function", "x", "given", "expected"),
    [
        ("arcsine", "ppf", "1/3", {"loc": "-1/4"}, 0),
        ("bradford", "cdf", "1/3", {"c": 3}, 0.5),
        ("burr", "cdf", 1, {"c": "0.3", "d": 3}, 0.125),
        ("dweibull", "logpdf", 0, {"c": 1, "scale": "1/2"}, 0),
        ("dweibull", "logpdf", 0, {"c": 2}, -math.inf),
        ("dweibull", "pdf", 0, {"c": "0.5"}, math.inf),
        ("fisk", "ppf", "0.5", {"c": "0.3", "loc": -1}, 0),
        ("foldcauchy", "ppf", "0.5", {"c": "3/4", "loc": "-5/4"}, 0),
        ("genhalflogistic", "ppf", "1/3", {"c": 1, "loc": "-1/2"}, 0),
        ("gompertz", "logpdf", 0, {"c": 1}, 0),
        ("halfcauchy", "sf", 1, {}, 0.5),
        ("invweibull", "ilogcdf", -1, {"c": "0.3", "loc": -1}, 0),
        ("irwinhall", "ppf", "1/6", {"n": 3, "loc": -1}, 0),
        ("irwinhall", "logpdf", 1, {"n": 2}, 0),
        ("kappa3", "ppf", "1/3", {"a": 2, "loc": "-1/2"}, 0),
        ("laplace_asymmetric", "ppf", "0.8", {"kappa": 2}, 0),
        ("loglaplace", "logpdf", "0.3", {"c": 1, "scale": "1/2"}, 0),
        ("loguniform", "ppf", "1/3", {"a": 1, "b": 1000, "loc": -10}, 0),
        ("pareto", "isf", "1/8", {"b": "1.5"}, 4),
        ("powerlaw", "logpdf", "0.5", {"a": 2}, 0),
        ("rayleigh", "logsf", 3, {}, -4.5),
        ("skewcauchy", "ppf", "0.35", {"a": "0.3"}, 0),
        ("trapezoid", "logpdf", "0.3", {"c": 0, "d": 1}, 0),
        ("triang", "ppf", "0.3", {"c": "0.3", "loc": "-0.3"}, 0),
        ("truncpareto", "logpdf", "1.3", {"b": -1, "c": 2}, 0),
        ("truncweibull_min", "logsf", 3, {"c": 2, "a": 1, "b": math.inf}, -8),
        ("truncexpon", "logsf", 3, {"b": math.inf}, -3),
        ("tukeylambda", "logpdf", "0.3", {"lam": 2}, 0),
        ("tukeylambda", "logpdf", 0, {"lam": 3, "scale": 2}, 0),
        ("tukeylambda", "sf", "8/3", {"lam": -1}, 0.25),
        ("tukeylambda", "ppf", "1/3", {"lam": -1, "loc": "3/2"}, 0),
    ],
)
def test_exact_values(family, function, x, given, expected):
    assert reference.evaluate(family, function, x, given).ball == expected


@pytest.mark.parametrize(
    ("family", "function", "x", "given", "expected"),
    [
        ("burr", "logpdf", "1e-1000", {"c": 1000, "d": "0.001"}, lambda: -mpf("1.001e-1000000")),
        ("burr12", "logsf", "1e100000", {"c": 10**6, "d": 2}, lambda: -2 * 10**11 * log(10)),
        ("dweibull", "isf", "0.4", {"c": "1e-6"}, lambda: log(1.25) ** 10**6),
        ("exponpow", "ilogsf", "-1e100000", {"b": 2}, lambda: mpmath.sqrt(100000 * log(10))),
        ("exponweib", "logpdf", "1e-1000", {"a": "0.001", "c": 1000}, lambda: -mpf("0.5005e-1000000")),
        ("exponweib", "logsf", "1e100000", {"a": 3, "c": 2}, lambda: -mpf("1e200000")),
        ("genlogistic", "logsf", "1e100000", {"c": 3}, lambda: -mpf("1e100000")),
        ("gompertz", "cdf", "1e100000", {"c": 1}, lambda: 1),
        ("halflogistic", "logsf", "1e100000", {}, lambda: -mpf("1e100000")),
        ("hypsecant", "logcdf", "-1e100000", {}, lambda: -mpf("1e100000")),
        ("hypsecant", "logpdf", "1e100000", {}, lambda: -mpf("1e100000")),
        ("irwinhall", "cdf", "1e-1000", {"n": 1000}, lambda: mpf("1e-1000000") / mpmath.factorial(1000)),
        ("foldcauchy", "cdf", "1e-100000", {"c": 3}, lambda: mpf("1e-100000") / (5 * pi)),
        ("truncexpon", "logpdf", "1e-100000", {"b": 10**10}, lambda: -mpf("1e-100000")),
        ("tukeylambda", "ilogsf", -1, {"lam": 1000}, lambda: (1 - mpmath.exp(-1)) ** 1000 / 1000),
        ("tukeylambda", "ilogsf", "-1e100000", {"lam": 3}, lambda: 1 / mpf(3)),
        ("tukeylambda", "sf", Fraction(3, 4) ** 1000 / 1000, {"lam": 1000}, lambda: mpf(0.25)),
        ("tukeylambda", "sf", "1e100000", {"lam": -2}, lambda: mpf("2e100000") ** -0.5),
    ],
)
def test_values_that_no_plain_ball_reaches(family, function, x, given, expected):
    assert is_near(reference.evaluate(family, function, x, given), expected())


@pytest.mark.parametrize("lam", ["-3", "-1e-6", "0.14", "1.5", "40"])
@pytest.mark.parametrize("p", ["1e-20", "0.01", "0.4999999", "0.9"])
def test_tukeys_tail_inverts_the_closed_quantile(lam, p):
    level, power = mpf(p) * mpmath.exp(mpf("1e-9")), mpf(lam)
    x = exact((level**power - (1 - level) ** power) / power, "x")
    assert is_near(reference.tukeylambda.cdf(x, lam, digits=60), level, 58)
    slope = level ** (power - 1) + (1 - level) ** (power - 1)
    assert is_near(reference.tukeylambda.pdf(x, lam), 1 / slope)


def test_a_long_irwin_hall_sum_is_a_sum_of_eulerian_numbers():
    """The mass between k and k + 1 is the share of the permutations that have k ascents."""
    row = [1]
    for n in range(2, 301):
        row = [(k + 1) * a + (n - k) * b for k, (a, b) in enumerate(zip([*row, 0], [0, *row], strict=True))]
    for x in (140, 140 + Fraction(1, 10**50)):
        assert is_near(reference.irwinhall.cdf(x, 300), sum(row[:140]) / mpmath.factorial(300))


@pytest.mark.parametrize(
    ("family", "given", "kink"), [("trapezoid", {"c": "1/4", "d": "1/2"}, 0.25), ("loglaplace", {"c": 2}, 1)]
)
def test_a_ball_across_a_kink_holds_both_sides(family, given, kink):
    law = law_of(family, {name: Fraction(value) for name, value in given.items()})
    across = Argument(arb(kink, 2**-10))
    for x in (kink - 2**-10, kink + 2**-10):
        assert ball(law.density(across, Effort(64))).contains(
            reference.evaluate(family, "pdf", x, given).ball
        )
        assert ball(law.tail(across, True, Effort(64))).contains(
            reference.evaluate(family, "sf", x, given).ball
        )


def test_the_arctangent_of_a_minute_number_has_its_remainder():
    with reference.working_precision(8):
        factor = ball(_atan_of_exp(fmpq(-9)).factor)
    assert factor.contains(arb(-9).exp().atan() * arb(9).exp())


@pytest.mark.parametrize("rho", [fmpq(1, 4), fmpq(3)])
def test_the_far_breit_wigner_tail_has_its_remainder(rho):
    with reference.working_precision(100):
        found = law_of("rel_breitwigner", {"rho": rho}).tail(Argument(fmpq(2**28)), True, Effort(60))
    square = mpf(float(rho)) ** 2
    with mpmath.workdps(40):
        whole = mpmath.quad(lambda x: 1 / ((x * x - square) ** 2 + square), [0, 1, 3, 5, mpmath.inf])
        part = mpmath.quad(lambda u: u * u / ((1 - square * u * u) ** 2 + square * u**4), [0, mpf(2) ** -28])
    assert found.contains(arb(str(part / whole)))
    assert found.rel_accuracy_bits() > 45


@pytest.mark.parametrize(
    ("family", "given", "message"),
    [
        ("truncpareto", {"b": 0, "c": 2}, "b must be a real number other than 0"),
        ("trapezoid", {"c": "0.6", "d": "0.5"}, "d must be between c and 1"),
        ("loguniform", {"a": 2, "b": 2}, "b must be above a"),
        ("irwinhall", {"n": "2.5"}, "n must be a whole number"),
        ("skewcauchy", {"a": 1}, "a must be above -1 and below 1"),
    ],
)
def test_a_parameter_out_of_range_is_named(family, given, message):
    with pytest.raises(InputError, match=message):
        reference.evaluate(family, "cdf", "0.5", given)
