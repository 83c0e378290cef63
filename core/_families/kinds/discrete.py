"""The families on the whole numbers.

Each trend in a real parameter holds because the likelihood ratio of two members is monotone in k, except
where another reason is given. Whole parameters need no trend, since they are neither balls nor unknowns.
"""

import math
from collections.abc import Callable
from fractions import Fraction

from tailproof._families.drawing import COUNT, FRACTION, NONCENTRALITY, SHAPE, SIGNED, Sizes
from tailproof._families.family import HALF_LINE, LINE, Discrete, Support
from tailproof._families.parameter import (
    NON_NEGATIVE,
    POSITIVE,
    PROBABILITY,
    Parameter,
    Range,
    Tied,
    above,
    falls,
    no_trend,
    rises,
    whole_from,
)
from tailproof._families.placing import BY_QUANTILE

_FROM_ONE = (1, math.inf)
_RATE = Sizes(lambda sampler: 2 / sampler.degrees())
_TAIL_INDEX = Sizes(lambda sampler: math.log1p(sampler.degrees()))
_ODDS = Parameter("odds", POSITIVE, falls, Sizes(lambda sampler: sampler.between(0.05, 20)))
_P = Parameter("p", PROBABILITY, falls, FRACTION)
_POSITIVE_P = Parameter("p", Range("above 0 and at most 1", 0, 1, includes_high=True), rises, FRACTION)
_LAMBDA = Parameter("lambda_", POSITIVE, rises, _RATE)
_UP_TO_M = Range("a whole number from 0 to M", 0, Tied("M"), True, True, whole=True)
_UP_TO_M_LESS_N = _UP_TO_M._replace(
    requirement="a whole number from 0 to M - n",
    condition=lambda r, earlier: r <= earlier["M"] - earlier["n"],
)


def _whole(name: str, least: int = 0, most: float = 1e10) -> Parameter:
    return Parameter(name, whole_from(least), no_trend, COUNT.within(0.1, most))


def _urn(least: int, most: float, last: str = "N", allowed: Range = _UP_TO_M) -> tuple[Parameter, ...]:
    """Declare a population M with n marked members, and one more count."""
    total = Sizes(lambda sampler: sampler["n"] + sampler[last] * sampler.between(0.5, 4), 0.1, most)
    part = Sizes(lambda sampler: min(COUNT.draw(sampler), most / 5), 1 / most, most)
    return (
        Parameter("M", whole_from(least), no_trend, total),
        Parameter("n", _UP_TO_M, no_trend, part),
        Parameter(last, allowed, no_trend, part),
    )


def _marked_in_sample(M: Fraction, n: Fraction, N: Fraction) -> Support:
    return max(0, n + N - M), min(n, N)


def _declare(
    name: str,
    title: str,
    support: Support | Callable[..., Support],
    *parameters: Parameter,
    solvable: str = "",
) -> Discrete:
    return Discrete(name, title, parameters, support, place=BY_QUANTILE, solvable=solvable.split())


DECLARED = (
    _declare("bernoulli", "Bernoulli", (0, 1), _P, solvable="p"),
    _declare("binom", "binomial", lambda n: (0, n), _whole("n"), _P, solvable="p"),
    _declare(
        "nbinom",
        "negative binomial",
        HALF_LINE,
        Parameter("n", POSITIVE, falls, SHAPE),
        _POSITIVE_P,
        solvable="p",
    ),
    _declare(
        "poisson", "Poisson", HALF_LINE, Parameter("mu", NON_NEGATIVE, falls, NONCENTRALITY), solvable="mu"
    ),
    _declare(  # a Poisson count grows with its mean, and the second is subtracted
        "skellam",
        "Skellam",
        LINE,
        Parameter("mu1", POSITIVE, falls, NONCENTRALITY),
        Parameter("mu2", POSITIVE, rises, NONCENTRALITY),
    ),
    _declare(
        "logser", "logarithmic series", _FROM_ONE, _P._replace(range=Range("above 0 and below 1", 0, 1))
    ),
    _declare("geom", "geometric", _FROM_ONE, _POSITIVE_P, solvable="p"),
    _declare("planck", "Planck", HALF_LINE, _LAMBDA),
    _declare("boltzmann", "Boltzmann", lambda N: (0, N - 1), _LAMBDA, _whole("N", 1)),
    _declare("dlaplace", "discrete Laplace", LINE, Parameter("a", POSITIVE, no_trend, _RATE)),
    _declare(
        "randint",
        "discrete uniform",
        lambda low, high: (low, high - 1),
        Parameter("low", Range("a whole number", whole=True), no_trend, SIGNED.within(0.1, 1e10)),
        Parameter(
            "high",
            Range("a whole number above low", Tied("low"), whole=True),
            no_trend,
            Sizes(lambda sampler: sampler["low"] + 1 + sampler.degrees(), 1),
        ),
    ),
    _declare("yulesimon", "Yule-Simon", _FROM_ONE, Parameter("alpha", POSITIVE, rises, _TAIL_INDEX)),
    _declare(
        "zipf",
        "Zipf",
        _FROM_ONE,
        Parameter("a", above(1), rises, Sizes(lambda sampler: 1 + _TAIL_INDEX.draw(sampler))),
    ),
    _declare(
        "zipfian",
        "Zipfian",
        lambda n: (1, n),
        Parameter("a", NON_NEGATIVE, rises, _TAIL_INDEX),
        _whole("n", 1),
    ),
    _declare("hypergeom", "hypergeometric", _marked_in_sample, *_urn(1, 1e7)),
    _declare("nhypergeom", "negative hypergeometric", lambda n: (0, n), *_urn(0, 1e7, "r", _UP_TO_M_LESS_N)),
    _declare(
        "nchypergeom_fisher",
        "Fisher's noncentral hypergeometric",
        _marked_in_sample,
        *_urn(0, 1e7),
        _ODDS,
        solvable="odds",
    ),
    _declare(  # members are drawn as their exponential clocks ring, and the odds speed up the marked ones
        "nchypergeom_wallenius",
        "Wallenius' noncentral hypergeometric",
        _marked_in_sample,
        *_urn(0, 1000),
        _ODDS,
    ),
    _declare(  # the chance of a success is a beta variable, which grows with a and shrinks with b
        "betabinom",
        "beta-binomial",
        lambda n: (0, n),
        _whole("n", most=1e7),
        Parameter("a", POSITIVE, falls, SHAPE),
        Parameter("b", POSITIVE, rises, SHAPE),
    ),
    _declare(  # likewise, but it counts the failures
        "betanbinom",
        "beta-negative-binomial",
        HALF_LINE,
        _whole("n", most=1e6),
        Parameter("a", POSITIVE, rises, SHAPE.within(1e-12, 1e6)),
        Parameter("b", POSITIVE, falls, SHAPE.within(1e-12, 1e6)),
    ),
    _declare(
        "poisson_binom",
        "Poisson binomial",
        lambda p: (0, len(p)),
        Parameter("p", PROBABILITY, no_trend, FRACTION, is_list=True),
    ),
)
