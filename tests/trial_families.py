"""Small families that exist only in the tests, one for each thing that a declaration can say."""

import contextlib
import math
import sys
from fractions import Fraction

from tailproof._families import FAMILIES, add_kind
from tailproof._families.drawing import COUNT, DEGREES, FRACTION, SHAPE, SIGNED, Sizes
from tailproof._families.family import LINE, Continuous, Discrete
from tailproof._families.parameter import (
    POSITIVE,
    POSITIVE_OR_INFINITE,
    PROBABILITY,
    REAL,
    Parameter,
    Range,
    Tied,
    concentrates,
    falls,
    no_trend,
    rises,
    whole_from,
)
from tailproof._families.placing import BY_QUANTILE, place_like_t

_MODEST = SIGNED.within(1e-3, 30)

DECLARED = (
    Discrete(
        "trial_binom",
        "binomial",
        (Parameter("n", whole_from(0), falls, COUNT), Parameter("p", PROBABILITY, falls, FRACTION)),
        lambda n: (0, n),
        place=BY_QUANTILE,
        solvable=("p",),
        drawn_solves=("p",),
    ),
    Discrete(
        "trial_dlaplace",
        "two-sided geometric",
        (Parameter("a", POSITIVE, no_trend, SHAPE),),
        LINE,
        place=BY_QUANTILE,
    ),
    Continuous(
        "trial_genpareto",
        "generalized Pareto",
        (Parameter("c", REAL, falls, _MODEST),),  # log(1 + cx)/c falls with c
        lambda c: (0, math.inf if c >= 0 else -1 / c),
        place=BY_QUANTILE,
        solvable=("c",),
    ),
    Continuous(
        "trial_between",
        "uniform between a and b",
        (Parameter("a", REAL, falls, SIGNED), Parameter("b", Range("above a", Tied("a")), falls, SHAPE)),
        lambda a, b: (a, b),
        place=BY_QUANTILE,
        solvable=("a", "b"),
    ),
    Continuous(
        "trial_leftward",
        "2 less an exponential variable of rate −k",
        (Parameter("k", Range("negative", high=0), rises, Sizes(lambda sampler: -sampler.degrees())),),
        (-math.inf, 2),
        place=BY_QUANTILE,
        solvable=("k",),
    ),
    Continuous(
        "trial_mixture",
        "equal mixture of normal laws with the means `weights`",
        (
            Parameter("weights", REAL, no_trend, _MODEST, is_list=True),
            Parameter("shift", REAL, falls, _MODEST, default=Fraction(0)),
        ),
        LINE,
        place=BY_QUANTILE,
        solvable=("shift",),
    ),
    Continuous(
        "trial_t",
        "Student t up to df = ∞",
        (Parameter("df", POSITIVE_OR_INFINITE, concentrates, DEGREES),),
        LINE,
        place=lambda given, at: place_like_t(min(given["df"], 1e30), 0.0, 1.0, at),
        solvable=("df",),
    ),
)
NAMES = [family.name for family in DECLARED]


def install():
    import trial_laws

    sys.modules[f"tailproof.reference._laws.{__name__}"] = trial_laws
    add_kind(sys.modules[__name__])


@contextlib.contextmanager
def installed():
    install()
    try:
        yield
    finally:
        for name in NAMES:
            del FAMILIES[name]
