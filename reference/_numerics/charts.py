"""Coordinates for root finding: increasing maps from the real line onto a support or a parameter's range.

A chart only proposes points; the proof is a sign change between two of them. A good chart makes the normal
score of the probability nearly linear in its coordinate t, and reaches the farthest tails with a moderate t.
"""

from abc import ABC, abstractmethod
from fractions import Fraction
from typing import Any, Generic, NamedTuple, TypeVar

from flint import arb, ctx, fmpq

from tailproof._families.family import Support
from tailproof.reference._numerics.argument import Argument, as_term
from tailproof.reference._numerics.balls import ONE, ZERO, bit_size


class Chart(ABC):
    """The law's centre is near t = 0, and `spread` in t is about one standard deviation."""

    limits: tuple[int | None, int | None] = 0, None  # of its range, None where that is unbounded
    cusp: arb | None = None  # a positive x at which the probability may be singular

    def __init__(self, centre: arb | fmpq, spread: arb) -> None:
        self.centre = (centre + arb(0)).mid()
        self.spread = spread.min(arb(2)).mid()

    @abstractmethod
    def point(self, t: arb) -> Argument: ...

    def resolution(self, t: arb) -> arb:
        """Return at most the change in t that would change x by its own size."""
        return arb(0.25)


class InvertibleChart(Chart):
    """This is a chart in which a search can start from given points."""

    @abstractmethod
    def coordinate(self, x: fmpq) -> arb:
        """Return the t of a point, which is not finite at a limit."""


class HeavyHalfLine(InvertibleChart):
    """In this chart x = centre · e^t, for tails that are powers of x."""

    def point(self, t: arb) -> Argument:
        return Argument((self.centre * t.exp()).mid())

    def coordinate(self, x: fmpq) -> arb:
        return (x / self.centre).log()


class LightHalfLine(InvertibleChart):
    """In this chart x ~ e^(2t) on the left and t² on the right, for an upper tail like e^−x."""

    def point(self, t: arb) -> Argument:
        shifted = t * arb(0.75) + arb(0.5)
        root = shifted + (-shifted).exp().log1p() if shifted > 0 else shifted.exp().log1p()
        return Argument((self.centre * root * root * arb(1.0539)).mid())  # x = centre at t = 0

    def coordinate(self, x: fmpq) -> arb:
        root = (x / (self.centre * arb(1.0539))).sqrt()
        return (root + (-(-root).expm1()).log() - arb(0.5)) / arb(0.75)


class ReciprocalHalfLine(Chart):
    """In this chart x ~ 1/t² on the left and t² on the right, for tails like e^(−1/x) and e^−x."""

    def point(self, t: arb) -> Argument:
        return Argument((self.centre * (2 * (t / 2).asinh()).exp()).mid())


class UnitInterval(InvertibleChart):
    """In this chart x / (1 − x) = centre · e^t."""

    limits = 0, 1

    def point(self, t: arb) -> Argument:
        odds = self.centre * t.exp()
        return (
            Argument((1 / (1 + odds)).mid(), mirrored=True)
            if odds > 1
            else Argument((odds / (1 + odds)).mid())
        )

    def coordinate(self, x: fmpq) -> arb:
        return (x / (self.centre * (1 - x))).log()


class Line(InvertibleChart):
    """In this chart x = centre + t, for normal tails."""

    limits = None, None

    def __init__(self, centre: arb | fmpq, spread: arb = ONE) -> None:
        super().__init__(centre, spread)

    def point(self, t: arb) -> Argument:
        return Argument((self.centre + t).mid())

    def coordinate(self, x: fmpq) -> arb:
        with ctx.workprec(ctx.prec + max(bit_size(self.centre), 0)):  # x must not be lost beside the centre
            return x - self.centre

    def resolution(self, t: arb) -> arb:
        return abs(self.centre + t)


class HeavyLine(InvertibleChart):
    """In this chart x = centre + unit · sinh t."""

    limits = None, None

    def __init__(self, centre: arb | fmpq, unit: arb, spread: arb) -> None:
        super().__init__(centre, spread)
        self.unit = unit.mid()

    def point(self, t: arb) -> Argument:
        return Argument((self.centre + self.unit * t.sinh()).mid())

    def coordinate(self, x: arb | fmpq) -> arb:
        return ((x - self.centre) / self.unit).asinh()

    def resolution(self, t: arb) -> arb:
        return abs(self.centre / (self.unit * t.cosh()) + t.tanh())


def chart_near(x: arb) -> LightHalfLine:
    """Return a chart for a size that is about x, unless x is so vast that a heavy tail is likelier."""
    size = 1 + abs(x) if abs(x) < 2**1024 else ONE
    return LightHalfLine(size, size.rsqrt())


_Chart = TypeVar("_Chart", bound=Chart)


class ChartSpan(NamedTuple, Generic[_Chart]):
    """An interval, as the values origin + length·u for u in the range of the chart."""

    origin: Any  # each is an fmpq, or an `Irrational` if an end is one
    length: Any
    chart: _Chart | InvertibleChart


def span_of(ends: Support, chart: _Chart | None) -> ChartSpan[_Chart]:
    """Lay a chart over an interval, or else a plain one. On a half line, u is the distance from the end."""
    low, high = (None if isinstance(end, float) else as_term(end + Fraction(0)) for end in ends)
    plain: InvertibleChart
    if low is not None and high is not None:
        origin, length, plain = low, as_term(high - low), UnitInterval(ONE, ONE)
    elif low is not None or high is not None:
        origin, length, plain = (
            high if low is None else low,
            fmpq(-1 if low is None else 1),
            HeavyHalfLine(ONE, ONE),
        )
    else:
        origin, length, plain = fmpq(0), fmpq(1), HeavyLine(ZERO, ONE, ONE)
    # A sign that was found outside the interval would prove nothing.
    if chart is not None and chart.limits != plain.limits:
        raise TypeError(
            f"the chart {type(chart).__name__} does not fit the interval from {ends[0]} to {ends[1]}"
        )
    return ChartSpan(origin, length, chart or plain)
