"""What the reference gives a family that has only a declaration and a law."""

import inspect
import math
import pickle
from fractions import Fraction
from itertools import accumulate

import numpy as np
import pytest
import trial_families
import trial_laws
from flint import arb
from mpmath import mp, mpf
from oracles import assert_agrees
from scipy import stats

from tailproof import InputError, NoSolution, NotCertified, NotUnique, reference
from tailproof._families import FAMILIES
from tailproof.reference._inverse.whole_numbers import bracket_least
from tailproof.reference._law import Law
from tailproof.reference._laws import entry_of
from tailproof.reference._numerics.charts import Line


@pytest.fixture(autouse=True)
def _trial_families():
    with trial_families.installed():
        yield


def value(family, function, x, digits=30, **given):
    return reference.evaluate(f"trial_{family}", function, x, given, digits=digits)


def binomial_cdfs(n, p):
    return list(accumulate(math.comb(n, k) * p**k * (1 - p) ** (n - k) for k in range(n + 1)))


@pytest.mark.parametrize("function", ["pmf", "logpmf", "cdf", "sf", "logcdf", "logsf"])
@pytest.mark.parametrize(
    ("family", "given"),
    [
        *[("binom", {"n": n, "p": p}) for n, p in ((7, 0.3), (6, 0.5), (7, 0.5), (7, 0), (7, 1), (0, 0.3))],
        ("binom", {"n": 7, "p": 0.3, "loc": -1.5}),
        ("dlaplace", {"a": 0.8}),
    ],
)
def test_a_discrete_law_at_its_ends_and_between_whole_numbers(family, given, function):
    for x in (-2, -1.5, -0.5, 0, 0.5, 1, 3, 3.5, 6, 6.5, 7, 7.5, 8):
        with np.errstate(divide="ignore"):
            expected = getattr(getattr(stats, family), function)(x, **given)
        assert float(value(family, function, x, **given)) == pytest.approx(expected, rel=1e-12, abs=0), x


@pytest.mark.parametrize(("n", "p"), [(5, Fraction(1, 2)), (12, Fraction(3, 10)), (300, Fraction(1, 3))])
def test_a_tie_is_reached_and_anything_beyond_it_is_not(n, p):
    cdfs, hair = binomial_cdfs(n, p), Fraction(1, 10**400)
    for k in {0, 1, n // 3, n // 2, n - 1}:
        for step, expected in ((-hair, k), (0, k), (hair, k + 1)):
            for function, q in (("ppf", cdfs[k] + step), ("isf", 1 - cdfs[k] - step)):
                found = value("binom", function, q, digits=1, n=n, p=p).ball
                assert found == expected  # which only a ball without a radius does


def test_a_tie_is_decided_on_every_route():
    assert str(reference.evaluate("trial_binom", "ppf", "3/16", {"n": 5, "p": 0.5}, verify=True)) == "1"


def test_a_tail_midway_between_two_doubles_is_rounded():
    exact = binomial_cdfs(54, Fraction(1, 2))
    ties = [k for k, cdf in enumerate(exact) if cdf.numerator.bit_length() == 54]
    assert ties
    assert [float(value("binom", "cdf", k, n=54, p=0.5)) for k in ties] == [float(exact[k]) for k in ties]


def test_the_log_of_a_mass_next_to_one():
    with mp.workdps(60):  # log tanh(a/2) = −2 artanh exp(−a)
        assert_agrees(value("dlaplace", "logpmf", 0, a=10**6), -2 * mp.exp(-(10**6)))


def test_discrete_quantiles_follow_scipy():
    for q in (0, 1e-9, 0.2, 0.5, 0.77, 1):
        for function in ("ppf", "isf"):
            for family, given in (("binom", {"n": 40, "p": 0.3, "loc": 2}), ("dlaplace", {"a": 0.1})):
                assert float(value(family, function, q, **given)) == getattr(
                    getattr(stats, family), function
                )(q, **given)
    assert str(value("binom", "ppf", 0.4, n=9, p=0)) == str(value("binom", "ppf", 0.4, n=0, p=0.5)) == "0"
    assert str(value("binom", "ppf", 0.4, n=9, p=1)) == "9"


def test_large_discrete_laws():
    # The first two are from public reports against Distributions.jl and SciPy.
    assert str(value("binom", "ppf", "0.0005", n=5000, p="0.998575")) == "4983"
    assert str(value("binom", "sf", 9999999999, n=2 * 10**10, p=0.5)) == "0.500002820947917703519585768883"
    assert str(value("binom", "ppf", 0.5, n=2 * 10**10 + 1, p=0.5)) == "10000000000"  # a tie, by symmetry
    with mp.workdps(150):  # sf(k) = exp(−a(k + 1))/(1 + exp(−a))
        least = int(mp.ceil((mpf(10) ** 25 - mp.log1p(mp.exp(-3))) / 3)) - 1
    assert value("dlaplace", "ilogsf", "-1e25", digits=3, a=3).ball == least
    assert str(value("dlaplace", "ilogcdf", "-3e100", digits=5, a=3)) == "-1.0000e+100"


@pytest.mark.parametrize("ends", [(-math.inf, math.inf), (-(10**30), math.inf), (-(10**30), 10**30)])
@pytest.mark.parametrize("root", [0, 1, -1, 7, -12345, 10**30, -(10**30), 10**18 + 1])
@pytest.mark.parametrize(
    "shape", [arb, lambda d: arb(d).sgn(), lambda d: arb(d) ** 9, lambda d: arb(2 * d + 1).atan()]
)
def test_the_search_finds_the_least_whole_number_in_few_probes(ends, root, shape):
    probes = []
    found = bracket_least(lambda k: probes.append(k) or shape(k - root), ends, 3, 10)
    assert found == (root, root)
    assert len(probes) == len(set(probes)) < 400
    assert all(ends[0] <= k < ends[1] for k in probes)


def test_solving_for_p_gives_the_limits_of_clopper_and_pearson():
    assert float(value("binom", "solve_p", 3, n=20, cdf=0.025)) == pytest.approx(stats.beta.isf(0.025, 4, 17))
    with mp.workdps(60):
        assert_agrees(value("binom", "solve_p", 0, n=20, cdf="0.05"), 1 - mp.root(mpf("0.05"), 20))
    assert [str(value("binom", "solve_p", 3, n=20, cdf=cdf)) for cdf in (1, 0)] == ["0", "1"]
    with pytest.raises(NotUnique, match="always 1"):
        value("binom", "solve_p", 20, n=20, cdf=1)
    with pytest.raises(NoSolution, match="always 0"):
        value("binom", "solve_p", -0.5, n=20, cdf=0.5)


@pytest.mark.parametrize(
    ("family", "function", "given", "message"),
    [
        ("binom", "cdf", {"n": 2.5, "p": 0.5}, "n must be a whole number from 0 up, not 2.5"),
        ("binom", "cdf", {"n": 2, "p": 0.5, "scale": 2}, "has no parameter 'scale'"),
        ("binom", "pdf", {"n": 2, "p": 0.5}, "has no function 'pdf'; it has pmf, logpmf"),
        ("binom", "pmf", {"n": 3, "p": arb(0.5, 1e-50)}, "pmf takes only exact numbers"),
        ("genpareto", "pdf", {"c": arb(0.5, 1e-50)}, "pdf takes only exact numbers"),
        ("genpareto", "solve_c", {"cdf": 1}, "the support moves"),
        ("mixture", "cdf", {"weights": []}, "at least one entry"),
        ("mixture", "cdf", {"weights": "1;;2"}, "weights must be a number, not ''"),
        ("mixture", "cdf", {"weights": [1, math.inf]}, "weights must be finite"),
        ("mixture", "cdf", {"weights": [[1, 2]]}, "weights must be one real number"),
        ("t", "cdf", {"df": "-inf"}, "df must be positive or inf, not -inf"),
        ("t", "solve_df", {"cdf": 0.8, "bracket": (1, math.inf)}, "both finite"),
    ],
)
def test_what_a_family_does_not_take_is_named(family, function, given, message):
    with pytest.raises(InputError, match=message):
        value(family, function, 1, **given)


@pytest.mark.parametrize("function", ["pdf", "cdf", "sf", "logsf", "ppf", "isf"])
@pytest.mark.parametrize(
    ("family", "given", "theirs"),
    [
        *[("genpareto", {"c": c}, stats.genpareto(c)) for c in (0.5, 0, -0.25, -1)],
        ("genpareto", {"c": -0.25, "loc": -1, "scale": 0.5}, stats.genpareto(-0.25, -1, 0.5)),
        ("between", {"a": -0.5, "b": 4}, stats.uniform(-0.5, 4.5)),
        ("leftward", {"k": -4}, stats.weibull_max(1, 2, 0.25)),
        ("t", {"df": "inf"}, stats.norm()),
        ("t", {"df": 3}, stats.t(3)),
        ("mixture", {"weights": 2, "shift": 1}, stats.norm(3)),
    ],
)
def test_supports_that_move_and_limits_follow_scipy(family, given, theirs, function):
    for x in (0, 0.01, 0.375, 0.5, 1) if function in ("ppf", "isf") else (-1, 0.25, 1, 1.5, 3, 4.5):
        with np.errstate(divide="ignore"):
            expected = getattr(theirs, function)(x)
        assert float(value(family, function, x, **given)) == pytest.approx(expected, rel=1e-10, abs=0), x


def test_the_ends_of_a_moving_support_are_exact():
    assert [str(value("genpareto", "pdf", "1/3", c=-3)), str(value("genpareto", "sf", "1/3", c=-3))] == [
        "inf",
        "0",
    ]
    with mp.workdps(80):  # sf = (1 − 3x)^(1/3), and loc puts the upper end at 0
        assert_agrees(value("genpareto", "isf", "1e-100", c=-3, loc="-1/3"), -mpf("1e-300") / 3)
        assert_agrees(value("genpareto", "ilogsf", "-1e12", c=-3), mpf(1) / 3)


@pytest.mark.parametrize(
    ("family", "unknown", "x", "given", "expected"),
    [
        ("genpareto", "c", 3, {"sf": "1/4"}, 1),
        ("genpareto", "c", "1.999", {"sf": "0.00000025"}, -0.5),  # the support ends just beyond x
        ("genpareto", "c", "0.001", {"sf": "1/1000"}, -1000),  # to 3,000 digits
        ("between", "a", 2, {"b": 3, "cdf": "0.9"}, -7),
        ("between", "b", 200, {"a": 100, "sf": "1/101"}, 201),
        ("leftward", "k", 1, {"cdf": 0.5}, -math.log(2)),
        ("mixture", "shift", 4, {"weights": "-1;1", "cdf": 0.5}, 4),
        ("t", "df", 1, {"cdf": 0.75}, 1),
    ],
)
def test_a_monotone_parameter_is_solved_with_no_code_of_its_own(family, unknown, x, given, expected):
    found = value(family, f"solve_{unknown}", x, **given)
    assert (float(found), found.caveat) == (expected, None)


def test_an_included_limit_shows_that_there_is_no_solution():
    with pytest.raises(NoSolution, match=r"it is 0\.9772498681 at df = inf and falls from there"):
        value("t", "solve_df", 2, cdf=0.99)
    with pytest.raises(NotUnique, match=r"always 0\.5"):
        value("t", "solve_df", 0, cdf=0.5)


@pytest.mark.parametrize(
    ("family", "unknown", "x", "given"),
    [("t", "df", 2, {"cdf": 0.4}), ("between", "a", 5, {"b": 3, "cdf": 0.5})],
)
def test_without_a_limit_an_impossible_target_is_refused(family, unknown, x, given):
    with pytest.raises(NotCertified):
        reference.evaluate(f"trial_{family}", f"solve_{unknown}", x, given, time_budget=0.3)


@pytest.mark.parametrize(
    "weights", ["2;-1", " 2 ; -1.0", [2, "-1"], (2.0, Fraction(-1)), np.array([2, -1])], ids=repr
)
def test_a_list_in_each_spelling(weights):
    found = pickle.loads(pickle.dumps(value("mixture", "sf", 30, weights=weights)))
    with mp.workdps(60):
        assert_agrees(found, (mp.ncdf(-28) + mp.ncdf(-31)) / 2)


def test_the_methods_of_a_family_broadcast_all_but_a_list():
    binom, mixture = map(reference.Distribution, ("trial_binom", "trial_mixture"))
    assert list(map(float, binom.pmf([0, 1], 2, 0.25))) == [9 / 16, 6 / 16]
    assert list(inspect.signature(binom.cdf).parameters)[:5] == ["x", "n", "p", "loc", "digits"]
    assert float(mixture.cdf([7, 0.5, 9], [2, -1])[1]) == 0.5


def test_results_and_balls_are_inputs():
    assert (
        float(value("mixture", "sf", value("mixture", "isf", 0.125, weights=[2, -1]), weights=[2, -1]))
        == 0.125
    )
    limit = value("binom", "solve_p", 3, n=20, cdf=0.125)
    assert float(value("binom", "cdf", 3, n=20, p=limit)) == 0.125
    assert str(value("binom", "ppf", 0.13, n=20, p=limit)) == "4"
    assert str(value("between", "pdf", 1, digits=3, a=arb(-1, 1e-9), b=3)) == "0.250"
    for x, a in ((1, arb(1, 1e-9)), (arb(1, 1e-9), 1)):  # the box holds the jump at a
        with pytest.raises(NotCertified, match="too wide"):
            value("between", "pdf", x, digits=3, a=a, b=3)
    with pytest.raises(NotCertified, match="too wide"):
        value("binom", "cdf", arb(3, 1e-60), n=20, p=0.25)
    with pytest.raises(NotCertified, match="n must be a whole number"):
        value("binom", "cdf", 3, n=arb(20, 1e-60), p=0.25)


@pytest.mark.parametrize(
    ("target", "name", "replacement", "message"),
    [
        (trial_laws.Uniform, "density_at_end", Law.density_at_end, "needs density_at_end"),
        (trial_laws.Uniform, "is_discrete", True, "has to be declared Discrete"),
        (trial_laws.Uniform, "chart", lambda law: Line(arb(0)), "does not fit the interval from 1 to 2"),
        (trial_laws, "LAWS", (), "trial_between is declared but has no law"),
        (trial_laws, "LAWS", (trial_laws.LAWS[3]._replace(routes=()),), "one or more routes"),
        (
            trial_laws,
            "LAWS",
            (trial_laws.LAWS[3]._replace(unknowns={"c": None}),),
            "c, which is not solvable",
        ),
    ],
)
def test_a_law_that_omits_something_gives_no_value(monkeypatch, target, name, replacement, message):
    monkeypatch.setattr(target, name, replacement)
    entry_of.cache_clear()
    with pytest.raises(TypeError, match=message):
        value("between", "ppf", 0.25, a=1, b=2)


def test_every_declared_family_has_a_law():
    assert all(map(reference.routes_of, FAMILIES))


def test_a_quantile_too_long_to_find_exactly_is_enclosed():
    # The upper tail at k ≥ 0 is exp(−a(k + 1))/(1 + exp(−a)).
    with mp.workdps(150):
        a = mpf(10) ** -60
        least = int(mp.ceil(-mp.log((1 + mp.exp(-a)) / 10) / a)) - 1
    found = reference.evaluate("trial_dlaplace", "isf", "0.1", {"a": "1e-60"}).ball
    assert found.contains(least)
    assert 0 < found.rad() < 10**30
