"""Laws whose tails are elementary: a certain value, the uniform law, and those with geometric masses."""

from flint import arb, fmpq

from tailproof.reference._discrete import DiscreteLaw
from tailproof.reference._law import Effort, Value
from tailproof.reference._numerics.balls import bit_size, logarithm


def _decay(exponent: fmpq, effort: Effort) -> arb:
    """Return exp(−exponent), with the bits that a large exponent needs."""
    effort.work_at(bit_size(arb(exponent)))
    return arb(-exponent).exp()


def _rise(exponent: fmpq) -> arb:
    """Return 1 − exp(−exponent)."""
    return -arb(-exponent).expm1()


class DiscreteUniform(DiscreteLaw):
    """The values are low, …, high − 1. With one value it is the degenerate member of any family."""

    def __init__(self, low: fmpq | int, high: fmpq | int) -> None:
        self.low, self.count = int(low), int(high - low)

    def typical_value(self) -> int:
        return self.low + self.count // 2

    def mass(self, k: int, effort: Effort) -> Value:
        return fmpq(int(0 <= k - self.low < self.count), self.count)

    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        cdf = fmpq(min(max(k + 1 - self.low, 0), self.count), self.count)
        return 1 - cdf if upper else cdf


class GeometricLaw(DiscreteLaw):
    """The sf is (1 − p)^k."""

    def __init__(self, p: fmpq) -> None:
        self.p = p

    def typical_value(self) -> int:
        return int((1 / self.p).floor())

    def mass(self, k: int, effort: Effort) -> Value:
        return self.tail_at(k - 1, True, effort) * self.p

    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        if k * self.p.height_bits() <= 64 * effort.bits:
            return (1 - self.p) ** k if upper else 1 - (1 - self.p) ** k
        effort.work_at(bit_size(logarithm(1 - self.p) * k) if upper else 0)
        log_sf = logarithm(1 - self.p) * k
        return log_sf.exp() if upper else -log_sf.expm1()


class Planck(DiscreteLaw):
    """The sf is exp(−rate·(k + 1))."""

    def __init__(self, lambda_: fmpq) -> None:
        self.rate = lambda_

    def typical_value(self) -> int:
        return int((1 / self.rate).floor())

    def rational_log_tail(self, k: int, upper: bool) -> fmpq | None:
        return -self.rate * (k + 1) if upper else None

    def mass(self, k: int, effort: Effort) -> Value:
        return _decay(self.rate * k, effort) * _rise(self.rate)

    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        return _decay(self.rate * (k + 1), effort) if upper else _rise(self.rate * (k + 1))


class Boltzmann(DiscreteLaw):
    """This is Planck's law, given that the value is below N."""

    def __init__(self, lambda_: fmpq, N: fmpq) -> None:
        self.rate, self.count = lambda_, int(N)

    def typical_value(self) -> int:
        return min(int((1 / self.rate).floor()), self.count // 2)

    def mass(self, k: int, effort: Effort) -> Value:
        return self._between(k, k + 1, effort)

    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        return self._between(k + 1, self.count, effort) if upper else self._between(0, k + 1, effort)

    def _between(self, start: int, stop: int, effort: Effort) -> arb:
        rate = self.rate
        return _decay(rate * start, effort) * _rise(rate * (stop - start)) / _rise(rate * self.count)


class DiscreteLaplace(DiscreteLaw):
    """The mass is tanh(a/2)·exp(−a|k|)."""

    def __init__(self, a: fmpq) -> None:
        self.a = a

    def typical_value(self) -> int:
        return 0

    def mass(self, k: int, effort: Effort) -> Value:
        return _decay(self.a * abs(k), effort) * arb(self.a / 2).tanh()

    def tail_at(self, k: int, upper: bool, effort: Effort) -> Value:
        is_outer, steps = upper == (k >= 0), k + 1 if k >= 0 else -k
        decay = _decay(self.a * steps, effort) if is_outer else arb(-self.a * steps).exp()
        outer = decay / (1 + arb(-self.a).exp())
        return outer if is_outer else 1 - outer
