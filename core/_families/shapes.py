"""The sorts of parameter that many families share, so that each is declared in a few words."""

from tailproof._families.drawing import FRACTION, Sampler, Sizes
from tailproof._families.parameter import POSITIVE, REAL, Parameter, Range, Trend

OPEN_UNIT_INTERVAL = Range("above 0 and below 1", 0, 1)


def _modest(sampler: Sampler) -> float:
    """Draw a size that suits an exponent: from 0.5 to 9 in the everyday regime, and up to 500."""
    return float(sampler.degrees() ** 0.5 / 2)


EXPONENT = Sizes(_modest, 1e-6, 1e6)
SIGNED_EXPONENT = Sizes(lambda sampler: sampler.signed() / 10, 1e-6, 1e3)


def positive(name: str, trend: Trend, sizes: Sizes = EXPONENT) -> Parameter:
    return Parameter(name, POSITIVE, trend, sizes)


def real(name: str, trend: Trend, sizes: Sizes = SIGNED_EXPONENT) -> Parameter:
    return Parameter(name, REAL, trend, sizes)


def proportion(name: str, trend: Trend, sizes: Sizes = FRACTION) -> Parameter:
    """Declare a parameter that lies strictly between 0 and 1."""
    return Parameter(name, OPEN_UNIT_INTERVAL, trend, sizes)
