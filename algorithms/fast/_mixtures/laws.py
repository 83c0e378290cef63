"""The noncentral chi-square, F and beta laws, and the squared multiple correlation."""

import math
from abc import abstractmethod

from tailproof.algorithms.fast._law import (
    VectorLaw,
    half_of,
    is_positive,
    log_gamma_quantile,
    shape_of,
    shares,
)
from tailproof.algorithms.fast._mixtures.counts import (
    Count,
    NegativeBinomialCount,
    PoissonCount,
    log_of_ratio,
)
from tailproof.algorithms.fast._mixtures.mixture import CountMixture, deviation
from tailproof.algorithms.fast._mixtures.routes import mixture_group, mixture_slope, mixture_tail
from tailproof.algorithms.fast._mixtures.series import SeriesStart, series_slope, series_tail, slope_sum
from tailproof.algorithms.fast._point import LARGEST, SMALLEST, StandardPoint
from tailproof.algorithms.fast._simd.elementary import expm1, log1p, plain_exp
from tailproof.algorithms.fast._simd.flow import when, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask, fma
from tailproof.algorithms.fast._simd.scaled import Scaled, exp
from tailproof.algorithms.fast._simd.wide import Wide
from tailproof.algorithms.fast._tail import DirectTail


class _MixtureLaw(VectorLaw):
    """A function of U or of U/V, gamma variables of shapes `shape` + J and `size`. Here t = log x."""

    support, interior = (0.0, math.inf), (SMALLEST, LARGEST)
    shape: Wide
    size: Wide
    weights: Count

    @abstractmethod
    def _steps(self, x: StandardPoint) -> Count: ...

    @abstractmethod
    def _central_density_of_shape_one(self, x: StandardPoint) -> Scaled: ...

    def _stretch(self, x: StandardPoint) -> Scaled:
        """Return dx/dt."""
        return x.scaled

    def _use_poisson_weights(self, nc: Lanes, *positive: Lanes) -> None:
        self.weights, self.valid = PoissonCount.of_half(Wide.of(nc)), (nc >= 0) & (nc < math.inf)
        for parameter in positive:
            self.valid &= is_positive(parameter)

    def _mixture(self, x: StandardPoint) -> CountMixture:
        return CountMixture(self.shape, self.weights, self._steps(x))

    def tail(self, x: StandardPoint) -> DirectTail:
        mixture = self._mixture(x)
        return mixture_tail(
            mixture,
            mixture.is_above_mean(),
            lambda route, upper: series_tail(mixture, SeriesStart.at(mixture, route.start), upper),
        )

    def density(self, x: StandardPoint, precise: Mask) -> Scaled:
        mixture = self._mixture(x)
        slope = mixture_slope(mixture, precise, lambda: series_slope(mixture, SeriesStart.at_zero(mixture)))
        density = slope / self._stretch(x)
        # A polynomial density can be exactly 1, and its logarithm should not show the rounding.
        from_one = abs((density.wide() - 1).high)
        density = where(from_one < 2.0**-66, Scaled.of(1), density)

        def of_shape_one() -> Scaled:
            """It can be 1 + 1e-300. In this form each factor keeps its distance from 1."""
            start = SeriesStart.at_zero(mixture)
            return start.first * self._central_density_of_shape_one(x) * slope_sum(mixture, start)

        short = (self.weights.mean().high < 1) & (mixture.steps.lead.high < 1)
        near_one = from_one < 0.75  # with a scale, any density may be asked for precisely
        return when(precise & short & near_one & (self.shape - 1).high.equals(0), of_shape_one, density)

    def group(self, x: StandardPoint) -> Lanes:
        mixture = self._mixture(x)
        return mixture_group(mixture, mixture.is_above_mean())

    def move(self, x: Lanes, step: Lanes) -> Lanes:
        return where(abs(step) < 0.5, fma(x, expm1(Wide.of(step)).high, x), x * plain_exp(step))

    def move_point(self, x: StandardPoint, step: Lanes) -> StandardPoint:
        return StandardPoint.of_scaled(x.scaled * exp(Wide.of(step)), x.scaled_rest)  # 1 − x is not used

    def density_at_end(self, upper: Mask) -> Scaled:
        return _power_law_end(
            self.shape, self.weights.first_mass() * self._central_density_of_shape_one(StandardPoint.of(0))
        )

    def rough_nc(self, x: StandardPoint, score: Lanes) -> Lanes:
        """Estimate nc from shape + J = K, with the score shared between the two counts."""
        steps = self._steps(x)
        mean = steps.mean().high.at_least(1e-3).at_most(1e300)
        spread = deviation(steps, mean)
        of_weights, of_steps = shares(score, mean.sqrt(), spread)
        middle = mean * plain_exp(log_gamma_quantile((mean / spread) * (mean / spread), -of_steps))
        root = (middle.sqrt() - 0.5 * of_weights).at_least(0)  # the root of a Poisson count has the spread ½
        return (2 * (root * root - self.shape.high)).at_least(1)

    def _numerator(self) -> tuple[Lanes, Lanes]:
        """Return the mean of U, and the shape of the gamma law with the same mean and variance."""
        count = self.weights.mean().high
        mean = self.shape.high + count
        return mean, mean / (1 + count / mean * (1 + self.weights.dispersion(count)))

    def _rough_ratio(self, score: Lanes) -> Lanes:
        """Estimate U/V times the size, at a normal score."""
        (mean, shape), size = self._numerator(), self.size.high
        top, bottom = shares(score, 1 / shape.sqrt(), 1 / size.sqrt())
        return mean * plain_exp(log_gamma_quantile(shape, top) - log_gamma_quantile(size, -bottom))


def _power_law_end(shape: Wide, coefficient: Scaled) -> Scaled:
    """Return the limit of coefficient·distance^(shape − 1) as the distance goes to 0."""
    excess, infinite = (shape - 1).high, Scaled(Wide.of(1), Lanes.of(math.inf))
    return where(excess < 0, infinite, where(excess > 0, Scaled.of(0), coefficient))


class Ncx2(_MixtureLaw):
    """The law of U/rate, where U has the shape rate·df + J. The rate is ½ for χ², and 1 for the gamma law."""

    def __init__(self, df: Lanes, nc: Lanes, rate: Lanes) -> None:
        self.shape, self.rate, self.rate_power = shape_of(df * rate), rate, where(rate < 1, -1, 0)
        self._use_poisson_weights(nc, df)

    def _steps(self, x: StandardPoint) -> Count:
        return PoissonCount(x.wide.exactly_times(self.rate), x.scaled.ldexp(self.rate_power))

    def _central_density_of_shape_one(self, x: StandardPoint) -> Scaled:
        return exp(x.wide.exactly_times(-self.rate)).ldexp(self.rate_power)

    def far_logarithm(self, x: StandardPoint, found: Lanes) -> Lanes:
        """From 1e308 on, and for a mean far below it, only −rate·x survives rounding."""
        far = (x.wide.high > 1e308) & x.wide.high.is_finite() & (self._numerator()[0] < 1e270)
        return where(far, -x.scaled.ldexp(self.rate_power).value(), found)

    def rough_quantile(self, score: Lanes) -> Lanes:
        mean, shape = self._numerator()
        return mean / self.rate * plain_exp(log_gamma_quantile(shape, score))


class Ncf(_MixtureLaw):
    def __init__(self, dfn: Lanes, dfd: Lanes, nc: Lanes) -> None:
        self.shape, self.size = half_of(dfn), half_of(dfd)
        self._use_poisson_weights(nc, dfn, dfd)

    def _steps(self, x: StandardPoint) -> Count:
        return NegativeBinomialCount.of_odds(
            self.size, Scaled.of(self.shape) * x.scaled / Scaled.of(self.size)
        )

    def _central_density_of_shape_one(self, x: StandardPoint) -> Scaled:
        """Form (1 + x/size)^−(size + 1) from log(1 + odds)/odds, since the odds may underflow."""
        odds = x.wide / self.size
        shrink = where(odds.high > 1e-40, log1p(odds) / odds, Wide.of(1))
        return exp(-x.wide.plus(odds) * shrink)

    def rough_quantile(self, score: Lanes) -> Lanes:
        return self._rough_ratio(score) / self.shape.high


class _UnitLaw(_MixtureLaw):
    """The law of U/(U + V), whose coordinate is t = log x/(1 − x)."""

    support, interior = (0.0, 1.0), (SMALLEST, math.nextafter(1, 0))

    def _steps(self, x: StandardPoint) -> Count:
        return NegativeBinomialCount.of_point(self.size, x)

    def _central_density_of_shape_one(self, x: StandardPoint) -> Scaled:
        log_rest = log_of_ratio(Mask.of(True), lambda: -x.wide, x.scaled_rest.log())
        return exp((self.size - 1) * log_rest) * Scaled.of(self.size)

    def _stretch(self, x: StandardPoint) -> Scaled:
        return x.scaled * x.scaled_rest

    def move(self, x: Lanes, step: Lanes) -> Lanes:
        change, grown = x * expm1(Wide.of(step)).high, x * plain_exp(step)
        return where(abs(step) < 0.5, fma(1 - x, change / (1 + change), x), grown / (grown + (1 - x)))

    def move_point(self, x: StandardPoint, step: Lanes) -> StandardPoint:
        grown = x.scaled * exp(Wide.of(step))
        whole = grown + x.scaled_rest
        return StandardPoint.of_scaled(grown / whole, x.scaled_rest / whole)

    def density_at_end(self, upper: Mask) -> Scaled:
        at_zero = super().density_at_end(upper)
        return where(upper, _power_law_end(self.size, Scaled.of(self.shape + self.weights.mean())), at_zero)

    def rough_quantile(self, score: Lanes) -> Lanes:
        return 1 / (1 + self.size.high / self._rough_ratio(score))


class Ncbeta(_UnitLaw):
    def __init__(self, a: Lanes, b: Lanes, nc: Lanes) -> None:
        self.shape, self.size = shape_of(a), shape_of(b)
        self._use_poisson_weights(nc, a, b)


class R2(_UnitLaw):
    def __init__(self, n: Lanes, p: Lanes, rho2: Lanes) -> None:
        self.shape, self.size = half_of(Wide.of(p) - 1), half_of(Wide.of(n) - p)
        self.weights = NegativeBinomialCount.of_point(half_of(Wide.of(n) - 1), StandardPoint.of(rho2))
        self.valid = (p > 1) & (p < n) & (n < math.inf) & (rho2 >= 0) & (rho2 < 1)
