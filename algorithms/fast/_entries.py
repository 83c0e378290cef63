"""The registry's entry for `fast`, and its claim."""

import math
import sys
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from importlib import import_module
from typing import Any

from tailproof._families import FAMILIES
from tailproof._functions import DENSITIES, TAILS
from tailproof.algorithms import Algorithm, Claim, Observed, Point
from tailproof.algorithms._framework.routines import Library

_FAMILIES = ("nct", "ncx2", "ncf", "ncbeta", "r2", "t", "chi2", "f", "gamma", "beta")
_SOLVE = "solve_nc"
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
    names = (*FAMILIES[family].known_parameters(function), *["cdf"] * (function == _SOLVE))
    found([], **dict.fromkeys(names, 1.0))
    return found


def _routines(family: str) -> dict[tuple[str, str], Library]:
    declared = FAMILIES[family]
    # The claim must cover every routine, so a solve is registered only if the case sets draw it.
    functions = (*DENSITIES, *TAILS, *_QUANTILES, *[_SOLVE] * ("nc" in declared.drawn_solves))
    limits = tuple(parameter.name for parameter in declared.parameters if parameter.limit == math.inf)
    return {(family, function): Library(partial(_load, family, function), limits) for function in functions}


def _value(family: str, function: str, x: float, parameters: Mapping[str, Any]) -> float:
    """Evaluate at one point, by the kernel for arrays, which a test of the claim has compiled already."""
    return float(_function(family, function)([x], **parameters)[0])


def _condition(point: Point) -> float:
    """Return a quantile's condition number |d log x/d log p|, where p is the smaller tail."""
    family, function, probability, parameters = point
    x = _value(family, function, probability, parameters)
    tail = min(probability, 1 - probability)
    if not (tail > 0 and 0 < abs(x) < math.inf):
        return 1.0
    logarithm = math.log(tail) - math.log(abs(x)) - _value(family, "logpdf", x, parameters)
    return math.exp(min(max(logarithm, 0), math.log(_WORST_CONDITION)))


def _allowance_for_cancellation(point: Point) -> float:
    """Return how far a quantile moves when its smaller tail changes by the limit, if `loc` can cancel it.

    This is the condition number's allowance as an absolute error, which still has a meaning at x = 0.
    """
    family, function, probability, parameters = point
    tail, loc = min(probability, 1 - probability), abs(parameters.get("loc", 0))
    if not (tail > 0 and loc):
        return 0.0
    x = _value(family, function, probability, parameters)
    log_density = _value(family, "logpdf", x, parameters)
    if not math.isfinite(log_density):
        return 0.0
    largest = math.log(_WORST_CONDITION) + math.log(loc)
    return math.exp(math.log(_LIMIT) + min(math.log(tail) - log_density, largest))


def _allowance_for_nc(point: Point, nc: float) -> float:
    """Return how far the solution nc moves when the smaller tail changes by the limit."""
    known = dict(point.parameters)
    side = "cdf" if "cdf" in known else "sf"
    logarithm = "logcdf" if (side == "cdf") == (known.pop(side) <= 0.5) else "logsf"
    size = max(abs(nc), 1.0)
    step = 1e-7 * size
    here, there = (_value(point.family, logarithm, point.x, {**known, "nc": at}) for at in (nc, nc + step))
    rise = abs(there - here)
    return _LIMIT * min(step / rise if rise > 0 else math.inf, _WORST_CONDITION * size)


def _error_ratio(point: Point, observed: Sequence[Observed]) -> float:
    (run,) = observed
    relative = _LIMIT * (_condition(point) if point.function in _QUANTILES else 1)
    absolute = 4 * _EPS if point.function == "logpdf" else _LIMIT * _LEAST_VALUE
    if point.function in _QUANTILES:
        absolute = max(absolute, _allowance_for_cancellation(point))
    elif point.function == _SOLVE:
        absolute = max(absolute, _allowance_for_nc(point, run.truth))
    return min(run.relative_error / relative, run.absolute_error / absolute)


ALGORITHMS = (
    Algorithm(
        "fast",
        "tailproof fast",
        "tailproof.algorithms.fast",
        {key: routine for family in _FAMILIES for key, routine in _routines(family).items()},
        claims=(
            Claim(
                "double",
                "A value above 1e-300 is within 16 eps, times its condition number for a quantile if that is "
                "above 1. That is after loc and scale, so a quantile that loc cancels to nearly 0 errs by at "
                "most 16 eps times tail/density. A log density near 0 is within 4 eps absolutely. A solved "
                "nc is within 16 eps, or within what 16 eps of the smaller tail would move it.",
                _error_ratio,
                coverage=1.0,
            ),
        ),
    ),
)
