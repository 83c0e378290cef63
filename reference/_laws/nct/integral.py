"""The integral route of the noncentral t: its definition, T = (Z + nc)/S with df·S² chi-square.

    cdf = E Φ(xS − nc),        pdf = E S φ(xS − nc).

With S = e^u both are integrals over the line of a positive f(u) = C exp(power·u − df·e^(2u)/2) K(x e^u − nc),
where K is Φ or φ and the power is df or df + 1. K is log-concave, so as a function of s = e^u, both log f and
log f − power·log s are concave. Hence f has one peak, and with k = (log f)′(u):

- right of the peak, the integral beyond u is below f(u)/|k|;
- left of it, the integral up to u is below f(u)/min(power, k).
"""

from flint import arb, ctx, fmpq

from tailproof.reference._context import check_time
from tailproof.reference._law import Argument, Effort, PrecisionLost
from tailproof.reference._numerics.balls import INFINITY, ONE, ZERO, bit_size, normal_cdf, normal_log_density
from tailproof.reference._numerics.quadrature import Quadrature

_COSTLY_PRECISION = 600  # from which Φ takes most of the time


class ScaleMixture:
    """This is the integrand f(u), with K = φ for the `density` and Φ otherwise."""

    def __init__(self, x: arb, df: arb, nc: arb, density: bool) -> None:
        self.x, self.df, self.nc, self.density = x, df, nc, density
        self.power = df + 1 if density else df
        half = df / 2
        self.log_constant = arb.const_log2() + half * half.log() - half.lgamma()
        self.log_peak: arb | None = None  # if set, values far below it get fewer bits

    def value(self, at: arb) -> arb:
        s = at.exp()
        z, log_weight = self.x * s - self.nc, self._log_weight(at, s)
        if self.density:
            return (log_weight + normal_log_density(z)).exp()
        if self.log_peak is None:
            return log_weight.exp() * normal_cdf(z)
        depth = self.log_peak - log_weight + (z * z / 2 if z < 0 else 0)  # f is at least this many nats lower
        spared = int(min(float(depth) * 1.3, 0.8 * ctx.prec)) if depth > 0 else 0
        with ctx.workprec(min(ctx.prec, ctx.prec - spared + 2 * bit_size(1 + abs(z)))):
            kernel = normal_cdf(z)
        return log_weight.exp() * kernel

    def _log_weight(self, at: arb, s: arb) -> arb:
        return self.log_constant + self.power * at - self.df * s * s / 2

    def _log_kernel(self, z: arb) -> tuple[arb, arb]:
        """Return log K and its derivative."""
        if self.density:
            return normal_log_density(z), -z
        if z > ctx.prec:  # φ/Φ ≤ 2φ < exp(−z), which keeps a vast z² out of the exponential
            return normal_cdf(z).log(), (-z.min(arb(2**100))).exp().union(ZERO)
        log_cdf = normal_cdf(z).log()
        return log_cdf, (normal_log_density(z) - log_cdf).exp()

    def log_slope(self, at: arb) -> arb:
        s = at.exp()
        return self.power - self.df * s * s + self.x * s * self._log_kernel(self.x * s - self.nc)[1]

    def log_sizes(self, centre: arb, radius: arb) -> tuple[arb, arb]:
        """Return log |f| and its bound on a disc. Here |K(X + iY)| ≤ K(X) exp(Y²/2), and the concave log K(X)
        lies below its tangent at the centre.

        At u = centre + v the terms linear in v add up to (log f)′v. What is left of e^v and e^(2v) is
        bounded by the same remainders at |v| = radius.
        """
        s = centre.exp()
        reach, z = abs(self.x) * s, self.x * s - self.nc
        log_kernel, kernel_slope = self._log_kernel(z)
        weight_slope, log_weight = self.power - self.df * s * s, self._log_weight(centre, s)
        weight_bend = self.df * s * s * ((2 * radius).expm1() - 2 * radius) / 2
        shift = reach * radius.expm1()  # how far z moves on the disc
        if not self.density and z > 1.5 * shift:
            # The disc lies where |Y| ≤ X, and there |Φ| ≤ 1 + Φ(−X) exp(Y²/2) ≤ 3/2.
            return log_weight + log_kernel, log_weight + radius * abs(weight_slope) + weight_bend + 0.41
        kernel_bend = abs(kernel_slope) * (shift - reach * radius) + shift * shift / 2
        rise = radius * abs(weight_slope + self.x * s * kernel_slope) + weight_bend + kernel_bend
        return log_weight + log_kernel, log_weight + log_kernel + rise

    def rest(self, at: arb, side: int) -> arb:
        """Bound the integral from `at` to the right (side 1) or to the left (side −1)."""
        fall = -side * self.log_slope(at)
        if not fall > 0:
            return INFINITY
        return self.value(at) / (fall if side > 0 else fall.min(self.power))

    def width(self, at: arb) -> arb:
        """Estimate the least length over which f changes."""
        s = at.exp()
        reach = abs(self.x) * s
        return (1 + 2 * self.df * s * s + reach * (reach + abs(self.x * s - self.nc))).rsqrt()

    def guess_peak(self) -> arb:
        """Guess where the integrand peaks.

        Take the peak with log K(z) = −z²/2, where Φ is in its tail there; else the peak or the edge of S.
        """
        linear, quadratic = self.x * self.nc, self.df + self.x * self.x
        root = (linear * linear + 4 * quadratic * self.power).sqrt()
        s = (linear + root) / (2 * quadratic) if linear > 0 else 2 * self.power / (root - linear)
        if not self.density and (s > 1) != (self.x > 0):
            s = ONE
        return s.log().mid()


def find_peak(integrand: ScaleMixture) -> arb:
    """Step uphill in doubling strides, then bisect until log f changes by less than 1 within the bracket."""
    near = integrand.guess_peak()
    near_slope, stride = integrand.log_slope(near).mid(), integrand.width(near).mid()
    side = 1 if near_slope > 0 else -1
    far: arb | None = None
    for _ in range(4 * ctx.prec):
        check_time()
        if far is not None and abs((far - near) * near_slope) < 1:
            return near
        trial = (near + side * stride if far is None else (near + far) / 2).mid()
        slope, stride = integrand.log_slope(trial).mid(), stride * 2
        if side * slope > 0:
            near, near_slope = trial, slope
        else:
            far = trial
    raise PrecisionLost


def integrate(integrand: ScaleMixture, bits: int) -> arb:
    peak = find_peak(integrand)
    width = integrand.width(peak)
    quadrature = Quadrature(integrand, peak, width, bits)
    if bits > _COSTLY_PRECISION:
        integrand.log_peak = (integrand.value(peak) * width).log()
    for side in (1, -1):
        here, quadrature.half_length = peak, width.mid()
        while not quadrature.absorb(integrand.rest(here, side)):
            here = quadrature.advance(here, arb(side))
        if side > 0:  # panels to the left come with a negative length
            quadrature.total = -quadrature.total
    return quadrature.enclose(-quadrature.total)


def tail(point: Argument, df: fmpq, nc: fmpq, upper: bool, effort: Effort) -> arb:
    sign = -1 if upper else 1  # sf(x; nc) = cdf(−x; −nc)
    x = sign * point.value()
    if x > 0 and x > sign * nc:
        # Φ is near 1 over a stretch that may be vast, and is not bounded on wide discs there.
        return 1 - integrate(_integrand(point, -sign, df, nc, False, effort), effort.bits)
    return integrate(_integrand(point, sign, df, nc, False, effort), effort.bits)


def density(point: Argument, df: fmpq, nc: fmpq, effort: Effort) -> arb:
    return integrate(_integrand(point, 1, df, nc, True, effort), effort.bits)


def _integrand(point: Argument, sign: int, df: fmpq, nc: fmpq, density: bool, effort: Effort) -> ScaleMixture:
    """Set the precision, and make the integrand at it.

    Terms as large as df·log df, df·log x and nc² cancel in the exponent; the slope squares the loss.
    """
    size = arb(1 + df + nc * nc)
    effort.work_at(2 * bit_size(size) + bit_size(1 + abs(point.value()).log1p()))
    return ScaleMixture(sign * point.value(), arb(df), arb(sign * nc), density)
