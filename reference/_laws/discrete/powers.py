"""Laws whose masses fall like a power of k."""

import math

from flint import arb, fmpq

from tailproof.reference._discrete import DiscreteLaw, PowerTail
from tailproof.reference._law import SERIES, Effort, Value
from tailproof.reference._numerics.mass_sums import log_gamma_ratio, power_sum


class YuleSimon(DiscreteLaw):
    """The sf is Γ(alpha + 1)·k!/Γ(alpha + k + 1), which is symmetric in alpha and k."""

    def __init__(self, alpha: fmpq) -> None:
        self.alpha, self.power_tail = alpha, PowerTail.of_gamma_ratios(alpha, alpha + 1)

    def typical_value(self) -> int:
        return 1

    def mass(self, k: int, effort: Effort) -> Value:
        return self.tail_at(k - 1, True, effort) * (self.alpha / (self.alpha + k))

    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        less, more = sorted((self.alpha, fmpq(k)))
        count, other = (int(less), more) if less.q == 1 else (k, self.alpha)
        if count * other.height_bits() <= 8 * effort.bits:
            sf = math.prod((j / (other + j) for j in range(1, count + 1)), start=fmpq(1))
            return sf if upper else 1 - sf
        log_sf = log_gamma_ratio(less + 1, 1) + log_gamma_ratio(more + 1, more + less + 1)
        return log_sf.exp() if upper else -log_sf.expm1()


class Zipf(DiscreteLaw):
    """The masses are in proportion to k^−a, up to n if that is given."""

    def __init__(self, a: fmpq, n: fmpq | None = None) -> None:
        self.a, self.last = a, None if n is None else int(n)
        if n is None:
            self.power_tail = PowerTail(a - 1, slack=fmpq(0))

    def typical_value(self) -> int:
        return 1

    def rational_tail(self, k: int, upper: bool, bits: int) -> fmpq | None:
        total = self._rational_sum(self.last, 8 * bits)
        if total is None or (head := self._rational_sum(k, 8 * bits)) is None:
            return None
        return (total - head if upper else head) / total

    def rational_mass(self, k: int, bits: int) -> fmpq | None:
        total = self._rational_sum(self.last, bits)
        return None if total is None else fmpq(1, k) ** int(self.a) / total

    def mass(self, k: int, effort: Effort) -> Value:
        return arb(k) ** arb(-self.a) / self._sum(1, self.last, effort)

    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        part = self._sum(k + 1, self.last, effort) if upper else self._sum(1, k, effort)
        return part / self._sum(1, self.last, effort)

    def _sum(self, first: int, last: int | None, effort: Effort) -> arb:
        effort.used = SERIES
        return power_sum(self.a, first, last, effort.bits)

    def _rational_sum(self, last: int | None, bits: int) -> fmpq | None:
        if last is None or self.a.q != 1 or 2 * last * self.a > bits:
            return None
        return sum((fmpq(1, j) ** int(self.a) for j in range(1, last + 1)), fmpq(0))
