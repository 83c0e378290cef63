"""Small operations on balls that several proofs share."""

import math
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import lru_cache
from numbers import Rational
from typing import Any, cast

from flint import acb, arb, ctx, fmpq

LOG2 = math.log(2)
ZERO, ONE, HALF = arb(0), arb(1), arb(0.5)
INFINITY = arb.pos_inf()
UNIT_INTERVAL = arb(0.5, 0.5)
PLUS_MINUS_ONE = arb(0, 1)


def rational(value: Fraction) -> fmpq:
    return fmpq(value.numerator, value.denominator)


def fraction(value: fmpq) -> Fraction:
    """Convert without reducing again, which takes Fraction a minute at the longest inputs."""
    return Fraction(cast(Rational, _LowestTerms(value)))


@Rational.register
class _LowestTerms:
    """Fraction copies the terms of any Rational as they are."""

    def __init__(self, value: fmpq) -> None:
        self.numerator, self.denominator = int(value.p), int(value.q)


def as_rationals(values: Mapping[str, Any]) -> dict[str, Any]:
    """Turn each Fraction into an fmpq, also in lists."""
    return {
        name: rational(value) if type(value) is Fraction else _convert(value, Fraction, rational)
        for name, value in values.items()
    }


def as_fractions(values: Mapping[str, Any]) -> dict[str, Any]:
    """Turn each fmpq into a Fraction, also in lists."""
    return {name: _convert(value, fmpq, fraction) for name, value in values.items()}


def _convert(value: Any, kind: type, conversion: Callable[[Any], Any]) -> Any:
    if isinstance(value, tuple):
        return tuple(_convert(entry, kind, conversion) for entry in value)
    return conversion(value) if isinstance(value, kind) else value


def exact_ball(value: fmpq) -> arb:
    """Return a ball around a rational, which has no radius if that is a whole number of any length."""
    return arb(value.p) if value.q == 1 else arb(value)


def ball(value: arb | fmpq) -> arb:
    return value if isinstance(value, arb) else arb(value)


@lru_cache(maxsize=4096)
def power_of_two(exponent: int) -> arb:
    return arb((1, exponent))


def up_to(bound: arb) -> arb:
    """Return a ball around [0, bound], which is how a remainder of positive terms enters a sum."""
    return bound * UNIT_INTERVAL


def geometric_sum(first: arb, ratio: arb) -> arb:
    """Bound a positive series whose terms shrink by at least `ratio` a step."""
    return first / (1 - ratio) if ratio < 1 else INFINITY


def bit_size(value: arb) -> int:
    """Return the n with 2^(n−1) ≤ b < 2^n, where b is the ball's bound of |value|.

    0 for 0, NaN and infinity.
    """
    if not value.is_finite():
        return 0
    mantissa, exponent = value.abs_upper().man_exp()
    return int(exponent) + mantissa.bit_length()


def logarithm(value: arb | fmpq) -> arb:
    if isinstance(value, fmpq) and 2 * value > 1:
        return arb(value - 1).log1p()
    value = ball(value)
    if value.is_exact() and not value.is_finite():
        return value
    return arb(-math.inf) if value.is_zero() else value.log()


def log_power(base: arb, power: arb) -> arb:
    """Return log(base^power), which is 0 for the power 0 even if the base is 0."""
    return ZERO if power.is_zero() else power * base.log()


def normal_cdf(z: arb) -> arb:
    """Return Φ(z). A relative accuracy of b bits in the lower tail needs z to b + 2 log2 |z| bits."""
    if z > ctx.prec:  # 1 − Φ(z) < exp(−z²/2) < 2^−prec
        return 1 - up_to(power_of_two(-ctx.prec))
    if z < -ctx.prec:  # Arb's erfc gives up at vast arguments
        return normal_log_density(z).exp() * mills_ratio(
            -z, ctx.prec // (2 * bit_size(z) - ctx.prec.bit_length() - 2) + 1
        )
    return (-z / arb(2).sqrt()).erfc() / 2


def mills_ratio(z: arb, terms: int) -> arb:
    """Return (1 − Φ(z))/φ(z) = 1/z − 1/z³ + 3/z⁵ − … for z > 0.

    The remainder lies between 0 and the next term.
    """
    total, term, square = ZERO, 1 / z, z * z
    for k in range(terms):
        total, term = total + term, -term * (2 * k + 1) / square
    return total + up_to(term)


def normal_log_density(z: arb) -> arb:
    return -(z * z + (2 * arb.pi()).log()) / 2


def sinh_floor(centre: acb, radius: arb) -> arb:
    """Return a lower bound of |sinh| on a disc whose centre has |Im| < π; zero if the disc may hold a root.

    |sinh(X + iY)|² = sinh² X + sin² Y. That is at least sinh² X, and at least sin² min(d, π/2) at a
    distance d from the roots iπk, because sinh² X ≥ X² and sin² √q grows no faster than q.
    """
    across, height = abs(centre.real), abs(centre.imag)
    distance = abs(acb(across, height.min(arb.pi() - height))) - radius
    if not (distance > 0 and height < arb.pi()):
        return ZERO
    return distance.lower().min(arb(1.5)).sin().max((across - radius).lower().sinh()).lower()
