"""The functions of a law: loc and scale, the ends of the support, and NaN for what is not valid."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from tailproof.algorithms.fast._law import VectorLaw
from tailproof.algorithms.fast._mixtures.laws import R2, Ncbeta, Ncx2
from tailproof.algorithms.fast._mixtures.limits import NcfWithLimits
from tailproof.algorithms.fast._nct.law import Nct
from tailproof.algorithms.fast._noncentrality import first_nc, noncentrality
from tailproof.algorithms.fast._placement import Placement
from tailproof.algorithms.fast._point import StandardPoint
from tailproof.algorithms.fast._quantile import first_guess, quantile
from tailproof.algorithms.fast._simd.flow import loop, when, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask
from tailproof.algorithms.fast._simd.scaled import Scaled
from tailproof.algorithms.fast._tail import DirectTail


class _Family(NamedTuple):
    law: Callable[[Lanes, Lanes, Lanes], VectorLaw]
    nc_index: int  # among the three parameters
    least_nc: float = 0.0


_FAMILIES = {
    "nct": _Family(lambda df, nc, _: Nct(df, nc), 1, -math.inf),
    "ncx2": _Family(Ncx2, 1),
    "ncf": _Family(NcfWithLimits, 2),
    "ncbeta": _Family(Ncbeta, 2),
    "r2": _Family(R2, 2),
}


class Query:
    """The arguments of one call, for four points.

    A quantile has its probability in the place of x, and a solve has it in the place of nc.
    """

    def __init__(self, family: str, arguments: Sequence[Lanes], upper: Mask, logarithm: Mask) -> None:
        self.family, self.upper, self.logarithm = _FAMILIES[family], upper, logarithm
        self.x, *self.parameters, loc, scale = arguments
        self.law, self.placement = self.family.law(*self.parameters), Placement(loc, scale)

    def law_at(self, nc: Lanes) -> VectorLaw:
        parameters = list(self.parameters)
        parameters[self.family.nc_index] = nc
        return self.family.law(*parameters)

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
    return where(valid, where(law.jumps_at(x), math.inf, result), math.nan)


def _tail(query: Query) -> Lanes:
    x, valid = query.standard_point(), query.is_valid()
    above, below = query.margins(x)
    tail = when(valid & (above > 0) & (below > 0), lambda: query.law.tail(x), DirectTail.nothing(above > 0))

    def logarithm() -> Lanes:
        found = tail.log_on_side(query.upper)
        return where(query.upper ^ tail.is_upper, found, query.law.far_logarithm(x, found))

    result = when(query.logarithm, logarithm, tail.on_side(query.upper).value())
    return where(valid & ~query.law.jumps_at(x), result, math.nan)


def _quantile(query: Query) -> Lanes:
    law, (target, upper) = query.law, query.smaller_target()
    valid = query.is_valid() & (target >= 0)
    x = when(valid & (target > 0), lambda: quantile(law, target, upper), where(upper, *law.support[::-1]))
    return when(valid, lambda: query.placement.place_quantile(law, x, target, upper), Lanes.of(math.nan))


def _solve(query: Query) -> Lanes:
    x, target = query.standard_point(), query.parameters[query.family.nc_index]
    above, below = query.margins(x)
    solvable = query.is_valid() & query.law.nc_matters() & (above > 0) & (below > 0)
    return when(
        solvable & (target > 0) & (target < 1),
        lambda: noncentrality(query.law_at, query.family.least_nc, x, target, query.upper),
        Lanes.of(math.nan),
    )


def _group_at_point(query: Query) -> Lanes:
    return query.law.group(StandardPoint.of((query.x - query.placement.loc) / query.placement.scale))


def _group_of_quantile(query: Query) -> Lanes:
    return query.law.group(StandardPoint.of(first_guess(query.law, *query.smaller_target())))


def _group_of_solve(query: Query) -> Lanes:
    x, target = query.standard_point(), query.parameters[query.family.nc_index]
    return query.law_at(first_nc(query.law, x, target, query.upper)).group(x)


# For each kind of function, its value and its group.
FORMULAS: dict[str, tuple[Callable[[Query], Lanes], ...]] = {
    "density": (_density, _group_at_point),
    "tail": (_tail, _group_at_point),
    "quantile": (_quantile, _group_of_quantile),
    "solve": (_solve, _group_of_solve),
}
