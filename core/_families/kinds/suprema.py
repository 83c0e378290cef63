"""Laws of a largest difference: the studentized range, and the Kolmogorov–Smirnov statistics."""

import math
from collections.abc import Mapping
from fractions import Fraction

from tailproof._families.drawing import COUNT, DEGREES, Sizes
from tailproof._families.family import HALF_LINE, UNIT_INTERVAL, Continuous
from tailproof._families.parameter import POSITIVE_OR_INFINITE, Parameter, falls, no_trend, whole_from
from tailproof._families.placing import Depth, Place, gamma_offset


def _place_range(given: Mapping[str, float], at: Depth) -> Place:
    """Share the depth between the range and its denominator."""
    k, df = given["k"], given["df"]
    depth = at.depth * (1 if df == math.inf else at.share)
    if at.upper:
        log_range = math.log(4 * (depth + 1.4 * math.log(k / 2)) + 0.5) / 2
    else:  # the cdf is about (1 − exp(−w²/6))^((k − 1)/2)
        fall = 2 * (depth + 0.7) / (k - 1)
        log_range = (math.log(6) + (-fall if fall > 30 else math.log(-math.log(-math.expm1(-fall))))) / 2
    return Place(log_range - gamma_offset(df / 2, at.depth - depth, not at.upper) / 2)


def _place_near_one(n: float, depth: float) -> Place:
    """The sf is about exp(−2nx²) in the body, and (1 − x)ⁿ next to 1."""
    return Place(math.log(depth / (2 * n)) / 2 + depth / n)


def _place_one_sided(given: Mapping[str, float], at: Depth) -> Place:
    n = given["n"]
    if at.upper:
        return _place_near_one(n, at.depth)
    return Place(min(-at.depth, -(at.depth + math.log(2 * n)) / 2))  # the cdf is about x + 2nx²


def _place_two_sided(given: Mapping[str, float], at: Depth) -> Place:
    n = given["n"]
    if at.upper:
        return _place_near_one(n, at.depth + 0.7)
    return Place(_place_limit(given, at).logarithm - math.log(n) / 2 - at.depth / n)


def _place_limit(given: Mapping[str, float], at: Depth) -> Place:
    return Place(math.log((at.depth + 0.7) / 2 if at.upper else math.pi**2 / 8 / (at.depth + 1)) / 2)


_GROUPS = Sizes(lambda sampler: 1 + math.ceil(math.sqrt(sampler.degrees())), 0.1, 100)

DECLARED = (
    Continuous(
        "studentized_range",
        "studentized range",
        (
            Parameter("k", whole_from(2), falls, _GROUPS),  # one more variable can only widen the range
            Parameter("df", POSITIVE_OR_INFINITE, no_trend, DEGREES.within(1e-3, 1e10)),
        ),
        HALF_LINE,
        place=_place_range,
        cost=300,
    ),
    Continuous(
        "ksone",
        "one-sided Kolmogorov–Smirnov",
        (Parameter("n", whole_from(1), no_trend, COUNT.within(0.1, 20_000)),),
        UNIT_INTERVAL,
        place=_place_one_sided,
        cost=10,
    ),
    Continuous(
        "kstwo",
        "two-sided Kolmogorov–Smirnov",
        (Parameter("n", whole_from(1), no_trend, COUNT.within(0.1, 1000)),),
        lambda n: (Fraction(1, 2) / n, 1),
        place=_place_two_sided,
        cost=10,
    ),
    Continuous("kstwobign", "Kolmogorov", (), HALF_LINE, place=_place_limit),
)
