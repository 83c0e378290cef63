"""Counts whose tails are those of a beta, gamma or noncentral χ² variable."""

import math

from flint import arb, fmpq

from tailproof.reference._discrete import DiscreteLaw
from tailproof.reference._functions import tail_inside
from tailproof.reference._law import Argument, Effort, Law, Value
from tailproof.reference._laws import law_of
from tailproof.reference._numerics.balls import bit_size, logarithm, up_to
from tailproof.reference._numerics.mass_sums import log_gamma_ratio


def _beta(a: fmpq | int, b: fmpq | int) -> Law:
    return law_of("beta", {"a": fmpq(a), "b": fmpq(b)})


def _raised_gamma(shape: int, mean: fmpq | int = 0) -> Law:
    """Return the law of twice a gamma variable whose shape is raised by a Poisson count with this mean."""
    return law_of("ncx2", {"df": fmpq(2 * shape), "nc": fmpq(2 * mean)})


class BinomialLaw(DiscreteLaw):
    """The sf is I_p(k + 1, n − k)."""

    def __init__(self, n: fmpq, p: fmpq) -> None:
        self.n, self.p = int(n), p

    def typical_value(self) -> int:
        return int((self.n * self.p).floor())

    def rational_mass(self, k: int, bits: int) -> fmpq | None:
        n, p = self.n, self.p
        return math.comb(n, k) * p**k * (1 - p) ** (n - k) if n * p.height_bits() <= bits else None

    def mass(self, k: int, effort: Effort) -> Value:
        return _beta(k + 1, self.n - k + 1).density(Argument(self.p), effort) / (self.n + 1)

    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        return tail_inside(_beta(k + 1, self.n - k), Argument(self.p), not upper, effort)


class NegativeBinomialLaw(DiscreteLaw):
    """The cdf is I_p(n, k + 1)."""

    def __init__(self, n: fmpq, p: fmpq) -> None:
        self.n, self.p = n, p

    def typical_value(self) -> int:
        return int((self.n * (1 - self.p) / self.p).floor())

    def rational_mass(self, k: int, bits: int) -> fmpq | None:
        n, p = self.n, self.p
        if (n + k) * p.height_bits() > bits or n.q > p.height_bits():
            return None
        root = fmpq(p.p.root(int(n.q)), p.q.root(int(n.q)))
        if root ** int(n.q) != p:  # p^n is irrational
            return None
        return math.prod(((n + j) / (j + 1) for j in range(k)), start=root ** int(n.p) * (1 - p) ** k)

    def mass(self, k: int, effort: Effort) -> Value:
        return _beta(self.n, k + 1).density(Argument(self.p), effort) * (self.p / (self.n + k))

    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        return tail_inside(_beta(self.n, k + 1), Argument(self.p), upper, effort)


class PoissonLaw(DiscreteLaw):
    """The count exceeds k if event k + 1 of a Poisson process comes before the time mu."""

    def __init__(self, mu: fmpq) -> None:
        self.mu = mu

    def typical_value(self) -> int:
        return int(self.mu.floor())

    def rational_log_tail(self, k: int, upper: bool) -> fmpq | None:
        return -self.mu if k == 0 and not upper else None

    def mass(self, k: int, effort: Effort) -> Value:
        return 2 * _raised_gamma(k + 1).density(Argument(2 * self.mu), effort)

    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        return _raised_gamma(k + 1).tail(Argument(2 * self.mu), not upper, effort)


class Skellam(DiscreteLaw):
    """N₁ − N₂ exceeds k ≥ 0 if event k + 1 + N₂ comes before the time mu1. For k < 0 the counts swap."""

    def __init__(self, mu1: fmpq, mu2: fmpq) -> None:
        self.mu1, self.mu2 = mu1, mu2

    def typical_value(self) -> int:
        return int((self.mu1 - self.mu2).floor())

    def mass(self, k: int, effort: Effort) -> Value:
        if k < 0:
            return Skellam(self.mu2, self.mu1).mass(-k, effort)
        return 2 * _raised_gamma(k + 1, self.mu2).density(Argument(2 * self.mu1), effort)

    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        if k < 0:
            return Skellam(self.mu2, self.mu1).tail_at(-k - 1, not upper, effort)
        return _raised_gamma(k + 1, self.mu2).tail(Argument(2 * self.mu1), not upper, effort)


class LogSeries(DiscreteLaw):
    """With L = −log(1 − p), the mass is p^k/(kL), and the sf is ∫ t^k/(1 − t) dt / L from 0 to p."""

    def __init__(self, p: fmpq) -> None:
        self.p = p

    def typical_value(self) -> int:
        return 1

    def mass(self, k: int, effort: Effort) -> Value:
        effort.work_at(k.bit_length())
        return (logarithm(self.p) * k).exp() / (-logarithm(1 - self.p) * k)

    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        """The factor (1 − t)^b, which is between exp(−bL) and 1, makes that an incomplete beta function."""
        shift = effort.bits + 4 + max(bit_size(logarithm(1 - self.p)), 0)
        # That tail is about b times its Chernoff bound, to which its error is in proportion.
        b, inner = fmpq(1, 2) ** shift, Effort(effort.bits + shift, effort.route)
        share = tail_inside(_beta(k + 1, b), Argument(self.p), False, inner)
        effort.used, effort.precision = inner.used, max(effort.precision, inner.precision)
        length = -logarithm(1 - self.p)
        sf = share * (arb(b).lgamma() + log_gamma_ratio(k + 1, k + 1 + b) + up_to(length * b)).exp() / length
        return sf if upper else 1 - sf
