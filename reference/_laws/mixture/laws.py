"""The families that are mixtures, with what their solves and their densities over boxes need.

Each `log_factor` leaves of the density a series H whose terms are positive and move one way with each input:

    ncx2      H = ₀F₁(; df/2; nc·x/4)
    ncbeta    H = ₁F₁(a + b; a; nc·x/2), and ncf likewise in z = dfn·x/(dfn·x + dfd)
    r2        H = ₂F₁(s, s; (p − 1)/2; rho2·x), with s = (n − 1)/2

At df = 0 it is nc·₀F₁(; 2; nc·x/4), at dfd = ∞ that of ncx2 at dfn·x, and at dfn = ∞ constant.
For the central laws H is constant. Terms in parameters that cannot be balls are left to H.
"""

from collections.abc import Callable
from functools import partial

from flint import arb, fmpq

from tailproof.reference._law import INTEGRAL, SERIES, Argument, Law
from tailproof.reference._law_entry import Known, LawEntry, Limit, Unknown
from tailproof.reference._laws import law_of
from tailproof.reference._laws.mixture.limits import ChiSquareWithAtom, InverseGamma, PointMass
from tailproof.reference._laws.mixture.variables import BetaMixture, GammaMixture, RatioMixture
from tailproof.reference._numerics.balls import HALF, ZERO, log_power
from tailproof.reference._numerics.charts import InvertibleChart, UnitInterval, chart_near

_CENTRAL = fmpq(0)
_LARGEST_ODDS = arb(2**64)  # beyond them a heavy tail is the likelier cause of an extreme x


def _ncx2(df: fmpq, nc: fmpq = _CENTRAL) -> Law:
    if df == 0:
        return PointMass(fmpq(0)) if nc == 0 else ChiSquareWithAtom(nc)
    return GammaMixture(df / 2, nc / 2, rate=fmpq(1, 2))


def _ncf(dfn: fmpq | float, dfd: fmpq | float, nc: fmpq = _CENTRAL) -> Law:
    """A χ² over its degrees of freedom tends to 1 as they grow, for any fixed nc."""
    if isinstance(dfn, float):
        return PointMass(fmpq(1)) if isinstance(dfd, float) else InverseGamma(dfd / 2)
    if isinstance(dfd, float):
        return GammaMixture(dfn / 2, nc / 2, rate=dfn / 2)
    return RatioMixture(dfn / 2, nc / 2, dfd / 2, rate=dfn / dfd)


def _ncbeta(a: fmpq, b: fmpq, nc: fmpq = _CENTRAL) -> Law:
    return BetaMixture(a, nc / 2, b)


def _r2(n: fmpq, p: fmpq, rho2: fmpq) -> Law:
    size = (n - 1) / 2
    return BetaMixture((p - 1) / 2, size * rho2 / (1 - rho2), (n - p) / 2, weights_size=size)


def _gamma_factor(x: arb, a: arb) -> arb:
    return log_power(x, a - 1) - x - a.lgamma()


def _chi2_factor(x: arb, df: arb, nc: arb = ZERO) -> arb:
    return (-x / 2 if df.is_zero() else _gamma_factor(x / 2, df / 2)) - nc / 2


def _f_factor(x: arb, dfn: arb, dfd: arb, nc: arb = ZERO) -> arb:
    if not dfn.is_finite():
        return _gamma_factor(dfd / (2 * x), dfd / 2 + 2)
    if not dfd.is_finite():
        return _chi2_factor(dfn * x, dfn, nc)
    return log_power(x, dfn / 2 - 1) - ((dfn + dfd) * (dfn * x / dfd).log1p() + nc) / 2


def _beta_factor(x: arb, a: arb, b: arb, nc: arb = ZERO) -> arb:
    return log_power(x, a - 1) + log_power(1 - x, b - 1) + (a + b).lgamma() - a.lgamma() - b.lgamma() - nc / 2


def _r2_factor(x: arb, n: arb, p: arb, rho2: arb) -> arb:
    return _beta_factor(x, (p - 1) / 2, (n - p) / 2) + (n - 1) / 2 * (-rho2).log1p()


def _chart_of_size(known: Known, x: Argument) -> InvertibleChart:
    return chart_near(x.value())


def _chart_of_share(known: Known, x: Argument) -> InvertibleChart:
    return UnitInterval((x.value() / x.complement()).min(_LARGEST_ODDS).max(1 / _LARGEST_ODDS), HALF)


def _at_shape_zero(family: str, name: str, end: int, mean: str) -> Callable[[Known], tuple[Limit, Limit]]:
    """If the count has a positive `mean`, the law at shape 0 is the limit there; form.py shows why."""
    return lambda known: (law_of(family, {**known, name: fmpq(end)}) if known[mean] else None, None)


_ROUTES, _SIZE = (SERIES, INTEGRAL), Unknown(_chart_of_size)
_NCX2_DF = Unknown(_chart_of_size, _at_shape_zero("ncx2", "df", 0, "nc"))
_NCBETA_A = Unknown(_chart_of_size, _at_shape_zero("ncbeta", "a", 0, "nc"))
_R2_P = Unknown(_chart_of_share, _at_shape_zero("r2", "p", 1, "rho2"))
_entry = partial(LawEntry, has_short_cut=True)

LAWS = (
    _entry("ncx2", _ncx2, _ROUTES, {"nc": _SIZE, "df": _NCX2_DF}, _chi2_factor),
    _entry("ncf", _ncf, _ROUTES, {"nc": _SIZE._replace(idle_if_infinite="dfn")}, _f_factor),
    _entry("ncbeta", _ncbeta, _ROUTES, {"nc": _SIZE, "a": _NCBETA_A, "b": _SIZE}, _beta_factor),
    _entry("r2", _r2, _ROUTES, {"rho2": Unknown(_chart_of_share), "p": _R2_P}, _r2_factor),
    _entry("chi2", _ncx2, _ROUTES, {"df": _SIZE}, _chi2_factor),
    _entry("gamma", lambda a: GammaMixture(a, _CENTRAL, rate=fmpq(1)), _ROUTES, {"a": _SIZE}, _gamma_factor),
    _entry("beta", _ncbeta, _ROUTES, {"a": _SIZE, "b": _SIZE}, _beta_factor),
    _entry("f", _ncf, _ROUTES, log_factor=_f_factor),
)
