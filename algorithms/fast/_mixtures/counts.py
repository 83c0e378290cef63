"""Poisson and negative binomial masses, at a real index.

For both, mass(i + 1)/mass(i) = (lead + limit·i)/(i + 1), and rest = 1 − limit.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

from tailproof.algorithms.fast._point import StandardPoint
from tailproof.algorithms.fast._simd.elementary import INVERSE_ROOT_2_PI, log1p
from tailproof.algorithms.fast._simd.flow import subroutine, when, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask
from tailproof.algorithms.fast._simd.scaled import Scaled, exp
from tailproof.algorithms.fast._simd.wide import Wide
from tailproof.algorithms.fast._stirling import factorial

# Up to this multiplier, the logarithm of a rounded ratio is accurate enough.
_MODEST = 1e9


def log_of_ratio(needed: Mask, excess: Callable[[], Wide], rough: Wide) -> Wide:
    """Return log(1 + excess) to relative accuracy where `needed`, and otherwise the `rough` value."""

    def refined() -> Wide:
        small = excess()
        return where(abs(small.high) < 0.5, log1p(small), rough)

    return when(needed, refined, rough)


@dataclass(frozen=True)
class PoissonCount:
    lead: Wide  # the mean
    scaled_lead: Scaled

    @staticmethod
    def of_half(double: Wide) -> PoissonCount:
        """Make the count whose mean is half this number, which stays exact in the scaled copy."""
        return PoissonCount(double.exactly_times(0.5), Scaled.of(double).ldexp(-1))

    @property
    def limit(self) -> Wide:
        return Wide.of(0)

    @property
    def rest(self) -> Wide:
        return Wide.of(1)

    def mean(self) -> Wide:
        return self.lead

    def dispersion(self, mean: Lanes) -> Lanes:
        """Return variance/mean − 1, for the count that is tilted to have this mean."""
        return Lanes.of(0)

    def first_mass(self) -> Scaled:
        return exp(-self.lead)

    def log_generating(self, excess: Wide) -> Wide:
        """Return log E (1 + excess)^count."""
        return self.lead * excess

    @subroutine
    def mass(self, index: Wide) -> Scaled:
        below, gap = factorial(index), index - self.lead
        ratio = log_of_ratio(
            index.high > _MODEST,
            lambda: -(gap + below.lift) / below.lifted,
            (self.scaled_lead / Scaled.of(below.lifted)).log(),
        )
        factor = Wide.of(INVERSE_ROOT_2_PI) / (below.lifted.sqrt() * below.factor)
        return exp(index * ratio + (gap - below.rest)) * Scaled.of(factor)


@dataclass(frozen=True)
class NegativeBinomialCount:
    """A negative binomial count. The scaled copies stay right where `limit` or `rest` underflows."""

    size: Wide
    limit: Wide
    rest: Wide
    scaled_limit: Scaled
    scaled_rest: Scaled

    @staticmethod
    def of_point(size: Wide, limit: StandardPoint) -> NegativeBinomialCount:
        return NegativeBinomialCount(size, limit.wide, limit.rest, limit.scaled, limit.scaled_rest)

    @staticmethod
    def of_odds(size: Wide, odds: Scaled) -> NegativeBinomialCount:
        # A vast size with odds that underflow is Poisson to the last bit, so they can trade powers of 2.
        traded = where((odds.power < -900) & (size.high > 2.0**664), 360, 0)
        size, odds = size.exactly_times((-traded).power_of_two()), odds.ldexp(traded)
        scaled_rest = Scaled.of(1) / (odds + Scaled.of(1))
        scaled_limit = odds * scaled_rest
        return NegativeBinomialCount(size, scaled_limit.wide(), scaled_rest.wide(), scaled_limit, scaled_rest)

    @property
    def lead(self) -> Wide:
        return self.size * self.limit

    def mean(self) -> Wide:
        return self.lead / self.rest

    def dispersion(self, mean: Lanes) -> Lanes:
        return mean / self.size.high

    def first_mass(self) -> Scaled:
        return exp(self.size * log1p(-self.limit))

    def log_generating(self, excess: Wide) -> Wide:
        return -self.size * log1p(-self.limit * excess / self.rest)

    @subroutine
    def mass(self, index: Wide) -> Scaled:
        """Return Γ(index + size)/(Γ(index + 1) Γ(size))·limit^index·rest^size."""
        size, both = self.size, index.plus(self.size)
        top, left, right = factorial(both), factorial(index), factorial(size)

        def gap() -> Wide:
            """Return limit·top − left, whose rounding cancels between the two logarithms."""
            return self.limit * (size + (top.lift - left.lift)) - self.rest * left.lifted

        large, over_left, over_right = (
            both.high > _MODEST,
            top.lifted / left.lifted,
            top.lifted / right.lifted,
        )
        per_index = log_of_ratio(
            large, lambda: gap() / left.lifted, (self.scaled_limit * Scaled.of(over_left)).log()
        )
        per_size = log_of_ratio(
            large,
            lambda: (-gap() + (top.lift - left.lift - right.lift)) / right.lifted,
            (self.scaled_rest * Scaled.of(over_right)).log(),
        )
        exponent = (index * per_index).plus(size * per_size) + top.rest.plus(-left.rest).plus(-right.rest)
        factor = (over_left.sqrt() * top.factor) / (right.lifted.sqrt() * (left.factor * right.factor))
        return exp(exponent) * (
            Scaled.of(factor * Wide.of(INVERSE_ROOT_2_PI)) * (Scaled.of(size) / Scaled.of(both))
        )


Count: TypeAlias = PoissonCount | NegativeBinomialCount
