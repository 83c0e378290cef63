"""The closed formulas for one family each that Gray and Wang set beside the G-transform.

The papers print their values but not the formulas. Those here are the ones that give the printed values.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial

from tailproof._papers.gray_wang import GRAY_WANG
from tailproof.algorithms import Algorithm, Claim, Kernel, Observed, Point
from tailproof.algorithms._framework.arithmetic import Arithmetic, Outcome, Real, Status, portable
from tailproof.algorithms.g_transform._claims import standard_x, tail_error_ratio
from tailproof.algorithms.g_transform._densities import normal, pearson4, student
from tailproof.algorithms.g_transform._system import tail_outcome


def hawkes(ar: Arithmetic, x: Real) -> Outcome:
    """Return Hawkes's Q_L2 = (1 + x) φ(x) / (1 + x + x²)."""
    if not 0 < x < ar.inf:
        return _outside(ar, x)
    return _times_mass(ar, 1 / (x + 1 / (1 + x)) / x, normal(ar, x).log_mass)


def good(ar: Arithmetic, x: Real, df: Real) -> Outcome:
    """Return half of Good's two-sided Q_R* = 2 f(x) (df + x²) / (df · x)."""
    if not 0 < x < ar.inf:
        return _outside(ar, x)
    return _times_mass(ar, 1 / df + 1 / x / x, student(ar, x, df).log_mass)


def shenton_carpenter(ar: Arithmetic, x: Real, m: Real, nu: Real) -> Outcome:
    """Return C_2, the second convergent of a fraction for the tail over (1 + x²) f(x) / (2m − 1)."""
    if not 0 < x < ar.inf:
        return _outside(ar, x)
    numerator = (1 + nu * nu / (4 * m * m)) / (2 * m + 1)
    fraction = x + nu / (2 * m) + numerator / (x + nu * (m - 1) / (2 * m * (m + 1)))
    return _times_mass(ar, (x + 1 / x) / fraction / (2 * m - 1), pearson4(ar, x, m, nu).log_mass)


@portable
def _times_mass(ar: Arithmetic, ratio: Real, log_mass: Real) -> Outcome:
    return tail_outcome(ar, Outcome(ratio, 0, Status.OK), log_mass, False)


@portable
def _outside(ar: Arithmetic, x: Real) -> Outcome:
    if abs(x) == ar.inf:
        return Outcome(0.0 if x > 0 else 1.0, 0, Status.OK)
    return Outcome(ar.nan, 0, Status.UNDEFINED)


def _within(
    bound: Callable[[float, Mapping[str, float]], float], point: Point, observed: Sequence[Observed]
) -> float | None:
    """Divide the relative error by a bound. Nothing is claimed where the bound is 1 or more."""
    (run,), x = observed, standard_x(point)
    limit = bound(x, point.parameters) if 1e-100 < x < math.inf else math.inf
    return tail_error_ratio(point, run, limit) if limit < 1 and run.status != Status.UNDERFLOW else None


def _convergent_bound(x: float, given: Mapping[str, float]) -> float:
    """Return 2 / z⁴, the bound for the same convergent of Laplace's fraction for the normal tail."""
    m, nu = given["m"], given["nu"]
    z = min(x, x + nu / (2 * m)) * math.sqrt(2 * m + 1) / math.hypot(1, nu / (2 * m))
    return 2 * z**-4 if z >= 2 else math.inf


RIVALS = (
    Algorithm(
        "hawkes",
        "Hawkes’s Q_L2",
        f"As compared in {GRAY_WANG}",
        {("norm", "sf"): Kernel(hawkes)},
        claims=(
            Claim(
                "cubic",
                "For x > 1 the relative error is within 1/x³.",
                partial(_within, lambda x, _: x**-3),
                coverage=0.31,
            ),
        ),
    ),
    Algorithm(
        "good",
        "Good’s Q_R*, for one side",
        f"As compared in {GRAY_WANG}",
        {("t", "sf"): Kernel(good)},
        claims=(
            Claim(
                "square",
                "For x > 1 the relative error is within 1/x².",
                partial(_within, lambda x, _: x**-2),
                coverage=0.35,
            ),
        ),
    ),
    Algorithm(
        "shenton_carpenter",
        "Shenton and Carpenter’s C_2",
        f"As compared in {GRAY_WANG}",
        {("pearson4", "sf"): Kernel(shenton_carpenter)},
        claims=(
            Claim(
                "quartic",
                "At z ≥ 2 widths of the peak beyond both the mode and 0, the relative error is within 2/z⁴.",
                partial(_within, _convergent_bound),
                coverage=0.22,
            ),
        ),
    ),
)
