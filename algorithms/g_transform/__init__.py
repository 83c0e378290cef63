"""Upper tails by Gray and Wang's G_n^(m) transform, for a family or for a density of your own.

Examples:
    >>> import mpmath
    >>> from tailproof.algorithms import g_transform
    >>> tail = g_transform.sf(lambda x: mpmath.sech(x) / mpmath.pi, 5)
    >>> print(f"{tail.value:.9f}", tail.status)
    0.004289445 ok
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from numbers import Integral
from typing import Any, NamedTuple, TypeAlias

from tailproof._errors import InputError
from tailproof._exact import Exact, exact
from tailproof.algorithms import Algorithm, Outcome, Status
from tailproof.algorithms._framework.pickles import publish_classes
from tailproof.algorithms.g_transform._densities import ELL
from tailproof.algorithms.g_transform._entries import ALGORITHMS as ALGORITHMS
from tailproof.algorithms.g_transform._entries import MAX_N, TOLERANCE, order_option
from tailproof.algorithms.g_transform._routine import MOST_UNKNOWNS, Transform, TransformPlan, condition, tail
from tailproof.algorithms.g_transform._user_densities import Equation, user_tail

__all__ = ["Equation", "Tail", "condition_number", "logsf", "sf"]

Density: TypeAlias = str | Equation | Callable[[Any], Any]

_MOST_DIGITS = 300
_LARGEST_ELL = 100
_WORKING_DIGITS = 40  # behind a double that comes from a user's density


class Tail(NamedTuple):
    """The result of a transform. Each field is a scalar for one point, and an array for many."""

    value: Any
    n: Any  # the order that gave the value
    status: Any  # "ok", "iteration_limit", "singular", "undefined", "underflow" or "overflow"


def sf(
    density: Density,
    x: object,
    parameters: Mapping[str, object] | None = None,
    *,
    n: int | None = None,
    ell: Sequence[int] | None = None,
    tolerance: float | None = None,
    digits: int | None = None,
    support: Sequence[object] | None = None,
) -> Tail:
    """Approximate the integral of `density` from x to infinity. No digit is proven.

    `density` is a family's name with its `parameters`, an `Equation`, or an mpmath function. `ell` lists the
    exponents ℓ, and its length is m. Given `n` alone, the result is G_n. Otherwise the order rises, as far as
    `n` or 20, until the value settles to `tolerance`. With `digits`, one point is computed in mpmath.
    For a function on a finite interval, `support` gives both ends, and the integral stops at the upper one.
    """
    return _tail("sf", density, x, parameters, _plan(density, n, ell, tolerance), digits, support)


def logsf(
    density: Density,
    x: object,
    parameters: Mapping[str, object] | None = None,
    *,
    n: int | None = None,
    ell: Sequence[int] | None = None,
    tolerance: float | None = None,
    digits: int | None = None,
    support: Sequence[object] | None = None,
) -> Tail:
    """Approximate the logarithm of the upper tail as `sf` does the tail, without underflow."""
    return _tail("logsf", density, x, parameters, _plan(density, n, ell, tolerance), digits, support)


def condition_number(
    family: str, x: object, parameters: Mapping[str, object] | None = None, *, n: int, digits: int = 50
) -> float:
    """Return the factor by which G_n magnifies relative errors in the density's derivatives at one point.

    Times 2.2e-16, it estimates the relative error that holding those derivatives in doubles can cause.

    Args:
        family: The name of a family, as for `sf`.
        x: The point, which must be above `loc` and inside the support.
        parameters: The family's parameters by name.
        n: The order of the transform.
        digits: The working precision. A result near 10^(digits/2) or above needs more.

    Returns:
        The factor, or NaN where the transform has no value.
    """
    if not isinstance(family, str):
        raise InputError(f"the family must be one of {', '.join(ELL)}, not {family!r}")
    algorithm = _as_algorithm(family, "sf", parameters, _plan(family, n, None, None), condition)
    return float(algorithm.run_precise(family, "sf", x, parameters or {}, digits=digits).value)


def _as_algorithm(
    family: str, function: str, parameters: object, plan: TransformPlan, kernel: Callable[..., Outcome]
) -> Algorithm:
    if not isinstance(parameters, Mapping | None):
        raise InputError(f"parameters must map names to values, not {parameters!r}")
    return Algorithm("g_transform", "", "", {(family, function): Transform(family, lambda _: plan, kernel)})


def _plan(
    density: Density, n: int | None, ell: Sequence[int] | None, tolerance: float | None
) -> TransformPlan:
    usual = _usual_ell(density)
    exponents = usual if ell is None else _check_ell(ell)
    most = MOST_UNKNOWNS // len(exponents)
    order = min(int(MAX_N.default), most) if n is None else int(order_option("n", 1, most).checked(n))
    if tolerance is None:
        return TransformPlan(exponents, order, TOLERANCE.default if n is None else 0.0)
    return TransformPlan(exponents, order, TOLERANCE.checked(tolerance))


def _usual_ell(density: Density) -> tuple[int, ...]:
    if isinstance(density, Equation):
        return density.ell
    if callable(density):
        return (1,)  # the papers' advice where the equation is unknown is ℓ_k = k
    if isinstance(density, str) and density in ELL:
        return ELL[density]
    raise InputError(
        f"the density must be a function, an Equation or one of {', '.join(ELL)}, not {density!r}"
    )


def _check_ell(ell: Sequence[int]) -> tuple[int, ...]:
    values = tuple(ell) if hasattr(ell, "__len__") else ()
    whole = all(isinstance(value, Integral) and abs(value) <= _LARGEST_ELL for value in values)
    if not (whole and 1 <= len(values) <= MOST_UNKNOWNS):
        raise InputError(
            f"ell must list 1 to {MOST_UNKNOWNS} whole numbers within ±{_LARGEST_ELL}, not {ell!r}"
        )
    return tuple(map(int, values))


def _check_support(density: Density, support: Sequence[object]) -> tuple[Exact, Exact]:
    if not callable(density):
        raise InputError("only a function takes a support, not a family or an Equation")
    listed = isinstance(support, list | tuple) or getattr(support, "ndim", 0) == 1
    ends = [exact(end, "an end of the support") for end in support] if listed else []
    if not (len(ends) == 2 and -math.inf < ends[0] < ends[1] < math.inf):
        raise InputError(f"support must be two finite numbers, the lower one first, not {support!r}")
    return ends[0], ends[1]


def _tail(
    function: str,
    density: Density,
    x: object,
    parameters: Mapping[str, object] | None,
    plan: TransformPlan,
    digits: int | None,
    support: Sequence[object] | None,
) -> Tail:
    ends = None if support is None else _check_support(density, support)
    if digits is not None:
        digits = int(order_option("digits", 1, _MOST_DIGITS).checked(digits))
    if isinstance(density, str):
        algorithm = _as_algorithm(density, function, parameters, plan, tail)
        if digits is None:
            return _tail_from_arrays(*algorithm.run(density, function, x, parameters or {}))
        outcome = algorithm.run_precise(density, function, x, parameters or {}, digits=digits)
    elif parameters is not None:
        raise InputError("only a family takes parameters")
    elif digits is None:
        return _in_doubles(density, x, plan, function == "logsf", ends)
    else:
        outcome = user_tail(density, exact(x, "x"), plan, function == "logsf", digits, ends)
    return Tail(outcome.value, outcome.iterations, outcome.status.name.lower())


def _in_doubles(
    density: Equation | Callable[[Any], Any],
    x: object,
    plan: TransformPlan,
    logarithm: bool,
    support: tuple[Exact, Exact] | None,
) -> Tail:
    import numpy as np

    points = np.asarray(x, object)
    values, orders, statuses = (np.empty(points.shape, kind) for kind in (float, int, int))
    for index, point in np.ndenumerate(points):
        outcome = user_tail(density, exact(point, "x"), plan, logarithm, _WORKING_DIGITS, support)
        values[index], orders[index], statuses[index] = outcome
    lost = np.isinf(values) if logarithm else values < np.finfo(float).tiny
    statuses[lost & (statuses == Status.OK)] = Status.UNDERFLOW
    return _tail_from_arrays(values, orders, statuses)


def _tail_from_arrays(values: Any, orders: Any, statuses: Any) -> Tail:
    import numpy as np

    names = np.array([status.name.lower() for status in Status])[statuses]
    return Tail(values, orders, names) if values.ndim else Tail(float(values), int(orders), str(names))


publish_classes(__name__)
