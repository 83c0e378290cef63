"""The series route: sum a mixture over a window of indices, in the direction that only adds.

The window lies around the largest term, which is the mode of the weights *tilted* to the saddle point.
One incomplete function seeds it, at the end where it is smallest; P(s) − P(s + 1) = steps.mass(s) does the
rest. The cost grows as the square root of the parameters.
"""

import math

from flint import arb, ctx

from tailproof.reference._law import Effort, PrecisionLost, TooCostly
from tailproof.reference._laws.mixture.form import Builder, Mixture, Tilted, locate
from tailproof.reference._numerics.balls import LOG2, ONE, ZERO, geometric_sum, up_to
from tailproof.reference._numerics.horner import Ratio, nested_sums, ratio_sum
from tailproof.reference._numerics.incomplete import plan_seed
from tailproof.reference._numerics.planning import Rate, affordable, negligible


class Window:
    """A window holds the indices offset + first, …, offset + last. The offset is ½ for the odd half of nct,
    else 0.

    The sums and their remainders hold for any 0 ≤ first ≤ last, and for nothing else. The ends come from an
    iteration in doubles, which proves nothing, so this is checked.
    """

    def __init__(self, first: int, last: int, offset: arb = ZERO) -> None:
        if not 0 <= first <= last:
            raise TooCostly("not certified: no window of terms was found for the series")
        self.first, self.last, self.offset = first, last, offset


def small_tail(build: Builder, tilted: Tilted, effort: Effort, offset: arb = ZERO, lost_bits: int = 0) -> arb:
    """Return the tail on the saddle point's side, with `lost_bits` to spare for the caller."""
    mixture, upper, bits = tilted.mixture, tilted.upper_is_small, effort.bits + lost_bits + 6
    window = choose_window(tilted, effort, bits, offset)
    seed_index = offset + (window.first if upper else window.last + 1) if not mixture.is_central else ZERO
    depth = -float(mixture.exponent(tilted.tilt))
    if math.isnan(depth):  # the saddle point is within rounding of a branch point
        raise PrecisionLost
    seed = plan_seed(mixture.steps, mixture.shape + seed_index, upper, bits, depth)
    affordable(2 * (window.last - window.first) + seed.terms, effort, ctx.prec + seed.lost_bits)
    if seed.lost_bits > 8:
        mixture = locate(build, effort, lost_bits + seed.lost_bits).mixture
    start = seed.evaluate(mixture.steps, mixture.shape + seed_index, bits)
    return start if mixture.is_central else sum_tail(Tilted(mixture, tilted.tilt), window, start, bits)


def sum_tail(tilted: Tilted, window: Window, seed: arb, bits: int) -> arb:
    inside = (sum_upper if tilted.upper_is_small else sum_lower)(tilted.mixture, window, seed, bits)
    return inside + up_to(tail_outside(tilted, window))


def choose_window(tilted: Tilted, effort: Effort, bits: int, offset: arb) -> Window:
    weights, factor = tilted.mixture.weights, tilted.tilt.exp()
    if tilted.mixture.is_central or negligible((weights.lead + weights.limit) * factor, bits):
        return Window(0, 0, offset)
    rate = Rate(weights, factor)
    level = bits * LOG2 + math.log1p(min(abs(float(tilted.tilt)), 1) * math.sqrt(rate.mean))
    first, last = rate.reaches(level, above=False), rate.reaches(level, above=True)
    affordable(2 * abs(last - first), effort)  # which also declines an end that is infinite or NaN
    return Window(max(int(first) - 1, 0), int(last) + 1, offset)


def sum_lower(mixture: Mixture, window: Window, seed: arb, bits: int) -> arb:
    """Sum w(j) P(a + j) over the window, from seed = P(a + last + 1): P grows by a step as j falls."""
    shape, weights, steps = mixture
    first, last = window.offset + window.first, window.offset + window.last
    ratios = weights.ratios_from(first), steps.ratios_from(shape + first)
    single, double = nested_sums(*ratios, window.last - window.first, bits, from_start=False)
    return weights.mass(last) * (seed * single + steps.mass(shape + last) * double)


def sum_upper(mixture: Mixture, window: Window, seed: arb, bits: int) -> arb:
    """Sum w(j) Q(a + j) over the window, from seed = Q(a + first): Q grows by a step as j rises."""
    shape, weights, steps = mixture
    first = window.offset + window.first
    if window.last == window.first:
        return weights.mass(first) * seed
    ratios = weights.ratios_from(first + 1), steps.ratios_from(shape + first)
    single, double = nested_sums(*ratios, window.last - window.first - 1, bits, from_start=True)
    later = seed * single + steps.mass(shape + first) * double
    return weights.mass(first) * (seed + weights.ratio(first) * later)


def tail_outside(tilted: Tilted, window: Window) -> arb:
    """Bound the terms outside the window, for the tail on the side of the tilt u.

    By Chernoff's bound term j is at most exp(a·u + κ_steps(−u)) · w(j) e^(ju). Away from the window these
    tilted weights fall at least geometrically, because the ratio of the weights is monotone.
    """
    (shape, weights, steps), tilt = tilted
    common, factor = shape * tilt + steps.cumulant(-tilt), tilt.exp()

    def term_bound(index: arb) -> arb:
        return (common + index * tilt + weights.log_mass(index)).exp()

    above = window.offset + (window.last + 1)
    bound = geometric_sum(term_bound(above), factor * weights.largest_ratio_from(above))
    if window.first > 0:
        below = window.offset + (window.first - 1)
        bound += geometric_sum(term_bound(below), 1 / (factor * weights.least_ratio_up_to(below)))
    return bound


def slope(tilted: Tilted, effort: Effort, offset: arb = ZERO, lost_bits: int = 0) -> arb:
    """Return the derivative of the lower tail with respect to log y (gamma) or log(x/(1 − x)) (beta)."""
    bits = effort.bits + lost_bits + 6
    return sum_slope(tilted.mixture, choose_window(tilted, effort, bits, offset), bits)


def sum_slope(mixture: Mixture, window: Window, bits: int) -> arb:
    """Sum w(j) · (a + j) steps.mass(a + j), remainders included.

    A term's ratio is that of the weights times β/s + x at s = a + j. The second factor falls as j rises, so
    the ratio is bounded on either side of the window by its factors' extremes.
    """
    shape, weights, steps = mixture

    def term(index: arb) -> arb:
        return (shape + index) * (weights.log_mass(index) + steps.log_mass(shape + index)).exp()

    def step_ratio(index: arb) -> arb:
        return steps.lead / (shape + index) + steps.limit

    first = window.offset + window.first
    if mixture.is_central:
        return term(first)
    step_ratios = Ratio((steps.lead + steps.limit * (shape + first), steps.limit), (shape + first, ONE))
    inside = ratio_sum(weights.ratios_from(first).times(step_ratios), window.last - window.first, bits)
    above = window.offset + (window.last + 1)
    outside = geometric_sum(term(above), weights.largest_ratio_from(above) * step_ratio(above))
    if window.first > 0:
        below = first - 1
        outside += geometric_sum(term(below), 1 / (weights.least_ratio_up_to(below) * step_ratio(below)))
    return term(first) * inside + up_to(outside)
