"""The mixture summed from its first term, for a count J of modest size.

With weights w, steps t, and u_j = w_j t_j, both tails are sums of positive terms from one recurrence:

    upper = (1 − G(shape)) Σ w + Σ g_j,                          g_(j+1) = (g_j + u_j) w_(j+1)/w_j,
    lower = Σ_(j<n) (g_j + u_j) + g_n G(shape + n)/t_n,          g_(j+1) = (g_j + u_j) t_(j+1)/t_j,

from g_0 = 0, up to an n at which u_n is negligible. The slope is Σ (shape + j) u_j. In plain doubles a
hundred steps would lose ten ulps, so the recurrences are compensated until their terms are small.
"""

from dataclasses import dataclass

from tailproof.algorithms.fast._flow import loop, subroutine, where
from tailproof.algorithms.fast._incomplete import tail_over_slope
from tailproof.algorithms.fast._lanes import Lanes, Mask, fma
from tailproof.algorithms.fast._mixture import Mixture
from tailproof.algorithms.fast._scaled import Scaled, Tail
from tailproof.algorithms.fast._wide import LONGEST_PROGRESSION, Progression, Wide

_STRIDE = 4


@dataclass(frozen=True)
class Start:
    """The weights run over index, index + 1, …, from the weight `first`, and add up to `total`."""

    index: Lanes
    first: Scaled
    total: Scaled

    @staticmethod
    def at_zero(mixture: Mixture) -> "Start":
        return Start(Lanes.of(0), mixture.weights.first_mass(), Scaled.of(1))


class _Ratios:
    def __init__(self, mixture: Mixture, start: Start) -> None:
        weights, steps = mixture.weights, mixture.steps
        self.shape, self._next_index = mixture.shape.plus(start.index), start.index + 1
        self._weight_tops = Progression(weights.lead.plus(weights.limit * start.index), weights.limit)
        self._step_tops = Progression(steps.lead.plus(steps.limit * self.shape), steps.limit)
        self._step_bottoms = Progression(self.shape.plus(1), 1)
        # The slope is summed in units of 2^slope_power, or a vast shape would make it overflow.
        self.slope_power = where(self.shape.high > 2.0**200, 600, 0)
        self.slope_unit = (-self.slope_power).power_of_two()

    def at(self, count: Lanes) -> tuple[Wide, Wide]:
        """Of the next weight to this one, and of the next step to this one."""
        weights = self._weight_tops.at(count) / (self._next_index + count)
        return weights, self._step_tops.at(count) / self._step_bottoms.at(count)


@dataclass(frozen=True)
class _Sums:
    """Relative to the first weight and the first step."""

    count: Lanes
    step: Wide  # t
    product: Wide  # u
    term: Wide  # g
    total: Wide
    slope: Lanes


@subroutine
def series_tail(mixture: Mixture, start: Start, upper: Mask) -> Tail:
    ratios = _Ratios(mixture, start)
    shape, first_slope = ratios.shape, ratios.shape.high * ratios.slope_unit

    def advance(count: Lanes, sums: _Sums) -> tuple[_Sums, Mask]:
        step, product, term, total, slope = sums.step, sums.product, sums.term, sums.total, sums.slope
        for offset in range(_STRIDE):
            weight_ratio, step_ratio = ratios.at(count + offset)
            joined = term.plus(product)
            term = joined * where(upper, weight_ratio, step_ratio)
            total = total.plus(where(upper, term, joined))
            step, product = step * step_ratio, product * (weight_ratio * step_ratio)
            latest = product.high * fma(count + (offset + 1), ratios.slope_unit, first_slope)
            slope = slope + latest
        more = (latest > 2.0**-60 * slope) | (upper & (term.high > 2.0**-60 * total.high))
        return _Sums(count + _STRIDE, step, product, term, total, slope), more

    one, zero = Wide.of(1), Wide.of(0)
    first_step = mixture.steps.mass(shape)
    sums = loop(advance, _Sums(Lanes.of(0), one, one, zero, zero, first_slope), LONGEST_PROGRESSION, _STRIDE)
    seed_shape = shape.plus(where(upper, 0, sums.count))
    scaled_shape = Scaled.of(seed_shape)
    seed_slope = first_step * scaled_shape * Scaled.of(where(upper, one, sums.step))
    seed = tail_over_slope(seed_shape, mixture.steps, upper, seed_slope)
    unit = start.first * first_step
    seed_weight = where(upper, start.total * seed_slope, unit * Scaled.of(sums.term) * scaled_shape)
    slope = unit * Scaled.of(sums.slope).ldexp(ratios.slope_power)
    return Tail(unit * Scaled.of(sums.total) + seed_weight * seed, upper, slope)


@subroutine
def series_slope(mixture: Mixture, start: Start) -> Scaled:
    ratios = _Ratios(mixture, start)

    def advance(count: Lanes, state: tuple[Wide, Wide]) -> tuple[tuple[Wide, Wide], Mask]:
        product, total = state
        weight_ratio, step_ratio = ratios.at(count)
        product = product * (weight_ratio * step_ratio)
        term = product * ratios.shape.plus(count + 1).exactly_times(ratios.slope_unit)
        return (product, total.plus(term)), term.high > 2.0**-70 * total.high

    total = loop(advance, (Wide.of(1), ratios.shape.exactly_times(ratios.slope_unit)), LONGEST_PROGRESSION)[1]
    return start.first * mixture.steps.mass(ratios.shape) * Scaled.of(total).ldexp(ratios.slope_power)


def series_length(mean: Lanes, dispersion: Lanes) -> Lanes:
    """About how many terms a tilted count with this mean and dispersion takes."""
    return mean + fma(9, (mean * (1 + dispersion)).sqrt(), fma(45, dispersion, 8))
