"""The secant method on an increasing function, one step at a time, so that compiled code can drive it.

A step is at most four times the last, and one that would leave the known bracket is a bisection.
"""

from typing import NamedTuple

from tailproof.algorithms._framework.arithmetic import Arithmetic, Real, portable

MOST_SECANT_STEPS = 100


class SecantSearch(NamedTuple):
    point: Real  # where the function is wanted next
    previous: Real
    previous_excess: Real
    low: Real
    high: Real
    slope: Real  # NaN until a chord is known
    settled: bool


@portable
def start_search(ar: Arithmetic, start: Real) -> SecantSearch:
    return SecantSearch(start, start, ar.nan, -ar.inf, ar.inf, ar.nan, False)


@portable
def advance_search(ar: Arithmetic, search: SecantSearch, excess: Real) -> SecantSearch:
    """Return the next state, given the function's value at `search.point`, which may be infinite."""
    point, slope = search.point, search.slope
    low, high = (point, search.high) if excess < 0 else (search.low, point)
    rise, run = excess - search.previous_excess, point - search.previous
    # A chord that rises by less than ∛eps may be mostly noise, so the last one is kept.
    if abs(rise) < ar.inf and rise * run > 0 and (abs(rise) ** 3 > ar.eps or not slope > 0):
        slope = rise / run
    reach = max(4 * abs(run), 1.0) if run != 0 else 1 / 64
    size = min(abs(excess) / slope, reach) if slope > 0 else reach
    if excess == 0 or min(size, high - low) <= 64 * ar.eps * (1 + abs(point)):
        return SecantSearch(point, point, excess, low, high, slope, True)
    following = point + size if excess < 0 else point - size
    return SecantSearch(
        following if low < following < high else (low + high) / 2, point, excess, low, high, slope, False
    )
