"""The checks that every family has to pass. They read its declaration, so a new family needs no edit here."""

import functools
import itertools
import math
import warnings
from fractions import Fraction

import mpmath
import pytest
import scipy.integrate
import scipy.stats
from scipy.stats._distr_params import distcont, distdiscrete

from tailproof import reference
from tailproof._exact import exact
from tailproof._families import FAMILIES
from tailproof._families.drawing import Regime
from tailproof._families.irrational import Irrational
from tailproof.suites._cases.regimes import draws_from

BODY = Regime("the body of a modest law", df=(2, 12), nc=(1, 4), t_nc=(0.5, 2), depth=(0.3, 2))

# Parameters to test beside SciPy's examples, such as those at which a formula changes.
EXAMPLES = {
    "betaprime": [(1, 3)],
    "chi": [(1,)],
    "genextreme": [(0,), (1,), (2.5,)],
    "genpareto": [(0,), (-1,), (-0.3,), (-2,)],
    "kappa4": [(0.3, 0.7), (3, -0.4), (1, 1), (-0.5, -2), (-2, -1.5), (-1, 0)],
    "weibull_max": [(1,)],
    "weibull_min": [(0.5,)],
    "burr": [(2, 0.5), (0.5, 0.7)],
    "burr12": [(1, 3)],
    "dweibull": [(0.5,)],
    "exponpow": [(1,), (0.5,)],
    "exponweib": [(0.5, 2), (0.3, 0.7)],
    "foldcauchy": [(0,)],
    "genhalflogistic": [(1,), (2.5,)],
    "irwinhall": [(1,), (2,), (61,)],
    "loglaplace": [(1,), (0.5,)],
    "powerlaw": [(1,), (0.5,)],
    "rel_breitwigner": [(0.1,)],
    "trapezoid": [(0, 1), (0, 0.5), (0.5, 1)],
    "triang": [(0,), (1,)],
    "truncpareto": [(-1, 3)],
    "truncweibull_min": [(0.5, 0, 2), (1, 0, 2), (2, 0, 2)],
    "tukeylambda": [(-2,), (0,), (0.14,), (1,), (1.5,), (2,)],
    "argus": [(7,)],
    "dpareto_lognorm": [(0.5, 0.7, 2, 1)],
    "foldnorm": [(0,)],
    "gengamma": [(2, 0.5), (1, -2)],
    "nakagami": [(0.5,)],
    "pearson3": [(0,), (3,)],
    "rdist": [(2,)],
    "rice": [(0,)],
    "truncnorm": [(-math.inf, -3), (30, math.inf), (-math.inf, math.inf), (-41, -40)],
}
# The relative error that SciPy's density has in the body, where that is above 1e-7. Say how it is known.
SCIPY_ERRORS = {}


def drawn_case(name, function="cdf", seed=0):
    return next(draws_from(BODY, "example", name, function, seed))


@functools.cache
def examples_of(name):
    """Return SciPy's own example parameters and ours, or drawn ones if there are neither."""
    rows = [tuple(row) for known, row in (*distcont, *distdiscrete) if known == name] + EXAMPLES.get(name, [])
    names = FAMILIES[name].parameter_names
    return [dict(zip(names, row, strict=True)) for row in rows] or [drawn_case(name).parameters]


def prove(name, function, x, given, digits=15):
    return reference.evaluate(name, function, x, given, digits=digits, time_budget=120)


def check_against_scipy(name, given):
    """Compare the body. Where SciPy's tail is off, the integral of its own density has to take our side."""
    family, theirs = FAMILIES[name], getattr(scipy.stats, name)
    tolerance, (low, high) = SCIPY_ERRORS.get(name, 1e-7), theirs.support(**given)
    assert ", ".join(family.parameter_names) == ", ".join((theirs.shapes or "").replace(",", " ").split())
    assert family.is_discrete == isinstance(theirs, scipy.stats.rv_discrete)
    if name != "pearson3":  # SciPy gives it the whole line, though its density is 0 beyond −2/skew
        assert tuple(map(float, family.support_at(given))) == pytest.approx((low, high))
    density = functools.partial(getattr(theirs, family.densities[0]), **given)
    for q in (0.07, 0.83):
        x = float(prove(name, "ppf", q, given))
        ours = {f: float(prove(name, f, x, given)) for f in (*family.densities, "cdf", "sf", "logsf")}
        assert ours[family.densities[0]] == pytest.approx(density(x), rel=tolerance), (given, x)
        assert math.exp(ours[family.densities[1]]) == pytest.approx(ours[family.densities[0]])
        assert (1 - ours["cdf"], math.exp(ours["logsf"])) == pytest.approx((ours["sf"],) * 2)
        with warnings.catch_warnings(action="ignore"):
            cdf = theirs.cdf(x, **given)
            if ours["cdf"] != pytest.approx(cdf, rel=tolerance) and not family.is_discrete:
                cdf = scipy.integrate.quad(density, low, x, epsabs=0, epsrel=1e-9)[0]
        assert ours["cdf"] == pytest.approx(cdf, rel=tolerance), (given, x)


def check_round_trip(name, given, upper, depth):
    """The tails on either side of the quantile at 10^−depth lie on either side of that."""
    quantile = prove(name, "isf" if upper else "ppf", f"1e-{depth}", given).ball
    middle, radius = exact(quantile.mid(), "x"), exact(quantile.rad(), "x")
    ends = (middle - radius - FAMILIES[name].is_discrete, middle + radius)
    inner, outer = (
        _mpf(prove(name, "sf" if upper else "cdf", x, given, 20)) * mpmath.mpf(10) ** depth
        for x in (ends if upper else reversed(ends))
    )
    assert outer - 1e-12 <= 1 <= inner + 1e-12, (given, upper)


def check_far_tail(name, given, upper, depth):
    """A tail of about 10^−depth is the integral or the sum of the family's own density."""
    quantile = prove(name, "isf" if upper else "ppf", f"1e-{depth}", given, 20).ball
    check = _check_sum if FAMILIES[name].is_discrete else _check_integral
    check(name, given, upper, exact(quantile.mid(), "x"), depth)


def _check_sum(name, given, upper, x, depth):
    """Compare 30 masses with the fall of the tail across them, which serves for a heavy tail too."""
    first, digits = int(x) - (1 if upper else 29), 20 + int(x).bit_length() // 3
    with mpmath.workdps(digits):
        before, after = (
            _mpf(prove(name, "sf" if upper else "cdf", k, given, digits)) for k in (first - 1, first + 29)
        )
        total = mpmath.fsum(_mpf(prove(name, "pmf", first + step, given)) for step in range(30))
        assert abs(abs(before - after) / total - 1) < 1e-12, (given, upper)


def _check_integral(name, given, upper, x, depth):
    """Integrate over the log of the distance from the end, or from 0, by a Gauss–Laguerre rule."""
    end, outwards = FAMILIES[name].support_at(given)[upper], 1 if upper else -1
    if isinstance(end, float):  # the tail may lie on the near side of 0
        origin = 0 if x * outwards > 1 else x - outwards
        distance, growth = x - origin, 1
    else:
        origin = end.bounds(4 * depth + 1000)[0] if isinstance(end, Irrational) else end
        is_resolved = abs(x - origin) * 10**18 > abs(origin)
        distance, growth = x - origin if is_resolved else Fraction(-outwards, 10**depth), -1

    def integrand(s):
        stretch = mpmath.exp(growth * s)
        density = _mpf(prove(name, "pdf", origin + distance * exact(stretch, "x"), given))
        return density * stretch * abs(distance.numerator) / distance.denominator

    with mpmath.workdps(40):
        tail = _mpf(prove(name, "sf" if upper else "cdf", origin + distance, given))
        unit = tail / integrand(0)  # any unit gives the same integral, and in this one it is nearly exp(−u)
        total = unit * mpmath.fsum(w * mpmath.exp(u) * integrand(unit * u) for u, w in _laguerre_rule())
        assert abs(total / tail - 1) < 1e-10, (given, upper)


@functools.cache
def _laguerre_rule():
    return list(zip(*mpmath.mp.gauss_quadrature(16, "laguerre"), strict=True))


def check_ends(name, given):
    """The extreme quantiles are the ends, nothing lies beyond them, and a density at an end is its limit."""
    family = FAMILIES[name]
    for upper, end in enumerate(family.support_at(given)):
        outwards, tail = (1, "sf") if upper else (-1, "cdf")
        expected = float(end) - (family.is_discrete and not upper)
        assert float(prove(name, "ppf", upper, given)) == expected
        assert float(prove(name, "isf", 1 - upper, given)) == expected
        beyond = end.bounds()[upper] if isinstance(end, Irrational) else end + outwards
        assert prove(name, tail, beyond, given) == 0 == prove(name, family.densities[0], beyond, given)
        if not (family.is_discrete or isinstance(end, float | Irrational)):
            at_end = float(prove(name, "pdf", end, given))
            near, nearer = (
                prove(name, "logpdf", end - Fraction(outwards, 10**k), given).ball for k in (40, 80)
            )
            if at_end in (0, math.inf):
                assert (nearer - near) * (1 if at_end else -1) > 0.1, (given, upper)
            else:
                assert math.exp(nearer) == pytest.approx(at_end), (given, upper)


def check_trends(name, seed):
    family = FAMILIES[name]
    _, _, x, drawn = drawn_case(name, seed=seed)
    given = family.bind(drawn)
    before = prove(name, "cdf", x, given, 10).ball
    for parameter, value in given.items():
        trend = family.trend(parameter, given, x)
        if not trend or isinstance(value, tuple | float) or before == 1:
            continue
        is_whole = family.accepted[parameter].range.whole or (family.is_discrete and parameter == "loc")
        if family.allows(moved := {**given, parameter: value + (1 if is_whole else Fraction(1, 256))}):
            assert trend * (prove(name, "cdf", x, moved, 10).ball - before) > 0, (parameter, x)


def both_tails_of(name):
    return itertools.product(examples_of(name), (False, True))


def _mpf(result):
    return mpmath.mpf(tuple(map(int, result.ball.mid().man_exp())))
