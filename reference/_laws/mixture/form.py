"""The shape that ncx2, ncf, ncbeta, r2, their central laws and the halves of nct have in common.

The lower tail is Σ weights.mass(j) · P(shape + j) and the upper tail Σ weights.mass(j) · Q(shape + j), where
P = 1 − Q is the incomplete gamma or beta function that belongs to the count `steps` (see incomplete.py).
Markov's inequality, for a gamma variable or for a difference of two, gives Chernoff's bounds

    Q(s) ≤ exp(s·u + κ_steps(−u)) for u ≥ 0,        P(s) ≤ the same for u ≤ 0.

Summed over j, a tail is at most exp(exponent(u)). The tilt u that minimizes this is the saddle point.

Shape 0. A solve for the shape needs the tails' limit as the shape falls to 0, with weights of positive mean.
Inside the support P(s) → 1 as s → 0, and each other term is continuous and at most its weight. By dominated
convergence the limit is the same sum with P(0) = 1 and Q(0) = 0: a law with an atom of weights.mass(0) at 0.
Every fact that the tails use holds for it:

- P(0) = Σ steps.mass(k) over k ≥ 0 is 1, and P(0) − P(1) = steps.mass(0), so the recurrences hold.
- Chernoff's bounds hold, since Q(0) = 0, and κ_steps(−u) ≥ 0 for u ≤ 0.
- The saddle's quadratic keeps a positive root, since α > 0.
- The mirrored series needs Γ(s). At s = 0, incomplete.py takes the exact Q(0), and bulk.py sums
  only the lower tail there.
- The inversion integral needs only that there be no atom at the argument, and its closing arc vanishes.

The density at shape 0 is in limits.py.
"""

from collections.abc import Callable
from typing import NamedTuple

from flint import arb, ctx

from tailproof.reference._law import GUARD_BITS, TAIL_BOUND, Effort
from tailproof.reference._numerics.balls import LOG2, bit_size, power_of_two, up_to
from tailproof.reference._numerics.counts import Count, NegativeBinomial, Number


class Mixture(NamedTuple):
    shape: arb
    weights: Count
    steps: Count

    @property
    def is_central(self) -> bool:
        return self.weights.lead.is_zero()

    def exponent(self, tilt: Number) -> Number:
        return tilt * self.shape + self.weights.cumulant(tilt) + self.steps.cumulant(-tilt)

    def saddle_gap(self) -> arb:
        """Return w − x at the saddle w = e^u, where x is steps.limit.

        The exponent's derivative a + αw/(1 − ρw) − β/(w − x) vanishes at the positive root of a quadratic.
        Its coefficients are not negative, since α ≥ aρ in every family.
        """
        weights, steps = self.weights, self.steps
        quadratic = (weights.lead - self.shape * weights.limit).nonnegative_part()
        linear = self.shape + quadratic * steps.limit + steps.lead * weights.limit
        constant = steps.lead * (weights.complement + weights.limit * steps.complement)
        return 2 * constant / (linear + (linear * linear + 4 * quadratic * constant).sqrt())


class Tilted(NamedTuple):
    """This is a mixture with an exact tilt near its saddle point.

    The tilt is never 0, which belongs to neither tail.
    """

    mixture: Mixture
    tilt: arb

    @property
    def upper_is_small(self) -> bool:
        return self.tilt > 0


Builder = Callable[[], Mixture]


def at_saddle(mixture: Mixture) -> Tilted:
    tilt = (mixture.steps.limit + mixture.saddle_gap()).log().mid()
    return Tilted(mixture, arb((-1, -ctx.prec)) if tilt.is_zero() else tilt)


def locate(build: Builder, effort: Effort, lost_bits: int = 0) -> Tilted:
    """Build the mixture at the precision that its large, cancelling exponents need."""
    effort.work_at(lost_bits)
    tilted = at_saddle(build())
    needed = _cancelling_bits(tilted) + 20
    if needed <= GUARD_BITS:
        return tilted
    effort.work_at(lost_bits + needed - GUARD_BITS)
    return at_saddle(build())


def beyond_notice(build: Builder, upper: bool, effort: Effort) -> arb | None:
    """Return a ball for one tail, if Chernoff's bound shows that it is too small to affect its complement.

    That needs little precision, even where the tail itself would need more than there is.
    """
    effort.work_at()
    tilted, bits = at_saddle(build()), effort.bits + 8
    if tilted.upper_is_small == upper and tilted.mixture.exponent(tilted.tilt) < -(bits + 1) * LOG2:
        effort.used = TAIL_BOUND
        return up_to(power_of_two(-bits))
    return None


def _cancelling_bits(tilted: Tilted) -> int:
    """Add log2 of the largest term of an exponent and log2 of the saddle's nearness to a branch point."""
    mixture, tilt = tilted
    index = mixture.steps.lead / mixture.saddle_gap()
    largest, nearness = (index + 1) * (abs(tilt) + 1), arb(1)
    for count in (mixture.weights, mixture.steps):
        largest -= count.log_mass_at_zero
        if isinstance(count, NegativeBinomial):
            largest += count.size
            nearness += index / count.size
    return bit_size(largest * nearness)
