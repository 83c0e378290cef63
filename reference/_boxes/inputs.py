"""Inputs that are not one exact number, balls and results, as intervals with exact ends."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple

from flint import arb

from tailproof._errors import InputError, NotCertified
from tailproof._exact import Exact, exact
from tailproof.reference._certified import Certified
from tailproof.reference._context import MAX_PRECISION
from tailproof.reference._numerics.balls import bit_size, power_of_two

# A result that has to be proven again gets these bits more than are asked for, to serve the next request too.
_HEADROOM_BITS = 16


class Interval(NamedTuple):
    low: Exact
    high: Exact


class Input(NamedTuple):
    """One input of a request: a fixed interval, or a result that can be refined.

    `label` is what a message calls it, and `transform` is a rising function to apply to it. It can
    be pickled, which a ball cannot.
    """

    label: str
    source: Interval | Certified
    transform: Callable[[Exact], Exact] | None = None

    @property
    def interval(self) -> Interval:
        source = self.source
        ends = _ends_of(source._tightest, self.label) if isinstance(source, Certified) else source
        return Interval(*map(self.transform, ends)) if self.transform else ends

    @property
    def caveat(self) -> str | None:
        return self.source.caveat if isinstance(self.source, Certified) else None

    @property
    def rests_on_fixed_ball(self) -> bool:
        """Whether it is a ball with a radius, or a result that rests on one."""
        if isinstance(self.source, Interval):
            return self.source.low != self.source.high
        return bool(getattr(self.source._question[0], "fixed_balls", ()))

    @property
    def can_be_refined(self) -> bool:
        if isinstance(self.source, Interval) or self.source._tightest.is_exact():
            return False
        return not getattr(self.source._question[0], "exhausted", False)

    def is_same_number(self, other: "Input") -> bool:
        """Return whether both are proven to be one number. Two balls with the same ends are not."""
        if self.transform is not other.transform:
            return False
        if isinstance(self.source, Certified) and isinstance(other.source, Certified):
            return self.source._is_same_number(other.source)
        if isinstance(self.source, Interval) and isinstance(other.source, Interval):
            return self.source == other.source and not self.rests_on_fixed_ball
        return False

    def refine(self, bits: int) -> bool:
        """Prove a result again if it has fewer bits than these, and return whether that was needed."""
        if isinstance(self.source, Interval) or self.source._tightest.rel_accuracy_bits() >= bits:
            return False
        self.source._refine(bits + _HEADROOM_BITS)
        return True


def read_input(value: Any, label: str) -> Input:
    """Read a result, a ball or an exact number."""
    if isinstance(value, Input):
        return value
    if isinstance(value, Certified):
        return Input(label, value)
    if isinstance(value, arb):
        return Input(label, _ends_of(value, label))
    if callable(value) and hasattr(value, "_mpf_") and value(rounding="f") != value(rounding="c"):
        raise InputError(
            f"{label} is an mpmath constant, which has no exact value; give a ball like arb.pi()"
        )
    number = exact(value, label)
    return Input(label, Interval(number, number))


def double(value: Exact) -> Exact:
    return 2 * value


def square(value: Exact) -> Exact:
    return value * value


def _ends_of(ball: arb, label: str) -> Interval:
    middle, radius = exact(ball.mid(), label), ball.rad()
    if not radius.is_finite():
        raise NotCertified(f"not certified: the input {label} is too wide, as its radius is infinite")
    if radius.is_zero() or isinstance(middle, float):
        return Interval(middle, middle)
    # A radius that no working precision could notice is rounded up, which keeps the ends short.
    least = power_of_two(bit_size(ball.mid()) - 2 * MAX_PRECISION)
    reach = Fraction(exact(least if radius < least else radius, f"the radius of {label}"))
    return Interval(middle - reach, middle + reach)
