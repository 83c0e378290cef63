"""`loc` and `scale`: from x to the standardized point z = (x − loc)/scale, and back.

z is never rounded to a double. A far tail would magnify the rounding, z may underflow or overflow where x
does not, and loc + scale·z may cancel.
"""

import math
import sys
from dataclasses import dataclass

from tailproof.algorithms.fast._law import VectorLaw, is_positive
from tailproof.algorithms.fast._point import LARGEST, SMALLEST, StandardPoint
from tailproof.algorithms.fast._quantile import SearchAxis, search
from tailproof.algorithms.fast._simd.flow import when, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask, fma
from tailproof.algorithms.fast._simd.scaled import Scaled
from tailproof.algorithms.fast._simd.wide import Wide

_HALF_ULP_OR_MORE = 2.0**-53 + 2.0**-105  # adding this share of a normal double rounds to the next one


@dataclass(frozen=True)
class Placement:
    loc: Lanes
    scale: Lanes

    def is_valid(self) -> Mask:
        return self.loc.is_finite() & is_positive(self.scale)

    def is_standard(self) -> Mask:
        return self.loc.equals(0) & self.scale.equals(1)

    def standardize(self, x: Lanes) -> StandardPoint:
        return when(~self.is_standard() & x.is_finite(), lambda: self._divide(x), StandardPoint.of(x))

    def _divide(self, x: Lanes) -> StandardPoint:
        """x − loc is exact, and 1 − z is formed from it and not from z, so both have all their digits."""
        halving = where((Wide.of(x) - self.loc).low.is_finite(), 0, -1)
        half = halving.power_of_two()
        shifted, scale = Wide.of(x * half) - self.loc * half, Scaled.of(self.scale).ldexp(halving)
        rest = Wide.of(self.scale * half) - shifted  # in this order it can overflow only outside (0, 1)
        return StandardPoint.of_scaled(Scaled.of(shifted) / scale, Scaled.of(rest) / scale)

    def place(self, law: VectorLaw, z: StandardPoint) -> Lanes:
        """Return loc + scale·z, measured from the nearer end of the support."""
        loc, scale = Scaled.of(self.loc), Scaled.of(self.scale)
        x = (loc + scale * z.scaled).value()
        if law.support[1] == math.inf:
            return x
        return where(z.rest.high < 0.5, ((loc + scale).normalize() + -(scale * z.scaled_rest)).value(), x)

    def place_quantile(self, law: VectorLaw, z: Lanes, target: Lanes, upper: Mask) -> Lanes:
        """Place the standard quantile z. Where its rounding would show in x, search on over x itself."""
        x = fma(self.scale, z, self.loc)

        def refined() -> Lanes:
            rounding_shows = 0.5 * self.scale * abs(z).at_least(sys.float_info.min) > abs(x)
            needed = (rounding_shows | ~z.is_finite()) & (target > 0) & ~law.is_polished(z)
            return when(needed, lambda: search(law, self._axis(law), x, target, upper), x)

        return when(~self.is_standard(), refined, x)

    def _axis(self, law: VectorLaw) -> SearchAxis:
        """Return the doubles to search. The ends round to nearest, so all between are in the support."""
        low, high = (fma(self.scale, end, self.loc) for end in law.support)
        first = fma(abs(low), _HALF_ULP_OR_MORE, low).at_least(low + SMALLEST).at_least(-LARGEST)
        last = fma(abs(high), -_HALF_ULP_OR_MORE, high).at_most(high - SMALLEST).at_most(LARGEST)
        return SearchAxis(
            (low, high),
            (first, last),
            self._divide,
            lambda x, step: self.place(law, law.move_point(self._divide(x), step)),
            lambda x: abs(x).at_least(abs(self.loc)),
        )
