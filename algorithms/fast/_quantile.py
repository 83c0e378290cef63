"""Quantiles, by Newton's method on the logarithm of the smaller tail, inside a bracket.

From the second step on, the last two values and slopes give the curvature. The step then solves a model whose
slope is exponential in t, which is exact for both power-law and exponential tails. A step that leaves the
bracket or gains too little gives way to bisection over the doubles, which needs 64 steps at most.
"""

from collections.abc import Callable
from dataclasses import dataclass

from tailproof.algorithms.fast._law import VectorLaw
from tailproof.algorithms.fast._normal import rough_score
from tailproof.algorithms.fast._point import StandardPoint
from tailproof.algorithms.fast._simd.elementary import log1p, plain_log
from tailproof.algorithms.fast._simd.flow import loop, when, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask
from tailproof.algorithms.fast._simd.scaled import Scaled
from tailproof.algorithms.fast._simd.wide import Wide

_PATIENCE, _LAST_NEWTON_STEP = 5, 50


@dataclass(frozen=True)
class SearchAxis:
    """The doubles that are searched: those of the standard law, or those after `loc` and `scale`."""

    support: tuple[Lanes | float, Lanes | float]
    interior: tuple[Lanes | float, Lanes | float]  # the first and last doubles inside it
    standardize: Callable[[Lanes], StandardPoint]
    move: Callable[[Lanes, Lanes], Lanes]  # by a step in the law's coordinate t
    magnitude: Callable[[Lanes], Lanes]  # the last step must be small beside it


@dataclass(frozen=True)
class _Search:
    x: Lanes
    low: Lanes
    high: Lanes
    miss: Lanes  # at the point before x: ±log(tail/target), rising with x
    slope: Lanes  # its derivative there
    step: Lanes  # from there to x, in t; NaN unless it was Newton's


def first_guess(law: VectorLaw, target: Lanes, upper: Mask) -> Lanes:
    guess = law.rough_quantile(rough_score(target) * where(upper, 1, -1))
    return guess.at_least(law.interior[0]).at_most(law.interior[1])


def _step(before: _Search, miss: Lanes, slope: Lanes) -> Lanes:
    newton, change = -miss / slope, slope / before.slope
    # The second derivative over the first: of Hermite's cubic if the slope changed little.
    hermite = (2 * before.slope + 4 * slope - 6 * (miss - before.miss) / before.step) / slope
    gentle = abs(change - 1) < 0.3
    bend = newton * when(~gentle, lambda: plain_log(change), hermite.at_least(-1).at_most(1)) / before.step
    usable = (abs(bend) > 1e-17) & bend.is_finite() & (change > 0)
    bend = bend.at_least(-0.9).at_most(1000)
    return where(usable, newton * (log1p(Wide.of(bend)).high / bend), newton).at_least(-700).at_most(700)


def bisect(low: Lanes, high: Lanes) -> Lanes:
    """Return 0 if it is between the ends, and otherwise the middle one of the doubles between them."""
    middle = low.halfway_to(high)
    return where(low < 0, where(high > 0, 0, -middle), middle)


def quantile(law: VectorLaw, target: Lanes, upper: Mask) -> Lanes:
    """Return the quantile of the standard law, for a target above 0 and at most ½."""
    axis = SearchAxis(law.support, law.interior, StandardPoint.of, law.move, abs)
    return law.polish(search(law, axis, first_guess(law, target, upper), target, upper), target, upper)


def search(law: VectorLaw, axis: SearchAxis, guess: Lanes, target: Lanes, upper: Mask) -> Lanes:
    """Return the double of the axis at which the tail is the target."""
    sign, scaled_target, (first, last) = where(upper, -1, 1), Scaled.of(target), axis.interior

    def improve(count: Lanes, before: _Search) -> tuple[_Search, Mask]:
        x, tail = before.x, law.tail(axis.standardize(before.x))
        value = tail.on_side(upper)
        miss, slope = sign * (value / scaled_target).log().high, (tail.slope / value).value()
        low, high = where(miss < 0, x, before.low), where(miss < 0, before.high, x)
        step = _step(before, miss, slope)
        proposal = axis.move(x, step)
        # What this step leaves of the miss: the curvature is known to the square of the step before.
        size, earlier = abs(miss).at_least(abs(step)), abs(before.miss).at_least(abs(before.step))
        earlier = where(before.step.is_finite(), earlier.at_most(1), 1)
        remainder = abs(miss) * size * size.at_least(earlier * earlier)
        settled = (remainder < 1e-16) & (abs(proposal - x) <= 1e-3 * axis.magnitude(x))
        settled |= proposal.equals(x) & (abs(miss) < 1e12)
        inner = proposal.at_least(first).at_most(last)
        stalled = (count >= _PATIENCE) & (abs(miss) > 0.5 * abs(before.miss)) & before.step.is_finite()
        trusted = (inner > low) & (inner < high) & ~stalled & (count < _LAST_NEWTON_STEP)
        middle = bisect(low, high)
        exhausted = ~((middle > low) & (middle < high))
        # The root lies between neighbouring doubles, or beyond the last one.
        final = where(high > last, high, where(low < first, low, proposal.at_least(low).at_most(high)))
        following = where(exhausted, final, where(trusted, inner, middle))
        following = where(miss.equals(0), x, where(settled, proposal, following))
        taken = where(trusted & inner.equals(proposal), step, float("nan"))
        return _Search(following, low, high, miss, slope, taken), ~(settled | exhausted | miss.equals(0))

    unknown, (low, high) = Lanes.of(float("nan")), map(Lanes.of, axis.support)
    start = _Search(guess.at_least(first).at_most(last), low, high, unknown, unknown, unknown)
    return loop(improve, start, _LAST_NEWTON_STEP + 66).x
