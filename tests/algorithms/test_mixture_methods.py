"""Methods 1 and 2 against the paper's tables and against closed forms."""

import math
from fractions import Fraction

import mpmath
import numpy as np
import pytest

from tailproof._papers import printed_rows
from tailproof._papers.benton_krishnamoorthy import case_at
from tailproof.algorithms import Status, registered
from tailproof.suites._cases.data import case_of, data_rows

METHOD1, METHOD2 = registered()["method1"], registered()["method2"]
BOTH = pytest.mark.parametrize("method", [METHOD1, METHOD2], ids=lambda method: method.name)
TABLES = {"r2": (1, "alg_7_1", "as_260"), "nct": (2, "alg_7_2", "as_243"), "ncx2": (3, "alg_7_3", "as_275")}


def printed(family):
    number, outward, upward = TABLES[family]
    rows = printed_rows(f"benton-krishnamoorthy-2003-table-{number}")
    return [(case_at(family, row), row[outward], row[upward]) for row in rows]


# What an independent transcription of the repaired listings achieves; the rest is rounding in ln Γ.
@pytest.mark.parametrize(("family", "limit"), [("r2", 8e-12), ("nct", 2e-13), ("ncx2", 3e-14)])
def test_method2_gives_the_printed_columns(family, limit):
    assert max(abs(METHOD2.run(*case).values - float(text)) for case, text, _ in printed(family)) <= limit


def test_method1_underflows_exactly_where_the_paper_prints_zero():
    rows = [(METHOD1.run(*case), text) for family in TABLES for case, _, text in printed(family)]
    assert [result.values == 0 for result, _ in rows] == [text == "0" for _, text in rows]
    assert [result.statuses for result, text in rows if text == "0"] == [Status.UNDERFLOW] * 5


def test_method1_stops_where_as_275_does_and_overflows_where_it_does():
    # Its truncation error is near 4e-13 in these rows, so this close a match needs the same last term.
    for case, _, text in printed("ncx2"):
        result = METHOD1.run(*case)
        if text == "overflow":
            assert (np.isfinite(result.values), result.statuses) == (False, Status.OVERFLOW)
        else:
            assert result.values == pytest.approx(float(text), rel=2e-14, abs=0)


def test_method1_stops_where_as_243_does():
    for case, _, text in printed("nct")[:4]:
        assert METHOD1.run(*case).values == pytest.approx(float(text), rel=0, abs=1e-14)


@pytest.mark.parametrize("family", TABLES)
def test_method1_fails_through_arithmetic_alone(family):
    failures = [(case, good) for case, good, bad in printed(family) if bad in ("0", "overflow")]
    case, good = failures[-1]
    assert float(METHOD1.run_precise(*case, digits=20).value) == pytest.approx(float(good), abs=2e-12)


def test_method2_controls_only_the_absolute_error():
    # The truth is 2.99e-69.
    assert METHOD2.run("ncx2", "cdf", 200, {"df": 4, "nc": 1000}).values == pytest.approx(
        6.3e-92, rel=0.01, abs=0
    )


@BOTH
def test_mpmath_runs_reach_any_precision(method):
    with mpmath.workdps(70):
        x = mpmath.mpf(7) / 10
        closed_forms = [
            ("ncx2", {"df": 1, "nc": 9}, mpmath.ncdf(mpmath.sqrt(x) - 3) - mpmath.ncdf(-mpmath.sqrt(x) - 3)),
            ("nct", {"df": 1, "nc": 0}, 0.5 + mpmath.atan(x) / mpmath.pi),
            # With df = 2 the cdf is Φ(−δ) + s exp(−δ²/(2 + x²)) Φ(δs), where s = x/√(2 + x²).
            (
                "nct",
                {"df": 2, "nc": -3},
                mpmath.ncdf(3)
                + (s := x / mpmath.sqrt(2 + x * x)) * mpmath.exp(-9 / (2 + x * x)) * mpmath.ncdf(-3 * s),
            ),
            # With b = 1 each central cdf is a power of x, and the series is an exponential one.
            ("ncbeta", {"a": 3, "b": 1, "nc": 10}, x**3 * mpmath.exp(5 * (x - 1))),
            (
                "ncf",
                {"dfn": 6, "dfd": 2, "nc": 10},
                (y := 3 * x / (3 * x + 1)) ** 3 * mpmath.exp(5 * (y - 1)),
            ),
            # With n − p = 2 each central cdf is a power of x, and the series is a binomial one.
            ("r2", {"n": 7, "p": 5, "rho2": Fraction(2, 3)}, x**2 / (3 - 2 * x) ** 3),
        ]
    for family, parameters, expected in closed_forms:
        outcome = method.run_precise(family, "cdf", "0.7", parameters, digits=60, tolerance=1e-52)
        assert abs(outcome.value - expected) < 1e-52, family
    assert mpmath.mp.dps == 15


@BOTH
def test_every_everyday_case_converges_to_its_known_value(method):
    rows = [row for row in data_rows("drawn") if row["regime"] == "everyday"]
    rows = [row for row in rows if method.supports(row["family"], row["function"])]
    assert len(rows) == 100
    for row in rows:
        result = method.run(*case_of(row))
        assert result.statuses == Status.OK
        assert result.values == pytest.approx(float(row["expected"]), rel=0, abs=2e-12)


@BOTH
@pytest.mark.parametrize("family", TABLES)
def test_options_control_the_iterations(method, family):
    case = printed(family)[2][0]
    usual, loose = method.run(*case), method.run(*case, tolerance=1e-4)
    assert loose.iterations < usual.iterations
    assert 1e-9 < abs(loose.values - usual.values) <= 1e-4
    assert method.run_precise(*case, tolerance=1e-4).iterations == loose.iterations
    cut = method.run(*case, max_iterations=3)
    assert (cut.iterations, cut.statuses) == (3, Status.ITERATION_LIMIT)


def test_method2_needs_iterations_in_proportion_to_the_root_of_the_noncentrality():
    nc = np.array([250, 1000])
    outward, upward = (m.run("ncx2", "cdf", nc, {"df": 2, "nc": nc}).iterations for m in (METHOD2, METHOD1))
    assert outward[1] / outward[0] == pytest.approx(2, rel=0.1)
    assert upward[1] / upward[0] > 3


@BOTH
@pytest.mark.parametrize(
    ("family", "parameters"),
    [("nct", {"df": 3, "nc": 1}), ("ncx2", {"df": 3, "nc": 1}), ("r2", {"n": 9, "p": 3, "rho2": 0.5})],
)
def test_ends_of_the_line_and_nan(method, family, parameters):
    values = method.run(family, "cdf", [-math.inf, math.inf, math.nan], parameters).values
    np.testing.assert_array_equal(values, [0, 1, math.nan])
