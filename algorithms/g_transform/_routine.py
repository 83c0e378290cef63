"""The G-transform of a family, as a `Routine`.

One kernel serves every family, both functions and every m, n and ℓ, so that numba compiles it once.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from tailproof._errors import InputError
from tailproof._exact import Exact
from tailproof._families import FAMILIES
from tailproof.algorithms import Kernel, Results
from tailproof.algorithms._framework.arithmetic import Arithmetic, Outcome, Real, Status
from tailproof.algorithms._framework.routines import Doubles, Options
from tailproof.algorithms.g_transform._densities import ELL, INVGAUSS, NCT, density_of
from tailproof.algorithms.g_transform._derivatives import taylor_series
from tailproof.algorithms.g_transform._finite_support import F_FAMILIES, double_odds, exact_odds
from tailproof.algorithms.g_transform._system import tail_outcome, transform_series

FUNCTIONS = ("sf", "logsf")
MOST_UNKNOWNS = 80  # m · n


def tail(
    ar: Arithmetic,
    x: Real,
    first: Real,
    second: Real,
    third: Real,
    family: int,
    logarithm: bool,
    ell: Sequence[int],
    n: int,
    tolerance: float,
) -> Outcome:
    if x == ar.inf:
        return Outcome(-ar.inf if logarithm else 0.0, 0, Status.OK)
    if x == -ar.inf or (x <= 0 and family > NCT):
        return Outcome(0.0 if logarithm else 1.0, 0, Status.OK)
    if not x > 0:  # the model is a series in 1/x, which cannot reach across 0
        return Outcome(ar.nan, 0, Status.UNDEFINED)
    size = 1 + abs(first) + abs(second) + third
    if family != INVGAUSS and ar.eps * size * ar.log(size) > 0.01:  # the density's ln Γ would leave no digits
        return Outcome(ar.nan, 0, Status.OVERFLOW)
    v, log_mass, equation, order, slope, offset = density_of(ar, family, x, first, second, third)
    if log_mass != log_mass:
        return Outcome(ar.nan, 0, Status.ITERATION_LIMIT)
    series, step = taylor_series(ar, equation, order, v, (1.0, slope), len(ell) * (n + 1))
    if not abs(series[len(series) - 1]) < ar.inf:
        return Outcome(ar.nan, 0, Status.OVERFLOW)
    ratio = transform_series(ar, series, step / (1 + offset / v), ell, n, tolerance)
    return tail_outcome(ar, ratio, log_mass + ar.log(step), logarithm)


def condition(
    ar: Arithmetic,
    x: Real,
    first: Real,
    second: Real,
    third: Real,
    family: int,
    _logarithm: bool,
    ell: Sequence[int],
    n: int,
    _tolerance: float,
) -> Outcome:
    """Sum the relative changes of G_n for a unit relative change of each derivative, in mpmath."""
    if not 0 < x < ar.inf:
        raise InputError("the condition number needs a finite x above loc and inside the support")
    v, _, equation, order, slope, offset = density_of(ar, family, x, first, second, third)
    series, step = taylor_series(ar, equation, order, v, (1.0, slope), len(ell) * (n + 1))
    nudge = ar.sqrt(ar.eps)

    def transform_with_nudge_at(place: int) -> Real:
        changed = [term * (1 + nudge * (index == place)) for index, term in enumerate(series)]
        return transform_series(ar, changed, step / (1 + offset / v), ell, n, 0.0).value

    value = transform_with_nudge_at(-1)
    changes = (abs(transform_with_nudge_at(place) / value - 1) for place in range(1, len(series)))
    return Outcome(sum(changes) / nudge, n, Status.OK)


class TransformPlan(NamedTuple):
    """Which transform to take. With a tolerance above 0, n is the highest order to try."""

    ell: Sequence[int]
    n: int
    tolerance: float = 0.0


class Transform(NamedTuple):
    family: str
    plan: Callable[[Options], TransformPlan]
    kernel: Callable[..., Outcome] = tail

    def prepare(
        self, function: str, x: Doubles, parameters: Mapping[str, Doubles], options: Options
    ) -> Callable[[], Results]:
        import numpy as np

        if not parameters:  # the padding must not pass for the family's own
            FAMILIES[self.family].bind({})
        settings = self._settings(function, options)
        settings["ell"] = np.array(settings["ell"], np.int64)
        if self.family in F_FAMILIES:
            parameters = dict(parameters)
            x = double_odds(x, parameters.pop("loc", 0.0), parameters.pop("scale", 1.0))
        return Kernel(self.kernel).prepare(
            function, x, _pad_parameters(parameters, np.zeros(len(x))), settings
        )

    def run_precise(
        self, function: str, x: Exact, parameters: Mapping[str, Exact], options: Options, digits: int
    ) -> Outcome:
        settings = self._settings(function, options)
        if self.family in F_FAMILIES:
            parameters = dict(parameters)
            loc, scale = parameters.pop("loc", Fraction(0)), parameters.pop("scale", Fraction(1))
            x = exact_odds(x, loc, loc + scale)
        return Kernel(self.kernel).run_precise(
            function, x, _pad_parameters(parameters, 0.0), settings, digits
        )

    def _settings(self, function: str, options: Options) -> dict[str, Any]:
        family = list(ELL).index(self.family)
        return {"family": family, "logarithm": function == "logsf", **self.plan(options)._asdict()}


def _pad_parameters(parameters: Mapping[str, Any], filler: Any) -> dict[str, Any]:
    shapes = len(parameters.keys() - {"loc", "scale"})
    return {**parameters, **{f"unused {place}": filler for place in range(shapes, 3)}}
