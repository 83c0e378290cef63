"""The registry's entries for the three methods, with their claims."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from tailproof._errors import InputError
from tailproof.algorithms import Algorithm, Claim, Observed, Option, Outcome, Point, Status
from tailproof.algorithms._framework.claims import within_tolerance
from tailproof.algorithms._framework.routines import Doubles, Options, Results, Routine, vectorize


class _Tail(NamedTuple):
    """A routine of methods.py. That imports SciPy, which neither a listing nor a timed call may wait for."""

    method: str

    def prepare(
        self, function: str, x: Doubles, parameters: Mapping[str, Doubles], options: Options
    ) -> Callable[[], Results]:
        from tailproof.algorithms._quadratic_forms import methods

        tail = partial(methods.tail, getattr(methods, self.method), function == "sf")
        return vectorize(tail).prepare(function, x, parameters, options)

    def run_precise(self, *question: Any, **named: Any) -> Outcome:
        raise InputError("this algorithm runs in double precision only")


def _routines(method: str) -> dict[tuple[str, str], Routine]:
    return {("chi2_sum", function): _Tail(method) for function in ("cdf", "sf")}


def _exact_for_one_weight(point: Point, observed: Sequence[Observed]) -> float | None:
    """The fit rounds x − mean, and at df = 1 the cdf near 0 is the square root of that rounding error."""
    given: Mapping[str, Any] = point.parameters
    is_exact = len(given["weights"]) == 1 and min(given.get("df", (1,))) >= 1 and not given.get("sigma")
    return observed[0].absolute_error / 1e-7 if is_exact else None


def _relative(point: Point, observed: Sequence[Observed]) -> float | None:
    """Far out, the error is that of Stirling's formula for Γ(df/2), 17% at df = 1. The limit is fitted: the
    worst that was found is 26%, where a χ² of df = 1 starts beside a narrow and nearly normal term.
    """
    given: Mapping[str, Any] = point.parameters
    (run,) = observed
    has_one_sign = not (min(given["weights"]) < 0 < max(given["weights"]) or given.get("sigma"))
    is_covered = has_one_sign and min(given.get("df", (1,))) >= 1 and run.truth > 1e-300
    is_covered = is_covered and run.status == Status.OK
    return run.relative_error / 0.3 if is_covered else None


ALGORITHMS = (
    Algorithm(
        "imhof",
        "Imhof’s integral",
        "Imhof, “Computing the distribution of quadratic forms in normal variables” (1961)",
        _routines("imhof"),
        (
            Option("tolerance", 1e-10, "positive", lambda value: value > 0),
            Option("intervals", 200, "a whole number from 1 to 100,000", lambda n: 1 <= n <= 100_000),
        ),
        (
            Claim(
                "absolute",
                "Where no failure is reported, the absolute error is within the tolerance, unless QUADPACK's "
                "estimate of it fails, which is rare.",
                partial(within_tolerance, "absolute_error", "tolerance"),
                coverage=0.5,
            ),
        ),
    ),
    Algorithm(
        "liu",
        "Liu, Tang and Zhang’s moment fit",
        "Liu, Tang and Zhang, “A new chi-square approximation to the distribution of non-negative definite "
        "quadratic forms in non-central normal variables” (2009)",
        _routines("liu"),
        claims=(
            Claim(
                "one_weight",
                "For one weight, df ≥ 1 and sigma = 0 the fit is exact, and the absolute error within 1e-7.",
                _exact_for_one_weight,
                coverage=0.1,
            ),
        ),
    ),
    Algorithm(
        "kuonen",
        "Kuonen’s saddle-point approximation",
        "Kuonen, “Saddlepoint approximations for distributions of quadratic forms in normal variables” "
        "(1999)",
        _routines("kuonen"),
        claims=(
            Claim(
                "relative",
                "For weights of one sign, df ≥ 1 and sigma = 0, the relative error is within 30%.",
                _relative,
                coverage=0.35,
            ),
        ),
    ),
)
