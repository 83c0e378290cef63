"""Numbers of the form factor·exp(exponent), in which closed forms are written.

The logarithm of such a number needs no exponential, so it is found however far out the tail is. Rationals
stay rational, so a tail of exactly 1/4, or a log density of exactly 0, is seen to be that.
"""

from typing import TypeAlias

from flint import arb, ctx, fmpq

from tailproof._families.irrational import rational_power
from tailproof.reference._numerics.balls import PLUS_MINUS_ONE, ball, logarithm, power_of_two, rational, up_to

# A rational result stays rational as long as it can, so that exact zeros and ties stay decidable.
Value: TypeAlias = arb | fmpq
_NO_EXPONENT = fmpq(0)


class Factored:
    """The number factor·exp(exponent). To add two of them, add their `value()`."""

    __slots__ = ("exponent", "factor")

    def __init__(self, factor: Value, exponent: Value = _NO_EXPONENT) -> None:
        self.factor, self.exponent = factor, exponent

    def value(self) -> Value:
        return self.factor if self.exponent == 0 else ball(self.exponent).exp() * self.factor

    def __mul__(self, other: "Operand") -> "Factored":
        other = factored(other)
        return Factored(self.factor * other.factor, self.exponent + other.exponent)

    __rmul__ = __mul__

    def __truediv__(self, other: "Operand") -> "Factored":
        other = factored(other)
        return Factored(self.factor / other.factor, self.exponent - other.exponent)

    def __rtruediv__(self, other: "Operand") -> "Factored":
        return factored(other) / self

    def __neg__(self) -> "Factored":
        return Factored(-self.factor, self.exponent)


Operand: TypeAlias = Factored | arb | fmpq | int


def factored(t: Operand) -> Factored:
    return t if isinstance(t, Factored) else Factored(fmpq(t) if isinstance(t, int) else t)


def exp(t: Operand) -> Factored:
    return Factored(fmpq(1), factored(t).value())


def log(t: Operand) -> Value:
    t = factored(t)
    if isinstance(t.factor, fmpq) and t.factor == 1:
        return t.exponent
    return logarithm(t.factor) if t.exponent == 0 else logarithm(t.factor) + t.exponent


def expm1(t: Operand) -> Factored:
    """Return exp(t) − 1."""
    t = factored(t)
    value = t.value()
    if _is_minute(value):
        return _nearly(t, value)
    if value > 1:
        return Factored(-ball(-value).expm1(), value)
    if t.exponent > 0 and t.factor < 0 and log(-t) > ctx.prec:  # exp(t) < 2^−prec, and t may be out of reach
        return Factored(up_to(power_of_two(-ctx.prec)) - 1)
    return Factored(ball(value).expm1())


def log1p(t: Operand) -> Factored:
    """Return log(1 + t)."""
    t = factored(t)
    if t.exponent > 1 and t.factor > 0 and log(t) > 1:  # t itself may be out of reach
        return Factored(log(t) + ball((1 / t).value()).log1p())
    value = t.value()
    if _is_minute(value):
        return _nearly(t, value)
    return Factored(log(1 + value) if isinstance(value, fmpq) else value.log1p())


def power(base: Operand, exponent: fmpq | int) -> Factored:
    """Return a power of a positive number."""
    base = factored(base)
    if exponent == 0:
        return factored(1)
    if isinstance(base.factor, fmpq) and (exact := rational_power(base.factor, exponent, 8 * ctx.prec)):
        return Factored(rational(exact), base.exponent * exponent)
    return exp(log(base) * exponent)


def power1p(t: Operand, exponent: fmpq | int) -> Factored:
    """Return (1 + t)^exponent."""
    value = factored(t).value()
    if isinstance(value, fmpq) or exponent == 0:
        return power(1 + value, exponent)
    return exp(log1p(t) * exponent)


def power1pm1(t: Operand, exponent: fmpq | int) -> Factored:
    """Return (1 + t)^exponent − 1."""
    if isinstance(factored(t).value(), fmpq):
        return -complement(power1p(t, exponent))
    return expm1(log1p(t) * exponent)


def complement(t: Operand) -> Factored:
    """Return 1 − t for a positive t. It does not cancel if t came from `exp`, `power` or `power1p`."""
    t = factored(t)
    return Factored(1 - t.factor) if t.exponent == 0 else -expm1(log(t))


def _is_minute(value: Value) -> bool:
    """Tell whether `_nearly` serves. Arb's expm1 keeps only 28 bits of a ball below about 2^(−2^62)."""
    return isinstance(value, arb) and abs(value) < power_of_two(-ctx.prec)


def _nearly(t: Factored, value: Value) -> Factored:
    """Enclose both exp(t) − 1 and log(1 + t). For |t| ≤ 1/2, their series differ from t by at most t²."""
    return t * (1 + PLUS_MINUS_ONE * value)
