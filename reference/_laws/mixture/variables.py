"""The three variables whose laws are mixtures: U, U/V and U/(U + V)."""

from abc import abstractmethod
from functools import partial

from flint import arb, fmpq, fmpz

from tailproof.reference._law import Argument, Effort, ShortCutLaw, Staged, Value
from tailproof.reference._laws.mixture import bulk as bulk
from tailproof.reference._laws.mixture import contour as contour
from tailproof.reference._laws.mixture import series as series
from tailproof.reference._laws.mixture.form import Mixture, beyond_notice, locate
from tailproof.reference._numerics.balls import INFINITY, ZERO, ball, logarithm
from tailproof.reference._numerics.charts import Chart, HeavyHalfLine, LightHalfLine, UnitInterval
from tailproof.reference._numerics.counts import Count, NegativeBinomial, Poisson


class MixtureLaw(ShortCutLaw):
    """The weights are Poisson(`mean`) or, given `weights_size`, negative binomial with that mean.

    If the mean is positive, `tail` also takes the shape 0, where it gives the limit that form.py derives.
    """

    def __init__(self, shape: fmpq, mean: fmpq, weights_size: fmpq | None = None) -> None:
        self.shape, self.mean, self.weights_size = shape, mean, weights_size

    @abstractmethod
    def steps(self, point: Argument) -> Count: ...

    def weights(self) -> Count:
        size, mean = self.weights_size, self.mean
        if size is None or mean == 0:
            return Poisson(arb(mean))
        return NegativeBinomial(arb(size), arb(mean / (size + mean)), arb(size / (size + mean)))

    def mixture(self, point: Argument) -> Mixture:
        return Mixture(arb(self.shape), self.weights(), self.steps(point))

    def short_cut(self, point: Argument, upper: bool, effort: Effort) -> Staged[Value | None]:
        build = partial(self.mixture, point)
        if plan := bulk.plan(build, upper, effort):
            summed = yield from plan.tail()
            if bulk.accepts(quick := summed if upper == plan.upper else 1 - summed, effort):
                return quick
        other = beyond_notice(build, not upper, effort)
        return None if other is None else 1 - other

    def long_way(self, point: Argument, upper: bool, effort: Effort) -> Value:
        build = partial(self.mixture, point)
        tilted = locate(build, effort)
        small = effort.choose(
            lambda: series.small_tail(build, tilted, effort), lambda: contour.small_tail(tilted, effort.bits)
        )
        return small if upper == tilted.upper_is_small else 1 - small

    def slope(self, point: Argument, effort: Effort) -> arb:
        tilted = locate(lambda: self.mixture(point), effort)
        return effort.choose(lambda: series.slope(tilted, effort), lambda: contour.slope(tilted, effort.bits))

    def density(self, point: Argument, effort: Effort) -> Value:
        return self.slope(point, effort) / point.value()

    def density_at_zero(self, first_coefficient: fmpq) -> Value:
        """Return the density at 0.

        Only the term j = 0 counts, which goes as x^(shape − 1), with that coefficient at shape 1.
        """
        if self.shape != 1:
            return INFINITY if self.shape < 1 else ZERO
        return first_coefficient if self.mean == 0 else self.weights().mass(ZERO) * first_coefficient

    def log_variance(self) -> arb:
        """Estimate the variance of log U, where U is gamma with shape a + J."""
        total = self.shape + self.mean
        excess = 0 if self.weights_size is None else self.mean**2 / self.weights_size
        return arb((total + self.mean + excess) / total**2)


class GammaMixture(MixtureLaw):
    """This is the law of U / rate."""

    def __init__(self, shape: fmpq, mean: fmpq, rate: fmpq) -> None:
        super().__init__(shape, mean)
        self.rate = rate

    def steps(self, point: Argument) -> Count:
        return Poisson(point.value() * self.rate)

    def factored_density(self, x: fmpq) -> tuple[fmpq, arb] | None:
        return (self.rate, arb(-self.rate * x)) if self.shape == 1 and self.mean == 0 else None

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        return self.density_at_zero(self.rate)

    def chart(self) -> Chart:
        return LightHalfLine((self.shape + self.mean) / self.rate, self.log_variance().sqrt())


class RatioMixture(MixtureLaw):
    """This is the law of U / (rate · V), where V is gamma with shape `size`."""

    def __init__(self, shape: fmpq, mean: fmpq, size: fmpq, rate: fmpq) -> None:
        super().__init__(shape, mean)
        self.size, self.rate = size, rate
        if mean == 0 and shape == size and rate == 1:  # X and 1/X have one law
            self.symmetry_centre = fmpq(1)

    def steps(self, point: Argument) -> Count:
        odds = point.value() * self.rate
        return NegativeBinomial(arb(self.size), odds / (1 + odds), 1 / (1 + odds))

    def factored_density(self, x: fmpq) -> tuple[fmpq, arb] | None:
        if self.shape != 1 or self.mean != 0:
            return None
        return self.size * self.rate, -arb(self.rate * x).log1p() * (self.size + 1)

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        return self.density_at_zero(self.size * self.rate)

    def chart(self) -> Chart:
        spread = (self.log_variance() + 1 / self.size).sqrt()
        return HeavyHalfLine((self.shape + self.mean) / (self.size * self.rate), spread)


class BetaMixture(MixtureLaw):
    """This is the law of U / (U + V), where V is gamma with shape `size`."""

    def __init__(self, shape: fmpq, mean: fmpq, size: fmpq, weights_size: fmpq | None = None) -> None:
        super().__init__(shape, mean, weights_size)
        self.size = size
        if mean == 0 and shape == size:
            self.symmetry_centre = fmpq(1, 2)

    def steps(self, point: Argument) -> Count:
        return NegativeBinomial(arb(self.size), point.value(), point.complement())

    def short_cut(self, point: Argument, upper: bool, effort: Effort) -> Staged[Value | None]:
        x = self._polynomial_argument(point, effort)
        if x is None or effort.route is not None:
            return (yield from super().short_cut(point, upper, effort))
        # I_x(a, b) = x^a Σ C(a + k − 1, k) (1 − x)^k over k < b
        total = fmpq(1)
        for k in range(int(self.size.p) - 1, 0, -1):
            total = 1 + total * (1 - x) * (self.shape + k - 1) / k
        lower = total * x ** int(self.shape.p)
        return 1 - lower if upper else lower

    def density(self, point: Argument, effort: Effort) -> Value:
        x = self._polynomial_argument(point, effort)
        if x is None:
            return self.slope(point, effort) / (point.value() * point.complement())
        a, b = int(self.shape.p), int(self.size.p)
        return x ** (a - 1) * (1 - x) ** (b - 1) * a * fmpz.bin_uiui(a + b - 1, a)

    def factored_density(self, x: fmpq) -> tuple[fmpq, arb] | None:
        if self.mean != 0 or 1 not in (self.shape, self.size):
            return None
        power, base = (self.size, 1 - x) if self.shape == 1 else (self.shape, x)
        return power, logarithm(base) * (power - 1)

    def _polynomial_argument(self, point: Argument, effort: Effort) -> fmpq | None:
        """Return x, if the law is a polynomial in it that is cheap to evaluate exactly.

        Its value may lie exactly between two doubles, which no ball of positive radius could decide.
        """
        x = point.number()
        if not (isinstance(x, fmpq) and self.mean == 0 and self.shape.q == 1 and self.size.q == 1):
            return None
        cheap = self.shape > 0 and (self.shape + self.size) * x.height_bits() <= min(8 * effort.bits, 20_000)
        return x if cheap else None

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        if not upper:
            return self.density_at_zero(self.size)
        if self.size != 1:
            return INFINITY if self.size < 1 else ZERO
        return self.shape + self.mean  # Σ w(j) (a + j)

    def chart(self) -> Chart:
        spread = (self.log_variance() + 1 / self.size).sqrt()
        return UnitInterval(ball((self.shape + self.mean) / self.size), spread)
