"""The von Mises law on [−π, π], with a density proportional to exp(kappa·cos x)."""

from flint import arb, fmpq

from tailproof._families.irrational import PI
from tailproof._functions import QUANTILES, probability_range
from tailproof.reference._law import Argument, Effort, Value
from tailproof.reference._laws.integral.normalized import NormalizedLaw
from tailproof.reference._numerics.adaptive import Ball, SmoothIntegrand
from tailproof.reference._numerics.balls import INFINITY, ONE, ZERO, bit_size
from tailproof.reference._numerics.charts import Chart, UnitInterval
from tailproof.reference._request import Request


class CosineIntegrand(SmoothIntegrand):
    """This is exp(−kappa·cos u), where u is the distance from an end of the support."""

    def __init__(self, kappa: fmpq) -> None:
        self.kappa = arb(kappa)

    def log_value(self, at: arb) -> arb:
        return -self.kappa * at.cos()

    def slope(self, at: Ball) -> Ball:
        return at.sin() * self.kappa

    def fall_beyond(self, at: arb, side: int) -> tuple[arb, arb]:
        return -INFINITY, INFINITY  # it is periodic


class VonMises(NormalizedLaw):
    symmetry_centre = fmpq(0)

    def __init__(self, kappa: fmpq) -> None:
        self.kappa = kappa

    def _integrand(self, effort: Effort) -> CosineIntegrand:
        effort.work_at(bit_size(arb(self.kappa)))
        return CosineIntegrand(self.kappa)

    def integrate_all(self, bits: int) -> arb:
        return 2 * CosineIntegrand(self.kappa).integrate(arb.pi(), bits, ZERO, arb.pi())

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        integrand, is_right = self._integrand(effort), point.value() > 0
        distance = -point.minus(PI) if is_right else point.minus(-PI)
        outer = self.normalize(integrand.integrate(distance, effort.bits, ZERO, distance), effort)
        return outer if upper == is_right else 1 - outer

    def density(self, point: Argument, effort: Effort) -> Value:
        return self.normalize(self._integrand(effort).value(point.minus(PI)), effort)

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        return self.normalize(self._integrand(effort).value(ZERO), effort)

    def chart(self) -> Chart:
        return UnitInterval(ONE, arb(1 + self.kappa).rsqrt())


class CircularVonMises(VonMises):
    """SciPy's `vonmises` goes on round the circle, and its cdf gains 1 a turn. Only one turn is a law."""

    def refusal(self, request: Request) -> str:
        if request.function in QUANTILES:
            is_outside = request.x in probability_range(request.function)
        else:
            is_outside = not -PI < request.standardized < PI
        return "SciPy's vonmises is a law only between -pi and pi; use vonmises_line" if is_outside else ""
