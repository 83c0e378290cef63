"""The papers' tables, recomputed beside the proven truth: as pandas frames, CSV files and one HTML page."""

from tailproof.reports._report import table, table_names, write_report

__all__ = ["table", "table_names", "write_report"]
