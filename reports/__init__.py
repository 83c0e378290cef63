"""Pages and tables for people: the leaderboard, the papers recomputed, audits, and series of runs."""

from tailproof.reports._audit.page import audit_text, write_audit
from tailproof.reports._leaderboard.page import leaderboard, leaderboard_text
from tailproof.reports._report import table, table_names, write_report
from tailproof.reports._runs_plot import plot_runs

__all__ = [
    "audit_text",
    "leaderboard",
    "leaderboard_text",
    "plot_runs",
    "table",
    "table_names",
    "write_audit",
    "write_report",
]
