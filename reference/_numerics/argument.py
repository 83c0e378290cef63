"""The argument at which a law is evaluated."""

from typing import NamedTuple

from flint import arb, fmpq

from tailproof.reference._numerics.balls import ball


class Argument(NamedTuple):
    """An argument, from which balls are made at any precision.

    It is a rational, or an exact arb where the exponent may be too large to write out. A `mirrored` point
    is 1 − given, which keeps its distance from 1 however small that is. If the support is not the line,
    (0, ∞) or (0, 1), a `frame` may carry that number u to origin + length·u. A law on such a support has to
    read the argument through its methods.

    Only `tail` of a central `GammaMixture` or `RatioMixture` also takes an inexact ball. Its result then
    holds the tail at every point of that ball, which the generalized χ² relies on.
    """

    given: arb | fmpq
    mirrored: bool = False
    frame: tuple[fmpq, fmpq] | None = None

    def value(self) -> arb:
        return self.minus(0) if self.frame else ball(1 - self.given if self.mirrored else self.given)

    def complement(self) -> arb:
        return -self.minus(1) if self.frame else ball(self.given if self.mirrored else 1 - self.given)

    def minus(self, number: fmpq | int) -> arb:
        """Return the argument less a number, without cancellation if that is an end of the support."""
        origin, length = self.frame or (0, 1)
        if self.mirrored:
            return ball(self.given * -length + (origin + length - number))
        return ball(self.given * length + (origin - number))
