"""The Gauss hypergeometric law, with a density proportional to x^(a−1) (1 − x)^(b−1) (1 + zx)^−c.

It is integrated over the log odds u of x. With σ the logistic function and λ = log(1 + z), x = σ(u) and
1 + zx = σ(−u)/σ(−u − λ). The integrand can have two peaks.
"""

from flint import arb, fmpq

from tailproof.reference._law import Argument, Effort, Value
from tailproof.reference._laws.integral.normalized import NormalizedLaw
from tailproof.reference._numerics.adaptive import Ball, SmoothIntegrand, log_logistic, logistic
from tailproof.reference._numerics.balls import INFINITY, ONE, ZERO, bit_size
from tailproof.reference._numerics.charts import Chart, UnitInterval


class HypergeometricIntegrand(SmoothIntegrand):
    def __init__(self, a: fmpq, b: fmpq, c: fmpq, z: fmpq) -> None:
        self.a, self.b, self.c, self.z = a, b, c, z
        self.shift = arb(1 + z).log()

    def log_value(self, at: arb) -> arb:
        log_x = log_logistic(at)
        return log_x * self.a + (log_x - at) * (self.b - self.c) + log_logistic(-at - self.shift) * self.c

    def slope(self, at: Ball) -> Ball:
        return self._slope_from(logistic(at), logistic(at + self.shift))

    def _slope_from(self, x: Ball, shifted: Ball) -> Ball:
        """Return the slope from σ(u) and σ(u + λ), whose difference is zσ(u)(1 − σ(u + λ))."""
        if 2 * abs(self.z) < 1:
            return -x * ((1 - shifted) * (self.c * self.z) + (self.a + self.b)) + self.a
        return -x * (self.a + self.b - self.c) - shifted * self.c + self.a

    def fall_beyond(self, at: arb, side: int) -> tuple[arb, arb]:
        """Both logistic functions lie between their values here and their limit."""
        limit = ONE if side > 0 else ZERO
        fall = -side * self._slope_from(logistic(at).union(limit), logistic(at + self.shift).union(limit))
        return fall.lower(), fall.upper()


class GaussHypergeometric(NormalizedLaw):
    def __init__(self, a: fmpq, b: fmpq, c: fmpq, z: fmpq) -> None:
        self.a, self.b, self.c, self.z = a, b, c, z

    def _integrand(self, effort: Effort) -> HypergeometricIntegrand:
        effort.work_at(bit_size(arb((self.a + self.b + abs(self.c)) / min(self.a, self.b, fmpq(1)))))
        return HypergeometricIntegrand(self.a, self.b, self.c, self.z)

    def integrate_all(self, bits: int) -> arb:
        return HypergeometricIntegrand(self.a, self.b, self.c, self.z).integrate(ZERO, bits)

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        integrand, at = self._integrand(effort), (point.value() / point.complement()).log()
        ends = (at, INFINITY) if upper else (-INFINITY, at)
        return self.normalize(integrand.integrate(ZERO, effort.bits, *ends), effort)

    def density(self, point: Argument, effort: Effort) -> Value:
        integrand, x, rest = self._integrand(effort), point.value(), point.complement()
        return self.normalize(integrand.value((x / rest).log()) / (x * rest), effort)

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        if (shape := self.b if upper else self.a) != 1:
            return ZERO if shape > 1 else INFINITY
        shift = self._integrand(effort).shift
        return self.normalize((-shift * self.c).exp() if upper else ONE, effort)

    def chart(self) -> Chart:
        return UnitInterval(self.a / self.b, arb(1 / self.a + 1 / self.b).sqrt())
