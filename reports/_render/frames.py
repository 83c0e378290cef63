"""Recomputed tables as pandas frames. Numbers stay text, since a float would lose digits that matter."""

from collections.abc import Sequence

import pandas as pd

from tailproof.reports._recomputing.disproved import Place, find_repeats
from tailproof.reports._recomputing.model import Cell, Sheet


def sheet_frame(sheet: Sheet) -> pd.DataFrame:
    """The paper's rows and columns. A column of results is followed by ours, the verdict and any note."""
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
    """A row for each printed result. A wrong value is counted once by leaving out the rows with `same_as`."""
    repeats, rows = find_repeats(sheets), []
    for sheet in sheets:
        for number, column, cell in sheet.cells():
            place = Place(sheet.table.name, number, column)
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
        rows, columns=[*Place._fields, "printed", "computed", "verdict", "cause", "wrong", "same_as"]
    )
