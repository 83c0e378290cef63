"""A point as source code that gives the same doubles."""

import math
from collections.abc import Sequence

from tailproof._cases import Point
from tailproof._families import FAMILIES
from tailproof._functions import unknown_of


def python_number(value: float) -> str:
    return repr(value) if math.isfinite(value) else f'float("{value}")'


def python_arguments(point: Point, order: Sequence[str] = ()) -> str:
    """As `arranged` passes them."""
    ordered, named = arranged(point, order)
    keywords = (f"{name}={python_number(value)}" for name, value in named.items())
    return ", ".join((*map(python_number, ordered), *keywords))


def arranged(point: Point, order: Sequence[str] = ()) -> tuple[list[float], dict[str, float]]:
    """The inputs named in `order` by position, and the others, such as `loc` and `scale`, by name."""
    inputs = {"x": point.x, "loc": 0.0, "scale": 1.0, **point.parameters}
    order = order or usual_order(point.family, point.function)
    return [inputs[name] for name in order], {n: v for n, v in point.parameters.items() if n not in order}


def usual_order(family: str, function: str) -> tuple[str, ...]:
    """x, then the parameters in SciPy's order. A solve takes all but x by name."""
    return ("x",) if unknown_of(function) else ("x", *FAMILIES[family].parameter_names)
