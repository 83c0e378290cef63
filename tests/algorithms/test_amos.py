"""Amos's series against closed forms, and G01GBF's contract."""

import math
import sys

import mpmath
import pytest

from tailproof import InputError
from tailproof.algorithms import amos, registered

AMOS = registered()["amos"]


def test_the_documents_example():
    result = amos.nct_cdf([-1.528, -0.188, 1.138], [20, 7.5, 45], [2, 1, 0], tol=0.5e-5, maxit=50)
    assert result.probability.round(4).tolist() == [0.0003, 0.1189, 0.8694]
    assert result.ifail.tolist() == [0, 0, 0]


def test_the_closed_form_for_two_degrees_of_freedom():
    with mpmath.workdps(70):
        s = 1 / mpmath.sqrt(3)
        expected = mpmath.ncdf(3) + s * mpmath.exp(-3) * mpmath.ncdf(-3 * s)
    outcome = AMOS.run_precise("nct", "cdf", 1, {"df": 2, "nc": -3}, digits=60, tol=1e-52, maxit=200)
    assert abs(outcome.value - expected) < 1e-52


def test_zero_goes_by_the_normal_law():
    assert amos.nct_cdf(0, 3, 9) == (pytest.approx(math.erfc(9 / math.sqrt(2)) / 2, rel=1e-13, abs=0), 0)


@pytest.mark.parametrize(
    ("arguments", "ifail"),
    [
        ((1, 0.99, 1), 1),
        ((1, -3, 1), 1),
        ((1, 0.5, 1, 1e-6, 0), 1),
        ((1, 3, 1, 1e-6, 0), 2),
        ((30, 1.5, 1, 1e-6, 100), 3),  # t²/(t² + df) is near 1
        ((9, 2000, 1, 1e-6, 10_000), 3),  # the terms cancel
        ((-3, 10, 9), 4),
    ],
)
def test_the_four_failures_return_zero(arguments, ifail):
    assert amos.nct_cdf(*arguments) == (0, ifail)


def test_more_terms_cure_slow_convergence():
    assert amos.nct_cdf(30, 1, 0, 1e-9, 50_000) == (pytest.approx(0.5 + math.atan(30) / math.pi, abs=1e-9), 0)


@pytest.mark.parametrize("tol", [0, -1, 1e-20, 1, 5])
def test_a_tolerance_out_of_range_stands_for_ten_epsilons(tol):
    tightest = amos.nct_cdf(1, 7.5, 1, 10 * sys.float_info.epsilon)
    assert amos.nct_cdf(1, 7.5, 1, tol) == tightest != amos.nct_cdf(1, 7.5, 1, 1e-9)


def test_what_the_contract_does_not_cover_is_named():
    with pytest.raises(InputError, match="df must be a real number"):
        amos.nct_cdf(1, "many", 1)
    with pytest.raises(InputError, match="maxit must be a whole number"):
        amos.nct_cdf(1, 3, 1, maxit=2.5)
    with pytest.raises(InputError, match="t must not be NaN"):
        amos.nct_cdf(math.nan, 3, 1)
