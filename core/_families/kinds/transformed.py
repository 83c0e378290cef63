"""Monotone functions of a normal, gamma or beta variable. A rising one keeps the trends of that variable."""

from tailproof._families.drawing import DEGREES, SHAPE
from tailproof._families.family import HALF_LINE, Continuous
from tailproof._families.parameter import falls, no_trend, rises
from tailproof._families.placing import BY_QUANTILE
from tailproof._families.shapes import positive

DECLARED = (
    # The trend turns at 1.
    Continuous("lognorm", "lognormal", [positive("s", no_trend)], HALF_LINE, place=BY_QUANTILE),
    Continuous("chi", "chi", [positive("df", falls, DEGREES)], HALF_LINE, place=BY_QUANTILE, solvable=["df"]),
    Continuous("invgamma", "inverse gamma", [positive("a", rises, SHAPE)], HALF_LINE, place=BY_QUANTILE),
    Continuous(
        "betaprime",
        "beta prime",
        [positive("a", falls, SHAPE), positive("b", rises, SHAPE)],
        HALF_LINE,
        place=BY_QUANTILE,
    ),
)
