"""Density generators: the three that have a family, a user's own, and the marginal of any of them."""

import math
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass
from typing import Any, ClassVar, NamedTuple, TypeAlias, cast

from tailproof._errors import InputError
from tailproof._exact import exact, to_double
from tailproof.algorithms._framework.arithmetic import Arithmetic, Real
from tailproof.algorithms.geometric._radius import Radius, Shape, log_generator, radius_of
from tailproof.algorithms.geometric._routine import with_shape

_NEGLIGIBLE = 40.0  # a density this far below its peak, in the logarithm, is left out of a norm
_LARGEST_LOG = 690.0  # doubles end soon after it
_USUAL_LOG_R = 50.0  # beyond it, a user's function may overflow where its true value is of no weight


@dataclass(frozen=True)
class Gaussian:
    """The generator g(r) = exp(−r/2), which gives the ordinary noncentral χ²."""

    family: ClassVar[str] = "ncx2"


@dataclass(frozen=True)
class Kotz:
    """The generator g(r) = r^(m−1) exp(−beta r^gamma). The defaults are the Gaussian's."""

    m: Any = 1
    beta: Any = 0.5
    gamma: Any = 1
    family: ClassVar[str] = "ncx2_kotz"


@dataclass(frozen=True)
class PearsonVII:
    """The generator g(r) = (1 + r/nu)^(−m). With m = (df + nu)/2 it gives the multivariate t."""

    m: Any
    nu: Any
    family: ClassVar[str] = "ncx2_pearson7"


NamedGenerator: TypeAlias = Gaussian | Kotz | PearsonVII
Generator: TypeAlias = NamedGenerator | Callable[[Any], Any]
GAUSSIAN = Gaussian()


class Profile(NamedTuple):
    """A generator in a given dimension, as the uncompiled rule takes it. `log(ar, ln r)` is ln g(r)."""

    log: Callable[[Arithmetic, Real], Real]
    radius: Radius


def plain_doubles() -> Arithmetic:
    """Return double precision as an uncompiled arithmetic, whose functions raise outside their domain."""
    from tailproof.algorithms._framework import double

    return cast(Arithmetic, double)


def as_double(value: object, name: str) -> float:
    return to_double(exact(value, name))


def double_parameters(generator: NamedGenerator) -> dict[str, float]:
    return {name: as_double(value, name) for name, value in asdict(generator).items()}


def profile_of(ar: Arithmetic, generator: Generator, df: Real) -> Profile:
    if isinstance(generator, NamedGenerator):
        given = with_shape(generator.family, double_parameters(generator))
        shape = Shape(*(given[name] for name in Shape._fields))
        return Profile(lambda ar, log_r: log_generator(ar, shape, log_r), radius_of(ar, df, shape))
    if isinstance(generator, type) or not callable(generator):
        raise InputError(
            f"a generator is Gaussian(), Kotz(…), PearsonVII(…) or a function g(r), not {generator!r}"
        )

    def log(ar: Arithmetic, log_r: Real) -> Real:
        return _log_of_generator(ar, generator, log_r)

    return Profile(log, _own_radius(ar, log, df))


def marginal(joint: Profile, df: float) -> Profile:
    """Return the generator of `df` coordinates, in double: g(u) ∝ ∫ s^(d−1) g(u + s²) ds over d others."""
    whole, others = joint.radius, joint.radius.df - df
    centre, step = math.log(whole.peak), min(0.25, 1 / math.sqrt(others))
    low = centre - 6 - _NEGLIGIBLE / others
    reach = 2 + _NEGLIGIBLE / whole.outer / 2

    def log(ar: Arithmetic, log_r: Real) -> Real:
        if log_r > _LARGEST_LOG / 2:
            return -math.inf
        u = math.exp(log_r)
        count = math.ceil((min(max(centre, log_r / 2) + reach, _LARGEST_LOG / 2) - low) / step)

        def height(t: float) -> float:
            try:
                return others * t + joint.log(ar, math.log(u + math.exp(2 * t)))
            except OverflowError:
                return -math.inf

        span = _span(height, [low + step * index for index in range(count + 1)])
        return _log_integral(height, span) if span else -math.inf

    log_beta = math.lgamma(df / 2) + math.lgamma(others / 2) - math.lgamma(whole.df / 2)
    peak = whole.peak * math.sqrt(df / whole.df)
    log_norm = whole.log_norm + log_beta - math.log(2)
    width = peak / (4 * math.sqrt(df))
    return Profile(log, Radius(df, log_norm, peak, width, min(df, whole.inner), whole.outer))


def _log_of_generator(ar: Arithmetic, function: Callable[[Any], Any], log_r: Real) -> Real:
    far = _USUAL_LOG_R < abs(log_r) < ar.inf
    try:
        r = ar.exp(log_r)
        value = function(r)
    except OverflowError:
        return -ar.inf
    except ZeroDivisionError:
        value = ar.inf
    try:
        if 0 <= value < ar.inf:
            return ar.log(value) if value > 0 else -ar.inf
    except TypeError:
        pass
    if far:
        return -ar.inf
    raise InputError(f"a generator must be finite and not negative, but g({float(r):.6g}) is {value!r}")


def _own_radius(ar: Arithmetic, log: Callable[[Arithmetic, Real], Real], df: Real) -> Radius:
    """Find the mass of ν^df g(ν²) along t = ln ν, and integrate it."""
    import numpy as np

    def height(t: float) -> float:
        return float(df) * t + float(log(ar, 2 * t))

    grid = [index / 8 for index in range(-2700, 2701)]
    with np.errstate(all="ignore"):
        span = _span(height, grid)
    if span is None:
        raise InputError("the generator is 0 wherever it was tried")
    low, peak, high = span
    for end in (low, high):
        underflows = ar.tiny and height(end) - float(df) * end < -_LARGEST_LOG
        if (underflows or abs(2 * end) > _USUAL_LOG_R) and height(end) > height(peak) - _NEGLIGIBLE / 2 - 5:
            raise InputError(
                f"∫ ν^(df−1) g(ν²) dν does not converge for df = {float(df):g}, or g leaves the range of "
                f"doubles before it does, near r = {math.exp(2 * end):.3g}"
            )
    inner, outer = (
        max((height(peak) - height(end)) / max(abs(end - peak), 1e-9), 0.1) for end in (low, high)
    )
    if ar.tiny:
        log_norm = _log_integral(height, span)
    else:
        import mpmath

        # An end at which g is still positive is only where a double stops seeing it, so go on from there.
        further = -ar.log(ar.eps) / _NEGLIGIBLE
        before, after = (
            (end - peak) * further if height(end + side) > -math.inf else 0
            for end, side in ((low, -1e-9), (high, 1e-9))
        )
        ends, top = [low + before, low, peak, high, high + after], height(peak)
        log_norm = top + ar.log(mpmath.quad(lambda t: ar.exp(df * t + log(ar, 2 * t) - top), ends))
    # A support that ends abruptly has no tail, and needs no stretching.
    outer = outer if height(high + 1e-9) > -math.inf else 4.0
    inner = inner if height(low - 1e-9) > -math.inf else 4.0
    return Radius(df, log_norm, math.exp(peak), math.exp(peak) / (4 * math.sqrt(df)), inner, outer)


def _span(height: Callable[[float], float], grid: Sequence[float]) -> tuple[float, float, float] | None:
    """Find where exp(height) starts to count, peaks, and ends. An end of its support is found exactly."""
    heights = list(map(height, grid))
    top = max(heights)
    if top == -math.inf:
        return None
    counted = [index for index, value in enumerate(heights) if value > top - _NEGLIGIBLE]

    def end(last: int, side: int) -> float:
        inside, outside = grid[last], grid[min(max(last + side, 0), len(grid) - 1)]
        if height(outside) > -math.inf:
            return outside
        for _ in range(50):
            middle = (inside + outside) / 2
            inside, outside = (middle, outside) if height(middle) > -math.inf else (inside, middle)
        return inside

    return end(counted[0], -1), grid[heights.index(top)], end(counted[-1], 1)


def _log_integral(height: Callable[[float], float], span: tuple[float, float, float]) -> float:
    from scipy.integrate import quad

    low, peak, high = span
    top = height(peak)
    area, error, *_ = quad(
        lambda t: math.exp(height(t) - top),
        low,
        high,
        points=[peak],
        epsabs=0,
        epsrel=1e-12,
        limit=400,
        full_output=1,
    )
    if error > 1e-8 * area + 1e-12:
        raise InputError("the generator is too rough for its norming integral to be found")
    return top + math.log(area) if area > 0 else -math.inf
