"""Amos's series for the noncentral t, under the contract of NAG's routine G01GBF.

Let s = t/√(df + t²), c = √(1 − s²) and h = −c·nc. With U a χ variable, T ≤ t means W = cZ − sU ≤ h. The
density of W is φ(w) times two Kummer functions of −(s/c)² w²/2. The generating function of the Laguerre
polynomials expands these in powers of s², with coefficients M(−j, ·, w²/2) that are Hermite polynomials He.
Each term then integrates in closed form:

    P(T ≤ t) = Φ(h) + √2 s Γ((df + 1)/2)/Γ(df/2) Σ_{j≥0} (1 − df/2)_j s^(2j)/j! · g_{2j}
                    + Σ_{j≥1} ((1 − df)/2)_j s^(2j)/j! · g_{2j−1},

    g_{2j} = φ(h) M(−j, 1/2, h²/2)/(2j + 1),    g_{2j+1} = φ(h) h M(−j, 3/2, h²/2).

For a whole df one of the sums ends. Cramér's inequality |He_n(h)| ≤ 1.09 √(n!) exp(h²/4) gives
|g_n| ≤ 1.09 φ(h) exp(h²/4), which bounds what is left of each sum.
"""

from typing import NamedTuple

from tailproof.algorithms._framework.arithmetic import Arithmetic, Outcome, Real, Status, portable
from tailproof.algorithms._framework.special import cdf_at_edge, normal_cdf


class Sum(NamedTuple):
    value: Real
    size: Real  # the sum of the terms' absolute values, which sets the rounding error
    rest: Real  # a bound on the terms left out
    terms: int


@portable
def _hermite_sum(
    ar: Arithmetic, odd: int, a: Real, y: Real, h: Real, factor: Real, tol: Real, maxit: int
) -> Sum:
    """Sum factor · (a)_j y^j/j! · g_{2j−odd} over j ≥ odd, until the rest is at most `tol`."""
    density = ar.exp(-h * h / 2) / ar.sqrt(2 * ar.pi)
    envelope = 9 / 8 * ar.exp(-h * h / 4) / ar.sqrt(2 * ar.pi)
    coefficient = factor * a * y if odd else factor
    even_part, odd_part = density, density * h  # (2i + 1) g_{2i} and g_{2i+1}, with i = j − odd
    value, size, rest, terms = 0 * h, 0 * h, ar.inf, 0
    while rest > tol and terms < maxit:
        term = coefficient * (odd_part if odd else even_part / (2 * terms + 1))
        value, size, terms = value + term, size + abs(term), terms + 1
        # He_{n+1} = h He_n − n He_{n−1}, twice.
        even_part = even_part - h * odd_part
        odd_part = (h * even_part + 2 * terms * odd_part) / (2 * terms + 1)
        j = terms + odd
        coefficient = coefficient * (a + (j - 1)) * y / j
        # |a + j|/(j + 1) falls while a + j < 0, and stays below 1 after that.
        ratio = y * max(-(a + j) / (j + 1), 1.0)
        rest = envelope * abs(coefficient) / (1 - ratio) if ratio < 1 else ar.inf if coefficient else 0 * h
    return Sum(value, size, rest, terms)


def nct_cdf(ar: Arithmetic, t: Real, df: Real, nc: Real, tol: float, maxit: int) -> Outcome:
    """Compute the cdf of the noncentral t. After a failure the value is 0, as in G01GBF."""
    if df < 1:
        return Outcome(0.0, 0, Status.UNDEFINED)
    if not t * t < ar.inf:
        return cdf_at_edge(t)
    if t == 0:
        return Outcome(normal_cdf(ar, -nc), 0, Status.OK)
    if not 10 * ar.eps <= tol < 1:
        tol = 10 * ar.eps
    y, h = t * t / (df + t * t), -nc * ar.sqrt(df / (df + t * t))
    factor = t * ar.sqrt(2 / (df + t * t)) * ar.exp(ar.lgamma((df + 1) / 2) - ar.lgamma(df / 2))
    first = _hermite_sum(ar, 0, 1 - df / 2, y, h, factor, tol / 2, maxit)
    second = _hermite_sum(ar, 1, (1 - df) / 2, y, h, 1.0, tol / 2, maxit)
    value, terms = normal_cdf(ar, h) + first.value + second.value, max(first.terms, second.terms)
    # The terms alternate and reach about exp(t²/2), so a sum can also fail by cancelling.
    rest, rounding = first.rest + second.rest, ar.eps * (first.size + second.size)
    if not (rest <= tol and rounding <= tol):
        return Outcome(0.0, terms, Status.ITERATION_LIMIT)
    if value <= rest + rounding:
        return Outcome(0.0, terms, Status.UNDERFLOW)
    return Outcome(min(value, 1.0), terms, Status.OK)
