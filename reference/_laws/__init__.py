"""From a family's name and parameters to its law."""

from collections.abc import Callable, Mapping

from flint import fmpq

from tailproof.reference._law import ANGULAR, CLOSED_FORM, INTEGRAL, RADIAL, SERIES, Law
from tailproof.reference._laws.elementary import InverseGaussian, Normal
from tailproof.reference._laws.mixture.laws import BetaMixture, GammaMixture, RatioMixture
from tailproof.reference._laws.nct.law import NoncentralT
from tailproof.reference._laws.pearson4 import PearsonIV

_CENTRAL = fmpq(0)


def _r2(n: fmpq, p: fmpq, rho2: fmpq) -> Law:
    size = (n - 1) / 2
    return BetaMixture((p - 1) / 2, size * rho2 / (1 - rho2), (n - p) / 2, weights_size=size)


def _kotz(**shapes: fmpq) -> Law:
    """Imported late, as is the next: for one tail from the command line, imports are most of the time."""
    from tailproof.reference._laws.spherical.law import kotz

    return kotz(**shapes)


def _pearson7(**shapes: fmpq) -> Law:
    from tailproof.reference._laws.spherical.law import pearson7

    return pearson7(**shapes)


_LAWS: Mapping[str, Callable[..., Law]] = {
    "nct": NoncentralT,
    "ncx2": lambda df, nc: GammaMixture(df / 2, nc / 2, rate=fmpq(1, 2)),
    "ncf": lambda dfn, dfd, nc: RatioMixture(dfn / 2, nc / 2, dfd / 2, rate=dfn / dfd),
    "ncbeta": lambda a, b, nc: BetaMixture(a, nc / 2, b),
    "r2": _r2,
    "ncx2_kotz": _kotz,
    "ncx2_pearson7": _pearson7,
    "norm": Normal,
    "t": lambda df: NoncentralT(df, _CENTRAL),
    "chi2": lambda df: GammaMixture(df / 2, _CENTRAL, rate=fmpq(1, 2)),
    "gamma": lambda a: GammaMixture(a, _CENTRAL, rate=fmpq(1)),
    "beta": lambda a, b: BetaMixture(a, _CENTRAL, b),
    "f": lambda dfn, dfd: RatioMixture(dfn / 2, _CENTRAL, dfd / 2, rate=dfn / dfd),
    "invgauss": InverseGaussian,
    "pearson4": PearsonIV,
}
_OTHER_ROUTES = {
    "norm": (CLOSED_FORM,),
    "invgauss": (CLOSED_FORM,),
    "pearson4": (INTEGRAL,),
    "ncx2_kotz": (RADIAL, ANGULAR),
    "ncx2_pearson7": (RADIAL, ANGULAR),
}


def law_of(family: str, shapes: Mapping[str, fmpq]) -> Law:
    return _LAWS[family](**shapes)


def routes_of(family: str) -> tuple[str, ...]:
    return _OTHER_ROUTES.get(family, (SERIES, INTEGRAL))
