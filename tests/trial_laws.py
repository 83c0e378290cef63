"""The laws of `trial_families`."""

import math

from flint import arb, fmpq, fmpz

from tailproof.reference._discrete import DiscreteLaw
from tailproof.reference._law import CLOSED_FORM, INTEGRAL, SERIES, Argument, Law
from tailproof.reference._law_entry import LawEntry
from tailproof.reference._laws import law_of
from tailproof.reference._numerics.balls import INFINITY, ZERO, bit_size, normal_cdf, normal_log_density


class Binomial(DiscreteLaw):
    def __init__(self, n, p):
        self.n, self.p = int(n), p
        if 2 * p == 1:
            self.symmetry_centre = n / 2

    def typical_value(self):
        return int((self.n * self.p).floor())

    def rational_mass(self, k, bits):
        if self.p in (0, 1):
            return fmpq(int(k == self.n * self.p))
        if self.n * self.p.height_bits() > bits:
            return None
        return fmpz.bin_uiui(self.n, k) * self.p**k * (1 - self.p) ** (self.n - k)

    def mass(self, k, effort):
        if self.p in (0, 1):
            return self.rational_mass(k, 0)
        return self._beta(k + 1, self.n - k + 1).density(Argument(self.p), effort) / (self.n + 1)

    def tail_at(self, k, upper, effort):
        if self.p in (0, 1):
            return fmpq(int((self.p == 1) == upper))
        return self._beta(k + 1, self.n - k).tail(Argument(self.p), not upper, effort)

    def _beta(self, a, b):
        return law_of("beta", {"a": fmpq(a), "b": fmpq(b)})


class TwoSidedGeometric(DiscreteLaw):
    symmetry_centre = fmpq(0)

    def __init__(self, a):
        self.a = a

    def typical_value(self):
        return 0

    def mass(self, k, effort):
        return arb(self.a / 2).tanh() * arb(-self.a * abs(k)).exp()

    def tail_at(self, k, upper, effort):
        far = arb(-self.a * (k + 1 if k >= 0 else -k)).exp() / (1 + arb(-self.a).exp())
        return far if upper == (k >= 0) else 1 - far


class GeneralizedPareto(Law):
    def __init__(self, c):
        self.c = c

    def _log_sf(self, point):
        if self.c == 0:
            return -point.value()
        scaled = point.value() * self.c
        return -((point.minus(-1 / self.c) * self.c).log() if scaled < -0.5 else scaled.log1p()) / self.c

    def tail(self, point, upper, effort):
        return self._log_sf(point).exp() if upper else -self._log_sf(point).expm1()

    def density(self, point, effort):
        return (self._log_sf(point) * (1 + self.c)).exp()

    def density_at_end(self, upper, effort):
        return fmpq(1) if not upper or self.c == -1 else INFINITY if self.c < -1 else ZERO


class Uniform(Law):
    def __init__(self, a, b):
        self.a, self.b, self.symmetry_centre = a, b, (a + b) / 2

    def tail(self, point, upper, effort):
        return (-point.minus(self.b) if upper else point.minus(self.a)) / (self.b - self.a)

    def density(self, point, effort):
        return 1 / (self.b - self.a)

    density_at_end = density


class Leftward(Law):
    def __init__(self, k):
        self.rate = -k

    def tail(self, point, upper, effort):
        exponent = point.minus(2) * self.rate
        return -exponent.expm1() if upper else exponent.exp()

    def density(self, point, effort):
        return self.tail(point, False, effort) * self.rate

    def density_at_end(self, upper, effort):
        return self.rate


class NormalMixture(Law):
    def __init__(self, weights, shift):
        self.means = [weight + shift for weight in weights]

    def tail(self, point, upper, effort):
        effort.work_at(2 * bit_size(point.value()))
        return sum(normal_cdf(point.minus(mean) * (-1 if upper else 1)) for mean in self.means) / len(
            self.means
        )

    def density(self, point, effort):
        return sum(normal_log_density(point.minus(mean)).exp() for mean in self.means) / len(self.means)


LAWS = (
    LawEntry("trial_binom", Binomial, (SERIES, INTEGRAL)),
    LawEntry("trial_dlaplace", TwoSidedGeometric, (CLOSED_FORM,)),
    LawEntry("trial_genpareto", GeneralizedPareto, (CLOSED_FORM,)),
    LawEntry("trial_between", Uniform, (CLOSED_FORM,), log_factor=lambda x, a, b: -(b - a).log()),
    LawEntry("trial_leftward", Leftward, (CLOSED_FORM,)),
    LawEntry("trial_mixture", NormalMixture, (CLOSED_FORM,)),
    LawEntry(
        "trial_t",
        lambda df: law_of("norm", {}) if df == math.inf else law_of("t", {"df": df}),
        (SERIES, INTEGRAL),
    ),
)
