"""Quantiles, from a probability or its logarithm in either tail."""

from contextlib import suppress
from fractions import Fraction

from flint import arb, ctx, fmpq

from tailproof._errors import NotCertified
from tailproof._functions import is_logarithmic, is_upper, probability_range
from tailproof.reference._discrete import DiscreteLaw
from tailproof.reference._inverse.residuals import TailComparison
from tailproof.reference._inverse.whole_numbers import enclose_whole_quantile
from tailproof.reference._law import Argument, Atom, Effort, Law, PrecisionLost
from tailproof.reference._numerics.argument import as_term, as_value
from tailproof.reference._numerics.balls import ZERO, ball, bit_size, exact_ball, fraction, rational
from tailproof.reference._numerics.charts import span_of
from tailproof.reference._numerics.roots import RootSearch
from tailproof.reference._request import Request

_LONGEST_EXPONENT = 2**16  # of a quantile that is tested for being exact


def enclose_quantile(law: Law, request: Request, effort: Effort) -> arb:
    upper, loc, scale = is_upper(request.function), rational(request.loc), rational(request.scale)
    empty, full = probability_range(request.function)
    if request.x in (empty, full):
        # As in SciPy, a discrete cdf is 0 at the whole number below the support.
        end = law.support[1] if (request.x == full) != upper else law.support[0] - law.is_discrete
        if isinstance(end, float):
            return arb(end)
        placed = as_value(loc + scale * as_term(end))
        return exact_ball(placed) if isinstance(placed, fmpq) else placed
    comparison = TailComparison(
        rational(Fraction(request.x)), upper, effort, is_logarithmic(request.function)
    )
    if isinstance(law, DiscreteLaw):
        return enclose_whole_quantile(law, comparison, loc)
    if law.atom and _falls_on_atom(law, law.atom, comparison):
        return exact_ball(loc + scale * law.atom.at)
    if 2 * comparison.value == 1 and law.symmetry_centre is not None:
        return arb(loc + scale * law.symmetry_centre)
    if loc == 0 and _is_quantile(law, comparison, fmpq(0)):  # no interval gives 0 to a relative accuracy
        return ZERO
    if (closed := law.closed_quantile(comparison.target_odds())) is not None:
        return ball(loc + scale * closed)
    origin, length, chart = span_of(law.support, law.chart())
    direction, frame = 1 if length > 0 else -1, None if origin == 0 and length == 1 else (origin, length)

    def residual(point: Argument, attempt: Effort) -> arb:
        return direction * comparison.excess_inside(law, point._replace(frame=frame), attempt)

    score = comparison.target_score()
    # A plain chart is logarithmic, so where a tail is light the score itself would be far too far out.
    start = direction * (score if law.chart() else score.asinh()) * chart.spread
    root = RootSearch(residual, chart, effort).enclose(start)
    quantile = root * as_value(length * scale) + as_value(loc + origin * scale)
    short = _short_fraction_in(quantile, effort.bits - 12) if law.has_exact_tails else None
    if short is not None and _is_quantile(law, comparison, (short.fmpq() - loc) / scale):
        return short
    return quantile


def _short_fraction_in(quantile: arb, bits: int) -> arb | None:
    """Return 0 or a binary fraction of so many bits, if the ball holds one. It may be a tie of doubles."""
    if quantile.contains(0):
        return ZERO
    mantissa, exponent = quantile.mid().man_exp()
    spare = max(mantissa.bit_length() - bits, 1)
    short = arb(((mantissa + (1 << spare - 1)) >> spare, exponent + spare))
    return short if abs(bit_size(short)) < _LONGEST_EXPONENT and quantile.contains(short) else None


def _is_quantile(law: Law, comparison: TailComparison, x: fmpq) -> bool:
    """Tell whether exact arithmetic shows that the tail at x is the target."""
    with suppress(NotCertified, PrecisionLost), ctx.workprec(ctx.prec):
        return law.has_exact_tails and comparison.holds_exactly(law, fraction(x), comparison.effort.bits)
    return False


def _falls_on_atom(law: Law, atom: Atom, comparison: TailComparison) -> bool:
    """Tell whether the cdf reaches its target by its jump. Only a target for the log cdf can be a tie."""
    is_tie = comparison.logarithmic and not comparison.upper and comparison.value == atom.log_mass
    return atom.log_mass == 0 or is_tie or comparison.decide(law, fraction(atom.at)) > 0
