"""Which side of its median a point lies on, for a generalized χ² in one dimension with a hollow centre.

X is then ±|X|, and the cdf stays at 1/2 while the event holds one of the two humps, often to more digits than
any precision resolves. With P and Q the tails of |X|, c = √x and δ = √nc, the 1/2 drops out exactly:

    2·cdf − 1 = sign(x − nc) · P(|c − δ|) − Q(c + δ).
"""

from collections.abc import Callable

from flint import arb, fmpq

from tailproof.reference._law import CLOSED_FORM, Argument, Effort
from tailproof.reference._laws.spherical.generators import Generator
from tailproof.reference._laws.spherical.geometry import Sphere
from tailproof.reference._numerics.balls import ZERO, up_to


def excess_in_one_dimension(
    nc: fmpq, make_generator: Callable[[], Generator], point: Argument, effort: Effort
) -> arb:
    """Return a ball with the sign of cdf − 1/2.

    P(r) goes as r^(2·power). That root of both terms keeps the sign, and makes the result nearly linear in x.
    """
    effort.used = CLOSED_FORM
    effort.work_at(make_generator().cancelling_bits(make_generator().mode))
    sphere, generator = Sphere(point, fmpq(1), nc), make_generator()

    def root_of_tail(length: arb, upper: bool) -> arb:
        tail, exponent = generator.tail(2 * length.log(), upper, effort.bits), 1 / (2 * generator.power)
        return tail**exponent if tail > 0 else up_to(tail.upper() ** exponent)

    near = ZERO if sphere.meets_origin else root_of_tail(sphere.nearest, False)
    return (near if sphere.holds_origin else -near) - root_of_tail(sphere.farthest, True)
