"""A parameter of a family: its range, how the cdf moves with it, and how it is drawn."""

import math
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any, NamedTuple

from tailproof._errors import InputError
from tailproof._exact import Exact, brief, exact, list_entries
from tailproof._families.drawing import Sizes

# Exact values by name. Each is a Fraction, an infinite float at a limit, or a tuple of Fractions for a list.
Parameters = Mapping[str, Any]


class Tied(NamedTuple):
    """The end of a range that moves with an earlier parameter: it is offset + factor · that parameter."""

    name: str
    factor: Fraction = Fraction(1)
    offset: int = 0

    def at(self, value: Exact) -> Exact:
        return self.offset + self.factor * value


class Range(NamedTuple):
    """The interval in which a parameter, or each entry of a list, has to lie.

    An infinite end that is included is a limit, such as df = ∞, and the law has to take it. Whatever is no
    interval goes in `condition`, which gets the value and the earlier parameters.
    """

    requirement: str  # completes the sentence "df must be …"
    low: Exact | Tied = -math.inf
    high: Exact | Tied = math.inf
    includes_low: bool = False
    includes_high: bool = False
    whole: bool = False
    condition: Callable[[Any, Parameters], bool] | None = None

    def ends(self, others: Parameters) -> tuple[Exact, Exact]:
        """Return both ends. One that is tied to a parameter that is not given sets no bound."""
        low, high = self.low, self.high
        if isinstance(low, Tied):
            low = low.at(others[low.name]) if low.name in others else -math.inf
        if isinstance(high, Tied):
            high = high.at(others[high.name]) if high.name in others else math.inf
        return low, high

    def holds(self, value: Exact, others: Parameters) -> bool:
        if isinstance(value, float):
            return (self.includes_high and value == self.high) or (self.includes_low and value == self.low)
        low, high = self.ends(others)
        # Comparing a Fraction with a float is slow, and here a float is an infinity.
        above = low < 0 if isinstance(low, float) else value >= low if self.includes_low else value > low
        below = high > 0 if isinstance(high, float) else value <= high if self.includes_high else value < high
        return above and below and (value.denominator == 1 or not self.whole)


REAL = Range("a real number")
POSITIVE = Range("positive", 0)
POSITIVE_OR_INFINITE = Range("positive or inf", 0, includes_high=True)
NON_NEGATIVE = Range("zero or positive", 0, includes_low=True)
PROBABILITY = Range("between 0 and 1", 0, 1, includes_low=True, includes_high=True)


def above(low: Exact) -> Range:
    return Range(f"above {low}", low)


def whole_from(least: int) -> Range:
    return Range(f"a whole number from {least} up", least, includes_low=True, whole=True)


# How the cdf moves as one parameter rises over its whole range: 1 if it is proven to rise, −1 to fall, and 0
# otherwise. It has to do so strictly wherever the cdf is neither 0 nor 1. The trend may depend on the sign of
# x, and on parameters that have no trend. It is a step in the proofs, so give the reason beside it.
Trend = Callable[[Parameters, bool], int]


def rises(parameters: Parameters, x_is_positive: bool) -> int:
    return 1


def falls(parameters: Parameters, x_is_positive: bool) -> int:
    return -1


def no_trend(parameters: Parameters, x_is_positive: bool) -> int:
    return 0


def concentrates(parameters: Parameters, x_is_positive: bool) -> int:
    """Mass moves towards 0 from both sides, and the cdf at 0 stays as it is."""
    return 1 if x_is_positive else -1


def spreads(parameters: Parameters, x_is_positive: bool) -> int:
    """Mass moves away from 0 on both sides, and the cdf at 0 stays as it is."""
    return -1 if x_is_positive else 1


class Parameter(NamedTuple):
    name: str
    range: Range
    trend: Trend
    sizes: Sizes
    is_list: bool = False  # the value is one or more numbers, written as 2;-1 in text
    default: Fraction | None = None
    # An end that the range leaves out, but at which the law has a limit that the reference proves. Unlike an
    # end that is included, it is never drawn, found by a solve, or passed to one of our algorithms.
    limit: Exact | None = None

    @property
    def requirement(self) -> str:
        return self.range.requirement

    def read(self, given: object) -> Any:
        """Return the exact value of a number or a list, without checking its range."""
        if self.is_list:
            return tuple(exact(entry, self.name) for entry in list_entries(given, self.name))
        return exact(given, self.name)

    def interior(self) -> tuple[Exact, Exact]:
        """Return an open interval in which any number is allowed. It is empty if that depends on more."""
        _, low, high, _, _, whole, condition = self.range
        if self.is_list or whole or condition or isinstance(low, Tied) or isinstance(high, Tied):
            return 0, 0
        return low, high

    def check(self, value: Any, earlier: Parameters) -> None:
        allowed, entries = self.range, value if self.is_list else (value,)
        for entry in entries:
            if not allowed.holds(entry, earlier):
                if isinstance(entry, float) and not (allowed.holds(-entry, earlier) or -entry == self.limit):
                    raise InputError(f"{self.name} must be finite, not {entry}")
                raise InputError(f"{self.name} must be {allowed.requirement}, not {brief(entry)}")
        if allowed.condition and not allowed.condition(value, earlier):
            raise InputError(
                f"{self.name} must be {allowed.requirement}, not {';'.join(map(brief, entries))}"
            )
