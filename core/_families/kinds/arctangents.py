"""Families whose tails are inverse trigonometric functions."""

from tailproof._families.drawing import FRACTION, NONCENTRALITY, SHAPE, Sizes
from tailproof._families.family import HALF_LINE, LINE, UNIT_INTERVAL, Continuous
from tailproof._families.parameter import NON_NEGATIVE, Parameter, Range, falls, no_trend
from tailproof._families.placing import BY_QUANTILE
from tailproof._families.shapes import positive

_SKEW = Sizes(lambda sampler: 2 * FRACTION.draw(sampler) - 1)

DECLARED = (
    Continuous("arcsine", "arcsine", (), UNIT_INTERVAL, place=BY_QUANTILE),
    Continuous("semicircular", "semicircle", (), (-1, 1), place=BY_QUANTILE),
    Continuous("hypsecant", "hyperbolic secant", (), LINE, place=BY_QUANTILE),
    Continuous("halfcauchy", "half-Cauchy", (), HALF_LINE, place=BY_QUANTILE),
    # The cdf has the slope f(x + c) − f(x − c) in c, where f is the Cauchy density.
    Continuous(
        "foldcauchy",
        "folded Cauchy",
        [Parameter("c", NON_NEGATIVE, falls, NONCENTRALITY)],
        HALF_LINE,
        place=BY_QUANTILE,
    ),
    # The tail beyond x is w·atan(w/|x|)/π, with w = 1 − a on the left and 1 + a on the right.
    Continuous(
        "skewcauchy",
        "skewed Cauchy",
        [Parameter("a", Range("above -1 and below 1", -1, 1), falls, _SKEW)],
        LINE,
        place=BY_QUANTILE,
    ),
    Continuous(
        "rel_breitwigner",
        "relativistic Breit–Wigner",
        [positive("rho", no_trend, SHAPE)],
        HALF_LINE,
        place=BY_QUANTILE,
    ),
)
