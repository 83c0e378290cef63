"""The noncentral t and Student's t."""

import math

from tailproof._families.drawing import DEGREES, SIGNED
from tailproof._families.family import LINE, Continuous
from tailproof._families.parameter import POSITIVE, REAL, Parameter, concentrates, falls, no_trend
from tailproof._families.placing import place_like_t

_DF_SIZES = DEGREES.within(1e-12, 1e20)

DECLARED = (
    Continuous(
        "nct",
        "noncentral t",
        # (Z + nc)/S grows with nc.
        (
            Parameter("df", POSITIVE, no_trend, _DF_SIZES, limit=math.inf),
            Parameter("nc", REAL, falls, SIGNED.within(1e-12, 1e5)),
        ),
        LINE,
        place=lambda given, at: place_like_t(given["df"], given["nc"], 1.0, at),
        solvable=("nc", "df"),
        drawn_solves=("nc",),
    ),
    Continuous(
        "t",
        "Student t",
        # Ghosh, "Some monotonicity theorems for χ², F and t distributions with applications".
        (Parameter("df", POSITIVE, concentrates, _DF_SIZES, limit=math.inf),),
        LINE,
        place=lambda given, at: place_like_t(given["df"], 0.0, 1.0, at),
        solvable=("df",),
    ),
)
