"""A case: one function of one family at one point."""

from collections.abc import Mapping
from typing import NamedTuple

from tailproof._exact import exact, to_double


class Case(NamedTuple):
    """Numbers are text, which means the exact decimal, or floats, which mean the exact double.

    `parameters` may hold `loc` and `scale` and, for a `solve_` function, the target as `cdf` or `sf`.
    """

    family: str
    function: str
    x: str | float
    parameters: Mapping[str, str | float]


def as_doubles(case: Case) -> Case:
    """The case as a program that reads doubles would see it."""
    parameters = {name: to_double(exact(value, name)) for name, value in case.parameters.items()}
    return case._replace(x=to_double(exact(case.x, "x")), parameters=parameters)
