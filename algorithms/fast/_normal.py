"""The standard normal law, for arguments that are not negative."""

import math
from fractions import Fraction
from functools import cache

from tailproof.algorithms.fast._simd.elementary import DECIMALS, TWO_PI, plain_log
from tailproof.algorithms.fast._simd.flow import subroutine, where
from tailproof.algorithms.fast._simd.lanes import Lanes, fma, polynomial
from tailproof.algorithms.fast._simd.scaled import Scaled, exp
from tailproof.algorithms.fast._simd.wide import Wide

_PIVOT, _OFFSET, _TERMS = 5, 0.8, 25


@cache
def _mills_coefficients() -> list[float]:
    """Interpolate (y + 0.8)·R(y) − 1, which stays below 0.2, at Chebyshev's nodes in (y − 5)/(y + 5)."""
    from mpmath import MPContext

    mp = MPContext()
    mp.dps = 40

    def excess(t: float) -> object:
        y = _PIVOT * (1 + t) / (1 - t)
        return (y + _OFFSET) * mp.ncdf(-y) / mp.npdf(y) - 1

    nodes = [mp.cospi(mp.mpf(2 * k + 1) / (2 * _TERMS)) for k in range(_TERMS)]
    powers = mp.matrix([[t**k for k in range(_TERMS)] for t in nodes])
    return [float(c) for c in mp.lu_solve(powers, [excess(t) for t in nodes])]


def mills_excess(y: Lanes) -> tuple[Lanes, Wide]:
    """Return e and d, where Mills's ratio R(y) = Φ(−y)/φ(y) is (1 + e)/d."""
    return polynomial((y - _PIVOT) / (y + _PIVOT), _mills_coefficients()), Wide.of(y).plus(_OFFSET)


def log_density(y: Wide) -> Wide:
    return -(y * y.exactly_times(0.5)).plus(Wide.of(DECIMALS.ln(TWO_PI)).exactly_times(0.5))


@subroutine
def tail_and_body(y: Wide) -> tuple[Scaled, Scaled]:
    """Return Φ(−y) and 1 − 2Φ(−y). Below 1 they are good to 2^−60, by the series of (Φ(y) − ½)/φ(y)."""
    density, square = exp(log_density(y)), y * y
    coefficients = [Fraction(1, math.prod(range(1, 2 * k + 2, 2))) for k in range(18)]
    series = Wide.of(polynomial(square.high, [float(c) for c in coefficients[3:]]))
    for coefficient in reversed(coefficients[:3]):
        series = Wide.of(coefficient).plus_smaller(series * square)
    half_body = density * Scaled(series, Lanes.of(0)) * Scaled.of(y)
    excess, divisor = mills_excess(y.high)
    tail = density * Scaled.of(Wide.of(1).plus_smaller(excess) / divisor.plus(y.low))
    near = y.high < 1
    other = Scaled(0.5 - where(near, half_body, tail).wide(), Lanes.of(0))
    return where(near, other, tail), where(near, half_body, other).ldexp(1)


def rough_score(tail: Lanes) -> Lanes:
    """Solve Φ(−y) = tail ≤ ½ to about 0.1%, matching y² to second order at ½ and its growth at 0."""
    depth = -plain_log(4 * tail * (1 - tail))
    bend = depth * fma(0.155 * math.pi / 4, depth, 2 - math.pi / 2) / fma(0.155, depth, 1)
    return (2 * depth - plain_log(1 + bend)).at_least(0).sqrt()
