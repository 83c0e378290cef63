"""The binary floating-point formats in which results are judged."""

import math
from fractions import Fraction
from typing import NamedTuple

from tailproof._exact import Exact, to_double


class FloatFormat(NamedTuple):
    name: str
    bits: int  # of the significand
    least_exponent: int  # of the smallest subnormal
    largest: float
    least_digits: int  # a value with fewer correct digits is wrong
    full_digits: int  # so many fix a number

    def ulp_exponent(self, exponent: int) -> int:
        """Return log₂ of the spacing of the numbers from 2^(exponent − 1) to 2^exponent."""
        return max(exponent - self.bits, self.least_exponent)

    def ulp(self, value: float) -> float:
        """Return the spacing of the numbers at a finite value, as `math.ulp` does for doubles."""
        return 2.0 ** (self.ulp_exponent(math.frexp(value)[1]) if value else self.least_exponent)

    def nearest(self, value: Exact) -> float:
        """Round to this format in one step, ties to even. Beyond the largest number it is infinite."""
        if self == FLOAT64 or not value or not -math.inf < value < math.inf:
            return to_double(value)
        value = Fraction(value)
        exponent = abs(value.numerator).bit_length() - value.denominator.bit_length()
        unit = Fraction(2) ** self.ulp_exponent(exponent + (abs(value) >= Fraction(2) ** exponent))
        size = round(abs(value) / unit) * unit
        return (float(size) if size <= self.largest else math.inf) * (1 if value > 0 else -1)


FLOAT64 = FloatFormat("float64", 53, -1074, (2 - 2**-52) * 2.0**1023, 6, 17)
FLOAT32 = FloatFormat("float32", 24, -149, (2 - 2**-23) * 2.0**127, 3, 9)
