"""Poisson and negative binomial masses, at a real index.

For both, mass(i + 1)/mass(i) = (lead + limit·i)/(i + 1), and rest = 1 − limit.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

from tailproof.algorithms.fast._elementary import log, log1p
from tailproof.algorithms.fast._flow import subroutine, when, where
from tailproof.algorithms.fast._lanes import Lanes, Mask
from tailproof.algorithms.fast._scaled import Scaled, exp
from tailproof.algorithms.fast._stirling import factorial
from tailproof.algorithms.fast._wide import Wide

# Up to this multiplier, a difference of two logarithms is accurate enough.
_MODEST = 1e6


def log_of_ratio(needed: Mask, excess: Callable[[], Wide], difference: Wide) -> Wide:
    """The logarithm of 1 + excess, given as a difference of logarithms that may have cancelled."""

    def refined() -> Wide:
        small = excess()
        return where(abs(small.high) < 0.5, log1p(small), difference)

    return when(needed, refined, difference)


@dataclass(frozen=True)
class Poisson:
    lead: Wide  # the mean
    log_lead: Wide

    @staticmethod
    def of_half(double: Wide) -> Poisson:
        """Halving a subnormal number may round it, so the logarithm is taken apart."""
        return Poisson(double.exactly_times(0.5), Scaled(double, Lanes.of(-1)).log())

    @property
    def limit(self) -> Wide:
        return Wide.of(0)

    @property
    def rest(self) -> Wide:
        return Wide.of(1)

    def mean(self) -> Wide:
        return self.lead

    def dispersion(self, mean: Lanes) -> Lanes:
        """variance/mean − 1, for the count that is tilted to have this mean."""
        return Lanes.of(0)

    def first_mass(self) -> Scaled:
        return exp(-self.lead)

    def log_generating(self, excess: Wide) -> Wide:
        """log E (1 + excess)^count."""
        return self.lead * excess

    @subroutine
    def mass(self, index: Wide) -> Scaled:
        below, gap = factorial(index), index - self.lead
        ratio = log_of_ratio(
            index.high > _MODEST,
            lambda: -(gap + below.lift) / below.lifted,
            self.log_lead - below.log_lifted,
        )
        return exp(index * ratio + gap - below.rest) * Scaled.of(below.product)


@dataclass(frozen=True)
class NegativeBinomial:
    """The logarithms stay right where `limit` or `rest` underflows."""

    size: Wide
    limit: Wide
    rest: Wide
    log_limit: Wide
    log_rest: Wide

    @staticmethod
    def of_limit(size: Wide, limit: Wide) -> NegativeBinomial:
        return NegativeBinomial(size, limit, 1 - limit, log(limit), log1p(-limit))

    @staticmethod
    def of_odds(size: Wide, odds: Scaled) -> NegativeBinomial:
        # A vast size with odds that underflow is Poisson to the last bit, so they can trade powers of 2.
        traded = where((odds.power < -900) & (size.high > 2.0**664), 360, 0)
        size, odds = size.exactly_times((-traded).power_of_two()), odds.ldexp(traded)
        above_one = odds.value() > 1
        lesser = where(above_one, Scaled.of(1) / odds, odds)
        ratio = lesser.wide()
        major, log_major = 1 / ratio.plus(1), -log1p(ratio)
        minor, log_minor = ratio * major, lesser.log().plus(log_major)
        parts = where(above_one, (major, minor, log_major, log_minor), (minor, major, log_minor, log_major))
        return NegativeBinomial(size, *parts)

    @property
    def lead(self) -> Wide:
        return self.size * self.limit

    def mean(self) -> Wide:
        return self.lead / self.rest

    def dispersion(self, mean: Lanes) -> Lanes:
        return mean / self.size.high

    def first_mass(self) -> Scaled:
        return exp(self.size * self.log_rest)

    def log_generating(self, excess: Wide) -> Wide:
        return -self.size * log1p(-self.limit * excess / self.rest)

    @subroutine
    def mass(self, index: Wide) -> Scaled:
        """Γ(index + size)/(Γ(index + 1) Γ(size))·limit^index·rest^size."""
        size, both = self.size, index.plus(self.size)
        top, left, right = factorial(both), factorial(index), factorial(size)

        def gap() -> Wide:
            """limit·top − left. Its rounding cancels between the two logarithms."""
            return self.limit * (size + (top.lift - left.lift)) - self.rest * left.lifted

        large = both.high > _MODEST
        per_index = log_of_ratio(
            large, lambda: gap() / left.lifted, self.log_limit + top.log_lifted.plus(-left.log_lifted)
        )
        per_size = log_of_ratio(
            large,
            lambda: (-gap() + (top.lift - left.lift - right.lift)) / right.lifted,
            self.log_rest + top.log_lifted.plus(-right.log_lifted),
        )
        exponent = (index * per_index + size * per_size) + top.rest.plus(-left.rest).plus(-right.rest)
        products = Scaled.of(left.product * right.product / top.product)
        return exp(exponent) * products * (Scaled.of(size) / Scaled.of(both))


Count: TypeAlias = Poisson | NegativeBinomial
