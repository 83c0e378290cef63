"""Inverse problems."""

import pytest
from mpmath import mp, mpf
from oracles import DIGITS, assert_agrees, oracle

from tailproof import InputError, NoSolution, NotUnique, UniquenessWarning, reference

PROBLEMS = {
    "nct": (1.5, {"df": 6.5, "nc": -0.75}),
    "ncx2": (7.0, {"df": 2.5, "nc": 6.0}),
    "ncf": (6.0, {"dfn": 3.0, "dfd": 14.0, "nc": 5.0}),
    "ncbeta": (0.375, {"a": 2.0, "b": 4.5, "nc": 3.0}),
    "r2": (0.625, {"n": 25.0, "p": 4.0, "rho2": 0.25}),
}
NOT_MONOTONE = [("nct", "df"), ("ncf", "dfn"), ("ncf", "dfd"), ("r2", "n")]


def solve_back(family, unknown, tail, **options):
    x, parameters = PROBLEMS[family]
    target = oracle(family, tail, x, *parameters.values())
    known = {name: value for name, value in parameters.items() if name != unknown}
    result = getattr(reference, family).solve(unknown, x=x, **{tail: target}, **known, **options)
    assert_agrees(result, mpf(parameters[unknown]), expected_digits=45)
    return result


@pytest.mark.parametrize("tail", ["cdf", "sf"])
@pytest.mark.parametrize(
    ("family", "unknown"),
    [(f, name) for f, (_, names) in PROBLEMS.items() for name in names if (f, name) not in NOT_MONOTONE],
)
def test_a_unique_solution(family, unknown, tail):
    assert solve_back(family, unknown, tail).caveat is None


@pytest.mark.parametrize(("family", "unknown"), NOT_MONOTONE)
def test_a_solution_that_may_not_be_unique_says_so(family, unknown):
    value = PROBLEMS[family][1][unknown]
    assert "may not be the only" in solve_back(family, unknown, "sf", bracket=(value / 2, value * 3)).caveat


def test_without_a_bracket_there_is_a_warning():
    with pytest.warns(UniquenessWarning, match="may not be the only solution"):
        solve_back("ncf", "dfd", "sf")


def test_several_solutions_are_listed():
    # The sf of F at 1.5 is near 0 for a tiny dfn, about 0.22 at dfn = 2, and near 0 again for a large one.
    with pytest.raises(NotUnique, match=r"solutions in \(.*\) and in \(.*\); give a bracket"):
        reference.f.solve("dfn", x=1.5, sf=0.15, dfd=100)
    for ends in ((0.001, 2), (2, 1000)):
        result = reference.f.solve_dfn(1.5, sf=0.15, dfd=100, bracket=ends)
        assert ends[0] < result.ball < ends[1]
        assert abs(oracle("ncf", "sf", 1.5, str(result), 100, 0) - mpf(0.15)) < 1e-28


def test_central_laws_and_far_tails():
    with mp.workdps(DIGITS):
        assert_agrees(reference.t.solve("df", x=1, cdf="0.75"), mpf(1))
        assert_agrees(reference.chi2.solve("df", x=2000, sf=mp.exp(-1000)), mpf(2))
        assert_agrees(reference.beta.solve("a", x=0.5, cdf="1e-1000", b=1), 1000 * mp.log(10, 2))
        assert_agrees(reference.nct.solve_nc(0, df=3, cdf=mp.ncdf(-300)), mpf(300))


def test_a_solution_at_zero_is_exact():
    assert str(reference.nct.solve("nc", x=0, cdf=0.5, df=3)) == "0"
    assert str(reference.ncbeta.solve("nc", x=0.5, cdf=0.25, a=2, b=1)) == "0"


@pytest.mark.parametrize(
    ("family", "unknown", "keywords", "reason"),
    [
        ("ncx2", "nc", {"x": 2, "df": 2, "cdf": 0.7}, r"0\.6321205588 at nc = 0"),  # 1 − 1/e
        ("ncx2", "df", {"x": 2, "nc": 2, "cdf": 0.7}, r"0\.654254161\d at df = 0"),  # (1 + I₀(2)/e²)/2
        ("r2", "rho2", {"x": 0.25, "n": 5, "p": 3, "sf": 0.5}, r"0\.750* at rho2 = 0 and rises"),
        ("t", "df", {"x": 2, "cdf": 0.99}, r"0\.9772498681 at df = inf and falls"),  # Φ(2)
        ("t", "df", {"x": -2, "cdf": 0.6}, r"0\.50* at df = 0 and falls"),
        ("t", "df", {"x": 2, "sf": 0.5}, r"0\.50* at df = 0 and falls"),
        ("t", "df", {"x": -2, "sf": 0.4}, r"0\.50* at df = 0 and rises"),
        ("nct", "nc", {"x": 2, "df": 3, "cdf": 1}, "strictly between 0 and 1"),
        ("nct", "df", {"x": 2, "nc": 1, "cdf": 0.9}, r"none was found from 1e-\d\d to 1e\+\d\d"),
        ("nct", "nc", {"x": 2, "df": 3, "cdf": 0.5, "bracket": (5, 6)}, "none is bracketed"),
        ("ncx2", "nc", {"x": -1, "df": 2, "cdf": 0.5}, "always 0"),
    ],
)
def test_no_solution(family, unknown, keywords, reason):
    with pytest.raises(NoSolution, match=reason):
        getattr(reference, family).solve(unknown, **keywords)


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({}, "either cdf or sf"),
        ({"cdf": 0.5, "sf": 0.5}, "either cdf or sf"),
        ({"cdf": 2}, "cdf must be between 0 and 1"),
        ({"cdf": 0.1, "nc": 1}, "nc is the unknown"),
        ({"cdf": 0.1, "bracket": (2, 1)}, "from a lower to a higher"),
        ({"cdf": 0.1, "bracket": (-1, 1)}, "nc must be zero or positive"),
        ({"cdf": 0.1, "bracket": 3}, "must be a pair"),
    ],
)
def test_a_badly_posed_problem(keywords, message):
    with pytest.raises(InputError, match=message):
        reference.ncx2.solve("nc", x=2, df=2, **keywords)


def test_few_digits_do_not_hide_a_solution_from_the_scan():
    # For large df the cdf is Φ(x − nc) − φ(x − nc) · x (1 + x (x − nc))/(4 df).
    with mp.workdps(60):
        target = mp.ncdf(0.5) - mpf("1e-18")
    found = reference.evaluate("nct", "solve_df", 1, {"nc": 0.5, "cdf": target}, digits=2)
    assert str(found) == f"{float(mp.npdf(0.5)) * 1.5 / 4 * 1e18:.1e}"


def test_a_target_next_to_one_is_not_shown_as_one():
    with pytest.raises(NoSolution, match="cdf = 1 - 1e-17"):
        reference.ncx2.solve("nc", 1, df=3, cdf="0.99999999999999999")


def test_a_modest_noncentrality_far_out_in_a_heavy_tail():
    # With df = 1, as x → −∞ the cdf is √(2/π) (φ(nc) − nc Φ(−nc))/|x|, to a relative 1/x².
    with mp.workdps(60):
        target = mp.sqrt(2 / mp.pi) * (mp.npdf(3) - 3 * mp.ncdf(-3)) / mpf(10) ** 115
    assert float(reference.nct.solve("nc", "-1e115", df=1, cdf=target)) == 3
