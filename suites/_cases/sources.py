"""The cases of an audit: named sets, or the user's own file."""

import contextlib
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from tailproof._casefile.cells import plain
from tailproof._casefile.header import PARAMETERS, TARGETS
from tailproof._casefile.reader import Row, read_cases
from tailproof._cases import Case, as_doubles
from tailproof._errors import InputError
from tailproof._papers import table_files
from tailproof.suites._cases.case_sets import CaseSet, Wanted, case_sets

PAPERS = "papers"


class Source(NamedTuple):
    description: str
    identity: object  # changes when the rows do
    columns: Sequence[str]
    rows: Callable[[], Iterator[Row]]  # whose cases hold doubles
    size: int
    regime_of: Callable[[Row], str]
    warnings: Sequence[str] = ()


@contextlib.contextmanager
def open_source(
    names: Sequence[str], seed: int, draws: int, wanted: Wanted, kept: Wanted, evenly: bool = False
) -> Iterator[Source]:
    """Sets give the routines that are `wanted`. A file gives all those to be `kept`, and its bad rows."""
    if all(name in (*case_sets(), PAPERS) for name in names):
        yield _of_sets(_sets_named(names), seed, draws, wanted, evenly)
        return
    path = next(name for name in names if name not in (*case_sets(), PAPERS))
    if path != "-" and not os.path.exists(path):
        raise InputError(
            f"{path} is no file and no case set; the sets are {', '.join((PAPERS, *case_sets()))}"
        )
    if len(names) > 1:
        raise InputError(f"the case file {path} cannot be combined with other cases")
    with read_cases(path) as cases:
        label = os.path.basename(path)
        at = next((index for index, name in enumerate(cases.columns) if plain(name) == "regime"), None)

        def rows() -> Iterator[Row]:
            return (_in_doubles(row) for row in cases if row.case is None or kept(*row.case[:2]))

        def regime_of(row: Row) -> str:
            text = label if at is None else row.cells[at].strip()[:40] or label
            return text.encode(errors="replace").decode()

        shown, size = label.encode(errors="replace").decode(), sum(1 for _ in rows())
        yield Source(f"the file {shown}", cases.digest, cases.columns, rows, size, regime_of, cases.warnings)


def _sets_named(names: Sequence[str]) -> list[CaseSet]:
    return [s for s in case_sets().values() if not names or s.name in names or _regime(s) in names]


def _regime(case_set: CaseSet) -> str:
    return PAPERS if any(table.startswith(f"{case_set.name}-") for table in table_files()) else case_set.name


def _of_sets(sets: Sequence[CaseSet], seed: int, draws: int, wanted: Wanted, evenly: bool) -> Source:
    def cases(draws: int) -> Iterator[tuple[str, Case]]:
        for case_set in sets:
            regime = _regime(case_set)
            yield from ((regime, case) for case in case_set.drawn(seed, draws, wanted, evenly))

    count, used, regimes = sum(s.size(draws, wanted, evenly) for s in sets), set[str](), set[str]()
    for regime, case in cases(1):  # one draw of each function shows its columns
        used.update(case.parameters)
        regimes.add(regime)
    names = parameter_columns(used)

    def rows() -> Iterator[Row]:
        return (Row(0, [regime, *case_cells(case, names)], case) for regime, case in cases(draws))

    versions = ", ".join(f"{s.name} v{s.version}" for s in sets if _regime(s) in regimes)
    description = f"the sets {versions}" + (
        f", with seed {seed} and {draws:,} draws" * any(s.seeded for s in sets)
    )
    columns = ("regime", "family", "function", "x", *names)
    return Source(description, (description, count), columns, rows, count, lambda row: row.cells[0])


def parameter_columns(used: Iterable[str]) -> list[str]:
    present = set(used)
    return [name for name in (*PARAMETERS, *TARGETS) if name in present]


def case_cells(case: Case, names: Sequence[str]) -> list[str]:
    return [case.family, case.function, str(case.x), *(str(case.parameters.get(name, "")) for name in names)]


def _in_doubles(row: Row) -> Row:
    try:
        return row._replace(case=row.case and as_doubles(row.case))
    except InputError as error:
        return row._replace(case=None, problem=str(error))
