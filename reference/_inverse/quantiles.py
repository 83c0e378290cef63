"""Quantiles, from a probability or its logarithm in either tail."""

from fractions import Fraction

from flint import arb, fmpq

from tailproof._functions import is_logarithmic, is_upper, probability_range
from tailproof.reference._discrete import DiscreteLaw
from tailproof.reference._inverse.residuals import TailComparison
from tailproof.reference._inverse.roots import RootSearch
from tailproof.reference._inverse.whole_numbers import bracket_least
from tailproof.reference._law import Argument, Atom, Effort, Law
from tailproof.reference._numerics.balls import exact_ball, fraction, rational
from tailproof.reference._numerics.charts import span_of
from tailproof.reference._request import Request


def enclose_quantile(law: Law, request: Request, effort: Effort) -> arb:
    upper, loc, scale = is_upper(request.function), rational(request.loc), rational(request.scale)
    empty, full = probability_range(request.function)
    if request.x in (empty, full):
        # As in SciPy, a discrete cdf is 0 at the whole number below the support.
        end = law.support[1] if (request.x == full) != upper else law.support[0] - law.is_discrete
        return arb(end) if isinstance(end, float) else exact_ball(loc + scale * rational(end))
    comparison = TailComparison(
        rational(Fraction(request.x)), upper, effort, is_logarithmic(request.function)
    )
    if isinstance(law, DiscreteLaw):
        return _enclose_discrete(law, comparison, loc)
    if law.atom and _falls_on_atom(law, law.atom, comparison):
        return exact_ball(loc + scale * law.atom.at)
    if 2 * comparison.value == 1 and law.symmetry_centre is not None:
        return arb(loc + scale * law.symmetry_centre)
    origin, length, chart = span_of(law.support, law.chart())
    direction, frame = 1 if length > 0 else -1, None if origin == 0 and length == 1 else (origin, length)

    def residual(point: Argument, attempt: Effort) -> arb:
        return direction * comparison.excess_inside(law, point._replace(frame=frame), attempt)

    root = RootSearch(residual, chart, effort).enclose(direction * comparison.target_score() * chart.spread)
    return root * (length * scale) + (loc + origin * scale)


def _falls_on_atom(law: Law, atom: Atom, comparison: TailComparison) -> bool:
    """Tell whether the cdf reaches its target by its jump. Only a target for the log cdf can be a tie."""
    is_tie = comparison.logarithmic and not comparison.upper and comparison.value == atom.log_mass
    return atom.log_mass == 0 or is_tie or comparison.decide(law, fraction(atom.at)) > 0


def _enclose_discrete(law: DiscreteLaw, comparison: TailComparison, loc: fmpq) -> arb:
    """Enclose the least whole number at which the cdf reaches its target, which a tie does."""
    effort = comparison.effort
    first, last = bracket_least(
        lambda k: comparison.decide(law, Fraction(k)), law.support, law.typical_value(), effort.bits
    )
    effort.work_at()
    return exact_ball(loc + last) if first == last else arb(loc + first).union(arb(loc + last))
