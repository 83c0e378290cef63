"""Fourier inversion through the saddle point, for counts that are close to normal. Its cost does not grow.

With ψ(u) = shape·u + κ_J(u) + κ_K(−u), the tail on the saddle's side is ±(1/2πi) ∫ exp ψ(u)/(e^u − 1) du
along u = log v + iθ. The midpoint rule with step 2π/L returns that tail, plus the tails at L, 2L, … to either
side with alternating signs and geometric weights. L is long enough to make these vanish, unless they reach
across the mean and are 1; those add up to 1/(1 + v^±L). So the pole at u = 0 costs nothing, however near it
is.

Only ψ(log v) needs double-double. The rest of the exponent is formed without its linear term, which is zero.
"""

import math

from tailproof.algorithms.fast._mixtures.counts import Count, PoissonCount, log_of_ratio
from tailproof.algorithms.fast._mixtures.mixture import (
    CountMixture,
    Saddle,
    deviation,
    log_of_tilt,
    precise_saddle,
)
from tailproof.algorithms.fast._simd.elementary import TWO_PI, log, log1p, plain_exp
from tailproof.algorithms.fast._simd.flow import loop, subroutine, when, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask, fma, polynomial
from tailproof.algorithms.fast._simd.scaled import Scaled, exp
from tailproof.algorithms.fast._simd.wide import Wide
from tailproof.algorithms.fast._tail import DirectTail

# A negative binomial's transform falls only as θ^−size, so a smaller size would take too many nodes.
LEAST_SIZE = 20
_DEPTH = 41  # what is left out is below exp(−41)


class _Angle:
    """The sine and versine of an angle θ, and θ − sin θ, for |θ| up to about π/2."""

    def __init__(self, theta: Lanes) -> None:
        self.theta, square = theta, theta * theta
        self.bend = polynomial(square, [(-1) ** k / math.factorial(2 * k + 2) for k in range(10)])
        self.versine = square * self.bend  # 1 − cos θ
        lag = square * polynomial(square, [(-1) ** k / math.factorial(2 * k + 3) for k in range(10)])
        self.lag, self.sine = theta * lag, fma(-theta, lag, theta)  # θ − sin θ, and sin θ


def _arctangent_lag(w: Lanes) -> Lanes:
    """Return w − arctan w, as w t² + 2(t − arctan t) with t the tangent of half the angle."""
    half = w / (1 + fma(w, w, 1).sqrt())
    quarter = half / (1 + fma(half, half, 1).sqrt())
    square = quarter * quarter
    series = quarter * polynomial(square, [(-1) ** k / (2 * k + 3) for k in range(10)])
    return fma(w * half, half, 2 * square * fma(2, series, half))


def _transform(count: Count, mean: Lanes, angle: _Angle) -> tuple[Lanes, Lanes]:
    """Return the real and imaginary parts of −log E exp(iθ(count − mean)), for the tilted count."""
    if isinstance(count, PoissonCount):
        return mean * angle.versine, mean * angle.lag
    size, dispersion = count.size.high, count.dispersion(mean)
    reach = dispersion * angle.theta
    swell = reach * angle.theta * angle.bend
    decay = 0.5 * size * log1p(Wide.of(2 * reach * (reach + angle.theta) * angle.bend)).high
    shrink = 1 / (1 + swell)
    drift = fma(mean * angle.theta, swell, mean * angle.lag) * shrink
    return decay, fma(size, _arctangent_lag(dispersion * angle.sine * shrink), drift)


def _peak(mixture: CountMixture, at: Saddle[Wide], log_tilt: Wide, slight: Mask) -> Wide:
    """Return ψ(log v), the logarithm of Chernoff's bound."""
    steps, fall = mixture.steps, at.tilt_excess / at.tilt
    if isinstance(steps, PoissonCount):
        of_steps = steps.lead * fall
    else:
        difference = log(at.clearance) - log_tilt - steps.scaled_rest.log()
        of_steps = steps.size * log_of_ratio(
            Mask.of(True), lambda: fall * steps.limit / steps.rest, difference
        )

    def cumulant_terms(count: Count, mean: Wide, u: Wide) -> Wide:
        dispersion = Wide.of(0) if isinstance(count, PoissonCount) else mean / count.size
        return mean * u * (u * (dispersion + 1)) * (u * (dispersion * 2 + 1) / 6 - 0.5)

    def by_taylor() -> Wide:
        """Expand ψ from ψ(0) = 0 in the tilted cumulants. The direct sum cancels at parameters of 1e25."""
        of_weights = cumulant_terms(mixture.weights, at.weights_mean, log_tilt)
        return of_weights + cumulant_terms(steps, at.steps_mean, -log_tilt)

    direct = mixture.shape * log_tilt + mixture.weights.log_generating(at.tilt_excess) - of_steps
    return when(slight, by_taylor, direct)


@subroutine
def contour_tail(mixture: CountMixture) -> DirectTail:
    weights, steps, at = mixture.weights, mixture.steps, precise_saddle(mixture)
    weights_mean, steps_mean = at.weights_mean.value(), at.steps_mean.value()
    dispersion = steps.dispersion(steps_mean)  # never less than that of the weights
    widest = deviation(steps, steps_mean)
    narrower = deviation(weights, weights_mean) / widest
    period = math.sqrt(2 * _DEPTH) * widest * fma(narrower, narrower, 1).sqrt()
    period = fma(_DEPTH, fma(0.75, dispersion, 0.4), period)
    spacing = 2 * math.pi / period
    # v·exp(iθ) − 1 is taken in this unit, in which its square can neither overflow nor underflow.
    unit = abs(at.tilt_excess.high).at_least(at.tilt.high * spacing).exponent()
    tilt, excess = at.tilt.value().ldexp(-unit), at.tilt_excess.value().ldexp(-unit)

    def node(count: Lanes, sums: tuple[Wide, Wide]) -> tuple[tuple[Wide, Wide], Mask]:
        angle = _Angle((count + 0.5) * spacing)
        weights_decay, weights_lag = _transform(weights, weights_mean, angle)
        steps_decay, steps_lag = _transform(steps, steps_mean, angle)
        decay, phase = weights_decay + steps_decay, steps_lag - weights_lag
        turns = (phase * (1 / math.pi)).round()
        turned = _Angle(fma(turns, -math.pi, phase))
        size = plain_exp(-decay) * fma(4, fma(-0.5, turns, (0.5 * turns).floor()), 1)
        real, imaginary = fma(-size, turned.versine, size), size * turned.sine

        def real_part_over(across: Lanes, up: Lanes) -> Lanes:
            return fma(real, across, imaginary * up) / fma(across, across, up * up)

        tail = real_part_over(fma(-tilt, angle.versine, excess), tilt * angle.sine)
        slope = real_part_over(1 - (1 + dispersion) * angle.versine, (1 + dispersion) * angle.sine)
        return (sums[0].plus(tail), sums[1].plus(slope)), decay < _DEPTH - 3

    tail, slope = loop(node, (Wide.of(0), Wide.of(0)), 200)
    log_tilt = log_of_tilt(at)
    slight = abs(log_tilt.high) * (1 + dispersion) < 1e-10
    exact_period = Wide.of(TWO_PI) / spacing
    scale = exp(_peak(mixture, at, log_tilt, slight)) * Scaled.of(2 / exact_period)
    upper = at.tilt_excess.high > 0
    side = where(upper, 1, -1)
    alias = exp(exact_period * log_tilt.exactly_times(-side))
    from_mean = abs((mixture.shape + weights.mean() - steps.mean()).high)
    across_mean = where(slight, abs(log_tilt.high) * period < 2 * _DEPTH, from_mean < period)
    pole = where(across_mean, alias / Scaled.of(alias.wide() + 1), Scaled.of(0))
    direct = scale * Scaled.of(tail.normalize().exactly_times(side)).ldexp(-unit) + pole
    return DirectTail(direct, upper, scale * Scaled.of(slope.normalize() * at.steps_mean))
