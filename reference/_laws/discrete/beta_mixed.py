"""Counts of trials whose chance of success is a beta variable."""

import math

from flint import arb, fmpq

from tailproof.reference._discrete import DiscreteLaw, PowerTail
from tailproof.reference._functions import tail_inside
from tailproof.reference._law import SERIES, Argument, Effort, Law, Value
from tailproof.reference._laws.discrete.urns import Hypergeometric
from tailproof.reference._numerics.balls import bit_size
from tailproof.reference._numerics.mass_sums import BalancedTerms, log_gamma_ratio

_MOST_CANCELLED_BITS = 4096


class BetaBinomial(DiscreteLaw):
    """The count is at least m if its Beta(a, b) chance exceeds a Beta(m, n − m + 1) variable."""

    def __init__(self, n: fmpq | int, a: fmpq, b: fmpq) -> None:
        self.n, self.a, self.b = int(n), a, b
        self.support = 0, self.n
        if a == b:
            self.symmetry_centre = fmpq(self.n, 2)

    def typical_value(self) -> int:
        return int((self.n * self.a / (self.a + self.b)).floor())

    def rational_mass(self, k: int, bits: int) -> fmpq | None:
        n, a, b = self.n, self.a, self.b
        if n * (a.height_bits() + b.height_bits() + n.bit_length()) > min(bits, 20_000):
            return None
        chances = ((a + j if j < k else b + j - k) / (a + b + j) for j in range(n))
        return math.prod(chances, start=fmpq(math.comb(n, k)))

    def mass(self, k: int, effort: Effort) -> Value:
        n, a, b = self.n, self.a, self.b
        if a.q == b.q == 1:
            marked = Hypergeometric(n + a + b - 1, n, k + a).density(Argument(fmpq(k)), effort)
            if isinstance(marked, fmpq):
                return marked * a / (k + a)
        return self._mass(k)

    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        n, a, b = self.n, self.a, self.b
        if a.q == b.q == 1:  # both variables are order statistics, so only the ranks of two samples matter
            ranks = Hypergeometric(n + a + b - 1, n, k + a)
            if ranks.is_centre(Argument(fmpq(k))) or (a == k + 1 and b == n - k):
                return fmpq(1, 2)
            if (exact := ranks.rational_tail(k, upper, effort.bits)) is not None:
                return exact
        upward = (2 * k + 1) * (a + b) > 2 * n * a  # away from the mean
        law, first = (self, k + 1) if upward else (BetaBinomial(n, b, a), n - k)
        outer = law._at_least(first, effort)
        return outer if upper == upward else 1 - outer

    def _mass(self, k: int) -> arb:
        n, a, b = self.n, self.a, self.b
        ratios = (k + a, k + 1), (n - k + b, n - k + 1), (n + 1, n + a + b), (a + b, a), (1, b)
        return sum((log_gamma_ratio(*pair) for pair in ratios), arb(0)).exp()

    def _at_least(self, m: int, effort: Effort) -> arb:
        """Return P(X ≥ m) by the shortest of four series: two for it, and two for its complement."""
        effort.used = SERIES
        cancelled = max(-bit_size(self._mass(m)), 0)
        sides = [(self, m, 0), (BetaBinomial(self.n, self.b, self.a), self.n - m + 1, cancelled)]
        most_terms = 64
        while True:
            for law, first, extra_bits in sides[: 1 + (cancelled < _MOST_CANCELLED_BITS)]:
                effort.work_at(extra_bits)
                for factor, terms in law._series(first):
                    if (total := terms.relative_sum(effort.bits + extra_bits, most_terms)).is_finite():
                        total *= law._mass(first) * factor
                        return total if law is self else 1 - total
            most_terms *= 4

    def _series(self, m: int) -> list[tuple[fmpq, BalancedTerms]]:
        """Return two series for P(X ≥ m), each with its first term over the mass at m.

        One adds the masses, and its drift is j(a + b) − na. The other adds what P(X ≥ m) loses each time b is
        raised by 1, which takes it to 0; with u = b + j, its drift is u(m − 1) − a(n − m + 1).
        """
        unit = int(self.a.q.lcm(self.b.q))  # a, b and u are counted in 1/unit
        n, a, b = self.n, int(self.a * unit), int(self.b * unit)
        masses = BalancedTerms(lambda j: (n - j) * (j * unit + a), lambda j: j * ((n - j) * unit + b), m)
        losses = BalancedTerms(
            lambda j: (b + (j + n - m + 1) * unit) * (b + j * unit + a),
            lambda j: (b + j * unit) * (b + (j + n) * unit + a),
            0,
        )
        return [(fmpq(1), masses), (m * (self.b + n - m) / ((self.a + self.b + n) * self.b), losses)]


class BetaNegativeBinomial(DiscreteLaw):
    """There are at most k failures before success n if there are at most k in n + k trials."""

    def __init__(self, n: fmpq, a: fmpq, b: fmpq) -> None:
        self.n, self.a, self.b = n, a, b
        self.power_tail = PowerTail.of_gamma_ratios(a, n + a + b + 1)

    def typical_value(self) -> int:
        return int((self.n * self.b / (self.a + 1)).floor())

    def mass(self, k: int, effort: Effort) -> Value:
        return self._failures(k).density(Argument(fmpq(k)), effort) * (self.n / (self.n + k))

    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        return tail_inside(self._failures(k), Argument(fmpq(k)), upper, effort)

    def _failures(self, k: int) -> Law:
        return BetaBinomial(self.n + k, self.b, self.a)
