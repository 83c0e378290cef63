"""The three methods for a weighted sum of χ², and list parameters in the registry."""

import math
import subprocess
import sys

import numpy as np
import pytest
from scipy import stats

from tailproof import Case, InputError, suites
from tailproof.algorithms import Algorithm, Kernel, Status, registered

NAMES = ("imhof", "liu", "kuonen")


def run(name, function, x, **given):
    results = registered()[name].run("chi2_sum", function, x, given)
    return float(results.values), Status(int(results.statuses))


def test_imhof_has_absolute_accuracy_only():
    given = {"weights": [1, -1], "df": 4, "sigma": 0}
    # A difference of two gamma variables of shape 2 has the upper tail (2 + y) exp(−y)/4.
    assert run("imhof", "sf", 1, **given)[0] == pytest.approx(2.5 * math.exp(-0.5) / 4, abs=1e-9)
    assert run("imhof", "sf", 200, **given)[0] != pytest.approx(102 * math.exp(-100) / 4, rel=0.5, abs=0)


def test_imhof_reports_an_oscillation_that_quadpack_did_not_reach():
    value, status = run("imhof", "cdf", 4.56299458e-05, weights=[0.5996536], df=2)
    assert abs(value - stats.chi2.cdf(4.56299458e-05 / 0.5996536, 2)) > 1e-6
    assert status == Status.ITERATION_LIMIT


@pytest.mark.parametrize("sign", [1, -1])
def test_liu_fits_three_moments_of_a_central_sum(sign):
    # For the weights 1 and 2, the sums of powers are 3, 5 and 9.
    df = 5**3 / 9**2
    expected = stats.chi2.sf(df + (20 - 3) * math.sqrt(df / 5), df)
    found, _ = run("liu", "sf" if sign > 0 else "cdf", 20 * sign, weights=[sign, 2 * sign])
    assert found == pytest.approx(expected, rel=1e-12)


def test_liu_recovers_a_noncentral_chi_square():
    assert run("liu", "sf", 90, weights=[3, 3], df=2, nc=[1, 4])[0] == pytest.approx(stats.ncx2.sf(30, 4, 5))


@pytest.mark.parametrize("x", [1e-200, 0.5, 3.00001, 3.01, 900])
def test_kuonen_on_a_chi_square(x):
    if x == 3.00001:
        root = (x - 3) / math.sqrt(6) + math.sqrt(8 / 3) / 6
    else:
        w = math.copysign(math.sqrt(x - 3 - 3 * math.log(x / 3)), x - 3)
        root = w + math.log((x - 3) / math.sqrt(6) / w) / w
    found, status = run("kuonen", "sf" if x > 3 else "cdf", 2 * x, weights=[2, 2, 2])
    assert (found, status) == (
        pytest.approx(stats.norm.sf(abs(root) if x > 3 else -root), 1e-6, 0),
        Status.OK,
    )


@pytest.mark.parametrize("name", NAMES)
def test_the_edges(name):
    assert run(name, "sf", 3, weights=[0], sigma=2)[0] == pytest.approx(stats.norm.sf(1.5))
    assert run(name, "cdf", 0, weights=[1, 2]) == (0, Status.OK) == run(name, "sf", 0, weights=[-1, 0])
    assert run(name, "cdf", math.inf, weights=[1, -2]) == (1, Status.OK)
    assert run(name, "cdf", math.nan, weights=[1, -2])[1] == Status.UNDEFINED


def echo(x, weights, df, nc, sigma):
    return x + 10 * sum(weights) + 100 * sum(df) + 1000 * sum(nc) + sigma


ECHO = Algorithm("echo", "Its arguments", "None", {("chi2_sum", "sf"): echo})


def test_a_list_is_one_value_and_defaults_keep_their_places():
    assert ECHO.run("chi2_sum", "sf", [1, 2], {"weights": [1, 2], "nc": 3}).values.tolist() == [3131, 3132]
    each = np.array([(1, 2), (4,)], object)
    assert ECHO.run("chi2_sum", "sf", 1, {"weights": each}).values.tolist() == [131, 141]
    cases = [Case("chi2_sum", "sf", 1.0, {"weights": (1.0, w), "df": w}) for w in (2.0, 3.0)]
    assert ECHO.prepare_cases(cases)().values.tolist() == [231, 341]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"weights": []}, "at least one entry"),
        ({"weights": [[1, 2], [3, 4]]}, "one list of numbers"),
        ({"weights": np.array([1, 2], object)}, "each of its elements must be a list"),
        ({"weights": [1, math.nan]}, "weights"),
        ({"weights": [1, 2], "df": [1, 2, 3]}, "one for each weight"),
        ({"df": 1}, "needs the parameter weights"),
    ],
)
def test_a_bad_list_is_named(given, message):
    with pytest.raises(InputError, match=message):
        ECHO.run("chi2_sum", "sf", 1, given)


def test_a_kernel_takes_no_list():
    with pytest.raises(InputError, match="Kernel cannot take the list weights"):
        Algorithm("compiled", "A kernel", "None", {("chi2_sum", "sf"): Kernel(echo)})


@pytest.mark.sweep
def test_the_methods_are_ranked_and_mapped():
    ranking = suites.rank(family="chi2_sum", draws=25, workers=0, progress=False)
    errors = {row["algorithm"]: row["median_error"] for row in ranking.rows if row["regime"] == "upper"}
    assert errors["kuonen"] < 0.2 < 1 < errors["imhof"]
    assert "imhof" in {point["algorithm"] for point in ranking.fastest}


@pytest.mark.sweep
def test_loading_leaves_no_import_to_the_first_call():
    """An import under the time limit would be judged a hang."""
    code = "import sys, tailproof.algorithms as a; a.registered()['liu'].load('chi2_sum', 'sf')"
    subprocess.run([sys.executable, "-c", f"{code}; assert 'scipy.stats' in sys.modules"], check=True)
