"""The series Σ w_j G_j that Methods 1 and 2 both sum: its terms, and the steps between them.

w_j is a Poisson or negative binomial weight and G_j a central cdf. Both w_j and the drop G_j − G_(j+1) are
hypergeometric, so a step in either direction is a few multiplications. Equation numbers are those of Benton
and Krishnamoorthy, "Computing discrete mixtures of continuous distributions" (2003).
"""

from typing import NamedTuple

from tailproof.algorithms._framework.arithmetic import Arithmetic, Outcome, Real, Status, portable
from tailproof.algorithms._framework.special import beta_cdf, beta_drop, normal_cdf


class TermRatio(NamedTuple):
    """Entry j + 1 of a sequence over entry j is (top + slope · j) · rate / (bottom + j)."""

    top: Real
    slope: Real
    rate: Real
    bottom: Real


class Series(NamedTuple):
    weights: TermRatio
    drops: TermRatio


class Term(NamedTuple):
    j: Real
    weight: Real
    central: Real
    drop: Real


@portable
def poisson_ratio(rate: Real, shift: Real) -> TermRatio:
    """Return the ratio for rate^j / Γ(j + shift + 1): the weights (3.4) and (3.5), and the drops (4.3)."""
    return TermRatio(1.0, 0.0, rate, shift + 1)


@portable
def beta_ratio(x: Real, a: Real, b: Real) -> TermRatio:
    """Return the ratio for the drops of I_x(a + j, b), (2.6). With a = 0 it serves the weights (2.5)."""
    return TermRatio(a + b, 1.0, x, a + 1)


@portable
def beta_term(ar: Arithmetic, j: Real, weight: Real, x: Real, a: Real, b: Real) -> Term:
    return Term(j, weight, beta_cdf(ar, x, a + j, b), beta_drop(ar, x, a + j, b))


@portable
def step_up(series: Series, term: Term) -> Term:
    j, (weights, drops) = term.j, series
    weight = term.weight * (weights.top + weights.slope * j) * weights.rate / (weights.bottom + j)
    drop = term.drop * (drops.top + drops.slope * j) * drops.rate / (drops.bottom + j)
    return Term(j + 1, weight, term.central - term.drop, drop)


@portable
def step_down(series: Series, term: Term) -> Term:
    j, (weights, drops) = term.j - 1, series
    weight = term.weight * (weights.bottom + j) / (weights.rate * (weights.top + weights.slope * j))
    drop = term.drop * (drops.bottom + j) / (drops.rate * (drops.top + drops.slope * j))
    return Term(j, weight, term.central + drop, drop)


@portable
def r2_series(x: Real, n: Real, p: Real, rho2: Real) -> Series:
    """Return the series (2.3) for R², with n the sample size."""
    return Series(beta_ratio(rho2, 0.0, (n - 1) / 2), beta_ratio(x, (p - 1) / 2, (n - p) / 2))


@portable
def ncbeta_series(x: Real, a: Real, b: Real, nc: Real) -> Series:
    return Series(poisson_ratio(nc / 2, 0.0), beta_ratio(x, a, b))


@portable
def f_as_beta(x: Real, dfn: Real, dfd: Real) -> Real:
    """Return the point at which the beta law with shapes dfn/2 and dfd/2 has the same cdf."""
    return 1 / (1 + dfd / (dfn * x)) if x > 0 else x


@portable
def nct_series(y: Real, df: Real, mean: Real, shift: Real) -> Series:
    """Return the P half of (3.1) for shift 0, and the Q half for shift 1/2."""
    return Series(poisson_ratio(mean, shift), beta_ratio(y, shift + 0.5, df / 2))


@portable
def nct_outcome(ar: Arithmetic, x: Real, delta: Real, between: Outcome) -> Outcome:
    """Form the cdf at x from P(0 < T ≤ |x|) at the reflected noncentrality `delta`, by (3.1) and (3.2)."""
    value = between.value + normal_cdf(ar, -delta)
    return Outcome(1 - value if x < 0 else value, between.iterations, between.status)


@portable
def sum_outcome(ar: Arithmetic, total: Real, iterations: int, converged: bool, least_start: Real) -> Outcome:
    """Give a sum its status. `least_start` is the least of the terms that its recurrences started from."""
    if least_start < ar.tiny:
        return Outcome(total, iterations, Status.UNDERFLOW)
    if not abs(total) < ar.inf:
        return Outcome(total, iterations, Status.OVERFLOW)
    return Outcome(total, iterations, Status.OK if converged else Status.ITERATION_LIMIT)
