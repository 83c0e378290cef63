"""The ways of judging a printed result. Each verdict is computed from the cell and our value alone."""

import math

from tailproof.reference import Certified
from tailproof.reports._digits import amount, distance, last_place, number, units_apart
from tailproof.reports._model import Cell, CellVerdict

# Two honest runs differ by more than this many standard errors once in 370 times.
_STANDARD_ERRORS = 3


def against_truth(printed: str, truth: Certified) -> Cell:
    """For an entry that is offered as the true value."""
    cell = against_value(printed, str(truth), truth)
    if cell.verdict != CellVerdict.DIFFERS:
        return cell
    size = amount(units_apart(printed, str(truth)))
    return cell._replace(note=f"The proven value is {size} units of the last digit away.", disproved=True)


def quoted(printed: str, truth: Certified) -> Cell:
    """For an approximation whose formula is not known. It can only be set beside the truth."""
    verdict = CellVerdict.UNREADABLE if number(printed) is None else CellVerdict.QUOTED
    return Cell(printed, str(truth), verdict, truth)


def against_value(printed: str, value: float | str, truth: Certified | None = None, slack: float = 0) -> Cell:
    """It agrees within one unit of its last digit, plus the `slack` that the stopping rule leaves."""
    computed = str(value)
    if printed == "overflow":
        return judged(printed, computed, number(computed) is None, truth)
    if number(printed) is None:
        return Cell(printed, computed, CellVerdict.UNREADABLE, truth)
    # A bare 0 reports an underflow. It is no value rounded to the nearest whole number.
    allowed = 0 if printed == "0" else float(last_place(printed)) + slack
    return judged(printed, computed, distance(printed, computed) <= allowed, truth)


def against_count(printed: str, count: int, trials: int) -> Cell:
    """For a count over random draws: it agrees if both counts could come from one probability."""
    if not printed.isdecimal():
        return Cell(printed, str(count), CellVerdict.UNREADABLE)
    share = (int(printed) + count) / (2 * trials)
    standard_error = math.sqrt(2 * trials * share * (1 - share))
    return judged(printed, str(count), abs(int(printed) - count) <= _STANDARD_ERRORS * standard_error)


def timing(printed: str, seconds: float) -> Cell:
    return Cell(printed, f"{seconds:.4f}", CellVerdict.TIMING if printed else CellVerdict.UNREADABLE)


def judged(printed: str, computed: str, agrees: bool, truth: Certified | None = None) -> Cell:
    return Cell(printed, computed, CellVerdict.AGREES if agrees else CellVerdict.DIFFERS, truth)
