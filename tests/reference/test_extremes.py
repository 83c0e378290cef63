"""Inputs far from everyday use, at which a search, a plan or the arithmetic of the input could go astray."""

import math
from fractions import Fraction

import pytest
from flint import arb, ctx, fmpq
from mpmath import mp, mpf
from oracles import DIGITS, assert_agrees

from tailproof import NotCertified, reference
from tailproof.reference import _refinable
from tailproof.reference._law import Effort, PrecisionLost
from tailproof.reference._laws import pearson4 as _pearson4
from tailproof.reference._laws.mixture import series as series
from tailproof.reference._laws.mixture.form import Mixture, Tilted
from tailproof.reference._laws.nct import integral as _nct_integral
from tailproof.reference._numerics import quadrature as _quadrature
from tailproof.reference._numerics.counts import NegativeBinomial, Poisson
from tailproof.reference._numerics.roots import RootSearch

TINY = Fraction(1, 10**50_000)


@pytest.fixture(autouse=True)
def oracle_precision():
    with mp.workdps(DIGITS):
        yield


def record(monkeypatch, owner, name, note):
    """A list that gains note(arguments) at each call of owner.name."""
    notes, original = [], getattr(owner, name)

    def recorded(*arguments):
        notes.append(note(*arguments))
        return original(*arguments)

    monkeypatch.setattr(owner, name, recorded)
    return notes


def test_a_quantile_next_to_zero_takes_few_probes(monkeypatch):
    probes = record(monkeypatch, RootSearch, "probe", lambda search, t: t)
    result = reference.t.ppf(Fraction(1, 2) + Fraction(1, 10**1000), 2)
    assert_agrees(result, mp.sqrt(8) * mpf(10) ** -1000)  # the density at 0 is 1/√8
    assert len(probes) <= 10


def test_a_shape_below_the_least_double():
    result = reference.gamma.sf("0.5", "1e-400")
    assert_agrees(result, mp.e1(0.5) * mpf(10) ** -400)
    assert result.route == "series"


@pytest.mark.parametrize(
    ("family", "x", "parameters", "slope"),
    [
        ("gamma", TINY, (1,), -1),
        ("chi2", TINY, (2, 0, "1/2"), -1),
        ("f", TINY, (2, 8), -1.25),
        ("beta", TINY, (1, 4, 0, 4), -0.75),
        ("beta", 4 - TINY, (4, 1, 0, 4), -0.75),
    ],
    ids=range(5),
)
@pytest.mark.parametrize("verify", [False, True])
def test_a_log_density_next_to_zero(family, x, parameters, slope, verify):
    value = getattr(reference, family).logpdf(x, *parameters, verify=verify)
    assert_agrees(value, slope * mpf(10) ** -50_000)


def test_the_uniform_log_density_is_zero_at_any_argument():
    assert str(reference.beta.logpdf(TINY, 1, 1)) == "0"


@pytest.mark.parametrize(
    ("family", "parameters"), [("chi2", (2,)), ("f", (2, 3.5)), ("beta", (1, 0.25)), ("beta", (2.5, 1))]
)
def test_a_factored_density_agrees_with_the_integral(family, parameters):
    law = getattr(reference, family)
    closed, integral = (law.logpdf(0.7, *parameters, -1, 3, route=route) for route in (None, "integral"))
    assert (closed.route, integral.route) == ("closed form", "integral")
    assert str(closed) == str(integral)


def test_the_median_of_f_with_equal_degrees_of_freedom_is_exact():
    assert str(reference.ncf.solve("nc", x=1, dfn=5, dfd=5, cdf=0.5, time_budget=1)) == "0"
    assert str(reference.f.ppf(0.5, 3, 3, loc=-1, time_budget=1)) == "0"
    assert float(reference.f.cdf(1, 2, 4)) == 5 / 9


def test_sizes_beyond_doubles_are_refused_cleanly():
    with pytest.raises(NotCertified):
        reference.nct.sf(1, "1e-5000", "-1e5000", time_budget=0.1)


def test_long_loc_and_scale_avoid_quadratic_arithmetic(monkeypatch):
    shortest = record(monkeypatch, math, "gcd", lambda *numbers: min(n.bit_length() for n in numbers))
    assert_agrees(reference.norm.cdf(TINY, loc=10**50_000, scale=2 * 10**50_000), mp.ncdf(-0.5))
    assert max(shortest, default=0) < 1000


def test_rounding_never_moves_to_another_solution(monkeypatch):
    tie = reference.beta.cdf("0.125", 1, 1, digits=2, route="series")
    other = _refinable.Proof(arb(0.75), "series", 64, None)
    monkeypatch.setattr(_refinable, "prove_in_budget", lambda *_: other)
    assert str(tie) == "0.125"


def test_a_quadrature_without_a_scale_asks_for_more_bits():
    quadrature = _quadrature.Quadrature(
        _pearson4.PearsonIntegrand(fmpq(3), fmpq(1)), arb(0), arb(1, 2), bits=20
    )
    with pytest.raises(PrecisionLost):
        quadrature.advance(arb(0), arb(1))


def test_a_series_tilted_past_a_branch_point_asks_for_more_bits():
    mixture = Mixture(arb(3), Poisson(arb(0)), NegativeBinomial(arb(2), arb(0.5), arb(0.5)))
    with pytest.raises(PrecisionLost):
        series.small_tail(lambda: mixture, Tilted(mixture, arb(-1)), Effort(20))


def test_a_long_nct_integral_spares_rules_and_bits(monkeypatch):
    rules = record(monkeypatch, _quadrature, "_gauss_legendre", lambda pairs, precision: pairs)
    precisions = record(monkeypatch, _nct_integral, "normal_cdf", lambda z: ctx.prec)
    integral = reference.nct.cdf(2, 10, 1.5, digits=270, route="integral")
    assert str(integral) == str(reference.nct.cdf(2, 10, 1.5, digits=270, route="series"))
    assert len(set(rules)) <= 2
    assert min(precisions) < integral.precision / 2 < 500
