"""Families of an angle."""

from tailproof._families.family import Continuous
from tailproof._families.irrational import PI
from tailproof._families.parameter import no_trend
from tailproof._families.placing import BY_QUANTILE
from tailproof._families.shapes import proportion

DECLARED = (
    Continuous("anglit", "anglit", (), (-PI / 4, PI / 4), place=BY_QUANTILE),
    Continuous("cosine", "raised cosine", (), (-PI, PI), place=BY_QUANTILE),
    # The trend turns at π.
    Continuous("wrapcauchy", "wrapped Cauchy", [proportion("c", no_trend)], (0, 2 * PI), place=BY_QUANTILE),
)
