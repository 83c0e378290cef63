"""Quantiles of the noncentral t that are close to 0.

There the quantile is proportional to the target's distance from Φ(−nc), and a tail that is right to one ulp
leaves it few digits. So Φ(−nc) is taken to 2^−80, and Taylor's series of E Φ(xS − nc) is inverted:

    lower tail = Φ(−nc) + φ(nc) E S·(x + c₂x² + c₃x³ + …),   c₂ = nc/(2 E S),   c₃ = (nc² − 1)(1 + 1/df)/6.
"""

from tailproof.algorithms.fast._normal import log_density
from tailproof.algorithms.fast._simd.elementary import log
from tailproof.algorithms.fast._simd.flow import loop, subroutine, when, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask, fma
from tailproof.algorithms.fast._simd.scaled import Scaled, exp
from tailproof.algorithms.fast._simd.wide import Wide
from tailproof.algorithms.fast._stirling import log_rise
from tailproof.algorithms.fast._tail import DirectTail

_SERIES_TERMS, _FRACTION_TERMS = 50, 300


def _normal_tail(y: Lanes) -> tuple[Scaled, Scaled]:
    """Return Φ(−y) and φ(y), by the series of (Φ(y) − ½)/φ(y) below 2 and Laplace's fraction above."""
    exponent, square = log_density(Wide.of(y)), Wide.of(y) * y
    rough = exp(exponent)
    density = rough * Scaled((exponent - rough.log()) + 1, Lanes.of(0))  # the logarithm is the more accurate

    def horner(count: Lanes, inner: Wide) -> tuple[Wide, Mask]:
        return inner * square / fma(-2, count, 2 * _SERIES_TERMS + 1) + 1, Mask.of(True)

    def unwind(count: Lanes, inner: Wide) -> tuple[Wide, Mask]:
        return Wide.of(_FRACTION_TERMS - count) / inner + y, Mask.of(True)

    near = Scaled(0.5 - density.wide() * loop(horner, Wide.of(1), _SERIES_TERMS) * y, Lanes.of(0))
    return when(y > 2, lambda: density / Scaled.of(loop(unwind, Wide.of(y), _FRACTION_TERMS)), near), density


@subroutine
def _by_taylor(df: Lanes, nc: Lanes, target: Lanes, upper: Mask) -> Lanes:
    at_zero, density = _normal_tail(abs(nc))
    gap = Scaled.of(target) + -DirectTail(at_zero, nc < 0, density).on_side(upper)
    half = Wide.of(0.5 * df)
    mean = exp(log_rise(half, Wide.of(0.5)) - log(half).exactly_times(0.5))
    linear = (gap / (density * mean)).value() * where(upper, -1, 1)
    second = 0.5 * nc * linear / mean.value()
    third = (nc * nc - 1) * (1 + 1 / df) * linear * linear * (1 / 6)
    return fma(linear, fma(2 * second, second, -third) - second, linear)


def taylor_reach(df: Lanes, nc: Lanes) -> Lanes:
    """Return the |x| below which three terms of the series are enough."""
    return 1e-5 / ((1 + abs(nc)) * (1 + 1 / df).sqrt())


def polish_near_zero(x: Lanes, df: Lanes, nc: Lanes, target: Lanes, upper: Mask) -> Lanes:
    reach = taylor_reach(df, nc)
    polished = when(abs(x) < reach, lambda: _by_taylor(df, nc, target, upper), x)
    return where(abs(polished) < 2 * reach, polished, x)
