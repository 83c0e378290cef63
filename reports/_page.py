"""The report as one page that needs no other file."""

import base64
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from tailproof.reports._audit.template_helpers import HELPERS
from tailproof.reports._leaderboard.view import view_of
from tailproof.reports._recomputing.causes import Cause
from tailproof.reports._recomputing.disproved import count_misses_in, find_repeats, list_misses
from tailproof.reports._recomputing.layout import lay_out
from tailproof.reports._recomputing.model import CellVerdict, Finding, Paper, PlotGroup, Sheet
from tailproof.reports._render.html import render
from tailproof.suites import Audit, Ranking

RenderedPlots = tuple[PlotGroup, Sequence[bytes]]  # with the SVG of each panel


class Chapter(NamedTuple):
    paper: Paper
    sheets: Sequence[Sheet]
    findings: Sequence[Finding]
    plots: Sequence[RenderedPlots]


def page(
    chapters: Sequence[Chapter],
    ranking: Ranking | None = None,
    peers: Audit | None = None,
    *,
    full: bool,
) -> str:
    sheets = [sheet for chapter in chapters for sheet in chapter.sheets]
    labels = {sheet.table.name: sheet.table.label for sheet in sheets}
    return render(
        "report.html",
        {**HELPERS, **_FILTERS},
        chapters=chapters,
        sheets=sheets,
        labels=labels,
        ranking=ranking and view_of(ranking),
        audit=peers,
        full=full,
    )


def _tally(sheets: Sequence[Sheet]) -> dict[str, int]:
    counts = Counter(cell.verdict for sheet in sheets for _, _, cell in sheet.cells())
    return {verdict.value: counts[verdict] for verdict in CellVerdict if counts[verdict]}


def _count_causes(sheets: Sequence[Sheet], verdict: str) -> dict[Cause, int]:
    cells = (cell for sheet in sheets for _, _, cell in sheet.cells() if cell.verdict == verdict)
    return dict(Counter(cell.cause for cell in cells if cell.cause).most_common())


_FILTERS = {
    "lay_out": lay_out,
    "count_misses_in": count_misses_in,
    "find_repeats": find_repeats,
    "list_misses": list_misses,
    "count_causes": _count_causes,
    "tally": _tally,
    "base64": lambda data: base64.b64encode(data).decode(),
}
