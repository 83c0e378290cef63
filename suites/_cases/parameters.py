"""Drawing a family's parameters as doubles, from its declaration. The caller rejects what is not allowed."""

import math
import random
from collections.abc import Callable
from functools import partial
from typing import Any

from tailproof._families import Family, Parameter
from tailproof._families.drawing import LONGEST_LIST, Regime, Sampler, Sizes
from tailproof._families.parameter import Tied

_SHARE_AT_A_LIMIT = 0.1


def draw_in_regime(rng: random.Random, family: Family, regime: Regime) -> dict[str, Any]:
    """Draw each parameter as its `sizes` say, to seven digits."""
    sampler = Sampler(rng, regime, {parameter.name: parameter.sizes for parameter in family.parameters})
    length = _list_length(rng, family)

    def draw_one(parameter: Parameter) -> float:
        value = sampler.afresh(parameter.name) if parameter.is_list else sampler[parameter.name]
        return float(round(value)) if parameter.range.whole else rounded(value, 7)

    return {p.name: _draw_value(rng, p, length, partial(draw_one, p)) for p in family.parameters}


def draw_across_ranges(rng: random.Random, family: Family, size: Callable[[Sizes], float]) -> dict[str, Any]:
    """Draw each parameter at a `size` from the ends of its range. They take turns at going first."""
    drawn: dict[str, Any] = {}
    length = _list_length(rng, family)

    def draw_one(parameter: Parameter) -> float:
        (low, high), step = map(float, family.range_of(parameter.name, drawn)), float(size(parameter.sizes))
        if math.isfinite(high - low):
            value = low + (high - low) * (step / (1 + step))
        else:
            value = (
                low + step
                if low > -math.inf
                else high - step
                if high < math.inf
                else rng.choice((-step, step))
            )
        return float(round(value)) if parameter.range.whole else value

    for parameter in rng.sample(family.parameters, len(family.parameters)):
        drawn[parameter.name] = _draw_value(rng, parameter, length, partial(draw_one, parameter))
    return {name: drawn[name] for name in family.parameter_names}


def are_allowed(family: Family, drawn: dict[str, Any]) -> bool:
    """Check drawn doubles. Most lie strictly between two fixed ends, and need no exact arithmetic."""
    is_plain = family.has_convex_ranges and not family.list_names
    for parameter in family.parameters if is_plain else ():
        name, low, high = parameter.name, parameter.range.low, parameter.range.high
        is_plain &= not (isinstance(low, Tied) or isinstance(high, Tied)) and low < drawn[name] < high
    return is_plain or family.allows(drawn)


def rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")


def _list_length(rng: random.Random, family: Family) -> int:
    """Draw one length for all the lists of a case."""
    return 1 + int(LONGEST_LIST * rng.random()) if family.list_names else 0


def _draw_value(rng: random.Random, parameter: Parameter, length: int, draw_one: Callable[[], float]) -> Any:
    if parameter.is_list:
        return tuple(draw_one() for _ in range(length))
    for limit in (
        (-math.inf, math.inf) if parameter.range.includes_low or parameter.range.includes_high else ()
    ):
        if parameter.range.holds(limit, {}) and rng.random() < _SHARE_AT_A_LIMIT:
            return limit
    return draw_one()
