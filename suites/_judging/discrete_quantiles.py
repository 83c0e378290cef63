"""The rule for discrete quantiles, in which a small error in a tail becomes a whole step or nothing."""

import math
from fractions import Fraction

from tailproof import reference
from tailproof._cases import Case
from tailproof._exact import exact
from tailproof._families import FAMILIES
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
    k, (least, greatest) = round(Fraction(value) - loc), FAMILIES[case.family].support_at(case.parameters)
    if not (least <= k <= greatest and format.nearest(loc + k) == value):
        return False
    limits = (
        standard.max_ulps * format.ulp(x),
        (standard.max_relative or 0) * abs(x),
        standard.max_absolute or 0,
    )
    (low, high), reach = probability_range(case.function), exact(max(limits), "limit")
    first, last = sorted(
        round_truth(reference.evaluate(case.family, case.function, q, case.parameters), format)
        for q in (max(Fraction(x) - reach, low), min(Fraction(x) + reach, high))
    )
    return first <= value <= last
