"""Families that are built from powers of x, in one piece or in several.

Where a trend is put down to the likelihood ratio, the new density over the old one is monotone in x and not
constant, which moves the cdf strictly. The trend of an exponent c of x turns at x = 1.
"""

import math

from tailproof._families.drawing import COUNT, FRACTION, SHAPE, Sizes
from tailproof._families.family import HALF_LINE, LINE, UNIT_INTERVAL, Continuous
from tailproof._families.parameter import (
    PROBABILITY,
    Parameter,
    Range,
    Tied,
    above,
    concentrates,
    falls,
    no_trend,
    rises,
    whole_from,
)
from tailproof._families.placing import BY_QUANTILE
from tailproof._families.shapes import SIGNED_EXPONENT, positive, real

_C = positive("c", no_trend)
_MODE = Parameter("c", PROBABILITY, falls, FRACTION)
# The cdf is 1/(1 + log(b/x)/log(x/a)).
_ENDS = (
    positive("a", falls, SHAPE),
    Parameter(
        "b", Range("above a", Tied("a")), falls, Sizes(lambda sampler: sampler["a"] + sampler.degrees())
    ),
)
_NOT_ZERO = Range("a real number other than 0", condition=lambda b, _: b != 0)

DECLARED = (
    # The cdf is (1 + x^−c)^−d.
    Continuous("burr", "Burr type III", [_C, positive("d", falls)], HALF_LINE, place=BY_QUANTILE),
    # The sf is (1 + x^c)^−d.
    Continuous("burr12", "Burr type XII", [_C, positive("d", rises)], HALF_LINE, place=BY_QUANTILE),
    Continuous("fisk", "Fisk (log-logistic)", [_C], HALF_LINE, place=BY_QUANTILE),
    # The cdf is the s-norm of (1, 1/x) to the power −k, and that norm falls with s.
    Continuous(
        "mielke",
        "Mielke beta-kappa",
        [positive("k", falls), positive("s", rises)],
        HALF_LINE,
        place=BY_QUANTILE,
    ),
    Continuous("kappa3", "three-parameter kappa", [positive("a", no_trend)], HALF_LINE, place=BY_QUANTILE),
    # The sf is x^−b.
    Continuous("pareto", "Pareto", [positive("b", rises)], (1, math.inf), place=BY_QUANTILE, solvable=["b"]),
    # Both trends are those of the likelihood ratio.
    Continuous(
        "truncpareto",
        "truncated Pareto",
        [
            Parameter("b", _NOT_ZERO, rises, SIGNED_EXPONENT),
            Parameter("c", above(1), falls, Sizes(lambda sampler: 1 + sampler.degrees())),
        ],
        lambda c: (1, c),
        place=BY_QUANTILE,
    ),
    # The cdf is x^a.
    Continuous(
        "powerlaw", "power-function", [positive("a", falls)], UNIT_INTERVAL, place=BY_QUANTILE, solvable=["a"]
    ),
    Continuous("loguniform", "log-uniform", _ENDS, lambda a, b: (a, b), place=BY_QUANTILE),
    Continuous("reciprocal", "reciprocal (log-uniform)", _ENDS, lambda a, b: (a, b), place=BY_QUANTILE),
    # The likelihood ratio falls.
    Continuous("bradford", "Bradford", [positive("c", rises, SHAPE)], UNIT_INTERVAL, place=BY_QUANTILE),
    # The quantile at p is the integral of t^(lam − 1) from 1 − p to p, which shrinks as lam rises.
    Continuous(
        "tukeylambda",
        "Tukey lambda",
        [real("lam", concentrates)],
        lambda lam: (-1 / lam, 1 / lam) if lam > 0 else LINE,
        place=BY_QUANTILE,
        cost=10,
    ),
    Continuous("loglaplace", "log-Laplace", [_C], HALF_LINE, place=BY_QUANTILE),
    # The density is a multiple of min(x/c, 1, (1 − x)/(1 − d)), so both likelihood ratios rise.
    Continuous(
        "trapezoid",
        "trapezoidal",
        [_MODE, Parameter("d", Range("between c and 1", Tied("c"), 1, True, True), falls, FRACTION)],
        UNIT_INTERVAL,
        place=BY_QUANTILE,
    ),
    Continuous("triang", "triangular", [_MODE], UNIT_INTERVAL, place=BY_QUANTILE),
    # It is the sum of n positive variables.
    Continuous(
        "irwinhall",
        "Irwin–Hall",
        [Parameter("n", whole_from(1), falls, COUNT.within(0.1, 1000))],
        lambda n: (0, n),
        place=BY_QUANTILE,
    ),
)
