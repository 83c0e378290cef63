"""The derivatives of a density, from any linear differential equation with polynomial coefficients.

They are kept as the Taylor coefficients of y(s) = f(v + step · v · s) / f(v). Being ratios to the density,
they cannot underflow with it, and the step keeps them from overflowing. The papers' recursions for each
family, such as (24) of Gray and Wang and (10) of Wang and Gray, are this one written out.
"""

from collections.abc import MutableSequence, Sequence
from typing import TypeAlias

from tailproof.algorithms._framework.arithmetic import Arithmetic, Real, portable

# Σ p_k(v) f^(k)(v) = 0, where equation[k][d] is the coefficient of v^d in p_k. The rows are of one length.
Polynomials: TypeAlias = Sequence[Sequence[Real]]


@portable
def rising(start: int, count: int, value: Real) -> Real:
    """Return value · (start + 1) ⋯ (start + count), as `count` derivatives make of a Taylor coefficient."""
    for factor in range(start + 1, start + count + 1):
        value = value * factor
    return value


@portable
def taylor_series(
    ar: Arithmetic, equation: Polynomials, order: int, v: Real, start: Sequence[Real], count: int
) -> tuple[MutableSequence[Real], Real]:
    """Return at least `count` coefficients of y, and the step.

    `start[k]` is v^k f^(k)(v) / (k! f(v)), for each k below the order.
    """
    width = len(equation[0])
    local = _shift_equation(ar, equation, order, v)
    lead, rate = local[order * width], 0.0
    for k in range(order):
        rate = max(rate, abs(local[k * width] / lead) ** (1 / (order - k)))
    step = 1 / (1 + rate + 0 * lead)  # the last term makes it an mpf where the rate is still the literal 0
    for k in range(order + 1):
        for power in range(width):
            local[k * width + power] *= step ** (order - k + power) / lead

    series = ar.zeros(count + order)
    for k in range(order):
        series[k] = start[k] * step**k
    # The coefficient of s^r in the equation holds one unknown, which is still 0 while the rest is summed.
    for r in range(count):
        total = series[r + order]
        for k in range(order + 1):
            for power in range(min(r + 1, width)):
                total += local[k * width + power] * rising(r - power, k, series[r - power + k])
        series[r + order] = -total / rising(r, order, local[order * width])
    return series, step


@portable
def _shift_equation(ar: Arithmetic, equation: Polynomials, order: int, v: Real) -> MutableSequence[Real]:
    """Return the equation of f(v + v s), row after row, with its largest power of v divided out."""
    width = len(equation[0])
    sign, base = (-1, 1 / v) if v > 1 else (1, v)
    least = order + width
    for k in range(order + 1):
        for degree in range(width):
            if equation[k][degree] != 0:
                least = min(least, sign * (degree - k))
    local = ar.zeros((order + 1) * width)
    for k in range(order + 1):
        for degree in range(width):
            if equation[k][degree] != 0:
                term = equation[k][degree] * base ** (sign * (degree - k) - least)
                for power in range(degree + 1):
                    local[k * width + power] += term
                    term = term * (degree - power) / (power + 1)
    return local
