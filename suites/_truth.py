"""Adding proven values to a table of cases."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from operator import attrgetter
from typing import TYPE_CHECKING, NamedTuple

from tailproof import reference
from tailproof._casefile.cells import is_missing
from tailproof._casefile.reader import CaseFile, Row, read_cases, read_rows
from tailproof._casefile.wide import WideTable
from tailproof._casefile.writer import check_output, format_warnings, is_export, is_typed, write_cases
from tailproof._cases import rounding_warnings
from tailproof._checks import positive_seconds, whole_number
from tailproof._errors import InputError, RoutesDisagree, TailproofError
from tailproof._exact import read_double
from tailproof._floats import FLOAT32, FLOAT64, FloatFormat
from tailproof._output import is_same_file
from tailproof.suites._cases.case_sets import DEFAULT_DRAWS
from tailproof.suites._cases.frames import Table, extend_frame, fill_frame, open_table
from tailproof.suites._cases.sources import draw_sets
from tailproof.suites._execution.jobs import Execution, Job, results_of
from tailproof.suites._execution.stages import Stages
from tailproof.suites._judging.rounding import lost_input, read_input, round_inputs, round_truth
from tailproof.suites._keywords import keywords_in_errors
from tailproof.suites._provenance import provenance as provenance_of
from tailproof.suites._targets.naming import Names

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
    float32: bool | None = None  # and not False, so that the journal of an earlier version matches

    @property
    def format(self) -> FloatFormat | None:
        """The one to which the inputs are rounded, if any."""
        return FLOAT32 if self.float32 else FLOAT64 if self.doubles else None

    @property
    def columns(self) -> tuple[str, ...]:
        return *_COLUMNS, *["float32"] * bool(self.float32)


class _TruthCells(NamedTuple):
    truth: str = ""
    radius: str = ""
    double: str = ""
    status: str = _OK
    route: str = ""
    caveat: str = ""
    float32: str = ""

    def under(self, columns: Sequence[str]) -> list[str]:
        return [getattr(self, name) for name in columns]


_Proven = tuple[reference.Certified, str]
_About = Mapping[str, object]
_Writer = Callable[[Row, _TruthCells], None]


class TruthSummary(NamedTuple):
    """What `truth_file` or `cases_file` found."""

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
    wide: str | None = None,
    float32: bool = False,
    verify: bool = False,
    time_budget: float = 10.0,
    workers: int | None = None,
    progress: bool = True,
) -> pd.DataFrame:
    """Return a table of cases with the columns `truth`, `radius`, `double` and `status` added.

    `table` is a frame, whose index is kept, or the path of a case file, whose cells are kept as text. A float
    means that exact double. Text means the exact decimal, or with `doubles` the double nearest to it.
    `family` and `function` stand in for those columns. `truth` is text, since a float would lose its digits.
    A row that is refused has the cause in `status`. `float32` rounds the inputs to single precision, and adds
    a column of that name with the nearest such number to the true value.

    `wide` says what the headings of a wide table are, as for `check`. It comes back with the proven digits in
    its cells. A cell that is refused stays empty, with a warning.

    `workers` is the number of processes: by default one a core, and with 0 only this one.
    """
    settings = _Settings(digits, doubles, verify, time_budget, float32 or None)
    with keywords_in_errors(), open_table(table, (), family, function, float.hex, wide) as cases:
        cases.warnings += cases.overruled_defaults()
        job = _job(cases, settings)
        with results_of(job, None, Execution(workers, progress=progress)) as results:
            found = [cells for _, cells in results]
        cases.warnings += dict.fromkeys(cells.caveat for cells in found if cells.caveat)
        if cases.wide:
            cases.warnings += dict.fromkeys(cells.status for cells in found if not cells.truth)
            return fill_frame(table, cases, [cells.truth for cells in found])
        rows = [cells.under(settings.columns) for cells in found]
        return extend_frame(table, cases, settings.columns, rows, {"double", "float32"})


@keywords_in_errors()
def truth_file(
    source: str | os.PathLike[str],
    output: str | os.PathLike[str],
    digits: int = 30,
    doubles: bool = False,
    *,
    family: str | None = None,
    function: str | None = None,
    wide: str | None = None,
    float32: bool = False,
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

    An output in C, Python or R holds doubles, so it implies `doubles`. Its rows are held in memory.
    """
    check_output(source, output)
    if wide and is_same_file(source, output):
        raise InputError(f"cannot write {output}: the proven values would replace those of the wide table")
    with read_cases(source, (), family, function, wide) as cases:
        cases.warnings += cases.overruled_defaults() + format_warnings(output)
        if is_export(output) and not (doubles or float32):
            cases.warnings.append(f"{output} holds doubles, so the inputs are rounded as by --doubles")
        settings = _Settings(digits, doubles or is_export(output), verify, time_budget, float32 or None)
        execution = Execution(workers, scheduler, resume, progress)
        return _write_truth(cases, output, settings, execution, provenance)


def cases_file(
    sets: Names,
    output: str | os.PathLike[str],
    *,
    family: Names = None,
    function: Names = None,
    draws: int = DEFAULT_DRAWS,
    seed: int = 0,
    workers: int | None = None,
    progress: bool = True,
) -> TruthSummary:
    """Write what `cases` returns to a file. This is `tailproof cases`.

    An output in C, Python or R gets the true values too, which `workers` processes prove.
    """
    check_output("", output)
    source = draw_sets(sets, family, function, draws, seed)
    if not source.size:
        raise InputError("the chosen sets hold no case of the chosen families and functions")
    if is_export(output):
        cases = read_rows(source.columns, [row.cells for row in source.rows()])
        settings, execution = _Settings(30, True, False, 10.0), Execution(workers, progress=progress)
        return _write_truth(cases, output, settings, execution, False, source=source.description)
    about = provenance_of(source=source.description)
    with write_cases(output, source.columns, (), (), {*source.numeric} - source.lists, about) as write:
        for row in source.rows():
            write(row.cells, ())
    return TruthSummary(source.size, 0, 0, [], {}, format_warnings(output))


def _write_truth(
    cases: CaseFile,
    output: str | os.PathLike[str],
    settings: _Settings,
    execution: Execution,
    provenance: bool,
    **more: str,
) -> TruthSummary:
    refused = disagreements = 0
    examples: list[tuple[int, str]] = []
    caveats: dict[str, int] = {}
    inputs = "rounded to doubles" if settings.doubles else "exact decimals"
    inputs = "rounded to float32" if settings.float32 else inputs
    about = provenance_of(digits=settings.digits, inputs=inputs, verified=settings.verify, **more)
    if is_export(output):
        writer = _export_writer(cases, output, about, settings)
    elif cases.wide:
        writer = _wide_writer(cases.wide, output, about, provenance)
    else:
        writer = _row_writer(cases, output, about, provenance, settings)
    with results_of(_job(cases, settings), output, execution) as results, writer as write:
        for row, found in results:
            write(row, found)
            if found.caveat:
                caveats.setdefault(found.caveat, row.line)
            if found.status != _OK:
                refused += 1
                disagreements += found.status.startswith(_DISAGREEMENT)
                if len(examples) < _EXAMPLES_KEPT:
                    examples.append((row.line, found.status))
    return TruthSummary(len(cases), refused, disagreements, examples, caveats, cases.warnings)


@contextlib.contextmanager
def _row_writer(
    cases: CaseFile, output: str | os.PathLike[str], about: _About, provenance: bool, settings: _Settings
) -> Iterator[_Writer]:
    added, typed, origin = (*settings.columns, *["provenance"] * provenance), is_typed(output), _origin(about)
    numeric = _columns_of_numbers(cases) if typed and settings.format else {}
    numbers = {"double", *settings.columns[4:], *(cases.columns[index] for index in numeric.values())}
    pick = attrgetter(*settings.columns)
    with write_cases(output, cases.columns, added, cases.title_for(output), numbers, about) as write:
        yield lambda row, found: write(
            _in_plain_numbers(cases, row, numeric, settings.format or FLOAT64) if typed else row.cells,
            (*pick(found), found.route and f"{origin}; {found.route}") if provenance else pick(found),
        )


@contextlib.contextmanager
def _export_writer(
    cases: CaseFile, output: str | os.PathLike[str], about: _About, settings: _Settings
) -> Iterator[_Writer]:
    with write_cases(output, [*cases.columns, "caveat"], settings.columns, provenance=about) as write:
        yield lambda row, found: write(
            [*row.cells, found.caveat],
            found.under(settings.columns),
            round_inputs(row.case, settings.format or FLOAT64) if row.case and found.truth else None,
        )


@contextlib.contextmanager
def _wide_writer(
    table: WideTable, output: str | os.PathLike[str], about: _About, provenance: bool
) -> Iterator[_Writer]:
    values: list[str] = []
    yield lambda _, found: values.append(found.truth)
    with write_cases(output, table.header, (), [_origin(about)] * provenance, provenance=about) as write:
        for cells in table.filled(values):
            write(cells, ())


def _origin(about: _About) -> str:
    return "; ".join(f"{name} {value}" for name, value in about.items())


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
        work=Stages(partial(_prove_row, settings), partial(_print_row, settings)),
        failed=lambda _, failure: _TruthCells(status=failure.reason),
        restore=lambda fields: _TruthCells(*fields),
        timeout=timeout,
    )


def _prove_row(settings: _Settings, row: Row) -> _Proven | _TruthCells:
    """Return the value of a row with any caveat on its inputs, or else the cells that refuse it."""
    if row.case is None:
        return _TruthCells(status=row.problem)
    case, format, caveat = row.case, settings.format, ""
    try:
        if format:
            caveat = lost_input(case, FLOAT32) if settings.float32 else "; ".join(rounding_warnings(case))
            case = round_inputs(case, format)
        value = reference.evaluate(
            *case, digits=settings.digits, verify=settings.verify, time_budget=settings.time_budget
        )
    except RoutesDisagree as error:
        return _TruthCells(status=f"{_DISAGREEMENT}: {error}")
    except TailproofError as error:
        return _TruthCells(status=str(error), caveat=caveat)
    return value, caveat


def _print_row(settings: _Settings, row: Row, proven: _Proven | _TruthCells) -> _TruthCells:
    if isinstance(proven, _TruthCells):
        return proven
    value, caveat = proven
    if value.caveat:
        caveat = f"{caveat}; {value.caveat}" if caveat else value.caveat
    truth, radius, double, route, single, status = "", "", "", "", "", _OK
    try:
        truth, radius, route = str(value), value.radius_text, f"{value.route} at {value.precision} bits"
        double = repr(float(value))
        single = repr(round_truth(value, FLOAT32)) if settings.float32 else ""
    except TailproofError as error:  # the digits are kept even if the nearest double cannot be decided
        status = str(error)
    return _TruthCells(truth, radius, double, status, route, caveat, single)


def _columns_of_numbers(cases: CaseFile) -> dict[str, int]:
    """The input columns that hold nothing but numbers. Any other stays text, so that no cell is lost."""
    columns = dict(cases.numeric)
    for row in cases:
        for name, index in list(columns.items()):
            try:
                if not is_missing(row.cells[index]):
                    read_double(cases.number(row.cells, name), name)
            except InputError:
                del columns[name]
    return columns


def _in_plain_numbers(
    cases: CaseFile, row: Row, doubles: dict[str, int], format: FloatFormat
) -> Sequence[str]:
    """Without decimal commas and the like, which another program would not read."""
    cells = list(row.cells)
    for name, index in cases.numeric.items():
        with contextlib.suppress(InputError):
            text = "" if is_missing(cells[index]) else cases.number(cells, name)
            cells[index] = repr(format.nearest(read_input(text, name))) if text and name in doubles else text
    return cells
