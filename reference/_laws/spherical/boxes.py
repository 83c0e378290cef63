"""Bounds for the generalized χ² over a box. Here c = √x and δ = √nc.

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
from typing import Any

from flint import arb

from tailproof._exact import Exact
from tailproof.reference._law_entry import Extent
from tailproof.reference._numerics.balls import INFINITY, ZERO, log_power, rational


def _ball(value: Exact) -> arb:
    return arb(rational(Fraction(value)))


def _root_gap(low: Exact, high: Exact) -> arb:
    """Return √high − √low without cancellation, or 0 if that is negative."""
    return _ball(high - low) / (_ball(high).sqrt() + _ball(low).sqrt()) if high > low else ZERO


def reach(low_nc: Fraction, high_nc: Fraction, square: arb) -> arb:
    """Bound how far c² moves, from at most `square`, when c moves as far as δ can."""
    shift = _root_gap(low_nc, high_nc)
    return (shift * (2 * square.upper().sqrt() + shift)).upper()


def log_factor(x: arb, df: arb, **others: arb) -> arb:
    return log_power(x, df / 2 - 1)


def meeting_points(box: Extent) -> list[tuple[Exact, dict[str, Any]]]:
    """Return a point of the box at which x = nc, if there is one."""
    point = max(box.least, box.low["nc"])
    return [(point, {**box.low, "nc": point})] if point <= min(box.greatest, box.high["nc"]) else []


def _distances(box: Extent) -> tuple[arb, arb, arb]:
    """Bound how far r moves over the box, and its least and its greatest value."""
    least, greatest, low_nc, high_nc = box.least, box.greatest, box.low["nc"], box.high["nc"]
    shift = _root_gap(least, greatest) + _root_gap(low_nc, high_nc)
    nearest = _root_gap(high_nc, least) + _root_gap(greatest, low_nc)  # at most one of these is not 0
    return shift, nearest, _ball(greatest).sqrt() + _ball(high_nc).sqrt()


def pearson7_slack(box: Extent) -> arb:
    """Bound how far log E g(r²) moves over the box. The slope of m log(1 + r²/nu) is 2mr/(nu + r²)."""
    (shift, nearest, farthest), nu = _distances(box), _ball(box.low["nu"])
    return shift * _ball(box.low["m"]) * _least(nu.rsqrt(), 2 / nearest, 2 * farthest / nu)


def kotz_slack(box: Extent) -> arb:
    """Bound how far log E g(r²) leaves the range of its values at the corners and at the meeting point."""
    (shift, nearest, farthest), (least, greatest, shapes, high) = _distances(box), box
    low_nc, high_nc = shapes["nc"], high["nc"]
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
