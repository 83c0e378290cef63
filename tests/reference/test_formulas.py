"""What laws from formulas rest on: factored numbers, irrational ends, exact values and composition."""

import math
from fractions import Fraction

import mpmath
import pytest
from flint import arb, fmpq

from tailproof import NotCertified, reference
from tailproof._exact import exact
from tailproof._families.irrational import PI, Irrational, rational_power
from tailproof.reference._formulas import ClosedForm, Folded, Joined, Transformed
from tailproof.reference._law import Argument, Effort
from tailproof.reference._laws import law_of
from tailproof.reference._numerics.balls import ball
from tailproof.reference._numerics.factored import exp, expm1, log, log1p


@pytest.fixture(autouse=True)
def precision():
    with mpmath.workdps(60), reference.working_precision(200):
        yield


def is_near(found, expected, digits=28):
    middle = mpmath.mpf(tuple(map(int, ball(found).mid().man_exp())))
    return ball(found).rel_accuracy_bits() > 3.3 * digits and abs(middle / expected - 1) < 10.0**-digits


@pytest.mark.parametrize(
    ("family", "function", "x", "given", "expected"),
    [
        ("weibull_min", "logsf", "1e100000", {"c": 3}, lambda: -mpmath.mpf("1e300000")),
        ("weibull_min", "ilogsf", "-1e30000", {"c": 3}, lambda: mpmath.mpf("1e10000")),
        ("weibull_max", "logpdf", "-1e100000", {"c": 2}, lambda: -mpmath.mpf("1e200000")),
        ("weibull_min", "sf", 10**10, {"c": 3}, lambda: mpmath.exp(-(10**30))),
        ("gumbel_r", "logcdf", -(10**9), {}, lambda: -mpmath.exp(10**9)),
        ("gumbel_r", "ilogcdf", "-1e100000", {}, lambda: -100000 * mpmath.log(10)),
        ("gumbel_r", "logsf", "1e100000", {}, lambda: -mpmath.mpf("1e100000")),
        ("gumbel_r", "sf", "-1e100000", {}, lambda: 1),
        ("gumbel_l", "ilogcdf", "-1e1000", {}, lambda: -mpmath.mpf("1e1000")),
        ("lomax", "ilogcdf", "-1e20", {"c": 3}, lambda: mpmath.exp(-(10**20)) / 3),
        ("gompertz", "ilogcdf", "-1e20", {"c": 3}, lambda: mpmath.exp(-(10**20)) / 3),
        ("logistic", "logcdf", "-1e100000", {}, lambda: -mpmath.mpf("1e100000")),
        ("laplace", "logcdf", 10**4, {}, lambda: -mpmath.exp(-(10**4)) / 2),
        ("laplace", "cdf", "1e100000", {}, lambda: 1),
        ("lomax", "logpdf", "1e-100000", {"c": 2, "scale": 2}, lambda: -mpmath.mpf("1.5e-100000")),
        ("anglit", "logpdf", "1e-100000", {}, lambda: -mpmath.mpf("2e-200000")),
        ("anglit", "ppf", 0, {"loc": 1, "scale": 4}, lambda: 1 - mpmath.pi),
        ("betaprime", "isf", "1e-100000", {"a": 1, "b": 2}, lambda: mpmath.mpf("1e50000")),
        ("kappa4", "ppf", 0, {"h": 2, "k": 0}, lambda: mpmath.log(2)),
    ],
)
def test_values_that_no_plain_ball_reaches(family, function, x, given, expected):
    assert is_near(reference.evaluate(family, function, x, given).ball, expected())


@pytest.mark.parametrize(
    ("family", "function", "x", "given", "expected"),
    [
        ("gumbel_r", "ilogcdf", -1, {}, 0),
        ("genextreme", "ilogcdf", -1, {"c": "0.3"}, 0),
        ("kappa4", "ppf", "0.25", {"h": "0.5", "k": "0.3"}, 0),
        ("expon", "ilogsf", -3, {"loc": -3}, 0),
        ("uniform", "ppf", "0.1", {"loc": -1, "scale": 10}, 0),
        ("cauchy", "ppf", "0.75", {"loc": -1}, 0),
        ("lomax", "sf", 3, {"c": "1.5"}, 0.125),
        ("lomax", "logpdf", 1, {"c": 1, "scale": "1/4", "loc": "3/4"}, 0),
        ("uniform", "logpdf", "0.3", {}, 0),
        ("anglit", "logpdf", 0, {}, 0),
        ("laplace", "logpdf", 0, {"scale": "0.5"}, 0),
        ("betaprime", "cdf", 3, {"a": 2, "b": 1}, 0.5625),
    ],
)
def test_exact_values(family, function, x, given, expected):
    assert reference.evaluate(family, function, x, given).ball == expected


def test_a_quantile_midway_between_two_doubles_rounds_to_even():
    for q in (0.25 + 2**-54, 0.25 + 3 * 2**-54):
        assert float(reference.uniform.isf(q)) == 1 - q


def test_a_quantile_beside_a_short_fraction_is_not_taken_for_it():
    assert reference.uniform.ppf(Fraction(1, 4) + Fraction(1, 10**50)) > 0.25


def test_the_two_sides_of_an_irrational_end():
    with mpmath.workdps(600):
        below = Fraction(int(mpmath.pi * 10**500), 10**500)
        distance = mpmath.pi - mpmath.mpf(below.numerator) / below.denominator
    assert is_near(reference.cosine.sf(below).ball, distance**3 / (12 * mpmath.pi))
    assert reference.cosine.sf(below + Fraction(1, 10**500)).ball == 0


def test_a_quantile_keeps_its_distance_from_an_irrational_end():
    x = exact(reference.anglit.isf("1e-1000", digits=540).ball.mid(), "x")
    assert is_near((PI / 4 - x).enclose(200), mpmath.mpf("1e-500"))


def test_a_constant_that_is_rational_after_all_is_refused():
    with pytest.raises(NotCertified, match="cannot be told"):
        assert Irrational(lambda third: third, Fraction(1, 3)) < Fraction(1, 3)


def test_rational_powers():
    powers = [rational_power(Fraction(8, 27), Fraction(text), 100) for text in ("-2/3", "1/2", "1000")]
    assert powers == [Fraction(9, 4), None, None]


@pytest.mark.parametrize(("ours", "theirs"), [(expm1, arb.expm1), (log1p, arb.log1p)])
def test_a_minute_argument_has_its_remainder(ours, theirs):
    with reference.working_precision(20):
        factor = ball(ours(exp(-15)).factor)
    assert factor.contains(theirs(arb(-15).exp()) * arb(15).exp())


def test_a_vast_argument_has_its_remainder():
    with reference.working_precision(2):
        found = ball(expm1(-exp(3)).value())
    assert found.contains((-arb(3).exp()).expm1())


@pytest.mark.parametrize("x", ["1e-100000", "1e-9", "0.7", "40"])
def test_a_fold(x):
    law, at = Folded(law_of("norm", {}), 2), mpmath.mpf(x)
    point = Argument(fmpq(*exact(x, "x").as_integer_ratio()))
    cdf = 2 * at * mpmath.npdf(2) if at < 1e-99 else mpmath.ncdf(at - 2) - mpmath.ncdf(-at - 2)
    assert is_near(law.tail(point, False, Effort(160)), cdf)
    assert is_near(law.tail(point, True, Effort(160)), mpmath.ncdf(2 - at) + mpmath.ncdf(-at - 2))
    assert is_near(law.density(point, Effort(160)), mpmath.npdf(at - 2) + mpmath.npdf(at + 2))


def test_a_short_fold_takes_the_density_across_its_interval():
    x, triangle = fmpq(1, 2**12), ClosedForm(pdf=lambda y: 1 - abs(y.number()))
    with reference.working_precision(8):
        found = Folded(triangle).tail_factors(Argument(x), False, Effort(8))
    assert ball(found.value()).contains(arb(2 * x - x * x))


def test_an_uneven_join():
    law = Joined(law_of("expon", {}), law_of("lomax", {"c": fmpq(2)}), fmpq(1, 3))
    cdf = [float(law.tail(Argument(fmpq(x)), False, Effort(160))) for x in (-1, 0, 1)]
    assert cdf == pytest.approx([math.exp(-1) / 3, 1 / 3, 5 / 6])
    assert log(law.tail_factors(Argument(fmpq(0)), True, Effort(160))).overlaps(arb(fmpq(2, 3)).log())


def test_a_base_that_looks_inside_its_argument_gives_no_value():
    law = Transformed(law_of("t", {"df": fmpq(3)}), lambda x: log(x.number()), lambda x: 1 / x.number())
    with pytest.raises(TypeError, match="through the methods"):
        law.tail(Argument(fmpq(2)), True, Effort(160))
