"""Writing the page and the summaries of an audit."""

import csv
import os

from tailproof._casefile.writer import as_text
from tailproof._output import atomic_write
from tailproof.reports import _audit_tables as tables
from tailproof.reports._html import render
from tailproof.suites._audit import Audit


def write_audit_report(audit: Audit, folder: str | os.PathLike[str]) -> str:
    """Write summary.csv, worst.csv and index.html, and return the path of the page."""
    for name, rows in (("summary.csv", tables.summary_rows(audit)), ("worst.csv", tables.worst_rows(audit))):
        with atomic_write(os.path.join(folder, name)) as file:
            csv.writer(file, lineterminator="\n").writerows(map(as_text, row) for row in rows)
    page = os.path.join(folder, "index.html")
    with atomic_write(page) as file:
        file.write(render("audit.html", audit=audit))
    return page
