"""The cases of an audit: named sets, or the user's own table."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from tailproof._casefile.cells import plain
from tailproof._casefile.header import PARAMETERS, TARGETS
from tailproof._casefile.reader import CaseFile, Row
from tailproof._cases import Case, as_doubles, parameter_text
from tailproof._errors import InputError
from tailproof._families import FAMILIES
from tailproof._papers import table_files
from tailproof.suites._cases.case_sets import DEFAULT_DRAWS, CaseSet, Drawing, Wanted, case_sets
from tailproof.suites._cases.frames import frame_of, is_frame, open_table
from tailproof.suites._targets.naming import Names, Selection, select

if TYPE_CHECKING:
    import pandas as pd

PAPERS = "papers"


class Source(NamedTuple):
    description: str
    identity: object  # changes when the rows do
    columns: Sequence[str]
    numeric: Sequence[str]  # the columns of inputs
    rows: Callable[[], Iterator[Row]]  # whose cases hold doubles
    size: int
    regime_of: Callable[[Row], str]
    warnings: Sequence[str] = ()


def cases(
    sets: Names = None,
    *,
    family: Names = None,
    function: Names = None,
    draws: int = DEFAULT_DRAWS,
    seed: int = 0,
) -> pd.DataFrame:
    """Return the cases of one or more sets, by default of all, with a row for each.

    The columns are `regime`, `family`, `function`, `x` and the parameters, and every number is a double.
    A drawn set gives `draws` cases for each family and each `function` that is named. If none is named, that
    is the number for each tail, and the other functions get fewer.
    """
    source = draw_sets(sets, family, function, draws, seed)
    return frame_of(source.columns, [row.cells for row in source.rows()], source.numeric)


def draw_sets(sets: Names, family: Names, function: Names, draws: int, seed: int) -> Source:
    selection, names = select(family, function), split_sources(sets)
    if unknown := [name for name in names if not _is_set(name)]:
        raise InputError(f"{unknown[0]} is no case set; the sets are {', '.join((PAPERS, *case_sets()))}")
    drawing = Drawing(seed, draws, evenly=bool(selection.functions)).checked()
    return _of_sets(_sets_named(names), drawing, selection.includes)


@contextlib.contextmanager
def open_source(given: Any, drawing: Drawing, selection: Selection, offered: Wanted) -> Iterator[Source]:
    """Sets give the selected functions that are `offered`. A table gives all of them, and its bad rows."""
    names = ["the frame"] if is_frame(given) else split_sources(given)
    if all(map(_is_set, names)):
        yield _of_sets(
            _sets_named(names), drawing, lambda *both: offered(*both) and selection.includes(*both)
        )
        return
    path = next(name for name in names if not _is_set(name))
    if not (is_frame(given) or path == "-" or os.path.exists(path)):
        raise InputError(
            f"{path} is no file and no case set; the sets are {', '.join((PAPERS, *case_sets()))}"
        )
    if len(names) > 1:
        raise InputError(f"the case file {path} cannot be combined with other cases")
    # One family or function that is named also stands in for a column that the table lacks.
    family, function = (named[0] if len(named) == 1 else None for named in selection[:2])
    with open_table(given if is_frame(given) else path, (), family, function) as table:
        yield _of_table(table, path, path, selection) if is_frame(given) else of_file(table, path, selection)


def of_file(table: CaseFile, path: str | os.PathLike[str], selection: Selection) -> Source:
    return _of_table(table, f"the file {file_label(path)}", file_label(path), selection)


def file_label(path: str | os.PathLike[str]) -> str:
    return os.path.basename(path).encode(errors="replace").decode()


def split_sources(given: Any) -> list[str]:
    items = [] if given is None else [given] if isinstance(given, str | os.PathLike) else given
    try:
        paths = list(map(os.fspath, items))
    except TypeError:
        raise InputError("cases are names of case sets, the path of a file, or a pandas DataFrame") from None
    return [part for item in paths for part in ([item] if os.path.exists(item) else item.split(","))]


def _is_set(name: str) -> bool:
    return name == PAPERS or name in case_sets()


def _sets_named(names: Sequence[str]) -> list[CaseSet]:
    return [s for s in case_sets().values() if not names or s.name in names or _regime(s) in names]


def _regime(case_set: CaseSet) -> str:
    return PAPERS if any(table.startswith(f"{case_set.name}-") for table in table_files()) else case_set.name


def _of_table(table: CaseFile, description: str, label: str, selection: Selection) -> Source:
    at = next((index for index, name in enumerate(table.columns) if plain(name) == "regime"), None)

    def selected() -> Iterator[Row]:
        return (row for row in table if row.case is None or selection.includes(*row.case[:2]))

    def rows() -> Iterator[Row]:
        return map(_in_doubles, selected())

    def regime_of(row: Row) -> str:
        return label if at is None else row.cells[at].strip()[:40].encode(errors="replace").decode() or label

    numeric, size = [table.columns[index] for index in table.numeric.values()], sum(1 for _ in selected())
    return Source(description, table.digest, table.columns, numeric, rows, size, regime_of, table.warnings)


def _of_sets(sets: Sequence[CaseSet], drawing: Drawing, wanted: Wanted) -> Source:
    seed, draws, evenly = drawing

    def drawn(draws: int) -> Iterator[tuple[str, Case]]:
        for case_set in sets:
            regime = _regime(case_set)
            yield from ((regime, case) for case in case_set.drawn(seed, draws, wanted, evenly))

    count, used, regimes = sum(s.size(draws, wanted, evenly) for s in sets), set[str](), set[str]()
    for regime, case in drawn(1):  # one draw of each function shows its columns
        used.update(case.parameters)
        regimes.add(regime)
    names = parameter_columns(used)

    def rows() -> Iterator[Row]:
        return (Row(0, [regime, *case_cells(case, names)], case) for regime, case in drawn(draws))

    versions = ", ".join(f"{s.name} v{s.version}" for s in sets if _regime(s) in regimes)
    description = f"the sets {versions}" + f", with seed {seed} and {draws:,} draws" * any(
        s.seeded for s in sets
    )
    columns = ("regime", "family", "function", "x", *names)
    return Source(
        description, (description, count), columns, columns[3:], rows, count, lambda row: row.cells[0]
    )


def parameter_columns(used: Iterable[str]) -> list[str]:
    present = set(used)
    names = (name for family in FAMILIES.values() for name in family.parameter_names)
    return [name for name in dict.fromkeys((*names, *PARAMETERS, *TARGETS)) if name in present]


def case_cells(case: Case, names: Sequence[str]) -> list[str]:
    return [
        case.family,
        case.function,
        str(case.x),
        *(parameter_text(case.parameters.get(name, "")) for name in names),
    ]


def _in_doubles(row: Row) -> Row:
    try:
        return row._replace(case=row.case and as_doubles(row.case))
    except InputError as error:
        return row._replace(case=None, problem=str(error))
