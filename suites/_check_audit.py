"""The verdicts of `check`, gathered as an audit of the file, so that they get the audit's tables and page."""

import contextlib
import os
from collections.abc import Iterator

from tailproof import __version__
from tailproof._casefile.reader import CaseFile, Row
from tailproof._casefile.writer import write_cases
from tailproof._cases import as_doubles
from tailproof._errors import InputError
from tailproof._formatting import call_text, truth_command
from tailproof._output import make_folder
from tailproof.suites._audit_tables import Audit, TargetFindings, audit_columns
from tailproof.suites._cases.sources import file_label, of_file
from tailproof.suites._judging.measurement import Measurement, result_cells, standard_column, unjudged
from tailproof.suites._judging.sensitivity import condition_number
from tailproof.suites._judging.tally import Tally
from tailproof.suites._judging.verdicts import Standard
from tailproof.suites._targets.naming import Selection

_FAULTS_SHOWN = 15


class FileAudit:
    """An audit whose one target is a file of results. Its rows are streamed to `folder`."""

    def __init__(
        self,
        cases: CaseFile,
        path: str | os.PathLike[str],
        folder: str | os.PathLike[str],
        standard: Standard,
    ) -> None:
        self._source, self._label = of_file(cases, path, Selection()), file_label(path)
        self._folder, self._results, self._tally = folder, os.path.join(folder, "results.csv"), Tally()
        self._standard, self._recorded = standard, standard_column(standard, cases.columns).values()
        make_folder(folder)

    @contextlib.contextmanager
    def gathering(self) -> Iterator[None]:
        """Within this block, `add` may be called."""
        added = audit_columns(self._source, self._standard)
        with write_cases(self._results, self._source.columns, added) as self._write:
            yield

    def add(self, row: Row, found: Measurement) -> None:
        self._write(row.cells, (self._label, *result_cells(found), *self._recorded))
        try:  # a row that was not judged here still holds its text
            case = as_doubles(found.case)
        except InputError:
            case = unjudged(None, "").case
        self._tally.add(self._source.regime_of(row), found._replace(case=case))

    def conclude(self, reading: str, refusals: list[tuple[int, str]]) -> Audit:
        """Write the other tables. `reading` says how the values were printed, in place of a version."""
        worst = list(map(_with_snippet, self._tally.worst_inputs(_FAULTS_SHOWN)))
        findings = {self._label: TargetFindings(reading, self._tally, worst)}
        audit = Audit(findings, self._source, self._standard, refusals, self._results)
        audit.write_tables(self._folder)
        return audit


def _with_snippet(found: Measurement) -> Measurement:
    """A file does not show the code that made it, so the snippet is only the call and its true value."""
    lines = [f"{call_text(found.case)}: {found.outcome}"]
    if found.truth:
        lines += [
            f"true value: {found.truth}",
            f"proven by tailproof {__version__}: {truth_command(found.case)}",
        ]
    return found._replace(condition=condition_number(found.case), snippet="\n".join(lines))
