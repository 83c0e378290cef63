"""The intersection-percentage function of Ittrich, Krause and Richter's Theorem 1.

The ball of radius c, whose centre is δ from the origin, cuts a cap out of the sphere of radius ν. The theorem
has the cases f and 1 − f, for a cap that is less or more than half the sphere. Here its half-angle α runs
on from π/2 to π, which covers both.
"""

from typing import NamedTuple

from tailproof.algorithms._framework.arithmetic import Arithmetic, Real, portable
from tailproof.algorithms._framework.special import beta_cdf

_LONGEST_RECURRENCE = 1000


class SphereShares(NamedTuple):
    """The constants with which a cap's share of a sphere is computed."""

    df: Real
    ratio: Real  # the area of the unit sphere in df − 1 dimensions over that in df
    least: Real  # a smaller share is not taken from the recurrence, whose error is absolute


@portable
def sphere_of(ar: Arithmetic, df: Real, least: Real) -> SphereShares:
    return SphereShares(df, ar.exp(ar.lgamma(df / 2) - ar.lgamma((df - 1) / 2)) / ar.sqrt(ar.pi), least)


@portable
def intersection(
    ar: Arithmetic, sphere: SphereShares, c: Real, delta: Real, past: Real, short: Real, within: bool
) -> Real:
    """Return the share of a sphere that is `within` the ball, or else outside it.

    Its radius is `past` |c − δ| and `short` of c + δ. Taking these two keeps a thin shell accurate.
    """
    gap = abs(c - delta)
    if past <= 0 or short <= 0:
        return 1.0 if (past <= 0 and c > delta) == within else 0.0
    # These are 2δν(1 − cos α) and 2δν(1 + cos α).
    inside = short * (2 * gap + past if c > delta else past)
    outside = (gap + past + c + delta) * (past if c > delta else 2 * gap + past)
    if not within:
        inside, outside = outside, inside
    return _cap(ar, sphere, inside / (inside + outside), outside / (inside + outside))


@portable
def _cap(ar: Arithmetic, sphere: SphereShares, inside: Real, outside: Real) -> Real:
    """Return the share of a cap of half-angle α, where `inside` is sin²(α/2) and `outside` is cos²(α/2)."""
    df = sphere.df
    if inside == 0 or outside == 0:
        return inside
    if df == ar.floor(df) and df <= _LONGEST_RECURRENCE:
        # Remark 1: ∫ sinⁿ = ((n − 1) ∫ sinⁿ⁻² − sinⁿ⁻¹α cos α) / n, from 0 to α.
        sine, cosine, odd = 2 * ar.sqrt(inside * outside), outside - inside, int(df) % 2
        integral = 2 * inside if odd else 2 * ar.atan(ar.sqrt(inside / outside))
        power = sine * sine if odd else sine
        for n in range(2 + odd, int(df) - 1, 2):
            integral = ((n - 1) * integral - power * cosine) / n
            power *= sine * sine
        share = max(sphere.ratio * integral, 0.0)
        if share >= sphere.least:
            return share
    smaller = beta_cdf(ar, min(inside, outside), (df - 1) / 2, (df - 1) / 2)
    return smaller if inside < outside else 1 - smaller
