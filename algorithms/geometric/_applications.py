"""The two applications of Ittrich, Krause and Richter: a test of the mean, and the robustness of one."""

import math
from collections.abc import Callable
from dataclasses import asdict, dataclass, replace
from functools import cached_property
from typing import Any

from tailproof._errors import InputError
from tailproof._families import FAMILIES
from tailproof.algorithms import Option
from tailproof.algorithms.geometric._distribution import Distribution, map_points
from tailproof.algorithms.geometric._generators import (
    GAUSSIAN,
    Gaussian,
    Generator,
    Kotz,
    PearsonVII,
    Profile,
    as_double,
    marginal,
    plain_doubles,
    profile_of,
)

Limits = dict[str, tuple[float | None, float | None]]

_DIMENSION = Option("df", 2, "a whole number from 2 to 10,000", lambda df: 2 <= df <= 10_000)
_SAMPLE = Option("n", 1, "a whole number from 1 to 10^6", lambda n: 1 <= n <= 10**6)
_ALPHA = Option("alpha", 0.05, "between 0 and 1", lambda value: 0 < value < 1)
_SHARE = Option("share", 0.2, "at least 0.0001 and below 1", lambda value: 1e-4 <= value < 1)
_STRIDE, _STRIDES = 0.05, 60  # a parameter is moved by up to a factor of e³ = 20


@dataclass(frozen=True)
class MeanTest:
    """The test of a df-variate mean by T² = n ‖x̄ − μ₀‖², at level `alpha`.

    The errors of all n · df numbers are jointly spherical with `generator`, so they need not be independent.
    """

    df: int
    n: int
    alpha: float = 0.05
    generator: Generator = GAUSSIAN
    tolerance: float = 1e-6

    def __post_init__(self) -> None:
        for option in (_DIMENSION, _SAMPLE, _ALPHA):
            option.checked(getattr(self, option.name))
        _ = self._null  # so that a bad generator is refused at once

    @cached_property
    def critical_value(self) -> float:
        """This is the value of T² above which the test rejects."""
        return float(self._null.isf(self.alpha))

    def power(self, distance: Any) -> Any:
        """Return the probability of rejection where ‖μ₁ − μ₀‖ is `distance`."""

        def at(one: Any) -> float:
            size = as_double(one, "distance")
            if not 0 <= size < 1e100:
                raise InputError(f"distance must be from 0 to 1e100, not {one}")
            return float(replace(self._null, nc=self.n * size**2).sf(self.critical_value))

        return map_points(at, distance)

    def umbrella_power(self, step: Any) -> Any:
        """Return the power against means that rise by `step` up to the middle coordinate, then fall."""
        half, odd = divmod(self.df, 2)
        if not odd:
            raise InputError(f"an umbrella needs an odd df, not {self.df}")
        length = math.sqrt(half * (half - 1) * (2 * half - 1) / 3 + half**2)
        return self.power(map_points(lambda one: length * abs(as_double(one, "step")), step))

    @cached_property
    def _null(self) -> Distribution:
        return Distribution(self.df, 0, self._marginal(), tolerance=self.tolerance)

    def _marginal(self) -> Generator | Profile:
        """Return the generator of √n (x̄ − μ), which is that of df of the n · df coordinates."""
        generator, size = self.generator, self.n * self.df
        if isinstance(generator, Kotz | PearsonVII):
            FAMILIES[generator.family].bind({"df": size, "nc": 0, **asdict(generator)})
        if self.n == 1 or isinstance(generator, Gaussian):
            return generator
        if isinstance(generator, PearsonVII):  # Remark 3
            return replace(generator, m=as_double(generator.m, "m") - (size - self.df) / 2)
        return marginal(profile_of(plain_doubles(), generator, size), self.df)


def rejection_robustness(df: Any, alpha: float, nc: Any = 0, *, share: float = 0.2) -> Limits:
    """Find how far each Kotz parameter can move before the probability of rejection changes by `share`.

    The test is the Gaussian one of level `alpha`, and one parameter moves at a time. A limit is None if a
    factor of 20 does not reach it.
    """
    return _limits(Distribution.sf, df, alpha, nc, share)


def acceptance_robustness(df: Any, alpha: float, nc: Any = 0, *, share: float = 0.2) -> Limits:
    """Do as `rejection_robustness` does, for the probability of not rejecting."""
    return _limits(Distribution.cdf, df, alpha, nc, share)


def _limits(
    tail: Callable[[Distribution, float], float], df: Any, alpha: float, nc: Any, share: float
) -> Limits:
    from scipy.optimize import brentq

    _SHARE.checked(share)
    critical = Distribution(df).isf(_ALPHA.checked(alpha))
    usual = tail(Distribution(df, nc), critical)
    if usual == 0:
        raise InputError("the Gaussian probability underflows, so no share of it can be taken")

    def limit(name: str, stride: float) -> float | None:
        least = 1 - as_double(df, "df") / 2 if name == "m" else 0.0

        def moved(log_factor: float) -> float:
            return least + float(getattr(Kotz(), name) - least) * math.exp(log_factor)

        def excess(log_factor: float) -> float:
            law = Distribution(df, nc, Kotz(**{name: moved(log_factor)}))
            return abs(tail(law, critical) / usual - 1) - share

        for count in range(_STRIDES):
            if excess((count + 1) * stride) > 0:
                return moved(brentq(excess, count * stride, (count + 1) * stride, xtol=1e-9))
        return None

    return {name: (limit(name, -_STRIDE), limit(name, _STRIDE)) for name in asdict(Kotz())}
