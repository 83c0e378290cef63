"""`fast` at infinite degrees of freedom."""

import math
import sys

import numpy as np
import pytest

from tailproof import InputError, reference
from tailproof.algorithms import fast, registered

EPS, INF = sys.float_info.epsilon, math.inf
LINE = [-INF, -1e150, -36.1, -2, 0, 0.4, 1.3, 9, 1e90, INF]
HALF_LINE = [-1, 0, 1e-280, 1e-85, 1e-75, 0.01, 0.9, 1.1, 4, 150, 1e75, 1e85, 1e300, INF]


@pytest.mark.parametrize(
    ("family", "named"),
    [
        ("t", {"df": INF}),
        ("nct", {"df": INF, "nc": 0.7}),
        ("nct", {"df": INF, "nc": -3, "loc": 0.1, "scale": 1.1}),
        *[("f", {"dfn": dfn, "dfd": dfd}) for dfn, dfd in ((2, INF), (INF, 0.3), (INF, 2000))],
        *[("ncf", {"dfn": 3, "dfd": INF, "nc": nc}) for nc in (2, 500)],
        ("ncf", {"dfn": INF, "dfd": 7, "nc": 1e120, "scale": 0.7}),
        ("ncf", {"dfn": INF, "dfd": INF, "nc": 2}),
    ],
    ids=str,
)
@pytest.mark.parametrize("function", ["cdf", "sf", "pdf", "logcdf", "logsf", "logpdf", "ppf", "isf"])
def test_the_limit_is_the_references(family, named, function):
    points = LINE if family in ("t", "nct") else HALF_LINE
    points = [0, 1e-30, 0.025, 0.5, 0.9, 1] if function in ("ppf", "isf") else points
    expected = [float(reference.evaluate(family, function, x, named, digits=20)) for x in points]
    found = getattr(getattr(fast, family), function)(points, **named)
    assert found == pytest.approx(expected, rel=4 * EPS, abs=0)


def test_the_constant_law_has_no_tails_at_its_one_point():
    assert np.isnan([fast.f.cdf(1, INF, INF), fast.f.logsf(3, INF, INF, scale=3)]).all()
    assert fast.f.pdf(1, INF, INF) == INF


def test_a_bad_nc_gives_nan_where_nc_does_not_matter():
    assert np.isnan(fast.ncf.cdf(2, INF, 3, [-1, INF, math.nan])).all()


def test_the_registry_passes_on_the_limits_that_fast_has_and_no_other():
    run = registered()["fast"].run
    assert run("t", "cdf", 1, {"df": INF}).values == pytest.approx(float(reference.norm.cdf(1)), rel=EPS)
    with pytest.raises(InputError, match="df"):
        run("ncx2", "cdf", 1, {"df": 0, "nc": 1})


@pytest.mark.parametrize(
    ("family", "x", "named"),
    [
        ("gamma", 1.5e308, {"a": 2}),
        ("t", 1.7e154, {"df": INF}),
        ("nct", 0, {"df": INF, "nc": -1.8e154}),
        ("f", 2, {"dfn": 1e90, "dfd": INF}),
        ("f", 1e35, {"dfn": 1e60, "dfd": INF}),
        ("f", 2, {"dfn": INF, "dfd": 1e120}),
        ("f", 1e-263, {"dfn": 1e145, "dfd": INF}),
        ("ncf", 2e120, {"dfn": 1, "dfd": INF, "nc": 1e120}),
    ],
    ids=str,
)
@pytest.mark.parametrize("function", ["logsf", "logpdf"])
def test_a_vast_logarithm_keeps_its_digits(family, x, named, function):
    expected = float(reference.evaluate(family, function, x, named, digits=20))
    assert getattr(getattr(fast, family), function)(x, **named) == pytest.approx(expected, rel=4 * EPS)
