"""The mixture summed over a sample of its terms, for a count J that is too wide to step through.

The terms are an analytic function of j. If they form a bell far from 0, their sum is their integral, and so is
a trapezoid rule with a step of two thirds of the bell's width: some thirty terms, at any size.

Negative binomial weights of small size reach down to 0, where a sum is no integral. There the nodes are
j(t) = t + exp(s − exp(−s)), with s linear in t = 0, 1, …. They are the whole numbers at first, so the rule has the
sum's own end correction, and later they are evenly spaced in log j.
"""

import math

from tailproof.algorithms.fast._counts import Poisson
from tailproof.algorithms.fast._flow import loop, when, where
from tailproof.algorithms.fast._incomplete import tail_over_slope
from tailproof.algorithms.fast._lanes import Lanes, Mask, fma
from tailproof.algorithms.fast._mixture import Mixture, deviation, precise_saddle
from tailproof.algorithms.fast._scaled import Scaled, Tail, exp
from tailproof.algorithms.fast._wide import Wide


def log_gamma_spacing(shape: Lanes) -> Lanes:
    """The step in u at which the trapezoid rule gets exp(shape·u − e^u) right to about exp(−41)."""
    return 4 * math.pi / fma(330, shape, fma(420, shape.sqrt(), 2500)).sqrt()


def _stretched(count: Lanes, spacing: Lanes) -> tuple[Wide, Wide]:
    """j(t) and j′(t)."""
    s = Wide.of(spacing) * count - 3.9
    onset = exp(-s).wide()
    growth = exp(s - onset).wide()
    return growth + count, growth * (onset + 1) * spacing + 1


def sampled_tail(mixture: Mixture, upper: Mask | None) -> Tail:
    """Without a side, only the slope is summed."""
    weights, steps, at = mixture.weights, mixture.steps, precise_saddle(mixture)
    centre = at.weights_mean
    if upper is not None:
        centre = where(upper & (at.tilt_excess.high < 0), weights.mean(), centre)
    spread = deviation(weights, centre.high)
    narrower = spread / deviation(steps, centre.high + mixture.shape.high)
    width = spread / fma(narrower, narrower, 1).sqrt()
    spacing, first = width * (0.62 if upper is None else 0.67), centre - 9.5 * spread
    relative = centre.high / width
    log_spacing = (0.9 * log_gamma_spacing(relative * relative + 1)).at_most(0.17)

    def node(count: Lanes, sums: tuple[Scaled, Scaled]) -> tuple[tuple[Scaled, Scaled], Mask]:
        index, stride = first + Wide.of(spacing) * count, Wide.of(spacing)
        rising = count < 14
        if not isinstance(weights, Poisson):
            near_zero = centre.high < 12 * spread
            index, stride = when(near_zero, lambda: _stretched(count, log_spacing), (index, stride))
            rising = where(near_zero, index.high < centre.high + spread, rising)
        shape = mixture.shape + index
        step_slope = steps.mass(shape) * Scaled.of(shape)
        slope = term = weights.mass(index) * Scaled.of(stride) * step_slope
        if upper is not None:
            term = slope * tail_over_slope(shape, steps, upper, step_slope)
        total = sums[0] + term
        return (total, sums[1] + slope), rising | ((term / total).value() > 2.0**-62)

    limit = 64 if isinstance(weights, Poisson) else 4000
    total, slope = loop(node, (Scaled.of(0), Scaled.of(0)), limit)
    return Tail(total, Mask.of(False) if upper is None else upper, slope)
