"""The eight functions of a law: loc and scale, the ends of the support, and NaN for what is not valid."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from tailproof.algorithms.fast._law import VectorLaw
from tailproof.algorithms.fast._mixtures.laws import R2, Ncbeta, Ncf, Ncx2
from tailproof.algorithms.fast._nct.law import Nct
from tailproof.algorithms.fast._placement import Placement
from tailproof.algorithms.fast._point import StandardPoint
from tailproof.algorithms.fast._quantile import first_guess, quantile
from tailproof.algorithms.fast._simd.flow import loop, when, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask
from tailproof.algorithms.fast._simd.scaled import Scaled
from tailproof.algorithms.fast._tail import DirectTail

LAWS: dict[str, Callable[..., VectorLaw]] = {"nct": Nct, "ncx2": Ncx2, "ncf": Ncf, "ncbeta": Ncbeta, "r2": R2}


@dataclass(frozen=True)
class Query:
    """The arguments of one call, for four points."""

    law: VectorLaw
    x: Lanes  # a probability, for a quantile
    placement: Placement
    upper: Mask
    logarithm: Mask

    def is_valid(self) -> Mask:
        return self.law.valid & self.placement.is_valid() & self.x.equals(self.x)

    def standard_point(self) -> StandardPoint:
        return self.placement.standardize(self.x)

    def margins(self, x: StandardPoint) -> tuple[Lanes, Lanes]:
        """Return how far x is inside the lower and the upper end of the support, or NaN at infinity."""
        low, high = self.law.support
        return x.wide.high - low, x.rest.high if high == 1 else high - x.wide.high

    def smaller_target(self) -> tuple[Lanes, Mask]:
        return self.x.at_most(1 - self.x), self.upper ^ (self.x > 0.5)


def _density(query: Query) -> Lanes:
    law, x, valid = query.law, query.standard_point(), query.is_valid()
    above, below = query.margins(x)
    scale = Scaled.of(query.placement.scale)

    def inside(count: Lanes, _: Scaled) -> tuple[Scaled, Mask]:
        found = law.density(x, count > 0).or_zero() / scale
        return found, query.logarithm & (found.value() > 0.5) & (found.value() < 2)

    density = when(valid & (above > 0) & (below > 0), lambda: loop(inside, Scaled.of(0), 2), Scaled.of(0))
    density = when(
        above.equals(0) | below.equals(0), lambda: law.density_at_end(below.equals(0)) / scale, density
    )
    result = when(
        query.logarithm,
        lambda: law.far_logarithm(x, where(density.power < math.inf, density.log().high, math.inf)),
        density.value(),
    )
    return where(valid, result, math.nan)


def _tail(query: Query) -> Lanes:
    x, valid = query.standard_point(), query.is_valid()
    above, below = query.margins(x)
    tail = when(valid & (above > 0) & (below > 0), lambda: query.law.tail(x), DirectTail.nothing(above > 0))

    def logarithm() -> Lanes:
        found = tail.log_on_side(query.upper)
        return where(query.upper, query.law.far_logarithm(x, found), found)

    result = when(query.logarithm, logarithm, tail.on_side(query.upper).value())
    return where(valid, result, math.nan)


def _quantile(query: Query) -> Lanes:
    law, (target, upper) = query.law, query.smaller_target()
    valid = query.is_valid() & (target >= 0)
    x = when(valid & (target > 0), lambda: quantile(law, target, upper), where(upper, *law.support[::-1]))
    return when(valid, lambda: query.placement.place_quantile(law, x, target, upper), Lanes.of(math.nan))


def _group_at_point(query: Query) -> Lanes:
    return query.law.group(StandardPoint.of((query.x - query.placement.loc) / query.placement.scale))


def _group_of_quantile(query: Query) -> Lanes:
    return query.law.group(StandardPoint.of(first_guess(query.law, *query.smaller_target())))


# For each kind of function, its value and its group.
FORMULAS: dict[str, tuple[Callable[[Query], Lanes], ...]] = {
    "density": (_density, _group_at_point),
    "tail": (_tail, _group_at_point),
    "quantile": (_quantile, _group_of_quantile),
}
