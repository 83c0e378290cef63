"""Kolmogorov's law, the limit of √n times the two-sided statistic. Each tail is a theta series:

sf = 2 Σ (−1)^(m−1) exp(−2x²m²) over m = 1, 2, …,       cdf = √(2π)/x Σ exp(−π²m²/(8x²)) over m = 1, 3, ….
"""

from itertools import count

from flint import arb, ctx

from tailproof.reference._law import SERIES, Argument, Effort, Law, Value
from tailproof.reference._numerics.balls import LOG2, PLUS_MINUS_ONE, ZERO, bit_size, geometric_sum
from tailproof.reference._numerics.charts import Chart, ReciprocalHalfLine


class Kolmogorov(Law):
    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        effort.used, is_sf = SERIES, point.value() > 1
        if is_sf == upper:
            effort.work_at(bit_size(_rate(point, is_sf)))
        total = theta_sum(_rate(point, is_sf), 0, is_sf, ctx.prec)
        small = 2 * total if is_sf else (2 * arb.pi()).sqrt() / point.value() * total
        return small if is_sf == upper else 1 - small

    def density(self, point: Argument, effort: Effort) -> Value:
        effort.used, is_sf = SERIES, point.value() > 1
        effort.work_at(bit_size(_rate(point, is_sf)))
        x, rate = point.value(), _rate(point, is_sf)
        weighted = theta_sum(rate, 2, is_sf, ctx.prec)
        if is_sf:
            return 8 * x * weighted
        return (2 * arb.pi()).sqrt() / (x * x) * (2 * rate * weighted - theta_sum(rate, 0, False, ctx.prec))

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        return ZERO

    def chart(self) -> Chart:
        return ReciprocalHalfLine(arb(0.83), arb(0.3))


def _rate(point: Argument, is_sf: bool) -> arb:
    return 2 * point.value() ** 2 if is_sf else (arb.pi() / point.value()) ** 2 / 8


def theta_sum(rate: arb, power: int, alternating: bool, bits: int) -> arb:
    """Sum m^power exp(−rate·m²) over all m with alternating signs, or else over odd m, for a power up to 2.

    From one m to the next a term shrinks by at least 4 exp(−3·rate).
    """
    total = ZERO
    for m in count(1, 1 if alternating else 2):
        term = m**power * (-rate * m * m).exp()
        if not rate * (m * m - 1) < bits * LOG2 and m > 1:
            break
        total += term if m % 2 else -term
    return total + geometric_sum(term, 4 * (-3 * rate).exp()) * PLUS_MINUS_ONE
