"""Seeded cases in three regimes: `everyday`, `tails` and `large`.

A stream depends on its regime, family, function and seed alone. It uses only `random()`, whose sequence
Python keeps fixed, and is rounded far above the last bit, so that it is the same on every platform.
"""

import math
import random
from collections.abc import Iterator
from typing import NamedTuple

from tailproof._cases import Case
from tailproof._families import FAMILIES
from tailproof._functions import QUANTILES, unknown_of
from tailproof.suites._cases.placing import Place, log_uniform, on_unit_interval, place

Range = tuple[float, float]


class Regime(NamedTuple):
    """Every range is drawn log-uniformly."""

    description: str
    df: Range  # a gamma or beta shape is half of it
    nc: Range
    t_nc: Range  # of |nc|, for the noncentral t
    depth: Range  # about −log of the smaller tail


REGIMES = {
    "everyday": Regime(
        "moderate parameters, in the body of the law", (1, 300), (0.1, 100), (0.2, 10), (0.01, 7)
    ),
    "tails": Regime("far into either tail", (0.5, 1000), (0.01, 2000), (0.1, 40), (3, 600)),
    "large": Regime(
        "large noncentrality or degrees of freedom", (10, 1e6), (1e3, 1e6), (30, 1000), (0.01, 60)
    ),
}


def draws(regime: str, family: str, function: str, seed: int) -> Iterator[Case]:
    """An endless stream of cases, every number a double."""
    return draws_from(REGIMES[regime], regime, family, function, seed)


def draws_from(ranges: Regime, name: str, family: str, function: str, seed: int = 0) -> Iterator[Case]:
    rng = random.Random(f"{name}/{family}/{function}/{seed}")
    while True:
        if case := draw(rng, ranges, family, function):
            yield case


def draw(rng: random.Random, ranges: Regime, family: str, function: str) -> Case | None:
    """None if the point falls outside the doubles of the support."""
    parameters = {name: _rounded(value, 7) for name, value in _parameters(rng, family, ranges).items()}
    x = draw_point(rng, ranges.depth, family, function, parameters)
    low, high = FAMILIES[family].support
    return posed(family, function, x, parameters) if function in QUANTILES or low < x < high else None


def draw_point(
    rng: random.Random, depths: Range, family: str, function: str, given: dict[str, float]
) -> float:
    depth, upper, share = log_uniform(rng, *depths), rng.random() < 0.5, rng.random()
    if function in QUANTILES:
        return _rounded(-depth if function.startswith("ilog") else math.exp(-depth), 9)
    return _as_double(family, place(family, given, depth, upper, share))


def posed(family: str, function: str, x: float, parameters: dict[str, float]) -> Case | None:
    """The case at these parameters. A solve gets their cdf as its target, so that it has a solution."""
    if not unknown_of(function):
        return Case(family, function, x, parameters)
    from tailproof import NotCertified, reference

    try:
        cdf = float(reference.evaluate(family, "cdf", x, parameters, digits=17))
    except NotCertified:
        return None
    known = {name: value for name, value in parameters.items() if name != unknown_of(function)}
    return Case(family, function, x, {**known, "cdf": cdf}) if 1e-300 < cdf < 0.999 else None


def _as_double(family: str, at: Place) -> float:
    """The point to nine digits, counted from the nearer end on the unit interval."""
    if on_unit_interval(family):
        odds = math.exp(-abs(at.logarithm))
        distance = _rounded(odds / (1 + odds), 9)
        return 1 - distance if at.logarithm > 0 else distance
    size = _rounded(math.exp(at.logarithm), 9) if at.logarithm < 700 else math.inf
    return -size if at.negative else size


def _parameters(rng: random.Random, family: str, ranges: Regime) -> dict[str, float]:
    def df() -> float:
        return log_uniform(rng, *ranges.df)

    def signed() -> float:
        return log_uniform(rng, *ranges.t_nc) * (1 if rng.random() < 0.6 else -1)

    if family == "nct":
        return {"df": df(), "nc": signed()}
    if family == "r2":
        p = 2 + int(19 * rng.random())
        return {"n": p + math.ceil(df()), "p": p, "rho2": 0.005 + 0.985 * rng.random()}
    if family == "invgauss":
        return {"mu": log_uniform(rng, 1 / ranges.df[1], 10 / ranges.df[0])}
    if family == "pearson4":
        return {"m": (df() + 1) / 2, "nu": signed()}
    if family in ("ncx2_kotz", "ncx2_pearson7"):
        common = {"df": 1 + math.ceil(math.sqrt(df())), "nc": math.sqrt(log_uniform(rng, *ranges.nc))}
        spread = [log_uniform(rng, 0.5, 2) for _ in range(3)]
        if family == "ncx2_kotz":
            return {**common, **dict(zip(("m", "beta", "gamma"), spread, strict=True))}
        return {**common, "m": common["df"] / 2 + spread[0] * spread[1], "nu": spread[2]}
    return {
        name: log_uniform(rng, *ranges.nc) if name == "nc" else df() / (2 if name in ("a", "b") else 1)
        for name in FAMILIES[family].parameter_names
    }


def _rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")
