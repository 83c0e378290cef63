"""How a file's results were printed, as far as its numbers show.

A print rounds to a number of significant digits, to a number of decimals or to the width of an Excel cell,
and may then drop trailing zeros. So a value alone does not say where it was rounded, but the file does: a
format is plausible if it needs few more dropped zeros than the best one, as each has a chance of 1 in 10.
"""

import re
from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from tailproof._spellings.names import rate_in

FULL = 17  # digits that fix a double
_EXCEL_WIDTH = 11  # characters of its format General, without the sign
# More dropped zeros than this are no accident. A number that short, such as 0.5, is simply exact.
_MOST_DROPPED_ZEROS = 3

_NUMBER = re.compile(r"[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:[ed]([+-]?\d{1,7}))?", re.ASCII | re.IGNORECASE)


class Numeral(NamedTuple):
    """The shape of a decimal as written. A place is a power of ten: 0.0250 runs from −2 to −4."""

    first: int  # the place of its first digit that is not 0; below `last` for a zero
    last: int  # of its last digit; the zeros that end a whole number only hold places
    zeros: int  # trailing ones that were written out, as in 0.0250
    whole: bool
    scientific: bool

    @property
    def digits(self) -> int:
        return self.first - self.last + 1


def numeral_of(text: str) -> Numeral | None:
    """None for what is not rounded in decimal: NaN, infinity, a ratio or a hexadecimal double."""
    if not (match := _NUMBER.fullmatch(rate_in(text) or text)):
        return None
    # Many languages end a whole number with ".0", which says nothing about rounding.
    fraction = "" if match[2] == "0" else match[2] or ""
    shown, last = (match[1] + fraction).lstrip("0"), int(match[3] or 0) - len(fraction)
    zeros = len(shown) - len(shown.rstrip("0")) if shown else len(fraction)
    first = last + len(shown) - 1
    if not fraction:
        last, zeros = last + zeros, 0
    return Numeral(first, last, zeros, not (fraction or match[3]), bool(match[3]))


class Format(NamedTuple):
    """One way of rounding. Its unit is "significant digits", "decimals" or "characters"."""

    length: int
    unit: str

    def __str__(self) -> str:
        return f"{self.length} {self.unit if self.length != 1 else self.unit.removesuffix('s')}"

    def place(self, numeral: Numeral) -> int:
        """The place to which this format has rounded a number."""
        if self.unit == "decimals":
            return -self.length
        if self.unit == "significant digits":
            return numeral.first - self.length + 1
        if numeral.scientific:
            return numeral.first - (self.length - len(f".E{numeral.first:+03}")) + 1
        return max(numeral.first, 0) + 2 - self.length


def significant(digits: int) -> Format:
    return Format(digits, "significant digits")


def decimals(places: int) -> Format:
    return Format(places, "decimals")


class Rounding(NamedTuple):
    """Where one value was rounded."""

    place: int
    format: Format
    digits: int  # significant ones down to that place; 0 for a zero

    def half_unit(self, value: Fraction, downwards: bool) -> Fraction:
        """How far the number that was printed can lie from `value`, towards 0 if `downwards`."""
        # Just below a power of ten, a format of significant digits has one place more.
        is_power = abs(value) == Fraction(10) ** (self.place + self.digits - 1)
        return Fraction(10) ** (self.place - (downwards and is_power and self.format.unit != "decimals")) / 2


class Printed(NamedTuple):
    """How the values of a file are read. With no `formats`, they are exact doubles."""

    formats: tuple[Format, ...] = ()  # each value is judged by the coarsest
    unlikely: tuple[Format, ...] = ()  # a value that only these would explain is not judged
    own_digits: bool = False  # each value shows its own last place: zeros are kept, or no one format fits
    is_mixed: bool = False
    stated: bool = False
    input_digits: int | None = None  # to which long inputs were rounded
    longest_input: int = 0  # in digits, without trailing zeros

    def sentence(self) -> str:
        inputs = f" Long inputs are taken as rounded to {self.input_digits} digits." * bool(self.input_digits)
        if not self.formats:
            advice = "; if they were rounded, give --printed-digits or --printed-decimals" * (not self.stated)
            return f"The values are judged as exact doubles{advice}.{inputs}"
        formats = "up to " * self.is_mixed + " or ".join(map(str, self.formats))
        return f"The values were printed to {formats}, and are judged to those digits.{inputs}"

    def rounding(self, text: str, leniently: bool = False) -> Rounding | None:
        """Where a value was rounded, or None if it is exact. `leniently` admits the unlikely formats."""
        formats = (*self.formats, *self.unlikely) if leniently else self.formats
        if not formats or (numeral := numeral_of(text)) is None:
            return None
        if not numeral.digits:
            return self._rounding_of_zero(numeral)
        form = max(formats, key=lambda form: (form.place(numeral), form.unit == "decimals"))
        place = form.place(numeral)
        if not self.stated:
            place = min(place, numeral.last)
            is_plain = numeral.whole or (numeral.digits == 1 and numeral.last >= -1)  # such as 0.5
            if self.own_digits and not is_plain and place < numeral.last:
                place, form = numeral.last, significant(numeral.digits)
        digits = max(numeral.first - place + 1, 0)
        return Rounding(place, form, digits) if digits < FULL else None

    def _rounding_of_zero(self, zero: Numeral) -> Rounding | None:
        """Only a count of decimals can round a number to 0, and it never writes 0.000e+00."""
        lengths = {form.unit: form.length for form in self.formats}
        keeps_all = lengths.get("significant digits", 0) >= 15 and not (
            zero.zeros or self.stated or self.is_mixed
        )
        if "decimals" not in lengths or keeps_all or (zero.scientific and zero.zeros):
            return None
        return Rounding(-lengths["decimals"], decimals(lengths["decimals"]), 0)

    def input_half_unit(self, text: str) -> Fraction:
        """How far rounding may have moved an input. It is 0 for one too short to have been rounded."""
        if self.input_digits is None or (numeral := numeral_of(text)) is None or not numeral.digits:
            return Fraction(0)
        # A short whole number, such as df = 10, is exact however few digits the others have.
        if numeral.digits - numeral.zeros < max(self.input_digits - _MOST_DROPPED_ZEROS, 3 * numeral.whole):
            return Fraction(0)
        return Fraction(10) ** (numeral.first - self.input_digits + 1) / 2


def last_half_unit(text: str) -> Fraction:
    """Half a unit of the last digit written, for a number that is long enough to look rounded; else 0."""
    numeral = numeral_of(text)
    if numeral is None or not 0 < numeral.digits < FULL:
        return Fraction(0)
    is_long = max(numeral.digits, -numeral.last * (not numeral.scientific)) - numeral.zeros > 3
    return Fraction(10) ** numeral.last / 2 if is_long else Fraction(0)


def infer_print(
    rows: Iterable[tuple[str, Iterable[str]]],
    digits: int | None = None,
    places: int | None = None,
    input_digits: int | None = None,
) -> Printed:
    """From each row's value and inputs. The user's own word for the digits, places or inputs comes first."""
    values: Counter[Numeral] = Counter()
    width = longest_input = longest_unpadded = 0
    for value, inputs in rows:
        if numeral := numeral_of(value):
            values[numeral] += 1
            width = max(width, len(value.lstrip("+-")))
        for numeral in filter(None, map(numeral_of, inputs if longest_input < FULL else ())):
            longest_input = max(longest_input, 0 if numeral.whole else numeral.digits)
            longest_unpadded = max(longest_unpadded, numeral.digits - numeral.zeros)

    longest = _most_digits(values)
    if (longest, longest_input) == (14, 15) and values.total() <= 3:  # all may have dropped a last 0
        longest = 15
    if digits is not None or places is not None:
        formats = [significant(digits)] if digits is not None and digits < FULL else []
        printed = Printed((*formats, *([] if places is None else [decimals(places)])), stated=True)
        longest = digits or longest
    else:
        printed = _inferred(values, longest, width)
    length = max(longest, longest_input) if longest_input <= longest + (values.total() <= 3) else FULL
    if input_digits is None and length in (15, 16) and longest_input >= length - _MOST_DROPPED_ZEROS:
        input_digits = length
    rounded = input_digits if input_digits and input_digits < FULL else None
    return printed._replace(input_digits=rounded, longest_input=longest_unpadded)


def _most_digits(values: Counter[Numeral]) -> int:
    """Whole numbers count only if there is nothing else, since R writes them in full in any format."""
    fractional = [numeral.digits for numeral in values if numeral.digits and not numeral.whole]
    return max(fractional or [numeral.digits for numeral in values], default=0)


def _inferred(values: Counter[Numeral], longest: int, width: int) -> Printed:
    zeros_kept = any(numeral.zeros for numeral in values)
    places = max((-n.last for n in values if n.digits or not n.scientific), default=0)
    by_digits, by_places = significant(longest), decimals(max(places, 0))
    if longest <= 1 and places <= 1:  # only the likes of 0.5, 1 and 0, which a faulty program returns
        return Printed()
    if not longest:
        return Printed((by_places,))
    formats = [by_digits, by_places]
    excel = Format(_EXCEL_WIDTH, "characters")
    fits_excel = width == _EXCEL_WIDTH and all(excel.place(n) <= n.last for n in values if n.digits)
    if fits_excel and (longest > 6 or places > 100):  # otherwise it says no more than six digits do
        formats.append(excel)

    def dropped_zeros(*allowed: Format) -> int:
        return sum(
            count * min(max(n.last - max(form.place(n) for form in allowed), 0), _MOST_DROPPED_ZEROS)
            for n, count in values.items()
            if n.digits and not n.whole
        )

    least = dropped_zeros(*formats)
    plausible = [form for form in formats if dropped_zeros(form) <= least + _MOST_DROPPED_ZEROS]
    if zeros_kept:  # then none were dropped, and a format that fits every value is the one
        plausible = [form for form in formats if not dropped_zeros(form)] or plausible
    if longest >= FULL and by_digits in plausible:
        is_fixed = all(n.last == -places and not n.scientific for n in values)
        return Printed((by_places,)) if is_fixed and any(n.digits < FULL for n in values) else Printed()
    likely = plausible or formats
    # Two dropped zeros have a chance of 1 in 100, so many such values show that the lengths vary by design.
    misfits = sum(
        count
        for n, count in values.items()
        if n.digits > 2 and not n.whole and n.last - max(form.place(n) for form in likely) > 1
    )
    if misfits >= max(0.15 * values.total(), 2 + (values.total() > 6)):
        fixed = max((-n.last for n in values if not n.scientific), default=0)
        return Printed((by_digits, *[decimals(fixed)] * (fixed > 0)), own_digits=True, is_mixed=True)
    unlikely = [form for form in formats if form not in likely and form.length <= 15]
    return Printed(tuple(likely), tuple(unlikely), zeros_kept)
