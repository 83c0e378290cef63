"""Pearson's type IV family."""

import math
from collections.abc import Mapping
from fractions import Fraction

from tailproof._families.drawing import SIGNED, Sizes
from tailproof._families.family import LINE, Continuous
from tailproof._families.parameter import REAL, Parameter, above, no_trend, rises
from tailproof._families.placing import Depth, Place, place_like_t


def _place(given: Mapping[str, float], at: Depth) -> Place:
    df = 2 * given["m"] - 1
    return place_like_t(df, -given["nu"] / math.sqrt(df + 1), 1 / math.sqrt(df), at)


_M = Parameter("m", above(Fraction(1, 2)), no_trend, Sizes(lambda sampler: (sampler.degrees() + 1) / 2, 1e-3))
_NU = Parameter("nu", REAL, rises, SIGNED)  # the likelihood ratio is monotone in x

DECLARED = (Continuous("pearson4", "Pearson type IV", (_M, _NU), LINE, place=_place),)
