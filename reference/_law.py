"""What a family has to supply: tails and a density inside its support, before `loc` and `scale`."""

from abc import ABC, abstractmethod
from typing import TypeAlias

from flint import arb, fmpq

from tailproof.reference._numerics.balls import ZERO
from tailproof.reference._numerics.charts import Chart
from tailproof.reference._numerics.effort import (
    ANGULAR,
    CLOSED_FORM,
    GUARD_BITS,
    INTEGRAL,
    RADIAL,
    SERIES,
    TAIL_BOUND,
    Effort,
    PrecisionLost,
    TooCostly,
)
from tailproof.reference._numerics.point import Point

# A law finds here all that its methods take, return and raise.
__all__ = [
    "ANGULAR",
    "CLOSED_FORM",
    "GUARD_BITS",
    "INTEGRAL",
    "RADIAL",
    "SERIES",
    "TAIL_BOUND",
    "Effort",
    "Law",
    "Point",
    "PrecisionLost",
    "TooCostly",
    "Value",
]

# A rational result stays rational as long as it can, so that exact zeros and ties stay decidable.
Value: TypeAlias = arb | fmpq


class Law(ABC):
    """Methods are entered at `effort.work_at()`. They may raise the precision and leave it raised."""

    symmetry_centre: fmpq | None = None

    @abstractmethod
    def tail(self, point: Point, upper: bool, effort: Effort) -> Value:
        """P(X > point) if `upper`, else P(X ≤ point), for a point strictly inside the support."""

    @abstractmethod
    def density(self, point: Point, effort: Effort) -> Value:
        """The density at a point strictly inside the support."""

    def factored_density(self, x: fmpq) -> tuple[fmpq, arb] | None:
        """(c, g), if the density at this x inside the support is c·exp(g) and g vanishes at an end.

        Where c is 1, the log density next to that end is too near 0 for any precision to find it otherwise.
        """
        return None

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        """The limit of the density at a finite end of the support."""
        return ZERO

    @abstractmethod
    def chart(self) -> Chart:
        """Coordinates in which to search for quantiles."""
