"""The binary floating-point formats in which results are judged."""

import math
from fractions import Fraction
from typing import NamedTuple

from tailproof._exact import Exact


class FloatFormat(NamedTuple):
    name: str
    bits: int  # of the significand
    least_exponent: int  # of the smallest subnormal
    largest: float
    least_digits: int  # a value with fewer correct digits is wrong

    def ulp_exponent(self, exponent: int) -> int:
        """Return log₂ of the spacing of the numbers from 2^(exponent − 1) to 2^exponent."""
        return max(exponent - self.bits, self.least_exponent)

    def nearest(self, value: Exact) -> float:
        """Round to this format in one step, ties to even. Beyond the largest number it is infinite."""
        if isinstance(value, float) or not value:
            return float(value)
        exponent = abs(value.numerator).bit_length() - value.denominator.bit_length()
        unit = Fraction(2) ** self.ulp_exponent(exponent + (abs(value) >= Fraction(2) ** exponent))
        size = round(abs(value) / unit) * unit
        return (float(size) if size <= self.largest else math.inf) * (1 if value > 0 else -1)


FLOAT64 = FloatFormat("float64", 53, -1074, (2 - 2**-52) * 2.0**1023, 6)
FLOAT32 = FloatFormat("float32", 24, -149, (2 - 2**-23) * 2.0**127, 3)
