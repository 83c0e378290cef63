"""The range W of k standard normal variables: its cdf, its sf, and w times its density.

Let a = z − w/2 and b = z + w/2 be the ends of a window, and L, D and U the normal masses below, in and above
it. With the least variable at a, each function is an integral over z on the line:

    cdf = k ∫ φ(a) D^(k−1),        sf = k ∫ φ(a) ((D + U)^(k−1) − D^(k−1)),
    pdf = k(k − 1) ∫ φ(a) φ(b) D^(k−2).

For a whole k, each integrand is an integral of Π φ(z + tᵢ) over a set of t that does not depend on z. So it
is a mixture of shifts of exp(−kz²/2), and `normal_rule` applies.

Integrating over z first, with t scaled by w, shows that the cdf, the sf and w·pdf each have the form

    K(w) = w^(k−1) ∫ exp(−w²V/2) dμ(V)

with a positive measure μ. V is the sum of squared deviations of k numbers, whose range r is at most 1 for the
cdf, at least 1 for the sf and 1 for the density. It lies between r²/2 and kr²/4.
"""

import math
from enum import Enum
from itertools import count
from typing import NamedTuple

from flint import arb, ctx

from tailproof.reference._context import check_time, set_precision
from tailproof.reference._law import PrecisionLost
from tailproof.reference._numerics.balls import (
    HALF,
    ONE,
    ZERO,
    bit_size,
    geometric_sum,
    normal_cdf,
    power_of_two,
    up_to,
)
from tailproof.reference._numerics.trapezoid import normal_rule

_GUARD_BITS = 20


class Part(Enum):
    CDF = "cdf"
    SF = "sf"
    DENSITY = "w times the density"


class Majorant(NamedTuple):
    """The upper bound factor · w^power · exp(−rate·w²/2)."""

    factor: arb
    power: int
    rate: arb

    def at(self, w: arb) -> arb:
        return self.factor * w**self.power * (-self.rate * w * w / 2).exp()


def rough_median(k: int) -> float:
    """Return a fit to the median of the range, which only chooses between formulas."""
    return 3.1 * math.sqrt(math.log(k)) - 1.65


def majorants(part: Part, k: int) -> tuple[Majorant, Majorant]:
    """Return a bound that is tight for small w, and one for large w.

    The first takes the least V; the mass of μ for the cdf is √k (2π)^((1−k)/2). The second adds up the pairs
    of variables, whose differences are normal with variance 2.
    """
    mass, pairs = (k / (2 * arb.pi()) ** (k - 1)).sqrt(), arb(k * (k - 1) // 2)
    if part is Part.CDF:
        return Majorant(mass, k - 1, ZERO), Majorant(ONE, 0, ZERO)
    if part is Part.SF:
        return Majorant(ONE, 0, ZERO), Majorant(pairs, 0, HALF)
    return Majorant(mass * (k - 1), k - 1, HALF), Majorant(pairs / arb.const_sqrt_pi(), 1, HALF)


def normal_range(part: Part, k: int, w: arb, bits: int) -> arb:
    """Return a part of the range's law at w > 0, aiming at a relative accuracy of `bits`."""
    if part is not Part.DENSITY and (part is Part.SF) != (w > rough_median(k)):
        other = Part.CDF if part is Part.SF else Part.SF
        near, far = majorants(other, k)
        bound = near.at(w).min(far.at(w)).upper()
        if bound < power_of_two(-bits):
            return 1 - up_to(bound)
        return 1 - _directly(other, k, w, bits + min(bit_size(bound), 1))
    return _directly(part, k, w, bits)


def _directly(part: Part, k: int, w: arb, bits: int) -> arb:
    """Take the leading term where w is so small or so large that it will do, and otherwise integrate."""
    bits = max(bits, 4)
    if part is not Part.SF and (loss := k * w * w / 8) < power_of_two(-bits):  # V is at most k/4
        return majorants(part, k)[0].at(w) * (1 - up_to(loss))
    # The density is its majorant times the mean of D^(k−2) ≥ 1 − (k − 2)(L + U), for z normal with
    # variance 1/2. The means of L and U are Φ(−w/√6) ≤ exp(−w²/12)/2. The sf is the density's integral.
    if part is not Part.CDF and (loss := (k - 2) * (-w * w / 12).exp()) < power_of_two(-bits):
        if part is Part.SF:
            return k * (k - 1) * normal_cdf(-w / arb(2).sqrt()) * (1 - up_to(loss))
        return majorants(part, k)[1].at(w) * (1 - up_to(loss))
    return (w / 2).erf() if k == 2 and part is Part.CDF else _integrate(part, k, w, bits)


def _integrate(part: Part, k: int, w: arb, bits: int) -> arb:
    """Sum the nodes ±z together. Their bound is log-concave, so it falls at least as fast as it last did."""
    rule, total, last = normal_rule(k, bits), ZERO, ZERO
    with ctx.workprec(ctx.prec):
        # For small w, D cancels. For large w, the exponents are as large as w².
        set_precision(bits + _GUARD_BITS + k.bit_length() + max(-bit_size(w), 2 * bit_size(w)))
        half, tolerance = w / 2, power_of_two(-bits)
        for index in count():
            check_time()
            z = rule.step * index
            pair, bound = _pair(part, k, z - half, z + half)
            total += pair if index else pair / 2
            if not (total > 0 and bound.rel_accuracy_bits() > 2):
                raise PrecisionLost
            if bound < total * tolerance and (rest := geometric_sum(bound, bound / last)).is_finite():
                break
            last = bound
        scale = w * (k - 1) / (2 * arb.pi()) if part is Part.DENSITY else (2 * arb.pi()).rsqrt()
        return rule.integral(total + up_to(rest)) * scale * k


def _pair(part: Part, k: int, a: arb, b: arb) -> tuple[arb, arb]:
    """Return the integrand at z ≥ 0 plus that at −z, without constants, and a bound that is log-concave in z.

    φ, Φ and D are log-concave. For the cdf, φ(b) ≤ φ(a). For the sf, the differences of powers are at most
    (k − 1)U and (k − 1)L, and φ(a)U ≤ φ(b)L since Mills's ratio falls.
    """
    if a > 0:
        beyond = normal_cdf(-a)
        below = 1 - beyond
    else:
        below = normal_cdf(a)
        beyond = 1 - below
    above, at_a, at_b = normal_cdf(-b), (-a * a / 2).exp(), (-b * b / 2).exp()
    inside = beyond - above
    if part is Part.DENSITY:
        pair = 2 * at_a * at_b * inside ** (k - 2)
        return pair, pair
    power = inside ** (k - 1)
    if part is Part.CDF:
        return (at_a + at_b) * power, 2 * at_a * power
    right, left = (((outside / inside).log1p() * (k - 1)).expm1() for outside in (above, below))
    return (at_a * right + at_b * left) * power, 2 * (k - 1) * at_b * below
