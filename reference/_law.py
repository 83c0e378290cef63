"""What a family has to supply: tails and a density inside its support, before `loc` and `scale`."""

from abc import ABC, abstractmethod
from typing import NamedTuple

from flint import arb, fmpq

from tailproof._families.family import Support
from tailproof.reference._numerics.argument import Argument
from tailproof.reference._numerics.charts import Chart
from tailproof.reference._numerics.effort import (
    CLOSED_FORM,
    GUARD_BITS,
    INTEGRAL,
    SERIES,
    TAIL_BOUND,
    Effort,
    PrecisionLost,
    TooCostly,
)
from tailproof.reference._numerics.factored import Factored, Value
from tailproof.reference._numerics.staging import Staged, finish
from tailproof.reference._request import Request

# A law finds here all that its methods take, return and raise.
__all__ = [
    "CLOSED_FORM",
    "GUARD_BITS",
    "INTEGRAL",
    "SERIES",
    "TAIL_BOUND",
    "Argument",
    "Atom",
    "Effort",
    "Law",
    "PrecisionLost",
    "ShortCutLaw",
    "Staged",
    "TooCostly",
    "Value",
]


class Atom(NamedTuple):
    """A point with a mass of its own. Unless it has all the mass, it is the lower end of the support."""

    at: fmpq
    log_mass: fmpq


class Law(ABC):
    """The law of one member of a continuous family.

    Methods are entered at `effort.work_at()`. They may raise the precision and leave it raised.
    """

    is_discrete = False
    support: Support  # `law_of` sets it from the family's declaration
    symmetry_centre: fmpq | None = None  # a point at which the cdf is exactly 1/2
    has_exact_tails = False  # if so, a quantile is tested for being 0 or a short binary fraction
    atom: Atom | None = None  # only a limit has one, and it counts as inside the support

    @abstractmethod
    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        """Return P(X > point) if `upper`, else P(X ≤ point), for a point strictly inside the support."""

    @abstractmethod
    def density(self, point: Argument, effort: Effort) -> Value:
        """Return the density at a point strictly inside the support."""

    def tail_factors(self, point: Argument, upper: bool, effort: Effort) -> Factored:
        """Return the tail as factor·exp(exponent). Log tails and quantiles need no more than that."""
        return Factored(self.tail(point, upper, effort))

    def density_factors(self, point: Argument, effort: Effort) -> Factored:
        """Return the density as factor·exp(exponent), for its logarithm."""
        return Factored(self.density(point, effort))

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        """Return the limit of the density at a finite end of the support. A law with such an end needs it."""
        raise NotImplementedError

    def factored_density(self, x: fmpq) -> tuple[fmpq, arb] | None:
        """Return (c, g), if the density at this x inside the support is c·exp(g) and g vanishes at an end.

        Where c is 1, the log density next to that end is too near 0 for any precision to find it otherwise.
        """
        return None

    def excess_over_half(self, point: Argument, effort: Effort) -> arb | None:
        """Return a ball with the sign of cdf − 1/2, if the law can avoid the cancellation in that."""
        return None

    def closed_quantile(self, odds: Factored) -> Value | None:
        """Return the x at which cdf/sf has this value, if a formula gives it. Else it is searched for."""
        return None

    def is_centre(self, point: Argument) -> bool:
        """Tell whether the point is certainly the `symmetry_centre`."""
        if self.symmetry_centre is None or point.frame:
            return False
        return point.given == (1 - self.symmetry_centre if point.mirrored else self.symmetry_centre)

    def refusal(self, request: Request) -> str:
        """Say why a request has no one true answer, if conventions differ on it."""
        return ""

    def chart(self) -> Chart | None:
        """Return coordinates that speed the search for quantiles. They are those of `span_of` the support."""
        return None


class ShortCutLaw(Law):
    """A law that first tries a quick way to a tail. The elements of an array take that way together."""

    @abstractmethod
    def short_cut(self, point: Argument, upper: bool, effort: Effort) -> Staged[Value | None]:
        """Return the tail, or None to decline. Either takes milliseconds at most."""

    @abstractmethod
    def long_way(self, point: Argument, upper: bool, effort: Effort) -> Value:
        """Return a tail that the short cut has declined."""

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        quick = finish(self.short_cut(point, upper, effort))
        return self.long_way(point, upper, effort) if quick is None else quick
