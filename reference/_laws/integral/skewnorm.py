"""The skew normal law, with density 2φ(x)Φ(ax).

By Owen's T function, the light tail W = cdf(−|x|; |a|) is (1/π) ∫ exp(−x² cosh² u / 2) / cosh u du from
arsinh |a| up. The other tails follow without cancellation, since W ≤ Φ(−|x|), |X| is half-normal, and the
densities for ±a add up to 2φ.
"""

from flint import arb, fmpq

from tailproof.reference._law import INTEGRAL, Argument, Effort, Law, Value
from tailproof.reference._numerics.adaptive import Ball, SmoothIntegrand
from tailproof.reference._numerics.balls import (
    ZERO,
    bit_size,
    normal_cdf,
    normal_log_density,
    up_to,
)
from tailproof.reference._numerics.charts import Chart, Line


class OwenIntegrand(SmoothIntegrand):
    """Its logarithm is concave, as both terms are."""

    def __init__(self, x: arb) -> None:
        self.half_square = x * x / 2

    def log_value(self, at: arb) -> arb:
        cosh = at.cosh()
        return -self.half_square * cosh * cosh - cosh.log()

    def slope(self, at: Ball) -> Ball:
        return -(2 * at).sinh() * self.half_square - at.tanh()


class SkewNormal(Law):
    has_exact_tails = True

    def __init__(self, a: fmpq) -> None:
        self.a = a
        if a == 0:
            self.symmetry_centre = fmpq(0)

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        sign = -1 if upper else 1  # −X has −a
        a, x = sign * self.a, sign * point.value()
        if x.is_zero():
            return fmpq(1, 2) - a / 4 if a in (-1, 0, 1) else arb.atan2(arb(1), arb(a)) / arb.pi()
        if x > effort.bits:  # the other tail is at most 2Φ(−x)
            return 1 - up_to(2 * normal_cdf(-x))
        effort.work_at(2 * bit_size(x * (1 + abs(a))))
        effort.used, x, start = INTEGRAL, sign * point.value(), arb(abs(a)).asinh()
        light = OwenIntegrand(x).integrate(start, effort.bits, low=start) / arb.pi()
        if a < 0:
            return 2 * normal_cdf(x) - light if x < 0 else 1 - light
        return light if x < 0 else light + (x / arb(2).sqrt()).erf()

    def density(self, point: Argument, effort: Effort) -> Value:
        effort.work_at(2 * bit_size(point.value() * (1 + abs(self.a))))
        return 2 * normal_log_density(point.value()).exp() * normal_cdf(point.value() * self.a)

    def chart(self) -> Chart:
        return Line(ZERO)
