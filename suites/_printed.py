"""To how many digits a file's results were printed, as far as its numbers show."""

import re
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

FULL = 17  # digits that fix a double
# With fewer digits than this a result is wrong anyway, so short values such as 0.5 are taken at their word.
_LEAST = 6
# A third of all doubles need 17 digits, so among this many long values, none with 17 is no accident.
_MANY = 50

_NUMBER = re.compile(r"[+-]?(\d*)(?:\.(\d*))?(?:[ed]([+-]?\d{1,7}))?", re.ASCII | re.IGNORECASE)


class Printed(NamedTuple):
    digits: int = FULL  # significant ones
    decimals: int | None = None  # instead, for a fixed format such as %.6f
    rounded_inputs: bool = False  # no input is longer than the results, so the long ones were cut too

    @property
    def is_full(self) -> bool:
        return self.digits >= FULL and self.decimals is None

    def half_unit(self, text: str, smaller: bool = False) -> Fraction:
        """How far rounding may have moved a value to `text`. Just below a power of ten it is less."""
        if not _NUMBER.fullmatch(text):
            return Fraction(0)
        if self.decimals is not None:
            return Fraction(10) ** -self.decimals / 2
        number = Decimal(text.lower().replace("d", "e"))
        is_power = str(number.copy_abs()).partition("E")[0].replace(".", "").strip("0") == "1"
        return (
            Fraction(10) ** (number.adjusted() - self.digits + 1 - (smaller and is_power)) / 2
            if number
            else Fraction(0)
        )

    def was_cut(self, text: str) -> bool:
        """Whether an input looks rounded. Its last digits may have been zeros, and dropped."""
        return self.rounded_inputs and significant_digits(text) >= self.digits - (3 if self.digits > 9 else 1)

    def sentence(self) -> str:
        if self.is_full:
            return "The values are judged as exact doubles."
        form = f"{self.digits} significant digits" if self.decimals is None else f"{self.decimals} decimals"
        inputs = " Inputs of that length are taken as rounded too." if self.rounded_inputs else ""
        return f"The values were printed to {form}, and are judged to those digits.{inputs}"


def significant_digits(text: str) -> int:
    """0 for what shows nothing: R, for one, writes a whole number in full whatever the digits asked for."""
    if text.lower().lstrip("+-").startswith("0x"):
        return FULL
    match = _NUMBER.fullmatch(text)
    return len((match[1] + (match[2] or "")).lstrip("0")) if match and (match[2] or match[3]) else 0


def printed_form(rows: Iterable[tuple[str, Iterable[str]]], stated: int | None = None) -> Printed:
    """From each row's value and inputs. `stated` is the user's own word for the significant digits."""
    most = most_in_inputs = sixteens = numbers = 0
    decimals: set[int | None] = set()
    padded = False
    for value, inputs in rows:
        digits = significant_digits(value)
        most, sixteens = max(most, digits), sixteens + (digits == 16)
        if most_in_inputs < FULL:
            most_in_inputs = max(most_in_inputs, *map(significant_digits, inputs))
        if (match := _NUMBER.fullmatch(value)) and value:
            numbers += 1
            decimals.add(None if match[3] else len(match[2] or ""))
            padded |= value.endswith("00")
    places = decimals.pop() if len(decimals) == 1 and numbers >= 3 else None
    if stated is None and places is not None and places >= 3 and (places < 16 or padded):
        return Printed(decimals=places)
    if stated is None and (most < _LEAST or (most == 16 and sixteens < _MANY)):
        return Printed()
    if numbers <= 3 and most_in_inputs == most + 1 <= 15:  # so few values may all have dropped a last 0
        most += 1
    digits = min(stated or most, FULL)
    printed = Printed(digits, rounded_inputs=most_in_inputs <= digits < FULL)
    return printed._replace(rounded_inputs=printed.was_cut("0." + "1" * most_in_inputs))
