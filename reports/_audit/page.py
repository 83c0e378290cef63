"""An audit as a web page, and as a table of plain text."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

from tailproof._formatting import aligned
from tailproof._output import atomic_write

if TYPE_CHECKING:
    from tailproof.suites import Audit


def write_audit(audit: Audit, directory: str | os.PathLike[str]) -> Path:
    """Write an audit's page, index.html, and its CSV files into `directory`, and return the path of the page.

    Only files that tailproof wrote are replaced.
    """
    from tailproof.reports._audit.template_helpers import HELPERS
    from tailproof.reports._render.html import render

    audit.write_tables(directory)
    with atomic_write(page := Path(directory, "index.html")) as file:
        file.write(render("audit.html", HELPERS, audit=audit))
    return page


def audit_text(audit: Audit) -> str:
    """Return what `tailproof audit` prints: the figures by function and regime, or the families' ranking."""
    from tailproof.reports._audit.ranking import has_many_families, ranking_lines
    from tailproof.reports._audit.scores import by_function, figures, verdicts_seen

    if has_many_families(audit):
        return "\n".join(ranking_lines(audit)).lstrip()
    verdicts, several = verdicts_seen(audit), len(audit.versions) > 1
    rows = [("function", "regime", *["target"] * several, "median", "99%", "worst", *verdicts, "a call")]
    for labels, groups in by_function(audit).rows:
        pairs = zip(audit.versions, groups, strict=True)
        rows += [(*labels, *[name] * several, *figures(group, verdicts)) for name, group in pairs if group]
    return "\n".join((*aligned(rows, left=2 + several), *(ranking_lines(audit) if audit.depths else ())))
