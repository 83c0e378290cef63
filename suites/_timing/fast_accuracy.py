"""Errors of array functions on drawn cases, in units of eps = 2^−52."""

import math
import sys
from collections.abc import Callable, Sequence
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from tailproof import reference
from tailproof._cases import Case
from tailproof._functions import QUANTILES, unknown_of
from tailproof.suites._cases.regimes import draws
from tailproof.suites._judging.verdicts import Standard

LEAST_VALUE = 1e-300

Doubles = NDArray[np.float64]


def draw_cases(regime: str, family: str, function: str, seed: int, count: int) -> list[Case]:
    return list(islice(draws(regime, family, function, seed), count))


def columns_of(cases: Sequence[Case]) -> Doubles:
    """A row for x, and one for each parameter."""
    return np.array([(case.x, *case.parameters.values()) for case in cases], np.float64).T.copy()


class ProvenCase(NamedTuple):
    case: Case
    truth: reference.Certified
    condition: float  # of a quantile or a solve, in its smaller tail; at least 1


def _condition_of_nc(case: Case, nc: float) -> float:
    """Return |d log nc/d log p| for the smaller tail p, or 1 if that is larger."""
    known = dict(case.parameters)
    side = "cdf" if "cdf" in known else "sf"
    logarithm = "logcdf" if (side == "cdf") == (float(known.pop(side)) <= 0.5) else "logsf"
    moved = nc * (1 + 1e-9)
    here, there = (
        reference.evaluate(case.family, logarithm, case.x, {**known, "nc": at}, digits=40).ball
        for at in (nc, moved)
    )
    return max(1.0, abs((moved - nc) / nc / float((there - here).mid())))


def prove_cases(cases: Sequence[Case]) -> list[ProvenCase]:
    """The cases whose true value is above 1e-300 and does not overflow."""
    found = []
    for case in cases:
        truth, condition = reference.evaluate(*case, digits=20), 1.0
        size = abs(float(truth.ball.mid()))
        if not LEAST_VALUE < size < math.inf:
            continue
        if case.function in QUANTILES:
            density = reference.evaluate(case.family, "logpdf", str(truth), case.parameters, digits=6)
            tail = min(float(case.x), 1 - float(case.x))
            condition = max(1.0, math.exp(math.log(tail) - math.log(size) - float(density.ball.mid())))
        elif unknown_of(case.function):
            condition = _condition_of_nc(case, float(truth.ball.mid()))
        found.append(ProvenCase(case, truth, condition))
    return found


def errors_in_eps(function: Callable[..., Any], cases: Sequence[ProvenCase]) -> Doubles:
    """Relative errors, over the condition number if any. NaN counts as infinitely wrong."""
    x, *parameters = columns_of([case for case, _, _ in cases])
    values = function(x, **dict(zip(cases[0].case.parameters, parameters, strict=True)))
    errors = [
        Standard().error(float(value), truth).relative / condition
        for value, (_, truth, condition) in zip(values, cases, strict=True)
    ]
    return np.array(errors) / sys.float_info.epsilon
