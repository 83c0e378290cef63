"""A stored audit, read back as scores so that it can be compared with another."""

import contextlib
import html
import os
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from tailproof._casefile.header import MAX_HEADER_LINE, find_header
from tailproof._casefile.reader import Row, read_rows
from tailproof._casefile.text import Dialect, records
from tailproof._errors import InputError
from tailproof._families import FAMILIES
from tailproof._formatting import call_text
from tailproof.suites._judging.rounding import round_inputs
from tailproof.suites._judging.verdicts import Verdict, format_of
from tailproof.suites._tracking.baseline import Score, Section, parse_score, score_of

_TARGET_ON_PAGE = re.compile(r'<dt>([^<]*) <span class="remark">([^<]*)</span></dt>')
_LIMIT_ON_PAGE = re.compile(r"<i>ok</i> within\s+(\S+ ulps),")


class StoredAudit(NamedTuple):
    """What is not recorded is empty."""

    scores: dict[str, Section]  # by target
    versions: Mapping[str, str]
    standard: str


def results_path(path: str | os.PathLike[str]) -> str | os.PathLike[str]:
    """Return the file that holds a run. That of an audit's folder is its results.csv."""
    return os.path.join(path, "results.csv") if os.path.isdir(path) else path


def parse_audit(lines: Sequence[str], path: str | os.PathLike[str]) -> StoredAudit | None:
    """Read an audit's results, with what its folder adds. Return None if the lines are no such table."""
    try:
        dialect, header = find_header(lines[:MAX_HEADER_LINE], ("ulps", "verdict"), "")
    except InputError:
        return None
    body = [record for record in records(lines, dialect) if record.line > header.line]
    summary, versions, standard = _read_folder(Path(path))
    # A case file needs no column for a family or a function that the audit was given by name.
    family, function = (_only({row.get(name, "") for row in summary}) for name in ("family", "function"))
    try:
        cases = read_rows(header.cells, [record.cells for record in body], (), family, function)
    except InputError as error:
        raise InputError(str(error).replace("the frame", os.fspath(path))) from None
    scores: dict[str, Section] = {}
    for record, row in zip(body, cases, strict=True):
        cells = {name.lower(): cell.strip() for name, cell in zip(cases.columns, row.cells, strict=True)}
        if " ulps" in cells.get("standard", ""):
            standard = cells["standard"]
        try:
            call = _call(row, standard)
            if not (score := parse_score(cells["verdict"], cells["ulps"].replace(",", ".") or "-")):
                raise InputError("expected an error in ulps and a verdict")
        except InputError as error:
            if cells["verdict"] == Verdict.UNJUDGED:  # the audit could not read this row either
                continue
            raise InputError(f"{path}, line {record.line}: {error}") from None
        section, score = scores.setdefault(cells.get("target", ""), {}), score_of(*score)
        section[call] = max(score, section.get(call, score), key=_badness)
    return StoredAudit(scores, versions, standard)


def _call(row: Row, standard: str) -> str:
    """Return the call as it was made, whatever the spelling of its numbers and the order of the columns."""
    if row.case is None:
        raise InputError(row.problem)
    case = round_inputs(row.case, format_of(standard))
    order = {**FAMILIES[case.family].accepted, **case.parameters}
    return call_text(case._replace(parameters={n: case.parameters[n] for n in order if n in case.parameters}))


def _read_folder(results: Path) -> tuple[list[dict[str, str]], dict[str, str], str]:
    """Return the rows of summary.csv, the versions and the standard. Older audits have those on the page."""
    if results.name != "results.csv":  # the files beside a renamed one may be another audit's
        return [], {}, ""
    table = records(_lines(results.with_name("summary.csv")), Dialect(",", padded=False))
    header, *rows = [record.cells for record in table] or [[]]
    summary = [dict(zip(header, row, strict=False)) for row in rows]
    if recorded := [row for row in summary if {"target", "version", "standard"} <= row.keys()]:
        return summary, {row["target"]: row["version"] for row in recorded}, recorded[0]["standard"]
    page = "".join(_lines(results.with_name("index.html")))
    versions = {html.unescape(name): html.unescape(text) for name, text in _TARGET_ON_PAGE.findall(page)}
    return summary, versions, limit[1] if (limit := _LIMIT_ON_PAGE.search(page)) else ""


def _lines(path: Path) -> list[str]:
    with contextlib.suppress(OSError):
        return path.read_text("utf-8-sig", "replace").splitlines(keepends=True)
    return []


def _only(names: set[str]) -> str | None:
    return min(names) if len(names) == 1 else None


def _badness(score: Score) -> tuple[int, float]:
    return Verdict(score.verdict).rank, score.figure or 0.0
