"""Discrete quantiles: the least whole number at which a rising function is not negative.

The proof is its sign there and at the number before. Secants choose the probes while they make progress.
"""

import math
from collections.abc import Callable
from fractions import Fraction

from flint import arb, fmpq

from tailproof._errors import NotCertified
from tailproof._families.family import Support
from tailproof.reference._discrete import DiscreteLaw, PowerTail
from tailproof.reference._functions import tail
from tailproof.reference._inverse.residuals import TailComparison
from tailproof.reference._numerics.balls import PLUS_MINUS_ONE, exact_ball, logarithm

_EXACT_BITS = 128  # a number of this length is found exactly, however few digits are asked for
_LONGEST = 2**20  # bits


def enclose_whole_quantile(law: DiscreteLaw, comparison: TailComparison, loc: fmpq) -> arb:
    """Enclose the least whole number at which the cdf reaches its target, which a tie does."""
    effort, ends = comparison.effort, law.support
    if power := law.power_tail:
        far = int((2 + 2 * power.slack / power.exponent).ceil()) << max(effort.bits, _EXACT_BITS)
        if comparison.decide(law, Fraction(far)) < 0:
            return _extrapolate(law, power, far, comparison) + loc
        ends = ends[0], far
    first, last = bracket_least(
        lambda k: comparison.decide(law, Fraction(k)), ends, law.typical_value(), effort.bits
    )
    effort.work_at()
    return exact_ball(loc + last) if first == last else arb(loc + first).union(arb(loc + last))


def _extrapolate(law: DiscreteLaw, power: PowerTail, far: int, comparison: TailComparison) -> arb:
    """Enclose a quantile that is known to exceed `far`, from the sf there.

    With a the exponent, Σ j^(−a−1) over j > k lies between (k + 1)^−a/a and k^−a/a. So from `far` on,
    log sf(k) + a·log k varies by at most (2·slack + a)/far. The target lies between the sf at the quantile
    and at the number before, and between those two a·log k changes by less than a/far.
    """
    log_sf, value = logarithm(tail(law, Fraction(far), True, comparison.effort)), comparison.value
    if comparison.logarithmic:
        target = arb(value) if comparison.upper else (-arb(value).expm1()).log()
    else:
        target = logarithm(value if comparison.upper else 1 - value)
    variation = PLUS_MINUS_ONE * (2 * (power.slack + power.exponent) / far)
    return ((log_sf - target + variation) / power.exponent).exp() * far


def bracket_least(excess: Callable[[int], arb], ends: Support, start: int, bits: int) -> tuple[int, int]:
    """Return the number twice or, if it is longer than `bits`, bounds of it that agree in so many.

    `excess` returns a ball that is 0 or has a proven sign. It is taken to be negative below the `ends`, and
    not negative at the upper one.
    """
    below, above = (None if isinstance(end, float) else int(end) for end in (ends[0] - 1, ends[1]))
    probes: list[tuple[int, fmpq]] = []
    k = start
    while below is None or above is None or above - below > max(1, abs(above) >> max(bits + 2, _EXACT_BITS)):
        k = k if below is None else max(k, below + 1)
        k = k if above is None else min(k, above - 1)
        if k.bit_length() > _LONGEST:
            raise NotCertified("not certified: the quantile is too large for the search")
        found = excess(k)
        below, above = (k, above) if found < 0 else (below, k)
        probes.append((k, found.mid().fmpq()))
        k = _next_probe(probes, below, above)
    return below + 1, above


def _next_probe(probes: list[tuple[int, fmpq]], below: int | None, above: int | None) -> int:
    (start, at_start), (last, at_last) = probes[0], probes[-1]
    side = 1 if at_start < 0 else -1
    if len(probes) == 1:
        return start + side * (1 + math.isqrt(abs(start)))
    # Distances from the start grow, and brackets shrink, on a logarithmic scale where that is faster.
    if below is None or above is None:
        distance = abs(last - start)
        safe = start + side * distance * max(1024, distance >> 32)
        below, above = sorted((last, safe))
    else:
        near, far = sorted(abs(end - start) + 1 for end in (below, above))
        safe = start + side * math.isqrt(near * far) if far > 4 * near else (below + above) // 2
    before, at_before = probes[-2]
    if at_last == at_before or (len(probes) > 2 and 2 * abs(at_last) > min(abs(at) for _, at in probes[:-1])):
        return safe
    secant = last + int((at_last * (before - last) / (at_last - at_before)).floor())
    return secant if below <= secant <= above else safe
