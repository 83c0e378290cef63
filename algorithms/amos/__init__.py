"""The noncentral t by Amos's series, called as NAG's G01GBF is."""

from numbers import Integral
from typing import Any, NamedTuple

from tailproof._errors import InputError
from tailproof.algorithms import Status
from tailproof.algorithms.amos._entries import ALGORITHMS

__all__ = ["Result", "nct_cdf"]

_IFAIL = {Status.OK: 0, Status.UNDEFINED: 1, Status.ITERATION_LIMIT: 3, Status.UNDERFLOW: 4}


class Result(NamedTuple):
    """The probability, and G01GBF's code of failure.

    `ifail` is 0 after a success, 1 if df < 1, 2 if maxit < 1, 3 if a series did not converge, and 4 if the
    probability is too small to calculate.
    """

    probability: Any
    ifail: Any


def nct_cdf(t: Any, df: Any, delta: Any, tol: float = 0.0, maxit: int = 100) -> Result:
    """Return P(T ≤ t) to the absolute accuracy `tol`, over arrays that broadcast. After a failure it is 0.

    A `tol` of 1 or more, or below ten machine epsilons, stands for ten machine epsilons. `maxit` limits the
    terms of each of the two sums.
    """
    import numpy as np

    from tailproof.algorithms._framework.arrays import doubles

    if np.isnan(doubles("t", t)).any():
        raise InputError("t must not be NaN")
    no_terms = isinstance(maxit, Integral) and maxit < 1
    # The family itself refuses df ≤ 0, which is failure 1 here like any other df below 1.
    parameters = {"df": np.maximum(doubles("df", df), 0.5), "nc": delta}
    results = ALGORITHMS[0].run("nct", "cdf", t, parameters, tol=tol, maxit=1 if no_terms else maxit)
    ifail = np.array([_IFAIL.get(status, 3) for status in Status])[results.statuses]
    if no_terms:
        ifail = np.where(ifail == 1, 1, 2)
    return Result(np.where(ifail == 0, results.values, 0.0)[()], np.asarray(ifail)[()])
