"""`fast` with `loc` and `scale`, where the standardized point cancels, underflows or overflows."""

import math
import random
import sys
from itertools import islice

import pytest

from tailproof import reference
from tailproof._cases import Case, Point
from tailproof._families import FAMILIES
from tailproof.algorithms import Observed, Status, fast, registered
from tailproof.suites._hunt.placement import place
from tailproof.suites._hunt.proposals import ORDINARY, samples
from tailproof.suites._judging.claims import trials

EPS, LARGEST = sys.float_info.epsilon, sys.float_info.max
FAST = registered()["fast"]
(CLAIM,) = FAST.claims


def assert_accurate(family, function, x, shapes, loc, scale, limit):
    given = {**dict(zip(FAMILIES[family].parameter_names, shapes, strict=True)), "loc": loc, "scale": scale}
    truth = float(reference.evaluate(family, function, x, given, digits=18))
    value = getattr(getattr(fast, family), function)(x, **given)
    assert value == pytest.approx(truth, rel=limit * EPS, abs=1e-315), function


@pytest.mark.parametrize(
    "point",
    [
        # The standardized point underflows, or is subnormal.
        ("ncx2", 1e-300, (0.01, 1), 0, 1e30),
        ("ncx2", 2e-218, (0.005, 0.09), 0, 9e102),
        ("ncx2", 1e-300, (1e-9, 3), 0, 1e300),
        ("ncf", 1e-300, (0.3, 5, 2), 0, 1e200),
        ("ncbeta", 1e-300, (0.01, 3, 1), -1e-300, 1e300),
        ("r2", 2e-165, (60, 2, 0.9), 0, 4e159),
        ("nct", -1e-300, (3, 2), 0, 1e100),
        # It overflows.
        ("ncx2", 1.5e308, (3, 2), 0, 0.5),
        ("ncx2", 1e300, (3, 2), 0, 1e-300),
        ("ncf", 1e300, (2, 0.01, 0.5), 0, 1e-300),
        *[("nct", x, (0.02, 3), 0, 1e-200) for x in (1e200, -1e200)],
        # x − loc overflows, or a sum with the scale does.
        ("ncx2", 1e308, (0.1, 0.6), -1.5e308, 8e307),
        ("nct", -1e308, (4, 1), 1.5e308, 8e307),
        ("r2", -4.864992641730944e307, (4, 3, 0.37), -9.974837421278157e307, LARGEST),
        ("ncbeta", LARGEST, (2, 3, 1), 0, 1e300),
        # It is the upper end of the support, or closer to it than two doubles can hold.
        ("ncbeta", 50, (2, 0.1, 1), 1, 49),
        ("ncbeta", 49, (1, 0.1, 1), 1e-40, 49),
        ("r2", -1e-300, (3.01, 3, 0.5), -1e300, 1e300),
    ],
    ids=str,
)
def test_a_standardized_point_that_is_no_double(point):
    family, *arguments = point
    for function in ("cdf", "sf", "pdf", "logcdf", "logsf", "logpdf"):
        if point[:2] == ("ncx2", 1e300) and function in ("logsf", "logpdf"):  # they are −5e599
            assert getattr(fast.ncx2, function)(1e300, 3, 2, scale=1e-300) == -math.inf
        else:
            assert_accurate(family, function, *arguments, limit=4)


@pytest.mark.parametrize(
    ("point", "limit"),
    [
        # loc cancels.
        (("ncx2", "ppf", 0.975, (4, 1e10), -1e10, 1), 2),
        (("ncx2", "isf", 1e-9, (1e20, 3), -0.3e20, 0.3), 2),
        (("nct", "ppf", 0.01, (1e9, -3e4), 3e4, 1), 2),
        (("ncf", "isf", 0.025, (1e9, 1e10, 5), -1, 1), 2),
        (("r2", "ppf", 0.05, (1e7, 3, 0.5), -3.5, 7), 2),
        # It cancels the upper end, which the standard quantile rounds to.
        (("ncbeta", "isf", 1e-100, (2, 2, 1), -1, 1), 2),
        (("r2", "isf", 1e-250, (4, 3, 0.4), -1e300, 1e300), 4),
        # The standard quantile underflows, is subnormal or overflows.
        (("ncx2", "ppf", 1e-200, (1, 1), 0, 1e200), 4),
        (("ncbeta", "ppf", 1e-160, (0.5, 2, 1), 0, 1e100), 4),
        (("ncf", "isf", 1e-200, (3, 1, 1), 5, 1e-200), 4),
        (("nct", "ppf", 1e-200, (0.5, 2), 0, 1e-200), 4),
        # It keeps the extra digits of a quantile of t near 0.
        (("nct", "ppf", 0.5, (3, 1e-10), -1e-10, 1), 1e3),
    ],
    ids=str,
)
def test_a_quantile_whose_standard_value_is_not_enough(point, limit):
    assert_accurate(*point, limit)


def test_a_quantile_that_stays_beyond_the_doubles_is_the_end_of_the_support():
    assert fast.ncx2.ppf(1e-200, 0.5, 1, loc=[0, 7], scale=1e30).tolist() == [0, 7]
    assert fast.nct.ppf([0, 1e-200], 0.1, 1, scale=1e-30).tolist() == [-math.inf] * 2
    assert fast.ncbeta.isf([0, 1e-200], 2, 0.1, 1, loc=-3, scale=3).tolist() == [0, 0]


@pytest.mark.parametrize("family", ["nct", "ncx2", "ncf", "ncbeta", "r2"])
def test_the_claim_holds_on_placed_draws(family):
    rng, cases = random.Random(family), []
    for function in ("cdf", "logsf", "logpdf", "ppf", "isf"):
        drawn = islice(samples(rng, ORDINARY, family, function), 8)
        cases += filter(None, (place(rng, case, ("loc", "scale")) for case in drawn))
    found = trials(FAST, CLAIM, cases)
    assert len(found) > 25
    assert found[0].error_ratio <= 0.25, found[0].measurements[0].case


def test_the_claim_covers_a_quantile_cancelled_to_nothing_but_excuses_no_more():
    shapes = {"df": 4.0, "nc": 1.0}
    given = {**shapes, "loc": -float(reference.ncx2.ppf(0.3, **shapes))}
    (trial,) = trials(FAST, CLAIM, [Case("ncx2", "ppf", 0.3, given)])
    assert trial.error_ratio <= 0.25
    # Rounding the standard quantile, 1e10, would cost this much.
    rounded = Observed({}, Status.OK, 0, 9e-7, 9e-7 / 392_000)
    assert (
        CLAIM.error_ratio(Point("ncx2", "ppf", 0.975, {"df": 4, "nc": 1e10, "loc": -1e10}), [rounded]) > 600
    )
