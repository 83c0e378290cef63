"""How wrong one value is, measured from the reference's ball."""

import math
import sys
from collections.abc import Iterable
from enum import StrEnum
from fractions import Fraction
from typing import Any, NamedTuple

from flint import arb

from tailproof._cases import Case
from tailproof._exact import exact, to_double
from tailproof._families import FAMILIES
from tailproof._functions import QUANTILES
from tailproof.reference import Certified, working_precision

DEFAULT_MAX_ULPS = 16.0
_WRONG_BEYOND = 1e-6  # relative error: fewer than six correct digits
_LEAST_ULP_EXPONENT = -1074


class Verdict(StrEnum):
    OK = "ok"
    INACCURATE = "inaccurate"
    WRONG = "wrong"
    ERROR = "error"
    TIMEOUT = "timeout"
    UNSUPPORTED = "unsupported"
    UNJUDGED = "unjudged"
    DECLINED = "declined"


class Error(NamedTuple):
    """Each is taken to the far end of the ball, so none understates by more than its own rounding."""

    absolute: float
    relative: float
    ulps: float


_NONE, _INFINITE = Error(0.0, 0.0, 0.0), Error(math.inf, math.inf, math.inf)


def error_of(value: Any, truth: Certified, allowances: Iterable[Fraction | arb] = ()) -> Error:
    """The error of a double, mpf or Fraction, less the allowances. Infinity is right for an overflow."""
    if value != value:
        return _INFINITE
    # Exponents reach 10^12, so everything stays in floating-point balls until the end.
    with working_precision(truth.precision + 64):
        ball = truth.ball
        if abs(value) == math.inf or not ball.is_finite():
            overflows = abs(ball.mid()) > sys.float_info.max
            return _NONE if overflows and value == math.inf * (1 if ball.mid() > 0 else -1) else _INFINITE
        distance = (abs(_as_ball(value) - ball) - sum(map(_as_ball, allowances))).upper()
        if distance <= 0:
            return _NONE
        size = abs(ball.mid())
        relative = math.inf if size.is_zero() else float(distance / size)
        return Error(float(distance), relative, float(distance / _ulp(size)))


def verdict_of(case: Case, value: float, error: Error, max_ulps: float = DEFAULT_MAX_ULPS) -> Verdict:
    if impossible(case, value):
        return Verdict.WRONG
    # Among the subnormals a neighbour of the truth may have few correct digits, and 0 has none.
    if error.relative > _WRONG_BEYOND and error.ulps > min(max(max_ulps, 1), DEFAULT_MAX_ULPS):
        return Verdict.WRONG
    return Verdict.OK if error.ulps <= max_ulps else Verdict.INACCURATE


def impossible(case: Case, value: float) -> bool:
    """Whether no true value could be this one. It takes no reference to tell."""
    low, high = _support(case) if case.function in QUANTILES else (-math.inf, math.inf)
    low, high = _RANGES.get(case.function, (low, high))
    return not low <= value <= high


def is_degenerate(case: Case) -> bool:
    """Whether x is not strictly inside the support or, for a quantile, the probability is 0 or 1."""
    low, high = _support(case)
    if case.function in QUANTILES:
        low, high = _RANGES["logcdf" if case.function.startswith("ilog") else "cdf"]
    return not low < to_double(exact(case.x, "x")) < high


def _support(case: Case) -> tuple[float, float]:
    placement = (case.parameters.get("loc", 0), case.parameters.get("scale", 1))
    loc, scale = (to_double(exact(number, "loc and scale")) for number in placement)
    low, high = FAMILIES[case.family].support
    return loc + scale * low, loc + scale * high


_RANGES = {
    "pdf": (0.0, math.inf),
    **dict.fromkeys(("cdf", "sf"), (0.0, 1.0)),
    **dict.fromkeys(("logcdf", "logsf"), (-math.inf, 0.0)),
}


def _ulp(size: arb) -> arb:
    """The spacing of doubles at an exact, non-negative `size`."""
    mantissa, exponent = map(int, size.man_exp())
    spacing = exponent + mantissa.bit_length() - 53 if mantissa else _LEAST_ULP_EXPONENT
    return arb((1, max(spacing, _LEAST_ULP_EXPONENT)))


def _as_ball(value: Any) -> arb:
    if isinstance(value, Fraction):
        return arb(value.numerator) / value.denominator
    if isinstance(value, arb):  # it has `_mpf_` too, which holds only its midpoint
        return value
    if not hasattr(value, "_mpf_"):
        return arb(float(value))
    sign, mantissa, exponent, _ = value._mpf_
    return arb((-int(mantissa) if sign else int(mantissa), int(exponent)))
