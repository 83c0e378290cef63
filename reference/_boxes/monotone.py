"""Tails, quantiles and solved parameters over a box, from the corners at which the cdf is extreme.

The cdf rises with (x − loc)/scale and follows the trend that each shape declares. So at every point of the
box it lies between its values at two corners. Each function returns NaN where they bound nothing.
"""

from fractions import Fraction

from flint import arb

from tailproof._errors import InputError, NoSolution, NotUnique
from tailproof._exact import Exact, exact
from tailproof._families import FAMILIES
from tailproof._functions import is_upper, probability_range, tail_named
from tailproof.reference._boxes.box import Box, ProveCorner, distinct, hull
from tailproof.reference._numerics.balls import PLUS_MINUS_ONE, rational
from tailproof.reference._request import Request, SolveTarget


def enclose_tail(box: Box, prove: ProveCorner) -> arb:
    return hull(map(prove, distinct(_extreme_corners(box))))


def _extreme_corners(box: Box) -> tuple[Request, Request]:
    """Return the corner with the least cdf, and that with the greatest."""
    least, greatest = _widen_arguments(box) if box.shift else box.standardized
    return (
        box.standard_request(least, box.extreme_shapes(-1, least)),
        box.standard_request(greatest, box.extreme_shapes(1, greatest)),
    )


def enclose_quantile(box: Box, prove: ProveCorner) -> arb:
    """The greatest cdf gives the least quantile. Its sign is not known yet, so both signs are tried.

    The sign matters for a trend that turns at 0, and for the end of `scale` that takes the quantile furthest.
    """
    upper = is_upper(box.low.function)
    corners = (
        end._replace(x=(other if upper else end).x, shapes=box.extreme_shapes(direction, sign), scale=scale)
        for end, other, direction in ((box.low, box.high, 1), (box.high, box.low, -1))
        for sign in (-1, 1)
        for scale in box.scales
    )
    quantiles = hull(map(prove, distinct(corners)))
    return _widen_quantiles(box, quantiles) if box.shift else quantiles


def _reach(box: Box, x: arb) -> arb:
    assert box.shift is not None
    name, reach = box.shift
    return reach(box.low.shapes[name], box.high.shapes[name], x)


def _widen_arguments(box: Box) -> tuple[Exact, Exact]:
    """Return arguments at which the cdf, with the shifted parameter at its lowest, bounds the box's."""
    low, high = box.support
    least, greatest = (
        x + side * exact(_reach(box, arb(rational(Fraction(x)))), "the radius of an input")
        if low < x < high
        else x
        for x, side in zip(box.standardized, (-1, 1), strict=True)
    )
    return least, greatest


def _widen_quantiles(box: Box, quantiles: arb) -> arb:
    """Widen the quantiles with the shifted parameter at its lowest to those of the whole box."""
    if not quantiles.is_finite() or (
        box.low.x == box.high.x and box.low.x in probability_range(box.low.function)
    ):
        return quantiles  # the ends of the support stay
    standardized = (quantiles - rational(box.low.loc)) / rational(box.low.scale)
    return quantiles + PLUS_MINUS_ONE * _reach(box, standardized) * rational(box.high.scale)


def enclose_solution(box: Box, prove: ProveCorner) -> arb:
    """Solve at the two corners where the excess of the cdf over its target is least and greatest.

    At every point of the box the excess is then ≥ 0 at the first solution and ≤ 0 at the second. So a
    solution lies between them, whether or not the cdf is monotone in the unknown.
    """
    targets = (
        (box.low.target, box.high.target) if _target(box.low).upper else (box.high.target, box.low.target)
    )
    corners = [
        end._replace(target=target) for end, target in zip(_extreme_corners(box), targets, strict=True)
    ]
    outcomes = [_solve(corner, prove) for corner in corners]
    first, second = outcomes
    if isinstance(first, arb) and isinstance(second, arb):
        solutions = hull((first, second))
        # The range of the unknown may move with a wide shape, as n > p does.
        ends = (solutions.lower(), solutions.upper()) if box.wide_shapes else ()
        return solutions if all(_in_range(box, exact(end, "a solution")) for end in ends) else arb.nan()
    if isinstance(first, NotUnique) and str(first) == str(second):  # the same sign changes at both corners
        raise first
    if isinstance(first, NoSolution) and isinstance(second, NoSolution):
        # Each corner's excess keeps one sign. If the least is positive, or the greatest negative, all are.
        for corner, error, sign in zip(corners, (first, second), (1, -1), strict=True):
            if sign * _excess(box, corner, prove) > 0:
                where = "" if str(first) == str(second) else ", with the inputs at their most favourable"
                raise type(error)(f"{error}{where}")
    return arb.nan()


def _target(request: Request) -> SolveTarget:
    assert request.target is not None
    return request.target


def _solve(corner: Request, prove: ProveCorner) -> arb | InputError:
    try:
        return prove(corner)
    except (NoSolution, NotUnique) as error:
        return error


def _in_range(box: Box, value: Exact) -> bool:
    """Tell whether the unknown may have this value at every point of the box."""
    family = FAMILIES[box.low.family]
    return all(
        family.allows({**shapes, box.low.unknown: value}, limits=shapes) for shapes in box.corner_shapes()
    )


def _excess(box: Box, corner: Request, prove: ProveCorner) -> arb:
    """Return the cdf less its target at some allowed value of the unknown, from the smaller target tail."""
    upper, probability, bracket = _target(corner)
    if 2 * probability > 1:
        upper, probability = not upper, 1 - probability
    family = FAMILIES[box.low.family]
    trials = bracket or (family.inner_value(corner.unknown, shapes) for shapes in box.corner_shapes())
    value = next((trial for trial in trials if _in_range(box, trial)), None)
    if value is None:
        return arb.nan()
    function, completed = tail_named(upper), {**corner.shapes, corner.unknown: value}
    excess = prove(corner._replace(function=function, shapes=completed, target=None)) - rational(probability)
    return -excess if upper else excess
