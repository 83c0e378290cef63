"""What the large-deviation expansion promises: an error no larger than the terms that its order leaves out.

The sizes of the terms follow from their formulas, written here afresh. The margins are empirical.
"""

import math
import sys
from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from tailproof.algorithms import Claim, Observed, Point, Run, Status
from tailproof.algorithms.geometric._routine import with_shape
from tailproof.algorithms.large_deviation._series import POWERS

_TERM_MARGIN, _CUBE_MARGIN = 1.5, 4
_LARGEST_SUM = 0.5  # beyond this, the terms of an asymptotic series say nothing about its error


class _Sizes(NamedTuple):
    """How large the parts of the expansion are at one point."""

    terms: list[tuple[float, float]]  # each term's power of c, and a bound on it
    first_order: float  # ε, a bound on the sum of the first three terms, in which they partly cancel
    log_ratio: float  # ln ρ
    log_factor: float  # ln(ρ u^(2M−2)), which the plain variant drops
    rounding: float
    quantile_slope: float  # about |d ln x / d ln tail|


def _sizes(given: Mapping[str, float], x: float) -> _Sizes | None:
    k, delta, m, beta, gamma = given["df"], math.sqrt(given["nc"]), given["m"], given["beta"], given["gamma"]
    if not (0 < given["nc"] < x < math.inf and gamma > 0.5):
        return None
    c = math.sqrt(x)
    rate = beta * gamma * (c - delta) ** (2 * gamma)
    if rate <= 2 * abs(m - 1):
        return None
    h, v, u = 1 / (rate - (m - 1)), c / delta, 1 - delta / c
    curvature = h * (k + 1) * (k + 3) * (abs(gamma - 1) + gamma * abs(m - 1) * h) / 8
    a = h * v * (k * k + 3) / 16
    b, d = 2 * a / v + curvature, a / v / v
    # The five terms of second order are bounded by those of (a + b + d)², power by power.
    bounds = (a, b, d, a * a, 2 * a * b, b * b + 2 * a * d, 2 * b * d, d * d)
    log_ratio = (k - gamma * (k + 1)) * math.log(u) + (k + 1) / 2 * math.log(rate * h)
    return _Sizes(
        [(round(p - 2 * gamma * q, 8), bound) for (p, q), bound in zip(POWERS, bounds, strict=True)],
        # In the Gaussian case the three sum to −h (k² (v − 1)²/v − 4k (v − 1) + 3v + 6 − 1/v) / 16.
        h * (k * k * (v - 1) * u + 4 * k * (v - 1) + 3 * v + 21) / 16 + curvature,
        log_ratio,
        log_ratio + (2 * m - 2) * math.log(u),
        16 * sys.float_info.epsilon * (rate / u + k * math.log(2 + k + c + 1 / delta)),
        h * u,
    )


def _log_limit(sizes: _Sizes, order: int, corrected: bool) -> float:
    """Return the error allowed in the logarithm of the tail, which is infinite where none is claimed."""
    if order == 0:
        return _TERM_MARGIN * sizes.first_order + sizes.rounding
    kept = sorted({power for power, _ in sizes.terms}, reverse=True)[:order]
    omitted = sum(bound for power, bound in sizes.terms if power not in kept)
    total = sizes.first_order + omitted  # bounds S, the sum of the terms that are kept
    # The plain variant has 1 + ρS for 1 + S.
    misweighted = 0.0 if corrected else total * abs(math.expm1(min(sizes.log_ratio, 700)))
    if total + misweighted > _LARGEST_SUM:
        return math.inf
    return _TERM_MARGIN * (omitted + misweighted) + _CUBE_MARGIN * sizes.first_order**3 + sizes.rounding


def _error_ratio(corrected: bool, point: Point, observed: Sequence[Observed]) -> float | None:
    given, truth = with_shape(point.family, point.parameters), observed[0].truth
    x, tail = (truth, point.x) if point.function == "isf" else (point.x, truth)
    sizes = _sizes(given, (x - given.get("loc", 0)) / given.get("scale", 1))
    if sizes is None or (point.function != "logsf" and tail < sys.float_info.min):
        return None
    log_tail = tail if point.function == "logsf" else math.log(tail)
    dropped = 0.0 if corrected else sizes.log_factor
    ratios = []
    for run in observed:
        limit = _log_limit(sizes, int(run.options["order"]), corrected)
        if not limit + max(-dropped, 0) < -log_tail:  # it would not even keep the tail below 1
            continue
        if run.status == Status.UNDERFLOW or (point.function == "isf" and run.status != Status.OK):
            return None
        if point.function == "isf":
            allowed = 2 * sizes.quantile_slope * (limit + abs(dropped)) + 2 * run.options["tolerance"]
            ratios.append(run.absolute_error / (x - given.get("loc", 0)) / allowed)
        elif run.status != Status.OK:
            return math.inf
        else:
            log_value = run.value if point.function == "logsf" else math.log(run.value)
            ratios.append(abs(log_value + dropped - log_tail) / limit)
    return max(ratios, default=None)


def remainder_claim(corrected: bool) -> Claim:
    return Claim(
        "remainder",
        f"With ε the size of the first-order terms, the tail’s logarithm is within {_TERM_MARGIN}ε at "
        f"order 0. Where the terms are small, a higher order is within {_TERM_MARGIN} times those it omits, "
        f"plus {_CUBE_MARGIN}ε³" + ("." if corrected else ", beyond the factor by which f differs from f̃."),
        partial(_error_ratio, corrected),
        tuple(Run({"order": order, "tolerance": 1e-14}) for order in (0, 1, 2, len(POWERS))),
        {"ncx2": 0.23, "ncx2_kotz": 0.7},
    )
