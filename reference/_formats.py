"""Python's numeric formats for a result: reading a specification, and laying out digits as a float would."""

import re
from typing import NamedTuple

from flint import arb, fmpz

from tailproof._errors import InputError
from tailproof.reference._driver import MAX_DIGITS
from tailproof.reference._rounding import Rounded, digits_to_decimals, round_to_decimals, round_to_digits

MAX_WIDTH = 1_000_000  # and the most decimals

_SPECIFICATION = re.compile(
    r"(?:(?P<fill>.)?(?P<align>[<>=^]))?(?P<sign>[-+ ]?)(?P<z>z?)(?P<alternate>#?)(?P<zeros>0?)"
    r"(?P<width>\d*)(?P<grouping>[,_]?)(?:\.(?P<precision>\d+))?(?P<kind>[eEfFgG%s]?)",
    re.DOTALL | re.ASCII,
)


class NumberFormat(NamedTuple):
    """A format specification for a number. `kind` is its last letter, or empty."""

    fill: str
    align: str
    plus: str  # what precedes a number that is not negative
    unsigned_zero: bool
    alternate: bool
    width: int
    grouping: str
    precision: int | None
    kind: str

    @property
    def keeps_digits(self) -> bool:
        """Whether it only lays out the digits of `str`, as `+` and `,` do."""
        return not self.kind and self.precision is None

    def digits_needed(self, value: arb) -> int:
        """Return how many significant digits the format shows of this value, and refuse too many."""
        if not value.is_finite():
            return 1
        digits = self._digits if self._decimals is None else digits_to_decimals(value, self._decimals)
        if digits > MAX_DIGITS:
            raise InputError(
                f"the format would show more than the limit of {MAX_DIGITS:,} significant digits"
            )
        return max(digits, 1)

    def render(self, value: arb) -> str | None:
        """Return the text that every point of the ball has in this format, or None if they differ."""
        if not value.is_finite():
            return self.lay_out("inf" if value > 0 else "-inf")
        if self._decimals is None:
            rounded = round_to_digits(value, self._digits)
        else:
            rounded = round_to_decimals(value, self._decimals)
        if rounded is None:
            return None
        negative = rounded.negative and not (self.unsigned_zero and rounded.figures == "0")
        return self.lay_out("-" * negative + self._unsigned_text(rounded))

    def lay_out(self, number: str) -> str:
        """Add the sign, grouping and padding to a number's text."""
        sign, number = ("-", number[1:]) if number.startswith("-") else (self.plus, number)
        number = (number.upper() if self.kind.isupper() else number) + "%" * (self.kind == "%")
        rest = number.lstrip("0123456789")
        whole = number.removesuffix(rest)
        if self.grouping and whole:
            if self.fill == "0" and self.align == "=":  # these zeros are grouped too
                room = self.width - len(sign) - len(rest)
                whole = whole.zfill(room - (room - 1) // 4)
            groups = (whole[max(end - 3, 0) : end] for end in range(len(whole), 0, -3))
            whole = self.grouping.join(reversed(list(groups)))
        if self.align == "=":
            return sign + (whole + rest).rjust(self.width - len(sign), self.fill)
        return format(sign + whole + rest, f"{self.fill}{self.align}{self.width}")

    @property
    def _places(self) -> int:
        return 6 if self.precision is None else self.precision

    @property
    def _decimals(self) -> int | None:
        """The decimals to which a fixed-point format rounds the value; None for the other formats."""
        return self._places + 2 * (self.kind == "%") if self.kind in ("f", "F", "%") else None

    @property
    def _digits(self) -> int:
        """The significant digits of a format that is not fixed-point."""
        return self._places + 1 if self.kind in ("e", "E") else max(self._places, 1)

    def _unsigned_text(self, rounded: Rounded) -> str:
        figures = rounded.figures
        if self._decimals is not None:
            return self._join(*_split(figures, self._places))
        leading = rounded.exponent + len(figures) - 1
        is_general = self.kind not in ("e", "E")
        # Without a letter, a float in fixed-point form keeps a decimal, so it takes an exponent sooner.
        is_fixed = is_general and -4 <= leading < len(figures) - (not self.kind)
        whole, part = _split(figures, int(-rounded.exponent) if is_fixed else len(figures) - 1)
        if is_general and not self.alternate:
            part = part.rstrip("0") or "0" * (is_fixed and not self.kind)
        return self._join(whole, part) + ("" if is_fixed else _exponent_text(leading))

    def _join(self, whole: str, part: str) -> str:
        return f"{whole}.{part}" if part or self.alternate else whole


def read_format(specification: str) -> NumberFormat | None:
    """Read a format specification. Return None if it is one for text, which `str` can apply."""
    match = _SPECIFICATION.fullmatch(specification)
    if match is None:
        raise InputError(f"a result has no format {specification!r}; its types are e, E, f, F, g, G, % and s")
    for name in ("width", "precision"):
        if match[name] and fmpz(match[name]) > MAX_WIDTH:
            raise InputError(f"the {name} of a format must be at most {MAX_WIDTH:,}")
    # As text, a precision would cut off the exponent, and zeros would be added to it.
    numeric = match.group("sign", "z", "alternate", "zeros", "grouping", "precision")
    has_numeric_option = match["align"] == "=" or any(numeric)
    if match["kind"] == "s" or not (match["kind"] or has_numeric_option):
        return None
    return NumberFormat(
        fill=match["fill"] or match["zeros"] or " ",
        align=match["align"] or ("=" if match["zeros"] else ">"),
        plus=match["sign"].strip("-"),
        unsigned_zero=bool(match["z"]),
        alternate=bool(match["alternate"]),
        width=int(match["width"] or 0),
        grouping=match["grouping"],
        precision=int(match["precision"]) if match["precision"] else None,
        kind=match["kind"],
    )


def _split(figures: str, decimals: int) -> tuple[str, str]:
    """Return the digits before and after the point of figures/10^decimals."""
    padded = figures.zfill(decimals + 1)
    return padded[: len(padded) - decimals], padded[len(padded) - decimals :]


def _exponent_text(exponent: fmpz) -> str:
    return ("e-" if exponent < 0 else "e+") + str(abs(exponent)).zfill(2)
