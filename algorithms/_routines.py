"""The ways in which one function of one family can be computed."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol, TypeAlias

from tailproof._errors import InputError
from tailproof._exact import Exact
from tailproof._functions import QUANTILES
from tailproof.algorithms._arithmetic import Outcome, Status

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Doubles: TypeAlias = "NDArray[np.float64]"
Options: TypeAlias = Mapping[str, float]


class Results(NamedTuple):
    """Arrays of one shape. A routine that does not count its iterations reports 0."""

    values: Doubles
    iterations: NDArray[np.int64]
    statuses: NDArray[np.int8]  # of `Status`


class Routine(Protocol):
    """Parameters are checked already, and come in the family's order, then `loc` and `scale` if given."""

    def prepare(
        self, function: str, x: Doubles, parameters: Mapping[str, Doubles], options: Options
    ) -> Callable[[], Results]:
        """A call over these flat arrays, with all compiling and importing done."""

    def run_precise(
        self, function: str, x: Exact, parameters: Mapping[str, Exact], options: Options, digits: int
    ) -> Outcome: ...


class Kernel(NamedTuple):
    """A portable recurrence, written for loc = 0 and scale = 1."""

    kernel: Callable[..., Outcome]

    def prepare(
        self, function: str, x: Doubles, parameters: Mapping[str, Doubles], options: Options
    ) -> Callable[[], Results]:
        import numpy as np

        from tailproof.algorithms._compiled import compiled_loop

        arguments, placed = _standardized(function, x, parameters, np.log)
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
            return Results(placed(values), iterations, statuses)

        run(points[:0])
        return call

    def run_precise(
        self, function: str, x: Exact, parameters: Mapping[str, Exact], options: Options, digits: int
    ) -> Outcome:
        from tailproof.algorithms._precise import precise

        ar = precise(digits)
        numbers = {name: ar.number(value) for name, value in parameters.items()}
        arguments, placed = _standardized(function, ar.number(x), numbers, ar.log)
        try:
            outcome = self.kernel(ar, *arguments, *options.values())
        except ZeroDivisionError:
            return Outcome(ar.nan, 0, Status.UNDEFINED)
        return outcome._replace(value=ar.tiny + placed(outcome.value))  # an exact 0 or 1 becomes an mpf too


def cdf_routines(**kernels: Callable[..., Outcome]) -> dict[tuple[str, str], Routine]:
    return {(family, "cdf"): Kernel(kernel) for family, kernel in kernels.items()}


class Library(NamedTuple):
    """A function `f(x, **parameters, **options)` over arrays of doubles. `load` imports and returns it."""

    load: Callable[[], Callable[..., Any]]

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
        raise InputError("this algorithm runs in double precision only")


def _standardized(
    function: str, x: Any, parameters: Mapping[str, Any], log: Callable[[Any], Any]
) -> tuple[list[Any], Callable[[Any], Any]]:
    """A kernel's arguments, and the way from its value to the one at the given `loc` and `scale`."""
    shapes = dict(parameters)
    loc, scale = shapes.pop("loc", 0), shapes.pop("scale", 1)
    if len(shapes) == len(parameters):
        return [x, *shapes.values()], lambda value: value
    if function in QUANTILES:
        return [x, *shapes.values()], lambda value: loc + scale * value
    densities = {"pdf": lambda value: value / scale, "logpdf": lambda value: value - log(scale)}
    return [(x - loc) / scale, *shapes.values()], densities.get(function, lambda value: value)
