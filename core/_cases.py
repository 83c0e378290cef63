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


class Point(NamedTuple):
    """A case whose numbers are all floats, as a claim or a peer's snippet gets it."""

    family: str
    function: str
    x: float
    parameters: Mapping[str, float]


def inputs_of(case: Case) -> dict[str, str | float]:
    """Return x and the parameters, by name."""
    return {"x": case.x, **case.parameters}


def as_doubles(case: Case) -> Case:
    """Return the case as a program that reads doubles would see it."""
    parameters = {name: to_double(exact(value, name)) for name, value in case.parameters.items()}
    return case._replace(x=to_double(exact(case.x, "x")), parameters=parameters)


def point_of(case: Case) -> Point:
    """Return a case that holds doubles already as a `Point`."""
    doubles = {name: float(value) for name, value in case.parameters.items()}
    return Point(case.family, case.function, float(case.x), doubles)
