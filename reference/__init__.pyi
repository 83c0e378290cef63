# Written by `make stubs` from the declarations of the families. Do not edit it.
# A scalar call matches both overloads of a function, and the first one counts.
# mypy: disable-error-code="overload-overlap"
# pyright: reportOverlappingOverload=false

from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Protocol, TypeAlias, overload

import numpy as np
from flint import arb
from numpy.typing import NDArray

from tailproof.reference._certified import Certified as Certified
from tailproof.reference._driver import MAX_DIGITS as MAX_DIGITS
from tailproof.reference._laws import routes_of as routes_of
from tailproof.reference._context import working_precision as working_precision


class _Mpf(Protocol):
    @property
    def _mpf_(self) -> Any: ...
    def __hash__(self) -> int: ...  # which rules out a Series, although it claims every attribute

class _Array(Protocol):
    def __array__(self) -> Any: ...

_Foreign: TypeAlias = np.integer[Any] | np.floating[Any] | _Mpf
_Number: TypeAlias = float | str | Fraction | Decimal | arb | Certified | _Foreign
_Numbers: TypeAlias = _Number | Sequence[Any] | _Array
_Results: TypeAlias = NDArray[Any]

__all__ = [
    "MAX_DIGITS",
    "Certified",
    "Distribution",
    "evaluate",
    "marcum_q",
    "routes_of",
    "working_precision",
    "nct",
    "ncx2",
    "ncf",
    "ncbeta",
    "r2",
    "ncx2_kotz",
    "ncx2_pearson7",
    "norm",
    "t",
    "chi2",
    "gamma",
    "beta",
    "f",
    "invgauss",
    "pearson4",
    "arcsine",
    "semicircular",
    "hypsecant",
    "halfcauchy",
    "foldcauchy",
    "skewcauchy",
    "rel_breitwigner",
    "chi2_sum",
    "anglit",
    "cosine",
    "wrapcauchy",
    "bernoulli",
    "binom",
    "nbinom",
    "poisson",
    "skellam",
    "logser",
    "geom",
    "planck",
    "boltzmann",
    "dlaplace",
    "randint",
    "yulesimon",
    "zipf",
    "zipfian",
    "hypergeom",
    "nhypergeom",
    "nchypergeom_fisher",
    "nchypergeom_wallenius",
    "betabinom",
    "betanbinom",
    "poisson_binom",
    "rayleigh",
    "gompertz",
    "exponpow",
    "genexpon",
    "exponweib",
    "invweibull",
    "dweibull",
    "truncweibull_min",
    "truncexpon",
    "laplace_asymmetric",
    "genlogistic",
    "halflogistic",
    "genhalflogistic",
    "genpareto",
    "genextreme",
    "gumbel_l",
    "gumbel_r",
    "weibull_min",
    "weibull_max",
    "kappa4",
    "argus",
    "dgamma",
    "erlang",
    "gengamma",
    "gennorm",
    "halfgennorm",
    "jf_skew_t",
    "loggamma",
    "maxwell",
    "moyal",
    "nakagami",
    "pearson3",
    "rdist",
    "rice",
    "alpha",
    "crystalball",
    "dpareto_lognorm",
    "exponnorm",
    "fatiguelife",
    "foldnorm",
    "gibrat",
    "halfnorm",
    "johnsonsb",
    "johnsonsu",
    "levy",
    "levy_l",
    "powerlognorm",
    "powernorm",
    "recipinvgauss",
    "truncnorm",
    "wald",
    "skewnorm",
    "geninvgauss",
    "genhyperbolic",
    "norminvgauss",
    "gausshyper",
    "vonmises",
    "vonmises_line",
    "landau",
    "levy_stable",
    "burr",
    "burr12",
    "fisk",
    "mielke",
    "kappa3",
    "pareto",
    "truncpareto",
    "powerlaw",
    "loguniform",
    "reciprocal",
    "bradford",
    "tukeylambda",
    "loglaplace",
    "trapezoid",
    "triang",
    "irwinhall",
    "expon",
    "uniform",
    "logistic",
    "laplace",
    "cauchy",
    "lomax",
    "studentized_range",
    "ksone",
    "kstwo",
    "kstwobign",
    "lognorm",
    "chi",
    "invgamma",
    "betaprime",
]

@overload
def evaluate(family: str, function: str, x: _Number, parameters: Mapping[str, _Number], *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
    """Prove a value, with the family and the function given by name.

    An input may be a result, which is refined as needed, or a `flint.arb`. The answer then holds for every
    point of that ball. Lists, tuples, arrays and Series broadcast by NumPy's rules.

    Args:
        family: The name of a family, such as "nct".
        function: The name of one of its functions, such as "cdf" or "solve_nc".
        x: The point. For a quantile, the probability or its logarithm.
        parameters: The parameters by name, perhaps with `loc` and `scale`. For a solve, also the target as
            `cdf` or `sf`, and perhaps a `bracket`.
        digits: The significant digits to prove.
        verify: Whether to take every route, and demand that they agree.
        route: The route to take, in place of the quicker one.
        time_budget: The seconds after which a value is refused. Each element of an array has its own.

    Returns:
        A `Certified`. If an input is a list, an array or a Series, an object array of them.

    Raises:
        InputError: An argument is missing, unknown or out of range.
        NotCertified: The value cannot be proven within the time budget, or an input ball is too wide."""
@overload
def evaluate(family: str, function: str, x: object, parameters: Mapping[str, object], *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Any: ...
@overload
def marcum_q(m: _Number, a: _Number, b: _Number, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
    """Prove Marcum's Q_m(a, b) = ∫ x (x/a)^(m−1) exp(−(x² + a²)/2) I_(m−1)(ax) dx, from b to ∞.

    This is Marcum's own convention, as in MATLAB: ncx2.sf(b², df=2m, nc=a²), with the squares taken exactly.
    The inputs, the keywords and the errors are like those of `evaluate`.

    Args:
        m: The order, which must be positive.
        a: The signal, which must be zero or positive.
        b: The threshold, which must be zero or positive.
        digits: The significant digits to prove.
        verify: Whether to take both routes, and demand that they agree.
        route: The route to take, in place of the quicker one.
        time_budget: The seconds after which a value is refused. Each element of an array has its own.

    Returns:
        A `Certified`. If an input is a list, an array or a Series, an object array of them."""
@overload
def marcum_q(m: _Numbers, a: _Numbers, b: _Numbers, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class Distribution:
    """The proven functions of one family. It is the type of `reference.nct` and its like.

    A call reads `nct.cdf(39, df=12, nc=39, digits=50)`. Parameters go by name or in SciPy's order, then `loc`
    and `scale`. The keywords `digits`, `verify`, `route` and `time_budget` are those of `evaluate`.

    Args:
        name: The name of the family, which is kept as the attribute `name`."""
    name: str
    def __init__(self, name: str) -> None: ...
    def cdf(self, *args: Any, **kwargs: Any) -> Any: ...
    def ilogcdf(self, *args: Any, **kwargs: Any) -> Any: ...
    def ilogsf(self, *args: Any, **kwargs: Any) -> Any: ...
    def isf(self, *args: Any, **kwargs: Any) -> Any: ...
    def logcdf(self, *args: Any, **kwargs: Any) -> Any: ...
    def logsf(self, *args: Any, **kwargs: Any) -> Any: ...
    def ppf(self, *args: Any, **kwargs: Any) -> Any: ...
    def sf(self, *args: Any, **kwargs: Any) -> Any: ...
    def solve(self, *args: Any, **kwargs: Any) -> Any: ...

class _Like_nct(Distribution):
    @overload
    def pdf(self, x: _Number, df: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, df: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, df: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, df: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, df: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, df: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, df: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, df: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, df: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, df: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, df: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, df: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, df: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, df: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, df: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, df: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, df: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, df: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, df: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, df: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _nct(_Like_nct):
    """The proven functions of the noncentral t distribution."""
    @overload
    def solve_nc(self, x: _Number, *, df: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of nc at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_nc(self, x: _Numbers, *, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve_df(self, x: _Number, *, nc: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of df at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_df(self, x: _Numbers, *, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, df: _Number | None = None, nc: _Number | None = None, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, df: _Numbers | None = None, nc: _Numbers | None = None, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

nct: _nct

class _ncx2(_Like_nct):
    """The proven functions of the noncentral chi-square distribution."""
    @overload
    def solve_nc(self, x: _Number, *, df: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of nc at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_nc(self, x: _Numbers, *, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve_df(self, x: _Number, *, nc: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of df at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_df(self, x: _Numbers, *, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, df: _Number | None = None, nc: _Number | None = None, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, df: _Numbers | None = None, nc: _Numbers | None = None, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

ncx2: _ncx2

class _Like_ncf(Distribution):
    @overload
    def pdf(self, x: _Number, dfn: _Number, dfd: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, dfn: _Numbers, dfd: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, dfn: _Number, dfd: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, dfn: _Numbers, dfd: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, dfn: _Number, dfd: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, dfn: _Numbers, dfd: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, dfn: _Number, dfd: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, dfn: _Numbers, dfd: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, dfn: _Number, dfd: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, dfn: _Numbers, dfd: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, dfn: _Number, dfd: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, dfn: _Numbers, dfd: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, dfn: _Number, dfd: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, dfn: _Numbers, dfd: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, dfn: _Number, dfd: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, dfn: _Numbers, dfd: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, dfn: _Number, dfd: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, dfn: _Numbers, dfd: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, dfn: _Number, dfd: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, dfn: _Numbers, dfd: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _ncf(_Like_ncf):
    """The proven functions of the noncentral F distribution."""
    @overload
    def solve_nc(self, x: _Number, *, dfn: _Number, dfd: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of nc at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_nc(self, x: _Numbers, *, dfn: _Numbers, dfd: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve_dfn(self, x: _Number, *, dfd: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of dfn at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_dfn(self, x: _Numbers, *, dfd: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve_dfd(self, x: _Number, *, dfn: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of dfd at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_dfd(self, x: _Numbers, *, dfn: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, dfn: _Number | None = None, dfd: _Number | None = None, nc: _Number | None = None, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, dfn: _Numbers | None = None, dfd: _Numbers | None = None, nc: _Numbers | None = None, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

ncf: _ncf

class _Like_ncbeta(Distribution):
    @overload
    def pdf(self, x: _Number, a: _Number, b: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, a: _Numbers, b: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, a: _Number, b: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, a: _Numbers, b: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, a: _Number, b: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, a: _Numbers, b: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, a: _Number, b: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, a: _Numbers, b: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, a: _Number, b: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, a: _Numbers, b: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, a: _Number, b: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, a: _Numbers, b: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, a: _Number, b: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, a: _Numbers, b: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, a: _Number, b: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, a: _Numbers, b: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, a: _Number, b: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, a: _Numbers, b: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, a: _Number, b: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, a: _Numbers, b: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _ncbeta(_Like_ncbeta):
    """The proven functions of the noncentral beta distribution."""
    @overload
    def solve_nc(self, x: _Number, *, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of nc at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_nc(self, x: _Numbers, *, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve_a(self, x: _Number, *, b: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of a at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_a(self, x: _Numbers, *, b: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve_b(self, x: _Number, *, a: _Number, nc: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of b at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_b(self, x: _Numbers, *, a: _Numbers, nc: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, a: _Number | None = None, b: _Number | None = None, nc: _Number | None = None, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, a: _Numbers | None = None, b: _Numbers | None = None, nc: _Numbers | None = None, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

ncbeta: _ncbeta

class _Like_r2(Distribution):
    @overload
    def pdf(self, x: _Number, n: _Number, p: _Number, rho2: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, n: _Numbers, p: _Numbers, rho2: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, n: _Number, p: _Number, rho2: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, n: _Numbers, p: _Numbers, rho2: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, n: _Number, p: _Number, rho2: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, n: _Numbers, p: _Numbers, rho2: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, n: _Number, p: _Number, rho2: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, n: _Numbers, p: _Numbers, rho2: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, n: _Number, p: _Number, rho2: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, n: _Numbers, p: _Numbers, rho2: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, n: _Number, p: _Number, rho2: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, n: _Numbers, p: _Numbers, rho2: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, n: _Number, p: _Number, rho2: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, n: _Numbers, p: _Numbers, rho2: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, n: _Number, p: _Number, rho2: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, n: _Numbers, p: _Numbers, rho2: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, n: _Number, p: _Number, rho2: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, n: _Numbers, p: _Numbers, rho2: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, n: _Number, p: _Number, rho2: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, n: _Numbers, p: _Numbers, rho2: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _r2(_Like_r2):
    """The proven functions of the squared multiple correlation distribution."""
    @overload
    def solve_rho2(self, x: _Number, *, n: _Number, p: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of rho2 at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_rho2(self, x: _Numbers, *, n: _Numbers, p: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve_n(self, x: _Number, *, p: _Number, rho2: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of n at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_n(self, x: _Numbers, *, p: _Numbers, rho2: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve_p(self, x: _Number, *, n: _Number, rho2: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of p at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_p(self, x: _Numbers, *, n: _Numbers, rho2: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, n: _Number | None = None, p: _Number | None = None, rho2: _Number | None = None, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, n: _Numbers | None = None, p: _Numbers | None = None, rho2: _Numbers | None = None, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

r2: _r2

class _Like_ncx2_kotz(Distribution):
    @overload
    def pdf(self, x: _Number, df: _Number, nc: _Number, m: _Number, beta: _Number, gamma: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, beta: _Numbers, gamma: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, df: _Number, nc: _Number, m: _Number, beta: _Number, gamma: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, beta: _Numbers, gamma: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, df: _Number, nc: _Number, m: _Number, beta: _Number, gamma: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, beta: _Numbers, gamma: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, df: _Number, nc: _Number, m: _Number, beta: _Number, gamma: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, beta: _Numbers, gamma: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, df: _Number, nc: _Number, m: _Number, beta: _Number, gamma: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, beta: _Numbers, gamma: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, df: _Number, nc: _Number, m: _Number, beta: _Number, gamma: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, beta: _Numbers, gamma: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, df: _Number, nc: _Number, m: _Number, beta: _Number, gamma: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, beta: _Numbers, gamma: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, df: _Number, nc: _Number, m: _Number, beta: _Number, gamma: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, beta: _Numbers, gamma: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, df: _Number, nc: _Number, m: _Number, beta: _Number, gamma: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, beta: _Numbers, gamma: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, df: _Number, nc: _Number, m: _Number, beta: _Number, gamma: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, beta: _Numbers, gamma: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _ncx2_kotz(_Like_ncx2_kotz):
    """The proven functions of the generalized chi-square, Kotz generator distribution."""
    @overload
    def solve_nc(self, x: _Number, *, df: _Number, m: _Number, beta: _Number, gamma: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of nc at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_nc(self, x: _Numbers, *, df: _Numbers, m: _Numbers, beta: _Numbers, gamma: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, df: _Number, nc: _Number | None = None, m: _Number, beta: _Number, gamma: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, df: _Numbers, nc: _Numbers | None = None, m: _Numbers, beta: _Numbers, gamma: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

ncx2_kotz: _ncx2_kotz

class _Like_ncx2_pearson7(Distribution):
    @overload
    def pdf(self, x: _Number, df: _Number, nc: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, df: _Number, nc: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, df: _Number, nc: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, df: _Number, nc: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, df: _Number, nc: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, df: _Number, nc: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, df: _Number, nc: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, df: _Number, nc: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, df: _Number, nc: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, df: _Number, nc: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, df: _Numbers, nc: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _ncx2_pearson7(_Like_ncx2_pearson7):
    """The proven functions of the generalized chi-square, Pearson VII generator distribution."""
    @overload
    def solve_nc(self, x: _Number, *, df: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of nc at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_nc(self, x: _Numbers, *, df: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, df: _Number, nc: _Number | None = None, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, df: _Numbers, nc: _Numbers | None = None, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

ncx2_pearson7: _ncx2_pearson7

class _Like_norm(Distribution):
    @overload
    def pdf(self, x: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _norm(_Like_norm):
    """The proven functions of the normal distribution."""

norm: _norm

class _Like_t(Distribution):
    @overload
    def pdf(self, x: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _t(_Like_t):
    """The proven functions of the Student t distribution."""
    @overload
    def solve_df(self, x: _Number, *, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of df at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_df(self, x: _Numbers, *, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, df: _Number | None = None, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, df: _Numbers | None = None, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

t: _t

class _chi2(_Like_t):
    """The proven functions of the chi-square distribution."""
    @overload
    def solve_df(self, x: _Number, *, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of df at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_df(self, x: _Numbers, *, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, df: _Number | None = None, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, df: _Numbers | None = None, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

chi2: _chi2

class _Like_gamma(Distribution):
    @overload
    def pdf(self, x: _Number, a: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, a: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, a: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, a: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, a: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, a: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, a: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, a: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, a: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, a: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, a: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, a: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, a: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, a: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, a: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, a: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, a: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, a: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, a: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, a: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _gamma(_Like_gamma):
    """The proven functions of the gamma distribution."""
    @overload
    def solve_a(self, x: _Number, *, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of a at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_a(self, x: _Numbers, *, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, a: _Number | None = None, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, a: _Numbers | None = None, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

gamma: _gamma

class _Like_beta(Distribution):
    @overload
    def pdf(self, x: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _beta(_Like_beta):
    """The proven functions of the beta distribution."""
    @overload
    def solve_a(self, x: _Number, *, b: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of a at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_a(self, x: _Numbers, *, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve_b(self, x: _Number, *, a: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of b at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_b(self, x: _Numbers, *, a: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, a: _Number | None = None, b: _Number | None = None, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, a: _Numbers | None = None, b: _Numbers | None = None, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

beta: _beta

class _Like_f(Distribution):
    @overload
    def pdf(self, x: _Number, dfn: _Number, dfd: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, dfn: _Numbers, dfd: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, dfn: _Number, dfd: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, dfn: _Numbers, dfd: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, dfn: _Number, dfd: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, dfn: _Numbers, dfd: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, dfn: _Number, dfd: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, dfn: _Numbers, dfd: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, dfn: _Number, dfd: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, dfn: _Numbers, dfd: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, dfn: _Number, dfd: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, dfn: _Numbers, dfd: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, dfn: _Number, dfd: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, dfn: _Numbers, dfd: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, dfn: _Number, dfd: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, dfn: _Numbers, dfd: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, dfn: _Number, dfd: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, dfn: _Numbers, dfd: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, dfn: _Number, dfd: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, dfn: _Numbers, dfd: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _f(_Like_f):
    """The proven functions of the F distribution."""
    @overload
    def solve_dfn(self, x: _Number, *, dfd: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of dfn at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_dfn(self, x: _Numbers, *, dfd: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve_dfd(self, x: _Number, *, dfn: _Number, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of dfd at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_dfd(self, x: _Numbers, *, dfn: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, dfn: _Number | None = None, dfd: _Number | None = None, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, dfn: _Numbers | None = None, dfd: _Numbers | None = None, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

f: _f

class _Like_invgauss(Distribution):
    @overload
    def pdf(self, x: _Number, mu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, mu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, mu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, mu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, mu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, mu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, mu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, mu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, mu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, mu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, mu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, mu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, mu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, mu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, mu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, mu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, mu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, mu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, mu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, mu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _invgauss(_Like_invgauss):
    """The proven functions of the inverse Gaussian distribution."""

invgauss: _invgauss

class _Like_pearson4(Distribution):
    @overload
    def pdf(self, x: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, m: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, m: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _pearson4(_Like_pearson4):
    """The proven functions of the Pearson type IV distribution."""

pearson4: _pearson4

class _arcsine(_Like_norm):
    """The proven functions of the arcsine distribution."""

arcsine: _arcsine

class _semicircular(_Like_norm):
    """The proven functions of the semicircle distribution."""

semicircular: _semicircular

class _hypsecant(_Like_norm):
    """The proven functions of the hyperbolic secant distribution."""

hypsecant: _hypsecant

class _halfcauchy(_Like_norm):
    """The proven functions of the half-Cauchy distribution."""

halfcauchy: _halfcauchy

class _Like_foldcauchy(Distribution):
    @overload
    def pdf(self, x: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _foldcauchy(_Like_foldcauchy):
    """The proven functions of the folded Cauchy distribution."""

foldcauchy: _foldcauchy

class _skewcauchy(_Like_gamma):
    """The proven functions of the skewed Cauchy distribution."""

skewcauchy: _skewcauchy

class _Like_rel_breitwigner(Distribution):
    @overload
    def pdf(self, x: _Number, rho: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, rho: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, rho: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, rho: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, rho: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, rho: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, rho: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, rho: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, rho: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, rho: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, rho: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, rho: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, rho: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, rho: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, rho: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, rho: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, rho: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, rho: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, rho: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, rho: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _rel_breitwigner(_Like_rel_breitwigner):
    """The proven functions of the relativistic Breit–Wigner distribution."""

rel_breitwigner: _rel_breitwigner

class _Like_chi2_sum(Distribution):
    @overload
    def pdf(self, x: _Number, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Number = 0, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Numbers = 0, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Number = 0, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Numbers = 0, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Number = 0, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Numbers = 0, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Number = 0, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Numbers = 0, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Number = 0, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Numbers = 0, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Number = 0, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Numbers = 0, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Number = 0, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Numbers = 0, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Number = 0, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Numbers = 0, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Number = 0, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Numbers = 0, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Number = 0, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, weights: _Numbers, df: _Numbers = 1, nc: _Numbers = 0, sigma: _Numbers = 0, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _chi2_sum(_Like_chi2_sum):
    """The proven functions of the weighted sum of chi-squares distribution."""

chi2_sum: _chi2_sum

class _anglit(_Like_norm):
    """The proven functions of the anglit distribution."""

anglit: _anglit

class _cosine(_Like_norm):
    """The proven functions of the raised cosine distribution."""

cosine: _cosine

class _wrapcauchy(_Like_foldcauchy):
    """The proven functions of the wrapped Cauchy distribution."""

wrapcauchy: _wrapcauchy

class _Like_bernoulli(Distribution):
    @overload
    def pmf(self, x: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X = x)."""
    @overload
    def pmf(self, x: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpmf(self, x: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X = x)."""
    @overload
    def logpmf(self, x: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _bernoulli(_Like_bernoulli):
    """The proven functions of the Bernoulli distribution."""
    @overload
    def solve_p(self, x: _Number, *, loc: _Number = 0, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of p at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_p(self, x: _Numbers, *, loc: _Numbers = 0, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, p: _Number | None = None, loc: _Number = 0, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, p: _Numbers | None = None, loc: _Numbers = 0, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

bernoulli: _bernoulli

class _Like_binom(Distribution):
    @overload
    def pmf(self, x: _Number, n: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X = x)."""
    @overload
    def pmf(self, x: _Numbers, n: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpmf(self, x: _Number, n: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X = x)."""
    @overload
    def logpmf(self, x: _Numbers, n: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, n: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, n: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, n: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, n: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, n: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, n: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, n: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, n: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, n: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, n: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, n: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, n: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, n: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, n: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, n: _Number, p: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, n: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _binom(_Like_binom):
    """The proven functions of the binomial distribution."""
    @overload
    def solve_p(self, x: _Number, *, n: _Number, loc: _Number = 0, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of p at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_p(self, x: _Numbers, *, n: _Numbers, loc: _Numbers = 0, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, n: _Number, p: _Number | None = None, loc: _Number = 0, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, n: _Numbers, p: _Numbers | None = None, loc: _Numbers = 0, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

binom: _binom

class _nbinom(_Like_binom):
    """The proven functions of the negative binomial distribution."""
    @overload
    def solve_p(self, x: _Number, *, n: _Number, loc: _Number = 0, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of p at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_p(self, x: _Numbers, *, n: _Numbers, loc: _Numbers = 0, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, n: _Number, p: _Number | None = None, loc: _Number = 0, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, n: _Numbers, p: _Numbers | None = None, loc: _Numbers = 0, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

nbinom: _nbinom

class _Like_poisson(Distribution):
    @overload
    def pmf(self, x: _Number, mu: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X = x)."""
    @overload
    def pmf(self, x: _Numbers, mu: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpmf(self, x: _Number, mu: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X = x)."""
    @overload
    def logpmf(self, x: _Numbers, mu: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, mu: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, mu: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, mu: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, mu: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, mu: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, mu: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, mu: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, mu: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, mu: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, mu: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, mu: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, mu: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, mu: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, mu: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, mu: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, mu: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _poisson(_Like_poisson):
    """The proven functions of the Poisson distribution."""
    @overload
    def solve_mu(self, x: _Number, *, loc: _Number = 0, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of mu at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_mu(self, x: _Numbers, *, loc: _Numbers = 0, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, mu: _Number | None = None, loc: _Number = 0, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, mu: _Numbers | None = None, loc: _Numbers = 0, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

poisson: _poisson

class _Like_skellam(Distribution):
    @overload
    def pmf(self, x: _Number, mu1: _Number, mu2: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X = x)."""
    @overload
    def pmf(self, x: _Numbers, mu1: _Numbers, mu2: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpmf(self, x: _Number, mu1: _Number, mu2: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X = x)."""
    @overload
    def logpmf(self, x: _Numbers, mu1: _Numbers, mu2: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, mu1: _Number, mu2: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, mu1: _Numbers, mu2: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, mu1: _Number, mu2: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, mu1: _Numbers, mu2: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, mu1: _Number, mu2: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, mu1: _Numbers, mu2: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, mu1: _Number, mu2: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, mu1: _Numbers, mu2: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, mu1: _Number, mu2: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, mu1: _Numbers, mu2: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, mu1: _Number, mu2: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, mu1: _Numbers, mu2: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, mu1: _Number, mu2: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, mu1: _Numbers, mu2: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, mu1: _Number, mu2: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, mu1: _Numbers, mu2: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _skellam(_Like_skellam):
    """The proven functions of the Skellam distribution."""

skellam: _skellam

class _logser(_Like_bernoulli):
    """The proven functions of the logarithmic series distribution."""

logser: _logser

class _geom(_Like_bernoulli):
    """The proven functions of the geometric distribution."""
    @overload
    def solve_p(self, x: _Number, *, loc: _Number = 0, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of p at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_p(self, x: _Numbers, *, loc: _Numbers = 0, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, p: _Number | None = None, loc: _Number = 0, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, p: _Numbers | None = None, loc: _Numbers = 0, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

geom: _geom

class _Like_planck(Distribution):
    @overload
    def pmf(self, x: _Number, lambda_: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X = x)."""
    @overload
    def pmf(self, x: _Numbers, lambda_: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpmf(self, x: _Number, lambda_: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X = x)."""
    @overload
    def logpmf(self, x: _Numbers, lambda_: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, lambda_: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, lambda_: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, lambda_: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, lambda_: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, lambda_: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, lambda_: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, lambda_: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, lambda_: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, lambda_: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, lambda_: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, lambda_: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, lambda_: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, lambda_: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, lambda_: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, lambda_: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, lambda_: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _planck(_Like_planck):
    """The proven functions of the Planck distribution."""

planck: _planck

class _Like_boltzmann(Distribution):
    @overload
    def pmf(self, x: _Number, lambda_: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X = x)."""
    @overload
    def pmf(self, x: _Numbers, lambda_: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpmf(self, x: _Number, lambda_: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X = x)."""
    @overload
    def logpmf(self, x: _Numbers, lambda_: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, lambda_: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, lambda_: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, lambda_: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, lambda_: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, lambda_: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, lambda_: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, lambda_: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, lambda_: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, lambda_: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, lambda_: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, lambda_: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, lambda_: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, lambda_: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, lambda_: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, lambda_: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, lambda_: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _boltzmann(_Like_boltzmann):
    """The proven functions of the Boltzmann distribution."""

boltzmann: _boltzmann

class _Like_dlaplace(Distribution):
    @overload
    def pmf(self, x: _Number, a: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X = x)."""
    @overload
    def pmf(self, x: _Numbers, a: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpmf(self, x: _Number, a: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X = x)."""
    @overload
    def logpmf(self, x: _Numbers, a: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, a: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, a: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, a: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, a: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, a: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, a: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, a: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, a: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, a: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, a: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, a: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, a: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, a: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, a: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, a: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, a: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _dlaplace(_Like_dlaplace):
    """The proven functions of the discrete Laplace distribution."""

dlaplace: _dlaplace

class _Like_randint(Distribution):
    @overload
    def pmf(self, x: _Number, low: _Number, high: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X = x)."""
    @overload
    def pmf(self, x: _Numbers, low: _Numbers, high: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpmf(self, x: _Number, low: _Number, high: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X = x)."""
    @overload
    def logpmf(self, x: _Numbers, low: _Numbers, high: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, low: _Number, high: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, low: _Numbers, high: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, low: _Number, high: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, low: _Numbers, high: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, low: _Number, high: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, low: _Numbers, high: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, low: _Number, high: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, low: _Numbers, high: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, low: _Number, high: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, low: _Numbers, high: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, low: _Number, high: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, low: _Numbers, high: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, low: _Number, high: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, low: _Numbers, high: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, low: _Number, high: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, low: _Numbers, high: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _randint(_Like_randint):
    """The proven functions of the discrete uniform distribution."""

randint: _randint

class _Like_yulesimon(Distribution):
    @overload
    def pmf(self, x: _Number, alpha: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X = x)."""
    @overload
    def pmf(self, x: _Numbers, alpha: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpmf(self, x: _Number, alpha: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X = x)."""
    @overload
    def logpmf(self, x: _Numbers, alpha: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, alpha: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, alpha: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, alpha: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, alpha: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, alpha: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, alpha: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, alpha: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, alpha: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, alpha: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, alpha: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, alpha: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, alpha: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, alpha: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, alpha: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, alpha: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, alpha: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _yulesimon(_Like_yulesimon):
    """The proven functions of the Yule-Simon distribution."""

yulesimon: _yulesimon

class _zipf(_Like_dlaplace):
    """The proven functions of the Zipf distribution."""

zipf: _zipf

class _Like_zipfian(Distribution):
    @overload
    def pmf(self, x: _Number, a: _Number, n: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X = x)."""
    @overload
    def pmf(self, x: _Numbers, a: _Numbers, n: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpmf(self, x: _Number, a: _Number, n: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X = x)."""
    @overload
    def logpmf(self, x: _Numbers, a: _Numbers, n: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, a: _Number, n: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, a: _Numbers, n: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, a: _Number, n: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, a: _Numbers, n: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, a: _Number, n: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, a: _Numbers, n: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, a: _Number, n: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, a: _Numbers, n: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, a: _Number, n: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, a: _Numbers, n: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, a: _Number, n: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, a: _Numbers, n: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, a: _Number, n: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, a: _Numbers, n: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, a: _Number, n: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, a: _Numbers, n: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _zipfian(_Like_zipfian):
    """The proven functions of the Zipfian distribution."""

zipfian: _zipfian

class _Like_hypergeom(Distribution):
    @overload
    def pmf(self, x: _Number, M: _Number, n: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X = x)."""
    @overload
    def pmf(self, x: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpmf(self, x: _Number, M: _Number, n: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X = x)."""
    @overload
    def logpmf(self, x: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, M: _Number, n: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, M: _Number, n: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, M: _Number, n: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, M: _Number, n: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, M: _Number, n: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, M: _Number, n: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, M: _Number, n: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, M: _Number, n: _Number, N: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _hypergeom(_Like_hypergeom):
    """The proven functions of the hypergeometric distribution."""

hypergeom: _hypergeom

class _Like_nhypergeom(Distribution):
    @overload
    def pmf(self, x: _Number, M: _Number, n: _Number, r: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X = x)."""
    @overload
    def pmf(self, x: _Numbers, M: _Numbers, n: _Numbers, r: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpmf(self, x: _Number, M: _Number, n: _Number, r: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X = x)."""
    @overload
    def logpmf(self, x: _Numbers, M: _Numbers, n: _Numbers, r: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, M: _Number, n: _Number, r: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, M: _Numbers, n: _Numbers, r: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, M: _Number, n: _Number, r: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, M: _Numbers, n: _Numbers, r: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, M: _Number, n: _Number, r: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, M: _Numbers, n: _Numbers, r: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, M: _Number, n: _Number, r: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, M: _Numbers, n: _Numbers, r: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, M: _Number, n: _Number, r: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, M: _Numbers, n: _Numbers, r: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, M: _Number, n: _Number, r: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, M: _Numbers, n: _Numbers, r: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, M: _Number, n: _Number, r: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, M: _Numbers, n: _Numbers, r: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, M: _Number, n: _Number, r: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, M: _Numbers, n: _Numbers, r: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _nhypergeom(_Like_nhypergeom):
    """The proven functions of the negative hypergeometric distribution."""

nhypergeom: _nhypergeom

class _Like_nchypergeom_fisher(Distribution):
    @overload
    def pmf(self, x: _Number, M: _Number, n: _Number, N: _Number, odds: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X = x)."""
    @overload
    def pmf(self, x: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, odds: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpmf(self, x: _Number, M: _Number, n: _Number, N: _Number, odds: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X = x)."""
    @overload
    def logpmf(self, x: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, odds: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, M: _Number, n: _Number, N: _Number, odds: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, odds: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, M: _Number, n: _Number, N: _Number, odds: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, odds: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, M: _Number, n: _Number, N: _Number, odds: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, odds: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, M: _Number, n: _Number, N: _Number, odds: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, odds: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, M: _Number, n: _Number, N: _Number, odds: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, odds: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, M: _Number, n: _Number, N: _Number, odds: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, odds: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, M: _Number, n: _Number, N: _Number, odds: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, odds: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, M: _Number, n: _Number, N: _Number, odds: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, M: _Numbers, n: _Numbers, N: _Numbers, odds: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _nchypergeom_fisher(_Like_nchypergeom_fisher):
    """The proven functions of the Fisher's noncentral hypergeometric distribution."""
    @overload
    def solve_odds(self, x: _Number, *, M: _Number, n: _Number, N: _Number, loc: _Number = 0, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of odds at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_odds(self, x: _Numbers, *, M: _Numbers, n: _Numbers, N: _Numbers, loc: _Numbers = 0, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, M: _Number, n: _Number, N: _Number, odds: _Number | None = None, loc: _Number = 0, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, M: _Numbers, n: _Numbers, N: _Numbers, odds: _Numbers | None = None, loc: _Numbers = 0, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

nchypergeom_fisher: _nchypergeom_fisher

class _nchypergeom_wallenius(_Like_nchypergeom_fisher):
    """The proven functions of the Wallenius' noncentral hypergeometric distribution."""

nchypergeom_wallenius: _nchypergeom_wallenius

class _Like_betabinom(Distribution):
    @overload
    def pmf(self, x: _Number, n: _Number, a: _Number, b: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X = x)."""
    @overload
    def pmf(self, x: _Numbers, n: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpmf(self, x: _Number, n: _Number, a: _Number, b: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X = x)."""
    @overload
    def logpmf(self, x: _Numbers, n: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, n: _Number, a: _Number, b: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, n: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, n: _Number, a: _Number, b: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, n: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, n: _Number, a: _Number, b: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, n: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, n: _Number, a: _Number, b: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, n: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, n: _Number, a: _Number, b: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, n: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, n: _Number, a: _Number, b: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, n: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, n: _Number, a: _Number, b: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, n: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, n: _Number, a: _Number, b: _Number, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, n: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _betabinom(_Like_betabinom):
    """The proven functions of the beta-binomial distribution."""

betabinom: _betabinom

class _betanbinom(_Like_betabinom):
    """The proven functions of the beta-negative-binomial distribution."""

betanbinom: _betanbinom

class _Like_poisson_binom(Distribution):
    @overload
    def pmf(self, x: _Number, p: _Numbers, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X = x)."""
    @overload
    def pmf(self, x: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpmf(self, x: _Number, p: _Numbers, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X = x)."""
    @overload
    def logpmf(self, x: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, p: _Numbers, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, p: _Numbers, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, p: _Numbers, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, p: _Numbers, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, p: _Numbers, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, p: _Numbers, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, p: _Numbers, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, p: _Numbers, loc: _Number = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, p: _Numbers, loc: _Numbers = 0, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _poisson_binom(_Like_poisson_binom):
    """The proven functions of the Poisson binomial distribution."""

poisson_binom: _poisson_binom

class _rayleigh(_Like_norm):
    """The proven functions of the Rayleigh distribution."""

rayleigh: _rayleigh

class _gompertz(_Like_foldcauchy):
    """The proven functions of the Gompertz distribution."""

gompertz: _gompertz

class _Like_exponpow(Distribution):
    @overload
    def pdf(self, x: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _exponpow(_Like_exponpow):
    """The proven functions of the exponential power distribution."""

exponpow: _exponpow

class _Like_genexpon(Distribution):
    @overload
    def pdf(self, x: _Number, a: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, a: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, a: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, a: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, a: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, a: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, a: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, a: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, a: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, a: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _genexpon(_Like_genexpon):
    """The proven functions of the generalized exponential distribution."""

genexpon: _genexpon

class _Like_exponweib(Distribution):
    @overload
    def pdf(self, x: _Number, a: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, a: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, a: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, a: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, a: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, a: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, a: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, a: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, a: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, a: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, a: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, a: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, a: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, a: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, a: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, a: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, a: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, a: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, a: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, a: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _exponweib(_Like_exponweib):
    """The proven functions of the exponentiated Weibull distribution."""

exponweib: _exponweib

class _invweibull(_Like_foldcauchy):
    """The proven functions of the inverse Weibull (Fréchet) distribution."""

invweibull: _invweibull

class _dweibull(_Like_foldcauchy):
    """The proven functions of the double Weibull distribution."""

dweibull: _dweibull

class _Like_truncweibull_min(Distribution):
    @overload
    def pdf(self, x: _Number, c: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, c: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, c: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, c: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, c: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, c: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, c: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, c: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, c: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, c: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, c: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, c: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, c: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, c: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, c: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, c: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, c: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, c: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, c: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, c: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _truncweibull_min(_Like_truncweibull_min):
    """The proven functions of the truncated Weibull minimum distribution."""

truncweibull_min: _truncweibull_min

class _truncexpon(_Like_exponpow):
    """The proven functions of the truncated exponential distribution."""

truncexpon: _truncexpon

class _Like_laplace_asymmetric(Distribution):
    @overload
    def pdf(self, x: _Number, kappa: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, kappa: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, kappa: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, kappa: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, kappa: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, kappa: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, kappa: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, kappa: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, kappa: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, kappa: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, kappa: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, kappa: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, kappa: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, kappa: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, kappa: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, kappa: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, kappa: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, kappa: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, kappa: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, kappa: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _laplace_asymmetric(_Like_laplace_asymmetric):
    """The proven functions of the asymmetric Laplace distribution."""

laplace_asymmetric: _laplace_asymmetric

class _genlogistic(_Like_foldcauchy):
    """The proven functions of the generalized logistic distribution."""

genlogistic: _genlogistic

class _halflogistic(_Like_norm):
    """The proven functions of the half-logistic distribution."""

halflogistic: _halflogistic

class _genhalflogistic(_Like_foldcauchy):
    """The proven functions of the generalized half-logistic distribution."""

genhalflogistic: _genhalflogistic

class _genpareto(_Like_foldcauchy):
    """The proven functions of the generalized Pareto distribution."""

genpareto: _genpareto

class _genextreme(_Like_foldcauchy):
    """The proven functions of the generalized extreme value distribution."""

genextreme: _genextreme

class _gumbel_l(_Like_norm):
    """The proven functions of the left-skewed Gumbel distribution."""

gumbel_l: _gumbel_l

class _gumbel_r(_Like_norm):
    """The proven functions of the right-skewed Gumbel distribution."""

gumbel_r: _gumbel_r

class _weibull_min(_Like_foldcauchy):
    """The proven functions of the Weibull minimum distribution."""

weibull_min: _weibull_min

class _weibull_max(_Like_foldcauchy):
    """The proven functions of the Weibull maximum distribution."""

weibull_max: _weibull_max

class _Like_kappa4(Distribution):
    @overload
    def pdf(self, x: _Number, h: _Number, k: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, h: _Numbers, k: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, h: _Number, k: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, h: _Numbers, k: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, h: _Number, k: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, h: _Numbers, k: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, h: _Number, k: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, h: _Numbers, k: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, h: _Number, k: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, h: _Numbers, k: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, h: _Number, k: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, h: _Numbers, k: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, h: _Number, k: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, h: _Numbers, k: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, h: _Number, k: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, h: _Numbers, k: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, h: _Number, k: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, h: _Numbers, k: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, h: _Number, k: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, h: _Numbers, k: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _kappa4(_Like_kappa4):
    """The proven functions of the four-parameter kappa distribution."""

kappa4: _kappa4

class _Like_argus(Distribution):
    @overload
    def pdf(self, x: _Number, chi: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, chi: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, chi: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, chi: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, chi: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, chi: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, chi: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, chi: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, chi: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, chi: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, chi: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, chi: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, chi: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, chi: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, chi: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, chi: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, chi: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, chi: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, chi: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, chi: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _argus(_Like_argus):
    """The proven functions of the ARGUS distribution."""

argus: _argus

class _dgamma(_Like_gamma):
    """The proven functions of the double gamma distribution."""

dgamma: _dgamma

class _erlang(_Like_gamma):
    """The proven functions of the Erlang distribution."""

erlang: _erlang

class _gengamma(_Like_exponweib):
    """The proven functions of the generalized gamma distribution."""

gengamma: _gengamma

class _Like_gennorm(Distribution):
    @overload
    def pdf(self, x: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _gennorm(_Like_gennorm):
    """The proven functions of the generalized normal distribution."""

gennorm: _gennorm

class _halfgennorm(_Like_gennorm):
    """The proven functions of the half generalized normal distribution."""

halfgennorm: _halfgennorm

class _jf_skew_t(_Like_beta):
    """The proven functions of the Jones and Faddy's skew t distribution."""

jf_skew_t: _jf_skew_t

class _loggamma(_Like_foldcauchy):
    """The proven functions of the log gamma distribution."""

loggamma: _loggamma

class _maxwell(_Like_norm):
    """The proven functions of the Maxwell distribution."""

maxwell: _maxwell

class _moyal(_Like_norm):
    """The proven functions of the Moyal distribution."""

moyal: _moyal

class _Like_nakagami(Distribution):
    @overload
    def pdf(self, x: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, nu: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, nu: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _nakagami(_Like_nakagami):
    """The proven functions of the Nakagami distribution."""

nakagami: _nakagami

class _Like_pearson3(Distribution):
    @overload
    def pdf(self, x: _Number, skew: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, skew: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, skew: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, skew: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, skew: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, skew: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, skew: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, skew: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, skew: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, skew: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, skew: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, skew: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, skew: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, skew: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, skew: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, skew: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, skew: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, skew: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, skew: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, skew: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _pearson3(_Like_pearson3):
    """The proven functions of the Pearson type III distribution."""

pearson3: _pearson3

class _rdist(_Like_foldcauchy):
    """The proven functions of the symmetric beta distribution."""

rdist: _rdist

class _rice(_Like_exponpow):
    """The proven functions of the Rice distribution."""
    @overload
    def solve_b(self, x: _Number, *, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of b at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_b(self, x: _Numbers, *, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, b: _Number | None = None, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, b: _Numbers | None = None, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

rice: _rice

class _alpha(_Like_gamma):
    """The proven functions of the alpha distribution."""

alpha: _alpha

class _Like_crystalball(Distribution):
    @overload
    def pdf(self, x: _Number, beta: _Number, m: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, beta: _Numbers, m: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, beta: _Number, m: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, beta: _Numbers, m: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, beta: _Number, m: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, beta: _Numbers, m: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, beta: _Number, m: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, beta: _Numbers, m: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, beta: _Number, m: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, beta: _Numbers, m: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, beta: _Number, m: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, beta: _Numbers, m: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, beta: _Number, m: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, beta: _Numbers, m: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, beta: _Number, m: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, beta: _Numbers, m: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, beta: _Number, m: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, beta: _Numbers, m: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, beta: _Number, m: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, beta: _Numbers, m: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _crystalball(_Like_crystalball):
    """The proven functions of the Crystal Ball distribution."""

crystalball: _crystalball

class _Like_dpareto_lognorm(Distribution):
    @overload
    def pdf(self, x: _Number, u: _Number, s: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, u: _Numbers, s: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, u: _Number, s: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, u: _Numbers, s: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, u: _Number, s: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, u: _Numbers, s: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, u: _Number, s: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, u: _Numbers, s: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, u: _Number, s: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, u: _Numbers, s: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, u: _Number, s: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, u: _Numbers, s: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, u: _Number, s: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, u: _Numbers, s: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, u: _Number, s: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, u: _Numbers, s: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, u: _Number, s: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, u: _Numbers, s: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, u: _Number, s: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, u: _Numbers, s: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _dpareto_lognorm(_Like_dpareto_lognorm):
    """The proven functions of the double Pareto lognormal distribution."""

dpareto_lognorm: _dpareto_lognorm

class _Like_exponnorm(Distribution):
    @overload
    def pdf(self, x: _Number, K: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, K: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, K: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, K: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, K: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, K: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, K: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, K: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, K: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, K: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, K: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, K: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, K: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, K: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, K: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, K: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, K: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, K: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, K: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, K: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _exponnorm(_Like_exponnorm):
    """The proven functions of the exponentially modified normal distribution."""

exponnorm: _exponnorm

class _fatiguelife(_Like_foldcauchy):
    """The proven functions of the Birnbaum-Saunders distribution."""

fatiguelife: _fatiguelife

class _foldnorm(_Like_foldcauchy):
    """The proven functions of the folded normal distribution."""

foldnorm: _foldnorm

class _gibrat(_Like_norm):
    """The proven functions of the Gibrat distribution."""

gibrat: _gibrat

class _halfnorm(_Like_norm):
    """The proven functions of the half-normal distribution."""

halfnorm: _halfnorm

class _johnsonsb(_Like_beta):
    """The proven functions of the bounded Johnson distribution."""

johnsonsb: _johnsonsb

class _johnsonsu(_Like_beta):
    """The proven functions of the unbounded Johnson distribution."""

johnsonsu: _johnsonsu

class _levy(_Like_norm):
    """The proven functions of the Lévy distribution."""

levy: _levy

class _levy_l(_Like_norm):
    """The proven functions of the left-skewed Lévy distribution."""

levy_l: _levy_l

class _Like_powerlognorm(Distribution):
    @overload
    def pdf(self, x: _Number, c: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, c: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, c: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, c: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, c: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, c: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, c: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, c: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, c: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, c: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, c: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, c: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, c: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, c: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, c: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, c: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, c: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, c: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, c: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, c: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _powerlognorm(_Like_powerlognorm):
    """The proven functions of the power lognormal distribution."""

powerlognorm: _powerlognorm

class _powernorm(_Like_foldcauchy):
    """The proven functions of the power normal distribution."""

powernorm: _powernorm

class _recipinvgauss(_Like_invgauss):
    """The proven functions of the reciprocal inverse Gaussian distribution."""

recipinvgauss: _recipinvgauss

class _truncnorm(_Like_beta):
    """The proven functions of the truncated normal distribution."""

truncnorm: _truncnorm

class _wald(_Like_norm):
    """The proven functions of the Wald distribution."""

wald: _wald

class _skewnorm(_Like_gamma):
    """The proven functions of the skew normal distribution."""
    @overload
    def solve_a(self, x: _Number, *, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of a at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_a(self, x: _Numbers, *, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, a: _Number | None = None, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, a: _Numbers | None = None, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

skewnorm: _skewnorm

class _Like_geninvgauss(Distribution):
    @overload
    def pdf(self, x: _Number, p: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, p: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, p: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, p: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, p: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, p: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, p: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, p: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, p: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, p: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, p: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, p: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, p: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, p: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, p: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, p: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, p: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, p: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, p: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, p: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _geninvgauss(_Like_geninvgauss):
    """The proven functions of the generalized inverse Gaussian distribution."""

geninvgauss: _geninvgauss

class _Like_genhyperbolic(Distribution):
    @overload
    def pdf(self, x: _Number, p: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, p: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, p: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, p: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, p: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, p: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, p: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, p: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, p: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, p: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, p: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, p: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, p: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, p: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, p: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, p: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, p: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, p: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, p: _Number, a: _Number, b: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, p: _Numbers, a: _Numbers, b: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _genhyperbolic(_Like_genhyperbolic):
    """The proven functions of the generalized hyperbolic distribution."""

genhyperbolic: _genhyperbolic

class _norminvgauss(_Like_beta):
    """The proven functions of the normal inverse Gaussian distribution."""

norminvgauss: _norminvgauss

class _Like_gausshyper(Distribution):
    @overload
    def pdf(self, x: _Number, a: _Number, b: _Number, c: _Number, z: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, z: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, a: _Number, b: _Number, c: _Number, z: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, z: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, a: _Number, b: _Number, c: _Number, z: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, z: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, a: _Number, b: _Number, c: _Number, z: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, z: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, a: _Number, b: _Number, c: _Number, z: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, z: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, a: _Number, b: _Number, c: _Number, z: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, z: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, a: _Number, b: _Number, c: _Number, z: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, z: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, a: _Number, b: _Number, c: _Number, z: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, z: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, a: _Number, b: _Number, c: _Number, z: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, z: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, a: _Number, b: _Number, c: _Number, z: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, a: _Numbers, b: _Numbers, c: _Numbers, z: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _gausshyper(_Like_gausshyper):
    """The proven functions of the Gauss hypergeometric distribution."""

gausshyper: _gausshyper

class _vonmises(_Like_laplace_asymmetric):
    """The proven functions of the von Mises distribution."""

vonmises: _vonmises

class _vonmises_line(_Like_laplace_asymmetric):
    """The proven functions of the von Mises on a line distribution."""

vonmises_line: _vonmises_line

class _landau(_Like_norm):
    """The proven functions of the Landau distribution."""

landau: _landau

class _Like_levy_stable(Distribution):
    @overload
    def pdf(self, x: _Number, alpha: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, alpha: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, alpha: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, alpha: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, alpha: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, alpha: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, alpha: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, alpha: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, alpha: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, alpha: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, alpha: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, alpha: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, alpha: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, alpha: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, alpha: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, alpha: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, alpha: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, alpha: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, alpha: _Number, beta: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, alpha: _Numbers, beta: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _levy_stable(_Like_levy_stable):
    """The proven functions of the stable distribution."""

levy_stable: _levy_stable

class _Like_burr(Distribution):
    @overload
    def pdf(self, x: _Number, c: _Number, d: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, c: _Numbers, d: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, c: _Number, d: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, c: _Numbers, d: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, c: _Number, d: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, c: _Numbers, d: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, c: _Number, d: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, c: _Numbers, d: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, c: _Number, d: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, c: _Numbers, d: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, c: _Number, d: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, c: _Numbers, d: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, c: _Number, d: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, c: _Numbers, d: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, c: _Number, d: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, c: _Numbers, d: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, c: _Number, d: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, c: _Numbers, d: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, c: _Number, d: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, c: _Numbers, d: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _burr(_Like_burr):
    """The proven functions of the Burr type III distribution."""

burr: _burr

class _burr12(_Like_burr):
    """The proven functions of the Burr type XII distribution."""

burr12: _burr12

class _fisk(_Like_foldcauchy):
    """The proven functions of the Fisk (log-logistic) distribution."""

fisk: _fisk

class _Like_mielke(Distribution):
    @overload
    def pdf(self, x: _Number, k: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, k: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, k: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, k: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, k: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, k: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, k: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, k: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, k: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, k: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, k: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, k: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, k: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, k: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, k: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, k: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, k: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, k: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, k: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, k: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _mielke(_Like_mielke):
    """The proven functions of the Mielke beta-kappa distribution."""

mielke: _mielke

class _kappa3(_Like_gamma):
    """The proven functions of the three-parameter kappa distribution."""

kappa3: _kappa3

class _pareto(_Like_exponpow):
    """The proven functions of the Pareto distribution."""
    @overload
    def solve_b(self, x: _Number, *, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of b at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_b(self, x: _Numbers, *, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, b: _Number | None = None, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, b: _Numbers | None = None, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

pareto: _pareto

class _Like_truncpareto(Distribution):
    @overload
    def pdf(self, x: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, b: _Number, c: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, b: _Numbers, c: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _truncpareto(_Like_truncpareto):
    """The proven functions of the truncated Pareto distribution."""

truncpareto: _truncpareto

class _powerlaw(_Like_gamma):
    """The proven functions of the power-function distribution."""
    @overload
    def solve_a(self, x: _Number, *, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of a at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_a(self, x: _Numbers, *, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, a: _Number | None = None, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, a: _Numbers | None = None, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

powerlaw: _powerlaw

class _loguniform(_Like_beta):
    """The proven functions of the log-uniform distribution."""

loguniform: _loguniform

class _reciprocal(_Like_beta):
    """The proven functions of the reciprocal (log-uniform) distribution."""

reciprocal: _reciprocal

class _bradford(_Like_foldcauchy):
    """The proven functions of the Bradford distribution."""

bradford: _bradford

class _Like_tukeylambda(Distribution):
    @overload
    def pdf(self, x: _Number, lam: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, lam: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, lam: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, lam: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, lam: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, lam: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, lam: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, lam: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, lam: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, lam: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, lam: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, lam: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, lam: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, lam: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, lam: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, lam: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, lam: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, lam: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, lam: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, lam: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _tukeylambda(_Like_tukeylambda):
    """The proven functions of the Tukey lambda distribution."""

tukeylambda: _tukeylambda

class _loglaplace(_Like_foldcauchy):
    """The proven functions of the log-Laplace distribution."""

loglaplace: _loglaplace

class _trapezoid(_Like_burr):
    """The proven functions of the trapezoidal distribution."""

trapezoid: _trapezoid

class _triang(_Like_foldcauchy):
    """The proven functions of the triangular distribution."""

triang: _triang

class _Like_irwinhall(Distribution):
    @overload
    def pdf(self, x: _Number, n: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, n: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, n: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, n: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, n: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, n: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, n: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, n: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, n: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, n: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, n: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, n: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, n: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, n: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, n: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, n: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, n: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, n: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, n: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, n: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _irwinhall(_Like_irwinhall):
    """The proven functions of the Irwin–Hall distribution."""

irwinhall: _irwinhall

class _expon(_Like_norm):
    """The proven functions of the exponential distribution."""

expon: _expon

class _uniform(_Like_norm):
    """The proven functions of the uniform distribution."""

uniform: _uniform

class _logistic(_Like_norm):
    """The proven functions of the logistic distribution."""

logistic: _logistic

class _laplace(_Like_norm):
    """The proven functions of the Laplace distribution."""

laplace: _laplace

class _cauchy(_Like_norm):
    """The proven functions of the Cauchy distribution."""

cauchy: _cauchy

class _lomax(_Like_foldcauchy):
    """The proven functions of the Lomax distribution."""
    @overload
    def solve_c(self, x: _Number, *, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of c at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_c(self, x: _Numbers, *, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, c: _Number | None = None, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, c: _Numbers | None = None, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

lomax: _lomax

class _Like_studentized_range(Distribution):
    @overload
    def pdf(self, x: _Number, k: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, k: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, k: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, k: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, k: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, k: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, k: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, k: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, k: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, k: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, k: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, k: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, k: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, k: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, k: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, k: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, k: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, k: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, k: _Number, df: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, k: _Numbers, df: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _studentized_range(_Like_studentized_range):
    """The proven functions of the studentized range distribution."""

studentized_range: _studentized_range

class _ksone(_Like_irwinhall):
    """The proven functions of the one-sided Kolmogorov–Smirnov distribution."""

ksone: _ksone

class _kstwo(_Like_irwinhall):
    """The proven functions of the two-sided Kolmogorov–Smirnov distribution."""

kstwo: _kstwo

class _kstwobign(_Like_norm):
    """The proven functions of the Kolmogorov distribution."""

kstwobign: _kstwobign

class _Like_lognorm(Distribution):
    @overload
    def pdf(self, x: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the density at x, or its limit at an end of the support."""
    @overload
    def pdf(self, x: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logpdf(self, x: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the logarithm of the density at x."""
    @overload
    def logpdf(self, x: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def cdf(self, x: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X ≤ x)."""
    @overload
    def cdf(self, x: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def sf(self, x: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove P(X > x)."""
    @overload
    def sf(self, x: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logcdf(self, x: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X ≤ x), to full relative accuracy near 0 too."""
    @overload
    def logcdf(self, x: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def logsf(self, x: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove log P(X > x), to full relative accuracy near 0 too."""
    @overload
    def logsf(self, x: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ppf(self, q: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the cdf reaches q."""
    @overload
    def ppf(self, q: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def isf(self, q: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the sf falls to q."""
    @overload
    def isf(self, q: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogcdf(self, logp: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the cdf reaches logp."""
    @overload
    def ilogcdf(self, logp: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def ilogsf(self, logp: _Number, s: _Number, loc: _Number = 0, scale: _Number = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the quantile at which the logarithm of the sf falls to logp."""
    @overload
    def ilogsf(self, logp: _Numbers, s: _Numbers, loc: _Numbers = 0, scale: _Numbers = 1, *, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

class _lognorm(_Like_lognorm):
    """The proven functions of the lognormal distribution."""

lognorm: _lognorm

class _chi(_Like_t):
    """The proven functions of the chi distribution."""
    @overload
    def solve_df(self, x: _Number, *, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of df at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve_df(self, x: _Numbers, *, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...
    @overload
    def solve(self, parameter: str, x: _Number, *, df: _Number | None = None, loc: _Number = 0, scale: _Number = 1, cdf: _Number | None = None, sf: _Number | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> Certified:
        """Prove the value of `parameter` at which the tail at x meets the target `cdf` or `sf`."""
    @overload
    def solve(self, parameter: str, x: _Numbers, *, df: _Numbers | None = None, loc: _Numbers = 0, scale: _Numbers = 1, cdf: _Numbers | None = None, sf: _Numbers | None = None, bracket: Sequence[_Number] | None = None, digits: int = 30, verify: bool = False, route: str | None = None, time_budget: float = 10.0) -> _Results: ...

chi: _chi

class _invgamma(_Like_gamma):
    """The proven functions of the inverse gamma distribution."""

invgamma: _invgamma

class _betaprime(_Like_beta):
    """The proven functions of the beta prime distribution."""

betaprime: _betaprime
