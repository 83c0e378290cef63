"""Large quantiles of the generalized χ² with a Kotz generator, from the expansion of its upper tail.

Examples:
    >>> from tailproof.algorithms.large_deviation import Expansion
    >>> round(Expansion(df=4, nc=1).quantile(1e-6, order=2).value, 6)
    39.445241
"""

import math
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

from tailproof._errors import InputError
from tailproof._exact import exact
from tailproof._families import FAMILIES
from tailproof.algorithms._framework.arithmetic import Outcome, Real, Status
from tailproof.algorithms.geometric._distribution import Distribution, map_points, run_named
from tailproof.algorithms.geometric._generators import GAUSSIAN, Gaussian, Kotz, as_double
from tailproof.algorithms.geometric._routine import with_shape
from tailproof.algorithms.large_deviation._entries import ALGORITHMS
from tailproof.algorithms.large_deviation._series import (
    POWERS,
    SAME_POWER,
    STARTING_ORDER,
    KotzLaw,
    constants,
    terms,
)

__all__ = ["Expansion", "Quantile"]


class Quantile(NamedTuple):
    """An approximate quantile, whose value is NaN after a `failure`. The starting value has no `order`."""

    value: Real
    order: int | None
    steps: int
    failure: str | None


@dataclass(frozen=True)
class Expansion:
    """The large-deviation expansion of the upper tail of one generalized χ² law.

    The `corrected` variant keeps the factors in 1 − δ/c that the plain one replaces by 1.

    With `digits`, the same code runs in mpmath.
    """

    df: Any
    nc: Any
    generator: Gaussian | Kotz = GAUSSIAN
    corrected: bool = True
    digits: int | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.generator, Gaussian | Kotz):
            raise InputError(f"the expansion needs Gaussian() or Kotz(…), not {self.generator!r}")
        given = self._exact()
        Distribution(self.df, digits=self.digits)  # checks these two
        if given["nc"] == 0:
            raise InputError("the expansion needs nc above 0")
        if given["gamma"] <= 0.5:
            raise InputError(f"the expansion needs gamma above 1/2, not {float(given['gamma']):g}")

    @property
    def highest_order(self) -> int:
        """This is the last N for which A_N is of a higher power of c than the remainder."""
        remainder = 3 - 6 * float(self._exact()["gamma"])
        return sum(power > remainder + SAME_POWER for power in self._powers())

    def leading_constants(self) -> tuple[Real, Real]:
        """Return ln a₀ and θ of the tail's leading term, which is a₀ c^θ exp(−β (c − δ)^(2γ)) at c²."""
        log_a0, theta = constants(*self._law())
        return (log_a0, theta) if self.digits else (float(log_a0), float(theta))

    def terms(self, x: Any) -> dict[float, Real]:
        """Return A₁, A₂, … of the corrected variant at c² = x, by power of c. They hold all eight D_j c^j."""
        ar, law = self._law()
        self._check_beyond_centre(x)
        try:
            values = terms(ar, law, ar.sqrt(ar.number(exact(x, "x"))))
        except ZeroDivisionError:
            values = (ar.nan,) * len(POWERS)
        sums = dict.fromkeys(self._powers(), 0.0)
        for (a, b), value in zip(POWERS, values, strict=True):
            own = a - 2 * float(law.gamma) * b
            sums[next(power for power in sums if abs(power - own) < SAME_POWER)] += value
        return {round(power, 9): total if self.digits else float(total) for power, total in sums.items()}

    def sf(self, x: Any, order: int = 2) -> Any:
        """Return the upper tail with the terms up to A_order, or NaN where that is no probability."""

        def at(one: Any) -> Real:
            self._check_beyond_centre(one)
            value, _, status = self._run("sf", one, order=_check_order(order))
            return math.nan if status == Status.UNDEFINED else value

        return map_points(at, x, self.digits)

    def starting_domain(self) -> list[tuple[float, float]]:
        """Return the open intervals of α on which the starting value is defined."""
        import mpmath

        ar, law = self._law()
        log_a0, theta = constants(ar, law)
        # With t = ln(a₀/α) > 0, it needs t + κ ln(t/β) > 0. The roots of that are κ W(β/κ).
        kappa = theta / (2 * law.gamma)
        if kappa > 0:
            depths = [(math.inf, kappa * mpmath.lambertw(law.beta / kappa).real)]
        elif -kappa <= math.e * law.beta:
            depths = [(math.inf, 0.0)]
        else:
            near, far = (kappa * mpmath.lambertw(law.beta / kappa, branch).real for branch in (0, -1))
            depths = [(math.inf, far), (near, 0.0)]
        ends = [[math.exp(min(float(log_a0 - depth), 0.0)) for depth in pair] for pair in depths]
        return [(low, high) for low, high in ends if low < high]

    def starting_value(self, alpha: Any) -> Quantile:
        """Return the starting value C₀², which is the same in both variants."""
        return self._quantile(alpha, None)

    def quantile(
        self,
        alpha: Any,
        order: int = 2,
        *,
        tolerance: float = 1e-8,
        max_iterations: int = 10_000,
        start: float = 0.0,
    ) -> Quantile:
        """Iterate from C₀², or from a positive `start`, until c changes by at most this relative amount."""
        options = {"tolerance": tolerance, "max_iterations": max_iterations, "start": start}
        return self._quantile(alpha, _check_order(order), **options)

    def best_quantile(self, alpha: Any) -> Quantile:
        """Return the starting value or order, up to `highest_order`, whose tail is nearest α."""
        candidates = [self._quantile(alpha, order) for order in (None, *range(self.highest_order + 1))]
        law, target = (
            Distribution(self.df, self.nc, self.generator, tolerance=1e-6),
            as_double(alpha, "alpha"),
        )
        found = [candidate for candidate in candidates if not candidate.failure]
        return min(found, key=lambda one: abs(law.sf(float(one.value)) - target), default=candidates[0])

    def refined_quantile(self, alpha: Any, *, tolerance: float = 1e-8) -> Real:
        """Find the quantile itself by secants on the geometric integral, from order 0 if that exists."""
        rough = self._quantile(alpha, 0)
        law = Distribution(self.df, self.nc, self.generator, tolerance=tolerance, digits=self.digits)
        value: Real = law.isf(alpha, start=0.0 if rough.failure else float(rough.value))
        return value

    def _quantile(self, alpha: Any, order: int | None, **options: float) -> Quantile:
        if not 0 < (exact(alpha, "alpha") if self.digits else as_double(alpha, "alpha")) < 1:
            raise InputError(f"alpha must be between 0 and 1, not {alpha}")
        value, steps, status = self._run(
            "isf", alpha, order=STARTING_ORDER if order is None else order, **options
        )
        if status == Status.OK:
            return Quantile(value, order, steps, None)
        if status == Status.ITERATION_LIMIT:
            failure = f"the iteration has not settled after {steps:,} steps"
        elif steps:
            failure = f"step {steps} is undefined: the factor K(c) of the tail is not above alpha"
        else:
            failure = (
                "the start must be above nc" if options.get("start") else "the starting value is undefined"
            )
        return Quantile(math.nan, order, steps, failure)

    def _run(self, function: str, x: Any, **options: Any) -> Outcome:
        algorithm = ALGORITHMS[bool(self.corrected)]
        return run_named(algorithm, function, x, self.df, self.nc, self.generator, self.digits, options)

    def _exact(self) -> dict[str, Any]:
        family = self.generator.family
        return with_shape(
            family, FAMILIES[family].bind({"df": self.df, "nc": self.nc, **asdict(self.generator)})
        )

    def _law(self) -> tuple[Any, KotzLaw]:
        from tailproof.algorithms._framework.precise import precise

        ar, given = precise(self.digits or 20), self._exact()
        df, nc, *shape = (ar.number(given[name]) for name in ("df", "nc", "m", "beta", "gamma"))
        return ar, KotzLaw(df, ar.sqrt(nc), *shape)

    def _powers(self) -> list[float]:
        gamma, distinct = float(self._exact()["gamma"]), list[float]()
        for power in sorted((a - 2 * gamma * b for a, b in POWERS), reverse=True):
            if not distinct or power < distinct[-1] - SAME_POWER:
                distinct.append(power)
        return distinct

    def _check_beyond_centre(self, x: Any) -> None:
        if not exact(self.nc, "nc") < exact(x, "x") < math.inf:
            raise InputError(f"the expansion needs a finite x above nc, not {x}")


def _check_order(order: int) -> int:
    if isinstance(order, bool) or order not in range(len(POWERS) + 1):
        raise InputError(f"order must be a whole number from 0 to {len(POWERS)}, not {order!r}")
    return int(order)
