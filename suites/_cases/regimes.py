"""Seeded cases in three regimes: `everyday`, `tails` and `large`.

A stream depends on its regime, family, function and seed alone. It uses only `random()`, whose sequence
Python keeps fixed, and is rounded far above the last bit, so that it is the same on every platform.
"""

import math
import random
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from tailproof._cases import Case
from tailproof._errors import NotCertified
from tailproof._families import FAMILIES
from tailproof._families.drawing import Regime, log_uniform
from tailproof._families.placing import Depth
from tailproof._functions import QUANTILES, is_logarithmic, solve_for, unknown_of
from tailproof.suites._cases.parameters import are_allowed, draw_in_regime, rounded
from tailproof.suites._cases.placing import is_inside, place_as_double

_MOST_MISSES = 10_000  # in a row

REGIMES = {
    "everyday": Regime(
        "moderate parameters, in the body of the law", (1, 300), (0.1, 100), (0.2, 10), (0.01, 7)
    ),
    "tails": Regime("far into either tail", (0.5, 1000), (0.01, 2000), (0.1, 40), (3, 600)),
    "large": Regime(
        "large noncentrality or degrees of freedom", (10, 1e6), (1e3, 1e6), (30, 1000), (0.01, 60)
    ),
}


def draw_counts(family: str, count: int, evenly: bool) -> dict[str, int]:
    """Return the draws of each function, if a tail gets `count`. A true quantile costs some eight tails."""
    density, log_density = FAMILIES[family].densities
    shares = {
        "cdf": 1,
        "sf": 1,
        density: 0.5,
        **dict.fromkeys(("logcdf", "logsf", log_density, "ppf", "isf"), 0.25),
        **dict.fromkeys(map(solve_for, FAMILIES[family].drawn_solves), 0.125),
    }
    return {function: count if evenly else max(1, int(count * share)) for function, share in shares.items()}


def draws(regime: str, family: str, function: str, seed: int) -> Iterator[Case]:
    """Return an endless stream of cases, in which every number is a double."""
    return draws_from(REGIMES[regime], regime, family, function, seed)


def draws_from(ranges: Regime, name: str, family: str, function: str, seed: int = 0) -> Iterator[Case]:
    rng = random.Random(f"{name}/{family}/{function}/{seed}")
    return keep_drawing(lambda: draw(rng, ranges, family, function), family)


def keep_drawing(attempt: Callable[[], Case | None], family: str) -> Iterator[Case]:
    """Yield the cases that come of repeated attempts, and fail rather than hang if none does."""
    misses = 0
    while misses < _MOST_MISSES:
        misses += 1
        if case := attempt():
            misses = 0
            yield case
    raise TypeError(f"the declaration of {family} is wrong: its draws give no valid case")


def draw(rng: random.Random, ranges: Regime, family: str, function: str) -> Case | None:
    """Draw a case, or return None if the parameters are not allowed or no double lies at the point."""
    parameters = draw_in_regime(rng, FAMILIES[family], ranges)
    if not are_allowed(FAMILIES[family], parameters):
        return None
    return make_case(
        family, function, draw_point(rng, ranges.depth, family, function, parameters), parameters
    )


def draw_point(
    rng: random.Random, depths: tuple[float, float], family: str, function: str, given: Mapping[str, Any]
) -> float:
    """Draw the x of a function, which is NaN if the reference is needed to place it and refuses."""
    at = Depth(log_uniform(rng, *depths), rng.random() < 0.5, rng.random())
    if function in QUANTILES:
        return rounded(-at.depth if is_logarithmic(function) else math.exp(-at.depth), 9)
    try:
        return place_as_double(FAMILIES[family], given, at)
    except NotCertified:
        return math.nan


def make_case(family: str, function: str, x: float, parameters: dict[str, Any]) -> Case | None:
    """Return the case if x is in the support. A solve aims at the cdf there, so it has a solution."""
    if not (function in QUANTILES or is_inside(FAMILIES[family], parameters, x)):
        return None
    if not unknown_of(function):
        return Case(family, function, x, parameters)
    from tailproof import reference

    try:
        cdf = float(reference.evaluate(family, "cdf", x, parameters, digits=17))
    except NotCertified:
        return None
    known = {name: value for name, value in parameters.items() if name != unknown_of(function)}
    return Case(family, function, x, {**known, "cdf": cdf}) if 1e-300 < cdf < 0.999 else None
