"""The generalized noncentral χ²: the law of |X + mu|², with X spherical in df dimensions and |mu|² = nc.

Ittrich, Krause & Richter, "Probabilities and large quantiles of noncentral generalized chi-square
distributions". Every formula extends to a real df ≥ 1.
"""

from collections.abc import Callable
from functools import partial

from flint import arb, fmpq

from tailproof.reference._context import check_time
from tailproof.reference._law import CLOSED_FORM, TAIL_BOUND, Argument, Effort, Law, Value
from tailproof.reference._law_entry import DensitySlack, Known, LawEntry, Shift, Unknown
from tailproof.reference._laws.spherical import angular as angular
from tailproof.reference._laws.spherical import radial as radial
from tailproof.reference._laws.spherical.boxes import (
    kotz_slack,
    log_factor,
    meeting_points,
    pearson7_slack,
    reach,
)
from tailproof.reference._laws.spherical.charts import chart_for
from tailproof.reference._laws.spherical.generators import Generator, KotzGenerator, PearsonVIIGenerator
from tailproof.reference._laws.spherical.geometry import Sphere
from tailproof.reference._laws.spherical.median import excess_in_one_dimension
from tailproof.reference._laws.spherical.panels import headroom
from tailproof.reference._numerics.balls import INFINITY, ONE, ZERO, bit_size, power_of_two, up_to
from tailproof.reference._numerics.charts import Chart, HeavyHalfLine, InvertibleChart, chart_near

RADIAL, ANGULAR = "radial", "angular"


class GeneralizedChiSquare(Law):
    def __init__(self, df: fmpq, nc: fmpq, generator: Callable[[], Generator]) -> None:
        self.df, self.nc, self.generator = df, nc, generator

    def _prepare(self, point: Argument, effort: Effort, damped: bool = True) -> tuple[Sphere, Generator]:
        """Set the precision for the exponents' large terms, and for the growth of the series' terms."""
        check_time()  # a scan for nc comes here often, and the closed forms have no loop that would check
        sphere, generator = Sphere(point, self.df, self.nc), self.generator()
        log_near = generator.mode if sphere.meets_origin else 2 * sphere.nearest.log()
        logs = abs(log_near) + abs(sphere.radius.log()) + abs(sphere.farthest.log()) + arb(self.df).log()
        lost = bit_size((1 + logs) * self.df)
        lost = max(lost, generator.cancelling_bits(log_near if damped else log_near.min(generator.mode)))
        effort.work_at(lost + headroom(effort.bits))
        return Sphere(point, self.df, self.nc), self.generator()

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        sphere, generator = self._prepare(point, effort, damped=False)
        if upper != sphere.holds_origin and not sphere.meets_origin:
            # The other tail needs |X| > |c − δ|.
            notice = power_of_two(-effort.bits - 8)
            if generator.tail(2 * sphere.nearest.log(), True, 16) < notice:
                effort.used = TAIL_BOUND
                return 1 - up_to(notice)
        sphere, generator = self._prepare(point, effort)
        if self.nc == 0:
            effort.used = CLOSED_FORM
            return generator.tail(point.value().log(), upper, effort.bits)
        effort.used = effort.route or (ANGULAR if self.df == 1 else RADIAL)
        route = radial.tail if effort.used == RADIAL else angular.tail
        if upper and not sphere.holds_origin:  # the sphere lies in a half-space, so cdf < 1/2
            return 1 - route(sphere, generator, False, effort.bits)
        return route(sphere, generator, upper, effort.bits)

    def density(self, point: Argument, effort: Effort) -> Value:
        sphere, generator = self._prepare(point, effort)
        effort.used = CLOSED_FORM
        if self.nc == 0:
            return _density_of_square(generator, point.value())
        if sphere.meets_origin and 2 * generator.power < 1:  # the density of |X| has a pole at 0
            return INFINITY
        if self.df == 1:
            lengths = sphere.nearest, sphere.farthest
            return sum((_density_of_length(generator, r) for r in lengths), ZERO) / (4 * sphere.radius)
        if sphere.meets_origin and 2 * generator.power == 1:  # the integrand goes as s^(power − 3/2)
            return INFINITY
        effort.used = effort.route or RADIAL
        return (radial.density if effort.used == RADIAL else angular.density)(sphere, generator, effort.bits)

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        """Return the density at 0. It goes as x^(df/2 − 1), and for nc = 0 as x^(power − 1)."""
        generator = self.generator()
        if self.nc == 0:
            return _limit_at_zero(generator.power - 1, generator.constant)
        if self.df != 2:
            return INFINITY if self.df < 2 else ZERO
        effort.work_at(generator.cancelling_bits(arb(self.nc).log()))
        return _density_of_square(self.generator(), arb(self.nc))

    def excess_over_half(self, point: Argument, effort: Effort) -> arb | None:
        is_hollow = self.df == 1 and 2 * self.generator().power > 1
        return excess_in_one_dimension(self.nc, self.generator, point, effort) if is_hollow else None

    def chart(self) -> Chart:
        return chart_for(self.generator(), self.df, self.nc)


def _limit_at_zero(power: fmpq, log_coefficient: arb) -> arb:
    return log_coefficient.exp() if power == 0 else INFINITY if power < 0 else ZERO


def _density_of_square(generator: Generator, square: arb) -> arb:
    return generator.log_density(square.log()).exp() / square


def _density_of_length(generator: Generator, length: arb) -> arb:
    if length.is_zero():
        return _limit_at_zero(2 * generator.power - 1, generator.constant + arb.const_log2())
    exponent = generator.log_density(2 * length.log())
    return 2 * (exponent.exp() if exponent.rad() < 1 else up_to(exponent.upper().exp())) / length


def kotz(df: fmpq, nc: fmpq, m: fmpq, beta: fmpq, gamma: fmpq) -> Law:
    return GeneralizedChiSquare(df, nc, partial(KotzGenerator, df, m, beta, gamma))


def pearson7(df: fmpq, nc: fmpq, m: fmpq, nu: fmpq) -> Law:
    return GeneralizedChiSquare(df, nc, partial(PearsonVIIGenerator, df, m, nu))


def _chart_of_nc(known: Known, x: Argument) -> InvertibleChart:
    chart = chart_near(x.value())
    chart.cusp = x.value()  # there the sphere passes through the centre of X
    return chart


def _chart_of_kotz_nc(known: Known, x: Argument) -> InvertibleChart:
    """Choose a chart for nc. Without a trend, the search goes on from the decades of a scan."""
    return _chart_of_nc(known, x) if known["m"] <= 1 else HeavyHalfLine(ONE, ONE)


LAWS = (
    LawEntry(
        "ncx2_kotz",
        kotz,
        (RADIAL, ANGULAR),
        {"nc": Unknown(_chart_of_kotz_nc)},
        log_factor,
        DensitySlack(kotz_slack, meeting_points),
        Shift("nc", reach),
    ),
    LawEntry(
        "ncx2_pearson7",
        pearson7,
        (RADIAL, ANGULAR),
        {"nc": Unknown(_chart_of_nc)},
        log_factor,
        DensitySlack(pearson7_slack, meeting_points),
    ),
)
