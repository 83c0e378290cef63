"""Writing true values as test data in C, Python or R, with a table for each function."""

import contextlib
import os
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Context, Decimal
from typing import IO

from tailproof._casefile.languages import LANGUAGES, Entry, Export
from tailproof._casefile.typed import as_unicode
from tailproof._cases import Case, as_doubles, inputs_of
from tailproof._exact import exact
from tailproof._families import FAMILIES
from tailproof._functions import unknown_of

_LONGEST_TEXT = 400
_EXPLANATION = (
    "True values, proven in ball arithmetic at exactly the doubles that are written here.",
    "expected is the double nearest to the true value: 0 or infinite beyond the range of doubles.",
)


@contextlib.contextmanager
def exported_rows(
    file: IO[bytes],
    path: str | os.PathLike[str],
    header: Sequence[str],
    has_double: bool,
    provenance: Mapping[str, object],
) -> Iterator[Callable[[Sequence[str], Case | None], None]]:
    """Give a function that takes a row, and the case at which its cell `truth` was proven.

    The nearest double is the row's cell `double` if `has_double`. Otherwise `truth` must be rounded to at
    least 30 digits, which nearly always decide it. A row without one is left out, and named in a comment.
    """
    stem, suffix = os.path.splitext(os.path.basename(path))
    origin = "; ".join(f"{name} {value}" for name, value in provenance.items())
    export = Export(_identifier(stem), [*_EXPLANATION, _one_line(origin)], {})
    names = [name.lower() for name in header]
    results = ("truth", "radius", "double", "status", "provenance") if has_double else ("truth",)

    def note(row: Sequence[str], known: Sequence[str] = ()) -> str:
        cells = ((name, cell) for name, cell in zip(header, row, strict=True) if name.lower() not in known)
        return _one_line("; ".join(f"{name}: {cell}" if name else cell for name, cell in cells if cell))

    def put(row: Sequence[str], case: Case | None) -> None:
        truth = row[names.index("truth")] if case else ""
        double = row[names.index("double")] if has_double else _nearest_double(truth)
        if case is None or not double or not _holds_doubles(case):
            export.comments.append(f"Left out, for want of a proven double: {note(row)}")
            return
        case = as_doubles(case)
        known = ("family", "function", *results, *map(str.lower, ("x", *case.parameters)))
        entry = Entry(case, float(double), truth, note(row, known))
        export.tables.setdefault(_table_name(case), []).append(entry)

    yield put
    for entries in export.tables.values():
        entries[:] = _with_same_parameters(entries)
    file.writelines(f"{line}\n".encode() for line in LANGUAGES[suffix.lower()](export))


def _nearest_double(truth: str) -> str:
    """Round a value of 30 digits again, if all numbers that have those digits give the same double."""
    if not truth or "inf" in truth:
        return truth
    # Half a unit of the 30th digit is at most 5e-30 of the value. The exponent may be too large for Decimal.
    digits, _, exponent = truth.partition("e")
    wide = Context(prec=60)
    ends = (wide.fma(Decimal(digits), Decimal(step), Decimal(digits)) for step in ("-1e-29", "1e-29"))
    low, high = (float(f"{end:f}e{exponent or 0}") for end in ends)
    return repr(float(truth)) if low == high else ""


def _holds_doubles(case: Case) -> bool:
    doubles = inputs_of(as_doubles(case))
    return all(exact(value, name) == doubles[name] for name, value in inputs_of(case).items())


def _table_name(case: Case) -> str:
    """Name a case's table, as in nct_cdf. A solve has one for each tail that it is given."""
    tails = [tail for tail in ("cdf", "sf") if tail in case.parameters]
    return "_".join((case.family, case.function, *tails))


def _with_same_parameters(entries: Sequence[Entry]) -> list[Entry]:
    """Give every case the parameters that any of them has, in SciPy's order, by filling in the defaults."""
    first = entries[0].case
    family, used = FAMILIES[first.family], {name for entry in entries for name in entry.case.parameters}
    used.update(name for name in family.parameter_names if name != unknown_of(first.function))
    names = [name for name in (*family.accepted, "cdf", "sf") if name in used]

    def fill(case: Case) -> Case:
        given = {**family.defaults, **case.parameters}
        return as_doubles(case._replace(parameters={name: given[name] for name in names}))

    return [entry._replace(case=fill(entry.case)) for entry in entries]


def _identifier(stem: str) -> str:
    """Turn a file's name into the start of a name that is valid in all the languages."""
    name = "_".join(re.findall(r"[a-z0-9]+", stem.lower()))
    return name if name[:1].isalpha() else f"tailproof_{name}".rstrip("_")


def _one_line(text: str) -> str:
    """Shorten a user's text, and spell out line ends and other characters that do not print."""
    text = as_unicode(text[:_LONGEST_TEXT]) + "..." * (len(text) > _LONGEST_TEXT)
    return "".join(character if character.isprintable() else ascii(character)[1:-1] for character in text)
