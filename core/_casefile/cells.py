"""The ways in which programs and people spell a name or a number. Text goes in and text comes out."""

import re
from contextlib import suppress
from typing import NamedTuple

from tailproof._arithmetic import StepError, parse
from tailproof._errors import InputError

# How R, Excel, MATLAB, pandas and databases write "no value".
_MISSING = frozenset({"", "na", "n/a", "#n/a", "<na>", "nan", "null", "none"})
_ERROR_VALUE = re.compile(r"#(?:n/a|name\?|getting_data|[a-z/0]+!)|err:\d{3}", re.ASCII)

# Full Unicode normalization would read 10² as 102, so only full-width forms and invisible marks are mapped.
_TO_ASCII: dict[int, int | None] = {
    **{code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)},
    ord("\N{MINUS SIGN}"): ord("-"),
    ord("\N{ZERO WIDTH SPACE}"): None,
    ord("\N{ZERO WIDTH NO-BREAK SPACE}"): None,
}

_WITH_MARK = re.compile(r"[+-]?\d*([.,])\d+(?:[ed][+-]?\d+)?", re.ASCII)
_MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
# Fortran drops the letter of an exponent that has three digits: 0.1234-100.
_BARE_EXPONENT = re.compile(r"([+-]?\d?\.\d+)([+-]\d{3})", re.ASCII)
# An empty cell, or a number that every file means alike. That leaves out 1.234, which may be 1234.
BLANK_OR_PLAIN = re.compile(r"(?!-?[1-9]\d{0,2}\.\d{3}\Z)(?:-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)?", re.ASCII)
_RATIO = re.compile(r"[+-]?\d+/\d+", re.ASCII)
_OPERATION = re.compile(r"[*^(/]|pi|[\d.]\s*[-+]", re.ASCII)
_RANGE_OR_DATE = re.compile(r"\d+(?:\s*-\s*\d+)+|\d+/\d+/\d+", re.ASCII)


def plain(cell: str) -> str:
    """Lower case, with no surrounding space."""
    return (cell if cell.isascii() else cell.translate(_TO_ASCII)).strip().lower()


def cell_text(value: object) -> str:
    """Return a typed cell as text. A double becomes the shortest decimal that reads back as that double."""
    return "" if value is None else str(value)


def is_missing(cell: str) -> bool:
    return plain(cell) in _MISSING


def spreadsheet_fault(cell: str) -> str:
    """What a cell is instead of a value, if it is a formula or an error value. Otherwise it is empty."""
    if "#" not in cell and "=" not in cell and ":" not in cell:
        return ""
    shown = cell.strip().removeprefix("'")[:40]
    if shown.startswith("="):
        return f"a formula without a stored value, {shown}; calculate and save the file in a spreadsheet"
    return f"the error value {shown}" if _ERROR_VALUE.fullmatch(plain(cell)) else ""


def proven_decimal_mark(cell: str) -> str | None:
    """The point or comma of a number in which it cannot be a thousands separator."""
    text = plain(cell)
    match = _WITH_MARK.fullmatch(text)
    return match[1] if match and not _MAYBE_THOUSANDS.fullmatch(text) else None


def _is_arithmetic(text: str) -> bool:
    with suppress(StepError):
        return parse(text.replace(",", ".")) is not None
    return False


class NumberStyle(NamedTuple):
    """The decimal marks that a file's numbers prove it to use. They settle what 1,234 and 1.234 mean."""

    marks: frozenset[str]

    def number(self, cell: str, column: str) -> str:
        """The same value as text that `exact` reads. What is no number is left for `exact` to refuse."""
        if cell.startswith(("'-", "'+")):  # as we write -1;2 or -1/pi, lest a spreadsheet run it
            cell = cell[1:]
        text = plain(cell)
        if match := _MAYBE_THOUSANDS.fullmatch(text):
            mark = match[1]
            if (self.marks or {"."}) != {mark}:
                whole = text.replace(mark, "")
                raise InputError(f"{column} is ambiguous: for {text}, write {whole} or {text}0")
        if "," in text and _WITH_MARK.fullmatch(text):
            return text.replace(",", ".")
        if match := _BARE_EXPONENT.fullmatch(text):
            return f"{match[1]}e{match[2]}"
        if _OPERATION.search(text) and not _RATIO.fullmatch(text) and _is_arithmetic(text):
            if _RANGE_OR_DATE.fullmatch(text):
                raise InputError(f"{column} may be a range or a date; for arithmetic, write ({text[:40]})")
            return re.sub(r"[\d.,]+", lambda numeral: self.number(numeral[0], column), text)
        return cell.strip() if cell.isascii() else cell.translate(_TO_ASCII).strip()
