"""The families built on the normal, gamma and beta laws: extreme members, exact values and each bound."""

import math
from fractions import Fraction
from types import SimpleNamespace

import mpmath
import pytest
import scipy.stats
from flint import arb, fmpq
from mpmath import mpf

from tailproof import InputError, reference
from tailproof.reference._law import Argument, Effort
from tailproof.reference._laws import from_gamma, law_of
from tailproof.reference._numerics import normal_tails
from tailproof.reference._numerics.balls import ball
from tailproof.reference._numerics.normal_tails import normal_mass

INF = math.inf


def share(low, high, a, b):
    """Return the normal mass from low to high, over that from a to b."""
    low, high, a, b = (mpmath.ncdf(-mpf(end)) for end in (low, high, a, b))
    return (low - high) / (a - b)


@pytest.mark.parametrize(
    ("family", "function", "x", "given", "expected"),
    [
        ("truncnorm", "sf", 1001, {"a": 1000, "b": INF}, lambda: share(1001, INF, 1000, INF)),
        ("truncnorm", "cdf", -1001, {"a": -1002, "b": -1000}, lambda: share(1001, 1002, 1000, 1002)),
        ("truncnorm", "cdf", "1e-31", {"a": 0, "b": "1e-30"}, lambda: mpf("0.1")),
        ("truncnorm", "ppf", "0.3", {"a": "-1e-1000", "b": "1e-1000"}, lambda: mpf("-4e-1001")),
        ("truncnorm", "logsf", "2e1000", {"a": "1e1000", "b": INF}, lambda: mpf("-1.5e2000")),
        ("truncnorm", "pdf", "1e1000", {"a": "1e1000", "b": INF}, lambda: mpf("1e1000")),
        ("truncnorm", "pdf", 40, {"a": 40, "b": 40 + Fraction(1, 10**500)}, lambda: mpf("1e500")),
        (
            "truncnorm",
            "isf",
            "0.1",
            {"a": "-1e100", "b": "1e50"},
            lambda: mpmath.erfinv("0.8") * mpf(2) ** 0.5,
        ),
        ("halfnorm", "cdf", "1e-100000", {}, lambda: 2 * mpmath.npdf(0) * mpf("1e-100000")),
        ("levy", "logcdf", "1e-1000", {}, lambda: mpf("-5e999")),
        ("alpha", "sf", "1e1000", {"a": 2}, lambda: mpmath.npdf(2) / mpmath.ncdf(2) / mpf("1e1000")),
        ("powernorm", "cdf", -100, {"c": "0.5"}, lambda: mpmath.ncdf(-100) / 2),
        ("exponnorm", "logsf", "1e1000", {"K": 2}, lambda: mpf("-5e999")),
        ("loggamma", "logcdf", "-1e100000", {"c": 3}, lambda: mpf("-3e100000")),
        ("moyal", "sf", "-1e100000", {}, lambda: 1),
        ("maxwell", "logsf", "1e100000", {}, lambda: mpf("-5e199999")),
        ("dgamma", "ppf", "0.75", {"a": "1e-9"}, lambda: (mpmath.gamma(1 + mpf("1e-9")) / 2) ** 10**9),
        ("rice", "ppf", "0.5", {"b": 110}, lambda: mpf("110.004545423242482205399215052")),
    ],
)
def test_extreme_members_and_points(family, function, x, given, expected):
    middle = reference.evaluate(family, function, x, given).ball.mid()
    with mpmath.workdps(60):
        assert abs(mpf(tuple(map(int, middle.man_exp()))) / expected() - 1) < 1e-28


@pytest.mark.parametrize(
    ("family", "function", "x", "given", "expected"),
    [
        ("truncnorm", "ppf", "0.5", {"a": -3, "b": 3}, 0),
        ("powernorm", "isf", "0.125", {"c": 3}, 0),
        ("powerlognorm", "sf", 1, {"c": 2, "s": 3}, 0.25),
        ("dpareto_lognorm", "cdf", 1, {"u": 0, "s": 3, "a": 2, "b": 2}, 0.5),
        ("johnsonsb", "ppf", "0.5", {"a": 0, "b": 3}, 0.5),
        ("loggamma", "ilogsf", -1, {"c": 1}, 0),
        ("halfgennorm", "logpdf", 0, {"beta": "0.5", "scale": "0.5"}, 0),
        ("rice", "logsf", 2, {"b": 0}, -2),
        ("pearson3", "ilogsf", -1, {"skew": 2}, 0),
        ("pearson3", "ppf", 0, {"skew": 4}, -0.5),
        ("dgamma", "logpdf", 0, {"a": "0.5"}, INF),
        ("dgamma", "logpdf", 0, {"a": 2}, -INF),
        ("rdist", "logpdf", "0.3", {"c": 2, "scale": "0.5"}, 0),
        ("jf_skew_t", "ppf", "0.25", {"a": 2, "b": 1}, 0),
    ],
)
def test_exact_values(family, function, x, given, expected):
    assert reference.evaluate(family, function, x, given).ball == expected


def test_solving_for_the_rice_parameter():
    assert float(reference.rice.solve_b(3, cdf=scipy.stats.rice.cdf(3, 2))) == pytest.approx(2, rel=1e-10)


@pytest.mark.parametrize(
    ("family", "given", "message"),
    [
        ("truncnorm", {"a": 1, "b": 1}, "b must be above a"),
        ("truncnorm", {"a": INF, "b": INF}, "a must be a real number or -inf"),
        ("truncnorm", {"a": -INF, "b": -INF}, "b must be above a"),
        ("gengamma", {"a": 1, "c": 0}, "c must be other than 0"),
    ],
)
def test_parameters_out_of_range(family, given, message):
    with pytest.raises(InputError, match=message):
        reference.evaluate(family, "cdf", 1, given)


@pytest.fixture
def coarse_bounds(monkeypatch):
    """Start the short cuts at 2^−8 but compute with 200 bits, so that rounding hides no remainder."""
    for module in (from_gamma, normal_tails):
        monkeypatch.setattr(module, "ctx", SimpleNamespace(prec=8))
    with reference.working_precision(200):
        yield


def tail(family, given, x, upper):
    return ball(law_of(family, given).tail_factors(Argument(x), upper, Effort(160)).value())


def test_a_narrow_interval_has_its_remainder(coarse_bounds):
    low, width = fmpq(3), fmpq(1, 2**10)
    at_low, at_high = ((end / arb(2).sqrt()).erfc() / 2 for end in (low, low + width))
    assert ball(normal_mass(low, low + width, width).value()).contains(at_low - at_high)


@pytest.mark.parametrize(
    ("y", "upper", "expected"),
    [
        (fmpq(1, 4000), False, lambda y: 1 - (1 + y) * (-y).exp()),
        (fmpq(10**4), True, lambda y: (1 + y) * (-y).exp()),
    ],
)
def test_a_minute_or_vast_gamma_variable_has_its_remainder(coarse_bounds, y, upper, expected):
    assert tail("gengamma", {"a": fmpq(2), "c": fmpq(1)}, y, upper).contains(expected(arb(y)))


def test_the_tail_below_a_vast_gamma_variable_is_not_taken_for_one(coarse_bounds):
    found = tail("gengamma", {"a": fmpq(2), "c": fmpq(1)}, fmpq(10**4), False)
    assert (1 - found).contains(10001 * arb(-(10**4)).exp())


@pytest.mark.parametrize("chi", [fmpq(1, 10), fmpq(5)])
def test_the_start_of_argus_has_its_remainder(coarse_bounds, chi):
    x = fmpq(1, 100)
    part, whole = (arb(chi * chi * rest / 2).gamma_lower(1.5) for rest in (1 - x * x, 1))
    assert tail("argus", {"chi": chi}, x, False).contains(1 - part / whole)
