"""Round trips: from a point to its tail, and back by a quantile or a solve.

The target is put between the proven tails on either side of the start. So a solution is proven to lie there,
far closer to the start than the digits asked for, and the answer has to overlap that interval.
"""

import re
from fractions import Fraction
from typing import NamedTuple

from flint import arb, fmpq

from tailproof import NotCertified, NotUnique, reference
from tailproof._cases import Case
from tailproof._exact import exact
from tailproof._families import FAMILIES
from tailproof._functions import is_logarithmic, is_upper, quantile_named, solve_for, unknown_of
from tailproof.suites._cases.placing import room_around
from tailproof.suites._sweep.draws import Draw, number_text

_OTHER_TAIL = {"cdf": "sf", "sf": "cdf"}
_NEAR_DIGITS = 8  # how many digits beyond those asked for the start and the solution have in common
_BRACKET_END_DIGITS = 60  # and how many at least, so that a start at a bracket's end is a root at that end
_SPARE_DIGITS = (10, 40, 130)  # for a tail that changes less than the unknown does
_LEAST_TAIL, _LEAST_COMPLEMENT = arb("1e-100000"), arb("1e-100")


class Trip(NamedTuple):
    """An inverse problem that is proven to have a solution between `low` and `high`."""

    case: Case
    bracket: tuple[str, str] | None
    low: Fraction
    high: Fraction


def pose(draw: Draw, time_budget: float) -> Trip | None:
    """Return the way back, or None if the tail is too flat or too small to lead back to the start."""
    case, unknown = draw.case, str(draw.unknown)
    if isinstance(start := exact({"x": case.x, **case.parameters}[unknown], unknown), float):
        return None
    digits = max(draw.digits + _NEAR_DIGITS, _BRACKET_END_DIGITS if 1 in (draw.bracket or ()) else 0)
    reach = _room(case, unknown, start) / 2 ** (digits * 10 // 3)
    ends = solutions = start - reach, start + reach
    if unknown == "x" and FAMILIES[case.family].is_discrete:  # any target within the jump leads back to it
        ends, solutions = (start // 1 - Fraction(1), start), (Fraction(start // 1),) * 2
    # A tail near 1 is posed by way of its complement, which holds the digits.
    function, logarithmic = case.function, is_logarithmic(case.function)
    rough = _tail(case, function, unknown, start, 3, time_budget)
    if not logarithmic and rough > 0.5:
        function = _OTHER_TAIL[function]
        rough = _tail(case, function, unknown, start, 3, time_budget)
    if not _LEAST_TAIL < abs(rough) < 1 / _LEAST_TAIL:
        return None
    for spare in _SPARE_DIGITS:
        try:
            one, other = (_tail(case, function, unknown, end, digits + spare, time_budget) for end in ends)
        except NotCertified:
            if spare == _SPARE_DIGITS[0]:
                raise
            return None  # proven to be flat, and too costly to resolve
        with reference.working_precision(4 * (digits + spare)):
            middle = ((one + other) / 2).mid()
        if one < middle < other or other < middle < one:
            break
    else:
        return None
    target = _fraction(middle)
    if function != case.function and middle > _LEAST_COMPLEMENT:
        function, target = case.function, 1 - target
    if unknown == "x":
        inverse = quantile_named(is_upper(function), logarithmic)
        return Trip(case._replace(function=inverse, x=number_text(target)), None, *solutions)
    known = {name: value for name, value in case.parameters.items() if name != unknown}
    question = case._replace(function=solve_for(unknown), parameters={**known, function: number_text(target)})
    return Trip(question, _bracket(draw, unknown, start), *ends)


def fault_of(trip: Trip, answer: reference.Certified | NotUnique, time_budget: float) -> str | None:
    """Say what is wrong with an answer. Another solution passes if it was not called unique and is one."""
    if isinstance(answer, NotUnique):
        return None if _has_several(trip, answer, time_budget) else f"not confirmed: {answer}"
    ball = answer.ball
    if not (ball.is_finite() and ball.rel_accuracy_bits() >= answer.digits * 10 // 3):
        return f"{ball} is not accurate to {answer.digits} digits"
    with reference.working_precision(ball.bits() + 4 * answer.digits + 200):
        if ball.overlaps(_ball(trip.low).union(_ball(trip.high))):
            return None
        ends = ball.lower(), ball.upper()
        start = _ball(trip.low).str(answer.digits + 2, radius=False)
    if answer.caveat and _is_crossed(trip.case, tuple(map(_fraction, ends)), answer.digits, time_budget):
        return None
    return f"the round trip from {start} came back as {answer}"


def _has_several(trip: Trip, report: NotUnique, time_budget: float) -> bool:
    """Tell whether the first two intervals that the report lists for the user do each hold a solution."""
    listed = [tuple(map(Fraction, ends)) for ends in re.findall(r"\((\S+), (\S+)\)", str(report))[:2]]
    apart = len(listed) == 2 and listed[0][1] <= listed[1][0]
    return apart and all(
        (low <= trip.high and trip.low <= high) or _is_crossed(trip.case, (low, high), 1, time_budget)
        for low, high in listed
    )


def _is_crossed(case: Case, ends: tuple[Fraction, ...], digits: int, time_budget: float) -> bool:
    """Tell whether the tails at two values of the unknown are proven to lie on either side of the target."""
    known, unknown = dict(case.parameters), str(unknown_of(case.function))
    function = "cdf" if "cdf" in known else "sf"
    target = Fraction(exact(known.pop(function), function))
    if 2 * target > 1:
        function, target = _OTHER_TAIL[function], 1 - target
    for spare in (*_SPARE_DIGITS, 400):
        tails = [
            _tail(case._replace(parameters=known), function, unknown, end, digits + spare, time_budget)
            for end in ends
        ]
        with reference.working_precision(4 * (digits + spare) + 64):
            product = (tails[0] - _ball(target)) * (tails[1] - _ball(target))
        if not product.contains(0):
            return product < 0
    raise NotCertified("not certified: the tail is too flat to confirm another solution")


def _tail(case: Case, function: str, unknown: str, value: Fraction, digits: int, time_budget: float) -> arb:
    given: dict[str, str | float | Fraction] = {"x": case.x, **case.parameters, unknown: value}
    x = given.pop("x")
    return reference.evaluate(case.family, function, x, given, digits=digits, time_budget=time_budget).ball


def _is_allowed(case: Case, unknown: str, value: Fraction) -> bool:
    return FAMILIES[case.family].allows({**case.parameters, unknown: value})


def _room(case: Case, unknown: str, start: Fraction) -> Fraction:
    """Return about how far the unknown can move without leaving its range or changing its sign."""
    family = FAMILIES[case.family]
    if unknown == "x":
        return Fraction(room_around(start, family.support_at(case.parameters)))
    return Fraction(room_around(start, family.range_of(unknown, family.bind(case.parameters)))) / 2


def _bracket(draw: Draw, unknown: str, start: Fraction) -> tuple[str, str] | None:
    """Return the draw's bracket, with each end moved towards the start until it is in range."""
    if draw.bracket is None:
        return None
    ends = []
    for factor in draw.bracket:
        end = start * Fraction(str(factor))
        while not _is_allowed(draw.case, unknown, end):
            end = (start + end) / 2
        ends.append(end)
    return number_text(min(ends)), number_text(max(ends))


def _ball(value: Fraction) -> arb:
    return arb(fmpq(value.numerator, value.denominator))


def _fraction(point: arb) -> Fraction:
    mantissa, exponent = map(int, point.man_exp())
    return mantissa * Fraction(2) ** exponent
