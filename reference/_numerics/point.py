"""The argument at which a law is evaluated."""

from typing import NamedTuple

from flint import arb, fmpq

from tailproof.reference._numerics.balls import ball


class Point(NamedTuple):
    """An argument, from which balls are made at any precision.

    It is a rational, or an exact arb where the exponent may be too large to write out. A `mirrored` point
    is 1 − given, which keeps its distance from 1 however small that is.

    Only `tail` of a central `GammaMixture` or `RatioMixture` also takes an inexact ball. Its result then
    holds the tail at every point of that ball, which the generalized χ² relies on.
    """

    given: arb | fmpq
    mirrored: bool = False

    def value(self) -> arb:
        return ball(1 - self.given if self.mirrored else self.given)

    def complement(self) -> arb:
        return ball(self.given if self.mirrored else 1 - self.given)
