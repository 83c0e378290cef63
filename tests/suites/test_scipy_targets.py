"""SciPy's newer distribution classes, and the central functions of the peer `scipy_special`."""

import pandas as pd
import pytest
from scipy import stats

from tailproof import InputError, suites
from tailproof._cases import Case
from tailproof._functions import DENSITIES, TAILS
from tailproof.suites._targets.naming import select, target_of

FAMILIES = ["norm", "t", "chi2", "gamma", "beta", "f"]
newer_scipy = pytest.mark.skipif(not hasattr(stats, "make_distribution"), reason="needs SciPy 1.15")


def audit(target, **options):
    """Judge two ordinary cases of every function of the central families. No set draws ilogcdf or ilogsf."""
    drawn = suites.cases("everyday", family=FAMILIES, function=[*DENSITIES, *TAILS, "ppf", "isf"], draws=2)
    quantiles = drawn[drawn.function == "ppf"]
    cases = pd.concat([drawn, *(quantiles.assign(function=name, x=-2.0) for name in ("ilogcdf", "ilogsf"))])
    results = suites.audit(target, cases=cases, max_ulps=1e7, workers=0, **options).results
    return results[results.verdict != "unsupported"]


@newer_scipy
@pytest.mark.parametrize("family", ["norm", "gamma"])
def test_a_class_has_all_ten_functions_and_a_snippet_that_runs(family):
    kind = stats.Normal if family == "norm" else stats.make_distribution(stats.gamma)
    results = audit(kind)
    assert (set(results.family), results.function.nunique(), set(results.verdict)) == ({family}, 10, {"ok"})
    subject = target_of(kind, select(), isolate=False).load(False)
    given = {"loc": -1.0, "scale": 2.0, **({"a": 1.0} if family == "gamma" else {})}
    case = Case(family, "sf", 3.0, given)
    expected = pytest.approx({"norm": 0.02275013194817921, "gamma": 0.1353352832366127}[family])
    imports, call = subject.snippet(case).splitlines()
    exec(imports, names := {})
    assert subject.answer([case])[0].value == expected
    assert eval(call, names) == expected


@newer_scipy
def test_an_instance_is_taken_only_if_it_has_no_parameters_to_vary():
    assert set(audit(stats.Normal(), family="norm", function="isf").verdict) == {"ok"}
    with pytest.raises(InputError, match="give its class"):
        audit(stats.make_distribution(stats.gamma)(a=2), family="gamma")


def test_each_central_function_of_scipy_special_is_the_one_that_it_stands_for():
    results = audit("scipy_special")
    assert (len(results), set(results.verdict)) == (2 * 20, {"ok"})
