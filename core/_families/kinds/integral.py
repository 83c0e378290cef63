"""Families whose tails are integrals with no closed form."""

import math
from fractions import Fraction

from tailproof._families.drawing import SHAPE, SIGNED, Sampler, Sizes
from tailproof._families.family import HALF_LINE, LINE, UNIT_INTERVAL, Continuous, Support
from tailproof._families.irrational import PI
from tailproof._families.parameter import (
    NON_NEGATIVE,
    POSITIVE,
    REAL,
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


class Circular(Continuous):
    """A family whose functions may go on beyond the support, which is one turn of a circle."""

    wraps = True


def _skew(sampler: Sampler) -> float:
    return 1.98 * sampler.rng.random() - 0.99


def _stable_support(alpha: Fraction, beta: Fraction) -> Support:
    return LINE if alpha >= 1 or abs(beta) < 1 else HALF_LINE if beta > 0 else (-math.inf, 0)


_POWER, _RATE = SIGNED.within(1e-12, 1e6), SHAPE.within(1e-6, 1e6)
_TILT = Sizes(lambda sampler: sampler["a"] * _skew(sampler), 1e-6, 1e6)
_MINUS_A, _A = Tied("a", Fraction(-1)), Tied("a")
_HYPERBOLIC_B = Range(
    "between -a and a, and strictly so unless p is negative",
    _MINUS_A,
    _A,
    includes_low=True,
    includes_high=True,
    condition=lambda b, others: others["p"] < 0 or abs(b) < others["a"],
)
_KAPPA = Parameter("kappa", NON_NEGATIVE, concentrates, SHAPE)  # the likelihood ratio is monotone in |x|
_ALPHA = Range("above 0 and at most 2", 0, 2, includes_high=True)
_BETA = Range("between -1 and 1", -1, 1, includes_low=True, includes_high=True)

# Unless another reason is given, a trend holds because the likelihood ratio is monotone in x.
DECLARED = (
    Continuous(
        "skewnorm",
        "skew normal",
        (Parameter("a", REAL, falls, SIGNED),),  # the cdf is Φ(x) − 2T(x, a), and Owen's T rises with a
        LINE,
        place=BY_QUANTILE,
        solvable=("a",),
        cost=3,
    ),
    Continuous(
        "geninvgauss",
        "generalized inverse Gaussian",
        (Parameter("p", REAL, falls, SIGNED), Parameter("b", POSITIVE, no_trend, SHAPE)),
        HALF_LINE,
        place=BY_QUANTILE,
        cost=5,
    ),
    Continuous(
        "genhyperbolic",
        "generalized hyperbolic",
        (
            Parameter("p", REAL, no_trend, _POWER),
            Parameter("a", NON_NEGATIVE, no_trend, _RATE),
            Parameter("b", _HYPERBOLIC_B, falls, _TILT),
        ),
        LINE,
        place=BY_QUANTILE,
        cost=15,
    ),
    Continuous(
        "norminvgauss",
        "normal inverse Gaussian",
        (
            Parameter("a", POSITIVE, no_trend, _RATE),
            Parameter("b", Range("above -a and below a", _MINUS_A, _A), falls, _TILT),
        ),
        LINE,
        place=BY_QUANTILE,
        cost=15,
    ),
    Continuous(
        "gausshyper",
        "Gauss hypergeometric",
        (
            Parameter("a", POSITIVE, falls, _RATE),
            Parameter("b", POSITIVE, rises, _RATE),
            Parameter("c", REAL, no_trend, _POWER),
            Parameter(
                "z", above(-1), no_trend, Sizes(lambda sampler: sampler.between(0.05, 20) - 1, 1e-6, 1e6)
            ),
        ),
        UNIT_INTERVAL,
        place=BY_QUANTILE,
        cost=15,
    ),
    Circular("vonmises", "von Mises", (_KAPPA,), (-PI, PI), place=BY_QUANTILE, cost=5),
    Continuous("vonmises_line", "von Mises on a line", (_KAPPA,), (-PI, PI), place=BY_QUANTILE, cost=5),
    Continuous("landau", "Landau", (), LINE, place=BY_QUANTILE, cost=30),
    Continuous(
        "levy_stable",
        "stable",
        (
            Parameter(
                "alpha", _ALPHA, no_trend, Sizes(lambda sampler: 1.25 + 0.75 * _skew(sampler), 0.05, 1e6)
            ),
            Parameter("beta", _BETA, no_trend, Sizes(_skew, 1e-6, 1e6)),
        ),
        _stable_support,
        place=BY_QUANTILE,
        cost=40,
    ),
)
