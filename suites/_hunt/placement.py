"""`loc` and `scale` in a hunt: whether a target takes them, and the cases that they make hard."""

import math
import random
import sys
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from functools import cache
from itertools import islice

from tailproof._cases import Case
from tailproof._families import FAMILIES
from tailproof._families.drawing import Regime, log_uniform
from tailproof._functions import QUANTILES, is_logarithmic
from tailproof.suites._cases.placing import on_unit_interval, room_around
from tailproof.suites._cases.regimes import draw_point
from tailproof.suites._hunt.proposals import (
    ORDINARY,
    PLACEMENT,
    case_at,
    inputs_as_doubles,
    samples,
    standard_point,
)
from tailproof.suites._targets.runner import Runner

# The registry standardizes x on behalf of its other entries, so a fault there would not be theirs.
_REGISTERED_WITH_PLACEMENT = ("fast", "scipy")
_BODY = Regime("body", (3, 30), (0.5, 5), (0.5, 2), (0.8, 2))
_TRIALS, _ENOUGH = 7, 4  # the majority decides

Inputs = dict[str, float]


def accepted_placement(runner: Runner, family: str, function: str) -> tuple[str, ...]:
    """Return those of `loc` and `scale` that the target accepts and that change its value.

    The change need not be the right one. But it must be far beyond that between two equal calls, so that a
    random function that ignores its keywords does not pass.
    """
    if runner.description.is_algorithm and runner.target.name not in _REGISTERED_WITH_PLACEMENT:
        return ()
    trials = list(islice(samples(random.Random(0), _BODY, family, function), _TRIALS))

    def value_at(case: Case) -> float:
        (answer,) = runner.answer([case])
        return float(answer.value)

    @cache
    def plain_values(trial: int) -> tuple[float, float]:
        return value_at(trials[trial]), value_at(trials[trial])

    def responds(trial: int, name: str) -> bool:
        case = trials[trial]
        amount = 1.25 if name == "scale" else 1.0 if FAMILIES[family].is_discrete else float(case.x) / 8
        if not math.isfinite(placed := value_at(case._replace(parameters={**case.parameters, name: amount}))):
            return False
        plain, again = plain_values(trial)
        return abs(placed - plain) > 1e-4 * abs(plain) + 30 * abs(again - plain)

    def is_accepted(name: str) -> bool:
        outcomes: list[bool] = []
        for trial in range(_TRIALS):
            outcomes.append(responds(trial, name))
            if outcomes.count(outcomes[-1]) == _ENOUGH:
                break
        return outcomes[-1]

    return tuple(name for name in PLACEMENT if name in FAMILIES[family].accepted and is_accepted(name))


def place(rng: random.Random, case: Case, names: Sequence[str]) -> Case | None:
    """Return a case with the same shapes, and with some of the given `names`, which are `loc` and `scale`."""
    kinds: list[Callable[[random.Random, Case], Inputs]] = [_ordinary]
    kinds += [_cancelling] * ("loc" in names) + [_vast_scale, _vast_scale] * ("scale" in names)
    kinds += [_vast_difference] * (len(names) == 2) + [_at_upper_end] * on_unit_interval(case.family)
    return _with_placement(case, rng.choice(kinds)(rng, case), names)


def centre_on_zero(rng: random.Random, case: Case, names: Sequence[str]) -> Case | None:
    """Return a case in which `loc` cancels the standardized point. The narrower the law, the more it does."""
    return _with_placement(case, _cancelling(rng, case), names)


def _with_placement(case: Case, drawn: Inputs, names: Sequence[str]) -> Case | None:
    given = {name: drawn[name] for name in names if drawn.get(name, PLACEMENT[name]) != PLACEMENT[name]}
    x = drawn["x"] if "x" in drawn else _placed_x(case, Fraction(case.x), given)
    return case_at(case, {**inputs_as_doubles(case), "x": x, **given}) if given else None


def without(case: Case, *names: str) -> Case | None:
    """Return the case at the same standardized point without these names, if doubles can express it."""
    inputs = inputs_as_doubles(case)
    kept = {name: value for name, value in inputs.items() if name not in names}
    if case.function in QUANTILES:
        return case_at(case, kept)
    point = standard_point(inputs)
    kept["x"] = _placed_x(case, point, kept)
    if not math.isfinite(kept["x"]):
        return None
    room = room_around(point, FAMILIES[case.family].support_at(case.parameters))
    return case_at(case, kept) if abs(standard_point(kept) - point) <= room / 1000 else None


def _placed_x(case: Case, point: Fraction, given: Mapping[str, float]) -> float:
    if case.function in QUANTILES:
        return float(case.x)
    try:
        return float(Fraction(given.get("loc", 0)) + Fraction(given.get("scale", 1)) * point)
    except OverflowError:
        return math.inf


def _sign(rng: random.Random) -> int:
    return rng.choice((-1, 1))


def _modest_scale(rng: random.Random) -> float:
    return rng.choice((1.0, log_uniform(rng, 1e-3, 1e3)))


def _typical_point(rng: random.Random, case: Case) -> float:
    if case.function not in QUANTILES:
        return float(case.x)
    return draw_point(rng, ORDINARY.depth, case.family, "cdf", case.parameters)


def _ordinary(rng: random.Random, case: Case) -> Inputs:
    return {"loc": rng.choice((0, -1, 1)) * log_uniform(rng, 1e-3, 1e6), "scale": _modest_scale(rng)}


def _cancelling(rng: random.Random, case: Case) -> Inputs:
    """Move the law onto 0, where doubles are much finer than they are at the standardized point."""
    scale, offset = _modest_scale(rng), _sign(rng) * log_uniform(rng, 1e-12, 1e-4)
    return {"loc": -scale * _typical_point(rng, case) * (1 + offset), "scale": scale}


def _vast_scale(rng: random.Random, case: Case) -> Inputs:
    """Make the standardized point underflow or overflow, or the density, while x remains a double."""
    direction = _sign(rng)
    decades = rng.uniform(10, 300)
    scale = 10 ** (direction * decades)
    if rng.random() < 0.25:
        return {"scale": scale}
    if case.function in QUANTILES:
        depth = log_uniform(rng, 3, 700)
        return {"scale": scale, "x": -depth if is_logarithmic(case.function) else math.exp(-depth)}
    size = 10 ** (-direction * rng.uniform(305 - decades, 305))
    return {"scale": scale, "x": math.copysign(size, float(case.x))}


def _vast_difference(rng: random.Random, case: Case) -> Inputs:
    """Make x − loc overflow."""
    point, largest = _typical_point(rng, case), sys.float_info.max
    scale = largest * min(rng.uniform(1, 1.5) / max(abs(point), 1), 1)
    return {"loc": -math.copysign(largest * rng.uniform(0.5, 1), point), "scale": scale}


def _at_upper_end(rng: random.Random, case: Case) -> Inputs:
    """Come closer to the upper end of the support than a standardized double can."""
    scale = _modest_scale(rng)
    if case.function in QUANTILES:
        return {"loc": -scale, "scale": scale}
    gap, loc = scale * 10 ** -log_uniform(rng, 10, 300), float(rng.randint(-9, 9))
    whole = float(rng.randint(2, 200))
    return rng.choice(
        (
            {"x": -gap, "loc": -scale, "scale": scale},
            {"x": scale, "loc": gap, "scale": scale},
            {"x": loc + whole, "loc": loc, "scale": whole},
        )
    )
