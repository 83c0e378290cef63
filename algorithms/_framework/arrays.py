"""Broadcasting and checking the arguments of a run in double precision."""

import contextlib
import itertools
from collections.abc import Iterable, Mapping

import numpy as np

from tailproof._errors import InputError
from tailproof._families import Family
from tailproof._functions import unknown_of
from tailproof.algorithms._framework.routines import Doubles


def flatten_arguments(
    family: Family, function: str, x: object, parameters: Mapping[str, object], takes_limits: bool = False
) -> tuple[tuple[int, ...], Doubles, dict[str, Doubles]]:
    """Return the common shape, then x and the parameters as flat arrays, in the family's order."""
    if family.list_names:
        raise InputError(f"{family.list_names[0]} is a list, which an algorithm cannot take over arrays")
    arrays = [doubles(name, value) for name, value in (("x", x), *parameters.items())]
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays))
    except ValueError:
        shapes = ", ".join(str(array.shape) for array in arrays)
        raise InputError(f"the shapes of x and the parameters do not broadcast: {shapes}") from None
    points, *columns = (np.broadcast_to(array, shape).ravel() for array in arrays)
    given = dict(zip(parameters, columns, strict=True))
    unknown = unknown_of(function)
    targets = ("cdf", "sf") if unknown else ()
    if unknown and len(given.keys() & targets) != 1:
        raise InputError(f"solving for {unknown} needs a target probability: either cdf or sf")
    if points.size:
        _check_ranges(
            family, unknown, {name: given[name] for name in given if name not in targets}, takes_limits
        )
    elif missing := [
        name for name in family.parameter_names if name not in (*given, *family.defaults, unknown)
    ]:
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


def _check_ranges(family: Family, unknown: str | None, columns: Mapping[str, Doubles], limits: bool) -> None:
    """Check the corners of the bounding box, which is enough where they pass if the ranges are convex."""

    def bind(rows: Iterable[Iterable[float]]) -> None:
        for row in rows:
            family.bind(dict(zip(columns, row, strict=True)), unknown, columns if limits else ())

    if family.has_convex_ranges:
        with contextlib.suppress(InputError):
            return bind(itertools.product(*({column.min(), column.max()} for column in columns.values())))
    bind(dict.fromkeys(zip(*columns.values(), strict=True)) if columns else [()])
