"""Densities over a box. They are not monotone, but become so once an elementary factor is taken out.

Write the density as exp(g)·H, where g is elementary and H is monotone in each input while the others are
held. Then H is extreme at corners of the box, where it is known from the density, and ball arithmetic
encloses g on the whole box. Terms of g that depend only on exact shapes may be left to H.

    ncx2      H = ₀F₁(; df/2; nc·x/4)
    ncbeta    H = ₁F₁(a + b; a; nc·x/2), and ncf likewise in z = dfn·x/(dfn·x + dfd)
    r2        H = ₂F₁(s, s; (p − 1)/2; rho2·x), with s = (n − 1)/2
    nct       H = ∫ t^df exp(wt − t²/2) dt over t > 0, with w = nc·x/√(df + x²)

Every term of those series is positive and moves one way with each input, and the integral rises with w.
For the central laws H is constant. For the generalized χ² it is nearly monotone: see _box_spherical.
"""

from collections.abc import Callable, Mapping
from fractions import Fraction

from flint import acb, arb, ctx

from tailproof._exact import Exact
from tailproof.reference._boxes.box import Box, ProveCorner, hull
from tailproof.reference._boxes.spherical import SPHERICAL_FAMILIES, generator_slack, meeting_point
from tailproof.reference._context import check_time, set_precision
from tailproof.reference._law import GUARD_BITS
from tailproof.reference._numerics.balls import PLUS_MINUS_ONE, ZERO, bit_size, power_of_two, rational, up_to

_Corner = tuple[Exact, dict[str, Fraction]]


def _log_power(base: arb, power: arb) -> arb:
    """Return log(base^power), which is 0 for the power 0 even at an end of the support."""
    return ZERO if power.is_zero() else power * base.log()


def _gamma(x: arb, a: arb) -> arb:
    return _log_power(x, a - 1) - x - a.lgamma()


def _beta(x: arb, a: arb, b: arb, nc: arb = ZERO) -> arb:
    return (
        _log_power(x, a - 1) + _log_power(1 - x, b - 1) + (a + b).lgamma() - a.lgamma() - b.lgamma() - nc / 2
    )


def _chi2(x: arb, df: arb, nc: arb = ZERO) -> arb:
    return _gamma(x / 2, df / 2) - nc / 2


def _f(x: arb, dfn: arb, dfd: arb, nc: arb = ZERO) -> arb:
    return _log_power(x, dfn / 2 - 1) - ((dfn + dfd) * (dfn * x / dfd).log1p() + nc) / 2


def _r2(x: arb, n: arb, p: arb, rho2: arb) -> arb:
    return _beta(x, (p - 1) / 2, (n - p) / 2) + (n - 1) / 2 * (-rho2).log1p()


def _t(x: arb, df: arb, nc: arb = ZERO) -> arb:
    gammas = ((df + 1) / 2).lgamma() - (df / 2).lgamma()
    return gammas - (df.log() + (df + 1) * (x * x / df).log1p() + nc * nc) / 2


def _invgauss(x: arb, mu: arb) -> arb:
    return -(3 * x.log() + (x / mu - 1) * (x / mu - 1) / x) / 2


def _pearson4(x: arb, m: arb, nu: arb) -> arb:
    return 2 * acb(m, nu / 2).lgamma().real - m * (x * x).log1p() - nu * x.atan()


def _spherical(x: arb, df: arb, **others: arb) -> arb:
    return _log_power(x, df / 2 - 1)


_LOG_FACTORS: Mapping[str, Callable[..., arb]] = {
    "nct": _t,
    "ncx2": _chi2,
    "ncf": _f,
    "ncbeta": _beta,
    "r2": _r2,
    "ncx2_kotz": _spherical,
    "ncx2_pearson7": _spherical,
    "norm": lambda x: -x * x / 2,
    "t": _t,
    "chi2": _chi2,
    "gamma": _gamma,
    "beta": _beta,
    "f": _f,
    "invgauss": _invgauss,
    "pearson4": _pearson4,
}


def enclose_density(box: Box, prove: ProveCorner, bits: int) -> arb:
    """Enclose the density or its logarithm. It is NaN if the box holds a jump, a zero or a pole."""
    (least, greatest), (start, end), scale = box.standardized, box.low.support, box.low.scale
    logarithmic = box.low.function == "logpdf"
    corners = [(x, shapes) for x in dict.fromkeys((least, greatest)) for shapes in box.corner_shapes()]
    if box.low.family in SPHERICAL_FAMILIES and (point := meeting_point(box)) is not None:
        corners.append((point, {**box.low.shapes, "nc": point}))
    values = [
        prove(box.standard_request(x if isinstance(x, float) else x * scale, shapes)._replace(scale=scale))
        for x, shapes in corners
    ]
    if any(not value.is_finite() or (value.is_zero() and not logarithmic) for value in values):
        # At an end of the support, the limit is 0 on one side of a shape's threshold and ∞ on the other.
        return hull(values) if greatest <= start or least >= end else arb.nan()
    # The log density needs a relative accuracy; the density needs an absolute one in its logarithm.
    sizes = [bit_size(value) for value in values]
    tolerance_bits = bits - min(sizes) if logarithmic else bits
    set_precision(GUARD_BITS + (max(bits, tolerance_bits) if logarithmic else bits + sizes[0].bit_length()))
    factors = _factors_at(box, corners, tolerance_bits)
    logs = values if logarithmic else [value.log() for value in values]
    total = hull(log - factor for log, factor in zip(logs, factors, strict=True))
    total += _log_factor(box, (least, box.low.shapes), (greatest, box.high.shapes))
    total -= up_to(arb(rational(box.high.scale / scale - 1)).log1p())
    if box.low.family in SPHERICAL_FAMILIES:
        total += PLUS_MINUS_ONE * generator_slack(box)
    if not total.is_finite():
        return arb.nan()
    return total if logarithmic else total.exp()


def _log_factor(box: Box, low: _Corner, high: _Corner) -> arb:
    """Enclose g between two corners."""

    def span(*ends: Exact) -> arb:
        return hull(arb(rational(Fraction(end))) for end in set(ends))

    shapes = {name: span(value, high[1][name]) for name, value in low[1].items()}
    return _LOG_FACTORS[box.low.family](span(low[0], high[0]), **shapes)


def _factors_at(box: Box, corners: list[_Corner], tolerance_bits: int) -> list[arb]:
    """Return g at the corners, and leave a precision at which sums with it are good to 2^−tolerance_bits."""

    def is_resolved(factor: arb, x: Exact) -> bool:
        if not factor.is_finite():  # no precision mends that at an end of the support
            return x in box.low.support
        return factor.rad() < power_of_two(-tolerance_bits) and bit_size(factor) + tolerance_bits < ctx.prec

    while True:
        factors = [_log_factor(box, corner, corner) for corner in corners]
        if all(is_resolved(factor, x) for factor, (x, _) in zip(factors, corners, strict=True)):
            return factors
        check_time()
        set_precision(2 * ctx.prec)
