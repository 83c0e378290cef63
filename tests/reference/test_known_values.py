"""Values from outside: public bug reports, a separate Arb series, mpmath and closed forms."""

import csv
from importlib.resources import files

import pytest
from mpmath import mp, mpf
from oracles import DIGITS, assert_agrees, assert_tight, oracle

from tailproof import reference

ROUTES = ("series", "integral")


def stored_cases(name):
    with (files("tailproof.suites") / "data" / name).open() as lines:
        for row in csv.DictReader(lines):
            family, function, x, expected = (row.pop(key) for key in ("family", "function", "x", "expected"))
            parameters = {k: float(v) for k, v in row.items() if v and k not in ("regime", "source")}
            yield (family, function, float(x), parameters), expected


@pytest.mark.parametrize(("case", "expected"), list(stored_cases("reported.csv")), ids=lambda c: str(c)[:40])
def test_reported_input(case, expected):
    result = reference.evaluate(*case)
    if expected:
        assert_agrees(result, expected, expected_digits=30)
    else:  # F(1e20, 1e20) with nc = 1: by symmetry the central law gives 1/2, and nc lowers that slightly
        assert_tight(result.ball)
        assert 0.5 - 1e-10 < result.ball < 0.5


@pytest.mark.parametrize("route", [None, *(pytest.param(name, marks=pytest.mark.sweep) for name in ROUTES)])
def test_drawn_cases(route):
    for case, expected in stored_cases("drawn.csv"):
        assert_agrees(reference.evaluate(*case, route=route), expected, expected_digits=30)


@pytest.mark.sweep
@pytest.mark.parametrize("function", ["pdf", "cdf", "sf"])
@pytest.mark.parametrize(
    ("family", "x", "parameters"),
    [
        ("nct", 1.25, (4.5, 2.0)),
        ("nct", -3.0, (7.0, 5.0)),
        ("nct", 0.75, (0.4, -1.5)),
        ("ncx2", 0.001, (0.3, 2.5)),
        ("ncx2", 180.0, (5.5, 11.0)),
        ("ncf", 2.5, (3.0, 0.7, 6.0)),
        ("ncbeta", 0.03125, (0.25, 12.0, 9.0)),
        ("ncbeta", 0.99, (3.0, 8.5, 1.0)),
        ("r2", 0.6, (21.0, 4.0, 0.3)),
        ("r2", 0.9, (2.5, 1.5, 0.4)),
        ("pearson4", 0.5, (2.5, 3.0)),
        ("pearson4", -4.0, (1.0, -0.75)),
        ("invgauss", 0.5, (2.0,)),
    ],
)
def test_every_route_against_mpmath(family, x, parameters, function):
    result = getattr(getattr(reference, family), function)(x, *parameters, digits=40, verify=True)
    assert_agrees(result, oracle(family, function, x, *parameters), digits=40)


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize(("x", "nc"), [(0.5, 2), (30, 3), (2, 900), (1e8 + 3e4, 1e8), (5000, 10)])
def test_ncx2_closed_forms(x, nc, route):
    with mp.workdps(2 * DIGITS):
        root, delta = mp.sqrt(x), mp.sqrt(nc)
        lower = mp.ncdf(root - delta) - mp.ncdf(-root - delta)
        upper = mp.ncdf(delta - root) + mp.ncdf(-root - delta)
        step = (mp.npdf(root - delta) - mp.npdf(root + delta)) / delta
        expected = {("cdf", 1): lower, ("sf", 1): upper, ("cdf", 3): lower - step, ("sf", 3): upper + step}
    for (function, df), value in expected.items():
        assert_agrees(getattr(reference.ncx2, function)(x, df, nc, route=route), value)


@pytest.mark.parametrize("route", ROUTES)
def test_central_laws(route):
    with mp.workdps(DIGITS):
        third = mpf(1) / 3
        expected = [
            (reference.t.sf(1e30, 1, route=route), mp.atan(1 / mpf(1e30)) / mp.pi),
            (reference.t.pdf(3, 2, route=route), mpf(11) ** -1.5),
            (reference.chi2.sf(3000, 2, route=route), mp.exp(-1500)),
            (reference.gamma.cdf(7, "1/3", route=route), mp.gammainc(third, 0, 7, regularized=True)),
            (reference.beta.cdf("1/3", 0.5, 0.5, route=route), 2 * mp.asin(mp.sqrt(third)) / mp.pi),
            (reference.f.sf(4, 2, 7, route=route), (1 + mpf(8) / 7) ** -3.5),
        ]
    for result, value in expected:
        assert_agrees(result, value)


@pytest.mark.parametrize("x", [-1e30, -1e4, -170.0, -38.5, 0.1, 9.0])
def test_normal(x):
    with mp.workdps(3 * DIGITS):
        assert_agrees(reference.norm.logcdf(x), mp.log(mp.ncdf(x)))
        assert_agrees(reference.norm.sf(-x), mp.ncdf(x))
        assert_agrees(reference.norm.pdf(x), mp.npdf(x))


def test_a_thousand_digits():
    with mp.workdps(1020):
        expected = mp.ncdf(3 - mp.sqrt(5)) - mp.ncdf(-3 - mp.sqrt(5))
        assert_agrees(reference.ncx2.cdf(9, 1, 5, digits=1000), expected, 1000, 1010)
        # With df = 2, sf(x) = Φ(nc) − r exp(−nc²/(x² + 2)) Φ(r·nc), r = x/√(x² + 2), less for nc < 0.
        r = 3 / mp.sqrt(11)
        expected = mp.ncdf(-2) - r * mp.exp(-mpf(4) / 11) * mp.ncdf(-2 * r)
        assert_agrees(reference.nct.sf(3, 2, -2, digits=1000), expected, 1000, 1010)


def test_marcum_q_convention():
    with mp.workdps(DIGITS):
        equal_arguments = (1 + mp.exp(-9) * mp.besseli(0, 9)) / 2
        assert_agrees(reference.marcum_q(1, 3, 3), equal_arguments)
        assert_agrees(reference.marcum_q(1, 0, "0.1"), mp.exp(-mpf(1) / 200))
    with pytest.raises(ValueError, match="b must be zero or positive"):
        reference.marcum_q(1, 1, -1)
