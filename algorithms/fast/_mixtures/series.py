"""The mixture summed term by term, for a count J of modest size.

With weights w, steps t, and u_j = w_j t_j, both tails are sums of positive terms from one recurrence:

    upper = (1 − G(shape)) Σ w + Σ g_j,                          g_(j+1) = (g_j + u_j) w_(j+1)/w_j,
    lower = Σ_(j<n) (g_j + u_j) + g_n G(shape + n)/t_n,          g_(j+1) = (g_j + u_j) t_(j+1)/t_j,

from g_0 = 0, up to an n at which u_n is negligible. The slope is Σ (shape + j) u_j. In plain doubles a
hundred steps would lose ten ulps, so the recurrences are compensated until what is left is small.
That includes the seed's part, in which g_n is multiplied by as much as 1/(1 − lim t_(j+1)/t_j).
Where the first weights are negligible, j counts from a later one.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic

from tailproof.algorithms.fast._mixtures.incomplete import tail_over_slope
from tailproof.algorithms.fast._mixtures.mixture import CountMixture, Number
from tailproof.algorithms.fast._simd.flow import loop, subroutine, when, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask, fma
from tailproof.algorithms.fast._simd.scaled import Scaled
from tailproof.algorithms.fast._simd.wide import LONGEST_PROGRESSION, Progression, Wide
from tailproof.algorithms.fast._tail import DirectTail

_TOLERANCE, _PLAIN_SHARE = 2.0**-57, 2.0**-4
_STRIDE = 4


@dataclass(frozen=True)
class SeriesStart:
    """The weights run over index, index + 1, …, from the weight `first`, and add up to `total`."""

    index: Lanes
    first: Scaled
    total: Scaled

    @staticmethod
    def at_zero(mixture: CountMixture) -> "SeriesStart":
        return SeriesStart(Lanes.of(0), mixture.weights.first_mass(), Scaled.of(1))

    @staticmethod
    def at(mixture: CountMixture, index: Lanes) -> "SeriesStart":
        """Start at a whole number, below which the weights are negligible."""
        return when(
            index > 0,
            lambda: SeriesStart(index, mixture.weights.mass(Wide.of(index)), Scaled.of(1)),
            SeriesStart.at_zero(mixture),
        )


@dataclass(frozen=True)
class _Sums(Generic[Number]):
    """The sums after `count` terms, relative to the first weight and the first step."""

    count: Lanes
    product: Number  # u
    term: Number  # g
    total: Number
    slope: Lanes
    unfinished: Mask


class _Recurrence:
    def __init__(self, mixture: CountMixture, start: SeriesStart) -> None:
        weights, steps = mixture.weights, mixture.steps
        self.shape, self._next_index = mixture.shape.plus(start.index), start.index + 1
        self._weight_tops = Progression(weights.lead.plus(weights.limit * start.index), weights.limit)
        self._step_tops = Progression(steps.lead.plus(steps.limit * self.shape), steps.limit)
        self._step_bottoms = Progression(self.shape.plus(1), 1)
        self._weights_rest, self._steps_rest = weights.rest.high, steps.rest.high
        # Weights that fall slowly leave more after the last term.
        self._tolerance = _TOLERANCE * self._weights_rest.at_least(1 / 16)
        # The slope is summed in units of 2^slope_power, or a vast shape would make it overflow.
        self.slope_power = where(self.shape.high > 2.0**100, 600, 0)
        self.slope_unit = (-self.slope_power).power_of_two()
        self.first_slope = self.shape.exactly_times(self.slope_unit)

    def ratios(self, count: Lanes) -> tuple[Wide, Wide]:
        """Return the ratio of the next weight to this one, and that of the next step to this one."""
        weights = self._weight_tops.at(count) / (self._next_index + count)
        return weights, self._step_tops.at(count) / self._step_bottoms.at(count)

    def rough_ratios(self, count: Lanes) -> tuple[Lanes, Lanes]:
        weights = self._weight_tops.roughly_at(count) / (self._next_index + count)
        return weights, self._step_tops.roughly_at(count) / self._step_bottoms.roughly_at(count)

    def _advance(
        self,
        sums: _Sums[Number],
        ratios: Callable[[Lanes], tuple[Number, Number]],
        upper: Mask,
        banked: Lanes,
    ) -> _Sums[Number]:
        """Add a stride of terms. `banked` is the part of the total that is kept elsewhere."""
        count, product, term, total, slope = sums.count, sums.product, sums.term, sums.total, sums.slope
        for _ in range(_STRIDE):
            weight_ratio, step_ratio = ratios(count)
            joined, count = term.plus(product), count + 1
            term = joined * where(upper, weight_ratio, step_ratio)
            total = total.plus(where(upper, term, joined))
            product = product * (weight_ratio * step_ratio)
            latest = product.high * fma(count, self.slope_unit, self.first_slope.high)
            slope = slope + latest
        unfinished = (latest > self._tolerance * slope) | (
            upper & (term.high > self._tolerance * (banked + total.high))
        )
        return _Sums(count, product, term, total, slope, unfinished)

    def sum(self, upper: Mask) -> _Sums[Wide]:
        zero = Lanes.of(0)
        # The ratios of g may rise to their limit, so the rest of the sum can reach size/(1 − limit). Weights
        # that fall slowly make the plain run long and its error large, so it gets a smaller share.
        least_fall = where(upper, self._weights_rest, self._steps_rest)
        largest_share = _PLAIN_SHARE * least_fall * (8 * self._weights_rest).at_most(1)

        def compensated(_: Lanes, before: _Sums[Wide]) -> tuple[_Sums[Wide], Mask]:
            sums = self._advance(before, self.ratios, upper, zero)
            # The rest of the sum is below size·stride/fall, and a plain run drifts for stride/fall terms.
            size = sums.term.high
            fall = (1 - size / before.term.high).at_least(0)
            rest_is_small = size < (_PLAIN_SHARE * fall * fall).at_most(largest_share) * sums.total.high
            return sums, sums.unfinished & ~rest_is_small

        head = _Sums(zero, Wide.of(1), Wide.of(0), Wide.of(0), self.first_slope.high, Mask.of(True))
        head = loop(compensated, head, LONGEST_PROGRESSION, _STRIDE)

        def plain(_: Lanes, sums: _Sums[Lanes]) -> tuple[_Sums[Lanes], Mask]:
            sums = self._advance(sums, self.rough_ratios, upper, head.total.high)
            return sums, sums.unfinished

        def finished() -> _Sums[Wide]:
            rest = _Sums(
                head.count, head.product.value(), head.term.value(), zero, head.slope, head.unfinished
            )
            rest = loop(plain, rest, LONGEST_PROGRESSION, _STRIDE)
            total = head.total.plus_smaller(rest.total)
            return _Sums(
                rest.count, Wide.of(rest.product), Wide.of(rest.term), total, rest.slope, rest.unfinished
            )

        return when(head.unfinished, finished, head)


@subroutine
def series_tail(mixture: CountMixture, start: SeriesStart, upper: Mask) -> DirectTail:
    """Sum a tail. Each side is compiled by itself, so that no step has to choose between the recurrences."""
    lower = when(~upper, lambda: _one_side(mixture, start, Mask.of(False)), DirectTail.nothing(upper))
    return when(upper, lambda: _one_side(mixture, start, Mask.of(True)), lower)


def _one_side(mixture: CountMixture, start: SeriesStart, upper: Mask) -> DirectTail:
    recurrence = _Recurrence(mixture, start)
    first_step, sums = mixture.steps.mass(recurrence.shape), recurrence.sum(upper)
    seed_shape = recurrence.shape.plus(where(upper, 0, sums.count))
    shaped_step = first_step * Scaled.of(seed_shape)  # the seed's slope, for an upper tail
    unit = start.first * first_step
    summed = unit * Scaled.of(sums.total)
    seed_unit = shaped_step * where(upper, start.total, start.first * Scaled.of(sums.term))
    beside = (summed.factor.high / seed_unit.factor.high).ldexp(summed.power - seed_unit.power)
    seed = tail_over_slope(seed_shape, mixture.steps, upper, shaped_step, upper, beside)
    slope = unit * Scaled.of(sums.slope).ldexp(recurrence.slope_power)
    return DirectTail(summed + seed_unit * seed, upper, slope)


@subroutine
def slope_sum(mixture: CountMixture, start: SeriesStart) -> Scaled:
    """Return the slope, divided by the first weight and the first step."""
    recurrence = _Recurrence(mixture, start)

    def advance(count: Lanes, state: tuple[Wide, Wide]) -> tuple[tuple[Wide, Wide], Mask]:
        product, total = state
        weight_ratio, step_ratio = recurrence.ratios(count)
        product = product * (weight_ratio * step_ratio)
        term = product * recurrence.shape.plus(count + 1).exactly_times(recurrence.slope_unit)
        return (product, total.plus(term)), term.high > 2.0**-70 * total.high

    total = loop(advance, (Wide.of(1), recurrence.first_slope), LONGEST_PROGRESSION)[1]
    return Scaled.of(total).ldexp(recurrence.slope_power)


def series_slope(mixture: CountMixture, start: SeriesStart) -> Scaled:
    return start.first * mixture.steps.mass(mixture.shape.plus(start.index)) * slope_sum(mixture, start)


def series_length(mean: Lanes, dispersion: Lanes) -> Lanes:
    """Estimate how many terms a tilted count with this mean and dispersion takes."""
    return mean + fma(9, (mean * (1 + dispersion)).sqrt(), fma(45, dispersion, 8))
