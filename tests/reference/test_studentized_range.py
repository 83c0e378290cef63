"""The studentized range against other formulas, and each bound where only that bound holds the truth."""

import math

import numpy as np
import pytest
import scipy.special
import scipy.stats
from flint import arb, fmpq
from mpmath import mp, mpf
from oracles import as_ball, assert_agrees

from tailproof import InputError, NotCertified, reference
from tailproof.reference._laws.suprema import normal_range, studentized_range
from tailproof.reference._laws.suprema.normal_range import Part
from tailproof.reference._numerics.trapezoid import log_chi_rule, normal_rule

law = reference.studentized_range


@pytest.fixture(autouse=True)
def ample_precision():
    with reference.working_precision(200), mp.workdps(40):
        yield


def of_three(part, q, df=math.inf):
    """For k = 3 the range is at most w inside a hexagon, which gives one integral over an angle."""

    def integrand(angle):
        y = (mpf(q) / mp.cos(angle)) ** 2 / 4
        log_sf = -y if df == math.inf else -df * mp.log1p(2 * y / df) / 2
        if part is Part.CDF:
            return -mp.expm1(log_sf)
        return mp.exp(log_sf) * (1 if part is Part.SF else 2 * y / (1 + 2 * y / df))

    scale = integrand(0)  # since the tolerance of `quad` is absolute
    angles = [0, mp.pi / 96, mp.pi / 24, mp.pi / 6]
    return (
        6 / mp.pi * scale * mp.quad(lambda angle: integrand(angle) / scale, angles, method="gauss-legendre")
    )


def in_doubles(function, q, k, df):
    """Sum the definition on a fine grid."""
    x, s = np.arange(-20, 9, 0.04)[:, None], np.exp(np.arange(-5, 1.5, 0.02))
    beyond, above = scipy.special.ndtr(-x), scipy.special.ndtr(-x - q * s)
    with np.errstate(divide="ignore"):
        log_share = (k - 1) * np.log1p(-above / beyond)
    share = -np.expm1(log_share) if function == "sf" else np.exp(log_share)
    inner = (k * scipy.stats.norm.pdf(x) * beyond ** (k - 1) * share).sum(axis=0) * 0.04
    return (inner * s * scipy.stats.chi.pdf(s, df, scale=df**-0.5)).sum() * 0.02


@pytest.mark.parametrize(
    ("q", "df"), [("1e-600", 7), ("0.4", 0.25), (4, 1e10), ("1e50", 20), (2, math.inf), (97, math.inf)]
)
def test_three_groups(q, df):
    assert_agrees(law.cdf(q, 3, df, digits=12), of_three(Part.CDF, q, df), 12, 25)
    assert_agrees(law.sf(q, 3, df, digits=12), of_three(Part.SF, q, df), 12, 25)
    assert_agrees(law.pdf(q, 3, df, digits=12), of_three(Part.DENSITY, q, df) / mpf(q), 12, 25)


@pytest.mark.parametrize(
    ("function", "q", "k", "df"), [("sf", 30, 5, 20), ("sf", 9, 100, 40), ("cdf", 1, 100, 40)]
)
def test_more_groups(function, q, k, df):
    found = float(reference.evaluate("studentized_range", function, q, {"k": k, "df": df}, digits=12).ball)
    assert found == pytest.approx(in_doubles(function, q, k, df), rel=1e-10, abs=0)


def test_the_critical_value_of_two_groups_is_that_of_t():
    assert law.isf("0.05", 2, 30).ball.overlaps(reference.t.isf("0.025", 30).ball * arb(2).sqrt())


def test_a_small_df_with_a_vast_q():
    sf = 2 * reference.t.sf(mpf("1e5000") / mp.sqrt(2), "1e-5").ball
    assert law.cdf("1e5000", 2, "1e-5", digits=5).ball.overlaps(1 - sf)


def test_a_minute_df():
    df = mpf(2) ** -100
    assert_agrees(law.cdf(3, 3, df, digits=5), of_three(Part.CDF, 3, df), 5, 25)


def test_a_tail_with_a_vast_exponent():
    with mp.workdps(80):
        assert_agrees(law.logcdf(10**10, 4, math.inf), -6 * mp.erfc(mpf(10**10) / 2))


@pytest.mark.parametrize("df", [0.5, 2, 7, 8, 8.5, 18, math.inf])
def test_the_density_of_two_groups_at_zero(df):
    assert law.pdf(0, 2, df).ball.overlaps(reference.t.pdf(0, df).ball * arb(2).sqrt())


def test_a_density_of_exactly_one_at_zero():
    assert law.logpdf(0, 2, 8, scale="35/64").ball == 0


def test_a_k_that_is_not_whole_or_too_large():
    with pytest.raises(InputError, match="k must be a whole number from 2 up"):
        law.sf(3, 2.5, 10)
    with pytest.raises(NotCertified, match="reaches k = 2,000"):
        law.isf(0.05, 2001, 10)


@pytest.mark.parametrize("bits", [4, 12, 40])
def test_the_error_of_each_rule(bits):
    rule = normal_rule(3, bits)
    total = sum((-3 * (rule.step * j) ** 2 / 2).exp() for j in range(-60, 60))
    assert rule.integral(total).contains((2 * arb.pi() / 3).sqrt())
    for df in (4, 50):
        rule = log_chi_rule(fmpq(df), bits)
        total = sum((df * rule.step * j - (2 * rule.step * j).exp()).exp() for j in range(-400, 60))
        assert rule.integral(total).contains(arb(df / 2).gamma() / 2)
        assert rule.error < 2.0 ** (1 - bits)


@pytest.mark.parametrize("part", Part)
@pytest.mark.parametrize("w", [1 / 16, 1, 3, 9])
def test_each_shortcut_and_cut_off_of_the_range(monkeypatch, part, w):
    monkeypatch.setattr(normal_range, "normal_rule", lambda k, bits: normal_rule(k, 60))
    truth = as_ball(of_three(part, w), 30)
    assert normal_range.normal_range(part, 3, arb(w), 5).contains(truth)
    assert all(bound.at(arb(w)) > truth for bound in normal_range.majorants(part, 3))


def coarse_mixture(monkeypatch, part, q, df):
    """Only the cut-offs are early. For k = 2 the range is √2 times the size of a normal variable."""

    def exact_range(part, k, w, bits):
        if part is Part.DENSITY:
            return w * (-w * w / 4).exp() / arb.const_sqrt_pi()
        return (w / 2).erfc() if part is Part.SF else (w / 2).erf()

    monkeypatch.setattr(studentized_range, "normal_range", exact_range)
    monkeypatch.setattr(studentized_range, "log_chi_rule", lambda df, bits: log_chi_rule(df, 50))
    return studentized_range._ScaleMixture(part, 2, fmpq(df), arb(q), 5, {})


@pytest.mark.parametrize("part", Part)
@pytest.mark.parametrize(("q", "df"), [("1/8", "40"), ("3", "1/8"), ("20", "40"), ("1/8", "1/8")])
def test_the_cut_offs_of_the_mixture(monkeypatch, part, q, df):
    x = mpf(q) / mp.sqrt(2)
    sf = 2 * reference.t.sf(x, df).ball
    density = 2 * reference.t.pdf(x, df).ball * as_ball(x, 35)
    truth = {Part.SF: sf, Part.CDF: 1 - sf, Part.DENSITY: density}[part]
    assert coarse_mixture(monkeypatch, part, fmpq(q), df).integrate().contains(truth)


@pytest.mark.parametrize(("q", "w"), [(1, 2**-4), (2**-6, 2**-8), (2**10, 2**-4)])
def test_the_plateau_of_the_sf(monkeypatch, q, w):
    mixture = coarse_mixture(monkeypatch, Part.SF, q, "1")
    nodes = [w * (-mixture.rule.step * j).exp() for j in range(1, 500)]
    rest = mixture._rest(arb(w), (arb(w) / 2).erfc(), -1)
    assert rest > 0
    assert rest.contains(sum((node / 2).erfc() * mixture._weight(node) for node in nodes))
