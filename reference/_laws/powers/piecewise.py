"""Laws that are powers in pieces. Each formula also holds on a ball that lies across a kink."""

import math

from flint import arb, ctx, fmpq, fmpz

from tailproof.reference._context import check_time
from tailproof.reference._formulas import ClosedForm, FactoredLaw, limit_of_power
from tailproof.reference._law import Argument, Effort, Law, Value
from tailproof.reference._numerics.balls import ONE, ball
from tailproof.reference._numerics.charts import UnitInterval
from tailproof.reference._numerics.factored import Factored, complement, power


def _at_most(value: Value, bound: fmpq | int) -> Value:
    if value >= bound:
        return fmpq(bound)
    return value if value < bound else ball(value).min(arb(bound))


def loglaplace(c: fmpq) -> Law:
    def cdf(x: Value) -> Value:
        return (power(_at_most(x, 1), c).value() + complement(power(_at_most(1 / x, 1), c)).value()) / 2

    def pdf(x: Value) -> Factored:
        return power(_at_most(x, 1), c - 1) * power(_at_most(1 / x, 1), c + 1) * c / 2

    return ClosedForm(
        cdf=lambda x: cdf(x.number()),
        sf=lambda x: cdf(1 / x.number()),
        pdf=lambda x: pdf(x.number()),
        at_ends=(limit_of_power(c - 1, c / 2), 0),
        centre=1,
    )


def trapezoid(c: fmpq, d: fmpq) -> Law:
    height = 2 / (1 + d - c)

    def ramp(distance: Value, width: fmpq) -> Value:
        """Return how far up a slope of this width the point is, from 0 to 1."""
        return fmpq(1) if width == 0 else _at_most(distance / width, 1)

    def tail(distance: Value, near: fmpq, far: fmpq) -> Value:
        """Add the areas under the top and under the two slopes, whose widths are `near` and `far`."""
        up, down = ramp(distance, near), ramp(-_at_most(1 - far - distance, 0), far)
        top = _at_most(-_at_most(near - distance, 0), d - c)
        return (near * up * up / 2 + top + far * down * (1 - down / 2)) * height

    return ClosedForm(
        cdf=lambda x: tail(x.above(0), c, 1 - d),
        sf=lambda x: tail(x.below(1), 1 - d, c),
        pdf=lambda x: ramp(x.above(0), c) * ramp(x.below(1), 1 - d) * height,
        at_ends=(height if c == 0 else 0, height if d == 1 else 0),
    )


class IrwinHall(FactoredLaw):
    """The cdf is Σ (−1)^k C(n, k) (x − k)^n/n! over k < x. It is summed from the nearer end."""

    def __init__(self, n: fmpq) -> None:
        super().__init__((int(n == 1),) * 2, n / 2, UnitInterval(ONE, arb(n).rsqrt()))
        self._n = int(n)

    def tail_factors(self, point: Argument, upper: bool, effort: Effort) -> Factored:
        from_top = 2 * point.number() > self._n
        nearer = self._sum(point, from_top, self._n, effort)
        return Factored(nearer if upper == from_top else 1 - nearer)

    def density_factors(self, point: Argument, effort: Effort) -> Factored:
        return Factored(self._sum(point, 2 * point.number() > self._n, self._n - 1, effort))

    def _sum(self, point: Argument, from_top: bool, degree: int, effort: Effort) -> Value:
        n = self._n
        effort.work_at(n)  # the terms cancel by up to about 0.55 n bits
        x = point.below(n) if from_top else point.above(0)
        if isinstance(x, fmpq) and degree * x.height_bits() > 8 * ctx.prec:
            x = arb(x)
        total: Value = fmpq(0)
        k, coefficient = 0, fmpz(1)
        while not x <= k:  # where that is undecided, the term's ball holds 0 too
            check_time()
            total += (x - k) ** degree * coefficient
            k, coefficient = k + 1, coefficient * (k - n) // (k + 1)
        return total / (math.factorial(degree) if isinstance(total, fmpq) else arb.fac_ui(degree))
