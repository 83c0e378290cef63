"""A user's own density, expanded in mpmath into the Taylor series that the transform takes."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from tailproof._errors import InputError
from tailproof._exact import Exact, brief, exact
from tailproof.algorithms import Outcome, Status
from tailproof.algorithms.g_transform._derivatives import taylor_series
from tailproof.algorithms.g_transform._finite_support import exact_odds
from tailproof.algorithms.g_transform._routine import TransformPlan
from tailproof.algorithms.g_transform._system import tail_outcome, transform_series

_HIGHEST_ORDER, _HIGHEST_DEGREE = 10, 50
# Loose enough for coefficients that were rounded to doubles, and for a run at few digits.
_MISFIT = 1e-6


class Equation:
    """A density f with its equation p₀(x) f + p₁(x) f′ + … + p_m(x) f^(m) = 0.

    `polynomials[k]` lists the coefficients of p_k from the constant up, and `density` is f as an mpmath
    function. `ell` holds the exponents ℓ that the equation implies.
    """

    def __init__(self, polynomials: Sequence[Sequence[object]], density: Callable[[Any], Any]) -> None:
        if not callable(density):
            raise InputError(f"the density must be a function, not {type(density).__name__}")
        self.density, self._rows = density, _check_polynomials(polynomials)
        degrees = [
            max((d for d, value in enumerate(row) if value), default=-_HIGHEST_DEGREE) for row in self._rows
        ]
        # Integrating p_j f^(j) / p₀ by parts leaves a term in f^(k−1) for each k ≤ j, one degree apart.
        self.ell = tuple(
            min(k, max(degrees[j] - degrees[0] - (j - k) for j in range(k, len(degrees))))
            for k in range(1, len(degrees))
        )


def _check_polynomials(polynomials: Sequence[Sequence[object]]) -> list[list[Exact]]:
    try:
        if any(isinstance(row, str) for row in polynomials):
            raise TypeError
        rows = [[exact(value, "a coefficient") for value in row] for row in polynomials]
    except TypeError:
        raise InputError("an equation is a list of polynomials, each a list of coefficients") from None
    if not 2 <= len(rows) <= _HIGHEST_ORDER + 1 or not any(rows[-1]):
        raise InputError(
            f"an equation needs 2 to {_HIGHEST_ORDER + 1} polynomials, the last of them not zero"
        )
    width = max(map(len, rows))
    if width > _HIGHEST_DEGREE + 1 or any(isinstance(value, float) for row in rows for value in row):
        raise InputError(f"a polynomial has finite coefficients, and a degree of at most {_HIGHEST_DEGREE}")
    return [row + [0.0] * (width - len(row)) for row in rows]


class _Expansion(NamedTuple):
    height: Any  # f(x)
    series: Sequence[Any]  # of f(x + step · x · s) / f(x)
    step: Any


def user_tail(
    density: Equation | Callable[[Any], Any],
    x: Exact,
    plan: TransformPlan,
    logarithm: bool,
    digits: int,
    support: tuple[Exact, Exact] | None,
) -> Outcome:
    from tailproof.algorithms._framework.precise import precise

    if support and callable(density):
        density, x = _density_of_odds(density, x, *support), exact_odds(x, *support)
    if isinstance(x, float) or x <= 0:
        raise InputError(f"x must be positive and finite, not {brief(x)}")
    ar, count = precise(digits), len(plan.ell) * (plan.n + 1)
    try:
        if isinstance(density, Equation):
            height, series, step = _expand_by_equation(ar, density, x, count, digits)
        else:
            height, series, step = _expand_by_differences(ar, density, x, count, digits)
        ratio = transform_series(ar, series, step, *plan)
    except ZeroDivisionError:  # x is a singular point of the equation, or a pole of the density
        return Outcome(ar.nan, 0, Status.UNDEFINED)
    return tail_outcome(ar, ratio, ar.log(height * step * ar.number(x)), logarithm)


def _density_of_odds(
    density: Callable[[Any], Any], x: Exact, lower: Exact, upper: Exact
) -> Callable[[Any], Any]:
    """Return the density of the odds, for use near those of x."""
    import mpmath

    if not lower < x < upper:
        raise InputError(f"x must lie strictly between {brief(lower)} and {brief(upper)}, not {brief(x)}")
    # The density loses this many bits when it takes the distance of its argument from an end.
    lost = math.ceil(max(-lower, upper) / min(x - lower, upper - x)).bit_length()

    def transformed(v: Any) -> Any:
        with mpmath.extraprec(lost):
            start, width = (mpmath.fdiv(*value.as_integer_ratio()) for value in (lower, upper - lower))
            return _check_height(density(start + width * v / (1 + v)), x) * width / (1 + v) ** 2

    return transformed


def _check_height(height: Any, x: Exact) -> Any:
    if not (hasattr(height, "_mpf_") and 0 < height < math.inf):
        raise InputError(f"the density must give a positive mpmath number at x = {brief(x)}, not {height!r}")
    return height


def _expand_by_equation(ar: Any, equation: Equation, x: Exact, count: int, digits: int) -> _Expansion:
    """Derivatives below the equation's order start the recurrence, and the next one checks the equation."""
    rows = [[ar.number(value) for value in row] for row in equation._rows]
    order = len(rows) - 1
    height, start, _ = _expand_by_differences(ar, equation.density, x, order + 1, digits)
    series, step = taylor_series(ar, rows, order, ar.number(x), start, count)
    found = start[order] * step**order
    if abs(series[order] - found) > max(_MISFIT, 1000 * ar.eps) * (1 + abs(found)):
        raise InputError(f"the density does not satisfy the equation at x = {brief(x)}")
    return _Expansion(height, series, step)


def _expand_by_differences(
    ar: Any, density: Callable[[Any], Any], x: Exact, count: int, digits: int
) -> _Expansion:
    """Expand by mpmath's finite differences. The density sees the global context at their precision."""
    import mpmath

    with mpmath.workdps(digits):
        point = mpmath.mpf(ar.number(x))
        height = _check_height(density(point), x)
        # A difference is a share 2^−prec of x wide, so a density that is steep on that scale needs more bits.
        slope = mpmath.diff(lambda s: mpmath.log(density(point * (1 + s))), 0)
        unit = mpmath.ldexp(1, -mpmath.mag(1 + abs(slope)))
        series = mpmath.taylor(lambda s: density(point * (1 + unit * s)), 0, count - 1, chop=False)
        return _Expansion(
            ar.tiny + height,
            [ar.tiny + term / series[0] / unit**power for power, term in enumerate(series)],
            ar.number(1.0),
        )
