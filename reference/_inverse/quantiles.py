"""Quantiles, from a probability or its logarithm in either tail."""

from fractions import Fraction

from flint import arb

from tailproof.reference._inverse.residuals import cdf_excess, normal_score, target_log_odds
from tailproof.reference._inverse.roots import RootSearch
from tailproof.reference._law import Effort, Law, Point
from tailproof.reference._numerics.balls import rational
from tailproof.reference._request import Request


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
        return cdf_excess(law, point, value, upper, attempt, logarithmic)

    chart = law.chart()
    return (
        RootSearch(residual, chart, effort).enclose(normal_score(rough_target) * chart.spread) * scale + loc
    )
