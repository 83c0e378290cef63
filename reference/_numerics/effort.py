"""One attempt at a value, the routes that it can take, and the two ways in which it gives up."""

from collections.abc import Callable

from flint import arb, ctx

from tailproof._errors import NotCertified
from tailproof.reference._context import set_precision

SERIES, INTEGRAL, CLOSED_FORM, TAIL_BOUND = "series", "integral", "closed form", "tail bound"

# Working bits beyond the goal that absorb rounding errors at everyday sizes.
GUARD_BITS = 40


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
