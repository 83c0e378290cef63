"""The families of an audit in the order of their worst function, and how deep each tail holds."""

import textwrap
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from tailproof._families import FIRST_FAMILIES
from tailproof._formatting import aligned, size_text
from tailproof.reports._audit.scores import Figures
from tailproof.suites import Audit, Measurement, Verdict

SIDES = {"cdf": "lower tail", "ppf": "lower quantile", "sf": "upper tail", "isf": "upper quantile"}
_PASSES = (Verdict.OK, Verdict.INACCURATE)
_FAILURES = (Verdict.WRONG, Verdict.ERROR, Verdict.TIMEOUT)
_ROWS_IN_TEXT = 20
_FEW = 3  # families, with their ladders


class Descent(NamedTuple):
    """The worst result of one function at each rung that was reached."""

    worst: Mapping[int, Measurement]

    @property
    def fails(self) -> bool:
        return any(found.verdict not in _PASSES for found in self.worst.values())

    @property
    def text(self) -> str:
        """The deepest rung with no failure at it or above it. A plus says that none was found below it."""
        held = "none"
        for rung in sorted(self.worst):
            if self.worst[rung].verdict not in _PASSES:
                return held
            held = f"1e-{rung}"
        return f"{held}+" if self.worst else ""


class Ranked(NamedTuple):
    family: str
    function: str  # the worst
    failures: int  # of that function, among its `judged` cases
    judged: int
    worst_ulps: float | None
    descents: list[Descent]  # in the order of `SIDES`

    @property
    def score(self) -> str:
        return f"{self.failures} of {self.judged}" if self.failures else f"{size_text(self.worst_ulps)} ulps"


def has_many_families(audit: Audit) -> bool:
    """Tell whether a row for each function and regime would be too long to read."""
    most = _FEW if audit.depths else len(FIRST_FAMILIES)
    return len({row["family"] for row in audit.summarize("family")}) > most


def is_ranked(audit: Audit) -> bool:
    return bool(audit.depths) or has_many_families(audit)


def rank_families(audit: Audit, target: str) -> list[Ranked]:
    """Return the families with the worst first: by the share of failures, and then by the largest error."""
    rungs: defaultdict[tuple[str, str], dict[int, Measurement]] = defaultdict(dict)
    for row in audit.depths:
        if row["target"] == target:
            rungs[row["family"], row["function"]][row["depth"]] = row["worst"]
    functions: defaultdict[str, list[Figures]] = defaultdict(list)
    for row in audit.summarize("family", "function"):
        if row["target"] == target:
            functions[row["family"]].append(row)
    worst = (max(rows, key=_badness) for rows in functions.values())
    return [
        Ranked(
            row["family"],
            row["function"],
            _count(row, _FAILURES),
            judged,
            row["worst_ulps"],
            [Descent(rungs[row["family"], function]) for function in SIDES],
        )
        for row in sorted(worst, key=_badness, reverse=True)
        if (judged := _count(row, (*_PASSES, *_FAILURES)))
    ]


def _count(row: Figures, verdicts: tuple[Verdict, ...]) -> int:
    return sum(row[verdict] for verdict in verdicts)


def _badness(row: Figures) -> tuple[Any, ...]:
    judged = _count(row, (*_PASSES, *_FAILURES))
    return bool(judged), _count(row, _FAILURES) / max(judged, 1), row["worst_ulps"] or 0


def headline(ranked: list[Ranked]) -> str:
    failing = sum(bool(row.failures) for row in ranked)
    text = f"Families with a wrong or missing result: {failing} of {len(ranked)}."
    if any(descent.worst for row in ranked for descent in row.descents):
        failing = sum(any(descent.fails for descent in row.descents) for row in ranked)
        text += f" At ordinary parameters, a tail or a quantile fails at some depth in {failing} of them."
    return text


def left_out(audit: Audit, target: str) -> str:
    """Name the families with cases that were not judged, or return nothing."""
    rows = [row for row in audit.summarize("family") if row["target"] == target and row[Verdict.UNJUDGED]]
    counts = ", ".join(f"{row['family']} {row[Verdict.UNJUDGED]:,}" for row in rows)
    return counts and f"Cases left out for want of time, or refused by the reference: {counts}."


def ranking_lines(audit: Audit) -> Iterator[str]:
    for target in audit.versions:
        ranked = rank_families(audit, target)
        yield f"\n{target}: {headline(ranked)}"
        table = [("family", "worst function", "failures or error", *SIDES)]
        for row in ranked[:_ROWS_IN_TEXT]:
            table.append((row.family, row.function, row.score, *(descent.text for descent in row.descents)))
        yield from aligned(table, left=2)
        if rest := ranked[_ROWS_IN_TEXT:]:
            yield f"... and {len(rest)} more on the page"
        yield from textwrap.wrap(left_out(audit, target), 100)
    if audit.depths:
        yield "\nA depth is the last rung before the first failure. With +, no rung that was tried failed."
