"""The integral route: the density (1/π) Im ∫ f(z) dz, from a saddle point at 0 up to i∞.

Every singularity of f is real, and f tends to 0 uniformly up any vertical strip. So the path may wander in
the upper half plane, provided that it ends in a vertical line. By Jordan's lemma it may also end in a ray on
which the exponential factor of f falls. It leans to where f falls fastest, until such an end is negligible,
or given by the expansion of f at infinity. The latter is needed where f falls only as a power: for few
degrees of freedom, at x = 0 and beside it.
"""

from flint import acb, arb

from tailproof.reference._laws.chi2_sum.form import Inversion, taylor_coefficients
from tailproof.reference._numerics.balls import INFINITY, ZERO
from tailproof.reference._numerics.effort import PrecisionLost
from tailproof.reference._numerics.quadrature import Quadrature

# These are less than 45° from the vertical, so that exp(σ²z²/2) falls along each.
_UPWARD = tuple(acb(lean, 1) for lean in (0, -0.75, 0.75))
_FAR = 16  # times the radius beyond which the expansion at infinity converges


class Integrand:
    def __init__(self, inversion: Inversion) -> None:
        self.terms, self.variance, self.x = inversion
        self._factors = [(acb(-1 / p), a) for p, a, _ in self.terms]
        self._noncentral = [(acb(p), m) for p, _, m in self.terms if not m.is_zero()]

    def exponent(self, z: acb) -> acb:
        linear = sum((m / (p - z) for p, m in self._noncentral), self.variance * z / 2 - self.x)
        one = acb(1)
        return z * linear - sum((z * rate + one).log() * a for rate, a in self._factors)

    def value(self, at: acb) -> acb:
        return self.exponent(at).exp()

    def log_slope(self, z: acb) -> acb:
        total = sum((a / (p - z) for p, a, _ in self.terms), self.variance * z - self.x)
        return sum((m * p / ((p - z) * (p - z)) for p, m in self._noncentral), total)

    def log_sizes(self, centre: acb, radius: arb) -> tuple[arb, arb]:
        """Return log |f| and its bound on a disc. If no pole is in it, f continues to all of it.

        By Taylor's theorem log |f| rises by at most |(log f)′| r + max |(log f)″| r²/2.
        """
        curvature = self.variance
        for p, a, m in self.terms:
            if not (gap := abs(centre - p) - radius) > 0:
                return INFINITY, INFINITY
            curvature += (a + 2 * m * abs(p) / gap) / (gap * gap)
        log_size = self.exponent(centre).real
        return log_size, log_size + radius * (abs(self.log_slope(centre)) + curvature * radius / 2)

    def bound_above(self, z: acb) -> arb:
        """Bound the integral of |f| up the vertical line from z, which has the height y.

        There each log |z − p| and σ²y²/2 is convex in log y, so it lies above its tangent. Together they make
        |f| fall at least as y^−k, where k is the sum of their slopes. The noncentral factor has the log-size
        m Re p/(p − z) − m, and that real part moves monotonically to 0: so it can add only its negative part.
        """
        y = z.imag
        k = y * y * sum((a / abs((p - z) * (p - z)) for p, a, _ in self.terms), self.variance)
        gain = sum((m * (p / (z - p)).real.max(ZERO) for p, m in self._noncentral), ZERO)
        return (self.exponent(z).real + gain).exp() * y / (k - 1) if k > 1 else INFINITY

    def bound_along(self, z: acb, direction: acb) -> arb:
        """Bound the integral of |f| over the ray z + τ·direction, for one of the upward directions.

        The ray is at least arcsin 0.8 off the horizontal, so on it no |z − p| falls below 0.8 of what it is.
        Then each Re p/(p − z) rises by at most 2.25 |p/(p − z)|. As Re direction² < 0, the rest of log |f| is
        concave in τ, and so falls at least at the rate that it has at z.
        """
        rate = ((self.x - self.variance * z) * direction).real
        gain = sum((a / 4 + 2.25 * m * abs(p / (p - z)) for p, a, m in self.terms), ZERO)  # −log 0.8 < 1/4
        return (self.exponent(z).real + gain).exp() * abs(direction) / rate if rate > 0 else INFINITY


class Expansion:
    """For σ = 0, f(t) = C (z/t)^A H(1/t) exp(−xt), with A = Σ a and C = Π (−z/p)^−a exp(−m).

    Here H(u) = Π (1 − pu)^−a exp(−m pu/(1 − pu)). With ρ = 2 max |p| + 2 Σ (a + m)|p| and |u| = 1/ρ, each
    |pu| is at most 1/2, and |log H| ≤ Σ 2(a + m)|pu| ≤ 1. So Cauchy bounds the coefficients: |hₖ| ≤ eρ^k.
    """

    def __init__(self, inversion: Inversion, shape: arb) -> None:
        self.terms, self.x, self.shape = inversion.terms, inversion.x, shape
        farthest = max((abs(p).upper() for p, _, _ in self.terms), default=ZERO)
        self.radius = 2 * sum(((a + m) * abs(p) for p, a, m in self.terms), farthest).upper()

    def integrate_above(self, z: acb, quadrature: Quadrature[acb]) -> acb:
        """Integrate up from z, term by term: ∫ (z/t)^ν exp(−xt) dt = z E_ν(xz).

        For |t| ≥ y ≥ 2ρ the terms of H from the nth on are below 6(ρ/y)^n (y/|t|)^n in all. So they add at
        most 6 |C exp(−xz)| (|z|/y)^A (ρ/y)^n y/(A + n − 1).
        """
        y, shape, total = z.imag, self.shape, acb(0)
        log_factor = -sum((a * (-z / p).log() + m for p, a, m in self.terms), acb(0))
        size = 6 * y * (log_factor.real - self.x * z.real + shape * (abs(z) / y).log()).exp()
        if not size.is_finite():
            raise PrecisionLost
        coefficients, n = taylor_coefficients([(p, a, -m * p) for p, a, m in self.terms]), 0
        while n < 2 or not quadrature.absorb(size * (self.radius / y) ** n / (shape + n - 1)):
            integral = 1 / acb(shape + n - 1) if self.x.is_zero() else (self.x * z).expint(shape + n)
            total += next(coefficients) * integral / z**n
            n += 1
        return total * z * log_factor.exp()


def invert(inversion: Inversion, shape: arb, bits: int) -> arb:
    """Return the density, which has to be finite. `shape` is the sum of the shapes, exact if it is whole."""
    width = inversion.curvature().rsqrt()
    for term in inversion.terms:
        width = width.min(abs(term.pole))
    if not width > 0:
        raise PrecisionLost
    integrand, expansion = Integrand(inversion), Expansion(inversion, shape)
    here, direction = acb(0), _UPWARD[0]
    quadrature = Quadrature(integrand, here, width, bits)
    while True:
        here = quadrature.advance(here, direction)
        direction = _steepest(integrand.log_slope(here))
        if quadrature.absorb(integrand.bound_above(here)) or quadrature.absorb(
            integrand.bound_along(here, direction)
        ):
            rest = acb(0)
            break
        if inversion.variance.is_zero() and here.imag > _FAR * expansion.radius:
            rest = expansion.integrate_above(here, quadrature)
            break
    return quadrature.enclose((quadrature.total + rest).imag) / arb.pi()


def _steepest(log_slope: acb) -> acb:
    heading = complex((log_slope / abs(log_slope).mid()).mid())
    return min(_UPWARD, key=lambda step: (heading * complex(step)).real / abs(complex(step)))
