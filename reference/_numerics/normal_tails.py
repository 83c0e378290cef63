"""The normal density φ, its upper tail Q and the mass of an interval, as `Factored` numbers.

Far out, each is φ times a modest factor, so that logarithms and quotients need no exponential.
"""

from flint import arb, ctx, fmpq

from tailproof.reference._numerics.balls import (
    PLUS_MINUS_ONE,
    ball,
    bit_size,
    mills_ratio,
    normal_cdf,
    power_of_two,
)
from tailproof.reference._numerics.factored import Factored, Value, exp


def normal_pdf(z: Value) -> Factored:
    return Factored((2 * arb.pi()).rsqrt(), -z * z / 2)


def mills(z: Value) -> arb:
    """Return Mills's ratio Q(z)/φ(z), for a z that is not far below 0."""
    z = ball(z)
    if z > ctx.prec:  # the first prec terms each gain at least log2(z²/(2 prec)) bits
        return mills_ratio(z, ctx.prec // (2 * bit_size(z) - ctx.prec.bit_length() - 3) + 1)
    return normal_cdf(-z) / normal_pdf(z).value()


def normal_sf(z: Value) -> Factored:
    if z > 1:
        return normal_pdf(z) * mills(z)
    return Factored(fmpq(1, 2) if z == 0 else normal_cdf(-ball(z)))


def normal_mass(low: Value, high: Value, width: Value) -> Factored:
    """Return Q(low) − Q(high). The `width` is high − low, found without cancellation."""
    if high < 0:
        low, high = -high, -low
    drift = ball(width) * (abs(ball(low)) + width)
    if drift < power_of_two(-ctx.prec):  # log φ stays within the drift of log φ(low)
        return normal_pdf(low) * width * (PLUS_MINUS_ONE * drift).exp()
    if low > 1:
        return normal_pdf(low) * (mills(low) - (exp(-width * (low + high) / 2) * mills(high)).value())
    return Factored(normal_cdf(-ball(low)) - normal_cdf(-ball(high)))
