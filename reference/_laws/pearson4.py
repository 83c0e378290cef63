"""Pearson's type IV law, with density C (1 + x²)^−m exp(−nu·arctan x).

    C = |Γ(m + i·nu/2) / Γ(m)|² / B(m − ½, ½)

With x = sinh u the integrand is f(u) = C cosh(u)^(1−2m) exp(−nu·θ), θ = arctan sinh u, and
−(log f)′ = (2m − 1) sin θ + nu cos θ. Right of the mode that is a positive arch of a sine, so concave in θ,
and from any u on it is at least the lesser of its values there and at infinity. This bounds the cut-off.
"""

from flint import acb, arb, fmpq

from tailproof.reference._law import INTEGRAL, Argument, Effort, Law, Value
from tailproof.reference._law_entry import LawEntry
from tailproof.reference._numerics.balls import HALF, INFINITY, ONE, bit_size, sinh_floor
from tailproof.reference._numerics.charts import Chart, HeavyLine
from tailproof.reference._numerics.quadrature import Quadrature


class PearsonIntegrand:
    def __init__(self, m: fmpq, nu: fmpq) -> None:
        self.power, self.nu = arb(2 * m - 1), arb(nu)
        gammas = 2 * acb(arb(m), self.nu / 2).lgamma().real - arb(m).lgamma() - (self.power / 2).lgamma()
        self.log_constant = gammas - HALF.lgamma()

    def log_value(self, at: arb) -> arb:
        return self.log_constant - self.power * at.cosh().log() - self.nu * at.sinh().atan()

    def value(self, at: arb) -> arb:
        return self.log_value(at).exp()

    def fall(self, at: arb) -> arb:
        """Return −(log f)′."""
        return self.power * at.tanh() + self.nu / at.cosh()

    def curvature_bound(self, centre: arb, radius: arb) -> arb:
        """Bound (log f)″ = (nu sinh u − power) / cosh² u on a disc, using |sinh|² ≤ 1 + |cosh|²."""
        floor = sinh_floor(acb(centre, arb.pi() / 2), radius)  # of |cosh|
        if not floor > 0:
            return INFINITY
        return (self.power + abs(self.nu) * (1 + floor * floor).sqrt()) / (floor * floor)

    def log_sizes(self, centre: arb, radius: arb) -> tuple[arb, arb]:
        log_size = self.log_value(centre)
        bend = self.curvature_bound(centre, radius) * radius / 2
        return log_size, log_size + radius * (abs(self.fall(centre)) + bend)

    def rest(self, at: arb) -> arb:
        fall = self.fall(at)
        return self.value(at) / fall.min(self.power) if fall > 0 else INFINITY


def upper_integral(integrand: PearsonIntegrand, start: arb, bits: int) -> arb:
    width = 1 / (1 + abs(integrand.fall(start)) + integrand.curvature_bound(start, arb(0)).sqrt())
    quadrature, here = Quadrature(integrand, start, width, bits), start
    while not quadrature.absorb(integrand.rest(here)):
        here = quadrature.advance(here, ONE)
    return quadrature.enclose(quadrature.total)


class PearsonIV(Law):
    def __init__(self, m: fmpq, nu: fmpq) -> None:
        self.m, self.nu = m, nu
        self.peak = -nu / (2 * m - 1)  # of f, as a value of x
        if nu == 0:
            self.symmetry_centre = fmpq(0)

    def _set_precision(self, point: Argument, effort: Effort) -> None:
        effort.work_at(bit_size(arb(self.m + abs(self.nu)) * (1 + abs(point.value().asinh()))))

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        self._set_precision(point, effort)
        effort.used = INTEGRAL
        sign = 1 if point.value() > self.peak else -1  # integrate away from the peak; −X has −nu
        far_side = upper_integral(
            PearsonIntegrand(self.m, sign * self.nu), (sign * point.value()).asinh(), effort.bits
        )
        return far_side if upper == (sign > 0) else 1 - far_side

    def density(self, point: Argument, effort: Effort) -> Value:
        self._set_precision(point, effort)
        at = point.value().asinh()
        return PearsonIntegrand(self.m, self.nu).value(at) / at.cosh()

    def chart(self) -> Chart:
        centre = arb(-self.nu / (2 * self.m))
        return HeavyLine(centre, (1 + centre * centre).sqrt(), arb(2 * self.m - 1).rsqrt())


def _log_factor(x: arb, m: arb, nu: arb) -> arb:
    """Return the log density, less the terms in m alone."""
    return 2 * acb(m, nu / 2).lgamma().real - m * (x * x).log1p() - nu * x.atan()


LAWS = (LawEntry("pearson4", PearsonIV, (INTEGRAL,), log_factor=_log_factor),)
