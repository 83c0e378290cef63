"""The families of extreme values, which are built from t = (1 − kx)^(1/k), or exp(−x) at k = 0.

By the concavity of the logarithm, log t = log(1 − kx)/k falls with k, except that it is always 0 at x = 0.
The sf of genpareto is t at k = −c, the cdf of genextreme is exp(−t) at k = c, and that of kappa4 is
(1 − ht)^(1/h), which falls with h for the same reason. The trend of a Weibull law turns at |x| = 1.
"""

import math
from fractions import Fraction
from typing import Any

from tailproof._families.family import HALF_LINE, LINE, Continuous, Support
from tailproof._families.irrational import Irrational, rational_power
from tailproof._families.parameter import falls, no_trend, rises
from tailproof._families.placing import BY_QUANTILE
from tailproof._families.shapes import SIGNED_EXPONENT, positive, real

_LONGEST_END = 20_000  # in bits; a longer rational is treated as an irrational


def _log(h: Any) -> Any:
    return h.log()


def kappa4_support(h: Fraction, k: Fraction) -> Support:
    """The support ends where 1 − kx vanishes, and for a positive h it starts where t = 1/h."""
    high = 1 / k if k > 0 else math.inf
    if h <= 0:
        return 1 / k if k < 0 else -math.inf, high
    if k == 0:
        return 0 if h == 1 else Irrational(_log, h), high
    return (1 - (rational_power(h, -k, _LONGEST_END) or Irrational(pow, h, -k))) / k, high


_KAPPA = SIGNED_EXPONENT.within(1e-6, 30)

DECLARED = (
    Continuous(
        "genpareto",
        "generalized Pareto",
        [real("c", falls)],
        lambda c: (0, -1 / c if c < 0 else math.inf),
        place=BY_QUANTILE,
    ),
    Continuous(
        "genextreme",
        "generalized extreme value",
        [real("c", rises)],
        lambda c: kappa4_support(Fraction(0), c),
        place=BY_QUANTILE,
    ),
    Continuous("gumbel_l", "left-skewed Gumbel", (), LINE, place=BY_QUANTILE),
    Continuous("gumbel_r", "right-skewed Gumbel", (), LINE, place=BY_QUANTILE),
    Continuous("weibull_min", "Weibull minimum", [positive("c", no_trend)], HALF_LINE, place=BY_QUANTILE),
    Continuous(
        "weibull_max", "Weibull maximum", [positive("c", no_trend)], (-math.inf, 0), place=BY_QUANTILE
    ),
    Continuous(
        "kappa4",
        "four-parameter kappa",
        [real("h", falls, _KAPPA), real("k", rises, _KAPPA)],
        kappa4_support,
        place=BY_QUANTILE,
    ),
)
