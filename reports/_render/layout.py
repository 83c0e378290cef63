"""A sheet as it is shown, in terms that any format can render: lines of digits, marks and notes."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from tailproof.reference import Certified
from tailproof.reports._recomputing.digits import brief, distance, number, split_at_error, written_like
from tailproof.reports._recomputing.model import Cell, CellVerdict, Entry, Sheet

_TRUTH_DIGITS = 18


class Line(NamedTuple):
    right: str
    wrong: str = ""  # from the first digit that the truth does not share
    exponent: str = ""
    error: str = ""


class Shown(NamedTuple):
    """A result has two lines, the printed value and ours. Anything else has one."""

    # A verdict, "disproved", "allowed" (agrees by a rule), "truth", "plain", or "zero" (a count of none).
    kind: str
    lines: tuple[Line, ...]
    note: int | None = None


class Layout(NamedTuple):
    groups: list[tuple[str, int]]  # for a grid, the upper headings and how many columns each spans
    headings: list[str]
    first_result: int  # the column before which the two lines are labelled
    rows: list[list[Shown]]
    notes: list[str]  # numbered from 1


def laid_out(sheet: Sheet) -> Layout:
    notes = list(dict.fromkeys(cell.note for _, _, cell in sheet.cells() if cell.note))
    columns, names = sheet.table.columns, list(sheet.table.columns)
    first_result = min((names.index(column) for _, column, _ in sheet.cells()), default=len(names))
    if sheet.table.grid:
        return _as_grid(sheet, first_result, notes)
    rows = [[_shown(row[name], notes) for name in names] for row in sheet.rows]
    return Layout([], list(columns.values()), first_result, rows, notes)


def _as_grid(sheet: Sheet, first_result: int, notes: list[str]) -> Layout:
    """The inputs before the first result that are not in the column heads make the stub of a row."""
    columns, across = sheet.table.columns, sheet.table.grid
    inputs = [name for name in list(columns)[:first_result] if isinstance(sheet.rows[0][name], str)]
    stub = [name for name in inputs if name not in across]
    body = [name for name in columns if name not in (*stub, *across)]

    def key(row: Mapping[str, Entry], names: Sequence[str]) -> tuple[str, ...]:
        return tuple(str(row[name]) for name in names)

    found = {(key(row, stub), key(row, across)): row for row in sheet.rows}
    stubs, heads = (list(dict.fromkeys(keys)) for keys in zip(*found, strict=True))
    rows = [
        [
            _shown(entry, notes)
            for entry in (*left, *(found.get((left, head), {}).get(n, "") for head in heads for n in body))
        ]
        for left in stubs
    ]
    labels = [", ".join(f"{columns[n]} = {v}" for n, v in zip(across, head, strict=True)) for head in heads]
    groups = [("", len(stub)), *((label, len(body)) for label in labels)]
    return Layout(groups, [columns[name] for name in (*stub, *body * len(heads))], len(stub), rows, notes)


def _shown(entry: Entry, notes: list[str]) -> Shown:
    if isinstance(entry, Certified):
        return Shown("truth", (Line(_rounded(str(entry), _TRUTH_DIGITS)),))
    if not isinstance(entry, Cell):
        return Shown("zero" if entry == 0 else "plain", (Line(str(entry)),))
    allowed = entry.verdict == CellVerdict.AGREES and entry.cause is not None
    kind = "disproved" if entry.disproved else "allowed" if allowed else entry.verdict
    return Shown(kind, cell_lines(entry), notes.index(entry.note) + 1 if entry.note else None)


def cell_lines(cell: Cell) -> tuple[Line, Line]:
    if cell.truth is None:
        return Line(cell.printed), Line(cell.computed)
    truth, ours = str(cell.truth), written_like(cell.printed, cell.computed)
    if cell.verdict == CellVerdict.UNREADABLE:  # there are no printed digits to line ours up with
        return Line(cell.printed), _marked(_rounded(cell.computed, 9), cell.computed, truth)
    return _marked(cell.printed, cell.printed, truth), _marked(ours, cell.computed, truth)


def _marked(text: str, unrounded: str, truth: str) -> Line:
    error = distance(unrounded, truth)
    return Line(*split_at_error(text, truth), brief(error) if error and number(text) is not None else "")


def _rounded(text: str, digits: int) -> str:
    value = number(text)
    return text if value is None else f"{value:.{digits}g}"
