"""Proven tail probabilities and quantiles, and the algorithms measured against them."""

from tailproof._cases import Case
from tailproof._errors import (
    InputError,
    NoSolution,
    NotCertified,
    NotUnique,
    RoutesDisagree,
    TailproofError,
    UniquenessWarning,
)

__version__ = "0.1.0"

__all__ = [
    "Case",
    "InputError",
    "NoSolution",
    "NotCertified",
    "NotUnique",
    "RoutesDisagree",
    "TailproofError",
    "UniquenessWarning",
]
