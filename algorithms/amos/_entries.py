"""The registry's entry for Amos's series, with its options and claims."""

import math
import sys
from collections.abc import Sequence
from functools import partial

from tailproof.algorithms import Algorithm, Claim, Kernel, Observed, Option, Point, Run, Status
from tailproof.algorithms._framework.claims import within_tolerance
from tailproof.algorithms.amos._series import nct_cdf

SOURCE = (
    "Amos, “Representations of the central and non-central t-distributions” (1964), "
    "as named by the NAG Fortran Library's document for G01GBF"
)
MOST_TERMS = 10**7


def _within_tol_and_rounding(point: Point, observed: Sequence[Observed]) -> float | None:
    """Allow for the gamma ratio, which errs by eps · ln Γ(df/2) and multiplies a sum of about 1 at most."""
    (run,) = observed
    if run.status != Status.OK:
        return None
    df = point.parameters["df"]
    return run.absolute_error / (4 * run.options["tol"] + sys.float_info.epsilon * df * math.log(df + 2))


ALGORITHMS = (
    Algorithm(
        "amos",
        "Amos's series, with the contract of G01GBF",
        SOURCE,
        {("nct", "cdf"): Kernel(nct_cdf)},
        (
            Option("tol", 1e-12, "a number", lambda value: not math.isnan(value)),
            Option("maxit", 100, f"a whole number from 1 to {MOST_TERMS:,}", lambda n: 1 <= n <= MOST_TERMS),
        ),
        (
            Claim(
                "double",
                "Where no failure is reported, the absolute error is within 4 tol plus the rounding of ln Γ.",
                _within_tol_and_rounding,
                coverage=0.41,
            ),
            Claim(
                "mpmath",
                "With rounding out of the way, a run that reports no failure is within tol.",
                partial(within_tolerance, "absolute_error", "tol"),
                (Run({"tol": 1e-22, "maxit": 400}, digits=50),),
                coverage=0.51,
            ),
        ),
    ),
)
