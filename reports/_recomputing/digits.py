"""Printed numbers as text: their last place, their distance from a value, and where their digits go wrong."""

import math
import re
from decimal import Context, Decimal, InvalidOperation
from os.path import commonprefix

# Wide enough for any printed number, and for a double written out in full.
_EXACT = Context(prec=2000)


def number(text: str) -> Decimal | None:
    try:
        value = Decimal(text)
    except InvalidOperation:
        return None
    return value if value.is_finite() else None


def last_place(printed: str) -> Decimal:
    """Return one unit of the last printed digit."""
    return Decimal((0, (1,), int(Decimal(printed).as_tuple().exponent)))


def distance(first: str, second: str) -> float:
    values = number(first), number(second)
    return math.inf if values[0] is None or values[1] is None else float(abs(values[0] - values[1]))


def units_apart(printed: str, value: str) -> float:
    """Return the distance between a print and a value, in units of the last printed digit."""
    return distance(printed, value) / float(last_place(printed))


def format_units(value: float) -> str:
    return f"{value:.1f}" if value < 1000 else brief(value)


def format_like(printed: str, value: str) -> str:
    """Round `value` to the last place of `printed` and give it the same exponent, so the digits line up."""
    exact = number(value)
    if exact is None or not number(printed) or not exact:
        return "0" if exact == 0 else value
    mantissa, mark, exponent = printed.partition("e")
    scaled = _EXACT.scaleb(exact, -int(exponent or 0))
    text = f"{_EXACT.quantize(scaled, last_place(mantissa)):f}"
    if mantissa.lstrip("-").startswith("."):
        text = re.sub(r"^(-?)0\.", r"\1.", text)
    return text + mark + exponent


def split_at_error(text: str, truth: str) -> tuple[str, str, str]:
    """Split a number into the digits that the rounded truth shares, the others, and the exponent."""
    if not number(text):
        return (text, "", "") if distance(text, truth) == 0 else ("", text, "")
    mantissa, mark, exponent = text.partition("e")
    shared = commonprefix([mantissa, format_like(text, truth).partition("e")[0]])  # noqa: RUF071
    return shared, mantissa[len(shared) :], mark + exponent


def brief(value: float) -> str:
    """Write a number with two digits, as in 4.7e-12."""
    return f"{Decimal(value):.1e}".replace("e+", "e") if value and math.isfinite(value) else f"{value:g}"
