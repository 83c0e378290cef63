"""What an algorithm promises, in a form that the suites can test without knowing the algorithm."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, Self, TypeAlias

from tailproof._cases import Point
from tailproof._errors import InputError
from tailproof.algorithms._framework.arithmetic import Status


class Run(NamedTuple):
    """One way of running an algorithm when a claim is tested.

    Attributes:
        options: The options that differ from their defaults.
        digits: The precision of a run in mpmath, or None for a run in double precision.
    """

    options: Mapping[str, float] = {}
    digits: int | None = None


class Observed(NamedTuple):
    """How one run did at one point. The errors are infinite where it gave NaN.

    Attributes:
        options: The options of the run, with the defaults filled in.
        status: What the algorithm said of its own result.
        iterations: The steps that it took.
        absolute_error: The distance of its value from the proven one.
        relative_error: That distance over the size of the proven value.
        value: Its value.
        truth: The proven value, rounded to a double.
    """

    options: Mapping[str, float]
    status: Status
    iterations: int
    absolute_error: float
    relative_error: float
    value: float = math.nan
    truth: float = math.nan


ErrorRatio: TypeAlias = Callable[[Point, Sequence[Observed]], float | None]


class _ClaimFields(NamedTuple):
    name: str
    statement: str
    error_ratio: ErrorRatio
    runs: Sequence[Run] = (Run(),)
    coverage: float | Mapping[str, float] = 0.0


class Claim(_ClaimFields):
    """A promise about an algorithm's error, which the suites test against proven values.

    Attributes:
        name: A short name, for the names of tests.
        statement: The promise as a sentence, which is shown when it is broken.
        error_ratio: A function `f(point, observed)` that returns the error divided by the error allowed, so
            that above 1 the claim is broken. It returns None at a `Point` about which nothing is claimed.
            `observed` has one `Observed` for each run. `strain` is an older name for this field.
        runs: The ways in which the algorithm is run at each point, such as several orders.
        coverage: The least share of a family's cases that the claim must cover, as one number or one for
            each family. Without it, a method that gave up on most cases would keep its claim.
    """

    __slots__ = ()

    def __new__(
        cls,
        name: str,
        statement: str,
        error_ratio: ErrorRatio | None = None,
        runs: Sequence[Run] = (Run(),),
        coverage: float | Mapping[str, float] = 0.0,
        *,
        strain: ErrorRatio | None = None,
    ) -> Self:
        function = error_ratio or strain
        if not callable(function) or (error_ratio and strain):
            raise InputError(f"the claim {name!r} needs one function as its error_ratio")
        if not (isinstance(runs, Sequence) and runs and all(isinstance(run, Run) for run in runs)):
            raise InputError(f"the runs of the claim {name!r} must be a list of one Run or more")
        return super().__new__(cls, name, statement, function, runs, coverage)

    @property
    def strain(self) -> ErrorRatio:
        """This is `error_ratio`, under its older name."""
        return self.error_ratio

    def _replace(self, **changes: Any) -> Self:
        renamed = {"error_ratio" if name == "strain" else name: value for name, value in changes.items()}
        return super()._replace(**renamed)

    def least_coverage(self, family: str) -> float:
        """Return the share of this family's cases that the claim must cover."""
        return self.coverage.get(family, 0.0) if isinstance(self.coverage, Mapping) else self.coverage


def within_tolerance(error: str, option: str, point: Point, observed: Sequence[Observed]) -> float | None:
    """Divide the named error by the named option, and return the worst of the runs whose status is OK."""
    ratios = (getattr(run, error) / run.options[option] for run in observed if run.status == Status.OK)
    return max(ratios, default=None)
