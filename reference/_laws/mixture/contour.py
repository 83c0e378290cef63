"""The integral route: invert the mixture's moment generating function. The cost does not grow with size.

A tail is P(X > 0) for X = U − y (gamma) or X = U − V·x/(1 − x) (beta), where U and V are gamma variables
and the shape of U is a + J. Put s = 1 − e^(−u) in the inversion integral of M(s)/s, and fold it at the real
axis:

    upper tail = (1/π) Im ∫ f(u) du  from u₀ > 0,      f(u) = exp(exponent(u)) / (e^u − 1),
    lower tail = −(the same)         from u₀ < 0.

The inversion path is Re e^(−u) = e^(−u₀), which runs off to −∞ + iπ/2. Ours rises from u₀ to the line
Im u = π and follows that line to the left for ever. Every singularity is real modulo 2πi, so the two differ
by the closing arc e^(−u) = T e^(−iv), with v from arccos(e^(−u₀)/T) to π. That vanishes as T → ∞, for any
a ≥ 0. On it |e^(au)| ≤ 1, |exp κ_weights(u)| ≤ 1 and |e^u − 1| ≥ 1 − 1/T, which leaves |exp κ_steps(−u)|:

- Beta: it is at most ((1 − x)/(xT − 1))^b, and b > 0.
- Gamma: it is exp(y(T cos v − 1)). Up to v = π/2 that is at most exp(y(e^(−u₀) − 1)), over a length below
  π e^(−u₀)/2T. From there cos v ≤ 1 − 2v/π, so the integral is below π/(2yT), as in Jordan's lemma.

On our path f falls at least as e^(b Re u), or doubly exponentially, uniformly near any x or y. So the tail
may be differentiated under the integral, and the density needs no arc of its own. The derivative with respect
to log y or log(x/(1 − x)) has β/(e^u − x) in place of 1/(e^u − 1). It has no pole at 0, so u₀ may have either
sign.

Two facts bound what the quadrature leaves out:

- At fixed Re u, each factor of |f| falls as Im u goes from 0 to π. So a vertical rest is below π|f(u)|.
- On the line each factor of |f| is log-concave. So where log |f| has slope k > 0, the rest is below |f|/k.
"""

from flint import acb, arb

from tailproof.reference._laws.mixture.form import Mixture, Tilted
from tailproof.reference._numerics.balls import INFINITY, ONE, ZERO
from tailproof.reference._numerics.counts import NegativeBinomial, pole_curvature_bound
from tailproof.reference._numerics.quadrature import Quadrature

# Within 45° of the vertical the path leaves the real axis fast, and one of these still descends steeply.
_UPWARD = tuple(acb(lean, 1) for lean in (0, -0.5, 0.5, -1, 1))


class Inversion:
    """The integrand is f(u) = exp(exponent(u)) · factor / (e^u − pole), where the pole is 1, or x for the
    density.
    """

    def __init__(self, mixture: Mixture, density: bool) -> None:
        self.mixture = mixture
        self.factor, self.pole = (mixture.steps.lead, mixture.steps.limit) if density else (ONE, ONE)
        self.log_pole = None if self.pole.is_zero() else self.pole.log()

    def _denominator(self, at: acb) -> acb:
        return at.exp() if self.log_pole is None else (at - self.log_pole).expm1() * self.pole

    def value(self, at: acb) -> acb:
        return self.mixture.exponent(at).exp() * self.factor / self._denominator(at)

    def log_slope(self, at: acb) -> acb:
        shape, weights, steps = self.mixture
        return weights.tilted_mean(at) - steps.tilted_mean(-at) - at.exp() / self._denominator(at) + shape

    def log_sizes(self, centre: acb, radius: arb) -> tuple[arb, arb]:
        """Return log |f| and its bound on a disc.

        By Taylor's theorem it rises by at most |(log f)′| r + max |(log f)″| r²/2.
        """
        _, weights, steps = self.mixture
        curvature = weights.curvature_bound(centre, radius) + steps.curvature_bound(-centre, radius)
        if self.log_pole is not None:
            curvature += pole_curvature_bound(centre - self.log_pole, radius)
        if not curvature.is_finite():
            return INFINITY, INFINITY
        log_size = self.mixture.exponent(centre).real + (self.factor / abs(self._denominator(centre))).log()
        return log_size, log_size + radius * (abs(self.log_slope(centre)) + curvature * radius / 2)


def small_tail(tilted: Tilted, bits: int) -> arb:
    """Return the tail on the saddle point's side."""
    mixture, start = tilted
    side = 1 if tilted.upper_is_small else -1
    # Step off the pole at 0, by about the saddle's width.
    clearance = _width(mixture, start).min(_room(mixture, ZERO, side) / 2).mid()
    if abs(start) < clearance:
        start = side * clearance
    if not side * start > 0:
        return arb.nan()
    return side * integrate(Inversion(mixture, density=False), start, abs(start), bits)


def slope(tilted: Tilted, bits: int) -> arb:
    """Return the derivative of the lower tail with respect to log y (gamma) or log(x/(1 − x)) (beta)."""
    return integrate(Inversion(tilted.mixture, density=True), tilted.tilt, ONE, bits)


def _width(mixture: Mixture, tilt: arb) -> arb:
    at = acb(tilt)
    curvature = mixture.weights.curvature_bound(at, ZERO) + mixture.steps.curvature_bound(-at, ZERO)
    return (curvature + 1).rsqrt()


def _room(mixture: Mixture, tilt: arb, side: int) -> arb:
    """Return the distance from a real tilt to the branch point on one side of it."""
    count = mixture.weights if side > 0 else mixture.steps
    return -count.log_limit - side * tilt if isinstance(count, NegativeBinomial) else arb(2)


def integrate(inversion: Inversion, start: arb, pole_distance: arb, bits: int) -> arb:
    left, right = _room(inversion.mixture, start, -1), _room(inversion.mixture, start, 1)
    if not (left > 0 and right > 0):
        return arb.nan()
    width = _width(inversion.mixture, start).min(pole_distance).min(left).min(right)
    if not width > 0:
        return arb.nan()
    here, pi = acb(start), arb.pi()
    quadrature = Quadrature(inversion, here, width, bits)
    direction = _UPWARD[0]
    while True:
        on_line = acb((here.real + direction.real * (pi - here.imag)).mid(), pi)
        here = quadrature.advance(here, direction, on_line)
        if here is on_line:
            break
        if quadrature.absorb(pi * abs(inversion.value(here))):
            here = acb(here.real, pi)
            break
        direction = _steepest(inversion.log_slope(here))
    quadrature.half_length = quadrature.half_length.max(arb(0.25)).mid()
    while not quadrature.absorb(rest_of_line(inversion, here)):
        here = quadrature.advance(here, acb(-1))
    return quadrature.enclose(quadrature.total.imag) / pi


def rest_of_line(inversion: Inversion, here: acb) -> arb:
    rise = inversion.log_slope(here).real
    return abs(inversion.value(here)) / rise if rise > 0 else INFINITY


def _steepest(log_slope: acb) -> acb:
    heading = complex((log_slope / abs(log_slope).mid()).mid())
    return min(_UPWARD, key=lambda step: (heading * complex(step)).real / abs(complex(step)))
