"""The law of S = |X|² for each density generator.

log S has the density exp(constant + power·u − damping(u)), where the damping is convex and rises from 0.
"""

from abc import ABC, abstractmethod

from flint import arb, ctx, fmpq

from tailproof.reference._law import Argument, Effort, Law
from tailproof.reference._laws.mixture.variables import GammaMixture, RatioMixture
from tailproof.reference._laws.spherical.discs import Disc, Form
from tailproof.reference._numerics.balls import ZERO, ball, bit_size, up_to


def central_tail(law: Law, argument: arb, upper: bool, bits: int) -> arb:
    """Return an incomplete gamma or beta function at a ball, leaving the precision as it was."""
    with ctx.workprec(ctx.prec):
        effort = Effort(bits)
        effort.work_at()
        return ball(law.tail(Argument(argument), upper, effort))


def beta_odds(a: fmpq, b: fmpq) -> Law:
    """Return the law of B/(1 − B), where B is beta(a, b)."""
    return RatioMixture(a, fmpq(0), b, rate=fmpq(1))


class Generator(ABC):
    """A generator gives the law of S. Its balls are those of the precision at which it was made."""

    power: fmpq
    constant: arb
    mode: arb  # of log S
    spread: arb  # about the standard deviation of log S
    lightness: arb  # the upper tail falls about as exp(−S^lightness), or as a power if this is 0
    size: arb  # about the largest term of the constant

    @abstractmethod
    def damping(self, log_square: Form) -> Form: ...

    @abstractmethod
    def tail(self, log_square: arb, upper: bool, bits: int) -> arb:
        """Return a tail of log S."""

    def undamped(self, log_square: Form) -> Form:
        return log_square * arb(self.power) + self.constant

    def log_density(self, log_square: Form) -> Form:
        return self.undamped(log_square) - self.damping(log_square)

    def ceiling(self, one_end: arb, other_end: arb) -> arb:
        """Bound the log density between two points. It is concave, so it peaks nearest to the mode."""
        return self.log_density(self.mode.max(one_end.min(other_end)).min(one_end.max(other_end))).upper()

    def cancelling_bits(self, log_square: arb) -> int:
        """Return the bits that the log density loses to rounding, about this point or about the mode."""
        terms = 1 + self.size + self.power + self.damping(log_square)
        return bit_size(terms * (1 + abs(log_square) + abs(self.mode)))


class KotzGenerator(Generator):
    """With this generator beta·S^gamma is a gamma variable with shape (m − 1 + df/2)/gamma."""

    def __init__(self, df: fmpq, m: fmpq, beta: fmpq, gamma: fmpq) -> None:
        self.power = m - 1 + df / 2
        self._law = GammaMixture(self.power / gamma, fmpq(0), rate=fmpq(1))
        self._shape, self._gamma, self._log_beta = arb(self.power / gamma), arb(gamma), arb(beta).log()
        self.constant = self._gamma.log() + self._shape * self._log_beta - self._shape.lgamma()
        self.mode = (self._shape.log() - self._log_beta) / self._gamma
        self.lightness = self._gamma
        self.spread = (1 + self._shape).sqrt() / self.power
        self.size = self._gamma + self._shape * (1 + abs(self._log_beta) + abs(self._shape.log()))

    def damping(self, log_square: Form) -> Form:
        return (log_square * self._gamma + self._log_beta).exp()

    def tail(self, log_square: arb, upper: bool, bits: int) -> arb:
        y = self.damping(log_square)
        if y > 4 * self._shape + 2 * bits and (not upper or y.rad() > 0.001):
            # Markov's inequality for exp(Y/2). It serves where the precision does not resolve exp(−y).
            far = up_to((self._shape * arb.const_log2() - y / 2).upper().exp())
            return far if upper else 1 - far
        return central_tail(self._law, y, upper, bits)


class PearsonVIIGenerator(Generator):
    """With this generator S/(nu + S) is a beta variable with shapes df/2 and m − df/2."""

    def __init__(self, df: fmpq, m: fmpq, nu: fmpq) -> None:
        self.power, excess = df / 2, m - df / 2
        self._law = beta_odds(self.power, excess)
        self._m, self._log_nu = arb(m), arb(nu).log()
        gammas = self._m.lgamma() - arb(self.power).lgamma() - arb(excess).lgamma()
        self.constant = gammas - self._log_nu * self.power
        self.mode = self._log_nu + arb(self.power / excess).log()
        self.lightness = ZERO
        self.spread = arb(1 / self.power + (1 + excess) / excess**2).sqrt()
        self.size = self._m * (1 + abs(self._log_nu) + abs(self._m.log()))

    def damping(self, log_square: Form) -> Form:
        """Return m log(1 + S/nu).

        On a disc the larger of the two terms is taken out, which allows a wider one.
        """
        log_odds = log_square - self._log_nu
        if isinstance(log_odds, Disc) and log_odds.centre > 0:
            return (log_odds + ((-log_odds).exp() + 1).log()) * self._m  # type: ignore[return-value]
        return (log_odds.exp() + 1).log() * self._m

    def tail(self, log_square: arb, upper: bool, bits: int) -> arb:
        return central_tail(self._law, (log_square - self._log_nu).exp(), upper, bits)
