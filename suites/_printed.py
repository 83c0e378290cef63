"""To how many digits a file's results were printed, as far as its numbers show."""

import re
from collections import Counter
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

FULL = 17  # digits that fix a double
_EXCEL_WIDTH = 11  # characters of its format General, without the sign
# How many values must be as long as the longest, for that length to be no accident. A third of all doubles
# need 17 digits, and short values such as 0.5 are taken at their word.
_WITNESSES = {4: 10, 5: 10, **dict.fromkeys(range(6, 16), 1), 16: 50}

_NUMBER = re.compile(r"[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:[ed]([+-]?\d{1,7}))?", re.ASCII | re.IGNORECASE)


class Printed(NamedTuple):
    digits: int = FULL  # significant ones
    decimals: int | None = None  # instead, for a fixed format such as %.6f
    general: bool = False  # instead, as many digits as fit in a cell of Excel's
    rounded_inputs: bool = False  # no input is longer than the results, so the long ones were cut too

    @property
    def form(self) -> str:
        """Empty for exact doubles."""
        if self.general:
            return f"{_EXCEL_WIDTH} characters"
        if self.decimals is not None:
            return f"{self.decimals} decimals"
        return f"{self.digits} significant digits" if self.digits < FULL else ""

    def sentence(self) -> str:
        if not self.form:
            return "The values are judged as exact doubles; if they were rounded, give --printed-digits."
        inputs = " Inputs of that length are taken as rounded too." if self.rounded_inputs else ""
        return f"The values were printed to {self.form}, and are judged to those digits.{inputs}"

    def half_unit(self, text: str, smaller: bool = False) -> Fraction:
        """How far rounding may have moved a value to `text`. Just below a power of ten it is less."""
        if not (match := _NUMBER.fullmatch(text)):
            return Fraction(0)
        if self.decimals is not None:
            return Fraction(10) ** -self.decimals / 2
        if not (number := Decimal(text.lower().replace("d", "e"))):
            return Fraction(0)
        if self.general and not match[3]:
            return Fraction(10) ** (len(match[1]) + 1 - _EXCEL_WIDTH) / 2
        digits = _EXCEL_WIDTH - len(f".e{match[3]}") if self.general else self.digits
        is_power = str(number.copy_abs()).partition("E")[0].replace(".", "").strip("0") == "1"
        return Fraction(10) ** (number.adjusted() - digits + 1 - (smaller and is_power)) / 2

    def was_cut(self, text: str) -> bool:
        """Whether an input looks rounded. Up to three of its last digits may have been zeros."""
        if not (self.rounded_inputs and (match := _NUMBER.fullmatch(text))):
            return False
        if self.decimals is not None:
            return len((match[2] or "").rstrip("0")) >= max(self.decimals - 3, 1)
        return _width(text) >= _EXCEL_WIDTH - 3 if self.general else _digits(text) >= self.digits - 3


class _Lengths:
    """Of the numbers in some cells."""

    def __init__(self) -> None:
        self.digits: Counter[int] = Counter()
        self.decimals: set[int | None] = set()  # None for a number with an exponent
        self.width, self.padded = 0, False

    def add(self, text: str) -> None:
        if match := _NUMBER.fullmatch(text):
            self.digits[_digits(text)] += 1
            self.decimals.add(None if match[3] else len(match[2] or ""))
            self.width, self.padded = max(self.width, _width(text)), self.padded or text.endswith("00")
        elif text.lower().lstrip("+-").startswith("0x"):
            self.add(f"1.{'1' * FULL}e0")

    @property
    def most(self) -> int:
        return max(self.digits, default=0)


def printed_form(rows: Iterable[tuple[str, Iterable[str]]], stated: int | None = None) -> Printed:
    """From each row's value and inputs. `stated` is the user's own word for the significant digits."""
    values, inputs = _Lengths(), _Lengths()
    for value, cells in rows:
        values.add(value)
        for cell in cells if inputs.most < FULL else ():
            inputs.add(cell)
    digits = values.most if stated is None else min(stated, FULL)
    if stated is None:
        places = (
            next(iter(values.decimals)) if len(values.decimals) == 1 and values.digits.total() >= 3 else None
        )
        if places is not None and places >= 3 and (places < 16 or values.padded):
            longest = None if None in inputs.decimals else max(filter(None, inputs.decimals), default=0)
            return Printed(decimals=places, rounded_inputs=longest == places)
        if values.width == _EXCEL_WIDTH and digits >= 9:
            return Printed(general=True, rounded_inputs=inputs.width == _EXCEL_WIDTH)
        if digits not in _WITNESSES or values.digits[digits] < _WITNESSES[digits]:
            return Printed()
        if (digits, inputs.most) == (14, 15) and values.digits.total() <= 3:  # all may have dropped a last 0
            digits = 15
    return Printed(digits, rounded_inputs=digits - 3 * (digits > 9) <= inputs.most <= digits < FULL)


def _digits(text: str) -> int:
    """0 for what shows nothing: R, for one, writes a whole number in full whatever the digits asked for."""
    match = _NUMBER.fullmatch(text)
    return len((match[1] + (match[2] or "")).lstrip("0")) if match and (match[2] or match[3]) else 0


def _width(text: str) -> int:
    return len(text.lstrip("+-"))
