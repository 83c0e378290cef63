"""Imhof's integral, the moment fit of Liu, Tang and Zhang, and Kuonen's saddle-point approximation.

Each takes the terms (weight, df, nc) of a sum whose variance is 1, the σ of its normal term, and an x inside
the support. None of the papers has that normal term; it enters each method through the cumulants.
"""

import math
import sys
from collections.abc import Callable, Sequence

from scipy import special, stats
from scipy.integrate import quad
from scipy.optimize import brentq

from tailproof._families.kinds.chi2_sum import terms_of
from tailproof.algorithms._framework.arithmetic import Outcome, Status

Terms = Sequence[tuple[float, float, float]]

_NEAR_MEAN = 1e-4  # in standard deviations; nearer than this, Kuonen's formula is lost in rounding


def tail(
    method: Callable[..., Outcome],
    upper: bool,
    x: float,
    weights: Sequence[float],
    df: Sequence[float],
    nc: Sequence[float],
    sigma: float,
    **options: float,
) -> Outcome:
    """Answer outside the support, and otherwise scale the sum and run the method."""
    terms = terms_of(weights, df, nc)
    if math.isnan(x):
        return Outcome(math.nan, 0, Status.UNDEFINED)
    if x == math.inf or (x >= 0 and sigma == 0 and max(weights) <= 0):
        return Outcome(float(not upper), 0, Status.OK)
    if x == -math.inf or (x <= 0 and sigma == 0 and min(weights) >= 0):
        return Outcome(float(upper), 0, Status.OK)
    unit = math.hypot(sigma, *(w * math.sqrt(2 * h + 4 * d) for w, h, d in terms))
    try:
        found = method([(w / unit, h, d) for w, h, d in terms], sigma / unit, x / unit, upper, **options)
    except (OverflowError, ZeroDivisionError, ValueError):  # where IEEE arithmetic would go on to NaN
        return Outcome(math.nan, 0, Status.UNDEFINED)
    if found.status == Status.OK and not 0 <= found.value <= 1:
        return found._replace(status=Status.UNDEFINED)
    return found


def imhof(terms: Terms, sigma: float, x: float, upper: bool, tolerance: float, intervals: int) -> Outcome:
    """The upper tail is 1/2 + (1/π) ∫ sin θ(u) / (u ρ(u)) du over u > 0, here by QUADPACK's rule.

    QUADPACK can report success without having looked far enough out to see the oscillation. So the status is
    OK only if the integral beyond its farthest node is within the tolerance too.
    """
    farthest = 0.0

    def angle_and_size(u: float) -> tuple[float, float]:
        """Return θ(u) and 1/ρ(u)."""
        angle, log_size = -x * u, sigma * u * sigma * u / 4
        for w, h, d in terms:
            r = w * u
            angle += h * math.atan(r) + d * r / (1 + r * r)
            log_size += h * math.log1p(r * r) / 2 + d * r * r / (1 + r * r)
        return angle / 2, math.exp(-log_size / 2)

    def integrand(u: float) -> float:
        nonlocal farthest
        farthest = max(farthest, u)
        angle, size = angle_and_size(u)
        return math.sin(angle) * size / u

    integral, _, record, *complaint = quad(
        integrand, 0, math.inf, epsabs=tolerance, epsrel=0, limit=intervals, full_output=True
    )
    value = 0.5 + (integral if upper else -integral) / math.pi
    # From there on ρ grows at least as this power of u.
    power = (sigma * farthest) ** 2 / 4 + sum(h - h / (1 + (w * farthest) ** 2) for w, h, _ in terms) / 2
    is_done = not complaint and angle_and_size(farthest)[1] <= tolerance * power
    return Outcome(value, record["neval"], Status.OK if is_done else Status.ITERATION_LIMIT)


def liu(terms: Terms, sigma: float, x: float, upper: bool) -> Outcome:
    """Fit a noncentral χ² that has the sum's skewness, and a kurtosis as near to the sum's as it can.

    The paper has positive weights only. A sum of negative skewness is fitted by a mirrored χ².
    """
    c1, c3, c4 = (sum(w**k * (h + k * d) for w, h, d in terms) for k in (1, 3, 4))  # and c₂ is 1/2
    score, s1, s2 = x - c1, abs(c3) * math.sqrt(8), 4 * c4
    if c3 < 0:
        score, upper = -score, not upper
    if s1 < 1e-8:  # the χ² is normal as far as doubles can place a point in it
        return Outcome(_normal_sf(score if upper else -score), 0, Status.OK)
    gap = math.sqrt(max(s1 * s1 - s2, 0))
    a = 1 / (s1 - gap)
    nc = gap * a**3  # this is the paper's s₁a³ − a²
    df = a * a - 2 * nc
    point = max(score * math.sqrt(2) * a + df + nc, 0)
    if nc == 0:
        value = (special.chdtrc if upper else special.chdtr)(df, point)
    else:
        value = (stats.ncx2.sf if upper else stats.ncx2.cdf)(point, df, nc)
    return Outcome(float(value), 0, Status.OK)


def kuonen(terms: Terms, sigma: float, x: float, upper: bool) -> Outcome:
    """The cdf is about Φ(w + log(v/w)/w), where K′(ζ) = x, w = ±√(2(ζx − K(ζ))) and v = ζ√K″(ζ)."""

    def excess(s: float) -> float:
        slope = sum(w * (h + d / (1 - 2 * w * s)) / (1 - 2 * w * s) for w, h, d in terms)
        return slope + sigma * sigma * s - x

    score = -excess(0)
    if abs(score) < _NEAR_MEAN:  # the limit is the score plus a sixth of the skewness
        root = score + 8 * sum(w**3 * (h + 3 * d) for w, h, d in terms) / 6
        return Outcome(_normal_sf(root if upper else -root), 0, Status.OK)
    side = math.copysign(1, score)
    largest = max((side * w for w, _, _ in terms), default=0)
    reach = (1 - 4 * sys.float_info.epsilon) / (2 * largest) if largest > 0 else sys.float_info.max / 4
    near, far = 0.0, min(1.0, reach)
    while side * excess(side * far) < 0:
        if far == reach:  # no double is near enough to the pole, or large enough
            return Outcome(math.nan, 0, Status.OVERFLOW)
        near, far = far, min(16 * far, reach)
    saddle, record = brentq(excess, side * near, side * far, xtol=1e-300, full_output=True, disp=False)
    w_squared = v_squared = (sigma * saddle) ** 2
    for weight, h, d in terms:
        u = 2 * weight * saddle
        r = u / (1 - u)
        w_squared += h * (r + math.log1p(-u)) + d * r * r
        v_squared += r * r * (h / 2 + d / (1 - u))
    w = side * math.sqrt(w_squared)
    root = w + math.log(v_squared / w_squared) / (2 * w)
    status = Status.OK if record.converged else Status.ITERATION_LIMIT
    return Outcome(_normal_sf(root if upper else -root), record.iterations, status)


def _normal_sf(z: float) -> float:
    return math.erfc(z / math.sqrt(2)) / 2
