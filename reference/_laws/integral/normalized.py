"""What the laws share whose density is known up to a factor, which is one more integral."""

import math
from abc import abstractmethod

from flint import arb

from tailproof.reference._law import INTEGRAL, Effort, Law


class NormalizedLaw(Law):
    _total: arb
    _total_bits = -math.inf

    @abstractmethod
    def integrate_all(self, bits: int) -> arb:
        """Return the integral over the whole support, to which the tails and the density are relative."""

    def normalize(self, value: arb, effort: Effort) -> arb:
        """Divide by the whole integral, which is kept for the next probe of a search."""
        effort.used = INTEGRAL
        if effort.bits > self._total_bits:
            self._total, self._total_bits = self.integrate_all(effort.bits), effort.bits
        return value / self._total
