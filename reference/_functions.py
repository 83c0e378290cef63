"""Densities, tails and their logarithms, at any argument: the edges that every law shares."""

from fractions import Fraction

from flint import arb, fmpq

from tailproof._exact import Exact
from tailproof._families.family import HALF_LINE, LINE
from tailproof._functions import is_density, is_logarithmic, is_upper
from tailproof.reference._law import Argument, Effort, Law, Value
from tailproof.reference._numerics.balls import INFINITY, ZERO, ball, logarithm, power_of_two, rational
from tailproof.reference._numerics.factored import Factored, log
from tailproof.reference._request import Request

_NEAR_ONE = arb(0.9375)


def tail(law: Law, x: Exact, upper: bool, effort: Effort) -> Value:
    if (side := side_of_support(law, x)) or isinstance(x, float):
        return fmpq(int((side < 0) == upper))
    return tail_inside(law, Argument(rational(x)), upper, effort)


def tail_inside(law: Law, point: Argument, upper: bool, effort: Effort) -> Value:
    if law.is_centre(point):
        return fmpq(1, 2)
    effort.work_at()
    return law.tail(point, upper, effort)


def tail_factors(law: Law, x: Exact, upper: bool, effort: Effort) -> Factored:
    """Return the tail in the form from which its logarithm is taken."""
    if side_of_support(law, x) or isinstance(x, float):
        return Factored(tail(law, x, upper, effort))
    return _factors_inside(law, Argument(rational(x)), upper, effort)


def _factors_inside(law: Law, point: Argument, upper: bool, effort: Effort) -> Factored:
    if law.is_centre(point):
        return Factored(fmpq(1, 2))
    effort.work_at()
    return law.tail_factors(point, upper, effort)


def side_of_support(law: Law, x: Exact) -> int:
    """Return −1 where the support makes the cdf 0, 1 where it makes it 1, and 0 inside."""
    if isinstance(x, float):
        return 1 if x > 0 else -1
    if law.support is LINE:
        return 0
    if law.support is HALF_LINE and x.numerator > 0:  # the usual case, without comparing Fractions
        return 0
    low, high = law.support
    if not isinstance(low, float) and (
        x < low if law.is_discrete or (law.atom and law.atom.at == low) else x <= low
    ):
        return -1
    return int(not isinstance(high, float) and x >= high)


def density(law: Law, x: Exact, effort: Effort) -> Value:
    """Return the density or, for a discrete law, the mass."""
    side = side_of_support(law, x)
    if isinstance(x, float) or (side and x not in law.support):
        return ZERO
    return law.density_at_end(side > 0, effort) if side else law.density(Argument(rational(x)), effort)


def log_odds(law: Law, point: Argument, upper: bool, effort: Effort) -> arb:
    """Return log(cdf/sf), from the smaller tail. `upper` says which is likely to be that."""
    small = _factors_inside(law, point, upper, effort)
    if not (value := ball(small.value())) < _NEAR_ONE:
        upper = not upper
        small = _factors_inside(law, point, upper, effort)
        value = ball(small.value())
    odds = -INFINITY if value.is_zero() else log(small) - (-value).log1p()
    return -odds if upper else odds


def enclose_function(law: Law, request: Request, effort: Effort) -> arb:
    function, x = request.function, request.standardized
    if function in ("cdf", "sf"):
        return ball(tail(law, x, function == "sf", effort))
    logarithmic = is_logarithmic(function)
    if is_density(function):
        if logarithmic and (closed_form := _factored_log_density(law, x, request, effort)) is not None:
            return closed_form
        if logarithmic and not (law.is_discrete or isinstance(x, float) or side_of_support(law, x)):
            return ball(log(law.density_factors(Argument(rational(x)), effort) / rational(request.scale)))
        value = _divide(density(law, x, effort), request.scale)
        if logarithmic and law.is_discrete and isinstance(value, arb) and value > _NEAR_ONE:
            return (-ball(tail(law, x - 1, False, effort)) - tail(law, x, True, effort)).log1p()
        return logarithm(value) if logarithmic else ball(value)
    upper = is_upper(function)
    factors = tail_factors(law, x, upper, effort)
    value = factors.value()
    if isinstance(value, arb) and value > _NEAR_ONE:  # the digits of the log are those of the other tail
        return (-ball(tail(law, x, not upper, effort))).log1p()
    return ball(log(factors))


def _factored_log_density(law: Law, x: Exact, request: Request, effort: Effort) -> arb | None:
    """Return the log density from its factors, unless a route was asked for and could resolve it."""
    if isinstance(x, float) or side_of_support(law, x):
        return None
    if (factors := law.factored_density(rational(x))) is None:
        return None
    value = logarithm(_divide(factors[0], request.scale)) + factors[1]
    return value if effort.route is None or abs(value) < power_of_two(-effort.bits) else None


def _divide(value: Value, scale: Fraction) -> Value:
    return value if scale == 1 else value / rational(scale)
