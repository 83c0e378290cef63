import subprocess
import sys
from decimal import Decimal

import mpmath
import pytest

from tailproof import NotCertified, RoutesDisagree, reference


@pytest.mark.parametrize(
    ("arguments", "digits", "closed_form"),
    [
        ("ncx2 sf 0.1 df=2 nc=0", 30, lambda: mpmath.exp(-mpmath.mpf(1) / 20)),
        ("ncx2 sf 0.1 df=2 nc=0 --doubles", 30, lambda: mpmath.exp(-mpmath.mpf(0.1) / 2)),
        ("ncx2 sf 5000 df=2 --digits 50 nc=0", 50, lambda: mpmath.exp(-2500)),
        ("nct cdf 0 df=7 nc=-2 --verify", 30, lambda: mpmath.ncdf(2)),
        ("t cdf -1e5 df=1", 30, lambda: mpmath.acot(10**5) / mpmath.pi),
        ("--digits=12 t cdf -.5 df=1", 12, lambda: mpmath.acot(0.5) / mpmath.pi),
        ("chi2 isf 1e-500 df=2", 30, lambda: 1000 * mpmath.log(10)),
    ],
)
def test_it_prints_just_the_number(tailproof, arguments, digits, closed_form):
    result = tailproof(f"value {arguments}")
    assert (result.status, result.err) == (0, "")
    assert len(Decimal(result.out).as_tuple().digits) == digits
    with mpmath.workdps(80):
        assert abs(mpmath.mpf(result.out.strip()) / closed_form() - 1) < mpmath.mpf(10) ** (1 - digits)


def test_minus_infinity_is_no_option(tailproof):
    assert Decimal(tailproof("value nct sf -inf df=3 nc=1").out) == 1


def test_details(tailproof):
    lines = tailproof("value ncx2 sf 2 df=2 nc=0 --details").out.splitlines()
    details = dict(line.split(maxsplit=1) for line in lines)
    assert list(details) == ["value", "radius", "route", "precision", "double"]
    with mpmath.workdps(80):
        assert abs(mpmath.mpf(details["value"]) - 1 / mpmath.e) <= mpmath.mpf(details["radius"]) < 2e-30
        assert float(details["double"]) == float(1 / mpmath.e)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("value nct cdf 1 df=-3 nc=1", "df must be positive"),
        ("value nct cdf 1 df=3", "needs the parameter nc"),
        ("value studnet cdf 1 df=3", "unknown family 'studnet'"),
        ("value t cfd 1 df=3", "no function 'cfd'"),
        ("value t cdf one df=3", "x must be a number"),
        ("value t cdf 1 3 -3", "NAME=VALUE"),
        ("value t cdf 1 df=3 df=4", "df is given twice"),
        ("value t cdf", "required: X"),
        ("value t cdf 1 df=3 --digits 0", "--digits"),
        ("value t cdf 1 df=3 --digits 1000000000", "--digits"),
        ("value t cdf 1 df=3 --time-budget nan", "--time-budget"),
        ("value t cdf 1 df=3 --dig=5", "--dig=5"),
        ("valeu", "unknown command 'valeu'"),
    ],
)
def test_bad_usage_is_one_line_and_status_2(tailproof, line, cause):
    result = tailproof(line)
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert cause in result.err


@pytest.mark.parametrize(
    ("error", "status", "message"),
    [
        (NotCertified("out of time"), 1, "out of time"),
        (RoutesDisagree("disjoint"), 1, "ROUTES DISAGREE"),
        (KeyboardInterrupt(), 130, "interrupted"),
    ],
)
def test_no_number_is_printed_without_a_proof(tailproof, monkeypatch, error, status, message):
    def fail(*args, **options):
        assert (options["verify"], options["time_budget"]) == (True, 2.5)
        raise error

    monkeypatch.setattr(reference, "evaluate", fail)
    result = tailproof("value t cdf 1 df=3 --verify --time-budget 2.5")
    assert (result.status, result.out) == (status, "")
    assert message in result.err


def test_it_imports_nothing_heavy():
    script = (
        "import sys, tailproof.cli as c; c.main('value nct cdf 1 df=3 nc=1'.split()); print(*sys.modules)"
    )
    modules = set(subprocess.check_output([sys.executable, "-c", script], text=True).split())
    assert "flint" in modules
    assert not modules & {"numpy", "scipy", "mpmath", "numba", "pandas", "rich", "pebble", "tailproof.suites"}


def test_a_solution_that_may_not_be_unique_says_so(tailproof):
    # With one degree of freedom and no noncentrality, P(T ≤ 1) is 3/4.
    result = tailproof("value nct solve_df 1 nc=0.001 cdf=0.75 --digits 1")
    assert (result.status, result.out) == (0, "1\n")
    assert "may not be the only solution" in result.err
