"""Finding the header of a case file, its separator, and which column is which."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from tailproof._casefile.cells import plain
from tailproof._casefile.text import Dialect, Record, records
from tailproof._errors import InputError
from tailproof._families import FAMILIES, FIRST_FAMILIES, Family
from tailproof._functions import solve_for, unknown_of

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


def find_header(lines: Sequence[str], required: Collection[str], source: str) -> Header:
    """Return the first row that names the required columns, whichever separator shows them."""
    candidates = [
        Header(dialect, record)
        for separator in _SEPARATORS
        for dialect in [Dialect(separator, padded=True)]
        for record in records(lines, dialect)
    ]
    if not candidates:
        raise InputError(f"{source} is empty")

    def absent(header: Header) -> list[str]:
        names = {_meaning(cell) for cell in header.record.cells}
        return [name for name in required if name not in names]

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
        raise InputError(
            f"{source}, line {best.record.line}: the header has no column {', '.join(missing)}{advice}"
        )
    # Elsewhere a leading space is part of the user's text.
    separator = best.dialect.separator
    padded = separator == " " or f"{separator} " in lines[best.record.line - 1]
    return Header(Dialect(separator, padded), best.record)


def locate(names: Sequence[str], wanted: Collection[str], where: str) -> dict[str, int]:
    """Return the position of each wanted column that is present. Capitals count only where they must."""
    positions = {}
    for name in wanted:
        found = [index for index, cell in enumerate(names) if _meaning(cell) == name.lower()]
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


def _meaning(cell: str) -> str:
    # NumPy's savetxt puts "# " before the header.
    name = plain(cell).removeprefix("# ")
    return _ALIASES.get(name, name)
