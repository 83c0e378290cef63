"""Families whose tails are closed forms."""

import math
from collections.abc import Mapping

from tailproof._families.drawing import Sizes
from tailproof._families.family import HALF_LINE, LINE, Continuous
from tailproof._families.parameter import POSITIVE, Parameter, falls
from tailproof._families.placing import Depth, Place


def _place_invgauss(given: Mapping[str, float], at: Depth) -> Place:
    """Return the point at which the exponent (x − mu)²/(2 mu² x) equals the depth."""
    return Place(math.log(given["mu"]) + (1 if at.upper else -1) * math.acosh(1 + at.depth * given["mu"]))


_MU_SIZES = Sizes(lambda sampler: sampler.between(1 / sampler.regime.df[1], 10 / sampler.regime.df[0]))

DECLARED = (
    Continuous(
        "norm", "normal", (), LINE, place=lambda _, at: Place(math.log(2 * at.depth) / 2, not at.upper)
    ),
    Continuous(
        "invgauss",
        "inverse Gaussian",
        (Parameter("mu", POSITIVE, falls, _MU_SIZES),),  # the likelihood ratio is monotone in x
        HALF_LINE,
        place=_place_invgauss,
    ),
)
