"""Placing a point at a given depth in a tail, roughly, and without asking the reference.

The depth is about −log of the tail. A place is held as a logarithm, since it may lie beyond any double.
"""

import math
import random
from collections.abc import Mapping
from typing import NamedTuple

from tailproof._families import FAMILIES


class Place(NamedTuple):
    logarithm: float  # of |x| or, on the unit interval, of the odds x/(1 − x)
    negative: bool = False


def log_uniform(rng: random.Random, least: float, most: float) -> float:
    return least * math.pow(most / least, rng.random())


def on_unit_interval(family: str) -> bool:
    return FAMILIES[family].support[1] == 1


def place(family: str, given: Mapping[str, float], depth: float, upper: bool, share: float) -> Place:
    """Most laws are a ratio of two variables. The numerator gets `share` of the depth."""
    sign = 1 if upper else -1
    if family == "norm":
        return Place(math.log(2 * depth) / 2, not upper)
    if family == "invgauss":  # where the exponent (x − mu)²/(2 mu² x) equals the depth
        return Place(math.log(given["mu"]) + sign * math.acosh(1 + depth * given["mu"]))
    if family in ("nct", "t", "pearson4"):  # (Z + nc)/S, or something like it
        df, nc, unit = _as_t(family, given)
        top = nc + sign * math.sqrt(2 * depth * share) or 1.0
        log_s = _gamma_offset(df / 2, depth * (1 - share), upper != (top > 0)) / 2
        return Place(math.log(abs(top) * unit) - log_s, top < 0)
    if family in ("ncx2_kotz", "ncx2_pearson7"):
        return Place(_log_of_generalized(family, given, depth, upper))

    shape, mean, size = _as_ratio(family, given)
    variance = shape + 2 * mean + (2 * mean**2 / (given["n"] - 1) if family == "r2" else 0)
    like_shape = (shape + mean) ** 2 / variance  # of a gamma law with this mean and variance
    log_x = math.log(shape + mean) + _gamma_offset(like_shape, depth * (share if size else 1), upper)
    if not size:
        return Place(log_x + math.log(1 if family == "gamma" else 2))
    log_x -= math.log(size) + _gamma_offset(size, depth * (1 - share), not upper)
    return Place(log_x + (math.log(size / shape) if family in ("ncf", "f") else 0))


def _gamma_offset(shape: float, depth: float, upper: bool) -> float:
    """About log(G/shape) where that tail of a gamma variable G is exp(−depth)."""
    reach = math.sqrt(2 * depth / shape)
    return math.log1p(reach + depth / shape) if upper else -reach - depth / shape


def _as_t(family: str, given: Mapping[str, float]) -> tuple[float, float, float]:
    """The degrees of freedom, noncentrality and scale of a similar t law."""
    if family == "pearson4":
        df = 2 * given["m"] - 1
        return df, -given["nu"] / math.sqrt(df + 1), 1 / math.sqrt(df)
    return given["df"], given.get("nc", 0.0), 1.0


def _as_ratio(family: str, given: Mapping[str, float]) -> tuple[float, float, float]:
    """The shape and the mean index of the numerator, and the shape of the denominator if there is one."""
    mean = given.get("nc", 0.0) / 2
    if family == "r2":
        n, p, rho2 = given["n"], given["p"], given["rho2"]
        return (p - 1) / 2, (n - 1) / 2 * rho2 / (1 - rho2), (n - p) / 2
    if "a" in given:
        return given["a"], mean, given.get("b", 0.0)
    return given.get("df", given.get("dfn", 0.0)) / 2, mean, given.get("dfd", 0.0) / 2


def _log_of_generalized(family: str, given: Mapping[str, float], depth: float, upper: bool) -> float:
    """From the squared radius, which is a power of a gamma variable or a ratio of two."""
    half, lower_depth = given["df"] / 2, 0 if upper else depth
    if family == "ncx2_kotz":
        shape = (given["m"] - 1 + half) / given["gamma"]
        log_gamma = math.log(shape / given["beta"]) + _gamma_offset(shape, depth - lower_depth, True)
        log_square = log_gamma / given["gamma"]
    else:
        size = given["m"] - half
        log_square = math.log(given["nu"] * half / size) - _gamma_offset(size, depth - lower_depth, False)
    log_sum = log_square if log_square > 700 else math.log(given["nc"] + math.exp(max(log_square, -700)))
    return log_sum + _gamma_offset(half, lower_depth, False)
