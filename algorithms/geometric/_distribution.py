"""The five functions of a generalized χ² law for any generator, and the intersection-percentage function."""

import contextlib
import math
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

from tailproof._errors import InputError, TailproofError
from tailproof._exact import exact
from tailproof._families import FAMILIES
from tailproof._functions import QUANTILES
from tailproof.algorithms import Algorithm, Option
from tailproof.algorithms._framework.arithmetic import Arithmetic, Outcome, Real, Status
from tailproof.algorithms.geometric._caps import intersection, sphere_of
from tailproof.algorithms.geometric._entries import ALGORITHMS, START, STEPS, TOLERANCE
from tailproof.algorithms.geometric._generators import (
    GAUSSIAN,
    Generator,
    NamedGenerator,
    Profile,
    as_double,
    double_parameters,
    plain_doubles,
    profile_of,
)
from tailproof.algorithms.geometric._routine import function_code
from tailproof.algorithms.geometric._simpson import LARGEST_DF, evaluate

_PUBLISHED, _SPLIT = ALGORITHMS
_DIGITS = Option("digits", 30, "a whole number from 1 to 1,000", lambda digits: 1 <= digits <= 1000)
_COMPILED_STEPS = tuple(4**power for power in range(3, 11))
_INTERPRETED_STEPS = _COMPILED_STEPS[:-2]


class NotConverged(TailproofError, ArithmeticError):
    """Simpson's rule has no value here, or did not reach its tolerance with the most steps allowed."""


@dataclass(frozen=True)
class Distribution:
    """The law of ‖X + μ‖², where ‖μ‖² = nc and X is spherical in df dimensions with this generator.

    Without `steps`, the integral is split at its kinks and refined until its estimated relative error is
    within `tolerance`. With `steps`, it is the paper's single rule, whatever its error. With `digits`, the
    same code runs in mpmath.
    """

    df: Any
    nc: Any = 0
    generator: Generator | Profile = GAUSSIAN
    steps: int | None = None
    tolerance: float = 1e-8
    digits: int | None = None

    def __post_init__(self) -> None:
        _check_geometry(self.df, self.nc)
        TOLERANCE.checked(self.tolerance)
        for option, value in ((STEPS, self.steps), (_DIGITS, self.digits)):
            if value is not None:
                option.checked(value)
        if isinstance(self.generator, NamedGenerator):
            FAMILIES[self.generator.family].bind({"df": self.df, "nc": self.nc, **asdict(self.generator)})
        else:
            _ = self._profile  # so that a bad generator is refused at once

    def pdf(self, x: Any) -> Any:
        return self._evaluate("pdf", x, 0.0)

    def cdf(self, x: Any) -> Any:
        return self._evaluate("cdf", x, 0.0)

    def sf(self, x: Any) -> Any:
        return self._evaluate("sf", x, 0.0)

    def ppf(self, p: Any, *, start: float = 0.0) -> Any:
        """Return the point with the lower tail p, by the secant method from `start` if that is positive."""
        return self._evaluate("ppf", p, START.checked(start))

    def isf(self, p: Any, *, start: float = 0.0) -> Any:
        """Return the point with the upper tail p, by the secant method from `start` if that is positive."""
        return self._evaluate("isf", p, START.checked(start))

    @cached_property
    def _profile(self) -> Profile:
        if isinstance(self.generator, Profile):
            return self.generator
        with _arithmetic(self.digits) as (ar, number):
            return profile_of(ar, self.generator, number(self.df, "df"))

    def _evaluate(self, function: str, x: Any, start: float) -> Any:
        return map_points(lambda point: self._refine(function, point, start), x, self.digits)

    def _refine(self, function: str, x: Any, start: float) -> Real:
        point = exact(x, "p" if function in QUANTILES else "x")
        if function in QUANTILES and not 0 <= point <= 1:
            raise InputError(f"p must be from 0 to 1, not {x}")
        compiled = self.digits is None and isinstance(self.generator, NamedGenerator)
        for steps in (self.steps,) if self.steps else _COMPILED_STEPS if compiled else _INTERPRETED_STEPS:
            value, _, status = self._run(_PUBLISHED if self.steps else _SPLIT, function, x, steps, start)
            if status in (Status.OK, Status.UNDERFLOW) or (self.steps and status != Status.UNDEFINED):
                return value
            start = float(value) if function in QUANTILES and 0 < value < 1e300 else start
        fault = "has no value" if status == Status.UNDEFINED else f"is not within {self.tolerance:g}"
        raise NotConverged(f"{function}({x}) {fault} with {steps:,} steps of Simpson's rule")

    def _run(self, algorithm: Algorithm, function: str, x: Any, steps: int, start: float) -> Outcome:
        generator, options = self.generator, {"steps": steps, "tolerance": self.tolerance, "start": start}
        if isinstance(generator, NamedGenerator):
            return run_named(algorithm, function, x, self.df, self.nc, generator, self.digits, options)
        with _arithmetic(self.digits) as (ar, number):
            law = (lambda ar, log, log_r: log(ar, log_r), *self._profile)
            at = (number(x, "x"), number(self.nc, "nc"), function_code(function))
            try:
                return evaluate(ar, *law, *at, algorithm is _SPLIT, steps, self.tolerance, start)
            except (OverflowError, ZeroDivisionError):  # where compiled code would get infinity or NaN
                return Outcome(math.nan, 0, Status.UNDEFINED)


def intersection_percentage(radius: Any, x: Any, df: Any, nc: Any, *, digits: int | None = None) -> Any:
    """Return the share of the sphere ‖y‖ = radius that lies in the ball ‖y + μ‖² < x, where ‖μ‖² = nc."""
    _check_geometry(df, nc)

    def share(one: Any) -> Real:
        nu, square = number(one, "radius"), number(x, "x")
        if not (0 <= nu < math.inf and 0 <= square < math.inf):
            raise InputError(f"radius and x must be finite and not negative, not {one} and {x}")
        c, delta = ar.sqrt(square), ar.sqrt(number(nc, "nc"))
        sphere = sphere_of(ar, number(df, "df"), 1 / 1024)
        if nu >= c + delta:
            return 0 * nu
        return 0 * nu + intersection(ar, sphere, c, delta, nu - abs(c - delta), c + delta - nu, True)

    with _arithmetic(digits) as (ar, number):
        return map_points(share, radius, digits)


def run_named(
    algorithm: Algorithm,
    function: str,
    x: Any,
    df: Any,
    nc: Any,
    generator: NamedGenerator,
    digits: int | None,
    options: dict[str, Any],
) -> Outcome:
    """Run a registered algorithm at one point, in double or in mpmath."""
    if digits is not None:
        parameters = {"df": df, "nc": nc, **asdict(generator)}
        return algorithm.run_precise(generator.family, function, x, parameters, digits=digits, **options)
    doubles = {"df": as_double(df, "df"), "nc": as_double(nc, "nc"), **double_parameters(generator)}
    value, iterations, status = algorithm.run(
        generator.family, function, as_double(x, "x"), doubles, **options
    )
    return Outcome(float(value), int(iterations), Status(int(status)))


def map_points(function: Callable[[Any], Real], x: Any, digits: int | None = None) -> Any:
    """Apply a function to a number, or to each number of an array."""
    import numpy as np

    points = np.asarray(x, object)
    if points.ndim == 0:
        return function(points.item())
    return np.array(list(map(function, points.flat)), float if digits is None else object).reshape(
        points.shape
    )


def _check_geometry(df: Any, nc: Any) -> None:
    if not 2 <= FAMILIES["ncx2"].bind({"df": df, "nc": nc})["df"] <= LARGEST_DF:
        raise InputError(f"df must be from 2 to {LARGEST_DF:,}, not {df}")


@contextlib.contextmanager
def _arithmetic(digits: int | None) -> Iterator[tuple[Arithmetic, Callable[[Any, str], Real]]]:
    """Yield an uncompiled arithmetic and a converter into it. A user's mpmath code gets its precision."""
    if digits is None:
        yield plain_doubles(), as_double
        return
    import mpmath

    from tailproof.algorithms._framework.precise import precise

    ar = precise(int(_DIGITS.checked(digits)))
    with mpmath.workdps(digits):
        yield ar, lambda value, name: ar.number(exact(value, name))
