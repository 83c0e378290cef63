"""Regularized incomplete gamma and beta functions, by positive series with geometric remainders.

With K Poisson(y) or negative binomial(b, x), the lower function is P(a) = Σ mass(a + k) over k ≥ 0, which
is P(a, y) or I_x(a, b). Arb's own functions lose every bit at large parameters; these only get longer,
as √a. A series in the upper function Q = 1 − P is summed instead wherever that is shorter.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from flint import arb

from tailproof.reference._numerics.balls import LOG2, ZERO, geometric_sum, up_to
from tailproof.reference._numerics.counts import Count, NegativeBinomial
from tailproof.reference._numerics.horner import ratio_sum
from tailproof.reference._numerics.planning import Rate, negligible


def lower_series(count: Count, shape: arb, terms: int, bits: int) -> arb:
    """Return P(shape) from its first `terms` terms; a geometric series dominates the rest."""
    head = count.mass(shape) * ratio_sum(count.ratios_from(shape), terms - 1, bits) if terms else ZERO
    rest = shape + terms
    return head + up_to(geometric_sum(count.mass(rest), count.largest_ratio_from(rest)))


def upper_series(count: Count, shape: arb, terms: int, bits: int) -> arb:
    """Return Q(shape), from I_{1−x}(b, a) for the beta function and by recurrence for the gamma function."""
    if isinstance(count, NegativeBinomial):
        return lower_series(count.mirror(shape), count.size, terms, bits)
    start, y = shape - terms, count.lead
    head = count.mass(start) * ratio_sum(count.ratios_from(start), terms - 1, bits) if terms else ZERO
    if not start > 1.5:  # Arb is dependable at small shapes
        return head + y.gamma_upper(start, regularized=1)
    # Q(s) = mass(s − 1) + mass(s − 2) + … + Q(s₀) with s₀ ≤ 1, and Q(s₀) ≤ mass(s₀ − 1).
    # Each of these masses is less than s/y times the one before.
    return head + up_to(geometric_sum(count.mass(start - 1), start / y))


class Seed(NamedTuple):
    """This is the plan for one incomplete function."""

    series: Callable[[Count, arb, int, int], arb]
    terms: float
    complemented: bool
    lost_bits: int  # to the subtraction from 1

    def evaluate(self, count: Count, shape: arb, bits: int) -> arb:
        value = self.series(count, shape, int(self.terms), bits + self.lost_bits)
        return 1 - value if self.complemented else value


def plan_seed(count: Count, shape: arb, upper: bool, bits: int, depth: float) -> Seed:
    """Plan for `bits` relative to the function itself or to exp(−depth), whichever is larger."""
    if upper and shape.is_zero():
        return Seed(lambda *_: ZERO, 0, False, 0)
    rate, index, nats = Rate(count), min(float(shape), 1e300), bits * LOG2
    # One of P and Q is about exp(−small_depth), the other about 1.
    small_depth, upper_is_small = max(rate.at(index), 0.0), index < rate.mean
    depth = min(depth, small_depth) if upper == upper_is_small else 0.0
    spare = small_depth - depth if small_depth < 1e9 else 0.0

    def length(of_upper: bool) -> float:
        small = of_upper == upper_is_small
        decay = max(nats - spare, 0.0) if small else nats + depth
        if not of_upper:
            return _ascent(count, rate, shape, decay, depth + nats)
        if isinstance(count, NegativeBinomial):
            mirror = count.mirror(shape)
            return _ascent(mirror, Rate(mirror), count.size, decay, depth + nats)
        return _descent(rate, index, decay, depth + nats) if small and small_depth > nats else math.inf

    direct, opposite = length(upper), length(not upper) if shape > 0 else math.inf
    if depth < 1e6 and opposite * (1 + depth / bits) ** 2 < direct:
        return Seed(lower_series if upper else upper_series, opposite, True, int(depth / LOG2) + 1)
    return Seed(upper_series if upper else lower_series, direct, False, 0)


def _ascent(count: Count, rate: Rate, shape: arb, decay: float, level: float) -> float:
    """Count terms of the lower series until its remainder has fallen by exp(−decay), or to exp(−level)."""
    ratio = count.largest_ratio_from(shape)
    if negligible(ratio, int(min(decay, 1e9) / LOG2)):
        return 1
    shrink = -float(ratio.log())
    geometric = (decay - math.log(-math.expm1(-shrink))) / shrink if shrink > 0 else math.inf
    return max(min(geometric, rate.reaches(level, above=True) - min(float(shape), 1e300)), 0) + 2


def _descent(rate: Rate, index: float, decay: float, level: float) -> float:
    """Count the terms needed by the recurrence of the upper gamma function, which ends at a shape of at most
    1.
    """
    shrink = math.log(rate.mean) - math.log(max(index, 1e-300))
    by_rate = index - rate.reaches(level, above=False) if rate.mean < 1e13 else math.inf
    return min(max(math.ceil(index) - 1, 0), abs(by_rate) + 2, (decay + 20) / max(shrink, 1e-300) + 2)
