"""Seeded cases over the reference's whole stated range."""

import math
import random

from tailproof._cases import Case
from tailproof._families import DENSITIES, FAMILIES, QUANTILES, TAILS
from tailproof.suites._placing import log_uniform, on_unit_interval, place

_DEEPEST = 100_000 * math.log(10)  # −log of the least tail in the range
_NONCENTRAL = ("nct", "ncx2", "ncf", "ncbeta", "r2")
_CENTRAL = ("t", "chi2", "gamma", "beta", "f")


def draw(seed: int, index: int) -> Case:
    """Case number `index` of a sweep, whatever the other cases are."""
    rng = random.Random(f"{seed}/{index}")
    family = rng.choice(_NONCENTRAL * 3 + _CENTRAL)
    function = rng.choice(TAILS * 5 + DENSITIES * 3 + QUANTILES)
    parameters = _parameters(rng, family)
    # How far out the point lies, as about −log of its tail: a third each central, moderate and vast.
    depth = log_uniform(rng, *rng.choice(((1e-3, 3), (3, 700), (700, _DEEPEST))))
    if function in QUANTILES:
        x: str | float = -depth if function.startswith("ilog") else _exponential(-depth)
    else:
        x = _point(rng, family, parameters, depth)
    return Case(family, function, x, parameters)


def _size(rng: random.Random, most: float = 1e10) -> float:
    """Mostly anywhere in the range; sometimes at its ends, everyday, or a whole number."""
    kind = rng.random()
    if kind < 0.1:
        return rng.choice((1e-12, most))
    if kind < 0.2:
        return float(round(log_uniform(rng, 1, 1000)))
    return log_uniform(rng, 0.1, 1000) if kind < 0.35 else log_uniform(rng, 1e-12, most)


def _parameters(rng: random.Random, family: str) -> dict[str, float]:
    if family == "nct":
        return {"df": _size(rng, 1e20), "nc": rng.choice((-1, 1)) * _size(rng, 1e5)}
    if family == "t":
        return {"df": _size(rng, 1e20)}
    if family == "r2":
        p, odds = 1 + _size(rng), _size(rng)
        n = max(p + _size(rng), math.nextafter(p, math.inf))
        return {"n": n, "p": p, "rho2": odds / (1 + odds)}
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
