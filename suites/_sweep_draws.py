"""Seeded cases over the reference's whole stated range. They are placed without asking the reference."""

import math
import random

from tailproof._cases import Case
from tailproof._families import DENSITIES, FAMILIES, QUANTILES, TAILS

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
    depth = _log_uniform(rng, *rng.choice(((1e-3, 3), (3, 700), (700, _DEEPEST))))
    if function in QUANTILES:
        x: str | float = -depth if function.startswith("ilog") else _exponential(-depth)
    else:
        x = _point(rng, family, parameters, depth)
    return Case(family, function, x, parameters)


def _log_uniform(rng: random.Random, least: float, most: float) -> float:
    return math.exp(rng.uniform(math.log(least), math.log(most)))


def _size(rng: random.Random, most: float = 1e10) -> float:
    """Mostly anywhere in the range; sometimes at its ends, everyday, or a whole number."""
    kind = rng.random()
    if kind < 0.1:
        return rng.choice((1e-12, most))
    if kind < 0.2:
        return float(round(_log_uniform(rng, 1, 1000)))
    return _log_uniform(rng, 0.1, 1000) if kind < 0.35 else _log_uniform(rng, 1e-12, most)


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


def _gamma_offset(shape: float, depth: float, upper: bool) -> float:
    """About log(G/shape) where that tail of a gamma variable G is exp(−depth)."""
    reach = math.sqrt(2 * depth / shape)
    return math.log1p(reach + depth / shape) if upper else -reach - depth / shape


def _point(rng: random.Random, family: str, given: dict[str, float], depth: float) -> str:
    upper, share = rng.random() < 0.5, rng.random()
    if family in ("nct", "t"):  # (Z + nc)/S, with the depth shared between Z and S
        numerator = given.get("nc", 0.0) + math.sqrt(2 * depth * share) * (1 if upper else -1)
        log_s = _gamma_offset(given["df"] / 2, depth * (1 - share), upper != (numerator > 0)) / 2
        return ("-" if numerator < 0 else "") + _exponential(math.log(abs(numerator)) - log_s)
    shape, mean, size = _as_ratio(family, given)
    excess = 2 * mean**2 / (given["n"] - 1) if family == "r2" else 0
    like_shape = (shape + mean) ** 2 / (
        shape + 2 * mean + excess
    )  # of a gamma law with this mean and variance
    log_x = math.log(shape + mean) + _gamma_offset(like_shape, depth * (share if size else 1), upper)
    if not size:
        return _exponential(log_x + math.log(1 if family == "gamma" else 2))
    log_x -= math.log(size) + _gamma_offset(size, depth * (1 - share), not upper)
    return _exponential(log_x + math.log(size / shape)) if family in ("ncf", "f") else _logistic(log_x)


def _as_ratio(family: str, given: dict[str, float]) -> tuple[float, float, float]:
    """The shape and the mean index of the numerator, and the shape of the denominator if there is one."""
    mean = given.get("nc", 0.0) / 2
    if family == "r2":
        n, p, rho2 = given.values()
        return (p - 1) / 2, (n - 1) / 2 * rho2 / (1 - rho2), (n - p) / 2
    if "a" in given:
        return given["a"], mean, given.get("b", 0.0)
    return given.get("df", given.get("dfn", 0.0)) / 2, mean, given.get("dfd", 0.0) / 2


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
