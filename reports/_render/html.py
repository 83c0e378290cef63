"""The report as one page that needs no other file."""

import base64
import os
import platform
from collections import Counter
from collections.abc import Sequence
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

import jinja2

from tailproof import __version__
from tailproof._formatting import call_text, counts_text
from tailproof.reports._audit import scores
from tailproof.reports._audit.error_maps import LEGEND, error_maps
from tailproof.reports._recomputing.causes import Cause
from tailproof.reports._recomputing.disproved import count_misses_in, find_repeats, list_misses
from tailproof.reports._recomputing.model import CellVerdict, Finding, Paper, PlotGroup, Sheet
from tailproof.reports._render.layout import lay_out
from tailproof.suites import Audit, Verdict

_LIBRARIES = ("python-flint", "numba", "numpy", "scipy", "mpmath")


RenderedPlots = tuple[PlotGroup, Sequence[bytes]]  # with the SVG of each panel


class Chapter(NamedTuple):
    paper: Paper
    sheets: Sequence[Sheet]
    findings: Sequence[Finding]
    plots: Sequence[RenderedPlots]


def page(
    chapters: Sequence[Chapter],
    overview: Sequence[RenderedPlots] = (),
    peers: Audit | None = None,
    *,
    full: bool,
) -> str:
    sheets = [sheet for chapter in chapters for sheet in chapter.sheets]
    labels = {sheet.table.name: sheet.table.label for sheet in sheets}
    return render(
        "report.html",
        chapters=chapters,
        sheets=sheets,
        labels=labels,
        overview=overview,
        audit=peers,
        full=full,
    )


def render(template: str, **values: object) -> str:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parents[1] / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        lay_out=lay_out,
        count_misses_in=count_misses_in,
        find_repeats=find_repeats,
        list_misses=list_misses,
        count_causes=_count_causes,
        tally=_tally,
        base64=lambda data: base64.b64encode(data).decode(),
    )
    environment.globals.update(
        tables=scores,
        counts_text=partial(counts_text, order=Verdict),
        legend=LEGEND,
        error_maps=error_maps,
        call_text=call_text,
    )
    return environment.get_template(template).render(
        **values,
        version=__version__,
        libraries=", ".join(f"{name} {version(name)}" for name in _LIBRARIES),
        machine=f"Python {platform.python_version()} on {platform.system()} {platform.machine()}, "
        f"{os.cpu_count()} cores",
    )


def _tally(sheets: Sequence[Sheet]) -> dict[str, int]:
    counts = Counter(cell.verdict for sheet in sheets for _, _, cell in sheet.cells())
    return {verdict.value: counts[verdict] for verdict in CellVerdict if counts[verdict]}


def _count_causes(sheets: Sequence[Sheet], verdict: str) -> dict[Cause, int]:
    cells = (cell for sheet in sheets for _, _, cell in sheet.cells() if cell.verdict == verdict)
    return dict(Counter(cell.cause for cell in cells if cell.cause).most_common())
