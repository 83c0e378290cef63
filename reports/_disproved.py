"""The entries that are offered as true values and that the reference proves wrong."""

from collections.abc import Iterable
from typing import NamedTuple

from tailproof.reports._digits import amount, units_apart
from tailproof.reports._layout import Line, cell_lines
from tailproof.reports._model import Cell, Sheet


class Disproved(NamedTuple):
    row: int
    inputs: str
    column: str
    printed: Line
    proven: Line
    units: str  # of the last printed digit, by which it is off


def disproved(sheet: Sheet) -> list[Disproved]:
    """The worst first."""
    found = sorted((item for item in sheet.cells() if item[2].disproved), key=lambda item: -_units(item[2]))
    columns = sheet.table.columns
    return [
        Disproved(row, _inputs(sheet, row), columns[column], *cell_lines(cell), amount(_units(cell)))
        for row, column, cell in found
    ]


def count_disproved(sheets: Iterable[Sheet]) -> int:
    return sum(cell.disproved for sheet in sheets for _, _, cell in sheet.cells())


def _inputs(sheet: Sheet, row: int) -> str:
    """Those that stand before the first result, and that are not the same in every row."""
    shown = []
    for name, heading in sheet.table.columns.items():
        entry = sheet.rows[row - 1][name]
        if not isinstance(entry, str) or entry == "-":
            break
        if any(other[name] != entry for other in sheet.rows):
            shown.append(f"{heading} = {entry}")
    return ", ".join(shown)


def _units(cell: Cell) -> float:
    return units_apart(cell.printed, cell.computed)
