"""The registry's entry for `fast`, and its claim."""

import math
import sys
from collections.abc import Callable, Sequence
from functools import partial
from importlib import import_module
from typing import Any

from tailproof._families import FAMILIES
from tailproof._functions import DENSITIES, TAILS
from tailproof.algorithms import Algorithm, Claim, Observed, Point
from tailproof.algorithms._framework.routines import Library

_FAMILIES = ("nct", "ncx2", "ncf", "ncbeta", "r2")
_QUANTILES = ("ppf", "isf")
_EPS = sys.float_info.epsilon
_LIMIT, _LEAST_VALUE = 16 * _EPS, 1e-300
# The condition number is taken from the code under test, so this is the most that it may excuse.
_WORST_CONDITION = 1e6


def _function(family: str, function: str) -> Callable[..., Any]:
    found: Callable[..., Any] = getattr(getattr(import_module("tailproof.algorithms.fast"), family), function)
    return found


def _load(family: str, function: str) -> Callable[..., Any]:
    """Return a function that is compiled already, so that no timing includes compiling."""
    found = _function(family, function)
    found([], *[1.0] * len(FAMILIES[family].parameters))
    return found


def _condition(point: Point) -> float:
    """Return a quantile's condition number |d log x/d log p|, where p is the smaller tail."""
    family, function, probability, parameters = point
    x = float(_function(family, function)(probability, **parameters))
    tail = min(probability, 1 - probability)
    if not (tail > 0 and 0 < abs(x) < math.inf):
        return 1.0
    logarithm = math.log(tail) - math.log(abs(x)) - _function(family, "logpdf")(x, **parameters)
    return math.exp(min(max(logarithm, 0), math.log(_WORST_CONDITION)))


def _allowance_for_cancellation(point: Point) -> float:
    """Return how far a quantile moves when its smaller tail changes by the limit, if `loc` can cancel it.

    This is the condition number's allowance as an absolute error, which still has a meaning at x = 0.
    """
    family, function, probability, parameters = point
    tail, loc = min(probability, 1 - probability), abs(parameters.get("loc", 0))
    if not (tail > 0 and loc):
        return 0.0
    x = _function(family, function)(probability, **parameters)
    log_density = float(_function(family, "logpdf")(x, **parameters))
    if not math.isfinite(log_density):
        return 0.0
    largest = math.log(_WORST_CONDITION) + math.log(loc)
    return math.exp(math.log(_LIMIT) + min(math.log(tail) - log_density, largest))


def _error_ratio(point: Point, observed: Sequence[Observed]) -> float:
    (run,) = observed
    relative = _LIMIT * (_condition(point) if point.function in _QUANTILES else 1)
    absolute = 4 * _EPS if point.function == "logpdf" else _LIMIT * _LEAST_VALUE
    if point.function in _QUANTILES:
        absolute = max(absolute, _allowance_for_cancellation(point))
    return min(run.relative_error / relative, run.absolute_error / absolute)


ALGORITHMS = (
    Algorithm(
        "fast",
        "tailproof fast",
        "tailproof.algorithms.fast",
        {
            (family, function): Library(partial(_load, family, function))
            for family in _FAMILIES
            for function in (*DENSITIES, *TAILS, *_QUANTILES)
        },
        claims=(
            Claim(
                "double",
                "A value above 1e-300 is within 16 eps, times its condition number for a quantile if that is "
                "above 1. That is after loc and scale, so a quantile that loc cancels to nearly 0 errs by at "
                "most 16 eps times tail/density. A log density near 0 is within 4 eps absolutely.",
                _error_ratio,
                coverage=1.0,
            ),
        ),
    ),
)
