"""The generalized χ²: |X + mu|² for a spherical X. It grows with nc by Anderson's inequality, provided that
the generator of X falls."""

import math
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal, localcontext
from fractions import Fraction
from functools import partial
from typing import TYPE_CHECKING

from tailproof._families.drawing import Sizes
from tailproof._families.family import HALF_LINE, Continuous
from tailproof._families.parameter import (
    NON_NEGATIVE,
    POSITIVE,
    Parameter,
    Range,
    Tied,
    Trend,
    falls,
    no_trend,
)
from tailproof._families.placing import Depth, Place, Placing, gamma_offset

if TYPE_CHECKING:
    from random import Random

# A generator's parameters, and the decades of a typical |X|² and of the largest x to draw.
_Generator = tuple[dict[str, Decimal], float, float]


def _place_kotz(given: Mapping[str, float], at: Depth) -> Place:
    """|X|² is a power of a gamma variable."""
    shape = (given["m"] - 1 + given["df"] / 2) / given["gamma"]
    log_gamma = math.log(shape / given["beta"]) + gamma_offset(shape, at.depth * at.upper, True)
    return _place_from_square(log_gamma / given["gamma"], given, at)


def _place_pearson7(given: Mapping[str, float], at: Depth) -> Place:
    """|X|² is a ratio of two gamma variables."""
    half = given["df"] / 2
    size = given["m"] - half
    log_square = math.log(given["nu"] * half / size) - gamma_offset(size, at.depth * at.upper, False)
    return _place_from_square(log_square, given, at)


def _place_from_square(log_square: float, given: Mapping[str, float], at: Depth) -> Place:
    log_sum = log_square if log_square > 700 else math.log(given["nc"] + math.exp(max(log_square, -700)))
    return Place(log_sum + gamma_offset(given["df"] / 2, 0 if at.upper else at.depth, False))


def _between(rng: "Random", low: float, high: float) -> Decimal:
    """Draw a number of four digits between two powers of ten."""
    exponent = rng.uniform(low, high)
    return Decimal(f"{10 ** (exponent % 1):.3f}e{math.floor(exponent)}")


def _draw_kotz(rng: "Random", df: Decimal) -> _Generator:
    m = rng.choice([Decimal(1), 1 - df / 2 + _between(rng, -6, 4)])
    beta, gamma = _between(rng, -6, 6), _between(rng, -2, 1.5)
    typical = math.log10((m - 1 + df / 2) / gamma / beta) / float(gamma)
    return {"m": m, "beta": beta, "gamma": gamma}, typical, 30 if gamma < 3 else 5


def _draw_pearson7(rng: "Random", df: Decimal) -> _Generator:
    m, nu = df / 2 + _between(rng, -6, 4), _between(rng, -6, 6)
    return {"m": m, "nu": nu}, math.log10(nu * df / (2 * m - df)), 30


def _draw_for_sweep(
    draw_generator: Callable[["Random", Decimal], _Generator], rng: "Random"
) -> tuple[str, dict[str, str]]:
    """Draw from the whole stated range, often with x at nc or beside it, where the law may be singular."""
    with localcontext(prec=60):  # enough for the sums to be exact
        whole = Decimal(rng.choice([1, rng.randint(1, 12), rng.randint(1, 12)]))
        df = rng.choice([whole, 1 + _between(rng, -12, 1), 1 + _between(rng, 0, 4)])
        nc = rng.choice([_between(rng, -12, 10), _between(rng, -1, 2)])
        shapes, typical, farthest = draw_generator(rng, df)
        centre = max(typical, math.log10(nc))
        near, around = (_between(rng, centre - reach, centre + reach) for reach in (0.3, 2))
        beside_nc = nc * (1 + rng.choice([-1, 1]) * _between(rng, -40, -1))
        x = rng.choice([near, around, _between(rng, -30, farthest), nc, beside_nc])
    return str(x), {name: str(value) for name, value in {"df": df, "nc": nc, **shapes}.items()}


def _declare(
    name: str,
    generator: str,
    nc_trend: Trend,
    shapes: Sequence[Parameter],
    place: Placing,
    draw_generator: Callable[["Random", Decimal], _Generator],
) -> Continuous:
    dimensions = Sizes(lambda sampler: 1 + math.ceil(math.sqrt(sampler.degrees())))
    df = Parameter("df", Range("at least 1", 1, includes_low=True), no_trend, dimensions)
    nc = Parameter("nc", NON_NEGATIVE, nc_trend, Sizes(lambda sampler: math.sqrt(sampler.noncentrality())))
    return Continuous(
        name,
        f"generalized chi-square, {generator} generator",
        (df, nc, *shapes),
        HALF_LINE,
        place=place,
        solvable=("nc",),
        in_case_sets=False,  # a set is meant to take seconds
        cost=16,
        main_parameter="nc",
        sweep_draw=partial(_draw_for_sweep, draw_generator),
    )


_NEAR_ONE = Sizes(lambda sampler: sampler.between(0.5, 2))
_KOTZ = (
    Parameter("m", Range("above 1 - df/2", Tied("df", Fraction(-1, 2), 1)), no_trend, _NEAR_ONE),
    Parameter("beta", POSITIVE, no_trend, _NEAR_ONE),
    Parameter("gamma", POSITIVE, no_trend, _NEAR_ONE),
)
_ABOVE_HALF_DF = Sizes(lambda sampler: sampler["df"] / 2 + sampler.between(0.5, 2) * sampler.between(0.5, 2))
_PEARSON7 = (
    Parameter("m", Range("above df/2", Tied("df", Fraction(1, 2))), no_trend, _ABOVE_HALF_DF),
    Parameter("nu", POSITIVE, no_trend, _NEAR_ONE),
)

DECLARED = (
    _declare(
        "ncx2_kotz", "Kotz", lambda given, _: -1 if given["m"] <= 1 else 0, _KOTZ, _place_kotz, _draw_kotz
    ),
    _declare("ncx2_pearson7", "Pearson VII", falls, _PEARSON7, _place_pearson7, _draw_pearson7),
)
