"""The eight functions of a law: loc and scale, the ends of the support, and NaN for what is not valid."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from tailproof.algorithms.fast._law import Law
from tailproof.algorithms.fast._mixtures.laws import R2, Ncbeta, Ncf, Ncx2
from tailproof.algorithms.fast._nct.law import Nct
from tailproof.algorithms.fast._placement import Placement
from tailproof.algorithms.fast._point import Point
from tailproof.algorithms.fast._quantile import first_guess, quantile
from tailproof.algorithms.fast._simd.flow import loop, when, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask
from tailproof.algorithms.fast._simd.scaled import Scaled
from tailproof.algorithms.fast._tail import Tail

LAWS: dict[str, Callable[..., Law]] = {"nct": Nct, "ncx2": Ncx2, "ncf": Ncf, "ncbeta": Ncbeta, "r2": R2}


@dataclass(frozen=True)
class Request:
    law: Law
    x: Lanes  # a probability, for a quantile
    placement: Placement
    upper: Mask
    logarithm: Mask

    def is_valid(self) -> Mask:
        return self.law.valid & self.placement.is_valid() & self.x.equals(self.x)

    def standardized(self) -> Point:
        return self.placement.standardize(self.x)

    def margins(self, x: Point) -> tuple[Lanes, Lanes]:
        """Positive inside the lower and the upper end of the support. NaN at an infinite end."""
        low, high = self.law.support
        return x.wide.high - low, x.rest.high if high == 1 else high - x.wide.high

    def smaller_target(self) -> tuple[Lanes, Mask]:
        return self.x.at_most(1 - self.x), self.upper ^ (self.x > 0.5)


def _density(request: Request) -> Lanes:
    law, x, valid = request.law, request.standardized(), request.is_valid()
    above, below = request.margins(x)
    scale = Scaled.of(request.placement.scale)

    def inside(count: Lanes, _: Scaled) -> tuple[Scaled, Mask]:
        found = law.density(x, count > 0).or_zero() / scale
        return found, request.logarithm & (found.value() > 0.5) & (found.value() < 2)

    density = when(valid & (above > 0) & (below > 0), lambda: loop(inside, Scaled.of(0), 2), Scaled.of(0))
    density = when(
        above.equals(0) | below.equals(0), lambda: law.density_at_end(below.equals(0)) / scale, density
    )
    result = when(
        request.logarithm,
        lambda: law.far_logarithm(x, where(density.power < math.inf, density.log().high, math.inf)),
        density.value(),
    )
    return where(valid, result, math.nan)


def _tail(request: Request) -> Lanes:
    x, valid = request.standardized(), request.is_valid()
    above, below = request.margins(x)
    tail = when(valid & (above > 0) & (below > 0), lambda: request.law.tail(x), Tail.nothing(above > 0))

    def logarithm() -> Lanes:
        found = tail.log_on_side(request.upper)
        return where(request.upper, request.law.far_logarithm(x, found), found)

    result = when(request.logarithm, logarithm, tail.on_side(request.upper).value())
    return where(valid, result, math.nan)


def _quantile(request: Request) -> Lanes:
    law, (target, upper) = request.law, request.smaller_target()
    valid = request.is_valid() & (target >= 0)
    x = when(valid & (target > 0), lambda: quantile(law, target, upper), where(upper, *law.support[::-1]))
    return when(valid, lambda: request.placement.place_quantile(law, x, target, upper), Lanes.of(math.nan))


def _group_at_point(request: Request) -> Lanes:
    return request.law.group(Point.of((request.x - request.placement.loc) / request.placement.scale))


def _group_of_quantile(request: Request) -> Lanes:
    return request.law.group(Point.of(first_guess(request.law, *request.smaller_target())))


# For each kind of function, its value and its group.
FORMULAS: dict[str, tuple[Callable[[Request], Lanes], ...]] = {
    "density": (_density, _group_at_point),
    "tail": (_tail, _group_at_point),
    "quantile": (_quantile, _group_of_quantile),
}
