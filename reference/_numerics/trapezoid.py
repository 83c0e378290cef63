"""The trapezoidal rule on the whole line, with a proven relative error.

Let f be positive on the line and analytic in the strip |Im| ≤ a, where it tends to 0 at both ends. Let the
integral of |f| along each line in the strip be at most G times the integral I of f. Then the rule with step h
errs by at most 2GI/(exp(2πa/h) − 1) (Trefethen and Weideman, "The exponentially convergent trapezoidal rule",
section 5).

Where G is known, this takes fewer nodes than `quadrature`, and integrands can share them.
"""

from typing import NamedTuple

from flint import arb, ctx, fmpq

from tailproof.reference._numerics.balls import LOG2, PLUS_MINUS_ONE


class Trapezoid(NamedTuple):
    """A rule with an exact step, and the bound of its relative error."""

    step: arb
    error: arb

    def integral(self, total: arb) -> arb:
        """Enclose the integral, given the sum of the integrand over all nodes."""
        return total * self.step / (1 + self.error * PLUS_MINUS_ONE)


def _rule_for_strip(height: arb, log_growth: arb, bits: int) -> Trapezoid:
    turn = 2 * arb.pi() * height
    step = (turn / (log_growth + (bits + 1) * LOG2)).mid()
    return Trapezoid(step, 2 * log_growth.exp() / (turn / step).expm1())


def normal_rule(curvature: int, bits: int) -> Trapezoid:
    """Return a rule for G = exp(curvature·a²/2), as for any mixture of shifts of exp(−curvature·x²/2)."""
    with ctx.workprec(53):
        height = (arb(2 * bits * LOG2) / curvature).sqrt().mid()
        return _rule_for_strip(height, curvature * height * height / 2, bits)


def log_chi_rule(df: fmpq, bits: int) -> Trapezoid:
    """Return a rule for G = (cos 2a)^(−df/2), as for any mixture of shifts of exp(df·x − e^(2x))."""
    with ctx.workprec(53):
        height = (0.47 * (2.3 * (arb(bits * LOG2) / df).sqrt()).atan()).mid()  # near the best, and below π/4
        return _rule_for_strip(height, -(-2 * height.sin() ** 2).log1p() * (df / 2), bits)
