"""The series route's short cut for moderate sizes: sum from the first index until the terms are negligible.

That needs no window and no bound below it, which would cost more than the sum. With w the weights and t(k)
the steps' mass at a + k, P(a + j) is the sum of the t(k) from k = j on, so the tails are

    lower = Σ t(k) · (w(0) + … + w(k)),        upper = Σ w(j) · (Q(a) + t(0) + … + t(j − 1)).

The caller falls back on series.py if the ball turns out too wide. The sums pause (staging.py) before Arb's
functions and before the loop.
"""

import math
from typing import NamedTuple

from flint import arb

from tailproof.reference._law import INTEGRAL, SERIES, Effort, Staged, TooCostly
from tailproof.reference._laws.mixture.form import Builder, Mixture
from tailproof.reference._numerics.balls import LOG2, ONE, ZERO
from tailproof.reference._numerics.counts import Count, NegativeBinomial
from tailproof.reference._numerics.horner import Ratio, endless_nested_sum, endless_sum
from tailproof.reference._numerics.incomplete import upper_series

_MOST_STEPS = 4000
_MOST_BITS = 970  # beyond them the loop is not compiled, and planning is cheap beside the sum
_SPARE_BITS = 12  # for Chernoff's bound, which overstates a tail, and for a slowly falling rest
_FREE_BITS = 36  # beyond the guard bits, and at 30 digits within the same machine words
_MOST_LOST_BITS = 84  # to a subtraction from 1
# The cost of Q(a), in steps.
_BETA_SEED, _GAMMA_SEED = 400, 1500


class Plan(NamedTuple):
    """Which tail to sum, and to how many bits."""

    mixture: Mixture
    upper: bool
    bits: int

    def tail(self, offset: arb = ZERO) -> Staged[arb]:
        """Return the sum over j = offset, offset + 1, …, or NaN if it declines."""
        try:
            return (yield from (upper_tail if self.upper else lower_tail)(self.mixture, self.bits, offset))
        except TooCostly:
            return arb.nan()


def plan(build: Builder, upper: bool, effort: Effort, lost_bits: int = 0) -> Plan | None:
    """Choose the cheaper sum that gives the wanted tail with `lost_bits` to spare, if either is short."""
    bits = effort.bits + lost_bits + _SPARE_BITS
    if effort.route == INTEGRAL or bits > _MOST_BITS:
        return None
    effort.work_at(lost_bits + _FREE_BITS)
    mixture = build()
    try:
        side, lost = _cheaper_sum(mixture, upper, bits)
    except (ArithmeticError, ValueError):  # the sizes are beyond the doubles
        return None
    if side is None:
        return None
    if lost > _FREE_BITS:
        effort.work_at(lost_bits + lost)
        mixture = build()
    return Plan(mixture, side, bits + lost)


def accepts(tail: arb, effort: Effort) -> bool:
    """Tell whether a tail from the short cut is tight enough, and if so record the route."""
    if not (tail.is_finite() and tail.rel_accuracy_bits() >= effort.bits - 3):
        return False
    effort.used = SERIES
    return True


def lower_tail(mixture: Mixture, bits: int, offset: arb = ZERO) -> Staged[arb]:
    shape, weights, steps = mixture
    shape += offset
    yield
    if mixture.is_central:
        return steps.mass(shape) * endless_sum(steps.ratios_from(shape), _MOST_STEPS, bits)
    first = (weights.log_mass(offset) + steps.log_mass(shape)).exp()
    yield
    return first * endless_nested_sum(
        weights.ratios_from(offset), steps.ratios_from(shape), ONE, _MOST_STEPS, bits
    )


def upper_tail(mixture: Mixture, bits: int, offset: arb = ZERO) -> Staged[arb]:
    """Return the upper tail, for a positive shape."""
    shape, weights, steps = mixture
    shape += offset
    yield
    step = steps.mass(shape)
    if mixture.is_central:
        return step * _seed_in_steps(steps, shape, step, bits)
    first = weights.mass(offset) * step
    yield
    seed = _seed_in_steps(steps, shape, step, bits)
    later = endless_nested_sum(
        steps.ratios_from(shape), weights.ratios_from(offset + 1), seed + 1, _MOST_STEPS, bits
    )
    return first * (seed + weights.ratio(offset) * later)


def _seed_in_steps(steps: Count, shape: arb, step: arb, bits: int) -> arb:
    """Return Q(shape) over the step at that shape."""
    if shape == ONE:  # Q(1) is the mass at 0
        return 1 / steps.lead
    if isinstance(steps, NegativeBinomial):  # the series of I_(1−x)(b, a) starts at a/b times that step
        mirrored = Ratio(((shape + steps.size) * steps.complement, steps.complement), (steps.size + 1, ONE))
        return shape / steps.size * endless_sum(mirrored, _MOST_STEPS, bits)
    a, y = float(shape), float(steps.lead)
    enough = (bits + 8) * LOG2 / math.log(y / a) + 2 if y > a else math.inf  # the terms fall by a/y or more
    return upper_series(steps, shape, int(min(math.ceil(a) - 1, enough, _MOST_STEPS)), bits) / step


def _cheaper_sum(mixture: Mixture, upper: bool, bits: int) -> tuple[bool | None, int]:
    """Estimate in doubles which sum is the cheaper, and the bits that it loses. None if neither is short."""
    a, weights, steps = float(mixture.shape), mixture.weights, mixture.steps
    alpha, rho, rho_rest = float(weights.lead), float(weights.limit), float(weights.complement)
    beta, x, x_rest = float(steps.lead), float(steps.limit), float(steps.complement)
    # This is the saddle point w of `Mixture.saddle_gap`, and the depth that Chernoff's bound gives there.
    quadratic, constant = max(alpha - a * rho, 0), beta * (rho_rest + rho * x_rest)
    linear = a + quadratic * x + beta * rho
    gap = 2 * constant / (linear + math.sqrt(linear * linear + 4 * quadratic * constant))
    w, excess = x + gap, gap - x_rest
    exponent = a * math.log(w) + (
        -alpha / rho * math.log1p(-excess * rho / rho_rest) if rho else alpha * excess
    )
    exponent += beta / x * math.log(w * x_rest / gap) if x else -beta * excess / w
    lost, peak = max(int(-exponent / LOG2), 0), alpha * w / (1 - rho * w)
    if upper != (excess > 0):  # the wanted tail is the larger one
        if lost > bits:
            return None, 0
        lost = 0
    best, least = None, math.inf
    if not upper or lost <= _MOST_LOST_BITS:
        length = _length(beta, x, x_rest, a, peak, bits + upper * lost)
        if length < _BETA_SEED:
            return False, upper * lost
        if length < _MOST_STEPS:
            best, least = False, length
    if a > 0 and (upper or lost <= _MOST_LOST_BITS) and (x or excess > 0):
        needed = bits + (not upper) * lost
        length = _length(alpha, rho, rho_rest, 0, peak, needed)
        seed = _length(a * x_rest, x_rest, x, beta / x, 0, needed) if x else 0
        if max(length, seed) < _MOST_STEPS and length + seed + (_BETA_SEED if x else _GAMMA_SEED) < least:
            best = True
    return best, 0 if best == upper else lost


def _length(lead: float, limit: float, complement: float, start: float, peak: float, bits: int) -> float:
    """Count the terms of a count from `start` that matter, generously, if none before `peak` is small."""
    middle, nats = max(lead / complement, peak), bits * LOG2
    fall = -1 / math.log(limit) if 0 < limit < 0.9 else limit / complement
    return max(middle - start, peak) + math.sqrt(2 * nats * middle / complement) + nats * fall
