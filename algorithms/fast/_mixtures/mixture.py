"""The form that all five families share, and its saddle point.

The lower tail is Σ P(J = j) G(shape + j), with G an incomplete gamma or beta function. The steps G(s) − G(s +
1) are the masses of a second count K, so it is much like P(K − J ≥ shape). Tilt J by v^j and K by v^−k until
their means differ by the shape: the terms that matter then lie about the tilted mean of J.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from tailproof.algorithms.fast._mixtures.counts import Count, PoissonCount, log_of_ratio
from tailproof.algorithms.fast._simd.elementary import log
from tailproof.algorithms.fast._simd.flow import when
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask
from tailproof.algorithms.fast._simd.wide import Wide

Number = TypeVar("Number", Lanes, Wide)


@dataclass(frozen=True)
class CountMixture:
    """A shape and two counts. Negative binomial weights have the size shape + steps.size, as for R²."""

    shape: Wide
    weights: Count  # J
    steps: Count  # K

    def is_above_mean(self) -> Mask:
        return self.steps.lead.high > (self.shape.high + self.weights.mean().high) * self.steps.rest.high


@dataclass(frozen=True)
class Saddle(Generic[Number]):
    tilt: Number  # v
    tilt_excess: Number  # v − 1
    clearance: Number  # v − steps.limit
    weights_mean: Number
    steps_mean: Number


def saddle(mixture: CountMixture, number: Callable[[Wide], Number]) -> Saddle[Number]:
    """Find the saddle point in the precision of `number`, from square·e² + linear·e = constant."""
    weights, steps = mixture.weights, mixture.steps
    shape, lead, limit, rest = map(number, (mixture.shape, steps.lead, steps.limit, steps.rest))
    if isinstance(weights, PoissonCount) or isinstance(steps, PoissonCount):
        square, room = number(weights.lead), None
        linear, constant = shape + square * limit, lead
    else:
        square = number(weights.limit) * number(steps.size)
        room = number(weights.rest) + number(weights.limit) * rest
        linear, constant = shape + square * limit * 2, lead * room
    # The roots are taken in a unit in which no square overflows or underflows. Mostly 1 will do.
    moderate = (linear.high > 1e-50) & (linear.high + square.high + constant.high < 1e50)
    power = when(
        ~moderate,
        lambda: linear.high.at_least(square.high.sqrt() * constant.high.sqrt()).exponent().at_most(1000),
        Lanes.of(0),
    )
    unit = (-power).power_of_two()
    half, product = linear * (0.5 * unit), (square * unit) * (constant * unit)
    divisor = (half + (half * half + product).sqrt()) * power.power_of_two()
    clearance = constant / divisor
    tilt = limit + clearance
    excess = (constant - rest * (linear + square * rest)) / (divisor + square * rest)
    if room is None:
        return Saddle(tilt, excess, clearance, square * tilt, divisor)
    steps_mean = divisor / room
    weights_mean = number(weights.lead) * tilt * (steps_mean / (shape + square * tilt))
    return Saddle(tilt, excess, clearance, weights_mean, steps_mean)


def rough_saddle(mixture: CountMixture) -> Saddle[Lanes]:
    return saddle(mixture, lambda wide: wide.high)


def precise_saddle(mixture: CountMixture) -> Saddle[Wide]:
    return saddle(mixture, Wide.normalize)


def log_of_tilt(at: Saddle[Wide]) -> Wide:
    return log_of_ratio(Mask.of(True), lambda: at.tilt_excess, log(at.tilt))


def deviation(count: Count, mean: Lanes) -> Lanes:
    """Return the standard deviation of the count that is tilted to have this mean."""
    return mean.sqrt() * (1 + count.dispersion(mean)).sqrt()
