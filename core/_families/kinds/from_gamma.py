"""Functions of a gamma variable G, a noncentral χ² or a beta variable. G grows with its shape."""

import math
from fractions import Fraction

from tailproof._families.drawing import COUNT, DEGREES, SHAPE, SIGNED, Sizes
from tailproof._families.family import HALF_LINE, LINE, UNIT_INTERVAL, Continuous, Support
from tailproof._families.parameter import (
    NON_NEGATIVE,
    Parameter,
    Parameters,
    Range,
    concentrates,
    falls,
    no_trend,
    spreads,
)
from tailproof._families.placing import BY_QUANTILE
from tailproof._families.shapes import SIGNED_EXPONENT, positive, real


def _gengamma_trend(parameters: Parameters, x_is_positive: bool) -> int:
    """X is G^(1/c), which rises with G if c is positive."""
    return -1 if parameters["c"] > 0 else 1


def _pearson3_support(skew: Fraction) -> Support:
    return -2 / skew if skew > 0 else -math.inf, -2 / skew if skew < 0 else math.inf


_NONZERO = Range("other than 0", condition=lambda c, _: c != 0)
_GENGAMMA = (
    positive("a", _gengamma_trend, SHAPE),
    Parameter("c", _NONZERO, no_trend, SIGNED.within(1e-6, 1e3)),
)
_SKEW = real("skew", no_trend, SIGNED_EXPONENT.within(2e-5, 1e3))  # G has the shape 4/skew²
# X² is a noncentral χ² with nc = b².
_RICE = Parameter("b", NON_NEGATIVE, falls, Sizes(lambda sampler: sampler.noncentrality() ** 0.5, 1e-6, 1e5))

DECLARED = (
    # The likelihood ratio is that of exp(chi² x²/2), which rises with x.
    Continuous("argus", "ARGUS", [positive("chi", falls)], UNIT_INTERVAL, place=BY_QUANTILE),
    Continuous("dgamma", "double gamma", [positive("a", spreads, SHAPE)], LINE, place=BY_QUANTILE),
    # As in SciPy, the shape need not be whole.
    Continuous("erlang", "Erlang", [positive("a", falls, COUNT)], HALF_LINE, place=BY_QUANTILE),
    Continuous("gengamma", "generalized gamma", _GENGAMMA, HALF_LINE, place=BY_QUANTILE),
    Continuous("gennorm", "generalized normal", [positive("beta", no_trend)], LINE, place=BY_QUANTILE),
    Continuous(
        "halfgennorm", "half generalized normal", [positive("beta", no_trend)], HALF_LINE, place=BY_QUANTILE
    ),
    Continuous(
        "jf_skew_t",
        "Jones and Faddy's skew t",
        [positive("a", no_trend, SHAPE), positive("b", no_trend, SHAPE)],
        LINE,
        place=BY_QUANTILE,
    ),
    Continuous("loggamma", "log gamma", [positive("c", falls, SHAPE)], LINE, place=BY_QUANTILE),
    Continuous("maxwell", "Maxwell", (), HALF_LINE, place=BY_QUANTILE),
    Continuous("moyal", "Moyal", (), LINE, place=BY_QUANTILE),
    Continuous("nakagami", "Nakagami", [positive("nu", no_trend, SHAPE)], HALF_LINE, place=BY_QUANTILE),
    Continuous("pearson3", "Pearson type III", [_SKEW], _pearson3_support, place=BY_QUANTILE),
    # The law is symmetric, and X² is a beta variable with the shapes 1/2 and c/2, which shrinks with c.
    Continuous("rdist", "symmetric beta", [positive("c", concentrates, DEGREES)], (-1, 1), place=BY_QUANTILE),
    Continuous("rice", "Rice", [_RICE], HALF_LINE, place=BY_QUANTILE, solvable=["b"]),
)
