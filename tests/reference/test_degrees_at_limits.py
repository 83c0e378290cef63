"""t and F at infinite degrees of freedom, and ncx2 at df = 0."""

import math
import shutil
import subprocess

import pytest
from mpmath import mp, mpf
from oracles import as_ball, assert_tight

from tailproof import Case, InputError, NoSolution, reference, suites

INF = math.inf


def chi2_tails(x, df, nc):
    """The cdf, the sf and the density, as Poisson mixtures. A χ² with no degrees of freedom is 0."""
    totals = mp.matrix(3, 1)
    for j in range(70 if nc else 1):
        a, y, weight = mpf(df) / 2 + j, x / 2, mp.exp(-mpf(nc) / 2) * (mpf(nc) / 2) ** j / mp.factorial(j)
        lower = mp.gammainc(a, 0, y, regularized=True) if a else 1
        totals += weight * mp.matrix([lower, 1 - lower, y ** (a - 1) * mp.exp(-y) * mp.rgamma(a) / 2])
    return list(totals)


def scaled_chi2(x, df, nc):
    lower, upper, density = chi2_tails(df * x, df, nc)
    return lower, upper, df * density


def inverse_chi2(x, df):
    lower, upper, density = chi2_tails(df / x, df, 0)
    return upper, lower, density * df / x**2


LIMITS = [
    ("t", {"df": INF}, lambda x: (mp.ncdf(x), mp.ncdf(-x), mp.npdf(x))),
    ("nct", {"df": INF, "nc": 3}, lambda x: (mp.ncdf(x - 3), mp.ncdf(3 - x), mp.npdf(x - 3))),
    ("ncx2", {"df": 0, "nc": 3}, lambda x: chi2_tails(x, 0, 3)),
    ("f", {"dfn": 3, "dfd": INF}, lambda x: scaled_chi2(x, 3, 0)),
    ("ncf", {"dfn": 3, "dfd": INF, "nc": 2}, lambda x: scaled_chi2(x, 3, 2)),
    ("f", {"dfn": INF, "dfd": 5}, lambda x: inverse_chi2(x, 5)),
    ("ncf", {"dfn": INF, "dfd": 5, "nc": 2}, lambda x: inverse_chi2(x, 5)),
]


def assert_is(result, expected):
    assert_tight(result.ball)
    assert result.ball.overlaps(as_ball(expected, 40))


@pytest.mark.parametrize("x", ["0.0625", "9"])
@pytest.mark.parametrize(("family", "parameters", "oracle"), LIMITS)
def test_every_function_agrees_with_mpmath(family, parameters, oracle, x):
    with mp.workdps(80):
        for function, inverse, value in zip(
            ("cdf", "sf", "pdf"), ("ppf", "isf", ""), oracle(mpf(x)), strict=True
        ):
            assert_is(reference.evaluate(family, function, x, parameters, verify=True), value)
            assert_is(reference.evaluate(family, f"log{function}", x, parameters), mp.log(value))
            if inverse:
                assert_is(reference.evaluate(family, inverse, value, parameters), x)
                assert_is(reference.evaluate(family, f"ilog{function}", mp.log(value), parameters), x)


@pytest.mark.parametrize(("family", "parameters", "oracle"), LIMITS)
def test_a_density_takes_a_ball(family, parameters, oracle):
    with mp.workdps(80):
        assert_is(reference.evaluate(family, "pdf", "sqrt(2)", parameters), oracle(mp.sqrt(2))[2])


def test_the_atom_at_zero():
    ncx2 = reference.ncx2
    with mp.workdps(80):
        assert_is(ncx2.cdf(0, 0, 2), mp.exp(-1))
        assert_is(ncx2.sf(3, 0, "2e-70", loc=3), "1e-70")
        assert_is(ncx2.solve("nc", 0, df=0, cdf=0.5), 2 * mp.log(2))
        # Next to 0 the density is nc·exp(−nc/2)/4.
        assert_is(ncx2.ilogcdf("-1+1e-50", 0, 2), "2e-50")
    assert [str(ncx2.cdf("-1e-99", 0, 2)), str(ncx2.pdf(0, 0, 2)), str(ncx2.pdf(-1, 0, 2))] == [
        "0",
        "inf",
        "0",
    ]
    assert ncx2.ppf(0.36, 0, 2) == ncx2.isf(0.64, 0, 2) == ncx2.ilogcdf(-1, 0, 2) == 0 < ncx2.ppf(0.37, 0, 2)
    assert ncx2.ppf(0.36, 0, 2, loc=3) == 3
    assert ncx2.solve("nc", 1, df=0, cdf=1) == 0
    with pytest.raises(NoSolution):
        ncx2.solve("nc", 1, df=0, cdf=0)


def test_all_the_mass_at_one_point():
    assert reference.ncx2.cdf([-1, 0, 1], 0, 0).tolist() == [0, 1, 1]
    assert reference.ncx2.ppf(0.99, 0, 0) == 0
    assert reference.ncf.sf([0.5, 2], INF, INF, 3).tolist() == [1, 0]
    assert reference.f.pdf([0, 0.5, 1], INF, INF).tolist() == [0, 0, INF]
    assert reference.f.ppf([0, 0.01, 0.99, 1], INF, INF).tolist() == [0, 1, 1, INF]


def test_solves_beside_a_limit():
    with mp.workdps(80):
        assert_is(reference.nct.solve("nc", 2, df=INF, cdf=mp.ncdf(-1), bracket=(0, 9)), "3")
        assert_is(reference.ncf.solve("nc", 2, dfn=3, dfd=INF, cdf=scaled_chi2(mpf(2), 3, 2)[0]), "2")


@pytest.mark.parametrize(
    ("ask", "cause"),
    [
        (lambda: reference.f.cdf(1, INF, INF), "the tails at 1 are ambiguous"),
        (lambda: reference.ncf.solve("nc", 2, dfn=INF, dfd=3, cdf=0.5), "does not depend on it"),
        (lambda: reference.ncx2.solve("df", 1, nc=1, cdf=0.3, bracket=(0, 9)), "df must be positive"),
        (lambda: reference.t.cdf(1, -INF), "df must be positive, not -inf"),
        (lambda: reference.chi2.cdf(1, 0), "df must be positive"),
        (lambda: reference.ncx2.cdf(1, INF, 1), "df must be finite"),
    ],
)
def test_refusals(ask, cause):
    with pytest.raises(InputError, match=cause):
        ask()


@pytest.mark.skipif(not shutil.which("Rscript"), reason="R is not installed")
def test_r_takes_the_same_limits():
    calls = {
        "pt(1.5, Inf, 1)": reference.nct.cdf(1.5, INF, 1),
        "qt(0.3, Inf)": reference.t.ppf(0.3, INF),
        "pf(2, Inf, 3)": reference.f.cdf(2, INF, 3),
        "df(2, Inf, 3)": reference.f.pdf(2, INF, 3),
        "qf(0.3, 3, Inf, 2)": reference.ncf.ppf(0.3, 3, INF, 2),
        "qf(0.3, Inf, Inf)": reference.f.ppf(0.3, INF, INF),
        "pchisq(0, 0, 2)": reference.ncx2.cdf(0, 0, 2),
        "dchisq(0, 0, 2)": reference.ncx2.pdf(0, 0, 2),
        "qchisq(0.6, 0, 2)": reference.ncx2.ppf(0.6, 0, 2),
    }
    printed = subprocess.check_output(["Rscript", "-e", f"cat(sprintf('%.17g', c({', '.join(calls)})))"])
    assert list(map(float, printed.split())) == pytest.approx(list(map(float, calls.values())), rel=1e-11)


def test_no_limit_is_drawn():
    drawn = suites.cases("everyday", family="nct,ncx2,ncf,t,f", function="cdf", draws=50)
    assert not drawn[["df", "dfn", "dfd"]].isin([0, INF]).any(axis=None)


def test_a_target_may_decline_a_limit_but_not_get_it_wrong():
    cases = [Case("nct", "cdf", 1.0, {"df": INF, "nc": 1.0})]
    targets = ("scipy", "method2", lambda x, df, nc: math.nan, lambda x, df, nc: 0.25)
    verdicts = [suites.measure(target, cases)[0].verdict for target in targets]
    assert verdicts == ["ok", "declined", "declined", "wrong"]
    assert suites.judge(cases[0], math.nan).verdict == "declined"
    assert suites.judge(cases[0]._replace(parameters={"df": 3, "nc": 1}), math.nan).verdict == "wrong"
