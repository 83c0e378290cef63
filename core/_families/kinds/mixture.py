"""χ², F, beta and R², central or not: a gamma variable U whose shape is raised by a count, alone or over V.

A gamma variable grows with its shape, and a count with its mean. So U and U/(U + V) grow with nc, rho2 and
the shape of U, and U/(U + V) shrinks with the shape of V. Raising p of r2 moves shape from V to U. F is also
divided by dfn/dfd, and n of r2 raises both shapes, so those three have no trend.
"""

import math
from collections.abc import Mapping
from fractions import Fraction

from tailproof._families.drawing import DEGREES, FRACTION, NONCENTRALITY, SHAPE, Sizes
from tailproof._families.family import HALF_LINE, UNIT_INTERVAL, Continuous
from tailproof._families.parameter import (
    NON_NEGATIVE,
    POSITIVE,
    Parameter,
    Range,
    Tied,
    above,
    falls,
    no_trend,
    rises,
)
from tailproof._families.placing import Depth, Place, gamma_offset


def _log_numerator(shape: float, mean: float, depth: float, upper: bool, excess: float = 0) -> float:
    """Place log U as for a gamma law with its moments. The count has the variance mean + excess."""
    like_shape = (shape + mean) ** 2 / (shape + 2 * mean + excess)
    return math.log(shape + mean) + gamma_offset(like_shape, depth, upper)


def _log_ratio(shape: float, mean: float, size: float, at: Depth, excess: float = 0) -> float:
    """Place log U/V, where V has the shape `size`."""
    log_u = _log_numerator(shape, mean, at.depth * at.share, at.upper, excess)
    return log_u - (math.log(size) + gamma_offset(size, at.depth * (1 - at.share), not at.upper))


def _place_gamma(given: Mapping[str, float], at: Depth) -> Place:
    return Place(_log_numerator(given["a"], 0.0, at.depth, at.upper))


def _place_chi2(given: Mapping[str, float], at: Depth) -> Place:
    return Place(_log_numerator(given["df"] / 2, given.get("nc", 0.0) / 2, at.depth, at.upper) + math.log(2))


def _place_f(given: Mapping[str, float], at: Depth) -> Place:
    shape, size = given["dfn"] / 2, given["dfd"] / 2
    return Place(_log_ratio(shape, given.get("nc", 0.0) / 2, size, at) + math.log(size / shape))


def _place_beta(given: Mapping[str, float], at: Depth) -> Place:
    return Place(_log_ratio(given["a"], given.get("nc", 0.0) / 2, given["b"], at))


def _place_r2(given: Mapping[str, float], at: Depth) -> Place:
    n, p, rho2 = given["n"], given["p"], given["rho2"]
    mean = (n - 1) / 2 * rho2 / (1 - rho2)
    return Place(_log_ratio((p - 1) / 2, mean, (n - p) / 2, at, excess=2 * mean**2 / (n - 1)))


_DF, _NC = Parameter("df", POSITIVE, falls, DEGREES), Parameter("nc", NON_NEGATIVE, falls, NONCENTRALITY)
_A, _B = Parameter("a", POSITIVE, falls, SHAPE), Parameter("b", POSITIVE, rises, SHAPE)
_DFN, _DFD = (Parameter(name, POSITIVE, no_trend, DEGREES, limit=math.inf) for name in ("dfn", "dfd"))
_R2 = (
    Parameter("n", above(1), no_trend, Sizes(lambda sampler: sampler["p"] + math.ceil(sampler.degrees()))),
    Parameter(
        "p",
        Range("above 1 and below n", 1, Tied("n")),
        falls,
        Sizes(lambda sampler: 2 + int(19 * sampler.rng.random())),
    ),
    Parameter("rho2", Range("at least 0 and below 1", 0, 1, includes_low=True), falls, FRACTION),
)

DECLARED = (
    Continuous(
        "ncx2",
        "noncentral chi-square",
        (_DF._replace(limit=Fraction(0)), _NC),
        HALF_LINE,
        place=_place_chi2,
        solvable=("nc", "df"),
        drawn_solves=("nc",),
    ),
    Continuous(
        "ncf",
        "noncentral F",
        (_DFN, _DFD, _NC),
        HALF_LINE,
        place=_place_f,
        solvable=("nc", "dfn", "dfd"),
        drawn_solves=("nc",),
    ),
    Continuous(
        "ncbeta",
        "noncentral beta",
        (_A, _B, _NC),
        UNIT_INTERVAL,
        place=_place_beta,
        solvable=("nc", "a", "b"),
    ),
    Continuous(
        "r2", "squared multiple correlation", _R2, UNIT_INTERVAL, place=_place_r2, solvable=("rho2", "n", "p")
    ),
    Continuous("chi2", "chi-square", (_DF,), HALF_LINE, place=_place_chi2, solvable=("df",)),
    Continuous("gamma", "gamma", (_A,), HALF_LINE, place=_place_gamma, solvable=("a",)),
    Continuous("beta", "beta", (_A, _B), UNIT_INTERVAL, place=_place_beta, solvable=("a", "b")),
    Continuous("f", "F", (_DFN, _DFD), HALF_LINE, place=_place_f, solvable=("dfn", "dfd")),
)
