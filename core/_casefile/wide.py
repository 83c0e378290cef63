"""Tables as books print them, in which each heading that is a number is one input of the cells below it."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction

from tailproof._casefile.cells import NumberStyle, is_missing, plain, proven_decimal_mark
from tailproof._casefile.header import Header, find_header
from tailproof._casefile.text import Record
from tailproof._errors import InputError
from tailproof._exact import exact_numeral
from tailproof._spellings.names import family_meant, function_meant, parameter_meant

# What a probability in a heading can mean: the quantile in the cells below it, and the x of that quantile.
_PROBABILITIES: dict[str, tuple[str, Callable[[Fraction], Fraction]]] = {
    "cdf": ("ppf", lambda p: p),
    "upper": ("isf", lambda p: p),
    "two-sided": ("isf", lambda p: p / 2),
    "confidence": ("isf", lambda p: (1 - p) / 2),
}


def columns_required(wide: str, defaults: Mapping[str, str]) -> list[str]:
    """Check what the headings are said to be, and return the named columns that the table must have."""
    if "family" not in defaults:
        raise InputError("a wide table needs its family, as in --family t")
    family = family_meant(defaults["family"])
    if wide in _PROBABILITIES:
        function, across = _PROBABILITIES[wide][0], "x"
        if function_meant(defaults.get("function", function), family) != function:
            raise InputError(f"with --wide {wide} the function is {function}, not {defaults['function']}")
    elif (across := parameter_meant(wide, family) or wide) in (inputs := ("x", *family.accepted)):
        function = defaults.get("function", "")
        if not function:
            raise InputError(f"--wide {wide} needs the function in the cells, as in --function isf")
    else:
        raise InputError(f"--wide must be one of {', '.join((*_PROBABILITIES, *inputs))}, not {wide!r}")
    needed = ("x", *family.known_parameters(function))
    return [name for name in needed if name != across and name not in family.defaults]


def as_spelt(required: Sequence[str], family: str, texts: Iterable[str]) -> list[str]:
    """Return the required columns under the names that the table has for them, such as R's df1 for dfn."""
    words = dict.fromkeys(word for text in texts for word in re.findall(r"[^\W\d]\w*", text))
    others = {parameter_meant(word, family_meant(family)): word for word in reversed(words)}
    return [name if name in words else others.get(name, name) for name in required]


def find_wide_header(lines: Sequence[str], required: Sequence[str], source: str) -> Header:
    """Find the header, passing over a title such as "Table 3: t by df", in which few words are numbers."""

    def is_title(line: str) -> bool:
        words = re.findall(r'[^\s,;|"]+', line)
        return 2 * sum(map(_looks_like_number, words)) < len(words) - 1

    try:
        return find_header(["\n" if is_title(line) else line for line in lines], required, source)
    except InputError:
        return find_header(lines, required, source)


def _looks_like_number(text: str) -> bool:
    return plain(text).lstrip("+-.,")[:1].isdigit() or plain(text) in ("inf", "infinity", "∞")


class WideTable:
    """A wide table, and the same as a row for each cell, with the columns `long_header`."""

    def __init__(
        self,
        wide: str,
        parameters: Sequence[str],
        header: Sequence[str],
        records: Iterable[Record],
        source: str,
    ) -> None:
        self.header, self._records = [name.strip() for name in header], list(records)
        cells = (cell for record in self._records for cell in record.cells)
        headings = [heading.rstrip("% ") for heading in self.header]
        marks = {proven_decimal_mark(cell) for cell in (*headings, *cells)}
        self._style = NumberStyle(frozenset(filter(None, marks)))
        self._inputs = {
            at: self._input(wide, heading, source)
            for at, heading in enumerate(self.header)
            if _looks_like_number(heading)
        }
        if not self._inputs:
            raise InputError(f"{source} is no wide table: none of its headings is a number")
        self.positions = list(self._inputs)
        self.named = [name for at, name in enumerate(self.header) if at not in self._inputs]
        added = ("function", "x") if wide in _PROBABILITIES else (wide,)
        others = (name for name in self.named if name == wide or name not in parameters)  # as n beside N
        if taken := [name for name in others if plain(name) in (*map(str.lower, added), "value")]:
            raise InputError(f"{source}: with --wide {wide}, the table cannot have a column {taken[0]}")
        self.long_header = [*self.named, *added, "value"]
        self._rows = [self._full_row(record, source) for record in self._records]

    def long_records(self) -> Iterator[Record]:
        for record, row in zip(self._records, self._rows, strict=True):
            named = [cell for at, cell in enumerate(row) if at not in self._inputs]
            yield from (Record(record.line, [*named, *given, row[at]]) for at, given in self._inputs.items())

    def filled(self, values: Iterable[str]) -> list[list[str]]:
        """Return the wide rows with these values in their cells, in the order of `long_records`."""
        rest = iter(values)
        return [[next(rest) if at in self._inputs else c for at, c in enumerate(row)] for row in self._rows]

    def _input(self, wide: str, heading: str, source: str) -> tuple[str, ...]:
        """Return the cells that a heading adds to a long row."""
        name = f"{source}: the heading {heading}"
        is_percent = heading.endswith("%")
        number = exact_numeral(self._style.number(heading.removesuffix("%"), name), name)
        number /= 100 if is_percent else 1
        if wide not in _PROBABILITIES:
            return (self._text(Fraction(number)) if is_percent else heading,)
        if not 0 <= number <= 1:
            raise InputError(f"{name} is no probability; a percentage needs its sign, as in 5%")
        function, x_of = _PROBABILITIES[wide]
        return function, self._text(x_of(Fraction(number)))

    def _text(self, number: Fraction) -> str:
        """Write a number exactly, with the table's own decimal mark."""
        decimal = Decimal(number.numerator) / number.denominator
        text = str(decimal if decimal == number else number)
        return text.replace(".", ",") if self._style.marks == {","} else text

    def _full_row(self, record: Record, source: str) -> list[str]:
        """Refuse a row whose cells may have shifted. One with only its named cells is blank."""
        cells, width = record.cells, len(self.header)
        if record.unclosed_quote:
            raise InputError(f"{source}, line {record.line}: a quote is never closed")
        if min(self._inputs) < len(cells) < width or not all(map(is_missing, cells[width:])):
            raise InputError(
                f"{source}, line {record.line}: the row has {len(cells)} cells but the header has {width}"
            )
        return cells[:width] + [""] * (width - len(cells))
