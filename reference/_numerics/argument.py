"""The argument at which a law is evaluated."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias

from flint import arb, ctx, fmpq

from tailproof._families.irrational import Irrational
from tailproof.reference._numerics.balls import ball, rational

End: TypeAlias = fmpq | Fraction | int | Irrational


class Argument(NamedTuple):
    """An argument, from which balls are made at any precision.

    It is a rational, or an exact arb where the exponent may be too large to write out. A `mirrored` point
    is 1 − given, which keeps its distance from 1 however small that is. If the support is not the line,
    (0, ∞) or (0, 1), a `frame` may carry that number u to origin + length·u. A law on such a support, and
    one that is handed an `image`, has to read the argument through its methods.

    Only `tail` of a central `GammaMixture` or `RatioMixture` also takes an inexact ball. Its result then
    holds the tail at every point of that ball, which the generalized χ² relies on.
    """

    given: arb | fmpq
    mirrored: bool = False
    frame: tuple[Any, Any] | None = None  # each an fmpq or an `Irrational`

    def value(self) -> arb:
        return self.minus(0) if self.frame else ball(1 - self.given if self.mirrored else self.given)

    def complement(self) -> arb:
        return -self.minus(1) if self.frame else ball(self.given if self.mirrored else 1 - self.given)

    def minus(self, number: End) -> arb:
        """Return the argument less a number, without cancellation if that is an end of the support."""
        return ball(self.above(number))

    def number(self) -> arb | fmpq:
        """Return the argument, as a rational if it is one."""
        return self.above(0) if self.frame or self.mirrored else self.given

    def above(self, end: End) -> arb | fmpq:
        """Return what `minus` does, as a rational if it is one."""
        if not (self.frame or self.mirrored) and isinstance(self.given, fmpq) and isinstance(end, fmpq):
            return self.given - end  # the usual case, which needs none of the steps below
        origin, length = self.frame or (0, 1)
        if self.mirrored:
            origin, length = origin + length, -length
        gap = as_term(origin) - as_term(end)
        if isinstance(self.given, fmpq):
            return as_value(self.given * length + as_term(gap))
        return self.given * as_value(length) + as_value(gap)

    def below(self, end: End) -> arb | fmpq:
        """Return the end less the argument, as a rational if it is one."""
        return -self.above(end)


class _Image(Argument):
    """A function of another argument. It is computed when it is read, so at the precision of its reader."""

    compute: Callable[[End], arb | fmpq]

    @property
    def given(self) -> arb | fmpq:
        raise TypeError("a law that is the base of another has to read its argument through the methods")

    def above(self, end: End) -> arb | fmpq:
        return self.compute(end)


def image(above: Callable[[End], arb | fmpq]) -> Argument:
    """Return the argument y for which `above(end)` is y − end."""
    if isinstance(exact := above(0), fmpq):
        return Argument(exact)
    point = _Image(arb.nan(), frame=(0, 1))  # the frame sends every method through `above`
    point.compute = above
    return point


def as_term(number: End) -> Any:
    """Return a number in the form in which it can be added exactly to an fmpq."""
    return rational(number) if isinstance(number, Fraction) else number


def as_value(number: End) -> arb | fmpq:
    """Return a rational as it is, and an irrational as a ball at the working precision."""
    return number.enclose(ctx.prec) if isinstance(number, Irrational) else fmpq(as_term(number))
