"""Double-double arithmetic: a value is high + low, good to about 2^−100."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import TypeAlias

from tailproof.algorithms.fast._simd.lanes import Lanes, fma

Operand: TypeAlias = "Wide | Lanes | float"


def two_doubles(value: Fraction | Decimal) -> tuple[float, float]:
    high = float(value)
    return high, float(Fraction(value) - Fraction(high))


@dataclass(frozen=True)
class Wide:
    """The number high + low. Only `+` and `−` renormalize: after the others, `low` is still small."""

    high: Lanes
    low: Lanes

    @staticmethod
    def of(value: Operand | Fraction | Decimal) -> Wide:
        if isinstance(value, Fraction | Decimal):
            return Wide(*map(Lanes.of, two_doubles(value)))
        return value if isinstance(value, Wide) else Wide(Lanes.of(value), Lanes.of(0))

    def value(self) -> Lanes:
        return self.high + self.low

    def normalize(self) -> Wide:
        high = self.high + self.low
        return self if self.low.literal_zero else Wide(high, self.low - (high - self.high))

    def plus(self, other: Operand) -> Wide:
        """Add where little cancels, by Knuth's two-sum."""
        other = Wide.of(other)
        if self.high.literal_zero or other.high.literal_zero:
            return other if self.high.literal_zero else self
        high = self.high + other.high
        share = high - self.high
        error = (self.high - (high - share)) + (other.high - share)
        return Wide(high, self.low + (other.low + error))

    def plus_smaller(self, other: Operand) -> Wide:
        """Add a term that is known to be no larger than this one, by Dekker's two-sum."""
        other = Wide.of(other)
        high = self.high + other.high
        return Wide(high, self.low + (other.low + (other.high - (high - self.high))))

    def __add__(self, other: Operand) -> Wide:
        return self.plus(other).normalize()

    def __neg__(self) -> Wide:
        return Wide(-self.high, -self.low)

    def __sub__(self, other: Operand) -> Wide:
        return self + -other

    def __rsub__(self, other: float) -> Wide:
        return -self + other

    def __mul__(self, other: Operand) -> Wide:
        other = Wide.of(other)
        high = self.high * other.high
        error = fma(self.high, other.high, -high)
        return Wide(high, fma(self.low, other.high, fma(self.high, other.low, error)))

    def __truediv__(self, other: Operand) -> Wide:
        other = Wide.of(other)
        inverse = 1 / other.high
        high = self.value() * inverse
        return Wide(high, fma(-high, other.low, fma(-high, other.high, self.high) + self.low) * inverse)

    def __rtruediv__(self, other: float) -> Wide:
        return Wide.of(other) / self

    def exactly_times(self, factor: Lanes | float) -> Wide:
        """Multiply by a power of two, of either sign."""
        return Wide(self.high * factor, self.low * factor)

    def ldexp(self, power: Lanes) -> Wide:
        return Wide(self.high.ldexp(power), self.low.ldexp(power))

    def frexp(self) -> tuple[Wide, Lanes]:
        """Return m and n such that this number is m·2^n, with |m| in [1, 2) unless it is 0."""
        power, first, second = self.high.scaling()
        return self.exactly_times(first).exactly_times(second), power

    def sqrt(self) -> Wide:
        root = self.high.sqrt()
        return Wide(root, (fma(-root, root, self.high) + self.low) / (2 * root).at_least(1e-300))


LONGEST_PROGRESSION = 8192


class Progression:
    """The factors first + k·step of a numerator or denominator, each formed in two operations.

    Rounding a + k errs the same way at every k, so a product of such factors drifts by k ulps. Here the high
    parts lie on a grid so coarse that their sums are exact, and the low parts hold the rest.
    """

    def __init__(self, first: Wide, step: Operand) -> None:
        step = Wide.of(step)
        self._rounded = first.high, step.high
        top = fma(step.high, LONGEST_PROGRESSION, first.high)

        def on_grid(number: Wide) -> Wide:
            high = (number.high + top) - top
            return Wide(high, (number.high - high) + number.low)

        self._first, self._step = (first, step) if step.high.literal_zero else map(on_grid, (first, step))

    def roughly_at(self, index: Lanes) -> Lanes:
        return fma(index, self._rounded[1], self._rounded[0])

    def at(self, index: Lanes) -> Wide:
        first, step = self._first, self._step
        return Wide(fma(index, step.high, first.high), fma(index, step.low, first.low))
