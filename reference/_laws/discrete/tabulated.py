"""Laws whose masses all come from one recurrence, in which nothing is subtracted."""

from abc import abstractmethod
from collections.abc import Callable

from flint import arb, arb_poly, fmpq, fmpq_poly

from tailproof.reference._context import check_time
from tailproof.reference._discrete import DiscreteLaw
from tailproof.reference._law import SERIES, Effort, Value


class Tabulated(DiscreteLaw):
    """`least` is the least value with a mass, and `exact_bits` about the length of an exact mass."""

    def __init__(self, least: int, exact_bits: int) -> None:
        self.least, self.exact_bits = least, exact_bits
        self._table: list[Value] = []
        self._table_bits = 0

    @abstractmethod
    def tabulate(self, exactly: bool) -> list[Value]:
        """Return the positive masses in order, as rationals or as balls."""

    def mass(self, k: int, effort: Effort) -> Value:
        return self._sum(k, k + 1, effort)

    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        low, high = self.support
        return self._sum(k + 1, int(high) + 1, effort) if upper else self._sum(int(low), k + 1, effort)

    def _sum(self, start: int, stop: int, effort: Effort) -> Value:
        effort.used = SERIES
        if self._table_bits < effort.bits:  # the search for a quantile asks again and again
            self._table, self._table_bits = self.tabulate(self.exact_bits <= 8 * effort.bits), effort.bits
        masses = self._table[max(start - self.least, 0) : max(stop - self.least, 0)]
        return fmpq(1) if len(masses) == len(self._table) else sum(masses, fmpq(0))


class PoissonBinomial(Tabulated):
    """The masses are the coefficients of Π (1 − p + pz)."""

    def __init__(self, p: tuple[fmpq, ...]) -> None:
        self.chances = sorted(chance for chance in p if 0 < chance < 1)
        super().__init__(p.count(fmpq(1)), sum(chance.height_bits() for chance in self.chances))
        if self.chances == [1 - chance for chance in reversed(self.chances)]:
            self.symmetry_centre = self.least + fmpq(len(self.chances), 2)

    def typical_value(self) -> int:
        return self.least + int(sum(map(float, self.chances)))

    def tabulate(self, exactly: bool) -> list[Value]:
        polynomial = fmpq_poly if exactly else arb_poly
        factors = [polynomial([1]), *(polynomial([1 - chance, chance]) for chance in self.chances)]
        for index in range(0, 2 * len(self.chances), 2):  # in pairs, so that the degrees stay balanced
            check_time()
            factors.append(factors[index] * factors[index + 1])
        return list(factors[-1].coeffs())


class Wallenius(Tabulated):
    """N members are drawn in turn, and a marked one is `odds` times as likely to be next as another."""

    def __init__(self, M: fmpq, n: fmpq, N: fmpq, odds: fmpq) -> None:
        self.marked, self.others, self.draws, self.odds = int(n), int(M - n), int(N), odds
        states = self.draws * min(self.draws, self.marked, self.others)
        super().__init__(max(0, self.draws - self.others), states * (M * odds).height_bits())

    def typical_value(self) -> int:
        return self.least

    def tabulate(self, exactly: bool) -> list[Value]:
        number: Callable[[fmpq], Value] = fmpq if exactly else arb
        odds, zero, masses = number(self.odds), number(fmpq(0)), [number(fmpq(1))]
        for drawn in range(self.draws):
            check_time()
            least, following = max(0, drawn - self.others), [zero]
            for k, mass in enumerate(masses, least):
                marked, others = odds * (self.marked - k), self.others - drawn + k
                share = mass / (marked + others)
                following[-1] += share * others
                following.append(share * marked)
            masses = following[drawn >= self.others : self.marked - least + 1]
        return masses
