"""The cases of an audit: named sets, or the user's own table."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from copy import copy
from functools import partial
from itertools import islice, tee
from typing import TYPE_CHECKING, Any, NamedTuple

from tailproof._casefile.cells import plain
from tailproof._casefile.header import PARAMETERS, TARGETS
from tailproof._casefile.reader import CaseFile, Row
from tailproof._cases import Case, as_doubles, parameter_text
from tailproof._errors import InputError
from tailproof._families import FAMILIES, FIRST_FAMILIES
from tailproof._functions import unknown_of
from tailproof._papers import table_files
from tailproof.suites._cases import regimes
from tailproof.suites._cases.case_sets import DEFAULT_DRAWS, CaseSet, Drawing, Wanted, case_sets
from tailproof.suites._cases.frames import frame_of, is_frame, open_table
from tailproof.suites._cases.ladder import LADDER, ladder_cases, most_ladder_cases
from tailproof.suites._cases.regimes import draw_counts
from tailproof.suites._targets.naming import Names, Selection, select

if TYPE_CHECKING:
    import pandas as pd

PAPERS = "papers"
_MOST_REMEMBERED = 200_000  # rows
_ORDINARY_COST = 4  # in tails; beyond it, draws that go by cost are cut in proportion


class Source(NamedTuple):
    description: str
    identity: object  # changes when the rows do
    columns: Sequence[str]
    numeric: Sequence[str]  # the columns of inputs
    rows: Callable[[], Iterator[Row]]  # whose cases hold doubles
    size: int
    regime_of: Callable[[Row], str]
    warnings: Sequence[str] = ()
    lists: frozenset[str] = frozenset()  # the columns in which a set has lists, which in a file are text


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
    is the number for each tail, and the other functions get fewer. `family="all"` selects every family.
    If none is named, they are those of the first release.
    """
    source = draw_sets(sets, family, function, draws, seed)
    return frame_of(source.columns, [row.cells for row in source.rows()], source.numeric)


def draw_sets(sets: Names, family: Names, function: Names, draws: int, seed: int) -> Source:
    selection, names = select(family, function), split_sources(sets)
    if unknown := [name for name in names if not _is_set(name)]:
        raise InputError(f"{unknown[0]} is no case set; the sets are {', '.join(_set_names())}")
    drawing = Drawing(seed, draws, evenly=bool(selection.functions)).checked()
    return _of_sets(names, drawing, selection, selection.includes)


@contextlib.contextmanager
def open_source(given: Any, drawing: Drawing, selection: Selection, offered: Wanted) -> Iterator[Source]:
    """Sets give the selected functions that are `offered`. A table gives all of them, and its bad rows."""
    names = ["the frame"] if is_frame(given) else split_sources(given)
    if are_sets(given):
        yield _of_sets(names, drawing, selection, lambda *both: offered(*both) and selection.includes(*both))
        return
    path = next(name for name in names if not _is_set(name))
    if not (is_frame(given) or path == "-" or os.path.exists(path)):
        raise InputError(f"{path} is no file and no case set; the sets are {', '.join(_set_names())}")
    if len(names) > 1:
        raise InputError(f"the case file {path} cannot be combined with other cases")
    # One family or function that is named also stands in for a column that the table lacks.
    named = (names[0] if len(names) == 1 else None for names in selection[:2])
    family, function = (spelt or own for spelt, own in zip(selection.spelt, named, strict=True))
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
    return name in _set_names()


def _set_names() -> tuple[str, ...]:
    return PAPERS, *case_sets(), LADDER


def are_sets(given: Any) -> bool:
    """Tell whether the cases are those of named sets, and not a table."""
    return not is_frame(given) and all(map(_is_set, split_sources(given)))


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

    numeric = [table.columns[index] for index in table.numeric.values()]
    size = sum(1 for _ in selected()) if selection.families or selection.functions else len(table)
    return Source(description, table.digest, table.columns, numeric, rows, size, regime_of, table.warnings)


def _of_sets(names: Sequence[str], drawing: Drawing, selection: Selection, wanted: Wanted) -> Source:
    """A selection that the first release understood keeps its cases. Only if it has none are others drawn."""
    sets = [s for s in case_sets().values() if not names or s.name in names or _regime(s) in names]
    if {*selection.families} <= {*FIRST_FAMILIES} and LADDER not in names:
        source = _of_parts([_whole_set(s, drawing, wanted) for s in sets], drawing)
        if source.size:
            return source
    families = [name for name in FAMILIES if any(wanted(name, f) for f in FAMILIES[name].functions)]
    if not selection.families:
        families = [name for name in families if name in FIRST_FAMILIES] or families
    parts = []
    for family in families:
        has_ladder, count, cost = not names or LADDER in names, drawing.draws, FAMILIES[family].cost
        if drawing.by_cost and cost > _ORDINARY_COST:
            count = max(count * _ORDINARY_COST // cost, 0 if has_ladder else 1)
        parts += [_ladder(family, drawing, wanted)] * has_ladder
        parts += [_family_in_set(s, family, drawing._replace(draws=count), wanted) for s in sets]
    lists = frozenset(name for family in families for name in FAMILIES[family].list_names)
    source = _of_parts(parts, drawing)._replace(lists=lists)
    return source._replace(rows=_remembered(source.rows)) if source.size <= _MOST_REMEMBERED else source


class _Part(NamedTuple):
    """Cases of one set. A ladder may have fewer than `size`, since not every rung exists."""

    label: str
    regime: str
    seeded: bool
    size: int
    parameters: set[str]
    cases: Callable[[], Iterable[Case]]


def _whole_set(case_set: CaseSet, drawing: Drawing, wanted: Wanted) -> _Part:
    seed, draws, evenly, _ = drawing
    # One draw of each function shows its columns.
    used = {name for case in case_set.drawn(seed, 1, wanted, evenly) for name in case.parameters}
    cases = partial(case_set.drawn, seed, draws, wanted, evenly)
    return _part_of(case_set, case_set.size(draws, wanted, evenly), used, cases)


def _family_in_set(case_set: CaseSet, family: str, drawing: Drawing, wanted: Wanted) -> _Part:
    if not case_set.seeded:
        held = [case for case in case_set.cases if case.family == family and wanted(*case[:2])]
        return _part_of(case_set, len(held), {name for case in held for name in case.parameters}, held.copy)
    counts = draw_counts(family, drawing.draws, drawing.evenly) if drawing.draws else {}
    counts = {function: number for function, number in counts.items() if wanted(family, function)}

    def cases() -> Iterator[Case]:
        for function, number in counts.items():
            yield from islice(regimes.draws(case_set.name, family, function, drawing.seed), number)

    used = {name for function in counts for name in FAMILIES[family].known_parameters(function)}
    used.update("cdf" for function in counts if unknown_of(function))
    return _part_of(case_set, sum(counts.values()), used, cases)


def _part_of(case_set: CaseSet, size: int, used: set[str], cases: Callable[[], Iterable[Case]]) -> _Part:
    return _Part(
        f"{case_set.name} v{case_set.version}", _regime(case_set), case_set.seeded, size, used, cases
    )


def _ladder(family: str, drawing: Drawing, wanted: Wanted) -> _Part:
    size = sum(most_ladder_cases(family, name) for name in FAMILIES[family].functions if wanted(family, name))

    def cases() -> Iterator[Case]:
        return (case for case in ladder_cases(family, drawing.seed) if wanted(*case[:2]))

    return _Part(f"{LADDER} v1", LADDER, True, size, {*FAMILIES[family].parameter_names}, cases)


def _of_parts(parts: Sequence[_Part], drawing: Drawing) -> Source:
    filled = [part for part in parts if part.size]
    names, count = parameter_columns(n for p in filled for n in p.parameters), sum(p.size for p in filled)

    def rows() -> Iterator[Row]:
        for part in filled:
            yield from (Row(0, [part.regime, *case_cells(case, names)], case) for case in part.cases())

    present = {part.regime for part in filled}
    versions = ", ".join(dict.fromkeys(part.label for part in parts if part.regime in present))
    seeds = f", with seed {drawing.seed} and {drawing.draws:,} draws" * any(part.seeded for part in parts)
    description, columns = f"the sets {versions}{seeds}", ("regime", "family", "function", "x", *names)
    return Source(
        description, (description, count), columns, columns[3:], rows, count, lambda row: row.cells[0]
    )


def _remembered(rows: Callable[[], Iterator[Row]]) -> Callable[[], Iterator[Row]]:
    """Draw each row once, when it is first needed, since placing its point may take a proven quantile."""
    (unread,) = tee(rows(), 1)
    return lambda: copy(unread)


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
        return Row(row.line, row.cells, row.case and as_doubles(row.case), row.problem)
    except InputError as error:
        return row._replace(case=None, problem=str(error))
