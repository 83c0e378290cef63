"""Theorem 1 and Corollary 1 of Ittrich, Krause and Richter by Simpson's rule, and quantiles by secants.

The paper lays one rule over (0, c + δ). Its nodes straddle the kinks at |c − δ| and c + δ, so the error falls
as steps^(−(k+1)/2) for k < 7, and the upper tail is 1 − cdf. The `split` rule integrates either tail over the
ranges between the kinks, each in a variable that smooths its ends, and so keeps relative accuracy.

`log_g(ar, shape, ln r)` is an argument throughout, so that a user's generator runs through the same code.
"""

from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

from tailproof.algorithms._framework.arithmetic import Arithmetic, Outcome, Real, Status, portable
from tailproof.algorithms._framework.secant import MOST_SECANT_STEPS, advance_search, start_search
from tailproof.algorithms.geometric._caps import SphereShares, intersection, sphere_of
from tailproof.algorithms.geometric._radius import Radius, Shape, log_generator, radius_of
from tailproof.algorithms.geometric._routine import CDF, ISF, PDF, SF

LogGenerator: TypeAlias = Callable[[Arithmetic, Any, Real], Real]

LARGEST_DF = 10_000_000
# The ranges of ν: (0, c + δ); (0, |c − δ|); (|c − δ|, c + δ) for either tail or the density; (c + δ, ∞).
_WHOLE, _CORE, _SHELL_WITHIN, _SHELL_BEYOND, _SHELL_DENSITY, _OUTER = range(6)


class Integration(NamedTuple):
    shape: Any
    radius: Radius
    sphere: SphereShares
    delta: Real
    split: bool
    steps: int


def builtin_kernel(
    ar: Arithmetic,
    x: Real,
    df: Real,
    nc: Real,
    m: Real,
    beta: Real,
    gamma: Real,
    power: Real,
    nu: Real,
    function: int,
    split: bool,
    steps: int,
    tolerance: float,
    start: float,
) -> Outcome:
    shape = Shape(m, beta, gamma, power, nu)
    radius = radius_of(ar, df, shape)
    return evaluate(ar, log_generator, shape, radius, x, nc, function, split, steps, tolerance, start)


@portable
def evaluate(
    ar: Arithmetic,
    log_g: LogGenerator,
    shape: Any,
    radius: Radius,
    x: Real,
    nc: Real,
    function: int,
    split: bool,
    steps: int,
    tolerance: float,
    start: float,
) -> Outcome:
    """Compute one value. The status is OK if the estimated relative error is within the tolerance."""
    if x != x or not 2 <= radius.df <= LARGEST_DF:
        return Outcome(ar.nan, 0, Status.UNDEFINED)
    sphere = sphere_of(ar, radius.df, 1 / 1024 if split else 0.0)
    setting = Integration(shape, radius, sphere, ar.sqrt(nc), split, steps)
    if function not in (PDF, CDF, SF):
        return _quantile(ar, log_g, setting, x, function == ISF, tolerance, start)
    if x == 0 and function == PDF and radius.df == 2:
        log_r = ar.log(nc) if nc > 0 else -ar.inf
        return Outcome(ar.exp(log_g(ar, shape, log_r) - radius.log_norm) / 2, 0, Status.OK)
    if x == 0 and function == PDF and nc == 0 and radius.inner <= 2:
        return Outcome(ar.nan, 0, Status.UNDEFINED)  # the generator has a pole there
    if not 0 < x < ar.inf:
        return Outcome(1.0 if function == (CDF if x > 0 else SF) else 0.0, 0, Status.OK)
    value, error = _estimate(ar, log_g, setting, ar.sqrt(x), function)
    if not abs(value) < ar.inf:
        return Outcome(value, steps, Status.UNDEFINED)
    if abs(value) + error <= ar.tiny:
        return Outcome(value, steps, Status.UNDERFLOW)
    return Outcome(value, steps, Status.OK if error <= tolerance * value else Status.ITERATION_LIMIT)


@portable
def _quantile(
    ar: Arithmetic,
    log_g: LogGenerator,
    setting: Integration,
    p: Real,
    upper: bool,
    tolerance: float,
    start: float,
) -> Outcome:
    """Take secants of the log of the smaller tail against ln x, which is nearer a line than the cdf is."""
    if p == 0 or p == 1:
        return Outcome(ar.inf if (p == 0) == upper else 0.0, 0, Status.OK)
    if p > 0.5:
        p, upper = 1 - p, not upper
    if not p > (0 if setting.split else ar.eps):
        return Outcome(ar.nan, 0, Status.UNDEFINED)
    search = start_search(ar, ar.log(start if start > 0 else setting.delta**2 + setting.radius.peak**2))
    for count in range(1, MOST_SECANT_STEPS + 1):
        c = ar.exp(search.point / 2)
        value, error = _estimate(ar, log_g, setting, c, SF if upper else CDF)
        if value != value or c * c == ar.inf or c * c <= ar.tiny:
            return Outcome(ar.nan, count, Status.UNDEFINED)
        excess = ar.log(value) - ar.log(p) if value > 0 else -ar.inf
        search = advance_search(ar, search, -excess if upper else excess)
        if search.settled:
            # Without a slope the start was the root already, and no slope is below the least tail exponent.
            slope = search.slope if search.slope > 0 else min(setting.radius.inner, setting.radius.outer) / 8
            close = abs(excess) + error / p <= tolerance * slope
            return Outcome(c * c, count, Status.OK if close else Status.ITERATION_LIMIT)
    return Outcome(ar.exp(search.point), MOST_SECANT_STEPS, Status.ITERATION_LIMIT)


@portable
def _estimate(
    ar: Arithmetic, log_g: LogGenerator, setting: Integration, c: Real, function: int
) -> tuple[Real, Real]:
    """Return a tail or the density at c², and an estimate of its absolute error."""
    delta, radius = setting.delta, setting.radius
    gap, half_shell = abs(c - delta), min(c, delta)
    # The tail that is integrated is one whose plain ranges, the core and the outer one, miss the peak.
    upper = setting.split and (c > delta if gap > radius.peak else function == SF and c + delta > radius.peak)
    first, last, step = _CORE, _OUTER, ar.pi * half_shell / setting.steps
    if function == PDF:
        first = last = _SHELL_DENSITY
    elif not setting.split:
        first, last, step = _WHOLE, _WHOLE, (c + delta) / setting.steps
    unwanted = (_SHELL_WITHIN, _SHELL_DENSITY) if upper else (_SHELL_BEYOND, _SHELL_DENSITY)

    value = error = 0.0
    for part in range(first, last + 1):
        if part == _CORE:
            wanted = gap > 0 and (c < delta) == upper
        else:
            wanted = first == last or (upper if part == _OUTER else delta > 0 and part not in unwanted)
        if wanted:
            integral, roughness = _simpson(ar, log_g, setting, c, part)
            value, error = value + integral, error + roughness

    if value > 0:
        logarithms = abs(radius.log_norm) + radius.df + abs(ar.log(value)) + half_shell / radius.width
        error += 16 * ar.eps * logarithms * value
    if first == _WHOLE:
        error += ar.eps * radius.df
    if step > radius.width or (first == _WHOLE and 2 * step > c):
        error = ar.inf  # the nodes may all have missed the peak, or the ball
    if function != PDF and upper != (function == SF):
        return 1 - value, error + ar.eps
    return value, error


@portable
def _simpson(
    ar: Arithmetic, log_g: LogGenerator, setting: Integration, c: Real, part: int
) -> tuple[Real, Real]:
    """Return the integral over one range, and a figure that in practice bounds its error.

    Over four steps of length h, the rules with steps h and 2h differ by h/3 times a fourth difference. All
    such differences are added without their signs, so that none cancels by luck, and then tripled, which
    covers a kink in the last step.
    """
    steps, length = setting.steps, ar.pi
    if part in (_WHOLE, _CORE, _OUTER):
        length = abs(c - setting.delta) if part == _CORE else c + setting.delta
    total = lost = roughness = back1 = back2 = back3 = back4 = 0.0
    for index in range(steps + 1):
        point = length * index / steps if index < steps else length
        height = _integrand(ar, log_g, setting, c, part, length, point)
        # Kahan's summation, as 1 − cdf needs every bit of a sum of 100,000 terms.
        term = (4 if index % 2 else 2 if 0 < index < steps else 1) * height - lost
        larger = total + term
        total, lost = larger, (larger - total) - term
        if index >= 4:
            roughness += abs(height - 4 * (back1 + back3) + 6 * back2 + back4)
        back1, back2, back3, back4 = height, back1, back2, back3
    return total * length / (3 * steps), roughness * length / steps


@portable
def _integrand(
    ar: Arithmetic, log_g: LogGenerator, setting: Integration, c: Real, part: int, length: Real, point: Real
) -> Real:
    shape, radius, sphere, delta, _, _ = setting
    df, gap, half_shell = radius.df, abs(c - delta), min(c, delta)
    if part == _SHELL_DENSITY:
        # Corollary 1, with ν² = c² + δ² − 2cδ cos φ. That removes its poles at k = 2, and its 1/δ.
        r, across = gap * gap + 4 * c * delta * ar.sin(point / 2) ** 2, c * ar.sin(min(point, ar.pi - point))
        if across == 0 and df > 2:
            return 0.0
        log_height = log_g(ar, shape, ar.log(r) if r > 0 else -ar.inf) - radius.log_norm
        return sphere.ratio / 2 * ar.exp(log_height + ((df - 2) * ar.log(across) if df > 2 else 0.0))
    if point == 0:
        return 0.0

    past, short = point - gap, length - point
    if part in (_CORE, _OUTER):
        # With ν = length · s^stretch, the integrand starts as s³ or more smoothly.
        stretch = max(4 / radius.inner, 1.0) if part == _CORE else -max(4 / radius.outer, 1.0)
        log_nu, factor = ar.log(length) + stretch * ar.log(point / length), abs(stretch) / point
    elif part == _WHOLE:
        log_nu, factor = ar.log(point), 1 / point
    else:
        # With ν = |c − δ| + 2 min(c, δ) sin²(φ/2), the half-integer powers at both ends become whole ones.
        sine, cosine = ar.sin(point / 2), ar.sin(short / 2)
        past, short = 2 * half_shell * sine * sine, 2 * half_shell * cosine * cosine
        log_nu, factor = ar.log(gap + past), 2 * half_shell * sine * cosine / (gap + past)
    height = factor * ar.exp(df * log_nu + log_g(ar, shape, 2 * log_nu) - radius.log_norm)
    if part in (_CORE, _OUTER) or height == 0 or delta == 0:
        return height
    return height * intersection(ar, sphere, c, delta, past, short, part != _SHELL_BEYOND)
