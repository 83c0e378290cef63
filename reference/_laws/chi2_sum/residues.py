"""Exact values at x = 0, for central terms of both signs whose shapes are whole numbers.

M(s) is then rational, so the density and the upper tail are minus the sums of the residues of M(s) and M(s)/s
at the positive poles. At a pole p put s = p(1 − t). Then its own factor is t^−a, 1/s is 1/(p(1 − t)), and the
factor of another pole q is (1 − p/q)^−b (1 − rt)^−b, with r = p/(p − q).
"""

from collections.abc import Sequence

from flint import fmpq

from tailproof.reference._context import check_time

MOST_SHAPE = 32  # of all terms together; the rationals grow long beyond it


def sum_residues(terms: Sequence[tuple[fmpq, fmpq, fmpq]], density: bool) -> fmpq:
    """Return the density or the upper tail at 0, for terms (p, a, 0)."""
    total = fmpq(0)
    for p, a, _ in (term for term in terms if term[0] > 0):
        series = [fmpq(1)] + [fmpq(0)] * (int(a) - 1)
        for q in (q for q, b, _ in terms if q != p for _ in range(int(b))):
            check_time()
            for k in range(1, len(series)):
                series[k] += series[k - 1] * p / (p - q)
            series = [coefficient / (1 - p / q) for coefficient in series]
        total += p * series[-1] if density else sum(series)
    return total
