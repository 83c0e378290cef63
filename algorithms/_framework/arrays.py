"""Broadcasting and checking the arguments of a run in double precision."""

import contextlib
import itertools
from collections.abc import Container, Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tailproof._errors import InputError
from tailproof._exact import list_entries
from tailproof._families import Family
from tailproof._functions import unknown_of
from tailproof.algorithms._framework.routines import Doubles


def flatten_arguments(
    family: Family, function: str, x: object, parameters: Mapping[str, object], limits: Container[str] = ()
) -> tuple[tuple[int, ...], Doubles, dict[str, Doubles]]:
    """Return the common shape, then x and the parameters as flat arrays, in the family's order.

    The array of a list parameter holds a tuple of floats for each point. Defaults are filled in, since a
    routine takes its parameters by position. The parameters named in `limits` may be at their limit.
    """
    unknown = unknown_of(function)
    defaults = {
        name: family.defaults[name] for name in family.known_parameters(function) if name in family.defaults
    }
    parameters = {**defaults, **parameters}
    arrays = [
        _lists(name, value) if name in family.list_names else doubles(name, value)
        for name, value in (("x", x), *parameters.items())
    ]
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays))
    except ValueError:
        shapes = ", ".join(str(array.shape) for array in arrays)
        raise InputError(f"the shapes of x and the parameters do not broadcast: {shapes}") from None
    points, *columns = (np.broadcast_to(array, shape).ravel() for array in arrays)
    given = dict(zip(parameters, columns, strict=True))
    targets = ("cdf", "sf") if unknown else ()
    if unknown and len(given.keys() & targets) != 1:
        raise InputError(f"solving for {unknown} needs a target probability: either cdf or sf")
    if points.size:
        _check_ranges(family, unknown, {name: given[name] for name in given if name not in targets}, limits)
    elif missing := [name for name in family.known_parameters(function) if name not in given]:
        raise InputError(f"{family.name} needs the parameter {missing[0]}")
    order = (*family.parameter_names, "loc", "scale", *targets)
    return shape, points, {name: given[name] for name in order if name in given}


def doubles(name: str, value: object) -> Doubles:
    try:
        if value is not None and not np.iscomplexobj(value):  # type: ignore[arg-type]
            return np.asarray(value, np.float64)
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError(f"{name} must be a real number or an array of them")


def list_column(lists: Sequence[object]) -> NDArray[Any]:
    """Return an array with one element for each list, whatever their lengths."""
    return np.fromiter(lists, object, len(lists))


def _lists(name: str, value: object) -> NDArray[Any]:
    """Read an object array as a list for each point, and anything else as one list for all points."""

    def read(given: object) -> tuple[float, ...]:
        entries = doubles(name, list_entries(given, name))
        if entries.ndim != 1:
            raise InputError(f"{name} must be one list of numbers, or an object array of such lists")
        return tuple(entries.tolist())

    if isinstance(value, np.ndarray) and value.dtype == object:
        if value.size and not any(isinstance(item, str) or np.ndim(item) for item in value.flat):
            raise InputError(f"{name} is an object array, so each of its elements must be a list")
        return list_column([read(item) for item in value.flat]).reshape(value.shape)
    return list_column([read(value)]).reshape(())


def _check_ranges(
    family: Family, unknown: str | None, columns: Mapping[str, Doubles], limits: Container[str]
) -> None:
    """Check the corners of the bounding box, which is enough where they pass if the ranges are convex."""

    def bind(rows: Iterable[Iterable[float]]) -> None:
        for row in rows:
            family.bind(dict(zip(columns, row, strict=True)), unknown, limits)

    if family.has_convex_ranges and not family.list_names:
        with contextlib.suppress(InputError):
            return bind(itertools.product(*({column.min(), column.max()} for column in columns.values())))
    bind(dict.fromkeys(zip(*columns.values(), strict=True)) if columns else [()])
