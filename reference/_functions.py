"""Densities, tails and their logarithms, at any argument: the edges that every law shares."""

import math
from fractions import Fraction

from flint import arb, fmpq

from tailproof._exact import Exact
from tailproof.reference._law import Effort, Law, Point, Value
from tailproof.reference._numerics.balls import ZERO, ball, power_of_two, rational
from tailproof.reference._request import Request

_NEAR_ONE = arb(0.9375)


def tail(law: Law, x: Exact, support: tuple[float, float], upper: bool, effort: Effort) -> Value:
    side = side_of_support(x, support)
    if side or isinstance(x, float):
        return fmpq(int((side < 0) == upper))
    return tail_inside(law, Point(rational(x)), upper, effort)


def tail_inside(law: Law, point: Point, upper: bool, effort: Effort) -> Value:
    if law.symmetry_centre is not None and point.given == law.symmetry_centre:
        return fmpq(1, 2)
    effort.work_at()
    return law.tail(point, upper, effort)


def side_of_support(x: Exact, support: tuple[float, float]) -> int:
    """−1 at or below the lower end, 1 at or above the upper end, 0 inside. Finite ends are 0 and 1."""
    if isinstance(x, float):
        return 1 if x > 0 else -1
    if support[0] == 0 and x.numerator <= 0:
        return -1
    return int(support[1] == 1 and x.numerator >= x.denominator)


def density(law: Law, x: Exact, support: tuple[float, float], effort: Effort) -> Value:
    side = side_of_support(x, support)
    if isinstance(x, float) or (side and x not in support):
        return ZERO
    return law.density_at_end(side > 0, effort) if side else law.density(Point(rational(x)), effort)


def logarithm(value: Value) -> arb:
    if isinstance(value, fmpq) and 2 * value > 1:
        return arb(value - 1).log1p()
    value = ball(value)
    if value.is_exact() and not value.is_finite():
        return value
    return arb(-math.inf) if value.is_zero() else value.log()


def log_odds(law: Law, point: Point, upper: bool, effort: Effort) -> arb:
    """log(cdf/sf), from the smaller tail. `upper` says which is likely to be that."""
    small = ball(tail_inside(law, point, upper, effort))
    if not small < _NEAR_ONE:
        upper = not upper
        small = ball(tail_inside(law, point, upper, effort))
    odds = small.log() - (-small).log1p()
    return -odds if upper else odds


def enclose_function(law: Law, request: Request, effort: Effort) -> arb:
    function, x, support = request.function, request.standardized, request.support
    if function == "logpdf" and (closed_form := _factored_log_density(law, x, request, effort)) is not None:
        return closed_form
    if function.endswith("pdf"):
        value = _divide(density(law, x, support, effort), request.scale)
        return logarithm(value) if function == "logpdf" else ball(value)
    upper = function.endswith("sf")
    value = tail(law, x, support, upper, effort)
    if not function.startswith("log"):
        return ball(value)
    if isinstance(value, arb) and value > _NEAR_ONE:  # the digits of the log are those of the other tail
        return (-ball(tail(law, x, support, not upper, effort))).log1p()
    return logarithm(value)


def _factored_log_density(law: Law, x: Exact, request: Request, effort: Effort) -> arb | None:
    """A route that was asked for is taken instead, unless the value is too near 0 for a route to resolve."""
    if isinstance(x, float) or side_of_support(x, request.support):
        return None
    if (factors := law.factored_density(rational(x))) is None:
        return None
    value = logarithm(_divide(factors[0], request.scale)) + factors[1]
    return value if effort.route is None or abs(value) < power_of_two(-effort.bits) else None


def _divide(value: Value, scale: Fraction) -> Value:
    return value if scale == 1 else value / rational(scale)
