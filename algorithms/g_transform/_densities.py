"""Each family as the G-transform sees it: a differential equation, and the density at one point.

The transform is unchanged by a scaling of x, so χ² is served as gamma, and F in the variable dfn · x / dfd.
The beta laws are given their odds in place of x, and that is the same variable with dfn = 2a and dfd = 2b.
Equation numbers are those of Gray and Wang for the central laws, and of Wang and Gray for the others.
"""

from typing import NamedTuple

from tailproof.algorithms._framework.arithmetic import Arithmetic, Real, portable
from tailproof.algorithms.g_transform._derivatives import Polynomials
from tailproof.algorithms.g_transform._noncentral_factors import hypergeometric, t_factor

# The papers' ℓ for each family, with that of F for a beta law. Its length is m.
ELL = {
    "norm": (-1,),
    "t": (1,),
    "pearson4": (1,),
    "nct": (1, 2),
    "gamma": (0,),
    "chi2": (0,),
    "f": (1,),
    "invgauss": (0,),
    "ncx2": (0, 0),
    "ncf": (1, 2),
    "beta": (1,),
    "ncbeta": (1, 2),
}
# Compiled code knows a family by its place above. Those up to NCT live on the whole line.
NORM, T, PEARSON4, NCT, GAMMA, CHI2, F, INVGAUSS, NCX2, NCF, BETA, NCBETA = range(len(ELL))

_ABSENT = (0.0, 0.0, 0.0, 0.0)


class LocalDensity(NamedTuple):
    """The density f of the variable v in which the equation is written, at a v > 0."""

    v: Real
    log_mass: Real  # ln(v f(v))
    equation: Polynomials  # three cubics
    order: int
    slope: Real  # v f′(v) / f(v), which only an equation of order 2 needs
    offset: Real  # the transform works in powers of v + offset


@portable
def density_of(ar: Arithmetic, family: int, x: Real, first: Real, second: Real, third: Real) -> LocalDensity:
    """Describe a family's density at x. The parameters come in the family's order, padded to three."""
    if family == NORM:
        return normal(ar, x)
    if family == T:
        return student(ar, x, first)
    if family == PEARSON4:
        return pearson4(ar, x, first, second)
    if family == NCT:
        return _noncentral_t(ar, x, first, second)
    if family == GAMMA:
        return _gamma(ar, x, first)
    if family == CHI2:
        return _gamma(ar, x / 2, first / 2)
    if family == INVGAUSS:
        return _inverse_gaussian(ar, x, first)
    if family == NCX2:
        return _noncentral_chi2(ar, x, first, second)
    if family == BETA:
        return _f(ar, x, ar.log(x), 2 * first, 2 * second)
    if family == NCBETA:
        return _noncentral_f(ar, x, ar.log(x), 2 * first, 2 * second, third)
    v, log_v = first / second * x, ar.log(first / second) + ar.log(x)
    if family == F:
        return _f(ar, v, log_v, first, second)
    return _noncentral_f(ar, v, log_v, first, second, third)


@portable
def normal(ar: Arithmetic, x: Real) -> LocalDensity:
    log_mass = ar.log(x) - x * x / 2 - ar.log(2 * ar.pi) / 2
    return _first_order(x, log_mass, (0.0, 1.0, 0.0, 0.0), (1.0, 0.0, 0.0, 0.0))


@portable
def student(ar: Arithmetic, x: Real, df: Real) -> LocalDensity:
    """Describe Student's t by (23). Its square is F with dfn = 1, which has the same x f(x)."""
    log_mass = _f_log_mass(ar, 2 * ar.log(x) - ar.log(df), 1.0, df)
    return _first_order(x, log_mass, (0.0, df + 1, 0.0, 0.0), (df, 0.0, 1.0, 0.0))


@portable
def pearson4(ar: Arithmetic, x: Real, m: Real, nu: Real) -> LocalDensity:
    """Describe Pearson's type IV by (28). Its constant is |Γ(m + iν/2)|² / (√π Γ(m) Γ(m − 1/2))."""
    constant = 2 * ar.lgamma_modulus(m, nu / 2) - ar.lgamma(m) - ar.lgamma(m - 0.5) - ar.log(ar.pi) / 2
    log_mass = constant + ar.log(x) - m * _log1p_exp(ar, 2 * ar.log(x)) - nu * ar.atan(x)
    return _first_order(x, log_mass, (nu, 2 * m, 0.0, 0.0), (1.0, 0.0, 1.0, 0.0))


@portable
def _gamma(ar: Arithmetic, x: Real, a: Real) -> LocalDensity:
    """Describe the gamma law by (25)."""
    return _first_order(x, a * ar.log(x) - x - ar.lgamma(a), (1 - a, 1.0, 0.0, 0.0), (0.0, 1.0, 0.0, 0.0))


@portable
def _f(ar: Arithmetic, v: Real, log_v: Real, dfn: Real, dfd: Real) -> LocalDensity:
    log_mass = _f_log_mass(ar, log_v, dfn, dfd)
    return _first_order(v, log_mass, (2 - dfn, 2 + dfd, 0.0, 0.0), (0.0, 2.0, 2.0, 0.0))


@portable
def _inverse_gaussian(ar: Arithmetic, x: Real, mu: Real) -> LocalDensity:
    log_mass = -(x / mu - 1) * (1 / mu - 1 / x) / 2 - (ar.log(2 * ar.pi) + ar.log(x)) / 2
    return _first_order(x, log_mass, (-1.0, 3.0, 1 / (mu * mu), 0.0), (0.0, 0.0, 2.0, 0.0))


@portable
def _noncentral_chi2(ar: Arithmetic, x: Real, df: Real, nc: Real) -> LocalDensity:
    """Describe the noncentral χ² by (6), (9) and (11)."""
    log_factor, growth = hypergeometric(ar, df, df / 2, nc * x / 4, False)
    log_mass = _gamma(ar, x / 2, df / 2).log_mass - nc / 2 + log_factor
    equation = (4 - df - nc, 1.0, 0.0, 0.0), (8 - 2 * df, 4.0, 0.0, 0.0), (0.0, 4.0, 0.0, 0.0)
    return LocalDensity(x, log_mass, equation, 2, (df - x) / 2 - 1 + growth, 0.0)


@portable
def _noncentral_f(ar: Arithmetic, v: Real, log_v: Real, dfn: Real, dfd: Real, nc: Real) -> LocalDensity:
    """Describe the noncentral F by (16) and (19)."""
    share = ar.exp(-_log1p_exp(ar, -log_v))  # v / (1 + v)
    log_factor, growth = hypergeometric(ar, (dfn + dfd) / 2, dfn / 2, nc / 2 * share, True)
    return _ratio_law(v, _f_log_mass(ar, log_v, dfn, dfd) + log_factor, growth, dfn, dfd, nc, 0.0)


@portable
def _noncentral_t(ar: Arithmetic, x: Real, df: Real, nc: Real) -> LocalDensity:
    """Describe the noncentral t by (23) and (26), in v = x²/df. The paper's 1 + v would lose a small v."""
    log_v = 2 * ar.log(x) - ar.log(df)
    log_factor, growth = t_factor(ar, df, nc * ar.exp(-_log1p_exp(ar, -log_v) / 2))
    log_mass = _f_log_mass(ar, log_v, 1.0, df) - ar.log(2.0) + log_factor
    return _ratio_law(x * x / df, log_mass, growth / 2, 1.0, df, nc * nc, 1.0)


@portable
def _ratio_law(
    v: Real, log_mass: Real, growth: Real, k: Real, p: Real, nc: Real, offset: Real
) -> LocalDensity:
    """Form equation (18) times 4v(1 + v)², with the sign of its last term repaired. For k = 1 it is (25).

    `log_mass` still lacks exp(−nc/2), and `growth` is the slope of the noncentral factor in v / (1 + v).
    """
    equation = (
        ((p + 2) * (4 - nc - k), (p + 2) * (p + 4), 0.0, 0.0),
        (8 - 2 * k, 24 + 4 * p - 2 * nc - 2 * k, 4 * p + 16, 0.0),
        (0.0, 4.0, 8.0, 4.0),
    )
    slope = (growth + (k + p) / 2) / (1 + v) - p / 2 - 1
    return LocalDensity(v, log_mass - nc / 2, equation, 2, slope, offset)


@portable
def _first_order(
    v: Real, log_mass: Real, of_f: tuple[Real, ...], of_derivative: tuple[Real, ...]
) -> LocalDensity:
    return LocalDensity(v, log_mass, (of_f, of_derivative, _ABSENT), 1, 0.0, 0.0)


@portable
def _f_log_mass(ar: Arithmetic, log_v: Real, dfn: Real, dfd: Real) -> Real:
    """Return ln(v f(v)) for the ratio of two central χ², from ln v, since v itself may overflow."""
    log_beta = ar.lgamma(dfn / 2) + ar.lgamma(dfd / 2) - ar.lgamma((dfn + dfd) / 2)
    return -dfn / 2 * _log1p_exp(ar, -log_v) - dfd / 2 * _log1p_exp(ar, log_v) - log_beta


@portable
def _log1p_exp(ar: Arithmetic, x: Real) -> Real:
    return (x + abs(x)) / 2 + ar.log1p(ar.exp(-abs(x)))
