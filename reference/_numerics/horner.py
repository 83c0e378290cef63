"""Sums of positive terms whose ratio is a rational function of the index, in fixed-point integers.

This is the inner loop of every series, and Python's integers run it more than twice as fast as balls.
The rounding error is bounded in advance, as follows. The coefficients are not negative, so nothing cancels.

- Each coefficient is known to 2^−accuracy, and is cut to an integer on a scale at which the constant terms
  are at least 2^bits. Over n steps a numerator or denominator is thus within a relative
  η = 2^(1−accuracy) + (n+1)² 2^(1−bits) of its true value.
- Horner's accumulators are at least 1, or 2^bits in fixed point, so a floor division loses less than η too.
- A term of the result passes through at most n steps, with three such errors each. For 12nη < 1 the result
  is therefore within a relative (1−η)^(−3n) − 1 ≤ 4nη.
"""

from collections.abc import Callable, Iterator
from itertools import accumulate, count, islice, repeat
from typing import NamedTuple, cast

from flint import arb, fmpz

from tailproof.reference._context import check_time
from tailproof.reference._numerics.balls import ONE, PLUS_MINUS_ONE, bit_size, power_of_two
from tailproof.reference._numerics.effort import TooCostly

_STEPS_BETWEEN_TIME_CHECKS = 512
_MAX_SPREAD_BITS = 4_000_000


class Ratio(NamedTuple):
    """This is term(i + 1) / term(i), as coefficients of 1, i and perhaps i².

    The constant terms are positive.
    """

    numerator: tuple[arb, ...]
    denominator: tuple[arb, ...]

    def times(self, other: "Ratio") -> "Ratio":
        """Return the product of two ratios of degree one."""
        return Ratio(_product(self.numerator, other.numerator), _product(self.denominator, other.denominator))


def _product(left: tuple[arb, ...], right: tuple[arb, ...]) -> tuple[arb, ...]:
    return left[0] * right[0], left[0] * right[1] + left[1] * right[0], left[1] * right[1]


def ratio_sum(ratio: Ratio, steps: int, bits: int) -> arb:
    """Return Σ term(i) / term(0) over i = 0, …, steps."""
    if steps == 0:
        return ONE
    fixed = _FixedPoint(steps, bits, descending=True)
    total = one = fixed.one
    for chunk in fixed.chunks(zip(*fixed.sequences(ratio), strict=False)):
        for numerator, denominator in chunk:
            total = total * numerator // denominator + one
    return fixed.enclose(total)


def nested_sums(inner: Ratio, outer: Ratio, steps: int, bits: int, from_start: bool) -> tuple[arb, arb]:
    """Return Σ v(k) and Σ u(i) v(k) over 0 ≤ i, k ≤ steps, where `inner` is the ratio of v and `outer` that
    of u.

    With `from_start` the pairs are those with k ≥ i, and u(0) = v(0) = 1. Otherwise they are those with
    k ≤ i, and u(steps) = v(steps) = 1.
    """
    if steps == 0:
        return ONE, ONE
    fixed = _FixedPoint(steps, bits, descending=from_start)
    sequences = (*fixed.sequences(inner), *fixed.sequences(inner.times(outer)))
    single = double = one = fixed.one
    for chunk in fixed.chunks(zip(*sequences, strict=False)):
        for numerator, denominator, pair_numerator, pair_denominator in chunk:
            single = single * numerator // denominator + one
            double = double * pair_numerator // pair_denominator + single
    return fixed.enclose(single), fixed.enclose(double)


class _FixedPoint:
    """Horner's rule runs against the series: from the last index, or from the first on inverse ratios."""

    def __init__(self, steps: int, goal_bits: int, descending: bool) -> None:
        self.steps, self.descending = steps, descending
        self.bits = self.accuracy = goal_bits + 3 * (steps + 1).bit_length() + 6
        # GMP's integers have the same operators, and overtake Python's as the numbers get long.
        self.integer = cast(Callable[[int | fmpz], int], fmpz if self.bits > 500 else int)
        self.one = self.integer(1) << self.bits

    def sequences(self, ratio: Ratio) -> tuple[Iterator[int], Iterator[int]]:
        """Return the multipliers and the divisors of the steps, in the order of use."""
        sizes = bit_size(ratio.numerator[0]), bit_size(ratio.denominator[0])
        usable = ratio.numerator[0] > 0 and ratio.denominator[0] > 0
        if not usable or abs(sizes[0] - sizes[1]) > _MAX_SPREAD_BITS:
            raise TooCostly("the terms of the series differ too much in size")
        scale = self.bits + 3 - min(sizes)  # a positive ball's midpoint exceeds 2^(size − 3)
        numerators, denominators = (self._values(polynomial, scale) for polynomial in ratio)
        return (numerators, denominators) if self.descending else (denominators, numerators)

    def _values(self, polynomial: tuple[arb, ...], scale: int) -> Iterator[int]:
        """Evaluate the polynomial at successive indices, by exact finite differences."""
        integers = [0, 0, 0]
        for degree, coefficient in enumerate(polynomial):
            self.accuracy = min(self.accuracy, coefficient.rel_accuracy_bits())
            mantissa, exponent = coefficient.mid().man_exp()
            shift = int(exponent) + scale
            integer = self.integer(mantissa)
            integers[degree] = integer << shift if shift >= 0 else integer >> -shift
        constant, linear, quadratic = integers
        first, step = (self.steps - 1, -1) if self.descending else (0, 1)
        value = constant + first * (linear + first * quadratic)
        difference = step * (linear + 2 * first * quadratic) + quadratic
        if quadratic:
            return accumulate(count(difference, 2 * quadratic), initial=value)
        return count(value, difference) if difference else repeat(value)

    def chunks(self, rows: Iterator[tuple[int, ...]]) -> Iterator[Iterator[tuple[int, ...]]]:
        for done in range(0, self.steps, _STEPS_BETWEEN_TIME_CHECKS):
            check_time()
            yield islice(rows, min(_STEPS_BETWEEN_TIME_CHECKS, self.steps - done))

    def enclose(self, total: int) -> arb:
        steps_bits = (self.steps + 1).bit_length()
        eta_exponent = 2 + max(-self.accuracy, 2 * steps_bits - self.bits)
        error_exponent = 2 + steps_bits + eta_exponent  # 4nη < 2^error_exponent
        if error_exponent > -2:
            return arb.nan()
        return arb((total, -self.bits)) * (1 + PLUS_MINUS_ONE * power_of_two(error_exponent))
