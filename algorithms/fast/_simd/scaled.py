"""Numbers that neither underflow nor overflow."""

from __future__ import annotations

import math
from dataclasses import dataclass

from tailproof.algorithms.fast._simd.elementary import LOG_2, exp_parts, scaled_log
from tailproof.algorithms.fast._simd.flow import subroutine, when, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask
from tailproof.algorithms.fast._simd.wide import Operand, Wide


@dataclass(frozen=True)
class Scaled:
    """The number factor·2^power, where the factor is of moderate size. Zero has the power −∞."""

    factor: Wide
    power: Lanes

    @staticmethod
    def of(number: Operand) -> Scaled:
        if isinstance(number, int | float):
            return Scaled(Wide.of(number), Lanes.of(0 if number else -math.inf))
        factor, power = Wide.of(number).frexp()
        return Scaled(factor, where(factor.high.equals(0), -math.inf, power))

    def __mul__(self, other: Scaled) -> Scaled:
        return Scaled(self.factor * other.factor, self.power + other.power)

    def __truediv__(self, other: Scaled) -> Scaled:
        return Scaled(self.factor / other.factor, self.power - other.power)

    def __neg__(self) -> Scaled:
        return Scaled(-self.factor, self.power)

    def __add__(self, other: Scaled) -> Scaled:
        power = self.power.at_least(other.power)
        left, right = (
            term.factor.exactly_times((term.power - power).at_least(-800).power_of_two())
            for term in (self, other)
        )
        return Scaled(left + right, power)

    def ldexp(self, power: Lanes | float) -> Scaled:
        return Scaled(self.factor, self.power + power)

    def normalize(self) -> Scaled:
        """Return the same number with its factor in [1, 2), as it may not be after a sum has cancelled."""
        return Scaled.of(self.factor.normalize()).ldexp(self.power)

    def is_positive(self) -> Mask:
        """Test for a positive number. The NaN that an overflow leaves, at vast parameters, is none."""
        return (self.factor.value() > 0) & (self.power < math.inf)

    def or_zero(self) -> Scaled:
        return where(self.is_positive(), self, Scaled.of(0))

    def wide(self) -> Wide:
        return self.factor.ldexp(self.power)

    def value(self) -> Lanes:
        return self.factor.value().ldexp(self.power)

    def log(self) -> Wide:
        found = scaled_log(self.factor, self.power)
        return where((self.power > -math.inf) & (self.factor.high > 0), found, Wide.of(-math.inf))


@subroutine
def exp(x: Wide) -> Scaled:
    """Return e^x. An exponent that overflowed on its way here is NaN, and counts as −∞."""

    def vast() -> tuple[Wide, Lanes]:
        power = (x.high * (1 / math.log(2))).round().at_least(-math.inf)
        return where(abs(x.high) < 2.0**80, x - Wide.of(LOG_2) * power, Wide.of(0)), power

    rest, taken = when(~(abs(x.high) < 2.0**40), vast, (x, Lanes.of(0)))
    mantissa, power = exp_parts(rest)
    return Scaled(mantissa, power + taken)
