"""Placing a point at a given depth in a tail, roughly. The depth is about −log of the tail."""

import math
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeAlias


class Place(NamedTuple):
    """A point, held as a logarithm because it may lie beyond any double.

    On the whole line it is that of |x|. On a half line it is that of the distance from the end, and between
    two ends that of the odds (x − low)/(high − x).
    """

    logarithm: float
    negative: bool = False  # only on the whole line


class Depth(NamedTuple):
    """Where a point is wanted. If the law is a ratio of two variables, the numerator gets `share` of it."""

    depth: float
    upper: bool
    share: float


# A formula in doubles, from the parameters by name and the depth.
Placing: TypeAlias = Callable[[Mapping[str, Any], Depth], Place]

# In place of a formula, this has the reference prove a quantile for every point that is drawn.
BY_QUANTILE = None


def gamma_offset(shape: float, depth: float, upper: bool) -> float:
    """Return about log(G/shape) at the point where that tail of a gamma variable G is exp(−depth)."""
    reach = math.sqrt(2 * depth / shape)
    return math.log1p(reach + depth / shape) if upper else -reach - depth / shape


def place_like_t(df: float, nc: float, unit: float, at: Depth) -> Place:
    """Place a point for a law like that of unit · (Z + nc)/S."""
    depth, upper, share = at
    top = nc + (1 if upper else -1) * math.sqrt(2 * depth * share) or 1.0
    log_s = gamma_offset(df / 2, depth * (1 - share), upper != (top > 0)) / 2
    return Place(math.log(abs(top) * unit) - log_s, top < 0)
