"""The series route's short cut for everyday sizes: sum from the first index, to an absolute accuracy.

Away from the far tails that accuracy is enough, and it needs no saddle point, window or plan, which would
cost more than the sum. The caller falls back on _mixture_series if the ball turns out too wide.

Masses run forward in fixed point, t(k + 1) = ⌊t(k)·r(k)⌋ from t(0) = 2^B, with ratios r good to 2^−B. As the
ratio is monotone with a limit below 1, the true terms τ rise and then fall, so τ(k)/τ(i) ≤ 1 + τ(k)/τ(0) for
i ≤ k. The floors and the ratios thus put t(k) within 2k(1 + 2τ(k) 2^−B) of τ(k), and n terms within
6n² 2^−B Στ in all. Scaled to masses, whose sum is at most 1, that is an absolute error of 6n² 2^−B.
"""

import itertools
import math
from collections.abc import Callable
from operator import mul
from typing import NamedTuple

from flint import arb

from tailproof.reference._law import INTEGRAL, SERIES, Effort
from tailproof.reference._laws.mixture.form import Mixture
from tailproof.reference._numerics.balls import (
    LOG2,
    PLUS_MINUS_ONE,
    ZERO,
    bit_size,
    fixed_point,
    power_of_two,
)
from tailproof.reference._numerics.counts import Count, NegativeBinomial

_LENGTH_BITS = 10
_MOST_TERMS = 2**_LENGTH_BITS
_MOST_BITS = 400  # beyond that, planning is cheap beside the sum

# Bits beyond the goal, which let tails down to about 1e-4 keep their relative accuracy.
_SPARE_BITS = 18


class Masses(NamedTuple):
    """These are masses in fixed point.

    Σ |unit·terms[k] − mass(start + k)| ≤ error·2^−bits, where terms past the end count as 0.
    """

    terms: list[int]
    unit: arb
    error: int


def attempt(tail: Callable[[int], arb | None], effort: Effort) -> arb | None:
    """Return the tail, computed to an absolute accuracy of so many bits, if that meets the relative goal."""
    if effort.route == INTEGRAL or effort.bits > _MOST_BITS:
        return None
    effort.work_at(_SPARE_BITS + 3 * _LENGTH_BITS)  # for the coefficients of `masses`
    value = tail(effort.bits + _SPARE_BITS)
    if value is None or not value.is_finite() or value.rel_accuracy_bits() < effort.bits - 3:
        return None
    effort.used = SERIES
    return value


def masses(count: Count, start: arb, bits: int, length: int | None = None) -> Masses | None:
    """List the masses down to 2^−bits.

    With a `length`, later masses are neither listed nor counted as error.
    """
    term_bits = bits + 2 * _LENGTH_BITS + 3  # B, such that 6n² 2^−B < 2^−bits
    first_numerator, first_mass = count.lead + count.limit * start, count.mass(start)
    if not (first_numerator > 2**-12 and first_mass > 1e-300):
        return None
    # A numerator or denominator is at least 2^−12, and off by at most 2n units of 2^−scale.
    scale = term_bits + _LENGTH_BITS + 15
    numerator, rise = fixed_point(first_numerator, scale), fixed_point(count.limit, scale)
    denominator, one = fixed_point(start + 1, scale), 1 << scale
    if numerator is None or rise is None or denominator is None:
        return None
    # Most denominators are short binary fractions; shifting out their zeros gives the same floors sooner.
    zeros = min((denominator & -denominator).bit_length() - 1, scale)
    divisors = itertools.count(denominator >> zeros, one >> zeros)
    most = min(length or _MOST_TERMS, _MOST_TERMS)
    term, terms = 1 << term_bits, []
    least = 1 << term_bits - bits - bit_size(first_mass)  # a mass below 2^−bits
    for divisor in itertools.islice(divisors, most):
        if term < least and numerator < divisor << zeros:
            # This mass is below 2·2^−bits, rounding included, and a geometric series bounds the rest.
            gap = min(one - (numerator << scale - zeros) // divisor, one - rise) - (one >> 20)  # ≤ 1 − ratio
            error = 2 + 2 * one // gap if gap > 0 else None
            break
        terms.append(term)
        term = (term * numerator >> zeros) // divisor
        numerator += rise
    else:
        error = 1 if length == most else None
    return None if error is None else Masses(terms, first_mass * power_of_two(-term_bits), error)


def lower_tail(mixture: Mixture, bits: int, offset: arb = ZERO) -> arb | None:
    """Sum w(j) P(a + j) over j = offset, offset + 1, … to about 2^−bits.

    Return None if that is not cheap this way.
    """
    shape, weights, steps = mixture
    shape += offset
    weights_length = _length(float(weights.lead), float(weights.limit), 0.0, bits)
    direct, mirrored = _length(float(steps.lead), float(steps.limit), float(shape), bits), math.inf
    if isinstance(steps, NegativeBinomial) and shape > 0:
        limit = float(steps.complement)
        mirrored = weights_length + _length(float(shape) * limit, limit, float(steps.size), bits)
    if max(weights_length, min(direct, mirrored)) > _MOST_TERMS:
        return None
    mixing = Masses([1], arb(1), 0) if mixture.is_central else masses(weights, offset, bits)
    if mixing is None:
        return None
    if isinstance(steps, NegativeBinomial) and mirrored < direct:  # P(a) = 1 − I_(1−x)(b, a)
        stepping = masses(steps, shape, bits, len(mixing.terms))
        summed = masses(steps.mirror(shape), steps.size, bits)
    else:
        stepping = summed = masses(steps, shape, bits)
    if stepping is None or summed is None:
        return None
    seed = summed.unit * sum(summed.terms)
    seed = seed if summed is stepping else 1 - seed
    # P(a + j) = seed − (the first j steps)
    first_steps = itertools.accumulate(itertools.chain(stepping.terms, itertools.repeat(0)), initial=0)
    descents = sum(map(mul, mixing.terms, first_steps))
    total: arb = mixing.unit * (seed * sum(mixing.terms) - stepping.unit * descents)
    return total + sum_error(mixing.error, summed.error + stepping.error, bits)


def sum_error(in_weights: int, in_functions: int, bits: int) -> arb:
    """Bound the error of the sum. Each P is at most 1, and the computed weights add up to less than 2."""
    return PLUS_MINUS_ONE * arb((in_weights + 2 * in_functions, -bits))


def _length(lead: float, limit: float, start: float, bits: int) -> float:
    """Count roughly the terms from `start` that matter."""
    if not (limit < 0.999 and start < 1e6):
        return math.inf
    nats, mean = bits * LOG2, lead / (1 - limit)
    return max(mean - start, 0) + math.sqrt(2 * nats * mean / (1 - limit)) + nats * limit / (1 - limit)
