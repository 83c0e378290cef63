"""Correct rounding of a ball, to a double or to decimal digits. None means that the ball is too wide."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from flint import arb, fmpz

from tailproof._exact import to_double
from tailproof.reference._numerics.balls import bit_size


def nearest_double(value: arb) -> float | None:
    """Return the double to which both ends of the ball round, and so every point between them."""
    if not value.is_finite() or value.is_zero():
        return float(value.mid())
    sign = 1 if value > 0 else -1
    size = bit_size(value)
    if size < -1080 or size > 1030:  # and the exponent may be too large to write out
        return sign * (0.0 if size < 0 else math.inf)
    middle, radius = _fraction(value.mid()), value.rad()
    # A minute radius is rounded up for the same reason.
    reach = _fraction(radius) if bit_size(radius) > -200_000 else Fraction(1, 2**200_000)
    low, high = to_double(middle - reach), to_double(middle + reach)
    return low if low == high else None


def _fraction(point: arb) -> Fraction:
    mantissa, exponent = map(int, point.man_exp())
    return Fraction(mantissa << exponent) if exponent >= 0 else Fraction(mantissa, 1 << -exponent)


def decimal_text(value: arb, digits: int) -> str | None:
    """Return the value rounded to `digits` significant digits. An exact value may need fewer."""
    if not value.is_finite() or value.is_zero():
        return {math.inf: "inf", -math.inf: "-inf", 0: "0"}[float(value.mid())]
    middle, radius, exponent = value.mid_rad_10exp(max(digits, value.bits() // 3) + 10)
    low, high = (_round(abs(middle) + side * radius, exponent, digits, side > 0) for side in (-1, 1))
    if low != high:
        return None
    figures, leading_exponent = low
    if radius == 0 and len(str(abs(middle)).rstrip("0")) <= digits:
        figures = figures.rstrip("0")
    return ("-" if middle < 0 else "") + _layout(figures, leading_exponent, digits)


def _round(integer: fmpz, exponent: fmpz, digits: int, tie_up: bool) -> tuple[str, fmpz]:
    """Round integer·10^exponent to nearest, and return its digits and the exponent of the first."""
    length = len(str(integer))
    if length <= digits:
        return str(integer).ljust(digits, "0"), exponent + length - 1
    unit = fmpz(10) ** (length - digits)
    kept, rest = divmod(integer, unit)
    if 2 * rest > unit or (2 * rest == unit and tie_up):
        kept += 1
    figures = str(kept)
    return figures[:digits], exponent + length - 1 + (len(figures) - digits)


def _layout(figures: str, exponent: fmpz, digits: int) -> str:
    if not -5 <= exponent < digits:
        return f"{figures[0]}.{figures[1:]}".rstrip(".") + ("e+" if exponent > 0 else "e") + str(exponent)
    point = int(exponent) + 1
    if point <= 0:
        return "0." + "0" * -point + figures
    return f"{figures[:point].ljust(point, '0')}.{figures[point:]}".rstrip(".")


def distance_text(value: arb, text: str) -> str:
    """Return a short decimal that bounds the distance from `text` to every point of the ball."""
    if not value.is_finite():
        return "0"
    figures, _, power = text.partition("e")
    whole, _, part = figures.partition(".")
    shown, shown_exponent = fmpz((whole + part).replace("+", "")), fmpz(power.lstrip("+") or 0) - len(part)
    middle, radius, exponent = value.mid_rad_10exp(max(len(figures), value.bits() // 3) + 10)
    common = min(exponent, shown_exponent)
    middle, radius = (number * fmpz(10) ** (exponent - common) for number in (middle, radius))
    distance = abs(shown * fmpz(10) ** (shown_exponent - common) - middle) + radius
    if distance == 0:
        return "0"
    dropped = max(len(str(distance)) - 2, 0)
    kept = str(-(-distance // fmpz(10) ** dropped))  # rounded up
    return _layout(kept.rstrip("0"), common + dropped + len(kept) - 1, -5)


class Rounded(NamedTuple):
    """The decimal ±figures·10^exponent, where `figures` is a whole number."""

    negative: bool
    figures: str
    exponent: fmpz


def round_to_digits(value: arb, digits: int) -> Rounded | None:
    """Round a finite ball to so many significant digits, with ties to even."""
    if value.is_zero():
        return Rounded(False, "0" * digits, fmpz(1 - digits))

    def round_end(end: fmpz, exponent: fmpz) -> tuple[str, fmpz]:
        dropped = len(str(end)) - digits
        figures = str(_drop_digits(end, dropped))  # one more than `digits` if 99…9 was rounded up
        return figures[:digits], exponent + dropped + len(figures) - digits

    return _round_both_ends(value, digits, round_end)


def round_to_decimals(value: arb, decimals: int) -> Rounded | None:
    """Round a finite ball to so many decimals, with ties to even. The caller limits its size."""
    digits = digits_to_decimals(value, decimals)
    if digits < 0 or value.is_zero():
        return Rounded(bool(value < 0), "0", fmpz(-decimals))

    def round_end(end: fmpz, exponent: fmpz) -> tuple[str, fmpz]:
        return str(_drop_digits(end, int(-decimals - exponent))), fmpz(-decimals)

    return _round_both_ends(value, digits, round_end)


def digits_to_decimals(value: arb, decimals: int) -> int:
    """Return an n with |value| < 10^(n − decimals) all over the ball: the significant digits to show."""
    middle, radius, exponent = value.mid_rad_10exp(20)
    return 0 if value.is_zero() else int(exponent) + len(str(abs(middle) + radius)) + decimals


def _round_both_ends(
    value: arb, digits: int, round_end: Callable[[fmpz, fmpz], tuple[str, fmpz]]
) -> Rounded | None:
    """Return the rounding that both ends share. Rounding is monotone, so every point between has it too."""
    # With this many digits, an exact ball that is a tie converts with radius 0.
    middle, radius, exponent = value.mid_rad_10exp(digits + value.bits() // 3 + 20)
    if abs(middle) <= radius:
        return None
    low, high = (round_end(abs(middle) + side * radius, exponent) for side in (-1, 1))
    return Rounded(middle < 0, *low) if low == high else None


def _drop_digits(integer: fmpz, count: int) -> fmpz:
    """Return the whole number nearest to integer/10^count, with ties to even."""
    if count <= 0:
        return integer * fmpz(10) ** -count
    unit = fmpz(10) ** count
    kept, rest = divmod(integer, unit)
    return kept + int(2 * rest > unit or (2 * rest == unit and kept % 2 == 1))
