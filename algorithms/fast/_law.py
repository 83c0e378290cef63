"""What the public functions need to know of a family."""

import math
from abc import ABC, abstractmethod

from tailproof.algorithms.fast._point import StandardPoint
from tailproof.algorithms.fast._simd.elementary import plain_log
from tailproof.algorithms.fast._simd.flow import where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask, fma
from tailproof.algorithms.fast._simd.scaled import Scaled
from tailproof.algorithms.fast._simd.wide import Wide
from tailproof.algorithms.fast._tail import DirectTail

GROUPS = 789
LEAST_SHAPE = 1e-300  # a smaller one counts as this, so that its reciprocal is finite


class VectorLaw(ABC):
    """A family at given parameters, with loc = 0 and scale = 1. Points lie strictly inside the support.

    Each law has a coordinate t(x) that covers the real line, and in which its log tails are nearly straight
    or nearly exponential. The slope of a `DirectTail` is with respect to t.
    """

    support: tuple[float, float]
    interior: tuple[float, float]  # the first and last doubles inside it
    valid: Mask

    @abstractmethod
    def tail(self, x: StandardPoint) -> DirectTail: ...

    @abstractmethod
    def density(self, x: StandardPoint, precise: Mask) -> Scaled:
        """Return the density. A `precise` one has extra bits, for the sake of a logarithm near 0."""

    @abstractmethod
    def group(self, x: StandardPoint) -> Lanes:
        """Return a whole number below `GROUPS`. Points of one group share a vector, and take as long."""

    @abstractmethod
    def move(self, x: Lanes, step: Lanes) -> Lanes:
        """Return the point at t(x) + step."""

    @abstractmethod
    def move_point(self, x: StandardPoint, step: Lanes) -> StandardPoint:
        """Return the point at t(x) + step without rounding it to a double, which `move` does faster."""

    @abstractmethod
    def rough_quantile(self, score: Lanes) -> Lanes:
        """Estimate the point at which the lower tail is Φ(score)."""

    @abstractmethod
    def rough_nc(self, x: StandardPoint, score: Lanes) -> Lanes:
        """Estimate the nc at which the lower tail at x is Φ(score), whatever this law's own nc is."""

    def nc_matters(self) -> Mask:
        """Say whether the tails change with nc."""
        return Mask.of(True)

    def jumps_at(self, x: StandardPoint) -> Mask:
        """Say whether x has a mass of its own, where the density is infinite and the tails are ambiguous."""
        return Mask.of(False)

    def polish(self, x: Lanes, target: Lanes, upper: Mask) -> Lanes:
        """Give the quantile x the digits that a search over tails in double precision cannot."""
        return x

    def is_polished(self, x: Lanes) -> Mask:
        """Say whether the quantile x has more digits than a further search could give it."""
        return Mask.of(False)

    def far_logarithm(self, x: StandardPoint, found: Lanes) -> Lanes:
        """Return the logarithm of the direct tail or density, given that `found` from a `Scaled` value."""
        return found

    def density_at_end(self, upper: Mask) -> Scaled:
        """Return the limit of the density at an end of the support."""
        return Scaled.of(0)


def is_positive(parameter: Lanes) -> Mask:
    return (parameter > 0) & (parameter < math.inf)


def half_of(df: Wide | Lanes) -> Wide:
    return shape_of(Wide.of(df).exactly_times(0.5))


def shape_of(shape: Wide | Lanes) -> Wide:
    shape = Wide.of(shape)
    return Wide(shape.high.at_least(LEAST_SHAPE), shape.low)


def log_gamma_quantile(shape: Lanes, score: Lanes) -> Lanes:
    """Estimate log(G/shape) at a normal score of a gamma variable G, from e^u − 1 − u = η²/2."""
    eta = score / shape.sqrt()
    eta = eta - 1 / (shape * (3 + eta.at_least(-1).at_most(4) * 0.25)).at_least(0.3)
    size = abs(eta)
    bend = eta * eta * (1 / 6)
    above = plain_log(1 + size + bend * (2 + size / (size + 6)))
    return where(eta > 0, above, fma(-bend, 1 + 2 * size / (size + 9), eta))


def shares(score: Lanes, first: Lanes, second: Lanes) -> tuple[Lanes, Lanes]:
    """Return the scores of two independent terms with these spreads, when their sum has the given score."""
    ratio = (second / first).at_least(1e-100).at_most(1e100)
    share = score / fma(ratio, ratio, 1).sqrt()
    return share, share * ratio
