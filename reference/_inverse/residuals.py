"""The function whose root is a quantile or a solved parameter: a tail less its target, on a normal scale."""

from flint import arb, fmpq

from tailproof._exact import Exact
from tailproof.reference._context import check_time
from tailproof.reference._functions import log_odds, side_of_support, tail_factors
from tailproof.reference._law import Argument, Effort, Law, PrecisionLost
from tailproof.reference._numerics.balls import ZERO, logarithm, rational
from tailproof.reference._numerics.factored import Factored, exp, log

FIRST_BITS = 32  # the accuracy at which a sign is tried first
SAMPLE_BITS = 16  # the least relative accuracy of an excess that is to guide a search


class TailComparison:
    """It compares laws with a target: the `value` that a tail, or its logarithm, should have.

    The excess is a ball with the sign of the cdf less its target. `effort` records what the comparisons took.
    """

    def __init__(self, value: fmpq, upper: bool, effort: Effort, logarithmic: bool = False) -> None:
        self.value, self.upper, self.effort, self.logarithmic = value, upper, effort, logarithmic

    def target_score(self) -> arb:
        return _normal_score(self._target_log_odds())

    def target_odds(self) -> Factored:
        """Return the cdf/sf that is aimed at, as a rational if it is one."""
        if self.logarithmic:
            return exp(self._target_log_odds())
        return Factored(1 / self.value - 1 if self.upper else self.value / (1 - self.value))

    def excess_inside(self, law: Law, point: Argument, attempt: Effort) -> arb:
        """Return the excess at a point inside the support."""
        if 2 * self.value == 1 and (excess := law.excess_over_half(point, attempt)) is not None:
            return excess
        return self._excess_of(log_odds(law, point, self._target_log_odds() > 0, attempt))

    def excess(self, law: Law, x: Exact, attempt: Effort) -> arb:
        """Return the excess at any x."""
        if (side := side_of_support(law, x)) or isinstance(x, float):
            return self._excess_of(side * arb.pos_inf())
        return self.excess_inside(law, Argument(rational(x)), attempt)

    def excess_to(self, law: Law, x: Exact, bits: int) -> arb:
        """Return the excess with a tail of so many bits. It is NaN if they are too few."""
        check_time()
        attempt = Effort(bits, self.effort.route)
        attempt.work_at()
        try:
            excess = self.excess(law, x, attempt)
        except PrecisionLost:
            excess = arb.nan()
        self.effort.used, self.effort.precision = attempt.used, max(self.effort.precision, attempt.precision)
        return excess

    def holds_exactly(self, law: Law, x: Exact, bits: int) -> bool:
        """Tell whether an exact closed form shows that the law's tail is the target."""
        if self.logarithmic and not law.has_exact_tails:
            return False
        found = tail_factors(law, x, self.upper, Effort(bits))
        return (log(found) if self.logarithmic else found.value()) == self.value

    def decide(self, law: Law, x: Exact) -> arb:
        """Raise the accuracy until the excess has a proven sign, or is exactly 0."""
        bits = FIRST_BITS
        while not is_decided(excess := self.excess_to(law, x, bits)):
            if excess.is_finite() and self.holds_exactly(law, x, bits):
                return ZERO
            bits *= 2
        return excess

    def _target_log_odds(self) -> arb:
        """Return the log(cdf/sf) that is aimed at."""
        value = self.value
        odds = (
            arb(value) - (-arb(value).expm1()).log() if self.logarithmic else logarithm(value / (1 - value))
        )
        return -odds if self.upper else odds

    def _excess_of(self, found_log_odds: arb) -> arb:
        target = self.target_score()
        if found_log_odds.is_exact() and abs(found_log_odds) == arb.pos_inf():  # the cdf is exactly 0 or 1
            return (abs(target) + 8) * (1 if found_log_odds > 0 else -1)
        return _normal_score(found_log_odds) - target


def is_decided(excess: arb) -> bool:
    return excess.is_finite() and not excess.is_zero() and excess.rel_accuracy_bits() >= SAMPLE_BITS


def _normal_score(log_odds: arb) -> arb:
    """Return a strictly increasing function of log(p/(1 − p)) that is close to the normal quantile of p."""
    return log_odds / (log_odds * log_odds / 4 + 6.5).root(4)
