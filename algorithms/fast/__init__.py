"""The t, χ², F and beta laws, central or not, in double precision and with SciPy's arguments.

Each family has `pdf`, `cdf`, `sf`, their logarithms, `ppf` and `isf`, which are accurate in both tails. Those
with the parameter `nc` also have `solve` and `solve_nc`.

Examples:
    >>> from tailproof.algorithms import fast
    >>> print(f"{fast.nct.cdf(-1, df=1000, nc=23):.13e}")
    1.6147146123955e-127
    >>> print(f"{fast.ncx2.solve_nc(fast.chi2.isf(0.05, df=3), df=3, sf=0.8):.8f}")
    10.90256329
"""

from typing import TYPE_CHECKING

from tailproof.algorithms.fast._entries import ALGORITHMS as ALGORITHMS

__all__ = ["beta", "chi2", "f", "gamma", "ncbeta", "ncf", "nct", "ncx2", "r2", "t"]

if TYPE_CHECKING:
    from tailproof.algorithms.fast._interface import beta, chi2, f, gamma, ncbeta, ncf, nct, ncx2, r2, t
else:
    # The registry imports this package for its entry, so numba is loaded only when a family is first used.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from tailproof.algorithms.fast import _interface

        return globals().setdefault(name, getattr(_interface, name))


def __dir__() -> list[str]:
    return __all__
