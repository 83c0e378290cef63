"""Find the least whole number at which a rising function is not negative.

The proof is its sign there and at the number before. Secants choose the probes while they make progress.
"""

import math
from collections.abc import Callable

from flint import arb, fmpq

from tailproof._errors import NotCertified
from tailproof._families.family import Support

_EXACT_BITS = 128  # a number of this length is found exactly, however few digits are asked for
_LONGEST = 2**20  # bits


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
