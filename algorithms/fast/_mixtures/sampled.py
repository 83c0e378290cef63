"""The mixture summed over a sample of its terms, for a count J that is too wide to step through.

The terms are an analytic function of j. If they form a bell far from 0, their sum is their integral, and so
is a trapezoid rule with a step of two thirds of the bell's width: some thirty terms, at any size.

Negative binomial weights of small size reach down to 0, where a sum is no integral. There the nodes are j(t)
= t + exp(s − exp(−s)), with s linear in t = 0, 1, …. They are the whole numbers at first, so the rule has the
sum's own end correction, and later they are evenly spaced in log j.

A bell that is narrower than 1e-11 of its place has nodes too close to tell apart. It needs only one: under
the tilt, G hardly changes across it.
"""

import math

from tailproof.algorithms.fast._mixtures.counts import PoissonCount
from tailproof.algorithms.fast._mixtures.incomplete import tail_over_slope
from tailproof.algorithms.fast._mixtures.mixture import CountMixture, deviation, log_of_tilt, precise_saddle
from tailproof.algorithms.fast._simd.flow import loop, subroutine, when, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask, fma
from tailproof.algorithms.fast._simd.scaled import Scaled, exp
from tailproof.algorithms.fast._simd.wide import Wide
from tailproof.algorithms.fast._tail import DirectTail


def log_gamma_spacing(shape: Lanes) -> Lanes:
    """Return the step in u at which the trapezoid rule for exp(shape·u − e^u) errs by exp(−41)."""
    return 4 * math.pi / fma(330, shape, fma(420, shape.sqrt(), 2500)).sqrt()


def _stretched_node(count: Lanes, spacing: Lanes) -> tuple[Wide, Wide]:
    """Return the node j(t) and its derivative j′(t)."""
    s = Wide.of(spacing) * count - 3.9
    onset = exp(-s).wide()
    growth = where(count > 0, exp(s - onset).wide(), Wide.of(0))  # beside a tiny shape, even 1e-23 is not 0
    return growth + count, growth * (onset + 1) * spacing + 1


@subroutine
def sampled_tail(mixture: CountMixture, upper: Mask | None) -> DirectTail:
    """Sum a tail and its slope over the sample, or only the slope if `upper` is None."""
    weights, steps, at = mixture.weights, mixture.steps, precise_saddle(mixture)
    centre = at.weights_mean
    if upper is not None:
        centre = where(upper & (at.tilt_excess.high < 0), weights.mean(), centre)
    spread = deviation(weights, centre.high)
    narrower = spread / deviation(steps, centre.high + mixture.shape.high)
    width = spread / fma(narrower, narrower, 1).sqrt()
    # A density is summed to more bits, for the sake of its logarithm, and negative binomials are more skewed.
    spacing = width * (0.67 if upper is not None and isinstance(weights, PoissonCount) else 0.6)
    first = centre - 9.5 * spread
    relative = centre.high / width
    log_spacing = (0.9 * log_gamma_spacing(relative * relative + 1)).at_most(0.17)

    sharp = spread < 1e-11 * at.weights_mean.high

    def whole_weight() -> Scaled:
        return exp(weights.log_generating(at.tilt_excess) - at.weights_mean * log_of_tilt(at))

    def node(count: Lanes, sums: tuple[Scaled, Scaled]) -> tuple[tuple[Scaled, Scaled], Mask]:
        index, stride = where(sharp, at.weights_mean, first + Wide.of(spacing) * count), Wide.of(spacing)
        rising = count < 14
        if not isinstance(weights, PoissonCount):
            near_zero = centre.high < 12 * spread
            index, stride = when(near_zero, lambda: _stretched_node(count, log_spacing), (index, stride))
            rising = where(near_zero, index.high < centre.high + spread, rising)
        weight, shape = (
            when(sharp, whole_weight, weights.mass(index) * Scaled.of(stride)),
            mixture.shape + index,
        )
        slope = steps.mass(shape) * Scaled.of(shape)
        term = weight * (
            slope
            if upper is None
            else slope * tail_over_slope(shape, steps, upper, slope, Mask.of(True), Lanes.of(0))
        )
        total = sums[0] + term
        return (total, sums[1] + weight * slope), ~sharp & (rising | ((term / total).value() > 2.0**-62))

    limit = 64 if isinstance(weights, PoissonCount) else 4000
    total, slope = loop(node, (Scaled.of(0), Scaled.of(0)), limit)
    return DirectTail(total, Mask.of(False) if upper is None else upper, slope)
