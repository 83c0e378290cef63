"""Tukey's lambda law, which has only a closed quantile: (p^lam − (1 − p)^lam)/lam.

A tail or a density comes from the odds w = p/(1 − p) of the smaller tail. The distance of the quantile
from 0 falls strictly with w, so w is enclosed by a proven change of sign.
"""

from flint import arb, ctx, fmpq

from tailproof.reference._formulas import ClosedForm, FactoredLaw
from tailproof.reference._law import Argument, Effort, Law, PrecisionLost, Value
from tailproof.reference._laws import law_of
from tailproof.reference._numerics.balls import ONE, ZERO, ball, bit_size, fraction, rational
from tailproof.reference._numerics.charts import HeavyHalfLine
from tailproof.reference._numerics.factored import (
    Factored,
    complement,
    exp,
    log,
    log1p,
    power,
    power1p,
    power1pm1,
)
from tailproof.reference._numerics.roots import RootSearch


def tukeylambda(lam: fmpq) -> Law:
    if lam in (1, 2):  # the law is uniform
        return ClosedForm(
            cdf=lambda x: x.above(-1 / lam) * lam / 2,
            sf=lambda x: x.below(1 / lam) * lam / 2,
            pdf=lambda x: lam / 2,
            at_ends=(lam / 2, lam / 2),
            centre=0,
        )
    return law_of("logistic", {}) if lam == 0 else _TukeyLambda(lam)


class _TukeyLambda(FactoredLaw):
    def __init__(self, lam: fmpq) -> None:
        super().__init__((int(lam > 1),) * 2, 0, None)
        self._lam = lam

    def tail_factors(self, point: Argument, upper: bool, effort: Effort) -> Factored:
        is_right, odds = self._locate(point, effort)
        return power1p(odds, -1) * (odds if upper == is_right else 1)

    def density_factors(self, point: Argument, effort: Effort) -> Factored:
        _, odds = self._locate(point, effort)
        return power1p(odds, self._lam - 1) * power1p(power(odds, self._lam - 1), -1)

    def closed_quantile(self, odds: Factored) -> Value:
        return (self._reach(1 / odds) if log(odds) > 0 else -self._reach(odds)).value()

    def _reach(self, odds: Factored) -> Factored:
        """Return −x at these odds, which is |x| if they are below 1."""
        return power1p(odds, -self._lam) * complement(power(odds, self._lam)) / self._lam

    def _room(self, odds: Factored) -> Value:
        """Return 1 − lam·|x| at these odds, as a sum of two terms that are positive if lam is."""
        lam = self._lam
        return (power(odds, lam) * power1p(odds, -lam)).value() - power1pm1(odds, -lam).value()

    def _locate(self, point: Argument, effort: Effort) -> tuple[bool, Factored]:
        """Return whether the point is positive, and the odds of the tail beyond it."""
        x = point.number()
        if x == 0:
            return True, Factored(fmpq(1))
        if not (x > 0 or x < 0):
            raise PrecisionLost
        odds = exp(-self._search(point, 1 if x > 0 else -1, effort))
        if isinstance(x, fmpq) and bit_size(value := ball(odds.value())) > -ctx.prec and value > 0:
            guess = rational(fraction(value.mid().fmpq()).limit_denominator(1 << effort.bits // 2))
            if guess > 0 and isinstance(at := self._reach(Factored(guess)).value(), fmpq) and at == abs(x):
                odds = Factored(guess)
        return x > 0, odds

    def _search(self, point: Argument, sign: int, effort: Effort) -> arb:
        """Enclose −log w, with the further bits that its exponential needs."""
        lam = self._lam
        is_near_end = 2 * lam * sign * point.number() > 1

        def log_room() -> Value:
            return log(-lam * sign * point.above(sign / lam))

        def residual(trial: Argument, attempt: Effort) -> arb:
            odds = exp(-trial.value())
            if is_near_end:
                return ball(log_room() - log(self._room(odds))).asinh()
            return ball(log(self._reach(odds) / (sign * point.number()))).asinh()

        # This would be the root if (1 − p)^lam were 1.
        start = ball((log_room() if is_near_end else log1p(-lam * sign * point.number()).value()) / -lam)
        extra = bit_size((1 + start) * (1 + abs(lam))) + 8
        root = RootSearch(residual, HeavyHalfLine(start, ONE), Effort(effort.bits + extra)).enclose(ZERO)
        effort.work_at(extra)
        return root
