"""Draws from a population of M, of which n are marked. The count is that of the marked ones drawn."""

import math

from flint import arb, fmpq

from tailproof.reference._discrete import DiscreteLaw
from tailproof.reference._functions import tail_inside
from tailproof.reference._law import SERIES, Argument, Effort, Value
from tailproof.reference._numerics.balls import logarithm
from tailproof.reference._numerics.mass_sums import BalancedTerms


def _log_choose(n: int, k: int) -> arb:
    return arb(n + 1).lgamma() - arb(k + 1).lgamma() - arb(n - k + 1).lgamma()


class Hypergeometric(DiscreteLaw):
    """The masses are in proportion to the weights C(n, k)·C(M − n, N − k)·odds^k, which is Fisher's law."""

    def __init__(self, M: fmpq | int, n: fmpq | int, N: fmpq | int, odds: fmpq | int = 1) -> None:
        self.M, self.odds = int(M), fmpq(odds)
        # The law is symmetric in n and N, and exact weights are shorter if N is the nearer to 0 or M.
        self.N, self.n = sorted((int(n), int(N)), key=lambda count: min(count, self.M - count))
        self.values = range(max(0, self.n + self.N - self.M), min(self.n, self.N) + 1)
        self.support = self.values.start, self.values.stop - 1
        if odds == 1 and 2 * self.n == M:
            self.symmetry_centre = fmpq(self.N, 2)

    def typical_value(self) -> int:
        """Return the mode, by bisection on the ratio of neighbouring weights, which falls."""
        (birth, death, low), high = self._terms(self.values.start), self.values.stop - 1
        while low < high:
            middle = (low + high) // 2
            low, high = (middle + 1, high) if birth(middle) > death(middle + 1) else (low, middle)
        return low

    def rational_tail(self, k: int, upper: bool, bits: int) -> fmpq | None:
        if (total := self._rational_total(8 * bits)) is None:
            return None
        cdf = sum(map(self._weight, range(self.values.start, k + 1))) / total
        return 1 - cdf if upper else cdf

    def rational_mass(self, k: int, bits: int) -> fmpq | None:
        return None if (total := self._rational_total(bits)) is None else self._weight(k) / total

    def mass(self, k: int, effort: Effort) -> Value:
        effort.work_at(self.M.bit_length())
        if self.odds == 1:
            return (self._log_weight(k) - _log_choose(self.M, self.N)).exp()
        mode = self.typical_value()
        total = self._outward_sum(mode, True, effort) + self._outward_sum(mode, False, effort) - 1
        return (self._log_weight(k) - self._log_weight(mode)).exp() / total

    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        """Sum the side that does not hold the mode."""
        birth, death, _ = self._terms(k)
        upward = birth(k) <= death(k + 1)
        outer = self.mass(k + upward, effort) * self._outward_sum(k + upward, upward, effort)
        return outer if upper == upward else 1 - outer

    def _outward_sum(self, k: int, upward: bool, effort: Effort) -> arb:
        """Sum the weights from k to an end, over the first. Going down, births and deaths change places."""
        effort.used = SERIES
        birth, death, _ = terms = self._terms(k)
        if not upward:
            terms = BalancedTerms(lambda j: death(-j), lambda j: birth(-j), -k)
        return terms.relative_sum(effort.bits)

    def _terms(self, first: int) -> BalancedTerms:
        """On the support the births fall and the deaths rise, and so does the drift."""
        n, N, rest, up, down = self.n, self.N, self.M - self.n - self.N, int(self.odds.p), int(self.odds.q)
        return BalancedTerms(lambda j: (n - j) * (N - j) * up, lambda j: j * (rest + j) * down, first)

    def _log_weight(self, k: int) -> arb:
        return _log_choose(self.n, k) + _log_choose(self.M - self.n, self.N - k) + logarithm(self.odds) * k

    def _weight(self, k: int) -> fmpq:
        ways = math.comb(self.n, k) * math.comb(self.M - self.n, self.N - k)
        return ways * self.odds ** (k - self.values.start)

    def _rational_total(self, bits: int) -> fmpq | None:
        if min(self.N, self.M - self.N) * (self.M.bit_length() + self.odds.height_bits()) > min(bits, 50_000):
            return None
        return sum(map(self._weight, self.values), fmpq(0))


class NegativeHypergeometric(DiscreteLaw):
    """Drawing stops at unmarked member r. The count is at most k if it is so in a sample of k + r."""

    def __init__(self, M: fmpq, n: fmpq, r: fmpq) -> None:
        self.M, self.n, self.r = M, n, r

    def typical_value(self) -> int:
        return int((self.r * self.n / (self.M - self.n + 1)).floor())

    def mass(self, k: int, effort: Effort) -> Value:
        sample = Hypergeometric(self.M, self.n, k + self.r)
        return sample.density(Argument(fmpq(k)), effort) * (self.r / (k + self.r))

    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        return tail_inside(Hypergeometric(self.M, self.n, k + self.r), Argument(fmpq(k)), upper, effort)
