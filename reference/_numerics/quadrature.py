"""Gauss–Legendre quadrature with a proven error, panel by panel along a path.

Let f be analytic, with |f| ≤ M, on the disc of radius 2h around the middle of a panel of half-length h.
That disc holds the Bernstein ellipse with ρ = 2 + √3, so the n-point rule (n ≥ 2) errs by at most
h · (64/15) M ρ^(2−2n) / (ρ² − 1) < 5hM ρ^(−2n) (Trefethen, Approximation Theory and Approximation
Practice, Theorem 19.3).

Each integrand supplies M from a Taylor bound on its exponent. Plain ball arithmetic, which is what
`acb.integral` has, overestimates M beyond use once terms of size 1e10 cancel in that exponent.
"""

import math
from functools import lru_cache
from typing import Generic, Protocol

from flint import arb, ctx

from tailproof.reference._context import check_time
from tailproof.reference._numerics.balls import LOG2, PLUS_MINUS_ONE, ZERO
from tailproof.reference._numerics.counts import Number
from tailproof.reference._numerics.effort import PrecisionLost

_GAIN_PER_NODE = 2.6339  # a little below 2 log ρ
_COSTLY_RULE = 100  # pairs of nodes, from which computing a rule takes longer than applying it


class Integrand(Protocol[Number]):
    def value(self, at: Number) -> Number: ...

    def log_sizes(self, centre: Number, radius: arb) -> tuple[arb, arb]:
        """Return log |f(centre)|, and a bound of log |f| on the disc, finite only if f is analytic there."""


@lru_cache(maxsize=128)
def _gauss_legendre(pairs: int, precision: int) -> tuple[tuple[arb, arb], ...]:
    """Return the positive nodes of the rule with 2·pairs points, and their weights."""
    rule = []
    with ctx.workprec(precision):
        for index in range(pairs):
            check_time()
            rule.append(arb.legendre_p_root(2 * pairs, index, weight=True))
    return tuple(rule)


def panel(
    integrand: Integrand[Number], centre: Number, half: Number, pairs: int, log_bound: arb
) -> tuple[Number, arb]:
    """Return the rule with 2·pairs nodes on centre ± half, and its error bound, given log M."""
    total, size = half * 0, abs(half) * log_bound.exp()
    if pairs == 0:
        return total, 2 * size
    for node, weight in _gauss_legendre(pairs, 64 * (ctx.prec // 64 + 1)):
        check_time()
        offset = half * node
        total += (integrand.value(centre + offset) + integrand.value(centre - offset)) * weight
    return total * half, 5 * size * (arb(-_GAIN_PER_NODE) * (2 * pairs)).exp()


class Quadrature(Generic[Number]):
    """This is a running integral, accurate to `bits` relative to its largest panel."""

    def __init__(self, integrand: Integrand[Number], start: Number, width: arb, bits: int) -> None:
        """`width` is a guess at the length over which the integrand changes near `start`."""
        self.integrand: Integrand[Number] = integrand
        self.total: Number = start * 0
        self.error = ZERO
        self.half_length = width.mid()
        self._rules: set[int] = set()
        self._nats = (bits + 6) * LOG2
        self._log_scale = (abs(integrand.value(start)) * width).log().mid()

    def advance(self, start: Number, direction: Number, end: Number | None = None) -> Number:
        """Add one panel from `start`, as long as the integrand allows, and return where it stops.

        That is `end` itself, if given and within reach.
        """
        if not self._log_scale.is_finite():  # the first value had no correct bit
            raise PrecisionLost
        half_length = self.half_length * 3
        for _ in range(ctx.prec):
            check_time()
            if end is not None and not abs(end - start) > 2 * half_length * abs(direction):
                stop, half_length = end, (abs(end - start) / (2 * abs(direction))).mid()
            else:
                stop = start + direction * (2 * half_length)
            centre, half = (start + stop) / 2, (stop - start) / 2
            log_size, log_bound = self.integrand.log_sizes(centre, (2 * abs(half)).upper())
            log_length = abs(half).log()
            if self._acceptable(log_size + log_length, log_bound + log_length):
                break
            half_length = (half_length * 0.625).mid()
        else:
            raise PrecisionLost
        self.half_length = half_length
        if log_size + log_length > self._log_scale:
            self._log_scale = (log_size + log_length).mid()
        value, error = panel(self.integrand, centre, half, self._pairs(log_bound + log_length), log_bound)
        self.total += value
        self.error += error
        return stop

    def absorb(self, bound: arb) -> bool:
        """Count a part of the path as error, if the bound of its integral is small enough for that."""
        if not (bound.is_finite() and bound.upper() <= (self._log_scale - self._nats).exp()):
            return False
        self.error += bound
        return True

    def enclose(self, part: arb) -> arb:
        """Add the errors to the real or the imaginary part of the total."""
        return part + self.error * PLUS_MINUS_ONE

    def _acceptable(self, log_size: arb, log_bound: arb) -> bool:
        """Let M exceed the scale moderately; but where the integrand is far below notice, spend no nodes."""
        allowance = self._nats / 3 + 8
        if not log_bound.is_finite():
            return False
        if log_size < self._log_scale - self._nats - allowance:
            return log_bound < self._log_scale - self._nats
        return log_bound < self._log_scale + allowance or log_bound < log_size + allowance

    def _pairs(self, log_bound: arb) -> int:
        excess = float((log_bound - self._log_scale + self._nats).upper())
        if excess <= 0:
            return 0
        pairs = math.ceil(min(excess, 4 * self._nats + 100) / (2 * _GAIN_PER_NODE))
        if pairs >= _COSTLY_RULE and (known := [rule for rule in self._rules if pairs <= rule < 2 * pairs]):
            return min(known)
        grain = 1 << max(pairs.bit_length() - 4, 0)  # few distinct rules, since each has to be computed
        pairs = -(-pairs // grain) * grain
        self._rules.add(pairs)
        return pairs
