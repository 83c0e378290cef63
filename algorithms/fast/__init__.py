"""Noncentral laws in double precision, accurate in both tails, with SciPy's arguments.

Examples:
    >>> from tailproof.algorithms import fast
    >>> print(f"{fast.nct.cdf(-1, df=1000, nc=23):.13e}")
    1.6147146123955e-127
"""

from typing import TYPE_CHECKING

from tailproof.algorithms.fast._entries import ALGORITHMS as ALGORITHMS

__all__ = ["ncbeta", "ncf", "nct", "ncx2", "r2"]

if TYPE_CHECKING:
    from tailproof.algorithms.fast._interface import ncbeta, ncf, nct, ncx2, r2
else:
    # The registry imports this package for its entry, so numba is loaded only when a family is first used.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from tailproof.algorithms.fast import _interface

        return globals().setdefault(name, getattr(_interface, name))


def __dir__() -> list[str]:
    return __all__
