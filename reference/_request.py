"""A checked question to the reference. It is plain data, so a result can be pickled and refined later."""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from tailproof._errors import InputError
from tailproof._exact import Exact, brief, exact
from tailproof._families import Family, family_named
from tailproof._functions import QUANTILES, is_logarithmic, probability_range, unknown_of
from tailproof.reference._numerics.balls import fraction, rational

_NO_SCALE = Fraction(1)  # of a discrete family


class SolveTarget(NamedTuple):
    """What a `solve` aims at: the value of a tail, and perhaps an interval in which to look."""

    upper: bool
    probability: Fraction
    bracket: tuple[Fraction, Fraction] | None = None


class Request(NamedTuple):
    family: str
    function: str
    x: Exact
    shapes: dict[str, Any]  # as `Family.bind` gives them
    loc: Fraction
    scale: Fraction
    target: SolveTarget | None = None

    @property
    def unknown(self) -> str:
        return unknown_of(self.function) or ""

    @property
    def standardized(self) -> Exact:
        if isinstance(self.x, float) or (not self.loc and self.scale == 1):
            return self.x
        # Fraction's own arithmetic is quadratic in the length: a minute at the longest inputs.
        return fraction((rational(self.x) - rational(self.loc)) / rational(self.scale))


def checked_request(family_name: str, function: str, x: object, given: Mapping[str, object]) -> Request:
    family = family_named(family_name)
    family.check_function(function)
    target = None
    if unknown := unknown_of(function):
        given = dict(given)
        target = _take_target(family, unknown, given)
    shapes = family.bind(given, unknown, limits=given)
    loc, scale = shapes.pop("loc"), shapes.pop("scale", _NO_SCALE)
    return Request(family.name, function, _argument(function, x), shapes, loc, scale, target)


def _argument(function: str, x: object) -> Exact:
    if function in QUANTILES:
        name = "the log probability" if is_logarithmic(function) else "the probability"
        return _within(x, name, *probability_range(function))
    return exact(x, "x")


def _within(number: object, name: str, least: float, most: float) -> Exact:
    value = exact(number, name)
    if not least <= value <= most:
        raise InputError(f"{name} must be between {least} and {most}, not {brief(value)}")
    return value


def _take_target(family: Family, unknown: str, given: dict[str, object]) -> SolveTarget:
    tails = [name for name in ("cdf", "sf") if name in given]
    if len(tails) != 1:
        raise InputError(f"solving for {unknown} needs a target probability: either cdf or sf")
    probability = Fraction(_within(given.pop(tails[0]), tails[0], 0, 1))
    ends = given.pop("bracket", None)
    if ends is None:
        return SolveTarget(tails[0] == "sf", probability)
    if isinstance(ends, str) or not isinstance(ends, Sequence) or len(ends) != 2:
        raise InputError(f"bracket must be a pair of values of {unknown}")
    low, high = (family.bind({**given, unknown: end}, limits=given)[unknown] for end in ends)
    if not -math.inf < low < high < math.inf:
        raise InputError(f"bracket must go from a lower to a higher {unknown}, both finite")
    return SolveTarget(tails[0] == "sf", probability, (low, high))


def __getattr__(name: str) -> type:
    """Supply the name under which the first release pickled a `SolveTarget`."""
    if name == "Target":
        return SolveTarget
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
