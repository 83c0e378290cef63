"""Correct rounding of a ball, to a double or to decimal digits. None means that the ball is too wide.

The arithmetic is on whole numbers, so the working precision does not enter.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from flint import arb, fmpz

from tailproof.reference._numerics.balls import bit_size


def nearest_double(value: arb) -> float | None:
    """Return the double to which both ends of the ball round, and so every point between them."""
    if not value.is_finite() or value.is_zero():
        return float(value.mid())
    size = bit_size(value)
    if size < -1080 or size > 1030:  # and the exponent may be too large to write out
        return (1 if value > 0 else -1) * (0.0 if size < 0 else math.inf)
    middle, exponent = map(int, value.mid().man_exp())
    reach, reach_exponent = map(int, value.rad().man_exp())
    if reach_exponent + reach.bit_length() <= -200_000:  # a minute radius is rounded up for the same reason
        reach, reach_exponent = 1, -200_000
    scale = -min(exponent, reach_exponent, 0)
    middle, reach, unit = middle << (exponent + scale), reach << (reach_exponent + scale), 1 << scale
    low, high = _quotient(middle - reach, unit), _quotient(middle + reach, unit)
    return low if low == high else None


def _quotient(numerator: int, denominator: int) -> float:
    """Return the nearest double to a ratio. Python divides whole numbers with a single rounding."""
    try:
        return numerator / denominator
    except OverflowError:
        return math.inf if numerator > 0 else -math.inf


def decimal_text(value: arb, digits: int) -> str | None:
    """Return the value rounded to `digits` significant digits. An exact value may need fewer."""
    if not value.is_finite() or value.is_zero():
        return {math.inf: "inf", -math.inf: "-inf", 0: "0"}[float(value.mid())]
    middle, radius, exponent = value.mid_rad_10exp(max(digits, value.bits() // 3) + 10)
    sign, size = ("-", -middle) if middle < 0 else ("", middle)
    low = size - radius
    length = len(figures := str(low))
    if not radius and len(figures.rstrip("0")) <= digits:
        return sign + _layout(figures.rstrip("0"), exponent + (length - 1), digits)
    if length <= digits or low < 0:
        return None
    # The lower end is rounded, downwards at a tie. All points round alike if the next tie is beyond the upper
    # end. That tie is half a unit further on, or five units if 99…9 was rounded up and a unit has grown.
    unit, half = _unit_and_half(length - digits)
    kept = (low + half - 1) // unit
    carry = len(figures := str(kept)) - digits
    if size + radius >= kept * unit + (5 * unit if carry else half):
        return None
    return sign + _layout(figures[:digits], exponent + (length - 1 + carry), digits)


@lru_cache(maxsize=256)
def _unit_and_half(exponent: int) -> tuple[fmpz, fmpz]:
    return fmpz(10) ** exponent, fmpz(10) ** exponent // 2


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
    gap = int(shown_exponent - exponent)
    unit, _ = _unit_and_half(abs(gap))
    if gap >= 0:
        distance = abs(shown * unit - middle) + radius
    else:
        distance, exponent = abs(shown - middle * unit) + radius * unit, shown_exponent
    if not distance:
        return "0"
    figures = str(distance)
    first, dropped = figures[:2], figures[2:]
    kept = str(int(first) + 1) if dropped.strip("0") else first  # rounded up
    return _layout(kept.rstrip("0"), exponent + (len(dropped) + len(kept) - 1), -5)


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
