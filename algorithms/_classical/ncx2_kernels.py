"""The approximations to the noncentral χ² that Ittrich, Krause and Richter compare with, in any arithmetic.

Throughout, k is `df`, λ is `nc`, and r = k + λ is the mean.
"""

from tailproof.algorithms._framework.arithmetic import Arithmetic, Outcome, Real, Status, portable
from tailproof.algorithms._framework.secant import MOST_SECANT_STEPS, advance_search, start_search
from tailproof.algorithms._framework.special import (
    cdf_at_edge,
    gamma_drop,
    gamma_tail,
    normal_cdf,
    normal_isf,
)
from tailproof.algorithms._mixtures.series import sum_outcome


@portable
def _closed_form(value: Real) -> Outcome:
    return Outcome(value, 0, Status.OK if value == value else Status.UNDEFINED)


@portable
def _isf_at_edge(ar: Arithmetic, p: Real) -> Outcome:
    return _closed_form(ar.inf if p == 0 else 0.0 if p == 1 else ar.nan)


@portable
def _patnaik_tail(ar: Arithmetic, x: Real, df: Real, nc: Real, upper: bool) -> Real:
    """Return a tail of the multiple of a central χ² that has the same mean and variance."""
    scale = 2 * (df + 2 * nc) / (df + nc)
    return gamma_tail(ar, x / scale, (df + nc) / scale, upper)


def patnaik_cdf(ar: Arithmetic, x: Real, df: Real, nc: Real) -> Outcome:
    return _closed_form(_patnaik_tail(ar, x, df, nc, False)) if 0 < x < ar.inf else cdf_at_edge(x)


def patnaik_isf(ar: Arithmetic, p: Real, df: Real, nc: Real) -> Outcome:
    if not 0 < p < 1:
        return _isf_at_edge(ar, p)
    search = start_search(ar, ar.log(df + nc))
    for count in range(1, MOST_SECANT_STEPS + 1):
        x = ar.exp(search.point)
        excess = ar.log(_patnaik_tail(ar, x, df, nc, p < 0.5)) - ar.log(min(p, 1 - p))
        if excess != excess:
            return Outcome(ar.nan, count, Status.UNDEFINED)
        search = advance_search(ar, search, -excess if p < 0.5 else excess)
        if search.settled:
            return Outcome(x, count, Status.OK if min(x, p) >= ar.tiny else Status.UNDERFLOW)
    return Outcome(ar.exp(search.point), MOST_SECANT_STEPS, Status.ITERATION_LIMIT)


def ashour_cdf(ar: Arithmetic, x: Real, df: Real, nc: Real, tolerance: float, limit: int) -> Outcome:
    """Sum the Poisson mixture from j = 0, up to and including the first term below the tolerance.

    That rule also stops a series whose terms are small because they are still rising. The status says so.
    """
    if not 0 < x < ar.inf:
        return cdf_at_edge(x)
    y, a, mean = x / 2, df / 2, nc / 2
    weight, central, drop = ar.exp(-mean), gamma_tail(ar, y, a, False), gamma_drop(ar, y, a)
    least_start, total = min(weight, drop), weight * central
    j = 0
    while weight * central >= tolerance and j < limit:
        j += 1
        weight, central, drop = weight * mean / j, central - drop, drop * y / (a + j)
        total += weight * central
    # No later term is more than this share of the one before it.
    ratio = mean / (j + 1) * min(y / (a + j + 1), 1.0)
    return sum_outcome(ar, total, j, weight * central < tolerance and ratio <= 0.75, least_start)


def sankaran_z1_isf(ar: Arithmetic, p: Real, df: Real, nc: Real) -> Outcome:
    """√(X − (k − 1)/2) is taken as normal, with variance 1."""
    if not 0 < p < 1:
        return _isf_at_edge(ar, p)
    root = normal_isf(ar, p) + ar.sqrt(nc + (df - 1) / 2)
    return _closed_form((df - 1) / 2 + root * root if root >= 0 else ar.nan)


def sankaran_z2_isf(ar: Arithmetic, p: Real, df: Real, nc: Real) -> Outcome:
    """√((X − (k − 1)/3) / r) is taken as normal, with its mean and variance expanded to r⁻⁴."""
    if not 0 < p < 1:
        return _isf_at_edge(ar, p)
    k, r = df, df + nc
    mean = (
        1
        - (k + 2) / (6 * r)
        - (k**2 - 2 * k + 10) / (72 * r**2)
        - (k**3 - 12 * k**2 - 6 * k + 44) / (432 * r**3)
        - 5 * (k**4 - 28 * k**3 + 24 * k**2 + 1112 * k - 1028) / (10368 * r**4)
    )
    variance = (
        1 / r
        - (k - 1) / (6 * r**2)
        - (k**2 + k - 2) / (18 * r**3)
        - (4 * k**3 - 9 * k**2 - 228 * k + 233) / (216 * r**4)
    )
    root = mean + ar.sqrt(variance) * normal_isf(ar, p)
    return _closed_form((k - 1) / 3 + r * root * root if root >= 0 else ar.nan)


def abdel_aty_cdf(ar: Arithmetic, x: Real, df: Real, nc: Real) -> Outcome:
    """Sum the Edgeworth series of (X/r)^(1/3) in γ₁, γ₂ and γ₁², with four cumulants as far as r⁻⁴."""
    if not 0 < x < ar.inf:
        return cdf_at_edge(x)
    r = df + nc
    b = nc / r
    mean = (
        1
        - 2 * (1 + b) / (9 * r)
        - 40 * b**2 / (81 * r**2)
        + 80 * (1 + 3 * b + 33 * b**2 - 77 * b**3) / (2187 * r**3)
        + 176 * (1 + 4 * b - 210 * b**2 + 2380 * b**3 - 2975 * b**4) / (19683 * r**4)
    )
    variance = (
        2 * (1 + b) / (9 * r)
        + 16 * b**2 / (27 * r**2)
        - 8 * (13 + 39 * b + 405 * b**2 - 1025 * b**3) / (2187 * r**3)
        - 160 * (1 + 4 * b - 87 * b**2 + 1168 * b**3 - 1544 * b**4) / (6561 * r**4)
    )
    third = (
        -8 * b**2 / (27 * r**2)
        + 32 * (1 + 3 * b + 21 * b**2 - 62 * b**3) / (729 * r**3)
        + 32 * (8 + 32 * b - 177 * b**2 + 4550 * b**3 - 6625 * b**4) / (6561 * r**4)
    )
    fourth = -16 * (1 + 3 * b + 12 * b**2 - 44 * b**3) / (729 * r**3)
    fourth -= 256 * (1 + 4 * b + 6 * b**2 + 274 * b**3 - 458 * b**4) / (6561 * r**4)
    spread = ar.sqrt(variance)
    z, skew, kurtosis = (ar.exp(ar.log(x / r) / 3) - mean) / spread, third / spread**3, fourth / spread**4
    density = ar.exp(-z * z / 2) / ar.sqrt(2 * ar.pi)
    series = (
        skew * (z**2 - 1) / 6 + kurtosis * (z**3 - 3 * z) / 24 + skew**2 * (z**5 - 10 * z**3 + 15 * z) / 72
    )
    return _closed_form(normal_cdf(ar, z) - (density * series if density > 0 else 0.0))


@portable
def _dinges_deviate(ar: Arithmetic, x: Real, k: Real, nc: Real) -> Real:
    """Return the normal deviate ±√Z of the second-order Wiener germ. It changes sign at the median."""
    s = 2 * x / (k + ar.sqrt(k * k + 4 * nc * x))  # the saddle point
    if abs(s - 1) < ar.sqrt(ar.eps):
        s = 1 + ar.sqrt(ar.eps)  # the poles of Z at s = 1 cancel, and rounding is least a little way off them
    d, f = s - 1, 1 + 2 * nc * s / k
    cubic = _log_remainder(ar, d) if abs(d) < 1 / 8 else (d - ar.log(s) - d * d / 2) / d**3
    m, curvature = nc * s / k, k / 2 + nc + k * cubic * d  # W = curvature · d²
    eta = d * (k * cubic - nc) / curvature  # 1 − V/W
    log_ratio = ar.log1p(-eta)
    h = ((1 - eta) * log_ratio + eta - eta * eta / 2) / (eta * eta)
    second = (
        -3 * (1 + 4 * m) / (2 * f**2)
        + 5 * (1 + 3 * m) ** 2 / (3 * f**3)
        + 2 * (1 + 3 * m) / (d * f**2)
        + eta * (3 - (0.5 + h) * eta) / (d * d * f)
    )
    square = curvature * d * d + log_ratio + 2 * second / k
    size = 0.0 if square < 0 else ar.sqrt(square)
    return size if x > k + nc - 2 * (k + 3 * nc) / (3 * (k + 2 * nc)) else -size


@portable
def _log_remainder(ar: Arithmetic, d: Real) -> Real:
    """Return (d − ln(1 + d) − d²/2) / d³, for |d| < 1/8."""
    total, power, n = 0.0, -ar.eps / ar.eps, 3
    while abs(power) > ar.eps:
        total, power, n = total + power / n, -power * d, n + 1
    return total


def dinges_sf(ar: Arithmetic, x: Real, df: Real, nc: Real) -> Outcome:
    if not 0 < x < ar.inf:
        return _closed_form(1 - cdf_at_edge(x).value)
    return _closed_form(normal_cdf(ar, -_dinges_deviate(ar, x, df, nc)))


def dinges_isf(ar: Arithmetic, p: Real, df: Real, nc: Real) -> Outcome:
    if not 0 < p < 1:
        return _isf_at_edge(ar, p)
    z, search = normal_isf(ar, p), start_search(ar, ar.log(df + nc))
    for count in range(1, MOST_SECANT_STEPS + 1):
        x = ar.exp(search.point)
        excess = _dinges_deviate(ar, x, df, nc) - z
        if excess != excess:
            return Outcome(ar.nan, count, Status.UNDEFINED)
        search = advance_search(ar, search, excess)
        if search.settled:
            return Outcome(x, count, Status.OK)
    return Outcome(ar.exp(search.point), MOST_SECANT_STEPS, Status.ITERATION_LIMIT)
