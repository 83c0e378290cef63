"""From a depth in a tail to a point of the support, by the family's formula or by a proven quantile."""

import math
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

from tailproof._cases import Case
from tailproof._errors import NotCertified
from tailproof._exact import to_double
from tailproof._families import FAMILIES, Family
from tailproof._families.family import LINE, UNIT_INTERVAL, Support
from tailproof._families.irrational import Irrational
from tailproof._families.placing import Depth, Place
from tailproof._functions import quantile_named
from tailproof.suites._cases.parameters import rounded

_QUANTILE_DIGITS = 20


class NotPlaced(NotCertified):
    """The reference refused the quantile that was to place a point."""

    def __init__(self, case: Case, refusal: NotCertified) -> None:
        super().__init__(*refusal.args)
        self.case = case


def place(family: Family, given: Mapping[str, Any], at: Depth) -> Place:
    """Place a point at about this depth, before `loc` and `scale`."""
    return family.place(given, at) if family.place else _place_by_quantile(family, given, at)


def _place_by_quantile(family: Family, given: Mapping[str, Any], at: Depth) -> Place:
    from flint import arb, fmpq

    from tailproof import reference

    shapes = {name: value for name, value in given.items() if name in family.parameter_names}
    case = Case(family.name, quantile_named(at.upper, logarithmic=True), -at.depth, shapes)
    try:
        x = reference.evaluate(*case, digits=_QUANTILE_DIGITS).ball
    except NotCertified as refusal:
        raise NotPlaced(case, refusal) from None

    def log_distance(end: Fraction | Irrational) -> float:
        """Where the ball reaches the end, its radius stands for the distance."""
        near = _rounded(end)
        distance = abs(x - arb(fmpq(near.numerator, near.denominator))).upper()
        return -math.inf if distance.is_zero() else float(distance.log())

    with reference.working_precision(128):
        logs = [log_distance(end) for end in family.support_at(given) if not isinstance(end, float)]
        if len(logs) == 2:
            return Place(0.0 if logs[0] == logs[1] else logs[0] - logs[1])
        return Place(logs[0]) if logs else Place(log_distance(Fraction(0)), x < 0)


def point_at(support: Support, at: Place, exponential: Callable[[float], Fraction]) -> Fraction:
    """Return the exact point at a place. `exponential` rounds its distance from the nearer end, or from 0."""
    low, high = support
    if support == LINE:
        return -exponential(at.logarithm) if at.negative else exponential(at.logarithm)
    if isinstance(low, float) or isinstance(high, float):
        distance = exponential(at.logarithm)
        return _beside(high, -distance) if isinstance(low, float) else _beside(low, distance)
    share = exponential(-abs(at.logarithm) - math.log1p(math.exp(-abs(at.logarithm))))
    distance = _rounded(high - low) * share
    return _beside(high, -distance) if at.logarithm > 0 else _beside(low, distance)


def _beside(end: Any, step: Fraction) -> Fraction:
    """Return end + step. An irrational end is rounded by far less than the step."""
    if isinstance(end, Irrational):
        ratio = _rounded(end) / step if step else Fraction(1)
        end = end.bounds(128 + max(ratio.numerator.bit_length() - ratio.denominator.bit_length(), 0))[0]
    return Fraction(end + step)


def _rounded(number: Any) -> Any:
    return number.bounds()[0] if isinstance(number, Irrational) else number


def double_at(family: Family, support: Support, at: Place, digits: int) -> float:
    """Return the double at a place: a whole number, or one with so many digits from the nearer end."""
    if at.logarithm >= 700 and math.inf in map(abs, support):
        return math.inf
    x = point_at(
        support, at, lambda log: Fraction(rounded(math.exp(log), 17 if family.is_discrete else digits))
    )
    return to_double(Fraction(round(x)) if family.is_discrete else x)


def place_as_double(family: Family, given: Mapping[str, Any], at: Depth) -> float:
    return double_at(family, family.support_at(given), place(family, given, at), digits=9)


def is_inside(family: Family, given: Mapping[str, Any], x: float) -> bool:
    """Tell whether x is in the support. Its ends count only if the family is discrete."""
    low, high = family.support_at(given)
    return math.isfinite(x) and (low <= x <= high if family.is_discrete else low < x < high)


def on_unit_interval(family: str) -> bool:
    return FAMILIES[family].support == UNIT_INTERVAL and not FAMILIES[family].is_discrete


def room_around(value: Any, ends: Support) -> Any:
    """Return the distance from a value to 0 or to a finite end of its range, whichever is nearest."""
    return min(abs(_rounded(value - end)) for end in (0, *ends) if abs(end) != math.inf)
