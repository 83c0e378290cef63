"""Solving for nc, by the secant method inside a bracket.

The lower tail falls as nc grows, so there is at most one solution. The search runs on a score of the tail
that is nearly the normal one, and so nearly straight in nc. A step that leaves the bracket gives way to
bisection, and so does every other step of a slow search. Bisection over the doubles needs 64 steps at most.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

from tailproof.algorithms.fast._law import VectorLaw
from tailproof.algorithms.fast._normal import rough_score
from tailproof.algorithms.fast._point import LARGEST, StandardPoint
from tailproof.algorithms.fast._quantile import bisect
from tailproof.algorithms.fast._simd.flow import loop, subroutine, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask
from tailproof.algorithms.fast._simd.scaled import Scaled
from tailproof.algorithms.fast._simd.wide import Wide

_PATIENCE, _MOST_STEPS = 16, 16 + 2 * 66


@dataclass(frozen=True)
class _Search:
    nc: Lanes
    low: Lanes
    high: Lanes
    earlier_nc: Lanes
    earlier_miss: Lanes  # the score of the upper tail there, less that of the target


@subroutine
def _score(direct: Scaled, is_upper: Mask) -> Wide:
    """Return h/√(|h| + 5), where h is the log odds of the upper tail. It is about Φ⁻¹(upper tail)/√2."""
    log_odds = direct.log() - Scaled.of(1 - direct.wide()).log()
    score = log_odds / where(log_odds.high < 0, -log_odds, log_odds).plus(5).sqrt()
    score = where(log_odds.high.is_finite(), score, Wide.of(-1e160))  # below any other
    return where(is_upper, score, -score)


def first_nc(law: VectorLaw, x: StandardPoint, target: Lanes, upper: Mask) -> Lanes:
    score = rough_score(target.at_most(1 - target)) * where(upper ^ (target > 0.5), 1, -1)
    return law.rough_nc(x, score).at_least(-LARGEST).at_most(LARGEST)


def noncentrality(
    law_at: Callable[[Lanes], VectorLaw], least: float, x: StandardPoint, target: Lanes, upper: Mask
) -> Lanes:
    """Return the nc above `least` at which the tail at x is the target, or NaN if there is none."""
    wanted, guess = _score(Scaled.of(target), upper), first_nc(law_at(Lanes.of(0)), x, target, upper)

    def improve(count: Lanes, at: _Search) -> tuple[_Search, Mask]:
        nc, tail = at.nc, law_at(at.nc).tail(x)
        miss = (_score(tail.direct, tail.is_upper) - wanted).high
        low, high = where(miss < 0, nc, at.low), where(miss < 0, at.high, nc)
        stride, rise = nc - at.earlier_nc, miss - at.earlier_miss
        secant = where(count > 0, nc - miss * (stride / rise), _second_nc(nc, guess, miss, least))
        # The secant's slope errs by about the length of its stride, and by the noise in the rise.
        doubt = abs(rise).at_least(abs(stride) / abs(nc).at_least(1)) + 1e-16 / abs(rise)
        noise = 2.0**-55 / (abs(wanted.high) + 2)  # what eps/16 of the tail does to the score
        settled = (count > 0) & (secant >= low) & (secant <= high)
        settled &= (abs(miss) * doubt < 0.25 * noise) | (secant.equals(nc) & (abs(stride) < 1e-6 * abs(nc)))
        middle = bisect(low, high)
        exhausted = ~((middle > low) & (middle < high))
        inner, lopsided = _retreat(low, high)
        stalled = lopsided & (count > 2) & (abs(miss) > 0.4 * abs(at.earlier_miss))
        may_leap = where(count < _PATIENCE, ~stalled, (count * 0.5).floor().equals(count * 0.5))
        following = where(count < _PATIENCE, inner, middle)
        following = where(may_leap & (secant > low) & (secant < high), secant, following)
        following = where(exhausted, where(low.is_finite(), high, low), following)
        following = where(settled, secant, following)
        # A target that is the tail at the least nc, but for rounding, has that nc as its solution.
        rounded = (miss < 64 * noise) | tail.on_side(upper).value().equals(target)
        hit = (abs(miss) < noise) | (nc.equals(least) & (miss > 0) & rounded)
        following = where(hit, nc, where(high.equals(least), math.nan, following))
        return _Search(following, low, high, nc, miss), ~(hit | settled | exhausted)

    # Where nc has a least value, the tail there says whether there is a solution.
    first, unknown = guess if least == -math.inf else Lanes.of(least), Lanes.of(math.nan)
    return loop(
        improve, _Search(first, Lanes.of(least), Lanes.of(math.inf), unknown, unknown), _MOST_STEPS
    ).nc


def _second_nc(first: Lanes, guess: Lanes, miss: Lanes, least: float) -> Lanes:
    """Return the guess, or if that came first, the step that would be right for a normal law."""
    return first - math.sqrt(2) * miss if least == -math.inf else guess


def _retreat(low: Lanes, high: Lanes) -> tuple[Lanes, Mask]:
    """Return the mean of the ends, and whether they differ so much in size that it is the geometric one.

    Sizes below 1 count as 1 here, since a solution is seldom as small as the middle double would be.
    """
    near = where(low * high < 0, 1, abs(low).at_most(abs(high)).at_least(1))
    far = abs(low).at_least(abs(high))
    geometric = where(far < math.inf, near.sqrt() * far.sqrt(), 4 * near * near.sqrt())
    lopsided = far > 100 * near
    inner = where(lopsided, where(high > -low, geometric, -geometric), 0.5 * low + 0.5 * high)
    return where((inner > low) & (inner < high), inner, bisect(low, high)), lopsided
