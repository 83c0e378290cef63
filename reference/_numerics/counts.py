"""The Poisson and negative binomial laws, with their mass continued to real indices.

Both have mass(i + 1) / mass(i) = (lead + limit·i) / (i + 1), which is monotone in i and tends to `limit`.
They serve twice: as the weights of a mixture, and as the steps between incomplete gamma or beta functions.
"""

from abc import ABC, abstractmethod
from typing import TypeVar

from flint import acb, arb

from tailproof.reference._numerics.balls import INFINITY, ONE, ZERO, sinh_floor
from tailproof.reference._numerics.horner import Ratio

Number = TypeVar("Number", arb, acb)


class Count(ABC):
    lead: arb
    limit: arb
    complement: arb  # 1 − limit, to full relative accuracy
    log_mass_at_zero: arb

    @abstractmethod
    def log_mass(self, index: arb) -> arb: ...

    @abstractmethod
    def cumulant(self, tilt: Number) -> Number:
        """Return κ(tilt) = log E exp(tilt·N), continuous for 0 < |Im tilt| ≤ π, and NaN at a real tilt too
        large.
        """

    @abstractmethod
    def tilted_mean(self, tilt: Number) -> Number:
        """Return κ′(tilt)."""

    @abstractmethod
    def curvature_bound(self, centre: acb, radius: arb) -> arb:
        """Bound |κ″| on a disc. A finite bound shows that κ continues analytically to the disc."""

    def mass(self, index: arb) -> arb:
        return self.log_mass(index).exp()

    def ratio(self, index: arb) -> arb:
        return (self.lead + self.limit * index) / (index + 1)

    def largest_ratio_from(self, index: arb) -> arb:
        return self.ratio(index).max(self.limit)

    def least_ratio_up_to(self, index: arb) -> arb:
        return self.ratio(index).min(self.lead)

    def ratios_from(self, index: arb) -> Ratio:
        if index is ZERO:
            return Ratio((self.lead, self.limit), (ONE, ONE))
        return Ratio((self.lead + self.limit * index, self.limit), (index + ONE, ONE))


class Poisson(Count):
    def __init__(self, mean: arb) -> None:
        self.lead, self.limit, self.complement, self.log_mass_at_zero = mean, ZERO, ONE, -mean

    def log_mass(self, index: arb) -> arb:
        if index.is_zero():
            return self.log_mass_at_zero
        return index * self.lead.log() - self.lead - (index + 1).lgamma()

    def cumulant(self, tilt: Number) -> Number:
        return tilt.expm1() * self.lead

    def tilted_mean(self, tilt: Number) -> Number:
        return tilt.exp() * self.lead

    def curvature_bound(self, centre: acb, radius: arb) -> arb:
        return self.lead * (centre.real + radius).exp()


class NegativeBinomial(Count):
    """This count has mass(i) = Γ(size + i) / (Γ(size) i!) · limit^i · (1 − limit)^size."""

    def __init__(self, size: arb, limit: arb, complement: arb) -> None:
        self.size, self.limit, self.complement = size, limit, complement
        self.lead = size * limit
        self.odds = limit / complement
        self.log_limit = limit.log()
        self.log_mass_at_zero = size * complement.log()
        self._log_constant: arb | None = None  # left until it is needed, as many counts serve only a plan

    def mirror(self, index: arb) -> "NegativeBinomial":
        """Return the count of 1 − I_x(index, size) = I_(1−x)(size, index)."""
        return NegativeBinomial(index, self.complement, self.limit)

    def log_mass(self, index: arb) -> arb:
        if index.is_zero():
            return self.log_mass_at_zero
        if index == ONE:
            return self.log_mass_at_zero + self.lead.log()
        if self._log_constant is None:
            self._log_constant = self.log_mass_at_zero - self.size.lgamma()
        gammas = (self.size + index).lgamma() - (index + 1).lgamma()
        return gammas + index * self.log_limit + self._log_constant

    def cumulant(self, tilt: Number) -> Number:
        return -(-tilt.expm1() * self.odds).log1p() * self.size

    def tilted_mean(self, tilt: Number) -> Number:
        return (-tilt - self.log_limit).expm1() ** -1 * self.size

    def curvature_bound(self, centre: acb, radius: arb) -> arb:
        return self.size * pole_curvature_bound(centre + self.log_limit, radius)


def pole_curvature_bound(centre: acb, radius: arb) -> arb:
    """Bound the second derivative of log(1 − e^v), which is −1 / (2 sinh(v/2))², on a disc."""
    floor = 2 * sinh_floor(centre / 2, radius / 2)
    return 1 / (floor * floor) if floor > 0 else INFINITY
