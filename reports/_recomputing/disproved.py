"""The entries that are offered as true values and differ from the proven ones, counted once and by cause."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from tailproof.reports._recomputing.causes import EXCUSES, Cause
from tailproof.reports._recomputing.digits import format_units, last_place, number, units_apart
from tailproof.reports._recomputing.layout import MarkedNumber, cell_lines
from tailproof.reports._recomputing.model import Cell, Sheet


class CellAddress(NamedTuple):
    table: str
    row: int
    column: str


class MissCounts(NamedTuple):
    """Distinct values by cause, the commonest first, and the number of cells that only repeat one of them."""

    wrong: Mapping[Cause, int]
    excused: Mapping[Cause, int]
    repeats: int

    @property
    def cells(self) -> int:
        return sum(self.wrong.values()) + sum(self.excused.values()) + self.repeats

    def summary(self) -> str:
        """Give the counts as text, in which no total stands without its causes."""
        parts = [f"Proven wrong: {_by_cause(self.wrong)}."]
        if self.excused:
            parts.append(f"Not called wrong: {_by_cause(self.excused)}.")
        if self.repeats:
            parts.append(f"Printed a second time, and not counted again: {self.repeats}.")
        return " ".join(parts)


class MissedEntry(NamedTuple):
    """One line in the page's list of such entries."""

    row: int
    inputs: str
    column: str
    printed: MarkedNumber
    proven: MarkedNumber
    units: str  # of the last printed digit, by which it is off
    cause: Cause | None
    wrong: bool
    same_as: CellAddress | None


def count_misses(cells: Iterable[Cell]) -> MissCounts:
    missing = [cell for cell in cells if cell.misses_truth]
    repeated = _originals(missing)
    causes = Counter(cell.cause or Cause.UNKNOWN for i, cell in enumerate(missing) if i not in repeated)
    return MissCounts(
        {cause: count for cause, count in causes.most_common() if cause not in EXCUSES},
        {cause: count for cause, count in causes.most_common() if cause in EXCUSES},
        len(repeated),
    )


def count_misses_in(sheets: Iterable[Sheet]) -> MissCounts:
    return count_misses(cell for sheet in sheets for _, _, cell in sheet.cells())


def find_repeats(sheets: Iterable[Sheet]) -> dict[CellAddress, CellAddress]:
    """Map each entry that is not counted to the entry that prints the same value and is."""
    cells = {
        CellAddress(sheet.table.name, row, column): cell
        for sheet in sheets
        for row, column, cell in sheet.cells()
        if cell.misses_truth
    }
    places = list(cells)
    return {places[copy]: places[original] for copy, original in _originals(list(cells.values())).items()}


def list_misses(sheet: Sheet, repeats: Mapping[CellAddress, CellAddress]) -> list[MissedEntry]:
    """List a table's entries that miss the truth: the wrong ones first, and of those the furthest first."""
    found = [item for item in sheet.cells() if item[2].misses_truth]
    found.sort(key=lambda item: (not item[2].disproved, -_units(item[2])))
    return [
        MissedEntry(
            row,
            _inputs(sheet, row),
            sheet.table.columns[column],
            *cell_lines(cell),
            format_units(_units(cell)),
            cell.cause,
            cell.disproved,
            repeats.get(CellAddress(sheet.table.name, row, column)),
        )
        for row, column, cell in found
    ]


def _originals(cells: Sequence[Cell]) -> dict[int, int]:
    """Map the index of each repeat to that of its original, which is the print with the most digits."""
    kept: list[int] = []
    originals = {}
    for index in sorted(range(len(cells)), key=lambda index: last_place(cells[index].printed)):
        original = next((other for other in kept if _is_repeat(cells[index], cells[other])), None)
        if original is None:
            kept.append(index)
        else:
            originals[index] = original
    return originals


def _is_repeat(first: Cell, second: Cell) -> bool:
    """Test whether two cells have the same proven value, and the same print as far as the shorter goes."""
    return _same_digits(first.computed, second.computed) and _same_digits(first.printed, second.printed)


def _same_digits(first: str, second: str) -> bool:
    one, other = number(first), number(second)
    if one is None or other is None:
        return False
    return abs(one - other) < max(last_place(first), last_place(second))


def _by_cause(counts: Mapping[Cause, int]) -> str:
    listed = "; ".join(f"{cause.label}, {count}" for cause, count in counts.items())
    return f"{sum(counts.values())} ({listed})" if counts else "none"


def _inputs(sheet: Sheet, row: int) -> str:
    """Describe a row by the inputs that stand before its first result and that vary between rows."""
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
