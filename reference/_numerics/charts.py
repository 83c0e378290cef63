"""Coordinates for root finding: increasing maps from the real line onto a support or a parameter's range.

A chart only proposes points; the proof is a sign change between two of them. A good chart makes the normal
score of the probability nearly linear in its coordinate t, and reaches the farthest tails with a moderate t.
"""

from abc import ABC, abstractmethod

from flint import arb, ctx, fmpq

from tailproof.reference._numerics.balls import ONE, bit_size
from tailproof.reference._numerics.point import Point


class Chart(ABC):
    """The law's centre is near t = 0, and `spread` in t is about one standard deviation."""

    cusp: arb | None = None  # a positive x at which the probability may be singular

    def __init__(self, centre: arb | fmpq, spread: arb) -> None:
        self.centre = (centre + arb(0)).mid()
        self.spread = spread.min(arb(2)).mid()

    @abstractmethod
    def point(self, t: arb) -> Point: ...

    def resolution(self, t: arb) -> arb:
        """At most the change in t that would change x by its own size."""
        return arb(0.25)


class InvertibleChart(Chart):
    """A chart in which a search can start from given points. Its range runs between `limits`."""

    limits: tuple[int | None, int | None] = 0, None  # None where the range is unbounded

    @abstractmethod
    def coordinate(self, x: fmpq) -> arb:
        """The t of a point; not finite at a limit."""


class HeavyHalfLine(InvertibleChart):
    """x = centre · e^t, for tails that are powers of x."""

    def point(self, t: arb) -> Point:
        return Point((self.centre * t.exp()).mid())

    def coordinate(self, x: fmpq) -> arb:
        return (x / self.centre).log()


class LightHalfLine(InvertibleChart):
    """x ~ e^(2t) on the left and t² on the right, for an upper tail like e^−x."""

    def point(self, t: arb) -> Point:
        shifted = t * arb(0.75) + arb(0.5)
        root = shifted + (-shifted).exp().log1p() if shifted > 0 else shifted.exp().log1p()
        return Point((self.centre * root * root * arb(1.0539)).mid())  # x = centre at t = 0

    def coordinate(self, x: fmpq) -> arb:
        root = (x / (self.centre * arb(1.0539))).sqrt()
        return (root + (-(-root).expm1()).log() - arb(0.5)) / arb(0.75)


class ReciprocalHalfLine(Chart):
    """x ~ 1/t² on the left and t² on the right, for tails like e^(−1/x) and e^−x."""

    def point(self, t: arb) -> Point:
        return Point((self.centre * (2 * (t / 2).asinh()).exp()).mid())


class UnitInterval(InvertibleChart):
    """x / (1 − x) = centre · e^t."""

    limits = 0, 1

    def point(self, t: arb) -> Point:
        odds = self.centre * t.exp()
        return Point((1 / (1 + odds)).mid(), mirrored=True) if odds > 1 else Point((odds / (1 + odds)).mid())

    def coordinate(self, x: fmpq) -> arb:
        return (x / (self.centre * (1 - x))).log()


class Line(InvertibleChart):
    """x = centre + t, for normal tails."""

    limits = None, None

    def __init__(self, centre: arb | fmpq, spread: arb = ONE) -> None:
        super().__init__(centre, spread)

    def point(self, t: arb) -> Point:
        return Point((self.centre + t).mid())

    def coordinate(self, x: fmpq) -> arb:
        with ctx.workprec(ctx.prec + max(bit_size(self.centre), 0)):  # x must not be lost beside the centre
            return x - self.centre

    def resolution(self, t: arb) -> arb:
        return abs(self.centre + t)


class HeavyLine(InvertibleChart):
    """x = centre + unit · sinh t."""

    limits = None, None

    def __init__(self, centre: arb | fmpq, unit: arb, spread: arb) -> None:
        super().__init__(centre, spread)
        self.unit = unit.mid()

    def point(self, t: arb) -> Point:
        return Point((self.centre + self.unit * t.sinh()).mid())

    def coordinate(self, x: arb | fmpq) -> arb:
        return ((x - self.centre) / self.unit).asinh()

    def resolution(self, t: arb) -> arb:
        return abs(self.centre / (self.unit * t.cosh()) + t.tanh())
