"""Seeded questions over the reference's whole stated range."""

import math
import random
from collections.abc import Callable, Mapping
from typing import NamedTuple

from tailproof._cases import Case
from tailproof._families import FAMILIES
from tailproof._functions import DENSITIES, QUANTILES, TAILS
from tailproof.suites._cases.placing import log_uniform, on_unit_interval, place
from tailproof.suites._sweep.spherical import SPHERICAL, draw_spherical

_DEEPEST = 100_000 * math.log(10)  # −log of the least tail in the range
_NONCENTRAL = ("nct", "ncx2", "ncf", "ncbeta", "r2")
_CENTRAL = ("t", "chi2", "gamma", "beta", "f")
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


def draw(seed: int, index: int, kind: str | None = None) -> Draw:
    """Return draw number `index` of a sweep, whatever the other draws are, of one of the `KINDS` or any."""
    shares = [share for share, _ in KINDS.values()]
    kind = kind or random.Random(f"{seed}/{index}/kind").choices(list(KINDS), shares)[0]
    return KINDS[kind][1](random.Random(f"{seed}/{index}"))


def _draw_value(rng: random.Random) -> Draw:
    family = rng.choice(_NONCENTRAL * 3 + _CENTRAL)
    function = rng.choice(TAILS * 5 + DENSITIES * 3 + QUANTILES)
    parameters = _parameters(rng, family)
    depth = log_uniform(rng, *rng.choice(_DEPTHS))
    if function in QUANTILES:
        x: str | float = -depth if function.startswith("ilog") else _exponential(-depth)
    else:
        x = _point(rng, family, parameters, depth)
    return Draw(Case(family, function, x, parameters))


def _draw_generalized(rng: random.Random) -> Draw:
    """Draw some medians too, since a cdf can be flat at 1/2 and no round trip would land there."""
    case = draw_spherical(rng, rng.choice(SPHERICAL))
    if rng.random() < 0.1:
        case = case._replace(
            function=rng.choice(("ppf", "isf")), x=rng.choice(("0.5", "0.5", "0.05", "1e-8"))
        )
        return Draw(case, rng.choice(_DIGITS[:-1]))
    return Draw(case._replace(function=rng.choice(("cdf", "sf", "pdf"))), rng.choice(_DIGITS))


def _draw_quantile_trip(rng: random.Random) -> Draw:
    case = _draw_tail(rng, rng.choice(_NONCENTRAL * 2 + _CENTRAL + SPHERICAL * 4))
    return Draw(case._replace(function=rng.choice(TAILS)), rng.choice(_DIGITS), "x")


def _draw_solve_trip(rng: random.Random) -> Draw:
    case = _draw_tail(rng, rng.choice(_NONCENTRAL * 3 + _CENTRAL + SPHERICAL * 2))
    unknown = rng.choice(FAMILIES[case.family].solvable)
    case = case._replace(function=rng.choice(("cdf", "sf")))
    return Draw(case, rng.choice(_DIGITS), unknown, rng.choice(_BRACKETS))


def _draw_tail(rng: random.Random, family: str) -> Case:
    """One in ten is moved towards 0, where the tails of some families hardly depend on a parameter."""
    if family in SPHERICAL:
        return draw_spherical(rng, family)
    parameters = _parameters(rng, family)
    x = _point(rng, family, parameters, log_uniform(rng, *rng.choice(_DEPTHS)))
    return Case(family, "cdf", f"1e-{rng.randint(1, 60)}" if rng.random() < 0.1 else x, parameters)


# Each kind's share of the draws in percent, and how it is drawn.
KINDS: Mapping[str, tuple[int, Callable[[random.Random], Draw]]] = {
    "values": (75, _draw_value),
    "generalized": (8, _draw_generalized),
    "quantiles": (6, _draw_quantile_trip),
    "solves": (11, _draw_solve_trip),
}


def _size(rng: random.Random, most: float = 1e10) -> float:
    """Mostly anywhere in the range; sometimes at its ends, everyday, or a whole number."""
    kind = rng.random()
    if kind < 0.1:
        return rng.choice((1e-12, most))
    if kind < 0.2:
        return float(round(log_uniform(rng, 1, 1000)))
    return log_uniform(rng, 0.1, 1000) if kind < 0.35 else log_uniform(rng, 1e-12, most)


def _signed_size(rng: random.Random, most: float) -> float:
    return rng.choice((-1, 1)) * _size(rng, most)


def _r2_parameters(rng: random.Random) -> dict[str, float]:
    p, odds = 1 + _size(rng), _size(rng)
    n = max(p + _size(rng), math.nextafter(p, math.inf))
    return {"n": n, "p": p, "rho2": odds / (1 + odds)}


# The families in which not every parameter is a plain size.
_OWN_RANGES: Mapping[str, Callable[[random.Random], dict[str, float]]] = {
    "nct": lambda rng: {"df": _size(rng, 1e20), "nc": _signed_size(rng, 1e5)},
    "t": lambda rng: {"df": _size(rng, 1e20)},
    "r2": _r2_parameters,
}


def _parameters(rng: random.Random, family: str) -> dict[str, float]:
    if family in _OWN_RANGES:
        return _OWN_RANGES[family](rng)
    return {name: _size(rng) for name in FAMILIES[family].parameter_names}


def _point(rng: random.Random, family: str, given: dict[str, float], depth: float) -> str:
    logarithm, negative = place(family, given, depth, rng.random() < 0.5, rng.random())
    return _logistic(logarithm) if on_unit_interval(family) else "-" * negative + _exponential(logarithm)


def _binary(logarithm: float) -> tuple[int, int]:
    """A mantissa and an exponent for exp(logarithm), which is held to 1e±100000."""
    exponent, fraction = divmod(max(-_DEEPEST, min(logarithm, _DEEPEST)) / math.log(2), 1)
    return int(2 ** (52 + fraction)), int(exponent) - 52


def _exponential(logarithm: float) -> str:
    return "{:#x}p{}".format(*_binary(logarithm))


def _logistic(log_odds: float) -> str:
    """The x with these odds, written in full however near 1 it is."""
    mantissa, exponent = _binary(-abs(log_odds) - math.log1p(math.exp(-abs(log_odds))))
    return f"{(1 << -exponent) - mantissa if log_odds > 0 else mantissa:#x}p{exponent}"
