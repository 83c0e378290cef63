"""Which method a mixture gets, and which of its tails is computed directly."""

from collections.abc import Callable

from tailproof.algorithms.fast._mixtures.contour import LEAST_SIZE, contour_tail
from tailproof.algorithms.fast._mixtures.counts import PoissonCount
from tailproof.algorithms.fast._mixtures.incomplete import cost_class
from tailproof.algorithms.fast._mixtures.mixture import CountMixture, rough_saddle
from tailproof.algorithms.fast._mixtures.sampled import sampled_tail
from tailproof.algorithms.fast._mixtures.series import series_length
from tailproof.algorithms.fast._simd.flow import loop, when, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask, fma
from tailproof.algorithms.fast._simd.scaled import Scaled
from tailproof.algorithms.fast._simd.wide import LONGEST_PROGRESSION
from tailproof.algorithms.fast._tail import DirectTail

# Past this tilted mean of K, the seed of the series is slow near the middle of the law.
_QUICK_SEED = 600
# The sampled slope is a few bits more accurate than the contour's, up to this tilted mean of J.
_PRECISE_SAMPLE = 1e15


def _first_that_matters(mean: Lanes) -> Lanes:
    """Return an index below which a Poisson count has less than exp(−44).

    It is 0 where that would save few terms, and for a mean that is too large for any series.
    """
    index = (mean - (88 * mean).sqrt() + 14).floor()
    return where((mean > 84) & (mean < 1e4), index, 0)


class Route:
    """Masks that say which method each lane takes. Without a side, they are for the slope alone.

    A series runs from the index `start` for about `length` terms, and those that matter lie about `middle`.
    """

    def __init__(self, mixture: CountMixture, upper: Mask | None, precise: Mask | None = None) -> None:
        weights, steps, at = mixture.weights, mixture.steps, rough_saddle(mixture)
        mean = at.weights_mean
        # Past the first mean the contour is quicker than the series. Past the second, the terms of the series
        # could overflow: they grow by exp(2·mean) at most, and by about exp(mean) for a small size.
        if isinstance(steps, PoissonCount):
            bell_shaped, quick, safe = Mask.of(True), 32, Lanes.of(280)
        else:
            bell_shaped = steps.size.high >= LEAST_SIZE
            quick, safe = 120, where(bell_shaped, 280, 500)
        wide = mean > quick
        if precise is not None:
            wide &= ~precise | (mean > _PRECISE_SAMPLE)
        self.start = Lanes.of(0)
        if upper is not None:
            if isinstance(weights, PoissonCount) and not isinstance(steps, PoissonCount):
                # At a tiny shape, G(shape) can exceed the later G by enough to make up for its weight.
                late = _first_that_matters(mean.at_most(weights.lead.high))
                self.start = where(mixture.shape.high > 1e-10, late, 0)
            wide |= (at.steps_mean > _QUICK_SEED) & (at.tilt > 0.25) & (at.tilt < 4)
            mean = where(upper, mean.at_least(weights.mean().high), mean)
        self.middle, self.length = mean, series_length(mean, weights.dispersion(mean)) - self.start
        self.contour = bell_shaped & wide
        self.sampled = ~self.contour & ((mean - self.start > safe) | (self.length > LONGEST_PROGRESSION / 2))
        self.series = ~self.contour & ~self.sampled


def mixture_group(mixture: CountMixture, upper: Mask) -> Lanes:
    """Return a number below 775 that is the same for one method, one side and about as many terms."""
    route = Route(mixture, upper)
    length = fma(route.length.sqrt(), 1.6, -4).floor().at_most(31)
    seed = cost_class(mixture.shape.plus(where(upper, 0, route.start + route.length)), mixture.steps)
    by_series = fma(where(upper, seed + 12, seed), 32, length)
    size = (
        0.0
        if isinstance(mixture.steps, PoissonCount)
        else (mixture.steps.size.high * 0.05).exponent().at_most(4)
    )
    return where(route.series, by_series, where(route.contour, 768 + size, where(upper, 773, 774)))


def mixture_tail(
    mixture: CountMixture, guess: Mask, by_series: Callable[[Route, Mask], DirectTail]
) -> DirectTail:
    """Compute the tail that `guess` takes for the smaller, and then the other if it proves large."""

    def attempt(count: Lanes, _: DirectTail) -> tuple[DirectTail, Mask]:
        upper = guess ^ (count > 0)
        route = Route(mixture, upper)
        tail = when(route.series, lambda: by_series(route, upper), DirectTail.nothing(upper))
        tail = when(route.contour, lambda: contour_tail(mixture), tail)
        if not isinstance(mixture.steps, PoissonCount):
            tail = when(route.sampled, lambda: sampled_tail(mixture, upper), tail)
        return tail, tail.direct.value() > 0.875

    tail = loop(attempt, DirectTail.nothing(guess), 2)
    return where(tail.direct.is_positive(), tail, DirectTail.nothing(guess))


def mixture_slope(mixture: CountMixture, precise: Mask, by_series: Callable[[], Scaled]) -> Scaled:
    route = Route(mixture, None, precise)
    slope = when(route.series, by_series, Scaled.of(0))
    slope = when(route.contour, lambda: contour_tail(mixture).slope, slope)
    return when(route.sampled, lambda: sampled_tail(mixture, None).slope, slope)
