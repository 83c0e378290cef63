"""The ways in which one function of one family can be computed."""

from __future__ import annotations

import reprlib
from collections.abc import Callable, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol, TypeAlias

from tailproof._errors import InputError
from tailproof._exact import Exact
from tailproof._functions import QUANTILES, unknown_of
from tailproof.algorithms._framework.arithmetic import Outcome, Status

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Doubles: TypeAlias = "NDArray[np.float64]"
Options: TypeAlias = Mapping[str, float]

_DOUBLE_ONLY = "this algorithm runs in double precision only"


class Results(NamedTuple):
    """What a run in double precision returns: three arrays of one shape.

    Attributes:
        values: The values as computed, whatever their status.
        iterations: The steps that each value took, or 0 if the routine does not count them.
        statuses: The `Status` of each value, as a number.
    """

    values: Doubles
    iterations: NDArray[np.int64]
    statuses: NDArray[np.int8]


class Routine(Protocol):
    """One function of one family. Its parameters are checked and in order, with any `loc` and `scale`."""

    def prepare(
        self, function: str, x: Doubles, parameters: Mapping[str, Doubles], options: Options
    ) -> Callable[[], Results]:
        """Return a call over these flat arrays, with all compiling and importing done."""

    def run_precise(
        self, function: str, x: Exact, parameters: Mapping[str, Exact], options: Options, digits: int
    ) -> Outcome: ...


class Kernel(NamedTuple):
    """A routine that runs both compiled by numba and in mpmath, from the same code.

    Attributes:
        kernel: A function `kernel(ar, x, *parameters, *options)` that returns an `Outcome`, for loc = 0 and
            scale = 1. It takes every function and constant from the `Arithmetic` `ar`, writes only literals
            that are exact in binary, and calls only helpers that are marked `portable`.
    """

    kernel: Callable[..., Outcome]

    def prepare(
        self, function: str, x: Doubles, parameters: Mapping[str, Doubles], options: Options
    ) -> Callable[[], Results]:
        import numpy as np

        from tailproof.algorithms._framework.compiled import compiled_loop

        arguments, place = _standardize(function, x, parameters, np.log)
        points = np.column_stack(arguments)
        loop, settings = compiled_loop(self.kernel, points.shape[1]), tuple(options.values())

        def run(rows: Doubles) -> Results:
            results = Results(
                np.empty(len(rows)), np.empty(len(rows), np.int64), np.empty(len(rows), np.int8)
            )
            loop(rows, settings, *results)
            return results

        def call() -> Results:
            values, iterations, statuses = run(points)
            return Results(place(values), iterations, statuses)

        run(points[:0])
        return call

    def run_precise(
        self, function: str, x: Exact, parameters: Mapping[str, Exact], options: Options, digits: int
    ) -> Outcome:
        from tailproof.algorithms._framework.precise import precise

        ar = precise(digits)
        numbers = {name: ar.number(value) for name, value in parameters.items()}
        arguments, place = _standardize(function, ar.number(x), numbers, ar.log)
        try:
            outcome = self.kernel(ar, *arguments, *options.values())
        except ZeroDivisionError:
            return Outcome(ar.nan, 0, Status.UNDEFINED)
        return outcome._replace(value=ar.tiny + place(outcome.value))  # an exact 0 or 1 becomes an mpf too


def cdf_routines(**kernels: Callable[..., Outcome]) -> dict[tuple[str, str], Routine]:
    return {(family, "cdf"): Kernel(kernel) for family, kernel in kernels.items()}


class Vectorized(NamedTuple):
    """A routine made from a function over NumPy arrays. It runs in double precision only.

    Attributes:
        function: A function `f(x, *parameters, **options)` of flat arrays of one length, for loc = 0 and
            scale = 1. It returns an array of that length, or `Results`. The array of a list parameter
            holds a tuple for each point.
    """

    function: Callable[..., Any]

    def prepare(
        self, function: str, x: Doubles, parameters: Mapping[str, Doubles], options: Options
    ) -> Callable[[], Results]:
        import numpy as np

        arguments, place = _standardize(function, x, parameters, np.log)

        def call() -> Results:
            # It gets copies, since it may write into them, and no empty arrays, which it may not expect.
            found = self.function(*map(np.array, arguments), **options) if len(x) else []
            values, iterations, statuses = _as_results(found, len(x))
            return Results(place(values), iterations, statuses)

        return call

    def run_precise(
        self, function: str, x: Exact, parameters: Mapping[str, Exact], options: Options, digits: int
    ) -> Outcome:
        raise InputError(_DOUBLE_ONLY)


def vectorize(function: Callable[..., float | Outcome]) -> Vectorized:
    """Make a routine from a function of Python floats, which returns a number or an `Outcome`."""
    return Vectorized(partial(_call_on_each_row, function))


def _call_on_each_row(function: Callable[..., Any], /, *columns: Doubles, **options: float) -> Any:
    found = (function(*row, **options) for row in zip(*(column.tolist() for column in columns), strict=True))
    outcomes = (one if isinstance(one, Outcome) else (one, 0, Status.OK) for one in found)
    return Results(*zip(*outcomes, strict=True))  # type: ignore[arg-type]


def _as_results(found: Any, length: int) -> Results:
    """Check what a function has returned. NumPy would turn None into NaN, and drop an imaginary part."""
    import numpy as np

    values, iterations, statuses = found if isinstance(found, Results) else (found, 0, Status.OK)
    array = np.asarray(values)
    is_real = array.dtype.kind in "biuf" or (
        array.dtype == object and all(hasattr(value, "__float__") for value in array.flat)
    )
    if not is_real or array.shape != (length,):
        raise InputError(f"a routine must return one real number a point, not {reprlib.repr(values)}")
    return Results(
        array.astype(np.float64), np.full(length, iterations, np.int64), np.full(length, statuses, np.int8)
    )


class Library(NamedTuple):
    """A routine from a library that takes `loc` and `scale` itself, so that its own use of them is judged.

    `load` imports the library and returns a function `f(x, **parameters, **options)` over arrays.
    `limits` names the parameters that it takes at their limit, such as df = ∞.
    """

    load: Callable[[], Callable[..., Any]]
    limits: tuple[str, ...] = ()

    def prepare(
        self, function: str, x: Doubles, parameters: Mapping[str, Doubles], options: Options
    ) -> Callable[[], Results]:
        import numpy as np

        target = self.load()
        return lambda: Results(
            np.asarray(target(x, **parameters, **options), np.float64),
            np.zeros(len(x), np.int64),
            np.zeros(len(x), np.int8),
        )

    def run_precise(
        self, function: str, x: Exact, parameters: Mapping[str, Exact], options: Options, digits: int
    ) -> Outcome:
        raise InputError(_DOUBLE_ONLY)


def _standardize(
    function: str, x: Any, parameters: Mapping[str, Any], log: Callable[[Any], Any]
) -> tuple[list[Any], Callable[[Any], Any]]:
    """Return the arguments for loc = 0 and scale = 1, and a function that applies both to the value."""
    if unknown_of(function) and "sf" in parameters:  # by position, it would be taken for the cdf
        raise NotImplementedError("it solves for a given cdf, and takes no sf")
    shapes = dict(parameters)
    loc, scale = shapes.pop("loc", 0), shapes.pop("scale", 1)
    if len(shapes) == len(parameters):
        return [x, *shapes.values()], lambda value: value
    if function in QUANTILES:
        return [x, *shapes.values()], lambda value: loc + scale * value
    densities = {"pdf": lambda value: value / scale, "logpdf": lambda value: value - log(scale)}
    return [(x - loc) / scale, *shapes.values()], densities.get(function, lambda value: value)
