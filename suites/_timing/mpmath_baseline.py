"""Tails as library maintainers compute them today: `mp.quad` of the density, split at the mean.

This is the yardstick for the reference's speed. Constants are formed once, outside the integrand.
"""

from collections.abc import Callable
from typing import Any

from mpmath import mp

DIGITS = 35


def _tail(density: Callable[[Any], Any], x: Any, mean: Any, upper: bool) -> Any:
    start, end = (x, mp.inf) if upper else (0, x)
    return mp.quad(density, [start, mean, end] if start < mean < end else [start, end])


def nct(upper: bool, x: Any, df: Any, nc: Any) -> Any:
    """The defining integral over S, whose square has mean 1."""
    sign, half = -1 if upper else 1, df / 2

    def integrand(s: Any) -> Any:
        return mp.ncdf(sign * (x * s - nc)) * s ** (df - 1) * mp.exp(-half * s * s)

    return 2 * half**half / mp.gamma(half) * _tail(integrand, 0, 1, upper=True)


def ncx2(upper: bool, x: Any, df: Any, nc: Any) -> Any:
    order = df / 2 - 1

    def density(t: Any) -> Any:
        return mp.exp(-(t + nc) / 2) * (t / nc) ** (order / 2) * mp.besseli(order, mp.sqrt(nc * t))

    return _tail(density, x, df + nc, upper) / 2


def ncf(upper: bool, x: Any, dfn: Any, dfd: Any, nc: Any) -> Any:
    a, b, rate = dfn / 2, dfd / 2, dfn / dfd

    def density(t: Any) -> Any:
        odds = rate * t
        return t ** (a - 1) * (1 + odds) ** (-a - b) * mp.hyp1f1(a + b, a, nc / 2 * odds / (1 + odds))

    mean = (dfn + nc) / dfn * (dfd / (dfd - 2) if dfd > 2 else 1)
    return mp.exp(-nc / 2) * rate**a / mp.beta(a, b) * _tail(density, x, mean, upper)


TAILS: dict[str, Callable[..., Any]] = {"nct": nct, "ncx2": ncx2, "ncf": ncf}
