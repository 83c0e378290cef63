"""Which side of its median a point lies on, for a generalized χ² in one dimension with a hollow centre.

X is then ±|X|, and the cdf stays at 1/2 while the event holds one of the two humps, often to more digits than
any precision resolves. With P and Q the tails of |X|, c = √x and δ = √nc, the 1/2 drops out exactly:

    2·cdf − 1 = sign(x − nc) · P(|c − δ|) − Q(c + δ).
"""

from flint import arb

from tailproof.reference._law import CLOSED_FORM, Effort, Law, Point
from tailproof.reference._laws.spherical.geometry import Sphere
from tailproof.reference._laws.spherical.law import GeneralizedChiSquare
from tailproof.reference._numerics.balls import ZERO, up_to


def excess_over_half(law: Law, point: Point, effort: Effort) -> arb | None:
    """Return a ball with the sign of cdf − 1/2, or None if the law is not of this kind.

    P(r) goes as r^(2·power). That root of both terms keeps the sign, and makes the result nearly linear in x.
    """
    if not (isinstance(law, GeneralizedChiSquare) and law.df == 1 and 2 * law.generator().power > 1):
        return None
    effort.used = CLOSED_FORM
    effort.work_at(law.generator().cancelling_bits(law.generator().mode))
    sphere, generator = Sphere(point, law.df, law.nc), law.generator()

    def root_of_tail(length: arb, upper: bool) -> arb:
        tail, exponent = generator.tail(2 * length.log(), upper, effort.bits), 1 / (2 * generator.power)
        return tail**exponent if tail > 0 else up_to(tail.upper() ** exponent)

    near = ZERO if sphere.meets_origin else root_of_tail(sphere.nearest, False)
    return (near if sphere.holds_origin else -near) - root_of_tail(sphere.farthest, True)
