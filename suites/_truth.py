"""Adding proven values to a table of cases."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from tailproof import reference
from tailproof._casefile.cells import is_missing
from tailproof._casefile.reader import CaseFile, Row, read_cases
from tailproof._casefile.writer import check_output, is_typed, write_cases
from tailproof._cases import as_doubles
from tailproof._checks import positive_seconds, whole_number
from tailproof._errors import InputError, RoutesDisagree, TailproofError
from tailproof._exact import exact, to_double
from tailproof.suites._cases.frames import Table, extend_frame, open_table
from tailproof.suites._execution.jobs import Execution, Job, results_of
from tailproof.suites._provenance import provenance as provenance_of

if TYPE_CHECKING:
    import pandas as pd

_OK, _DISAGREEMENT = "ok", "ROUTES DISAGREE"
_COLUMNS = ("truth", "radius", "double", "status")
_EXAMPLES_KEPT = 5


class _Settings(NamedTuple):
    digits: int
    doubles: bool
    verify: bool
    time_budget: float


class _TruthCells(NamedTuple):
    truth: str = ""
    radius: str = ""
    double: str = ""
    status: str = _OK
    route: str = ""
    caveat: str = ""


class TruthSummary(NamedTuple):
    """What `truth_file` found."""

    rows: int
    refused: int
    disagreements: int
    """Those of the refused rows on which two routes disagreed, which would be a bug of ours."""
    examples: list[tuple[int, str]]
    """The line and the status of the first few refused rows."""
    caveats: dict[str, int]
    """Each caveat, with the first line that it applies to."""
    warnings: list[str]


def truth(
    table: Table,
    digits: int = 30,
    doubles: bool = False,
    *,
    family: str | None = None,
    function: str | None = None,
    verify: bool = False,
    time_budget: float = 10.0,
    workers: int | None = None,
    progress: bool = True,
) -> pd.DataFrame:
    """Return a table of cases with the columns `truth`, `radius`, `double` and `status` added.

    `table` is a frame, whose index is kept, or the path of a case file, whose cells are kept as text. A float
    means that exact double. Text means the exact decimal, or with `doubles` the double nearest to it.
    `family` and `function` stand in for those columns. `truth` is text, since a float would lose its digits.
    A row that is refused has the cause in `status`.

    `workers` is the number of processes: by default one a core, and with 0 only this one.
    """
    with open_table(table, (), family, function, float.hex) as cases:
        cases.warnings += cases.overruled_defaults()
        job = _job(cases, _Settings(digits, doubles, verify, time_budget))
        with results_of(job, None, Execution(workers, progress=progress)) as results:
            found = [cells for _, cells in results]
        cases.warnings += dict.fromkeys(cells.caveat for cells in found if cells.caveat)
        return extend_frame(table, cases, _COLUMNS, found, {"double"})


def truth_file(
    source: str | os.PathLike[str],
    output: str | os.PathLike[str],
    digits: int = 30,
    doubles: bool = False,
    *,
    family: str | None = None,
    function: str | None = None,
    verify: bool = False,
    time_budget: float = 10.0,
    provenance: bool = False,
    workers: int | None = None,
    scheduler: str | None = None,
    resume: bool = False,
    progress: bool = True,
) -> TruthSummary:
    """Do as `truth` does, from one file to another and in flat memory. This is `tailproof truth`.

    The two may be the same file. `provenance` adds a column that says where each value came from. `scheduler`
    is the address of a dask.distributed cluster, and `resume` goes on with a run that was cut short.
    """
    check_output(source, output)
    refused = disagreements = 0
    examples: list[tuple[int, str]] = []
    caveats: dict[str, int] = {}
    about = provenance_of(
        digits=digits, inputs="rounded to doubles" if doubles else "exact decimals", verified=verify
    )
    origin = "; ".join(f"{name} {value}" for name, value in about.items())
    added, typed = (*_COLUMNS, *["provenance"] * provenance), is_typed(output)
    with read_cases(source, (), family, function) as cases:
        cases.warnings += cases.overruled_defaults()
        job = _job(cases, _Settings(digits, doubles, verify, time_budget))
        numeric = _columns_of_numbers(cases) if typed and doubles else {}
        numbers = {"double", *(cases.columns[index] for index in numeric.values())}
        with (
            results_of(job, output, Execution(workers, scheduler, resume, progress)) as results,
            write_cases(output, cases.columns, added, cases.title_for(output), numbers, about) as write,
        ):
            for row, found in results:
                cells = _in_plain_numbers(cases, row, numeric) if typed else row.cells
                write(cells, (*found[:4], found.route and f"{origin}; {found.route}")[: len(added)])
                if found.caveat:
                    caveats.setdefault(found.caveat, row.line)
                if found.status != _OK:
                    refused += 1
                    disagreements += found.status.startswith(_DISAGREEMENT)
                    if len(examples) < _EXAMPLES_KEPT:
                        examples.append((row.line, found.status))
    return TruthSummary(len(cases), refused, disagreements, examples, caveats, cases.warnings)


def _job(cases: CaseFile, settings: _Settings) -> Job:
    whole_number(settings.digits, "digits", 1, reference.MAX_DIGITS)
    options = {f"--{name.replace('_', '-')}": value for name, value in settings._asdict().items()}
    # The reference watches its own budget. This is for a call that is stuck inside FLINT, and it leaves
    # room for a second route and for the rounding to a double.
    timeout = 3 * positive_seconds(settings.time_budget, "time_budget") + 2
    return Job(
        label="Proving",
        identity={"command": "truth", "input": cases.digest, **options},
        items=cases.__iter__,
        rows=len(cases),
        work=partial(_prove_row, settings),
        failed=lambda _, failure: _TruthCells(status=failure.reason),
        restore=_TruthCells._make,
        timeout=timeout,
    )


def _prove_row(settings: _Settings, row: Row) -> _TruthCells:
    if row.case is None:
        return _TruthCells(status=row.problem)
    cells = _TruthCells()
    try:
        value = reference.evaluate(
            *(as_doubles(row.case) if settings.doubles else row.case),
            digits=settings.digits,
            verify=settings.verify,
            time_budget=settings.time_budget,
        )
        # The digits are kept even if the nearest double cannot be decided.
        route = f"{value.route} at {value.precision} bits"
        cells = _TruthCells(str(value), value.radius_text, route=route, caveat=value.caveat or "")
        return cells._replace(double=repr(float(value)))
    except RoutesDisagree as error:
        return _TruthCells(status=f"{_DISAGREEMENT}: {error}")
    except TailproofError as error:
        return cells._replace(status=str(error))


def _columns_of_numbers(cases: CaseFile) -> dict[str, int]:
    """The input columns that hold nothing but numbers. Any other stays text, so that no cell is lost."""
    columns = dict(cases.numeric)
    for row in cases:
        for name, index in list(columns.items()):
            try:
                if not is_missing(row.cells[index]):
                    exact(cases.number(row.cells, name), name)
            except InputError:
                del columns[name]
    return columns


def _in_plain_numbers(cases: CaseFile, row: Row, doubles: dict[str, int]) -> Sequence[str]:
    """Without decimal commas and the like, which another program would not read."""
    cells = list(row.cells)
    for name, index in cases.numeric.items():
        with contextlib.suppress(InputError):
            text = "" if is_missing(cells[index]) else cases.number(cells, name)
            cells[index] = repr(to_double(exact(text, name))) if text and name in doubles else text
    return cells
