"""A standardized point, which `loc` and `scale` can put beyond the range of doubles."""

from __future__ import annotations

import math
import sys
from dataclasses import dataclass

from tailproof.algorithms.fast._simd.flow import where
from tailproof.algorithms.fast._simd.lanes import Lanes
from tailproof.algorithms.fast._simd.scaled import Scaled
from tailproof.algorithms.fast._simd.wide import Wide

LARGEST, SMALLEST = sys.float_info.max, math.ulp(0)


@dataclass(frozen=True)
class StandardPoint:
    """A point x, and 1 − x. Each `Wide` stops at the ends of the doubles, and each `Scaled` goes on."""

    wide: Wide
    scaled: Scaled
    rest: Wide
    scaled_rest: Scaled

    @staticmethod
    def of(x: Wide | Lanes | float) -> StandardPoint:
        x = Wide.of(x)
        rest = 1 - x
        return StandardPoint(x, Scaled.of(x), rest, Scaled.of(rest))

    @staticmethod
    def of_scaled(x: Scaled, rest: Scaled) -> StandardPoint:
        x, rest = x.normalize(), rest.normalize()
        return StandardPoint(_within_doubles(x), x, _within_doubles(rest), rest)


def _within_doubles(number: Scaled) -> Wide:
    wide, sign = number.wide(), number.factor.high
    bounded = abs(wide.high).at_least(SMALLEST).at_most(LARGEST)
    kept = bounded.equals(abs(wide.high)) | ~(abs(sign) > 0)  # 0 and NaN stay as they are
    return where(kept, wide, Wide.of(where(sign < 0, -bounded, bounded)))
