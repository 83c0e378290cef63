"""Adding proven values to a case file."""

import contextlib
import os
from functools import partial
from typing import NamedTuple

from tailproof import reference
from tailproof._casefile import Row, read_cases
from tailproof._casefile_writer import write_cases
from tailproof._cases import as_doubles
from tailproof._errors import RoutesDisagree, TailproofError
from tailproof._progress import progress_bar
from tailproof.suites._pool import Failure, ordered_map, usable_cores

OK = "ok"
DISAGREEMENT = "ROUTES DISAGREE"
_EXAMPLES_KEPT = 5


class Settings(NamedTuple):
    digits: int
    doubles: bool
    verify: bool
    time_budget: float


class Answer(NamedTuple):
    """The fields are the columns that are added."""

    truth: str = ""
    radius: str = ""
    double: str = ""
    status: str = OK


class Summary(NamedTuple):
    rows: int
    refused: int
    disagreements: int  # among the refused
    examples: list[tuple[int, str]]  # line and status of the first few refused rows


def write_truth(
    source: str | os.PathLike[str],
    target: str | os.PathLike[str],
    settings: Settings,
    progress: bool = False,
) -> Summary:
    """Copy `source` to `target` with an `Answer` on every row. They may be the same file."""
    refused = disagreements = 0
    examples: list[tuple[int, str]] = []
    # The reference watches its own budget. This is for a call that is stuck inside FLINT, and it leaves
    # room for a second route and for the rounding to a double.
    timeout = 3 * settings.time_budget + 2
    with contextlib.ExitStack() as stack:
        reading = stack.enter_context(contextlib.ExitStack())
        cases = reading.enter_context(read_cases(source))
        # Lines above the header would trip up other programs, so they stay only where they would be lost.
        title = cases.title if _same_file(source, target) else []
        write = stack.enter_context(write_cases(target, cases.columns, Answer._fields, title))
        workers = min(usable_cores(), len(cases))
        answers = ordered_map(partial(_answer, settings), cases, timeout=timeout, workers=workers)
        stack.enter_context(contextlib.closing(answers))
        advance = stack.enter_context(progress_bar("Proving", len(cases), progress))
        for row, outcome in answers:
            answer = Answer(status=outcome.reason) if isinstance(outcome, Failure) else outcome
            write(row.cells, answer)
            if answer.status != OK:
                refused += 1
                disagreements += answer.status.startswith(DISAGREEMENT)
                if len(examples) < _EXAMPLES_KEPT:
                    examples.append((row.line, answer.status))
            advance()
        reading.close()  # Windows cannot replace a file that is open
    return Summary(len(cases), refused, disagreements, examples)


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
        answer = Answer(str(value), value.radius_text)
        return answer._replace(double=repr(float(value)))
    except RoutesDisagree as error:
        return Answer(status=f"{DISAGREEMENT}: {error}")
    except TailproofError as error:
        return answer._replace(status=str(error))


def _same_file(source: str | os.PathLike[str], target: str | os.PathLike[str]) -> bool:
    return os.path.exists(source) and os.path.exists(target) and os.path.samefile(source, target)
