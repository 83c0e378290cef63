"""Ground truth in ball arithmetic: every value comes as a ball that is proven to contain it.

>>> from tailproof import reference
>>> print(reference.nct.cdf(39, df=12, nc=39, digits=12))
0.446304024669
"""

from tailproof.reference._api import MAX_DIGITS, Distribution, evaluate, marcum_q
from tailproof.reference._certified import Certified
from tailproof.reference._context import working_precision

nct = Distribution("nct")
ncx2 = Distribution("ncx2")
ncf = Distribution("ncf")
ncbeta = Distribution("ncbeta")
r2 = Distribution("r2")
ncx2_kotz = Distribution("ncx2_kotz")
ncx2_pearson7 = Distribution("ncx2_pearson7")
norm = Distribution("norm")
t = Distribution("t")
chi2 = Distribution("chi2")
gamma = Distribution("gamma")
beta = Distribution("beta")
f = Distribution("f")
invgauss = Distribution("invgauss")
pearson4 = Distribution("pearson4")

__all__ = [
    "MAX_DIGITS",
    "Certified",
    "beta",
    "chi2",
    "evaluate",
    "f",
    "gamma",
    "invgauss",
    "marcum_q",
    "ncbeta",
    "ncf",
    "nct",
    "ncx2",
    "ncx2_kotz",
    "ncx2_pearson7",
    "norm",
    "pearson4",
    "r2",
    "t",
    "working_precision",
]
