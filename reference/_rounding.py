"""Correct rounding of a ball, to a double or to decimal digits. None means that the ball is too wide."""

import math
from fractions import Fraction

from flint import arb, fmpz

from tailproof._exact import to_double
from tailproof.reference._numerics.balls import bit_size


def nearest_double(value: arb) -> float | None:
    """Rounding is monotone, so it is decided when both ends of the ball round alike."""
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
    """The value rounded to `digits` significant digits. An exact value may need fewer."""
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
    """integer·10^exponent rounded to nearest: its digits, and the exponent of the first."""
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
    """A short decimal that bounds the distance from `text` to every point of the ball."""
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
