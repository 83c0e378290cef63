"""The simplest closed forms."""

from tailproof._families.family import HALF_LINE, LINE, UNIT_INTERVAL, Continuous
from tailproof._families.parameter import rises
from tailproof._families.placing import BY_QUANTILE
from tailproof._families.shapes import positive

DECLARED = (
    Continuous("expon", "exponential", (), HALF_LINE, place=BY_QUANTILE),
    Continuous("uniform", "uniform", (), UNIT_INTERVAL, place=BY_QUANTILE),
    Continuous("logistic", "logistic", (), LINE, place=BY_QUANTILE),
    Continuous("laplace", "Laplace", (), LINE, place=BY_QUANTILE),
    Continuous("cauchy", "Cauchy", (), LINE, place=BY_QUANTILE),
    # The sf is (1 + x)^−c, which falls with c.
    Continuous("lomax", "Lomax", [positive("c", rises)], HALF_LINE, place=BY_QUANTILE, solvable=["c"]),
)
