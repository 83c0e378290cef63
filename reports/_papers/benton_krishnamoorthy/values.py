"""Tables 1 to 3 of Benton and Krishnamoorthy: single values of Method 2 and of the AS algorithms."""

import math
import sys
from collections.abc import Mapping

from tailproof._cases import Case, Point
from tailproof._papers.benton_krishnamoorthy import case_at
from tailproof.algorithms import Observed, Status, registered
from tailproof.reference import Certified
from tailproof.reports._recomputing.causes import Cause
from tailproof.reports._recomputing.cells import (
    Explanation,
    allow,
    compare_with_truth,
    compare_with_value,
    explain,
)
from tailproof.reports._recomputing.digits import brief, distance, last_place, number
from tailproof.reports._recomputing.model import Cell, CellContent, CellVerdict, PrintedRow
from tailproof.reports._recomputing.rounded_inputs import by_double_input, by_rounded_input
from tailproof.suites import true_value

# The columns of Method 2 and of Method 1.
COLUMNS = {"r2": ("alg_7_1", "as_260"), "nct": ("alg_7_2", "as_243"), "ncx2": ("alg_7_3", "as_275")}
TOLERANCE = 1e-12  # the paper's errtol for double precision, stated with Algorithm 7.1


def values_row(family: str, row: PrintedRow) -> Mapping[str, CellContent]:
    case = case_at(family, row.printed)
    truth, (outward, upward) = true_value(case), COLUMNS[family]
    point = Point(family, "cdf", float(case.x), {name: float(text) for name, text in case.parameters.items()})
    method1 = _rerun("method1", point, row.printed[upward], truth)
    entries: dict[str, CellContent] = {
        "truth": truth,
        outward: _rerun("method2", point, row.printed[outward], truth),
        upward: _with_failure_of_method1(point, method1),
    }
    if "interval" in row.printed:
        entries["interval"] = _interval(case, row.printed["interval"], truth)
    return entries


def _rerun(name: str, point: Point, printed: str, truth: Certified) -> Cell:
    results = registered()[name].run(*point, tolerance=TOLERANCE)
    cell = compare_with_value(printed, float(results.values), truth)
    if not number(printed):  # an underflow or an overflow, which no tolerance covers
        return explain(cell)
    allowed, gap = TOLERANCE + float(last_place(printed)), distance(printed, cell.computed)
    # The method's claim allows for rounding. That estimate is ours, so it never makes a cell agree.
    claim = next(claim for claim in registered()[name].claims if claim.name == "double")
    beyond_print = gap - float(last_place(printed))
    run = Observed({"tolerance": TOLERANCE}, Status.OK, int(results.iterations), beyond_print, math.nan)
    is_rounding = (ratio := claim.error_ratio(point, [run])) is not None and ratio <= 1
    stated = f"the paper’s error tolerance, {TOLERANCE:g},"
    cell = allow(
        cell,
        Explanation(
            Cause.STOPPING_RULE, f"The print is within {stated} of our rerun.", lambda: gap <= allowed
        ),
        Explanation(
            Cause.STOPPING_RULE,
            f"The print is within {stated} of the proven value. Rounding parts it from our rerun.",
            lambda: is_rounding and distance(printed, str(truth)) <= allowed,
        ),
    )
    rounding = f"The print is beyond {stated} from both our rerun and the proven value. Rounding can do that."
    return explain(cell, Explanation(Cause.ROUNDING, rounding, lambda: is_rounding))


def _interval(case: Case, printed: str, truth: Certified) -> Cell:
    cell = compare_with_truth(printed, truth)
    if cell.verdict != CellVerdict.DIFFERS:
        return cell
    # A larger change of x would show in the paper's own results beside it.
    found = explain(cell, by_double_input(cell, case), by_rounded_input(cell, case, TOLERANCE))
    return found._replace(note=f"{cell.note} {found.note}")


def _with_failure_of_method1(point: Point, cell: Cell) -> Cell:
    note = _failure_of_method1(point, cell)
    if not note:
        return cell
    if cell.verdict != CellVerdict.DIFFERS:
        return cell._replace(note=f"{cell.note} {note}".lstrip())
    weight = 0.0 if point.family == "ncx2" else math.exp(_log_first_weight(point))
    if weight and number(cell.computed):
        gap = distance(cell.printed, cell.computed) / float(cell.computed)
        if gap <= 2 * math.ulp(0.0) / weight:
            note += f" The two lines differ by a relative {brief(gap)}, which one such rounding accounts for."
            return cell._replace(cause=Cause.ROUNDING, note=note)
    return cell._replace(note=f"{note} {cell.note}")


def _log_first_weight(point: Point) -> float:
    given = point.parameters
    if point.family == "r2":
        return (given["n"] - 1) / 2 * math.log1p(-given["rho2"])
    return -(given["nc"] ** 2) / 2 - math.log(2)


def _failure_of_method1(point: Point, cell: Cell) -> str:
    """Name the quantity that left the range of normal doubles, if one did."""
    given = point.parameters
    if point.family == "ncx2":
        decades = given["df"] / 2 * math.log10(point.x / 2)
        if number(cell.computed) is not None:
            return ""
        return f"The factor (x/2)^(n/2) is about 1e{decades:.0f}, and the largest double is 1.8e308."
    log_weight = _log_first_weight(point)
    weight, least = math.exp(log_weight), math.ulp(0.0)
    if weight >= sys.float_info.min:
        return ""
    if weight == 0:
        decades = log_weight / math.log(10)
        return f"The first weight is about 1e{decades:.0f}. It underflows to 0, and so does the sum."
    return (
        f"The first weight, {brief(weight)}, is subnormal. Gradual underflow keeps it, but only to a "
        f"relative {brief(least / weight)}, and the sum inherits that error."
    )
