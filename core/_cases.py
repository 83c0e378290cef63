"""A case: one function of one family at one point."""

import math
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from tailproof._errors import InputError
from tailproof._exact import brief, exact, list_entries, read_double
from tailproof._families import FAMILIES
from tailproof._functions import QUANTILES


class Case(NamedTuple):
    """Numbers are text, which means the exact decimal, or floats, which mean the exact double.

    `parameters` may hold `loc` and `scale` and, for a `solve_` function, the target as `cdf` or `sf`.
    A parameter that is a list is a tuple of numbers, or text such as `2;-1`.
    """

    family: str
    function: str
    x: str | float
    parameters: Mapping[str, Any]


class Point(NamedTuple):
    """A case whose numbers are all floats, as a claim or a peer's snippet gets it."""

    family: str
    function: str
    x: float
    parameters: Mapping[str, float]  # and a tuple of them for a list


def inputs_of(case: Case) -> dict[str, Any]:
    """Return every number of a case by name: x, the parameters, and a list's entries as in `weights[0]`."""
    inputs: dict[str, Any] = {"x": case.x}
    lists = _list_names(case)
    for name, value in case.parameters.items():
        if name in lists:
            inputs.update((f"{name}[{at}]", entry) for at, entry in enumerate(list_entries(value, name)))
        else:
            inputs[name] = value
    return inputs


def parameter_of(input_name: str) -> str:
    """Return the name of the parameter to which one of `inputs_of` belongs."""
    return input_name.partition("[")[0]


def with_inputs(case: Case, inputs: Mapping[str, Any]) -> Case:
    """Return a case of the same function with these numbers, which are named as by `inputs_of`."""
    given: dict[str, Any] = {}
    for name, value in inputs.items():
        if "[" in name:
            given[parameter_of(name)] = (*given.get(parameter_of(name), ()), value)
        else:
            given[name] = value
    return Case(case.family, case.function, given.pop("x"), given)


def as_doubles(case: Case) -> Case:
    """Return the case as a program that reads doubles would see it."""
    return _converted(case, read_double)


def rounding_warnings(case: Case) -> list[str]:
    """Name each input that `as_doubles` turns into 0 or an infinity, or a probability into 1."""
    warnings = []
    for name, value in inputs_of(case).items():
        is_probability = name in ("cdf", "sf") or (name == "x" and case.function in QUANTILES)
        double = read_double(value, name)
        is_extreme = double == 0 or math.isinf(double) or (is_probability and double == 1)
        if is_extreme and not _is_exactly(value, double):
            warnings.append(f"{name} becomes {brief(double)} when it is rounded to a double")
    return warnings


def point_of(case: Case) -> Point:
    """Return a case that holds doubles already as a `Point`."""
    family, function, x, doubles = _converted(case, lambda value, _: float(value))
    return Point(family, function, float(x), doubles)


def sizes_of(case: Case) -> dict[str, float]:
    """Return one double for x and for each parameter. A list is represented by its largest entry in size."""
    sizes: dict[str, float] = {}
    for name, value in inputs_of(case).items():
        owner = parameter_of(name)
        sizes[owner] = max(float(value), sizes[owner], key=abs) if owner in sizes else float(value)
    return sizes


def parameter_text(value: object) -> str:
    """Write a number, or a list with semicolons between its entries."""
    return ";".join(map(str, value)) if isinstance(value, tuple | list) else str(value)


def _converted(case: Case, convert: Callable[[Any, str], float]) -> Case:
    """Return the case with each number converted. `convert` gets the number and its name."""
    if _list_names(case):
        return with_inputs(case, {name: convert(value, name) for name, value in inputs_of(case).items()})
    x = convert(case.x, "x")
    return Case(
        case.family, case.function, x, {name: convert(v, name) for name, v in case.parameters.items()}
    )


def _is_exactly(value: object, double: float) -> bool:
    try:
        return exact(value, "a number") == double
    except InputError:  # such as exp(-1000)
        return False


def _list_names(case: Case) -> tuple[str, ...]:
    family = FAMILIES.get(case.family) if case.parameters else None
    return family.list_names if family else ()
