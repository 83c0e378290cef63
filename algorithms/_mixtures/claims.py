"""The options and the promises that Methods 1 and 2 share. Both control the absolute error only."""

import math
import sys
from collections.abc import Mapping, Sequence
from functools import partial

from tailproof.algorithms import Claim, Observed, Option, Point, Run, Status
from tailproof.algorithms._framework.claims import within_tolerance

# The tolerance is the paper's for double precision. It names no iteration limit.
OPTIONS = (
    Option("tolerance", 1e-12, "at least 0 and below 1", lambda value: 0 <= value < 1),
    Option("max_iterations", 10_000, "a whole number from 1 to 10^12", lambda value: 1 <= value <= 10**12),
)


def rounding_allowance(point: Point, iterations: int) -> float:
    """Estimate what double precision may add to the truncation error. The suites test the estimate.

    A starting term is the exponential of a sum of logarithms as large as ln Γ(s) ≈ s ln s, where s is the sum
    of the shapes at the mean of the weights. A weight and a central cdf have some eight of those between
    them, and each step of the recurrences rounds some eight times.
    """
    given, cancellation = point.parameters, 0.0
    if point.family == "ncx2":
        shapes = (given["df"] + given["nc"]) / 2
    elif point.family == "nct":
        shapes = (given["df"] + given["nc"] ** 2) / 2
        # 1 − y is formed from y = x² / (df + x²), after y has been rounded.
        cancellation = point.x * point.x / given["df"] if math.isfinite(point.x) else 0.0
    elif point.family == "ncf":
        shapes = (given["dfn"] + given["dfd"] + given["nc"]) / 2
        cancellation = point.x * given["dfn"] / given["dfd"] if 0 < point.x < math.inf else 0.0
    elif point.family == "ncbeta":
        shapes = given["a"] + given["b"] + given["nc"] / 2
    else:
        shapes = given["n"] / (2 * (1 - given["rho2"]))
    logarithms = (shapes + 2) * math.log(shapes + 2)
    return 8 * sys.float_info.epsilon / 2 * (logarithms + iterations + cancellation)


def _within_tolerance_and_rounding(point: Point, observed: Sequence[Observed]) -> float | None:
    (run,) = observed
    if run.status != Status.OK:
        return None
    return run.absolute_error / (run.options["tolerance"] + rounding_allowance(point, run.iterations))


def claims(coverage: Mapping[str, float]) -> tuple[Claim, ...]:
    return (
        Claim(
            "double",
            "Where the status is OK, the absolute error is within the tolerance plus the rounding allowance.",
            _within_tolerance_and_rounding,
            coverage=coverage,
        ),
        Claim(
            "mpmath",
            "With rounding out of the way, a run that converges is within its tolerance.",
            partial(within_tolerance, "absolute_error", "tolerance"),
            (Run({"tolerance": 1e-22, "max_iterations": 1000}, digits=40),),
            coverage,
        ),
    )
