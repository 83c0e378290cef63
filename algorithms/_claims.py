"""What an algorithm promises, in a form that the suites can test without knowing the algorithm."""

import math
from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from tailproof._cases import Point
from tailproof.algorithms._arithmetic import Status


class Run(NamedTuple):
    """One way of running an algorithm: in double, or in mpmath at `digits`."""

    options: Mapping[str, float] = MappingProxyType({})
    digits: int | None = None


class Observed(NamedTuple):
    """How a run did at a point. The errors are infinite where it gave NaN."""

    options: Mapping[str, float]  # with the defaults filled in
    status: Status
    iterations: int
    absolute_error: float
    relative_error: float
    value: float = math.nan
    truth: float = math.nan  # rounded to a double


class Claim(NamedTuple):
    """`strain(point, observed)` is the error as a share of what is allowed, so above 1 the claim is broken.

    It gets one observation for each of `runs`, which lets it compare orders or step counts. It returns None
    at a point about which nothing is claimed.

    `coverage` is the least share of a family's cases, over all case sets, that the claim must cover: one
    number, or one for each family. Without it, a method that gave up on most cases would keep its claim.
    """

    name: str
    statement: str
    strain: Callable[[Point, Sequence[Observed]], float | None]
    runs: tuple[Run, ...] = (Run(),)
    coverage: float | Mapping[str, float] = 0.0

    def least_coverage(self, family: str) -> float:
        return self.coverage.get(family, 0.0) if isinstance(self.coverage, Mapping) else self.coverage
