"""The generalized inverse Gaussian law, and the generalized hyperbolic law, which is a mixture over it.

A generalized hyperbolic variable is bW + √W·Z, where Z is normal and W has a density proportional to
w^(p−1) exp(−(1/w + (a² − b²)w)/2). So its cdf is the mean of Φ(z), with z = x/√W − b√W. Everything is
integrated over u = log w, the Bessel functions included.
"""

from flint import arb, fmpq

from tailproof.reference._law import Argument, Effort, Value
from tailproof.reference._laws.integral.normalized import NormalizedLaw
from tailproof.reference._numerics.adaptive import Ball, PositiveIntegrand, SmoothIntegrand, around, narrowest
from tailproof.reference._numerics.balls import INFINITY, ZERO, bit_size, normal_cdf, up_to
from tailproof.reference._numerics.charts import Chart, HeavyLine, ReciprocalHalfLine


class BesselIntegrand(SmoothIntegrand):
    """This is exp(offset + pu − (χe^−u + ψe^u)/2), with χ > 0 and ψ ≥ 0. Its logarithm is concave."""

    def __init__(self, p: fmpq, chi: arb, psi: arb, offset: arb = ZERO) -> None:
        self.p, self.half_chi, self.half_psi, self.offset = arb(p), chi / 2, psi / 2, offset
        self.curvature = (chi * psi + p * p).sqrt()  # at the mode
        if psi.is_zero() and p >= 0:
            self.mode = chi.log()  # it has none, and is used only as a bound
        else:
            self.mode = ((self.curvature + p) / psi if p > 0 else chi / (self.curvature - p)).log()

    def log_value(self, at: arb) -> arb:
        w = at.exp()
        return self.offset + self.p * at - self.half_chi / w - self.half_psi * w

    def slope(self, at: Ball) -> Ball:
        return (-at).exp() * self.half_chi - at.exp() * self.half_psi + self.p

    def fall_beyond(self, at: arb, side: int) -> tuple[arb, arb]:
        return -side * self.slope(at), -self.p if side > 0 and self.half_psi.is_zero() else INFINITY

    def width_at(self, at: arb) -> arb:
        return super().width_at(at).min(4 / (1 + self.curvature.sqrt()))


class GeneralizedInverseGaussian(NormalizedLaw):
    def __init__(self, p: fmpq, b: fmpq) -> None:
        self.p, self.b = p, b
        if p == 0:  # 1/X has the law of X
            self.symmetry_centre = fmpq(1)

    def _integrand(self) -> BesselIntegrand:
        return BesselIntegrand(self.p, arb(self.b), arb(self.b))

    def _set_precision(self, x: arb, effort: Effort) -> None:
        effort.work_at(bit_size(abs(self.p) + (x + 1 / x) * self.b))

    def integrate_all(self, bits: int) -> arb:
        integrand = self._integrand()
        return integrand.integrate(integrand.mode, bits)

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        mode = self._integrand().mode.exp()
        self._set_precision(point.value().max(mode) if upper else point.value().min(mode), effort)
        integrand, at = self._integrand(), point.value().log()
        ends = (at, INFINITY) if upper else (-INFINITY, at)
        return self.normalize(integrand.integrate(integrand.mode, effort.bits, *ends), effort)

    def density(self, point: Argument, effort: Effort) -> Value:
        self._set_precision(point.value(), effort)
        return self.normalize(self._integrand().value(point.value().log()) / point.value(), effort)

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        return ZERO

    def chart(self) -> Chart:
        integrand = self._integrand()
        return ReciprocalHalfLine(integrand.mode.exp(), integrand.curvature.rsqrt())


class MixedNormalIntegrand(PositiveIntegrand):
    """This is weight·Φ(z), which is also joint·R(z), where joint = weight·φ(z) and R = Φ/φ.

    The second form bounds it where Φ is small, since the slopes of the weight and of Φ then cancel.
    R(z) = ∫ exp(zt − t²/2) dt over t > 0, so R rises, and |R(z)| ≤ R(Re z). Where Re z ≥ |Im z|, that gives
    |Φ(z)| = |1 − φ(z)R(−z)| ≤ 3/2.
    """

    def __init__(self, weight: BesselIntegrand, joint: BesselIntegrand, x: arb, b: arb) -> None:
        self.weight, self.joint, self.x, self.b = weight, joint, x, b

    def _score(self, at: Ball) -> Ball:
        return (-at / 2).exp() * self.x - (at / 2).exp() * self.b

    def value(self, at: arb) -> arb:
        return self.weight.value(at) * normal_cdf(self._score(at))

    def log_sizes(self, centre: arb, radius: arb) -> tuple[arb, arb]:
        disc = around(centre, radius)
        speed = ((-disc / 2).exp() * self.x + (disc / 2).exp() * self.b).abs_upper() / 2
        bound = self.joint.log_sizes(centre, radius)[1] + _log_ratio_bound(
            self._score(centre) + speed * radius
        )
        score = self._score(disc)
        if score.real >= abs(score.imag):
            bound = bound.min(self.weight.log_sizes(centre, radius)[1] + arb(1.5).log())
        return self.value(centre).log(), bound

    def enclose(self, low: arb, high: arb) -> arb:
        """Each of the two terms of z is monotone, and so lies between its values at the ends."""
        first, second = _term_range(self.x, -high, -low), _term_range(-self.b, low, high)
        least, most = first[0] + second[0], first[1] + second[1]
        mixed = self.weight.enclose(low, high) * _normal_cdf(least).union(_normal_cdf(most))
        return narrowest(mixed, up_to(self.joint.enclose(low, high) * _log_ratio_bound(most).exp()))

    def width_at(self, at: arb) -> arb:
        return (self.weight if self._score(at) > 1 else self.joint).width_at(at)


def _term_range(factor: arb, low: arb, high: arb) -> tuple[arb, arb]:
    """Return the least and the greatest of factor·e^(u/2) between two ends, which may be infinite."""
    if factor.is_zero():
        return ZERO, ZERO
    near, far = factor * (low / 2).exp(), factor * (high / 2).exp()
    return (near, far) if factor > 0 else (far, near)


def _normal_cdf(z: arb) -> arb:
    return ZERO if z == -INFINITY else normal_cdf(z)


def _log_ratio_bound(z: arb) -> arb:
    """Bound log R(z), by R(z) < 1/|z| for z < 0 and R(z) < 1/φ(z) < e·exp(z²/2) for z ≥ 0."""
    if z < -1:
        return -(-z).log()
    positive = z.max(ZERO)
    return 1 + positive * positive / 2


class ExponentialLine(Chart):
    """In this chart x − centre is about unit·t near 0 and grows like t², for tails like e^−|x|."""

    limits = None, None

    def __init__(self, centre: arb, unit: arb) -> None:
        super().__init__(centre, arb(1))
        self.unit = unit.mid()

    def point(self, t: arb) -> Argument:
        return Argument((self.centre + self.unit * t * (1 + abs(t) / 4)).mid())

    def resolution(self, t: arb) -> arb:
        return abs(self.point(t).value()) / (self.unit * (1 + abs(t) / 2))


class GeneralizedHyperbolic(NormalizedLaw):
    def __init__(self, p: fmpq, a: fmpq, b: fmpq) -> None:
        self.p, self.a, self.b = p, a, b
        if b == 0:
            self.symmetry_centre = fmpq(0)

    def _weight(self) -> BesselIntegrand:
        return BesselIntegrand(self.p, arb(1), arb(self.a**2 - self.b**2))

    def _joint(self, p: fmpq, x: arb, b: fmpq) -> BesselIntegrand:
        """Return the weight with this p, times φ(z)."""
        return BesselIntegrand(p, 1 + x * x, arb(self.a**2), x * b - (2 * arb.pi()).log() / 2)

    def _set_precision(self, x: arb, effort: Effort) -> None:
        effort.work_at(bit_size(abs(self.p) + (1 + abs(x)) * self.a))

    def integrate_all(self, bits: int) -> arb:
        weight = self._weight()
        return weight.integrate(weight.mode, bits)

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        sign = -1 if upper else 1  # −X has −b
        b, centre = sign * self.b, self._weight().mode.exp() * self.b
        is_large = sign * (point.value() - centre) > 0  # then the integrand peaks near the weight
        self._set_precision(centre if is_large else point.value(), effort)
        x = sign * point.value()
        weight, joint = self._weight(), self._joint(self.p, x, b)
        integrand = MixedNormalIntegrand(weight, joint, x, arb(b))
        return self.normalize(integrand.integrate((weight if is_large else joint).mode, effort.bits), effort)

    def density(self, point: Argument, effort: Effort) -> Value:
        self._set_precision(point.value(), effort)
        joint = self._joint(self.p - fmpq(1, 2), point.value(), self.b)
        return self.normalize(joint.integrate(joint.mode, effort.bits), effort)

    def chart(self) -> Chart:
        weight = self._weight()
        mode, spread = weight.mode.exp(), (1 + weight.curvature).rsqrt()
        centre = mode * self.b
        deviation = mode.sqrt() + abs(centre) * spread
        if self.a == abs(self.b):
            return HeavyLine(centre, deviation / spread, spread)
        return ExponentialLine(centre, deviation)
