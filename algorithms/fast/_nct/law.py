"""The noncentral t. By its symmetry x is taken positive, and then, with z = x²/(x² + df),

    lower = Φ(−nc) + (E ± O)/2,        E = Σ w(j) I_z(j + ½, df/2) over j = 0, 1, …,

where w is the Poisson(nc²/2) mass, and O is the same over j = ½, 1½, … and has the sign of nc. The upper tail
is (E ± O)/2 with the complements of I. Once the terms near j = 0 are negligible, O = E, and Φ(−nc) is
negligible too.

At df = ∞ the law is normal, with mean nc.
"""

import math

from tailproof.algorithms.fast._law import (
    LEAST_SHAPE,
    VectorLaw,
    log_gamma_quantile,
    shares,
)
from tailproof.algorithms.fast._mixtures.counts import NegativeBinomialCount, PoissonCount
from tailproof.algorithms.fast._mixtures.mixture import CountMixture
from tailproof.algorithms.fast._mixtures.routes import Route, mixture_group, mixture_slope, mixture_tail
from tailproof.algorithms.fast._mixtures.series import SeriesStart, series_slope, series_tail
from tailproof.algorithms.fast._nct.integral import tail_and_density
from tailproof.algorithms.fast._nct.origin import polish_near_zero, taylor_reach
from tailproof.algorithms.fast._normal import log_density, tail_and_body
from tailproof.algorithms.fast._point import LARGEST, StandardPoint
from tailproof.algorithms.fast._simd.elementary import expm1, plain_exp
from tailproof.algorithms.fast._simd.flow import when, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask, fma
from tailproof.algorithms.fast._simd.scaled import Scaled, exp
from tailproof.algorithms.fast._simd.wide import Wide
from tailproof.algorithms.fast._tail import DirectTail

# From this middle of the j that matter, the terms near j = 0 are some exp(−52) of the sum, and O = E.
_FAR_FROM_ZERO = 52


class _MirroredArguments:
    """The arguments, mirrored so that x is not negative, and at x = 0 so that nc is not positive."""

    def __init__(self, point: StandardPoint, df: Lanes, nc: Lanes) -> None:
        # So that nc² cannot overflow. Beside so vast an nc the normal term is nothing, and only x/nc matters.
        self._shrink = where(abs(nc) > 2.0**510, 509 - nc.exponent(), 0)
        x, nc = point.wide.exactly_times(self._shrink.power_of_two()), nc * self._shrink.power_of_two()
        self.mirrored = (x.high < 0) | (x.high.equals(0) & (nc > 0))
        sign = where(self.mirrored, -1, 1)
        self.x, self.nc, self.distance = x.exactly_times(sign), nc * sign, abs(nc)
        self.at_zero, self.opposed = x.high.equals(0), self.nc < 0
        # Close to the origin little cancels, and the series is the quicker.
        self.by_integral = self.at_zero | (self.opposed & ((self.x.high > 1) | (self.distance > 1)))
        self.seems_upper = ~self.opposed & (self.x.high > self.nc)
        self.scaled_x = Scaled(point.scaled.factor.exactly_times(sign), point.scaled.power + self._shrink)
        steps = NegativeBinomialCount.of_odds(
            Wide.of(0.5 * df), self.scaled_x * self.scaled_x / Scaled.of(df)
        )
        self.mixture = CountMixture(Wide.of(0.5), PoissonCount.of_half(Wide.of(nc) * nc), steps)

    def _odd_start(self, total: Scaled) -> SeriesStart:
        first = exp(log_density(Wide.of(self.distance))) * Scaled.of(self.distance).ldexp(1)
        return SeriesStart(Lanes.of(0.5), first, total)

    def _join(self, even: Scaled, odd: Scaled) -> Scaled:
        return (even + where(self.opposed, -odd, odd)).ldexp(-1)

    def series_tail(self, route: Route, upper: Mask) -> DirectTail:
        normal, body = tail_and_body(Wide.of(self.distance))
        even = series_tail(self.mixture, SeriesStart.at(self.mixture, route.start), upper)
        central = self.distance.equals(0)
        odd = when(
            ~central & (route.middle < _FAR_FROM_ZERO),
            lambda: series_tail(self.mixture, self._odd_start(body), upper),
            where(central, DirectTail.nothing(upper), even),
        )
        joined = self._join(even.direct, odd.direct)
        # For opposite signs, the upper tail is Φ(−|nc|) less the mass between 0 and x.
        direct = where(upper, joined, normal + where(self.opposed, -joined, joined))
        return DirectTail(direct, upper | self.opposed, self._join(even.slope, odd.slope))

    def series_slope(self) -> Scaled:
        even = series_slope(self.mixture, SeriesStart.at_zero(self.mixture))
        return self._join(even, series_slope(self.mixture, self._odd_start(Scaled.of(1))))

    def density_from(self, slope: Scaled) -> Scaled:
        """Turn the mixture's slope, which is with respect to log x², into the density."""
        return slope.ldexp(1 + self._shrink) / self.scaled_x


class Nct(VectorLaw):
    """The noncentral t, whose coordinate is t = arsinh(x/√df)."""

    support, interior = (-math.inf, math.inf), (-LARGEST, LARGEST)

    def __init__(self, df: Lanes, nc: Lanes) -> None:
        self.normal, self.nc, self.valid = df.equals(math.inf), nc, (df > 0) & nc.is_finite()
        # Small multiples of df must be finite. The normal law needs one only for its search for a quantile.
        self.df = where(self.normal, 1e200, df.at_least(2 * LEAST_SHAPE).at_most(1e305))

    def _radius(self, x: Lanes) -> Lanes:
        """Return √(df + x²), which is dx/dt."""
        return where(abs(x) < 1e150, fma(x, x, self.df).sqrt(), abs(x))

    def _scaled_radius(self, x: StandardPoint) -> Scaled:
        size = where(x.wide.high < 0, -x.scaled, x.scaled)
        return where(abs(x.wide.high) < LARGEST, Scaled.of(self._radius(x.wide.high)), size)

    def _normal_density(self, x: StandardPoint) -> Scaled:
        return exp(log_density(x.wide - self.nc))

    def _normal_tail(self, x: StandardPoint) -> DirectTail:
        score = x.wide - self.nc
        upper = x.wide.high.equals(self.nc) & (score.high > 0) | (x.wide.high > self.nc)  # score may overflow
        direct = tail_and_body(where(upper, score, -score))[0]
        return DirectTail(direct.or_zero(), upper, self._normal_density(x))

    def tail(self, x: StandardPoint) -> DirectTail:
        tail = when(~self.normal, lambda: self._finite_tail(x), DirectTail.nothing(self.normal))
        tail = when(self.normal, lambda: self._normal_tail(x), tail)
        return DirectTail(tail.direct, tail.is_upper, tail.slope * self._scaled_radius(x))

    def density(self, x: StandardPoint, precise: Mask) -> Scaled:
        density = when(~self.normal, lambda: self._finite_density(x, precise), Scaled.of(0))
        return when(self.normal, lambda: self._normal_density(x), density)

    def far_logarithm(self, x: StandardPoint, found: Lanes) -> Lanes:
        """Far out, the normal law's power of two overflows before its logarithm, −score²/2, does."""
        score = x.wide.high - self.nc
        return where(self.normal & (abs(score) > 1.5e154), -score * (0.5 * score), found)

    def _finite_tail(self, x: StandardPoint) -> DirectTail:
        """Return the tail at a finite df. Here and in `_normal_tail`, the slope is the density."""
        at = _MirroredArguments(x, self.df, self.nc)

        def by_mixture() -> DirectTail:
            tail = mixture_tail(at.mixture, at.seems_upper, at.series_tail)
            return DirectTail(tail.direct, tail.is_upper, at.density_from(tail.slope))

        def by_integral() -> DirectTail:
            direct, density = tail_and_density(at.x, at.scaled_x, self.df, at.distance)
            direct = when(at.at_zero, lambda: tail_and_body(Wide.of(at.distance))[0], direct)
            return DirectTail(direct.or_zero(), Mask.of(True), density)

        tail = when(
            at.by_integral, by_integral, when(~at.by_integral, by_mixture, DirectTail.nothing(at.mirrored))
        )
        return DirectTail(tail.direct, tail.is_upper ^ at.mirrored, tail.slope)

    def _finite_density(self, x: StandardPoint, precise: Mask) -> Scaled:
        at = _MirroredArguments(x, self.df, self.nc)
        density = when(
            ~at.by_integral,
            lambda: at.density_from(mixture_slope(at.mixture, precise, at.series_slope)),
            Scaled.of(0),
        )
        return when(
            at.by_integral, lambda: tail_and_density(at.x, at.scaled_x, self.df, at.distance)[1], density
        )

    def group(self, x: StandardPoint) -> Lanes:
        at = _MirroredArguments(x, self.df, self.nc)
        by_integral = 780 + self.df.exponent().at_least(-5).at_most(8)
        group = where(at.by_integral, by_integral, mixture_group(at.mixture, at.seems_upper))
        return where(self.normal, 0, group)

    def move(self, x: Lanes, step: Lanes) -> Lanes:
        """Return x cosh(step) + radius·sinh(step), from the two terms of which x is the difference."""
        radius, outward = self._radius(x), where(x < 0, -step, step)
        major = 0.5 * radius + 0.5 * abs(x)
        minor = 0.25 * self.df / major
        growth = expm1(Wide.of(outward)).high
        near = fma(growth, major + minor / (1 + growth), abs(x))
        factor = plain_exp(outward)
        return where(abs(step) < 0.5, near, major * factor - minor / factor) * where(x < 0, -1, 1)

    def move_point(self, x: StandardPoint, step: Lanes) -> StandardPoint:
        """As in `move`, |x| = major − minor, and it goes to |x|·e^step + 2·minor·sinh(step)."""
        negative = x.wide.high < 0
        size, outward = where(negative, -x.scaled, x.scaled), Wide.of(where(negative, -step, step))
        minor = Scaled.of(self.df).ldexp(-1) / (self._scaled_radius(x) + size)
        moved = size * exp(outward) + minor * Scaled.of(expm1(outward) - expm1(-outward))
        return StandardPoint.of_scaled(where(negative, -moved, moved), x.scaled_rest)  # 1 − x is not used

    def is_polished(self, x: Lanes) -> Mask:
        return abs(x) < taylor_reach(self.df, self.nc)

    def polish(self, x: Lanes, target: Lanes, upper: Mask) -> Lanes:
        return polish_near_zero(x, self.df, self.nc, target, upper)

    def rough_nc(self, x: StandardPoint, score: Lanes) -> Lanes:
        """Estimate nc = xS − Z, with the score shared between S and Z."""
        point = x.wide.high
        of_normal, of_scale = shares(score, Lanes.of(1), abs(point) / (2 * self.df).sqrt())
        log_square = log_gamma_quantile(0.5 * self.df, where(point < 0, of_scale, -of_scale))
        return point * plain_exp(0.5 * log_square) - of_normal

    def rough_quantile(self, score: Lanes) -> Lanes:
        """Estimate the quantile of (Z + nc)/S, with the score shared between Z and S."""
        half, top = 0.5 * self.df, self.nc + score
        for _ in range(2):
            of_top, of_bottom = shares(score, Lanes.of(1), abs(top) / (2 * self.df).sqrt())
            top = 0.5 * (top + self.nc + of_top)
        top = self.nc + of_top
        return top * plain_exp(-0.5 * log_gamma_quantile(half, where(top < 0, of_bottom, -of_bottom)))
