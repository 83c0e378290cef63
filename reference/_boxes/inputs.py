"""Inputs that are not one exact number, balls, results and formulas, as intervals with exact ends."""

import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple

from flint import arb

from tailproof._arithmetic import MAX_STEP_BITS, RATIONAL_OPERATIONS, TOO_LONG, StepError
from tailproof._errors import InputError, NotCertified, NotRational
from tailproof._exact import Exact, compute_text, exact
from tailproof.reference._certified import Certified
from tailproof.reference._context import MAX_PRECISION, set_precision, working_precision
from tailproof.reference._law import GUARD_BITS
from tailproof.reference._numerics.balls import bit_size, power_of_two, rational

# A result that has to be proven again gets these bits more than are asked for, to serve the next request too.
_HEADROOM_BITS = 16
# A formula starts with the first, and is refused if the second still give it no finite ball.
_FIRST_BITS, _BITS_TO_BE_FINITE = 128, 8192
_OPERATIONS: dict[str, Callable[..., arb]] = {
    **RATIONAL_OPERATIONS,
    **{"^": operator.pow, "pi": arb.pi, "sqrt": arb.sqrt, "exp": arb.exp, "log": arb.log},
}


class Interval(NamedTuple):
    low: Exact
    high: Exact


class Formula:
    """Text such as sqrt(10), whose value lies between `ends`. They can be brought as close as is needed."""

    def __init__(self, text: str, label: str) -> None:
        self.text, self.label = text, label
        self._enclose(_FIRST_BITS)

    def refine(self, bits: int) -> bool:
        """Work with more bits than these, and return whether that was needed.

        Cancellation may cost some of them. The answer is then too wide, and more are asked for.
        """
        if needed := self._bits < bits + GUARD_BITS:
            self._enclose(bits + 2 * GUARD_BITS)
        return needed

    def _enclose(self, bits: int) -> None:
        with working_precision(_FIRST_BITS):
            while True:
                set_precision(bits)
                ball = compute_text(self.text, self.label, lambda value: arb(rational(value)), _ball_step)
                if ball.is_finite():
                    break
                if bits >= _BITS_TO_BE_FINITE:
                    raise InputError(
                        f"{self.label} is not shown to be a finite real number: {self.text[:40]}"
                    )
                bits *= 4
        self.ends, self._bits = _ends_of(ball, self.label), bits


class Input(NamedTuple):
    """One input of a request: a fixed interval, or a result or a formula that can be refined.

    `label` is what a message calls it, and `transform` is a rising function to apply to it. It can
    be pickled, which a ball cannot.
    """

    label: str
    source: Interval | Certified | Formula
    transform: Callable[[Exact], Exact] | None = None

    @property
    def interval(self) -> Interval:
        source = self.source.ends if isinstance(self.source, Formula) else self.source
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
        return isinstance(self.source, Certified) and bool(
            getattr(self.source._question[0], "fixed_balls", ())
        )

    @property
    def can_be_refined(self) -> bool:
        if isinstance(self.source, Formula):
            return True
        if isinstance(self.source, Interval) or self.source._tightest.is_exact():
            return False
        return not getattr(self.source._question[0], "exhausted", False)

    def is_same_number(self, other: "Input") -> bool:
        """Return whether both are proven to be one number. Two balls with the same ends are not."""
        if self.transform is not other.transform:
            return False
        if isinstance(self.source, Certified) and isinstance(other.source, Certified):
            return self.source._is_same_number(other.source)
        if isinstance(self.source, Formula) and isinstance(other.source, Formula):
            return self.source.text == other.source.text
        if isinstance(self.source, Interval) and isinstance(other.source, Interval):
            return self.source == other.source and not self.rests_on_fixed_ball
        return False

    def refine(self, bits: int) -> bool:
        """Prove a result again if it has fewer bits than these, and return whether that was needed."""
        if isinstance(self.source, Formula):
            return self.source.refine(bits)
        if isinstance(self.source, Interval) or self.source._tightest.rel_accuracy_bits() >= bits:
            return False
        self.source._refine(bits + _HEADROOM_BITS)
        return True


def read_input(value: Any, label: str) -> Input:
    """Read a result, a ball, a formula or an exact number."""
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
    try:
        number = exact(value, label)
    except NotRational:
        return Input(label, Formula(value, label))
    return Input(label, Interval(number, number))


def double(value: Exact) -> Exact:
    return 2 * value


def square(value: Exact) -> Exact:
    return value * value


def _ball_step(operation: str, *operands: arb) -> arb:
    if not all(operand.is_finite() for operand in operands):  # Arb takes NaN^0 for 1
        return arb.nan()
    ball: arb = _OPERATIONS[operation](*operands)
    if ball.rel_accuracy_bits() > 0 and abs(bit_size(ball)) > MAX_STEP_BITS:
        raise StepError(TOO_LONG)
    return ball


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
