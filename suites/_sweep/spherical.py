"""Seeded points and parameters over the stated range of the generalized χ²."""

import math
import random
from collections.abc import Callable, Mapping
from decimal import Decimal, localcontext
from typing import NamedTuple

from tailproof._cases import Case


class Shapes(NamedTuple):
    """A generator's parameters, and the decades of a typical |X|² and of the largest x to draw."""

    parameters: dict[str, Decimal]
    typical: float
    farthest: float = 30


def _between(rng: random.Random, low: float, high: float) -> Decimal:
    """Return a number of four digits between two powers of ten."""
    exponent = rng.uniform(low, high)
    return Decimal(f"{10 ** (exponent % 1):.3f}e{math.floor(exponent)}")


def _kotz(rng: random.Random, df: Decimal) -> Shapes:
    m = rng.choice([Decimal(1), 1 - df / 2 + _between(rng, -6, 4)])
    beta, gamma = _between(rng, -6, 6), _between(rng, -2, 1.5)
    typical = math.log10((m - 1 + df / 2) / gamma / beta) / float(gamma)
    return Shapes({"m": m, "beta": beta, "gamma": gamma}, typical, 30 if gamma < 3 else 5)


def _pearson7(rng: random.Random, df: Decimal) -> Shapes:
    m, nu = df / 2 + _between(rng, -6, 4), _between(rng, -6, 6)
    return Shapes({"m": m, "nu": nu}, math.log10(nu * df / (2 * m - df)))


_GENERATORS: Mapping[str, Callable[[random.Random, Decimal], Shapes]] = {
    "ncx2_kotz": _kotz,
    "ncx2_pearson7": _pearson7,
}
SPHERICAL = tuple(_GENERATORS)


def draw_spherical(rng: random.Random, family: str) -> Case:
    """Draw a cdf of one of the `SPHERICAL` families."""
    with localcontext(prec=60):  # enough for the sums to be exact
        whole = Decimal(rng.choice([1, rng.randint(1, 12), rng.randint(1, 12)]))
        df = rng.choice([whole, 1 + _between(rng, -12, 1), 1 + _between(rng, 0, 4)])
        nc = rng.choice([_between(rng, -12, 10), _between(rng, -1, 2)])
        shapes = _GENERATORS[family](rng, df)
        centre = max(shapes.typical, math.log10(nc))
        near, around = (_between(rng, centre - reach, centre + reach) for reach in (0.3, 2))
        beside_nc = nc * (1 + rng.choice([-1, 1]) * _between(rng, -40, -1))
        x = rng.choice([near, around, _between(rng, -30, shapes.farthest), nc, beside_nc])
    parameters = {"df": df, "nc": nc, **shapes.parameters}
    return Case(family, "cdf", str(x), {name: str(value) for name, value in parameters.items()})
