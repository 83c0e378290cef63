"""Method 2: sum the mixture outward from the mean of its weights, where no weight underflows.

These are Algorithms 7.1 to 7.3 of Benton and Krishnamoorthy, with the slips of the listings repaired as
docs/algorithms.md sets out. The paper seeds the drop at k − 1 and steps it to k. It is seeded at k here:
that is the same number, without the Γ(a + b − 1) that has a pole for a noncentral t with df = 1 and k = 0.
"""

from tailproof._papers.benton_krishnamoorthy import CITATION
from tailproof.algorithms import Algorithm
from tailproof.algorithms._framework.arithmetic import Arithmetic, Outcome, Real, Status, portable
from tailproof.algorithms._framework.routines import cdf_routines
from tailproof.algorithms._framework.special import cdf_at_edge, gamma_drop, gamma_series, log_power
from tailproof.algorithms._mixtures.claims import OPTIONS, claims
from tailproof.algorithms._mixtures.series import (
    Series,
    Term,
    beta_term,
    f_as_beta,
    ncbeta_series,
    nct_outcome,
    nct_series,
    poisson_ratio,
    r2_series,
    step_down,
    step_up,
    sum_outcome,
)


@portable
def poisson_weight(ar: Arithmetic, mean: Real, k: Real, shift: Real) -> Real:
    return ar.exp(-mean + log_power(ar, mean, k) - ar.lgamma(k + shift + 1))


@portable
def sum_outward(ar: Arithmetic, series: Series, start: Term, tolerance: float, limit: int) -> Outcome:
    """Step both ways until the weight is spent. Once j = 0 is passed, the falling G sharpens that bound."""
    above = below = start
    total, unspent = start.weight * start.central, 1 - start.weight
    iterations, converged = 0, False
    while not converged and iterations < limit:
        iterations += 1
        above = step_up(series, above)
        total += above.weight * above.central
        bound = unspent * above.central
        unspent -= above.weight
        if below.j > 0:
            below = step_down(series, below)
            total += below.weight * below.central
            unspent -= below.weight
            bound = unspent
        converged = bound <= tolerance
    return sum_outcome(ar, total, iterations, converged, min(start.weight, start.drop))


def r2_cdf(ar: Arithmetic, x: Real, n: Real, p: Real, rho2: Real, tolerance: float, limit: int) -> Outcome:
    """Compute the cdf of R² by Algorithm 7.1."""
    if not 0 < x < 1:
        return cdf_at_edge(x)
    size = (n - 1) / 2
    k = ar.floor(size * rho2 / (1 - rho2))
    log_binomial = ar.lgamma(size + k) - ar.lgamma(k + 1) - ar.lgamma(size)
    weight = ar.exp(log_binomial + log_power(ar, rho2, k) + size * ar.log(1 - rho2))
    start = beta_term(ar, k, weight, x, (p - 1) / 2, (n - p) / 2)
    return sum_outward(ar, r2_series(x, n, p, rho2), start, tolerance, limit)


@portable
def ncbeta_cdf(ar: Arithmetic, x: Real, a: Real, b: Real, nc: Real, tolerance: float, limit: int) -> Outcome:
    """Follow Algorithm 7.1 with the Poisson weights of 7.3, since the paper has no listing for this law."""
    if not 0 < x < 1:
        return cdf_at_edge(x)
    k = ar.floor(nc / 2)
    start = beta_term(ar, k, poisson_weight(ar, nc / 2, k, 0.0), x, a, b)
    return sum_outward(ar, ncbeta_series(x, a, b, nc), start, tolerance, limit)


def ncf_cdf(ar: Arithmetic, x: Real, dfn: Real, dfd: Real, nc: Real, tolerance: float, limit: int) -> Outcome:
    return ncbeta_cdf(ar, f_as_beta(x, dfn, dfd), dfn / 2, dfd / 2, nc, tolerance, limit)


def nct_cdf(ar: Arithmetic, x: Real, df: Real, nc: Real, tolerance: float, limit: int) -> Outcome:
    """Follow Algorithm 7.2: two series in step, stopped by the weights of the first and the bound (3.6)."""
    if not abs(x) < ar.inf:
        return cdf_at_edge(x)
    delta = -nc if x < 0 else nc
    y, mean = x * x / (df + x * x), nc * nc / 2
    if y == 0:
        return nct_outcome(ar, x, delta, Outcome(y, 0, Status.OK))
    k, q_factor = ar.floor(mean), delta / ar.sqrt(2.0)
    p_series, q_series = nct_series(y, df, mean, 0.0), nct_series(y, df, mean, 0.5)
    p_above = p_below = beta_term(ar, k, poisson_weight(ar, mean, k, 0.0), y, 0.5, df / 2)
    q_above = q_below = beta_term(ar, k, poisson_weight(ar, mean, k, 0.5), y, 1.0, df / 2)
    least_start = min(p_above.weight, p_above.drop, q_above.drop)

    total, unspent = _pair(p_above, q_above, q_factor), 1 - p_above.weight
    iterations, converged = 0, False
    while not converged and iterations < limit:
        iterations += 1
        p_above, q_above = step_up(p_series, p_above), step_up(q_series, q_above)
        total += _pair(p_above, q_above, q_factor)
        bound = unspent * (1 + abs(delta) / 2) / 2 * p_above.central
        unspent -= p_above.weight
        if p_below.j > 0:
            p_below, q_below = step_down(p_series, p_below), step_down(q_series, q_below)
            total += _pair(p_below, q_below, q_factor)
            unspent -= p_below.weight
            bound = unspent
        converged = bound <= tolerance
    return nct_outcome(ar, x, delta, sum_outcome(ar, total / 2, iterations, converged, least_start))


@portable
def _pair(p: Term, q: Term, q_factor: Real) -> Real:
    return p.weight * p.central + q_factor * q.weight * q.central


def ncx2_cdf(ar: Arithmetic, x: Real, df: Real, nc: Real, tolerance: float, limit: int) -> Outcome:
    """Compute the cdf of the noncentral χ² by Algorithm 7.3."""
    if not 0 < x < ar.inf:
        return cdf_at_edge(x)
    y, mean = x / 2, nc / 2
    k = ar.floor(mean)
    a = df / 2 + k
    start = Term(k, poisson_weight(ar, mean, k, 0.0), gamma_series(ar, y, a), gamma_drop(ar, y, a))
    if nc == 0:
        return sum_outcome(ar, start.central, 0, True, start.drop)
    return sum_outward(
        ar, Series(poisson_ratio(mean, 0.0), poisson_ratio(y, df / 2)), start, tolerance, limit
    )


ALGORITHMS = (
    Algorithm(
        "method2",
        "Method 2: the mixture summed outward from its mean",
        f"Algorithms 7.1 to 7.3 of {CITATION}",
        cdf_routines(nct=nct_cdf, ncx2=ncx2_cdf, ncf=ncf_cdf, ncbeta=ncbeta_cdf, r2=r2_cdf),
        OPTIONS,
        claims(dict.fromkeys(("nct", "ncx2", "ncf", "ncbeta", "r2"), 0.84)),
    ),
)
