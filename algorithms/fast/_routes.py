"""Which method a mixture gets, and which of its tails is computed directly."""

from collections.abc import Callable

from tailproof.algorithms.fast._contour import LEAST_SIZE, contour_tail
from tailproof.algorithms.fast._counts import Poisson
from tailproof.algorithms.fast._flow import loop, when, where
from tailproof.algorithms.fast._lanes import Lanes, Mask
from tailproof.algorithms.fast._mixture import Mixture, rough_saddle
from tailproof.algorithms.fast._sampled import sampled_tail
from tailproof.algorithms.fast._scaled import Scaled, Tail
from tailproof.algorithms.fast._series import series_length
from tailproof.algorithms.fast._wide import LONGEST_PROGRESSION

# Tilted means of J. Past the first the contour is quicker than the series. Past the second, the terms
# of the series could overflow.
_QUICK_SERIES, _SAFE_SERIES = 120, 280
# Past this tilted mean of K, the seed of the series is slow near the middle of the law.
_QUICK_SEED = 600
# The sampled slope is a little more accurate than the contour's, until its nodes can no longer be told apart.
_SAFE_SAMPLE = 1e15


class Route:
    """Masks that say which method each lane takes."""

    def __init__(self, mixture: Mixture, upper: Mask | None) -> None:
        weights, steps, at = mixture.weights, mixture.steps, rough_saddle(mixture)
        mean = at.weights_mean
        if upper is not None:
            mean = where(upper, mean.at_least(weights.mean().high), mean)
        self.length = series_length(mean, weights.dispersion(mean))
        if upper is None:
            self.contour = mean > _SAFE_SAMPLE
        else:
            slow_seed = (at.steps_mean > _QUICK_SEED) & (at.tilt > 0.25) & (at.tilt < 4)
            self.contour = (at.weights_mean > _QUICK_SERIES) | slow_seed
        if not isinstance(steps, Poisson):
            self.contour &= steps.size.high >= LEAST_SIZE
        self.sampled = ~self.contour & ((mean > _SAFE_SERIES) | (self.length > LONGEST_PROGRESSION / 2))
        self.series = ~self.contour & ~self.sampled

    def cost(self) -> Lanes:
        """In terms of the series, and distinct for each method."""
        return where(self.series, self.length.at_most(400), where(self.contour, 600, 2000))


def mixture_tail(mixture: Mixture, guess: Mask, by_series: Callable[[Mask], Tail]) -> Tail:
    """The guess says where the upper tail seems the smaller. A skewed law can belie it, and is done again."""

    def attempt(count: Lanes, _: Tail) -> tuple[Tail, Mask]:
        upper = guess ^ (count > 0)
        route = Route(mixture, upper)
        tail = when(route.series, lambda: by_series(upper), Tail.nothing(upper))
        tail = when(route.contour, lambda: contour_tail(mixture), tail)
        if not isinstance(mixture.steps, Poisson):
            tail = when(route.sampled, lambda: sampled_tail(mixture, upper), tail)
        return tail, tail.direct.value() > 0.875

    tail = loop(attempt, Tail.nothing(guess), 2)
    return where(tail.direct.is_positive(), tail, Tail.nothing(guess))


def mixture_slope(mixture: Mixture, by_series: Callable[[], Scaled]) -> Scaled:
    route = Route(mixture, None)
    slope = when(route.series, by_series, Scaled.of(0))
    slope = when(route.contour, lambda: contour_tail(mixture).slope, slope)
    return when(route.sampled, lambda: sampled_tail(mixture, None).slope, slope)
