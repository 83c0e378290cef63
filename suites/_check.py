"""Judging a file of results that another program computed."""

import contextlib
import math
import os
from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from tailproof._casefile import CaseFile, Row, read_cases
from tailproof._casefile_cells import is_missing, plain
from tailproof._casefile_writer import check_output, write_cases
from tailproof._cases import Case, as_doubles
from tailproof._errors import InputError, NotCertified
from tailproof._exact import exact, to_double
from tailproof.algorithms._arithmetic import Outcome, Status
from tailproof.suites._jobs import Execution, Job, results_of
from tailproof.suites._judging import Verdict, error_of, verdict_of
from tailproof.suites._measuring import Measurement, judged
from tailproof.suites._printed import Printed, printed_form
from tailproof.suites._provenance import provenance
from tailproof.suites._sensitivity import inputs_of, movement
from tailproof.suites._tally import Worst
from tailproof.suites._trial import RESULT_COLUMNS, Result, refusal, result_of

_EXAMPLES_KEPT = 5
# How C libraries of various kinds print NaN.
_NAN_SPELLINGS = (
    "nan",
    "qnan",
    "snan",
    "nanq",
    "nan(ind)",
    "nan(snan)",
    "1.#ind",
    "1.#qnan",
    "#num!",
    "#div/0!",
)


class Checked(NamedTuple):
    printed: Printed
    verdicts: Counter[str]
    refused: list[tuple[int, str]]  # line and cause of the first few unjudged rows
    worst: list[tuple[Row, Result]]


def check_file(
    source: str | os.PathLike[str],
    target: str | os.PathLike[str],
    max_ulps: float,
    printed_digits: int | None,
    execution: Execution,
) -> Checked:
    """Copy `source` to `target` with a verdict on the column `value` of every row."""
    check_output(source, target)
    verdicts: Counter[str] = Counter()
    refused: list[tuple[int, str]] = []
    worst: Worst[tuple[Row, Result]] = Worst(_EXAMPLES_KEPT)
    with read_cases(source, ["value"]) as cases:
        texts = ((value, map(str, inputs_of(row.case).values())) for row, value in _valued(cases) if row.case)
        printed = printed_form(texts, printed_digits)
        identity = {
            "command": "check",
            "input": cases.digest,
            "--max-ulps": max_ulps,
            "printed digits": printed,
        }
        work = partial(_result, printed, max_ulps, cases.columns)
        job = Job(
            "Checking",
            identity,
            partial(_valued, cases),
            len(cases),
            work,
            lambda _, f: refusal(f.reason),
            120,
        )
        added, about = RESULT_COLUMNS[1:], provenance(judged=printed.sentence(), max_ulps=max_ulps)
        with (
            results_of(job, target, execution) as results,
            write_cases(target, cases.columns, added, cases.title_for(target), {"ulps"}, about) as write,
        ):
            for (row, _), fields in results:
                result = Result(*fields)
                write(row.cells, result.cells()[1:])
                verdicts[result.verdict] += 1
                if result.verdict != Verdict.UNJUDGED:
                    worst.offer(result, (row, result))
                elif len(refused) < _EXAMPLES_KEPT:
                    refused.append((row.line, result.remark))
    return Checked(printed, verdicts, refused, worst.items())


def _valued(cases: CaseFile) -> Iterator[tuple[Row, str]]:
    for row in cases:
        try:
            yield row, cases.number(row.cells, "value")
        except InputError as error:
            yield row._replace(case=None, problem=row.problem or str(error)), ""


def _result(printed: Printed, max_ulps: float, columns: Sequence[str], item: tuple[Row, str]) -> Result:
    row, text = item
    if row.case is None:
        return refusal(row.problem)
    earlier = {} if text else dict(zip(columns, row.cells, strict=True))
    if earlier.get("verdict") in (Verdict.ERROR, Verdict.TIMEOUT, Verdict.UNSUPPORTED):  # from an audit
        return Result(None, earlier.get("truth", ""), None, earlier["verdict"], earlier.get("remark", ""))
    # R's write.csv has NA for NaN, and pandas has an empty cell.
    is_nan = is_missing(text) or plain(text).lstrip("+-") in _NAN_SPELLINGS
    try:
        value = math.nan if is_nan else exact(text, "value")
        case = as_doubles(row.case)
    except InputError as error:
        return refusal(str(error))
    measurement = judged(case, Outcome(to_double(value), 0, Status.OK), max_ulps)
    if is_nan and measurement.truth is not None:
        measurement = measurement._replace(reason=f"the value is {text or 'empty'}")
    elif isinstance(value, Fraction) and printed.form:
        measurement = _to_printed_digits(measurement, row.case, value, text, printed, max_ulps)
    return result_of(measurement)


def _to_printed_digits(
    measurement: Measurement, written: Case, value: Fraction, text: str, printed: Printed, max_ulps: float
) -> Measurement:
    """The least error that is consistent with the print."""
    case, truth = measurement.case, measurement.truth
    if truth is None:
        return measurement
    remark = f"judged to {printed.form}"
    allowance = printed.half_unit(text, smaller=abs(float(truth.ball.mid())) < abs(value))
    error = error_of(value, truth, [allowance])
    cut = {name: str(cell) for name, cell in inputs_of(written).items() if printed.was_cut(str(cell))}
    if cut and error.ulps > max_ulps:
        with contextlib.suppress(NotCertified):
            moved = movement(case, truth, {name: printed.half_unit(cell) for name, cell in cut.items()})
            error = error_of(value, truth, [allowance, moved])
            remark += f", allowing for the rounding of {' and '.join(cut)}"
            # An allowance this large could hide a wrong value.
            if error.ulps <= max_ulps and float(moved) > max(1000 * allowance, abs(value) / 10**6):
                reason = f"{' or '.join(cut)} has too few digits to fix the true value"
                return measurement._replace(verdict=Verdict.UNJUDGED, error=None, reason=reason)
    verdict = verdict_of(case, to_double(value), error, max_ulps)
    return measurement._replace(verdict=verdict, error=error, reason=remark)
