"""The installed SciPy, as a peer. It promises no accuracy, so it is measured and never gated."""

from collections.abc import Callable
from functools import partial
from typing import Any

from tailproof._families import DENSITIES, TAILS
from tailproof.algorithms._algorithm import Algorithm
from tailproof.algorithms._routines import Library

_FAMILIES = ("nct", "ncx2", "ncf", "norm", "t", "chi2", "gamma", "beta", "f", "invgauss")


def _load(family: str, function: str) -> Callable[..., Any]:
    from scipy import stats

    method: Callable[..., Any] = getattr(getattr(stats, family), function)
    return method


ALGORITHMS = (
    Algorithm(
        "scipy",
        "SciPy",
        "scipy.stats, as installed",
        {
            (family, function): Library(partial(_load, family, function))
            for family in _FAMILIES
            for function in (*DENSITIES, *TAILS, "ppf", "isf")
        },
    ),
)
