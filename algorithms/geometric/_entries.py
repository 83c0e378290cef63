"""The geometric representation of the generalized χ², integrated by Simpson's rule."""

import math
from functools import partial

from tailproof._papers.ittrich_krause_richter import CITATION
from tailproof.algorithms import Algorithm, Claim, Option, Run
from tailproof.algorithms._framework.claims import within_tolerance
from tailproof.algorithms.geometric._routine import routines
from tailproof.algorithms.geometric._simpson import builtin_kernel

STEPS = Option("steps", 1000, "an even number from 4 to 10^7", lambda n: 4 <= n <= 10**7 and n % 2 == 0)
TOLERANCE = Option("tolerance", 1e-6, "above 0 and at most 0.01", lambda value: 0 < value <= 0.01)
START = Option("start", 0.0, "positive, or 0 for the default", lambda value: 0 <= value < math.inf)

_FAMILIES = ("ncx2", "ncx2_kotz", "ncx2_pearson7")
_FUNCTIONS = ("pdf", "cdf", "sf", "ppf", "isf")


_CLAIM = Claim(
    "tolerance",
    "Where the status is OK, the steps were enough: the relative error is within the tolerance.",
    partial(within_tolerance, "relative_error", "tolerance"),
    (Run({"steps": 400, "tolerance": 1e-3}), Run(), Run({"steps": 3000, "tolerance": 1e-9})),
)

ALGORITHMS = tuple(
    Algorithm(
        name,
        title,
        f"Theorem 1 and Corollary 1 of {CITATION}",
        routines(builtin_kernel, split, _FAMILIES, _FUNCTIONS),
        (STEPS, TOLERANCE, START),
        (_CLAIM._replace(coverage=dict(zip(_FAMILIES, coverage, strict=True))),),
    )
    for name, title, split, coverage in (
        ("simpson", "Geometric Simpson: one rule over (0, c + δ), as published", False, (0.39, 0.5, 0.9)),
        ("simpson_split", "Geometric Simpson, split at the kinks of the integrand", True, (0.5, 0.65, 0.9)),
    )
)
