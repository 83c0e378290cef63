"""Two readings of one formula: as a power series, and as a bound on a disc of the complex plane."""

from functools import cached_property
from typing import Generic, Protocol, Self, TypeVar

from flint import arb

from tailproof.reference._numerics.balls import INFINITY, ZERO


class Analytic(Protocol):
    """These are the operations that a formula may use. Balls, Arb's power series and `Disc` all have them."""

    def __add__(self, other: Self | arb | int, /) -> Self: ...
    def __sub__(self, other: Self | arb | int, /) -> Self: ...
    def __mul__(self, other: Self | arb | int, /) -> Self: ...
    def __neg__(self) -> Self: ...
    def exp(self) -> Self: ...
    def log(self) -> Self: ...


Form = TypeVar("Form", bound=Analytic)


class Disc:
    """A disc stands for a function that is analytic for |z| ≤ 1, and there within `rest` of centre + slope·z.

    The linear terms keep their signs, so large ones cancel in an exponent as they do in truth. Where a
    logarithm may be singular the rest is not finite, and no later operation makes it finite again.
    """

    __slots__ = ("centre", "rest", "slope")

    def __init__(self, centre: arb, slope: arb = ZERO, rest: arb = ZERO) -> None:
        self.centre, self.slope, self.rest = centre, slope, rest

    @property
    def reach(self) -> arb:
        """This bounds the distance from the centre."""
        return abs(self.slope) + self.rest

    def __add__(self, other: "Disc | arb | int") -> "Disc":
        if isinstance(other, Disc):
            return Disc(self.centre + other.centre, self.slope + other.slope, self.rest + other.rest)
        return Disc(self.centre + other, self.slope, self.rest)

    def __neg__(self) -> "Disc":
        return Disc(-self.centre, -self.slope, self.rest)

    def __sub__(self, other: "Disc | arb | int") -> "Disc":
        return self + -other

    def __mul__(self, other: "Disc | arb | int") -> "Disc":
        if not isinstance(other, Disc):
            return Disc(self.centre * other, self.slope * other, abs(self.rest * other))
        rest = abs(self.centre) * other.rest + abs(other.centre) * self.rest + self.reach * other.reach
        return Disc(self.centre * other.centre, self.centre * other.slope + other.centre * self.slope, rest)

    def exp(self) -> "Disc":
        """Enclose the exponential, using |e^w − 1 − w| ≤ e^|w| − 1 − |w|."""
        value, reach = self.centre.exp(), self.reach.upper()
        return Disc(value, value * self.slope, value * (self.rest + reach.expm1() - reach))

    def log(self) -> "Disc":
        """Enclose the logarithm, using |log(1 + w) − w| ≤ −log(1 − |w|) − |w| for |w| < 1."""
        reach = (self.reach / self.centre).upper()
        if not (self.centre > 0 and reach < 1):
            return Disc(ZERO, ZERO, INFINITY)
        rest = self.rest / self.centre - (-reach).log1p() - reach
        return Disc(self.centre.log(), self.slope / self.centre, rest)


class Variable(Generic[Form]):
    """This is the variable of integration t > 0, as a function of a panel's own variable z.

    Inside the range, log t is linear in z and `middle` is t at z = 0. At the end of the range t = T·z, and
    `middle` is None. There `log_t` is the constant log T, so that a formula in which log t enters linearly
    yields the function without its power of z.
    """

    def __init__(self, t: Form, log_t: Form, middle: arb | None) -> None:
        self.t, self.log_t, self.middle = t, log_t, middle

    @cached_property
    def inverse(self) -> Form:
        return (-self.log_t).exp()

    def beyond(self, offset: arb) -> bool:
        """Tell whether to write offset + t as t·(1 + offset/t), for wider discs where t dominates."""
        return offset.is_zero() or (self.middle is not None and self.middle > offset)

    def log_plus(self, offset: arb) -> Form:
        """Return log(offset + t), for an offset that is positive or exactly 0."""
        if offset.is_zero():
            return self.log_t
        if self.beyond(offset):
            return self.log_t + (self.inverse * offset + 1).log()
        return (self.t + offset).log()


def place_at(log_t: arb) -> Variable[arb]:
    t = log_t.exp()
    return Variable(t, log_t, t)
