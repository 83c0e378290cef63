"""How the parameters of a family are drawn for the case sets, the hunt and the sweep."""

import math
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from random import Random

LONGEST_LIST = 5


class Regime(NamedTuple):
    """The ranges from which cases of one sort are drawn, each log-uniformly."""

    description: str
    df: tuple[float, float]  # a gamma or beta shape is half of it
    nc: tuple[float, float]
    t_nc: tuple[float, float]  # of |nc|, for the noncentral t
    depth: tuple[float, float]  # about −log of the smaller tail


def log_uniform(rng: "Random", least: float, most: float) -> float:
    return least * math.pow(most / least, rng.random())


class Sampler:
    """One draw of a family's parameters in a regime. `sampler[name]` draws a parameter on its first use.

    A draw may take nothing from `rng` but `random()`, whose sequence Python keeps fixed.
    """

    def __init__(self, rng: "Random", regime: Regime, sizes: Mapping[str, "Sizes"]) -> None:
        self.rng, self.regime, self._sizes = rng, regime, sizes
        self._drawn: dict[str, float] = {}

    def __getitem__(self, name: str) -> float:
        if name not in self._drawn:
            self._drawn[name] = self.afresh(name)
        return self._drawn[name]

    def afresh(self, name: str) -> float:
        """Draw a value that is not remembered, such as an entry of a list."""
        sizes = self._sizes[name]
        return max(-sizes.most, min(sizes.draw(self), sizes.most))

    def between(self, least: float, most: float) -> float:
        return log_uniform(self.rng, least, most)

    def degrees(self) -> float:
        return self.between(*self.regime.df)

    def noncentrality(self) -> float:
        return self.between(*self.regime.nc)

    def signed(self) -> float:
        return self.between(*self.regime.t_nc) * (1 if self.rng.random() < 0.6 else -1)


class Sizes(NamedTuple):
    """How a parameter is drawn in a regime, and how far the reference's stated range reaches.

    `least` and `most` are distances from the end of the parameter's range, or from 0 if it has none. Between
    two ends they are odds. The sweep demands an answer everywhere within them.
    """

    draw: Callable[[Sampler], float]
    least: float = 1e-12
    most: float = 1e10

    def within(self, least: float, most: float) -> "Sizes":
        return self._replace(least=least, most=most)


DEGREES = Sizes(Sampler.degrees)
SHAPE = Sizes(lambda sampler: sampler.degrees() / 2)
NONCENTRALITY = Sizes(Sampler.noncentrality)
SIGNED = Sizes(Sampler.signed)
FRACTION = Sizes(lambda sampler: 0.005 + 0.985 * sampler.rng.random())
COUNT = Sizes(lambda sampler: math.ceil(sampler.degrees()))
