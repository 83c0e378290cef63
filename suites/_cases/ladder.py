"""The ladder: cases at fixed depths in both tails of every family, at a few ordinary parameters."""

import random
from collections.abc import Iterator, Mapping
from decimal import Decimal
from itertools import islice
from typing import Any

from tailproof._cases import Case
from tailproof._errors import NotCertified
from tailproof._families import FAMILIES, Family
from tailproof._families.drawing import Regime
from tailproof._floats import FloatFormat
from tailproof._functions import QUANTILES, TAILS, is_logarithmic, quantile_named, tail_named
from tailproof.suites._cases.parameters import are_allowed, draw_in_regime
from tailproof.suites._cases.placing import is_inside
from tailproof.suites._cases.regimes import keep_drawing

LADDER = "ladder"
RUNGS = (1, 3, 6, 9, 12, 16, 30, 100, 200, 300)  # each is a tail of 10^−rung
# A rung lies a little below its power of ten, where no step of a discrete law ties with it.
_BELOW = "0.987"
_ORDINARY = Regime("ordinary parameters", df=(3, 20), nc=(0.5, 10), t_nc=(0.3, 3), depth=(1, 1))
_LARGEST_COUNT = 1e7  # code that sums the masses up to x would fill the memory beyond it


def ladder_cases(name: str, seed: int) -> Iterator[Case]:
    """Yield the quantile, and the tail and the density with their logarithms, at each rung."""
    family = FAMILIES[name]
    choices, rungs = _plan(family)
    for given in islice(_parameters(family, seed), choices):
        for upper in (False, True):
            yield from _descend(family, given, upper, rungs)


def most_ladder_cases(name: str, function: str) -> int:
    """Return how many cases a function gets if every rung exists."""
    family = FAMILIES[name]
    choices, rungs = _plan(family)
    sides = sum(function in (*_at_point(family, up), quantile_named(up)) for up in (False, True))
    return choices * len(rungs) * sides


def rung_of(case: Case, truth: str, fails: bool, format: FloatFormat) -> int | None:
    """Return the deepest rung that a tail or a quantile has reached, or None if it shows nothing of a rung.

    It goes by the true tail, which rounding x moves. A right answer that underflows shows nothing.
    """
    if is_logarithmic(case.function) or case.function not in (*TAILS, *QUANTILES):
        return None
    if not (tail := Decimal(str(case.x) if case.function in QUANTILES else truth or "0")):
        return None
    if not fails and not format.nearest(float(tail) / 10**format.least_digits):
        return None
    reached = [rung for rung in RUNGS if tail <= Decimal(f"1e-{rung}")]
    return reached[-1] if reached else RUNGS[0] if fails else None


def _plan(family: Family) -> tuple[int, tuple[int, ...]]:
    """Return the number of choices of parameters, and the rungs. A dear family gets fewer of both."""
    if family.cost > 100:
        return 1, RUNGS[:7:2]
    return 3 if family.cost < 10 and family.parameters else 1, RUNGS


def _parameters(family: Family, seed: int) -> Iterator[Mapping[str, Any]]:
    rng = random.Random(f"{LADDER}/{family.name}/{seed}")

    def attempt() -> Case | None:
        given = draw_in_regime(rng, family, _ORDINARY)
        is_ordinary = are_allowed(family, given) and float("inf") not in given.values()
        return Case(family.name, "cdf", 0.0, given) if is_ordinary else None

    return (case.parameters for case in keep_drawing(attempt, family.name))


def _at_point(family: Family, upper: bool) -> tuple[str, ...]:
    return tail_named(upper), tail_named(upper, logarithmic=True), *family.densities


def _descend(family: Family, given: Mapping[str, Any], upper: bool, rungs: tuple[int, ...]) -> Iterator[Case]:
    from tailproof import reference

    last = None
    for rung in rungs:
        quantile = Case(family.name, quantile_named(upper), float(f"{_BELOW}e-{rung}"), given)
        try:
            x = float(reference.evaluate(*quantile, digits=17).ball.mid())
        except NotCertified:
            return
        if family.is_discrete:
            if abs(x) > _LARGEST_COUNT:
                return
            # Take the first point whose tail is below the rung, or else the last whose tail is not 0.
            low, high = family.support_at(given)
            x = float(min(x, high - 1) if upper else max(x - 1, low))
        yield quantile
        if x != last and is_inside(family, given, x):
            yield from (Case(family.name, function, x, given) for function in _at_point(family, upper))
        last = x
