"""What a family has to supply: tails and a density inside its support, before `loc` and `scale`."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from flint import arb, ctx, fmpq

from tailproof._errors import NotCertified
from tailproof.reference._context import set_precision
from tailproof.reference._numerics.balls import ZERO, ball

if TYPE_CHECKING:
    from tailproof.reference._numerics.charts import Chart

SERIES, INTEGRAL, CLOSED_FORM, TAIL_BOUND = "series", "integral", "closed form", "tail bound"

# A rational result stays rational as long as it can, so that exact zeros and ties stay decidable.
Value: TypeAlias = arb | fmpq

# Working bits beyond the goal that absorb rounding errors at everyday sizes.
GUARD_BITS = 40


class Point(NamedTuple):
    """An argument, from which balls are made at any precision.

    It is a rational, or an exact arb where the exponent may be too large to write out. A `mirrored` point
    is 1 − given, which keeps its distance from 1 however small that is.

    Only `tail` of a central `GammaMixture` or `RatioMixture` also takes an inexact ball. Its result then
    holds the tail at every point of that ball, which the generalized χ² relies on.
    """

    given: arb | fmpq
    mirrored: bool = False

    def value(self) -> arb:
        return ball(1 - self.given if self.mirrored else self.given)

    def complement(self) -> arb:
        return ball(self.given if self.mirrored else 1 - self.given)


class Effort:
    """One attempt at a value: the relative accuracy to aim for, and a record of what it took.

    Missing the aim is harmless, since the driver judges the ball and tries again with more bits.
    """

    def __init__(self, bits: int, route: str | None = None) -> None:
        self.bits = bits
        self.route = route  # None leaves the choice to the law
        self.used = CLOSED_FORM
        self.precision = bits
        self.caveat: str | None = None

    def work_at(self, extra_bits: int = 0) -> None:
        """Set the precision, with `extra_bits` for a foreseen cancellation."""
        set_precision(self.bits + GUARD_BITS + max(extra_bits, 0))
        self.precision = max(self.precision, ctx.prec)

    def choose(self, series: Callable[[], arb], integral: Callable[[], arb]) -> arb:
        """Take the route that was asked for; failing that the series, unless it declines as too long."""
        if self.route != INTEGRAL:
            try:
                self.used = SERIES
                return series()
            except TooCostly:
                if self.route == SERIES:
                    raise
        self.used = INTEGRAL
        return integral()


class TooCostly(NotCertified):
    """A route declines before it starts."""


class PrecisionLost(Exception):
    """The balls have become too wide to go on with; the driver tries again with more bits."""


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
    def chart(self) -> "Chart":
        """Coordinates in which to search for quantiles."""
