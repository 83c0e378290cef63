"""A case: one function of one family at one point."""

from collections.abc import Mapping
from typing import NamedTuple


class Case(NamedTuple):
    """Numbers are text, which means the exact decimal, or floats, which mean the exact double.

    `parameters` may hold `loc` and `scale` and, for a `solve_` function, the target as `cdf` or `sf`.
    """

    family: str
    function: str
    x: str | float
    parameters: Mapping[str, str | float]
