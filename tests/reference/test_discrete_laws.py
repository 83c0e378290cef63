"""The discrete families, against sums of their defining masses and against known ties."""

from fractions import Fraction

import mpmath
import pytest
from flint import arb, fmpq
from scipy import stats

from tailproof import InputError, NoSolution, reference
from tailproof.reference._inverse.residuals import TailComparison
from tailproof.reference._inverse.whole_numbers import _extrapolate
from tailproof.reference._law import Effort
from tailproof.reference._laws import law_of
from tailproof.reference._numerics.mass_sums import BalancedTerms, log_gamma_ratio, power_sum

mp = mpmath.MPContext()
mp.dps = 60
C, B = mp.binomial, mp.beta


def value(question, **options):
    family, function, x, *given = question.split()
    return reference.evaluate(family, function, x, dict(pair.split("=") for pair in given), **options)


def assert_close(found, expected):
    assert abs(mp.mpf(str(found)) / expected - 1) < 1e-28


def wallenius(k, M, n, N, odds):
    """Expand Wallenius' integral by the binomial theorem, which cancels."""
    with mp.workdps(150):
        rest = odds * (n - k) + M - n - N + k
        terms = ((-1) ** j * C(k, j) * B(rest + odds * j, N - k + 1) for j in range(k + 1))
        return C(n, k) * C(M - n, N - k) * rest * mp.fsum(terms)


def skellam(k, mu1, mu2):
    return (mu1 / mu2) ** (mp.mpf(k) / 2) * mp.besseli(abs(k), 2 * mp.sqrt(mu1 * mu2))


def beta_binomial(k, n, a, b):
    return C(n, k) * B(k + a, n - k + b)


def beta_negative_binomial(k, n, a, b):
    return C(n + k - 1, k) * B(a + n, b + k)


# The masses up to a factor, on values that hold all that matters to the tails at the points.
SUMS = [
    ("binom n=300 p=0.3", lambda k, n, p: C(n, k) * (p / (1 - p)) ** k, range(301), (1, 90, 298)),
    ("nbinom n=40.5 p=0.8", lambda k, n, p: C(n + k - 1, k) * (1 - p) ** k, range(300), (0, 10, 200)),
    ("poisson mu=70", lambda k, mu: mu**k / mp.factorial(k), range(400), (0, 70, 300)),
    ("skellam mu1=3 mu2=0.5", skellam, range(-70, 110), (-40, -1, 0, 70)),
    ("logser p=0.3", lambda k, p: p**k / k, range(1, 300), (1, 200)),
    ("geom p=0.7", lambda k, p: (1 - p) ** k, range(1, 300), (1, 200)),
    ("planck lambda_=3", lambda k, rate: mp.exp(-rate * k), range(99), (0, 60)),
    ("boltzmann lambda_=3 N=99", lambda k, rate, N: mp.exp(-rate * k), range(99), (0, 97)),
    ("dlaplace a=3", lambda k, a: mp.exp(-a * abs(k)), range(-99, 99), (-60, -1, 0, 60)),
    ("zipf a=120.5", lambda k, a: k**-a, range(1, 200), (1, 90)),
    ("zipfian a=0.5 n=300", lambda k, a, n: k**-a, range(1, 301), (1, 150, 299)),
    ("zipfian a=1 n=900", lambda k, a, n: k**-a, range(1, 901), (1, 150, 899)),
    ("yulesimon alpha=300.5", lambda k, alpha: B(k, alpha + 1), range(1, 200), (1, 100)),
    ("hypergeom M=900 n=400 N=300", lambda k, M, n, N: C(n, k) * C(M - n, N - k), range(301), (1, 133, 298)),
    (
        "nhypergeom M=900 n=300 r=200",
        lambda k, M, n, r: C(k + r - 1, k) * C(M - r - k, n - k),
        range(301),
        (0, 100, 299),
    ),
    (
        "nchypergeom_fisher M=900 n=700 N=500 odds=2.5",
        lambda k, M, n, N, odds: C(n, k) * C(M - n, N - k) * odds**k,
        range(300, 501),
        (300, 410, 430, 499),
    ),
    ("nchypergeom_wallenius M=40 n=20 N=25 odds=300", wallenius, range(5, 21), (5, 12, 19)),
    ("betabinom n=300 a=0.3 b=0.6", beta_binomial, range(301), (0, 80, 220, 299)),
    ("betabinom n=300 a=60.5 b=90", beta_binomial, range(301), (0, 110, 130, 299)),
    ("betabinom n=300 a=2 b=3", beta_binomial, range(301), (0, 110, 299)),
    ("betanbinom n=30 a=200.5 b=40", beta_negative_binomial, range(400), (0, 6, 100)),
]


@pytest.mark.parametrize(("member", "weight", "values", "points"), SUMS, ids=[row[0] for row in SUMS])
def test_masses_and_tails_are_those_of_the_definition(member, weight, values, points):
    family, *given = member.split()
    weights = {k: weight(k, *(mp.mpf(pair.split("=")[1]) for pair in given)) for k in values}
    total, given = mp.fsum(weights.values()), " ".join(given)
    for k in points:
        cdf, sf = (mp.fsum(w for j, w in weights.items() if (j > k) == up) / total for up in (False, True))
        for function, expected in (("pmf", weights[k] / total), ("cdf", cdf), ("sf", sf)):
            assert_close(value(f"{family} {function} {k} {given}"), expected)
        inverse, inside = (
            ("ppf", cdf * (1 - mp.mpf(1e-20))) if cdf < sf else ("isf", sf * (1 + mp.mpf(1e-20)))
        )
        assert value(f"{family} {inverse} {inside} {given}") == k


def test_heavy_tails():
    k, a, b = 10**12, mp.mpf("0.3"), mp.mpf("2.5")
    assert_close(value(f"zipf sf {k} a=1.3"), mp.zeta(1 + a, k + 1) / mp.zeta(1 + a))
    assert_close(value(f"yulesimon sf {k} alpha=0.3"), k * B(k, a + 1))
    few_successes = mp.fsum(beta_binomial(j, k + 4, a, b) for j in range(4)) / B(a, b)
    assert_close(value(f"betanbinom sf {k} n=4 a=0.3 b=2.5"), few_successes)
    p = 1 - mp.mpf("1e-10")
    assert_close(value("logser cdf 9 p=1-1e-10"), mp.fsum(p**j / j for j in range(1, 10)) / -mp.log(1 - p))


def test_quantiles_too_long_to_write_out():
    vast, a = mp.mpf("1e1000"), mp.mpf("1e-6")
    assert_close(value("zipf isf 1e-1000 a=1.000001"), (vast / a / mp.zeta(1 + a)) ** (1 / a))
    assert_close(value("yulesimon ppf 0.75 alpha=1e-6"), (4 * mp.gamma(1 + a)) ** (1 / a))
    assert_close(value("yulesimon ilogcdf -1e-1000 alpha=2"), mp.sqrt(2 * vast))
    assert_close(value("betanbinom ilogsf -1e6 n=5 a=2 b=3"), mp.sqrt(180 * mp.exp(10**6)))


def test_many_unequal_chances():
    chances, masses = [Fraction(j, 101) for j in range(102)], [Fraction(1)]
    for p in chances:
        masses = [stay * (1 - p) + move * p for stay, move in zip([*masses, 0], [0, *masses], strict=True)]
    for k in range(0, 103, 17):
        assert float(reference.poisson_binom.pmf(k, p=chances, digits=3)) == float(masses[k])
        assert float(reference.poisson_binom.sf(k, p=chances, digits=3)) == float(sum(masses[k + 1 :]))


@pytest.mark.parametrize(
    ("question", "expected"),
    [
        ("binom ppf 0.0005 n=5000 p=0.998575", "4983"),
        ("binom sf 9999999999 n=20000000000 p=0.5", "0.500002820947917703519585768883"),
        ("binom cdf 0 n=0 p=0.3", "1"),
        ("binom logpmf 7 n=7 p=1", "0"),
        ("binom ppf 0.99 n=1e10 p=0", "0"),
        ("bernoulli cdf 0 p=1", "0"),
        ("poisson logsf 0 mu=0", "-inf"),
        ("nbinom pmf 0 n=2.5 p=1", "1"),
        ("geom isf 1e-300 p=1", "1"),
        ("boltzmann logpmf 0 lambda_=2 N=1", "0"),
        ("zipfian logpmf 1 a=0.5 n=1", "0"),
        ("hypergeom pmf 1e6 M=1e7 n=1e7 N=1e6", "1"),
        ("nhypergeom sf 0 M=9 n=4 r=0", "0"),
        ("betanbinom pmf 0 n=0 a=1 b=2", "1"),
        ("poisson_binom logcdf 2 p=0.3;0;1", "0"),
        ("poisson_binom pmf 0 p=0.3;0;1", "0"),
    ],
)
def test_known_values_and_degenerate_members(question, expected):
    assert str(value(question)) == expected


@pytest.mark.parametrize(
    ("family", "function", "tie", "given", "k"),
    [
        ("bernoulli", "ppf", "0.7", "p=0.3", 0),
        ("binom", "ppf", "0.5", "n=9999999999 p=0.5", 4999999999),
        ("binom", "isf", "1e-300", "n=300 p=0.1", 299),
        ("nbinom", "ppf", "0.5", "n=1e10 p=0.5", 9999999999),
        ("nbinom", "ppf", "0.5", "n=0.5 p=0.25", 0),
        ("poisson", "ilogcdf", "-0.3", "mu=0.3", 0),
        ("planck", "ilogsf", "-0.9", "lambda_=0.3", 2),
        ("geom", "isf", "1e-2000", "p=0.9", 2000),
        ("randint", "ppf", "0.25", "low=1 high=4000000000001", 10**12),
        ("yulesimon", "isf", "1e-9", "alpha=1", 10**9 - 1),
        ("zipfian", "ppf", "6/11", "a=1 n=3", 1),
        ("hypergeom", "ppf", "0.5", "M=1e5 n=40001 N=5e4", 20000),
        ("hypergeom", "ppf", "0.75", "M=1e7 n=1 N=2.5e6", 0),
        ("nhypergeom", "ppf", "0.25", "M=1e7 n=9999999 r=1", 2499999),
        ("nchypergeom_fisher", "ppf", "1/13", "M=4 n=2 N=2 odds=2", 0),
        ("nchypergeom_wallenius", "ppf", "1/15", "M=4 n=2 N=2 odds=2", 0),
        ("betabinom", "ppf", "0.25", "n=999999999 a=1 b=1", 249999999),
        ("betabinom", "ppf", "0.5", "n=999999 a=0.3 b=0.3", 499999),
        ("betanbinom", "isf", "1e-9", "n=1 a=1 b=1", 10**9 - 2),
        ("poisson_binom", "ppf", "0.63", "p=0.1;0.3", 0),
    ],
)
def test_a_tie_reaches_the_target_and_a_hair_more_does_not(family, function, tie, given, k):
    beyond = Fraction(tie) + abs(Fraction(tie)) * (-1 if "sf" in function else 1) / 10**25
    assert [value(f"{family} {function} {x} {given}") for x in (tie, beyond)] == [k, k + 1]


def test_a_log_tail_midway_between_two_doubles_is_rounded():
    rate = 1 + 2**-52
    assert float(reference.planck.logsf(2, lambda_=rate)) == -3 * rate


def test_exact_confidence_limits():
    edge = mp.root(mp.mpf("0.025"), 10)
    assert_close(value("binom solve_p 0 n=10 cdf=0.025"), 1 - edge)
    assert_close(value("binom solve_p 9 n=10 sf=0.025"), edge)
    assert_close(value("poisson solve_mu 0 cdf=0.025"), mp.log(40))
    odds = stats.contingency.odds_ratio([[3, 1], [1, 3]]).confidence_interval()
    for question, expected in (
        ("binom solve_p 2 n=10 sf=0.025", stats.binomtest(3, 10).proportion_ci().low),
        ("poisson solve_mu 1e10 cdf=0.025", stats.gamma.ppf(0.975, 1e10 + 1)),
        ("nchypergeom_fisher solve_odds 3 M=8 n=4 N=4 cdf=0.025", odds.high),
    ):
        assert float(value(question)) == pytest.approx(expected, rel=1e-10)
    with pytest.raises(NoSolution, match="always 1"):
        value("binom solve_p 10 n=10 cdf=0.025")


def test_fishers_test_far_out_in_ten_million():
    M, n, N, k = 10**7, 4 * 10**6, 5 * 10**6, 2_060_000
    mass, total = C(n, k) * C(M - n, N - k) / C(M, N), 0
    for j in range(k, k + 900):
        total, mass = total + mass, mass * (n - j) * (N - j) / ((j + 1) * (M - n - N + j + 1))
    assert total < mp.mpf("1e-1000")
    assert_close(reference.hypergeom.sf(k - 1, M=M, n=n, N=N), total)


@pytest.mark.parametrize(
    ("question", "message"),
    [
        ("hypergeom sf 1 M=10 n=11 N=1", "n must be a whole number from 0 to M, not 11"),
        ("nhypergeom sf 1 M=10 n=8 r=3", "r must be a whole number from 0 to M - n, not 3"),
        ("randint sf 1 low=3 high=3", "high must be a whole number above low"),
    ],
)
def test_parameters_that_do_not_fit_together(question, message):
    with pytest.raises(InputError, match=message):
        value(question)


def assert_holds(enclose, truth):
    """The ball is coarse and far wider than its rounding, so only the bound makes it hold the truth."""
    with reference.working_precision(200):
        ball = enclose()
        assert ball.contains(arb(str(truth)))
        assert ball.rel_accuracy_bits() > 0


def test_the_remainder_of_terms_that_fall_like_a_power():
    terms = BalancedTerms(lambda j: j * j, lambda j: j * (j + 1), 1)
    # t(j + 1)/t(j) = j²/((j + 1)(j + 2)), so t(j) = 2/(j²(j + 1)).
    assert_holds(lambda: terms.relative_sum(2), 2 * (mp.zeta(2) - 1))


@pytest.mark.parametrize(("power", "first"), [(9, 1), (2, 9)], ids=["direct", "Euler-Maclaurin"])
def test_the_remainders_of_a_sum_of_powers(power, first):
    assert_holds(lambda: power_sum(fmpq(power), first, None, 3), mp.zeta(power, first))


def test_the_mean_value_in_a_ratio_of_gamma_functions():
    with reference.working_precision(200):
        ball = log_gamma_ratio(2 + fmpq(1, 2**100), 2)
    with mp.workdps(120), reference.working_precision(400):
        assert ball.contains(arb(str(mp.loggamma(2 + mp.mpf(2) ** -100))))
        assert ball.rel_accuracy_bits() > 90


def test_the_factor_that_makes_the_log_series_a_beta_function():
    law, p = law_of("logser", {"p": fmpq(1, 2)}), mp.mpf(0.5)
    assert_holds(lambda: law.tail_at(1, True, Effort(8)), 1 - p / mp.log(2))


@pytest.mark.parametrize(
    ("family", "given", "far"),
    [
        ("zipf", {"a": 2}, 30),
        ("betanbinom", {"n": 5, "a": 2, "b": 3}, 1000),
        ("yulesimon", {"alpha": 3}, 200),
    ],
)
def test_the_variation_of_a_power_tail(family, given, far):
    law = law_of(family, {name: fmpq(number) for name, number in given.items()})
    comparison = TailComparison(fmpq(1, 10**20), True, Effort(99))
    quantile = reference.evaluate(family, "isf", "1e-20", given)
    assert_holds(lambda: _extrapolate(law, law.power_tail, far, comparison), quantile)
