"""Method 1: sum the mixture from its first term, as the Applied Statistics algorithms do.

The sums are arranged as in Lenth's AS 243, Ding and Bargmann's AS 260 and Ding's AS 275. Their first weight,
exp(−nc/2) or (1 − ρ²)^((n−1)/2), is formed as it stands. Once it is subnormal every later weight inherits
its few digits, and once it is zero so is the sum. Nothing here tests for that except to set the status.
"""

from tailproof._papers.benton_krishnamoorthy import CITATION
from tailproof.algorithms import Algorithm
from tailproof.algorithms._framework.arithmetic import Arithmetic, Outcome, Real, Status, portable
from tailproof.algorithms._framework.routines import cdf_routines
from tailproof.algorithms._framework.special import cdf_at_edge
from tailproof.algorithms._mixtures.claims import OPTIONS, claims
from tailproof.algorithms._mixtures.series import (
    Series,
    Term,
    beta_term,
    f_as_beta,
    ncbeta_series,
    nct_outcome,
    nct_series,
    r2_series,
    step_up,
    sum_outcome,
)


@portable
def sum_upward(ar: Arithmetic, series: Series, first: Term, tolerance: float, limit: int) -> Outcome:
    """Sum from j = 0. G falls with j, so what is left is below the unspent weight times the next G."""
    term, total, spent = first, first.weight * first.central, first.weight
    iterations, converged = 0, False
    while not converged and iterations < limit:
        iterations += 1
        term = step_up(series, term)
        total += term.weight * term.central
        spent += term.weight
        converged = (1 - spent) * (term.central - term.drop) <= tolerance
    return sum_outcome(ar, total, iterations, converged, min(first.weight, first.drop))


def r2_cdf(ar: Arithmetic, x: Real, n: Real, p: Real, rho2: Real, tolerance: float, limit: int) -> Outcome:
    if not 0 < x < 1:
        return cdf_at_edge(x)
    first = beta_term(ar, 0.0, (1 - rho2) ** ((n - 1) / 2), x, (p - 1) / 2, (n - p) / 2)
    return sum_upward(ar, r2_series(x, n, p, rho2), first, tolerance, limit)


@portable
def ncbeta_cdf(ar: Arithmetic, x: Real, a: Real, b: Real, nc: Real, tolerance: float, limit: int) -> Outcome:
    if not 0 < x < 1:
        return cdf_at_edge(x)
    first = beta_term(ar, 0.0, ar.exp(-nc / 2), x, a, b)
    return sum_upward(ar, ncbeta_series(x, a, b, nc), first, tolerance, limit)


def ncf_cdf(ar: Arithmetic, x: Real, dfn: Real, dfd: Real, nc: Real, tolerance: float, limit: int) -> Outcome:
    return ncbeta_cdf(ar, f_as_beta(x, dfn, dfd), dfn / 2, dfd / 2, nc, tolerance, limit)


def nct_cdf(ar: Arithmetic, x: Real, df: Real, nc: Real, tolerance: float, limit: int) -> Outcome:
    """Sum the two halves of Guenther's series, with its factors 1/2 and δ/√2 in the first weights."""
    if not abs(x) < ar.inf:
        return cdf_at_edge(x)
    delta = -nc if x < 0 else nc
    y, mean = x * x / (x * x + df), nc * nc / 2
    if y == 0:
        return nct_outcome(ar, x, delta, Outcome(y, 0, Status.OK))
    p_series, q_series = nct_series(y, df, mean, 0.0), nct_series(y, df, mean, 0.5)
    p = beta_term(ar, 0.0, ar.exp(-mean) / 2, y, 0.5, df / 2)
    power = (1 - y) ** (df / 2)  # I_y(1, b) = 1 − (1 − y)^b
    q = Term(0.0, ar.sqrt(2 / ar.pi) * p.weight * delta, 1 - power, df / 2 * y * power)
    least_start = min(p.weight, p.drop, q.drop)

    total, unspent = p.weight * p.central + q.weight * q.central, 0.5 - p.weight
    iterations, converged = 0, False
    while not converged and iterations < limit:
        iterations += 1
        p, q = step_up(p_series, p), step_up(q_series, q)
        total += p.weight * p.central + q.weight * q.central
        unspent -= p.weight
        converged = 2 * unspent * (p.central - p.drop) <= tolerance
    return nct_outcome(ar, x, delta, sum_outcome(ar, total, iterations, converged, least_start))


def ncx2_cdf(ar: Arithmetic, x: Real, df: Real, nc: Real, tolerance: float, limit: int) -> Outcome:
    """Sum by parts as Ding does, Σ (w_0 + … + w_j)(G_j − G_(j+1)), with no incomplete gamma function.

    The first drop is a product of three factors, of which the power overflows once df is near 290.
    """
    if not 0 < x < ar.inf:
        return cdf_at_edge(x)
    weight = spent = ar.exp(-nc / 2)
    power, decay = (x / 2) ** (df / 2), ar.exp(-x / 2)
    drop = power * decay / ar.exp(ar.lgamma(df / 2 + 1))
    least_start = min(weight, decay, drop)

    total, iterations = spent * drop, 0
    while True:
        # Past their peak the drops fall faster than a geometric series, whose sum bounds what is left.
        past_peak = df + 2 * (iterations + 1) - x
        converged = past_peak > 0 and drop * x / past_peak <= tolerance
        if converged or iterations == limit:
            break
        iterations += 1
        weight = weight * (nc / 2) / iterations
        spent += weight
        drop = drop * x / (df + 2 * iterations)
        total += spent * drop
    if power == ar.inf:
        return Outcome(total, iterations, Status.OVERFLOW)
    return sum_outcome(ar, total, iterations, converged, least_start)


ALGORITHMS = (
    Algorithm(
        "method1",
        "Method 1: the mixture summed from its first term",
        "Lenth, AS 243 (1989); Ding and Bargmann, AS 260 (1991); Ding, AS 275 (1992); "
        f"as compared in {CITATION}",
        cdf_routines(nct=nct_cdf, ncx2=ncx2_cdf, ncf=ncf_cdf, ncbeta=ncbeta_cdf, r2=r2_cdf),
        OPTIONS,
        claims({"nct": 0.71, "ncx2": 0.67, "ncf": 0.78, "ncbeta": 0.77, "r2": 0.8}),
    ),
)
