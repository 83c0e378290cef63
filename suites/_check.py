"""Judging a table of results that another program computed."""

from __future__ import annotations

import contextlib
import math
import os
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from tailproof._casefile.cells import BLANK_OR_PLAIN, is_missing, plain
from tailproof._casefile.header import REQUIRED, RESERVED
from tailproof._casefile.reader import CaseFile, Row, read_cases
from tailproof._casefile.writer import check_output, format_warnings, write_cases
from tailproof._cases import inputs_of
from tailproof._checks import whole_number
from tailproof._errors import InputError
from tailproof._output import is_same_file
from tailproof.suites._audit_tables import Audit, check_folder
from tailproof.suites._cases.frames import Table, columns_of, extend_frame, is_frame, open_table
from tailproof.suites._check_audit import FileAudit
from tailproof.suites._execution.jobs import Execution, Job, results_of
from tailproof.suites._execution.stages import Stages
from tailproof.suites._judging.measurement import (
    RESULT_COLUMNS,
    Measurement,
    restore,
    result_cells,
    standard_column,
    unjudged,
)
from tailproof.suites._judging.measuring import Truth, judge_rounded, truth_or_refusal
from tailproof.suites._judging.print_judging import Doubt, judge_printed, withhold_verdict
from tailproof.suites._judging.printed import Printed, infer_print
from tailproof.suites._judging.rounding import round_inputs
from tailproof.suites._judging.tally import Worst
from tailproof.suites._judging.verdicts import (
    DEFAULT_MAX_ULPS,
    Standard,
    Verdict,
    gate_failure,
    journal_identity,
    standard_of,
)
from tailproof.suites._keywords import keywords_in_errors
from tailproof.suites._provenance import provenance

if TYPE_CHECKING:
    import pandas as pd

_COLUMNS = RESULT_COLUMNS[1:]
_EXAMPLES_KEPT = 5
# How C libraries of various kinds print NaN, and what Excel's functions give in its place.
_NAN_SPELLINGS = ("nan", "qnan", "snan", "nanq", "nan(ind)", "nan(snan)", "1.#ind", "1.#qnan", "#num!")
# An audit's results can be checked again. These verdicts of its own cannot be seen from the value.
_KEPT_VERDICTS = (Verdict.ERROR, Verdict.TIMEOUT, Verdict.UNSUPPORTED, Verdict.DECLINED)


class _CheckFields(NamedTuple):
    """Programs unpack these, so they stay as they are."""

    verdicts: Counter[Verdict]
    reading: str
    worst: list[tuple[int, Measurement]]
    unjudged: list[tuple[int, str]]
    refused: int
    unresolved: int
    gate_failure: str
    warnings: list[str]


class CheckSummary(_CheckFields):
    """What `check_file` found.

    Attributes:
        verdicts: The count of each verdict.
        reading: A sentence that says how the values were taken to be printed.
        worst: The worst few faults, each with its line.
        unjudged: The line and the cause of the first few rows that were not judged.
        refused: How many rows could not be read or proven, as against those that the print leaves open.
        unresolved: How many values have too few digits to show whether they are within the limit.
        gate_failure: Why the file is not shown to be within the limit. It is empty if the file is.
        warnings: What the user should know about the file as a whole.
        audit: The same verdicts as an `Audit`, if `audit_folder` was given.
    """

    audit: Audit | None = None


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
    value_column: str = "value",
    wide: str | None = None,
    float32: bool = False,
    max_relative: float | None = None,
    max_absolute: float | None = None,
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
    of the inputs. `family` and `function` stand in for those columns, and `value_column` names another column
    of results.

    `wide` reads a table as books print it, and returns a row for each cell. It says what the headings that
    are numbers mean: a probability, as `"cdf"`, `"upper"`, `"two-sided"` or `"confidence"`, or else the name
    of an input, such as `"dfn"`.

    `float32`, `max_relative` and `max_absolute` are as for `audit`, and add the column `standard`.
    `workers` is the number of processes: by default one a core, and with 0 only this one.
    """
    column = _result_column(value_column, wide)
    standard = standard_of(max_ulps, float32, max_relative, max_absolute)
    with keywords_in_errors(), open_table(table, [column], family, function, wide=wide) as cases:
        cases.warnings += cases.overruled_defaults()
        printed = _read_print(cases, column, printed_digits, printed_decimals, input_digits)
        if is_frame(table) and not printed.stated and _holds_floats(table, cases, column):
            printed = Printed(input_digits=input_digits, longest_input=printed.longest_input)
        recorded = standard_column(standard, cases.columns)
        with results_of(
            _job(cases, column, printed, standard), None, Execution(workers, progress=progress)
        ) as results:
            rows = [(*result_cells(found)[1:], *recorded.values()) for _, (found, _) in results]
        return extend_frame(table, cases, (*_COLUMNS, *recorded), rows, {"ulps"})


@keywords_in_errors()
def check_file(
    source: str | os.PathLike[str],
    output: str | os.PathLike[str] = os.devnull,
    max_ulps: float = DEFAULT_MAX_ULPS,
    *,
    family: str | None = None,
    function: str | None = None,
    value_column: str = "value",
    wide: str | None = None,
    float32: bool = False,
    max_relative: float | None = None,
    max_absolute: float | None = None,
    printed_digits: int | None = None,
    printed_decimals: int | None = None,
    input_digits: int | None = None,
    audit_folder: str | os.PathLike[str] | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    resume: bool = False,
    progress: bool = True,
) -> CheckSummary:
    """Do as `check` does, from one file to another and in flat memory. This is `tailproof check`.

    `scheduler` is the address of a dask.distributed cluster, and `resume` goes on with an unfinished run.
    `audit_folder` gets the CSV files of an audit, and `reports.write_audit` can then add its page.
    """
    check_output(source, output)
    column = _result_column(value_column, wide)
    standard = standard_of(max_ulps, float32, max_relative, max_absolute)
    if wide and is_same_file(source, output):
        raise InputError(f"cannot write {output}: a row for each cell would replace the wide table")
    if audit_folder is not None:
        _check_audit_folder(audit_folder, source, output)
    verdicts: Counter[Verdict] = Counter()
    doubts: Counter[Doubt] = Counter()
    examples: list[tuple[int, str]] = []
    worst: Worst[tuple[int, Measurement]] = Worst(_EXAMPLES_KEPT)
    with read_cases(source, [column], family, function, wide) as cases:
        cases.warnings += cases.overruled_defaults() + format_warnings(output)
        printed = _read_print(cases, column, printed_digits, printed_decimals, input_digits)
        job = _job(cases, column, printed, standard)
        recorded = standard_column(standard, cases.columns)
        about = provenance(judged=printed.sentence(), max_ulps=standard.max_ulps, **recorded)
        added = (*_COLUMNS, *recorded)
        audit = None if audit_folder is None else FileAudit(cases, source, audit_folder, standard)
        with (
            results_of(job, output, Execution(workers, scheduler, resume, progress)) as results,
            write_cases(output, cases.columns, added, cases.title_for(output), {"ulps"}, about) as write,
            audit.gathering() if audit else contextlib.nullcontext(),
        ):
            for (row, *_, earlier), (found, doubt) in results:
                # A verdict that was kept comes with a truth from the file, which was not proven here.
                write(
                    row.cells, (*result_cells(found)[1:], *recorded.values()), None if earlier else found.case
                )
                if audit:
                    audit.add(row, found._replace(truth="") if earlier else found)
                verdicts[found.verdict] += 1
                doubts[doubt] += 1
                if found.verdict.is_fault:
                    worst.offer(found, (row.line, found._replace(case=row.case)))
                elif found.verdict == Verdict.UNJUDGED and len(examples) < _EXAMPLES_KEPT:
                    examples.append((row.line, found.remark))
    summary = CheckSummary(
        verdicts,
        printed.sentence() + f" Here ok means within {standard}." * bool(standard.label),
        worst.items(),
        examples,
        refused=verdicts[Verdict.UNJUDGED] - doubts[Doubt.NO_DIGIT] - doubts[Doubt.UNDECIDED],
        unresolved=doubts.total() - doubts[Doubt.NONE],
        gate_failure=_gate_failure(verdicts, doubts, printed),
        warnings=cases.warnings,
    )
    summary.audit = audit.conclude(printed.sentence(), examples) if audit else None
    return summary


def _result_column(name: str, wide: str | None) -> str:
    column = plain(str(name))
    if not column or column in (*REQUIRED, *RESERVED):
        raise InputError(
            f"the column of results cannot be {name!r}" + ", which names an input" * bool(column)
        )
    if wide and column != "value":
        raise InputError("a wide table has its results in all its cells, so it takes no --value-column")
    return column


def _check_audit_folder(
    folder: str | os.PathLike[str], source: str | os.PathLike[str], output: str | os.PathLike[str]
) -> None:
    check_folder(folder, source)
    taken = (
        os.path.realpath(os.path.join(folder, f"{name}.csv")) for name in ("results", "summary", "worst")
    )
    if os.path.realpath(output) in taken:
        raise InputError(f"cannot write {output}: the audit's page needs that name for a table of its own")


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


def _holds_floats(frame: Any, cases: CaseFile, column: str) -> bool:
    """Tell whether the values are exact and not printed. A word such as NA among them counts for neither."""
    columns, positions = columns_of(frame), cases.wide.positions if cases.wide else [cases.numeric[column]]
    cells = [cell for at in positions for cell in columns[at][1]]
    has_print = any(isinstance(cell, str) and re.match(r"\s*[-+−]?[.,]?\d", cell) for cell in cells)
    if has_print and any(isinstance(cell, float) and math.isfinite(cell) for cell in cells):
        raise InputError(
            f"the column {column} mixes floats, which are exact, with text, which is rounded; "
            "make it one or the other, or state the print"
        )
    return not has_print


def _read_print(
    cases: CaseFile, column: str, digits: int | None, places: int | None, input_digits: int | None
) -> Printed:
    stated = {"printed_digits": digits, "printed_decimals": places, "input_digits": input_digits}
    for name, value in stated.items():
        if value is not None:
            whole_number(value, name, 0 if name == "printed_decimals" else 1, 400)
    rows = _result_rows(cases, column)
    texts = ((r.value, map(str, inputs_of(r.row.case).values())) for r in rows if r.row.case)
    return infer_print(texts, digits, places, input_digits)


def _job(cases: CaseFile, column: str, printed: Printed, standard: Standard) -> Job:
    return Job(
        label="Checking",
        identity={
            "command": "check",
            "input": cases.digest,
            "--value-column": None if column == "value" else column,
            **journal_identity(standard),
            "printed digits": printed,
        },
        items=partial(_result_rows, cases, column),
        rows=len(cases),
        work=Stages(partial(_prove_row, standard), partial(_judge_row, printed, standard)),
        failed=lambda item, failure: (unjudged(item.row.case, failure.reason), Doubt.NONE),
        restore=_restore,
        timeout=120,
    )


def _restore(fields: Sequence[Any]) -> tuple[Measurement, Doubt]:
    return restore(fields[0]), Doubt(fields[1])


def _result_rows(cases: CaseFile, column: str) -> Iterator[_ResultRow]:
    same_column = {name for name, at in cases.numeric.items() if at == cases.numeric[column]}
    for row in cases:
        if row.case and not same_column.isdisjoint(row.case.parameters):
            raise InputError(f"the column {column} is an input of {row.case.family}, and not its result")
        text = cases.cell(row.cells, column).strip()
        if text and BLANK_OR_PLAIN.fullmatch(text):
            yield _ResultRow(row, text, cases.unread_modifiers(row.cells), None)
            continue
        try:
            if cases.wide and is_missing(text.strip("-–—")):  # as books leave it, so it is nobody's fault
                raise InputError("the cell has no value")
            text = text if plain(text) in _NAN_SPELLINGS else cases.number(row.cells, column)
        except InputError as error:
            row = row._replace(case=None, problem=row.problem or str(error))
        cells, earlier = dict(zip(cases.columns, row.cells, strict=True)) if text in ("", "nan") else {}, None
        if row.case and column == "value" and cells.get("verdict") in _KEPT_VERDICTS:
            truth, remark = cells.get("truth", ""), cells.get("remark", "")
            earlier = Measurement(row.case, Verdict(cells["verdict"]), None, truth, remark)
        yield _ResultRow(row, text, cases.unread_modifiers(row.cells), earlier)


def _prove_row(standard: Standard, item: _ResultRow) -> Truth | None:
    """Return None for a row that needs no truth, or whose inputs `_judge_row` will refuse."""
    try:
        case = None if item.earlier else item.row.case
        return case and truth_or_refusal(round_inputs(case, standard.format))
    except InputError:
        return None


def _judge_row(
    printed: Printed, standard: Standard, item: _ResultRow, truth: Truth | None
) -> tuple[Measurement, Doubt]:
    row, text, modifiers, earlier = item
    if row.case is None or earlier:
        return earlier or unjudged(None, row.problem), Doubt.NONE
    try:
        # R's write.csv has NA for NaN, and pandas has an empty cell.
        if is_missing(text) or plain(text).lstrip("+-") in _NAN_SPELLINGS:
            found, doubt = judge_rounded(row.case, math.nan, standard, truth), Doubt.NONE
            found = found._replace(remark=found.remark or f"the value is {text or 'empty'}")
        else:
            found, doubt = judge_printed(row.case, text, printed, standard, truth)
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
