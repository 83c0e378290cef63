"""A sheet as it is shown, in terms that any format can render: lines of digits, marks and notes."""

from typing import NamedTuple

from tailproof.reference import Certified
from tailproof.reports._digits import brief, distance, number, split_at_error, written_like
from tailproof.reports._model import Cell, Entry, Sheet

_TRUTH_DIGITS = 18


class Line(NamedTuple):
    right: str
    wrong: str = ""  # from the first digit that the truth does not share
    exponent: str = ""
    error: str = ""


class Shown(NamedTuple):
    """A result has two lines, the printed value and ours. Anything else has one."""

    kind: str  # a verdict, "truth", "plain", or "zero" for a count of none
    lines: tuple[Line, ...]
    note: int | None = None


class Layout(NamedTuple):
    headings: list[str]
    first_result: int  # the column before which the two lines are labelled
    rows: list[list[Shown]]
    notes: list[str]  # numbered from 1


def laid_out(sheet: Sheet) -> Layout:
    notes = list(dict.fromkeys(cell.note for _, _, cell in sheet.cells() if cell.note))
    names = list(sheet.table.columns)
    first_result = min((names.index(column) for _, column, _ in sheet.cells()), default=len(names))
    rows = [[_shown(row[name], notes) for name in names] for row in sheet.rows]
    return Layout(list(sheet.table.columns.values()), first_result, rows, notes)


def _shown(entry: Entry, notes: list[str]) -> Shown:
    if isinstance(entry, Certified):
        return Shown("truth", (Line(_rounded(str(entry), _TRUTH_DIGITS)),))
    if not isinstance(entry, Cell):
        return Shown("zero" if entry == 0 else "plain", (Line(str(entry)),))
    if entry.truth is None:
        lines = Line(entry.printed), Line(entry.computed)
    else:
        truth, ours = str(entry.truth), written_like(entry.printed, entry.computed)
        lines = _marked(entry.printed, entry.printed, truth), _marked(ours, entry.computed, truth)
    return Shown(entry.verdict, lines, notes.index(entry.note) + 1 if entry.note else None)


def _marked(text: str, unrounded: str, truth: str) -> Line:
    error = distance(unrounded, truth)
    return Line(*split_at_error(text, truth), brief(error) if error and number(text) is not None else "")


def _rounded(text: str, digits: int) -> str:
    value = number(text)
    return text if value is None else f"{value:.{digits}g}"
