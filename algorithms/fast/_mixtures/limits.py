"""The noncentral F at infinite degrees of freedom.

At dfd = ∞ it is χ²(dfn, nc)/dfn, at dfn = ∞ it is dfd/χ²(dfd) whatever nc is, and at both it is always 1.
Let y be the value at x of the gamma variable that is left. With N degrees of freedom in the place of ∞, the
logarithm of a tail is off by about y/N of itself. So N = 1e100 gives the limit to the last bit, with no
more code to compile, until y is so large that the logarithm rounds to −y. That comes later if the gamma
variable has a vast mean, so N grows with the mean.
"""

import math

from tailproof.algorithms.fast._mixtures.laws import Ncf
from tailproof.algorithms.fast._point import StandardPoint
from tailproof.algorithms.fast._simd.flow import when, where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask
from tailproof.algorithms.fast._simd.scaled import Scaled
from tailproof.algorithms.fast._tail import DirectTail

# Beyond the most, `NegativeBinomialCount.of_odds` could shrink the size to less than the other shape.
_VAST_DEGREES, _MOST_DEGREES, _FAR = 1e100, 1e199, 1e80


class NcfWithLimits(Ncf):
    def __init__(self, dfn: Lanes, dfd: Lanes, nc: Lanes) -> None:
        self.fixed_top, self.fixed_bottom = dfn.equals(math.inf), dfd.equals(math.inf)
        self.constant = self.fixed_top & self.fixed_bottom
        twice_mean = where(self.constant, 0, where(self.fixed_top, dfd, dfn + nc))
        vast = (1e56 * twice_mean).at_least(_VAST_DEGREES).at_most(_MOST_DEGREES)
        super().__init__(
            where(self.fixed_top, vast, dfn),
            where(self.fixed_bottom, vast, dfd),
            where(self.fixed_top & (nc > 0) & nc.is_finite(), 0, nc),
        )

    def nc_matters(self) -> Mask:
        return ~self.fixed_top

    def jumps_at(self, x: StandardPoint) -> Mask:
        return self.constant & x.rest.high.equals(0)

    def tail(self, x: StandardPoint) -> DirectTail:
        return where(self.constant, DirectTail.nothing(x.rest.high < 0), super().tail(x))

    def density(self, x: StandardPoint, precise: Mask) -> Scaled:
        return where(self.constant, Scaled.of(0), super().density(x, precise))

    def polish(self, x: Lanes, target: Lanes, upper: Mask) -> Lanes:
        return where(self.constant, 1, x)

    def is_polished(self, x: Lanes) -> Mask:
        return self.constant

    def far_logarithm(self, x: StandardPoint, found: Lanes) -> Lanes:
        """After −y come terms like 2√(mean·y) and mean·log y, in the mean of the gamma variable."""

        def at_limit() -> Lanes:
            y = where(
                self.fixed_top, Scaled.of(self.size) / x.scaled, Scaled.of(self.shape) * x.scaled
            ).value()
            mean = where(self.fixed_top, self.size.high, self._numerator()[0])
            return where((y > _FAR) & (y > 1e36 * mean), -y, found)

        inside = (x.wide.high > 0) & x.wide.high.is_finite()
        return when((self.fixed_top ^ self.fixed_bottom) & inside, at_limit, found)
