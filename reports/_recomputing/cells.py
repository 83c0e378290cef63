"""The ways of judging a printed result. Each verdict is computed from the cell and our value alone."""

import math
from collections.abc import Callable
from typing import NamedTuple

from tailproof.reference import Certified
from tailproof.reports._recomputing.causes import Cause
from tailproof.reports._recomputing.digits import distance, format_units, last_place, number, units_apart
from tailproof.reports._recomputing.model import Cell, CellVerdict

# Two honest runs differ by more than this many standard errors once in 370 times.
_STANDARD_ERRORS = 3


class Explanation(NamedTuple):
    """A possible cause, its note, and its test, which is run only for a cell that differs."""

    cause: Cause
    note: str
    applies: Callable[[], bool]


def compare_with_truth(printed: str, truth: Certified) -> Cell:
    """Judge an entry that its paper offers as the true value."""
    cell = compare_with_value(printed, str(truth), truth)._replace(offered_as_true=True)
    if cell.verdict != CellVerdict.DIFFERS:
        return cell
    size = format_units(units_apart(printed, str(truth)))
    return cell._replace(note=f"The proven value is {size} units of the last digit away.")


def quote_beside_truth(printed: str, truth: Certified) -> Cell:
    """Set an approximation beside the truth, without a verdict, since its formula is not known."""
    verdict = CellVerdict.UNREADABLE if number(printed) is None else CellVerdict.QUOTED
    return Cell(printed, str(truth), verdict, truth)


def compare_with_value(printed: str, value: float | str, truth: Certified | None = None) -> Cell:
    """Judge an entry by whether it is within one unit of its last digit from our value."""
    computed = str(value)
    if printed == "overflow":
        return make_cell(printed, computed, number(computed) is None, truth)
    if number(printed) is None:
        return Cell(printed, computed, CellVerdict.UNREADABLE, truth)
    # A bare 0 reports an underflow. It is no value rounded to the nearest whole number.
    allowed = 0 if printed == "0" else float(last_place(printed))
    return make_cell(printed, computed, distance(printed, computed) <= allowed, truth)


def compare_with_count(printed: str, count: int, trials: int) -> Cell:
    """Judge a count over random draws by whether it and ours could come from one probability."""
    if not printed.isdecimal():
        return Cell(printed, str(count), CellVerdict.UNREADABLE)
    share = (int(printed) + count) / (2 * trials)
    standard_error = math.sqrt(2 * trials * share * (1 - share))
    sampling = Explanation(
        Cause.SAMPLING,
        "The paper’s draws are random, and the two counts are within three standard errors of each other.",
        lambda: abs(int(printed) - count) <= _STANDARD_ERRORS * standard_error,
    )
    return allow(make_cell(printed, str(count), int(printed) == count), sampling)


def timing_cell(printed: str, seconds: float) -> Cell:
    return Cell(printed, f"{seconds:.4f}", CellVerdict.TIMING if printed else CellVerdict.UNREADABLE)


def make_cell(printed: str, computed: str, agrees: bool, truth: Certified | None = None) -> Cell:
    if agrees:
        return Cell(printed, computed, CellVerdict.AGREES, truth)
    return Cell(printed, computed, CellVerdict.DIFFERS, truth, cause=Cause.UNKNOWN)


def allow(cell: Cell, *rules: Explanation) -> Cell:
    """Let a cell that differs agree by the first of its paper's rules that applies, and note which."""
    rule = _first_that_applies(cell, rules)
    return cell._replace(verdict=CellVerdict.AGREES, cause=rule.cause, note=rule.note) if rule else cell


def explain(cell: Cell, *candidates: Explanation, otherwise: str = "") -> Cell:
    """Give a cell that differs the first cause that applies. That never changes its verdict."""
    if found := _first_that_applies(cell, candidates):
        return cell._replace(cause=found.cause, note=found.note)
    if cell.verdict != CellVerdict.DIFFERS:
        return cell
    return cell._replace(note=otherwise or "Computing shows no cause.")


def _first_that_applies(cell: Cell, candidates: tuple[Explanation, ...]) -> Explanation | None:
    if cell.verdict != CellVerdict.DIFFERS:
        return None
    return next((candidate for candidate in candidates if candidate.applies()), None)
