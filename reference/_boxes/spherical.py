"""Bounds for the generalized χ² over a box. Here c = √x and δ = √nc, as in _spherical.

Tails. As δ moves by Δ, |X + mu| moves by at most Δ. So the cdf at (c, δ) lies between those at (c ∓ Δ, δ₀),
and the root of a quantile is within Δ of that at δ₀. This serves where the cdf is not monotone in nc.

Densities. The density is a constant times x^(df/2 − 1) E g(r²), where g is the generator and

    r² = (c − δ)² + 2cδ(1 − y)

for the cosine y of a uniform direction. Over the box, r moves by at most Δc + Δδ at each y. That bounds the
change of log g, except for Kotz's factor r^(2m − 2) where r can be 0. There let cδ vary by a factor λ. Then
at every y, r² is at least 1/λ times its value where |c − δ| is least, and at most λ times its value where
|c − δ| is greatest. Those places are corners or have x = nc, and the factor is monotone in r.
"""

from fractions import Fraction

from flint import arb

from tailproof._exact import Exact, exact
from tailproof.reference._boxes.box import Box
from tailproof.reference._numerics.balls import INFINITY, PLUS_MINUS_ONE, ZERO, rational

SPHERICAL_FAMILIES = ("ncx2_kotz", "ncx2_pearson7")


def _ball(value: Exact) -> arb:
    return arb(rational(Fraction(value)))


def _root_gap(low: Exact, high: Exact) -> arb:
    """Return √high − √low without cancellation, or 0 if that is negative."""
    return _ball(high - low) / (_ball(high).sqrt() + _ball(low).sqrt()) if high > low else ZERO


def _reach(box: Box, square: arb) -> arb:
    """Bound how far c² moves, from at most `square`, when c moves as far as δ can."""
    shift = _root_gap(box.low.shapes["nc"], box.high.shapes["nc"])
    return (shift * (2 * square.upper().sqrt() + shift)).upper()


def widen_arguments(box: Box) -> tuple[Exact, Exact]:
    """Return arguments at which the cdf with the lowest nc bounds the cdf over the box."""
    least, greatest = (
        x + side * exact(_reach(box, _ball(x)), "the radius of nc")
        if isinstance(x, Fraction) and x > 0
        else x
        for x, side in zip(box.standardized, (-1, 1), strict=True)
    )
    return least, greatest


def widen_quantiles(box: Box, quantiles: arb) -> arb:
    """Widen the quantiles with the lowest nc to those of the whole box. The ends of the support stay."""
    square = (quantiles - rational(box.low.loc)) / rational(box.low.scale)
    if square.is_zero() or not square.is_finite():
        return quantiles
    return quantiles + PLUS_MINUS_ONE * _reach(box, square) * rational(box.high.scale)


def meeting_point(box: Box) -> Fraction | None:
    """Return a value that both x and nc can take, if there is one."""
    least, greatest = box.standardized
    point = max(least, box.low.shapes["nc"])
    return Fraction(point) if point <= min(greatest, box.high.shapes["nc"]) else None


def generator_slack(box: Box) -> arb:
    """Bound how far log E g(r²) leaves the range of its values at the corners and at the meeting point."""
    (least, greatest), low_nc, high_nc = box.standardized, box.low.shapes["nc"], box.high.shapes["nc"]
    shift = _root_gap(least, greatest) + _root_gap(low_nc, high_nc)
    nearest = _root_gap(high_nc, least) + _root_gap(greatest, low_nc)  # at most one of these is not 0
    farthest = _ball(greatest).sqrt() + _ball(high_nc).sqrt()
    shapes = box.low.shapes
    if box.low.family == "ncx2_pearson7":  # the slope of m log(1 + r²/nu) is 2mr/(nu + r²)
        nu = _ball(shapes["nu"])
        return shift * _ball(shapes["m"]) * _least(nu.rsqrt(), 2 / nearest, 2 * farthest / nu)
    power = _ball(2 * shapes["gamma"])
    if 2 * shapes["gamma"] >= 1:  # r^power is convex
        damping = shift * power * farthest ** (power - 1)
    else:  # it is concave, so also subadditive
        damping = _least(shift * power * nearest ** (power - 1), shift**power)
    slack = damping * _ball(shapes["beta"])
    if shapes["m"] == 1:
        return slack
    log_lambda = (_ball(greatest - least) / _ball(least) + _ball(high_nc - low_nc) / _ball(low_nc)) / 2
    return slack + _ball(abs(shapes["m"] - 1)) * _least(2 * shift / nearest, log_lambda)


def _least(*bounds: arb) -> arb:
    """Return the best of several upper bounds, of which some may have divided by 0."""
    return min((bound.upper() for bound in bounds if bound.is_finite()), default=INFINITY)
