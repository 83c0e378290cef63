"""Running a table's recipe over its printed rows."""

from collections.abc import Callable

from tailproof._papers import printed_rows
from tailproof.reports._recomputing.model import CellContent, PrintedRow, Sheet, Table


def recompute(table: Table, *, full: bool = False, advance: Callable[[], object] = lambda: None) -> Sheet:
    rows = []
    for number, printed in enumerate(printed_rows(table.name), 1):
        entries: dict[str, CellContent] = {**printed, **table.recipe(PrintedRow(number, printed, full))}
        # Where the paper has a dash there is no result to judge.
        rows.append({name: "-" if printed.get(name) == "-" else entries[name] for name in table.columns})
        advance()
    return Sheet(table, rows)
