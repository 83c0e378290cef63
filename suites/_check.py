"""Judging a table of results that another program computed."""

from __future__ import annotations

import math
import os
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from tailproof._casefile.cells import is_missing, plain
from tailproof._casefile.reader import CaseFile, Row, read_cases
from tailproof._casefile.writer import check_output, write_cases
from tailproof._cases import as_doubles, inputs_of
from tailproof._checks import whole_number
from tailproof._errors import InputError
from tailproof.suites._cases.frames import Table, columns_of, extend_frame, is_frame, open_table
from tailproof.suites._execution.jobs import Execution, Job, results_of
from tailproof.suites._judging.measurement import RESULT_COLUMNS, Measurement, restore, result_cells, unjudged
from tailproof.suites._judging.measuring import judge_value
from tailproof.suites._judging.print_judging import Doubt, judge_printed, withhold_verdict
from tailproof.suites._judging.printed import Printed, infer_print
from tailproof.suites._judging.tally import Worst
from tailproof.suites._judging.verdicts import DEFAULT_MAX_ULPS, Standard, Verdict, gate_failure, standard_of
from tailproof.suites._provenance import provenance

if TYPE_CHECKING:
    import pandas as pd

_COLUMNS = RESULT_COLUMNS[1:]
_EXAMPLES_KEPT = 5
# How C libraries of various kinds print NaN, and what Excel's functions give in its place.
_NAN_SPELLINGS = ("nan", "qnan", "snan", "nanq", "nan(ind)", "nan(snan)", "1.#ind", "1.#qnan", "#num!")
# An audit's results can be checked again. These verdicts of its own cannot be seen from the value.
_KEPT_VERDICTS = (Verdict.ERROR, Verdict.TIMEOUT, Verdict.UNSUPPORTED, Verdict.DECLINED)


class CheckSummary(NamedTuple):
    """What `check_file` found."""

    verdicts: Counter[Verdict]
    reading: str
    """A sentence that says how the values were taken to be printed."""
    worst: list[tuple[int, Measurement]]
    """The worst few faults, each with its line."""
    unjudged: list[tuple[int, str]]
    """The line and the cause of the first few rows that were not judged."""
    refused: int
    """How many rows could not be read or proven, as against those that the print leaves open."""
    unresolved: int
    """How many values have too few digits to show whether they are within the limit."""
    gate_failure: str
    """Why the file is not shown to be within the limit. It is empty if the file is."""
    warnings: list[str]


class _ResultRow(NamedTuple):
    """A row with all that a worker needs from the table to judge it."""

    row: Row
    value: str
    modifiers: list[str]
    earlier: Measurement | None


def check(
    table: Table,
    max_ulps: float = DEFAULT_MAX_ULPS,
    *,
    family: str | None = None,
    function: str | None = None,
    printed_digits: int | None = None,
    printed_decimals: int | None = None,
    input_digits: int | None = None,
    workers: int | None = None,
    progress: bool = True,
) -> pd.DataFrame:
    """Judge the column `value`, and return the table with `truth`, `ulps`, `verdict` and `remark` added.

    `table` is a frame, whose index is kept, or the path of a case file, whose cells are kept as text. Inputs
    are rounded to doubles. A column of floats is judged as exact doubles, and text to the digits that it was
    printed to. `printed_digits` or `printed_decimals` state the print of the values, and `input_digits` that
    of the inputs. `family` and `function` stand in for those columns.

    `workers` is the number of processes: by default one a core, and with 0 only this one.
    """
    with open_table(table, ["value"], family, function) as cases:
        cases.warnings += cases.overruled_defaults()
        printed = _read_print(cases, printed_digits, printed_decimals, input_digits)
        if is_frame(table) and not printed.stated and _holds_floats(table, cases):
            printed = Printed(input_digits=input_digits, longest_input=printed.longest_input)
        with results_of(
            _job(cases, printed, max_ulps), None, Execution(workers, progress=progress)
        ) as results:
            rows = [result_cells(measurement)[1:] for _, (measurement, _) in results]
        return extend_frame(table, cases, _COLUMNS, rows, {"ulps"})


def check_file(
    source: str | os.PathLike[str],
    output: str | os.PathLike[str] = os.devnull,
    max_ulps: float = DEFAULT_MAX_ULPS,
    *,
    family: str | None = None,
    function: str | None = None,
    printed_digits: int | None = None,
    printed_decimals: int | None = None,
    input_digits: int | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    resume: bool = False,
    progress: bool = True,
) -> CheckSummary:
    """Do as `check` does, from one file to another and in flat memory. This is `tailproof check`.

    `scheduler` is the address of a dask.distributed cluster, and `resume` goes on with an unfinished run.
    """
    check_output(source, output)
    verdicts: Counter[Verdict] = Counter()
    doubts: Counter[Doubt] = Counter()
    examples: list[tuple[int, str]] = []
    worst: Worst[tuple[int, Measurement]] = Worst(_EXAMPLES_KEPT)
    with read_cases(source, ["value"], family, function) as cases:
        cases.warnings += cases.overruled_defaults()
        printed = _read_print(cases, printed_digits, printed_decimals, input_digits)
        job, about = _job(cases, printed, max_ulps), provenance(judged=printed.sentence(), max_ulps=max_ulps)
        with (
            results_of(job, output, Execution(workers, scheduler, resume, progress)) as results,
            write_cases(output, cases.columns, _COLUMNS, cases.title_for(output), {"ulps"}, about) as write,
        ):
            for (row, *_), (found, doubt) in results:
                write(row.cells, result_cells(found)[1:])
                verdicts[found.verdict] += 1
                doubts[doubt] += 1
                if found.verdict.is_fault:
                    worst.offer(found, (row.line, found._replace(case=row.case)))
                elif found.verdict == Verdict.UNJUDGED and len(examples) < _EXAMPLES_KEPT:
                    examples.append((row.line, found.remark))
    return CheckSummary(
        verdicts,
        printed.sentence(),
        worst.items(),
        examples,
        refused=verdicts[Verdict.UNJUDGED] - doubts[Doubt.NO_DIGIT] - doubts[Doubt.UNDECIDED],
        unresolved=doubts.total() - doubts[Doubt.NONE],
        gate_failure=_gate_failure(verdicts, doubts, printed),
        warnings=cases.warnings,
    )


def _gate_failure(verdicts: Counter[Verdict], doubts: Counter[Doubt], printed: Printed) -> str:
    if doubts[Doubt.NO_DIGIT] == verdicts.total() > 0:
        return "no value shows a significant digit"
    # A value that was rounded to 0 is only the extreme case of one with too few digits.
    if failure := gate_failure(verdicts - Counter({Verdict.UNJUDGED: doubts[Doubt.NO_DIGIT]})):
        return failure
    if not printed.stated and (count := doubts[Doubt.FEW_DIGITS] + doubts[Doubt.NO_DIGIT]):
        return (
            f"{count:,} of the values have too few digits to show that they are within the limit. "
            "Print 17 digits, or accept the print with --printed-digits or --printed-decimals"
        )
    return ""


def _holds_floats(frame: Any, cases: CaseFile) -> bool:
    """Tell whether the values are exact and not printed. A word such as NA among them counts for neither."""
    _, cells = columns_of(frame)[cases.numeric["value"]]
    has_print = any(isinstance(cell, str) and re.match(r"\s*[-+−]?[.,]?\d", cell) for cell in cells)
    if has_print and any(isinstance(cell, float) and math.isfinite(cell) for cell in cells):
        raise InputError(
            "the column value mixes floats, which are exact, with text, which is rounded; "
            "make it one or the other, or state the print"
        )
    return not has_print


def _read_print(cases: CaseFile, digits: int | None, places: int | None, input_digits: int | None) -> Printed:
    stated = {"printed_digits": digits, "printed_decimals": places, "input_digits": input_digits}
    for name, value in stated.items():
        if value is not None:
            whole_number(value, name, 0 if name == "printed_decimals" else 1, 400)
    texts = ((r.value, map(str, inputs_of(r.row.case).values())) for r in _result_rows(cases) if r.row.case)
    return infer_print(texts, digits, places, input_digits)


def _job(cases: CaseFile, printed: Printed, max_ulps: float) -> Job:
    standard = standard_of(max_ulps)
    return Job(
        label="Checking",
        identity={
            "command": "check",
            "input": cases.digest,
            "--max-ulps": standard.max_ulps,
            "printed digits": printed,
        },
        items=partial(_result_rows, cases),
        rows=len(cases),
        work=partial(_judge_row, printed, standard),
        failed=lambda item, failure: (unjudged(item.row.case, failure.reason), Doubt.NONE),
        restore=_restore,
        timeout=120,
    )


def _restore(fields: Sequence[Any]) -> tuple[Measurement, Doubt]:
    return restore(fields[0]), Doubt(fields[1])


def _result_rows(cases: CaseFile) -> Iterator[_ResultRow]:
    for row in cases:
        text = cases.cell(row.cells, "value").strip()
        try:
            text = text if plain(text) in _NAN_SPELLINGS else cases.number(row.cells, "value")
        except InputError as error:
            row = row._replace(case=None, problem=row.problem or str(error))
        cells, earlier = dict(zip(cases.columns, row.cells, strict=True)) if text in ("", "nan") else {}, None
        if row.case and cells.get("verdict") in _KEPT_VERDICTS:
            truth, remark = cells.get("truth", ""), cells.get("remark", "")
            earlier = Measurement(row.case, Verdict(cells["verdict"]), None, truth, remark)
        yield _ResultRow(row, text, cases.unread_modifiers(row.cells), earlier)


def _judge_row(printed: Printed, standard: Standard, item: _ResultRow) -> tuple[Measurement, Doubt]:
    row, text, modifiers, earlier = item
    if row.case is None or earlier:
        return earlier or unjudged(None, row.problem), Doubt.NONE
    try:
        # R's write.csv has NA for NaN, and pandas has an empty cell.
        if is_missing(text) or plain(text).lstrip("+-") in _NAN_SPELLINGS:
            found, doubt = judge_value(as_doubles(row.case), math.nan, standard), Doubt.NONE
            found = found._replace(remark=found.remark or f"the value is {text or 'empty'}")
        else:
            found, doubt = judge_printed(row.case, text, printed, standard)
    except InputError as error:
        return unjudged(row.case, str(error)), Doubt.NONE
    if not modifiers:
        return found, doubt
    unused = f"{' and '.join(modifiers)} is not used"
    if found.verdict.is_fault:
        advice = "if that column means nothing here, rename it"
        reason = f"the value differs, but may answer another question: {unused}; {advice}"
        return withhold_verdict(found, reason), Doubt.NONE
    return found._replace(remark="; ".join(filter(None, (found.remark, unused)))), doubt
