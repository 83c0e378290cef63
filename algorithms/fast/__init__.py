"""Noncentral laws in double precision, accurate in both tails, with SciPy's arguments.

>>> from tailproof.algorithms import fast
>>> print(f"{fast.nct.cdf(-1, df=1000, nc=23):.13e}")
1.6147146123955e-127
"""

from tailproof.algorithms.fast._interface import Distribution as _Distribution

nct = _Distribution("nct")
ncx2 = _Distribution("ncx2")
ncf = _Distribution("ncf")
ncbeta = _Distribution("ncbeta")
r2 = _Distribution("r2")

__all__ = ["ncbeta", "ncf", "nct", "ncx2", "r2"]
