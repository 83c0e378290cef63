"""The odds v = (x − lower) / (upper − x), which carry a finite support onto the half line.

Gray and Wang say to transform such a law to one of infinite support, and name no map. The odds are our
choice. They are formed from x itself, since rounding (x − loc) / scale first would lose its distance from 1.
"""

from __future__ import annotations

import math

from tailproof._exact import Exact
from tailproof.algorithms._framework.routines import Doubles

# The odds of each of these families have the law of dfn · x / dfd in the other, with dfn = 2a and dfd = 2b.
F_FAMILIES = {"beta": "f", "ncbeta": "ncf"}


def exact_odds(x: Exact, lower: Exact, upper: Exact) -> Exact:
    if x >= upper:
        return math.inf
    return (x - lower) / (upper - x) if x > lower else -math.inf


def double_odds(x: Doubles, loc: Doubles | float, scale: Doubles | float) -> Doubles:
    """Return the odds to a few ulps, or NaN where x is inside the support and they are no double."""
    import numpy as np

    with np.errstate(all="ignore"):
        below = x - loc
        rounded_loc = x - below
        lost = (x - (below + rounded_loc)) + (rounded_loc - loc)  # Knuth's two-sum: x − loc = below + lost
        above = (scale - below) - lost  # the first difference is exact in the upper half
        odds = below / above
    ends = [below <= 0, (below > scale) | (above <= 0), (odds == 0) | (odds == np.inf)]
    return np.select(ends, [-np.inf, np.inf, np.nan], odds)
