"""Adding proven values to a case file."""

import contextlib
import os
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from tailproof import reference
from tailproof._casefile.cells import is_missing
from tailproof._casefile.reader import CaseFile, Row, read_cases
from tailproof._casefile.writer import check_output, is_typed, write_cases
from tailproof._cases import as_doubles
from tailproof._errors import InputError, RoutesDisagree, TailproofError
from tailproof._exact import exact, to_double
from tailproof.suites._execution.jobs import Execution, Job, results_of
from tailproof.suites._provenance import provenance

OK = "ok"
DISAGREEMENT = "ROUTES DISAGREE"
_COLUMNS = ("truth", "radius", "double", "status")
_EXAMPLES_KEPT = 5


class Settings(NamedTuple):
    digits: int
    doubles: bool
    verify: bool
    time_budget: float


class Answer(NamedTuple):
    truth: str = ""
    radius: str = ""
    double: str = ""
    status: str = OK
    route: str = ""
    caveat: str = ""


class Summary(NamedTuple):
    rows: int
    refused: int
    disagreements: int  # among the refused
    examples: list[tuple[int, str]]  # line and status of the first few refused rows
    caveats: dict[str, int]  # each with the first line that it applies to
    warnings: list[str]


def write_truth(
    source: str | os.PathLike[str],
    target: str | os.PathLike[str],
    settings: Settings,
    execution: Execution,
    with_provenance: bool = False,
    family: str | None = None,
    function: str | None = None,
) -> Summary:
    """Copy `source` to `target` with an `Answer` on every row. They may be the same file."""
    check_output(source, target)
    refused = disagreements = 0
    examples: list[tuple[int, str]] = []
    caveats: dict[str, int] = {}
    inputs = "rounded to doubles" if settings.doubles else "exact decimals"
    about = provenance(digits=settings.digits, inputs=inputs, verified=settings.verify)
    origin = "; ".join(f"{name} {value}" for name, value in about.items())
    added, typed = (*_COLUMNS, *["provenance"] * with_provenance), is_typed(target)
    with read_cases(source, (), family, function) as cases:
        doubles = _columns_of_numbers(cases) if typed and settings.doubles else {}
        numbers = {"double", *(cases.columns[index] for index in doubles.values())}
        with (
            results_of(_job(cases, settings), target, execution) as results,
            write_cases(target, cases.columns, added, cases.title_for(target), numbers, about) as write,
        ):
            for row, fields in results:
                answer = Answer(*fields)
                cells = _in_plain_numbers(cases, row, doubles) if typed else row.cells
                write(cells, (*answer[:4], answer.route and f"{origin}; {answer.route}")[: len(added)])
                if answer.caveat:
                    caveats.setdefault(answer.caveat, row.line)
                if answer.status != OK:
                    refused += 1
                    disagreements += answer.status.startswith(DISAGREEMENT)
                    if len(examples) < _EXAMPLES_KEPT:
                        examples.append((row.line, answer.status))
    return Summary(len(cases), refused, disagreements, examples, caveats, cases.warnings)


def _job(cases: CaseFile, settings: Settings) -> Job:
    options = {f"--{name.replace('_', '-')}": value for name, value in settings._asdict().items()}
    # The reference watches its own budget. This is for a call that is stuck inside FLINT, and it leaves
    # room for a second route and for the rounding to a double.
    timeout = 3 * settings.time_budget + 2
    return Job(
        "Proving",
        {"command": "truth", "input": cases.digest, **options},
        cases.__iter__,
        len(cases),
        partial(_answer, settings),
        lambda _, failure: Answer(status=failure.reason),
        timeout,
    )


def _answer(settings: Settings, row: Row) -> Answer:
    if row.case is None:
        return Answer(status=row.problem)
    answer = Answer()
    try:
        value = reference.evaluate(
            *(as_doubles(row.case) if settings.doubles else row.case),
            digits=settings.digits,
            verify=settings.verify,
            time_budget=settings.time_budget,
        )
        # The digits are kept even if the nearest double cannot be decided.
        route = f"{value.route} at {value.precision} bits"
        answer = Answer(str(value), value.radius_text, route=route, caveat=value.caveat or "")
        return answer._replace(double=repr(float(value)))
    except RoutesDisagree as error:
        return Answer(status=f"{DISAGREEMENT}: {error}")
    except TailproofError as error:
        return answer._replace(status=str(error))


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
