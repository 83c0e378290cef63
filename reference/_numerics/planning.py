"""How many terms a series will need, estimated in doubles. Nothing here enters a value or its bound."""

import math

from flint import arb, ctx

from tailproof.reference._context import seconds_left
from tailproof.reference._numerics.balls import ONE, bit_size
from tailproof.reference._numerics.counts import Count
from tailproof.reference._numerics.effort import Effort, TooCostly
from tailproof.reference._numerics.recurrence import COMPILED_WIDTHS

# The compiled loop gains some 16 times. Less is assumed, since a process's first series run without it.
_COMPILED_GAIN = 6
_LARGEST_INDEX = 1e13  # beyond it, doubles no longer resolve the rate function


class Rate:
    """This is Cramér's rate function of a count, which is about −log of its tail beyond an index.

    It is convex.
    """

    def __init__(self, count: Count, tilt_factor: arb | None = None) -> None:
        lead, limit, complement = count.lead, count.limit, count.complement
        if tilt_factor is not None:  # the law with mass proportional to mass(i)·tilt_factor^i
            lead, limit = lead * tilt_factor, limit * tilt_factor
            complement = ONE - limit
        self.lead, self.limit = min(max(float(lead), 1e-300), 1e300), float(limit)
        self.complement = max(float(complement), 1e-300)
        self.mean = min(self.lead / self.complement, 1e300)
        self.size = self.lead / self.limit if self.limit > 1e-200 * self.lead else math.inf
        if self.size == math.inf:
            self.at_zero = self.lead
        else:
            log_complement = math.log1p(-self.limit) if self.limit < 0.5 else math.log(self.complement)
            self.at_zero = -self.size * log_complement

    def slope(self, index: float) -> float:
        shortfall = (self.lead - self.complement * index) / index
        if abs(shortfall) < 0.5:  # two logarithms would cancel, and `at` multiplies the error by the index
            return -math.log1p(shortfall)
        return math.log(index) - math.log(self.lead + self.limit * index)

    def at(self, index: float) -> float:
        if index <= 0:
            return self.at_zero
        spent = index if self.size == math.inf else self.size * math.log1p(min(index / self.size, 1e300))
        return index * self.slope(index) + self.at_zero - spent

    def reaches(self, level: float, above: bool) -> float:
        """Find the index, above or below the mean, at which the rate is `level`, by Newton's method."""
        if not above and self.at_zero <= level:
            return 0.0
        reach = math.sqrt(2 * level * self.mean / self.complement)
        index = self.mean + reach + level / 4 if above else max(self.mean - reach, self.mean / 8)
        for _ in range(40):
            if not index < _LARGEST_INDEX or not (slope := self.slope(index)):
                return math.inf
            step = (self.at(index) - level) / slope
            index = max(index - step, index * 1e-3)
            if abs(step) < 1 + reach / 32:  # convergence is quadratic, so the error left is far smaller
                break
        return index


def negligible(ratio: arb, bits: int) -> bool:
    """Tell whether a series with this ratio ends at its first term, which also keeps the ratio out of
    integers.
    """
    return bit_size(ratio) < -bits - 8


def affordable(steps: float, effort: Effort, precision: int | None = None) -> None:
    """Decline a series that an integral would beat or, where the series was asked for, that cannot finish."""
    precision = precision or ctx.prec
    if precision < COMPILED_WIDTHS[-1] - 100:
        steps /= _COMPILED_GAIN
    if effort.route is None:
        # An integral takes some 100 series steps a bit, at a precision close to the goal.
        too_costly = not steps * max(1, precision / (effort.bits + 200)) ** 2 < 80 * effort.bits
    else:
        too_costly = not steps * 2e-7 * max(1, precision / 400) ** 1.5 < min(seconds_left(), 1e6)
    if too_costly:
        raise TooCostly("not certified: the series is too long for the time budget")
