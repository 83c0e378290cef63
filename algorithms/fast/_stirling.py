"""The gamma function by Stirling's series, in pieces from which the large terms can be cancelled by hand."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from math import comb

from tailproof.algorithms.fast._simd.elementary import log, log1p
from tailproof.algorithms.fast._simd.flow import loop, subroutine, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask, fma, polynomial
from tailproof.algorithms.fast._simd.wide import Wide

_TWELFTH = Fraction(1, 12)


@cache
def _coefficients() -> list[float]:
    """Return the coefficients of 1/x³, 1/x⁵, … in log Γ(x). They leave an error of 2^−68 at x = 9."""
    bernoulli = [Fraction(1)]
    for n in range(1, 27):
        bernoulli.append(-sum((comb(n + 1, k) * b for k, b in enumerate(bernoulli)), Fraction(0)) / (n + 1))
    return [float(bernoulli[n] / (n * (n - 1))) for n in range(4, 27, 2)]


@dataclass(frozen=True)
class Factorial:
    """Γ(x + 1) = √(2π·lifted)·lifted^x·exp(rest − x)·factor, where lifted = x + lift is at least 9."""

    lift: Lanes
    lifted: Wide
    rest: Wide
    factor: Wide


def factorial(x: Wide) -> Factorial:
    small = x.high < 8
    lift = where(small, 9, 1)
    lifted = x.plus(lift)
    pair = x * lifted  # (x + k)(x + 9 − k) = pair + k(9 − k)
    product = (pair.plus(8) * pair.plus(14)) * (pair.plus(18) * pair.plus(20))
    power = lifted
    for _ in range(3):
        power = power * power
    leading = Wide.of(_TWELFTH) / lifted
    inverse = 1 / lifted.high
    square = inverse * inverse
    series = leading.plus_smaller(square * inverse * polynomial(square, _coefficients()))
    return Factorial(
        lift, lifted, Wide.of(-lift).plus_smaller(series), where(small, power / product, Wide.of(1))
    )


@subroutine
def log_rise(x: Wide, step: Wide) -> Wide:
    """Return log Γ(x + step) − log Γ(x), with a small relative error however small the step is."""
    lift = 12

    def peel(count: Lanes, total: Wide) -> tuple[Wide, Mask]:
        return total + log1p(step / (x + count)), Mask.of(True)

    start = x + lift
    end = start + step
    leading = (start - 0.5) * log1p(step / start) + step * (log(end) - 1)
    # The series changes by 1/end − 1/start times its divided difference, which Horner's rule gives.
    u, v = 1 / start.high, 1 / end.high
    value = divided = Lanes.of(0)
    for coefficient in reversed([0, 0, *(term for c in _coefficients() for term in (0, c))]):
        value, divided = fma(value, u, coefficient), fma(divided, v, value)
    return leading - step / start / end * Wide.of(_TWELFTH).plus(divided) - loop(peel, Wide.of(0), lift)
