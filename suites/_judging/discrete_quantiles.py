"""The rule for discrete quantiles, in which a small error in a tail becomes a whole step or nothing."""

import math
from fractions import Fraction

from tailproof import reference
from tailproof._cases import Case
from tailproof._exact import exact
from tailproof._families import FAMILIES
from tailproof._floats import FLOAT64
from tailproof._functions import QUANTILES, probability_range
from tailproof.suites._judging.rounding import round_truth
from tailproof.suites._judging.verdicts import Standard


def is_discrete_quantile(case: Case) -> bool:
    return case.function in QUANTILES and FAMILIES[case.family].is_discrete


def is_quantile_nearby(case: Case, value: float, standard: Standard) -> bool:
    """Tell whether a value is the rounded quantile of a probability that is within the limits of x.

    Those quantiles are the points of the support from that of the least such probability to that of the
    greatest.
    """
    x, loc, format = float(case.x), Fraction(exact(case.parameters.get("loc", 0), "loc")), standard.format
    if not (math.isfinite(value) and math.isfinite(x)):
        return False
    least, greatest = FAMILIES[case.family].support_at(case.parameters)
    k = round(min(max(Fraction(value) - loc, least), greatest))  # an end may round to beyond the support
    if value not in (format.nearest(loc + k), FLOAT64.nearest(loc + k)):
        return False
    limits = (
        standard.max_ulps * format.ulp(x),
        (standard.max_relative or 0) * abs(x),
        standard.max_absolute or 0,
    )
    (low, high), reach = probability_range(case.function), exact(max(limits), "limit")
    # No probability goes more than halfway to 0 or 1, or every point further out in that tail would pass.
    probabilities = (
        max(Fraction(x) - reach, (Fraction(x) + low) / 2),
        min(Fraction(x) + reach, (Fraction(x) + high) / 2),
    )
    first, last = sorted(
        round_truth(reference.evaluate(case.family, case.function, q, case.parameters), format)
        for q in probabilities
    )
    if not first <= format.nearest(value) <= last:
        return False
    if x in (low, high):  # conventions differ on whether that quantile is an end, or the first mass from it
        return k in (least, greatest) or (
            math.isfinite(last - first) and format.nearest(value) in (first, last)
        )
    return True
