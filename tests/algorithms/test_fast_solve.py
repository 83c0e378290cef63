"""Solving for nc in `fast`."""

import inspect
import math
import sys

import numpy as np
import pytest

from tailproof import InputError, reference
from tailproof._cases import Case, Point
from tailproof.algorithms import Observed, Status, fast, registered
from tailproof.suites._cases.regimes import REGIMES
from tailproof.suites._timing.fast_accuracy import draw_cases, errors_in_eps, prove_cases

EPS, INF = sys.float_info.epsilon, math.inf


def worst_error(cases):
    return errors_in_eps(getattr(fast, cases[0].family).solve_nc, prove_cases(cases)).max()


@pytest.mark.parametrize("family", ["nct", "ncx2", "ncf", "ncbeta"])
def test_fresh_draws(family):
    cases = [case for regime in REGIMES for case in draw_cases(regime, family, "solve_nc", 61, 4)]
    assert worst_error(cases) <= 4
    solve, (x, named) = getattr(fast, family).solve, cases[0][2:]
    assert solve("nc", x, **named) == solve("nc", [x, 0.5], **named)[0]


@pytest.mark.parametrize(
    ("family", "x", "named"),
    [
        ("nct", 2, {"df": 10, "sf": 0.8}),
        ("nct", -3, {"df": 2.5, "sf": 1e-200}),
        ("nct", 0, {"df": 4, "cdf": 1 - EPS}),
        ("nct", 1.96, {"df": INF, "cdf": 0.2}),
        ("nct", 2.85e35, {"df": 0.002, "cdf": 0.57}),  # the first guess is far too large
        ("ncx2", 30, {"df": 3, "sf": 0.8, "loc": 0.1, "scale": 0.7}),
        ("ncx2", 900, {"df": 3, "sf": 1e-100}),
        ("ncx2", 1e-5, {"df": 1, "cdf": 1e-290}),
        ("ncf", 2.7, {"dfn": 3, "dfd": 76, "sf": 0.8}),
        ("ncf", 2.7, {"dfn": 3, "dfd": INF, "sf": 0.8}),
        ("ncbeta", 0.999, {"a": 2, "b": 0.5, "sf": 0.9}),
    ],
    ids=str,
)
def test_chosen_points(family, x, named):
    assert worst_error([Case(family, "solve_nc", x, named)]) <= 4


def test_no_solution_gives_nan():
    """At nc = 0 the upper tail is exp(−1), or 0.368, and it rises with nc."""
    found = fast.ncx2.solve_nc(2, df=2, sf=[0.36, 0, 1, 1.5, -1, math.nan, 0.37])
    assert np.isnan(found).tolist() == [True] * 6 + [False]
    assert np.isnan(fast.ncx2.solve_nc([-1, 0, INF, math.nan], df=2, cdf=0.5)).all()
    assert np.isnan(fast.nct.solve_nc([INF, -INF, 1], df=[3, 3, 0], cdf=0.5)).all()
    assert np.isnan(fast.ncf.solve_nc(2, dfn=INF, dfd=5, cdf=0.1))


def test_the_central_tail_gives_zero():
    for x in (0.3, 2, 7, 40):
        assert fast.ncx2.solve_nc(x, df=3, cdf=float(reference.chi2.cdf(x, 3))) < 1e-7
        assert fast.ncx2.solve_nc(x, df=3, sf=float(reference.chi2.sf(x, 3))) < 1e-13


def test_a_target_near_one_gives_zero_if_the_central_tail_rounds_to_it():
    targets = [float(reference.chi2.cdf(x, 3)) for x in range(40, 50)]
    found = fast.ncx2.solve_nc(range(40, 50), df=3, cdf=targets)
    assert found.min() == 0
    assert found.max() < 1e-6


@pytest.mark.parametrize(
    ("parameter", "named", "complaint"),
    [
        ("df", {"nc": 1, "cdf": 0.5}, "only for nc, not for 'df'"),
        ("nc", {"df": 1}, "either cdf or sf"),
        ("nc", {"df": 1, "cdf": 0.5, "sf": 0.5}, "either cdf or sf"),
        ("nc", {"cdf": 0.5}, "needs df"),
        ("nc", {"df": 1, "nc": 1, "cdf": 0.5}, "no other parameter"),
        ("nc", {"df": 1, "cdf": "0.5"}, "real numbers"),
    ],
)
def test_a_bad_call_is_refused(parameter, named, complaint):
    with pytest.raises(InputError, match=complaint):
        fast.nct.solve(parameter, 2, **named)


def test_the_signature_names_the_parameters():
    expected = "(x, *, dfn, dfd, loc=0.0, scale=1.0, cdf=None, sf=None, out=None)"
    assert str(inspect.signature(fast.ncf.solve_nc)) == expected


@pytest.mark.parametrize(("eps", "broken"), [(10, False), (30, True)])
def test_the_claim_allows_what_sixteen_eps_of_the_tail_would_do(eps, broken):
    """At nc = x the normal tail ½ has the slope 0.4, so 16 eps of it move nc by 20 eps."""
    (claim,) = registered()["fast"].claims
    point = Point("nct", "solve_nc", 0.01, {"df": INF, "cdf": 0.5})
    observed = Observed({}, Status.OK, 0, eps * EPS, eps * EPS / 0.01, truth=0.01)
    assert (claim.error_ratio(point, [observed]) > 1) == broken
