"""Families whose tails are closed forms in the normal cdf. Z is a normal variable, and E an exponential one.

Where the derivative of the log density in a parameter rises with x, the cdf falls with that parameter. That
is the "likelihood ratio" of the reasons below.
"""

import math

from tailproof._families.drawing import SIGNED, Sizes
from tailproof._families.family import HALF_LINE, LINE, UNIT_INTERVAL, Continuous
from tailproof._families.parameter import (
    NON_NEGATIVE,
    Parameter,
    Range,
    Tied,
    above,
    concentrates,
    falls,
    no_trend,
    rises,
)
from tailproof._families.placing import BY_QUANTILE
from tailproof._families.shapes import EXPONENT, positive, real

# The cdf is (Φ(x) − Φ(a))/(Φ(b) − Φ(a)), which falls with Φ(a) and with Φ(b).
_ENDS = (
    Parameter("a", Range("a real number or -inf", includes_low=True), falls, SIGNED),
    Parameter(
        "b",
        Range("above a", Tied("a"), includes_high=True),
        falls,
        Sizes(lambda sampler: sampler["a"] + abs(sampler.signed())),
    ),
)
# At a distance d below −beta, with t = beta·d/m, the derivatives of the log density in beta and in m are
# −d(1 + beta²/m)/(1 + t) and t/(1 + t) − log(1 + t), but for constants. Both fall from 0 as d rises.
_CRYSTAL_BALL = (
    positive("beta", falls),
    Parameter("m", above(1), falls, EXPONENT._replace(draw=lambda sampler: 1 + EXPONENT.draw(sampler))),
)
# log X = u + sZ + E/a − E′/b
_DOUBLE_PARETO = (real("u", falls), positive("s", no_trend), positive("a", rises), positive("b", falls))

DECLARED = (
    # 1/X is Z + a, given that it is positive, whose likelihood ratio rises.
    Continuous("alpha", "alpha", [positive("a", rises)], HALF_LINE, place=BY_QUANTILE),
    Continuous("crystalball", "Crystal Ball", _CRYSTAL_BALL, LINE, place=BY_QUANTILE),
    Continuous("dpareto_lognorm", "double Pareto lognormal", _DOUBLE_PARETO, HALF_LINE, place=BY_QUANTILE),
    # X = Z + K·E
    Continuous("exponnorm", "exponentially modified normal", [positive("K", falls)], LINE, place=BY_QUANTILE),
    Continuous("fatiguelife", "Birnbaum-Saunders", [positive("c", no_trend)], HALF_LINE, place=BY_QUANTILE),
    # The derivative of the cdf in c is φ(x + c) − φ(x − c).
    Continuous(
        "foldnorm",
        "folded normal",
        [Parameter("c", NON_NEGATIVE, falls, EXPONENT)],
        HALF_LINE,
        place=BY_QUANTILE,
    ),
    Continuous("gibrat", "Gibrat", (), HALF_LINE, place=BY_QUANTILE),
    Continuous("halfnorm", "half-normal", (), HALF_LINE, place=BY_QUANTILE),
    # The cdfs are Φ(a + b logit x) and Φ(a + b asinh x).
    Continuous(
        "johnsonsb",
        "bounded Johnson",
        [real("a", rises), positive("b", no_trend)],
        UNIT_INTERVAL,
        place=BY_QUANTILE,
    ),
    Continuous(
        "johnsonsu",
        "unbounded Johnson",
        [real("a", rises), positive("b", concentrates)],
        LINE,
        place=BY_QUANTILE,
    ),
    Continuous("levy", "Lévy", (), HALF_LINE, place=BY_QUANTILE),
    Continuous("levy_l", "left-skewed Lévy", (), (-math.inf, 0), place=BY_QUANTILE),
    # The sfs are the powers c of a lognormal and a normal one.
    Continuous(
        "powerlognorm",
        "power lognormal",
        [positive("c", rises), positive("s", no_trend)],
        HALF_LINE,
        place=BY_QUANTILE,
    ),
    Continuous("powernorm", "power normal", [positive("c", rises)], LINE, place=BY_QUANTILE),
    # 1/X is inverse Gaussian, and grows with mu.
    Continuous(
        "recipinvgauss", "reciprocal inverse Gaussian", [positive("mu", rises)], HALF_LINE, place=BY_QUANTILE
    ),
    Continuous("truncnorm", "truncated normal", _ENDS, lambda a, b: (a, b), place=BY_QUANTILE),
    Continuous("wald", "Wald", (), HALF_LINE, place=BY_QUANTILE),
)
