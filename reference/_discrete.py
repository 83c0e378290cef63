"""Laws on the whole numbers: the steps between them, and exact sums where the masses are rational."""

from abc import abstractmethod
from typing import NamedTuple

from flint import arb, fmpq

from tailproof.reference._context import check_time
from tailproof.reference._law import Argument, Effort, Law, Value
from tailproof.reference._numerics.factored import Factored, exp


class PowerTail(NamedTuple):
    """For all k ≥ 1 the mass is C·k^(−exponent−1)·exp(δ), with a constant C and |δ| ≤ slack/k."""

    exponent: fmpq
    slack: fmpq

    @classmethod
    def of_gamma_ratios(cls, exponent: fmpq, size: fmpq) -> "PowerTail":
        """Describe a product of at most two ratios Γ(k + x)/Γ(k + y), with x and y from 0 to `size` ≥ 1.

        The log of each is (x − y)·ψ(t) for a t from k to k + size, and there |ψ(t) − log k| ≤ size/k.
        """
        return cls(exponent, 2 * size * size)


class DiscreteLaw(Law):
    """A subclass is asked only about whole numbers of its support. It has to give 0 and 1 exactly."""

    is_discrete = has_exact_tails = True
    power_tail: PowerTail | None = None  # it gives the quantiles that are too long to write out

    @abstractmethod
    def mass(self, k: int, effort: Effort) -> Value:
        """Return P(X = k)."""

    @abstractmethod
    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        """Return P(X > k) if `upper`, else P(X ≤ k), for a k below the greatest value."""

    @abstractmethod
    def typical_value(self) -> int:
        """Return a value in the body of the law, from which the search for a quantile starts."""

    def rational_mass(self, k: int, bits: int) -> fmpq | None:
        """Return P(X = k) if it is a rational of no more than about `bits` bits.

        Without this, a quantile at a probability that a tail equals exactly is refused, as is the nearest
        double of a value that lies midway between two.
        """
        return None

    def rational_log_tail(self, k: int, upper: bool) -> fmpq | None:
        """Return the logarithm of a tail if it is rational, which decides the same ties for logarithms."""
        return None

    def tail(self, point: Argument, upper: bool, effort: Effort) -> Value:
        k = int(_rational(point).floor())
        exact = self.rational_tail(k, upper, effort.bits) if effort.route is None else None
        return self.tail_at(k, upper, effort) if exact is None else exact

    def tail_factors(self, point: Argument, upper: bool, effort: Effort) -> Factored:
        exact = self.rational_log_tail(int(_rational(point).floor()), upper) if effort.route is None else None
        return super().tail_factors(point, upper, effort) if exact is None else exp(exact)

    def density(self, point: Argument, effort: Effort) -> Value:
        x = _rational(point)
        if x.q != 1:
            return fmpq(0)
        if self.support[0] == self.support[1]:
            return fmpq(1)
        exact = self.rational_mass(int(x.p), 8 * effort.bits) if effort.route is None else None
        return self.mass(int(x.p), effort) if exact is None else exact

    def density_at_end(self, upper: bool, effort: Effort) -> Value:
        return self.density(Argument(fmpq(int(self.support[upper]))), effort)

    def is_centre(self, point: Argument) -> bool:
        """Tell whether the tails are equal by symmetry. They are not if the centre has a mass."""
        return self.symmetry_centre == _rational(point).floor() + fmpq(1, 2)

    def rational_tail(self, k: int, upper: bool, bits: int) -> fmpq | None:
        """Sum the masses on a side of k that is short. What counts as short grows with the accuracy."""
        (low, high), most = self.support, bits // 4
        if low > k - most:
            values, sums_upper = range(int(low), k + 1), False
        elif high <= k + most:
            values, sums_upper = range(k + 1, int(high) + 1), True
        else:
            return None
        total = fmpq(0)
        for value in values:
            check_time()
            if (mass := self.rational_mass(value, 8 * bits)) is None:
                return None
            total += mass
        return total if upper == sums_upper else 1 - total


def _rational(point: Argument) -> fmpq:
    """Return the exact value of an argument."""
    if isinstance(point.given, arb) or point.mirrored or point.frame:
        raise TypeError("a discrete law takes only a plain rational as its argument")
    return point.given
