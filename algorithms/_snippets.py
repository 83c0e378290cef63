"""A point as source code that gives the same doubles."""

import math

from tailproof._families import FAMILIES
from tailproof.algorithms._claims import Point


def python_number(value: float) -> str:
    return repr(value) if math.isfinite(value) else f'float("{value}")'


def python_arguments(point: Point) -> str:
    """As `arranged` passes them."""
    ordered, named = arranged(point)
    keywords = (f"{name}={python_number(value)}" for name, value in named.items())
    return ", ".join((*map(python_number, ordered), *keywords))


def arranged(point: Point) -> tuple[list[float], dict[str, float]]:
    """x and the parameters in SciPy's order, then `loc` and `scale` by name. A solve names them all."""
    shapes = () if point.function.startswith("solve_") else FAMILIES[point.family].parameter_names
    others = {name: value for name, value in point.parameters.items() if name not in shapes}
    return [point.x, *(point.parameters[name] for name in shapes)], others
