"""Sums of positive terms whose ratio is a rational function of the index, with their rounding errors.

Each sum is the quotient of two rows of a recurrence (recurrence.py). The coefficients of the polynomials are
not negative, so nothing cancels, and the rounding error is bounded in advance. Let there be fewer than n
steps at the width F, and let 2^s exceed both n² and p(n)/p(0) for each polynomial p.

- A polynomial is cut to integers, on the scale at which p(n) has F bits. That lowers p(k) by less than
  1 + k + k². Since p(0) ≥ 2^(F−s−1) and p(k) ≥ 2^(F−1) k²/n², this is a share below 2^(s+3−F).
- A row's step rounds down by less than two units of a result of at least p(k)/4: a share below 2^(s+4−F).
- A polynomial is a product of at most two, whose coefficients are known to a share of 2^−accuracy.

Where p(n)/p(0) is vast, the step at k = 0 is taken apart, with p(0) as a polynomial of its own. The other
steps need only p(k) ≥ 2^(F−1) k²/n², so 2^s > n² is then enough.

With t the larger of 2^(s+4−F) and 2^−accuracy, a row's step thus errs by a factor between 1 − 4t and its
inverse. A part of a sum meets fewer than n such errors in its steps, two on its way into later rows, and one
each where a starting value and the quotient are cut. The divisor meets fewer than n. So for 16(n + 2)t ≤ 1,
the quotient is within a share of (1 − 4t)^−(2n+4) − 1 ≤ 16(n + 2)t.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from flint import arb

from tailproof.reference._context import check_time
from tailproof.reference._numerics.balls import ONE, ZERO, power_of_two
from tailproof.reference._numerics.effort import TooCostly
from tailproof.reference._numerics.recurrence import NO_GAP, Rows, advance, width_for

_MAX_SPREAD_BITS = 4_000_000
_MOST_EXTRA_WIDTH = 128  # for a small p(0)
_EXACT = 2**62  # as an accuracy
_LEAST_ACCURACY = 16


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
    polynomials = _midpoints(ratio.denominator), _midpoints(ratio.numerator)
    return _Run(polynomials, 1, steps, bits, descending=True).quotient(1)


def nested_sums(inner: Ratio, outer: Ratio, steps: int, bits: int, from_start: bool) -> tuple[arb, arb]:
    """Return Σ v(k) and Σ u(i) v(k) over 0 ≤ i, k ≤ steps. `inner` is the ratio of v and `outer` that of u.

    With `from_start` the pairs are those with k ≥ i, and u(0) = v(0) = 1. Otherwise they are those with
    k ≤ i, and u(steps) = v(steps) = 1. Horner's rule runs against the series: from the last index in the
    first case, and from the first index on inverse ratios in the second.
    """
    if steps == 0:
        return ONE, ONE
    (inner_top, inner_bottom), (top, bottom) = map(_midpoints, inner), map(_midpoints, outer)
    if not from_start:
        inner_top, inner_bottom, top, bottom = inner_bottom, inner_top, bottom, top
    polynomials = _times(inner_bottom, bottom), _times(inner_top, bottom), _times(inner_top, top)
    run = _Run(polynomials, 1, steps, bits, descending=from_start)
    return run.quotient(1), run.quotient(2)


def endless_sum(ratio: Ratio, most_steps: int, bits: int) -> arb:
    """Return Σ term(i) / term(0) over all i, for a ratio of degree one.

    It stops at a term below 2^−bits of the sum. If the ratio is at most τ from there on, the rest is below
    that term over 1 − τ.
    """
    top, bottom = map(_midpoints, ratio)
    run = _Run((bottom, top, bottom), 2, most_steps, bits, gap=bits)
    return run.with_rest(1 - _largest_ratio(top, bottom, run.taken))


def endless_nested_sum(inner: Ratio, outer: Ratio, start: arb, most_steps: int, bits: int) -> arb:
    """Return Σ u(i)·V(i) over all i, where V(i) = start + v(1) + … + v(i), u(0) = v(0) = 1 and start ≥ 1.

    From the last index n on, let the ratios of u and v be at most τ and ρ. As v(n) ≤ V(n), each V(n + i) is
    at most V(n)·(1 + ρ + … + ρ^i). So the rest is below the last term over (1 − τ)(1 − τρ).
    """
    inner_top, inner_bottom, top, bottom = map(_midpoints, inner + outer)
    common = _times(inner_bottom, bottom)
    polynomials = common, _times(inner_top, top), _times(inner_bottom, top), common
    run = _Run(polynomials, 2, most_steps, bits, gap=bits, start=start)
    tau, rho = _largest_ratio(top, bottom, run.taken), _largest_ratio(inner_top, inner_bottom, run.taken)
    return run.with_rest((1 - tau) * (1 - tau * rho) if tau < 1 else 0)


# A polynomial is (c₀, c₁, c₂, exponent, accuracy), for (c₀ + c₁k + c₂k²)·2^exponent.
_Polynomial = tuple[int, int, int, int, int]
_UNKNOWN: _Polynomial = 1, 1, 0, 0, 0  # with no accuracy, so that any sum comes out as NaN


def _midpoints(coefficients: tuple[arb, ...]) -> _Polynomial:
    """Return the polynomial of the coefficients' midpoints, exactly."""
    constant, exponent, accuracy = _midpoint(coefficients[0])
    if constant <= 0 or accuracy <= 0:
        raise TooCostly("the terms of the series differ too much in size")
    integers = [constant, 0, 0]
    for degree in range(1, len(coefficients)):
        if coefficients[degree] is not ZERO:
            mantissa, shift, known = _midpoint(coefficients[degree])
            shift, accuracy = shift - exponent if mantissa else 0, min(accuracy, known)
            if abs(shift) > _MAX_SPREAD_BITS:
                raise TooCostly("the terms of the series differ too much in size")
            if shift < 0:
                integers, exponent, shift = (
                    [integers[0] << -shift, integers[1] << -shift, 0],
                    exponent + shift,
                    0,
                )
            integers[degree] = mantissa << shift
    return (
        (integers[0], integers[1], integers[2], exponent, accuracy)
        if accuracy >= _LEAST_ACCURACY
        else _UNKNOWN
    )


def _midpoint(ball: arb) -> tuple[int, int, int]:
    """Return the mantissa and the exponent of the midpoint, and the accuracy."""
    if ball is ONE:
        return 1, 0, _EXACT
    if not ball.is_finite():
        return 0, 0, 0
    mantissa, exponent = ball.mid().man_exp()
    return int(mantissa), int(exponent), ball.rel_accuracy_bits()


def _largest_ratio(top: _Polynomial, bottom: _Polynomial, index: int) -> float:
    """Bound a ratio of degree one from an index on. It moves one way, towards the ratio of the slopes.

    The last factor covers the coefficients' radii and all rounding in doubles, also in the caller.
    """
    try:
        ratio = max((top[0] + top[1] * index) / (bottom[0] + bottom[1] * index), top[1] / bottom[1])
        return (math.ldexp(ratio + 1e-300, top[3] - bottom[3]) + 1e-300) * (1 + 2.0 ** (2 - _LEAST_ACCURACY))
    except OverflowError:
        return math.inf


def _times(left: _Polynomial, right: _Polynomial) -> _Polynomial:
    """Return the product of two polynomials of degree one."""
    a, b, _, exponent, accuracy = left
    c, d, _, other_exponent, other_accuracy = right
    return a * c, a * d + b * c, b * d, exponent + other_exponent, min(accuracy, other_accuracy)


class _Run:
    """A recurrence, run through the indices 0, …, steps − 1 or until the `gap` opens.

    Each row has its polynomial. The rows that are sums begin at `start`, and the others at 1.
    """

    __slots__ = ("error_exponent", "rows", "taken")

    def __init__(
        self,
        polynomials: Sequence[_Polynomial],
        first_sum: int,
        steps: int,
        goal_bits: int,
        descending: bool = False,
        gap: int = NO_GAP,
        start: arb = ONE,
    ) -> None:
        n, accuracy, steps_bits = steps + 1, _EXACT, (steps + 3).bit_length()
        spread, sizes, scales = 2 * steps_bits, [], []
        for constant, linear, quadratic, exponent, known in polynomials:
            size = (constant + n * (linear + n * quadratic)).bit_length()
            sizes.append(size)
            scales.append(size + exponent)
            if size - constant.bit_length() >= spread:
                spread = size - constant.bit_length() + 1
            if known < accuracy:
                accuracy = known
        if zero_apart := spread > 2 * steps_bits + _MOST_EXTRA_WIDTH:
            spread = 2 * steps_bits
        width = width_for(goal_bits + spread + steps_bits + 8)
        self.rows = rows = Rows(width, first_sum, scales)
        self.error_exponent = 4 + steps_bits + max(-accuracy, spread + 4 - width)
        if start is not ONE:  # its radius counts once
            mantissa, _, _, exponent, known = _midpoints((start,))
            self.error_exponent, size = max(self.error_exponent + 1, 2 - known), mantissa.bit_length()
            for row in range(first_sum, len(scales)):
                rows.mantissas[row], rows.exponents[row] = mantissa << width >> size, exponent + size - 1
        self.taken = 0
        while True:
            most = steps - self.taken
            index, rows.differences = most - 1 if descending else self.taken, []
            for (constant, linear, quadratic, _, _), size in zip(polynomials, sizes, strict=False):
                constant, linear = constant << width >> size, linear << width >> size
                quadratic = quadratic << width >> size
                if index:
                    constant += index * (linear + index * quadratic)
                    linear += 2 * index * quadratic
                rows.differences += (
                    constant,
                    quadratic - linear if descending else quadratic + linear,
                    2 * quadratic,
                )
            if zero_apart and index == 0:
                _load_constants(rows, polynomials)
                most = 1
            elif zero_apart:
                rows.scales, most = scales, index if descending else most
            self.taken += advance(rows, most, gap)
            if self.taken == steps or (gap != NO_GAP and rows.exponents[-1] - rows.exponents[-2] > gap):
                return
            check_time()

    def quotient(self, row: int) -> arb:
        """Return a row over the first."""
        mantissas, exponents, width = self.rows.mantissas, self.rows.exponents, self.rows.width
        unit = power_of_two(exponents[row] - exponents[0] - width) * _around_one(self.error_exponent)
        return unit * ((mantissas[row] << width) // mantissas[0])

    def with_rest(self, divisor: float) -> arb:
        """Return the last row over the first, given that the sum lacks at most its last term over `divisor`.

        The last term is the row before. With all errors it is below 2^(2−gap) of the sum, for the gap between
        their exponents, and the error of the sum is at most twice the larger of the two shares.
        """
        if not divisor > 0:
            return arb.nan()
        gap = self.rows.exponents[-1] - self.rows.exponents[-2]
        self.error_exponent = max(self.error_exponent, 3 - gap - math.frexp(divisor)[1]) + 1
        return self.quotient(-1)


def _load_constants(rows: Rows, polynomials: Sequence[_Polynomial]) -> None:
    """Give each row its polynomial's value at 0, on the scale at which that has the full width."""
    rows.scales, rows.differences = [], []
    for constant, _, _, exponent, _ in polynomials:
        size = constant.bit_length()
        rows.scales.append(size + exponent)
        rows.differences += constant << rows.width >> size, 0, 0


@lru_cache(maxsize=256)
def _around_one(error_exponent: int) -> arb:
    return arb(ONE, power_of_two(error_exponent)) if error_exponent <= -2 else arb.nan()
