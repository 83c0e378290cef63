"""The entries that are offered as true values and differ from the proven ones, counted once and by cause."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from tailproof.reports._recomputing.causes import EXCUSES, Cause
from tailproof.reports._recomputing.digits import amount, last_place, number, units_apart
from tailproof.reports._recomputing.model import Cell, Sheet
from tailproof.reports._render.layout import Line, cell_lines


class Place(NamedTuple):
    table: str
    row: int
    column: str


class Census(NamedTuple):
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


class Listed(NamedTuple):
    """One line in the page's list of such entries."""

    row: int
    inputs: str
    column: str
    printed: Line
    proven: Line
    units: str  # of the last printed digit, by which it is off
    cause: Cause | None
    wrong: bool
    same_as: Place | None


def take_census(cells: Iterable[Cell]) -> Census:
    missing = [cell for cell in cells if cell.misses_truth]
    repeated = _originals(missing)
    causes = Counter(cell.cause or Cause.UNKNOWN for i, cell in enumerate(missing) if i not in repeated)
    return Census(
        {cause: count for cause, count in causes.most_common() if cause not in EXCUSES},
        {cause: count for cause, count in causes.most_common() if cause in EXCUSES},
        len(repeated),
    )


def census_of(sheets: Iterable[Sheet]) -> Census:
    return take_census(cell for sheet in sheets for _, _, cell in sheet.cells())


def find_repeats(sheets: Iterable[Sheet]) -> dict[Place, Place]:
    """Map each entry that is not counted to the entry that prints the same value and is."""
    cells = {
        Place(sheet.table.name, row, column): cell
        for sheet in sheets
        for row, column, cell in sheet.cells()
        if cell.misses_truth
    }
    places = list(cells)
    return {places[copy]: places[original] for copy, original in _originals(list(cells.values())).items()}


def list_misses(sheet: Sheet, repeats: Mapping[Place, Place]) -> list[Listed]:
    """Those that are wrong come first, and then the furthest."""
    found = [item for item in sheet.cells() if item[2].misses_truth]
    found.sort(key=lambda item: (not item[2].disproved, -_units(item[2])))
    return [
        Listed(
            row,
            _inputs(sheet, row),
            sheet.table.columns[column],
            *cell_lines(cell),
            amount(_units(cell)),
            cell.cause,
            cell.disproved,
            repeats.get(Place(sheet.table.name, row, column)),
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
    """The proven values are the same, and so are the prints as far as the shorter one goes."""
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
