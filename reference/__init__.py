"""Ground truth in ball arithmetic: every value comes as a ball that is proven to contain it.

Examples:
    >>> from tailproof import reference
    >>> print(reference.nct.cdf(39, df=12, nc=39, digits=12))
    0.446304024669
"""

# Editors and type checkers read __init__.pyi in place of this file. `make stubs` writes it.
# ruff: noqa: F401

from tailproof._families import FAMILIES as _FAMILIES
from tailproof.reference._api import Distribution, evaluate, marcum_q
from tailproof.reference._certified import Certified
from tailproof.reference._context import working_precision
from tailproof.reference._driver import MAX_DIGITS
from tailproof.reference._laws import routes_of

_PUBLIC = (
    "MAX_DIGITS",
    "Certified",
    "Distribution",
    "evaluate",
    "marcum_q",
    "routes_of",
    "working_precision",
)


def __getattr__(name: str) -> object:
    """Make a family's object, or `__all__`, when it is first used, so that no import pays for the others."""
    if name == "__all__":
        return [*_PUBLIC, *_FAMILIES]
    if name.startswith("_") or name not in _FAMILIES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return globals().setdefault(name, Distribution(name))


def __dir__() -> list[str]:
    return sorted({*globals(), *_FAMILIES, "__all__"})
