"""A checked question to the reference. It is plain data, so a result can be pickled and refined later."""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from numbers import Rational
from typing import NamedTuple, cast

from flint import fmpq

from tailproof._errors import InputError
from tailproof._exact import Exact, brief, exact
from tailproof._families import FAMILIES, Family, family_named
from tailproof.reference._numerics.balls import rational


class Target(NamedTuple):
    """What a `solve` aims at: the value of a tail, and perhaps an interval in which to look."""

    upper: bool
    probability: Fraction
    bracket: tuple[Fraction, Fraction] | None = None


class Request(NamedTuple):
    family: str
    function: str
    x: Exact
    shapes: dict[str, Fraction]
    loc: Fraction
    scale: Fraction
    target: Target | None = None

    @property
    def support(self) -> tuple[float, float]:
        return FAMILIES[self.family].support

    @property
    def unknown(self) -> str:
        return self.function.removeprefix("solve_")

    @property
    def standardized(self) -> Exact:
        if isinstance(self.x, float) or (not self.loc and self.scale == 1):
            return self.x
        # Fraction's own arithmetic is quadratic in the length: a minute at the longest inputs.
        value = (rational(self.x) - rational(self.loc)) / rational(self.scale)
        return Fraction(cast(Rational, _LowestTerms(value)))


@Rational.register
class _LowestTerms:
    """Fraction copies the terms of any Rational, without reducing them again."""

    def __init__(self, value: fmpq) -> None:
        self.numerator, self.denominator = int(value.p), int(value.q)


def checked_request(family_name: str, function: str, x: object, given: Mapping[str, object]) -> Request:
    family = family_named(family_name)
    family.check_function(function)
    target = unknown = None
    if function.startswith("solve_"):
        given, unknown = dict(given), function.removeprefix("solve_")
        target = _take_target(family, unknown, given)
    shapes = family.bind(given, unknown)
    loc, scale = shapes.pop("loc"), shapes.pop("scale")
    return Request(family.name, function, _argument(function, x), shapes, loc, scale, target)


def _argument(function: str, x: object) -> Exact:
    if function in ("ppf", "isf"):
        return _within(x, "the probability", 0, 1)
    if function in ("ilogcdf", "ilogsf"):
        return _within(x, "the log probability", -math.inf, 0)
    return exact(x, "x")


def _within(number: object, name: str, least: float, most: float) -> Exact:
    value = exact(number, name)
    if not least <= value <= most:
        raise InputError(f"{name} must be between {least} and {most}, not {brief(value)}")
    return value


def _take_target(family: Family, unknown: str, given: dict[str, object]) -> Target:
    tails = [name for name in ("cdf", "sf") if name in given]
    if len(tails) != 1:
        raise InputError(f"solving for {unknown} needs a target probability: either cdf or sf")
    probability = Fraction(_within(given.pop(tails[0]), tails[0], 0, 1))
    ends = given.pop("bracket", None)
    if ends is None:
        return Target(tails[0] == "sf", probability)
    if isinstance(ends, str) or not isinstance(ends, Sequence) or len(ends) != 2:
        raise InputError(f"bracket must be a pair of values of {unknown}")
    low, high = (family.bind({**given, unknown: end})[unknown] for end in ends)
    if not low < high:
        raise InputError(f"bracket must go from a lower to a higher {unknown}")
    return Target(tails[0] == "sf", probability, (low, high))
