"""Families with an exponential tail, most of them relatives of the Weibull and logistic laws.

The trend of an exponent of x turns at |x| = 1. Raising a point of truncation lowers the cdf.
"""

import math

from tailproof._families.drawing import SHAPE, Sizes
from tailproof._families.family import HALF_LINE, LINE, Continuous
from tailproof._families.parameter import (
    NON_NEGATIVE,
    POSITIVE,
    Parameter,
    Range,
    Tied,
    falls,
    no_trend,
    rises,
)
from tailproof._families.placing import BY_QUANTILE
from tailproof._families.shapes import EXPONENT, positive

_C = positive("c", no_trend)
_START = Sizes(lambda sampler: sampler.between(0.05, 1.5), 1e-6, 1e6)
_STOP = _START._replace(draw=lambda sampler: sampler["a"] + sampler.between(0.1, 3))

DECLARED = (
    Continuous("rayleigh", "Rayleigh", (), HALF_LINE, place=BY_QUANTILE),
    # The hazard is c·exp(x).
    Continuous("gompertz", "Gompertz", [positive("c", rises)], HALF_LINE, place=BY_QUANTILE),
    Continuous("exponpow", "exponential power", [positive("b", no_trend)], HALF_LINE, place=BY_QUANTILE),
    # The hazard is a + b(1 − exp(−cx)).
    Continuous(
        "genexpon",
        "generalized exponential",
        [positive(name, rises) for name in "abc"],
        HALF_LINE,
        place=BY_QUANTILE,
    ),
    # The cdf is Weibull's to the power a.
    Continuous(
        "exponweib", "exponentiated Weibull", [positive("a", falls), _C], HALF_LINE, place=BY_QUANTILE
    ),
    Continuous("invweibull", "inverse Weibull (Fréchet)", [_C], HALF_LINE, place=BY_QUANTILE),
    Continuous("dweibull", "double Weibull", [_C], LINE, place=BY_QUANTILE),
    Continuous(
        "truncweibull_min",
        "truncated Weibull minimum",
        [
            positive("c", no_trend, EXPONENT.within(1e-6, 100)),
            Parameter("a", NON_NEGATIVE, falls, _START),
            Parameter("b", Range("above a", Tied("a")), falls, _STOP, limit=math.inf),
        ],
        lambda a, b: (a, b),
        place=BY_QUANTILE,
    ),
    Continuous(
        "truncexpon",
        "truncated exponential",
        [Parameter("b", POSITIVE, falls, SHAPE, limit=math.inf)],
        lambda b: (0, b),
        place=BY_QUANTILE,
    ),
    # The cdf is exp(x/kappa)/(1 + kappa^−2) below 0, and the sf is exp(−kappa·x)/(1 + kappa²) above.
    Continuous(
        "laplace_asymmetric", "asymmetric Laplace", [positive("kappa", rises)], LINE, place=BY_QUANTILE
    ),
    # The cdf is the logistic one to the power c.
    Continuous("genlogistic", "generalized logistic", [positive("c", falls)], LINE, place=BY_QUANTILE),
    Continuous("halflogistic", "half-logistic", (), HALF_LINE, place=BY_QUANTILE),
    # The cdf is (1 − t)/(1 + t), and t = (1 − cx)^(1/c) falls with c, as for the laws of extreme values.
    Continuous(
        "genhalflogistic",
        "generalized half-logistic",
        [positive("c", rises, EXPONENT.within(1e-6, 1e3))],
        lambda c: (0, 1 / c),
        place=BY_QUANTILE,
    ),
)
