"""Judging a file of results that another program computed."""

import math
import os
from collections import Counter
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from tailproof._casefile.cells import is_missing, plain
from tailproof._casefile.reader import CaseFile, Row, read_cases
from tailproof._casefile.writer import check_output, write_cases
from tailproof._cases import as_doubles, inputs_of
from tailproof._errors import InputError
from tailproof.algorithms import Outcome, Status
from tailproof.suites._execution.jobs import Execution, Job, results_of
from tailproof.suites._judging.measuring import judged
from tailproof.suites._judging.print_judging import Doubt, judge_printed
from tailproof.suites._judging.printed import Printed, infer_print
from tailproof.suites._judging.tally import Worst
from tailproof.suites._judging.verdicts import Verdict
from tailproof.suites._provenance import provenance
from tailproof.suites._trial import RESULT_COLUMNS, Result, refusal, result_of

_EXAMPLES_KEPT = 5
# How C libraries of various kinds print NaN, and what Excel's functions give in its place.
_NAN_SPELLINGS = ("nan", "qnan", "snan", "nanq", "nan(ind)", "nan(snan)", "1.#ind", "1.#qnan", "#num!")
# An audit's results can be checked again. These verdicts of its own cannot be seen from the value.
_KEPT_VERDICTS = (Verdict.ERROR, Verdict.TIMEOUT, Verdict.UNSUPPORTED, Verdict.DECLINED)


class Reading(NamedTuple):
    """What the user has said about the file."""

    family: str | None = None
    function: str | None = None
    printed_digits: int | None = None
    printed_decimals: int | None = None
    input_digits: int | None = None


class Checked(NamedTuple):
    printed: Printed
    verdicts: Counter[str]
    doubts: Counter[str]
    unjudged: list[tuple[int, str]]  # line and cause of the first few such rows
    worst: list[tuple[Row, Result]]
    warnings: list[str]

    @property
    def refused(self) -> int:
        """The rows that could not be read or proven, as against those that the print leaves open."""
        return self.verdicts[Verdict.UNJUDGED] - self.doubts[Doubt.NO_DIGIT] - self.doubts[Doubt.UNDECIDED]

    def unshown(self) -> str:
        """Why a gate cannot pass this file although no value in it is at fault. Empty if it can."""
        if count := self.doubts[Doubt.UNDECIDED]:
            return f"{count:,} of the values could not be judged"
        if not self.verdicts[Verdict.OK] and self.doubts[Doubt.NO_DIGIT]:
            return "no value shows a significant digit"
        if not self.printed.stated and (count := self.doubts[Doubt.FEW_DIGITS] + self.doubts[Doubt.NO_DIGIT]):
            return (
                f"{count:,} of the values have too few digits to show that they are within the limit. "
                "Print 17 digits, or accept the print with --printed-digits or --printed-decimals"
            )
        return ""


class _Entry(NamedTuple):
    """A row with all that a worker needs from the file to judge it."""

    row: Row
    value: str
    modifiers: list[str]
    earlier: Result | None


def check_file(
    source: str | os.PathLike[str],
    target: str | os.PathLike[str],
    max_ulps: float,
    reading: Reading,
    execution: Execution,
) -> Checked:
    """Copy `source` to `target` with a verdict on the column `value` of every row."""
    check_output(source, target)
    verdicts: Counter[str] = Counter()
    doubts: Counter[str] = Counter()
    unjudged: list[tuple[int, str]] = []
    worst: Worst[tuple[Row, Result]] = Worst(_EXAMPLES_KEPT)
    with read_cases(source, ["value"], reading.family, reading.function) as cases:
        texts = ((e.value, map(str, inputs_of(e.row.case).values())) for e in _entries(cases) if e.row.case)
        printed = infer_print(texts, reading.printed_digits, reading.printed_decimals, reading.input_digits)
        job = Job(
            "Checking",
            {"command": "check", "input": cases.digest, "--max-ulps": max_ulps, "printed digits": printed},
            partial(_entries, cases),
            len(cases),
            partial(_judge_entry, printed, max_ulps),
            lambda _, failure: (refusal(failure.reason), Doubt.NONE),
            120,
        )
        added, about = RESULT_COLUMNS[1:], provenance(judged=printed.sentence(), max_ulps=max_ulps)
        with (
            results_of(job, target, execution) as results,
            write_cases(target, cases.columns, added, cases.title_for(target), {"ulps"}, about) as write,
        ):
            for (row, *_), (fields, doubt) in results:
                result = Result(*fields)
                write(row.cells, result.cells()[1:])
                verdicts[result.verdict] += 1
                doubts[doubt] += 1
                if result.verdict != Verdict.UNJUDGED:
                    worst.offer(result, (row, result))
                elif len(unjudged) < _EXAMPLES_KEPT:
                    unjudged.append((row.line, result.remark))
    return Checked(printed, verdicts, doubts, unjudged, worst.items(), cases.warnings)


def _entries(cases: CaseFile) -> Iterator[_Entry]:
    for row in cases:
        text = cases.cell(row.cells, "value").strip()
        try:
            text = text if plain(text) in _NAN_SPELLINGS else cases.number(row.cells, "value")
        except InputError as error:
            row = row._replace(case=None, problem=row.problem or str(error))
        cells = dict(zip(cases.columns, row.cells, strict=True)) if text in ("", "nan") else {}
        earlier = None
        if cells.get("verdict") in _KEPT_VERDICTS:
            earlier = Result(None, cells.get("truth", ""), None, cells["verdict"], cells.get("remark", ""))
        yield _Entry(row, text, cases.unread_modifiers(row.cells), earlier)


def _judge_entry(printed: Printed, max_ulps: float, entry: _Entry) -> tuple[Result, Doubt]:
    row, text, modifiers, earlier = entry
    if row.case is None or earlier:
        return earlier or refusal(row.problem), Doubt.NONE
    try:
        # R's write.csv has NA for NaN, and pandas has an empty cell.
        if is_missing(text) or plain(text).lstrip("+-") in _NAN_SPELLINGS:
            measurement, doubt = (
                judged(as_doubles(row.case), Outcome(math.nan, 0, Status.OK), max_ulps),
                Doubt.NONE,
            )
            if measurement.truth is not None:
                measurement = measurement._replace(reason=f"the value is {text or 'empty'}")
        else:
            measurement, doubt = judge_printed(row.case, text, printed, max_ulps)
    except InputError as error:
        return refusal(str(error)), Doubt.NONE
    if modifiers and measurement.verdict in (Verdict.INACCURATE, Verdict.WRONG):
        reason = (
            f"the value differs, but may answer another question: {' and '.join(modifiers)} is not used; "
            "if that column means nothing here, rename it"
        )
        return result_of(
            measurement._replace(verdict=Verdict.UNJUDGED, error=None, reason=reason)
        ), Doubt.NONE
    return result_of(measurement), doubt
