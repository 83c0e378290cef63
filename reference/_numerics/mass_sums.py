"""Sums of the masses of discrete laws, with their remainders, and the ratios of gamma functions in them."""

import math
from collections.abc import Callable
from typing import NamedTuple

from flint import arb, ctx, fmpq

from tailproof.reference._context import check_time, set_precision
from tailproof.reference._numerics.balls import ONE, PLUS_MINUS_ONE, ZERO, bit_size, power_of_two, up_to

_BLOCK_BITS = 1500  # terms are summed exactly until their common denominator is this long


class BalancedTerms(NamedTuple):
    """Positive terms with t(j + 1)·death(j + 1) = t(j)·birth(j) from j = `first`, until a birth is 0.

    The drift, death − birth, may not fall as j rises. G(j) = death(j)·t(j) is not negative, and falls by
    drift(j)·t(j) a step. So where the drift is positive, the terms from j on add up to at most G(j)/drift(j).
    This holds for terms that fall like a power, and for those that rise again, as well as for geometric ones.
    """

    birth: Callable[[int], int]
    death: Callable[[int], int]
    first: int

    def relative_sum(self, bits: int, most_terms: float = math.inf) -> arb:
        """Return Σ t(j)/t(first) to about so many bits, or NaN if that takes more than `most_terms`."""
        birth, death, j = self
        total, term = ZERO, ONE
        while j - self.first < most_terms:
            check_time()
            block, numerator, denominator = 0, 1, 1
            while denominator.bit_length() < _BLOCK_BITS:
                if not (up := birth(j)):
                    return total + term * (block + numerator) / denominator
                j += 1
                down = death(j)
                block, numerator, denominator = (block + numerator) * down, numerator * up, denominator * down
            total, term = total + term * block / denominator, term * numerator / denominator
            drift = death(j) - birth(j)
            if drift > 0 and (rest := term * death(j) / drift) < total * power_of_two(-bits - 4):
                return total + up_to(rest)
        return arb.nan()


def power_sum(power: fmpq, first: int, last: int | None, bits: int) -> arb:
    """Return Σ j^−power over first ≤ j ≤ last to about so many bits. A `last` of None stands for ∞."""
    total, share = ZERO, power_of_two(-bits - 4)
    for j in range(first, int(power.floor()) + bits // 3 + 8):
        check_time()
        term = arb(j) ** arb(-power)
        # The terms after j are below the integral of x^−power from j on.
        if power > 1 and (rest := term * j / (power - 1)) < (total + term) * share:
            return total + term + up_to(rest)
        total, first = total + term, j + 1
        if j == last:
            return total
    return total + _euler_maclaurin(power, first, last, bits)


def _euler_maclaurin(power: fmpq, first: int, last: int | None, bits: int) -> arb:
    """Sum f(j) = j^−power as an integral, half of each end, and Σ B(2m)/(2m)!·Δf^(2m−1).

    The error is at most |B(2m)|/(2m)!·∫|f^(2m)|. As f^(2m) keeps its sign, that is the size of the last term.
    """
    span = None if last is None else arb(fmpq(last - first, first)).log1p()

    def fall(exponent: fmpq) -> arb:
        """Return 1 − (first/last)^exponent."""
        return ONE if span is None else -(-span * exponent).expm1()

    integral = span if span is not None and power == 1 else fall(power - 1) / (power - 1)
    total, factor = integral * first + 1 - fall(power) / 2, arb(power) / first / 2
    for order in range(2, bits + 16, 2):
        check_time()
        term = arb.bernoulli(order) * factor * fall(power + order - 1)
        total += term
        if abs(term) < total * power_of_two(-bits - 4):
            break
        factor = (
            factor * ((power + order - 1) * (power + order) / ((order + 1) * (order + 2))) / first / first
        )
    return (total + term * PLUS_MINUS_ONE) * arb(first) ** arb(-power)


def log_gamma_ratio(top: fmpq | int, bottom: fmpq | int) -> arb:
    """Return log Γ(top) − log Γ(bottom) for positive numbers, however large they are."""
    gap = arb(top - bottom)
    if gap * gap < arb(bottom) * power_of_two(-ctx.prec) and bottom > 1:
        return gap * arb(top).digamma().union(arb(bottom).digamma())  # a mean value of ψ, which rises
    with ctx.workprec(ctx.prec):
        set_precision(ctx.prec + max(bit_size(arb(top + bottom)), 0))
        return arb(top).lgamma() - arb(bottom).lgamma()
