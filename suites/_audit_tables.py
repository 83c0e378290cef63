"""What an audit found, as pandas frames and as CSV files."""

from __future__ import annotations

import csv
import html
import os
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from tailproof._casefile.writer import check_output, extend_header, extend_row, write_cases
from tailproof._errors import InputError
from tailproof._formatting import call_text, counts_text, size_text
from tailproof._output import PAGE_MARK, atomic_write, check_replaceable, is_same_file, make_folder
from tailproof.suites._cases.frames import frame_of
from tailproof.suites._cases.sources import Source, case_cells, parameter_columns
from tailproof.suites._judging.measurement import (
    RESULT_COLUMNS,
    Measurement,
    condition_cell,
    result_cells,
    standard_column,
)
from tailproof.suites._judging.tally import LABELS, Tally
from tailproof.suites._judging.verdicts import Standard, Verdict, gate_failure
from tailproof.suites._provenance import provenance

if TYPE_CHECKING:
    import pandas as pd

AUDIT_COLUMNS = ("target", *RESULT_COLUMNS)
# The files of an audit, each with the pattern of the start that marks it as ours.
_MARKS = {
    "results.csv": rb"(?i)" + b"".join(rb"(?=[^\n]*\b%b\b)" % name.encode() for name in AUDIT_COLUMNS),
    "summary.csv": rb"target,family,function,regime,median_ulps,p99_ulps,",
    "worst.csv": rb"target,family,function,x,[^\n]*,condition,diagnosis",
    "index.html": PAGE_MARK,
}
_ERRORS = {"median_ulps": 0.5, "p99_ulps": 0.99, "worst_ulps": 1}
# `declined` stands last, so that the other columns of summary.csv keep their places.
_COUNTED = [verdict for verdict in Verdict if verdict != Verdict.DECLINED]

_Rows = list[tuple[Sequence[str], Sequence[str]]]  # the cells of each case, and those that the audit adds


class TargetFindings(NamedTuple):
    version: str
    tally: Tally
    worst: Sequence[Measurement]
    unanswered: Sequence[str] = ()  # families and functions that were asked for, and have no judged result
    rungs: Mapping[tuple[str, str, int], Measurement] = {}  # the worst, by family, function and depth
    left_out: int = 0  # cases for which there was no time


def audit_columns(source: Source, standard: Standard) -> tuple[str, ...]:
    return *AUDIT_COLUMNS, *standard_column(standard, source.columns)


class Audit:
    """What `audit` returns. `results`, `summary` and `worst` have the columns of the command's CSV files.

    Attributes:
        cases: A description of the cases.
        size: Their number.
        max_ulps: The limit in ulps for the verdict `ok`.
        standard: All that `ok` is within, in words, such as "16 ulps of float32".
        least_digits: The correct digits below which a value beyond the limit is `wrong`.
        versions: The version of each target, by name.
        verdicts: The counts of the verdicts of each target.
        worst_inputs: The worst measurements of each target, with condition numbers and snippets.
        refusals: The line and the cause of the first few rows of a table that could not be judged.
    """

    # An audit that was pickled before these existed still opens.
    _left_out: Mapping[str, int] = {}
    _rungs: Mapping[str, Mapping[tuple[str, str, int], Measurement]] = {}

    def __init__(
        self,
        findings: Mapping[str, TargetFindings],
        source: Source,
        standard: Standard,
        refusals: list[tuple[int, str]],
        rows: _Rows | str,
    ) -> None:
        self.cases, self.size, self.refusals = source.description, source.size, refusals
        self.max_ulps, self.standard = standard.max_ulps, str(standard)
        self.least_digits = standard.format.least_digits
        self._added, self._standard_column = audit_columns(source, standard), standard_column(standard)
        self._unanswered = {name: found.unanswered for name, found in findings.items()}
        self._left_out = {name: found.left_out for name, found in findings.items()}
        self._rungs = {name: found.rungs for name, found in findings.items()}
        self.versions = {name: found.version for name, found in findings.items()}
        self.verdicts: dict[str, Counter[Verdict]] = {
            name: found.tally.verdicts for name, found in findings.items()
        }
        self.worst_inputs = {name: list(found.worst) for name, found in findings.items()}
        self._tallies = {name: found.tally for name, found in findings.items()}
        self._columns, self._numeric = source.columns, source.numeric
        self._rows = os.path.abspath(rows) if isinstance(rows, str) else rows

    @cached_property
    def results(self) -> pd.DataFrame:
        """A row for each case and target, with `value`, `truth`, `ulps`, `verdict` and `remark`."""
        header, positions = extend_header(self._columns, self._added)
        if isinstance(self._rows, str):
            with open(self._rows, encoding="utf-8", errors="backslashreplace", newline="") as file:
                rows = list(csv.reader(file))[1:]
        else:
            rows = [extend_row(cells, added, len(header), positions) for cells, added in self._rows]
        return frame_of(header, rows, {*self._numeric, *(header[positions[at]] for at in (1, 3))})

    @cached_property
    def summary(self) -> pd.DataFrame:
        """The errors, the counts of verdicts and the time a call, for each target, function and regime."""
        frame = self._summary_frame(LABELS)
        return frame.assign(version=frame.target.map(self.versions), standard=self.standard)

    @cached_property
    def worst(self) -> pd.DataFrame:
        """The worst inputs of each target, with their condition numbers."""
        header, rows = self._worst_table()
        return frame_of(header, rows, {*header[3 : header.index("value")], "value", "ulps", "condition"})

    @cached_property
    def declined(self) -> list[dict[str, Any]]:
        """The count of declined `inputs` of each `target`, `family` and `function`.

        With it come one `example` and its `reason`.
        """
        rows = [
            (name, *routine, counts[routine].verdicts[Verdict.DECLINED], call_text(first.case), first.remark)
            for name, tally in self._tallies.items()
            for counts in [tally.grouped(("family", "function"))]
            for routine, first in tally.declined.items()
        ]
        rows.sort(key=lambda row: -row[3])
        return _records(("target", "family", "function", "inputs", "example", "reason"), rows)

    @cached_property
    def worst_by_cell(self) -> list[dict[str, Any]]:
        """The `worst` measurement of each `target` and `family` in each cell of an error map.

        A cell is half a decade of two inputs, named by `across` and `up`. `left` and `bottom` are the log₁₀
        of their sizes at its edges, and run from −3 to 7.5.
        """
        tallies = self._tallies.items()
        rows = [
            (name, *cell, found) for name, tally in tallies for cell, found in tally.worst_by_cell.items()
        ]
        return _records(("target", "family", "across", "up", "left", "bottom", "worst"), rows)

    @cached_property
    def depths(self) -> list[dict[str, Any]]:
        """The `worst` measurement of each `target`, `family` and `function` at each rung of the set `ladder`.

        The functions are `cdf`, `sf`, `ppf` and `isf`. At the rung `depth`, the tail is at most 10^−depth.
        """
        rows = [(name, *key, found) for name, rungs in self._rungs.items() for key, found in rungs.items()]
        return _records(("target", "family", "function", "depth", "worst"), rows)

    @property
    def gate_failure(self) -> str:
        """Why not every target is shown to be within the limit on all that was asked, or else empty."""
        failures = []
        for name, counts in self.verdicts.items():
            if failure := gate_failure(counts, bool(self.refusals)):
                failures.append(f"{name}: {failure}")
            elif unanswered := self._unanswered[name]:
                failures.append(f"{name}: nothing was judged for {', '.join(unanswered)}")
            elif left_out := self._left_out.get(name):
                failures.append(
                    f"{name}: {left_out:,} cases were left out for want of time; raise the timeout"
                )
        return "; ".join(failures)

    def summarize(self, *labels: str) -> list[dict[str, Any]]:
        """Return rows like those of `summary`, for each target and each combination of the `labels`.

        The labels are any of `"family"`, `"function"` and `"regime"`. Errors are in ulps, to three digits.
        """
        if unknown := [label for label in labels if label not in LABELS]:
            raise InputError(f"a summary is by {', '.join(LABELS)}, not by {unknown[0]!r}")
        return _records(*self._summary_table(labels))

    def write_tables(self, folder: str | os.PathLike[str]) -> None:
        """Write results.csv, summary.csv and worst.csv. Only files that tailproof wrote are replaced."""
        check_folder(folder, ())
        make_folder(folder)
        path = os.path.join(folder, "results.csv")
        if not isinstance(self._rows, str):
            with write_cases(path, self._columns, self._added) as write:
                for cells, added in self._rows:
                    write(cells, added)
        elif not is_same_file(self._rows, path):
            with open(self._rows, "rb") as stored, atomic_write(path, "wb") as copy:
                copy.writelines(stored)
        header, rows = self._summary_table(LABELS)
        with write_cases(os.path.join(folder, "summary.csv"), header, ("version", "standard")) as write:
            for row in rows:
                write(
                    ["" if cell is None else str(cell) for cell in row],
                    (self.versions[row[0]], self.standard),
                )
        self.write_worst(os.path.join(folder, "worst.csv"))

    def write_worst(self, path: str | os.PathLike[str]) -> None:
        """Write the worst inputs. The extension chooses a table, or test data in C, Python or R."""
        check_output("", path)
        header, rows = self._worst_table()
        cases = (found.case for worst in self.worst_inputs.values() for found in worst)
        targets = ", ".join(f"{name} ({version})" for name, version in self.versions.items())
        about = provenance(targets=targets, source=self.cases, **self._standard_column)
        with write_cases(path, header, (), (), {"value", "ulps", "condition"}, about) as write:
            for row, case in zip(rows, cases, strict=True):
                write(row, (), case)

    def __repr__(self) -> str:
        counts = "; ".join(
            f"{name}: {counts_text(verdicts, Verdict)}" for name, verdicts in self.verdicts.items()
        )
        return f"<Audit of {self.size:,} cases. {counts}>"

    def _repr_html_(self) -> str:
        """Show the counts, the figures by regime and the worst inputs in a notebook."""
        figures = self._summary_frame(["regime"])
        figures = figures.loc[:, [name not in list(Verdict) or figures[name].any() for name in figures]]
        times = figures.pop("seconds_a_call")
        table = figures.assign(microseconds=1e6 * times).to_html(
            index=False, na_rep="", float_format=size_text
        )
        parts = [f"<p>{self.size:,} cases from {html.escape(self.cases)}.</p>", table]
        for name, verdicts in self.verdicts.items():
            worst = (f"{m.verdict}: {call_text(m.case)}: {m.summary}" for m in self.worst_inputs[name][:5])
            items = "".join(f"<li><code>{html.escape(line)}</code></li>" for line in worst)
            counts = f"{counts_text(verdicts, Verdict)}, where ok is within {self.standard}"
            parts.append(f"<p><b>{html.escape(name)}</b>: {counts}. The worst:</p><ul>{items}</ul>")
        return "\n".join(parts)

    def _summary_frame(self, labels: Sequence[str]) -> pd.DataFrame:
        import pandas as pd

        header, rows = self._summary_table(labels)
        return pd.DataFrame(rows, columns=header).astype(dict.fromkeys((*_ERRORS, "seconds_a_call"), float))

    def _summary_table(self, labels: Sequence[str]) -> tuple[list[str], list[Sequence[Any]]]:
        header = ["target", *labels, *_ERRORS, *map(str, _COUNTED), "seconds_a_call", str(Verdict.DECLINED)]
        return header, [
            (
                name,
                *key,
                *map(found.errors.quantile, _ERRORS.values()),
                *(found.verdicts[verdict] for verdict in _COUNTED),
                found.times.quantile(0.5),
                found.verdicts[Verdict.DECLINED],
            )
            for name, tally in self._tallies.items()
            for key, found in tally.grouped(labels).items()
        ]

    def _worst_table(self) -> tuple[list[str], list[Sequence[Any]]]:
        worst = [(name, found) for name, measurements in self.worst_inputs.items() for found in measurements]
        names = parameter_columns(name for _, found in worst for name in found.case.parameters)
        added = (*RESULT_COLUMNS, "condition", "diagnosis", *self._standard_column)
        return ["target", "family", "function", "x", *names, *added], [
            (
                name,
                *case_cells(found.case, names),
                *result_cells(found),
                condition_cell(found),
                found.diagnosis,
                *self._standard_column.values(),
            )
            for name, found in worst
        ]


def _records(header: Sequence[str], rows: Sequence[Sequence[Any]]) -> list[dict[str, Any]]:
    return [dict(zip(header, row, strict=True)) for row in rows]


def check_folder(folder: str | os.PathLike[str], cases: object) -> None:
    """Refuse a folder in which an audit would replace its own cases, or a file of the user's."""
    given = cases if isinstance(cases, list | tuple) else [cases]
    for name, mark in _MARKS.items():
        path = os.path.join(folder, name)
        if any(isinstance(source, str | os.PathLike) and is_same_file(source, path) for source in given):
            raise InputError(f"the audit would replace its own cases, {path}; choose another folder")
        check_replaceable(path, mark)
