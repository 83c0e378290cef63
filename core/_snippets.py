"""A point as source code that gives the same doubles."""

import math
import sys
from collections.abc import Mapping, Sequence
from decimal import Decimal

from tailproof._cases import Point
from tailproof._families import FAMILIES
from tailproof._functions import unknown_of


def python_number(value: float | tuple[float, ...]) -> str:
    """Write a double, or a list of them, as Python code."""
    if isinstance(value, tuple):
        return f"[{', '.join(map(python_number, value))}]"
    return repr(value) if math.isfinite(value) else f'float("{value}")'


def python_arguments(point: Point, order: Sequence[str] = ()) -> str:
    """Write the arguments of a call, in the way that `arranged` passes them."""
    ordered, named = arranged(point, order)
    keywords = (f"{name}={python_number(value)}" for name, value in named.items())
    return ", ".join((*map(python_number, ordered), *keywords))


def c_number(value: float) -> str:
    """Write a double for C, whose standard lets a compiler round a long decimal either way."""
    if not math.isfinite(value):
        return repr(value).replace("inf", "HUGE_VAL").replace("nan", "NAN")
    return repr(value) if _is_short_and_exact(value) else value.hex()


def _is_short_and_exact(value: float) -> bool:
    return len(repr(value)) <= 12 and Decimal(repr(value)) == Decimal(value)


def r_number(value: float) -> str:
    """Write a double for R, which can misread a decimal. Only a short and exact one stays decimal."""
    if not math.isfinite(value):
        return repr(value).replace("inf", "Inf")
    if _is_short_and_exact(value):
        return repr(value)
    if abs(value) < sys.float_info.min:  # it misreads hexadecimal subnormals too
        return f"({math.ldexp(value, 1074).hex()} * 0x1p-1022 * 0x1p-52)"
    return value.hex()


def r_print(call: str, inputs: Mapping[str, float]) -> str:
    """Write R code that prints a call's value. A comment gives the decimals of its hexadecimal inputs."""
    exact = ", ".join(f"{name} = {value!r}" for name, value in inputs.items() if "0x" in r_number(value))
    return f"print({call}, digits = 17)" + f"  # the exact doubles of {exact}" * bool(exact)


def arranged(point: Point, order: Sequence[str] = ()) -> tuple[list[float], dict[str, float]]:
    """Return the inputs named in `order` by position, and the others, such as `loc` and `scale`, by name."""
    defaults = {name: float(value) for name, value in FAMILIES[point.family].defaults.items()}
    inputs = {"x": point.x, **defaults, **point.parameters}
    order = order or usual_order(point.family, point.function)
    return [inputs[name] for name in order], {n: v for n, v in point.parameters.items() if n not in order}


def usual_order(family: str, function: str) -> tuple[str, ...]:
    """Return x and then the parameters in SciPy's order. A solve takes all but x by name."""
    return ("x",) if unknown_of(function) else ("x", *FAMILIES[family].parameter_names)
