"""Quantiles, from a probability or its logarithm in either tail."""

from fractions import Fraction

from flint import arb, fmpq

from tailproof.reference._balls import rational
from tailproof.reference._functions import log_odds, logarithm
from tailproof.reference._law import Effort, Law, Point
from tailproof.reference._request import Request
from tailproof.reference._roots import RootSearch, normal_score


def target_log_odds(value: fmpq, upper: bool, logarithmic: bool = False) -> arb:
    """log(cdf/sf) where one tail, or its logarithm, has this value."""
    odds = arb(value) - (-arb(value).expm1()).log() if logarithmic else logarithm(value / (1 - value))
    return -odds if upper else odds


def enclose_quantile(law: Law, request: Request, effort: Effort) -> arb:
    upper, logarithmic = request.function.endswith("sf"), request.function.startswith("ilog")
    loc, scale = rational(request.loc), rational(request.scale)
    empty, full = (-float("inf"), 0) if logarithmic else (0, 1)
    if request.x in (empty, full):
        end = request.support[(request.x == full) != upper]
        return arb(loc + scale * int(end)) if end in (0, 1) else arb(end)
    value = rational(Fraction(request.x))
    if 2 * value == 1 and law.symmetry_centre is not None:
        return arb(loc + scale * law.symmetry_centre)
    rough_target = target_log_odds(value, upper, logarithmic)

    def residual(point: Point, attempt: Effort) -> arb:
        found = log_odds(law, point, rough_target > 0, attempt)
        return normal_score(found) - normal_score(target_log_odds(value, upper, logarithmic))

    chart = law.chart()
    return (
        RootSearch(residual, chart, effort).enclose(normal_score(rough_target) * chart.spread) * scale + loc
    )
