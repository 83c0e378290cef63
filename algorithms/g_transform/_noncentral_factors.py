"""The factors by which the noncentral densities exceed the central ones, in logarithms.

Each function returns ln S and d ln S / d ln z for its factor S(z), or NaN for both past the limits below.
"""

from tailproof.algorithms._framework.arithmetic import Arithmetic, Real, portable

# A series needs some 17 √j terms about its largest term j.
_LARGEST_INDEX = 1e9
_MOST_NODES = 100_000


@portable
def hypergeometric(ar: Arithmetic, a: Real, b: Real, z: Real, confluent: bool) -> tuple[Real, Real]:
    """Sum ₁F₁(a; b; z) if `confluent`, else ₀F₁(b; z), for z ≥ 0: (20) and (12) of Wang and Gray.

    Term j + 1 is term j times (top + slope · j) / ((b + j)(j + 1)). That ratio falls for a ≥ min(b, 1), so
    the sum can run outward from its largest term, and nothing overflows.
    """
    if z == 0:
        return z, z
    top, slope = (a * z, z) if confluent else (z, 0.0)
    half = (slope - b - 1) / 2
    peak = ar.floor(half + ar.sqrt(half * half + top - b)) + 1 if top > b else 0 * z
    if not peak <= _LARGEST_INDEX:
        return ar.nan, ar.nan
    total, moment = 1.0, peak
    term, j = 1.0, peak
    while term > ar.eps / 64:
        term = term * (top + slope * j) / ((b + j) * (j + 1))
        j += 1
        total, moment = total + term, moment + j * term
    term, j = 1.0, peak
    while term > ar.eps / 64 and j > 0:
        j -= 1
        term = term * (b + j) * (j + 1) / (top + slope * j)
        total, moment = total + term, moment + j * term
    log_peak = peak * ar.log(z) - ar.lgamma(peak + 1) - (ar.lgamma(b + peak) - ar.lgamma(b))
    if confluent:
        log_peak += ar.lgamma(a + peak) - ar.lgamma(a)
    return log_peak + ar.log(total), moment / total


@portable
def t_factor(ar: Arithmetic, df: Real, z: Real) -> tuple[Real, Real]:
    """Sum (√2 z)^r Γ((df + 1 + r)/2) / (r! Γ((df + 1)/2)) over r, as the even and odd terms of (23)."""
    if z < 0:
        return _t_factor_by_quadrature(ar, df, z)
    log_even, even_slope = hypergeometric(ar, (df + 1) / 2, 0.5, z * z / 2, True)
    log_odd, odd_slope = hypergeometric(ar, df / 2 + 1, 1.5, z * z / 2, True)
    odds = ar.sqrt(2.0) * z * ar.exp(log_odd - log_even + ar.lgamma(df / 2 + 1) - ar.lgamma((df + 1) / 2))
    return log_even + ar.log1p(odds), (2 * even_slope + odds * (2 * odd_slope + 1)) / (1 + odds)


@portable
def _t_factor_by_quadrature(ar: Arithmetic, df: Real, z: Real) -> tuple[Real, Real]:
    """Integrate u^df exp(zu − u²/2) and divide by its value at z = 0, since for z < 0 the series cancels.

    The trapezoid rule in ln u errs by exp(−2πd / spacing) times the integrand's growth at a height d above
    the axis, and up to d = 1/2 that growth is below exp(curvature · d²).
    """
    mode = 2 * (df + 1) / (ar.sqrt(z * z + 4 * (df + 1)) - z)
    curvature, depth = df + 1 + mode * mode, 3 - ar.log(ar.eps)
    height = min(0.5, ar.sqrt(depth / curvature))
    spacing = 2 * ar.pi * height / (depth + curvature * height * height)
    total = moment = 0 * z
    for direction in (1, -1):
        node, term = max(direction, 0), 1.0
        while term > ar.eps / 64:
            if abs(node) > _MOST_NODES:
                return ar.nan, ar.nan
            shift = mode * ar.expm1(node * spacing)
            term = ar.exp((df + 1) * node * spacing + shift * (z - mode - shift / 2))
            total, moment = total + term, moment + (mode + shift) * term
            node += direction
    log_peak = (df + 1) * ar.log(mode) + mode * (z - mode / 2)
    log_central = (df - 1) / 2 * ar.log(2.0) + ar.lgamma((df + 1) / 2)
    return log_peak + ar.log(spacing * total) - log_central, z * moment / total
