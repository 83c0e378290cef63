"""The function whose root is a quantile or a solved parameter: a tail less its target, on a normal scale."""

from flint import arb, fmpq

from tailproof.reference._functions import log_odds, logarithm
from tailproof.reference._law import Effort, Law, Point


def normal_score(log_odds: arb) -> arb:
    """A strictly increasing function of log(p/(1 − p)) that is close to the normal quantile of p."""
    return log_odds / (log_odds * log_odds / 4 + 6.5).root(4)


def target_log_odds(value: fmpq, upper: bool, logarithmic: bool = False) -> arb:
    """log(cdf/sf) where one tail, or its logarithm, has this value."""
    odds = arb(value) - (-arb(value).expm1()).log() if logarithmic else logarithm(value / (1 - value))
    return -odds if upper else odds


def cdf_excess(
    law: Law, point: Point, value: fmpq, upper: bool, effort: Effort, logarithmic: bool = False
) -> arb:
    """Return a ball with the sign of the cdf less its target, where a tail or its log should be `value`."""
    if 2 * value == 1:
        from tailproof.reference._laws.spherical.median import excess_over_half  # late, as is the law itself

        if (excess := excess_over_half(law, point, effort)) is not None:
            return excess
    found = log_odds(law, point, target_log_odds(value, upper, logarithmic) > 0, effort)
    return normal_score(found) - normal_score(target_log_odds(value, upper, logarithmic))
