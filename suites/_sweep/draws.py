"""Seeded questions over the reference's whole stated range."""

import math
import random
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from functools import partial
from typing import Any, NamedTuple

from flint import fmpq

from tailproof._cases import Case
from tailproof._families import FAMILIES, Family
from tailproof._families.drawing import Sizes, log_uniform
from tailproof._families.irrational import Irrational
from tailproof._families.placing import Depth
from tailproof._functions import QUANTILES, TAILS, is_logarithmic
from tailproof.suites._cases.parameters import draw_across_ranges
from tailproof.suites._cases.placing import NotPlaced, place, point_at
from tailproof.suites._cases.regimes import keep_drawing

_DEEPEST = 100_000 * math.log(10)  # −log of the least tail in the range
_DIGITS = (1, 1, 3, 3, 10, 10, 30, 30, 60)
_DEPTHS = ((1e-3, 3), (3, 700), (700, _DEEPEST))  # about −log of a tail: central, moderate and vast
_BRACKETS = (None,) * 5 + ((0.5, 3.0), (1e-6, 1e4), (1.0, 2.0), (0.25, 1.0))


class Draw(NamedTuple):
    """A case to prove by two routes or, given an `unknown`, a point to get back from its own tail.

    The unknown is "x" or a parameter. The ends of a `bracket` are multiples of the unknown's value.
    """

    case: Case
    digits: int = 30
    unknown: str | None = None
    bracket: tuple[float, float] | None = None


class _Kind(NamedTuple):
    share: int  # of the draws, in percent
    draw: Callable[[random.Random, Family], Draw]
    takes: Callable[[Family], object]


def draw(seed: int, index: int, kind: str | None = None, families: Sequence[str] = ()) -> Draw:
    """Return draw number `index` of a sweep, whatever the other draws are, of one of the `KINDS` or any.

    A family with more parameters, up to three, is drawn more often. By default all families take part.
    """
    kinds = kinds_for(families or list(FAMILIES))
    shares = [KINDS[name].share for name in kinds]
    kind = kind or random.Random(f"{seed}/{index}/kind").choices(list(kinds), shares)[0]
    rng = random.Random(f"{seed}/{index}")
    weights = {family: min(max(len(family.parameters), 1), 3) for family in kinds[kind]}
    unit = math.gcd(*weights.values())
    family = rng.choice([family for family, weight in weights.items() for _ in range(weight // unit)])
    try:
        return KINDS[kind].draw(rng, family)
    except NotPlaced as refusal:  # the quantile is examined instead, so that its refusal is counted
        return Draw(refusal.case)


def kinds_for(families: Sequence[str]) -> dict[str, list[Family]]:
    """Return the kinds of draw that these families have, each with those that have it."""
    declared = [FAMILIES[name] for name in families]
    return {name: found for name, kind in KINDS.items() if (found := list(filter(kind.takes, declared)))}


def _draw_value(rng: random.Random, family: Family) -> Draw:
    function = rng.choice(TAILS * 5 + family.densities * 3 + QUANTILES)
    parameters = _parameters(rng, family)
    if function not in QUANTILES:
        return Draw(Case(family.name, function, _point(rng, family, parameters), parameters))
    depth = _depth(rng)
    x = -depth if is_logarithmic(function) else number_text(_exponential(-depth))
    return Draw(Case(family.name, function, x, parameters))


def _draw_generalized(rng: random.Random, family: Family) -> Draw:
    """Draw some medians too, since a cdf can be flat at 1/2 and no round trip would land there."""
    case = _draw_tail(rng, family)
    if rng.random() < 0.1:
        case = case._replace(
            function=rng.choice(("ppf", "isf")), x=rng.choice(("0.5", "0.5", "0.05", "1e-8"))
        )
        return Draw(case, rng.choice(_DIGITS[:-1]))
    return Draw(case._replace(function=rng.choice(("cdf", "sf", family.densities[0]))), rng.choice(_DIGITS))


def _draw_quantile_trip(rng: random.Random, family: Family) -> Draw:
    return Draw(_draw_tail(rng, family)._replace(function=rng.choice(TAILS)), rng.choice(_DIGITS), "x")


def _draw_solve_trip(rng: random.Random, family: Family) -> Draw:
    case = _draw_tail(rng, family)._replace(function=rng.choice(("cdf", "sf")))
    return Draw(case, rng.choice(_DIGITS), rng.choice(family.solvable), rng.choice(_BRACKETS))


def _draw_tail(rng: random.Random, family: Family) -> Case:
    """Draw a cdf. One in ten is moved towards 0, where some tails hardly depend on a parameter."""
    if family.sweep_draw:
        return Case(family.name, "cdf", *family.sweep_draw(rng))
    parameters = _parameters(rng, family)
    x = f"1e-{rng.randint(1, 60)}" if rng.random() < 0.1 else _point(rng, family, parameters)
    return Case(family.name, "cdf", x, parameters)


# The values of a family that brings its own `sweep_draw`, as the generalized χ² does, are a kind apart.
KINDS: Mapping[str, _Kind] = {
    "values": _Kind(75, _draw_value, lambda family: not family.sweep_draw),
    "generalized": _Kind(8, _draw_generalized, lambda family: family.sweep_draw),
    "quantiles": _Kind(6, _draw_quantile_trip, lambda family: True),
    "solves": _Kind(11, _draw_solve_trip, lambda family: family.solvable),
}


def _size(rng: random.Random, sizes: Sizes) -> float:
    """Draw a size: mostly anywhere in the range, and sometimes at its ends, everyday, or a whole number."""
    kind = rng.random()
    if kind < 0.1:
        return rng.choice((sizes.least, sizes.most))
    if kind >= 0.35:
        return log_uniform(rng, sizes.least, sizes.most)
    everyday = float(round(log_uniform(rng, 1, 1000))) if kind < 0.2 else log_uniform(rng, 0.1, 1000)
    return max(sizes.least, min(everyday, sizes.most))


def _parameters(rng: random.Random, family: Family) -> Mapping[str, Any]:
    def attempt() -> Case | None:
        given = draw_across_ranges(rng, family, partial(_size, rng))
        return Case(family.name, "cdf", 0.0, given) if family.allows(given) else None

    return next(keep_drawing(attempt, family.name)).parameters


def _depth(rng: random.Random) -> float:
    return log_uniform(rng, *rng.choice(_DEPTHS))


def _point(rng: random.Random, family: Family, given: Mapping[str, Any]) -> str:
    """Draw a point in a tail, and write it in full however near an end of the support it is."""
    at = place(family, given, Depth(_depth(rng), rng.random() < 0.5, rng.random()))
    support = family.support_at(given)
    # Beside an end that is no binary fraction, x has many digits, and they have to fit in an input.
    if any(isinstance(end, Irrational) or _is_ratio(end) for end in support):
        at = at._replace(logarithm=max(-_DEEPEST / 4, min(at.logarithm, _DEEPEST / 4)))
    x = point_at(support, at, _exponential)
    return number_text(Fraction(round(x)) if family.is_discrete else x)


def _is_ratio(end: Fraction | float) -> bool:
    return not isinstance(end, float) and end.denominator.bit_count() > 1


def _exponential(logarithm: float) -> Fraction:
    """Return exp(logarithm) to 53 bits, held to 1e±100000."""
    exponent, fraction = divmod(max(-_DEEPEST, min(logarithm, _DEEPEST)) / math.log(2), 1)
    mantissa, shift = int(2 ** (52 + fraction)), int(exponent) - 52
    return Fraction(mantissa << max(shift, 0), 1 << max(-shift, 0))


def number_text(value: Fraction) -> str:
    """Write a number exactly, in hexadecimal if it is a binary fraction."""
    if not value or value.denominator.bit_count() > 1:
        return str(fmpq(value.numerator, value.denominator))  # Python refuses to write very long integers
    zeros = (value.numerator & -value.numerator).bit_length() - 1
    return f"{value.numerator >> zeros:#x}p{zeros + 1 - value.denominator.bit_length()}"
