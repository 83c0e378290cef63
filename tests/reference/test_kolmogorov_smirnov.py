"""The Kolmogorov–Smirnov laws against Steck's determinant in rationals, and their limit against mpmath."""

import math

import pytest
import scipy.stats
from flint import arb, fmpq, fmpq_mat
from mpmath import mp, mpf
from oracles import assert_agrees, assert_tight

from tailproof import NotCertified, reference
from tailproof.reference._law import Argument, Effort
from tailproof.reference._laws import law_of
from tailproof.reference._laws.suprema.kolmogorov import theta_sum

STEP = fmpq(1, 2**200)


def exact_cdf(name, x, n):
    """Return the chance that each order statistic lies between its two bounds."""
    lows = [max(fmpq(i + 1, n) - x, 0) for i in range(n)]
    highs = [min(fmpq(i, n) + x, 1) if name == "kstwo" else 1 for i in range(n)]

    def entry(i, j):
        return (
            fmpq(max(highs[i] - lows[j], 0)) ** (j - i + 1) / math.factorial(j - i + 1) if j >= i - 1 else 0
        )

    return math.factorial(n) * fmpq_mat([[entry(i, j) for j in range(n)] for i in range(n)]).det()


def exact_density(name, x, n):
    return (exact_cdf(name, x + STEP, n) - exact_cdf(name, x - STEP, n)) / (2 * STEP)


@pytest.mark.parametrize("name", ["ksone", "kstwo"])
@pytest.mark.parametrize("nudge", [0, fmpq(1, 3**150)], ids=["rational", "ball"])
@pytest.mark.parametrize(
    ("x", "n"),
    [
        ("3/4", 1),
        ("2/5", 2),
        ("2/5", 3),
        ("1/2", 3),
        *((f"{i}/48", 12) for i in (3, 5, 8, 10, 23, 24, 31, 47)),
    ],
)
def test_every_piece(name, nudge, x, n):
    x = fmpq(x) + nudge
    cdf = exact_cdf(name, x, n)
    for function, truth in {"cdf": cdf, "sf": 1 - cdf, "pdf": exact_density(name, x, n)}.items():
        found = reference.evaluate(name, function, str(x), {"n": n}).ball
        assert_tight(found)
        with reference.working_precision(300):
            assert found.overlaps(truth * arb(1, 1e-45))


@pytest.mark.parametrize("name", ["ksone", "kstwo"])
@pytest.mark.parametrize("n", [2, 8])
def test_the_jump_of_the_density_is_scipys(name, n):
    found = reference.evaluate(name, "pdf", 1 / n, {"n": n})
    assert float(found) == pytest.approx(getattr(scipy.stats, name).pdf(1 / n, n))


@pytest.mark.parametrize(
    ("name", "x", "n"), [("ksone", 0.01, 9999), ("ksone", 0.3, 2000), ("kstwo", 0.01, 1000)]
)
def test_a_large_n(name, x, n):
    for function in ("cdf", "sf"):
        theirs = getattr(getattr(scipy.stats, name), function)(x, n)
        assert float(reference.evaluate(name, function, x, {"n": n})) == pytest.approx(
            theirs, rel=1e-9, abs=0
        )


def test_exact_values_and_logs_near_zero():
    assert reference.ksone.logpdf("0.3", 1).ball == 0
    assert reference.ksone.logpdf("3/8", 2, scale="3/2").ball == 0
    assert reference.kstwo.logpdf("3/4", 2).ball == 0
    assert reference.kstwo.ppf("1/2", 2, loc="-1/2").ball == 0
    assert_agrees(reference.ksone.logpdf("1e-100000", 5), "8e-100000")


@pytest.mark.parametrize(
    ("name", "x", "n", "message"),
    [
        ("ksone", 0.1, 10**6 + 1, "reaches n = 1,000,000"),
        ("kstwo", 0.1, 20_001, "reaches n = 20,000"),
        ("ksone", 0.3, 10**6, "too large for the time budget"),
        ("kstwo", 0.04, 20_000, "too large for the time budget"),
    ],
)
def test_what_is_out_of_reach_is_refused_at_once(name, x, n, message):
    with pytest.raises(NotCertified, match=message):
        reference.evaluate(name, "sf", x, {"n": n}, time_budget=2)


def test_the_overlap_of_the_two_sides():
    law, x = law_of("kstwo", {"n": 24}), fmpq(7, 16)
    with reference.working_precision(100):
        sf, density = law.tail(Argument(x), True, Effort(2)), law.density(Argument(x), Effort(2))
    with reference.working_precision(300):
        assert sf.rel_accuracy_bits() < 10
        assert sf.contains(arb(1 - exact_cdf("kstwo", x, 24)))
        assert density.contains(arb(exact_density("kstwo", x, 24)))


@pytest.mark.parametrize("x", ["0.2", "1", "1.001", "40"])
def test_the_limit(x):
    def sf(x):
        return 2 * mp.fsum((-1) ** (m - 1) * mp.exp(-2 * (m * x) ** 2) for m in range(1, 80))

    with mp.workdps(90):
        assert_agrees(reference.kstwobign.sf(x), sf(mpf(x)))
        assert_agrees(reference.kstwobign.logcdf(x), mp.log1p(-sf(mpf(x))))
        assert_agrees(reference.kstwobign.pdf(x), -mp.diff(sf, mpf(x)))


@pytest.mark.parametrize("power", [0, 2])
def test_the_rest_of_a_theta_series(power):
    with reference.working_precision(200):
        terms = {m: m**power * arb(-m * m / 2).exp() for m in range(1, 30)}
        assert theta_sum(arb(0.5), power, False, 2).contains(sum(terms[m] for m in terms if m % 2))
        assert theta_sum(arb(0.5), power, True, 2).contains(sum(-((-1) ** m) * terms[m] for m in terms))
