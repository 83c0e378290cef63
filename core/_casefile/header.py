"""Finding the header of a case file, its separator, and which column is which."""

import re
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from tailproof._casefile.cells import plain
from tailproof._casefile.text import Dialect, Record, records
from tailproof._errors import InputError
from tailproof._families import FAMILIES, FIRST_FAMILIES, Family
from tailproof._functions import solve_for, unknown_of
from tailproof._near_miss import did_you_mean
from tailproof._spellings.r import R_FUNCTIONS

MAX_HEADER_LINE = 100

REQUIRED = ("family", "function", "x")
# These columns mean a parameter in every file. Any other name does so only beside a family that has it, so
# that a new family never takes over a column of the user's own.
PARAMETERS = (
    *dict.fromkeys(name for family in FIRST_FAMILIES for name in FAMILIES[family].parameter_names),
    "loc",
    "scale",
)
# A value in one of them is refused beside a family that lacks it, since ignoring `nc` beside `t` would answer
# another question. But n and p are also everyday names for a sample size and a p-value.
RESERVED = frozenset(PARAMETERS) - {"n", "p"}
TARGETS = ("cdf", "sf")

# Both are R's. It adds the dot because `function` is a reserved word there.
_ALIASES = {"ncp": "nc", "function.": "function"}
_SEPARATORS = (",", ";", "\t", "|", " ")


class Header(NamedTuple):
    dialect: Dialect
    record: Record


def find_header(lines: Sequence[str], required: Collection[str], source: str, function: str = "") -> Header:
    """Return the first row that names the required columns, whichever separator shows them.

    `function` is the one that stands in for the column of that name.
    """
    candidates = [
        Header(dialect, record)
        for separator in _SEPARATORS
        for dialect in [Dialect(separator, padded=True)]
        for record in records(lines, dialect)
    ]
    if not candidates:
        raise InputError(f"{source} is empty")

    in_r = names_r_function((function, *lines))

    def absent(header: Header) -> list[str]:
        return absent_columns(header.record.cells, required, in_r)

    best = min(candidates, key=lambda header: (len(absent(header)), header.record.line))
    missing = absent(best)
    if len(missing) == len(required):
        raise InputError(
            f"{source} has no header with the columns {', '.join(required)}"
            f" in its first {MAX_HEADER_LINE} lines"
        )
    if missing:
        options = [f"--{name}" for name in missing if name in ("family", "function")]
        advice = f"; truth and check take {' and '.join(options)} in its place" if options else ""
        advice += "; check takes --value-column NAME for the results" * ("value" in missing)
        advice += misspelling_of(missing, best.record.cells)
        raise InputError(
            f"{source}, line {best.record.line}: the header has no column {', '.join(missing)}{advice}"
        )
    # Elsewhere a leading space is part of the user's text.
    separator = best.dialect.separator
    padded = separator == " " or f"{separator} " in lines[best.record.line - 1]
    return Header(Dialect(separator, padded), best.record)


def names_r_function(texts: Iterable[str]) -> bool:
    """Tell whether a word is the name of one of R's functions. `df` is far likelier to be a column."""
    return any(word in R_FUNCTIONS and word != "df" for text in texts for word in re.findall(r"\w+", text))


def absent_columns(names: Sequence[str], required: Collection[str], in_r: bool) -> list[str]:
    """Return the required columns that a header lacks. R's functions need no family, and call x q or p."""
    present = set(map(meaning_of, names))
    if in_r and present & {"x", "q", "p"}:
        present |= {"family", "x"}
    return [name for name in required if name.lower() not in present]


def misspelling_of(missing: Collection[str], columns: Sequence[str]) -> str:
    """Return an ending for a message that names a column that may have been meant for a missing one."""
    known = (*REQUIRED, *PARAMETERS, *TARGETS, "value")
    for column in (column.strip() for column in columns if meaning_of(column) not in known):
        if hint := did_you_mean(column, missing):
            return f"; for {column},{hint[1:]}"
    return ""


def locate(names: Sequence[str], wanted: Collection[str], where: str) -> dict[str, int]:
    """Return the position of each wanted column that is present. Capitals count only where they must."""
    positions = {}
    for name in wanted:
        found = [index for index, cell in enumerate(names) if meaning_of(cell) == name.lower()]
        if twins := {other for other in wanted if other != name and other.lower() == name.lower()}:
            found = [index for index in found if names[index] not in twins]  # as n and N
        literal = [index for index in found if names[index] == name]
        # R calls a column of row names X when it reads one back, so the exact spelling wins over capitals.
        if len(literal) == 1 and all(plain(names[index]) == name.lower() for index in found):
            found = literal
        if len(found) > 1:
            first, second = (f"{index + 1} ({names[index]})" for index in found[:2])
            raise InputError(f"{where}: columns {first} and {second} both mean {name}; rename one")
        if found:
            positions[name] = found[0]
    return positions


def function_meant(cell: str, family: Family) -> str:
    """Return the name of the function in a cell. The unknown of a solve is spelt as its column may be."""
    if (unknown := unknown_of(plain(cell))) is None:
        return plain(cell)
    spellings = {name.lower(): name for name in family.solvable}
    return solve_for(spellings.get(_ALIASES.get(unknown, unknown), unknown))


def meaning_of(cell: str) -> str:
    # NumPy's savetxt puts "# " before the header.
    name = plain(cell).removeprefix("# ")
    return _ALIASES.get(name, name)
