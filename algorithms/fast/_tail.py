"""The result that every method of `fast` returns."""

from __future__ import annotations

from dataclasses import dataclass

from tailproof.algorithms.fast._simd.elementary import log1p
from tailproof.algorithms.fast._simd.flow import where
from tailproof.algorithms.fast._simd.lanes import Lanes, Mask
from tailproof.algorithms.fast._simd.scaled import Scaled


@dataclass(frozen=True)
class DirectTail:
    """The tail that was computed directly, which is never close to 1, and the slope of the lower tail."""

    direct: Scaled
    is_upper: Mask
    slope: Scaled

    @staticmethod
    def nothing(is_upper: Mask) -> DirectTail:
        return DirectTail(Scaled.of(0), is_upper, Scaled.of(0))

    def on_side(self, upper: Mask) -> Scaled:
        return where(upper ^ self.is_upper, Scaled(1 - self.direct.wide(), Lanes.of(0)), self.direct)

    def log_on_side(self, upper: Mask) -> Lanes:
        return where(upper ^ self.is_upper, log1p(-self.direct.wide().normalize()), self.direct.log()).high
