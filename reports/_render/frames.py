"""Recomputed tables as pandas frames. Numbers stay text, since a float would lose digits that matter."""

from collections.abc import Sequence

import pandas as pd

from tailproof.reports._recomputing.disproved import CellAddress, find_repeats
from tailproof.reports._recomputing.model import Cell, Sheet


def sheet_frame(sheet: Sheet) -> pd.DataFrame:
    """Return the paper's rows and columns. After each column of results come ours, the verdict and a note."""
    columns: dict[str, list[str]] = {}
    for name in sheet.table.columns:
        entries = [row[name] for row in sheet.rows]
        columns[name] = [entry.printed if isinstance(entry, Cell) else str(entry) for entry in entries]
        if any(isinstance(entry, Cell) for entry in entries):
            for part in ("computed", "verdict", "note"):
                columns[f"{name}_{part}"] = [
                    str(getattr(entry, part)) if isinstance(entry, Cell) else "" for entry in entries
                ]
    return pd.DataFrame(columns, index=pd.RangeIndex(1, len(sheet.rows) + 1, name="row"))


def cells_frame(sheets: Sequence[Sheet]) -> pd.DataFrame:
    """Return a row for each printed result. A row with `same_as` repeats another's wrong value."""
    repeats, rows = find_repeats(sheets), []
    for sheet in sheets:
        for number, column, cell in sheet.cells():
            place = CellAddress(sheet.table.name, number, column)
            wrong = ("yes" if cell.disproved else "no") if cell.misses_truth else ""
            same_as = ":".join(map(str, repeats.get(place, ())))
            rows.append(
                (
                    *place,
                    cell.printed,
                    cell.computed,
                    str(cell.verdict),
                    str(cell.cause or ""),
                    wrong,
                    same_as,
                )
            )
    return pd.DataFrame(
        rows, columns=[*CellAddress._fields, "printed", "computed", "verdict", "cause", "wrong", "same_as"]
    )
