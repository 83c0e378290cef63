"""The values of `fast`: known ones, drawn ones, and those at its switches between methods."""

import itertools
import math
import sys
from decimal import Decimal

import numpy as np
import pytest

from tailproof import reference
from tailproof._cases import Case, as_doubles
from tailproof._families import FAMILIES
from tailproof.algorithms import fast
from tailproof.suites._cases.data import case_of, data_rows
from tailproof.suites._cases.regimes import REGIMES
from tailproof.suites._timing.fast_accuracy import draw_cases, errors_in_eps, prove_cases

EPS, LARGEST, INF = sys.float_info.epsilon, sys.float_info.max, math.inf
NAMES = ("nct", "ncx2", "ncf", "ncbeta", "r2", "t", "chi2", "f", "gamma", "beta")
LOGS = ("logcdf", "logsf", "logpdf")


def function_of(family, function):
    return getattr(getattr(fast, family), function)


def value_of(case):
    return function_of(case.family, case.function)(case.x, **case.parameters)


def case_at(family, function, x, *parameters):
    return Case(family, function, x, dict(zip(FAMILIES[family].parameter_names, parameters, strict=True)))


def assert_accurate(cases, limit):
    judged = prove_cases(cases)
    assert judged
    for one in judged:
        assert errors_in_eps(function_of(*one.case[:2]), [one])[0] <= limit, one.case


def test_the_drawn_cases_with_known_values():
    errors = []
    for row in data_rows("drawn"):
        case, expected = as_doubles(case_of(row)), Decimal(row["expected"])
        if expected > Decimal("1e-300"):
            errors.append(float(abs(Decimal(value_of(case)) / expected - 1)) / EPS)
    assert len(errors) > 500
    assert np.median(errors) <= 0.5
    assert max(errors) <= 4


REPORTED = [
    row for row in data_rows("reported") if row["family"] in NAMES and not row["function"].startswith("solve")
]


@pytest.mark.parametrize("row", REPORTED, ids=lambda row: f"{row['family']}.{row['function']}({row['x']})")
def test_reported_failures_of_other_libraries(row):
    case = as_doubles(case_of(row))
    if row["expected"] and Decimal(row["expected"]).adjusted() < -324:
        assert value_of(case) == 0
        case = case._replace(function=f"log{case.function}")
        assert value_of(case) == pytest.approx(float(Decimal(row["expected"]).ln()), rel=1e-14)
    elif row["expected"]:
        assert value_of(case) == pytest.approx(float(row["expected"]), rel=16 * EPS, abs=0)
    assert_accurate([case], 4)


@pytest.mark.sweep
@pytest.mark.parametrize("family", NAMES)
@pytest.mark.parametrize("function", ["cdf", "sf", "pdf", *LOGS, "ppf", "isf"])
def test_fresh_draws(family, function):
    count = 3 if function in ("ppf", "isf") else 8
    cases = prove_cases(
        [case for regime in REGIMES for case in draw_cases(regime, family, function, 61, count)]
    )
    errors = errors_in_eps(function_of(family, function), cases)
    assert np.median(errors) <= 1
    assert errors.max() <= 4


# Each line straddles a switch between methods, or once gave a wrong answer.
HARD = [
    *[("ncx2", x, 3, nc) for nc in (63, 65) for x in (nc - 0.5, nc + 6)],  # series or contour
    *[("ncx2", df + 1, df, 0.5) for df in (1190, 1210)],  # a seed that would be slow
    *[("ncx2", x, 2, 0.1) for x in (8.9, 9.1)],  # complement or continued fraction
    *[("ncx2", x, df, 1e-13) for df in (1e-12, 0.031, 0.032) for x in (1e-30, 6)],  # a tiny shape
    *[("ncf", nc / 4, 4, 50, nc) for nc in (235, 245)],
    *[("ncf", 3e3, 4, dfd, 1e4) for dfd in (39.9, 40)],  # sampled or contour
    *[("ncf", nc / 4, 4, 3, nc) for nc in (990, 1010)],  # series or sampled
    *[("ncbeta", x, 7.3, 6.1, 2) for x in (0.5, 0.5 + EPS)],  # mirrored or not
    *[("ncbeta", x, 3, 1e-11, 5) for x in (0.9, 1 - EPS / 2)],
    ("ncbeta", 5e-324, 0.01, 3, 5),
    *[("nct", x, 3.5, nc) for x in (1, 1 + EPS) for nc in (-1, -1 - EPS)],  # series or integral
    *[("nct", x, 7, nc) for x in (0, 5e-324, -1e-300, 1e300) for nc in (0, 2)],
    ("nct", 9.618520161502175e-17, 3.5921633136976075e-14, -5),
    ("nct", -1.7387758224512149, 1.2407087000956013e37, 1.5),
    ("nct", 6.436721199429905e17, 8.029285619890118, 6.436721199429903e17),
    ("ncf", 3.2376136627321568e47, 148.29082256741904, 1, 6.931166605074895e34),
    ("ncf", 13.035438878356452, 4.039224800926697e-11, 2.954169699933519e-13, 598.38),  # terms dip, then rise
    ("ncf", 1e-10, 3, 1e300, 2),
    ("ncx2", 5e-324, 0.3, 2),
    ("ncx2", 3.833093210752827e36, 3.833093210751344e36, 1.4828490533473604e24),
    ("r2", 0.9997795416131776, 320.95014837194736, 315.95014837194736, 0.9989266170263364),
    ("r2", 0.9999902454031959, 1.000000081954165, 1.0000000000003135, 0.9795684310206042),
    ("r2", 0.2164889151231512, 1.0000128967220134, 1.0000000000260594, 0.9999999999999999),
    ("r2", 0.99999, 5, 2, 0.9999),  # wide weights that reach down to 0
    *[
        ("ncf", nc * x, 4, 3, nc) for nc in (165, 175, 5000, 7000) for x in (0.1, 1)
    ],  # a series that starts late
    *[("nct", x, df, nc) for nc in (10.1, 10.3) for x, df in ((12, 5), (1e9, 1e-20))],  # one series or two
    ("ncf", 253669.27107051614, 1.37e-28, 7.87e-24, 216.46),  # a first term that may not be skipped
    ("nct", -35.5442282, 19.54755, -64.78685),  # a long run in plain doubles
    ("nct", 2.85e35, 0.002, 1.85e25),  # a count whose spread is lost in the rounding of its mean
    *[("gamma", x, a) for x, a in ((5e-324, 0.01), (3, 1e-20), (1e8 + 1e4, 1e8))],
    *[("t", x, 0.7) for x in (0, -1e-200, 1e200)],
]


@pytest.mark.parametrize("point", HARD, ids=str)
def test_hard_points(point):
    family, *arguments = point
    assert_accurate([case_at(family, function, *arguments) for function in ("cdf", "sf", "pdf", *LOGS)], 4)


@pytest.mark.parametrize(
    "point",
    [
        ("ncf", "cdf", 1.13e19, 0.05711, 0.0038, 1),
        ("ncf", "cdf", 2.40378237e17, 0.05711183874892871, 0.003, 1.2),
        ("r2", "sf", 0.9817246119687062, 11, 3, 0.9742797256490141),
        ("r2", "cdf", 0.9990784347464797, 13.7709, 13.7402, 0.98),
        ("r2", "cdf", 0.99907843474648, 13.833943317469346, 13.833943317469345, 0.98),
        ("r2", "sf", 0.6107076781940504, 1.0000873674435107, 1.0000000000527491, 0.9890915107359929),
        ("nct", "cdf", 4.61652109, 0.6715045, 20),
        ("nct", "isf", 0.06, 0.004, -0.01),
        ("r2", "cdf", 0.999999999999, 1.101, 1.1, 0.985),  # the seed multiplies a small term by 1e3
        ("r2", "cdf", 0.99999998, 1.145, 1.1411463410220264, 0.98),
    ],
    ids=str,
)
def test_the_worst_that_long_hunts_found(point):
    assert_accurate([case_at(*point)], 2)


@pytest.mark.parametrize(
    "point",
    [
        ("nct", "ppf", 0.5, 3, 1e-10),
        ("nct", "isf", 5e-324, 30, -4),
        ("nct", "ppf", 1e-200, 1, 30),
        ("ncx2", "ppf", 0.49, 0.002, 1.5),
        ("ncx2", "isf", 1e-300, 1e-9, 0),
        ("ncf", "isf", 1 - EPS, 1e8, 0.2, 1e8),
        ("ncbeta", "isf", 1e-8, 2, 0.6, 4),
        ("r2", "ppf", 1e-40, 6, 3, 0.999999),
    ],
    ids=str,
)
def test_hard_quantiles(point):
    assert_accurate([case_at(*point)], 4)


def test_a_quantile_near_zero_keeps_its_digits():
    """With one degree of freedom the central law is Cauchy's."""
    assert fast.nct.ppf(0.5, 1, 0) == 0
    assert fast.nct.ppf(0.5 - 2.0**-45, 1, 0) == pytest.approx(-math.pi * 2.0**-45, rel=1e-13, abs=0)


@pytest.mark.parametrize("df", [0.002, 1.5, 1e7])
@pytest.mark.parametrize("nc", [1e-9, -0.7, 2, 2.01, -9, 37])
def test_a_quantile_next_to_the_tail_at_zero_has_digits(df, nc):
    """The condition number is above 1e16 here."""
    function, nearest = "ppf" if nc > 0 else "isf", float(reference.norm.sf(abs(nc)))
    for p, tolerance in ((nearest, 1e-7), (nearest * (1 - 1e-9), 1e-13)):
        truth = float(reference.evaluate(*case_at("nct", function, p, df, nc), digits=17))
        assert function_of("nct", function)(p, df, nc) == pytest.approx(truth, rel=tolerance, abs=0)


def test_a_log_density_near_zero_keeps_its_digits():
    assert fast.ncbeta.logpdf([1e-300, 0.3, 0.9], 1, 1, 0).tolist() == [0, 0, 0]
    assert fast.ncbeta.logpdf(0.5, [1, 2], [2, 1], 0).tolist() == [0, 0]
    # The F density with 2 and 6 degrees of freedom is (1 + x/3)^−4.
    assert fast.ncf.logpdf(3e-200, 2, 6, 0) == pytest.approx(-4e-200, rel=4 * EPS, abs=0)
    points = [("ncbeta", 0.2, 1, 1, 1e-30), ("r2", 0.9, 5, 3, 1e-25), ("ncf", 1e-25, 2, 7, 1e-24)]
    assert_accurate([case_at(family, "logpdf", *arguments) for family, *arguments in points], 8)
    # A wide mixture, where the density crosses 1.
    x = np.linspace(100, 101, 41)
    crossing = x[np.argmin(abs(fast.ncf.logpdf(x, 1e4, 3e5, 1e6)))]
    assert_accurate([case_at("ncf", "logpdf", float(crossing), 1e4, 3e5, 1e6)], 16)


def test_a_quantile_beyond_the_doubles_is_the_end_of_the_support():
    assert fast.nct.ppf(0.4289, 1.62e-42, 1.2e-6) == -INF
    assert fast.ncf.isf(1e-200, 3, 0.5, 1) == INF
    assert fast.ncx2.ppf(1e-200, 0.5, 1) == 0
    assert fast.ncbeta.isf(1e-100, 2, 2, 1) == 1


def test_loc_and_scale_are_applied_before_rounding():
    placed = {"df": 5, "nc": 3, "loc": 0.1, "scale": 0.7}
    points = {"sf": 900.3, "pdf": 900.3, "logpdf": 2, "isf": 1e-9}
    for function, x in points.items():
        truth = float(reference.evaluate("ncx2", function, x, placed))
        assert function_of("ncx2", function)(x, **placed) == pytest.approx(truth, rel=2 * EPS, abs=0)


@pytest.mark.parametrize(
    ("family", "parameters"),
    [
        ("nct", (3, 1)),
        *[(name, (size,)) for name in ("t", "chi2", "gamma") for size in (0.5, 1, 2)],
        *[(name, sizes) for name in ("f", "beta") for sizes in ((2, 1), (1, 3))],
        *[("ncx2", (df, 3)) for df in (1, 2, 3)],
        *[("ncf", (dfn, 5, 3)) for dfn in (1, 2, 3)],
        *[("ncbeta", (a, b, 3)) for a, b in ((1, 2.5), (2.5, 1), (0.5, 0.5))],
        *[("r2", (n, p, 0.4)) for n, p in ((5, 3), (3, 2), (9, 4))],
    ],
)
def test_the_ends_of_the_support(family, parameters):
    law, (low, high) = getattr(fast, family), FAMILIES[family].support
    points = [-INF, low - 1, low, high, high + 1, INF]
    assert law.cdf(points, *parameters).tolist() == [0, 0, 0, 1, 1, 1]
    assert law.logsf(points, *parameters).tolist() == [0, 0, 0, -INF, -INF, -INF]
    assert law.ppf([0, 1], *parameters).tolist() == law.isf([1, 0], *parameters).tolist() == [low, high]
    for function in ("pdf", "logpdf"):
        expected = [float(reference.evaluate(*case_at(family, function, x, *parameters))) for x in points]
        assert function_of(family, function)(points, *parameters) == pytest.approx(
            expected, rel=2 * EPS, abs=0
        )


SIZES = [5e-324, 1e-150, 1e-3, 2, 600, 1e17, 1e150, LARGEST]
SIGNED = [*(-size for size in reversed(SIZES)), 0, *SIZES]
FRACTIONS = [5e-324, 1e-17, 0.5, 1 - EPS / 2]
GRIDS = {
    "t": (SIZES, SIGNED),
    "chi2": (SIZES, SIZES),
    "gamma": (SIZES, SIZES),
    "f": (SIZES, SIZES, SIZES),
    "beta": (SIZES, SIZES, FRACTIONS),
    "nct": (SIZES, SIGNED, SIGNED),
    "ncx2": (SIZES, [0, *SIZES], SIZES),
    "ncf": (SIZES, SIZES, [0, *SIZES], SIZES),
    "ncbeta": (SIZES, SIZES, [0, *SIZES], FRACTIONS),
    "r2": ([50, 1e17, 1e300], [1 + EPS, 2, 50 - 1e-13], [0, *FRACTIONS], FRACTIONS),
}


@pytest.mark.parametrize("family", NAMES)
def test_extreme_inputs_give_possible_values(family):
    law, (*axes, points) = getattr(fast, family), GRIDS[family]
    parameters = np.array(list(itertools.product(*axes))).T[:, :, None]
    lower, upper = law.cdf(points, *parameters), law.sf(points, *parameters)
    assert ((lower >= 0) & (upper >= 0) & (abs(lower + upper - 1) <= EPS)).all()
    assert (np.diff(lower) >= -4 * EPS).all()
    assert (law.pdf(points, *parameters) >= 0).all()
    assert (np.diff(np.clip(law.ppf([1e-300, 0.3], *parameters), -1e307, 1e307)) >= 0).all()
    moderate = (abs(parameters) <= 1e150).all(axis=0) & (np.abs(points) <= 1e150)
    for function in LOGS:
        assert np.isfinite(function_of(family, function)(points, *parameters)[moderate]).all()


def test_the_middle_of_a_law_narrower_than_an_ulp():
    assert fast.ncx2.cdf(2.5e82, 2.5e82, 4.5e34) == pytest.approx(0.5, abs=1e-6)
    # The normal density, with variance 2·df.
    assert fast.ncx2.pdf(5e223, 5e223, 452) == pytest.approx((4 * math.pi * 5e223) ** -0.5, rel=1e-13, abs=0)


def test_the_largest_df_gives_the_normal_law():
    expected = [float(reference.norm.cdf(z)) for z in (-3.5, 0.5)]
    assert fast.nct.cdf([-2, 2], LARGEST, 1.5) == pytest.approx(expected, rel=4 * EPS, abs=0)


def test_a_noncentrality_whose_square_overflows():
    """T is then nc/S, and with two degrees of freedom P(S > s) = exp(−s²)."""
    assert fast.nct.cdf(1e200, 2, 2e200) == pytest.approx(math.exp(-4), rel=4 * EPS, abs=0)
    assert fast.nct.pdf(1e200, 2, 2e200) == pytest.approx(8e-200 * math.exp(-4), rel=4 * EPS, abs=0)
