"""A sheet as it is shown, in terms that any format can render: lines of digits, marks and notes."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from tailproof.reference import Certified
from tailproof.reports._recomputing.digits import brief, distance, format_like, number, split_at_error
from tailproof.reports._recomputing.model import Cell, CellContent, CellVerdict, Sheet

_TRUTH_DIGITS = 18


class MarkedNumber(NamedTuple):
    right: str
    wrong: str = ""  # from the first digit that the truth does not share
    exponent: str = ""
    error: str = ""


class DisplayCell(NamedTuple):
    """A cell as it is shown. A result has two lines, the printed value and ours, and anything else one."""

    # A verdict, "disproved", "allowed" (agrees by a rule), "truth", "plain", or "zero" (a count of none).
    kind: str
    lines: tuple[MarkedNumber, ...]
    note: int | None = None


class Layout(NamedTuple):
    groups: list[tuple[str, int]]  # for a grid, the upper headings and how many columns each spans
    headings: list[str]
    first_result: int  # the column before which the two lines are labelled
    rows: list[list[DisplayCell]]
    notes: list[str]  # numbered from 1


def lay_out(sheet: Sheet) -> Layout:
    notes = list(dict.fromkeys(cell.note for _, _, cell in sheet.cells() if cell.note))
    columns, names = sheet.table.columns, list(sheet.table.columns)
    first_result = min((names.index(column) for _, column, _ in sheet.cells()), default=len(names))
    if sheet.table.grid:
        return _as_grid(sheet, first_result, notes)
    rows = [[_display(row[name], notes) for name in names] for row in sheet.rows]
    return Layout([], list(columns.values()), first_result, rows, notes)


def _as_grid(sheet: Sheet, first_result: int, notes: list[str]) -> Layout:
    """Lay out a table that has inputs in its column heads. The other inputs make the stub of each row."""
    columns, across = sheet.table.columns, sheet.table.grid
    inputs = [name for name in list(columns)[:first_result] if isinstance(sheet.rows[0][name], str)]
    stub = [name for name in inputs if name not in across]
    body = [name for name in columns if name not in (*stub, *across)]

    def key(row: Mapping[str, CellContent], names: Sequence[str]) -> tuple[str, ...]:
        return tuple(str(row[name]) for name in names)

    found = {(key(row, stub), key(row, across)): row for row in sheet.rows}
    stubs, heads = (list(dict.fromkeys(keys)) for keys in zip(*found, strict=True))
    rows = [
        [
            _display(entry, notes)
            for entry in (*left, *(found.get((left, head), {}).get(n, "") for head in heads for n in body))
        ]
        for left in stubs
    ]
    labels = [", ".join(f"{columns[n]} = {v}" for n, v in zip(across, head, strict=True)) for head in heads]
    groups = [("", len(stub)), *((label, len(body)) for label in labels)]
    return Layout(groups, [columns[name] for name in (*stub, *body * len(heads))], len(stub), rows, notes)


def _display(entry: CellContent, notes: list[str]) -> DisplayCell:
    if isinstance(entry, Certified):
        return DisplayCell("truth", (MarkedNumber(_round(str(entry), _TRUTH_DIGITS)),))
    if not isinstance(entry, Cell):
        return DisplayCell("zero" if entry == 0 else "plain", (MarkedNumber(str(entry)),))
    allowed = entry.verdict == CellVerdict.AGREES and entry.cause is not None
    kind = "disproved" if entry.disproved else "allowed" if allowed else entry.verdict
    return DisplayCell(kind, cell_lines(entry), notes.index(entry.note) + 1 if entry.note else None)


def cell_lines(cell: Cell) -> tuple[MarkedNumber, MarkedNumber]:
    if cell.truth is None:
        return MarkedNumber(cell.printed), MarkedNumber(cell.computed)
    truth, ours = str(cell.truth), format_like(cell.printed, cell.computed)
    if cell.verdict == CellVerdict.UNREADABLE:  # there are no printed digits to line ours up with
        return MarkedNumber(cell.printed), _mark_digits(_round(cell.computed, 9), cell.computed, truth)
    return _mark_digits(cell.printed, cell.printed, truth), _mark_digits(ours, cell.computed, truth)


def _mark_digits(text: str, unrounded: str, truth: str) -> MarkedNumber:
    error = distance(unrounded, truth)
    return MarkedNumber(
        *split_at_error(text, truth), brief(error) if error and number(text) is not None else ""
    )


def _round(text: str, digits: int) -> str:
    value = number(text)
    return text if value is None else f"{value:.{digits}g}"
